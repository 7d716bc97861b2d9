#include "ui/tree/class_panel.h"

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
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace ontogauge::ui {
namespace {

int barWidth()
{
    return 4 * gap();
}

class RowDelegate final : public QStyledItemDelegate {
public:
    RowDelegate(const QTreeView& view, ClassTreeModel* model)
        : QStyledItemDelegate(model), m_view(view), m_model(*model)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        // A class with no instances has no figures, so its name spans the row. It is painted with the last cell.
        if (index.siblingAtColumn(ClassTreeModel::Instances).data().toString().isEmpty()) {
            if (index.column() != ClassTreeModel::Instances)
                return;
            const QModelIndex name = index.siblingAtColumn(ClassTreeModel::Name);
            QStyleOptionViewItem wide = option;
            wide.rect.setLeft(m_view.visualRect(name).left());
            return QStyledItemDelegate::paint(painter, wide, name);
        }
        QStyledItemDelegate::paint(painter, option, index);
        const double height = gap();
        if (index.column() == ClassTreeModel::Completeness)
            paintBar(*painter,
                     QRectF(option.rect.left(), option.rect.center().y() - height / 2 + 1, barWidth(), height),
                     m_model.barAt(index));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override
    {
        return {0, option.fontMetrics.height() + gap()};
    }

private:
    const QTreeView& m_view;
    const ClassTreeModel& m_model;
};

/// A tree in which a mouse press selects a row but chooses no class until the release, since the press may start a
/// drag, which must leave the page as it is.
class Tree final : public QTreeView {
public:
    explicit Tree(std::function<void()> letGo) : m_letGo(std::move(letGo)) { setDragDropMode(DragOnly); }

    [[nodiscard]] bool isPressed() const { return m_pressed; }

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        m_pressed = true;
        QTreeView::mousePressEvent(event);
    }

    void mouseReleaseEvent(QMouseEvent* event) override
    {
        QTreeView::mouseReleaseEvent(event);
        letGo();
    }

    void startDrag(Qt::DropActions actions) override
    {
        QTreeView::startDrag(actions);
        letGo();
    }

    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override
    {
        const int side = indentation();
        if (selectionModel()->isSelected(index))
            painter->fillRect(rect, colours().selection);
        if (model()->hasChildren(index))
            icon(isExpanded(index) ? "expanded" : "collapsed")
                .paint(painter, {rect.right() + 1 - side, rect.center().y() + 1 - side / 2, side, side});
    }

private:
    void letGo()
    {
        m_pressed = false;
        m_letGo();
    }

    std::function<void()> m_letGo;
    bool m_pressed = false;
};

} // namespace

ClassPanel::ClassPanel(Controller& controller)
    : m_controller(controller),
      m_search(searchField("classSearch", tr("Search classes"))),
      m_hierarchy(choiceBox("hierarchy", tr("Which class hierarchy to show"), {tr("Inferred"), tr("Asserted")})),
      m_count(elidedLabel("quiet")),
      m_tree(new Tree([this] { markChosen(); })),
      m_model(new ClassTreeModel(this))
{
    m_tree->setObjectName("classTree");
    m_tree->setAccessibleName(tr("Classes"));
    m_tree->setModel(m_model);
    m_tree->setItemDelegate(new RowDelegate(*m_tree, m_model));
    m_tree->setUniformRowHeights(true);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setHeaderHidden(true);
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setIndentation(gap() * 7 / 4);
    m_tree->setIconSize(QSize(2 * gap(), 2 * gap()));
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setMinimumSectionSize(0);
    m_tree->header()->setSectionResizeMode(ClassTreeModel::Name, QHeaderView::Stretch);
    m_tree->installEventFilter(this);
    m_search->installEventFilter(this);
    setLook(m_tree, "side");
    QBoxLayout* controls = column({m_search, widgetOf(row({m_hierarchy, nullptr, m_count}))}, 1, 0.7);
    setLayout(column({widgetOf(controls), m_tree}, 0, 0));

    connect(&controller, &Controller::reviewChanged, this, &ClassPanel::refresh);
    connect(&controller, &Controller::classChosen, this, &ClassPanel::selectChosen);
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_expansion.clear();
        m_search->clear();
    });
    connect(m_search, &QLineEdit::textChanged, this, &ClassPanel::refresh);
    connect(m_hierarchy, &QComboBox::currentIndexChanged, this, &ClassPanel::refresh);
    connect(m_tree, &QTreeView::clicked, this, &ClassPanel::choose);
    connect(m_tree, &QTreeView::activated, this, &ClassPanel::choose);
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!static_cast<Tree*>(m_tree)->isPressed())
                    choose(selected.indexes().value(0));
            });
    for (const bool open : {true, false}) {
        connect(m_tree, open ? &QTreeView::expanded : &QTreeView::collapsed, this, [=, this](const QModelIndex& index) {
            if (!m_updating)
                m_expansion[qt(subjectAt(index).termName())] = open;
        });
    }
}

