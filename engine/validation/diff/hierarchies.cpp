#include "engine/validation/diff/hierarchies.h"

namespace ontogauge::validation {

Hierarchies::Hierarchies(const Side& side) : m_closure(side.review.closure()), m_types(m_closure.typeSets.size())
{
    for (const TermId property : side.entities.all(Use::Property)) {
        std::vector<TermId> supers;
        for (const Role super : m_closure.rules->roles.supers(Role(property)))
            if (const TermId term = super.property();
                !super.isInverse() && term != property && term < side.terms.size() && side.is(term, Use::Property))
                supers.push_back(term);
        m_properties.add(property, std::move(supers), true);
    }
    const ExprPool& pool = m_closure.rules->expressions;
    for (std::size_t set = 0; set < m_types.size(); ++set) {
        for (const ExprId type : m_closure.typeSets[set])
            if (pool[type].kind == ExprKind::Class && side.is(pool[type].term, Use::Class))
                m_types[set].push_back(pool[type].term);
        std::ranges::sort(m_types[set]);
    }
}

std::span<const TermId> Hierarchies::above(Kind kind, TermId subject) const
{
    if (subject == noTerm)
        return {};
    if (kind != Kind::Type)
        return (kind == Kind::Subclass ? m_closure.hierarchy : m_properties).supers(subject);
    const TermId node = m_closure.representative[subject];
    return m_closure.isIndividual(node) ? m_types[m_closure.typeSetOf[node]] : std::span<const TermId>();
}

std::vector<TermId> Hierarchies::nearest(Kind kind, TermId subject, const std::function<bool(TermId)>& counts) const
{
    std::vector<std::pair<std::size_t, TermId>> candidates;
    for (const TermId term : above(kind, subject))
        if (counts(term) && (kind == Kind::Type || !holds(kind, term, subject)))
            candidates.emplace_back(above(ofObjects(kind), term).size(), term);
    // A term has more above it than any term that is strictly above it has, so this puts the nearest first.
    std::ranges::sort(candidates, std::greater());
    std::vector<TermId> found;
    for (const auto& candidate : candidates)
        if (std::ranges::none_of(found, [&](TermId lower) { return isStrictlyBelow(kind, lower, candidate.second); }))
            found.push_back(candidate.second);
    return found;
}

} // namespace ontogauge::validation
