#pragma once

#include "engine/reasoner/builtin/closure.h"

#include <set>

namespace ontogauge::reasoner {

/// Where incremental reasoning starts: the conclusions of the previous run, mapped to the ids of the new rule base; the
/// rules that have been applied to them; and the assertions that are new.
struct IncrementalStart {
    /// Identifies a rule on property assertions by its role, its trigger and the atom that it concludes. The trigger is
    /// the holder of an `only`, `ExprPool::anything` for a range, or the data range or literal of a condition.
    using EdgeRule = std::tuple<Role, std::uint32_t, Atom>;

    std::vector<TermId> terms;            ///< By earlier term: the later one, or `noTerm`.
    std::vector<Pair> merged;             ///< A name of an individual, and its representative.
    std::vector<std::vector<Atom>> cores; ///< Each distinct set of types, to be the core of a context.
    std::vector<std::uint32_t> coreOf;    ///< By term: an index into `cores`. The first is empty.
    std::map<TermId, PairSet> known;
    std::map<TermId, PairSet> stated; ///< Only where they may differ from `known`.
    IdSet<TermId> unstated;

    // The rules that the previous run applied to all of `known`.
    std::set<EdgeRule> forAlls;
    std::set<EdgeRule> dataConditions;
    std::set<EdgeRule> hasValueConditions;
    IdSet<TermId> hasSelfConditions;

    // All the new assertions, and perhaps some old ones.
    std::vector<TripleId> addedTypes;
    std::vector<TripleId> addedRelations;
};

/// Nothing if some conclusion of `previous` may no longer follow, since conclusions are never retracted.
[[nodiscard]] std::optional<IncrementalStart> findIncrementalStart(const Closure& previous, const RuleBase& rules,
                                                                   const Job& job);

} // namespace ontogauge::reasoner
