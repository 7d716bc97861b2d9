#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/packs/subclass_links.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// Says which pairs of named classes are related by subclass or by disjointness. Subclass links are told or entailed;
/// disjointness is told, and inherited along those links. Unsatisfiable classes are left out. Immutable.
class ClassPairs {
public:
    ClassPairs(const Review& review, const ToldHierarchy& told, const Job& job = {});

    [[nodiscard]] std::uint64_t all() const { return m_all; }
    [[nodiscard]] std::uint64_t bySubclass() const { return m_bySubclass; }
    [[nodiscard]] std::uint64_t byExclusion() const { return m_byExclusion; }
    /// The share of all pairs that are related by subclass or by disjointness.
    [[nodiscard]] Share share() const { return shareOf(m_bySubclass + m_byExclusion, m_all); }

    /// The satisfiable classes.
    [[nodiscard]] std::span<const TermId> classes() const { return m_classes; }
    [[nodiscard]] std::span<const TermId> supersOf(TermId named) const { return listAt(m_supers, named); }
    /// Counts the disjoint pairs among some satisfiable classes.
    [[nodiscard]] std::uint64_t exclusionsAmong(std::span<const TermId> classes, const Job& job) const;
    [[nodiscard]] bool isEmpty(TermId named) const { return m_empty.contains(named); }
    [[nodiscard]] bool isUnder(TermId sub, TermId super) const;
    [[nodiscard]] bool exclude(TermId a, TermId b) const;
    /// The classes that may share an instance with this one, and are neither above nor below it.
    [[nodiscard]] std::vector<TermId> notExclusiveWith(TermId named) const;

private:
    std::vector<TermId> m_classes;
    IdSet<TermId> m_empty;
    IdMap<TermId, std::vector<TermId>> m_supers;
    IdMap<TermId, std::vector<ToldHierarchy::Exclusion>> m_exclusions;
    std::uint64_t m_all = 0;
    std::uint64_t m_bySubclass = 0;
    std::uint64_t m_byExclusion = 0;
};

} // namespace ontogauge::authoring
