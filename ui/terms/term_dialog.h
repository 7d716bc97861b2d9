#pragma once

#include <QDialog>

#include "engine/base/text.h"
#include "ui/layer.h"

class QBoxLayout;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ontogauge::ui {

/// A form with a heading, a note and a button named "acceptTermDialog", which calls `proceed`. It deletes itself.
class TermDialog : public QDialog {
protected:
    TermDialog(QWidget* parent, const char* name, const Text& title, const Text& verb);

    virtual void proceed() = 0;

    QLineEdit* addLine(const char* name, const Text& label);
    void addField(const Text& label, QWidget* field);
    void showField(QWidget* field, bool isShown);
    /// Puts a widget between the form and the note.
    void addBelow(QWidget* widget);
    void setHeading(const std::string& text);
    /// The note says why the user cannot go on, or what they should know if they can.
    void setVerdict(bool canProceed, const QString& note);

private:
    QBoxLayout* m_content;
    QFormLayout* m_form;
    QLabel* m_heading;
    QLabel* m_note;
    QPushButton* m_accept;
};

} // namespace ontogauge::ui
