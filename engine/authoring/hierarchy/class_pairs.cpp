#include "engine/authoring/hierarchy/class_pairs.h"

#include <bitset>

namespace ontogauge::authoring {

ClassPairs::ClassPairs(const Review& review, const ToldHierarchy& told, const Job& job)
{
    const Ontology& ontology = *review.model().ontology;
    const ExprPool& pool = ontology.expressions;
    const ClassHierarchy& entailed = review.closure().hierarchy;
    for (const TermId named : ontology.entities.all(Use::Class)) {
        job.poll();
        std::vector<TermId> supers;
        for (const ExprId above : told.ancestors(pool.findClass(named)))
            if (pool[above].kind == ExprKind::Class && ontology.entities.is(pool[above].term, Use::Class))
                supers.push_back(pool[above].term);
        sortUnique(supers);
        std::vector<ToldHierarchy::Exclusion> exclusions = told.exclusionsOf(pool.findClass(named));
        std::vector<TermId> untold;
        if (!entailed.isUnsatisfiable(named))
            std::ranges::set_difference(entailed.supers(named), supers, std::back_inserter(untold));
        std::erase_if(untold, [&](TermId super) { return !ontology.entities.is(super, Use::Class); });
        for (const TermId super : untold)
            append(exclusions, told.exclusionsOf(pool.findClass(super)));
        append(supers, untold);
        std::erase(supers, named);
        sortUnique(supers);
        sortUnique(exclusions);
        if (entailed.isUnsatisfiable(named) || ToldHierarchy::exclude(exclusions, exclusions))
            m_empty.insert(named);
        else
            m_classes.push_back(named);
        m_supers[named] = std::move(supers);
        m_exclusions[named] = std::move(exclusions);
    }
    m_all = m_classes.empty() ? 0 : m_classes.size() * (m_classes.size() - 1) / 2;
    for (const TermId named : m_classes)
        for (const TermId super : listAt(m_supers, named))
            if (!isEmpty(super) && (named < super || !isUnder(super, named)))
                ++m_bySubclass;
    m_byExclusion = exclusionsAmong(m_classes, job);
}

/// Counts the disjoint pairs by testing each class against a bitset of 1024 others at a time. It relies on no class
/// being under two members of one disjointness set, which would make it unsatisfiable.
std::uint64_t ClassPairs::exclusionsAmong(std::span<const TermId> classes, const Job& job) const
{
    constexpr std::size_t blockSize = 1024;
    using Block = std::bitset<blockSize>;
    std::uint64_t count = 0;
    for (std::size_t first = 0; first < classes.size(); first += blockSize) {
        job.poll();
        IdMap<std::uint32_t, Block> inSet;
        IdMap<ExprId, Block> underMember;
        for (std::size_t i = first; i < std::min(first + blockSize, classes.size()); ++i) {
            for (const auto [set, member] : listAt(m_exclusions, classes[i])) {
                inSet[set].set(i - first);
                underMember[member].set(i - first);
            }
        }
        for (std::size_t i = 0; i < classes.size() && !inSet.empty(); ++i) {
            Block excluded;
            for (const auto [set, member] : listAt(m_exclusions, classes[i]))
                if (const auto others = inSet.find(set); others != inSet.end())
                    excluded |=
                        underMember.contains(member) ? others->second & ~underMember.at(member) : others->second;
            count += excluded.count();
        }
    }
    return count / 2;
}

bool ClassPairs::isUnder(TermId sub, TermId super) const
{
    return std::ranges::binary_search(listAt(m_supers, sub), super);
}

bool ClassPairs::exclude(TermId a, TermId b) const
{
    return ToldHierarchy::exclude(listAt(m_exclusions, a), listAt(m_exclusions, b));
}

std::vector<TermId> ClassPairs::notExclusiveWith(TermId named) const
{
    std::vector<TermId> found;
    if (!isEmpty(named))
        std::ranges::copy_if(m_classes, std::back_inserter(found), [&](TermId other) {
            return other != named && !isUnder(other, named) && !isUnder(named, other) && !exclude(other, named);
        });
    return found;
}

} // namespace ontogauge::authoring
