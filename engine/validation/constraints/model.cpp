#include "engine/validation/constraints/model.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

#include <map>

namespace ontogauge::validation {
namespace {

/// "PersonShape", or for one of its property shapes "PersonShape: birth date".
std::string titleOfShape(const Model& model, const Constraint& constraint)
{
    const ShaclShape& shape = *constraint.shape;
    const ManchesterRenderer text(model.expressions(), *model.names);
    const std::string root =
        model.graph().terms().isIri(shape.root) ? model.names->display(shape.root) : text.expression(shape.targets);
    if (shape.node == shape.root && model.graph().terms().isIri(shape.root))
        return model.names->display(shape.root);
    if (const std::string name = model.names->text(shape.node, shaclTerm(model.graph(), "name")); !name.empty())
        return root + ": " + name;
    std::vector<Path> way = shape.route;
    way.push_back(shape.path);
    return root + ": " +
           (shape.path.isSelf() ? text.expression(constraint.conclusion)
                                : text.path(Path::group(Path::Kind::Sequence, way)));
}

/// The query, and what it must return.
std::pair<std::string, std::string> sidesOfQuery(const Model& model, const SavedQuery& saved)
{
    constexpr std::array<std::string_view, 4> expectations{"something", "nothing", "at least ", "exactly "};
    const std::string terms = joined(saved.expected, ", ", [&](const Node& term) {
        return model.names->display(term.findIn(model.graph().terms()));
    });
    const auto expectation =
        saved.kind == SavedQuery::Kind::Check ? SavedQuery::Expectation::Nothing : saved.expectation;
    return {saved.expression.empty() ? saved.sparql
                                     : std::string(spelt(classRelationNames, saved.relation)) + ": " + saved.expression,
            saved.isOpen() ? "" : std::string(spelt(expectations, expectation)) + terms};
}

/// For a query that is not its shape's only constraint: its own label, or else the shape's name and what tells it from
/// the others.
std::string titleOfShapeQuery(const Model& model, const Constraint& constraint, const QueryComponent& query)
{
    const ShaclShape& shape = *constraint.shape;
    const Names& names = *model.names;
    const TermTable& terms = model.graph().terms();
    const TermId own = query.kind == QueryComponent::Kind::Sparql ? query.source() : noTerm;
    std::string detail = own == noTerm ? "" : terms.isIri(own) ? names.display(own) : names.label(own);
    for (const TermId property : std::to_array<TermId>({RDFS::comment, SH::message}))
        if (detail.empty())
            detail = names.text(own, property);
    if (detail.empty())
        detail = model.sides(constraint).second;
    const TermId named = terms.isIri(shape.node) || !names.label(shape.node).empty() ? shape.node : shape.root;
    return terms.isIri(named) || !names.label(named).empty() ? names.display(named) + ": " + detail : detail;
}

} // namespace

std::pair<std::string, std::string> Model::sides(const Constraint& constraint) const
{
    const ManchesterRenderer text(expressions(), *names);
    if (constraint.query)
        return sidesOfQuery(*this, constraint.query->saved);
    if (constraint.axiom)
        return {text.expression(ExprPool::thing), text.axiom(*constraint.axiom)};
    return {text.expression(constraint.condition), text.expression(constraint.conclusion)};
}

std::string Model::title(const Constraint& constraint) const
{
    const QueryComponent* const query = sparql->find(expressions(), constraint);
    const bool isAnonymousQuery = query != nullptr && constraint.id != graph().terms().text(query->shape());
    if (std::string label = names->label(constraint.annotations);
        !label.empty() && (!isAnonymousQuery || query->kind == QueryComponent::Kind::Sparql))
        return label;
    if (constraint.query)
        return graph().terms().isIri(constraint.annotations) ? names->display(constraint.annotations)
                                                             : oneLine(sides(constraint).first);
    if (isAnonymousQuery)
        return titleOfShapeQuery(*this, constraint, *query);
    if (constraint.shape)
        return titleOfShape(*this, constraint);
    if (constraint.axiom && constraint.origin == Origin::Mark) {
        const ManchesterRenderer text(expressions(), *names);
        return Text::tr("Every asserted %1 link is also known as %2")
            .with(text.role(constraint.axiom->roles[0]), text.role(constraint.axiom->roles[1]));
    }
    const auto [condition, conclusion] = sides(constraint);
    if (constraint.axiom)
        return conclusion;
    return constraint.mode == Mode::Negative ? Text::tr("Forbidden: %1").with(condition)
                                             : condition + " → " + conclusion;
}

} // namespace ontogauge::validation
