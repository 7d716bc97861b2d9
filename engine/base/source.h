#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"

#include <string>
#include <string_view>

namespace ontogauge::base {

/// How deep brackets and XML elements may nest.
inline constexpr std::size_t nestingLimit = 1000;

/// The text of a file in UTF-8, and how to point at a place in it.
struct Source {
    std::string name;
    std::string_view text;

    /// With the line, column and excerpt of a byte offset.
    [[nodiscard]] Diagnostic at(std::size_t offset, std::string message,
                                Diagnostic::Level level = Diagnostic::Level::Error) const;
    [[noreturn]] void fail(std::size_t offset, std::string message) const;
    /// For a diagnostic that has a line, and perhaps a column.
    void addExcerpt(Diagnostic& diagnostic) const;
    /// The offset of a line's first byte, or the size of the text if there is no such line.
    [[nodiscard]] std::size_t lineStart(std::uint32_t line) const;
    /// Polls the job too.
    void report(const Job& job, double share) const;
};

struct Character {
    char32_t code = 0;
    std::size_t size = 0; ///< In bytes; 0 if they are not UTF-8.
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
