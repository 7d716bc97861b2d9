#include "engine/rdf/query/expressions/times.h"

#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/numbers.h"

#include <cmath>

namespace ontogauge::rdf::query {
namespace {

using xsd::Line;

/// Durations that are multiplied or divided are rounded to nanoseconds.
constexpr std::int64_t secondPlaces = 9;

std::string_view zoneIn(const Item& time)
{
    if (!xsd::isZoned(time.data->line))
        return {};
    const std::string_view text = time.text.substr(0, time.text.find_last_not_of(" \t\r\n") + 1);
    return text.substr(text.size() - (text.ends_with('Z') ? 1 : std::string_view("+00:00").size()));
}

std::int64_t offsetOfZone(std::string_view zone)
{
    if (zone.size() <= 1)
        return 0;
    const std::int64_t minutes =
        xsd::fromDigits(zone.substr(1, 2)).small() * 60 + xsd::fromDigits(zone.substr(4)).small();
    return minutes * (zone.starts_with('-') ? -60 : 60);
}

/// Removes the whole units from an amount, and returns how many there were.
mpz_class takeUnits(mpq_class& amount, std::int64_t unit)
{
    mpz_class count = xsd::floorDivide(amount.get_num(), amount.get_den() * unit);
    amount -= count * unit;
    return count;
}

std::string twoDigits(int number)
{
    return (number < 10 ? "0" : "") + std::to_string(number);
}

Item durationItem(const DurationParts& parts, std::string_view datatype, const Invocation& call)
{
    if (sgn(parts.months) * sgn(parts.seconds) < 0)
        return {};
    allowNumberOfSize(bitsOf(parts.months) + bitsOf(parts.seconds), call.session().budget);
    return call.typed(datatype == "yearMonthDuration" && parts.months == 0 ? "P0M" : parts.written(), datatype);
}

Item shiftedTime(const Item& time, const DurationParts& by, int sign, const Invocation& call)
{
    const Line line = xsd::withoutZone(time.data->line);
    if (line > Line::Time)
        return {};
    const LocalTime from(time);
    const mpz_class months = from.year * 12 + (from.month - 1) + sign * by.months;
    // A day that the new month lacks becomes its last.
    const mpz_class wanted = xsd::startOfMonth(months) + (from.day - 1) * xsd::secondsPerDay;
    const mpz_class last = xsd::startOfMonth(months + 1) - xsd::secondsPerDay;
    const mpq_class instant =
        std::min(wanted, last) + (from.hour * 60 + from.minute) * 60 + from.second + sign * by.seconds;
    return call.typed(LocalTime(instant, from.zone).written(line), localName(call.values().datatypeOf(time)));
}

Item scaledDuration(const Item& duration, const Item& number, bool divides, const Invocation& call)
{
    if (number.isFloating() && !std::isfinite(number.floating))
        return {};
    mpq_class factor = number.isFloating() ? shortestDecimalOf(number) : number.exact();
    if (divides && factor == 0)
        return {};
    if (divides)
        factor = 1 / factor;
    const DurationParts parts = DurationParts::of(duration);
    const DurationParts scaled{roundedTo(parts.months * factor, 0, Tie::Up).get_num(),
                               roundedTo(parts.seconds * factor, secondPlaces, Tie::ToEven)};
    return durationItem(scaled, localName(call.values().datatypeOf(duration)), call);
}

Item combinedDurations(Arithmetic operation, const Invocation& call)
{
    const DurationParts a = DurationParts::of(call[0]);
    const DurationParts b = DurationParts::of(call[1]);
    if (operation == Arithmetic::Multiply)
        return {};
    if (operation == Arithmetic::Divide) {
        const bool inMonths = a.months != 0 || b.months != 0;
        if (inMonths && (a.seconds != 0 || b.seconds != 0))
            return {};
        const auto amount = [&](const DurationParts& parts) {
            return Item::exactNumber(Item::Kind::Decimal, inMonths ? mpq_class(parts.months) : parts.seconds);
        };
        return calculate(operation, amount(a), amount(b), call.session().budget);
    }
    const int sign = operation == Arithmetic::Add ? 1 : -1;
    const DurationParts sum{a.months + sign * b.months, a.seconds + sign * b.seconds};
    return durationItem(sum, call[0].type == call[1].type ? localName(call.values().datatypeOf(call[0])) : "duration",
                        call);
}

} // namespace

LocalTime::LocalTime(const Item& time)
    : LocalTime(time.data->position.exact() + offsetOfZone(zoneIn(time)), zoneIn(time))
{
}

LocalTime::LocalTime(const mpq_class& instant, std::string_view zoneText) : second(instant), zone(zoneText)
{
    // The calendar repeats every 400 years, which brings any year into the range of std::chrono.
    constexpr std::int64_t cycleDays = 146097;
    const mpz_class cycles = takeUnits(second, cycleDays * xsd::secondsPerDay);
    const std::chrono::days days(takeUnits(second, xsd::secondsPerDay).get_si());
    const std::chrono::year_month_day date(std::chrono::sys_days(std::chrono::year(0) / 1 / 1) + days);
    year = cycles * 400 + static_cast<int>(date.year());
    month = static_cast<int>(static_cast<unsigned>(date.month()));
    day = static_cast<int>(static_cast<unsigned>(date.day()));
    hour = static_cast<int>(takeUnits(second, 3600).get_si());
    minute = static_cast<int>(takeUnits(second, 60).get_si());
}

std::string LocalTime::written(Line line) const
{
    const bool hasYear = line <= Line::Date || line == Line::Year || line == Line::YearMonth;
    const bool hasMonth = line != Line::Time && line != Line::Year && line != Line::Day;
    std::string text;
    if (hasYear) {
        text = mpz_class(abs(year)).get_str();
        text.insert(0, 4 - std::min<std::size_t>(text.size(), 4), '0').insert(0, year < 0 ? 1 : 0, '-');
    }
    if (hasMonth)
        text.append(hasYear ? "-" : "--").append(twoDigits(month));
    if (line <= Line::Date || line >= Line::MonthDay)
        text.append(hasMonth ? "-" : "---").append(twoDigits(day));
    if (line == Line::DateTime || line == Line::Time) {
        text.append(hasYear ? "T" : "").append(twoDigits(hour)).append(":").append(twoDigits(minute));
        text.append(second < 10 ? ":0" : ":").append(decimalNumeral(second));
    }
    return text.append(zone);
}

std::int64_t LocalTime::zoneOffset() const
{
    return offsetOfZone(zone);
}

DurationParts DurationParts::of(const Item& duration)
{
    const xsd::Value::Data& data = *duration.data;
    if (data.line == Line::YearMonthDuration)
        return {data.position.exact().get_num(), 0};
    return {data.line == Line::MixedDuration ? mpz_class(data.text, 10) : mpz_class(), data.position.exact()};
}

std::string DurationParts::written() const
{
    if (months == 0 && seconds == 0)
        return "PT0S";
    std::string text = months < 0 || seconds < 0 ? "-P" : "P";
    const auto add = [&](const mpq_class& amount, char unit) {
        if (amount != 0)
            text += decimalNumeral(amount) + unit;
    };
    mpq_class rest = abs(months);
    add(takeUnits(rest, 12), 'Y');
    add(rest, 'M');
    rest = abs(seconds);
    add(takeUnits(rest, xsd::secondsPerDay), 'D');
    if (rest != 0)
        text += 'T';
    add(takeUnits(rest, 3600), 'H');
    add(takeUnits(rest, 60), 'M');
    add(rest, 'S');
    return text;
}

Item calculateWithTimes(Arithmetic operation, const Invocation& call)
{
    const Item& a = call[0];
    const Item& b = call[1];
    const auto are = [&](Item::Kind first, Item::Kind second) { return a.kind == first && b.kind == second; };
    if (are(Item::Kind::Duration, Item::Kind::Duration))
        return combinedDurations(operation, call);
    if (operation == Arithmetic::Multiply && a.isNumber() && b.kind == Item::Kind::Duration)
        return scaledDuration(b, a, false, call);
    if (operation == Arithmetic::Multiply || operation == Arithmetic::Divide)
        return a.kind == Item::Kind::Duration && b.isNumber()
                   ? scaledDuration(a, b, operation == Arithmetic::Divide, call)
                   : Item();
    if (are(Item::Kind::Time, Item::Kind::Duration))
        return shiftedTime(a, DurationParts::of(b), operation == Arithmetic::Add ? 1 : -1, call);
    if (operation == Arithmetic::Add)
        return are(Item::Kind::Duration, Item::Kind::Time) ? shiftedTime(b, DurationParts::of(a), 1, call) : Item();
    if (!are(Item::Kind::Time, Item::Kind::Time) || xsd::withoutZone(a.data->line) != xsd::withoutZone(b.data->line))
        return {};
    // A time with no zone is taken to be in UTC.
    return durationItem({0, a.data->position.exact() - b.data->position.exact()}, "dayTimeDuration", call);
}

} // namespace ontogauge::rdf::query
