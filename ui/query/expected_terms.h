#pragma once

#include <QWidget>

#include "engine/validation/review/review.h"
#include "ui/terms/picker.h"

class QListWidget;

namespace ontogauge::ui {

/// The terms that a competency question may expect, each with a tick, and a field to add another by its label.
class ExpectedTerms final : public QWidget {
public:
    ExpectedTerms(std::shared_ptr<const Review> review, SharedEntityFinder finder, std::function<void()> changed);

    /// Lists a term, unless it is there. With `isTicked`, it is ticked in either case.
    void add(const Node& term, bool isTicked);
    [[nodiscard]] std::vector<Node> ticked() const;

private:
    void tickAll(bool isTicked);

    std::shared_ptr<const Review> m_review;
    SharedEntityFinder m_finder;
    std::vector<Node> m_terms; ///< By row.
    QListWidget* m_list;
};

} // namespace ontogauge::ui
