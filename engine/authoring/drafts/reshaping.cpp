#include "engine/authoring/drafts/reshaping.h"

namespace ontogauge::authoring {
namespace {

ClassExpression asRestriction(ClassExpression old, Constructor kind)
{
    ClassExpression e{.kind = kind};
    if (old.kind == Constructor::Compare)
        old = {.kind = Constructor::Self, .iri = old.iri};
    if (old.isTextConstraint() && kind == Constructor::Value)
        old = {};
    if (old.isRestriction()) {
        e.iri = old.iri;
        e.inverse = old.inverse;
    }
    if (kind == Constructor::Value)
        e.values = {old.values.empty() ? Node() : old.values.front()};
    if (kind == Constructor::Value || kind == Constructor::Self)
        return e;
    if (e.isCount())
        e.count = old.isCount() ? old.count : 1;
    ClassExpression filler = !old.isRestriction()   ? old
                             : old.operands.empty() ? ClassExpression()
                                                    : old.operands.front();
    if (filler == ClassExpression() || filler.is(RDFS::Resource))
        filler = e.isCount() ? ClassExpression::builtIn(RDFS::Resource) : ClassExpression();
    e.operands = {std::move(filler)};
    return e;
}

} // namespace

ClassExpression reshaped(ClassExpression expression, Constructor kind)
{
    const bool toGroup = kind == Constructor::And || kind == Constructor::Or;
    if (isComparisonRequiringValues(expression))
        return toGroup ? ClassExpression{.kind = kind, .operands = {std::move(expression)}}
                       : reshaped(expression.operands.front(), kind);
    if (expression.kind == kind || (expression.isGroup() && toGroup)) {
        expression.kind = kind;
        return expression;
    }
    if (expression.kind == Constructor::Not || (expression.isGroup() && kind != Constructor::Not))
        return reshaped(expression.operands.empty() ? ClassExpression() : expression.operands.front(), kind);
    if (toGroup || kind == Constructor::Not)
        return {.kind = kind, .operands = {std::move(expression)}};
    if (kind == Constructor::Language || kind == Constructor::Matches || kind == Constructor::Compare)
        return {.kind = kind,
                .iri = kind == Constructor::Compare && expression.isRestriction() ? expression.iri : "",
                .values = {Node()}};
    if (kind == Constructor::OneOf && (expression.isTextConstraint() || expression.kind == Constructor::Compare))
        expression = {};
    if (kind == Constructor::OneOf)
        return {.kind = kind, .values = expression.values.empty() ? std::vector<Node>(1) : expression.values};
    if (kind != Constructor::Named)
        return asRestriction(std::move(expression), kind);
    const bool named = !expression.operands.empty() && expression.operands.front().kind == Constructor::Named &&
                       !expression.operands.front().is(RDFS::Resource);
    return named ? expression.operands.front() : ClassExpression();
}

ClassExpression newRequirement()
{
    return reshaped({}, Constructor::Min);
}

ClassExpression requiringValues(ClassExpression expression)
{
    if (expression.kind != Constructor::Compare)
        return expression;
    ClassExpression all{.kind = Constructor::And, .operands = {expression, newRequirement(), newRequirement()}};
    all.operands[1].iri = expression.iri;
    all.operands[2].iri = expression.values.front().text;
    return all;
}

bool isComparisonRequiringValues(const ClassExpression& expression)
{
    return !expression.operands.empty() && expression.operands.front().kind == Constructor::Compare &&
           expression == requiringValues(expression.operands.front());
}

std::vector<ClassExpression> operandsOf(const ClassExpression& expression, Constructor group)
{
    if (expression.kind != group)
        return {expression};
    std::vector<ClassExpression> operands;
    for (const ClassExpression& operand : expression.operands)
        append(operands, operandsOf(operand, group));
    return operands;
}

std::string mainClassOf(const ClassExpression& expression)
{
    if (expression.kind == Constructor::Named)
        return expression.iri;
    if (expression.kind == Constructor::And)
        for (const ClassExpression& operand : expression.operands)
            if (std::string found = mainClassOf(operand); !found.empty())
                return found;
    return {};
}

} // namespace ontogauge::authoring
