#pragma once

#include "engine/validation/review/review.h"
#include "tests/support/layer.h"

#include <QStringList>

namespace ontogauge::testing {

/// A line of constraint_types.txt. Its Turtle needs `prefixes` before it.
struct TypeCase {
    int type = 0;
    QString name;
    QByteArray constraints; ///< As the type's form writes them, with the ontology.
    QByteArray data;
    QStringList violating;
};

[[nodiscard]] std::vector<TypeCase> typeCases();

/// Declares `rdfcv:`.
[[nodiscard]] QByteArray rdfCvPrefix();
/// The short names of the objects with a violation, sorted, each once.
[[nodiscard]] QStringList fociOf(const Review& review);

} // namespace ontogauge::testing
