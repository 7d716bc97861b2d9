#pragma once

#include "engine/owl/model/role.h"

#include <vector>

namespace ontogauge::owl {

/// A way from a node to its values, as in SPARQL and SHACL. The default one leads to the node itself.
struct Path {
    enum class Kind : std::uint8_t { Step, Sequence, Alternative, ZeroOrMore, OneOrMore, ZeroOrOne };

    [[nodiscard]] static Path of(Role role) { return {Kind::Step, role}; }
    [[nodiscard]] static Path of(TermId property) { return of(Role(property)); }
    /// `Sequence` or `Alternative`. One part stands for itself.
    [[nodiscard]] static Path group(Kind kind, std::vector<Path> parts);

    [[nodiscard]] bool isStep() const { return kind == Kind::Step; }
    [[nodiscard]] bool isSelf() const { return kind == Kind::Sequence && parts.empty(); }
    [[nodiscard]] Path inverse() const;
    /// Those of all its steps, in order.
    [[nodiscard]] std::vector<Role> roles() const;

    Kind kind = Kind::Sequence;
    Role role; ///< Of a step.
    std::vector<Path> parts;
};

} // namespace ontogauge::owl
