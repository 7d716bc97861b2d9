#include "engine/reasoner/builtin/abox/for_all_rules.h"

namespace ontogauge::reasoner {

void ForAllRules::applyRange(Role role, const PairSet& pairs, const RuleBase::Consequence& range)
{
    const bool isData = m_abox.rules.expressions[range.atom].isData();
    const Propagation propagation{noExpr, range.atom, range.provenance};
    // The state of the last value that was given the range. Another value in that state has the range too.
    IndividualTypes::StateId done = noTerm;
    pairs.reversed(role.isInverse()).forEach([&](Pair pair) {
        if (m_abox.types.stateOf(pair.to) == done || !m_abox.relations.store().isLive(pair))
            return;
        m_abox.job.poll();
        addFiller(role, pair, propagation);
        if (!isData && !m_abox.terms.isLiteral(pair.to))
            done = m_abox.types.stateOf(pair.to);
    });
}

void ForAllRules::applyToPairs(Role role, const PairSet& pairs)
{
    ContextId context = noContext;
    const Propagations* propagations = nullptr;
    pairs.reversed(role.isInverse()).forEach([&](Pair pair) {
        m_abox.job.poll();
        if (const ContextId own = m_abox.types.contextIdOf(pair.from); std::exchange(context, own) != own)
            propagations = &propagationsOf(context, role);
        if (!propagations->each.empty() && m_abox.relations.store().isLive(pair))
            propagate(role, pair, *propagations);
    });
}

void ForAllRules::applyToIndividuals(Role role, std::span<const std::span<const TermId>> groups)
{
    const EdgeStore& store = m_abox.relations.store();
    std::size_t count = 0;
    for (const std::span<const TermId> nodes : groups)
        count += nodes.size();
    // For many individuals, one pass over all pairs is quicker than a search for each.
    constexpr std::size_t pairsPerSearch = 32;
    if (count * pairsPerSearch >= store.size(role.property())) {
        for (const PairSet& run : store.runs(role.property()))
            applyToPairs(role, run);
        return;
    }
    for (const std::span<const TermId> nodes : groups)
        for (const TermId node : nodes)
            for (const TermId value : store.values(role, node))
                propagate(role, {node, value}, propagationsOf(m_abox.types.contextIdOf(node), role));
}

void ForAllRules::clearCache()
{
    m_stateAfter.clear();
    m_propagations.clear();
}

/// The reference lasts until the next call.
const ForAllRules::Propagations& ForAllRules::propagationsOf(ContextId context, Role role)
{
    if (const auto found = m_propagations.find(pack(context, role.key())); found != m_propagations.end())
        return found->second;
    Propagations propagations;
    std::vector<Atom> fillers;
    for (const Atom holder : m_abox.contexts[context].forAlls) {
        for (const RuleBase::ForAll& rule : m_abox.rules.atoms[holder].forAlls) {
            if (rule.role != role)
                continue;
            propagations.each.push_back({holder, rule.filler, rule.provenance});
            fillers.push_back(rule.filler);
        }
    }
    sortIds(fillers);
    propagations.fillerSet = m_fillerSets.try_emplace(fillers, size32(m_fillerSets)).first->second;
    return m_propagations[pack(context, role.key())] = std::move(propagations);
}

void ForAllRules::propagate(Role role, Pair pair, const Propagations& propagations)
{
    if (m_abox.terms.isLiteral(pair.from))
        return;
    IndividualTypes& types = m_abox.types;
    const bool cached = m_abox.trace == nullptr && !m_abox.terms.isLiteral(pair.to);
    const std::uint64_t key = pack(types.stateOf(pair.to), propagations.fillerSet);
    if (const auto found = cached ? m_stateAfter.find(key) : m_stateAfter.end(); found != m_stateAfter.end()) {
        if (found->second != types.stateOf(pair.to))
            types.setState(pair.to, found->second);
        return;
    }
    for (const Propagation& propagation : propagations.each)
        addFiller(role, pair, propagation);
    if (cached)
        m_stateAfter[key] = types.stateOf(pair.to);
}

/// Gives the value of a pair the filler as a type. A literal is tested against it instead (dt-not-type).
void ForAllRules::addFiller(Role role, Pair pair, const Propagation& propagation)
{
    const auto derivation = [&] {
        Derivation made{.provenance = {propagation.provenance}, .premises = {Assertion::edge(role, pair)}};
        if (propagation.holder != noExpr)
            made.premises.push_back(Assertion::type(pair.from, propagation.holder));
        return made;
    };
    const TermTable& terms = m_abox.terms;
    const Expr& filler = m_abox.rules.expressions[propagation.filler];
    if (!terms.isLiteral(pair.to)) {
        if (!filler.isData())
            m_abox.types.add(pair.to, propagation.filler, derivation);
        return;
    }
    const bool plainlyIn = filler.term == RDFS::Literal || (filler.term == XSD::string && filler.terms.empty() &&
                                                            terms.datatype(pair.to) == XSD::string);
    if (!filler.isData() || plainlyIn || isPlainlyIn(terms, pair.to, filler))
        return;
    const std::optional<xsd::Value> value = valueOf(terms, pair.to);
    if (!value || filler.values->surelyLacks(*value))
        m_abox.rangeViolations.add(role, pair, propagation.filler, derivation());
}

} // namespace ontogauge::reasoner
