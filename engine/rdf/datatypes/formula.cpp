#include "engine/rdf/datatypes/formula.h"

#include <algorithm>

namespace ontogauge::rdf::xsd {
namespace {

using Node = ValueSet::Data;
using Kind = Node::Kind;

/// Regions up to this weight are always merged.
constexpr std::size_t lightRegion = 32;

Formula testFormula(std::shared_ptr<const Test> test, bool negated)
{
    const auto node = std::make_shared<Node>();
    node->kind = Kind::Test;
    node->test = std::move(test);
    node->negated = negated;
    node->exact = false;
    return node;
}

Formula compound(Kind kind, std::vector<Formula> operands)
{
    if (operands.size() == 1)
        return operands.front();
    const auto node = std::make_shared<Node>();
    node->kind = kind;
    node->exact = std::ranges::all_of(operands, &Node::exact);
    node->operands = std::move(operands);
    return node;
}

/// Adds an operand, merging regions lazily. Regions come last, each with more than twice the weight of the next. So
/// adding n values one at a time costs O(n log n), where merging at each step would cost O(n²).
void addOperand(Kind kind, std::vector<Formula>& operands, Formula operand)
{
    if (!operand->exact) {
        if (std::ranges::find(operands, operand) == operands.end())
            operands.insert(std::ranges::find_if(operands, &Node::exact), std::move(operand));
        return;
    }
    if (operand->kind != Kind::Region)
        operand = formulaOf(summaryOf(*operand).possible);
    while (!operands.empty() && operands.back()->exact &&
           operands.back()->region.weight() <= 2 * operand->region.weight() + lightRegion) {
        const Region& last = operands.back()->region;
        operand = formulaOf(kind == Kind::And ? last & operand->region : last | operand->region);
        operands.pop_back();
    }
    operands.push_back(std::move(operand));
}

Formula joined(Kind kind, const Formula& a, const Formula& b)
{
    std::vector<Formula> operands;
    if (a->kind == kind)
        operands = a->operands;
    else
        addOperand(kind, operands, a);
    if (b->kind == kind) {
        for (const Formula& operand : b->operands)
            addOperand(kind, operands, operand);
    } else {
        addOperand(kind, operands, b);
    }
    const Node& last = *operands.back();
    if (operands.size() > 1 && last.exact &&
        (kind == Kind::And ? last.region.isPlainlyEverything() : last.region.isPlainlyEmpty()))
        operands.pop_back();
    return compound(kind, std::move(operands));
}

/// `all_of` or `any_of` over the operands in reverse, so that the regions, which are cheaper than tests, come first.
template <typename Predicate>
bool allOrAny(bool all, const std::vector<Formula>& operands, Predicate predicate)
{
    return all ? std::all_of(operands.rbegin(), operands.rend(), predicate)
               : std::any_of(operands.rbegin(), operands.rend(), predicate);
}

} // namespace

Formula formulaOf(Region region)
{
    const auto node = std::make_shared<Node>();
    node->region = std::move(region);
    return node;
}

Formula formulaOf(Test test)
{
    return testFormula(std::make_shared<const Test>(std::move(test)), false);
}

Formula conjunction(const Formula& a, const Formula& b)
{
    return joined(Kind::And, a, b);
}

Formula disjunction(const Formula& a, const Formula& b)
{
    return joined(Kind::Or, a, b);
}

Formula negation(const Formula& formula)
{
    if (formula->kind == Kind::Region)
        return formulaOf(formula->region.complement());
    if (formula->kind == Kind::Test)
        return testFormula(formula->test, !formula->negated);
    std::vector<Formula> operands;
    std::ranges::transform(formula->operands, std::back_inserter(operands), negation);
    return compound(formula->kind == Kind::And ? Kind::Or : Kind::And, std::move(operands));
}

bool holds(const Node& formula, const Value& value)
{
    if (formula.kind == Kind::Region)
        return formula.region.contains(value.data());
    if (formula.kind == Kind::Test)
        return formula.test->passes(value) != formula.negated;
    return allOrAny(formula.kind == Kind::And, formula.operands,
                    [&](const Formula& operand) { return holds(*operand, value); });
}

bool isSurely(const Node& formula, const Value& value, bool inside)
{
    if (formula.kind == Kind::Region && value.isOpaque())
        return inside ? formula.region.isPlainlyEverything() : formula.region.isPlainlyEmpty();
    if (formula.kind == Kind::Region)
        return formula.region.contains(value.data()) == inside;
    if (formula.kind == Kind::Test) {
        const bool passes = formula.test->passes(value);
        const bool settled = formula.test->open ? passes : !value.isOpaque();
        return settled && (passes != formula.negated) == inside;
    }
    return allOrAny((formula.kind == Kind::And) == inside, formula.operands,
                    [&](const Formula& operand) { return isSurely(*operand, value, inside); });
}

} // namespace ontogauge::rdf::xsd
