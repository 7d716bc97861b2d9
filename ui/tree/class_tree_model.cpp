#include "ui/tree/class_tree_model.h"

#include "engine/output/report/report.h"
#include "ui/common/class_drag.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"

#include <QMimeData>

namespace ontogauge::ui {

void ClassTreeModel::setContent(Content content)
{
    beginResetModel();
    m_content = std::move(content);
    m_root = {};
    if (m_content.found) {
        m_root.below = *m_content.found;
    } else if (m_content.review) {
        m_root.below = {noClass};
        append(m_root.below, taxonomy().roots);
    }
    endResetModel();
}

const Taxonomy& ClassTreeModel::taxonomy() const
{
    return m_content.inferred ? m_content.classes->inferred : m_content.classes->asserted;
}

ClassId ClassTreeModel::classAt(const QModelIndex& index) const
{
    return index.isValid() ? static_cast<const Node*>(index.internalPointer())->below[index.row()] : noClass;
}

bool ClassTreeModel::isOnPath(const Node* node, ClassId id)
{
    while (node != nullptr && node->id != id)
        node = node->parent;
    return node != nullptr;
}

ClassTreeModel::Node& ClassTreeModel::nodeAt(const QModelIndex& index) const
{
    if (!index.isValid())
        return m_root;
    auto* above = static_cast<Node*>(index.internalPointer());
    std::unique_ptr<Node>& node = above->children[index.row()];
    if (!node) {
        node = std::make_unique<Node>(Node{classAt(index), above, index.row()});
        if (node->id != noClass && !m_content.found)
            node->below = taxonomy().children[node->id];
        std::erase_if(node->below, [&](ClassId id) { return isOnPath(node.get(), id); });
    }
    return *node;
}

QModelIndex ClassTreeModel::index(int row, int column, const QModelIndex& parent) const
{
    if (row < 0 || column < 0 || column >= ColumnCount || parent.column() > 0)
        return {};
    const Node& above = nodeAt(parent);
    return row < std::ssize(above.below) ? createIndex(row, column, &above) : QModelIndex();
}

QModelIndex ClassTreeModel::parent(const QModelIndex& child) const
{
    const auto* above = static_cast<const Node*>(child.internalPointer());
    return above == nullptr || above == &m_root ? QModelIndex() : createIndex(above->row, 0, above->parent);
}

bool ClassTreeModel::hasChildren(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return !m_root.below.empty();
    const ClassId own = classAt(parent);
    const auto* above = static_cast<const Node*>(parent.internalPointer());
    return parent.column() == 0 && own != noClass && !m_content.found &&
           std::ranges::any_of(taxonomy().children[own], [&](ClassId id) { return id != own && !isOnPath(above, id); });
}

int ClassTreeModel::rowCount(const QModelIndex& parent) const
{
    return hasChildren(parent) ? static_cast<int>(nodeAt(parent).below.size()) : 0;
}

QModelIndex ClassTreeModel::find(ClassId id) const
{
    QModelIndex at;
    for (const ClassId step : m_content.found || id == noClass ? ClassIds{id} : taxonomy().pathTo(id)) {
        const ClassIds& below = nodeAt(at).below;
        at = index(static_cast<int>(std::ranges::find(below, step) - below.begin()), 0, at);
        if (!at.isValid())
            break;
    }
    return at;
}

TermId ClassTreeModel::termAt(const QModelIndex& index) const
{
    return classAt(index) == noClass ? noTerm : m_content.review->result->classes[classAt(index)].term;
}

std::uint32_t ClassTreeModel::instancesAt(const QModelIndex& index) const
{
    const Result& result = *m_content.review->result;
    return classAt(index) == noClass ? result.individuals : result.classes[classAt(index)].instances;
}

Bar ClassTreeModel::barAt(const QModelIndex& index) const
{
    const Result& result = *m_content.review->result;
    return {instancesAt(index),
            classAt(index) == noClass ? result.ofIndividuals : result.classes[classAt(index)].tally};
}

bool ClassTreeModel::isUnsatisfiable(const QModelIndex& index) const
{
    return classAt(index) != noClass && m_content.review->closure().hierarchy.isUnsatisfiable(termAt(index));
}

QString ClassTreeModel::nameAt(const QModelIndex& index) const
{
    constexpr qsizetype mostNames = 5;
    const ClassId id = classAt(index);
    if (id == noClass)
        return tr("All classes");
    QStringList names{m_content.classes->names[id]};
    for (const ClassId same : taxonomy().equivalents[id])
        if (names.size() <= mostNames)
            names << (names.size() < mostNames ? m_content.classes->names[same] : "…");
    return names.join(" ≡ ");
}

QString ClassTreeModel::summaryAt(const QModelIndex& index) const
{
    QStringList lines{nameAt(index)};
    if (classAt(index) != noClass)
        lines << qt(m_content.review->graph().terms().id(termAt(index)));
    if (isUnsatisfiable(index))
        lines << tr("Unsatisfiable: it can have no instance.");
    const QString instances = qt(Text::tr("%Ln {instance|instances}", nullptr, instancesAt(index)));
    lines << (instancesAt(index) == 0 ? instances : tr("%1: %2").arg(instances, barAt(index).text()));
    return lines.join('\n');
}

QVariant ClassTreeModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const bool isName = index.column() == Name;
    switch (role) {
    case Qt::DisplayRole:
        if (isName)
            return nameAt(index);
        if (instancesAt(index) == 0)
            return QString();
        return index.column() == Instances ? number(instancesAt(index)) : qt(percent(barAt(index).share()));
    case Qt::ToolTipRole: return plainTip(summaryAt(index));
    case Qt::AccessibleDescriptionRole: return summaryAt(index);
    case Qt::TextAlignmentRole: return (Qt::AlignVCenter | (isName ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    case Qt::DecorationRole:
        return isName && isUnsatisfiable(index) ? icon(Mark{"empty", &Colours::error}) : QVariant();
    case Qt::ForegroundRole:
        return index.column() == Instances ? colours().quiet : isUnsatisfiable(index) ? colours().error : QVariant();
    default: return {};
    }
}

QVariant ClassTreeModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    return role == Qt::DisplayRole ? QStringList{tr("Class"), tr("Complete"), tr("Instances")}.value(section)
                                   : QVariant();
}

Qt::ItemFlags ClassTreeModel::flags(const QModelIndex& index) const
{
    return QAbstractItemModel::flags(index) | (classAt(index) == noClass ? Qt::NoItemFlags : Qt::ItemIsDragEnabled);
}

QMimeData* ClassTreeModel::mimeData(const QModelIndexList& indexes) const
{
    auto* dragged = new QMimeData;
    if (const TermId term = termAt(indexes.value(0)); term != noTerm)
        dragged->setData(classMimeType, qt(m_content.review->graph().terms().text(term)).toUtf8());
    return dragged;
}

} // namespace ontogauge::ui
