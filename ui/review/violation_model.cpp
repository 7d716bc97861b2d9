#include "ui/review/violation_model.h"

#include "engine/validation/review/root_causes.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {

namespace {

bool isOfPack(const Review& review, FindingRef item)
{
    return item.kind == FindingRef::Kind::Violation &&
           review.model().constraints[review.result->violations[item.index].constraint].origin == Origin::Pack;
}

} // namespace

bool ViolationModel::hasStates() const
{
    return m_list.review->comparison || !std::ranges::all_of(m_list.items, [this](FindingRef item) {
               return item.kind == FindingRef::Kind::Clash ||
                      (isOfPack(*m_list.review, item) &&
                       m_list.review->result->violations[item.index].status != Status::InferredOnly);
           });
}

void ViolationModel::setList(ViolationList list)
{
    constexpr std::size_t longList = 30;
    beginResetModel();
    if (list.grouping != m_list.grouping)
        m_chosen.clear();
    m_list = std::move(list);
    m_open.assign(m_list.groups.size(), true);
    const bool folds =
        m_list.grouping == Grouping::ByConstraint && m_list.groups.size() > 1 && m_list.items.size() > longList;
    for (std::size_t group = 0; group < m_open.size() && (folds || !m_chosen.empty()); ++group) {
        const FindingRef first = m_list.items[m_list.groups[group].first];
        const bool isOfRoot = first.kind == FindingRef::Kind::Clash && m_list.review->clashes[first.index].isOfClass();
        const auto chosen = m_chosen.find(groupName(group));
        m_open[group] =
            chosen != m_chosen.end() ? chosen->second : !folds || (!isOfRoot && !isOfPack(*m_list.review, first));
    }
    numberRows();
    countFixable();
    endResetModel();
}

void ViolationModel::setFixable(Fixable fixable)
{
    m_fixable = std::move(fixable);
    countFixable();
    emit fixableChanged();
}

bool ViolationModel::isFixable(FindingRef item) const
{
    return item.kind == FindingRef::Kind::Violation && m_fixable.review == m_list.review &&
           (*m_fixable.violations)[item.index];
}

void ViolationModel::countFixable()
{
    m_fixableCounts.clear();
    for (const ViolationList::Group group : m_list.groups)
        m_fixableCounts.push_back(
            static_cast<std::size_t>(std::ranges::count_if(std::span(m_list.items).subspan(group.first, group.count),
                                                           [this](FindingRef item) { return isFixable(item); })));
}

std::span<const FindingRef> ViolationModel::itemsAt(int row) const
{
    const auto [group, item] = locate(row);
    return item != nullptr ? std::span(item, 1)
                           : std::span(m_list.items).subspan(m_list.groups[group].first, m_list.groups[group].count);
}

void ViolationModel::numberRows()
{
    m_starts = {m_list.groups.empty() ? static_cast<int>(m_list.items.size()) : 0};
    for (std::size_t group = 0; group < m_open.size(); ++group)
        m_starts.push_back(m_starts.back() + 1 + (m_open[group] ? static_cast<int>(m_list.groups[group].count) : 0));
}

ViolationModel::Row ViolationModel::locate(int row) const
{
    if (m_list.groups.empty())
        return {0, &m_list.items[row]};
    const auto group = static_cast<std::size_t>(std::ranges::upper_bound(m_starts, row) - m_starts.begin() - 1);
    const int offset = row - m_starts[group];
    return {group, offset == 0 ? nullptr : &m_list.items[m_list.groups[group].first + offset - 1]};
}

void ViolationModel::setOpen(int row, bool open)
{
    const std::size_t group = locate(row).group;
    if (!isGroup(row) || m_open[group] == open)
        return;
    const int last = row + static_cast<int>(m_list.groups[group].count);
    m_chosen[groupName(group)] = open;
    if (open)
        beginInsertRows({}, row + 1, last);
    else
        beginRemoveRows({}, row + 1, last);
    m_open[group] = open;
    numberRows();
    if (open)
        endInsertRows();
    else
        endRemoveRows();
    emit dataChanged(index(row, 0), index(row, Message));
}

Subject ViolationModel::subjectAt(int row) const
{
    const Review& review = *m_list.review;
    const FindingList findingList(review);
    const auto [group, own] = locate(row);
    const FindingRef item = own != nullptr ? *own : m_list.items[m_list.groups[group].first];
    const std::optional<std::uint32_t> constraint = findingList.constraint(item);
    // What is left of a deleted object has no verdict.
    const TermId focus = isGone(item) ? noTerm : findingList.focus(item);
    if (const ClashReport* const clash = findingList.clash(item);
        clash != nullptr && (own != nullptr || clash->isOfClass()))
        return Subject::ofClash(review, *clash);
    if (own == nullptr && item.kind != FindingRef::Kind::Violation)
        return {};
    const Violation* const violation = findingList.violation(item);
    if (violation != nullptr && !review.result->hasObject(*violation))
        return own == nullptr ? Subject::ofConstraint(review, *constraint) : Subject::ofViolation(review, *violation);
    if (!constraint || (own == nullptr && m_list.grouping == Grouping::ByObject))
        return focus == noTerm ? Subject() : Subject::ofTerm(review, focus);
    return own == nullptr || focus == noTerm ? Subject::ofConstraint(review, *constraint)
                                             : Subject::ofVerdict(review, *constraint, focus);
}

