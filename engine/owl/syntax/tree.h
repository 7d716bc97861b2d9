#pragma once

#include "engine/owl/syntax/constructs.h"
#include "engine/owl/syntax/source_text.h"

#include <string>
#include <vector>

namespace ontogauge::owl::owl_syntax {

/// An axiom or a part of one, the same whichever syntax it was written in.
struct Node {
    Position position;
    Sorts sorts = 0;
    TermId term = noTerm;                 ///< Of a leaf.
    const Construct* construct = nullptr; ///< Null for a leaf.
    std::vector<Node> annotations;
    std::vector<Node> arguments;

    /// The arguments in one of its construct's slots.
    [[nodiscard]] std::span<const Node> in(const Slot& slot) const;
};

/// A node without arguments yet, `depth` levels inside the ontology. Fails if that is too deep, or if there is no such
/// construct; the message then suggests a construct or one of the syntax's `otherNames`.
[[nodiscard]] Node openNode(const Source& source, Position position, std::string_view name, int depth,
                            std::span<const std::string_view> otherNames);

/// Adds an argument, or an annotation where one can stand.
void addChild(Node& node, Node child);

/// Fails unless the node has the number and the sorts of arguments that its construct takes.
void checkArguments(const Source& source, const Node& node);

/// Fails unless `node`, which stands in `parent`, is of one of the sorts.
void checkSort(const Source& source, std::string_view parent, const Node& node, Sorts accepted);

} // namespace ontogauge::owl::owl_syntax
