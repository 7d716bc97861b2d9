#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/query/expressions/times.h"

namespace ontogauge::rdf::query {
namespace {

enum class TimeField : std::uint8_t { Year, Month, Day, Hour, Minute, Second };

bool hasField(xsd::Line line, TimeField field)
{
    using xsd::Line;
    if (field == TimeField::Year)
        return line <= Line::Date || line == Line::Year || line == Line::YearMonth;
    if (field == TimeField::Month)
        return line != Line::Time && line != Line::Year && line != Line::Day;
    if (field == TimeField::Day)
        return line <= Line::Date || line >= Line::MonthDay;
    return line == Line::DateTime || line == Line::Time;
}

/// A decimal that is written with no point if it is whole.
Item secondsItem(const mpq_class& seconds, const Invocation& call)
{
    Item item = Item::exactNumber(Item::Kind::Decimal, seconds);
    item.text = call.buffer.keep(decimalNumeral(seconds));
    return item;
}

Item fieldOfDuration(TimeField field, const Invocation& call)
{
    const DurationParts parts = DurationParts::of(call[0]);
    const mpz_class minutes = parts.seconds.get_num() / (parts.seconds.get_den() * 60);
    const auto whole = [](const mpz_class& number) { return Item::exactNumber(Item::Kind::Integer, number); };
    switch (field) {
    case TimeField::Year: return whole(parts.months / 12);
    case TimeField::Month: return whole(parts.months % 12);
    case TimeField::Day: return whole(minutes / 60 / 24);
    case TimeField::Hour: return whole(minutes / 60 % 24);
    case TimeField::Minute: return whole(minutes % 60);
    case TimeField::Second: break;
    }
    return secondsItem(parts.seconds - minutes * 60, call);
}

template <TimeField field>
Item fieldOfTime(const Invocation& call)
{
    if (call[0].kind == Item::Kind::Duration)
        return fieldOfDuration(field, call);
    if (call[0].kind != Item::Kind::Time || !hasField(xsd::withoutZone(call[0].data->line), field))
        return {};
    const LocalTime time(call[0]);
    switch (field) {
    case TimeField::Year: return Item::exactNumber(Item::Kind::Integer, time.year);
    case TimeField::Month: return Item::integer(time.month);
    case TimeField::Day: return Item::integer(time.day);
    case TimeField::Hour: return Item::integer(time.hour);
    case TimeField::Minute: return Item::integer(time.minute);
    case TimeField::Second: break;
    }
    return secondsItem(time.second, call);
}

Item zoneAsDuration(const Invocation& call)
{
    if (call[0].kind != Item::Kind::Time || !xsd::isZoned(call[0].data->line))
        return {};
    return call.typed(DurationParts{0, LocalTime(call[0]).zoneOffset()}.written(), "dayTimeDuration");
}

Item zoneAsText(const Invocation& call)
{
    return call[0].kind == Item::Kind::Time ? Item::string(LocalTime(call[0]).zone) : Item();
}

Item presentTime(const Invocation& call)
{
    const auto sinceEpoch = std::chrono::floor<std::chrono::milliseconds>(call.session().now.time_since_epoch());
    const mpq_class instant = mpq_class(sinceEpoch.count()) / 1000 + xsd::startOfMonth(1970 * 12);
    return call.typed(LocalTime(instant, "Z").written(xsd::Line::DateTime), "dateTime");
}

} // namespace

std::span<const FunctionDefinition> timeFunctions()
{
    using enum FunctionDefinition::Takes;
    static constexpr auto all = std::to_array<FunctionDefinition>({
        {Function::Now, "afn:now fn:current-dateTime ", 0, 0, Values, presentTime},
        {Function::Year, "fn:year-from-dateTime fn:year-from-date fn:years-from-duration ", 1, 1, Values,
         fieldOfTime<TimeField::Year>},
        {Function::Month, "fn:month-from-dateTime fn:month-from-date fn:months-from-duration ", 1, 1, Values,
         fieldOfTime<TimeField::Month>},
        {Function::Day, "fn:day-from-dateTime fn:day-from-date fn:days-from-duration ", 1, 1, Values,
         fieldOfTime<TimeField::Day>},
        {Function::Hours, "fn:hours-from-dateTime fn:hours-from-time fn:hours-from-duration ", 1, 1, Values,
         fieldOfTime<TimeField::Hour>},
        {Function::Minutes, "fn:minutes-from-dateTime fn:minutes-from-time fn:minutes-from-duration ", 1, 1, Values,
         fieldOfTime<TimeField::Minute>},
        {Function::Seconds, "fn:seconds-from-dateTime fn:seconds-from-time fn:seconds-from-duration ", 1, 1, Values,
         fieldOfTime<TimeField::Second>},
        {Function::Timezone, "fn:timezone-from-dateTime fn:timezone-from-date fn:timezone-from-time ", 1, 1, Values,
         zoneAsDuration},
        {Function::Tz, "", 1, 1, Values, zoneAsText},
    });
    return all;
}

} // namespace ontogauge::rdf::query
