#pragma once

#include "engine/authoring/hierarchy/diagram.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

/// A repair that declares how some children of one parent are related, for example that they partition it. A member
/// that is not yet a child becomes one.
struct SiblingRepair {
    enum class Kind : std::uint8_t { Partition, Exclusive, Lone, Role };

    Kind kind;
    TermId parent;
    std::vector<TermId> members;
};

/// Returns the repair that adds `newcomers` to a frame; nullopt if this kind of frame cannot be joined.
[[nodiscard]] std::optional<SiblingRepair> joining(TermId parent, const SiblingFrame& frame,
                                                   std::span<const TermId> newcomers);
/// Returns a sentence that says why the repair cannot be made; empty if it can.
[[nodiscard]] std::string whyNot(const Diagram& diagram, const SiblingRepair& repair);
/// Returns the statements to add and remove for a repair, which must have passed `whyNot`. A partition that includes
/// all members of an existing one extends that one, with its annotations, since having both would make the new members
/// unsatisfiable. Throws InputError if its RDF list cannot be extended.
[[nodiscard]] Change changeFor(const Diagram& diagram, const SiblingRepair& repair);
/// As the other, for several repairs of a diagram of classes.
[[nodiscard]] Change changeFor(const Diagram& diagram, std::span<const SiblingRepair> repairs);
/// Adds a declaration for each `sub:` term that the change uses and the graph does not declare, as OWL 2 DL asks. The
/// properties link classes or properties, so they are annotation properties.
[[nodiscard]] Change withSubTermsDeclared(const Graph& graph, Change change);
/// Returns the change that makes `named` disjoint with each of `others`.
[[nodiscard]] Change exclusionOf(const Diagram& diagram, TermId named, std::span<const TermId> others);
/// Switches the pattern on for the diagram's relation p, with a new sub-property `pInPartition`.
[[nodiscard]] Change patternMarkFor(const Diagram& diagram);

} // namespace ontogauge::authoring
