#pragma once

#include "engine/rdf/datatypes/value_data.h"

#include <vector>

namespace ontogauge::rdf::xsd {

struct Bound {
    Rational position;
    bool inclusive = true;
};

/// The values of one line between two positions. With no bound it runs to that end of the line.
struct Span {
    Line line;
    std::optional<Bound> lower;
    std::optional<Bound> upper;
};

/// The spans outside which no value lies, in order.
[[nodiscard]] std::vector<Span> inhabitedSpans();

/// How many values a span has; nothing if that is infinite or far above 2^64. It must lie in an inhabited span.
[[nodiscard]] std::optional<mpz_class> countValues(const Span& span);
/// The values of a span that has few. Nothing if their positions do not tell what they are, as with strings.
[[nodiscard]] std::optional<std::vector<Value>> listValues(const Span& span);

} // namespace ontogauge::rdf::xsd
