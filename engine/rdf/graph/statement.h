#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/rdf/graph/vocabulary.h"

#include <compare>
#include <memory>
#include <ranges>
#include <set>

namespace ontogauge::rdf {

struct Statement;

/// An RDF term that owns its text, so unlike a TermId it is independent of any graph.
struct Node {
    TermKind kind = TermKind::Iri;
    std::string text;     ///< The IRI, the lexical form, or a blank node label that is local to one list of statements.
    std::string datatype; ///< An IRI. Empty for `xsd:string` and for a literal with a language.
    std::string language; ///< With any base direction, as in `ar--rtl`: see `languageIn` and `directionIn`.
    std::shared_ptr<const Statement> quoted; ///< The triple of a triple term, whose other fields are empty.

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
    [[nodiscard]] static Node tripleTerm(Statement triple);
    [[nodiscard]] static Node of(const TermTable& terms, TermId term);
    /// A term of our own `og:` vocabulary.
    [[nodiscard]] static Node own(std::string_view name) { return iri(std::string(ogSpace).append(name)); }
    [[nodiscard]] static Node boolean(bool value)
    {
        return literal(value ? "true" : "false", builtInIri(XSD::boolean));
    }
    [[nodiscard]] static Node integer(std::size_t value)
    {
        return literal(std::to_string(value), builtInIri(XSD::integer));
    }
    /// A term of engine/rdf/graph/vocabulary.h: `Node::builtIn(RDFS::subClassOf)`.
    [[nodiscard]] static Node builtIn(TermId term) { return iri(builtInIri(term)); }

    [[nodiscard]] bool isBlank() const { return kind == TermKind::Blank; }
    [[nodiscard]] bool isTripleTerm() const { return kind == TermKind::TripleTerm; }
    /// Calls `visit` with this node or, for a triple term, with each IRI, blank node and literal in it.
    void forEachLeaf(const std::function<void(const Node&)>& visit) const;
    /// Returns this node with each of the nodes that `forEachLeaf` visits replaced by what `replace` gives for it.
    [[nodiscard]] Node withLeaves(const std::function<Node(const Node&)>& replace) const;
    /// Returns the id of this term in `terms`, or `noTerm` if it is not there.
    [[nodiscard]] TermId findIn(const TermTable& terms) const;
    /// Interns this term in `terms` and returns its id. A blank node is matched by its label.
    TermId addTo(TermTable& terms) const;

    bool operator==(const Node& other) const;
    std::strong_ordering operator<=>(const Node& other) const;
};

struct Statement {
    [[nodiscard]] static Statement of(const TermTable& terms, const Triple& triple)
    {
        return {Node::of(terms, triple.subject), Node::of(terms, triple.predicate), Node::of(terms, triple.object)};
    }

    Node subject;
    Node predicate;
    Node object;

    auto operator<=>(const Statement&) const = default;
};

using Statements = std::vector<Statement>;

/// Adds an RDF list of `members` to `statements`, and returns its head.
Node addList(Statements& statements, std::span<const Node> members);

[[nodiscard]] Statements statementsOf(const Graph& graph);

/// Returns the triple `first`, followed by the statements about its blank nodes and, recursively, about theirs. Blank
/// nodes in triple terms count.
[[nodiscard]] Statements statementsOf(const Graph& graph, TripleId first);

/// Statements to remove and to add, as one edit. Blank node labels are the change's own: a blank node of the files is
/// matched by its structure, so `removed` and `context` together must have all the statements about it.
struct Change {
    [[nodiscard]] bool isEmpty() const { return removed.empty() && added.empty(); }

    /// Each is removed from every own file that has it, with its `owl:Axiom` annotations and with the blank nodes that
    /// only it used.
    Statements removed;
    /// A blank node in these statements is new, unless it occurs in `context`.
    Statements added;
    /// Statements of the files that tell which blank nodes the others mean. They stay, unless `removed` has them.
    Statements context;
};

} // namespace ontogauge::rdf
