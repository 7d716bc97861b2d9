#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/validation/layer.h"

class QJsonObject;

// Reading the RDF terms of SPARQL results in JSON.

namespace ontogauge::validation {

/// Returns nothing if the binding is no RDF term. An explicit `xsd:string` is kept as the datatype, as Virtuoso counts
/// such a literal apart from the plain one.
[[nodiscard]] std::optional<Node> nodeOfBinding(const QJsonObject& binding);

/// True for a literal that a store may have written with a loss. Virtuoso rounds a float or a double to six digits, and
/// writes a duration as its number of months or seconds.
[[nodiscard]] bool mayBeInexact(const Node& node);
/// Returns the expression whose value `restoreExactValue` needs for a variable.
[[nodiscard]] std::string exactNumberOf(const std::string& variable);
void restoreExactValue(Node& node, const std::string& exactNumber);

/// Returns a text that is equal for two literals with the same datatype and value; empty for other and ill-formed
/// terms.
[[nodiscard]] std::string valueKeyOf(const Node& node);

} // namespace ontogauge::validation
