#include "engine/authoring/queries/query_text.h"

#include "engine/authoring/queries/sparql_names.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::authoring {

std::string queryTextOf(const Model& model, const Constraint& constraint)
{
    if (constraint.query)
        return constraint.query->saved.sparql + constraint.query->saved.expression;
    const QueryComponent* const component = model.sparql->find(model.expressions(), constraint);
    // The query of a constraint component means nothing without the values of its parameters.
    if (component == nullptr || component->kind != QueryComponent::Kind::Sparql || !component->query.parsed)
        return {};
    return withPrefixesDeclared(component->query.text, component->query.parsed->prefixes, Declaring::All);
}

} // namespace ontogauge::authoring
