#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// A pattern or pack that is switched on by name.
struct Pattern {
    std::string name; ///< As `--pattern` spells it.
    std::string title;
    std::string description;
    std::string resource; ///< The Qt resource with its constraints in Turtle; empty if it has none of its own.
};

[[nodiscard]] std::vector<Pattern> builtInPatterns();
/// Throws InputError if there is none of this name.
[[nodiscard]] Pattern findPattern(const std::string& name);

/// Returns the constraints that marker triples switch on: `p a sub:MandatoryOutRelationType` or
/// `sub:MandatoryInRelationType`, with any `sub:leafObjectType`; and `p sub:aloneOrInPartitionTrRelType q`. A marker
/// that cannot be read adds to `errors`.
[[nodiscard]] std::vector<Constraint> readPatternMarks(Ontology& ontology, Diagnostics& errors);

} // namespace ontogauge::validation
