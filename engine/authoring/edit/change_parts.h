#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

/// Whether an IRI is in the namespace of a built-in vocabulary, and so says nothing of where a statement belongs.
[[nodiscard]] bool isInBuiltInNamespace(std::string_view iri);

/// Groups statements by the blank nodes that connect them, and returns the number of each one's group. The groups are
/// numbered from 0 in the order of their first statements. A statement with no blank node is a group of its own.
[[nodiscard]] std::vector<std::size_t> connectedGroups(std::span<const Statement* const> statements);
/// As `connectedGroups`, but returns the groups themselves, without repeated statements.
[[nodiscard]] std::vector<Statements> connectedStatements(const Statements& statements);

/// Splits a change into the parts that can go to different files: those that share no blank node. In each, `context`
/// has all the statements that a file must hold, the removed ones too, and new blank nodes have `newBlankMark`.
[[nodiscard]] std::vector<Change> partsOf(const Change& change);

} // namespace ontogauge::authoring
