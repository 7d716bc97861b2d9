#pragma once

#include "engine/output/layer.h"
#include "engine/reasoner/builtin/closure.h"

#include <iosfwd>

namespace ontogauge::output {

/// Writes, as sorted N-Triples, the named classes, known relations and equalities of each individual under each of
/// its names, and `rdfs:subClassOf` between different named classes.
void writeInferences(const Closure& closure, std::ostream& out);

} // namespace ontogauge::output
