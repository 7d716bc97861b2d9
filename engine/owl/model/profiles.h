#pragma once

#include "engine/owl/model/ontology.h"

#include <array>
#include <string>

namespace ontogauge::owl {

enum class Profile : std::uint8_t { El, Ql, Rl, Dl };

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 4> profileNames{"EL", "QL", "RL", "DL"};

/// A profile violation: an axiom or assertion that keeps the ontology out of an OWL 2 profile.
struct ProfileViolation {
    AxiomId axiom;      ///< `noTerm` if the triple has no entry in `Ontology::axioms`.
    TripleId statement; ///< The axiom's main triple, or the offending triple.
    std::string reason; ///< A sentence for the user.
};

/// The violations of each Profile, in source order. The ontology is in the profiles whose list is empty.
using ProfileViolations = std::array<std::vector<ProfileViolation>, profileNames.size()>;

/// Checks the ontology against all the profiles. Declarations are optional here, so a missing one is no violation.
[[nodiscard]] ProfileViolations findProfileViolations(const Ontology& ontology);

} // namespace ontogauge::owl
