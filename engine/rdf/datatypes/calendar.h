#pragma once

#include "engine/rdf/datatypes/value_data.h"

#include <array>

namespace ontogauge::rdf::xsd {

inline constexpr std::int64_t secondsPerDay = std::int64_t{24} * 60 * 60;
/// How far a time zone may be from UTC, in minutes and in seconds.
inline constexpr std::int64_t zoneMinutes = std::int64_t{14} * 60;
inline constexpr std::int64_t zoneSeconds = zoneMinutes * 60;
/// The year assumed for types with no year, such as xsd:gMonthDay. It is a leap year. A missing month is January.
inline constexpr std::int64_t referenceYear = 1972;

[[nodiscard]] constexpr bool isTime(Line line)
{
    return within(line, Line::DateTime, Line::ZonedDay);
}
[[nodiscard]] constexpr bool isZoned(Line time)
{
    return (static_cast<int>(time) - static_cast<int>(Line::DateTime)) % 2 == 1;
}
[[nodiscard]] constexpr Line withoutZone(Line time)
{
    return isZoned(time) ? static_cast<Line>(static_cast<int>(time) - 1) : time;
}
/// Whether two date/time lines are comparable: those of one datatype are, and so are xsd:date and xsd:dateTime.
[[nodiscard]] constexpr bool areComparableTimes(Line a, Line b)
{
    return isTime(a) && isTime(b) && (withoutZone(a) == withoutZone(b) || std::max(a, b) <= Line::ZonedDate);
}
[[nodiscard]] constexpr bool isDuration(Line line)
{
    return within(line, Line::DayTimeDuration, Line::MixedDuration);
}

/// The first instant of a month, in seconds from the start of year 0. `months` counts from January of year 0.
[[nodiscard]] mpz_class startOfMonth(const mpz_class& months);

/// Parses a date or time. `line` selects the datatype, and is its line without a time zone, such as `Line::Date`.
[[nodiscard]] Parsed parseTime(std::string_view text, Line line);
[[nodiscard]] Parsed parseDuration(std::string_view text);

/// XSD's partial order: a time with no time zone is before or after one with a time zone only if that holds whichever
/// zone it is given.
[[nodiscard]] std::partial_ordering compareTimes(const Value::Data& a, const Value::Data& b);
[[nodiscard]] std::partial_ordering compareDurations(const Value::Data& a, const Value::Data& b);
/// How many seconds a duration lasts from each of the four dates by which XSD orders durations.
[[nodiscard]] std::array<Rational, 4> durationLengths(const Value::Data& duration);

} // namespace ontogauge::rdf::xsd
