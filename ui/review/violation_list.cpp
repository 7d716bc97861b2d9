#include "ui/review/violation_list.h"

#include "engine/base/parallel.h"
#include "ui/common/strings.h"

#include <numeric>

namespace ontogauge::ui {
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

bool hasStanding(const FindingList& findingList, FindingRef item, Standing standing)
{
    switch (standing) {
    case Standing::Open: return item.isOpen();
    case Standing::New: return findingList.isNew(item);
    case Standing::Waived: return item.kind == FindingRef::Kind::Waived;
    case Standing::Fixed:
    case Standing::Gone:
        return item.kind == FindingRef::Kind::Fixed && findingList.fixed(item)->isGone == (standing == Standing::Gone);
    case Standing::Any: break;
    }
    return true;
}

bool passes(const Scope& scope, const FindingList& findingList, FindingRef item, const ViolationFilter& filter)
{
    const std::optional<std::uint32_t> constraint = findingList.constraint(item);
    if (!hasStanding(findingList, item, filter.standing) || (filter.constraint && filter.constraint != constraint) ||
        (filter.severity && filter.severity != findingList.severity(item)) ||
        (filter.mode && (!constraint || filter.mode != scope.review->result->constraints[*constraint].mode)))
        return false;
    if (const ClashReport* const clash = findingList.clash(item))
        return scope.holds(*clash);
    const Comparison::Fixed* const fixed = findingList.fixed(item);
    return fixed != nullptr ? scope.holds(*fixed) : scope.holds(findingList.focus(item));
}

void keepMatches(ViolationList& list, const FindingList& findingList, const Query& query, const Job& job)
{
    const Model& model = list.review->model();
    std::vector<std::string> titles;
    titles.reserve(model.constraints.size());
    for (const Constraint& constraint : model.constraints)
        titles.push_back(model.title(constraint));
    std::vector<std::uint8_t> matches(list.items.size());
    forEachOf(matches.size(), job, [&](std::size_t i) {
        const FindingRef item = list.items[i];
        const std::optional<std::uint32_t> constraint = findingList.constraint(item);
        const TermId focus = findingList.focus(item);
        const std::array parts{constraint ? titles[*constraint] : "", findingList.statusInWords(item),
                               focus == noTerm ? "" : model.names->searchText(focus), findingList.message(item)};
        matches[i] = query.matches(Query::fold(qt(join(parts, "\n")))) ? 1 : 0;
    });
    std::size_t kept = 0;
    for (std::size_t i = 0; i < matches.size(); ++i)
        if (matches[i] != 0)
            list.items[kept++] = list.items[i];
    list.items.resize(kept);
}

std::string foldedName(const Names& names, TermId term)
{
    std::string name = names.display(term);
    if (std::ranges::any_of(name, [](char c) { return static_cast<unsigned char>(c) >= 0x80; }))
        return Query::fold(qt(name)).toStdString();
    for (char& c : name)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return name;
}

Nodes objectsByName(std::span<const FindingRef> items, const Review& review, const Nodes& hint, const Job& job)
{
    std::vector<bool> wanted(review.graph().terms().size());
    for (const FindingRef item : items)
        wanted[review.result->violations[item.index].focus] = true;
    Nodes objects;
    std::ranges::copy_if(hint, std::back_inserter(objects),
                         [&](TermId term) { return term < wanted.size() && wanted[term]; });
    const auto hinted = std::ssize(objects);
    for (const TermId term : objects)
        wanted[term] = false;
    for (TermId term = 0; term < wanted.size(); ++term)
        if (wanted[term])
            objects.push_back(term);
    std::vector<std::pair<std::string, TermId>> names(objects.size());
    forEachOf(names.size(), job, [&](std::size_t i) {
        names[i] = {foldedName(review.names(), objects[i]), objects[i]};
    });
    const auto middle = names.begin() + (hinted * 2 > std::ssize(names) ? hinted : std::ssize(names) / 2);
    const auto sort = [](auto first, auto last) {
        if (!std::is_sorted(first, last))
            std::stable_sort(first, last);
    };
    parallelInvoke({[&] { sort(names.begin(), middle); }, [&] { sort(middle, names.end()); }});
    job.poll();
    std::ranges::inplace_merge(names, middle);
    std::ranges::transform(names, objects.begin(), &std::pair<std::string, TermId>::second);
    return objects;
}

/// A stable counting sort, for keys below `end`.
template <typename Key>
void sortByKey(std::span<FindingRef> items, std::size_t end, Key key)
{
    std::vector<std::uint32_t> next(end + 1);
    for (const FindingRef item : items)
        ++next[key(item) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const FindingRef item : std::vector(items.begin(), items.end()))
        items[next[key(item)]++] = item;
}

/// Sorts the violations by the name of their object; for `Grouping::ByConstraint`, by constraint first.
void sortViolations(ViolationList& list, const Nodes& hint, const Job& job)
{
    const Result& result = *list.review->result;
    const auto found = std::ranges::equal_range(list.items, FindingRef::Kind::Violation, {}, &FindingRef::kind);
    const std::span<FindingRef> items(found.begin(), found.end());
    list.byName = std::make_shared<const Nodes>(objectsByName(items, *list.review, hint, job));
    std::vector<std::uint32_t> ranks(list.review->graph().terms().size());
    for (std::uint32_t rank = 0; const TermId object : *list.byName)
        ranks[object] = rank++;
    sortByKey(items, list.byName->size(), [&](FindingRef item) { return ranks[result.violations[item.index].focus]; });
    if (list.grouping != Grouping::ByConstraint)
        return;
    // The project's own constraints come before the checks of the packs. Both keep the model's order, by severity.
    const std::size_t count = result.constraints.size();
    sortByKey(items, 2 * count, [&](FindingRef item) {
        const std::uint32_t index = result.violations[item.index].constraint;
        return index + (result.model->constraints[index].origin == Origin::Pack ? count : 0);
    });
}

} // namespace

ViolationList listViolations(const Scope& scope, const ViolationFilter& filter, const Nodes& hint, const Job& job)
{
    const FindingList findingList(*scope.review);
    ViolationList list{scope.review, filter.grouping, findingList.all()};
    std::erase_if(list.items, [&](FindingRef item) { return !passes(scope, findingList, item, filter); });
    if (const Query query(filter.words); !query.isEmpty())
        keepMatches(list, findingList, query, job);
    sortViolations(list, hint, job);
    if (filter.grouping == Grouping::Flat)
        return list;
    const auto key = [&](FindingRef item) {
        if (const Comparison::Fixed* const fixed = findingList.fixed(item))
            return std::pair(item.kind, fixed->isGone ? 1U : 0U);
        if (item.kind != FindingRef::Kind::Violation)
            return std::pair(item.kind,
                             item.kind == FindingRef::Kind::Clash ? findingList.clash(item)->rootCause() : noTerm);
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

} // namespace ontogauge::ui
