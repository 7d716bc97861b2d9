#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/owl/layer.h"
#include "engine/rdf/graph/graph.h"

#include <string>
#include <string_view>

namespace ontogauge::owl {

/// Adds the triples that "OWL 2 Mapping to RDF Graphs" gives for an OWL/XML document, and its SWRL rules in the
/// `swrl:` vocabulary, to the file that `graph` has begun. An encoding declaration is ignored, and nothing outside
/// `utf8` is read. Throws InputError with a line and a column but no excerpt, also for nesting more than 1,000 deep.
void readOwlXml(const std::string& name, std::string_view utf8, const std::string& base, GraphBuilder& graph,
                Diagnostics& warnings, const Job& job);

/// As `readOwlXml`, for the functional-style syntax.
void readFunctional(const std::string& name, std::string_view utf8, const std::string& base, GraphBuilder& graph,
                    Diagnostics& warnings, const Job& job);

} // namespace ontogauge::owl
