#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/owl/model/structure.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// An ontology with fresh classes, whose places in the hierarchy answer the questions about a class expression. The
/// terms, triples, expressions and axioms of the original keep their ids. The added axioms have no source.
struct QueryOntology {
    /// Throws InputError unless the expression is a complete class expression of OWL. Each of `candidates` gets a class
    /// in `overlaps`.
    QueryOntology(const Ontology& original, const ClassExpression& expression, std::span<const TermId> candidates);

    std::shared_ptr<const Ontology> ontology;
    TermId match = noTerm;        ///< Equivalent to the expression.
    TermId thing = noTerm;        ///< It has no axiom, so its superclasses are those of `owl:Thing`.
    std::vector<TermId> overlaps; ///< Each is a subclass of `match` and of one candidate, and nothing else.
    AxiomId necessary = noTerm;   ///< `match` SubClassOf the expression.
    AxiomId sufficient = noTerm;  ///< The expression SubClassOf `match`.
    std::vector<TermId> unknown;  ///< The IRIs of the expression that the original does not have.
};

} // namespace ontogauge::validation
