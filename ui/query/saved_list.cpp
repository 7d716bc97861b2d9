#include "ui/query/saved_list.h"

#include "engine/validation/constraints/queries/saved_query.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace ontogauge::ui {
namespace {

std::string idIn(const QTreeWidgetItem& item)
{
    return item.data(0, Qt::UserRole).toString().toStdString();
}

QTreeWidgetItem* itemFor(const Model& model, const Constraint& constraint, Mark mark, const QString& words,
                         const QString& reason)
{
    auto* item = new QTreeWidgetItem({qt(model.title(constraint)), words});
    item->setData(0, Qt::UserRole, qt(constraint.id));
    item->setIcon(0, icon(mark));
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    const bool isCheck = constraint.query->saved.kind == SavedQuery::Kind::Check;
    const QString kind = qt(isCheck ? Text::tr("Query check") : Text::tr("Competency question"));
    const QString tip = (item->text(0) + '\n' + dotted({kind, words}) + '\n' + reason).trimmed();
    item->setToolTip(0, plainTip(tip));
    item->setToolTip(1, plainTip(tip));
    item->setData(0, Qt::AccessibleDescriptionRole, dotted({kind, words}));
    return item;
}

} // namespace

SavedList::SavedList(std::function<void(const std::string&)> chosen)
{
    setObjectName("savedQueries");
    setAccessibleName(qt(Text::tr("Questions and checks")));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setFrameShape(QFrame::NoFrame);
    setIconSize(QSize(2 * gap(), 2 * gap()));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setStyleSheet("QTreeView::item { padding: 0.15em 0; }");
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::currentItemChanged, this, [this, chosen = std::move(chosen)](QTreeWidgetItem* item) {
        if (!m_isUpdating && item != nullptr)
            chosen(idIn(*item));
    });
    display(nullptr);
}

void SavedList::display(const Result* result)
{
    const QScopedValueRollback updating(m_isUpdating, true);
    const int scrolled = verticalScrollBar()->value();
    clear();
    auto* own = new QTreeWidgetItem(this, {qt(Text::tr("New query"))});
    own->setIcon(0, icon(Mark{"query", &Colours::quiet}));
    if (result == nullptr)
        return;
    const Model& model = *result->model;
    std::vector<std::pair<SavedQuery::Kind, QTreeWidgetItem*>> items;
    for (std::uint32_t i = 0; i < model.constraints.size(); ++i) {
        if (const Constraint& constraint = model.constraints[i]; constraint.query) {
            const QueryState state(*result, i);
            items.emplace_back(constraint.query->saved.kind,
                               itemFor(model, constraint, state.mark, state.words, state.reason));
        }
    }
    for (const Constraint& constraint : model.switchedOff)
        if (constraint.query)
            items.emplace_back(constraint.query->saved.kind,
                               itemFor(model, constraint, {"empty", &Colours::quiet}, qt(Text::tr("off")), {}));
    std::ranges::stable_sort(items, [](const auto& a, const auto& b) {
        return a.first != b.first ? a.first == SavedQuery::Kind::Question
                                  : a.second->text(0).localeAwareCompare(b.second->text(0)) < 0;
    });
    for (const auto& entry : items)
        addTopLevelItem(entry.second);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void SavedList::choose(const std::string& id)
{
    const QScopedValueRollback updating(m_isUpdating, true);
    for (int row = 0; row < topLevelItemCount(); ++row)
        if (idIn(*topLevelItem(row)) == id)
            return setCurrentItem(topLevelItem(row));
}

void SavedList::markChanged(const std::function<bool(const std::string&)>& isChanged)
{
    for (int row = 1; row < topLevelItemCount(); ++row) {
        QFont shown = font();
        shown.setItalic(isChanged(idIn(*topLevelItem(row))));
        topLevelItem(row)->setFont(0, shown);
    }
}

} // namespace ontogauge::ui
