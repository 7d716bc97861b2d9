#pragma once

#include <QtTest>
#include <QtWidgets>

#include "tests/support/desk.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {

/// Someone at the Query page, with one small ontology open. Each step waits for the work that it starts, and throws if
/// it cannot be taken.
class QueryUser {
public:
    explicit QueryUser(const QByteArray& turtle) : desk(scratch), path(scratch.write("kennel.ttl", prefixes() + turtle))
    {
        desk.user.stop();
        if (!desk.open(path) || !QTest::qWaitForWindowActive(&desk.window))
            throw std::runtime_error("the file did not open");
        turnTo(4);
    }

    template <typename Part>
    [[nodiscard]] Part& part(const char* name) const
    {
        const QList<Part*> found = desk.window.findChildren<Part*>(name);
        if (found.isEmpty())
            throw std::runtime_error(std::string("nothing is called ") + name);
        return *found.back();
    }

    void rest()
    {
        for (int round = 0; round < 3; ++round)
            if (!desk.rest())
                throw std::runtime_error("the window did not come to rest");
    }

    void turnTo(int page)
    {
        desk.window.findChildren<QAction*>("page").at(page)->trigger();
        rest();
    }

    void trigger(const char* action)
    {
        if (!part<QAction>(action).isEnabled())
            throw std::runtime_error(std::string(action) + " is disabled");
        desk.trigger(action);
        rest();
    }

    void press(const char* button)
    {
        part<QAbstractButton>(button).click();
        rest();
    }

    void choose(const char* box, int index)
    {
        part<QComboBox>(box).setCurrentIndex(index);
        rest();
    }

    [[nodiscard]] QPlainTextEdit& editor() const
    {
        return part<QPlainTextEdit>(part<QComboBox>("queryLanguage").currentIndex() == 0 ? "sparqlEditor"
                                                                                         : "expressionEditor");
    }

    /// Does not wait.
    void start(const QString& query)
    {
        editor().setPlainText(query);
        desk.window.activateWindow();
        QCoreApplication::processEvents();
        QTest::keyClick(&editor(), Qt::Key_Return, Qt::ControlModifier);
    }

    void run(const QString& query)
    {
        start(query);
        rest();
    }

    /// Fills in the open dialog's title, and accepts it.
    void store(const QString& title)
    {
        part<QLineEdit>("queryTitle").setText(title);
        press("storeQuery");
    }

    /// Empty if the label is hidden.
    [[nodiscard]] QString text(const char* label) const
    {
        return part<QLabel>(label).isVisible() ? part<QLabel>(label).text() : QString();
    }

    [[nodiscard]] QTableView& table() const { return part<QTableView>("results"); }

    /// Each row's cells, with `*` after a row that has the mark of inference.
    [[nodiscard]] QString rows() const
    {
        const QAbstractItemModel& model = *table().model();
        QStringList lines;
        for (int row = 0; row < model.rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model.columnCount(); ++column)
                cells << model.index(row, column).data().toString();
            lines << cells.join(' ') + (model.headerData(row, Qt::Vertical, Qt::DecorationRole).isNull() ? "" : "*");
        }
        return lines.join(", ");
    }

    void click(QAbstractItemView& view, int row, int column = 0)
    {
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                          view.visualRect(view.model()->index(row, column)).center());
        rest();
    }

    [[nodiscard]] QTreeWidget& list() const { return part<QTreeWidget>("savedQueries"); }

    /// The saved questions and checks, each with its state.
    [[nodiscard]] QString saved() const
    {
        QStringList lines;
        for (int row = 1; row < list().topLevelItemCount(); ++row)
            lines << list().topLevelItem(row)->text(0) + ": " + list().topLevelItem(row)->text(1);
        return lines.join(", ");
    }

    /// All the text of a view, with what is expanded in it.
    [[nodiscard]] QString shownIn(const char* view, const QModelIndex& parent = {}) const
    {
        const QAbstractItemModel& model = *part<QAbstractItemView>(view).model();
        QString all;
        for (int row = 0; row < model.rowCount(parent); ++row) {
            for (int column = 0; column < model.columnCount(parent); ++column)
                all += model.index(row, column, parent).data().toString() + '|';
            all += '\n' + shownIn(view, model.index(row, 0, parent));
        }
        return all;
    }

    Scratch scratch;
    Desk desk;
    QString path;
};

} // namespace ontogauge::testing
