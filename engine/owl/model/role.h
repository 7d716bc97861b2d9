#pragma once

#include "engine/owl/layer.h"
#include "engine/rdf/graph/term.h"

#include <compare>

namespace ontogauge::owl {

/// A property expression: a named property or its inverse.
class Role {
public:
    constexpr Role() = default;
    explicit constexpr Role(TermId property) : m_key(property * 2) {}
    [[nodiscard]] static constexpr Role fromKey(std::uint32_t key)
    {
        Role role;
        role.m_key = key;
        return role;
    }

    [[nodiscard]] constexpr TermId property() const { return m_key / 2; }
    [[nodiscard]] constexpr bool isInverse() const { return m_key % 2 != 0; }
    [[nodiscard]] constexpr Role inverse() const { return fromKey(m_key ^ 1U); }
    [[nodiscard]] constexpr std::uint32_t key() const { return m_key; }
    constexpr auto operator<=>(const Role&) const = default;

private:
    std::uint32_t m_key = noTerm;
};

} // namespace ontogauge::owl
