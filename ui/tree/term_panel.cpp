#include "ui/tree/term_panel.h"

#include "engine/output/report/report.h"
#include "engine/validation/review/scope.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

/// Classes, unless the project is evidently a thesaurus or an ontology of relations.
EntityType mainTypeOf(const Review& review)
{
    constexpr std::ptrdiff_t farMore = 20;
    const std::span<const TermId> own = review.model().own->judged();
    const auto count = [&](EntityType type) {
        return std::ranges::count_if(own, [&](TermId term) { return isOfType(review, term, type); });
    };
    if (!termsLead(*review.result))
        return EntityType::Class;
    if (review.model().concepts->own.size() > 2 * own.size())
        return EntityType::Concept;
    return count(EntityType::ObjectProperty) > farMore * (count(EntityType::Class) + 1) ? EntityType::ObjectProperty
                                                                                        : EntityType::Class;
}

} // namespace

TermPanel::TermPanel(Controller& controller)
    : m_controller(controller),
      m_search(searchField("classSearch", tr("Search by name or id"))),
      m_type(choiceBox("entityType", tr("Which terms to show"),
                       {tr("Classes"), tr("Object properties"), tr("Data properties"), tr("Annotation properties"),
                        tr("Individuals"), tr("Concepts")})),
      m_hierarchy(choiceBox("hierarchy", tr("Which class hierarchy to show"), {tr("Inferred"), tr("Asserted")})),
      m_count(elidedLabel("quiet")),
      m_model(new TermTreeModel(this)),
      m_tree(new TermTree(*m_model)),
      m_searchRow(row({m_search}, 0, 0.3))
{
    m_tree->setObjectName("classTree");
    m_tree->setAccessibleName(tr("Terms"));
    m_type->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_type->setMinimumContentsLength(6);
    m_tree->setUniformRowHeights(true);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setHeaderHidden(true);
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setIndentation(gap() * 7 / 4);
    m_tree->setIconSize(QSize(2 * gap(), 2 * gap()));
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setMinimumSectionSize(0);
    m_tree->header()->setSectionResizeMode(TermTreeModel::Name, QHeaderView::Stretch);
    m_tree->installEventFilter(this);
    m_search->installEventFilter(this);
    setLook(m_tree, "side");
    QBoxLayout* choices = row({m_type, m_hierarchy, m_count}, 0, 0.7);
    choices->setStretchFactor(m_type, 1);
    choices->addStrut(m_type->sizeHint().height());
    QBoxLayout* controls = column({widgetOf(m_searchRow), widgetOf(choices)}, 1, 0.7);
    setLayout(column({widgetOf(controls), m_tree}, 0, 0));

    connect(&controller, &Controller::reviewChanged, this, &TermPanel::takeReview);
    connect(&controller, &Controller::classChosen, this, [this] {
        m_current = {};
        selectChosen();
    });
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_expansion.clear();
        m_isFirstSight = true;
        m_search->clear();
    });
    connect(m_search, &QLineEdit::textChanged, this, &TermPanel::refresh);
    connect(m_type, &QComboBox::currentIndexChanged, this, &TermPanel::refresh);
    connect(m_hierarchy, &QComboBox::currentIndexChanged, this, &TermPanel::refresh);
    connect(m_tree, &TermTree::letGo, this, &TermPanel::markChosen);
    connect(m_tree, &TermTree::dropped, this, &TermPanel::moveWanted);
    connect(m_tree, &TermTree::menuWanted, this, [this](const QModelIndex& index, const QPoint& where) {
        choose(index);
        emit menuWanted(where);
    });
    connect(m_tree, &QTreeView::clicked, this, &TermPanel::choose);
    connect(m_tree, &QTreeView::activated, this, &TermPanel::choose);
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!m_tree->isPressed())
                    choose(selected.indexes().value(0));
            });
    for (const bool open : {true, false}) {
        connect(m_tree, open ? &QTreeView::expanded : &QTreeView::collapsed, this, [=, this](const QModelIndex& index) {
            if (!m_updating)
                m_expansion[expansionKey(index)] = open;
        });
    }
}

void TermPanel::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void TermPanel::addButton(QAction* action)
{
    m_searchRow->addWidget(toolButton(action, Qt::ToolButtonIconOnly));
}

EntityType TermPanel::entityType() const
{
    return static_cast<EntityType>(m_type->currentIndex());
}

void TermPanel::reveal(const Subject& term, EntityType type)
{
    m_current = term;
    m_search->clear();
    m_type->setCurrentIndex(static_cast<int>(type));
    selectChosen();
}

void TermPanel::addCommands(const Menus& menus)
{
    const auto find = [this] { focusSearch(); };
    menus.view->addAction(makeAction(this, "findClass", tr("&Search terms"), find, QKeySequence::Find));
    QMenu* tree = addMenuFor(m_type, menus.view, tr("&Tree"));
    tree->addSeparator();
    addMenuFor(m_hierarchy, tree, tr("Class &hierarchy"));
}

bool TermPanel::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Escape)
        m_search->clear();
    if (watched != m_search || (key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter))
        return false;
    m_tree->setCurrentIndex(m_model->index(0, 0));
    m_tree->setFocus();
    return true;
}

void TermPanel::takeReview()
{
    const Review* const review = m_controller.review().get();
    if (review != nullptr && std::exchange(m_isFirstSight, false)) {
        const QSignalBlocker quiet(m_type);
        m_type->setCurrentIndex(static_cast<int>(mainTypeOf(*review)));
    }
    refresh();
}

