#include "engine/rdf/query/expressions/arithmetic.h"

#include "engine/base/text.h"
#include "engine/rdf/datatypes/numbers.h"

namespace ontogauge::rdf::query {
namespace {

constexpr std::int64_t quotientPlaces = 24;

template <typename Number>
Number applied(Arithmetic operation, const Number& a, const Number& b)
{
    switch (operation) {
    case Arithmetic::Add: return a + b;
    case Arithmetic::Subtract: return a - b;
    case Arithmetic::Multiply: return a * b;
    case Arithmetic::Divide: break;
    }
    return a / b;
}

/// Returns false if the result is not a machine integer.
bool fitsWord(Arithmetic operation, std::int64_t a, std::int64_t b, std::int64_t& result)
{
    switch (operation) {
    case Arithmetic::Add: return !__builtin_add_overflow(a, b, &result);
    case Arithmetic::Subtract: return !__builtin_sub_overflow(a, b, &result);
    case Arithmetic::Multiply: return !__builtin_mul_overflow(a, b, &result);
    case Arithmetic::Divide: break;
    }
    if (b <= 0 || a % b != 0)
        return false;
    result = a / b;
    return true;
}

} // namespace

Item calculate(Arithmetic operation, const Item& a, const Item& b, Budget& budget)
{
    if (!a.isNumber() || !b.isNumber())
        return {};
    const bool divides = operation == Arithmetic::Divide;
    const Item::Kind kind = std::max({a.kind, b.kind, divides ? Item::Kind::Decimal : Item::Kind::Integer});
    if (kind >= Item::Kind::Float)
        return Item::floatingNumber(kind, applied(operation, a.promoted(kind), b.promoted(kind)));
    if (std::int64_t result = 0; !a.data && !b.data && fitsWord(operation, a.small, b.small, result))
        return {.kind = kind, .small = result};
    const mpq_class first = a.exact();
    const mpq_class second = b.exact();
    if (divides && second == 0)
        return {};
    allowNumberOfSize(bitsOf(first) + bitsOf(second), budget);
    mpq_class result = applied(operation, first, second);
    if (divides && !xsd::fractionDigits(result))
        result = roundedTo(result, quotientPlaces, Tie::ToEven);
    return Item::exactNumber(kind, std::move(result));
}

void allowNumberOfSize(std::size_t bits, Budget& budget)
{
    // GMP cannot be interrupted, and takes about a second to reduce a fraction of a million digits.
    constexpr std::size_t mostDigits = 1'000'000;
    constexpr std::size_t mostBits = mostDigits * 10 / 3;
    constexpr std::size_t quickBits = 4096;
    if (bits <= quickBits)
        return;
    if (bits > mostBits)
        throw LimitReached(Text::tr("The query was stopped at a number with more than %1 digits.").with(mostDigits));
    MemoryCharge(budget).add(bits / 8);
    budget.poll();
}

std::size_t bitsOf(const mpq_class& number)
{
    return mpz_sizeinbase(number.get_num_mpz_t(), 2) + mpz_sizeinbase(number.get_den_mpz_t(), 2);
}

mpq_class roundedTo(const mpq_class& number, std::int64_t places, Tie tie)
{
    const mpq_class power = xsd::power(10, static_cast<std::uint64_t>(std::abs(places)));
    const mpq_class scale = places < 0 ? mpq_class(1 / power) : power;
    const mpq_class raised = number * scale + mpq_class(1, 2);
    mpz_class nearest = xsd::floorDivide(raised.get_num(), raised.get_den());
    if (tie == Tie::ToEven && raised.get_den() == 1 && nearest % 2 != 0)
        --nearest;
    return nearest / scale;
}

} // namespace ontogauge::rdf::query
