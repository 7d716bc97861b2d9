#pragma once

#include "engine/authoring/edit/block_index.h"
#include "engine/authoring/edit/document.h"
#include "engine/owl/load/formats.h"

// The steps of an edit to the text of one file, or of an excerpt from it.

namespace ontogauge::authoring {

/// Parses a text as the checker does. Throws InputError.
[[nodiscard]] SpannedGraph parseText(const Source& source, const FileFormat& format, const Surroundings& around);

/// The statements of a graph, with the variants of the CSTR and SUB namespaces made the usual ones.
[[nodiscard]] Statements usualStatementsOf(const Graph& graph);

/// Adds to `blocks` those that may hold these statements. Returns false if that may be any block.
[[nodiscard]] bool findBlocksHolding(const BlockIndex& index, const Statements& statements, BlockIndex::Blocks& blocks);
/// The blocks that an edit changes, or whose layout it follows. Nothing if that may be any block.
[[nodiscard]] std::optional<BlockIndex::Blocks> findBlocksFor(const BlockIndex& index, const DocumentEdit& edit,
                                                              const TextRewriter& rewriting);

/// The edited text does not read back as intended.
struct Misread : Inexpressible {
    using Inexpressible::Inexpressible;
};

struct TextEdit {
    Patch patch;
    std::string text; ///< After the patch.
    SpannedGraph parsed;
    std::vector<std::string> newLabels; ///< Of the blank nodes that the patch gave a label.
};

/// Edits a text and reads it back. Throws InputError.
[[nodiscard]] TextEdit editText(const Source& source, const FileFormat& format, bool latinOnly,
                                const DocumentEdit& edit, const Surroundings& around);

} // namespace ontogauge::authoring
