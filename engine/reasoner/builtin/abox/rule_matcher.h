#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/pair_set.h"

namespace ontogauge::reasoner {

/// What is known of individuals, as rules and keys see it. All terms are representatives, but for the argument of
/// `representative`.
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

/// Finds the ways in which the body of a runnable rule holds.
class RuleMatcher {
public:
    RuleMatcher(const Ontology& ontology, const Rule& rule, const Facts& facts, const Job& job);

    /// Calls `onMatch` once for each. Inside it, `valueOf` and `holds` speak of that match.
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

/// Enough pairs to connect all that share the key. Only the nodes that `counts` accepts are instances or values.
[[nodiscard]] std::vector<KeyMatch> matchKey(const Axiom& key, const Facts& facts,
                                             const std::function<bool(TermId)>& counts, const Job& job);

} // namespace ontogauge::reasoner
