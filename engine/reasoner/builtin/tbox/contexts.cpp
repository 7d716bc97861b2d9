#include "engine/reasoner/builtin/tbox/contexts.h"

#include "engine/base/text.h"

namespace ontogauge::reasoner {

Contexts::Contexts(const RuleBase& rules, bool keepReasons, const Job& job)
    : m_rules(rules), m_keepReasons(keepReasons), m_job(job)
{
}

ContextId Contexts::withCore(const std::vector<Atom>& atoms)
{
    constexpr std::size_t mostContexts = 5'000'000;
    m_job.poll();
    std::vector<Atom> core(atoms.size() + 1, ExprPool::anything);
    std::ranges::copy(atoms, core.begin() + 1);
    sortIds(core);
    const auto [entry, added] = m_byCore.try_emplace(core, size());
    const ContextId id = entry->second;
    if (!added)
        return id;
    if (id >= mostContexts)
        throw InputError(Text::tr("The axioms imply more than %1 different kinds of things, which is past the limit of "
                                  "the built-in reasoner. Try the DL or the RDFS reasoner.")
                             .with(mostContexts));
    m_contexts.emplace_back().core = std::move(core);
    // I1: M and A ⊑ A. Every core has `anything`, which makes this I2 as well: M ⊑ ⊤.
    for (const Atom atom : m_contexts[id].core)
        derive(id, atom, {});
    expand(id);
    return id;
}

void Contexts::derive(ContextId id, Atom atom, const Reason& reason)
{
    Context& context = m_contexts[id];
    // `owl:Nothing` is an atom like any other, so it makes nothing else true. Each local reason for it is kept, as each
    // is a clash to report.
    if (atom == ExprPool::nothing && (!context.isContradictory() || reason.step == Reason::Step::Local))
        context.contradictions.push_back(reason);
    if (!context.members.insert(atom, m_rules.atoms.size()))
        return;
    context.atoms.push_back(atom);
    if (m_keepReasons)
        context.reasons.push_back(reason);
    enqueue(id);
}

void Contexts::enqueue(ContextId id)
{
    if (!std::exchange(m_contexts[id].queued, true))
        m_queue.push_back(id);
}

void Contexts::depend(ContextId dependent, ContextId on)
{
    if (m_dependencies.insert(pack(dependent, on)).second)
        m_contexts[on].dependents.push_back(dependent);
}

void Contexts::expand(ContextId id)
{
    Context& context = m_contexts[id];
    const std::uint32_t before = context.expanded;
    while (context.expanded < context.atoms.size())
        applyRules(id, context.atoms[context.expanded++]);
    if (context.expanded == before)
        return;
    if (context.core.back() >= m_rules.refutationMarker)
        m_assumedAtoms += context.expanded - before;
    for (const ContextId dependent : context.dependents)
        enqueue(dependent);
}

/// R1: M ⊑ A1, …, M ⊑ An, A1 and … and An ⊑ B  ⟹  M ⊑ B, where normalisation has made n at most 2. For the context of
/// an individual, these are the OWL 2 RL rules named below.
void Contexts::applyRules(ContextId id, Atom atom)
{
    Context& context = m_contexts[id];
    const RuleBase::AtomRules& rules = m_rules.atoms[atom];
    const auto local = [&](Atom result, Atom second, Provenance provenance) {
        if (result == ExprPool::nothing || !context.has(result))
            derive(id, result, {Reason::Step::Local, atom, second, provenance});
    };
    // n = 1: cax-sco, cax-eqc1, cax-eqc2, cls-int2, cls-uni, cls-oo.
    for (const RuleBase::Consequence& rule : rules.consequences)
        local(rule.atom, noExpr, rule.provenance);

    // n = 2: cls-int1, cls-com. The join starts from the smaller side, as one class may be in thousands of definitions.
    if (rules.conjunctions.size() <= std::size_t{context.expanded} * 4) {
        for (const RuleBase::Conjunction& rule : rules.conjunctions)
            if (context.has(rule.other))
                local(rule.result, rule.other, byDefinition);
    } else {
        for (std::uint32_t i = 0; i < context.expanded; ++i)
            for (const RuleBase::Conjunction& rule :
                 std::ranges::equal_range(rules.conjunctions, context.atoms[i], {}, &RuleBase::Conjunction::other))
                local(rule.result, rule.other, byDefinition);
    }

    // cax-dw, cax-adc: M ⊑ A, M ⊑ B, A disjointWith B  ⟹  M ⊑ Nothing
    for (const AxiomId axiom : rules.disjointnessAxioms)
        if (const auto [entry, added] = context.disjointSubsumers.try_emplace(axiom, atom);
            !added && entry->second != atom)
            local(ExprPool::nothing, entry->second, axiom);

    const auto note = [atom](bool applies, std::vector<Atom>& list) {
        if (applies)
            list.push_back(atom);
    };
    note(!rules.forAlls.empty(), context.forAlls);
    note(rules.atLeast.count != 0, context.existentials);
    note(rules.atMost.count != 0, context.atMosts);
    note(rules.self != Role(), context.selves);
    note(!rules.cases.empty(), context.unions);
    note(!rules.refutations.empty(), context.refutationGuards);
    if (rules.nominal != noTerm) {
        context.nominals.push_back(atom);
        m_contextsByNominal[atom].push_back(id);
        for (const Pair shared : listAt(m_nominalTypes, atom))
            derive(id, shared.from, {.step = Reason::Step::Nominal, .premise = atom, .individual = shared.to});
    }
}

bool Contexts::addNominalType(Atom nominal, Atom atom, TermId individual)
{
    if (!m_nominalTypePairs.insert(pack(nominal, atom)).second)
        return false;
    m_nominalTypes[nominal].push_back({atom, individual});
    for (const ContextId id : listAt(m_contextsByNominal, nominal))
        derive(id, atom, {.step = Reason::Step::Nominal, .premise = nominal, .individual = individual});
    return true;
}

void Contexts::saturate()
{
    // Cases and refutations wait until the Horn rules have nothing left to say.
    while (!m_queue.empty() || !m_caseQueue.empty()) {
        m_job.poll();
        if (m_queue.empty()) {
            const ContextId id = m_caseQueue.front();
            m_caseQueue.pop_front();
            m_contexts[id].queuedForCases = false;
            tryCases(id);
            tryRefutations(id);
            continue;
        }
        const ContextId id = m_queue.front();
        m_queue.pop_front();
        Context& context = m_contexts[id];
        context.queued = false;
        expand(id);
        if (applyLinkRules(id)) {
            enqueue(id);
            if (!context.atMosts.empty())
                for (const ContextId dependent : context.dependents)
                    enqueue(dependent);
        }
        if ((!context.unions.empty() || !context.refutationGuards.empty()) &&
            !std::exchange(context.queuedForCases, true))
            m_caseQueue.push_back(id);
    }
}

bool Contexts::leadsTo(const Link& link, Atom filler) const
{
    const Expr& wanted = m_rules.expressions[filler];
    if (filler == ExprPool::anything || contains(link.core, filler))
        return true;
    if (link.values)
        return wanted.isData() && (*link.values & wanted.values->complement()).sizeAtMost() == 0;
    return link.target != noContext && m_contexts[link.target].has(filler);
}

bool Contexts::exceeds(const Link& link, Atom limit) const
{
    const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
    return rule.count < link.count && link.roles->has(rule.role) && leadsTo(link, rule.filler);
}

bool Contexts::isAnonymous(const Link& link) const
{
    return link.target != noContext ? m_contexts[link.target].nominals.empty() : onlyLiteral(link) == noTerm;
}

std::vector<Atom> Contexts::originsOf(LinkId id) const
{
    std::vector<Atom> atoms;
    for (std::vector<LinkId> open{id}; !open.empty();) {
        const Link& link = m_links[open.back()];
        open.pop_back();
        if (link.origin == Link::Origin::Existential)
            atoms.push_back(link.cause);
        else
            open.push_back(link.first);
        if (link.origin == Link::Origin::Merged)
            open.push_back(link.second);
    }
    return atoms;
}

TermId Contexts::onlyLiteral(const Link& link) const
{
    const std::optional<xsd::Value> value = link.values ? link.values->onlyValue() : std::nullopt;
    if (!value)
        return noTerm;
    const TermTable& terms = m_rules.terms();
    const auto isIt = [&, key = value->key()](TermId term) {
        const std::optional<xsd::Value> other = terms.isLiteral(term) ? valueOf(terms, term) : std::nullopt;
        return other && other->key() == key;
    };
    for (const Atom atom : link.core)
        for (const TermId term : m_rules.expressions[atom].terms)
            if (isIt(term))
                return m_rules.leastLiterals[term];
    // A range such as "integer over 4 and under 6" does not name its one value, but a `value` condition may.
    for (const auto& condition : m_rules.hasValueConditions)
        if (isIt(static_cast<TermId>(condition.first)))
            return static_cast<TermId>(condition.first);
    return noTerm;
}

} // namespace ontogauge::reasoner
