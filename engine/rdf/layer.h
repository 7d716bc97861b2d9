#pragma once

namespace ontogauge::base {
}

/// RDF: datatypes and their values, graphs, statements, and the RDF syntaxes.
namespace ontogauge::rdf {
using namespace base;
} // namespace ontogauge::rdf
