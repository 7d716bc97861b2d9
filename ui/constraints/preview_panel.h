#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/common/controller.h"
#include "ui/editing/edit_session.h"

class QBoxLayout;
class QLabel;
class QListWidget;

namespace ontogauge::validation {
struct Result;
}

namespace ontogauge::ui {

/// What to preview: a request to review, and which of its constraints to show.
struct PreviewRequest {
    [[nodiscard]] static PreviewRequest unedited(Request request, std::string constraintId);
    [[nodiscard]] static PreviewRequest ofDraft(const EditSession& session, const ConstraintDraft& draft);

    /// Returns the request without its baseline, its SPARQL endpoint and dereferencing, so that it uses no network.
    /// Throws InputError if the edit cannot be made.
    [[nodiscard]] Request local(const Job& job) const;

    EditSession::Preview request;
    std::string constraintId; ///< If empty, show all that `request` has and `without` has not.
    Sources without;
};

/// Counts and lists the objects that pass, are only implied, or fail. The check runs off the GUI thread.
class PreviewPanel final : public QWidget {
public:
    explicit PreviewPanel(Controller& controller);

    /// Starts a check once the user pauses, and calls `order` only then.
    void preview(std::function<PreviewRequest()> order);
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

    [[nodiscard]] static Findings find(const PreviewRequest& order, const std::shared_ptr<const Review>& current,
                                       const Job& job);
    static void listByConstraint(const Result& result, std::span<const std::uint32_t> chosen, Findings& findings);
    void start();
    void display(const Findings& findings);
    void inspect(const QString& iri);

    Controller& m_controller;
    QLabel* m_sentence;
    QLabel* m_summary;
    QLabel* m_absence; ///< Says how many verdicts rest on absent values.
    QBoxLayout* m_lists;
    std::array<Group, 4> m_groups{};
    std::function<PreviewRequest()> m_order;
    QTimer m_pause;
    JobSlot m_checking;
};

} // namespace ontogauge::ui
