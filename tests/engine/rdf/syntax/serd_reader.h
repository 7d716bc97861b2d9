#pragma once

#include <QByteArray>
#include <optional>

#include "engine/rdf/graph/graph.h"
#include "engine/rdf/syntax/syntax.h"
#include "tests/support/layer.h"

namespace ontogauge::testing {

/// What Serd, reading strictly, makes of Turtle, TriG, N-Triples or N-Quads; nothing if it reports an error. It is a
/// second opinion on our own reader and writer.
[[nodiscard]] std::optional<Graph> readWithSerd(const QByteArray& text, Syntax syntax, const std::string& base);

} // namespace ontogauge::testing
