#pragma once

#include "engine/rdf/layer.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace ontogauge::rdf {

// Hashes that are the same on every machine. Users' files store them, so these functions must never change.

/// The finaliser of SplitMix64.
[[nodiscard]] constexpr std::uint64_t scrambled(std::uint64_t value)
{
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31U);
}

/// FNV-1a.
[[nodiscard]] constexpr std::uint64_t hashOfText(std::string_view text)
{
    std::uint64_t hash = 0xcbf29ce484222325U;
    for (const char c : text)
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
    return scrambled(hash);
}

/// Combines two hashes, whose order matters.
[[nodiscard]] constexpr std::uint64_t hashOfLink(std::uint64_t predicate, std::uint64_t end)
{
    return scrambled(predicate + scrambled(end + 1));
}

[[nodiscard]] inline std::string hexDigits(std::uint64_t hash)
{
    std::string digits(16, '0');
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, hash >>= 4U)
        *digit = std::string_view("0123456789abcdef")[hash & 15U];
    return digits;
}

} // namespace ontogauge::rdf
