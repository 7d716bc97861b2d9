// The contradictions among individuals, which Materialiser looks for once all is derived.

#include "engine/reasoner/builtin/abox/materialiser.h"

namespace ontogauge::reasoner {

std::vector<Clash> Materialiser::clashes() const
{
    std::vector<Clash> found;
    findAssertionClashes(found);
    findRoleClashes(found);
    IdSet<TermId> saidToDiffer;
    for (const Clash& clash : found)
        if (clash.kind == Clash::Kind::Different)
            saidToDiffer.insert(representative(clash.objects.front()));
    CardinalityPrefilter prefilter(m_edges, m_parents.size(), m_parents.size());
    for (TermId node = 0; node < m_parents.size(); ++node) {
        if (m_parents[node] != node || m_contextOf[node] == 0)
            continue;
        m_job.poll();
        findCountClashes(node, prefilter, found);
        if (!m_contexts[m_contextOf[node]].isContradictory())
            continue;
        for (Clash& clash : clashesIn(m_contexts, m_contextOf[node], node, false)) {
            const auto isNominal = [this](Atom atom) { return m_rules.atoms[atom].nominal != noTerm; };
            if (!saidToDiffer.contains(node) || !std::ranges::all_of(clash.classes, isNominal))
                found.push_back(std::move(clash));
        }
    }
    std::set<std::array<std::uint32_t, 4>> seen;
    for (const auto& [key, clash] : m_outOfRange)
        if (seen.insert({representative(key[0]), key[1], key[2], key[3]}).second)
            found.push_back(clash);
    return found;
}

void Materialiser::findAssertionClashes(std::vector<Clash>& found) const
{
    for (const auto& [members, provenance] : m_differenceGroups) {
        IdMap<TermId, TermId> firstNamed;
        for (const TermId member : members) {
            const auto [entry, added] = firstNamed.try_emplace(representative(member), member);
            if (added)
                continue;
            Clash clash{.kind = Clash::Kind::Different, .objects = {entry->second, member}, .derivation = provenance};
            clash.derivation.premises.push_back(Assertion::same(entry->second, member));
            found.push_back(std::move(clash));
        }
    }
    for (const AxiomId id : m_rules.assertions) {
        const Axiom& axiom = m_ontology.axioms[id];
        if (axiom.kind != AxiomKind::NegativeAssertion)
            continue;
        const Pair pair{representative(axiom.terms[0]), representative(axiom.terms[1])};
        if (m_edges.contains(axiom.roles[0], pair))
            found.push_back({.kind = Clash::Kind::Denied,
                             .objects = {axiom.terms[0]},
                             .roles = axiom.roles,
                             .values = {axiom.terms[1]},
                             .derivation = {.provenance = {id},
                                            .premises = {Assertion::edge(axiom.roles[0], pair),
                                                         Assertion::same(axiom.terms[0], pair.from),
                                                         Assertion::same(axiom.terms[1], pair.to)}}});
    }
}

void Materialiser::findRoleClashes(std::vector<Clash>& found) const
{
    // Which name of a merged individual represents it here depends on the order of the statements.
    IdMap<TermId, TermId> leastNames;
    for (const auto& merged : m_sizes)
        if (TermId& least = leastNames.try_emplace(representative(merged.first), merged.first).first.value();
            m_terms.less(merged.first, least))
            least = merged.first;
    const auto nameOf = [&](TermId node) { return leastNames.contains(node) ? leastNames.at(node) : node; };
    for (const auto& [key, others] : m_rules.disjointRoles) {
        const Role role = Role::fromKey(key);
        if (role.isInverse())
            continue;
        for (const RuleBase::DisjointRoles& rule : others) {
            m_job.poll();
            const bool asymmetry = rule.other == role.inverse();
            for (const Pair pair : pairs(role)) {
                if (!m_edges.contains(rule.other, pair) ||
                    (asymmetry && m_terms.less(nameOf(pair.to), nameOf(pair.from))))
                    continue;
                found.push_back(
                    {.kind = Clash::Kind::DisjointRoles,
                     .objects = {pair.from},
                     .roles = {role, rule.other},
                     .values = {pair.to},
                     .derivation = {.provenance = {rule.axiom},
                                    .premises = {Assertion::edge(role, pair), Assertion::edge(rule.other, pair)}}});
            }
        }
    }
}

void Materialiser::findCountClashes(TermId node, CardinalityPrefilter& prefilter, std::vector<Clash>& found) const
{
    for (const Atom limit : m_contexts[m_contextOf[node]].atMosts) {
        const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
        if (!prefilter.mayHaveSeveral(rule.role, node))
            continue;
        std::vector<TermId> values = counted(node, rule);
        if (values.size() <= rule.count)
            continue;
        // Any set of values that all differ will do, so they are gathered greedily.
        std::ranges::sort(values, [this](TermId a, TermId b) { return m_terms.less(a, b); });
        std::vector<TermId> distinct;
        for (const TermId value : values)
            if (distinct.size() <= rule.count && (m_terms.isLiteral(value) || m_differences.contains(value)) &&
                std::ranges::all_of(distinct, [&](TermId other) { return differ(value, other); }))
                distinct.push_back(value);
        if (distinct.size() <= rule.count)
            continue;
        Derivation cause = causeOfLimit(node, limit, distinct);
        for (std::size_t i = 0; i < distinct.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const Derivation different = whyDifferent(distinct[i], distinct[j]).value();
                append(cause.provenance, different.provenance);
                append(cause.premises, different.premises);
            }
        }
        found.push_back({Clash::Kind::TooMany, {node}, false, {limit}, {rule.role}, distinct, cause});
    }
}

} // namespace ontogauge::reasoner
