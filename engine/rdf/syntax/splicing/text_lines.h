#pragma once

#include "engine/rdf/syntax/splicing/text_tree.h"

namespace ontogauge::rdf {

/// Answers questions about the lines, white space and comments around an offset.
class TextLines {
public:
    /// Both arguments must outlive this object.
    TextLines(std::string_view text, const std::vector<TextSpan>& comments);

    [[nodiscard]] std::string_view text() const { return m_text; }
    [[nodiscard]] std::string_view at(TextSpan span) const { return m_text.substr(span.begin, span.end - span.begin); }
    [[nodiscard]] std::size_t lineStart(std::size_t offset) const;
    [[nodiscard]] bool isOneLine(TextSpan span) const { return lineStart(span.end) <= span.begin; }
    /// Whether only indentation comes before the offset on its line.
    [[nodiscard]] bool startsLine(std::size_t offset) const;
    /// The start of the next line, or the end of the text, if only spaces follow the offset; otherwise `noIndex`.
    [[nodiscard]] std::size_t nextLine(std::size_t offset) const;
    [[nodiscard]] std::string indentAt(std::size_t offset) const;
    /// The number of characters before the offset on its line.
    [[nodiscard]] std::size_t columnOf(std::size_t offset) const;
    /// The white space that ends at the offset.
    [[nodiscard]] TextSpan spaceBefore(std::size_t offset) const;
    /// The end of the line, if only a comment follows on it; otherwise `offset` itself.
    [[nodiscard]] std::size_t pastComment(std::size_t offset) const;
    [[nodiscard]] std::span<const TextSpan> commentsIn(TextSpan span) const;
    /// The comments in a span, each followed by a new line with this indentation.
    [[nodiscard]] std::string keptComments(TextSpan span, const std::string& indent) const;

private:
    std::string_view m_text;
    const std::vector<TextSpan>& m_comments;
    std::vector<std::size_t> m_lineStarts;
};

/// The offset after the last `#`, `/` or `:` of an IRI.
[[nodiscard]] inline std::size_t localNameStart(std::string_view iri)
{
    std::size_t start = iri.size();
    while (start > 0 && iri[start - 1] != '#' && iri[start - 1] != '/' && iri[start - 1] != ':')
        --start;
    return start;
}

} // namespace ontogauge::rdf
