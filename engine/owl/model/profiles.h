#pragma once

#include "engine/owl/model/ontology.h"

#include <array>
#include <string>

namespace ontogauge::owl {

enum class Profile : std::uint8_t { El, Ql, Rl, Dl };

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 4> profileNames{"EL", "QL", "RL", "DL"};

/// Something that keeps an ontology out of a profile.
struct Breach {
    AxiomId axiom;      ///< `noTerm` if it is a plain assertion.
    TripleId statement; ///< The axiom's main statement, or the assertion.
    std::string reason; ///< A sentence.
};

/// By profile; the ontology is in those that have no breach. Each list is in the order of the files.
using ProfileBreaches = std::array<std::vector<Breach>, profileNames.size()>;

/// Declarations are optional here, so a missing one is no breach.
[[nodiscard]] ProfileBreaches findProfileBreaches(const Ontology& ontology);

} // namespace ontogauge::owl
