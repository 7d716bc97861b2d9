#pragma once

#include "engine/owl/load/sources.h"
#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// What one of the given or imported files says about itself, and about classes and properties.
struct FileCensus {
    /// The file's statements that have one class or property as their subject.
    struct Description {
        TermId term;
        std::string_view space;
        std::uint32_t statements = 0;
        Place first = 0;
        bool isLabelled = false;
        bool isOnlyDeclared = true;
    };

    /// The node of the file's ontology, or `noTerm`. A file may also declare ontologies that it imports or replaces,
    /// so this is the `owl:Ontology` with the most statements in the file.
    TermId header = noTerm;
    std::string_view iri;             ///< That of `header`; empty if it has none.
    std::vector<std::size_t> imports; ///< Indexes of files.
    std::vector<Description> terms;   ///< Sorted by term.
};

/// Whether the term is a class or a property with an IRI.
[[nodiscard]] bool isTerm(const Ontology& ontology, TermId term);

/// Returns a census of each of the graph's files before the built-in patterns.
[[nodiscard]] std::vector<FileCensus> takeCensus(const Ontology& ontology, const FileLayout& layout);

} // namespace ontogauge::validation
