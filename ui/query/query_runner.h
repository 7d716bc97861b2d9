#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "ui/common/controller.h"
#include "ui/query/result_model.h"

namespace ontogauge::ui {

/// Runs one query at a time on the window's review, and fills a model with the rows as they come. A second job then
/// marks those that are only inferred.
class QueryRunner : public QObject {
    Q_OBJECT

public:
    enum class State : std::uint8_t {
        Idle,
        Running,
        Complete,
        Incomplete, ///< It was stopped, or reached a limit.
        Failed
    };

    QueryRunner(Controller& controller, QObject* parent);

    void run(AskedQuery asked);
    void stop();
    void clear();

    [[nodiscard]] ResultModel& model() { return m_model; }
    [[nodiscard]] State state() const { return m_state; }
    /// Null while idle.
    [[nodiscard]] const std::shared_ptr<const AskedQuery>& asked() const { return m_asked; }
    /// Why it is incomplete, or failed.
    [[nodiscard]] const Diagnostic& problem() const { return m_problem; }
    /// Sentences on what a complete result may lack, and on rows that could not be marked.
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }
    [[nodiscard]] bool isMarking() const { return m_marking.isRunning(); }
    /// The files or the reasoner have changed since the query ran.
    [[nodiscard]] bool isStale() const { return m_isStale; }
    [[nodiscard]] std::chrono::milliseconds timeTaken() const { return m_timeTaken; }

signals:
    void changed();
    /// It is no longer running, though rows may still be marked.
    void ended();

private:
    struct Ending;

    void collect();
    void end(Ending ending);
    void markInferred();
    void giveUpMarking(const QString& reason);

    Controller& m_controller;
    ResultModel m_model;
    State m_state = State::Idle;
    std::shared_ptr<const AskedQuery> m_asked;
    std::shared_ptr<ResultStream> m_stream;
    Diagnostic m_problem;
    QStringList m_warnings;
    bool m_isStale = false;
    QElapsedTimer m_clock;
    std::chrono::milliseconds m_timeTaken{};
    QTimer m_collecting;
    JobSlot m_running;
    JobSlot m_marking;
};

} // namespace ontogauge::ui
