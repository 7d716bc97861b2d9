#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

#include "ui/layer.h"

namespace ontogauge::ui {

class EditSession;
class Saver;

/// The strip above the pages that says why an edit was refused, or that an edited file has changed on disk.
class EditBanner : public QFrame {
    Q_OBJECT

public:
    EditBanner(EditSession& session, Saver& saver);

private:
    void say(const QString& headline, const QString& advice);
    /// Returns to the idle state: shows the conflicts, or hides if there are none.
    void rest();

    QLabel* m_headline;
    QLabel* m_advice;
    QPushButton* m_save;
    QStringList m_conflicts;
};

} // namespace ontogauge::ui
