#pragma once

#include "engine/output/article/article.h"

namespace ontogauge::output {

/// Where in a Markdown document some text is to stand.
enum class MarkdownPlace : std::uint8_t {
    Inline, ///< In a paragraph, a heading, a list item or a table cell.
    Html    ///< In a `<summary>`, where Markdown is not read.
};

/// Writes a line so that GitHub and GitLab show its text as it is, with no link, mention, reference, emoji or formula.
[[nodiscard]] std::string markdownLine(const Article::Line& line, MarkdownPlace place = MarkdownPlace::Inline);

/// As `markdownLine`, but of at most `most` bytes. What is left out is shown as `…`. Unchanged words go before marked
/// ones.
[[nodiscard]] std::string shortMarkdownLine(const Article::Line& line, std::size_t most,
                                            MarkdownPlace place = MarkdownPlace::Inline);

} // namespace ontogauge::output
