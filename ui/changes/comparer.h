#pragma once

#include "ui/changes/old_version.h"
#include "ui/common/controller.h"

namespace ontogauge::validation {
struct Difference;
}

namespace ontogauge::ui {

class EditSession;
class Saver;

/// Keeps a comparison of the window's review with an old version up to date, in the background.
class Comparer : public QObject {
    Q_OBJECT

public:
    /// In `Unchosen` there is nothing to compare with. In all states but `Current`, any difference is stale.
    enum class State : std::uint8_t { Unchosen, Working, Current, Cancelled, Failed };

    Comparer(Controller& controller, const EditSession& edits, const Saver& saver);

    /// It works only while it is active.
    void setActive(bool isActive);
    void choose(OldSide side);
    /// Looks whether either side has changed, and compares again if so.
    void refresh();
    /// As `refresh`, unless work is under way or the user has cancelled it.
    void lookAgain();

    [[nodiscard]] const std::optional<OldSide>& side() const { return m_side; }
    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] const Diagnostics& errors() const { return m_errors; }
    /// The last comparison, or null; and the old version that it is of.
    [[nodiscard]] const std::shared_ptr<const Difference>& difference() const { return m_difference; }
    [[nodiscard]] const std::shared_ptr<const OldVersion>& compared() const { return m_compared; }
    /// True if `difference` is of the window's review and the chosen side, as far as is known.
    [[nodiscard]] bool isCurrent() const;
    /// False once it is known that git does not track the open files.
    [[nodiscard]] bool mayHaveHistory() const { return m_mayHaveHistory; }

signals:
    void changed();

private:
    void followTheCheck();
    void forget();
    void chooseUsualSide();
    void read();
    void compare();
    /// Gives the difference the review notes of the window's review, without comparing again.
    void takeNotes();
    void setState(State state);

    Controller& m_controller;
    const EditSession& m_edits;
    const Saver& m_saver;
    bool m_isActive = false;
    bool m_mayHaveHistory = true;
    State m_state = State::Unchosen;
    std::optional<OldSide> m_side;
    std::optional<OldRequest> m_beingRead;
    std::shared_ptr<const OldVersion> m_old;
    std::shared_ptr<const OldVersion> m_compared;
    std::shared_ptr<const Difference> m_difference;
    Diagnostics m_errors;
    JobSlot m_reading;
    JobSlot m_comparing;
    JobSlot m_askingGit;
};

} // namespace ontogauge::ui
