#include "engine/rdf/query/expressions/comparison.h"
#include "engine/rdf/query/expressions/times.h"

#include <QRandomGenerator>

#include <cmath>
#include <numbers>

namespace ontogauge::rdf::query {
namespace {

template <Arithmetic operation>
Item binaryOperator(const Invocation& call)
{
    return call[0].isNumber() && call[1].isNumber() ? calculate(operation, call[0], call[1], call.session().budget)
                                                    : calculateWithTimes(operation, call);
}

Item unaryPlus(const Invocation& call)
{
    return call[0].isNumber() ? call[0] : Item();
}

Item unaryMinus(const Invocation& call)
{
    return calculate(Arithmetic::Multiply, Item::integer(-1), call[0], call.session().budget);
}

Item absoluteValue(const Invocation& call)
{
    if (call[0].isFloating())
        return Item::floatingNumber(call[0].kind, std::abs(call[0].floating));
    const bool isNegative = call[0].isNumber() && call[0].rational() < xsd::Rational();
    return calculate(Arithmetic::Multiply, Item::integer(isNegative ? -1 : 1), call[0], call.session().budget);
}

/// Rounds the first argument by `round`, which takes and gives an exact number, and keeps its type. A decimal that
/// becomes whole is written with no point.
template <typename Round>
Item roundedBy(const Invocation& call, Round round)
{
    const Item& number = call[0];
    if (!number.isNumber() || (number.isFloating() && !std::isfinite(number.floating)))
        return unaryPlus(call);
    const mpq_class exact = round(number.exact());
    Item result = Item::exactNumber(std::min(number.kind, Item::Kind::Decimal), exact);
    if (number.isFloating())
        return Item::floatingNumber(number.kind, std::copysign(result.promoted(number.kind), number.floating));
    result.text = call.buffer.keep(decimalNumeral(exact));
    return result;
}

/// `sign` is 1 for FLOOR and -1 for CEIL.
template <int sign>
Item roundedToWhole(const Invocation& call)
{
    if (call[0].isSmallInteger())
        return Item::integer(call[0].small);
    if (call[0].isFloating())
        return Item::floatingNumber(call[0].kind, sign * std::floor(sign * call[0].floating));
    return roundedBy(call, [](const mpq_class& number) {
        return mpq_class(sign * xsd::floorDivide(sign * number.get_num(), number.get_den()));
    });
}

template <Tie tie>
Item roundedToNearest(const Invocation& call)
{
    if (call.size() > 1 && !call[1].isSmallInteger())
        return {};
    const std::int64_t places = call.size() > 1 ? call[1].small : 0;
    return roundedBy(call, [&](const mpq_class& number) {
        // A number has fewer digits than bits, so any more places give the same result.
        const auto most = static_cast<std::int64_t>(bitsOf(number));
        return roundedTo(number, std::clamp(places, -most, most), tie);
    });
}

/// `afn:min` and `afn:max`.
template <bool wantsLeast>
Item extremeOfTwo(const Invocation& call)
{
    if (!call[0].isNumber() || !call[1].isNumber())
        return {};
    const std::partial_ordering order = *compareItems(call[0], call[1], call.values());
    return call[(wantsLeast ? std::is_gt(order) : std::is_lt(order)) ? 1 : 0];
}

Item doubleItem(double value)
{
    return Item::floatingNumber(Item::Kind::Double, value);
}

template <auto function>
Item onDouble(const Invocation& call)
{
    return call[0].isNumber() ? doubleItem(function(call[0].promoted())) : Item();
}

/// An integer to a power that is a natural number is an integer, as in Jena.
Item raisedTo(const Item& base, const Item& exponent, Budget& budget)
{
    if (!base.isNumber() || !exponent.isNumber())
        return {};
    if (base.kind != Item::Kind::Integer || !exponent.isSmallInteger() || exponent.small < 0)
        return doubleItem(std::pow(base.promoted(), exponent.promoted()));
    mpz_class number = base.exact().get_num();
    const auto times = static_cast<std::uint64_t>(exponent.small);
    if (abs(number) > 1)
        allowNumberOfSize(mpz_sizeinbase(number.get_mpz_t(), 2) * std::min<std::uint64_t>(times, UINT32_MAX), budget);
    mpz_pow_ui(number.get_mpz_t(), number.get_mpz_t(), times);
    return Item::exactNumber(Item::Kind::Integer, number);
}

Item arcTangentOfTwo(const Invocation& call)
{
    return call[0].isNumber() && call[1].isNumber() ? doubleItem(std::atan2(call[0].promoted(), call[1].promoted()))
                                                    : Item();
}

constexpr auto squareRootOf = [](double x) { return std::sqrt(x); };
constexpr auto exponentialOf = [](double x) { return std::exp(x); };
constexpr auto naturalLogarithmOf = [](double x) { return std::log(x); };
constexpr auto commonLogarithmOf = [](double x) { return std::log10(x); };
constexpr auto sineOf = [](double x) { return std::sin(x); };
constexpr auto cosineOf = [](double x) { return std::cos(x); };
constexpr auto tangentOf = [](double x) { return std::tan(x); };
constexpr auto arcSineOf = [](double x) { return std::asin(x); };
constexpr auto arcCosineOf = [](double x) { return std::acos(x); };
constexpr auto arcTangentOf = [](double x) { return std::atan(x); };

} // namespace

std::span<const FunctionDefinition> numericFunctions()
{
    using enum FunctionDefinition::Takes;
    static constexpr auto all = std::to_array<FunctionDefinition>({
        {Function::Add, "", 2, 2, Values, binaryOperator<Arithmetic::Add>},
        {Function::Subtract, "", 2, 2, Values, binaryOperator<Arithmetic::Subtract>},
        {Function::Multiply, "", 2, 2, Values, binaryOperator<Arithmetic::Multiply>},
        {Function::Divide, "", 2, 2, Values, binaryOperator<Arithmetic::Divide>},
        {Function::UnaryPlus, "", 1, 1, Values, unaryPlus},
        {Function::UnaryMinus, "", 1, 1, Values, unaryMinus},
        {Function::Abs, "fn:abs ", 1, 1, Values, absoluteValue},
        {Function::Floor, "fn:floor ", 1, 1, Values, roundedToWhole<1>},
        {Function::Ceil, "fn:ceiling ", 1, 1, Values, roundedToWhole<-1>},
        {Function::Round, "fn:round ", 1, 2, Values, roundedToNearest<Tie::Up>},
        {{}, "fn:round-half-to-even ", 1, 2, Values, roundedToNearest<Tie::ToEven>},
        {Function::Rand, "", 0, 0, Values,
         [](const Invocation&) { return doubleItem(QRandomGenerator::global()->generateDouble()); }},
        {{}, "afn:min ", 2, 2, Values, extremeOfTwo<true>},
        {{}, "afn:max ", 2, 2, Values, extremeOfTwo<false>},
        {{}, "afn:pi math:pi ", 0, 0, Values, [](const Invocation&) { return doubleItem(std::numbers::pi); }},
        {{}, "afn:e ", 0, 0, Values, [](const Invocation&) { return doubleItem(std::numbers::e); }},
        {{},
         "math:pow ",
         2,
         2,
         Values,
         [](const Invocation& call) { return raisedTo(call[0], call[1], call.session().budget); }},
        {{},
         "math:exp10 ",
         1,
         1,
         Values,
         [](const Invocation& call) { return raisedTo(Item::integer(10), call[0], call.session().budget); }},
        {{}, "afn:sqrt math:sqrt ", 1, 1, Values, onDouble<squareRootOf>},
        {{}, "math:exp ", 1, 1, Values, onDouble<exponentialOf>},
        {{}, "math:log ", 1, 1, Values, onDouble<naturalLogarithmOf>},
        {{}, "math:log10 ", 1, 1, Values, onDouble<commonLogarithmOf>},
        {{}, "math:sin ", 1, 1, Values, onDouble<sineOf>},
        {{}, "math:cos ", 1, 1, Values, onDouble<cosineOf>},
        {{}, "math:tan ", 1, 1, Values, onDouble<tangentOf>},
        {{}, "math:asin ", 1, 1, Values, onDouble<arcSineOf>},
        {{}, "math:acos ", 1, 1, Values, onDouble<arcCosineOf>},
        {{}, "math:atan ", 1, 1, Values, onDouble<arcTangentOf>},
        {{}, "math:atan2 ", 2, 2, Values, arcTangentOfTwo},
    });
    return all;
}

} // namespace ontogauge::rdf::query
