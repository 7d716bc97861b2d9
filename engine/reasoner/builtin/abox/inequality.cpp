#include "engine/reasoner/builtin/abox/inequality.h"

namespace ontogauge::reasoner {

void Inequality::add(std::vector<TermId> members, Derivation derivation)
{
    for (const TermId member : members)
        m_memberships[m_equality.representative(member)].push_back({size32(m_groups), member});
    m_groups.push_back({std::move(members), std::move(derivation)});
}

void Inequality::carryOver(Equality::Merge merge)
{
    if (const std::span<const Membership> own = listAt(m_memberships, merge.merged); !own.empty()) {
        const std::vector<Membership> moved(own.begin(), own.end());
        append(m_memberships[merge.kept], moved);
    }
}

std::optional<Derivation> Inequality::whyDifferent(TermId a, TermId b) const
{
    if (m_terms.isLiteral(a) && m_terms.isLiteral(b)) {
        const auto isKnown = [this](TermId literal) {
            const std::optional<xsd::Value> value = valueOf(m_terms, literal);
            return value && !value->isOpaque();
        };
        return a != b && isKnown(a) && isKnown(b) ? std::optional(Derivation()) : std::nullopt;
    }
    for (const Membership& first : listAt(m_memberships, a)) {
        for (const Membership& second : listAt(m_memberships, b)) {
            if (first.group != second.group || &first == &second)
                continue;
            Derivation derivation = m_groups[first.group].derivation;
            append(derivation.premises,
                   std::array{Assertion::same(first.member, a), Assertion::same(second.member, b)});
            return derivation;
        }
    }
    return std::nullopt;
}

void Inequality::findClashes(std::vector<Clash>& found) const
{
    for (const Group& group : m_groups) {
        IdMap<TermId, TermId> firstNamed;
        for (const TermId member : group.members) {
            const auto [entry, added] = firstNamed.try_emplace(m_equality.representative(member), member);
            if (added)
                continue;
            Clash clash{
                .kind = Clash::Kind::Different, .objects = {entry->second, member}, .derivation = group.derivation};
            clash.derivation.premises.push_back(Assertion::same(entry->second, member));
            found.push_back(std::move(clash));
        }
    }
}

} // namespace ontogauge::reasoner
