#include "engine/authoring/hierarchy/exclusion_sets.h"

#include "engine/authoring/hierarchy/exclusion_trials.h"
#include "engine/authoring/hierarchy/sibling_overlaps.h"

namespace ontogauge::authoring {
namespace {

/// The children of one parent that a set may have.
struct SiblingCandidates {
    TermId parent;
    std::vector<TermId> all; ///< Sorted by name.
    IdSet<TermId> loose;     ///< Those that break the pattern.
};

/// Lone subclasses and roles are meant to overlap, and a partition leaves no room for a class that excludes its parts.
SiblingCandidates candidatesUnder(const Diagram& diagram, TermId parent)
{
    using Kind = SiblingFrame::Kind;
    SiblingCandidates found{parent};
    IdSet<TermId> parts;
    for (const SiblingFrame& frame : diagram.framesOf(parent)) {
        if (frame.kind == Kind::Partition)
            parts.insert(frame.members.begin(), frame.members.end());
        if (frame.kind == Kind::Loose || frame.kind == Kind::Exclusive)
            append(found.all, frame.members);
        if (frame.kind == Kind::Loose)
            found.loose.insert(frame.members.begin(), frame.members.end());
    }
    sortUnique(found.all);
    std::erase_if(found.all, [&](TermId named) {
        return parts.contains(named) || !diagram.review->model().own->isJudged(named) ||
               diagram.pairs->isEmpty(named) || diagram.pairs->isUnder(parent, named);
    });
    diagram.sortByName(found.all);
    return found;
}

class ExclusionProposer {
public:
    ExclusionProposer(const Diagram& diagram, const Job& job) : m_diagram(diagram), m_job(job) {}

    std::vector<ExclusionSet> propose() &&
    {
        findCandidates();
        if (m_families.empty())
            return {};
        ExclusionTrials trials(m_diagram, m_job);
        m_overlaps.emplace(m_diagram, trials.before(), m_parents, m_job);
        for (const SiblingCandidates& family : m_families)
            chooseSets(family);
        return ranked(trials.harmlessPartOf(m_sets));
    }

private:
    void findCandidates()
    {
        std::vector<TermId> parents;
        for (const auto& entry : m_diagram.frames)
            if (entry.first != Diagram::top)
                parents.push_back(entry.first);
        m_diagram.sortByName(parents);
        for (const TermId parent : parents) {
            m_job.poll();
            SiblingCandidates family = candidatesUnder(m_diagram, parent);
            if (!isWorthASet(family, family.all))
                continue;
            for (const TermId named : family.all)
                m_parents[named].push_back(parent);
            m_families.push_back(std::move(family));
        }
        for (const TermId named : m_diagram.pairs->classes()) {
            m_below[named].push_back(named);
            for (const TermId super : m_diagram.pairs->supersOf(named))
                if (m_parents.contains(super))
                    m_below[super].push_back(named);
        }
    }

    [[nodiscard]] static bool isWorthASet(const SiblingCandidates& family, std::span<const TermId> members)
    {
        return members.size() > 1 &&
               std::ranges::any_of(members, [&](TermId named) { return family.loose.contains(named); });
    }

    /// Greedy: a sibling comes early if it has many subclasses and overlaps with few. Those that a set cannot take may
    /// form another, as when a class is divided both by sex and by age.
    void chooseSets(const SiblingCandidates& family)
    {
        IdMap<TermId, double> worth;
        for (const TermId named : family.all) {
            const auto rivals = std::ranges::count_if(m_overlaps->of(named), [&](const auto& overlap) {
                return contains(m_parents.at(overlap.sibling), family.parent);
            });
            worth[named] = static_cast<double>(m_below.at(named).size()) / static_cast<double>(rivals + 1);
        }
        std::vector<TermId> open = family.all;
        std::ranges::stable_sort(open, std::greater(), [&](TermId named) { return worth.at(named); });
        while (open.size() > 1) {
            m_job.poll();
            std::vector<TermId> members;
            IdSet<TermId> barred;
            for (const TermId named : open) {
                if (barred.contains(named))
                    continue;
                members.push_back(named);
                for (const SiblingOverlaps::Overlap& overlap : m_overlaps->of(named))
                    barred.insert(overlap.sibling);
            }
            std::erase_if(open, [&](TermId named) { return !barred.contains(named); });
            if (!isWorthASet(family, members))
                continue;
            m_sets.push_back(std::move(members));
            m_familyOfSet.push_back(&family);
        }
    }

    /// The members have no common subclass, so each pair of classes under two of them is counted once.
    [[nodiscard]] std::uint64_t pairsSettledBy(std::span<const TermId> members) const
    {
        std::vector<TermId> all;
        std::uint64_t across = 0;
        for (const TermId named : members) {
            const std::vector<TermId>& below = m_below.at(named);
            across += all.size() * below.size() + m_diagram.pairs->exclusionsAmong(below, m_job);
            append(all, below);
        }
        return across - m_diagram.pairs->exclusionsAmong(all, m_job);
    }

    void explainLeftOut(const SiblingCandidates& family, std::vector<ExclusionSet>& sets) const
    {
        IdSet<TermId> placed;
        for (const ExclusionSet& set : sets)
            placed.insert(set.members.begin(), set.members.end());
        for (const TermId named : family.all) {
            if (placed.contains(named) || !family.loose.contains(named))
                continue;
            const std::span<const SiblingOverlaps::Overlap> overlaps = m_overlaps->of(named);
            const auto found =
                std::ranges::find_if(overlaps, [&](const auto& o) { return placed.contains(o.sibling); });
            sets.front().leftOut.push_back(found == overlaps.end()
                                               ? ExclusionSet::LeftOut{named}
                                               : ExclusionSet::LeftOut{named, found->sibling, found->witness});
        }
    }

    [[nodiscard]] std::vector<ExclusionSet> ranked(std::vector<std::vector<TermId>> taken) const
    {
        std::vector<ExclusionSet> all;
        IdMap<TermId, std::uint64_t> totals;
        std::size_t next = 0;
        for (const SiblingCandidates& family : m_families) {
            std::vector<ExclusionSet> sets;
            for (; next < taken.size() && m_familyOfSet[next] == &family; ++next) {
                if (!isWorthASet(family, taken[next]))
                    continue;
                m_diagram.sortByName(taken[next]);
                sets.push_back({family.parent, taken[next], pairsSettledBy(taken[next])});
                totals[family.parent] += sets.back().pairs;
            }
            if (sets.empty())
                continue;
            std::ranges::stable_sort(sets, std::greater(), &ExclusionSet::pairs);
            explainLeftOut(family, sets);
            append(all, sets);
        }
        std::ranges::stable_sort(all, std::greater(), [&](const ExclusionSet& set) { return totals.at(set.parent); });
        return all;
    }

    const Diagram& m_diagram;
    const Job& m_job;
    std::vector<SiblingCandidates> m_families;
    IdMap<TermId, std::vector<TermId>> m_parents; ///< Of each candidate.
    IdMap<TermId, std::vector<TermId>> m_below;   ///< For each candidate: itself and its subclasses.
    std::optional<SiblingOverlaps> m_overlaps;
    std::vector<std::vector<TermId>> m_sets;
    std::vector<const SiblingCandidates*> m_familyOfSet; ///< Beside `m_sets`.
};

} // namespace

std::vector<ExclusionSet> proposeExclusions(const Diagram& diagram, const Job& job)
{
    return ExclusionProposer(diagram, job).propose();
}

} // namespace ontogauge::authoring
