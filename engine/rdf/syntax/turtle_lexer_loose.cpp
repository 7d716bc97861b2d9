// The text outside the grammar that the lexer accepts in the looser dialects.

#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_lexer.h"

#include <algorithm>

namespace ontogauge::rdf {

std::string unescapedIri(std::string_view text)
{
    std::string plain;
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
        const std::string_view rest = text.substr(at + 1);
        const std::size_t size = rest.starts_with('u') ? 6 : rest.starts_with('U') ? 10 : 1;
        plain.append(text.substr(0, at)).append(size == 1 ? "\\" : unescapedTurtle(text.substr(at, size)));
        text.remove_prefix(at + size);
    }
    return plain.append(text);
}

std::string withHyphens(std::string_view text)
{
    std::string tag(text);
    std::ranges::replace(tag, '_', '-');
    return tag;
}

void TurtleLexer::noteLoose(Looseness looseness, std::size_t at)
{
    std::optional<std::size_t>& first = m_firstLoose.at(static_cast<std::size_t>(looseness));
    first = first.value_or(m_origin + at);
}

/// Whether the `<` at `start` opens an IRI that is fine but for forbidden characters. One that lacks its `>` and runs
/// on into the next term, a string or a comment is not.
bool TurtleLexer::mayBeLooseIri(std::size_t start) const
{
    if (m_dialect == TurtleDialect::Standard)
        return false;
    const std::string_view rest = m_text.substr(start + 1);
    const auto* const end = std::ranges::find_if(rest, [](unsigned char c) { return c == '>' || c < ' '; });
    if (end == rest.end() || *end != '>')
        return false;
    const std::string_view iri(rest.begin(), end);
    const auto has = [&](std::string_view part) { return iri.find(part) != std::string_view::npos; };
    return hasScheme(iri) && !has(" <") && !has("^^<") && !has(". #") && !has("; #") && !has("<http");
}

/// Consumes characters that the grammar allows in a local name only after a backslash, if they could mean nothing else
/// here. Returns false if there are none.
bool TurtleLexer::scanLooseNameCharacters()
{
    std::size_t ahead = 0;
    while (peek(ahead) == '.')
        ++ahead;
    std::size_t size = std::string_view("/&?=!$*").find(peek(ahead)) != std::string_view::npos ? 1 : 0;
    if (peek(ahead) == '(') {
        // A list of prefixed names, strings or IRIs may touch the name before it.
        const std::size_t end = m_text.find_first_of("():<\"'#;\\ \t\r\n", m_at + ahead + 1);
        size = end < m_text.size() && m_text[end] == ')' && end > m_at + ahead + 1 ? end + 1 - m_at - ahead : 0;
    }
    if (size == 0)
        return false;
    noteLoose(Looseness::NameCharacter, m_at + ahead);
    m_at += ahead + size;
    return true;
}

bool TurtleLexer::scanUnderscoreInTag()
{
    if (m_dialect == TurtleDialect::Standard || !isAsciiLetter(m_text[m_at - 1]) ||
        !(isAsciiLetter(peek(1)) || isAsciiDigit(peek(1))))
        return false;
    noteLoose(Looseness::Underscore, m_at++);
    return true;
}

void TurtleLexer::scanFinalDots()
{
    while (m_dialect == TurtleDialect::OwlApi && peek() == '.')
        noteLoose(Looseness::FinalDot, m_at++);
}

} // namespace ontogauge::rdf
