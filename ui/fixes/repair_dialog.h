#pragma once

#include "ui/fixes/mender.h"

namespace ontogauge::ui {

/// Opens a dialog that lists the smallest sets of axioms whose removal clears a clash of `review`, with what else each
/// would lose. It deletes itself.
void offerRepairs(QWidget* parent, Mender& mender, Mender::Reviewed review, const ClashReport& clash);

} // namespace ontogauge::ui
