#pragma once

#include "engine/base/diagnostic.h"
#include "engine/owl/layer.h"

#include <set>
#include <string>
#include <string_view>

namespace ontogauge::owl::parsing {

struct Position {
    std::size_t offset = 0; ///< In bytes.
    std::uint32_t line = 1;
};

/// The text being read, and the way to say what is wrong at a place in it.
class SourceText {
public:
    SourceText(std::string name, std::string_view utf8, Diagnostics& warnings);

    /// Without a byte order mark.
    [[nodiscard]] std::string_view text() const { return m_text; }
    /// Costs the distance from the offset last asked for.
    [[nodiscard]] Position at(std::size_t offset);

    [[noreturn]] void fail(Position position, std::string message) const;
    /// A message is given once, at its first place.
    void warn(Position position, std::string message);

private:
    [[nodiscard]] Diagnostic diagnostic(Diagnostic::Level level, Position position, std::string message) const;

    std::string m_name;
    std::string_view m_text;
    Diagnostics& m_warnings;
    std::set<std::string> m_said;
    Position m_last;
};

/// The start of some text, short enough to quote in a message.
[[nodiscard]] std::string shortened(std::string_view text);

} // namespace ontogauge::owl::parsing
