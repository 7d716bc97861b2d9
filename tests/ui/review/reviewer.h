#pragma once

#include <QtTest>

#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "ui/outline/outline_view.h"
#include "ui/review/chart_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

namespace ontogauge::testing {

inline const QByteArray town = prefixes() + R"(
:Man rdfs:subClassOf :Person . :Boy rdfs:subClassOf :Man .
:Woman rdfs:subClassOf :Person, [owl:onProperty :home; owl:someValuesFrom :Town] .
:Home a cstr:Prescriptive_constraint; rdfs:label "Home"; cstr:condition_class :Person;
    cstr:conclusion_class [owl:onProperty :home; owl:someValuesFrom :Town] .
:Age a cstr:Descriptive_constraint; rdfs:label "Age"; sh:severity sh:Warning; cstr:condition_class :Boy;
    cstr:conclusion_class [owl:onProperty :age; owl:minCardinality 1] .
:al a :Man; :home :lyon . :bo a :Boy . :cy a :Man; :home :lyon . :di a :Woman; :home :lyon .
:eve a :Woman; rdfs:label "<b>Eve</b>" .
:lyon a :Town .
)";

/// The Review page of a window, with its models under test.
struct Reviewer {
    explicit Reviewer(const QByteArray& turtle = town)
    {
        for (QAbstractItemModel* model : {table->model(), inspector->model(), tree->model()})
            new QAbstractItemModelTester(model, model);
        if (turtle.isEmpty())
            return;
        desk.answers << scratch.write("town.ttl", turtle);
        desk.trigger("open");
        if (!desk.settle() || !desk.rest())
            throw std::runtime_error("the file did not open");
    }

    template <typename Widget>
    [[nodiscard]] Widget* find(const char* name) const
    {
        return desk.window.findChild<Widget*>(name);
    }

    [[nodiscard]] QString bars()
    {
        QStringList names;
        for (const ChartLine& line : desk.rest() ? chart->chart()->rows : std::vector<ChartLine>())
            names << (line.name + ' ' + line.figure).trimmed();
        return names.join("; ");
    }

    [[nodiscard]] QString rows()
    {
        QStringList names;
        for (int row = 0; desk.rest() && row < table->model()->rowCount(); ++row)
            names << table->model()->index(row, 0).data().toString();
        return names.join("; ");
    }

    [[nodiscard]] QString figure(const char* name) { return desk.rest() ? find<QLabel>(name)->text() : ""; }

    /// All that is open in the inspector.
    [[nodiscard]] QString inspected()
    {
        QStringList lines;
        for (QModelIndex at = desk.rest() ? inspector->model()->index(0, 0) : QModelIndex(); at.isValid();
             at = inspector->indexBelow(at))
            lines << at.data().toString();
        return lines.join('\n');
    }

    [[nodiscard]] QModelIndex entry(const QString& start) const
    {
        const QAbstractItemModel* model = inspector->model();
        return model->match(model->index(0, 0), Qt::DisplayRole, start, 1, Qt::MatchStartsWith | Qt::MatchRecursive)
            .value(0);
    }

    void click(Spot spot) const
    {
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->rectOf(spot).center());
    }
    void clickRow(int row) const
    {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(row, 0)).center());
    }

    [[nodiscard]] QByteArray exported(const char* action, const QString& name)
    {
        desk.answers << scratch.path(name);
        desk.trigger(action);
        return QTest::qWaitFor([&] { return QFile::exists(scratch.path(name)); }, 60'000) ? readFile(scratch.path(name))
                                                                                          : QByteArray();
    }

    Scratch scratch;
    Desk desk{scratch};
    ChartView* chart = find<ChartView>("chart");
    QTableView* table = find<QTableView>("violations");
    OutlineView* inspector = find<OutlineView>("inspector");
    QTreeView* tree = find<QTreeView>("classTree");
};

} // namespace ontogauge::testing
