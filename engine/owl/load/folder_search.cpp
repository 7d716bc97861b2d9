#include "engine/owl/load/folder_search.h"

#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/owl/load/file_tree.h"
#include "engine/owl/load/header.h"
#include "engine/owl/load/stand_ins.h"

#include <QDir>

#include <mutex>

namespace ontogauge::owl {
namespace {

/// A larger file is looked into only if its name is like the IRI.
constexpr qint64 largeFile = qint64{32} << 20U;

/// How much of a file `looksBinary` needs.
constexpr std::size_t binarySample = 1024;

/// Tells an image or an executable by its start: it has six zero bytes in a row, which even UTF-16 text does not have.
bool looksBinary(std::string_view bytes)
{
    return !isGzip(bytes) && bytes.substr(0, binarySample).find(std::string(6, '\0')) != std::string_view::npos;
}

std::string startOfDiskFile(const std::string& path)
{
    QFile file(QString::fromStdString(path));
    return file.open(QIODevice::ReadOnly) ? file.read(binarySample).toStdString() : std::string();
}

/// Parses a file and returns its ontology header, or nothing if the file cannot be read. Throws MissingContext.
std::optional<Header> readHeader(const std::string& path, const CandidateReader& read, const Job& job)
{
    if (currentFiles().isOnDisk(path) && looksBinary(startOfDiskFile(path)))
        return std::nullopt;
    try {
        const Job quiet{job.stop};
        const std::string bytes = currentFiles().bytesOf(path, quiet);
        if (looksBinary(bytes))
            return std::nullopt;
        std::string storage;
        Diagnostics ignored;
        const std::string_view text = decodeText(path, bytes, storage, ignored, quiet);
        // The first is in every syntax of OWL, and the second in the header of an OBO file.
        if (text.find("Ontology") == std::string_view::npos && text.find("ontology:") == std::string_view::npos)
            return Header();
        GraphBuilder graph;
        read(path, bytes, graph);
        return lastHeader(graph);
    } catch (const MissingContext&) {
        throw;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<Header> headerOf(const Sources& sources, const std::string& path, const CandidateReader& read,
                               const Job& job)
{
    static std::mutex mutex;
    static std::map<std::array<std::string, 3>, std::pair<std::optional<FileStamp>, std::optional<Header>>> known;
    const std::string content = currentFiles().contentId(path);
    const std::array key{path, pathStoodFor(sources, path), content};
    const std::optional<FileStamp> stamp = content.empty() ? FileStamp::of(path) : FileStamp();
    if (const std::scoped_lock lock(mutex); stamp && known[key].first == stamp)
        return known[key].second;
    std::optional<Header> header;
    try {
        header = readHeader(path, read, job);
    } catch (const MissingContext&) {
        return std::nullopt; // It is not cached, since the context may be found next time.
    }
    // Content that is not on the disk may become readable while its id stays the same.
    if (const std::scoped_lock lock(mutex); header || content.empty())
        known[key] = {stamp, header};
    return header;
}

} // namespace

FolderFinds searchFolder(const Sources& sources, const QString& folder, std::string_view iri, const QString& suffix,
                         const std::function<bool(const std::string&)>& skips, const CandidateReader& read,
                         const Job& job)
{
    const std::string_view last = localName(bareIri(iri));
    const QString stem = QString::fromUtf8(last.data(), std::ssize(last)).section('.', 0, 0);
    const auto isNamedSo = [&](const QFileInfo& file) {
        return file.baseName().compare(stem, Qt::CaseInsensitive) == 0;
    };
    const FileTree& tree = currentFiles();
    QFileInfoList files;
    for (const std::string& path : tree.filesIn(folder.toStdString(), FileTree::Depth::Top))
        if (tree.isFile(path))
            files.emplace_back(QString::fromStdString(path));
    std::ranges::stable_sort(files, {}, [&](const QFileInfo& file) {
        return std::pair(!isNamedSo(file), file.suffix().compare(suffix, Qt::CaseInsensitive) != 0);
    });
    // The files of a revision come before the untracked ones that lie there now.
    std::ranges::stable_partition(files,
                                  [&](const QFileInfo& file) { return !tree.isOnDisk(file.filePath().toStdString()); });
    FolderFinds found;
    for (const QFileInfo& file : files) {
        job.poll();
        const std::string path = file.absoluteFilePath().toStdString();
        const std::int64_t size = tree.sizeOf(path);
        if (size == 0 || (size > largeFile && !file.fileName().contains(stem, Qt::CaseInsensitive)) ||
            skips(tree.canonical(path)))
            continue;
        const std::optional<Header> header = headerOf(sources, path, read, job);
        if (header && header->is(iri))
            found.files.push_back(file.absoluteFilePath());
        else if (!header && isNamedSo(file))
            found.unread.push_back(file.absoluteFilePath());
    }
    return found;
}

} // namespace ontogauge::owl
