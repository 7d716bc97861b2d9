#include "engine/owl/load/linked_files.h"

#include "engine/base/containers.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/context_files.h"
#include "engine/owl/load/file_tree.h"
#include "engine/owl/load/header.h"
#include "engine/owl/load/stand_ins.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/syntax/iri.h"

#include <deque>

namespace ontogauge::owl {
namespace {

std::string adviceOnContext(const std::string& url, std::vector<std::string> hints)
{
    hints.push_back(url.starts_with("file:")
                        ? Text::tr("Put its file there, or name the file with --context %1=FILE.").with(url)
                        : Text::tr("Nothing is fetched by itself. Save a copy as %1 beside this file, or name the copy "
                                   "with --context %2=FILE or in the catalog.")
                              .with(usualContextFileName(url).toStdString(), url));
    return join(hints, " ");
}

/// Serves the reader of one file, and records what it asked for.
class LinksOfFile final : public LinkedFiles {
public:
    LinksOfFile(const Referrer& file, FileFinder& finder, ImportedDeclarations* declarations, Diagnostics& warnings,
                const Job& job)
        : m_file(file), m_finder(finder), m_declarations(declarations), m_warnings(warnings), m_job(job)
    {
    }

    ContextFile context(const std::string& url) override
    {
        const ScopedFileTree files(m_files);
        FileSearch search = m_finder.findContext(m_file, url);
        if (search.path.empty()) {
            missingContext = url;
            return {.advice = adviceOnContext(url, std::move(search.hints))};
        }
        if (std::ranges::find(used.contexts, url, &UsedContext::url) == used.contexts.end())
            used.contexts.push_back({url, search.path, FileStamp::of(search.path)});
        const Job quiet{m_job.stop};
        const std::string bytes = m_files.bytesOf(search.path, quiet);
        std::string storage;
        return {search.path, std::string(decodeText(search.path, bytes, storage, m_warnings, quiet))};
    }

    Graph importsClosure(std::span<const std::string> iris) override
    {
        const ScopedFileTree files(m_files);
        used.declarations = true;
        return m_declarations != nullptr ? m_declarations->visibleTo(m_file, iris) : GraphBuilder().finish();
    }

    LinksUsed used;
    std::string missingContext;

private:
    const FileTree& m_files = currentFiles(); ///< The reader may ask from another thread.
    const Referrer& m_file;
    FileFinder& m_finder;
    ImportedDeclarations* m_declarations;
    Diagnostics& m_warnings;
    const Job& m_job;
};

std::optional<std::string_view> unsavedText(const Sources& sources, const std::string& path)
{
    const auto text = sources.unsaved.find(path);
    return text == sources.unsaved.end() ? std::nullopt : std::optional<std::string_view>(*text->second);
}

} // namespace

const ImportedDeclarations::Declaring& ImportedDeclarations::parsed(const Referrer& file)
{
    const auto [entry, isNew] = m_files.try_emplace(realPath(file.path));
    Declaring& found = entry->second;
    const std::optional<std::string_view> unsaved = unsavedText(m_sources, file.path);
    // A pipe can be read only once, so it is left for the reading proper.
    if (!isNew || (!unsaved && !isImportable(QString::fromStdString(file.path))))
        return found;
    try {
        GraphBuilder graph;
        readLinked(file, unsaved, m_finder, nullptr, graph, m_ignored, {}, m_job);
        found.header = lastHeader(graph);
        graph.visitLastFile(RDF::type + 1, [&](const Triple& triple, std::uint32_t /*line*/) {
            if (triple.predicate == RDF::type && triple.object < owlAndXsdTerms.end &&
                graph.terms().isIri(triple.subject))
                found.declarations.push_back(Statement::of(graph.terms(), triple));
        });
    } catch (const InputError&) {
        found = {};
    }
    return found;
}

Graph ImportedDeclarations::visibleTo(const Referrer& importer, std::span<const std::string> iris)
{
    struct Seen {
        Referrer file;
        const Declaring* content;
    };
    Declaring own;
    for (const std::string& iri : iris)
        own.header.imports.push_back({iri});
    std::deque<Seen> seen{{importer, &own}};
    std::set<std::string> realPaths{realPath(importer.path)};
    const auto see = [&](const Referrer& file) {
        if (!file.path.empty() && realPaths.insert(realPath(file.path)).second)
            seen.push_back({file, &parsed(file)});
    };
    for (const std::string& path : m_sources.files)
        see({path});
    const auto pathOf = [&](std::string_view iri) {
        const auto found = std::ranges::find_if(seen, [&](const Seen& one) { return one.content->header.is(iri); });
        return found == seen.end() ? std::string() : found->file.path;
    };
    const FilesRead read{pathOf, [&](const std::string& real) { return realPaths.contains(real); }};
    GraphBuilder graph;
    graph.beginFile(importer.path);
    TermTable& terms = graph.terms();
    for (std::size_t i = 0; i < seen.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        for (const Header::ImportDeclaration& wanted : seen[i].content->header.imports)
            if (!isBuiltInVocabulary(wanted.iri))
                see({m_finder.findImport(seen[i].file, wanted, read).path, &seen[i].file});
        for (const Statement& declaration : seen[i].content->declarations) {
            const TermId entity = declaration.subject.addTo(terms);
            graph.add(entity, RDF::type, declaration.object.addTo(terms), 1, 1);
        }
    }
    return std::move(graph).finish(m_job);
}

LinksUsed readLinked(const Referrer& file, std::optional<std::string_view> content, FileFinder& finder,
                     ImportedDeclarations* declarations, GraphBuilder& graph, Diagnostics& warnings,
                     ReadOptions options, const Job& job)
{
    LinksOfFile links(file, finder, declarations, warnings, job);
    options.linked = &links;
    if (const std::string stoodFor = pathStoodFor(finder.sources(), file.path); stoodFor != file.path)
        options.base = resolveIri(fileUrl(stoodFor), options.base);
    std::string bytes;
    if (!content && !currentFiles().isOnDisk(file.path)) {
        bytes = currentFiles().bytesOf(file.path, job);
        content = bytes;
    }
    try {
        if (content)
            readContent(file.path, *content, graph, warnings, options, job);
        else
            readFile(file.path, graph, warnings, options, job);
    } catch (const InputError& error) {
        if (links.missingContext.empty())
            throw;
        throw MissingContext(error.errors(), links.missingContext);
    }
    return std::move(links.used);
}

LinksUsed readAlone(const Sources& sources, const std::string& path, GraphBuilder& graph, Diagnostics& warnings,
                    const ReadOptions& options, const Job& job)
{
    FileFinder finder(sources, warnings, job);
    ImportedDeclarations declarations(sources, job);
    return readLinked({path}, unsavedText(sources, path), finder, &declarations, graph, warnings, options, job);
}

} // namespace ontogauge::owl
