#pragma once

#include "engine/authoring/versions/history.h"
#include "ui/common/controller.h"

namespace ontogauge::ui {

/// One place on the time axis of the history.
struct HistoryStep {
    [[nodiscard]] bool isWorkingCopy() const { return revision.commit.empty(); }

    Revision revision;
    std::shared_ptr<const HistoryPoint> point; ///< Null until it has been worked out.
};

/// Works out the history of the controller's review in the background, one revision after another, the newest first.
class HistoryLoader : public QObject {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Idle, Listing, Reading, Done, Stopped, Failed };

    explicit HistoryLoader(Controller& controller);

    /// Lists the revisions again and goes through them. Points that are still right stay in the meantime.
    void start(RevisionKind kind, std::size_t count);
    /// Follows a new review. After a mere edit, only the working copy's point is worked out again.
    void takeReview();
    /// Ends the work, which `start` takes up again.
    void stop();

    [[nodiscard]] State state() const { return m_state; }
    /// The oldest first, and the working copy last.
    [[nodiscard]] const std::vector<HistoryStep>& steps() const { return m_steps; }
    /// In the state `Reading`: the index of the step that is being worked out.
    [[nodiscard]] std::size_t current() const { return m_current; }
    /// In the state `Failed`: why there is no history.
    [[nodiscard]] const QString& failure() const { return m_failure; }

signals:
    void changed();

private:
    struct Listing;

    void takeListing(const Listing& listing);
    /// Works out the step before this one, if there is any.
    void readBefore(std::size_t index);
    void measureWorkingCopy();
    void setState(State state);

    Controller& m_controller;
    RevisionKind m_kind = RevisionKind::Commits;
    std::size_t m_count = 0;
    Request m_request; ///< That of the points, with its unsaved text.
    std::vector<HistoryStep> m_steps;
    std::size_t m_current = 0;
    State m_state = State::Idle;
    QString m_failure;
    JobSlot m_reading{[this] { stop(); }};
    JobSlot m_measuring{[this] { stop(); }};
};

} // namespace ontogauge::ui
