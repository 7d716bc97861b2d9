#include "engine/rdf/datatypes/calendar.h"

#include "engine/rdf/datatypes/numbers.h"

#include <chrono>
#include <functional>
#include <utility>

namespace ontogauge::rdf::xsd {
namespace {

/// Reads the fields of a date or time. An invalid field is remembered, so callers check `succeeded` only at the end.
class TimeScanner {
public:
    explicit TimeScanner(std::string_view text) : m_scanner(text) {}

    [[nodiscard]] bool atEnd() const { return m_scanner.atEnd(); }
    [[nodiscard]] bool succeeded() const { return m_valid && atEnd(); }
    void require(bool condition) { m_valid = m_valid && condition; }

    mpz_class year()
    {
        const int sign = m_scanner.skip("-") ? -1 : 1;
        const std::string_view digits = m_scanner.digits();
        require(digits.size() == 4 || (digits.size() > 4 && digits[0] != '0'));
        return sign * fromDigits(digits).exact().get_num();
    }

    /// Reads a separator and then a two-digit number from `least` to `most`.
    std::int64_t field(std::string_view separator, std::int64_t least, std::int64_t most)
    {
        require(separator.empty() || m_scanner.skip(separator));
        const std::string_view digits = m_scanner.digits();
        const std::int64_t number = digits.size() == 2 ? fromDigits(digits).small() : -1;
        require(least <= number && number <= most);
        return number;
    }

    /// Reads `hh:mm:ss`, up to 24:00:00, and returns the seconds since midnight.
    mpq_class clock(std::string_view separator)
    {
        const std::int64_t hours = field(separator, 0, 24);
        const std::int64_t minutes = hours * 60 + field(":", 0, 59);
        mpq_class seconds = minutes * 60 + field(":", 0, 59);
        if (m_scanner.skip(".")) {
            const std::string_view digits = m_scanner.digits();
            require(!digits.empty());
            seconds += fromDigits("", digits).exact();
        }
        require(seconds <= secondsPerDay);
        return seconds;
    }

