#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_session.h"
#include "ui/hierarchy/diagram_export.h"
#include "ui/hierarchy/diagram_view.h"
#include "ui/hierarchy/exclusion_dialog.h"
#include "ui/hierarchy/hierarchy_page.h"
#include "ui/hierarchy/overlap_panel.h"
#include "ui/hierarchy/repair_guard.h"
#include "ui/terms/new_term_dialog.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>

namespace ontogauge::ui {
namespace {

constexpr double zoomStep = 1.25;

QString purposeOf(SiblingRepair::Kind kind)
{
    switch (kind) {
    case SiblingRepair::Kind::Partition: return qt(Text::tr("They exclude each other, and together cover the parent."));
    case SiblingRepair::Kind::Exclusive: return qt(Text::tr("Nothing is in two of them."));
    case SiblingRepair::Kind::Lone: return qt(Text::tr("It is meant to have no sibling that excludes it."));
    case SiblingRepair::Kind::Role: break;
    }
    return qt(Text::tr("Things enter and leave it, as with Student or Larva, so it may overlap its siblings."));
}

} // namespace

QAction* HierarchyPage::command(const char* name, const QString& text, const char* drawing, std::function<void()> act,
                                const QKeySequence& shortcut)
{
    QAction* action = makeAction(this, name, text, std::move(act), shortcut);
    action->setIcon(icon(drawing));
    if (!shortcut.isEmpty())
        action->setToolTip(tr("%1 (%2)").arg(action->iconText(), shortcut.toString(QKeySequence::NativeText)));
    return action;
}

void HierarchyPage::makeRepairCommands()
{
    using Kind = SiblingRepair::Kind;
    const auto repairing = [this](Kind kind) { return [this, kind] { repair(m_view->repairOfSelection(kind)); }; };
    const auto shifted = [](Qt::Key key) { return QKeySequence(Qt::CTRL | Qt::SHIFT | key); };
    m_actions.repairs = {
        command("makePartition", tr("Make a &partition"), "partition", repairing(Kind::Partition), shifted(Qt::Key_P)),
        command("makeExclusive", tr("Make e&xclusive"), "exclusive", repairing(Kind::Exclusive), shifted(Qt::Key_X)),
        command("markLone", tr("&Lone subclass"), "lone", repairing(Kind::Lone), shifted(Qt::Key_L)),
        command("markRole", tr("&Role or phase"), "role", repairing(Kind::Role), shifted(Qt::Key_R))};
    const auto addSubclass = [this] {
        const TermId parent = nodeInHand();
        m_view->openCurrent();
        askForNewTerm(this, m_controller, m_edits, m_settings,
                      {.beside = parent == Diagram::top ? "" : m_diagram->review->graph().terms().id(parent),
                       .relation = NewTermPlace::Relation::Child},
                      [](const std::string&) {});
    };
    m_actions.addSubclass = command("addSubclass", tr("&Add a subclass…"), "add", addSubclass, shifted(Qt::Key_A));
    m_actions.overlaps = command(
        "findOverlaps", tr("Classes not e&xclusive with this one"), "overlap",
        [this] { m_overlaps->search(m_diagram, nodeInHand()); }, shifted(Qt::Key_E));
    m_actions.exclusionSets = command("proposeExclusionSets", tr("Propose exclusive &sets…"), nullptr,
                                      [this] { showExclusionSets(this, m_controller, m_edits); });
    m_actions.exclusionSets->setIconText(tr("Propose…"));
    m_actions.exclusionSets->setToolTip(tr("Lists the siblings that can be exclusive with no clash, by parent, those "
                                           "that would settle the most pairs of classes first."));
    m_actions.checkPattern = command("checkPattern", tr("&Check the pattern"), nullptr, [this] {
        if (m_diagram->isOfClasses())
            m_edits.setPattern("subclass", true, {});
        else
            m_edits.change(tr("Check the pattern"), patternMarkFor(*m_diagram), {});
    });
    m_actions.checkPattern->setToolTip(
        tr("No constraint checks these links yet. This makes each one that breaks the pattern a violation."));
}

void HierarchyPage::makeViewCommands()
{
    Actions& a = m_actions;
    const auto up = [this] {
        const std::span<const TermId> parents = listAt(m_diagram->parents, m_view->drawing().boxes.front().node);
        enter(parents.empty() ? Diagram::top : parents.front());
    };
    const auto nextFault = [this] {
        m_view->goToNextFault();
        m_view->setFocus();
    };
    const auto find = [this] {
        m_find->setFocus();
        m_find->selectAll();
    };
    const auto zooming = [this](double factor) { return [this, factor] { m_view->setZoom(m_view->zoom() * factor); }; };
    a.up = command("diagramUp", tr("&Up a level"), "up", up, Qt::Key_Backspace);
    a.enter = command("diagramEnter", tr("&Go into"), nullptr, [this] { enter(nodeInHand()); });
    a.nextFault = command("nextFault", tr("&Next link that breaks the pattern"), "warning", nextFault, Qt::Key_F8);
    a.find = command("diagramFind", tr("&Find in diagram"), "search", find, Qt::Key_F3);
    a.allLevels = command("allLevels", tr("Show a&ll levels"), nullptr, [] {});
    a.allLevels->setCheckable(true);
    connect(a.allLevels, &QAction::toggled, m_view, &DiagramView::showAllLevels);
    a.reverse = command("reverseRelation", tr("Follow the relation &backwards"), "reverse", [this] { redraw(); });
    a.reverse->setCheckable(true);
    a.zoomIn = command("zoomIn", tr("Zoom &in"), "zoom-in", zooming(zoomStep), QKeySequence::ZoomIn);
    a.zoomIn->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    a.zoomOut = command("zoomOut", tr("Zoom &out"), "zoom-out", zooming(1 / zoomStep), QKeySequence::ZoomOut);
    a.actualSize = command(
        "actualSize", tr("&Actual size"), nullptr, [this] { m_view->setZoom(1); }, Qt::CTRL | Qt::Key_0);
    a.fit = command(
        "zoomToFit", tr("&Zoom to fit"), "fit", [this] { m_view->zoomToFit(); }, Qt::CTRL | Qt::Key_9);
    a.svg = command("exportDiagramSvg", tr("Hierarchy diagram as SVG…"), nullptr, [this] { exportDiagram(true); });
    a.png = command("exportDiagramPng", tr("Hierarchy diagram as PNG…"), nullptr, [this] { exportDiagram(false); });
}

void HierarchyPage::addCommands(const Menus& menus)
{
    const Actions& a = m_actions;
    const QList<QAction*> repairs(a.repairs.begin(), a.repairs.end());
    QMenu* edit = menus.edit->addMenu(tr("&Hierarchy"));
    edit->addActions(repairs);
    edit->addSeparator();
    edit->addActions({a.exclusionSets, a.addSubclass, a.checkPattern});

    QMenu* view = menus.view->addMenu(tr("Hierarchy &diagram"));
    QMenu* relations = view->addMenu(tr("Lin&ks"));
    connect(relations, &QMenu::aboutToShow, this, [this, relations] {
        relations->clear();
        for (int i = 0; i < m_relations->count(); ++i) {
            QAction* action = relations->addAction(withoutMnemonic(m_relations->itemText(i)), this,
                                                   [this, i] { m_relations->setCurrentIndex(i); });
            action->setCheckable(true);
            action->setChecked(i == m_relations->currentIndex());
            action->setEnabled(isVisible());
        }
    });
    view->addActions({a.reverse, a.allLevels});
    view->addSeparator();
    view->addActions({a.up, a.enter, a.nextFault, a.find, a.overlaps});
    view->addSeparator();
    view->addActions({a.zoomIn, a.zoomOut, a.actualSize, a.fit});
    menus.exports->addActions({a.svg, a.png});

    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    m_view->addActions(repairs + QList{separator, a.addSubclass, a.overlaps, a.enter, a.allLevels});
}

bool HierarchyPage::canRepair() const
{
    return isVisible() && m_diagram && m_diagram->links != ClassLinks::Related &&
           m_diagram->review == m_controller.review() && !m_drawing.isRunning() &&
           m_controller.state() == Controller::State::Current && !m_guard->isTrying();
}

TermId HierarchyPage::nodeInHand() const
{
    if (const DiagramBox* box = m_view->currentBox())
        return box->node;
    return m_view->drawing().boxes.empty() ? Diagram::top : m_view->drawing().boxes.front().node;
}

QString HierarchyPage::advice() const
{
    if (!m_diagram)
        return tr("The diagram is not drawn yet.");
    if (m_diagram->links == ClassLinks::Related)
        return tr("Double-click a class to see its own relations.");
    if (m_guard->isTrying())
        return tr("Trying the repair on a copy…");
    if (!canRepair())
        return tr("Repairs wait until the check is up to date.");
    const std::size_t selected = m_view->repairOfSelection(SiblingRepair::Kind::Partition).members.size();
    if (selected > 1)
        return qt(Text::tr("%Ln {sibling is|siblings are} selected. Choose a repair, or drag them into a frame.",
                           nullptr, static_cast<std::ptrdiff_t>(selected)));
    if (const DiagramBox* box = m_view->currentBox())
        return m_view->drawing().describe(*box);
    if (m_view->drawing().boxes.size() == 1)
        return m_view->drawing().describe(m_view->drawing().boxes.front());
    return tr("Select siblings with Ctrl or Shift, or drag one into a frame.");
}

void HierarchyPage::updateCommands()
{
    const Actions& a = m_actions;
    const bool ready = canRepair();
    const bool drawn = isVisible() && m_diagram && !m_view->drawing().frames.empty();
    const bool shown = isVisible() && m_diagram && !m_view->drawing().boxes.empty();
    const bool classes = !m_diagram || m_diagram->isOfClasses();
    const TermId top = shown ? m_view->drawing().boxes.front().node : Diagram::top;
    for (std::size_t i = 0; i < a.repairs.size(); ++i) {
        const auto kind = static_cast<SiblingRepair::Kind>(i);
        const QString why = ready ? qt(whyNot(*m_diagram, m_view->repairOfSelection(kind))) : QString();
        a.repairs.at(i)->setEnabled(ready && why.isEmpty());
        a.repairs.at(i)->setToolTip(
            plainTip(QStringList{purposeOf(kind), why, a.repairs.at(i)->shortcut().toString(QKeySequence::NativeText)}
                         .join(' ')
                         .simplified()));
    }
    a.addSubclass->setEnabled(ready && classes);
    a.overlaps->setEnabled(shown && classes && nodeInHand() != Diagram::top);
    a.checkPattern->setVisible(m_diagram && m_diagram->links != ClassLinks::Related && !m_diagram->checked &&
                               m_diagram->frames.size() > 1);
    a.checkPattern->setEnabled(ready);
    a.exclusionSets->setVisible(classes);
    a.exclusionSets->setEnabled(shown && classes);
    a.reverse->setVisible(m_diagram && m_diagram->relation != Role());
    a.reverse->setEnabled(shown);
    a.up->setEnabled(top != Diagram::top && m_diagram->links != ClassLinks::Related &&
                     m_top.term(*m_diagram->review) == top);
    a.enter->setEnabled(shown && nodeInHand() != top);
    a.nextFault->setEnabled(drawn && m_diagram->aboveFault.contains(top));
    for (QAction* action : {a.find, a.allLevels, a.zoomIn, a.zoomOut, a.actualSize, a.fit, a.svg, a.png})
        action->setEnabled(shown && (drawn || top != Diagram::top));
    a.actualSize->setIconText(tr("%1%").arg(qRound(m_view->zoom() * 100)));
    m_overlaps->allowRepairs(ready);
    m_hint->setText(advice());
    m_hint->setToolTip(plainTip(m_hint->text()));
}

void HierarchyPage::repair(const SiblingRepair& repair)
{
    if (!canRepair())
        return emit m_controller.announced(advice());
    try {
        m_guard->propose(m_actions.repairs.at(static_cast<std::size_t>(repair.kind))->iconText(),
                         changeFor(*m_diagram, repair));
    } catch (const InputError& error) {
        emit m_edits.refused(qt(error.errors().front().message));
    }
}

void HierarchyPage::exportDiagram(bool asSvg)
{
    const FileType type = asSvg ? FileType{tr("SVG drawings"), "svg"} : FileType{tr("PNG pictures"), "png"};
    askWhereToSave(this, m_controller, "hierarchy", type,
                   [this, asSvg, layout = m_view->drawing()](const QString& path) {
                       m_controller.exportFile(path, [asSvg, layout](std::ostream& out, const Job& /*job*/) {
                           (asSvg ? writeDiagramSvg : writeDiagramPng)(layout, out);
                       });
                   });
}

} // namespace ontogauge::ui
