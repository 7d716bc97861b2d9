#include "engine/rdf/graph/statement.h"

#include <tuple>

namespace ontogauge::rdf {

Node Node::tripleTerm(Statement triple)
{
    return {.kind = TermKind::TripleTerm, .quoted = std::make_shared<const Statement>(std::move(triple))};
}

Node Node::of(const TermTable& terms, TermId term)
{
    if (terms.isTripleTerm(term)) {
        const auto [subject, predicate, object] = terms.parts(term);
        return tripleTerm(Statement::of(terms, {subject, predicate, object, 0}));
    }
    if (!terms.isLiteral(term))
        return {terms.kind(term), std::string(terms.text(term))};
    return terms.tag(term).empty() ? literal(terms.text(term), terms.text(terms.datatype(term)))
                                   : tagged(terms.text(term), terms.tag(term));
}

void Node::forEachLeaf(const std::function<void(const Node&)>& visit) const
{
    const Node* node = this;
    for (; node->isTripleTerm(); node = &node->quoted->object) {
        visit(node->quoted->subject);
        visit(node->quoted->predicate);
    }
    visit(*node);
}

Node Node::withLeaves(const std::function<Node(const Node&)>& replace) const
{
    if (!isTripleTerm())
        return replace(*this);
    return tripleTerm({replace(quoted->subject), replace(quoted->predicate), quoted->object.withLeaves(replace)});
}

bool Node::operator==(const Node& other) const
{
    return kind == other.kind && text == other.text && datatype == other.datatype && language == other.language &&
           (quoted == other.quoted || *quoted == *other.quoted);
}

std::strong_ordering Node::operator<=>(const Node& other) const
{
    if (isTripleTerm() && other.isTripleTerm())
        return *quoted <=> *other.quoted;
    return std::tie(kind, text, datatype, language) <=>
           std::tie(other.kind, other.text, other.datatype, other.language);
}

TermId Node::findIn(const TermTable& terms) const
{
    if (isTripleTerm())
        return terms.findTripleTerm(
            {quoted->subject.findIn(terms), quoted->predicate.findIn(terms), quoted->object.findIn(terms)});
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
    if (isTripleTerm())
        return terms.tripleTerm(
            {quoted->subject.addTo(terms), quoted->predicate.addTo(terms), quoted->object.addTo(terms)});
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
        const auto follow = [&](TermId term) {
            if (terms.isBlank(term) && seen.insert(term).second)
                for (const TripleId id : graph.about(term))
                    if (id != first)
                        ids.push_back(id);
        };
        follow(triple.subject);
        TermId object = triple.object;
        for (; terms.isTripleTerm(object); object = terms.parts(object)[2])
            follow(terms.parts(object)[0]);
        follow(object);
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
