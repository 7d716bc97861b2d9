#include "ui/history/history_loader.h"

#include "engine/validation/records/note_files.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {
namespace {

/// Whether two requests give the same figures for any revision.
bool haveSamePast(Request one, Request other)
{
    for (Request* request : {&one, &other}) {
        request->sources.unsaved.clear();
        request->sources = withoutNoteFiles(request->sources);
        request->baseline.clear();
    }
    return one == other;
}

} // namespace

struct HistoryLoader::Listing {
    std::vector<Revision> revisions;
    QString failure;
};

HistoryLoader::HistoryLoader(Controller& controller) : m_controller(controller) {}

void HistoryLoader::start(RevisionKind kind, std::size_t count)
{
    m_reading.drop();
    m_measuring.drop();
    m_kind = kind;
    m_count = count;
    const std::shared_ptr<const Review> review = m_controller.review();
    if (!review || !haveSamePast(m_request, review->request))
        m_steps.clear();
    if (!review)
        return setState(State::Idle);
    m_request = review->request;
    m_controller.jobs().run(
        m_reading, tr("Asking git"),
        [review, kind, count](const Job& job) {
            try {
                return Listing{historyRevisions(*review, kind, count, job)};
            } catch (const InputError& error) {
                return Listing{.failure = qt(error.errors().back().message)};
            }
        },
        [this](const Listing& listing) { takeListing(listing); });
    setState(State::Listing);
}

void HistoryLoader::takeReview()
{
    const std::shared_ptr<const Review>& review = m_controller.review();
    const bool isSame = review && haveSamePast(m_request, review->request);
    // With the same unsaved text, it is the files that have changed, perhaps by a commit or a checkout.
    const bool isEdit = isSame && review->request.sources.unsaved != m_request.sources.unsaved &&
                        !review->request.sources.unsaved.empty();
    if (m_steps.empty() || !isSame || (!isEdit && m_state != State::Stopped))
        return start(m_kind, m_count);
    m_request = review->request;
    measureWorkingCopy();
}

void HistoryLoader::stop()
{
    m_reading.drop();
    m_measuring.drop();
    if (m_state != State::Idle && m_state != State::Failed)
        setState(State::Stopped);
}

void HistoryLoader::takeListing(const Listing& listing)
{
    const std::vector<HistoryStep> known = std::exchange(m_steps, {});
    m_failure = listing.failure;
    if (listing.revisions.empty())
        return setState(m_failure.isEmpty() ? State::Done : State::Failed);
    for (const Revision& revision : listing.revisions)
        m_steps.push_back({revision});
    m_steps.push_back({Revision{.name = Text::tr("working copy").str()}});
    for (HistoryStep& step : m_steps)
        for (const HistoryStep& before : known)
            if (before.revision.commit == step.revision.commit)
                step.point = before.point;
    measureWorkingCopy();
    readBefore(m_steps.size() - 1);
}

void HistoryLoader::readBefore(std::size_t index)
{
    if (index == 0)
        return setState(State::Done);
    m_current = index - 1;
    m_controller.jobs().run(
        m_reading, tr("Asking git"),
        [request = m_request, revision = m_steps[m_current].revision](const Job& job) {
            return std::make_shared<const HistoryPoint>(historyPointAt(request, revision, job));
        },
        [this](std::shared_ptr<const HistoryPoint> point) {
            m_steps[m_current].point = std::move(point);
            readBefore(m_current);
        });
    setState(State::Reading);
}

void HistoryLoader::measureWorkingCopy()
{
    m_controller.jobs().run(
        m_measuring, qt(Text::tr("working copy")),
        [review = m_controller.review()](const Job&) {
            return std::make_shared<const HistoryPoint>(historyPointOf(*review));
        },
        [this](std::shared_ptr<const HistoryPoint> point) {
            if (!m_steps.empty())
                m_steps.back().point = std::move(point);
            emit changed();
        });
}

void HistoryLoader::setState(State state)
{
    m_state = state;
    emit changed();
}

} // namespace ontogauge::ui
