#pragma once

#include <QTreeWidget>

#include "ui/layer.h"

#include <functional>

namespace ontogauge::validation {
struct Result;
}

namespace ontogauge::ui {

/// The competency questions and query checks of a review, each with its state. A first row, whose id is empty, stands
/// for the query that is not saved.
class SavedList final : public QTreeWidget {
public:
    /// `chosen` is called when the user goes to another row.
    explicit SavedList(std::function<void(const std::string& id)> chosen);

    /// `result` may be null.
    void display(const Result* result);
    void choose(const std::string& id);
    /// Marks the rows whose query the user has changed and not yet stored.
    void markChanged(const std::function<bool(const std::string& id)>& isChanged);

private:
    bool m_isUpdating = false;
};

} // namespace ontogauge::ui
