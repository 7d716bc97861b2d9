#pragma once

#include "engine/validation/review/review.h"
#include "tests/support/layer.h"

#include <QStringList>

namespace ontogauge::testing {

struct ProofAudit {
    QStringList faults;
    std::size_t proofs = 0;
};

/// Asks for the proof of each clash and of each inference, or of about `most` spread evenly among them. A proof must
/// not go in a circle or stop at an inferred step, and its statements, alone, must entail what it proves.
[[nodiscard]] ProofAudit auditProofs(const Review& review, std::size_t most = noTerm);

} // namespace ontogauge::testing
