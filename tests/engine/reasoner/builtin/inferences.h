#pragma once

#include "engine/validation/review/review.h"
#include "tests/support/layer.h"

#include <QStringList>

namespace ontogauge::testing {

/// One thing that a closure holds.
struct Inference {
    enum class Kind : std::uint8_t { Type, Relation, Same, Subclass };

    Kind kind;
    TermId subject;
    std::uint32_t object; ///< An expression for a type, and otherwise a term.
    TermId property = noTerm;
};

/// All of them, under each name of each individual. Of an unsatisfiable class, only that it is under `owl:Nothing`.
[[nodiscard]] std::vector<Inference> inferencesOf(const Review& review);
[[nodiscard]] bool follows(const Inference& inference, const Closure& closure);
/// As "a is C", "a p b", "a = b" or "C under D".
[[nodiscard]] QString wordsFor(const Inference& inference, const Review& review);

/// Every inference in words, with "a p b stated" for the stated relations and "clash a" for each object of a clash.
[[nodiscard]] QStringList conclusionsOf(const Review& review);

} // namespace ontogauge::testing
