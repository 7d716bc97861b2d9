#pragma once

#include "engine/rdf/graph/term_table.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/layer.h"

#include <string_view>

// What IRIs say about who owns them.
namespace ontogauge::validation {

/// The term with this OBO id, written as `IAO_0000115`; `noTerm` if the table lacks it.
[[nodiscard]] TermId oboTerm(const TermTable& terms, std::string_view id);

/// A term's IRI up to its local name, or up to the number of an OBO id.
[[nodiscard]] std::string_view namespaceOf(std::string_view iri);

/// Whether `iri` is the ontology's IRI or lies under it. A file extension and a final `#` or `/` make no difference.
[[nodiscard]] bool liesUnder(std::string_view iri, std::string_view ontology);

/// Whether the namespace lies under the ontology's IRI, or is its OBO id space, as `RO_` is that of `ro.owl`.
[[nodiscard]] bool belongsTo(std::string_view space, std::string_view ontology);

/// Whether `iri` lies under the ontology's IRI or under its parent. A parent that many projects share, such as
/// `https://w3id.org/`, does not count.
[[nodiscard]] bool liesBesideOrUnder(std::string_view iri, std::string_view ontology);

/// Whether the IRI is in a folder of w3id.org, each of which is registered for one project.
[[nodiscard]] bool isInProjectFolder(std::string_view iri);

/// Whether two IRIs have the same host and, on a host that many projects share, the same project.
[[nodiscard]] bool areOfOneSite(std::string_view a, std::string_view b);

/// Whether the namespace is that of a standard or of an OBO ontology, which many projects borrow from.
[[nodiscard]] bool isWidelyBorrowed(std::string_view space);

} // namespace ontogauge::validation
