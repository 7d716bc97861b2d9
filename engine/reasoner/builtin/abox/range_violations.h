#pragma once

#include "engine/reasoner/builtin/abox/equality.h"
#include "engine/reasoner/builtin/clash.h"

#include <set>

namespace ontogauge::reasoner {

/// The literals that were found outside a data range that they must be in (dt-not-type). A literal has no context in
/// which such a clash could be found later, so the rules report it here as they meet it.
class RangeViolations {
public:
    /// `pair.to` is a value of `pair.from` for `role`, and is not in `range`. The first derivation is kept.
    void add(Role role, Pair pair, Atom range, Derivation derivation)
    {
        m_clashes.try_emplace(
            {pair.from, role.key(), pair.to, range},
            Clash{Clash::Kind::OutOfRange, {pair.from}, false, {range}, {role}, {pair.to}, std::move(derivation)});
    }

    /// Adds each violation once, though it may have been met under several names of an individual.
    void findClashes(const Equality& equality, std::vector<Clash>& found) const
    {
        std::set<Key> seen;
        for (const auto& [key, clash] : m_clashes)
            if (seen.insert({equality.representative(key[0]), key[1], key[2], key[3]}).second)
                found.push_back(clash);
    }

private:
    using Key = std::array<std::uint32_t, 4>; ///< Individual, role, literal and range.

    std::map<Key, Clash> m_clashes;
};

} // namespace ontogauge::reasoner
