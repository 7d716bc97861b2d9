#pragma once

#include "engine/rdf/graph/graph.h"
#include "tests/support/layer.h"

#include <QStringList>

namespace ontogauge::testing {

/// The statements of a graph, sorted, each with its blank nodes written in place. They are the same for graphs that
/// differ only in the order of a set of operands, or in the direction of a symmetric axiom. The namespaces of OBO and
/// of the W3C are left out.
[[nodiscard]] QStringList statementTexts(const Graph& graph);

} // namespace ontogauge::testing
