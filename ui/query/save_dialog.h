#pragma once

#include "engine/authoring/queries/result_table.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/review/review.h"
#include "ui/terms/picker.h"

namespace ontogauge::ui {

/// What a query returns now, from which its question's expectation is filled in.
struct Returned {
    /// Takes the distinct IRIs and literals of the first column, up to a few hundred.
    Returned(const ResultTable& table, bool isComplete);

    std::vector<Node> terms;
    bool isWhole; ///< `terms` is all that the query returns.
    bool isEmpty; ///< It is known to return no row, or to answer no.
    bool isYesOrNo;
};

/// Stores a query in the files, and later tells `ended` whether it did.
using StoreQuery = std::function<void(const SavedQuery&, const std::function<void(bool)>& ended)>;

/// Opens a dialog for the wording and the expectation of a check or a question, and returns at once. `isNew` takes the
/// expectation from `returned`. The dialog closes once `store` has succeeded.
void askToStoreQuery(QWidget* parent, const std::shared_ptr<const Review>& review, const SharedEntityFinder& finder,
                     const SavedQuery& saved, bool isNew, const std::optional<Returned>& returned, StoreQuery store);

} // namespace ontogauge::ui
