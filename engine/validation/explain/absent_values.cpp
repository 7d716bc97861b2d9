#include "engine/validation/explain/absent_values.h"

namespace ontogauge::validation {
namespace {

using Absences = IdMap<TermId, Absence>;

/// Returns the paths of a test that holds of any node with no value along one of them. None for any other expression.
std::vector<Path> testedPaths(const Expr& e)
{
    if (e.kind == ExprKind::Only ? e.filler() != ExprPool::nothing : e.kind == ExprKind::Max && e.count != 0)
        return {Path::of(e.role)};
    if (!e.component)
        return {};
    using Kind = Component::Kind;
    const Kind kind = e.component->kind;
    if (contains(std::array{Kind::Compare, Kind::Disjoint, Kind::Same, Kind::Computed}, kind))
        return e.component->paths;
    if (contains(std::array{Kind::All, Kind::Within, Kind::UniqueLanguage}, kind) ||
        (kind == Kind::AtMost && e.component->count != 0))
        return {e.component->paths.front()};
    return {};
}

class AbsenceFinder {
public:
    AbsenceFinder(const Matcher& matcher, Reading reading) : m_matcher(matcher), m_reading(reading) {}

    [[nodiscard]] Absences find(ExprId id, const Nodes& matching) const
    {
        const Expr& e = m_matcher.expressions()[id];
        Absences found;
        if (matching.empty() || e.isData())
            return found;
        if (e.kind == ExprKind::Or)
            return inEveryAlternative(id, matching);
        if (e.kind == ExprKind::Some || e.kind == ExprKind::Min)
            return inNeededValues(e, matching);
        for (const ExprId operand : e.kind == ExprKind::And ? e.operands : std::vector<ExprId>())
            for (const auto& entry : find(operand, matching))
                found.insert(entry);
        const Reading known = Matcher::forUniversal(m_reading);
        for (const Path& path : testedPaths(e)) {
            const Nodes holders = m_matcher.along(path.inverse(), known, m_matcher.along(path, known, matching));
            for (const TermId node : without(matching, holders))
                found.insert({node, {node, &e}});
        }
        return found;
    }

private:
    [[nodiscard]] Absences inEveryAlternative(ExprId id, const Nodes& matching) const
    {
        Absences found;
        Nodes solid;
        for (const ExprId operand : m_matcher.expressions()[id].operands) {
            const Nodes some = m_matcher.select(operand, m_reading, matching);
            const Absences own = find(operand, some);
            found.insert(own.begin(), own.end());
            std::ranges::copy_if(some, std::back_inserter(solid), [&](TermId node) { return !own.contains(node); });
        }
        for (const TermId node : solid)
            found.erase(node);
        return found;
    }

    /// For `p min n C`: the nodes with fewer than n values that match C other than vacuously.
    [[nodiscard]] Absences inNeededValues(const Expr& e, const Nodes& matching) const
    {
        const Reading reading = Matcher::forFiller(m_reading);
        const Nodes fitting =
            m_matcher.select(e.filler(), reading, m_matcher.along(Path::of(e.role), m_reading, matching));
        const Absences ofValues = AbsenceFinder(m_matcher, reading).find(e.filler(), fitting);
        Absences found;
        for (const TermId node : ofValues.empty() ? std::span<const TermId>() : matching) {
            std::size_t solid = 0;
            const Absence* first = nullptr;
            for (const TermId value : m_matcher.values(node, e.role, m_reading)) {
                if (const auto vacuous = ofValues.find(value); vacuous != ofValues.end())
                    first = first != nullptr ? first : &vacuous->second;
                else if (std::ranges::binary_search(fitting, value))
                    ++solid;
            }
            if (first != nullptr && solid < (e.kind == ExprKind::Some ? 1 : e.count))
                found.insert({node, *first});
        }
        return found;
    }

    const Matcher& m_matcher;
    Reading m_reading;
};

} // namespace

IdMap<TermId, Absence> vacuousMatches(const Matcher& matcher, ExprId id, Reading reading, const Nodes& matching)
{
    // In the open world nothing follows from an absence.
    return matcher.isOpenWorld(reading) ? Absences() : AbsenceFinder(matcher, reading).find(id, matching);
}

std::vector<Path> emptyPaths(const Matcher& matcher, const Absence& absence, Reading reading)
{
    std::vector<Path> paths = testedPaths(*absence.test);
    std::erase_if(paths, [&](const Path& path) {
        return !matcher.along(path, Matcher::forUniversal(reading), {absence.holder}).empty();
    });
    return paths;
}

} // namespace ontogauge::validation