    /// Reads a time zone and returns its offset from UTC in seconds.
    std::int64_t zone()
    {
        if (m_scanner.skip("Z"))
            return 0;
        const bool behind = m_scanner.sees("-");
        const std::int64_t hours = field(behind ? "-" : "+", 0, 14);
        const std::int64_t minutes = hours * 60 + field(":", 0, 59);
        require(minutes <= zoneMinutes);
        return minutes * (behind ? -60 : 60);
    }

private:
    Scanner m_scanner;
    bool m_valid = true;
};

mpz_class scanDate(TimeScanner& scanner, Line line)
{
    const bool hasYear = line <= Line::Date || line == Line::Year || line == Line::YearMonth;
    const bool hasMonth = line != Line::Time && line != Line::Year && line != Line::Day;
    const bool hasDay = line <= Line::Date || line >= Line::MonthDay;
    mpz_class months = 12 * (hasYear ? scanner.year() : mpz_class(referenceYear));
    if (hasMonth)
        months += scanner.field(hasYear ? "-" : "--", 1, 12) - 1;
    const std::int64_t day = hasDay ? scanner.field(hasMonth ? "-" : "---", 1, 31) : 1;
    mpz_class instant = startOfMonth(months) + (day - 1) * secondsPerDay;
    scanner.require(day <= 28 || instant < startOfMonth(months + 1));
    return instant;
}

/// If a duration field such as `3D` with this `unit` comes next, reads it and adds it, times `factor`, to `total`. Only
/// seconds may have a decimal point.
void scanAmount(Scanner& scanner, std::string_view unit, std::int64_t factor, mpq_class& total)
{
    Scanner ahead = scanner;
    if (unit != "S" && (ahead.digits().empty() || ahead.sees(".")))
        return;
    ahead = scanner;
    if (const std::optional<Rational> amount = scanDecimal(ahead); amount && ahead.skip(unit)) {
        total += amount->exact() * factor;
        scanner = ahead;
    }
}

} // namespace

mpz_class startOfMonth(const mpz_class& months)
{
    // The calendar repeats every 400 years, which brings any year into the range of std::chrono.
    constexpr int cycleMonths = 400 * 12;
    constexpr int cycleDays = 146097;
    using namespace std::chrono;
    const mpz_class cycles = floorDivide(months, cycleMonths);
    const auto rest = static_cast<int>(mpz_fdiv_ui(months.get_mpz_t(), cycleMonths));
    const days inCycle = sys_days(year(rest / 12) / (rest % 12 + 1) / 1) - sys_days(year(0) / 1 / 1);
    return (cycles * cycleDays + inCycle.count()) * secondsPerDay;
}

Parsed parseTime(std::string_view text, Line line)
{
    TimeScanner scanner(text);
    mpq_class instant = scanDate(scanner, line);
    if (line == Line::DateTime) {
        instant += scanner.clock("T");
    } else if (line == Line::Time) {
        if (const mpq_class seconds = scanner.clock(""); seconds != secondsPerDay)
            instant += seconds;
    }
    if (!scanner.atEnd()) {
        instant -= scanner.zone();
        line = nextLine(line);
    }
    return scanner.succeeded() ? Parsed({line, Rational(std::move(instant))}) : std::nullopt;
}

Parsed parseDuration(std::string_view text)
{
    Scanner scanner(text);
    const int sign = scanner.skip("-") ? -1 : 1;
    if (!scanner.skip("P") || scanner.atEnd() || text.ends_with('T'))
        return std::nullopt;
    mpq_class months;
    mpq_class seconds;
    scanAmount(scanner, "Y", 12, months);
    scanAmount(scanner, "M", 1, months);
    scanAmount(scanner, "D", secondsPerDay, seconds);
    if (scanner.skip("T")) {
        scanAmount(scanner, "H", 3600, seconds);
        scanAmount(scanner, "M", 60, seconds);
        scanAmount(scanner, "S", 1, seconds);
    }
    if (!scanner.atEnd())
        return std::nullopt;
    months *= sign;
    seconds *= sign;
    if (months == 0)
        return Value::Data{Line::DayTimeDuration, Rational(seconds)};
    if (seconds == 0)
        return Value::Data{Line::YearMonthDuration, Rational(months)};
    return Value::Data{Line::MixedDuration, Rational(seconds), months.get_str()};
}

std::partial_ordering compareTimes(const Value::Data& a, const Value::Data& b)
{
    if (isZoned(a.line) != isZoned(b.line) && abs(a.position.exact() - b.position.exact()) <= zoneSeconds)
        return std::partial_ordering::unordered;
    return a.position <=> b.position;
}

std::array<Rational, 4> durationLengths(const Value::Data& duration)
{
    mpz_class months;
    mpq_class seconds = duration.position.exact();
    if (duration.line == Line::YearMonthDuration)
        months = std::exchange(seconds, 0).get_num();
    else if (duration.line == Line::MixedDuration)
        months = mpz_class(duration.text, 10);
    const auto from = [&](int year, int month) {
        const int first = year * 12 + month - 1;
        return Rational(seconds + startOfMonth(months + first) - startOfMonth(first));
    };
    return {from(1696, 9), from(1697, 2), from(1903, 3), from(1903, 7)};
}

std::partial_ordering compareDurations(const Value::Data& a, const Value::Data& b)
{
    if (a.line == b.line && a.text == b.text)
        return a.position <=> b.position;
    const std::array<Rational, 4> first = durationLengths(a);
    const std::array<Rational, 4> second = durationLengths(b);
    if (std::equal(first.begin(), first.end(), second.begin(), std::less()))
        return std::partial_ordering::less;
    if (std::equal(first.begin(), first.end(), second.begin(), std::greater()))
        return std::partial_ordering::greater;
    return std::partial_ordering::unordered;
}

} // namespace ontogauge::rdf::xsd
