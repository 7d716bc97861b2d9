#include "ui/hierarchy/hierarchy_page.h"

#include "engine/output/report/report.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/hierarchy/diagram_view.h"
#include "ui/hierarchy/overlap_panel.h"
#include "ui/hierarchy/repair_guard.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QShowEvent>
#include <QStackedWidget>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

/// The choices of links start with those of ClassLinks. The transitive relations follow.
constexpr int firstRelation = 3;

class Hairline final : public QWidget {
public:
    Hairline() { setFixedHeight(1); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), colours().line); }
};

Subject chosenSubject(const Controller& controller)
{
    const TermId chosen = controller.chosenClass();
    return chosen == noTerm ? Subject() : Subject::ofTerm(*controller.review(), chosen);
}

QToolButton* iconButton(QAction* action)
{
    return toolButton(action, Qt::ToolButtonIconOnly);
}

/// A button that is there only while its action is visible.
QToolButton* passingButton(QAction* action, Qt::ToolButtonStyle style)
{
    QToolButton* button = toolButton(action, style);
    button->hide();
    QObject::connect(action, &QAction::changed, button, [=] { button->setVisible(action->isVisible()); });
    return button;
}

} // namespace

HierarchyPage::HierarchyPage(Controller& controller, EditSession& edits, QSettings& settings)
    : m_controller(controller),
      m_edits(edits),
      m_settings(settings),
      m_view(new DiagramView),
      m_guard(new RepairGuard(controller, edits)),
      m_overlaps(new OverlapPanel),
      m_relations(choiceBox("diagramRelation", tr("Which links the diagram shows"),
                            {tr("Subclasses"), tr("With inferred"), tr("Relations of a class")})),
      m_find(searchField("findInDiagram", tr("Find in diagram"))),
      m_heading(elidedLabel()),
      m_hint(elidedLabel("quiet")),
      m_emptyNote(plainLabel({}, "quiet")),
      m_middle(new QStackedWidget)
{
    setObjectName("hierarchyPage");
    setLook(this, "surface");
    makeRepairCommands();
    makeViewCommands();
    m_emptyNote->setObjectName("emptyDiagram");
    m_emptyNote->setWordWrap(true);
    m_emptyNote->setAlignment(Qt::AlignCenter);
    m_emptyNote->setMargin(4 * gap());
    m_middle->addWidget(m_emptyNote);
    m_middle->addWidget(m_view);
    QBoxLayout* layout = column({makeHeader(), new Hairline, m_middle, m_guard, new Hairline, makeFooter()}, 0, 0);
    layout->setStretchFactor(m_middle, 1);
    setLayout(layout);
    connectParts();
    setDiagram(nullptr);
}

QWidget* HierarchyPage::makeHeader()
{
    m_heading->setObjectName("diagramHeading");
    m_heading->setFont(scaled(font(), 1.25, true));
    m_find->setMaximumWidth(22 * gap());
    m_relations->setMaximumWidth(24 * gap());
    QBoxLayout* title = row({iconButton(m_actions.up), m_heading, m_relations,
                             passingButton(m_actions.reverse, Qt::ToolButtonIconOnly), m_find},
                            0, 0.7);
    title->setStretchFactor(m_heading, 1);
    title->setStretchFactor(m_find, 1);

    const auto makeFigure = [](Figure& figure, const char* name) {
        figure = {headingLabel({}, 1.6), plainLabel({}, "quiet")};
        figure.value->setObjectName(name);
        figure.caption->setObjectName(name + QStringLiteral("Caption"));
        figure.caption->setMinimumWidth(8 * gap());
        return widgetOf(row({figure.value, figure.caption}, 0, 0.8));
    };
    QToolButton* offer = passingButton(m_actions.checkPattern, Qt::ToolButtonTextOnly);
    setLook(offer, "chip");
    QBoxLayout* figures =
        row({makeFigure(m_links, "linkShare"), makeFigure(m_pairs, "pairShare"), nullptr, offer}, 0, 2.5);
    figures->setContentsMargins(gap() / 2, 0, 0, 0);
    return widgetOf(column({widgetOf(title), widgetOf(figures)}, 1.2, 1));
}

