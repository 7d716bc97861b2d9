#include "ui/common/job_runner.h"

#include "ui/common/strings.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace ontogauge::ui {

JobRunner::JobRunner()
{
    // There may be more threads than cores: a search must not wait for a reasoner, or for a dropped job to stop.
    constexpr int threads = 8;
    m_pool.setMaxThreadCount(threads);
#ifdef M_MXFAST
    // Turn off glibc's fastbins. Otherwise it consolidates the millions of small blocks that a job has freed all at
    // once, under a lock that the GUI thread may need.
    mallopt(M_MXFAST, 0); // NOLINT(concurrency-mt-unsafe): no job has started.
#endif
}

JobRunner::~JobRunner()
{
    for (const auto& running : m_running)
        running->stop.request_stop();
    m_pool.waitForDone();
}

std::optional<JobRunner::Progress> JobRunner::progress() const
{
    for (const auto& running : m_running)
        if (!running->stop.stop_requested())
            return running->progress;
    return std::nullopt;
}

void JobRunner::cancelAll()
{
    for (const auto& running : std::exchange(m_running, {}))
        if (running->stop.request_stop())
            abandon(*running);
    emit progressChanged();
}

void JobRunner::abandon(const Running& running)
{
    if (running.onAbandoned)
        running.onAbandoned();
    else
        emit abandoned();
}

Job JobRunner::jobFor(const std::shared_ptr<Running>& running)
{
    auto report = [this, running, last = std::optional<std::pair<JobStage, int>>()](const JobStage& stage,
                                                                                    double share) mutable {
        const std::pair now(stage, static_cast<int>(share * 100));
        if (std::exchange(last, now) == now)
            return;
        QMetaObject::invokeMethod(this, [this, running, progress = Progress{qt(stage.text()), share}] {
            running->progress = progress;
            emit progressChanged();
        });
    };
    return {running->stop.get_token(), std::move(report)};
}

void JobRunner::start(JobSlot& slot, const QString& title, std::function<Delivery(const Job&)> work)
{
    slot.drop();
    slot.m_stop = {};
    const auto running = std::make_shared<Running>(Running{slot.m_stop, slot.m_onAbandoned, {title}});
    m_running.push_back(running);
    m_pool.start([this, running, job = jobFor(running), work = std::move(work)] {
        Delivery delivery;
        Diagnostics errors;
        try {
            job.poll();
            delivery = work(job);
        } catch (const Cancelled&) {
            errors.clear();
        } catch (const InputError& error) {
            errors = error.errors();
        } catch (const std::exception& error) {
            errors = {{.message = Text::tr("Ontogauge met a fault of its own: %1").with(error.what())}};
        }
        QMetaObject::invokeMethod(this, [=, this] { finish(running, delivery, errors); });
    });
    emit progressChanged();
}

void JobRunner::finish(const std::shared_ptr<Running>& running, const Delivery& delivery, const Diagnostics& errors)
{
    std::erase(m_running, running);
    // Asked here, on the GUI thread: the job may have been dropped while this call was queued.
    const bool wanted = running->stop.request_stop();
    if (wanted && delivery) {
        delivery();
    } else if (wanted) {
        abandon(*running);
        emit failed(errors);
    }
    emit progressChanged();
}

} // namespace ontogauge::ui
