#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace ontogauge::base {

/// A set of bytes as a lookup table, for loops over every character of a large file.
class ByteSet {
public:
    /// Holds the bytes that `holds` accepts.
    template <typename Predicate>
    explicit consteval ByteSet(Predicate holds)
    {
        for (std::size_t byte = 0; byte < m_members.size(); ++byte)
            m_members[byte] = holds(static_cast<unsigned char>(byte));
    }

    [[nodiscard]] constexpr bool contains(char byte) const { return m_members[static_cast<unsigned char>(byte)]; }
    /// The offset of the first member in a text, or the size of the text if it has none.
    [[nodiscard]] constexpr std::size_t firstIn(std::string_view text) const
    {
        return static_cast<std::size_t>(
            std::find_if(text.begin(), text.end(), [this](char byte) { return contains(byte); }) - text.begin());
    }

private:
    std::array<bool, 256> m_members{};
};

} // namespace ontogauge::base
