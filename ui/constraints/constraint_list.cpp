#include "ui/constraints/constraint_list.h"

#include "engine/output/report/report.h"
#include "ui/common/bar.h"
#include "ui/common/icons.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"

#include <QFont>

namespace ontogauge::ui {
namespace {

bool mentionsClass(const Result& result, const Constraint& constraint, TermId named)
{
    if (constraint.axiom)
        return false;
    const ExprPool& pool = result.model->expressions();
    const Expr& condition = pool[constraint.condition];
    bool found = condition.kind == ExprKind::Class && (result.closure().hierarchy.isSub(named, condition.term) ||
                                                       result.closure().hierarchy.isSub(condition.term, named));
    for (const ExprId side : {constraint.condition, constraint.conclusion})
        pool.walk(side, [&](ExprId id) { found = found || pool[id].term == named; });
    return found;
}

void setResult(ConstraintRow& row, const Result& all, std::uint32_t index)
{
    const ConstraintResult& result = all.constraints[index];
    if (result.query) {
        const QueryState state(all, index);
        row.result = state.words;
        row.resultTip = state.reason;
    } else if (result.mode == Mode::Negative) {
        row.result = qt(Text::tr("%n found", nullptr, result.tally.violating));
    } else if (result.tally.checked == 0) {
        row.result = "–";
        row.resultTip = qt(Text::tr("Nothing matches its condition."));
    } else {
        row.result =
            qt(Text::tr("%1 of %2").with(percent(result.completeness()), number(result.tally.checked).toStdString()));
        row.resultTip = Bar(result.tally.checked, result.tally).text();
    }
}

} // namespace

std::vector<ConstraintRow> listConstraints(const Result& result, TermId named, const Job& job)
{
    const Model& model = *result.model;
    const std::vector<Tally> tallies =
        named == noTerm ? std::vector<Tally>() : result.crossTally(std::array{named}).front();
    std::vector<ConstraintRow> rows;
    const auto add = [&](const Constraint& constraint, bool checksClass) {
        job.poll();
        const bool wanted = named == noTerm || checksClass || mentionsClass(result, constraint, named);
        if (wanted)
            rows.push_back({constraint.id, qt(model.title(constraint)), constraint.mode, constraint.severity,
                            constraint.active, qt(Text::tr("off"))});
        return wanted;
    };
    for (std::uint32_t i = 0; i < model.constraints.size(); ++i)
        if (add(model.constraints[i], named != noTerm && (tallies[i].checked > 0 || tallies[i].violating > 0)))
            setResult(rows.back(), result, i);
    for (const Constraint& constraint : model.switchedOff)
        add(constraint, false);
    std::ranges::stable_sort(rows, [](const ConstraintRow& a, const ConstraintRow& b) {
        return std::tie(b.severity, a.title) < std::tie(a.severity, b.title);
    });
    return rows;
}

ConstraintList::ConstraintList(QObject* parent, std::function<void(const std::string&, bool)> switched,
                               std::function<bool(const std::string&)> isChanged)
    : QAbstractTableModel(parent), m_switched(std::move(switched)), m_isChanged(std::move(isChanged))
{
}

void ConstraintList::setRows(std::vector<ConstraintRow> rows)
{
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
}

QModelIndex ConstraintList::find(const std::string& id) const
{
    const auto found = std::ranges::find(m_rows, id, &ConstraintRow::id);
    return found == m_rows.end() ? QModelIndex() : index(static_cast<int>(found - m_rows.begin()), Title);
}

void ConstraintList::retitle(const std::string& id, const ConstraintRow& draft)
{
    const QModelIndex found = find(id);
    if (!found.isValid())
        return;
    if (at(found.row()).isNew)
        m_rows[static_cast<std::size_t>(found.row())] = draft;
    emit dataChanged(found, found.siblingAtColumn(Passing));
}

int ConstraintList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant ConstraintList::data(const QModelIndex& index, int role) const
{
    const ConstraintRow& row = at(index.row());
    const int column = index.column();
    const bool changed = m_isChanged(row.id);
    switch (role) {
    case Qt::DisplayRole: {
        const QString mode = row.mode == Mode::Negative ? qt(Text::tr("forbidden")) : wordFor(row.mode);
        const QString result = changed ? qt(Text::tr("not applied")) : row.result;
        return std::array{row.title, mode, wordFor(row.severity), result}.at(static_cast<std::size_t>(column));
    }
    case Qt::ToolTipRole: return plainTip(column == Passing && !row.resultTip.isEmpty() ? row.resultTip : row.title);
    case Qt::CheckStateRole: return column == Title ? QVariant(row.active ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::DecorationRole: return column == SeverityColumn ? QVariant(icon(markFor(row.severity))) : QVariant();
    case Qt::ForegroundRole: return row.active ? QVariant() : QVariant(colours().quiet);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (column == Passing ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::FontRole: {
        QFont font;
        font.setItalic(changed);
        return font;
    }
    default: return {};
    }
}

QVariant ConstraintList::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (section == Passing ? Qt::AlignRight : Qt::AlignLeft));
    const std::array titles{Text::tr("Constraint"), Text::tr("Mode"), Text::tr("Severity"), Text::tr("Passing")};
    return role == Qt::DisplayRole ? qt(titles.at(static_cast<std::size_t>(section))) : QVariant();
}

Qt::ItemFlags ConstraintList::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index) | (index.column() == Title ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool ConstraintList::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role == Qt::CheckStateRole)
        m_switched(std::string(at(index.row()).id), value.toInt() == Qt::Checked);
    return role == Qt::CheckStateRole;
}

} // namespace ontogauge::ui
