#pragma once

#include "engine/base/source.h"
#include "engine/owl/layer.h"

#include <set>
#include <string>
#include <string_view>

namespace ontogauge::owl::parsing {

struct Position {
    std::size_t offset = 0; ///< In bytes.
    std::uint32_t line = 1;
};

/// The text being parsed, with functions that report errors and warnings at positions in it.
class SourceText {
public:
    SourceText(const Source& source, Diagnostics& warnings) : m_source(source), m_warnings(warnings) {}

    [[nodiscard]] std::string_view text() const { return m_source.text; }
    /// Returns the Position of an offset, in time proportional to its distance from the offset last asked for.
    [[nodiscard]] Position at(std::size_t offset);

    [[noreturn]] void fail(Position position, std::string message) const;
    /// Adds a warning. A repeated message is reported only at its first position.
    void warn(Position position, std::string message);

private:
    const Source& m_source;
    Diagnostics& m_warnings;
    std::set<std::string> m_said;
    Position m_last;
};

/// The start of some text, short enough to quote in a message.
[[nodiscard]] std::string shortened(std::string_view text);

} // namespace ontogauge::owl::parsing
