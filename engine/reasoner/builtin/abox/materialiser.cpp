#include "engine/reasoner/builtin/abox/materialiser.h"

#include "engine/reasoner/builtin/abox/assertion_loader.h"
#include "engine/reasoner/builtin/abox/condition_rules.h"
#include "engine/reasoner/builtin/abox/keys_and_swrl.h"
#include "engine/reasoner/builtin/abox/nominal_rules.h"
#include "engine/reasoner/builtin/incremental/restore.h"

namespace ontogauge::reasoner {

Materialiser::Materialiser(const RuleBase& rules, Trace* trace, const Job& job)
    : m_abox(rules, trace, job),
      m_forAllRules(m_abox),
      m_maxCardinalityRules(m_abox),
      m_newTypeRules(m_abox, m_forAllRules, m_maxCardinalityRules),
      m_nominalChainRules(m_abox),
      m_countingRules(m_abox)
{
}

void Materialiser::assumeInstance(Atom atom)
{
    for (const Atom type : {atom, ExprPool::thing})
        m_abox.types.add(ABox::assumedIndividual, type, [] { return Derivation(); });
}

void Materialiser::resumeFrom(const IncrementalStart& start)
{
    m_incremental = &start;
    restoreABox(start, m_abox, m_forAllRules, m_newTypeRules);
    propagate();
}

void Materialiser::run(const GivenFacts& supposed)
{
    loadAssertions();
    loadGivenFacts(m_abox, supposed);
    // The rules after `propagate` scan the whole ABox, so they wait until the others have nothing left to do.
    for (bool again = true; again;) {
        propagate();
        m_maxCardinalityRules.scheduleQualified();
        m_maxCardinalityRules.apply();
        again = applyNominalRules();
        again = applyKeysAndSwrlRules(m_abox) || again;
        if (!again && !hasPendingWork())
            m_countingRules.apply();
        again = again || hasPendingWork();
    }
}

void Materialiser::loadAssertions()
{
    loadIndividualAssertions(m_abox, m_incremental);
    applyMerges();
    const auto anyProperty = [](TermId) { return true; };
    loadPropertyAssertions(m_abox, m_abox.relations.store(), anyProperty, m_incremental);
    loadRuleFacts(m_abox);

    // What the DL reasoner found has no proof. It comes last, so that a proof rests on it only where it must.
    const GivenFacts& given = m_abox.rules.given;
    if (!given.types.empty() || !given.equalities.empty() || !given.relations.empty())
        propagate();
    loadGivenFacts(m_abox, given);
}

bool Materialiser::hasPendingWork() const
{
    return m_abox.relations.hasDerived() || m_abox.types.hasPending() || m_abox.equality.hasPending();
}

/// Runs the rules that look only at what has changed, until nothing does.
void Materialiser::propagate()
{
    do {
        m_abox.relations.beginRound();
        closeRelations();
        applyMerges();
        closeRelations();
        m_abox.types.assignContexts();
        m_newTypeRules.apply();
        m_maxCardinalityRules.apply();
    } while (hasPendingWork());
}

void Materialiser::closeRelations()
{
    m_abox.relations.store().close([this](const EdgeStore::Delta& delta) { applyRulesToDelta(delta); });
}

/// Fires the rules that have a property assertion among their premises, for a batch of new ones.
void Materialiser::applyRulesToDelta(const EdgeStore::Delta& delta)
{
    const Role forward(delta.property);
    for (const Role role : {forward, forward.inverse()}) {
        for (const RuleBase::Consequence& range : listAt(m_abox.rules.ranges, role.key()))
            m_forAllRules.applyRange(role, delta.pairs, range);
        // The other two also need a type of the subject. `NewTypeRules` fires them when it gets one.
        if (m_abox.types.isNothingTyped())
            continue;
        if (m_abox.rules.forAllRoles.contains(role.key()))
            m_forAllRules.applyToPairs(role, delta.pairs);
        m_maxCardinalityRules.scheduleSubjects(role, delta.pairs);
    }
    applyDataConditions(m_abox, forward, delta.pairs);
    applyHasSelfCondition(m_abox, delta.property, delta.pairs);
}

/// eq-rep-s, eq-rep-o: what holds for a merged name holds for its representative. Pairs that wait for
/// `EdgeStore::close` would not be rewritten, so there must be none.
void Materialiser::applyMerges()
{
    const std::vector<Equality::Merge> merges = m_abox.equality.applyPending();
    for (const Equality::Merge merge : merges) {
        m_abox.job.poll();
        m_abox.types.carryOver(merge);
        m_abox.inequality.carryOver(merge);
        m_maxCardinalityRules.schedule(merge.kept);
    }
    for (const Equality::Merge merge : merges) {
        m_abox.job.poll();
        m_abox.relations.store().rename(merge.merged, [this](TermId term) { return m_abox.representative(term); });
    }
}

/// Returns whether a nominal got a new type.
bool Materialiser::applyNominalRules()
{
    if (m_abox.rules.nominals.empty())
        return false;
    addTypesFromNominalSuccessors(m_abox);
    m_nominalChainRules.apply();
    if (!addTypesToNominalContexts(m_abox))
        return false;
    m_abox.types.clearCache();
    m_forAllRules.clearCache();
    m_newTypeRules.clearCache();
    m_newTypeRules.apply();
    return true;
}

} // namespace ontogauge::reasoner
