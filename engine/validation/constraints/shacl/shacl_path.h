#pragma once

#include "engine/owl/model/path.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// A term of the SHACL vocabulary.
[[nodiscard]] inline Node shaclNode(std::string_view name)
{
    return Node::iri(std::string(SH::space).append(name));
}

/// Adds the triples of a SHACL property path (section 2.3.1), and returns the path's node.
Node addShaclPath(Statements& statements, const TermTable& terms, const Path& path);

} // namespace ontogauge::validation
