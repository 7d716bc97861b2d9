#include <QtTest>

#include "tests/support/desk.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>

namespace ontogauge::testing {

void photograph(QWidget& widget, const QString& name)
{
    if (const QString folder = qEnvironmentVariable("ONTOGAUGE_SCREENSHOTS"); !folder.isEmpty())
        widget.grab().save(folder + '/' + QTest::currentTestFunction() + '-' + name + ".png");
}

Desk::Desk(const Scratch& scratch) : settings(scratch.path("settings/ontogauge.ini"), QSettings::IniFormat)
{
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    window.showNormal();
    window.resize(1366, 768);
    QObject::connect(&user, &QTimer::timeout, &user, [this] { answer(); });
    user.start(20);
}

bool Desk::settle()
{
    return QTest::qWaitFor(
        [this] { return !edits.isBusy() && window.controller().state() == Controller::State::Current; }, 60'000);
}

bool Desk::rest()
{
    return QTest::qWaitFor(
        [this] {
            QCoreApplication::processEvents();
            QCoreApplication::processEvents();
            return !edits.isBusy() && !window.controller().jobs().isBusy();
        },
        60'000);
}

bool Desk::open(const QString& path)
{
    window.controller().open({.files = {path.toStdString()}});
    return settle();
}

EditResult Desk::edit(const std::function<void(EditSession::Done)>& start)
{
    EditResult result;
    start([&](const EditResult& ended) { result = ended; });
    edits.finish();
    return result;
}

void Desk::trigger(const char* action) const
{
    window.findChild<QAction*>(action)->trigger();
}

const Model& Desk::model()
{
    return window.controller().review()->model();
}

std::size_t Desk::violations()
{
    return window.controller().review()->result->violations.size();
}

QString Desk::advice() const
{
    const auto* label = window.findChild<QLabel*>("editAdvice");
    return label->isVisible() ? label->text() : "";
}

void Desk::answer()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    // A test works the dialog that shows a diff itself, since that fills in the background.
    if (dialog == nullptr || dialog->objectName() == "changeDialog")
        return;
    asked << dialog->objectName();
    const QString wanted = answers.isEmpty() ? "" : answers.takeFirst();
    photograph(*dialog, dialog->objectName());
    if (auto* files = qobject_cast<QFileDialog*>(dialog)) {
        // That question would be asked inside this call, where nobody could answer it.
        files->setOption(QFileDialog::DontConfirmOverwrite);
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(wanted);
        return dialog->accept();
    }
    for (QAbstractButton* button : dialog->findChildren<QAbstractButton*>())
        if (button->text().remove('&') == wanted)
            return button->click();
    dialog->reject();
}

} // namespace ontogauge::testing
