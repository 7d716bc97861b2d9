#include "ui/terms/term_dialog.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace ontogauge::ui {

TermDialog::TermDialog(QWidget* parent, const char* name, const Text& title, const Text& verb)
    : QDialog(parent->window()),
      m_content(column({}, 2, 1.2)),
      m_form(new QFormLayout),
      m_heading(headingLabel(qt(title))),
      m_note(plainLabel({}, "quiet")),
      m_accept(pushButton("acceptTermDialog", qt(verb), [this] { proceed(); }))
{
    setObjectName(name);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(qt(title));
    m_heading->setObjectName("termDialogHeading");
    m_note->setObjectName("termDialogNote");
    for (QLabel* label : {m_heading, m_note}) {
        label->setWordWrap(true);
        label->setFixedWidth(70 * gap());
    }
    setLook(m_accept, "primary");
    m_accept->setDefault(true);
    m_accept->setEnabled(false);
    m_form->setSpacing(gap());
    m_content->addWidget(m_heading);
    m_content->addLayout(m_form);
    m_content->addWidget(m_note);
    m_content->addLayout(
        row({nullptr, pushButton("cancelTermDialog", qt(Text::tr("Cancel")), [this] { reject(); }), m_accept}));
    m_content->setSizeConstraint(QLayout::SetFixedSize);
    setLayout(m_content);
}

QLineEdit* TermDialog::addLine(const char* name, const Text& label)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    addField(label, field);
    return field;
}

void TermDialog::addField(const Text& label, QWidget* field)
{
    field->setAccessibleName(qt(label));
    m_form->addRow(plainLabel(qt(label)), field);
}

void TermDialog::showField(QWidget* field, bool isShown)
{
    m_form->setRowVisible(field, isShown);
}

void TermDialog::addBelow(QWidget* widget)
{
    m_content->insertWidget(m_content->indexOf(m_note), widget);
}

void TermDialog::setHeading(const std::string& text)
{
    m_heading->setText(qt(text));
}

void TermDialog::setVerdict(bool canProceed, const QString& note)
{
    m_accept->setEnabled(canProceed);
    m_note->setText(note);
}

} // namespace ontogauge::ui
