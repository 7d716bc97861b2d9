#pragma once

#include "ui/common/icons.h"

namespace ontogauge::validation {
struct Result;
}

namespace ontogauge::ui {

/// How a query check or a competency question came out, in an icon and a few words.
struct QueryState {
    /// `constraint` is the index of one that has a query.
    QueryState(const Result& result, std::uint32_t constraint);

    Mark mark;
    QString words;
    QString reason; ///< Sentences on why a question fails or is open, or why it was not checked; otherwise empty.
};

} // namespace ontogauge::ui
