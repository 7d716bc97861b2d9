#pragma once

#include "engine/reasoner/builtin/closure.h"

#include <set>

namespace ontogauge::reasoner {

/// What an earlier closure found that still holds under later rules, in their terms and atoms; and what is new.
struct IncrementalStart {
    /// A rule that works along a role: the role, what sets it off, and what it gives. A range is set off by
    /// `ExprPool::anything`, and a test by its data range or its literal.
    using EdgeRule = std::tuple<Role, std::uint32_t, Atom>;

    std::vector<TermId> terms;            ///< By earlier term: the later one, or `noTerm`.
    std::vector<Pair> merged;             ///< An individual, and the other one that represents it.
    std::vector<std::vector<Atom>> cores; ///< All that each kind of node was found to be.
    std::vector<std::uint32_t> coreOf;    ///< By term. The first core is empty.
    std::map<TermId, PairSet> known;
    std::map<TermId, PairSet> stated; ///< Only where they may differ from those.
    IdSet<TermId> unstated;

    // The rules that have been applied to all these pairs.
    std::set<EdgeRule> forAlls;
    std::set<EdgeRule> dataConditions;
    std::set<EdgeRule> hasValueConditions;
    IdSet<TermId> hasSelfConditions;

    // All the new assertions, and perhaps some old ones.
    std::vector<TripleId> addedTypes;
    std::vector<TripleId> addedRelations;
};

/// Nothing unless it is sure that all which `previous` concluded still follows.
[[nodiscard]] std::optional<IncrementalStart> findIncrementalStart(const Closure& previous, const RuleBase& rules,
                                                                   const Job& job);

} // namespace ontogauge::reasoner
