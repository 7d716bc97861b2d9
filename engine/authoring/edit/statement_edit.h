#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/statement_store.h"

#include <map>

namespace ontogauge::authoring {

/// An edit to one file.
struct DocumentEdit {
    /// Describes the file's blank nodes that `removed` and `added` refer to. The labels are the caller's own, so the
    /// nodes are matched with those in the file by their structure.
    Statements context;
    /// Blank nodes that only these statements used, such as a restriction, are removed with them.
    Statements removed;
    /// New blank nodes are marked with `newBlankMark`.
    Statements added;
    std::vector<Prefix> prefixes; ///< May be declared if they are needed.
    /// Whether a removed axiom takes along its `owl:Axiom` annotations, and any further copies of it in the file.
    bool removesWholeAxioms = false;
};

/// Works out an edit on the statements of a file, apart from any syntax: which of the file's blank nodes it means, and
/// what else goes with the statements that it removes.
class StatementEdit {
public:
    explicit StatementEdit(const Statements& statements);

    /// How often the file has these statements, each time with other blank nodes. It counts no further than `most`.
    [[nodiscard]] std::size_t copiesOf(const Statements& pattern, std::size_t most);
    /// Call it once. Returns false if the file lacks a statement that the edit is about.
    [[nodiscard]] bool apply(const DocumentEdit& edit);

    [[nodiscard]] const StatementStore& result() const { return m_store; }
    [[nodiscard]] const std::set<Statement>& removed() const { return m_removed; }
    [[nodiscard]] const Statements& added() const { return m_added; }

private:
    /// The file's node for each blank node and triple term of a pattern.
    using Binding = std::map<Node, Node>;

    /// `pattern` must be connected. It binds none of the nodes in `m_taken`. If it `isWhole`, the file must have no
    /// further statement with one of those nodes as its object.
    [[nodiscard]] std::optional<Binding> match(const Statements& pattern, bool isWhole) const;
    [[nodiscard]] Statements candidatesFor(const Statement& wanted, const CanonicalHashes& hashes,
                                           const Binding& binding) const;
    /// Whether a statement with this predicate makes an axiom or a constraint of a blank node.
    [[nodiscard]] static bool isMainPredicate(const Node& predicate);
    [[nodiscard]] static bool assertSomething(const Statements& about);
    void findAnnotations();
    /// Where an annotation has its own copy of an expression that the edit changes, the copy changes alike.
    void followInCopies(std::set<Statement>& going, Statements& coming) const;
    /// Adds the counterpart in `copy` of each statement of the expression `original`.
    void pairUp(const Node& original, const Node& copy, std::map<Statement, Statement>& counterparts) const;
    [[nodiscard]] std::uint64_t expressionHash(const Node& node) const;
    void remove(const Statement& statement);
    void removeUnused();

    StatementStore m_store;
    CanonicalHashes m_hashes;
    std::multimap<std::uint64_t, Node> m_blanksByHash;
    std::set<Node> m_quoted; ///< The blank nodes in triple terms, which stay in use.
    std::set<Node> m_taken;
    /// For each annotated statement, the three statements by which each of its annotation nodes names it.
    std::multimap<Statement, Statements> m_annotations;
    std::vector<Statement> m_unfollowed; ///< Removed statements whose blank nodes and annotations may have to go too.
    std::set<Statement> m_removed;
    Statements m_added;
};

} // namespace ontogauge::authoring
