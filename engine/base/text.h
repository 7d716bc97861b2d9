#pragma once

#include "engine/base/locale.h"

#include <array>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace ontogauge::base {

/// A translated UTF-8 message with placeholders `%1` to `%9`: `Text::tr("%1 has no %2.").with(focus, property)`. All
/// the engine's user-facing text goes through this class.
class Text {
#ifdef ONLY_FOR_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(Text)
#endif

public:
    /// As Qt's `tr`. With a count, `%n` stands for it, and the English source picks a form with `{one|many}`:
    /// `Text::tr("%n {class is|classes are} empty", nullptr, count)`.
    [[nodiscard]] static Text tr(const char* source, const char* disambiguation = nullptr, std::ptrdiff_t count = -1);
    /// Untranslated text, for wording that is used only in the English locale.
    [[nodiscard]] static Text english(const char* text) { return Text(text); }

    /// Fills all placeholders in one pass, so a `%1` inside an argument stays as it is.
    template <typename... Arguments>
    [[nodiscard]] std::string with(const Arguments&... arguments) const
    {
        return fill({view(arguments)...});
    }
    [[nodiscard]] std::string str() const { return m_text; }

private:
    explicit Text(std::string text) : m_text(std::move(text)) {}
    static std::string_view view(std::string_view text) { return text; }
    static std::string view(std::integral auto number) { return std::to_string(number); }
    [[nodiscard]] std::string fill(std::initializer_list<std::string_view> arguments) const;

    std::string m_text;
};

/// Translates a string from the Turtle file of a built-in pattern or template into the current locale.
[[nodiscard]] std::string translatedPatternText(const std::string& english);

[[nodiscard]] std::string join(std::span<const std::string> parts, std::string_view separator);

/// Joins what `write` gives for each item.
template <typename Items, typename Write>
[[nodiscard]] std::string joined(const Items& items, std::string_view separator, Write write)
{
    std::string text;
    bool isFirst = true;
    for (const auto& item : items)
        text.append(std::exchange(isFirst, false) ? std::string_view() : separator).append(write(item));
    return text;
}

/// "a", "a and b", "a, b and c". Past `most` parts, the rest are counted: "a, b and 7 more".
[[nodiscard]] std::string listed(std::span<const std::string> parts, std::size_t most = 6);

/// For "Did you mean": the candidate nearest to `word` by edit distance, or an empty string if none is close.
[[nodiscard]] std::string_view closest(std::string_view word, std::span<const std::string_view> candidates);

/// Returns the name of an enumerator from a table that is indexed by its value.
template <typename Enum, std::size_t count>
std::string_view spelt(const std::array<std::string_view, count>& names, Enum value)
{
    return names.at(static_cast<std::size_t>(value));
}

/// Applies Unicode case folding, for case-insensitive comparison.
[[nodiscard]] std::string caseFolded(std::string_view text);

} // namespace ontogauge::base
