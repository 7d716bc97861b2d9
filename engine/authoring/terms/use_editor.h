#pragma once

#include "engine/authoring/terms/term_uses.h"

namespace ontogauge::authoring {

/// Removes the uses of one term, or gives them to another, and leaves no axiom that is void or says the wrong thing.
class UseEditor {
public:
    /// Throws InputError if no own file names the term.
    UseEditor(const Model& model, TermId term, const Job& job);

    /// Those in the own files. The annotations of an axiom come after all axioms.
    [[nodiscard]] std::span<const TermUse> uses() const { return m_uses; }
    [[nodiscard]] const Triple& mainOf(const TermUse& use) const { return m_graph.triples()[use.main]; }
    /// False for a declaration, an annotation and a part of a constraint.
    [[nodiscard]] bool isLogical(const TermUse& use) const;
    [[nodiscard]] ChangeBuilder& builder() { return m_builder; }

    /// Throws InputError if that would leave a constraint without a part.
    void remove(const TermUse& use);
    /// As `remove`, but a link from a child or an instance is turned to the term's parents.
    void bypass(const TermUse& use);
    /// Puts `successor` for the term. An axiom that would then be trivial or a repeat is removed.
    void redirect(const TermUse& use, TermId successor);

private:
    void drop(const TermUse& use);
    [[nodiscard]] std::vector<TermId> membersOf(const TermUse& use) const;
    void statePair(TermId set, const Node& first, const Node& second);
    void leaveSet(const TermUse& use);
    /// Rewrites an axiom that would have a member twice, as `A or A`. Returns false if it is not one.
    bool reshape(const TermUse& use, TermId successor);
    /// Whether the files, or an earlier redirection, have what the use would become.
    bool wouldRepeat(const TermUse& use, TermId successor);

    const Model& m_model;
    const Graph& m_graph;
    TermId m_term;
    std::vector<TermId> m_parents;
    ChangeBuilder m_builder;
    std::vector<TermUse> m_uses;
    IdSet<std::uint64_t> m_made; ///< The hashes of the redirected statements.
    IdSet<TermId> m_dropped;     ///< The nodes that held the annotations of removed axioms.
};

} // namespace ontogauge::authoring
