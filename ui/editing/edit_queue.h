#pragma once

#include "ui/editing/edit_step.h"
#include "ui/editing/session_state.h"

#include <deque>

namespace ontogauge::ui {

/// Runs the edits, undos and redos of a session, one job at a time.
class EditSession::Queue {
public:
    /// An edit that waits for its turn.
    struct Edit {
        QString name;
        /// Called on another thread. `id` is the id that `constraintId` has by then.
        std::function<Edited(Editor& editor, const Workspace& start, const std::string& id)> make;
        Done done;
        std::string constraintId;
        bool needsConstraintsFile = false;
        // What the user has answered on earlier tries.
        std::string constraintsFile;
        std::vector<std::pair<std::string, std::string>> copies; ///< Each file that cannot be written, and its copy.
    };

    explicit Queue(EditSession& session) : m_session(session), m_state(*session.m_state) {}

    void add(Edit edit);
    /// Calls `act` on the GUI thread, once the edits before it are made.
    void whenReached(std::function<void()> act);
    /// Makes an undo step of something that is done already.
    void push(const QString& name, EditRecord record);
    [[nodiscard]] bool isBusy() const { return !m_edits.empty() || !m_replays.empty(); }
    /// Brings the texts in step with the undo stack at once. An edit that is under way starts again.
    void interrupt();
    /// Gives up all that is waiting.
    void clear();

private:
    struct Outcome;
    struct Replay {
        std::shared_ptr<const EditRecord> record;
        bool undoes;
    };

    void schedule();
    void startNext();
    [[nodiscard]] static Outcome attempt(const Edit& edit, Editor editor, const Workspace& start,
                                         const std::string& id);
    void take(Outcome outcome);
    void end(const EditResult& result);
    void replay(const Replay& replay);
    void replayed(Sources patched);
    void cancel();

    EditSession& m_session;
    State& m_state;
    std::deque<Edit> m_edits;     ///< The first may be under way.
    std::deque<Replay> m_replays; ///< They go before any edit, as the undo stack has moved already.
    bool m_isAsking = false;      ///< A dialog about the first edit is open.
    JobSlot m_working{[this] { cancel(); }};
};

} // namespace ontogauge::ui
