#include "ui/shell/commands.h"

#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QMenu>
#include <QPushButton>
#include <QTextBrowser>
#include <QtMath>

namespace ontogauge::ui {
namespace {

QString tagged(const char* tag, const Text& text)
{
    return QStringLiteral("<%1>%2</%1>").arg(tag, qt(text).toHtmlEscaped());
}

QString tableOf(const std::vector<QStringList>& rows)
{
    QString html = "<table cellspacing='0' cellpadding='3'>";
    for (const QStringList& cells : rows) {
        html += "<tr>";
        for (const QString& cell : cells)
            html += (&cell == &cells.front() ? "<td style='padding-right: 14px; font-weight: 600'>"
                                             : "<td style='padding-right: 14px'>") +
                    cell.toHtmlEscaped() + "</td>";
        html += "</tr>";
    }
    return html + "</table>";
}

QString wordsExplained()
{
    const QString passes = qt(Text::tr("passes"));
    return tagged("h3", Text::tr("Stated, or only implied?")) +
           tagged("p", Text::tr("An axiom lets the reasoner conclude things. A constraint only checks: nothing is "
                                "concluded from it. A descriptive constraint may be met by inference, a prescriptive "
                                "one only by what someone has stated. Both find their objects with full reasoning.")) +
           tagged("p", Text::tr("Take the constraint that every person has a parent:")) +
           tableOf(
               {{{}, wordFor(Mode::Descriptive), wordFor(Mode::Prescriptive)},
                {qt(Text::tr("Someone has stated who Ann’s parent is")), passes, passes},
                {qt(Text::tr("An axiom implies that Tom has a parent")), passes, wordFor(Status::InferredOnly)},
                {qt(Text::tr("Nothing is known of Sam’s parents")), wordFor(Status::Unmet), wordFor(Status::Unmet)}}) +
           tagged("p", Text::tr("Choose prescriptive to find what people have yet to enter, and descriptive to find "
                                "what the ontology cannot tell at all.")) +
           tagged("h3", Text::tr("Other words")) +
           tableOf({{wordFor(Mode::Integrity), qt(Text::tr("What is known about known individuals meets it."))},
                    {wordFor(Mode::Negative), qt(Text::tr("Nothing may match it."))},
                    {qt(Text::tr("complete")), qt(Text::tr("It has no violation."))},
                    {qt(Text::tr("only implied")), qt(Text::tr("Each of its violations would pass by inference."))},
                    {qt(Text::tr("incomplete")), qt(Text::tr("Something is missing, wrong or forbidden."))},
                    {qt(Text::tr("clash")), qt(Text::tr("A contradiction, or a class that can have no instance."))}});
}

void addKeysOf(const QWidget& menu, std::vector<QStringList>& rows)
{
    for (const QAction* action : menu.actions()) {
        if (const QMenu* const inner = action->menu())
            addKeysOf(*inner, rows);
        else if (!action->shortcut().isEmpty())
            rows.push_back({action->shortcut().toString(QKeySequence::NativeText), action->text().remove('&')});
    }
}

QString keysListed(const Menus& menus)
{
    std::vector<QStringList> rows;
    for (const QMenu* menu : {menus.file, menus.edit, menus.view, menus.check, menus.query, menus.help})
        addKeysOf(*menu, rows);
    return tagged("p", Text::tr("Tab moves from one control to the next, and the arrow keys move within a list, a "
                                "chart or the diagram. Alt opens the menus.")) +
           tableOf(rows);
}

QString about()
{
    return "<h3>Ontogauge " + QApplication::applicationVersion().toHtmlEscaped() + "</h3>" +
           tagged("p", Text::tr("A workbench for ontology quality.")) +
           tagged("p", Text::tr("It is free software, under the GNU General Public License, version 3 or later.")) +
           tagged("p", Text::tr("The French and German texts were translated by a language model."));
}

void showHelp(QWidget* window, const QString& title, const QString& html)
{
    if (auto* earlier = window->findChild<QDialog*>("helpDialog"))
        earlier->close();
    auto* dialog = new QDialog(window);
    dialog->setObjectName("helpDialog");
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* text = new QTextBrowser;
    text->setAccessibleName(title);
    text->setFrameShape(QFrame::NoFrame);
    text->document()->setDocumentMargin(2 * gap());
    text->setHtml(html);
    QPushButton* close = pushButton("closeHelp", qt(Text::tr("Close")), [dialog] { dialog->close(); });
    close->setDefault(true);
    QBoxLayout* buttons = row({nullptr, close}, 1);
    const int width = 88 * gap();
    text->document()->setTextWidth(width);
    const int height = qCeil(text->document()->size().height()) + close->sizeHint().height() + 4 * gap();
    dialog->setLayout(column({text, widgetOf(buttons)}, 0, 0));
    dialog->resize(width, std::min(height, window->height() * 9 / 10));
    dialog->show();
}

} // namespace

void addHelpCommands(const Shell& shell)
{
    const auto add = [&](const char* name, const Text& text, const std::function<QString()>& html,
                         const QKeySequence& keys = {}) {
        const auto show = [window = shell.window, title = qt(text).remove('&'), html] {
            showHelp(window, title, html());
        };
        shell.menus.help->addAction(makeAction(shell.window, name, qt(text), show, keys));
    };
    add("words", Text::tr("&Descriptive and prescriptive"), wordsExplained, QKeySequence::HelpContents);
    add("keys", Text::tr("&Keyboard shortcuts"), [menus = shell.menus] { return keysListed(menus); });
    add("about", Text::tr("&About Ontogauge"), about);
}

} // namespace ontogauge::ui
