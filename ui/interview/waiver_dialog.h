#pragma once

#include "engine/validation/review/finding_list.h"
#include "ui/interview/answer_book.h"

namespace ontogauge::ui {

/// Opens a dialog that waives some violations of a review for one reason or, if they are waived, withdraws their
/// waivers. It shows the diff of the answer file, and writes that in one step. It deletes itself.
void changeWaivers(QWidget* parent, AnswerBook& book, std::shared_ptr<const Review> review,
                   std::vector<FindingRef> findings);

} // namespace ontogauge::ui
