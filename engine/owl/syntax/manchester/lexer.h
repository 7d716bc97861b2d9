#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// A token of Manchester syntax.
struct ManchesterToken {
    enum class Kind : std::uint8_t {
        Keyword,
        Name,   ///< Bare or in single quotes.
        Iri,    ///< In angle brackets.
        String, ///< In double quotes.
        Bare,   ///< An unquoted number, `true` or `false`.
        Language,
        Hole, ///< `?`, or `?name` for a named placeholder of a pattern.
        Sign, ///< A bracket, a comma, `^^` or a comparison.
        End
    };

    Kind kind = Kind::End;
    std::string text;      ///< With no quotes, brackets or escapes.
    std::size_t begin = 0; ///< In bytes.
    std::size_t end = 0;
    bool open = false; ///< True if its closing quote or bracket is missing.

    [[nodiscard]] bool is(std::string_view word) const
    {
        return (kind == Kind::Keyword || kind == Kind::Sign) && text == word;
    }
    [[nodiscard]] bool isName() const { return kind == Kind::Name || kind == Kind::Iri || kind == Kind::Hole; }
};

/// Splits Manchester text into tokens. It never fails, and the last token is always `End`.
[[nodiscard]] std::vector<ManchesterToken> tokensOf(std::string_view text);
/// Returns `text` with each token replaced by `replace(token)`. An empty result leaves that token unchanged.
[[nodiscard]] std::string rewritten(std::string_view text,
                                    const std::function<std::string(const ManchesterToken&)>& replace);
/// Whether `name` can be written without quotes and still be lexed as one Name.
[[nodiscard]] bool standsBare(std::string_view name);
[[nodiscard]] std::string bracketedIri(std::string_view iri);

/// The keywords of restrictions, in the order of Constructor from `Some` on.
inline constexpr std::array<std::string_view, 7> restrictionWords{"some", "only", "value",  "Self",
                                                                  "min",  "max",  "exactly"};

} // namespace ontogauge::owl
