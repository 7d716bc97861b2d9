#include "engine/rdf/datatypes/numbers.h"

#include <array>
#include <bit>
#include <charconv>
#include <limits>

namespace ontogauge::rdf::xsd {
namespace {

Value::Data numberValue(const Rational& magnitude, bool negative)
{
    const Rational number = negative ? Rational(-magnitude.exact()) : magnitude;
    return {lineOfNumber(number), number};
}

/// A well-formed, unsigned numeral in scientific notation.
struct Scientific {
    std::string_view whole;
    std::string_view fraction;
    Rational exponent;
};

std::optional<Scientific> splitScientific(std::string_view text)
{
    Scanner scanner(text);
    Scientific parts{.whole = scanner.digits()};
    if (scanner.skip("."))
        parts.fraction = scanner.digits();
    if (parts.whole.empty() && parts.fraction.empty())
        return std::nullopt;
    if (scanner.atEnd())
        return parts;
    const Parsed exponent = scanner.skip("e") || scanner.skip("E") ? parseInteger(scanner.rest()) : std::nullopt;
    if (!exponent)
        return std::nullopt;
    parts.exponent = exponent->position;
    return parts;
}

/// Whether a numeral that is out of range overflows, rather than underflows.
bool overflows(const Scientific& parts)
{
    const std::size_t first = parts.whole.find_first_not_of('0');
    const auto leadingZeros = first == std::string_view::npos
                                  ? static_cast<std::int64_t>(parts.fraction.find_first_not_of('0'))
                                  : -static_cast<std::int64_t>(parts.whole.size() - first);
    return parts.exponent > Rational(leadingZeros);
}

template <typename Floating, typename Bits>
std::int64_t readBits(std::string_view text, const Scientific& parts)
{
    Floating number = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc() && overflows(parts))
        number = std::numeric_limits<Floating>::infinity();
    return std::bit_cast<Bits>(number);
}

/// The exact value at a position from +0 to INF. For rounding, INF counts as the power of two above the largest finite
/// value.
mpq_class magnitudeAt(Line line, std::int64_t position)
{
    if (position < infinityPosition(line))
        return floatingAt(line, position);
    return power(2, line == Line::Float ? std::numeric_limits<float>::max_exponent
                                        : std::numeric_limits<double>::max_exponent);
}

} // namespace

Rational fromDigits(std::string_view whole, std::string_view fraction)
{
    fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
    if (fraction.empty() && whole.size() <= std::numeric_limits<std::int64_t>::digits10) {
        std::int64_t number = 0;
        std::from_chars(whole.data(), whole.data() + whole.size(), number);
        return Rational(number);
    }
    mpq_class number(mpz_class(std::string(whole).append(fraction), 10), power(10, fraction.size()));
    number.canonicalize();
    return Rational(std::move(number));
}

std::optional<Rational> scanDecimal(Scanner& scanner)
{
    const std::string_view whole = scanner.digits();
    const std::string_view fraction = scanner.skip(".") ? scanner.digits() : std::string_view();
    if (whole.empty() && fraction.empty())
        return std::nullopt;
    return fromDigits(whole, fraction);
}

Parsed parseInteger(std::string_view text)
{
    return text.find('.') == std::string_view::npos ? parseDecimal(text) : std::nullopt;
}

Parsed parseDecimal(std::string_view text)
{
    Scanner scanner(text);
    const bool negative = scanner.minus();
    const std::optional<Rational> magnitude = scanDecimal(scanner);
    return magnitude && scanner.atEnd() ? Parsed(numberValue(*magnitude, negative)) : std::nullopt;
}

Parsed parseFraction(std::string_view text)
{
    Scanner scanner(text);
    const bool negative = scanner.minus();
    const std::string_view numerator = scanner.digits();
    if (numerator.empty() || !scanner.skip("/"))
        return std::nullopt;
    const Rational denominator = fromDigits(scanner.digits());
    if (!scanner.atEnd() || denominator == Rational())
        return std::nullopt;
    return numberValue(Rational(fromDigits(numerator).exact() / denominator.exact()), negative);
}

