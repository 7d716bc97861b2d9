#include "engine/reasoner/builtin/abox/max_cardinality_rules.h"

namespace ontogauge::reasoner {

std::vector<TermId> countedValues(const ABox& abox, TermId node, const RuleBase::Count& maximum)
{
    std::vector<TermId> found = abox.values(maximum.role, node);
    if (maximum.filler != ExprPool::anything)
        std::erase_if(found, [&](TermId value) { return !abox.isA(value, maximum.filler); });
    return found;
}

Derivation countingPremises(const ABox& abox, TermId node, Atom limit, std::span<const TermId> values)
{
    const RuleBase::Count& rule = abox.rules.atoms[limit].atMost;
    Derivation derivation{.premises = {Assertion::type(node, limit)}};
    for (const TermId value : values) {
        derivation.premises.push_back(Assertion::edge(rule.role, {node, value}));
        if (!abox.terms.isLiteral(value))
            derivation.premises.push_back(Assertion::type(value, rule.filler));
    }
    return derivation;
}

MaxCardinalityRules::MaxCardinalityRules(ABox& abox) : m_abox(abox)
{
    for (const RuleBase::AtomRules& atom : abox.rules.atoms) {
        if (atom.atMost.count != 1)
            continue;
        m_roles.insert(atom.atMost.role.key());
        m_hasQualified = m_hasQualified || atom.atMost.filler != ExprPool::anything;
    }
}

void MaxCardinalityRules::scheduleSubjects(Role role, const PairSet& pairs)
{
    if (!m_roles.contains(role.key()))
        return;
    pairs.reversed(role.isInverse()).forEach([&](Pair pair) {
        if (!m_abox.types.contextOf(pair.from).atMosts.empty())
            schedule(pair.from);
    });
}

void MaxCardinalityRules::scheduleQualified()
{
    for (TermId node = 0; m_hasQualified && node < m_abox.terms.size(); ++node)
        if (!m_abox.types.contextOf(node).atMosts.empty())
            schedule(node);
}

void MaxCardinalityRules::apply()
{
    sortIds(m_scheduled);
    CardinalityPrefilter prefilter(m_abox.relations.store(), m_scheduled.size(), m_abox.terms.size());
    for (const TermId node : std::exchange(m_scheduled, {})) {
        m_abox.job.poll();
        for (const Atom limit : m_abox.types.contextOf(node).atMosts)
            if (m_abox.equality.isRepresentative(node) && m_abox.rules.atoms[limit].atMost.count == 1)
                applyMaximum(node, limit, prefilter);
    }
}

void MaxCardinalityRules::applyMaximum(TermId node, Atom limit, CardinalityPrefilter& prefilter)
{
    const Contexts& contexts = m_abox.contexts;
    const std::span<const LinkId> links = m_abox.types.contextOf(node).links;
    const RuleBase::Count& rule = m_abox.rules.atoms[limit].atMost;
    const auto isCounted = [&](LinkId id) {
        const Link& link = contexts.link(id);
        return link.roles->has(rule.role) && contexts.leadsTo(link, rule.filler);
    };
    if (!prefilter.mayHaveSeveral(rule.role, node) && std::ranges::none_of(links, isCounted))
        return;
    const std::vector<TermId> values = countedValues(m_abox, node, rule);
    TermId first = noTerm;
    for (const TermId value : values) {
        if (m_abox.terms.isLiteral(value))
            continue;
        if (first == noTerm)
            first = value;
        m_abox.equality.add(first, value, [&] {
            return countingPremises(m_abox, node, limit, std::array{first, value});
        });
    }
    for (const LinkId id : links)
        if (!values.empty() && isCounted(id))
            for (const TermId value : values)
                if (contexts.link(id).values.has_value() == m_abox.terms.isLiteral(value))
                    identifySuccessor(node, limit, id, value);
}

/// The maximum counts both an anonymous successor and a known value, so they are one. The value gets the successor's
/// roles and core: x type (p max 1), x type (q some B), q ⊑ p, x p y  ⟹  x q y, y type B
void MaxCardinalityRules::identifySuccessor(TermId node, Atom limit, LinkId linkId, TermId value)
{
    const Link& link = m_abox.contexts.link(linkId);
    const RuleBase::Count& rule = m_abox.rules.atoms[limit].atMost;
    const auto derivation = [&](Role role, Atom atom) {
        Derivation made = countingPremises(m_abox, node, limit, std::array{value});
        made.successorPaths = {{node, {linkId}, {rule.role}, rule.filler}, {node, {linkId}, {role}, atom}};
        return made;
    };
    for (const Role role : link.roles->roles)
        m_abox.relations.derive(role, {node, value}, [&] { return derivation(role, rule.filler); });
    const std::optional<xsd::Value> literal = link.values ? valueOf(m_abox.terms, value) : std::nullopt;
    for (const Atom atom : link.core) {
        const Expr& type = m_abox.rules.expressions[atom];
        if (!link.values)
            m_abox.types.add(value, atom, [&] { return derivation(rule.role, atom); });
        else if (literal && type.isData() && type.values->surelyLacks(*literal))
            m_abox.rangeViolations.add(rule.role, {node, value}, atom, derivation(rule.role, atom));
    }
}

} // namespace ontogauge::reasoner
