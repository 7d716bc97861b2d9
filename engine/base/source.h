#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"

#include <string>
#include <string_view>

namespace ontogauge::base {

/// How deep brackets and XML elements may nest.
inline constexpr std::size_t nestingLimit = 1000;

/// The name and UTF-8 text of a file, with helpers that make diagnostics for positions in it.
struct Source {
    std::string name;
    std::string_view text;

    /// Makes a diagnostic with the line, column and excerpt of a byte offset.
    [[nodiscard]] Diagnostic at(std::size_t offset, std::string message,
                                Diagnostic::Level level = Diagnostic::Level::Error) const;
    [[noreturn]] void fail(std::size_t offset, std::string message) const;
    /// Fills in the excerpt of a diagnostic whose line, and optionally column, is set.
    void addExcerpt(Diagnostic& diagnostic) const;
    /// The offset of a line's first byte, or the size of the text if there is no such line.
    [[nodiscard]] std::size_t lineStart(std::uint32_t line) const;
    /// Reports progress in reading this file, and polls the job for cancellation.
    void report(const Job& job, double share) const;
};

struct Character {
    char32_t code = 0;
    std::size_t size = 0; ///< In bytes; 0 if the bytes are not valid UTF-8.
};

[[nodiscard]] Character firstCharacter(std::string_view text);

/// At most the first `count` characters.
[[nodiscard]] std::string_view firstCharacters(std::string_view text, std::size_t count);

constexpr bool startsCharacter(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xc0U) != 0x80;
}

constexpr bool isAsciiLetter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

constexpr bool isAsciiDigit(char c)
{
    return c >= '0' && c <= '9';
}

[[nodiscard]] bool equalsIgnoringCase(std::string_view text, std::string_view lowerCase);

inline constexpr std::string_view whiteSpace = " \t\r\n";

} // namespace ontogauge::base
