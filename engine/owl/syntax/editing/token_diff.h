#pragma once

#include "engine/owl/syntax/editing/splicer.h"

namespace ontogauge::owl::editing {

struct TextToken {
    enum class Kind : std::uint8_t { Keyword, Name, Literal };

    Kind kind = Kind::Keyword;
    TextSpan span;
    std::string key; ///< Equal for tokens that mean the same.
    /// For a literal: how its datatype or language is written. Of two with one form, only the `value` differs. Empty if
    /// the value cannot be replaced by itself.
    std::string form;
    TextSpan value;
    int depth = 0; ///< Tokens at different depths are indented differently.
};

/// The tokens of one axiom. Between them are only white space and comments.
struct TokenText {
    [[nodiscard]] std::string_view textOf(TextSpan span) const
    {
        return text.substr(span.begin, span.end - span.begin);
    }
    /// The text between a token and the one before it. Empty at either end.
    [[nodiscard]] std::string_view gapBefore(std::size_t index) const;
    [[nodiscard]] std::vector<std::string_view> comments() const;
    /// Gives each token the meaning of the one at its index in `model`, if the two texts have the same shape. That is
    /// for a syntax in which an axiom has one order, and saves resolving names and escapes a second time.
    void takeKeysOf(const TokenText& model);

    std::string_view text;
    std::vector<TextToken> tokens;
};

/// A run of old items that gives way to a run of new ones, as spans of indexes.
struct Hunk {
    TextSpan before;
    TextSpan after;
};

[[nodiscard]] std::vector<Hunk> hunksBetween(std::span<const std::string_view> before,
                                             std::span<const std::string_view> after);

/// Changes as few tokens of a `written` axiom as it can, and keeps its layout and its comments. `before` and `after`
/// are that axiom and its successor as the writer spells them.
void spliceTokens(Splicer& splicer, const TokenText& written, const TokenText& before, const TokenText& after);

} // namespace ontogauge::owl::editing
