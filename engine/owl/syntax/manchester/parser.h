#pragma once

#include "engine/owl/model/structure.h"
#include "engine/owl/syntax/manchester/entity_resolver.h"

namespace ontogauge::owl {

/// A parse error and the range of text that it concerns, in bytes.
struct TextError {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string message;
    std::string mend; ///< A suggested replacement for that range; empty if there is no good guess.
};

/// An expression, or the first error.
struct ParsedText {
    ClassExpression expression;
    std::optional<TextError> error;
};

/// Reads Manchester syntax over labels, local names, prefixed names and full IRIs. `?` and the empty text are holes.
[[nodiscard]] ParsedText parseManchester(std::string_view text, const EntityResolver& names);

/// Parses the text of an input field for one individual or literal. If a `datatype` is expected and the text has no
/// quotes, it is read as a literal of that datatype. Returns a hole (see `isHole`) if the text cannot be interpreted.
[[nodiscard]] Node readValue(std::string_view text, std::string_view datatype, const EntityResolver& names);

} // namespace ontogauge::owl
