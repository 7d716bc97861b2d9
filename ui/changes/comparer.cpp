#include "ui/changes/comparer.h"

#include "engine/authoring/versions/git.h"
#include "engine/validation/diff/difference.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"
#include "ui/editing/saver.h"

namespace ontogauge::ui {
namespace {

/// Writing a review note gives a review with the same graph and closure. It may add the file of notes.
bool differsOnlyInNotes(const Review& before, const Review& after)
{
    Request request = after.request;
    request.sources.files = before.request.sources.files;
    request.sources.unsaved = before.request.sources.unsaved;
    return before.model().notes != after.model().notes && &before.graph() == &after.graph() &&
           &before.closure() == &after.closure() && request == before.request;
}

} // namespace

Comparer::Comparer(Controller& controller, const EditSession& edits, const Saver& saver)
    : m_controller(controller),
      m_edits(edits),
      m_saver(saver),
      m_reading([this] { setState(State::Cancelled); }),
      m_comparing([this] { setState(State::Cancelled); }),
      m_askingGit([this] { setState(m_side ? m_state : State::Unchosen); })
{
    connect(&controller, &Controller::startedAfresh, this, &Comparer::forget);
    connect(&controller, &Controller::stateChanged, this, &Comparer::followTheCheck);
    connect(&saver, &Saver::saved, this, [this] {
        if (m_side && m_side->kind != OldSide::Kind::Revision)
            m_reading.drop();
        refresh();
    });
}

void Comparer::followTheCheck()
{
    switch (m_controller.state()) {
    case Controller::State::Empty: return forget();
    case Controller::State::Working: return setState(m_state);
    case Controller::State::Cancelled:
    case Controller::State::Failed: {
        const bool wasWaiting =
            m_side && m_state == State::Working && !m_reading.isRunning() && !m_comparing.isRunning();
        return setState(wasWaiting ? State::Cancelled : m_state);
    }
    case Controller::State::Current: break;
    }
    if (m_isActive && m_state == State::Current &&
        differsOnlyInNotes(*m_difference->after.review, *m_controller.review()))
        takeNotes();
    else
        refresh();
}

void Comparer::forget()
{
    for (JobSlot* slot : {&m_reading, &m_comparing, &m_askingGit})
        slot->drop();
    m_side.reset();
    m_errors.clear();
    m_old.reset();
    m_compared.reset();
    m_difference.reset();
    m_mayHaveHistory = true;
    setState(State::Unchosen);
}

void Comparer::setActive(bool isActive)
{
    if (std::exchange(m_isActive, isActive) == isActive)
        return;
    if (isActive)
        return refresh();
    for (JobSlot* slot : {&m_reading, &m_comparing, &m_askingGit})
        slot->drop();
    emit changed();
}

void Comparer::choose(OldSide side)
{
    m_side = std::move(side);
    setState(State::Working);
    refresh();
}

bool Comparer::isCurrent() const
{
    return m_difference && m_isActive && (m_state == State::Current || m_state == State::Working) &&
           m_controller.state() != Controller::State::Working && m_compared == m_old &&
           m_compared->asked.side == m_side && m_difference->after.review == m_controller.review();
}

void Comparer::lookAgain()
{
    if (m_state != State::Working && m_state != State::Cancelled)
        refresh();
}

void Comparer::refresh()
{
    // While the window checks, its review may be of other files or settings. It says when it is done.
    if (!m_isActive || !m_controller.review() || m_controller.state() == Controller::State::Working)
        return;
    m_comparing.drop();
    if (!m_side && !m_edits.unsavedFiles().empty())
        m_side = OldSide();
    if (m_side)
        read();
    if (!m_side || m_side->kind == OldSide::Kind::Saved)
        chooseUsualSide();
}

void Comparer::chooseUsualSide()
{
    m_controller.jobs().run(
        m_askingGit, tr("Asking git"),
        [files = allFiles(m_controller.review()->request.sources)](const Job& job) {
            return !files.empty() && !isEmbedded(files.front()) && checkedOut(files, job).has_value();
        },
        [this](bool isTracked) {
            m_mayHaveHistory = isTracked;
            if (!m_side && isTracked)
                choose(OldSide::lastCommit());
            else
                setState(m_side ? m_state : State::Unchosen);
        });
    if (!m_side && m_mayHaveHistory)
        setState(State::Working);
}

void Comparer::read()
{
    struct Read {
        std::shared_ptr<const OldVersion> version;
        Diagnostics errors;
    };

    const std::shared_ptr<const Review>& review = m_controller.review();
    const OldRequest asked(*m_side, review->request, m_saver.workspacePath());
    // Edits do not start a long reading again.
    if (m_reading.isRunning() && m_beingRead == asked)
        return;
    m_beingRead = asked;
    const bool isAsSaved = m_side->kind == OldSide::Kind::Saved && m_controller.state() == Controller::State::Current &&
                           m_edits.unsavedFiles().empty();
    const auto work = [asked, kept = m_old, onDisk = isAsSaved ? review : nullptr](const Job& job) {
        try {
            return Read{readOldVersion(asked, kept, onDisk, job)};
        } catch (const InputError& error) {
            return Read{nullptr, error.errors()};
        }
    };
    m_controller.jobs().run(m_reading, tr("Reading the old version"), work, [this](Read old) {
        m_errors = std::move(old.errors);
        if (!old.version)
            return setState(State::Failed);
        m_old = std::move(old.version);
        compare();
    });
    setState(State::Working);
}

void Comparer::compare()
{
    const std::shared_ptr<const Review>& review = m_controller.review();
    if (m_difference && m_compared == m_old && m_difference->after.review == review)
        return setState(State::Current);
    const std::vector<std::string> files = allFiles(review->request.sources);
    std::string name = m_side->kind != OldSide::Kind::File ? Text::tr("working copy").str()
                       : !m_saver.workspacePath().empty()  ? m_saver.workspacePath()
                                                           : files.front();
    if (!m_edits.unsavedFiles().empty())
        name = Text::tr("%1 with unsaved edits").with(name);
    m_controller.jobs().run(
        m_comparing, tr("Comparing"),
        [old = m_old, now = Version{.name = name, .review = review}](const Job& job) {
            return freedElsewhere(compareVersions(old->version, now, job));
        },
        [this, old = m_old](std::shared_ptr<const Difference> difference) {
            m_difference = std::move(difference);
            m_compared = old;
            setState(State::Current);
        });
    setState(State::Working);
}

void Comparer::takeNotes()
{
    m_controller.jobs().run(
        m_comparing, tr("Comparing"),
        [difference = m_difference, review = m_controller.review()](const Job&) {
            const auto copy = std::make_shared<Difference>(*difference);
            copy->after.review = review;
            return freedElsewhere<Difference>(copy);
        },
        [this](std::shared_ptr<const Difference> difference) {
            m_difference = std::move(difference);
            setState(State::Current);
        });
    setState(State::Working);
}

void Comparer::setState(State state)
{
    m_state = state;
    emit changed();
}

} // namespace ontogauge::ui
