#pragma once

#include "engine/owl/syntax/editing/token_diff.h"
#include "engine/rdf/syntax/editable_text.h"

#include <optional>

namespace ontogauge::owl::editing {

// The layout of well-formed OWL/XML, which is found without decoding any name or text.

struct XmlTag {
    enum class Kind : std::uint8_t { Start, End, Empty };

    Kind kind;
    TextSpan span;
    std::string_view name; ///< Without any prefix.
};

/// The first tag from an offset on. Comments, CDATA sections, processing instructions and the DOCTYPE are passed over.
[[nodiscard]] std::optional<XmlTag> nextXmlTag(std::string_view text, std::size_t offset);

struct XmlAttributeText {
    TextSpan span;  ///< With the white space before it.
    TextSpan value; ///< Between the quotes.
};

[[nodiscard]] std::optional<XmlAttributeText> attributeOfTag(std::string_view text, TextSpan tag,
                                                             std::string_view name);

/// An entity, an IRI or a literal is one token, and any other element has a token for each of its tags.
[[nodiscard]] TokenText owlXmlTokens(std::string_view text, TextSpan span);

[[nodiscard]] std::vector<TextBlock> owlXmlBlocks(std::string_view text);

} // namespace ontogauge::owl::editing