int ViolationModel::rowOf(const Subject& subject) const
{
    if (!m_list.review)
        return -1;
    const Review& review = *m_list.review;
    const std::optional<std::uint32_t> constraint = subject.constraint(review);
    const TermId focus = subject.term(review);
    const ClashReport* const clash = subject.clash(review);
    const Waiver* const waiver = subject.waiver(review);
    const Violation* const violation = waiver != nullptr ? &waiver->violation : subject.violation(review);
    if (clash == nullptr && violation == nullptr && (!constraint || focus == noTerm))
        return -1;
    const FindingList findingList(review);
    const auto found = std::ranges::find_if(m_list.items, [&](FindingRef item) {
        return clash != nullptr       ? findingList.clash(item) == clash
               : violation != nullptr ? findingList.violation(item) == violation
                                      : findingList.focus(item) == focus && findingList.constraint(item) == constraint;
    });
    const auto at = static_cast<std::uint32_t>(found - m_list.items.begin());
    if (found == m_list.items.end() || m_list.groups.empty())
        return found == m_list.items.end() ? -1 : static_cast<int>(at);
    const auto group = std::ranges::upper_bound(m_list.groups, at, {}, &ViolationList::Group::first) - 1;
    const auto position = static_cast<std::size_t>(group - m_list.groups.begin());
    return m_open[position] ? m_starts[position] + 1 + static_cast<int>(at - group->first) : -1;
}

int ViolationModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_starts.back();
}

int ViolationModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ViolationModel::groupName(std::size_t group) const
{
    const Review& review = *m_list.review;
    const FindingRef first = m_list.items[m_list.groups[group].first];
    if (isGone(first))
        return qt(Text::tr("Gone with the object that was deleted"));
    if (first.kind != FindingRef::Kind::Violation)
        return first.kind == FindingRef::Kind::Clash    ? qt(clashGroupTitle(review, review.clashes[first.index]))
               : first.kind == FindingRef::Kind::Waived ? tr("Waived")
                                                        : tr("Fixed since the baseline");
    const Violation& violation = review.result->violations[first.index];
    return qt(m_list.grouping == Grouping::ByObject
                  ? FindingList(review).name(first)
                  : review.model().title(review.model().constraints[violation.constraint]));
}

QString ViolationModel::text(FindingRef item, int column) const
{
    const Review& review = *m_list.review;
    const FindingList findingList(review);
    if (column == State)
        return dotted({findingList.isNew(item) ? tr("new") : "", qt(findingList.statusInWords(item))});
    if (column == Message) {
        // The row or its group has the name already.
        const QString message = qt(findingList.message(item)).simplified();
        const TermId focus = findingList.focus(item);
        const QString name = focus == noTerm ? QString() : qt(review.names().plain(focus)) + ' ';
        // That a class is unsatisfiable is in its icon and its group, and the reason follows a colon.
        if (const qsizetype colon = message.indexOf(": ", message.indexOf(name.trimmed()) + name.size() - 1);
            colon >= 0 && m_list.grouping != Grouping::Flat && item.kind == FindingRef::Kind::Clash &&
            findingList.clash(item)->isOfClass())
            return message.mid(colon + 2);
        return message.startsWith(name, Qt::CaseInsensitive) ? message.mid(name.size()) : message;
    }
    if (item.kind == FindingRef::Kind::Violation && m_list.grouping == Grouping::ByObject)
        return qt(review.model().title(review.model().constraints[review.result->violations[item.index].constraint]));
    return qt(findingList.name(item));
}

bool ViolationModel::isGone(FindingRef item) const
{
    return item.kind == FindingRef::Kind::Fixed && m_list.review->comparison->fixed[item.index].isGone;
}

Mark ViolationModel::markOf(FindingRef item) const
{
    if (isGone(item))
        return {"close", &Colours::quiet};
    return item.kind == FindingRef::Kind::Clash    ? clashMark
           : item.kind == FindingRef::Kind::Fixed  ? passMark
           : item.kind == FindingRef::Kind::Waived ? Mark{"pass", &Colours::quiet}
                                                   : markFor(FindingList(*m_list.review).severity(item));
}

QString ViolationModel::tip(FindingRef item) const
{
    const Review& review = *m_list.review;
    QStringList lines{qt(FindingList(review).message(item)).simplified()};
    if (const TermId focus = FindingList(review).focus(item); focus != noTerm)
        lines << qt(review.graph().terms().id(focus)) << shortPlace(FindingList(review).location(item));
    return plainTip(lines.join('\n').trimmed());
}

QVariant ViolationModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const auto [group, item] = locate(index.row());
    if (item == nullptr) {
        if (role == Qt::DisplayRole && index.column() == Name)
            return tr("%1 (%2)").arg(groupName(group), number(m_list.groups[group].count));
        if (role == Qt::AccessibleDescriptionRole && m_fixableCounts[group] != 0)
            return qt(Text::tr("%1 fixable")).arg(number(m_fixableCounts[group]));
        if (role == Qt::DecorationRole && index.column() == Name && !m_open[group] &&
            m_list.grouping == Grouping::ByConstraint)
            return icon(markOf(m_list.items[m_list.groups[group].first]));
        return role == Qt::ToolTipRole ? plainTip(groupName(group)) : QVariant();
    }
    if (role == Qt::DecorationRole && index.column() == Name)
        return icon(markOf(*item));
    if (role == Qt::ForegroundRole && index.column() == State) {
        const FindingList findingList(*m_list.review);
        const bool implied =
            item->kind == FindingRef::Kind::Violation && findingList.violation(*item)->status == Status::InferredOnly;
        return findingList.isNew(*item) ? colours().error : implied ? colours().warning : colours().quiet;
    }
    return role == Qt::DisplayRole ? text(*item, index.column()) : role == Qt::ToolTipRole ? tip(*item) : QVariant();
}

QVariant ViolationModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return section == State                        ? tr("Status")
           : section == Message                    ? tr("What is wrong")
           : m_list.grouping == Grouping::ByObject ? tr("Constraint")
                                                   : tr("Object");
}

} // namespace ontogauge::ui