QWidget* HierarchyPage::makeFooter()
{
    QBoxLayout* repairs = row({}, 0, 0.3);
    for (QAction* action : m_actions.repairs) {
        QToolButton* button = toolButton(action);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        button->setMinimumWidth(8 * gap());
        repairs->addWidget(button);
    }
    repairs->addStretch(1);
    for (QAction* action : {m_actions.addSubclass, m_actions.overlaps})
        repairs->addWidget(iconButton(action));

    m_hint->setObjectName("diagramHint");
    m_hint->setContentsMargins(gap() / 2, 0, 0, 0);
    QToolButton* zoom = toolButton(m_actions.actualSize, Qt::ToolButtonTextOnly);
    zoom->setAccessibleName(m_actions.actualSize->text().remove('&'));
    QBoxLayout* status =
        row({m_hint, passingButton(m_actions.exclusionSets, Qt::ToolButtonTextOnly), iconButton(m_actions.nextFault),
             iconButton(m_actions.zoomOut), zoom, iconButton(m_actions.zoomIn), iconButton(m_actions.fit)},
            0, 0.1);
    status->setStretchFactor(m_hint, 1);
    return widgetOf(column({m_overlaps, widgetOf(repairs), widgetOf(status)}, 0.8, 0.4));
}

void HierarchyPage::connectParts()
{
    connect(&m_controller, &Controller::reviewChanged, this, &HierarchyPage::redraw);
    connect(&m_controller, &Controller::stateChanged, this, &HierarchyPage::updateCommands);
    connect(&m_controller, &Controller::classChosen, this, [this] {
        m_top = chosenSubject(m_controller);
        if (isVisible())
            showTop();
    });
    connect(&m_controller, &Controller::startedAfresh, this, [this] {
        m_relation = m_top = {};
        m_classLinks = ClassLinks::Stated;
        m_find->clear();
        m_actions.allLevels->setChecked(false);
        m_drawing.drop();
        setDiagram(nullptr);
    });
    connect(m_relations, &QComboBox::currentIndexChanged, this, [this](int index) {
        const TermId property =
            index < firstRelation ? noTerm : m_diagram->relations.at(static_cast<std::size_t>(index - firstRelation));
        m_classLinks = property == noTerm ? static_cast<ClassLinks>(index) : ClassLinks::Stated;
        m_relation = property == noTerm ? Subject() : Subject::ofTerm(*m_diagram->review, property);
        m_actions.reverse->setChecked(property != noTerm && leadsUpwards(m_diagram->review->graph(), property));
        m_top = chosenSubject(m_controller);
        redraw();
    });
    connect(m_find, &QLineEdit::textChanged, m_view, &DiagramView::find);
    connect(m_find, &QLineEdit::returnPressed, m_view, &DiagramView::findNext);
    connect(m_view, &DiagramView::selectionChanged, this, &HierarchyPage::updateCommands);
    connect(m_view, &DiagramView::zoomChanged, this, &HierarchyPage::updateCommands);
    connect(m_view, &DiagramView::visited, this, &HierarchyPage::inspect);
    connect(m_view, &DiagramView::entered, this, &HierarchyPage::enter);
    connect(m_view, &DiagramView::dropped, this, &HierarchyPage::repair);
    connect(m_view, &DiagramView::hinted, this,
            [this](const QString& text) { m_hint->setText(text.isEmpty() ? advice() : text); });
    connect(m_guard, &RepairGuard::tryingChanged, this, &HierarchyPage::updateCommands);
    connect(m_guard, &RepairGuard::answered, m_view, qOverload<>(&QWidget::setFocus));
    connect(m_overlaps, &OverlapPanel::closed, m_view, qOverload<>(&QWidget::setFocus));
    connect(m_overlaps, &OverlapPanel::visited, this, &HierarchyPage::inspect);
    connect(m_overlaps, &OverlapPanel::exclusionWanted, this,
            [this](const Change& change) { m_guard->propose(tr("Make exclusive"), change); });
}

void HierarchyPage::showEvent(QShowEvent* event)
{
    showTop();
    redraw();
    if (!event->spontaneous())
        m_view->setFocus();
}

void HierarchyPage::hideEvent(QHideEvent* /*event*/)
{
    updateCommands();
}

void HierarchyPage::redraw()
{
    const std::shared_ptr<const Review> review = m_controller.review();
    m_drawing.drop();
    if (!review || (!isVisible() && m_diagram && m_diagram->review != review))
        return setDiagram(nullptr);
    Role relation;
    if (const TermId property = m_relation.term(*review); property != noTerm)
        relation = m_actions.reverse->isChecked() ? Role(property).inverse() : Role(property);
    const bool isDrawn =
        m_diagram && m_diagram->review == review && m_diagram->relation == relation && m_diagram->links == m_classLinks;
    if (isVisible() && !isDrawn)
        m_controller.jobs().run(
            m_drawing, tr("Drawing the hierarchy"),
            [review, relation, links = m_classLinks](const Job& job) {
                return makeDiagram(review, relation, links, job);
            },
            [this](std::shared_ptr<const Diagram> diagram) { setDiagram(std::move(diagram)); });
    updateCommands();
}

