#pragma once

#include "engine/authoring/drafts/user_pattern.h"
#include "engine/validation/constraints/rdfcv/simple_constraint.h"

namespace ontogauge::authoring {

/// One of Hartmann's 81 types of constraint, as a form to fill in.
struct ConstraintType {
    int number = 0; ///< In appendix A of his thesis.
    std::string group;
    std::string title; ///< The type in plain words, as what a modeller wants to say.
    std::string name;  ///< Hartmann's name for the type.
    std::string element;
    std::vector<Blank> blanks; ///< Each name starts with the RDF-CV column that it fills, such as "left".
};

/// Returns all the constraint types, with those of one group next to each other.
[[nodiscard]] std::vector<ConstraintType> constraintTypes();

/// Returns the RDF-CV statements for a filled-in form, where `values[i]` fills `type.blanks[i]`. The result is empty if
/// a required blank has no value.
[[nodiscard]] Statements statementsOf(const ConstraintType& type, std::span<const Node> values,
                                      Mode mode = Mode::Prescriptive);

} // namespace ontogauge::authoring
