#pragma once

#include "engine/owl/model/role.h"

#include <vector>

namespace ontogauge::owl {

/// A property path, as in SPARQL and SHACL. The default is the empty path, which leads to the focus node itself.
struct Path {
    enum class Kind : std::uint8_t { Step, Sequence, Alternative, ZeroOrMore, OneOrMore, ZeroOrOne };

    [[nodiscard]] static Path of(Role role) { return {Kind::Step, role}; }
    [[nodiscard]] static Path of(TermId property) { return of(Role(property)); }
    /// Makes a `Sequence` or an `Alternative`. A single part is returned as it is.
    [[nodiscard]] static Path group(Kind kind, std::vector<Path> parts);

    [[nodiscard]] bool isStep() const { return kind == Kind::Step; }
    [[nodiscard]] bool isSelf() const { return kind == Kind::Sequence && parts.empty(); }
    [[nodiscard]] Path inverse() const;
    /// The roles of all its steps, in order.
    [[nodiscard]] std::vector<Role> roles() const;

    Kind kind = Kind::Sequence;
    Role role; ///< The property of a `Step`.
    std::vector<Path> parts;
};

} // namespace ontogauge::owl
