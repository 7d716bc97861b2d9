#pragma once

#include <QtTest>

#include "tests/support/desk.h"
#include "ui/hierarchy/diagram_view.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace ontogauge::testing {

/// The window on its Hierarchy page, with one file.
struct DiagramUser {
    explicit DiagramUser(const QByteArray& turtle, const std::vector<std::string>& patterns = {"subclass"})
        : path(scratch.write("pets.ttl", turtle))
    {
        desk.window.controller().open({.files = {path.toStdString()}, .patterns = patterns});
        if (!desk.settle() || !QTest::qWaitForWindowActive(&desk.window))
            throw std::runtime_error("the window did not open");
        desk.window.resize(1366, 768);
        QTest::keyClick(&desk.window, Qt::Key_3, Qt::ControlModifier);
        wait();
    }

    template <typename T>
    [[nodiscard]] T& part(const char* name) const
    {
        T* found = desk.window.findChild<T*>(name);
        if (found == nullptr)
            throw std::runtime_error(std::string("no ") + name);
        return *found;
    }
    [[nodiscard]] QString text(const char* label) const { return part<QLabel>(label).text(); }
    [[nodiscard]] const Review& review() { return *desk.window.controller().review(); }

    void wait()
    {
        Controller& controller = desk.window.controller();
        const auto idle = [&] {
            QCoreApplication::processEvents();
            return !desk.edits.isBusy() && !controller.jobs().isBusy() && view.drawing().diagram &&
                   view.drawing().diagram->review == controller.review();
        };
        if (!QTest::qWaitFor(idle, 60'000))
            throw std::runtime_error("the diagram was not drawn");
        QCoreApplication::processEvents();
    }

    /// Null if it is not drawn.
    [[nodiscard]] const DiagramBox* find(const QString& name) const
    {
        for (const DiagramBox& box : view.drawing().boxes)
            if (view.drawing().nameOf(box.node) == name)
                return &box;
        return nullptr;
    }
    [[nodiscard]] const DiagramBox& box(const QString& name) const
    {
        if (find(name) == nullptr)
            throw std::runtime_error("no box " + name.toStdString());
        return *find(name);
    }
    [[nodiscard]] const DiagramFrame& frameOf(const QString& name) const
    {
        return view.drawing().frames[box(name).frame];
    }
    [[nodiscard]] QPoint at(const QString& name) const { return view.placeOf(box(name).rect).topLeft() + QPoint(9, 9); }
    [[nodiscard]] QPoint captionOf(const QString& name) const
    {
        return view.placeOf(frameOf(name).rect).topLeft() + QPoint(9, 9);
    }
    [[nodiscard]] QString current() const { return view.drawing().nameOf(view.currentBox()->node); }

    void click(QPoint point, Qt::KeyboardModifiers keys = {}) const
    {
        QTest::mouseClick(view.viewport(), Qt::LeftButton, keys, point);
    }
    void drag(QPoint from, QPoint to)
    {
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(view.viewport(), (from + to) / 2);
        QTest::mouseMove(view.viewport(), to);
        photograph(desk.window, "dragging");
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, to);
        wait();
    }
    /// The button of an action, or one with this name.
    void press(const char* name)
    {
        QAbstractButton* button = desk.window.findChild<QPushButton*>(name);
        for (QToolButton* tool : desk.window.findChildren<QToolButton*>())
            if (tool->defaultAction() != nullptr && tool->defaultAction()->objectName() == name)
                button = tool;
        if (button == nullptr || !button->isVisible() || !button->isEnabled())
            throw std::runtime_error(std::string("cannot press ") + name);
        QTest::mouseClick(button, Qt::LeftButton);
        wait();
    }
    void key(Qt::Key key, Qt::KeyboardModifiers keys = {})
    {
        // With no window manager, a dialog does not give the focus back.
        desk.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&desk.window));
        QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &desk.window, key, keys);
        wait();
    }

    Scratch scratch;
    QString path;
    Desk desk{scratch};
    DiagramView& view = part<DiagramView>("diagram");
};

} // namespace ontogauge::testing
