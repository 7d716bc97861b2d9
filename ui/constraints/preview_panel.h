#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/common/controller.h"

class QBoxLayout;
class QLabel;
class QListWidget;

namespace ontogauge::validation {
struct Result;
}

namespace ontogauge::ui {

/// Which constraints of which check to look at.
struct PreviewOrder {
    /// The request with all left out that a look at one constraint does not need, and that would use the network.
    [[nodiscard]] Request local() const;

    Request request;
    std::string constraintId; ///< If empty: those that `request` has and `without` has not.
    Sources without;
};

/// Counts and lists who passes, who is only implied and who fails. The check runs off the GUI thread.
class PreviewPanel final : public QWidget {
public:
    explicit PreviewPanel(Controller& controller);

    /// Checks once the user pauses, and calls `order` only then. It may throw InputError.
    void preview(std::function<PreviewOrder()> order);
    /// Shows why there is nothing to preview.
    void explain(const QString& reason);
    void setListsAcross(bool across);

private:
    struct Findings;
    struct Group {
        QWidget* box;
        QLabel* heading;
        QListWidget* names;
    };

    [[nodiscard]] static Findings find(const PreviewOrder& order, const std::shared_ptr<const Review>& current,
                                       const Job& job);
    static void listByConstraint(const Result& result, std::span<const std::uint32_t> chosen, Findings& findings);
    void start();
    void display(const Findings& findings);
    void inspect(const QString& iri);

    Controller& m_controller;
    QLabel* m_sentence;
    QLabel* m_summary;
    QBoxLayout* m_lists;
    std::array<Group, 4> m_groups{};
    std::function<PreviewOrder()> m_order;
    QTimer m_pause;
    JobSlot m_checking;
};

} // namespace ontogauge::ui
