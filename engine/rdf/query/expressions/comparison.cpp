#include "engine/rdf/query/expressions/comparison.h"

#include "engine/rdf/datatypes/calendar.h"

#include <cmath>

namespace ontogauge::rdf::query {
namespace {

using ItemKind = Item::Kind;

bool isUnknownValue(const Item& item)
{
    return item.kind == ItemKind::IllFormed || item.kind == ItemKind::Opaque;
}

/// Whether two items are in one value space. A date is not in that of xsd:dateTime.
bool shareValueSpace(const Item& a, const Item& b)
{
    if (a.kind != b.kind)
        return a.isNumber() && b.isNumber();
    return a.kind != ItemKind::Time || xsd::withoutZone(a.data->line) == xsd::withoutZone(b.data->line);
}

std::partial_ordering comparePromoted(const Item& a, const Item& b)
{
    if (a.isFloating() || b.isFloating())
        return a.promoted(std::max(a.kind, b.kind)) <=> b.promoted(std::max(a.kind, b.kind));
    return a.data || b.data ? a.rational() <=> b.rational() : a.small <=> b.small;
}

Truth areEqualTriples(TermId a, TermId b, TermValues& values)
{
    const TermTable& terms = values.table();
    for (; terms.isTripleTerm(a) && terms.isTripleTerm(b); a = terms.parts(a)[2], b = terms.parts(b)[2])
        if (terms.parts(a)[0] != terms.parts(b)[0] || terms.parts(a)[1] != terms.parts(b)[1])
            return Truth::False;
    return areEqual(values.valueOf(a), values.valueOf(b), values);
}

/// Where the items of a kind come in ORDER BY.
int sortRank(const Item& item)
{
    switch (item.kind) {
    case ItemKind::Error: return 0;
    case ItemKind::Blank: return 1;
    case ItemKind::Iri: return 2;
    case ItemKind::String:
    case ItemKind::LangString: return 3;
    case ItemKind::Integer:
    case ItemKind::Decimal: return 5;
    case ItemKind::Float:
    case ItemKind::Double:
        return std::isnan(item.floating) ? 7 : !std::isinf(item.floating) ? 5 : item.floating < 0 ? 4 : 6;
    case ItemKind::Boolean: return 8;
    case ItemKind::Time: return 9;
    case ItemKind::Duration: return 10;
    case ItemKind::IllFormed:
    case ItemKind::Opaque:
    case ItemKind::Unparsed: return 11;
    case ItemKind::TripleTerm: break;
    }
    return 12;
}

/// Orders two items of one rank. Numbers are compared exactly, as rounding them would not be transitive.
std::partial_ordering sortOrder(const Item& a, const Item& b)
{
    if (a.isNumber() && a.isFloating() != b.isFloating())
        return cmp(a.exact(), b.exact()) <=> 0;
    if (a.isNumber() || a.kind == ItemKind::Boolean)
        return comparePromoted(a, b);
    if (a.kind == ItemKind::Time) {
        const auto group = [](xsd::Line line) { return xsd::withoutZone(std::max(line, xsd::Line::Date)); };
        const auto order = group(a.data->line) <=> group(b.data->line);
        return std::is_neq(order) ? order : a.data->position <=> b.data->position;
    }
    if (a.kind == ItemKind::Duration)
        return xsd::durationLengths(*a.data) <=> xsd::durationLengths(*b.data);
    return a.text <=> b.text;
}

} // namespace

bool equalIgnoringCase(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

bool areSameTerm(const Item& a, const Item& b, const TermValues& values)
{
    if (a.kind == ItemKind::LangString && b.kind == ItemKind::LangString)
        return a.text == b.text && equalIgnoringCase(values.tagOf(a), values.tagOf(b));
    if (a.term != noTerm && b.term != noTerm)
        return a.term == b.term;
    if (!a.isLiteral() || !b.isLiteral())
        return a.kind == b.kind && a.text == b.text;
    std::string first;
    std::string second;
    return values.tagOf(a) == values.tagOf(b) && lexicalForm(a, first) == lexicalForm(b, second) &&
           values.datatypeOf(a) == values.datatypeOf(b);
}

Truth areEqual(const Item& a, const Item& b, TermValues& values)
{
    if (a.isError() || b.isError())
        return Truth::Error;
    if (a.kind == ItemKind::String && b.kind == ItemKind::String)
        return truthOf(a.text == b.text);
    if (a.kind == ItemKind::TripleTerm && b.kind == ItemKind::TripleTerm)
        return areEqualTriples(a.term, b.term, values);
    if (!a.isLiteral() || !b.isLiteral() || a.kind == ItemKind::LangString || b.kind == ItemKind::LangString)
        return truthOf(areSameTerm(a, b, values));
    if (isUnknownValue(a) || isUnknownValue(b))
        return areSameTerm(a, b, values) ? Truth::True : Truth::Error;
    if (!shareValueSpace(a, b))
        return Truth::False;
    if (a.kind == ItemKind::Duration)
        return truthOf(*a.data == *b.data);
    const std::optional<std::partial_ordering> order = compareItems(a, b, values);
    return order ? truthOf(std::is_eq(*order)) : Truth::Error;
}

std::optional<std::partial_ordering> compareItems(const Item& a, const Item& b, const TermValues& values)
{
    if (!a.isLiteral() || !shareValueSpace(a, b))
        return std::nullopt;
    if (a.isNumber() || a.kind == ItemKind::Boolean)
        return comparePromoted(a, b);
    // The bytes of UTF-8 sort as its code points do.
    if (a.isString())
        return equalIgnoringCase(values.tagOf(a), values.tagOf(b)) ? std::optional(a.text <=> b.text) : std::nullopt;
    if (isUnknownValue(a))
        return areSameTerm(a, b, values) ? std::optional(std::partial_ordering::equivalent) : std::nullopt;
    const std::partial_ordering order =
        a.kind == ItemKind::Time ? xsd::compareTimes(*a.data, *b.data) : xsd::compareDurations(*a.data, *b.data);
    return order == std::partial_ordering::unordered ? std::nullopt : std::optional(order);
}

bool sortsBefore(const Item& a, const Item& b, const TermTable& terms)
{
    if (a.term == b.term)
        return false;
    if (const int first = sortRank(a), second = sortRank(b); first != second)
        return first < second;
    const std::partial_ordering order = sortOrder(a, b);
    return std::is_lt(order) || (!std::is_gt(order) && terms.less(a.term, b.term));
}

} // namespace ontogauge::rdf::query
