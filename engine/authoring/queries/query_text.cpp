#include "engine/authoring/queries/query_text.h"

#include "engine/validation/constraints/queries/saved_query.h"

namespace ontogauge::authoring {

std::string queryTextOf(const Model& /*model*/, const Constraint& constraint)
{
    if (constraint.query)
        return constraint.query->saved.sparql + constraint.query->saved.expression;
    return {};
}

} // namespace ontogauge::authoring
