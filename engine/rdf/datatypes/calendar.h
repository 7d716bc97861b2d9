#pragma once

#include "engine/rdf/datatypes/value_data.h"

#include <array>

namespace ontogauge::rdf::xsd {

inline constexpr std::int64_t secondsPerDay = std::int64_t{24} * 60 * 60;
/// How far a time zone may be from UTC, in minutes and in seconds.
inline constexpr std::int64_t zoneMinutes = std::int64_t{14} * 60;
inline constexpr std::int64_t zoneSeconds = zoneMinutes * 60;
/// The year of a value that has none. It is a leap year, and a value with no month is in its January.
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
/// Those of one type are comparable, and so are a date and a dateTime.
[[nodiscard]] constexpr bool areComparableTimes(Line a, Line b)
{
    return isTime(a) && isTime(b) && (withoutZone(a) == withoutZone(b) || std::max(a, b) <= Line::ZonedDate);
}
[[nodiscard]] constexpr bool isDuration(Line line)
{
    return within(line, Line::DayTimeDuration, Line::MixedDuration);
}

/// The first instant of a month, counted from January of year 0.
[[nodiscard]] mpz_class startOfMonth(const mpz_class& months);

/// `line` is the type's line without a zone.
[[nodiscard]] Parsed parseTime(std::string_view text, Line line);
[[nodiscard]] Parsed parseDuration(std::string_view text);

/// A time with no zone is before or after one with a zone only if it is so in every zone.
[[nodiscard]] std::partial_ordering compareTimes(const Value::Data& a, const Value::Data& b);
[[nodiscard]] std::partial_ordering compareDurations(const Value::Data& a, const Value::Data& b);
/// How many seconds a duration lasts from each of the four dates by which XSD orders durations.
[[nodiscard]] std::array<Rational, 4> durationLengths(const Value::Data& duration);

} // namespace ontogauge::rdf::xsd
