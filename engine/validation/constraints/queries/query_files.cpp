#include "engine/validation/constraints/queries/query_files.h"

#include "engine/base/encoding.h"
#include "engine/base/text.h"
#include "engine/owl/load/file_tree.h"
#include "engine/validation/constraints/queries/opening_comments.h"
#include "engine/validation/constraints/queries/query_vocabulary.h"
#include "engine/validation/constraints/queries/saved_query.h"

#include <QDir>
#include <QUrl>

namespace ontogauge::validation {
namespace {

QFileInfo entryAt(const std::string& path)
{
    return QFileInfo(QString::fromStdString(path));
}

struct QueryFile {
    std::string path;
    std::string real;
    std::optional<Severity> severity;
    SavedQuery saved;
};

class QueryFileReader {
public:
    QueryFileReader(const Sources& sources, Diagnostics& warnings, const Job& job)
        : m_sources(sources), m_warnings(warnings), m_job(job)
    {
    }

    std::vector<QueryFile> read() &&
    {
        for (const std::string& path : m_sources.queryPaths) {
            if (currentFiles().isFolder(path))
                addFolder(path);
            else
                add(path);
        }
        if (!m_sources.queryProfile.empty())
            readProfile(m_sources.queryProfile);
        std::map<std::string, int> titleUses;
        for (QueryFile& file : m_files) {
            describe(file);
            ++titleUses[file.saved.title];
        }
        for (QueryFile& file : m_files) {
            const std::string name = nameOf(file);
            file.saved.iri =
                std::string(queryIdSpace) + QByteArray::fromStdString(name).toPercentEncoding("/").toStdString();
            if (file.saved.title.empty())
                file.saved.title = name;
            else if (titleUses[file.saved.title] > 1)
                file.saved.title += " (" + name + ')';
        }
        return std::move(m_files);
    }

private:
    void notChecked(const std::string& file, std::string message, std::uint32_t line = 0)
    {
        m_warnings.push_back(
            {.level = Diagnostic::Level::NotChecked, .file = file, .line = line, .message = std::move(message)});
    }

    [[nodiscard]] std::string textOf(const std::string& path) const
    {
        const auto unsaved = m_sources.unsaved.find(path);
        const std::string bytes =
            unsaved == m_sources.unsaved.end() ? currentFiles().bytesOf(path, m_job) : *unsaved->second;
        std::string storage;
        return std::string(decodeText(path, bytes, storage, m_warnings, m_job));
    }

    QueryFile& add(const std::string& path)
    {
        std::string real = realPath(path);
        const auto known = std::ranges::find(m_files, real, &QueryFile::real);
        return known != m_files.end() ? *known : m_files.emplace_back(QueryFile{path, std::move(real)});
    }

    void addFolder(const std::string& folder)
    {
        std::vector<std::string> paths = currentFiles().filesIn(folder, FileTree::Depth::Subfolders);
        std::erase_if(paths, [](const std::string& path) { return !isQueryPath(path); });
        m_job.poll();
        if (paths.empty())
            notChecked(folder, Text::tr("This folder has no .rq or .sparql file, so it gives no query check.").str());
        for (const std::string& path : paths)
            add(path);
    }

    void readProfile(const std::string& path)
    {
        const std::string text = textOf(path);
        const Source source{path, text};
        bool isEmpty = true;
        for (std::size_t start = text.find_first_not_of(whiteSpace); start != std::string::npos;
             start = text.find_first_not_of(whiteSpace, text.find('\n', start))) {
            const std::string_view line = source.text.substr(start, text.find('\n', start) - start);
            if (line.starts_with('#'))
                continue;
            const std::string_view level = line.substr(0, line.find_first_of(whiteSpace));
            const QString entry = QString::fromStdString(std::string(line.substr(level.size()))).trimmed();
            const std::optional<Severity> severity = severityCalled(level);
            if (!severity || entry.isEmpty())
                source.fail(start, Text::tr("A line of a profile is ERROR, WARN or INFO, a tab, and a query.").str());
            if (const std::string found = locate(entry, source, start); !found.empty())
                add(found).severity = severity;
            isEmpty = false;
        }
        if (isEmpty)
            notChecked(path, Text::tr("This profile lists no query.").str());
    }

