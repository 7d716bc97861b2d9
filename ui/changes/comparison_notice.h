#pragma once

#include <QFrame>
#include <QTimer>

#include "ui/common/icons.h"

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace ontogauge::ui {

class Comparer;

/// Says that a comparison is under way, was cancelled or has failed, and whether what shows below is stale.
class ComparisonNotice : public QFrame {
    Q_OBJECT

public:
    explicit ComparisonNotice(Comparer& comparer);

private:
    void refresh();
    void say(Mark mark, const QString& headline, const QString& advice, const QString& details = {});
    void sayFailure();
    [[nodiscard]] QString aboutStaleResults() const;

    Comparer& m_comparer;
    QLabel* m_icon;
    QLabel* m_headline;
    QLabel* m_advice;
    QPlainTextEdit* m_details;
    QPushButton* m_retry;
    QTimer m_patience; ///< Quick work passes without a word.
};

} // namespace ontogauge::ui
