#include "engine/owl/load/source_reader.h"

#include "engine/base/containers.h"
#include "engine/base/joint_save.h"
#include "engine/base/text.h"
#include "engine/owl/load/file_tree.h"
#include "engine/owl/load/header.h"
#include "engine/owl/load/linked_files.h"
#include "engine/rdf/graph/graph_merge.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/graph/vocabulary.h"

#include <deque>
#include <set>

namespace ontogauge::owl {
namespace {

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
    if (!currentFiles().isOnDisk(path))
        return std::nullopt;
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
        if (sources.keepsGraphNames)
            m_graph.keepGraphNames();
    }

    /// Returns nothing if merging with the earlier graph fails, in which case all files must be read again.
    std::optional<SourceGraph> run(std::span<const std::string> packs, const DataSupplier& data,
                                   std::span<const DataSupplier> queries)
    {
        for (const std::string& path : distinctFiles(m_sources.files))
            add({path}, read({path}));
        if (data)
            takeFrom(data);
        m_layout.firstImported = m_layout.files.size();
        const std::vector<std::string> integrityFiles = distinctFiles(m_sources.integrityFiles);
        for (const std::string& path : integrityFiles)
            add({path}, peek(path));
        followImports(0);
        m_layout.firstPattern = m_layout.files.size();
        for (const std::string& path : distinctFiles(packs))
            read({path});
        m_layout.firstShapes = m_layout.files.size();
        const std::size_t before = m_files.size();
        for (const std::string& path : m_sources.shapeFiles)
            if (std::ranges::find(m_files, realPath(path), &File::real) == m_files.end())
                add({path}, read({path}));
        followImports(before);
        warnOfMissing();
        m_layout.firstQuery = m_layout.files.size();
        for (const DataSupplier& query : queries)
            takeFrom(query);
        m_layout.firstIntegrity = m_layout.files.size();
        for (const std::string& path : integrityFiles)
            read({path});
        m_layout.catalogs = m_finder.catalogs();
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
    struct File : Referrer {
        std::string real;
        Header header;
    };
    struct Miss {
        std::size_t import;
        std::uint32_t line;
        std::vector<std::string> hints;
    };

    void add(const Referrer& file, const Header& header) { m_files.push_back({file, realPath(file.path), header}); }

    void takeFrom(const DataSupplier& supplier)
    {
        supplier(m_graph);
        m_origins.emplace_back();
        m_layout.files.emplace_back();
    }

    /// Whether the other files that `file` was read with are as they were. That is not known of declarations.
    bool hasSameLinks(const Referrer& file, const LinksUsed& links)
    {
        return !links.declarations && std::ranges::all_of(links.contexts, [&](const UsedContext& context) {
            return context.stamp && m_finder.findContext(file, context.url).path == context.path &&
                   FileStamp::of(context.path) == context.stamp;
        });
    }

    std::optional<std::size_t> originOf(const Referrer& file, const std::optional<FileStamp>& stamp)
    {
        for (std::size_t i = 0; stamp && m_earlier != nullptr && i < m_earlier->layout.files.size(); ++i)
            if (const ReadFile& earlier = m_earlier->layout.files[i]; earlier.stamp == stamp &&
                                                                      m_earlier->graph.files()[i].path == file.path &&
                                                                      hasSameLinks(file, earlier.links))
                return i;
        return std::nullopt;
    }

    const Header& read(const Referrer& source)
    {
        if (currentFiles().isOnDisk(source.path))
            settleInterruptedSave(source.path, m_warnings);
        ReadFile file{.stamp = stampIfLarge(m_sources, source.path)};
        if (const std::optional<std::size_t> origin = m_origins.emplace_back(originOf(source, file.stamp))) {
            m_graph.beginFile(source.path);
            append(m_warnings, m_earlier->layout.files[*origin].warnings);
            return m_layout.files.emplace_back(m_earlier->layout.files[*origin]).header;
        }
        const std::size_t saidBefore = m_warnings.size();
        std::optional<std::string_view> content;
        if (const auto text = m_texts.find(source.path); text != m_texts.end())
            content = *text->second;
        file.links =
            readLinked(source, content, m_finder, &m_declarations, m_graph, m_warnings, {.found = &file.syntax}, m_job);
        file.header = lastHeader(m_graph);
        append(file.warnings, std::span(m_warnings).subspan(saidBefore));
        return m_layout.files.emplace_back(std::move(file)).header;
    }

    /// Returns the header of an integrity file without adding it to the graph, where its imports must come first. The
    /// bytes are kept for the later read, as the file may be a pipe.
    Header peek(const std::string& path)
    {
        if (!m_texts.contains(path))
            m_texts[path] = std::make_shared<const std::string>(currentFiles().bytesOf(path, m_job));
        GraphBuilder alone;
        Diagnostics ignored;
        readLinked({path}, *m_texts[path], m_finder, &m_declarations, alone, ignored, {}, m_job);
        return lastHeader(alone);
    }

    void warn(const std::string& file, std::uint32_t line, std::string message,
              Diagnostic::Level level = Diagnostic::Level::Warning)
    {
        m_warnings.push_back({.level = level, .file = file, .line = line, .message = std::move(message)});
    }

    [[nodiscard]] std::string amongFiles(std::string_view iri) const
    {
        const auto found = std::ranges::find_if(m_files, [&](const File& file) { return file.header.is(iri); });
        return found == m_files.end() ? "" : found->path;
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
        const FilesRead filesRead{
            [this](std::string_view iri) { return amongFiles(iri); },
            [this](const std::string& real) { return std::ranges::find(m_files, real, &File::real) != m_files.end(); }};
        auto [path, hints] = m_finder.findImport(importer, wanted, filesRead);
        if (path.empty())
            m_misses.push_back({m_layout.imports.size(), wanted.line, std::move(hints)});
        else if (const auto known = std::ranges::find(m_files, realPath(path), &File::real); known != m_files.end())
            path = known->path;
        else
            take(path = asNamedInUnsaved(path), importer, wanted);
        // A file that imports itself has only its own IRI and version IRI.
        const auto isWithin = [&](const Import& other) {
            return other.importer == importer.path && other.path == path;
        };
        if (path == importer.path && importer.header.names.size() > 2 &&
            std::ranges::none_of(m_layout.imports, isWithin))
            warn(path, wanted.line,
                 Text::tr("This file has the header of its import <%1>, so it is taken for a merged file. No other "
                          "file is read for such an import.")
                     .with(wanted.iri));
        m_layout.imports.push_back({wanted.iri, importer.path, path});
    }

    /// The path under which the file has unsaved text, if it has any.
    [[nodiscard]] std::string asNamedInUnsaved(const std::string& path) const
    {
        for (const auto& entry : m_sources.unsaved)
            if (realPath(entry.first) == realPath(path))
                return entry.first;
        return path;
    }

    void take(const std::string& path, const File& importer, const Header::ImportDeclaration& wanted)
    {
        if (const std::string other = amongFiles(wanted.iri); !other.empty())
            warn(importer.path, wanted.line,
                 Text::tr("The import <%1> is read from %2, although %3 is that ontology too. Both are used.")
                     .with(wanted.iri, path, other));
        try {
            add({path, &importer}, read({path, &importer}));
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
    FileFinder m_finder{m_sources, m_warnings, m_job};
    ImportedDeclarations m_declarations{m_sources, m_job};
    GraphBuilder m_graph;
    std::vector<std::optional<std::size_t>> m_origins; ///< By file: its index in the earlier graph, if it is kept.
    FileLayout m_layout;
    std::deque<File> m_files;
    std::vector<Miss> m_misses;
};

} // namespace

SourceGraph readSources(const Sources& sources, std::span<const std::string> packs, Diagnostics& warnings,
                        const Job& job, const std::optional<EarlierReading>& earlier, const DataSupplier& data,
                        std::span<const DataSupplier> queries)
{
    const std::size_t saidBefore = warnings.size();
    const bool reuses = earlier && !sources.keepsGraphNames && keepsLargest(*earlier, sources);
    if (std::optional<SourceGraph> read =
            SourceReader(sources, warnings, job, reuses ? &*earlier : nullptr).run(packs, data, queries))
        return std::move(*read);
    warnings.resize(saidBefore);
    return readSources(sources, packs, warnings, job, {}, data, queries);
}

} // namespace ontogauge::owl
