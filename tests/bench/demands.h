#pragma once

#include "engine/validation/constraints/model.h"
#include "tests/support/layer.h"

#include <fstream>

namespace ontogauge::testing::bench {

/// A constraint on one property of one class. Terms are as in Turtle.
struct Demand {
    enum class Kind : std::uint8_t { Min, Max, Exactly, Only, Never };

    std::string name;
    Mode mode;
    std::string target;
    std::string property; ///< After `^` for its inverse.
    Kind kind;
    unsigned count = 1;
    std::string filler; ///< Empty for any value.
};

/// Opens a Turtle file with `:` and the usual prefixes declared. A failure to write throws.
[[nodiscard]] std::ofstream turtleFile(const std::string& path);

void writeCstr(std::ostream& out, std::span<const Demand> demands);
void writeShacl(std::ostream& out, std::span<const Demand> demands);

/// So many different demands, drawn at random from the classes, properties and classes of values that go together in
/// the data.
[[nodiscard]] std::vector<Demand> drawDemands(const Model& model, std::size_t count);

} // namespace ontogauge::testing::bench
