#pragma once

#include "engine/rdf/datatypes/rational.h"
#include "engine/rdf/datatypes/value.h"

#include <cstdint>
#include <optional>
#include <string>

namespace ontogauge::rdf::xsd {

/// All values are divided among lines, and each has a position on its line. The lines are chosen so that a datatype
/// is a run of lines, and a bound or a length is an interval on each. Code depends on their order.
enum class Line : std::uint8_t {
    // The position is the number. Each line leaves out the lines before it, and no literal is irrational.
    Integer,
    Decimal,
    Fraction,
    Irrational,
    // The position counts the steps from +0, so -0 is at -1. NaN comes after INF.
    Float,
    Double,
    Boolean,
    // The position is the length. Each line up to String leaves out the lines before it.
    Language,
    NcName,
    Name,
    NmToken,
    Token,
    NormalizedString,
    String,
    LangString,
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

/// Two values are the same exactly when their data is equal. Its order is only for sorting.
struct Value::Data {
    Line line = Line::Opaque;
    Rational position;
    std::string text; ///< The characters or octets; the months of a mixed duration.
    std::string tag;  ///< The language in lower case; the datatype of an opaque value.

    auto operator<=>(const Data&) const = default;
};

/// The result of reading a lexical form: nothing if it is ill-formed.
using Parsed = std::optional<Value::Data>;

inline Value makeValue(Value::Data data)
{
    return Value(std::make_shared<const Value::Data>(std::move(data)));
}

} // namespace ontogauge::rdf::xsd
