#include "engine/validation/packs/file_census.h"

#include "engine/validation/packs/namespaces.h"

namespace ontogauge::validation {
namespace {

void addHeaders(std::vector<FileCensus>& files, const Ontology& ontology)
{
    const Graph& graph = *ontology.graph;
    std::vector<std::ptrdiff_t> most(files.size());
    for (const std::span<const Triple> triples : {graph.with(RDF::type), graph.repeats()}) {
        for (const Triple& triple : triples) {
            if (triple.predicate != RDF::type || triple.object != OWL::Ontology ||
                graph.fileOf(triple.place) >= files.size())
                continue;
            const std::size_t file = graph.fileOf(triple.place);
            const std::ptrdiff_t said = std::ranges::count_if(
                graph.about(triple.subject), [&](TripleId id) { return graph.fileOf(ontology.placeOf(id)) == file; });
            TermId& header = files[file].header;
            if (header != noTerm &&
                (said != most[file] ? said < most[file] : graph.terms().less(header, triple.subject)))
                continue;
            header = triple.subject;
            most[file] = said;
            files[file].iri = graph.terms().isIri(header) ? graph.terms().text(header) : "";
        }
    }
}

void addImports(std::vector<FileCensus>& files, const Graph& graph, const FileLayout& layout)
{
    std::map<std::string_view, std::size_t> byPath;
    for (std::size_t file = 0; file < files.size(); ++file)
        byPath.try_emplace(graph.files()[file].path, file);
    std::map<std::string_view, std::size_t> byIri;
    for (const Import& import : layout.imports)
        if (const auto found = byPath.find(import.path); found != byPath.end())
            byIri.try_emplace(bareIri(import.iri), found->second);
    for (std::size_t file = 0; file < std::min(files.size(), layout.files.size()); ++file)
        for (const Header::ImportDeclaration& wanted : layout.files[file].header.imports)
            if (const auto found = byIri.find(bareIri(wanted.iri)); found != byIri.end())
                files[file].imports.push_back(found->second);
}

void addDescriptions(std::vector<FileCensus>& files, const Ontology& ontology)
{
    const Graph& graph = *ontology.graph;
    IdMap<std::uint64_t, std::uint32_t> indexes; // By file and term.
    for (const std::span<const Triple> triples : {graph.triples(), graph.repeats()}) {
        for (const Triple& triple : triples) {
            if (!isTerm(ontology, triple.subject))
                continue;
            const auto file = static_cast<std::uint32_t>(graph.fileOf(triple.place));
            if (file >= files.size())
                continue;
            std::vector<FileCensus::Description>& terms = files[file].terms;
            const auto [entry, isNew] = indexes.try_emplace(pack(file, triple.subject), size32(terms));
            if (isNew)
                terms.push_back({triple.subject, namespaceOf(graph.terms().text(triple.subject)), 0, triple.place});
            FileCensus::Description& said = terms[entry->second];
            ++said.statements;
            said.first = std::min(said.first, triple.place);
            said.isLabelled = said.isLabelled || contains(ontology.annotations.labels, triple.predicate);
            said.isOnlyDeclared = said.isOnlyDeclared && triple.predicate == RDF::type;
        }
    }
    for (FileCensus& file : files)
        std::ranges::sort(file.terms, {}, &FileCensus::Description::term);
}

} // namespace

bool isTerm(const Ontology& ontology, TermId term)
{
    return (ontology.entities.is(term, Use::Class) || ontology.entities.is(term, Use::Property)) &&
           ontology.terms().isIri(term);
}

std::vector<FileCensus> takeCensus(const Ontology& ontology, const FileLayout& layout)
{
    std::vector<FileCensus> files(std::min(layout.firstPattern, ontology.graph->files().size()));
    addHeaders(files, ontology);
    addImports(files, *ontology.graph, layout);
    addDescriptions(files, ontology);
    return files;
}

} // namespace ontogauge::validation
