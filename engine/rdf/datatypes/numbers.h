#pragma once

#include "engine/rdf/datatypes/scanner.h"
#include "engine/rdf/datatypes/value_data.h"

namespace ontogauge::rdf::xsd {

[[nodiscard]] Parsed parseInteger(std::string_view text);
[[nodiscard]] Parsed parseDecimal(std::string_view text);
[[nodiscard]] Parsed parseFraction(std::string_view text);
/// Parses an xsd:float or xsd:double. Here and below, `line` is `Line::Float` or `Line::Double`.
[[nodiscard]] Parsed parseFloating(std::string_view text, Line line);

/// Reads an unsigned decimal numeral.
[[nodiscard]] std::optional<Rational> scanDecimal(Scanner& scanner);
/// The number with these digits before and after its point.
[[nodiscard]] Rational fromDigits(std::string_view whole, std::string_view fraction = {});

/// The line that a number is on: Integer, Decimal or Fraction.
[[nodiscard]] Line lineOfNumber(const Rational& number);
/// The number of digits that `number` needs after the decimal point; nothing if they never end, as for 1/3.
[[nodiscard]] std::optional<std::uint64_t> fractionDigits(const mpq_class& number);

[[nodiscard]] constexpr bool isFloating(Line line)
{
    return within(line, Line::Float, Line::Double);
}
/// The position of INF. Negating a float or double complements the bits of its position, so -INF is at `~position`.
[[nodiscard]] std::int64_t infinityPosition(Line line);
[[nodiscard]] double floatingAt(Line line, std::int64_t position);
/// The position of the float or double that a number rounds to.
[[nodiscard]] std::int64_t nearestPosition(Line line, const mpq_class& number);
/// The shortest decimal that reads as this finite float or double, which is what its author wrote: 0.1 for `0.1e0`.
[[nodiscard]] mpq_class shortestDecimal(const Value::Data& floating);

/// Compares numbers of any types, after the type promotion of XPath.
[[nodiscard]] std::partial_ordering compareNumbers(const Value::Data& a, const Value::Data& b);

} // namespace ontogauge::rdf::xsd
