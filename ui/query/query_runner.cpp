#include "ui/query/query_runner.h"

#include "engine/validation/review/review.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {

struct QueryRunner::Ending {
    State state = State::Complete;
    Diagnostic problem;
    Diagnostics warnings;
};

QueryRunner::QueryRunner(Controller& controller, QObject* parent)
    : QObject(parent), m_controller(controller), m_running([this] { stop(); }), m_marking([this] { giveUpMarking({}); })
{
    m_collecting.setInterval(std::chrono::milliseconds(60));
    connect(&m_collecting, &QTimer::timeout, this, &QueryRunner::collect);
    const auto setStale = [this](bool isStale) {
        m_isStale = isStale && m_state != State::Idle;
        emit changed();
    };
    connect(&controller, &Controller::reading, this, [setStale] { setStale(true); });
    connect(&controller, &Controller::startedAfresh, this, &QueryRunner::clear);
    connect(&controller, &Controller::reviewChanged, this, [this, setStale] {
        if (!m_controller.review())
            clear();
        else if (m_model.review())
            setStale(&m_controller.review()->closure() != &m_model.review()->closure());
    });
}

void QueryRunner::clear()
{
    m_running.drop();
    m_marking.drop();
    m_collecting.stop();
    m_state = State::Idle;
    m_asked.reset();
    m_stream.reset();
    m_problem = {};
    m_warnings.clear();
    m_isStale = false;
    m_model.reset(nullptr, {});
    emit changed();
}

void QueryRunner::run(AskedQuery asked)
{
    // A table view keeps a few bytes for each row, and goes through them all whenever rows are added.
    constexpr std::size_t mostRows = 2'000'000;
    clear();
    const std::shared_ptr<const Review> review = m_controller.review();
    m_state = State::Running;
    m_asked = std::make_shared<const AskedQuery>(std::move(asked));
    m_stream = std::make_shared<ResultStream>(review->graph().terms().size());
    m_isStale = m_controller.state() == Controller::State::Failed;
    m_model.reset(review, emptyResultOf(*m_asked, review));
    const auto work = [review, asked = m_asked, stream = m_stream](const Job& job) {
        try {
            return Ending{.warnings = streamResults(*asked, *review, *stream, mostRows, job)};
        } catch (const query::LimitReached& limit) {
            return Ending{State::Incomplete, limit.errors().front()};
        } catch (const InputError& error) {
            return Ending{State::Failed, error.errors().back()};
        }
    };
    m_clock.start();
    m_collecting.start();
    m_controller.jobs().run(m_running, tr("Running the query"), work,
                            [this](Ending ending) { end(std::move(ending)); });
    emit changed();
}

void QueryRunner::stop()
{
    m_running.drop();
    if (m_state == State::Running) {
        end({State::Incomplete, Diagnostic{.message = tr("The query was stopped.").toStdString()}});
    } else if (m_marking.isRunning()) {
        m_marking.drop();
        giveUpMarking({});
    }
    emit m_controller.jobs().progressChanged();
}

void QueryRunner::collect()
{
    m_model.add(m_stream->take());
    m_timeTaken = std::chrono::milliseconds(m_clock.elapsed());
    emit changed();
}

void QueryRunner::end(Ending ending)
{
    const bool wasStopped = ending.state == State::Incomplete;
    m_collecting.stop();
    m_state = ending.state;
    m_problem = std::move(ending.problem);
    for (const Diagnostic& warning : ending.warnings)
        m_warnings << qt(warning.message);
    if (m_model.review()->result->store)
        m_warnings << tr("The data is in a store, and this query has read only the files.");
    collect();
    if (m_model.rowCount() > 0 && usesInference(*m_asked, *m_model.review())) {
        if (m_state == State::Complete)
            markInferred();
        else if (wasStopped)
            giveUpMarking({});
    }
    emit ended();
}

void QueryRunner::markInferred()
{
    using Found = std::pair<InferredRows, QString>;
    const auto work = [review = m_model.review(), asked = m_asked, table = m_model.table()](const Job& job) {
        try {
            return Found(findInferredRows(*asked, table, *review, job), {});
        } catch (const InputError& error) {
            return Found({}, qt(error.errors().back().message));
        }
    };
    m_controller.jobs().run(m_marking, tr("Finding the rows that are only inferred"), work, [this](Found found) {
        if (found.first.marks.empty())
            return giveUpMarking(found.second.isEmpty() ? tr("The result differs from one run to the next.")
                                                        : found.second);
        if (!found.first.ignored.empty())
            m_warnings << tr("Rows are marked as only inferred without regard to %1, which may differ from one run "
                             "to the next.")
                              .arg(qt(listed(found.first.ignored)));
        m_model.setInferred(std::move(found.first));
        emit changed();
    });
    emit changed();
}

void QueryRunner::giveUpMarking(const QString& reason)
{
    m_warnings << (tr("The rows that are only inferred are not marked.") + ' ' + reason).trimmed();
    emit changed();
}

} // namespace ontogauge::ui
