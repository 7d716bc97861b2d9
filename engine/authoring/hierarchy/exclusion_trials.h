#pragma once

#include "engine/authoring/hierarchy/diagram.h"

namespace ontogauge::authoring {

/// Has the reasoner try sets of disjoint classes on a copy of a review's ontology. It is the review's DL reasoner, or
/// else the built-in OWL one.
class ExclusionTrials {
public:
    ExclusionTrials(const Diagram& diagram, const Job& job);

    /// What that reasoner concludes with no set.
    [[nodiscard]] const Closure& before() const { return m_before->closure(); }
    /// Leaves members out until all the sets together bring no clash and no unsatisfiable class. Later members go
    /// first.
    [[nodiscard]] std::vector<std::vector<TermId>> harmlessPartOf(const std::vector<std::vector<TermId>>& sets);

private:
    struct Member {
        std::size_t set;
        TermId named;
        bool isTaken = true;
    };

    [[nodiscard]] std::vector<std::vector<TermId>> takenSets() const;
    [[nodiscard]] std::shared_ptr<const Matcher> tryTaken() const;
    [[nodiscard]] bool isHarmless(const Closure& after) const;
    /// Leaves out a member that the proof of each new clash names. Returns false if the proofs name none.
    bool leaveOutByProofs(const Closure& after);
    /// Takes the members in a range that do no harm beside those taken so far. Returns whether it took them all.
    bool takeByBisection(std::span<Member> members, bool isKnownToHarm);

    const Diagram& m_diagram;
    const Model& m_model;
    const Job& m_job;
    Reasoning m_reasoning;
    std::shared_ptr<const Matcher> m_before;
    std::size_t m_sets = 0;
    std::vector<Member> m_members;
};

} // namespace ontogauge::authoring
