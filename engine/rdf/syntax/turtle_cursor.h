#pragma once

#include "engine/base/text.h"
#include "engine/rdf/syntax/turtle_piece.h"

namespace ontogauge::rdf {

/// The parser's position among the tokens of a piece. It notes the features that the tokens use, and limits nesting.
class TurtleCursor {
protected:
    using Kind = TurtleToken::Kind;

    TurtleCursor(std::string_view text, const TurtlePosition& start, TurtleDialect dialect, const Job& job)
        : m_lexer(text, start.offset, start.line, dialect),
          m_features(start.features),
          m_statementLine(start.sharesLine ? start.line : 0),
          m_previousEnd(start.previousEnd),
          m_job(job)
    {
    }

    void advance()
    {
        m_previousEnd = m_token.offset + m_token.text.size();
        m_lexer.advance(m_token);
        if (m_token.offset >= m_nextPoll) {
            m_nextPoll = m_token.offset + (std::size_t{1} << 18U);
            m_job.poll();
        }
    }

    /// Consumes a token, and records if it is the first that N-Triples would not allow.
    void take()
    {
        if (!m_features.firstTurtle && (m_token.line != m_statementLine || !isNTriplesToken()))
            note(m_features.firstTurtle);
        advance();
    }

    /// Consumes the token if it is this punctuation: a character, or a string such as `>>`.
    template <typename Punctuation>
    bool take(Punctuation punctuation)
    {
        if (!m_token.is(punctuation))
            return false;
        take();
        return true;
    }

    /// Records the current token as a use of a feature.
    void note(std::optional<std::size_t>& first) const { first = first.value_or(m_token.offset); }

    /// Steps over an opening bracket of any kind. `leave` must follow.
    void enter();
    void leave() { --m_depth; }

    /// `what` is a sentence that says what should come here.
    [[noreturn]] void expected(const Text& what) const;

    TurtleLexer m_lexer;
    TurtleToken m_token;
    TurtleFeatures m_features;
    std::uint32_t m_statementLine; ///< The line on which the current statement began.
    std::size_t m_previousEnd;     ///< The end offset of the last token consumed.

private:
    [[nodiscard]] bool isNTriplesToken() const;

    const Job& m_job;
    std::size_t m_nextPoll = 0;
    std::size_t m_depth = 0;
};

} // namespace ontogauge::rdf
