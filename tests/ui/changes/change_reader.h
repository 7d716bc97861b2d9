#pragma once

#include <QtTest>

#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "ui/changes/change_view.h"
#include "ui/changes/changes_page.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>

namespace ontogauge::testing {

/// Works the Changes page of a window.
struct ChangeReader {
    template <typename Widget>
    [[nodiscard]] Widget* find(const char* name) const
    {
        return desk.window.findChild<Widget*>(name);
    }

    void wait()
    {
        if (!QTest::qWaitFor([this] { return desk.answers.isEmpty(); }) || !desk.rest() || !desk.rest())
            throw std::runtime_error("the window did not come to rest");
    }

    void turnTo(int index)
    {
        desk.window.findChildren<QAction*>("page").at(index)->trigger();
        wait();
    }

    void open(const QString& path)
    {
        desk.window.controller().open({.files = {path.toStdString()}});
        wait();
        turnTo(5);
    }

    /// By File > Compare two versions.
    void compare(const QByteArray& old, const QByteArray& now)
    {
        desk.answers << scratch.write("old.ttl", prefixes() + old) << scratch.write("new.ttl", prefixes() + now);
        desk.trigger("compareTwoVersions");
        wait();
    }

    /// Of a label or a button; empty if it is not in sight.
    [[nodiscard]] QString text(const char* name)
    {
        wait();
        return find<QWidget>(name)->isVisible() ? find<QWidget>(name)->property("text").toString() : QString();
    }

    /// The rows that are open, one to a line.
    [[nodiscard]] QString rows(const ChangeView* view)
    {
        wait();
        QStringList lines;
        for (QModelIndex at = view->model()->index(0, 0); at.isValid(); at = view->indexBelow(at))
            lines << at.data().toString();
        return lines.join('\n');
    }

    [[nodiscard]] static QModelIndex row(const QTreeView* view, const QString& start)
    {
        QModelIndex at = view->model()->index(0, 0);
        while (at.isValid() && !at.data().toString().startsWith(start))
            at = view->indexBelow(at);
        if (!at.isValid())
            throw std::runtime_error("no row starts with " + start.toStdString());
        return at;
    }

    /// Clicks beside the text.
    void click(ChangeView* view, const QString& start)
    {
        const QModelIndex at = row(view, start);
        view->scrollTo(at);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(at).topRight() + QPoint(-3, 3));
        wait();
    }

    [[nodiscard]] QString inspected()
    {
        wait();
        return find<OutlineView>("inspector")->model()->index(0, 0).data().toString();
    }

    /// Runs git in the scratch folder, with no configuration but the test's own.
    void git(const QStringList& arguments) const
    {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("GIT_CONFIG_GLOBAL", QProcess::nullDevice());
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(scratch.path("."));
        process.start("git", QStringList{"-c", "user.name=Test", "-c", "user.email=test@example.org"} + arguments);
        if (!process.waitForFinished() || process.exitCode() != 0)
            throw std::runtime_error("git failed: " + process.readAllStandardError().toStdString());
    }

    QString commit(const QByteArray& turtle, const QString& subject) const
    {
        QString path = scratch.write("pets.ttl", prefixes() + turtle);
        git({"init", "-q"});
        git({"add", "pets.ttl"});
        git({"commit", "-qm", subject});
        return path;
    }

    Scratch scratch;
    Desk desk{scratch};
    const Comparer& comparer = desk.window.findChild<ChangesPage*>()->comparer();
    ChangeView* terms = find<ChangeView>("changedTerms");
    ChangeView* consequences = find<ChangeView>("consequences");
    ChangeView* findings = find<ChangeView>("changedFindings");
};

} // namespace ontogauge::testing
