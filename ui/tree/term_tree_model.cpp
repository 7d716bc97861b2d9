#include "ui/tree/term_tree_model.h"

#include "engine/output/report/report.h"
#include "engine/validation/review/scope.h"
#include "ui/common/class_drag.h"
#include "ui/common/strings.h"

#include <QMimeData>

namespace ontogauge::ui {

namespace {

/// The row that stands for all terms has that of `Folder::Main`.
constexpr ItemId idOf(Folder folder)
{
    return noItem - static_cast<ItemId>(folder);
}

constexpr bool isItem(ItemId id)
{
    return id < idOf(Folder::Deprecated);
}

/// The shapes are those that Protégé uses.
Mark markOfKind(const Review& review, TermId term)
{
    const Entities& entities = review.model().ontology->entities;
    return {entities.is(term, Use::Class)      ? "class"
            : entities.is(term, Use::Property) ? "property"
                                               : "individual",
            &Colours::quiet};
}

} // namespace

void TermTreeModel::setContent(Content content)
{
    beginResetModel();
    m_content = std::move(content);
    m_root = {};
    m_countsTerms = m_content.review && m_content.index->type != EntityType::Individual &&
                    (termsLead(*m_content.review->result) || m_content.index->type == EntityType::Concept);
    if (m_content.found) {
        m_root.below = m_content.found->terms;
    } else if (m_content.review) {
        m_root.below = {idOf(Folder::Main)};
        append(m_root.below, taxonomy().roots.front());
        for (const Folder folder : {Folder::Main, Folder::Imported, Folder::Deprecated}) {
            const auto size = static_cast<std::size_t>(std::ranges::count(taxonomy().folders, folder));
            m_sizes.at(static_cast<std::size_t>(folder)) = size;
            if (size != 0 && folder != Folder::Main)
                m_root.below.push_back(idOf(folder));
        }
    }
    endResetModel();
}

const Taxonomy& TermTreeModel::taxonomy() const
{
    const TermIndex& index = *m_content.index;
    return m_content.inferred && index.type == EntityType::Class ? index.inferred : index.asserted;
}

ItemId TermTreeModel::idAt(const QModelIndex& index)
{
    return index.isValid() ? static_cast<const Node*>(index.internalPointer())->below[index.row()] : noItem;
}

Folder TermTreeModel::folderAt(const QModelIndex& index) const
{
    return m_content.found || isItem(idAt(index)) ? Folder::Main : static_cast<Folder>(noItem - idAt(index));
}

bool TermTreeModel::isOnPath(const Node* node, ItemId id)
{
    while (node != nullptr && node->id != id)
        node = node->parent;
    return node != nullptr;
}

TermTreeModel::Node& TermTreeModel::nodeAt(const QModelIndex& index) const
{
    if (!index.isValid())
        return m_root;
    auto* above = static_cast<Node*>(index.internalPointer());
    std::unique_ptr<Node>& node = above->children[index.row()];
    if (!node) {
        node = std::make_unique<Node>(Node{idAt(index), above, index.row()});
        if (folderAt(index) != Folder::Main)
            node->below = taxonomy().roots.at(static_cast<std::size_t>(folderAt(index)));
        else if (isItem(node->id) && !m_content.found)
            node->below = taxonomy().children[node->id];
        std::erase_if(node->below, [&](ItemId id) { return isOnPath(node.get(), id); });
    }
    return *node;
}

QModelIndex TermTreeModel::index(int row, int column, const QModelIndex& parent) const
{
    if (row < 0 || column < 0 || column >= ColumnCount || parent.column() > 0)
        return {};
    const Node& above = nodeAt(parent);
    return row < std::ssize(above.below) ? createIndex(row, column, &above) : QModelIndex();
}

QModelIndex TermTreeModel::parent(const QModelIndex& child) const
{
    const auto* above = static_cast<const Node*>(child.internalPointer());
    return above == nullptr || above == &m_root ? QModelIndex() : createIndex(above->row, 0, above->parent);
}

bool TermTreeModel::hasChildren(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return !m_root.below.empty();
    if (folderAt(parent) != Folder::Main)
        return parent.column() == 0;
    const ItemId own = idAt(parent);
    const auto* above = static_cast<const Node*>(parent.internalPointer());
    return parent.column() == 0 && own != noItem && !m_content.found &&
           std::ranges::any_of(taxonomy().children[own], [&](ItemId id) { return id != own && !isOnPath(above, id); });
}

int TermTreeModel::rowCount(const QModelIndex& parent) const
{
    return hasChildren(parent) ? static_cast<int>(nodeAt(parent).below.size()) : 0;
}

QModelIndex TermTreeModel::find(TermId term) const
{
    ItemIds path{term};
    if (!m_content.found && term != noTerm) {
        const ItemId id = m_content.index->find(term);
        if (id == noItem)
            return {};
        path = taxonomy().pathTo(id);
        if (taxonomy().folders[id] != Folder::Main)
            path.insert(path.begin(), idOf(taxonomy().folders[id]));
    }
    QModelIndex at;
    for (const ItemId step : path) {
        const ItemIds& below = nodeAt(at).below;
        at = index(static_cast<int>(std::ranges::find(below, step) - below.begin()), 0, at);
        if (!at.isValid())
            break;
    }
    return at;
}

TermId TermTreeModel::termAt(const QModelIndex& index) const
{
    const ItemId id = idAt(index);
    return !isItem(id) ? noTerm : m_content.found ? id : m_content.index->terms[id];
}

std::string TermTreeModel::iriAt(const QModelIndex& index) const
{
    return termAt(index) == noTerm ? std::string() : m_content.review->graph().terms().id(termAt(index));
}

Branch TermTreeModel::figuresAt(const QModelIndex& index) const
{
    const Result& result = *m_content.review->result;
    if (idAt(index) == idOf(Folder::Main)) {
        const EntityType type = m_content.index->type;
        // The figure of terms has the properties too, so it is not that of all classes.
        return type == EntityType::Individual || (type == EntityType::Class && !m_countsTerms)
                   ? Branch{result.individuals, result.ofIndividuals}
                   : Branch();
    }
    const ClassResult* const named = termAt(index) == noTerm ? nullptr : result.findBranch(termAt(index));
    if (named == nullptr)
        return {};
    return !m_countsTerms ? Branch{named->instances, named->tally} : named->hasSubclass ? named->branch : Branch();
}

Bar TermTreeModel::barAt(const QModelIndex& index) const
{
    const Branch figures = figuresAt(index);
    return {figures.terms, figures.tally};
}

Mark TermTreeModel::verdictAt(const QModelIndex& index) const
{
    const Review& review = *m_content.review;
    const TermId term = termAt(index);
    std::optional<Severity> worst;
    for (std::uint32_t i = 0; term != noTerm && i < review.result->constraints.size(); ++i)
        if (const Severity severity = review.model().constraints[i].severity;
            severity > worst && review.result->findViolation(i, review.closure().representative[term]) != nullptr)
            worst = severity;
    return worst ? markFor(*worst) : Mark();
}

bool TermTreeModel::showsCounts() const
{
    return !m_countsTerms || m_content.review->result->constraints.empty();
}

bool TermTreeModel::isUnsatisfiable(TermId term) const
{
    return term != noTerm && m_content.review->closure().hierarchy.isUnsatisfiable(term);
}

QString TermTreeModel::nameAt(const QModelIndex& index) const
{
    constexpr qsizetype mostNames = 5;
    const ItemId id = idAt(index);
    if (m_content.found)
        return qt(m_content.review->names().display(id));
    if (const Folder folder = folderAt(index); folder != Folder::Main)
        return (folder == Folder::Imported ? tr("Imported (%1)") : tr("Deprecated (%1)"))
            .arg(number(m_sizes.at(static_cast<std::size_t>(folder))));
    if (!isItem(id))
        return QStringList{tr("All classes"),         tr("All object properties"),
                           tr("All data properties"), tr("All annotation properties"),
                           tr("All individuals"),     tr("All concepts")}
            .at(static_cast<int>(m_content.index->type));
    QStringList names{m_content.index->names[id]};
    for (const ItemId same : taxonomy().equivalents[id])
        if (names.size() <= mostNames)
            names << (names.size() < mostNames ? m_content.index->names[same] : "…");
    return names.join(" ≡ ");
}

QString TermTreeModel::summaryAt(const QModelIndex& index) const
{
    const Review& review = *m_content.review;
    QStringList lines{nameAt(index)};
    if (const TermId term = termAt(index); term != noTerm)
        lines << qt(review.graph().terms().id(term)) << kindOf(review, term);
    else if (folderAt(index) == Folder::Main)
        lines << tr("%1 in all").arg(number(m_content.index->terms.size()));
    const std::uint32_t count = figuresAt(index).terms;
    const bool ofTerms = m_countsTerms && termAt(index) != noTerm;
    if (count != 0)
        lines << tr("%1: %2").arg(qt(ofTerms ? Text::tr("%Ln own {term|terms} in this branch", nullptr, count)
                                             : Text::tr("%Ln {instance|instances}", nullptr, count)),
                                  barAt(index).text());
    return lines.join('\n');
}

QVariant TermTreeModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Review& review = *m_content.review;
    const TermId term = termAt(index);
    const bool isName = index.column() == Name;
    const bool isDeprecated = term != noTerm && review.model().own->isDeprecated(term);
    switch (role) {
    case Qt::DisplayRole:
        if (isName)
            return nameAt(index);
        if (figuresAt(index).terms == 0)
            return QString();
        if (index.column() == Completeness)
            return qt(percent(barAt(index).share()));
        return showsCounts() ? number(figuresAt(index).terms) : QString();
    case Qt::ToolTipRole: return plainTip(summaryAt(index));
    case Qt::AccessibleDescriptionRole: return summaryAt(index);
    case Qt::TextAlignmentRole: return (Qt::AlignVCenter | (isName ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    case Qt::DecorationRole:
        if (isName && isUnsatisfiable(term))
            return icon(Mark{"empty", &Colours::error});
        return isName && m_content.found ? icon(markOfKind(review, term)) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setStrikeOut(isName && isDeprecated);
        font.setItalic(isName && term != noTerm && isBorrowed(review, term));
        return font;
    }
    case Qt::ForegroundRole:
        if (index.column() == Count || isDeprecated || folderAt(index) != Folder::Main)
            return colours().quiet;
        return isUnsatisfiable(term) ? colours().error : QVariant();
    default: return {};
    }
}

QVariant TermTreeModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    return role == Qt::DisplayRole
               ? QStringList{tr("Name"), tr("Complete"), m_countsTerms ? tr("Terms") : tr("Instances")}.value(section)
               : QVariant();
}

Qt::ItemFlags TermTreeModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractItemModel::flags(index);
    if (!index.isValid())
        return flags;
    const TermId term = termAt(index);
    const bool isHierarchy = !m_content.found && m_content.index->type != EntityType::Individual;
    flags.setFlag(Qt::ItemIsDragEnabled,
                  term != noTerm && (isHierarchy || isOfType(*m_content.review, term, EntityType::Class)));
    return flags.setFlag(Qt::ItemIsDropEnabled, isHierarchy && folderAt(index) == Folder::Main);
}

QMimeData* TermTreeModel::mimeData(const QModelIndexList& indexes) const
{
    auto* dragged = new QMimeData;
    const QModelIndex index = indexes.value(0);
    if (termAt(index) == noTerm)
        return dragged;
    if (isOfType(*m_content.review, termAt(index), EntityType::Class))
        dragged->setData(classMimeType, QByteArray::fromStdString(iriAt(index)));
    dragged->setData(linkMimeType, QByteArray::fromStdString(iriAt(index) + '\n' + iriAt(index.parent())));
    return dragged;
}

} // namespace ontogauge::ui
