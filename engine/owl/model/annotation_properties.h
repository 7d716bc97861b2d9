#pragma once

#include "engine/owl/model/conventions.h"
#include "engine/owl/model/entities.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {

/// The properties with which an ontology labels, defines and deprecates its terms. Each list has the preferred first.
struct AnnotationProperties {
    [[nodiscard]] const std::vector<TermId>& of(Purpose purpose) const;
    /// Whether the term is marked as deprecated: by one of `deprecation`, or by its type. Returns that statement.
    [[nodiscard]] const Triple* deprecationOf(const Graph& graph, TermId term) const;

    std::vector<TermId> labels{RDFS::label, SKOS::prefLabel};
    std::vector<TermId> definitions{SKOS::definition};
    std::vector<TermId> comments{RDFS::comment}; ///< These stand in for a definition where a term has none.
    std::vector<TermId> synonyms{SKOS::altLabel};
    std::vector<TermId> deprecation{OWL::deprecated};
    bool areLabelsChosen = false; ///< `labels` is the project's setting, so it is not known to start as above.
};

/// Takes the properties that `conventions` names, and finds the others from how the graph names and uses its
/// properties. A named property that the graph lacks adds to `warnings`.
[[nodiscard]] AnnotationProperties findAnnotationProperties(const Graph& graph, const Entities& entities,
                                                            const Conventions& conventions, Diagnostics& warnings);

/// Splits a name at spaces, `_`, `-` and the humps of camel case, and puts the words in lower case.
[[nodiscard]] std::vector<std::string> wordsIn(std::string_view name);

} // namespace ontogauge::owl