void HierarchyPage::setDiagram(std::shared_ptr<const Diagram> diagram)
{
    m_diagram = std::move(diagram);
    const QSignalBlocker blocker(m_relations);
    while (m_relations->count() > firstRelation)
        m_relations->removeItem(firstRelation);
    m_relations->setCurrentIndex(static_cast<int>(m_classLinks));
    for (const TermId property : m_diagram ? m_diagram->relations : std::vector<TermId>()) {
        m_relations->addItem(qt(m_diagram->review->names().display(property)));
        if (property == m_diagram->relation.property())
            m_relations->setCurrentIndex(m_relations->count() - 1);
    }
    m_overlaps->follow(m_diagram);
    showTop();
}

void HierarchyPage::showTop()
{
    const std::vector<TermId> roots = m_diagram ? m_diagram->childrenOf(Diagram::top) : std::vector<TermId>();
    TermId top = m_diagram ? m_top.term(*m_diagram->review) : noTerm;
    const bool ofOneClass = m_diagram && m_diagram->links == ClassLinks::Related;
    if ((roots.empty() && !ofOneClass) || !m_diagram->has(top))
        top = roots.size() == 1 ? roots.front() : Diagram::top;
    m_emptyNote->setText(ofOneClass ? tr("Choose a class in the tree to see its relations.")
                         : !m_diagram || m_diagram->isOfClasses()
                             ? tr("The files have no class. Open an ontology beside them, or add "
                                  "a class with the + button below.")
                             : tr("The files state no link of this relation. Choose another, "
                                  "or add a file of data."));
    m_middle->setCurrentIndex(m_diagram && roots.empty() && top == Diagram::top ? 0 : 1);
    m_heading->setText(m_diagram ? qt(m_diagram->names.at(top)) : title());
    showFigures(top);
    m_view->setDiagram(m_diagram, top);
}

void HierarchyPage::showFigures(TermId top)
{
    const Diagram::Links links = m_diagram ? m_diagram->linksBelow(top) : Diagram::Links();
    m_links.value->parentWidget()->setVisible(m_diagram && m_diagram->links != ClassLinks::Related);
    m_links.value->setText(links.judged == 0 ? "–" : qt(percent(shareOf(links.judged - links.broken, links.judged))));
    const QString pattern = !m_diagram || !m_diagram->isOfClasses() ? tr("of links are in a partition")
                            : m_diagram->strict                     ? tr("meet the strict Subclass ODP")
                                                                    : tr("meet the Subclass ODP");
    m_links.caption->setText(links.judged == 0 ? tr("no link for the\npattern to judge")
                                               : pattern + '\n' +
                                                     qt(Text::tr("%1 of %Ln {link|links} at fault", nullptr,
                                                                 static_cast<std::ptrdiff_t>(links.judged))
                                                            .with(number(links.broken).toStdString())));

    const bool hasPairs = m_diagram && m_diagram->pairs && m_diagram->pairs->share();
    m_pairs.value->parentWidget()->setVisible(hasPairs);
    if (!hasPairs)
        return;
    const ClassPairs& pairs = *m_diagram->pairs;
    m_pairs.value->setText(qt(percent(pairs.share())));
    m_pairs.caption->setText(tr("of all class pairs are related\nby subclass or exclusion"));
    m_pairs.value->parentWidget()->setToolTip(
        plainTip(tr("Pairs of classes in all the files: %1\nOne is under the other: %2\nThey exclude each other: %3")
                     .arg(number(pairs.all()), number(pairs.bySubclass()), number(pairs.byExclusion()))));
}

void HierarchyPage::enter(TermId node)
{
    m_top = node == Diagram::top ? Subject() : Subject::ofTerm(*m_diagram->review, node);
    if (m_diagram->isOfClasses() ||
        (m_diagram->links == ClassLinks::Related && m_diagram->review->result->findClass(node) != nullptr))
        m_controller.chooseClass(m_top);
    showTop();
}

void HierarchyPage::inspect(TermId node)
{
    if (node != Diagram::top && !m_diagram->review->graph().terms().isLiteral(node))
        m_controller.inspect(Subject::ofTerm(*m_diagram->review, node));
}

} // namespace ontogauge::ui
