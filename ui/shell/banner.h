#pragma once

#include <QFrame>
#include <QTimer>

#include "ui/common/controller.h"
#include "ui/common/icons.h"

class QBoxLayout;
class QLabel;
class QPlainTextEdit;

namespace ontogauge::ui {

class ImportFinder;

/// The strip above the pages that says why what is below it is stale, missing or partial, and what to do about it.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner(Controller& controller, ImportFinder& imports);

signals:
    void filesWanted();

private:
    void refresh();
    void showFailure();
    /// Returns false if none is missing, or the user has heard enough of them.
    bool showMissingImports();
    void say(Mark mark, const QString& headline, const QString& advice, const QString& details = {});
    void offer(const char* name, const QString& text, std::function<void()> act);

    Controller& m_controller;
    ImportFinder& m_imports;
    std::vector<std::string> m_ignored; ///< The IRIs of missing imports.
    QLabel* m_icon;
    QLabel* m_headline;
    QLabel* m_advice;
    QPlainTextEdit* m_details;
    QBoxLayout* m_buttons;
    QTimer m_patience; ///< Quick work is over before the banner would say anything.
};

} // namespace ontogauge::ui
