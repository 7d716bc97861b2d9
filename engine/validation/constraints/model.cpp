#include "engine/validation/constraints/model.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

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
    if (std::string label = names->label(constraint.annotations); !label.empty())
        return label;
    if (constraint.query)
        return graph().terms().isIri(constraint.annotations) ? names->display(constraint.annotations)
                                                             : oneLine(sides(constraint).first);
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
