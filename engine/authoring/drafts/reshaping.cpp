#include "engine/authoring/drafts/reshaping.h"

namespace ontogauge::authoring {
namespace {

DraftExpr asRestriction(DraftExpr old, DraftKind kind)
{
    DraftExpr e{.kind = kind};
    if (old.kind == DraftKind::Compare)
        old = {.kind = DraftKind::Self, .iri = old.iri};
    if (old.isTextTest() && kind == DraftKind::Value)
        old = {};
    if (old.isRestriction()) {
        e.iri = old.iri;
        e.inverse = old.inverse;
    }
    if (kind == DraftKind::Value)
        e.values = {old.values.empty() ? Node() : old.values.front()};
    if (kind == DraftKind::Value || kind == DraftKind::Self)
        return e;
    if (e.isCount())
        e.count = old.isCount() ? old.count : 1;
    DraftExpr filler = !old.isRestriction() ? old : old.operands.empty() ? DraftExpr() : old.operands.front();
    if (filler == DraftExpr() || filler.is(RDFS::Resource))
        filler = e.isCount() ? DraftExpr::builtIn(RDFS::Resource) : DraftExpr();
    e.operands = {std::move(filler)};
    return e;
}

} // namespace

DraftExpr reshaped(DraftExpr expression, DraftKind kind)
{
    const bool toGroup = kind == DraftKind::And || kind == DraftKind::Or;
    if (expression.kind == kind || (expression.isGroup() && toGroup)) {
        expression.kind = kind;
        return expression;
    }
    if (expression.kind == DraftKind::Not || (expression.isGroup() && kind != DraftKind::Not))
        return reshaped(expression.operands.empty() ? DraftExpr() : expression.operands.front(), kind);
    if (toGroup || kind == DraftKind::Not)
        return {.kind = kind, .operands = {std::move(expression)}};
    if (kind == DraftKind::Language || kind == DraftKind::Matches || kind == DraftKind::Compare)
        return {.kind = kind,
                .iri = kind == DraftKind::Compare && expression.isRestriction() ? expression.iri : "",
                .values = {Node()}};
    if (kind == DraftKind::OneOf && (expression.isTextTest() || expression.kind == DraftKind::Compare))
        expression = {};
    if (kind == DraftKind::OneOf)
        return {.kind = kind, .values = expression.values.empty() ? std::vector<Node>(1) : expression.values};
    if (kind != DraftKind::Named)
        return asRestriction(std::move(expression), kind);
    const bool named = !expression.operands.empty() && expression.operands.front().kind == DraftKind::Named &&
                       !expression.operands.front().is(RDFS::Resource);
    return named ? expression.operands.front() : DraftExpr();
}

DraftExpr newRequirement()
{
    return reshaped({}, DraftKind::Min);
}

std::string mainClassOf(const DraftExpr& expression)
{
    if (expression.kind == DraftKind::Named)
        return expression.iri;
    if (expression.kind == DraftKind::And)
        for (const DraftExpr& operand : expression.operands)
            if (std::string found = mainClassOf(operand); !found.empty())
                return found;
    return {};
}

} // namespace ontogauge::authoring