void ClassPanel::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void ClassPanel::addCommands(const Menus& menus)
{
    const auto find = [this] { focusSearch(); };
    menus.view->addAction(makeAction(this, "findClass", tr("&Search classes"), find, QKeySequence::Find));
    addMenuFor(m_hierarchy, menus.view, tr("Class &tree"));
}

bool ClassPanel::eventFilter(QObject* watched, QEvent* event)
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

void ClassPanel::refresh()
{
    const ClassTreeModel::Content content{m_controller.review(), m_controller.classes(),
                                          m_hierarchy->currentIndex() == 0};
    m_searching.drop();
    if (!content.review || Query(m_search->text()).isEmpty())
        return showContent(content);
    const auto search = [content, typed = m_search->text()](const Job& job) {
        ClassTreeModel::Content narrowed = content;
        narrowed.found = content.classes->search(typed, job);
        return narrowed;
    };
    m_controller.jobs().run(m_searching, tr("Searching"), search,
                            [this](ClassTreeModel::Content found) { showContent(std::move(found)); });
}

void ClassPanel::showContent(ClassTreeModel::Content content)
{
    const QScopedValueRollback updating(m_updating, true);
    m_model->setContent(std::move(content));
    const ClassTreeModel::Content& shown = m_model->content();
    if (!shown.review)
        return;
    m_count->setText(qt(!shown.found ? Text::tr("%Ln {class|classes}", nullptr, std::ssize(shown.classes->names))
                        : shown.found->empty() ? Text::tr("No class matches")
                                               : Text::tr("%Ln {match|matches}", nullptr, std::ssize(*shown.found))));
    fitColumns();
    restoreExpansion();
    selectChosen();
}

void ClassPanel::fitColumns()
{
    const Result& result = *m_model->content().review->result;
    std::uint32_t most = result.individuals;
    for (const ClassResult& named : result.classes)
        most = std::max(most, named.instances);
    const QFontMetrics metrics = m_tree->fontMetrics();
    m_tree->setColumnWidth(ClassTreeModel::Completeness, barWidth() + metrics.horizontalAdvance("99.9%") + gap());
    m_tree->setColumnWidth(ClassTreeModel::Instances, metrics.horizontalAdvance(number(most)) + gap() * 3 / 2);
    m_tree->setColumnHidden(ClassTreeModel::Completeness, result.constraints.empty());
}

/// Opens what the user opened, and what else fits on about a screen. A class is opened in one place only, since a
/// tangled hierarchy can have more paths than could ever be listed.
void ClassPanel::restoreExpansion()
{
    constexpr int screenful = 45;
    int rows = m_model->rowCount();
    IdSet<ClassId> opened;
    std::vector<QModelIndex> open{QModelIndex()};
    for (std::size_t next = 0; next < open.size(); ++next) {
        for (int row = 0; row < m_model->rowCount(open[next]) && (rows < screenful || !m_expansion.isEmpty()); ++row) {
            const QModelIndex index = m_model->index(row, 0, open[next]);
            if (!m_model->hasChildren(index))
                continue;
            const bool fits = rows < screenful && rows + m_model->rowCount(index) <= screenful;
            if (!m_expansion.value(qt(subjectAt(index).termName()), fits) ||
                !opened.insert(m_model->classAt(index)).second)
                continue;
            rows += m_model->rowCount(index);
            m_tree->expand(index);
            open.push_back(index);
        }
    }
}

void ClassPanel::selectChosen()
{
    markChosen();
    m_tree->scrollTo(m_tree->currentIndex());
}

void ClassPanel::markChosen()
{
    const ClassTreeModel::Content& shown = m_model->content();
    if (!shown.review || shown.review != m_controller.review())
        return;
    const QScopedValueRollback updating(m_updating, true);
    const ClassId chosen = shown.classes->find(m_controller.chosenClass());
    const QModelIndex current = m_tree->currentIndex();
    m_tree->selectionModel()->setCurrentIndex(
        current.isValid() && m_model->classAt(current) == chosen ? current : m_model->find(chosen),
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

Subject ClassPanel::subjectAt(const QModelIndex& index) const
{
    const TermId term = m_model->termAt(index);
    return term == noTerm ? Subject() : Subject::ofTerm(*m_model->content().review, term);
}

void ClassPanel::choose(const QModelIndex& index)
{
    if (m_updating || !index.isValid())
        return;
    const Subject subject = subjectAt(index);
    m_controller.chooseClass(subject);
    m_controller.inspect(subject);
}

} // namespace ontogauge::ui