Parsed parseFloating(std::string_view text, Line line)
{
    std::int64_t position = infinityPosition(line);
    if (text == "NaN")
        return Value::Data{line, Rational(position + 1)};
    Scanner scanner(text);
    const bool negative = scanner.minus();
    if (scanner.rest() != "INF") {
        const std::optional<Scientific> parts = splitScientific(scanner.rest());
        if (!parts)
            return std::nullopt;
        position = line == Line::Float ? readBits<float, std::int32_t>(scanner.rest(), *parts)
                                       : readBits<double, std::int64_t>(scanner.rest(), *parts);
    }
    return Value::Data{line, Rational(negative ? ~position : position)};
}

Line lineOfNumber(const Rational& number)
{
    if (number.isWhole())
        return Line::Integer;
    return fractionDigits(number.exact()) ? Line::Decimal : Line::Fraction;
}

std::optional<std::uint64_t> fractionDigits(const mpq_class& number)
{
    mpz_class rest = number.get_den();
    const std::uint64_t twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
    const std::uint64_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
    return rest == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
}

std::int64_t infinityPosition(Line line)
{
    return line == Line::Float ? std::bit_cast<std::int32_t>(std::numeric_limits<float>::infinity())
                               : std::bit_cast<std::int64_t>(std::numeric_limits<double>::infinity());
}

double floatingAt(Line line, std::int64_t position)
{
    if (position < 0)
        return -floatingAt(line, ~position);
    if (position > infinityPosition(line))
        return std::numeric_limits<double>::quiet_NaN();
    return line == Line::Float ? std::bit_cast<float>(static_cast<std::int32_t>(position))
                               : std::bit_cast<double>(position);
}

std::int64_t nearestPosition(Line line, const mpq_class& number)
{
    if (number < 0)
        return ~nearestPosition(line, -number);
    if (number >= magnitudeAt(line, infinityPosition(line)))
        return infinityPosition(line);
    // Find the position at or just below the number. GMP truncates to a double, but the cast to float may round up.
    const double truncated = number.get_d();
    auto below = std::bit_cast<std::int64_t>(truncated);
    if (line == Line::Float) {
        const auto narrow = static_cast<float>(std::min<double>(truncated, std::numeric_limits<float>::max()));
        below = std::bit_cast<std::int32_t>(narrow) - (narrow > truncated ? 1 : 0);
    }
    const int side = cmp(number * 2, magnitudeAt(line, below) + magnitudeAt(line, below + 1));
    return side > 0 || (side == 0 && below % 2 == 1) ? below + 1 : below;
}

mpq_class shortestDecimal(const Value::Data& floating)
{
    const double number = floatingAt(floating.line, floating.position.small());
    std::array<char, 32> buffer{};
    const auto write = [&](auto value) {
        return std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::scientific).ptr;
    };
    Scanner scanner({buffer.data(), floating.line == Line::Float ? write(static_cast<float>(number)) : write(number)});
    const int sign = scanner.minus() ? -1 : 1;
    const Scientific parts = *splitScientific(scanner.rest());
    const mpq_class mantissa = sign * fromDigits(parts.whole, parts.fraction).exact();
    const mpq_class scale = power(10, static_cast<std::uint64_t>(std::abs(parts.exponent.small())));
    return parts.exponent < Rational() ? mpq_class(mantissa / scale) : mpq_class(mantissa * scale);
}

std::partial_ordering compareNumbers(const Value::Data& a, const Value::Data& b)
{
    const Line wider = std::max(a.line, b.line);
    if (!isFloating(wider))
        return a.position <=> b.position;
    const auto promoted = [wider](const Value::Data& number) {
        return isFloating(number.line) ? floatingAt(number.line, number.position.small())
                                       : floatingAt(wider, nearestPosition(wider, number.position.exact()));
    };
    return promoted(a) <=> promoted(b);
}

} // namespace ontogauge::rdf::xsd
