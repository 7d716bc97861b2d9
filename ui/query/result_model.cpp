#include "ui/query/result_model.h"

#include "engine/validation/review/review.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {
namespace {

bool isNumber(const Node& node)
{
    return node.datatype.starts_with(XSD::space) && !node.datatype.ends_with("gYear") && [&] {
        bool isRead = false;
        qt(node.text).toDouble(&isRead);
        return isRead;
    }();
}

} // namespace

void ResultModel::reset(std::shared_ptr<const Review> review, ResultTable table)
{
    beginResetModel();
    m_review = std::move(review);
    std::ignore = freedElsewhere<ResultTable>(std::exchange(m_table, std::make_shared<ResultTable>(std::move(table))));
    m_inferred.reset();
    endResetModel();
}

void ResultModel::add(ResultBatch batch)
{
    if (batch.rows == 0)
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(batch.rows) - 1);
    m_table->add(std::move(batch));
    endInsertRows();
}

void ResultModel::setInferred(InferredRows inferred)
{
    m_inferred = std::move(inferred);
    if (rowCount() == 0)
        return;
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    if (columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

std::optional<bool> ResultModel::isOnlyInferred(int row) const
{
    return m_inferred && !m_inferred->marks.empty() ? std::optional<bool>(m_inferred->marks[row]) : std::nullopt;
}

TermId ResultModel::linkAt(const QModelIndex& index) const
{
    const TermId term = index.isValid() ? m_table->term(index.row(), index.column()) : noTerm;
    if (term == noTerm)
        return noTerm;
    const Graph& graph = m_review->graph();
    const bool isDescribed = graph.terms().isIri(term) && graph.subjectPlace(term) != 0;
    return isDescribed || m_review->model().ontology->entities.isObject(term) ? term : noTerm;
}

int ResultModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table->size());
}

int ResultModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table->columns().size());
}

QString ResultModel::fullText(const QModelIndex& index) const
{
    const std::optional<Node> node = m_table->node(index.row(), index.column());
    if (node && m_table->form() == query::Query::Form::Ask)
        return qt(*node == Node::boolean(true) ? Text::tr("Yes") : Text::tr("No"));
    return node ? nameOfNode(*m_review, *node) : QString();
}

QString ResultModel::tip(const QModelIndex& index) const
{
    QStringList lines{fullText(index)};
    if (const std::optional<Node> node = m_table->node(index.row(), index.column()); !node)
        lines << qt(Text::tr("It has no value in this row."));
    else
        lines << qt(node->kind == TermKind::Iri ? node->text
                    : node->language.empty()    ? node->datatype
                                                : '@' + node->language);
    if (isOnlyInferred(index.row()) == true)
        lines << qt(Text::tr("Only inferred: the asserted statements alone do not give this row."));
    lines.removeAll(QString());
    lines.removeDuplicates();
    return plainTip(lines.join('\n'));
}

QVariant ResultModel::data(const QModelIndex& index, int role) const
{
    constexpr qsizetype longestShown = 400;
    if (!index.isValid())
        return {};
    const auto node = [&] { return m_table->node(index.row(), index.column()).value_or(Node()); };
    const bool isInferred = isOnlyInferred(index.row()) == true;
    switch (role) {
    case Qt::DisplayRole: {
        const QString text = fullText(index).left(longestShown).simplified();
        const std::string language = node().language;
        return language.empty() ? text : QStringLiteral("%1 (%2)").arg(text, qt(language));
    }
    case Qt::ToolTipRole: return tip(index);
    case Qt::ForegroundRole: return linkAt(index) != noTerm ? QVariant(colours().accent) : QVariant();
    case Qt::BackgroundRole: return isInferred ? QVariant(colours().warningGround) : QVariant();
    case Qt::AccessibleDescriptionRole: return isInferred ? qt(Text::tr("only inferred")) : QString();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (isNumber(node()) ? Qt::AlignRight : Qt::AlignLeft));
    default: return {};
    }
}

QVariant ResultModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal) {
        if (role == Qt::TextAlignmentRole) {
            const bool hasNumbers = rowCount() > 0 && isNumber(m_table->node(0, section).value_or(Node()));
            return static_cast<int>(Qt::AlignVCenter | (hasNumbers ? Qt::AlignRight : Qt::AlignLeft));
        }
        if (role != Qt::DisplayRole)
            return {};
        const std::array parts{Text::tr("Subject"), Text::tr("Predicate"), Text::tr("Object", "of a triple")};
        return m_table->form() == query::Query::Form::Select ? qt('?' + m_table->columns().at(section))
               : m_table->form() == query::Query::Form::Ask  ? qt(Text::tr("Answer"))
                                                             : qt(parts.at(section));
    }
    const bool isInferred = isOnlyInferred(section) == true;
    switch (role) {
    case Qt::DisplayRole: return number(static_cast<std::size_t>(section) + 1);
    case Qt::DecorationRole: return isInferred ? QVariant(icon(inferredMark)) : QVariant();
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole: return isInferred ? qt(Text::tr("only inferred")) : QString();
    default: return {};
    }
}

} // namespace ontogauge::ui
