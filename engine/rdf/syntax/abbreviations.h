#pragma once

#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

// When a term may be written in a short form of Turtle.

/// Whether `name` can be the local part of a prefixed name. Only ASCII names that need no escapes qualify, since every
/// Turtle parser accepts those.
[[nodiscard]] bool isPlainName(std::string_view name);
[[nodiscard]] bool isWritable(const Prefix& prefix);
/// Whether a literal can be written without quotes, like `42` or `true`, and still be parsed with this datatype.
[[nodiscard]] bool standsBare(std::string_view lexical, std::string_view datatype);

/// Writes a node with `spellLeaf`. A triple term is written as `<<( s p o )>>`, with `spellLeaf` for the terms in it.
[[nodiscard]] std::string spellNode(const Node& node, const std::function<std::string(const Node&)>& spellLeaf);

} // namespace ontogauge::rdf
