#pragma once

#include <QStringList>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// How the built-in reasoner and Konclude, each on its own, differ on one ontology.
struct Discord {
    QStringList onlyBuiltIn;   ///< Facts, in words.
    QStringList onlyKonclude;  ///< Likewise.
    QStringList wrongVerdicts; ///< The violations that only one finds, of the constraints that are not listed as open.
    bool consistent = true;
    bool partlyUsed = false; ///< The built-in reasoner lists an axiom.
    bool hasOpenConstraint = false;
    bool missesOpenly = false;     ///< A constraint that is listed as open has a wrong verdict.
    bool neededRefutation = false; ///< Konclude agreed to some fact only when asked about its opposite.
    bool hasInferredOnly = false;
    bool needsImpliedValues = false; ///< An individual meets a query, though its known values do not.
};

/// Throws InputError if Konclude fails.
[[nodiscard]] Discord compareReasoners(const QByteArray& turtle);

} // namespace ontogauge::testing
