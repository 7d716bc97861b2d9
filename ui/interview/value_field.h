#pragma once

#include <QWidget>

#include "engine/authoring/interview/answer.h"
#include "ui/common/job_runner.h"

class QLineEdit;
class QListWidget;
class QToolButton;

namespace ontogauge::ui {

/// Input for the values of one field: objects to search and pick or create, a list, a date, a number or text.
class ValueField : public QWidget {
    Q_OBJECT

public:
    explicit ValueField(JobRunner& jobs);

    void setField(std::shared_ptr<const Questioner> questioner, const Field& field);
    /// Throws InputError if the typed text is not a valid value.
    [[nodiscard]] std::vector<Given> values() const;

signals:
    void edited();
    /// The user has pressed Enter or double-clicked.
    void entered();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void search();
    void offer(const QString& text, const QString& note, const Given& given);
    void fitList();

    JobRunner& m_jobs;
    std::shared_ptr<const Questioner> m_questioner;
    Field m_field;
    QLineEdit* m_text;
    QLineEdit* m_language;
    QToolButton* m_calendar;
    QListWidget* m_list;
    std::vector<Given> m_offers; ///< By row.
    bool m_entersWhenFound = false;
    JobSlot m_searching{[] {}};
};

} // namespace ontogauge::ui
