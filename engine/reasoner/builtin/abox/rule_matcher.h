#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/pair_set.h"

namespace ontogauge::reasoner {

/// The view of the individuals against which SWRL rules and keys are matched. Every term passed in or out is a
/// representative, except the argument of `representative`.
class Facts {
public:
    virtual ~Facts() = default;

    [[nodiscard]] virtual TermId representative(TermId term) const = 0;
    [[nodiscard]] virtual std::vector<TermId> individuals() const = 0;
    [[nodiscard]] virtual bool isA(TermId node, ExprId type) const = 0;
    [[nodiscard]] virtual std::vector<TermId> values(Role role, TermId node) const = 0;
    [[nodiscard]] virtual std::vector<Pair> pairs(Role role) const = 0;
    [[nodiscard]] virtual bool differ(TermId a, TermId b) const = 0;
};

/// Why the rule cannot be applied here, as a sentence; empty if it can.
[[nodiscard]] std::string whyNotRunnable(const Ontology& ontology, const Rule& rule);

/// Finds the variable bindings that satisfy the body of a SWRL rule, for which `whyNotRunnable` must be empty.
class RuleMatcher {
public:
    RuleMatcher(const Ontology& ontology, const Rule& rule, const Facts& facts, const Job& job);

    /// Calls `onMatch` once for each binding. During the call, `valueOf` and `holds` use that binding.
    void forEach(const std::function<void()>& onMatch);
    [[nodiscard]] TermId valueOf(TermId argument) const;
    [[nodiscard]] bool holds(const RuleAtom& atom) const;

private:
    void search(std::vector<const RuleAtom*> open, const std::function<void()>& onMatch);
    [[nodiscard]] int cost(const RuleAtom& atom) const;
    [[nodiscard]] std::vector<Pair> candidates(const RuleAtom& atom) const;
    [[nodiscard]] bool testBuiltIn(const RuleAtom& atom) const;

    const Ontology& m_ontology;
    const Rule& m_rule;
    const Facts& m_facts;
    const Job& m_job;
    std::vector<TermId> m_bindings; ///< Beside the rule's variables; `noTerm` where unbound.
};

/// Instances of a class that share a value for each property of a key.
struct KeyMatch {
    TermId first;
    TermId second;
    std::vector<TermId> shared; ///< Beside the key's properties.
};

/// The matches of prp-key. Each instance is paired with the first that has the same key values, not with all of them.
/// Only the terms that `counts` accepts serve as instances or values.
[[nodiscard]] std::vector<KeyMatch> matchKey(const Axiom& key, const Facts& facts,
                                             const std::function<bool(TermId)>& counts, const Job& job);

} // namespace ontogauge::reasoner
