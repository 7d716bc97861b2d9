#pragma once

#include "engine/authoring/hierarchy/diagram.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

/// What a modeller says of some children of one parent. A member that is not yet a child becomes one.
struct SiblingRepair {
    enum class Kind : std::uint8_t { Partition, Exclusive, Lone, Role };

    Kind kind;
    TermId parent;
    std::vector<TermId> members;
};

/// What it takes to put these nodes in a frame. Nothing if the frame is not of a kind that one can join.
[[nodiscard]] std::optional<SiblingRepair> joining(TermId parent, const SiblingFrame& frame,
                                                   std::span<const TermId> newcomers);
/// A sentence; empty if the repair can be made.
[[nodiscard]] std::string whyNot(const Diagram& diagram, const SiblingRepair& repair);
/// A partition that takes in all of an existing one widens that, since the two together would leave the new members
/// empty. `whyNot` must have nothing against the repair. Throws InputError if a list cannot be widened.
[[nodiscard]] Change changeFor(const Diagram& diagram, const SiblingRepair& repair);
/// Makes a class exclude each of the others.
[[nodiscard]] Change exclusionOf(const Diagram& diagram, TermId named, std::span<const TermId> others);
/// Switches the pattern on for the diagram's relation p, with a new sub-property `pInPartition`.
[[nodiscard]] Change patternMarkFor(const Diagram& diagram);

/// That of the class with this name if there is one, or else a new one in the parent's namespace.
[[nodiscard]] std::string iriForSubclass(const Diagram& diagram, TermId parent, const std::string& name);
/// A sentence; empty if the IRI can be a subclass of the parent.
[[nodiscard]] std::string whyNoSubclass(const Diagram& diagram, TermId parent, const std::string& iri);
/// A class that is new is declared, and labelled with `name`.
[[nodiscard]] Change additionOf(const Diagram& diagram, TermId parent, const std::string& iri, const std::string& name);

} // namespace ontogauge::authoring
