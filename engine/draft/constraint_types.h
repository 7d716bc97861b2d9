#pragma once

#include "engine/draft/user_pattern.h"

namespace ontogauge {

/// One row of Hartmann's RDF Constraints Vocabulary, to be written.
struct SimpleConstraint {
    std::string element;
    std::vector<Node> context;
    std::vector<Node> left;
    std::vector<Node> right;
    std::vector<Node> classes;
    std::vector<Node> values;
};

/// The elements that compare, by Order.
inline constexpr std::array<std::string_view, 6> comparisonElements{
    "is less than",    "is less than or equal to",    "is equal to",
    "is not equal to", "is greater than or equal to", "is greater than"};

void addStatements(Statements& statements, const Node& node, const SimpleConstraint& row);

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

} // namespace ontogauge
