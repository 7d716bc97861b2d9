#include "engine/owl/load/folder_search.h"

#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/owl/load/header.h"

#include <QDir>

#include <mutex>

namespace ontogauge::owl {
namespace {

/// A larger file is looked into only if its name is like the IRI.
constexpr qint64 largeFile = qint64{32} << 20U;

/// Avoids reading the whole of an image or an executable. It looks for six zero bytes in a row, which even UTF-16 text
/// does not have.
bool looksBinary(const QString& path)
{
    constexpr qint64 sample = 1024;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(sample);
    return !isGzip({start.data(), static_cast<std::size_t>(start.size())}) && start.contains(QByteArray(6, '\0'));
}

/// Parses a file and returns its ontology header, or nothing if the file cannot be read. Throws MissingContext.
std::optional<Header> readHeader(const std::string& path, const CandidateReader& read, const Job& job)
{
    if (looksBinary(QString::fromStdString(path)))
        return std::nullopt;
    try {
        const Job quiet{job.stop};
        const std::string bytes = fileBytes(path, quiet);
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

std::optional<Header> headerOf(const std::string& path, const CandidateReader& read, const Job& job)
{
    static std::mutex mutex;
    static std::map<std::string, std::pair<std::optional<FileStamp>, std::optional<Header>>> known;
    const std::optional<FileStamp> stamp = FileStamp::of(path);
    if (const std::scoped_lock lock(mutex); stamp && known[path].first == stamp)
        return known[path].second;
    std::optional<Header> header;
    try {
        header = readHeader(path, read, job);
    } catch (const MissingContext&) {
        return std::nullopt; // It is not cached, since the context may be found next time.
    }
    const std::scoped_lock lock(mutex);
    known[path] = {stamp, header};
    return header;
}

} // namespace

FolderFinds searchFolder(const QString& folder, std::string_view iri, const QString& suffix,
                         const std::function<bool(const std::string&)>& skips, const CandidateReader& read,
                         const Job& job)
{
    const std::string_view last = localName(bareIri(iri));
    const QString stem = QString::fromUtf8(last.data(), std::ssize(last)).section('.', 0, 0);
    const auto isNamedSo = [&](const QFileInfo& file) {
        return file.baseName().compare(stem, Qt::CaseInsensitive) == 0;
    };
    QFileInfoList files = QDir(folder).entryInfoList(QDir::Files, QDir::Name);
    std::ranges::stable_sort(files, {}, [&](const QFileInfo& file) {
        return std::pair(!isNamedSo(file), file.suffix().compare(suffix, Qt::CaseInsensitive) != 0);
    });
    FolderFinds found;
    for (const QFileInfo& file : files) {
        job.poll();
        if (file.size() == 0 || (file.size() > largeFile && !file.fileName().contains(stem, Qt::CaseInsensitive)) ||
            skips(file.canonicalFilePath().toStdString()))
            continue;
        const std::optional<Header> header = headerOf(file.absoluteFilePath().toStdString(), read, job);
        if (header && header->is(iri))
            found.files.push_back(file.absoluteFilePath());
        else if (!header && isNamedSo(file))
            found.unread.push_back(file.absoluteFilePath());
    }
    return found;
}

} // namespace ontogauge::owl
