#include "engine/reasoner/builtin/tbox/class_hierarchy.h"

namespace ontogauge::reasoner {

void ClassHierarchy::add(TermId named, std::vector<TermId> supers, bool satisfiable)
{
    sortIds(supers);
    supers.shrink_to_fit();
    m_supers[named] = std::move(supers);
    if (!satisfiable)
        m_unsatisfiable.insert(named);
}

std::vector<TermId> ClassHierarchy::equivalents(TermId named) const
{
    std::vector<TermId> found;
    std::ranges::copy_if(supers(named), std::back_inserter(found), [&](TermId super) { return isSub(super, named); });
    return found;
}

std::vector<TermId> ClassHierarchy::parents(TermId named) const
{
    // A class has more superclasses than any of its strict superclasses has, so this puts the nearest first.
    std::vector<TermId> candidates(supers(named).begin(), supers(named).end());
    std::ranges::stable_sort(candidates, std::greater(), [this](TermId super) { return supers(super).size(); });
    std::vector<TermId> found;
    for (const TermId candidate : candidates) {
        const auto isBetween = [&](TermId parent) { return isSub(parent, candidate) && !isSub(candidate, parent); };
        if (std::ranges::none_of(found, isBetween) && !isSub(candidate, named))
            found.push_back(candidate);
    }
    return found;
}

} // namespace ontogauge::reasoner
