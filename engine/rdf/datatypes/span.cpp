#include "engine/rdf/datatypes/span.h"

#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/datatypes/numbers.h"

namespace ontogauge::rdf::xsd {
namespace {

/// Every line of strings or binary data has far more than 2^64 values of this length.
constexpr int countlessLength = 16;

bool isMeasured(Line line)
{
    return within(line, Line::Language, Line::Base64Binary);
}

/// Whether a line has a value between any two others, as the decimals do.
bool isDense(Line line)
{
    return within(line, Line::Decimal, Line::Irrational) || within(line, Line::DateTime, Line::ZonedDateTime) ||
           within(line, Line::Time, Line::ZonedTime) || line == Line::DayTimeDuration;
}

/// The position with this index on a discrete line, whose positions are numbered in increasing order.
mpz_class positionAt(Line line, const mpz_class& index)
{
    if (!isTime(line))
        return index;
    // Time zones span more than 24 hours, so for zoned types some day begins at every minute.
    if (line <= Line::ZonedDate || line >= Line::MonthDay)
        return index * (isZoned(line) ? 60 : secondsPerDay);
    const int months = withoutZone(line) == Line::Year ? 12 : 1;
    if (!isZoned(line))
        return startOfMonth(index * months);
    constexpr std::int64_t zones = 2 * zoneMinutes + 1;
    const mpz_class period = floorDivide(index, zones);
    return startOfMonth(period * months) + (index - period * zones - zoneMinutes) * 60;
}

/// The index of the first position greater than `position`, or greater than or equal to it if `orAt`.
mpz_class firstIndexAbove(Line line, const Rational& position, bool orAt)
{
    mpz_class least = floorDivide(position.exact().get_num(), position.exact().get_den());
    if (!orAt || !position.isWhole())
        ++least;
    if (!isTime(line))
        return least;
    mpz_class high = abs(least) + zoneSeconds;
    for (mpz_class low = -high; low < high;) {
        const mpz_class middle = floorDivide(low + high, 2);
        if (positionAt(line, middle) >= least)
            high = middle;
        else
            low = middle + 1;
    }
    return high;
}

/// The half-open range of indices that a bounded span covers.
std::pair<mpz_class, mpz_class> indices(const Span& span)
{
    return {firstIndexAbove(span.line, span.lower->position, span.lower->inclusive),
            firstIndexAbove(span.line, span.upper->position, !span.upper->inclusive)};
}

/// The span of all values of a datatype with no year, such as xsd:gMonth, whose last value begins `last` seconds after
/// its first.
Span recurring(Line line, std::int64_t last, bool inclusive = true)
{
    const mpq_class first = startOfMonth(referenceYear * 12);
    const std::int64_t shift = isZoned(line) ? zoneSeconds : 0;
    return {line, Bound{Rational(first - shift)}, Bound{Rational(first + last + shift), inclusive}};
}

Span extent(Line line)
{
    if (isFloating(line))
        return {line, Bound{Rational(~infinityPosition(line))}, Bound{Rational(infinityPosition(line) + 1)}};
    if (isMeasured(line))
        return {line, Bound{}};
    switch (isTime(line) ? withoutZone(line) : line) {
    case Line::Boolean: return {line, Bound{}, Bound{Rational(1)}};
    case Line::Time: return recurring(line, secondsPerDay, false);
    case Line::Month: return recurring(line, (366 - 31) * secondsPerDay);
    case Line::MonthDay: return recurring(line, (366 - 1) * secondsPerDay);
    case Line::Day: return recurring(line, (31 - 1) * secondsPerDay);
    case Line::Integer:
    case Line::Decimal:
    case Line::Fraction:
    case Line::Irrational:
    case Line::Float:
    case Line::Double:
    case Line::Language:
    case Line::NcName:
    case Line::Name:
    case Line::NmToken:
    case Line::Token:
    case Line::NormalizedString:
    case Line::String:
    case Line::LangString:
    case Line::DirLangString:
    case Line::AnyUri:
    case Line::HexBinary:
    case Line::Base64Binary:
    case Line::DateTime:
    case Line::ZonedDateTime:
    case Line::Date:
    case Line::ZonedDate:
    case Line::ZonedTime:
    case Line::Year:
    case Line::ZonedYear:
    case Line::YearMonth:
    case Line::ZonedYearMonth:
    case Line::ZonedMonth:
    case Line::ZonedMonthDay:
    case Line::ZonedDay:
    case Line::DayTimeDuration:
    case Line::YearMonthDuration:
    case Line::MixedDuration:
    case Line::Xml:
    case Line::Html:
    case Line::Json:
    case Line::Opaque:
    case Line::PastLast: break;
    }
    return {line};
}

} // namespace

std::vector<Span> inhabitedSpans()
{
    std::vector<Span> spans;
    for (Line line = Line::Integer; line != Line::PastLast; line = nextLine(line)) {
        spans.push_back(extent(line));
        if (line == Line::YearMonthDuration) {
            const Bound zero{.inclusive = false};
            spans.back().upper = zero;
            spans.push_back({line, zero});
        }
    }
    return spans;
}

std::optional<mpz_class> countValues(const Span& span)
{
    if (!span.lower || !span.upper)
        return std::nullopt;
    if (isDense(span.line)) {
        if (span.lower->position != span.upper->position)
            return std::nullopt;
        return span.line > Line::Irrational || lineOfNumber(span.lower->position) == span.line ? 1 : 0;
    }
    const auto [first, past] = indices(span);
    if (first == past || !isMeasured(span.line))
        return mpz_class(past - first);
    if (within(span.line, Line::LangString, Line::DirLangString) || past > countlessLength)
        return std::nullopt;
    mpz_class count;
    for (std::uint64_t length = first.get_ui(); length < past; ++length)
        count += countOfLength(span.line, length);
    return count;
}

std::optional<std::vector<Value>> listValues(const Span& span)
{
    std::vector<Value> values;
    if (countValues(span) == 0)
        return values;
    if (isDense(span.line))
        return std::vector{makeValue({span.line, span.lower->position})};
    const auto [first, past] = indices(span);
    if (isMeasured(span.line) && past > 1)
        return std::nullopt;
    for (mpz_class index = first; index < past; ++index)
        values.push_back(makeValue({span.line, Rational(positionAt(span.line, index))}));
    return values;
}

} // namespace ontogauge::rdf::xsd
