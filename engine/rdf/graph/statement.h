#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/rdf/graph/vocabulary.h"

#include <ranges>
#include <set>

namespace ontogauge::rdf {

/// A term by its text, which outlives the graph that it came from.
struct Node {
    TermKind kind = TermKind::Iri;
    std::string text;     ///< The IRI, the lexical form, or a label that holds within one list of statements.
    std::string datatype; ///< An IRI. Empty for `xsd:string` and for a literal with a language.
    std::string language;

    [[nodiscard]] static Node iri(std::string_view iri) { return {TermKind::Iri, std::string(iri)}; }
    [[nodiscard]] static Node blank(std::string_view label) { return {TermKind::Blank, std::string(label)}; }
    [[nodiscard]] static Node literal(std::string_view lexical, std::string_view datatype = {})
    {
        const bool plain = datatype == "http://www.w3.org/2001/XMLSchema#string";
        return {TermKind::Literal, std::string(lexical), std::string(plain ? std::string_view() : datatype)};
    }
    [[nodiscard]] static Node tagged(std::string_view lexical, std::string_view language)
    {
        return {TermKind::Literal, std::string(lexical), {}, std::string(language)};
    }
    [[nodiscard]] static Node of(const TermTable& terms, TermId term)
    {
        if (!terms.isLiteral(term))
            return {terms.kind(term), std::string(terms.text(term))};
        return terms.language(term).empty() ? literal(terms.text(term), terms.text(terms.datatype(term)))
                                            : tagged(terms.text(term), terms.language(term));
    }
    /// A term of engine/rdf/graph/vocabulary.h: `Node::builtIn(RDFS::subClassOf)`.
    [[nodiscard]] static Node builtIn(TermId term)
    {
        static const TermTable vocabulary;
        return of(vocabulary, term);
    }

    [[nodiscard]] bool isBlank() const { return kind == TermKind::Blank; }
    auto operator<=>(const Node&) const = default;
};

struct Statement {
    Node subject;
    Node predicate;
    Node object;

    auto operator<=>(const Statement&) const = default;
};

using Statements = std::vector<Statement>;

/// Adds an RDF list of `members` to `statements`, and returns its head.
inline Node addList(Statements& statements, std::span<const Node> members)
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

/// A statement of a graph, followed by all that the graph says about the blank nodes in and below it.
[[nodiscard]] inline Statements statementsOf(const Graph& graph, TripleId first)
{
    Statements found;
    std::set<TermId> seen;
    std::vector<TripleId> ids{first};
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const Triple& triple = graph.triples()[ids[i]];
        const TermTable& terms = graph.terms();
        found.push_back(
            {Node::of(terms, triple.subject), Node::of(terms, triple.predicate), Node::of(terms, triple.object)});
        for (const TermId term : {triple.subject, triple.object})
            if (terms.isBlank(term) && seen.insert(term).second)
                for (const TripleId id : graph.about(term))
                    if (id != first)
                        ids.push_back(id);
    }
    return found;
}

/// Statements to take out and to put in, as one step.
struct Change {
    /// Each goes from whichever files hold it, with its `owl:Axiom` annotations. A blank node is found by what it
    /// spells, so give all that is said about it, as `statementsOf` does.
    Statements removed;
    /// Their blank nodes are new ones.
    Statements added;
};

} // namespace ontogauge::rdf
