#pragma once

#include "engine/base/job.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// Why a query returns a row: the statements that it matches, or the proof for a class expression.
[[nodiscard]] Entries aboutRow(const SharedReview& review, const AskedRow& row, const Job& job);

/// Adds how a query check or a competency question came out, and its violations.
void addQueryCheck(Entries& entries, const SharedReview& review, std::uint32_t constraint);
/// Adds a link to the Query page, if the constraint has a query.
void addQueryLink(Entries& entries, const Review& review, std::uint32_t constraint);
/// A violation of a query check or a competency question, with its rows or terms below it. `waiver` may be null.
[[nodiscard]] Entry faultEntry(const SharedReview& review, const Violation& violation, const Waiver* waiver);

} // namespace ontogauge::ui
