#pragma once

#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/parser/tokens.h"

#include <utility>

namespace ontogauge::rdf::query {

/// The parser's position among the tokens of a query. It words syntax errors, and limits the depth of what is built.
class TokenCursor {
protected:
    using Kind = Token::Kind;
    using Mark = std::size_t; ///< The index of a token.

    /// How a part of a query adds to the depth to which the planner and the evaluator recurse.
    enum class Stacking : std::uint8_t {
        Beside, ///< It runs apart from the parts before it, as a branch of a UNION or an argument does.
        OnTop   ///< It runs for each solution of the parts before it.
    };

    TokenCursor(std::string_view text, const ParseOptions& options);

    [[nodiscard]] const ParseOptions& options() const { return m_options; }
    [[nodiscard]] Mark mark() const { return m_at; }
    [[nodiscard]] Position position() const { return m_positions[m_at]; }
    [[nodiscard]] Kind kind() const { return m_tokens[m_at].kind; }
    [[nodiscard]] std::string_view text() const { return m_tokens[m_at].in(m_text); }
    /// Whether the token is this punctuation or keyword.
    [[nodiscard]] bool is(std::string_view spelling) const;
    [[nodiscard]] bool isIri() const { return kind() == Kind::Iri || kind() == Kind::PrefixedName; }

    /// Consumes the token, and returns its text.
    std::string_view take();
    /// Consumes the token if it `is` this.
    bool take(std::string_view spelling);
    void expect(std::string_view spelling);
    /// Consumes the sign of a number, and leaves its digits.
    void takeSign() { ++m_tokens[m_at].begin; }

    [[noreturn]] void fail(Mark at, const std::string& message) const;
    /// `what` is a sentence that says what should come here.
    [[noreturn]] void expected(const std::string& what) const;

    /// Counts another level above all that has been parsed within the current `measured`.
    void deepen(std::size_t levels = 1);
    template <typename Parse>
    auto measured(Stacking stacking, Parse parse)
    {
        const std::size_t before = std::exchange(m_height, 0);
        auto parsed = parse();
        m_height = stacking == Stacking::Beside ? std::max(before, m_height + 1) : before + m_height + 1;
        deepen(0);
        return parsed;
    }

private:
    void decodeEscapesInNames();
    void locateTokens();
    void checkToken() const;
    void failIfBadTerm(std::size_t offset) const;
    [[noreturn]] void failAtByte(std::size_t offset, const std::string& message) const;

    const ParseOptions& m_options;
    std::string m_text;
    std::vector<Token> m_tokens;       ///< Without comments, and with an End.
    std::vector<Position> m_positions; ///< By token.
    Mark m_at = 0;
    std::vector<Mark> m_open; ///< The brackets that are not closed yet.
    std::size_t m_height = 0;
};

} // namespace ontogauge::rdf::query
