#include "engine/owl/load/source_reader.h"

#include "engine/base/containers.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/catalog.h"
#include "engine/owl/load/folder_search.h"
#include "engine/owl/load/header.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/graph/graph_merge.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QDir>

#include <deque>
#include <set>

namespace ontogauge::owl {
namespace {

bool isBuiltInVocabulary(std::string_view iri)
{
    return std::ranges::any_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space, SWRL::space, swrlbSpace,
                                          CSTR::space, SUB::space, SH::space},
                               [&](std::string_view space) { return bareIri(space) == bareIri(iri); });
}

/// Drops paths that name the same file. Reading a file twice would duplicate its blank nodes.
std::vector<std::string> distinctFiles(std::span<const std::string> paths)
{
    std::vector<std::string> distinct;
    std::set<std::string> seen;
    for (const std::string& path : paths)
        if (seen.insert(realPath(path)).second)
            distinct.push_back(path);
    return distinct;
}

/// Returns the stamp of a file that is large enough to be worth reusing, and nothing for a small one.
std::optional<FileStamp> stampIfLarge(const Sources& sources, const std::string& path)
{
    constexpr std::int64_t large = 1 << 18;
    const auto text = sources.unsaved.find(path);
    std::optional<FileStamp> stamp = text == sources.unsaved.end()
                                         ? FileStamp::of(path)
                                         : FileStamp{.size = std::ssize(*text->second), .text = text->second};
    return stamp && stamp->size >= large ? stamp : std::nullopt;
}

/// Whether the largest file of the earlier reading is unchanged. If it is not, reading everything again is quicker.
bool keepsLargest(const EarlierReading& earlier, const Sources& sources)
{
    const std::vector<ReadFile>& files = earlier.layout.files;
    const auto largest =
        std::ranges::max_element(files, {}, [](const ReadFile& file) { return file.stamp ? file.stamp->size : 0; });
    return largest != files.end() && largest->stamp &&
           largest->stamp ==
               stampIfLarge(sources, earlier.graph.files()[static_cast<std::size_t>(largest - files.begin())].path);
}

class SourceReader {
public:
    SourceReader(const Sources& sources, Diagnostics& warnings, const Job& job, const EarlierReading* earlier)
        : m_sources(sources), m_texts(sources.unsaved), m_warnings(warnings), m_job(job), m_earlier(earlier)
    {
    }

    /// Returns nothing if merging with the earlier graph fails, in which case all files must be read again.
    std::optional<SourceGraph> run(std::span<const std::string> packs, const DataSupplier& data)
    {
        for (const std::string& path : distinctFiles(m_sources.files))
            m_files.push_back({path, realPath(path), read(path)});
        if (data) {
            data(m_graph);
            m_origins.emplace_back();
            m_layout.files.emplace_back();
        }
        m_layout.firstImported = m_layout.files.size();
        const std::vector<std::string> integrityFiles = distinctFiles(m_sources.integrityFiles);
        for (const std::string& path : integrityFiles)
            m_files.push_back({path, realPath(path), peek(path)});
        m_given = m_files.size();
        followImports(0);
        m_layout.firstPattern = m_layout.files.size();
        for (const std::string& path : distinctFiles(packs))
            read(path);
        m_layout.firstShapes = m_layout.files.size();
        const std::size_t before = m_files.size();
        for (const std::string& path : m_sources.shapeFiles)
            if (std::ranges::find(m_files, realPath(path), &File::real) == m_files.end())
                m_files.push_back({path, realPath(path), read(path)});
        followImports(before);
        warnOfMissing();
        m_layout.firstIntegrity = m_layout.files.size();
        for (const std::string& path : integrityFiles)
            read(path);
        m_job.report(JobStage::Kind::Indexing);
        // The paper that defines CSTR and SUB gives no separator after their namespaces, so files use `#`, `/` or none.
        for (const std::string_view space : {CSTR::space, SUB::space}) {
            const std::string bare(space.substr(0, space.size() - 1));
            m_graph.aliasNamespace(bare + '/', space);
            m_graph.aliasNamespace(bare, space);
        }
        for (const std::string_view iri : RDFCV::borrowed)
            m_graph.terms().iri(iri);
        for (const std::string_view iri : RDFCV::provenance)
            m_graph.terms().iri(iri);
        std::optional<Graph> graph = std::move(m_graph).finish(m_job);
        if (std::ranges::any_of(m_origins, &std::optional<std::size_t>::has_value))
            graph = mergeGraphs(m_earlier->graph, *graph, m_origins);
        return graph ? std::optional(SourceGraph{std::move(*graph), std::move(m_layout)}) : std::nullopt;
    }

private:
    struct File {
        std::string path;
        std::string real;
        Header header;
        const File* importer = nullptr;
    };
    struct Miss {
        std::size_t import;
        std::uint32_t line;
        std::vector<std::string> hints;
    };

    [[nodiscard]] std::optional<std::size_t> originOf(const std::string& path,
                                                      const std::optional<FileStamp>& stamp) const
    {
        for (std::size_t file = 0; stamp && m_earlier != nullptr && file < m_earlier->layout.files.size(); ++file)
            if (m_earlier->layout.files[file].stamp == stamp && m_earlier->graph.files()[file].path == path)
                return file;
        return std::nullopt;
    }

