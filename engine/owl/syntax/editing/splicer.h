#pragma once

#include "engine/base/patch.h"
#include "engine/owl/layer.h"

#include <span>

namespace ontogauge::owl::editing {

/// Gathers removals and insertions that keep the lines of a text whole, and makes one patch of them. Text may be put
/// next to a part that is removed.
class Splicer {
public:
    /// The blank lines that go with a removed paragraph.
    enum class Blanks : std::uint8_t {
        None,
        One, ///< The one after it, if there is one before it too.
        All  ///< All those after it.
    };

    /// `commentMark` starts a comment.
    Splicer(std::string_view text, std::string_view commentMark) : m_text(text), m_commentMark(commentMark) {}

    /// The white space at the start of the line that an offset is on.
    [[nodiscard]] std::string_view indentAt(std::size_t offset) const;
    /// Whether only white space is before an offset on its line.
    [[nodiscard]] bool startsLine(std::size_t offset) const;
    [[nodiscard]] std::size_t lineStart(std::size_t offset) const;
    /// The offset of the line feed, or the size of the text.
    [[nodiscard]] std::size_t lineEnd(std::size_t offset) const;
    /// The blank lines, each with its line feed, that follow the line of an offset.
    [[nodiscard]] std::string_view blankLinesAfter(std::size_t offset) const;

    void replace(TextSpan span, std::string text) { m_splices.push_back({span, std::move(text)}); }
    /// Removes a span, with its lines if nothing else is left on them. `comments` are those in it, which stay.
    void remove(TextSpan span, std::span<const std::string_view> comments = {}, Blanks blanks = Blanks::None);
    /// Adds lines below a part, or on its line if that goes on. They have their indentation, and no last line feed.
    void insertAfter(TextSpan part, std::string_view lines);
    /// Adds lines above a part and above the comments on it, which begin at `floor` or later.
    void insertBefore(std::size_t begin, std::size_t floor, std::string_view lines);

    [[nodiscard]] Patch finish() &&;

private:
    struct Removal {
        TextSpan span;
        std::string text; ///< What takes its place.
        Blanks blanks;
    };

    struct Insertion {
        enum class Kind : std::uint8_t { InLine, Below, Above };

        std::size_t at;
        std::string text;
        Kind kind;
    };

    [[nodiscard]] bool isBlank(std::size_t begin, std::size_t end) const;
    void mergeRemovals();
    void widenToLines(Removal& removal) const;

    std::string_view m_text;
    std::string_view m_commentMark;
    std::vector<Splice> m_splices;
    std::vector<Removal> m_removals;
    std::vector<Insertion> m_insertions;
};

/// The start of the first line below an offset that is not blank, or else the size of the text.
[[nodiscard]] std::size_t nextFilledLine(std::string_view text, std::size_t offset);

/// A text without the white space at its ends.
[[nodiscard]] std::string_view withoutMargins(std::string_view text);

} // namespace ontogauge::owl::editing
