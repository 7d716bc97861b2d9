#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// A piece of Manchester text.
struct ManchesterToken {
    enum class Kind : std::uint8_t {
        Keyword,
        Name,   ///< Bare or in single quotes.
        Iri,    ///< In angle brackets.
        String, ///< In double quotes.
        Bare,   ///< A number or a truth value.
        Language,
        Hole, ///< `?`, with the name of a pattern's blank if it has one.
        Sign, ///< A bracket, a comma, `^^` or a comparison.
        End
    };

    Kind kind = Kind::End;
    std::string text;      ///< With no quotes, brackets or escapes.
    std::size_t begin = 0; ///< In bytes.
    std::size_t end = 0;
    bool open = false; ///< Its closing quote or bracket is missing.

    [[nodiscard]] bool is(std::string_view word) const
    {
        return (kind == Kind::Keyword || kind == Kind::Sign) && text == word;
    }
    [[nodiscard]] bool isName() const { return kind == Kind::Name || kind == Kind::Iri || kind == Kind::Hole; }
};

/// Any text can be split. The last token is the End.
[[nodiscard]] std::vector<ManchesterToken> tokensOf(std::string_view text);
/// Puts what `replace` returns in place of each token, unless that is empty.
[[nodiscard]] std::string rewritten(std::string_view text,
                                    const std::function<std::string(const ManchesterToken&)>& replace);
/// Does this name read back as one Name with no quotes?
[[nodiscard]] bool standsBare(std::string_view name);
[[nodiscard]] std::string bracketedIri(std::string_view iri);

/// The words after a property, in the order of Constructor from Some on.
inline constexpr std::array<std::string_view, 7> restrictionWords{"some", "only", "value",  "Self",
                                                                  "min",  "max",  "exactly"};

} // namespace ontogauge::owl