    const Header& read(const std::string& path)
    {
        ReadFile file{.stamp = stampIfLarge(m_sources, path)};
        const std::size_t saidBefore = m_warnings.size();
        if (const std::optional<std::size_t> origin = m_origins.emplace_back(originOf(path, file.stamp))) {
            m_graph.beginFile(path);
            append(m_warnings, m_earlier->layout.files[*origin].warnings);
            return m_layout.files.emplace_back(m_earlier->layout.files[*origin]).header;
        }
        if (const auto text = m_texts.find(path); text != m_texts.end())
            readContent(path, *text->second, m_graph, m_warnings, {}, m_job);
        else
            readFile(path, m_graph, m_warnings, {}, m_job);
        file.header = lastHeader(m_graph);
        append(file.warnings, std::span(m_warnings).subspan(saidBefore));
        return m_layout.files.emplace_back(std::move(file)).header;
    }

    /// Returns the header of an integrity file without adding it to the graph, where its imports must come first. The
    /// bytes are kept for the later read, as the file may be a pipe.
    Header peek(const std::string& path)
    {
        if (!m_texts.contains(path))
            m_texts[path] = std::make_shared<const std::string>(fileBytes(path, m_job));
        GraphBuilder alone;
        Diagnostics ignored;
        readContent(path, *m_texts[path], alone, ignored, {}, m_job);
        return lastHeader(alone);
    }

    void warn(const std::string& file, std::uint32_t line, std::string message,
              Diagnostic::Level level = Diagnostic::Level::Warning)
    {
        m_warnings.push_back({.level = level, .file = file, .line = line, .message = std::move(message)});
    }

    /// The name to record for a file found for `importer`: relative to the current folder if the importer's path is
    /// relative.
    [[nodiscard]] static std::string nameFor(const QString& path, const File& importer)
    {
        const bool relative = QDir::isRelativePath(QString::fromStdString(importer.path));
        return (relative ? QDir::current().relativeFilePath(path) : QDir::cleanPath(path)).toStdString();
    }

    /// The folders to search for an import: those along the chain of importers, from the input file down to `importer`,
    /// and then those of the other input files.
    [[nodiscard]] std::vector<QString> foldersFor(const File& importer) const
    {
        std::vector<const File*> files;
        for (const File* file = &importer; file != nullptr; file = file->importer)
            files.insert(files.begin(), file);
        for (std::size_t i = 0; i < m_given; ++i)
            files.push_back(&m_files[i]);
        std::vector<QString> folders;
        for (const File* file : files) {
            const QFileInfo info(QString::fromStdString(file->path));
            if (file->path.starts_with(":/") || file->path.starts_with("/dev/") || !info.isFile())
                continue;
            for (const QString& folder : {info.dir().canonicalPath(), info.canonicalPath()})
                if (!contains(folders, folder))
                    folders.push_back(folder);
        }
        return folders;
    }

    [[nodiscard]] std::string byUser(std::string_view iri, Miss& miss) const
    {
        for (const auto& [name, path] : m_sources.located) {
            if (bareIri(name) != bareIri(iri))
                continue;
            if (m_texts.contains(path) || QFileInfo::exists(QString::fromStdString(path)))
                return path;
            miss.hints.push_back(Text::tr("It was located at %1, which does not exist.").with(path));
        }
        return {};
    }

    std::string byCatalog(const File& importer, std::string_view iri, Miss& miss)
    {
        for (const QString& folder : foldersFor(importer)) {
            const QString path = QDir(folder).filePath(Catalog::fileName);
            if (!isImportable(path))
                continue;
            const auto [entry, isNew] = m_catalogs.try_emplace(path, nameFor(path, importer), m_warnings);
            if (isNew)
                append(m_layout.catalogs, entry->second.files());
            const QUrl target = entry->second.find(iri);
            if (isImportable(target.toLocalFile()))
                return nameFor(target.toLocalFile(), importer);
            if (!target.isEmpty())
                miss.hints.push_back(
                    target.isLocalFile()
                        ? Text::tr("The catalog %1 puts it at %2, which is missing or empty.")
                              .with(entry->second.files().front(), nameFor(target.toLocalFile(), importer))
                        : Text::tr("The catalog %1 puts it at %2, and nothing is fetched.")
                              .with(entry->second.files().front(), target.toString().toStdString()));
        }
        return {};
    }

    [[nodiscard]] std::string amongFiles(std::string_view iri) const
    {
        const auto found = std::ranges::find_if(m_files, [&](const File& file) { return file.header.is(iri); });
        return found == m_files.end() ? "" : found->path;
    }

