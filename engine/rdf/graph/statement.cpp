#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

TermId Node::findIn(const TermTable& terms) const
{
    if (kind != TermKind::Literal)
        return isBlank() ? terms.findBlank(text) : terms.findIri(text);
    if (!language.empty())
        return terms.findTaggedLiteral(text, language);
    const TermId type = datatype.empty() ? XSD::string : terms.findIri(datatype);
    return type == noTerm ? noTerm : terms.findLiteral(text, type);
}

TermId Node::addTo(TermTable& terms) const
{
    if (kind == TermKind::Iri)
        return terms.iri(text);
    if (isBlank()) {
        const TermId known = terms.findBlank(text);
        return known == noTerm ? terms.newBlank(text) : known;
    }
    return language.empty() ? terms.literal(text, datatype.empty() ? XSD::string : terms.iri(datatype))
                            : terms.taggedLiteral(text, language);
}

Node addList(Statements& statements, std::span<const Node> members)
{
    Node rest = Node::builtIn(RDF::nil);
    for (const Node& member : members | std::views::reverse) {
        Node cell = Node::blank("cell" + std::to_string(statements.size()));
        statements.push_back({cell, Node::builtIn(RDF::first), member});
        statements.push_back({cell, Node::builtIn(RDF::rest), std::move(rest)});
        rest = std::move(cell);
    }
    return rest;
}

Statements statementsOf(const Graph& graph, TripleId first)
{
    Statements found;
    std::set<TermId> seen;
    std::vector<TripleId> ids{first};
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const Triple& triple = graph.triples()[ids[i]];
        const TermTable& terms = graph.terms();
        found.push_back(Statement::of(terms, triple));
        for (const TermId term : {triple.subject, triple.object})
            if (terms.isBlank(term) && seen.insert(term).second)
                for (const TripleId id : graph.about(term))
                    if (id != first)
                        ids.push_back(id);
    }
    return found;
}

Statements statementsOf(const Graph& graph)
{
    Statements all;
    all.reserve(graph.triples().size());
    for (const Triple& triple : graph.triples())
        all.push_back(Statement::of(graph.terms(), triple));
    return all;
}

} // namespace ontogauge::rdf
