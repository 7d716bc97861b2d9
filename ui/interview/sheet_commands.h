#pragma once

#include "engine/authoring/interview/agenda.h"
#include "engine/authoring/interview/summary.h"
#include "ui/interview/answer_book.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

// These return at once, and act when the user has chosen a file.

void askToWriteSheet(QWidget* parent, AnswerBook& book, const Limits& limits);
/// Shows what the sheet would add and what is left out, before anything is written.
void askToReadSheet(QWidget* parent, AnswerBook& book);

/// Returns an expanded outline entry for each section that has lines.
[[nodiscard]] Entries sectionEntries(std::span<const SummarySection> sections);

} // namespace ontogauge::ui