void TermPanel::refresh()
{
    TermTreeModel::Content content{m_controller.review(), m_controller.classes(), m_hierarchy->currentIndex() == 0};
    const EntityType type = entityType();
    const bool searches = !Query(m_search->text()).isEmpty();
    m_searching.drop();
    if (!content.review || (!searches && type == EntityType::Class))
        return showContent(content);
    const auto work = [content, type, searches, typed = m_search->text()](const Job& job) {
        TermTreeModel::Content wanted = content;
        if (searches)
            wanted.found = searchTerms(*content.review, *content.index, typed, job);
        else
            wanted.index = freedElsewhere(std::make_shared<const TermIndex>(*content.review, type, job));
        return wanted;
    };
    m_controller.jobs().run(m_searching, searches ? tr("Searching") : tr("Listing terms"), work,
                            [this](TermTreeModel::Content wanted) { showContent(std::move(wanted)); });
}

void TermPanel::showContent(TermTreeModel::Content content)
{
    const QScopedValueRollback updating(m_updating, true);
    m_model->setContent(std::move(content));
    const TermTreeModel::Content& shown = m_model->content();
    if (!shown.review)
        return;
    m_type->setHidden(shown.found.has_value());
    m_hierarchy->setHidden(shown.found || shown.index->type != EntityType::Class);
    m_count->setVisible(shown.found.has_value());
    if (const std::optional<TermMatches>& found = shown.found)
        m_count->setText(qt(found->terms.empty() ? Text::tr("No term matches")
                            : found->isCut
                                ? Text::tr("The first %Ln {match|matches}", nullptr, std::ssize(found->terms))
                                : Text::tr("%Ln {match|matches}", nullptr, std::ssize(found->terms))));
    fitColumns();
    restoreExpansion();
    selectChosen();
}

void TermPanel::fitColumns()
{
    const Result& result = *m_model->content().review->result;
    const bool ofTerms = termsLead(result) && m_model->content().index->type != EntityType::Individual;
    std::uint32_t most = ofTerms ? size32(result.concepts) : result.individuals;
    for (const ClassResult& named : result.classes)
        most = std::max(most, ofTerms ? named.branch.terms : named.instances);
    const QFontMetrics metrics = m_tree->fontMetrics();
    m_tree->setColumnWidth(TermTreeModel::Completeness,
                           TermTree::barWidth() + metrics.horizontalAdvance(qt(percent(0.999))) + gap());
    m_tree->setColumnWidth(TermTreeModel::Count, m_model->showsCounts()
                                                     ? metrics.horizontalAdvance(number(most)) + gap() * 3 / 2
                                                     : gap() / 2);
    m_tree->setColumnHidden(TermTreeModel::Completeness, result.constraints.empty());
}

QString TermPanel::expansionKey(const QModelIndex& index) const
{
    const Folder folder = m_model->folderAt(index);
    return folder == Folder::Main ? qt(subjectAt(index).termName()) : QString::number(static_cast<int>(folder));
}

/// Opens what the user opened, and what else fits on about a screen. A class is opened in one place only, since a
/// tangled hierarchy can have more paths than could ever be listed.
void TermPanel::restoreExpansion()
{
    constexpr int screenful = 45;
    int rows = m_model->rowCount();
    IdSet<TermId> opened;
    std::vector<QModelIndex> open{QModelIndex()};
    for (std::size_t next = 0; next < open.size(); ++next) {
        for (int row = 0; row < m_model->rowCount(open[next]) && (rows < screenful || !m_expansion.isEmpty()); ++row) {
            const QModelIndex index = m_model->index(row, 0, open[next]);
            if (!m_model->hasChildren(index))
                continue;
            const bool isFolder = m_model->folderAt(index) != Folder::Main;
            const bool fits = !isFolder && rows < screenful && rows + m_model->rowCount(index) <= screenful;
            if (!m_expansion.value(expansionKey(index), fits) ||
                (!isFolder && !opened.insert(m_model->termAt(index)).second))
                continue;
            rows += m_model->rowCount(index);
            m_tree->expand(index);
            open.push_back(index);
        }
    }
}

void TermPanel::selectChosen()
{
    markChosen();
    m_tree->scrollTo(m_tree->currentIndex());
}

void TermPanel::markChosen()
{
    const TermTreeModel::Content& shown = m_model->content();
    if (!shown.review || shown.review != m_controller.review())
        return;
    const QScopedValueRollback updating(m_updating, true);
    const TermId chosen =
        m_current.kind() == Subject::Kind::Term ? m_current.term(*shown.review) : m_controller.chosenBranch();
    const QModelIndex current = m_tree->currentIndex();
    const bool stays = current.isValid() && (m_model->termAt(current) == chosen ||
                                             (m_model->folderAt(current) != Folder::Main && m_tree->hasFocus()));
    m_tree->selectionModel()->setCurrentIndex(stays ? current : m_model->find(chosen),
                                              QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

Subject TermPanel::subjectAt(const QModelIndex& index) const
{
    const TermId term = m_model->termAt(index);
    return term == noTerm ? Subject() : Subject::ofTerm(*m_model->content().review, term);
}

void TermPanel::choose(const QModelIndex& index)
{
    if (m_updating || !index.isValid() || m_model->folderAt(index) != Folder::Main)
        return;
    const Subject subject = subjectAt(index);
    const TermId term = m_model->termAt(index);
    const bool filters = term == noTerm || m_model->content().review->result->findBranch(term) != nullptr;
    m_current = filters ? Subject() : subject;
    if (filters)
        m_controller.chooseClass(subject);
    m_controller.inspect(subject);
}

} // namespace ontogauge::ui
