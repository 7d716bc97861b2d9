#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

void NodeExpression::walk(const std::function<void(const NodeExpression&)>& visit) const
{
    visit(*this);
    for (const NodeExpression& operand : operands)
        operand.walk(visit);
}

const QueryComponent* SparqlShapes::find(const Expr& e) const
{
    const bool isOfShape = e.component && e.component->kind == Component::Kind::Query && e.component->count != 0;
    return isOfShape ? &components.at(e.component->count - 1) : nullptr;
}

const QueryComponent* SparqlShapes::find(const ExprPool& pool, const Constraint& constraint) const
{
    const bool isQuery =
        constraint.shape && constraint.shape->parts.front().results == ShaclShape::Part::Results::BySolution;
    return isQuery ? find(pool[constraint.conclusion]) : nullptr;
}

const ShapeFunction* SparqlShapes::findFunction(TermId node) const
{
    const auto found = std::ranges::find(functions, node, &ShapeFunction::node);
    return found == functions.end() ? nullptr : &*found;
}

std::vector<ExprId> queriesIn(const ExprPool& pool, ExprId root)
{
    std::vector<ExprId> found;
    std::vector<ExprId> roots{root};
    for (std::size_t i = 0; i < roots.size() && pool[root].isBeyondOwl; ++i) {
        pool.walk(roots[i], [&](ExprId id) {
            const Expr& e = pool[id];
            if (e.component && e.component->kind == Component::Kind::Query)
                found.push_back(id);
            if (e.component && e.component->kind == Component::Kind::Conforms &&
                !contains(roots, pool.shape(e.terms.front())))
                roots.push_back(pool.shape(e.terms.front()));
        });
    }
    sortUnique(found);
    return found;
}

std::vector<ExprId> queriesIn(const ExprPool& pool, const Constraint& constraint)
{
    if (constraint.axiom || !constraint.isFromShaclOrRdfCv())
        return {};
    std::vector<ExprId> found = queriesIn(pool, constraint.condition);
    append(found, queriesIn(pool, constraint.conclusion));
    return found;
}

} // namespace ontogauge::validation
