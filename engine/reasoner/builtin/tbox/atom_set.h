#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

/// A set of atoms: an open-addressing hash table while that takes less memory, and then a bit set.
class AtomSet {
public:
    [[nodiscard]] bool contains(std::uint32_t atom) const
    {
        if (m_dense)
            return atom / 32 < m_words.size() && (m_words[atom / 32] >> atom % 32 & 1U) != 0;
        return !m_words.empty() && m_words[slotOf(atom)] != vacant;
    }

    /// Returns whether it is new. `bound` is above every number that is ever inserted.
    bool insert(std::uint32_t atom, std::size_t bound)
    {
        if (contains(atom))
            return false;
        if (!m_dense && std::size_t{++m_size} * 2 > m_words.size())
            grow(bound);
        put(atom);
        return true;
    }

private:
    static constexpr std::uint32_t vacant = ~0U;

    [[nodiscard]] std::size_t slotOf(std::uint32_t atom) const
    {
        std::size_t slot = atom * 0x9e3779b1U >> m_shift;
        while (m_words[slot] != atom && m_words[slot] != vacant)
            slot = (slot + 1) & (m_words.size() - 1);
        return slot;
    }

    void put(std::uint32_t atom)
    {
        if (m_dense)
            m_words[atom / 32] |= 1U << atom % 32;
        else
            m_words[slotOf(atom)] = atom;
    }

    void grow(std::size_t bound)
    {
        const std::size_t room = m_words.empty() ? 32 : m_words.size() * 2;
        m_dense = bound / 32 < room;
        m_shift = static_cast<std::uint8_t>(32 - std::countr_zero(room));
        for (const std::uint32_t atom :
             std::exchange(m_words, std::vector<std::uint32_t>(m_dense ? bound / 32 + 1 : room, m_dense ? 0 : vacant)))
            if (atom != vacant)
                put(atom);
    }

    std::vector<std::uint32_t> m_words;
    std::uint32_t m_size = 0;
    std::uint8_t m_shift = 0;
    bool m_dense = false;
};

} // namespace ontogauge::reasoner
