#pragma once

#include "engine/rdf/datatypes/value_data.h"

#include <vector>

namespace ontogauge::rdf::xsd {

struct Bound {
    Rational position;
    bool inclusive = true;
};

/// An interval: the values of one line between two positions. A missing bound leaves that end unbounded.
struct Span {
    Line line;
    std::optional<Bound> lower;
    std::optional<Bound> upper;
};

/// The spans that together cover all values, in order. They leave out impossible positions, such as negative lengths.
[[nodiscard]] std::vector<Span> inhabitedSpans();

/// The number of values in a span; nothing if it is infinite or far above 2^64. The span must lie within one of
/// `inhabitedSpans`.
[[nodiscard]] std::optional<mpz_class> countValues(const Span& span);
/// Lists the values of a small span. Returns nothing if a position does not determine the value, as for strings, whose
/// position is their length.
[[nodiscard]] std::optional<std::vector<Value>> listValues(const Span& span);

} // namespace ontogauge::rdf::xsd
