#include "ui/review/violation_list.h"

#include "engine/base/parallel.h"
#include "ui/common/strings.h"

namespace ontogauge {
namespace {

/// Calls `work` with each number below `count`, on all cores.
void forEachOf(std::size_t count, const Job& job, const std::function<void(std::size_t)>& work)
{
    constexpr std::size_t batch = 1024;
    parallelFor((count + batch - 1) / batch, [&](std::size_t piece) {
        job.poll();
        for (std::size_t i = piece * batch; i < std::min(count, (piece + 1) * batch); ++i)
            work(i);
    });
}

bool hasStanding(const Ledger& ledger, Listed item, Standing standing)
{
    switch (standing) {
    case Standing::Open: return item.isOpen();
    case Standing::New: return ledger.isNew(item);
    case Standing::Waived: return item.kind == Listed::Kind::Waived;
    case Standing::Fixed: return item.kind == Listed::Kind::Fixed;
    case Standing::Any: break;
    }
    return true;
}

bool passes(const Scope& scope, const Ledger& ledger, Listed item, const ViolationFilter& filter)
{
    const std::optional<std::uint32_t> constraint = ledger.constraint(item);
    if (!hasStanding(ledger, item, filter.standing) || (filter.constraint && filter.constraint != constraint) ||
        (filter.severity && filter.severity != ledger.severity(item)) ||
        (filter.mode && (!constraint || filter.mode != scope.review->result->constraints[*constraint].mode)))
        return false;
    if (const ClashReport* const clash = ledger.clash(item))
        return scope.holds(*clash);
    const Comparison::Fixed* const fixed = ledger.fixed(item);
    return fixed != nullptr ? scope.holds(*fixed) : scope.holds(ledger.focus(item));
}

void keepMatches(ViolationList& list, const Ledger& ledger, const Query& query, const Job& job)
{
    const Model& model = list.review->model();
    std::vector<std::string> titles;
    for (const Constraint& constraint : model.constraints)
        titles.push_back(model.title(constraint));
    std::vector<std::uint8_t> matches(list.items.size());
    forEachOf(matches.size(), job, [&](std::size_t i) {
        const Listed item = list.items[i];
        const std::optional<std::uint32_t> constraint = ledger.constraint(item);
        const TermId focus = ledger.focus(item);
        const std::array parts{constraint ? titles[*constraint] : "", ledger.statusInWords(item),
                               focus == noTerm ? "" : model.names->searchText(focus), ledger.message(item)};
        matches[i] = query.matches(Query::fold(qt(join(parts, "\n")))) ? 1 : 0;
    });
    std::size_t kept = 0;
    for (std::size_t i = 0; i < matches.size(); ++i)
        if (matches[i] != 0)
            list.items[kept++] = list.items[i];
    list.items.resize(kept);
}

/// Violations go by the name of their object, and within each constraint unless grouped otherwise.
void sortViolations(std::span<Listed> items, const Review& review, Grouping grouping, const Job& job)
{
    const std::vector<Violation>& violations = review.result->violations;
    std::vector<std::uint32_t> ranks(review.graph().terms().size());
    std::vector<std::pair<std::string, TermId>> names;
    for (const Listed item : items)
        if (std::exchange(ranks[violations[item.index].focus], 1) == 0)
            names.emplace_back("", violations[item.index].focus);
    forEachOf(names.size(), job, [&](std::size_t i) {
        names[i].first = Query::fold(qt(review.names().display(names[i].second))).toStdString();
    });
    const auto middle = names.begin() + std::ssize(names) / 2;
    sideBySide({[&] { std::stable_sort(names.begin(), middle); }, [&] { std::stable_sort(middle, names.end()); }});
    job.poll();
    std::ranges::inplace_merge(names, middle);
    for (std::uint32_t rank = 0; const auto& named : names)
        ranks[named.second] = rank++;
    std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed;
    for (const Listed item : items) {
        const Violation& violation = violations[item.index];
        keyed.emplace_back(pack(grouping == Grouping::ByConstraint ? violation.constraint : 0, ranks[violation.focus]),
                           item.index);
    }
    std::ranges::stable_sort(keyed);
    for (std::size_t i = 0; i < items.size(); ++i)
        items[i].index = keyed[i].second;
}

} // namespace

ViolationList listViolations(const Scope& scope, const ViolationFilter& filter, const Job& job)
{
    const Ledger ledger(*scope.review);
    ViolationList list{scope.review, filter.grouping, ledger.all()};
    std::erase_if(list.items, [&](Listed item) { return !passes(scope, ledger, item, filter); });
    if (const Query query(filter.words); !query.isEmpty())
        keepMatches(list, ledger, query, job);
    const auto violations = std::ranges::equal_range(list.items, Listed::Kind::Violation, {}, &Listed::kind);
    sortViolations({violations.begin(), violations.end()}, *scope.review, filter.grouping, job);
    if (filter.grouping == Grouping::Flat)
        return list;
    const auto key = [&](Listed item) {
        if (item.kind != Listed::Kind::Violation)
            return std::pair(item.kind, noTerm);
        const Violation& violation = scope.review->result->violations[item.index];
        return std::pair(item.kind, filter.grouping == Grouping::ByObject ? violation.focus : violation.constraint);
    };
    for (std::uint32_t i = 0; i < list.items.size(); ++i) {
        if (i == 0 || key(list.items[i]) != key(list.items[i - 1]))
            list.groups.push_back({i, 0});
        ++list.groups.back().count;
    }
    return list;
}

} // namespace ontogauge
