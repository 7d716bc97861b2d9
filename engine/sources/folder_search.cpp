#include "engine/sources/folder_search.h"

#include "engine/io/encoding.h"
#include "engine/io/file_bytes.h"
#include "engine/io/reader.h"
#include "engine/sources/header.h"

#include <QDir>

namespace ontogauge {
namespace {

/// Spares reading the whole of a picture or a program. Text in UTF-16 has no two zero characters in a row.
bool looksBinary(const QString& path)
{
    constexpr qint64 sample = 1024;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(sample);
    return !isGzip({start.data(), static_cast<std::size_t>(start.size())}) && start.contains(QByteArray(6, '\0'));
}

} // namespace

const std::optional<Header>& FolderSearch::headerOf(const QString& path)
{
    const auto [entry, isNew] = m_headers.try_emplace(path);
    if (!isNew || looksBinary(path))
        return entry->second;
    try {
        const std::string name = path.toStdString();
        const Job quiet{m_job.stop};
        const std::string bytes = fileBytes(name, quiet);
        std::string storage;
        Diagnostics ignored;
        if (decodeText(name, bytes, storage, ignored, quiet).find("Ontology") == std::string_view::npos)
            return entry->second = Header();
        GraphBuilder graph;
        readContent(name, bytes, graph, ignored, {}, quiet);
        return entry->second = lastHeader(graph);
    } catch (const InputError&) {
        return entry->second;
    }
}

FolderSearch::Found FolderSearch::find(const QString& folder, std::string_view iri, const QString& suffix)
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
    Found found;
    for (const QFileInfo& file : files) {
        m_job.poll();
        if (file.size() == 0 || (file.size() > largeFile && !file.fileName().contains(stem, Qt::CaseInsensitive)))
            continue;
        const std::optional<Header>& header = headerOf(file.absoluteFilePath());
        if (header && header->is(iri))
            found.files.push_back(file.absoluteFilePath());
        else if (!header && isNamedSo(file))
            found.unread.push_back(file.absoluteFilePath());
    }
    return found;
}

} // namespace ontogauge
