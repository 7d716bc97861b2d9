#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/syntax/splicing/text_tree.h"

namespace ontogauge::rdf {

/// The distinct statements of a text before and after an edit, with numbers for their nodes. It refers to the tree and
/// to the added statements, which must outlive it.
class EditedGraph {
public:
    using Id = std::uint32_t;
    enum class Time : std::uint8_t { Before, After };
    /// Sorted hashes of the parts of a node, to tell how much two nodes are alike.
    using Traits = std::vector<std::uint64_t>;

    struct Fact {
        Id subject;
        Id predicate;
        Id object;
        const Statement* statement;
        bool isOld = false;   ///< The text has it before the edit.
        bool isFinal = false; ///< The text must have it after the edit.
    };
    struct Term {
        /// A blank node that the edit leaves no trace of.
        [[nodiscard]] bool isGone() const { return node->isBlank() && after.empty() && usesAfter == 0; }
        [[nodiscard]] bool isNew() const { return before.empty() && usesBefore == 0; }

        const Node* node;
        bool isAnonymous = false;        ///< A blank node with no label in the text, as a new one is.
        std::vector<std::size_t> before; ///< The facts about it.
        std::vector<std::size_t> after;
        std::size_t usesBefore = 0; ///< As an object. A use in a triple term counts twice, as it needs a label.
        std::size_t usesAfter = 0;
    };

    EditedGraph(const TextTree& tree, const std::set<Statement>& removed, const Statements& added);

    [[nodiscard]] const std::vector<Fact>& facts() const { return m_facts; }
    [[nodiscard]] const std::vector<Term>& terms() const { return m_terms; }
    [[nodiscard]] Id idOf(const Node& node) const { return m_ids.at(&node); }
    /// The fact for a statement of the tree.
    [[nodiscard]] std::size_t factOf(std::size_t statement) const { return m_factOf[statement]; }
    /// A final fact, or `noIndex`.
    [[nodiscard]] std::size_t find(Id subject, Id predicate, Id object) const;
    /// The first fact about a subject with a built-in predicate, or `noIndex`.
    [[nodiscard]] std::size_t find(Id subject, TermId predicate, Time time) const;

    /// For a blank node, the traits of its description. For any other node, those of its text.
    [[nodiscard]] Traits traitsOf(Id term, Time time) const;
    /// The share of their traits that two nodes have in common.
    [[nodiscard]] static double likeness(const Traits& one, const Traits& other);
    /// Pairs each subject that loses all its statements with a new subject that is described in nearly the same way, if
    /// there is one. Blank nodes count only if they are no object.
    [[nodiscard]] IdMap<Id, Id> renamings() const;

private:
    struct NodeHash {
        std::size_t operator()(const Node* node) const;
    };
    struct SameNode {
        bool operator()(const Node* one, const Node* other) const { return *one == *other; }
    };

    Id intern(const Node& node);
    std::size_t intern(const Statement& statement);
    [[nodiscard]] Traits describedTraits(Id subject, Time time) const;

    const TextTree& m_tree;
    std::vector<Fact> m_facts;
    std::vector<Term> m_terms;
    std::vector<std::size_t> m_factOf;
    tsl::robin_map<const Node*, Id, NodeHash, SameNode> m_ids;
    IdMap<std::array<Id, 3>, std::size_t> m_indexes;
};

} // namespace ontogauge::rdf
