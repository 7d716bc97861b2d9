// The rules of Materialiser that work along relations: domains, ranges, `only`, `some` as a condition, and limits.

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/materialiser.h"

namespace ontogauge::reasoner {

void Materialiser::onDelta(const EdgeStore::Delta& delta)
{
    const Role forward(delta.property);
    for (const Role role : {forward, forward.inverse()}) {
        for (const RuleBase::Consequence& range : listAt(m_rules.ranges, role.key()))
            applyRange(role, delta.pairs, range);
        // What has no context yet is seen to when it gets one.
        if (m_roots.size() == 1 && m_contexts[0].atoms.size() == 1)
            continue;
        if (m_rules.forAllRoles.contains(role.key()))
            pushAlong(role, delta.pairs);
        if (!m_limitedRoles.contains(role.key()))
            continue;
        delta.pairs.reversed(role.isInverse()).forEach([&](Pair pair) {
            if (!m_contexts[m_contextOf[pair.from]].atMosts.empty())
                m_limitChecks.push_back(pair.from);
        });
    }
    applyDataTests(forward, delta.pairs);
    applySelfTest(delta.property, delta.pairs);
}

void Materialiser::applyRange(Role role, const PairSet& pairs, const RuleBase::Consequence& range)
{
    const bool isData = m_rules.expressions[range.atom].isData();
    const Push push{noExpr, range.atom, range.provenance};
    // A value in this state has nothing to learn.
    std::uint32_t done = noTerm;
    pairs.reversed(role.isInverse()).forEach([&](Pair pair) {
        if (m_stateOf[pair.to] == done || !m_edges.isLive(pair))
            return;
        m_job.poll();
        give(role, pair, push);
        if (!isData && !m_terms.isLiteral(pair.to))
            done = m_stateOf[pair.to];
    });
}

void Materialiser::applyDataTests(Role role, const PairSet& pairs)
{
    const std::span<const RuleBase::MinCondition> tests = listAt(m_rules.dataConditions, role.key());
    if (tests.empty() && m_rules.hasValueConditions.empty())
        return;
    pairs.forEach([&](Pair pair) {
        if (!m_terms.isLiteral(pair.to) || !m_edges.isLive(pair))
            return;
        m_job.poll();
        const auto cause = [&] { return Derivation{.premises = {Assertion::edge(role, pair)}}; };
        for (const Atom result : listAt(m_rules.hasValueConditions, pack(role.key(), pair.to)))
            seed(pair.from, result, cause);
        std::optional<xsd::Value> value;
        for (const RuleBase::MinCondition& test : tests) {
            const Expr& range = m_rules.expressions[test.filler];
            const bool plainly = isPlainlyIn(m_terms, pair.to, range);
            if (!plainly && !value)
                value = valueOf(m_terms, pair.to);
            if (plainly || (value && range.values->surelyContains(*value)))
                seed(pair.from, test.result, cause);
        }
    });
}

void Materialiser::applySelfTest(TermId property, const PairSet& pairs)
{
    const auto test = m_rules.hasSelfConditions.find(property);
    if (test == m_rules.hasSelfConditions.end())
        return;
    pairs.forEach([&](Pair pair) {
        if (pair.from == pair.to && m_edges.isLive(pair))
            seed(pair.from, test->second, [&] { return Derivation{.premises = {Assertion::edge(property, pair)}}; });
    });
}

/// The reference lasts until the next call.
const Materialiser::Pushes& Materialiser::pushesOf(ContextId context, Role role)
{
    if (const auto found = m_pushes.find(pack(context, role.key())); found != m_pushes.end())
        return found->second;
    Pushes pushes;
    std::vector<Atom> fillers;
    for (const Atom holder : m_contexts[context].forAlls) {
        for (const RuleBase::ForAll& rule : m_rules.atoms[holder].forAlls) {
            if (rule.role != role)
                continue;
            pushes.each.push_back({holder, rule.filler, rule.provenance});
            fillers.push_back(rule.filler);
        }
    }
    sortIds(fillers);
    pushes.bundle = m_bundles.try_emplace(fillers, size32(m_bundles)).first->second;
    return m_pushes[pack(context, role.key())] = std::move(pushes);
}

/// `pairs` are those of the role's property.
void Materialiser::pushAlong(Role role, const PairSet& pairs)
{
    ContextId context = noContext;
    const Pushes* pushes = nullptr;
    pairs.reversed(role.isInverse()).forEach([&](Pair pair) {
        m_job.poll();
        if (std::exchange(context, m_contextOf[pair.from]) != m_contextOf[pair.from])
            pushes = &pushesOf(context, role);
        if (!pushes->each.empty() && m_edges.isLive(pair))
            pushAlong(role, pair, *pushes);
    });
}

/// x is a "role only B", and has y as a value  ⟹  y is a B
void Materialiser::pushAlong(Role role, Pair pair, const Pushes& pushes)
{
    if (m_terms.isLiteral(pair.from))
        return;
    const bool leaps = m_trace == nullptr && !m_terms.isLiteral(pair.to);
    const std::uint64_t leap = pack(m_stateOf[pair.to], pushes.bundle);
    if (const auto found = leaps ? m_leaps.find(leap) : m_leaps.end(); found != m_leaps.end()) {
        if (found->second != m_stateOf[pair.to])
            enter(pair.to, found->second);
        return;
    }
    for (const Push& push : pushes.each)
        give(role, pair, push);
    if (leaps)
        m_leaps[leap] = m_stateOf[pair.to];
}

/// Makes the value of a pair a `filler`. A literal cannot be made anything, so it is tested.
void Materialiser::give(Role role, Pair pair, const Push& push)
{
    const auto cause = [&] {
        Derivation made{.provenance = {push.provenance}, .premises = {Assertion::edge(role, pair)}};
        if (push.holder != noExpr)
            made.premises.push_back(Assertion::type(pair.from, push.holder));
        return made;
    };
    const Expr& filler = m_rules.expressions[push.filler];
    if (!m_terms.isLiteral(pair.to)) {
        if (!filler.isData())
            seed(pair.to, push.filler, cause);
        return;
    }
    const bool plainlyIn = filler.term == RDFS::Literal || (filler.term == XSD::string && filler.terms.empty() &&
                                                            m_terms.datatype(pair.to) == XSD::string);
    if (!filler.isData() || plainlyIn || isPlainlyIn(m_terms, pair.to, filler))
        return;
    const std::optional<xsd::Value> value = valueOf(m_terms, pair.to);
    if (!value || filler.values->surelyLacks(*value))
        m_outOfRange.try_emplace(
            {pair.from, role.key(), pair.to, push.filler},
            Clash{Clash::Kind::OutOfRange, {pair.from}, false, {push.filler}, {role}, {pair.to}, cause()});
}

std::vector<TermId> Materialiser::counted(TermId node, const RuleBase::Count& limit) const
{
    std::vector<TermId> found = m_edges.values(limit.role, node);
    if (limit.filler != ExprPool::anything)
        std::erase_if(found, [&](TermId value) { return !isA(value, limit.filler); });
    return found;
}

Derivation Materialiser::causeOfLimit(TermId node, Atom limit, std::span<const TermId> values) const
{
    const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
    Derivation cause{.premises = {Assertion::type(node, limit)}};
    for (const TermId value : values) {
        cause.premises.push_back(Assertion::edge(rule.role, {node, value}));
        if (!m_terms.isLiteral(value))
            cause.premises.push_back(Assertion::type(value, rule.filler));
    }
    return cause;
}

void Materialiser::applyLimits()
{
    sortIds(m_limitChecks);
    CardinalityPrefilter prefilter(m_edges, m_limitChecks.size(), m_parents.size());
    for (const TermId node : std::exchange(m_limitChecks, {})) {
        m_job.poll();
        for (const Atom limit : m_contexts[m_contextOf[node]].atMosts)
            if (m_parents[node] == node && m_rules.atoms[limit].atMost.count == 1)
                applyLimit(node, limit, prefilter);
    }
}

/// x has at most one value of a kind  ⟹  all such values, implied ones too, are the same.
void Materialiser::applyLimit(TermId node, Atom limit, CardinalityPrefilter& prefilter)
{
    const std::span<const LinkId> links = m_contexts[m_contextOf[node]].links;
    const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
    const auto isCounted = [&](LinkId id) {
        const Link& link = m_contexts.link(id);
        return link.roles->has(rule.role) && m_contexts.leadsTo(link, rule.filler);
    };
    if (!prefilter.mayHaveSeveral(rule.role, node) && std::ranges::none_of(links, isCounted))
        return;
    const std::vector<TermId> values = counted(node, rule);
    TermId first = noTerm;
    for (const TermId value : values) {
        if (m_terms.isLiteral(value))
            continue;
        if (first == noTerm)
            first = value;
        merge(first, value, [&] { return causeOfLimit(node, limit, std::array{first, value}); });
    }
    for (const LinkId id : links)
        if (!values.empty() && isCounted(id))
            for (const TermId value : values)
                if (m_contexts.link(id).values.has_value() == m_terms.isLiteral(value))
                    identify(node, limit, id, value);
}

/// The implied value of a link is this known one.
void Materialiser::identify(TermId node, Atom limit, LinkId linkId, TermId value)
{
    const Link& link = m_contexts.link(linkId);
    const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
    const auto cause = [&](Role role, Atom atom) {
        Derivation made = causeOfLimit(node, limit, std::array{value});
        made.successorPaths = {{node, {linkId}, {rule.role}, rule.filler}, {node, {linkId}, {role}, atom}};
        return made;
    };
    for (const Role role : link.roles->roles)
        deriveEdge(role, {node, value}, [&] { return cause(role, rule.filler); });
    const std::optional<xsd::Value> literal = link.values ? valueOf(m_terms, value) : std::nullopt;
    for (const Atom atom : link.core) {
        const Expr& type = m_rules.expressions[atom];
        if (!link.values)
            seed(value, atom, [&] { return cause(rule.role, atom); });
        else if (literal && type.isData() && type.values->surelyLacks(*literal))
            m_outOfRange.try_emplace(
                {node, rule.role.key(), value, atom},
                Clash{Clash::Kind::OutOfRange, {node}, false, {atom}, {rule.role}, {value}, cause(rule.role, atom)});
    }
}

} // namespace ontogauge::reasoner
