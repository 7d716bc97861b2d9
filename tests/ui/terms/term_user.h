#pragma once

#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "ui/terms/sheet_view.h"
#include "ui/tree/term_tree.h"

#include <QtTest>
#include <QtWidgets>

namespace ontogauge::testing {

/// Works the editor of terms and its dialogs, with the mouse and the keys. Each step waits for what it sets off.
class TermUser {
public:
    TermUser() { desk.user.stop(); }

    /// Opens Turtle, which gets the standard prefixes.
    void open(const QByteArray& turtle, const QString& name = "zoo.ttl")
    {
        path = scratch.write(name, prefixes() + '\n' + turtle);
        QVERIFY(desk.open(path));
        desk.window.activateWindow();
        rest();
    }

    void rest()
    {
        if (!desk.rest())
            throw std::runtime_error("The window is still busy.");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    template <typename Widget>
    [[nodiscard]] Widget& find(const char* name) const
    {
        for (Widget* widget : desk.window.findChildren<Widget*>(name))
            if (widget->isVisible())
                return *widget;
        throw std::runtime_error(std::string("Nothing on show is called ") + name);
    }

    [[nodiscard]] QString label(const char* name) const { return find<QLabel>(name).text(); }
    [[nodiscard]] bool shows(const char* name) const { return desk.window.findChild<QWidget*>(name)->isVisible(); }

    [[nodiscard]] Subject subject(const QString& name)
    {
        const Review& review = *desk.window.controller().review();
        return Subject::ofTerm(review, term(review, name));
    }

    void trigger(const char* action)
    {
        desk.trigger(action);
        rest();
    }

    void choose(const QString& name)
    {
        QTest::mouseClick(find<TermTree>("classTree").viewport(), Qt::LeftButton, {}, placeInTree(name));
        rest();
    }

    [[nodiscard]] QModelIndex rowInTree(const QString& name)
    {
        const auto* model = desk.window.findChild<TermTreeModel*>();
        const QModelIndex index = model->find(name.isEmpty() ? noTerm : term(*model->content().review, name));
        find<TermTree>("classTree").scrollTo(index);
        return index;
    }

    [[nodiscard]] QPoint placeInTree(const QString& name)
    {
        return find<TermTree>("classTree").visualRect(rowInTree(name)).center();
    }

    /// An empty name stands for the top of the tree.
    void drag(const QString& name, const QString& onto, Qt::KeyboardModifiers keys = {})
    {
        auto& tree = find<TermTree>("classTree");
        const std::unique_ptr<QMimeData> dragged(tree.model()->mimeData({rowInTree(name)}));
        const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
        QDragEnterEvent enter(placeInTree(onto), actions, dragged.get(), Qt::LeftButton, keys);
        QDropEvent drop(placeInTree(onto), actions, dragged.get(), Qt::LeftButton, keys);
        QCoreApplication::sendEvent(tree.viewport(), &enter);
        QCoreApplication::sendEvent(tree.viewport(), &drop);
        rest();
    }

    [[nodiscard]] QStringList lines() const
    {
        const QAbstractItemModel& model = *find<SheetView>("termRows").model();
        QStringList texts;
        for (int row = 0; row < model.rowCount(); ++row)
            texts << model.index(row, 0).data().toString();
        return texts;
    }

    /// Clicks a line of the editor, or one of its buttons, and does not wait.
    void click(const QString& line, LineCommand command = LineCommand::Open) const
    {
        auto& view = find<SheetView>("termRows");
        const QModelIndex index = view.model()->index(static_cast<int>(lines().indexOf(line)), 0);
        QVERIFY2(index.isValid(), qPrintable(lines().join('|')));
        view.scrollTo(index);
        QTest::mouseClick(
            view.viewport(), Qt::LeftButton, {},
            (command == LineCommand::Open ? view.visualRect(index) : view.buttonRect(index, command)).center());
    }

    /// Replaces the text of a field.
    void type(const char* name, const QString& text)
    {
        rest();
        auto& field = find<QWidget>(name);
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, text);
        if (QWidget* popup = QApplication::activePopupWidget())
            popup->hide();
        rest();
    }

    /// Types a value in the open form, and applies it.
    void enter(const QString& text)
    {
        type("rowText", text);
        QTest::keyClick(&find<QWidget>("rowText"), Qt::Key_Return);
        rest();
    }

    void press(const char* button)
    {
        rest();
        QVERIFY2(find<QPushButton>(button).isEnabled(), button);
        find<QPushButton>(button).click();
        rest();
    }

    /// Saves, and returns the file after the line of prefixes.
    [[nodiscard]] QString saved()
    {
        trigger("save");
        return QString::fromUtf8(readFile(path)).section('\n', 1);
    }

    [[nodiscard]] bool states(const QString& subject, TermId predicate, const QString& object)
    {
        const Review& review = *desk.window.controller().review();
        return review.graph().has(term(review, subject), predicate, term(review, object));
    }

    Scratch scratch;
    Desk desk{scratch};
    QString path;
};

} // namespace ontogauge::testing
