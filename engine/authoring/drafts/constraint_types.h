#pragma once

#include "engine/authoring/drafts/user_pattern.h"
#include "engine/validation/constraints/rdfcv/simple_constraint.h"

namespace ontogauge::authoring {

/// One of Hartmann's 81 types of constraint, as a form to fill in.
struct ConstraintType {
    int number = 0; ///< In appendix A of his thesis.
    std::string group;
    std::string title; ///< What a modeller wants to say.
    std::string name;  ///< His own.
    std::string element;
    std::vector<Blank> blanks; ///< The name of each starts with the part of the row that it fills.
};

/// Group by group.
[[nodiscard]] std::vector<ConstraintType> constraintTypes();

/// `values` go with the blanks. Nothing while one that is needed is a hole.
[[nodiscard]] Statements statementsOf(const ConstraintType& type, std::span<const Node> values,
                                      Mode mode = Mode::Prescriptive);

} // namespace ontogauge::authoring
