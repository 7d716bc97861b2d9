#include "engine/owl/model/structure.h"

#include <algorithm>
#include <tuple>

namespace ontogauge::owl {
namespace {

auto fieldsOf(const ClassExpression& e)
{
    return std::tie(e.kind, e.iri, e.inverse, e.datatype, e.count, e.operands, e.values, e.facets, e.order);
}

} // namespace

bool ClassExpression::isData() const
{
    if (kind == Constructor::Named)
        return datatype;
    if (kind == Constructor::OneOf)
        return std::ranges::any_of(values, [](const Node& value) { return value.kind == TermKind::Literal; });
    return !isRestriction() && !operands.empty() && std::ranges::all_of(operands, &ClassExpression::isData);
}

int ClassExpression::depth() const
{
    int below = 0;
    for (const ClassExpression& operand : operands)
        below = std::max(below, operand.depth());
    return below + 1;
}

ClassExpression ClassExpression::simplified() const
{
    if (isGroup() && operands.size() == 1)
        return operands.front().simplified();
    ClassExpression simple = *this;
    for (ClassExpression& operand : simple.operands)
        operand = operand.simplified();
    return simple;
}

// These cannot be defaulted, as the types hold vectors of themselves.

bool ClassExpression::operator==(const ClassExpression& other) const
{
    return fieldsOf(*this) == fieldsOf(other);
}

std::strong_ordering ClassExpression::operator<=>(const ClassExpression& other) const
{
    return fieldsOf(*this) <=> fieldsOf(other);
}

bool Annotation::operator==(const Annotation& other) const
{
    return std::tie(property, value, annotations) == std::tie(other.property, other.value, other.annotations);
}

std::strong_ordering Annotation::operator<=>(const Annotation& other) const
{
    return std::tie(property, value, annotations) <=> std::tie(other.property, other.value, other.annotations);
}

} // namespace ontogauge::owl
