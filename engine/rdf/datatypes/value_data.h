#pragma once

#include "engine/rdf/datatypes/rational.h"
#include "engine/rdf/datatypes/value.h"

#include <cstdint>
#include <optional>
#include <string>

namespace ontogauge::rdf::xsd {

/// A partition of all data values into disjoint ordered sets, called lines. Each value has a numeric position on its
/// line. The lines are chosen so that a datatype is a run of consecutive lines (xsd:decimal is Integer to Decimal), and
/// a min, max or length facet is an interval on each. Code depends on the order of the enumerators.
enum class Line : std::uint8_t {
    // The position is the number. Each line excludes the earlier ones, so 1.0 is on Integer. No literal is irrational.
    Integer,
    Decimal,
    Fraction,
    Irrational,
    // The position counts representable numbers from +0, so -0 is at -1. NaN comes after INF. False is 0 and true is 1.
    Float,
    Double,
    Boolean,
    // The position is the length. Each line up to String excludes the values of the earlier ones.
    Language,
    NcName,
    Name,
    NmToken,
    Token,
    NormalizedString,
    String,
    LangString,
    DirLangString,
    AnyUri,
    HexBinary,
    Base64Binary,
    // The position is the first instant, in seconds from the start of year 0. A missing year is 1972.
    DateTime,
    ZonedDateTime,
    Date,
    ZonedDate,
    Time,
    ZonedTime,
    Year,
    ZonedYear,
    YearMonth,
    ZonedYearMonth,
    Month,
    ZonedMonth,
    MonthDay,
    ZonedMonthDay,
    Day,
    ZonedDay,
    // The position is the seconds, but on YearMonthDuration the months. The zero duration is on DayTimeDuration.
    DayTimeDuration,
    YearMonthDuration,
    MixedDuration,
    // The position is 0.
    Xml,
    Html,
    Json,
    Opaque,
    PastLast
};

constexpr Line nextLine(Line line)
{
    return static_cast<Line>(static_cast<int>(line) + 1);
}

constexpr bool within(Line line, Line first, Line last)
{
    return first <= line && line <= last;
}

/// Two values are the same exactly when their Data is equal. `<=>` is only for sorting: see `Value::compare`.
struct Value::Data {
    Line line = Line::Opaque;
    Rational position;
    std::string text; ///< The characters or octets; the months of a mixed duration.
    std::string tag;  ///< The language in lower case, with any direction; the datatype of an opaque value.

    auto operator<=>(const Data&) const = default;
};

/// The result of reading a lexical form: nothing if it is ill-formed.
using Parsed = std::optional<Value::Data>;

inline Value makeValue(Value::Data data)
{
    return Value(std::make_shared<const Value::Data>(std::move(data)));
}

} // namespace ontogauge::rdf::xsd