    /// Returns the path of the query that a profile lists. Empty if it is not to be had, which is said.
    std::string locate(const QString& entry, const Source& profile, std::size_t offset)
    {
        const auto giveUp = [&](const Text& why) {
            notChecked(profile.name, why.with(entry.toStdString()), profile.at(offset, {}).line);
            return std::string();
        };
        if (entry.startsWith("http://") || entry.startsWith("https://"))
            return giveUp(Text::tr("The query %1 was not checked, as queries are not fetched from the web."));
        const bool isUrl = entry.startsWith("file:");
        const bool isName = !isUrl && !entry.contains('/') && !isQueryPath(entry.toStdString());
        const QDir folder = entryAt(profile.name).dir();
        QStringList candidates;
        if (isName) {
            for (const QueryFile& file : m_files)
                if (entryAt(file.path).completeBaseName() == entry)
                    return file.path;
            for (const QString& stem : {entry, "report_queries/" + entry})
                candidates << folder.filePath(stem + ".rq") << folder.filePath(stem + ".sparql");
        } else {
            // ROBOT takes a relative path from the current folder.
            const QString path = isUrl ? QUrl(entry).toLocalFile() : entry;
            candidates << folder.filePath(path) << path;
        }
        for (const QString& candidate : candidates)
            if (currentFiles().isFile(candidate.toStdString()))
                return QDir::cleanPath(candidate).toStdString();
        if (!isName)
            profile.fail(offset, Text::tr("There is no query file %1.").with(entry.toStdString()));
        return giveUp(Text::tr("The query %1 was not found, so it was not checked. If it is one of ROBOT's own, put "
                               "its file beside the profile, or name its folder with --verify."));
    }

    void describe(QueryFile& file)
    {
        file.saved.sparql = textOf(file.path);
        if (file.saved.sparql.empty())
            throw InputError(Diagnostic{.file = file.path, .message = Text::tr("This file has no query.").str()});
        OpeningComments comments = readOpeningComments({file.path, file.saved.sparql}, m_warnings);
        file.saved.title = std::move(comments.title);
        file.saved.comment = std::move(comments.description);
        file.saved.message = std::move(comments.message);
        file.saved.view = comments.view;
        if (!file.severity)
            file.severity = comments.severity;
    }

    /// The file's name without its extension, with as many of its folders as tell it from the other files.
    [[nodiscard]] std::string nameOf(const QueryFile& file) const
    {
        const QFileInfo entry = entryAt(file.path);
        const QString stem = entry.completeBaseName();
        std::vector<QStringList> rivals;
        bool hasTwin = false;
        const QStringList folders = entry.absolutePath().split('/');
        for (const QueryFile& other : m_files) {
            const QFileInfo rival = entryAt(other.path);
            if (&other == &file || rival.completeBaseName() != stem)
                continue;
            if (rival.absolutePath() == entry.absolutePath())
                hasTwin = true;
            else
                rivals.push_back(rival.absolutePath().split('/'));
        }
        qsizetype depth = 0;
        while (depth < folders.size() && std::ranges::any_of(rivals, [&](const QStringList& rival) {
                   return rival.size() >= depth && rival.last(depth) == folders.last(depth);
               }))
            ++depth;
        return (folders.last(depth) << (hasTwin ? entry.fileName() : stem)).join('/').toStdString();
    }

    const Sources& m_sources;
    Diagnostics& m_warnings;
    const Job& m_job;
    std::vector<QueryFile> m_files;
};

} // namespace

std::vector<DataSupplier> readQueryFiles(const Sources& sources, Diagnostics& warnings, const Job& job)
{
    std::vector<DataSupplier> suppliers;
    for (const QueryFile& file : QueryFileReader(sources, warnings, job).read()) {
        Statements statements = storedForm(file.saved);
        // Where none is given, the query's own messages may tell the severity.
        if (file.severity)
            statements.push_back({Node::iri(file.saved.iri), Node::builtIn(SH::severity),
                                  Node::builtIn(shaclSeverityOf(*file.severity))});
        suppliers.emplace_back([path = file.path, statements = std::move(statements)](GraphBuilder& graph) {
            graph.beginFile(path);
            for (const auto& [subject, predicate, object] : statements) {
                const std::array ids{subject.addTo(graph.terms()), predicate.addTo(graph.terms()),
                                     object.addTo(graph.terms())};
                graph.add(ids[0], ids[1], ids[2], 1, 1);
            }
        });
    }
    return suppliers;
}

} // namespace ontogauge::validation
