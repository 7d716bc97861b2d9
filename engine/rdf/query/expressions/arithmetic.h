#pragma once

#include "engine/rdf/query/budget.h"
#include "engine/rdf/query/expressions/item.h"

namespace ontogauge::rdf::query {

enum class Arithmetic : std::uint8_t { Add, Subtract, Multiply, Divide };

/// Applies an operator to two numbers, after type promotion. Integers and decimals are exact, except that a quotient
/// whose digits never end is rounded to 24 places, as in Jena. Any other operand gives an error.
[[nodiscard]] Item calculate(Arithmetic operation, const Item& a, const Item& b, Budget& budget);

/// Call this before computing an exact number of this many bits. Throws LimitReached if it would take too much memory,
/// or so long that the query could not be stopped in time.
void allowNumberOfSize(std::size_t bits, Budget& budget);
/// The bits in the numerator and the denominator of a number.
[[nodiscard]] std::size_t bitsOf(const mpq_class& number);

/// Which way a number goes that is halfway between two results.
enum class Tie : std::uint8_t { Up, ToEven };

/// Rounds to this many places after the point or, if that is negative, before it.
[[nodiscard]] mpq_class roundedTo(const mpq_class& number, std::int64_t places, Tie tie);

} // namespace ontogauge::rdf::query
