#include "ui/shell/store_dialog.h"

#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace ontogauge::ui {

void askForStore(QWidget* parent, Controller& controller)
{
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("storeDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qt(Text::tr("Connect to a store")));
    auto* form = new QFormLayout;
    form->setSpacing(gap());
    const auto field = [form](const char* name, const Text& label, const std::string& text, const QString& example) {
        auto* edit = new QLineEdit(qt(text));
        edit->setObjectName(name);
        edit->setAccessibleName(qt(label));
        edit->setPlaceholderText(example);
        form->addRow(plainLabel(qt(label)), edit);
        return edit;
    };
    const Endpoint& now = controller.request().endpoint;
    const QString optional = qt(Text::tr("optional"));
    QLineEdit* address = field("storeAddress", Text::tr("Query endpoint"), now.address, "http://localhost:8890/sparql");
    QLineEdit* graph = field("storeGraph", Text::tr("Graph"), now.graph, optional);
    QLineEdit* user = field("storeUser", Text::tr("User"), now.user, optional);
    QLineEdit* password = field("storePassword", Text::tr("Password"), now.password, qt(Text::tr("never saved")));
    password->setEchoMode(QLineEdit::Password);
    QLabel* about =
        plainLabel(qt(Text::tr("The open files give the ontology and the constraints, and the store gives the "
                               "data. It is only read. The warnings say which reasoning it could not do.")),
                   "quiet");
    QLabel* fault = plainLabel();
    fault->setObjectName("storeFault");
    for (QLabel* label : {about, fault})
        label->setWordWrap(true);
    fault->hide();
    QPushButton* connect = pushButton("connectStore", qt(Text::tr("&Connect")), [=, &controller] {
        try {
            Endpoint endpoint = Endpoint::at(address->text().toStdString());
            endpoint.graph = graph->text().trimmed().toStdString();
            if (!user->text().isEmpty())
                endpoint.user = user->text().toStdString();
            if (!password->text().isEmpty())
                endpoint.password = password->text().toStdString();
            controller.amend([&](Request& request) { request.endpoint = endpoint; });
            dialog->accept();
        } catch (const InputError& error) {
            fault->setText(qt(error.errors().front().message));
            fault->show();
        }
    });
    setLook(connect, "primary");
    connect->setDefault(true);
    QBoxLayout* content = column({about}, 1.5);
    content->addLayout(form);
    content->addWidget(fault);
    content->addLayout(
        row({nullptr, pushButton("cancelStore", qt(Text::tr("Cancel")), [dialog] { dialog->reject(); }), connect}));
    dialog->setLayout(content);
    address->setMinimumWidth(50 * gap());
    content->setSizeConstraint(QLayout::SetFixedSize);
    QObject::connect(address, &QLineEdit::textEdited, fault, &QWidget::hide);
    dialog->open();
}

} // namespace ontogauge::ui