    std::string inFolders(const File& importer, const Header::ImportDeclaration& wanted, Miss& miss)
    {
        const QFileInfo own(QString::fromStdString(importer.path));
        const QString local = QUrl(QString::fromStdString(wanted.iri)).toLocalFile();
        if (isImportable(local))
            return nameFor(local, importer);
        const auto isRead = [this](const std::string& real) {
            return std::ranges::find(m_files, real, &File::real) != m_files.end();
        };
        std::vector<QString> folders = foldersFor(importer);
        std::ranges::stable_partition(folders, [&](const QString& folder) { return folder == own.canonicalPath(); });
        for (const QString& folder : folders) {
            // A `file:` IRI gives the path on the machine where the ontology was saved, so try its file name in this
            // folder.
            if (const QString moved = QDir(folder).filePath(QFileInfo(local).fileName()); isImportable(moved))
                return nameFor(moved, importer);
            const FolderFinds found = searchFolder(folder, wanted.iri, own.suffix(), isRead, m_job);
            for (const QString& path : found.unread)
                miss.hints.push_back(Text::tr("%1 may be it, but cannot be read: open it alone to see why.")
                                         .with(nameFor(path, importer)));
            if (found.files.empty())
                continue;
            // Files that differ in the extension alone are taken for one ontology in several syntaxes.
            std::vector<std::string> rivals;
            for (const QString& path : found.files)
                if (QFileInfo(path).completeBaseName() != QFileInfo(found.files.front()).completeBaseName())
                    rivals.push_back(QFileInfo(path).fileName().toStdString());
            std::string path = nameFor(found.files.front(), importer);
            if (!rivals.empty())
                warn(importer.path, wanted.line,
                     Text::tr("The import <%1> is read from %2, but could also be %3. To choose, give that file as "
                              "well.")
                         .with(wanted.iri, path, listed(rivals)));
            return path;
        }
        return {};
    }

    void followImports(std::size_t first)
    {
        for (std::size_t i = first; i < m_files.size(); ++i)
            for (const Header::ImportDeclaration& wanted : m_files[i].header.imports)
                follow(m_files[i], wanted);
    }

    void follow(const File& importer, const Header::ImportDeclaration& wanted)
    {
        const auto isSame = [&](const Import& other) { return bareIri(other.iri) == bareIri(wanted.iri); };
        if (isBuiltInVocabulary(wanted.iri) || std::ranges::any_of(m_layout.imports, isSame))
            return;
        Miss miss{m_layout.imports.size(), wanted.line};
        std::string path = byUser(wanted.iri, miss);
        if (path.empty())
            path = byCatalog(importer, wanted.iri, miss);
        if (path.empty())
            path = amongFiles(wanted.iri);
        if (path.empty())
            path = inFolders(importer, wanted, miss);
        if (path.empty())
            m_misses.push_back(std::move(miss));
        else if (const auto known = std::ranges::find(m_files, realPath(path), &File::real); known != m_files.end())
            path = known->path;
        else
            take(path, importer, wanted);
        m_layout.imports.push_back({wanted.iri, importer.path, path});
    }

    void take(const std::string& path, const File& importer, const Header::ImportDeclaration& wanted)
    {
        if (const std::string other = amongFiles(wanted.iri); !other.empty())
            warn(importer.path, wanted.line,
                 Text::tr("The import <%1> is read from %2, although %3 is that ontology too. Both are used.")
                     .with(wanted.iri, path, other));
        try {
            m_files.push_back({path, realPath(path), read(path), &importer});
        } catch (const InputError&) {
            warn(importer.path, wanted.line,
                 Text::tr("The import <%1> leads to %2, which cannot be read.").with(wanted.iri, path));
            throw;
        }
    }

    void warnOfMissing()
    {
        for (Miss& miss : m_misses) {
            // A file that was read later may have turned out to be the missing ontology.
            Import& import = m_layout.imports[miss.import];
            import.path = amongFiles(import.iri);
            if (!import.path.empty())
                continue;
            miss.hints.push_back(Text::tr("Put its file in the same folder, or open it as well.").str());
            warn(import.importer, miss.line,
                 Text::tr("The import <%1> was not found, so the results may be incomplete. %2")
                     .with(import.iri, join(miss.hints, " ")),
                 Diagnostic::Level::NotChecked);
        }
    }

    const Sources& m_sources;
    std::map<std::string, std::shared_ptr<const std::string>> m_texts;
    Diagnostics& m_warnings;
    const Job& m_job;
    const EarlierReading* m_earlier;
    GraphBuilder m_graph;
    std::vector<std::optional<std::size_t>> m_origins; ///< By file: its index in the earlier graph, if it is kept.
    FileLayout m_layout;
    std::deque<File> m_files;
    std::size_t m_given = 0;
    std::map<QString, Catalog> m_catalogs;
    std::vector<Miss> m_misses;
};

} // namespace

SourceGraph readSources(const Sources& sources, std::span<const std::string> packs, Diagnostics& warnings,
                        const Job& job, const std::optional<EarlierReading>& earlier, const DataSupplier& data)
{
    const std::size_t saidBefore = warnings.size();
    const bool reuses = earlier && keepsLargest(*earlier, sources);
    if (std::optional<SourceGraph> read =
            SourceReader(sources, warnings, job, reuses ? &*earlier : nullptr).run(packs, data))
        return std::move(*read);
    warnings.resize(saidBefore);
    return readSources(sources, packs, warnings, job);
}

} // namespace ontogauge::owl
