// What the commands of the result panel do.

#include "ui/query/result_panel.h"

#include "engine/authoring/queries/result_export.h"
#include "engine/rdf/query/results/query_output.h"
#include "engine/rdf/query/results/term_text.h"
#include "engine/validation/review/review.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/outline/entry.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QTableView>

namespace ontogauge::ui {
namespace {

QString termText(const Node& node)
{
    std::string text;
    query::appendTurtleTerm(text, node);
    return qt(text);
}

/// One cell among several, which a spreadsheet must take neither for two nor for a formula.
QString tabularCell(const QString& text)
{
    const QString line = text.simplified();
    bool isNumeral = false;
    line.toDouble(&isNumeral);
    return !isNumeral && !line.isEmpty() && QStringLiteral("=+-@").contains(line.front()) ? '\'' + line : line;
}

} // namespace

void ResultPanel::makeExports()
{
    using Format = query::ResultFormat;
    for (const auto& [format, name] : {std::pair(Format::Csv, "&CSV"),
                                       {Format::Tsv, "TS&V"},
                                       {Format::Json, "SPARQL &JSON"},
                                       {Format::Xml, "SPARQL &XML"},
                                       {Format::Turtle, "&Turtle"},
                                       {Format::NTriples, "&N-Triples"}}) {
        const std::string id = "exportResults-" + std::string(spelt(query::resultFormatNames, format));
        QAction* action = makeAction(this, id.c_str(), name + QStringLiteral("…"),
                                     [this, as = format, title = QString(name).remove('&')] { exportAs(as, title); });
        action->setData(static_cast<int>(format));
        m_exports->addAction(action);
    }
}

void ResultPanel::addCommands(const Menus& menus)
{
    menus.query->addActions({m_explain, m_copy, m_copyTerms});
    menus.exports->addSeparator();
    menus.exports->addMenu(m_exports);
}

void ResultPanel::refreshCommands()
{
    const bool hasChoice = isVisible() && m_table->selectionModel()->hasSelection();
    m_copy->setEnabled(hasChoice);
    m_copyTerms->setEnabled(hasChoice);
    m_explain->setEnabled(isVisible() && m_model.rowCount() > 0);
    m_exports->menuAction()->setEnabled(m_runner.state() == QueryRunner::State::Complete ||
                                        (m_runner.state() == QueryRunner::State::Incomplete && m_model.rowCount() > 0));
    for (QAction* action : m_exports->actions())
        action->setVisible(
            query::canHold(static_cast<query::ResultFormat>(action->data().toInt()), m_model.table().form()));
}

void ResultPanel::follow(const QModelIndex& index)
{
    if ((QGuiApplication::keyboardModifiers() & Qt::ShiftModifier) != 0)
        return;
    if (const TermId term = m_model.linkAt(index); term != noTerm)
        m_controller.inspect(Subject::ofTerm(*m_model.review(), term));
    else
        explain();
}

void ResultPanel::explain()
{
    if (!m_table->currentIndex().isValid())
        m_table->selectRow(0);
    const int row = std::max(m_table->currentIndex().row(), 0);
    m_controller.inspect(Subject::ofRow(std::make_shared<const AskedRow>(
        AskedRow{m_runner.asked(), m_model.table().row(row), m_model.isOnlyInferred(row) == false})));
}

void ResultPanel::copy(bool asTerms)
{
    const QItemSelectionRange chosen = m_table->selectionModel()->selection().value(0);
    const QRect cells(QPoint(chosen.left(), chosen.top()), QPoint(chosen.right(), chosen.bottom()));
    const auto gather = [=, review = m_model.review(), table = m_model.table()](const Job& job) {
        QString text;
        for (int row = cells.top(); row <= cells.bottom(); ++row) {
            job.poll();
            for (int column = cells.left(); column <= cells.right(); ++column) {
                const std::optional<Node> node = table.node(row, column);
                const QString cell = !node ? QString() : asTerms ? termText(*node) : nameOfNode(*review, *node);
                text += asTerms || cells.size() == QSize(1, 1) ? cell : tabularCell(cell);
                text += column < cells.right() ? '\t' : '\n';
            }
        }
        text.chop(1);
        return text;
    };
    if (chosen.isValid())
        m_controller.jobs().run(m_copying, qt(Text::tr("Copying")), gather,
                                [](const QString& text) { QGuiApplication::clipboard()->setText(text); });
}

void ResultPanel::exportAs(query::ResultFormat format, const QString& description)
{
    const auto save = [&controller = m_controller, format, table = m_model.table()](const QString& path) {
        controller.exportFile(
            path, [format, table](std::ostream& out, const Job& job) { writeResultTable(out, format, table, job); });
    };
    const bool isWhole = m_runner.state() == QueryRunner::State::Complete;
    askWhereToSave(this, m_controller, isWhole ? "results" : "incomplete-results",
                   {description, qt(spelt(query::resultFormatExtensions, format))}, save);
}

} // namespace ontogauge::ui
