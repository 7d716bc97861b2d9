#pragma once

#include "engine/base/source.h"
#include "engine/owl/layer.h"

#include <concepts>
#include <functional>
#include <map>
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
    using Level = Diagnostic::Level;
    /// Gives the offset in a file for an offset in a text that was copied out of it.
    using OuterOffset = std::function<std::size_t(std::size_t)>;

    SourceText(const Source& source, Diagnostics& warnings)
        : m_text(source.text), m_source(&source), m_warnings(&warnings)
    {
    }
    /// A text that is embedded in `outer`, where its errors and warnings are reported. All of it counts as on `line`.
    SourceText(std::string_view text, SourceText& outer, std::uint32_t line, OuterOffset outerOffset)
        : m_text(text), m_outer(&outer), m_outerOffset(std::move(outerOffset)), m_last{0, line}
    {
    }
    /// The text of a file for a parse that may be thrown away. Its errors have no place, and its warnings are kept for
    /// `takeWarnings`. `known` is any position in it.
    SourceText(std::string_view text, Position known) : m_text(text), m_last(known) {}

    [[nodiscard]] std::string_view text() const { return m_text; }
    /// Returns the Position of an offset, in time proportional to its distance from the offset last asked for.
    [[nodiscard]] Position at(std::size_t offset);

    /// Throws InputError.
    [[noreturn]] void fail(Position position, std::string message) const;
    /// Adds a warning. A repeated message is reported only at its first position.
    void warn(Position position, const std::string& message, Level level = Level::Warning)
    {
        warnOnce(
            message, position, [&] { return message; }, level);
    }
    /// Adds a warning, unless the file has had one of this `kind`, which is any short name. Only then is `message`
    /// called, so a repeat costs little.
    template <std::invocable Message>
    void warnOnce(std::string_view kind, Position position, const Message& message, Level level = Level::Warning)
    {
        if (!countRepeat(kind, 1))
            addWarning(kind, {position.offset, message(), level, 1});
    }
    /// Adds to each warning the number of further places that it stands for. Call it once at most, after parsing.
    void sayRepeats();
    /// Adds the warnings of a parse of the text that follows what has been parsed with this.
    void takeWarnings(const SourceText& piece);

private:
    struct Warning {
        std::size_t offset;
        std::string message;
        Level level;
        std::size_t count;
        std::size_t index = 0; ///< In `m_warnings`, or else in the order of arrival.
    };

    /// Counts further warnings of a kind. Returns false if there has been none.
    bool countRepeat(std::string_view kind, std::size_t count);
    void addWarning(std::string_view kind, Warning warning);

    std::string_view m_text;
    const Source* m_source = nullptr;
    Diagnostics* m_warnings = nullptr;
    SourceText* m_outer = nullptr;
    OuterOffset m_outerOffset;
    std::map<std::string, Warning, std::less<>> m_said;
    Position m_last;
};

/// The start of some text, short enough to quote in a message.
[[nodiscard]] std::string shortened(std::string_view text);

} // namespace ontogauge::owl::parsing
