#include "engine/rdf/datatypes/region.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace ontogauge::rdf::xsd {
namespace {

/// The most values that `Region::values` enumerates from spans.
constexpr std::size_t mostListed = 1024;

bool both(bool a, bool b)
{
    return a && b;
}

/// Merges two strictly increasing lists, calling `visit(item, inFirst, inSecond)` once for each distinct item.
template <typename T, typename Key, typename Visit>
void walkTogether(const std::vector<T>& first, const std::vector<T>& second, Key key, Visit visit)
{
    auto a = first.begin();
    auto b = second.begin();
    while (a != first.end() || b != second.end()) {
        std::strong_ordering order = std::strong_ordering::less;
        if (b != second.end())
            order = a == first.end() ? std::strong_ordering::greater : std::invoke(key, *a) <=> std::invoke(key, *b);
        visit(std::is_lteq(order) ? *a : *b, std::is_lteq(order), std::is_gteq(order));
        if (std::is_lteq(order))
            ++a;
        if (std::is_gteq(order))
            ++b;
    }
}

} // namespace

Region::Region(const Span& span)
{
    const Cut from = span.lower ? Cut{span.line, span.lower->position, !span.lower->inclusive} : Cut{span.line};
    const Cut to = span.upper ? Cut{span.line, span.upper->position, span.upper->inclusive} : Cut{nextLine(span.line)};
    if (from < to)
        m_cuts = {from, to};
}

Region::Region(Line first, Line last) : m_cuts{{first}, {nextLine(last)}} {}

const Region& Region::everything()
{
    static const Region region(Line::Integer, Line::Opaque);
    return region;
}

Region Region::operator&(const Region& other) const
{
    return combine(other, both);
}

Region Region::operator|(const Region& other) const
{
    return combine(other, [](bool a, bool b) { return a || b; });
}

Region Region::complement() const
{
    Region result;
    result.m_cuts = combineCuts(everything().m_cuts, m_cuts, [](bool a, bool b) { return a && !b; });
    result.m_exceptions = m_exceptions;
    return result;
}

std::vector<Region::Cut> Region::combineCuts(const std::vector<Cut>& a, const std::vector<Cut>& b, Operation operation)
{
    std::vector<Cut> cuts;
    bool inA = false;
    bool inB = false;
    walkTogether(a, b, std::identity(), [&](const Cut& cut, bool ofA, bool ofB) {
        inA = inA != ofA;
        inB = inB != ofB;
        if (operation(inA, inB) != (cuts.size() % 2 == 1))
            cuts.push_back(cut);
    });
    return cuts;
}

Region Region::combine(const Region& other, Operation operation) const
{
    Region result;
    result.m_cuts = combineCuts(m_cuts, other.m_cuts, operation);
    walkTogether(m_exceptions, other.m_exceptions, &Value::data, [&](const Value& value, bool ofThis, bool ofOther) {
        const bool inThis = spansHold(value.data());
        const bool inOther = other.spansHold(value.data());
        if (operation(inThis != ofThis, inOther != ofOther) != operation(inThis, inOther))
            result.m_exceptions.push_back(value);
    });
    return result;
}

bool Region::spansHold(const Value::Data& value) const
{
    const auto past = std::partition_point(m_cuts.begin(), m_cuts.end(), [&](const Cut& cut) {
        if (cut.line != value.line || !cut.position)
            return cut.line <= value.line;
        return cut.after ? *cut.position < value.position : *cut.position <= value.position;
    });
    return (past - m_cuts.begin()) % 2 == 1;
}

bool Region::contains(const Value::Data& value) const
{
    return spansHold(value) != std::ranges::binary_search(m_exceptions, value, std::less(), &Value::data);
}

std::vector<Span> Region::spans() const
{
    static const Region inhabited = [] {
        Region region;
        for (const Span& span : inhabitedSpans())
            region = region | Region(span);
        return region;
    }();
    const std::vector<Cut> cuts = combineCuts(m_cuts, inhabited.m_cuts, both);
    std::vector<Span> spans;
    for (std::size_t i = 0; i < cuts.size(); i += 2) {
        const Cut& from = cuts[i];
        const Cut& to = cuts[i + 1];
        for (Line line = from.line; Cut{line} < to; line = nextLine(line)) {
            Span& span = spans.emplace_back(Span{line});
            if (line == from.line && from.position)
                span.lower = {*from.position, !from.after};
            if (line == to.line)
                span.upper = {*to.position, to.after};
        }
    }
    return spans;
}

std::optional<mpz_class> Region::countInSpans() const
{
    mpz_class total;
    for (const Span& span : spans()) {
        const std::optional<mpz_class> count = countValues(span);
        if (!count)
            return std::nullopt;
        total += *count;
    }
    return total;
}

std::uint64_t Region::size() const
{
    std::optional<mpz_class> total = countInSpans();
    if (total) {
        for (const Value& value : m_exceptions)
            *total += spansHold(value.data()) ? -1 : 1;
    }
    return total && total->fits_ulong_p() ? total->get_ui() : std::numeric_limits<std::uint64_t>::max();
}

std::optional<std::vector<Value>> Region::values() const
{
    if (const std::optional<mpz_class> count = countInSpans(); !count || *count > mostListed + m_exceptions.size())
        return std::nullopt;
    std::vector<Value> values = m_exceptions;
    for (const Span& span : spans()) {
        const std::optional<std::vector<Value>> listed = listValues(span);
        if (!listed)
            return std::nullopt;
        values.insert(values.end(), listed->begin(), listed->end());
    }
    std::erase_if(values, [this](const Value& value) { return !contains(value.data()); });
    return values;
}

} // namespace ontogauge::rdf::xsd
