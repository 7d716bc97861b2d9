#pragma once

#include "ui/layer.h"

#include <span>
#include <string_view>
#include <vector>

class QTextDocument;

namespace ontogauge::ui {

/// A token of a query that stands out from the plain text. Its place is in bytes of UTF-8.
struct Highlight {
    enum class Kind : std::uint8_t {
        Keyword,
        Variable,
        Literal,
        Comment,
        Name,   ///< An IRI or a prefixed name.
        Unknown ///< A name that the files do not use.
    };

    Kind kind;
    std::size_t begin;
    std::size_t end;
};

/// Gives no `Unknown` ones.
[[nodiscard]] std::vector<Highlight> sparqlHighlights(std::string_view text);
[[nodiscard]] std::vector<Highlight> manchesterHighlights(std::string_view text);

/// Shows the highlights in the colours of the theme. `text` is the document's. This is no edit, so it cannot be undone.
void applyHighlights(QTextDocument& document, std::string_view text, std::span<const Highlight> highlights);

} // namespace ontogauge::ui
