#pragma once

#include "engine/validation/remote/endpoint.h"
#include "tests/support/reviews.h"

// Holding what a store gives against a check of the same data in files.

namespace ontogauge::testing {

/// Fails the test unless each constraint for which the store claims full reasoning has the violations, SHACL results
/// and number of checked objects that `local` has. Returns how many such constraints there are.
std::ptrdiff_t compare(const Review& stored, const Review& local);

/// Each class that has instances, with how many there are, are checked and violate.
[[nodiscard]] QStringList figuresOf(const Review& review);

/// The texts of the violations' focus nodes, with `_` for a blank node, sorted.
[[nodiscard]] QStringList namesIn(const Review& review, std::span<const Violation> violations);
/// As `namesIn`, for the last variable in the answer to a query.
[[nodiscard]] QStringList fociFrom(const Endpoint& endpoint, const QString& query,
                                   const std::vector<std::string>& variables = {"?focus"});
/// Fails the test unless each query of the `sparql` command that claims full reasoning finds the review's violations at
/// the endpoint. Returns how many such queries there are.
int compareQueries(const Review& review, const Endpoint& endpoint);

/// The messages of the warnings that something was not checked.
[[nodiscard]] QString notCheckedIn(const Review& review);

} // namespace ontogauge::testing
