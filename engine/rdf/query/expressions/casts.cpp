#include "engine/base/source.h"
#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/datatypes.h"
#include "engine/rdf/query/expressions/times.h"

#include <cmath>

namespace ontogauge::rdf::query {
namespace {

/// As XPath casts to a string: a number has no point unless it needs one, and no exponent unless it is far from 1.
Item castToString(const Item& from, const Invocation& call)
{
    if (from.kind == Item::Kind::Boolean)
        return Item::string(from.small != 0 ? "true" : "false");
    if (!from.isNumber())
        return Item::string(from.text);
    if (!from.isFloating())
        return call.string(from.data ? decimalNumeral(from.exact()) : std::to_string(from.small));
    if (from.floating == 0)
        return Item::string(std::signbit(from.floating) ? "-0" : "0");
    if (const double size = std::abs(from.floating); size >= 1e-6 && size < 1e6)
        return call.string(decimalNumeral(shortestDecimalOf(from)));
    std::string room;
    return call.string(lexicalForm(Item::floatingNumber(from.kind, from.floating), room));
}

/// Casts a number or a boolean to one of those kinds.
Item castNumber(const Item& from, Item::Kind to, TermValues& values)
{
    if (to == Item::Kind::Boolean)
        return Item::boolean(values.effectiveBooleanValue(from));
    if (to >= Item::Kind::Float)
        return Item::floatingNumber(to, from.promoted(to));
    if (!from.isFloating() && !from.data)
        return {.kind = to, .small = from.small};
    if (from.isFloating() && !std::isfinite(from.floating))
        return {};
    const mpq_class exact = from.isFloating() ? shortestDecimalOf(from) : from.exact();
    return Item::exactNumber(to, to == Item::Kind::Integer ? mpq_class(exact.get_num() / exact.get_den()) : exact);
}

/// The lexical form that a date or a dateTime has as another date or time datatype.
std::string castTime(const Item& from, std::string_view to)
{
    using xsd::Line;
    using Target = std::pair<std::string_view, Line>;
    static constexpr std::array targets{Target{"dateTime", Line::DateTime}, Target{"dateTimeStamp", Line::DateTime},
                                        Target{"date", Line::Date},         Target{"time", Line::Time},
                                        Target{"gYear", Line::Year},        Target{"gYearMonth", Line::YearMonth},
                                        Target{"gMonth", Line::Month},      Target{"gMonthDay", Line::MonthDay},
                                        Target{"gDay", Line::Day}};
    const Line line = xsd::withoutZone(from.data->line);
    const auto* const target = std::ranges::find(targets, to, &Target::first);
    const bool converts = target != targets.end() && target->second != line &&
                          (line == Line::DateTime || (line == Line::Date && target->second != Line::Time));
    return converts ? LocalTime(from).written(target->second) : std::string(from.text);
}

std::string castDuration(const Item& from, std::string_view to)
{
    const DurationParts parts = DurationParts::of(from);
    if (to == "yearMonthDuration")
        return parts.months == 0 ? "P0M" : DurationParts{parts.months, 0}.written();
    return to == "dayTimeDuration" ? DurationParts{0, parts.seconds}.written() : std::string(from.text);
}

/// Gives a lexical form the datatype of the cast. It is an error if the form is not one of that datatype.
Item castLexicalForm(std::string_view text, const Invocation& call)
{
    Item result{.kind = Item::Kind::Unparsed, .type = call.session().terms.iri(call.iri), .text = text};
    call.values().parse(result);
    if (result.kind == Item::Kind::IllFormed ||
        (result.kind == Item::Kind::Opaque && !xsd::Value::parse({text, call.iri, {}})))
        return {};
    if (result.kind == Item::Kind::Opaque || result.isString())
        return result;
    text.remove_prefix(text.find_first_not_of(whiteSpace));
    result.text = text.substr(0, text.find_last_not_of(whiteSpace) + 1);
    return result;
}

/// The kind of a datatype that is xsd:boolean or one of the four of type promotion.
std::optional<Item::Kind> primitiveKind(std::string_view name)
{
    static constexpr std::array<std::string_view, 5> names{"boolean", "integer", "decimal", "float", "double"};
    const auto* const found = std::ranges::find(names, name);
    if (found == names.end())
        return std::nullopt;
    return static_cast<Item::Kind>(static_cast<int>(Item::Kind::Boolean) + (found - names.begin()));
}

} // namespace

Item castItem(const Invocation& call)
{
    const Item& from = call[0];
    const std::string_view name = call.iri.substr(xsd::xsdNamespace.size());
    if (!from.isLiteral() && (from.kind != Item::Kind::Iri || (name != "string" && name != "anyURI")))
        return {};
    if (name == "string")
        return castToString(from, call);
    const bool isNumeric = from.isNumber() || from.kind == Item::Kind::Boolean;
    if (const std::optional<Item::Kind> kind = primitiveKind(name)) {
        const Item number = isNumeric ? from : castLexicalForm(from.text, call);
        return number.isError() ? number : castNumber(number, *kind, call.values());
    }
    if (isNumeric) {
        const bool toInteger = call.values().kindOfDatatype(call.session().terms.iri(call.iri)) == Item::Kind::Integer;
        const Item number = toInteger ? castNumber(from, Item::Kind::Integer, call.values()) : from;
        return number.isError() ? number : castLexicalForm(castToString(number, call).text, call);
    }
    if (from.kind == Item::Kind::Time)
        return castLexicalForm(call.buffer.keep(castTime(from, name)), call);
    if (from.kind == Item::Kind::Duration)
        return castLexicalForm(call.buffer.keep(castDuration(from, name)), call);
    return castLexicalForm(from.text, call);
}

} // namespace ontogauge::rdf::query
