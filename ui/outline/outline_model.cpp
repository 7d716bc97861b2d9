#include "ui/outline/outline_model.h"

#include "ui/common/strings.h"

namespace ontogauge::ui {

void OutlineModel::setEntries(Entries entries)
{
    beginResetModel();
    m_root.children.clear();
    m_waiting.clear();
    m_explainer.reset();
    endResetModel();
    setChildren(m_root, std::move(entries));
}

void OutlineModel::setExplainer(std::shared_ptr<const Explainer> explainer)
{
    m_explainer = std::move(explainer);
    for (Node* node : std::exchange(m_waiting, {}))
        fill(*node);
}

void OutlineModel::stopWaiting()
{
    for (Node* node : std::exchange(m_waiting, {})) {
        node->isGrown = false;
        setChildren(*node, {{Entry::Style::Quiet, tr("This was stopped. Close it and open it to try again.")}});
    }
}

void OutlineModel::grow(const QModelIndex& index)
{
    Node& node = *static_cast<Node*>(index.internalPointer());
    if (node.entry.style == Entry::Style::More)
        splice(*node.parent, node.row, 1, node.entry.children());
    else if (hasChildren(index) && !std::exchange(node.isGrown, true))
        fill(node);
}

void OutlineModel::fill(Node& node)
{
    if (node.entry.proof && !m_explainer) {
        setChildren(node, {{Entry::Style::Quiet, tr("Working out why…")}});
        m_waiting.push_back(&node);
        emit explainerNeeded();
        return;
    }
    Entries entries;
    try {
        entries = node.entry.proof ? node.entry.proof(*m_explainer) : node.entry.children();
    } catch (const std::exception& error) {
        entries = {{Entry::Style::Quiet, tr("Ontogauge met a fault of its own: %1").arg(error.what())}};
    }
    if (entries.empty())
        entries = {{Entry::Style::Quiet, tr("There are no further steps to show.")}};
    setChildren(node, std::move(entries));
}

void OutlineModel::setChildren(Node& node, Entries entries)
{
    splice(node, 0, static_cast<int>(node.children.size()), std::move(entries));
}

void OutlineModel::splice(Node& node, int first, int count, Entries entries)
{
    const QModelIndex parent = indexOf(node);
    const auto renumber = [&] {
        for (int row = first; row < std::ssize(node.children); ++row)
            node.children[row]->row = row;
    };
    if (count > 0) {
        beginRemoveRows(parent, first, first + count - 1);
        node.children.erase(node.children.begin() + first, node.children.begin() + first + count);
        renumber();
        endRemoveRows();
    }
    if (entries.empty())
        return;
    const int last = first + static_cast<int>(entries.size()) - 1;
    beginInsertRows(parent, first, last);
    auto at = node.children.begin() + first;
    for (Entry& entry : entries)
        at = node.children.insert(at, std::make_unique<Node>(Node{std::move(entry), &node})) + 1;
    renumber();
    endInsertRows();
    emit grown(parent, first, last);
}

const OutlineModel::Node& OutlineModel::nodeAt(const QModelIndex& index) const
{
    return index.isValid() ? *static_cast<const Node*>(index.internalPointer()) : m_root;
}

QModelIndex OutlineModel::indexOf(const Node& node) const
{
    return &node == &m_root ? QModelIndex() : createIndex(node.row, 0, &node);
}

QModelIndex OutlineModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? indexOf(*nodeAt(parent).children[row]) : QModelIndex();
}

QModelIndex OutlineModel::parent(const QModelIndex& child) const
{
    return child.isValid() ? indexOf(*nodeAt(child).parent) : QModelIndex();
}

int OutlineModel::rowCount(const QModelIndex& parent) const
{
    return static_cast<int>(nodeAt(parent).children.size());
}

bool OutlineModel::hasChildren(const QModelIndex& parent) const
{
    const Entry& at = entry(parent);
    return rowCount(parent) > 0 || (at.style != Entry::Style::More && (at.children || at.proof));
}

QVariant OutlineModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Entry& at = entry(index);
    switch (role) {
    case Qt::DisplayRole: return dotted({at.spelt.isEmpty() ? at.text : at.spelt, at.note});
    case Qt::ToolTipRole: return plainTip(at.tip);
    default: return {};
    }
}

} // namespace ontogauge::ui
