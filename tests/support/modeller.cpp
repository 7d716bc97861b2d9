#include <QtTest>

#include "tests/support/modeller.h"

#include "tests/support/programs.h"
#include "ui/common/strings.h"

#include <QComboBox>
#include <QLabel>
#include <QScrollArea>

namespace ontogauge::testing {
namespace {

void clickAt(QWidget& widget, QPoint place)
{
    QWidget* window = widget.window();
    const QPoint inWindow = widget.mapTo(window, place);
    const QWidget* there = window->childAt(inWindow);
    require(there == &widget || widget.isAncestorOf(there), widget.objectName() + " is covered or clipped");
    QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, inWindow);
    QCoreApplication::processEvents();
}

QModelIndex rowIn(const QAbstractItemView& view, const QString& text)
{
    const QAbstractItemModel& model = *view.model();
    const QModelIndex found =
        model.match(model.index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
    require(found.isValid(), "There is no row " + text);
    return found;
}

QWindow* typedInto()
{
    const QWidget* dialog = QApplication::activeModalWidget();
    return dialog != nullptr ? dialog->windowHandle() : QApplication::activeWindow()->windowHandle();
}

} // namespace

void require(bool holds, const QString& what)
{
    if (!holds)
        qFatal("%s", qPrintable(what));
}

Modeller::Modeller(const Scratch& scratch, const Sources& sources) : Desk(scratch)
{
    window.resize(1366, 740);
    require(QTest::qWaitForWindowActive(&window), "The window is not active");
    window.controller().open(sources);
    require(settle(), "The files were not checked");
    press(Qt::Key_2, Qt::ControlModifier);
    catchUp();
}

QWidget& Modeller::find(const QString& name) const
{
    QCoreApplication::processEvents();
    const QWidget* top = QApplication::activeModalWidget();
    const QList<QWidget*> all = (top != nullptr ? top : &window)->findChildren<QWidget*>(name);
    const auto shown = std::ranges::find_if(all, &QWidget::isVisible);
    require(shown != all.end(), name + " is not in sight");
    return **shown;
}

QString Modeller::text(const QString& name) const
{
    const QWidget& control = find(name);
    for (const char* property : {"plainText", "currentText"})
        if (control.property(property).isValid())
            return control.property(property).toString();
    return control.property("text").toString();
}

QStringList Modeller::rows(const QString& name, int column) const
{
    const QAbstractItemModel& model = *the<QAbstractItemView>(name).model();
    QStringList texts;
    for (int row = 0; row < model.rowCount(); ++row)
        texts << model.index(row, column).data().toString();
    return texts;
}

void Modeller::click(const QString& name) const
{
    QWidget& control = find(name);
    for (QWidget* above = control.parentWidget(); above != nullptr; above = above->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(above))
            area->ensureWidgetVisible(&control);
    clickAt(control, {std::min(control.width() / 2, 10), control.height() / 2});
}

void Modeller::clickRow(const QString& list, const QString& row) const
{
    auto& view = the<QAbstractItemView>(list);
    view.scrollTo(rowIn(view, row));
    clickAt(*view.viewport(), view.visualRect(rowIn(view, row)).center());
}

void Modeller::tick(const QString& row) const
{
    auto& view = the<QAbstractItemView>("constraintList");
    view.scrollTo(rowIn(view, row));
    const QRect cell = view.visualRect(rowIn(view, row));
    clickAt(*view.viewport(), {cell.left() + 9, cell.center().y()});
}

void Modeller::choose(const QString& box, const QString& choice) const
{
    const int wanted = the<QComboBox>(box).findText(choice);
    require(wanted >= 0, box + " does not offer " + choice);
    click(box);
    press(Qt::Key_Home);
    for (int i = 0; i < wanted; ++i)
        press(Qt::Key_Down);
    press(Qt::Key_Return);
}

void Modeller::type(const QString& keys)
{
    for (const char key : keys.toLatin1()) {
        if (key == '\n')
            press(Qt::Key_Return);
        else
            QTest::keyClick(typedInto(), key);
    }
}

void Modeller::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(typedInto(), key, modifiers);
    QCoreApplication::processEvents();
}

void Modeller::retype(const QString& field, const QString& keys) const
{
    click(field);
    press(Qt::Key_A, Qt::ControlModifier);
    type(keys);
    if (QApplication::activePopupWidget() != nullptr)
        press(Qt::Key_Escape);
}

void Modeller::drag(const QString& named, const QString& target) const
{
    const auto& tree = the<QAbstractItemView>("classTree");
    const QModelIndex row = rowIn(tree, named);
    require(tree.dragEnabled() && row.flags().testFlag(Qt::ItemIsDragEnabled), named + " cannot be dragged");
    const std::unique_ptr<QMimeData> dragged(tree.model()->mimeData({row}));
    const QWidget& control = find(target);
    const QPoint place = control.mapTo(&window, control.rect().center());
    QDragEnterEvent enter(place, Qt::CopyAction, dragged.get(), Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.windowHandle(), &enter);
    QDropEvent drop(place, Qt::CopyAction, dragged.get(), Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.windowHandle(), &drop);
}

void Modeller::catchUp()
{
    QCoreApplication::processEvents();
    require(settle() && rest(), "The check did not end");
}

QString Modeller::preview() const
{
    require(QTest::qWaitFor([this] { return text("previewSummary") != "Checking…"; }, 60'000),
            "The preview did not end");
    return text("previewSummary");
}

QStringList Modeller::found()
{
    catchUp();
    QStringList lines;
    for (const Violation& violation : window.controller().review()->result->violations)
        lines << qt(localName(model().graph().terms().text(violation.focus))) + ' ' +
                     (violation.status == Status::InferredOnly ? "inferred-only"
                      : violation.status == Status::Unmet      ? "unmet"
                                                               : "forbidden");
    lines.sort();
    return lines;
}

QStringList foundByCommandLine(const QStringList& arguments)
{
    const Run check = runCli(QStringList{"check", "--format", "json"} + arguments);
    require(check.status < 2, check.err);
    QStringList lines;
    for (const auto& violation : check.json().value("violations").toArray())
        lines << violation.toObject()["focus"].toString().section('/', -1) + ' ' +
                     violation.toObject()["status"].toString();
    lines.sort();
    return lines;
}

} // namespace ontogauge::testing
