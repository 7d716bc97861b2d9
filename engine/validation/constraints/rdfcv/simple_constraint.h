#pragma once

#include <array>

#include "engine/rdf/graph/statement.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// One row of Hartmann's RDF Constraints Vocabulary, to be written.
struct SimpleConstraint {
    std::string element;
    std::vector<Node> context;
    std::vector<Node> left;
    std::vector<Node> right;
    std::vector<Node> classes;
    std::vector<Node> values;
};

/// The names of the comparison elements, indexed by Order.
inline constexpr std::array<std::string_view, 6> comparisonElements{
    "is less than",    "is less than or equal to",    "is equal to",
    "is not equal to", "is greater than or equal to", "is greater than"};

void addStatements(Statements& statements, const Node& node, const SimpleConstraint& row);

} // namespace ontogauge::validation
