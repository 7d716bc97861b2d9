#pragma once

#include "engine/rdf/layer.h"

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace ontogauge::rdf::query {

struct Token {
    enum class Kind : std::uint8_t {
        Comment,
        Word, ///< A name without a colon: a keyword, a function, `a`, `true`, or something that is half typed.
        Variable,
        Iri,
        PrefixedName,
        BlankLabel,
        String,
        LanguageTag,
        Number,      ///< With its sign, if that touches it.
        Punctuation, ///< A bracket, a separator or an operator. The `<` of an IRI that is not closed is one too.
        Stray,       ///< A character that begins no token.
        End          ///< Only the parser has this one.
    };

    [[nodiscard]] std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }

    Kind kind = Kind::End;
    bool isMalformed = false; ///< Such as a string that is not closed, or has a bad escape.
    std::size_t begin = 0;    ///< In bytes.
    std::size_t end = 0;
};

/// Splits any text into the tokens of SPARQL, which cover all of it but white space. It throws no error.
[[nodiscard]] std::vector<Token> tokenise(std::string_view text);

/// The prefixes of the prefixed names in a text, without their colons, sorted and each once.
[[nodiscard]] std::vector<std::string_view> prefixesIn(std::string_view text);

/// The keywords of SPARQL queries, in their usual case, without the names of functions.
[[nodiscard]] std::span<const std::string_view> keywords();
/// The names of the built-in functions and aggregates, in their usual case.
[[nodiscard]] std::span<const std::string_view> functionNames();

/// Compares as keywords are compared: without regard to the case of ASCII letters.
[[nodiscard]] bool isSameWord(std::string_view a, std::string_view b);
/// Whether a word begins an operation of SPARQL Update.
[[nodiscard]] bool isUpdateKeyword(std::string_view word);

} // namespace ontogauge::rdf::query
