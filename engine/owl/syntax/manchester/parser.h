#pragma once

#include "engine/owl/model/structure.h"
#include "engine/owl/syntax/manchester/entity_resolver.h"

namespace ontogauge::owl {

/// Why a text cannot be read, and where. Places count bytes.
struct TextError {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string message;
    std::string mend; ///< What most likely belongs in place of that range; empty if there is no good guess.
};

/// An expression, or the first error.
struct ParsedText {
    ClassExpression expression;
    std::optional<TextError> error;
};

/// Reads Manchester syntax over labels, local names, prefixed names and full IRIs. `?` and the empty text are holes.
[[nodiscard]] ParsedText parseManchester(std::string_view text, const EntityResolver& names);

/// What a user means by the text in a field for one value. It is a value of `datatype`, if one is expected and the text
/// has no quotes. A hole if it means nothing.
[[nodiscard]] Node readValue(std::string_view text, std::string_view datatype, const EntityResolver& names);

} // namespace ontogauge::owl
