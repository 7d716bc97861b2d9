#include "ui/hierarchy/overlap_panel.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QListView>
#include <QPushButton>
#include <QStringListModel>
#include <QToolButton>

namespace ontogauge::ui {

OverlapPanel::OverlapPanel() : m_heading(elidedLabel()), m_list(new QListView), m_names(new QStringListModel(this))
{
    m_exclude = pushButton("excludeFound", tr("Make exclusive with it"), [this] {
        std::vector<TermId> others;
        for (const QModelIndex& index : m_list->selectionModel()->selectedIndexes())
            others.push_back(m_found.at(static_cast<std::size_t>(index.row())));
        emit exclusionWanted(exclusionOf(*m_diagram, m_subject.term(*m_diagram->review), others));
    });
    QAction* close = makeAction(
        this, "closeOverlaps", tr("Close the list"),
        [this] {
            emit closed();
            follow(nullptr);
        },
        Qt::Key_Escape);
    close->setIcon(icon("close"));
    close->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(close);

    m_heading->setObjectName("overlapHeading");
    m_heading->setFont(scaled(font(), 1, true));
    m_list->setObjectName("overlaps");
    m_list->setModel(m_names);
    m_list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setFlow(QListView::LeftToRight);
    m_list->setWrapping(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setLayoutMode(QListView::Batched);
    m_list->setSpacing(gap() / 3);
    m_list->setFrameShape(QFrame::NoFrame);
    setLook(this, "card");
    QLabel* note = elidedLabel("quiet");
    note->setText(tr("Those above and below it are left out."));
    QWidget* words = widgetOf(column({m_heading, note}, 0, 0));
    QBoxLayout* top = row({words, m_exclude, toolButton(close, Qt::ToolButtonIconOnly)});
    top->setStretchFactor(words, 1);
    setLayout(column({widgetOf(top), m_list}, 1, 0.7));
    hide();

    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& added) {
                updateButton();
                if (!added.isEmpty())
                    emit visited(m_found.at(static_cast<std::size_t>(added.last().bottom())));
            });
}

void OverlapPanel::search(std::shared_ptr<const Diagram> diagram, TermId named)
{
    fill(std::move(diagram), named);
    show();
    m_list->setFocus();
}

void OverlapPanel::follow(std::shared_ptr<const Diagram> diagram)
{
    const TermId named = m_diagram && diagram && diagram->isOfClasses() ? m_subject.term(*diagram->review) : noTerm;
    if (named != noTerm && diagram->has(named))
        return fill(std::move(diagram), named);
    m_names->setStringList({});
    m_diagram.reset();
    hide();
}

void OverlapPanel::fill(std::shared_ptr<const Diagram> diagram, TermId named)
{
    m_names->setStringList({});
    m_diagram = std::move(diagram);
    m_subject = Subject::ofTerm(*m_diagram->review, named);
    m_found = m_diagram->pairs->notExclusiveWith(named);
    m_diagram->sortByName(m_found);
    QStringList names;
    for (const TermId other : m_found)
        names << qt(m_diagram->names.at(other));
    m_names->setStringList(names);
    const Text heading =
        m_diagram->pairs->isEmpty(named) ? Text::tr("%1 can have no instance, so it excludes every class")
        : m_found.empty()                ? Text::tr("%1 excludes every other class")
                          : Text::tr("%Ln {class is|classes are} not exclusive with %1", nullptr, std::ssize(m_found));
    m_heading->setText(qt(heading.with(m_diagram->names.at(named))));
    m_list->setAccessibleName(m_heading->text());
    m_list->setFixedHeight((m_found.size() > 8 ? 14 : 6) * gap());
    m_list->setVisible(!m_found.empty());
    updateButton();
}

void OverlapPanel::allowRepairs(bool allowed)
{
    m_repairsAllowed = allowed;
    updateButton();
}

void OverlapPanel::updateButton()
{
    m_exclude->setEnabled(m_repairsAllowed && m_list->selectionModel()->hasSelection());
}

} // namespace ontogauge::ui
