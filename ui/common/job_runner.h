#pragma once

#include <QObject>
#include <QThreadPool>

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "ui/layer.h"

#include <memory>

namespace ontogauge::ui {

/// Holds at most one running job. Starting another job in the slot, or destroying the slot, cancels it and discards its
/// result. So if the slot is a member of an object, the job's `done` callback can safely use `this`.
class JobSlot {
public:
    /// `onAbandoned` is called if the user cancels the job or it fails. Without it, the window is marked out of date.
    explicit JobSlot(std::function<void()> onAbandoned = {}) : m_onAbandoned(std::move(onAbandoned)) {}
    JobSlot(const JobSlot&) = delete;
    JobSlot& operator=(const JobSlot&) = delete;
    ~JobSlot() { drop(); }

    void drop() { m_stop.request_stop(); }
    [[nodiscard]] bool isRunning() const { return m_stop.stop_possible() && !m_stop.stop_requested(); }

private:
    friend class JobRunner;

    std::stop_source m_stop{std::nostopstate};
    std::function<void()> m_onAbandoned;
};

/// Runs all slow work off the GUI thread, and reports its progress.
class JobRunner : public QObject {
    Q_OBJECT

public:
    struct Progress {
        QString stage;
        double share = -1; ///< Negative if unknown.
    };

    JobRunner();
    ~JobRunner() override;

    /// Calls `work(job)` on another thread, where it may read only what it has captured by value, and then
    /// `done(result)` on this one, unless the job has been dropped. `work` may throw.
    template <typename Work, typename Done>
    void run(JobSlot& slot, const QString& title, Work work, Done done)
    {
        start(slot, title, [work = std::move(work), done = std::move(done)](const Job& job) -> Delivery {
            return [done, result = std::make_shared<decltype(work(job))>(work(job))] { done(std::move(*result)); };
        });
    }

    void cancelAll();
    [[nodiscard]] bool isBusy() const { return progress().has_value(); }
    /// Returns the progress of the oldest job that has not been cancelled; nullopt if there is none.
    [[nodiscard]] std::optional<Progress> progress() const;

signals:
    void progressChanged();
    void failed(const ontogauge::base::Diagnostics& errors);
    /// A job whose slot has no `onAbandoned` was cancelled or failed.
    void abandoned();

private:
    using Delivery = std::function<void()>;
    struct Running {
        std::stop_source stop;
        std::function<void()> onAbandoned;
        Progress progress;
    };

    void start(JobSlot& slot, const QString& title, std::function<Delivery(const Job&)> work);
    [[nodiscard]] Job jobFor(const std::shared_ptr<Running>& running);
    void finish(const std::shared_ptr<Running>& running, const Delivery& delivery, const Diagnostics& errors);
    void abandon(const Running& running);

    std::vector<std::shared_ptr<Running>> m_running;
    QThreadPool m_pool;
};

} // namespace ontogauge::ui
