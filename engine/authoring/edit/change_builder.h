#pragma once

#include "engine/authoring/layer.h"
#include "engine/base/containers.h"
#include "engine/rdf/graph/statement.h"

#include <map>

namespace ontogauge::authoring {

/// The three predicates by which an `owl:Axiom` node names the statement that it annotates.
inline constexpr std::array<std::pair<TermId, Node Statement::*>, 3> annotationLinks{
    {{OWL::annotatedSource, &Statement::subject},
     {OWL::annotatedProperty, &Statement::predicate},
     {OWL::annotatedTarget, &Statement::object}}};

/// The triple that states the same symmetric axiom the other way round; `noTriple` if the graph has none.
[[nodiscard]] TripleId mirrorOf(const Graph& graph, TripleId id);

/// Gathers edits to the triples of one graph into a Change. Edits may overlap: two replacements of one triple that
/// change different parts of it both hold, and a removal wins over a replacement. The graph must outlive this object.
class ChangeBuilder {
public:
    explicit ChangeBuilder(const Graph& graph) : m_graph(graph) {}

    [[nodiscard]] const Graph& graph() const { return m_graph; }
    /// A term of the graph, for use in the statements given to this builder. Any blank node in them that does not come
    /// from here is a new one, and its label holds for that one call.
    [[nodiscard]] Node node(TermId term);

    /// Removes an assertion or, given its main triple, an axiom. Its annotations and its own blank nodes go with it.
    void remove(TripleId id);
    void add(const Statements& statements);
    /// Puts the first of `successor` in the place of a triple, which keeps its `owl:Axiom` annotations. The others
    /// describe its new blank nodes.
    void replace(TripleId id, const Statements& successor);
    void replaceObject(TripleId id, const Node& object);
    /// Replaces `term` wherever it occurs in the triple.
    void replaceTerm(TripleId id, TermId term, const Node& successor);
    /// Adds `iri rdf:type type`, unless the graph has it or `iri` is in the reserved vocabulary of OWL.
    void declare(const Node& iri, TermId type);
    /// Adds an annotation assertion, and declares its property if no file gives that a type.
    void annotate(const Node& subject, const Node& property, const Node& value);

    /// The `owl:Axiom` or `owl:Annotation` nodes that annotate a triple.
    [[nodiscard]] std::vector<TermId> annotationsOf(TripleId id);
    [[nodiscard]] Change change() const;
    /// Forgets the edits. That is much quicker than a new builder, which indexes the graph again.
    void clear();

private:
    [[nodiscard]] Node named(TermId term) const;
    [[nodiscard]] Statement statement(TripleId id) const;
    [[nodiscard]] Statements withNewLabels(Statements statements);
    void describe(TermId blank);
    void succeed(TripleId id, const Statement& successor);

    const Graph& m_graph;
    std::map<TripleId, std::optional<Statement>> m_successors; ///< Nothing for a triple that is only removed.
    Statements m_added;
    std::set<Statement> m_declared;
    std::set<TripleId> m_context;
    IdSet<TermId> m_described;
    std::size_t m_calls = 0;
    // Made when first needed.
    std::optional<IdMap<TermId, std::vector<TripleId>>> m_usesOfBlanks;
    std::optional<IdMap<TermId, std::vector<TermId>>> m_annotationsBySource;
};

} // namespace ontogauge::authoring
