#include "engine/validation/constraints/kept_ids.h"

#include <QUuid>

namespace ontogauge::validation {

bool canKeepId(const Constraint& constraint)
{
    const ShaclShape* const shape = constraint.shape.get();
    return constraint.annotations != noTerm && (shape == nullptr || constraint.annotations != shape->node ||
                                                shape->parts.front().results != ShaclShape::Part::Results::BySolution);
}

std::string keptIdOf(const Graph& graph, const Constraint& constraint)
{
    const TermTable& terms = graph.terms();
    const TermId property = keptIdProperty().findIn(terms);
    if (property == noTerm || !canKeepId(constraint))
        return {};
    for (const Triple& triple : graph.with(constraint.annotations, property)) {
        TermId id = triple.object;
        if (constraint.shape && graph.has(id, RDF::first, constraint.shape->root))
            id = graph.value(graph.value(id, RDF::rest), RDF::first);
        if (id != noTerm && !terms.isBlank(id) && !terms.text(id).empty())
            return std::string(terms.text(id));
    }
    return {};
}

std::string newConstraintIri()
{
    return "urn:uuid:" + QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString();
}

} // namespace ontogauge::validation
