#pragma once

#include "ui/common/controller.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;

namespace ontogauge::ui {

/// Shows the text of an open file around one line, with any unsaved edits. It cannot change the file.
class SourceDialog : public QDialog {
    Q_OBJECT

public:
    SourceDialog(Controller& controller, QWidget* parent);

    void showPlace(const Location& place);

private:
    struct Excerpt;

    void display(const Excerpt& excerpt);

    Controller& m_controller;
    QLabel* m_place;
    QLabel* m_note;
    QPlainTextEdit* m_numbers;
    QPlainTextEdit* m_text;
    JobSlot m_reading{[this] { close(); }};
};

} // namespace ontogauge::ui
