#include "ui/hierarchy/subclass_dialog.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace ontogauge::ui {

void askForSubclass(QWidget* over, const std::shared_ptr<const Diagram>& diagram, TermId parent,
                    std::function<void(const Change&)> add)
{
    auto* dialog = new QDialog(over->window());
    dialog->setObjectName("addSubclassDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qt(Text::tr("Add a subclass")));
    dialog->setMinimumWidth(56 * gap());
    auto* name = new QLineEdit;
    name->setObjectName("subclassName");
    auto* iri = new QLineEdit;
    iri->setObjectName("subclassIri");
    auto* form = new QFormLayout;
    form->addRow(qt(Text::tr("&Name")), name);
    form->addRow(qt(Text::tr("&IRI")), iri);
    QLabel* heading = headingLabel(qt(Text::tr("Under %1").with(diagram->names.at(parent))));
    heading->setWordWrap(true);
    QLabel* note = plainLabel({}, "quiet");
    note->setObjectName("subclassNote");
    note->setWordWrap(true);
    QPushButton* accept = pushButton("acceptSubclass", qt(Text::tr("Add")), [dialog] { dialog->accept(); });
    QPushButton* cancel = pushButton("cancelSubclass", qt(Text::tr("Cancel")), [dialog] { dialog->reject(); });
    QBoxLayout* layout = column({heading, note, widgetOf(row({nullptr, cancel, accept}))}, 2, 1.2);
    layout->insertLayout(1, form);
    dialog->setLayout(layout);
    setLook(accept, "primary");
    accept->setDefault(true);

    const auto judge = [=] {
        const std::string typed = iri->text().trimmed().toStdString();
        const std::string why = whyNoSubclass(*diagram, parent, typed);
        const bool known = diagram->review->graph().terms().findIri(typed) != noTerm;
        accept->setEnabled(why.empty());
        note->setText(name->text().isEmpty() && typed.empty() ? qt(Text::tr("Name a new class, or one that exists."))
                      : !why.empty()                          ? qt(why)
                      : known ? qt(Text::tr("This class exists, and keeps its other parents."))
                              : qt(Text::tr("A new class, with this name as its label.")));
    };
    QObject::connect(name, &QLineEdit::textChanged, dialog, [=] {
        if (!iri->isModified())
            iri->setText(qt(iriForSubclass(*diagram, parent, name->text().simplified().toStdString())));
        judge();
    });
    QObject::connect(iri, &QLineEdit::textChanged, dialog, judge);
    QObject::connect(dialog, &QDialog::accepted, over, [=, add = std::move(add)] {
        add(additionOf(*diagram, parent, iri->text().trimmed().toStdString(), name->text().simplified().toStdString()));
    });
    judge();
    name->setFocus();
    dialog->open();
}

} // namespace ontogauge::ui
