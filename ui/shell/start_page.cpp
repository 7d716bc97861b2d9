#include "ui/shell/start_page.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/shell/file_sets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

QWidget* listOf(const QString& title, const char* name, const std::vector<FileSet>& sets, Controller& controller)
{
    QBoxLayout* list = column({headingLabel(title, 1.1)});
    for (const FileSet& set : sets) {
        QPushButton* card = cardButton(set.title, set.detail, [&controller, set] { controller.open(set.sources); });
        card->setObjectName(name);
        list->addWidget(card);
    }
    list->addStretch();
    QWidget* widget = widgetOf(list);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return widget;
}

} // namespace

StartPage::StartPage(Controller& controller, QSettings& settings, QAction* newOntology)
    : m_controller(controller),
      m_settings(settings),
      m_lists(row({listOf(tr("Examples"), "example", examples(), controller)}, 0, 3))
{
    QLabel* logo = plainLabel();
    logo->setPixmap(icon("ontogauge").pixmap(QSize(10 * gap(), 10 * gap()), devicePixelRatioF()));
    QLabel* purpose = plainLabel(tr("See how complete an ontology’s knowledge is, what is missing, and why."), "quiet");
    QWidget* titles = widgetOf(column({nullptr, headingLabel("Ontogauge", 2.2), purpose, nullptr}, 0, 0.3));
    QPushButton* open = pushButton("startOpen", tr("Open files…"), [this] { askToOpen(this, m_controller); });
    setLook(open, "primary");
    QLabel* formats =
        plainLabel(tr("Or drop them here: Turtle, RDF/XML, OWL/XML, functional or Manchester syntax, OBO, "
                      "JSON-LD, N-Triples, N-Quads or TriG."),
                   "quiet");
    formats->setWordWrap(true);
    QPushButton* start = pushButton("startNew", tr("New ontology…"), [newOntology] { newOntology->trigger(); });
    QBoxLayout* opening = row({open, formats, start}, 0, 2);
    opening->setStretchFactor(formats, 1);
    QBoxLayout* content =
        column({widgetOf(row({logo, titles, nullptr}, 0, 2)), widgetOf(opening), widgetOf(m_lists)}, 0, 4);
    setLayout(column({centred(content, 100)}));
}

void StartPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    delete std::exchange(m_recent, nullptr);
    if (const std::vector<FileSet> sets = recentFileSets(m_settings); !sets.empty()) {
        m_recent = listOf(tr("Recent"), "recent", sets, m_controller);
        m_lists->insertWidget(0, m_recent);
    }
}

} // namespace ontogauge::ui
