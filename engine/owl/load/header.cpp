#include "engine/owl/load/header.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/rdf_writer.h"

#include <sstream>

namespace ontogauge::owl {
namespace {

/// Whether the last file has more of an ontology than its IRIs: the rest of its header, or a term under its IRI that it
/// both types and describes.
bool holdsContentOf(const GraphBuilder& graph, TermId ontology)
{
    const TermTable& terms = graph.terms();
    const std::string_view stem = bareIri(terms.text(ontology));
    bool hasHeader = false;
    IdSet<TermId> typed;
    IdSet<TermId> described;
    graph.visitLastFile(terms.size(), [&](const Triple& triple, std::uint32_t /*line*/) {
        hasHeader = hasHeader || (triple.subject == ontology && triple.predicate != RDF::type &&
                                  triple.predicate != OWL::versionIRI);
        const std::string_view iri = terms.text(triple.subject);
        if (terms.isIri(triple.subject) && iri.size() > stem.size() + 1 && iri.starts_with(stem) &&
            (iri[stem.size()] == '#' || iri[stem.size()] == '/') && triple.object != OWL::Ontology)
            (triple.predicate == RDF::type ? typed : described).insert(triple.subject);
    });
    return hasHeader || std::ranges::any_of(typed, [&](TermId term) { return described.contains(term); });
}

} // namespace

Header lastHeader(const GraphBuilder& graph)
{
    constexpr std::array<TermId, 4> referring{OWL::imports, OWL::priorVersion, OWL::backwardCompatibleWith,
                                              OWL::incompatibleWith};
    const TermTable& terms = graph.terms();
    Header header;
    std::vector<TermId> names;
    IdSet<TermId> others;
    IdMap<TermId, TermId> versioned; // The ontology of each versioned IRI and version IRI.
    IdSet<TermId> imported;
    graph.visitLastFile(owlCoreTerms.end, [&](const Triple& triple, std::uint32_t line) {
        if ((triple.predicate == RDF::type && triple.object == OWL::Ontology) || triple.predicate == OWL::imports ||
            triple.predicate == OWL::versionIRI)
            names.push_back(triple.subject);
        if (triple.predicate == OWL::versionIRI) {
            names.push_back(triple.object);
            versioned[triple.subject] = triple.subject;
            versioned[triple.object] = triple.subject;
        }
        // A file may also type the ontologies that it imports or replaces as owl:Ontology. Those are not its own IRIs,
        // unless it gives their version and their content too, as a file that was merged from several does.
        if (contains(referring, triple.predicate) && triple.object != triple.subject)
            others.insert(triple.object);
        // Some tools write the IRI as a literal.
        if (triple.predicate == OWL::imports && !terms.isBlank(triple.object) && imported.insert(triple.object).second)
            header.imports.push_back({std::string(terms.text(triple.object)), line});
    });
    sortUnique(names);
    for (const TermId name : names)
        if (terms.isIri(name) &&
            (!others.contains(name) || (versioned.contains(name) && holdsContentOf(graph, versioned.at(name)))))
            header.names.emplace_back(terms.text(name));
    std::ranges::sort(header.names);
    return header;
}

std::string headerText(const Header& header)
{
    std::ostringstream text;
    {
        RdfWriter writer(text, Syntax::NTriples);
        for (const std::string& name : header.names)
            writer.add(Node::iri(name), Node::builtIn(RDF::type), Node::builtIn(OWL::Ontology));
        const Node ontology = header.names.empty() ? Node::blank("ontology") : Node::iri(header.names.back());
        // As a literal, the imported name reads back unchanged even if it is not a valid absolute IRI.
        for (const Header::ImportDeclaration& wanted : header.imports)
            writer.add(ontology, Node::builtIn(OWL::imports), Node::literal(wanted.iri));
    }
    return std::move(text).str();
}

} // namespace ontogauge::owl
