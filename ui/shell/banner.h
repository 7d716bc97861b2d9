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
    /// Returns false if no import is missing, or the user has dismissed all that are.
    bool showMissingImports();
    void offerToFind(const FileReference& wanted);
    void say(Mark mark, const QString& headline, const QString& advice, const QString& details = {});
    void offer(const char* name, const QString& text, std::function<void()> act);

    Controller& m_controller;
    ImportFinder& m_imports;
    std::vector<std::string> m_ignored; ///< The IRIs of the missing imports that the user has dismissed.
    QLabel* m_icon;
    QLabel* m_headline;
    QLabel* m_advice;
    QPlainTextEdit* m_details;
    QBoxLayout* m_buttons;
    QTimer m_patience; ///< Delays the banner, so that it does not appear for quick work.
};

} // namespace ontogauge::ui
