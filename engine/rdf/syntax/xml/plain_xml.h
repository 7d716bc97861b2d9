#pragma once

#include "engine/rdf/syntax/reading.h"

#include <deque>

namespace ontogauge::rdf {

struct WrittenAttribute {
    std::string_view name;
    std::string_view value;
};

/// Splits a run of whole elements into tokens, several times faster than Expat, if they are written as programs write
/// them: with ASCII names, no entities but XML's own five, and no CDATA section or processing instruction. It gives up
/// on anything else, well-formed or not, and Expat then reads that text and finds any error.
class PlainXmlScanner {
public:
    enum class Token : std::uint8_t { StartTag, EndTag, Text, Comment, End, NotPlain };

    /// `document` is valid UTF-8.
    PlainXmlScanner(std::string_view document, TextSpan body)
        : m_document(document.substr(0, body.end)), m_begin(body.begin), m_at(body.begin)
    {
    }

    /// `<a/>` gives a start tag and an empty end tag.
    Token next();

    [[nodiscard]] TextSpan span() const { return {m_begin, m_at}; }
    /// The name in a start tag, or the content of a text or a comment.
    [[nodiscard]] std::string_view text() const { return m_text; }
    [[nodiscard]] std::span<const WrittenAttribute> attributes() const { return m_attributes; }

private:
    Token startTag();
    Token endTag();
    Token comment();
    Token characters();
    bool attribute();
    std::string_view name();
    /// Returns the character that the entity here stands for, or an empty string.
    std::string_view entity();
    bool skipSpace();
    bool skip(char mark)
    {
        const bool isHere = peek() == mark;
        m_at += isHere ? 1 : 0;
        return isHere;
    }
    [[nodiscard]] char peek() const { return m_at < m_document.size() ? m_document[m_at] : '\0'; }

    std::string_view m_document;
    std::size_t m_begin;
    std::size_t m_at;
    std::string_view m_text;
    std::vector<WrittenAttribute> m_attributes;
    std::deque<std::string> m_decodedValues;
    std::vector<std::string_view> m_open;
    bool m_closesAtOnce = false;
};

} // namespace ontogauge::rdf
