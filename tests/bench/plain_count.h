#pragma once

// A second, naive reasoner and checker, which shares only the reading of the files with the engine. It knows the
// axioms and constraints that the benchmark's data has, and no more.

#include "engine/validation/constraints/model.h"
#include "tests/bench/row.h"

namespace ontogauge::testing::bench {

/// By the local name of each constraint.
[[nodiscard]] std::map<std::string, Counts> plainCounts(const Model& model);

/// Some instance of a class has a value for a role, in the class `filler` unless that is `noTerm`.
struct Habit {
    TermId named;
    Role role;
    TermId filler;

    auto operator<=>(const Habit&) const = default;
};
[[nodiscard]] std::vector<Habit> plainHabits(const Model& model);

} // namespace ontogauge::testing::bench
