#pragma once

#include "engine/reasoner/builtin/abox/counting_rules.h"
#include "engine/reasoner/builtin/abox/new_type_rules.h"
#include "engine/reasoner/builtin/abox/nominal_chain_rules.h"

namespace ontogauge::reasoner {

struct IncrementalStart;

/// Runs the ABox rules to a fixpoint. The order in which they fire decides which derivation of an assertion is the
/// first, and so which proof and which wording of a clash the user sees.
class Materialiser {
public:
    /// `trace` may be null.
    Materialiser(const RuleBase& rules, Trace* trace, const Job& job);

    /// Also supposes that `ABox::assumedIndividual` is in this class. Call before `run`.
    void assumeInstance(Atom atom);
    /// Starts from what the previous run found, which must outlive this. Call before `run`, and with no trace.
    void resumeFrom(const IncrementalStart& start);

    /// `supposed` are facts to take as true beside those of the rule base, for a trial with no trace.
    void run(const GivenFacts& supposed = {});

    [[nodiscard]] ABox& abox() { return m_abox; }
    [[nodiscard]] const ABox& abox() const { return m_abox; }
    /// Were there too many paths through anonymous successors to follow them all?
    [[nodiscard]] bool gaveUpOnPaths() const { return m_nominalChainRules.gaveUp(); }

private:
    void loadAssertions();
    [[nodiscard]] bool hasPendingWork() const;
    void propagate();
    void closeRelations();
    void applyRulesToDelta(const EdgeStore::Delta& delta);
    void applyMerges();
    bool applyNominalRules();

    ABox m_abox;
    ForAllRules m_forAllRules;
    MaxCardinalityRules m_maxCardinalityRules;
    NewTypeRules m_newTypeRules;
    NominalChainRules m_nominalChainRules;
    CountingRules m_countingRules;
    const IncrementalStart* m_incremental = nullptr;
};

} // namespace ontogauge::reasoner
