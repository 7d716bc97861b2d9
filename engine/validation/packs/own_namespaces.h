#pragma once

#include "engine/validation/packs/file_census.h"

#include <set>

namespace ontogauge::validation {

/// The namespaces and the files of the project under review. See "Whose terms" in docs/reviewing.md.
struct Ownership {
    enum class File : std::uint8_t {
        Borrowed,
        Component, ///< It lies under an own ontology and introduces own terms, but describes more of others.
        Own        ///< Given by the user, or a module of the same project.
    };

    /// Whether a term with this IRI is in an own namespace.
    [[nodiscard]] bool covers(std::string_view iri) const;
    [[nodiscard]] bool coversSpace(std::string_view space) const;

    std::set<std::string, std::less<>> namespaces; ///< Each as `namespaceOf` gives it.
    std::vector<std::string> prefixes;             ///< Every IRI that starts with one of these is own too.
    std::vector<File> files;                       ///< Beside the census.
};

/// `chosen` replaces the guess of the namespaces, unless it is empty. One of them that no term has adds to `warnings`.
[[nodiscard]] Ownership findOwnership(const Ontology& ontology, std::span<const FileCensus> census,
                                      std::size_t givenFiles, std::span<const std::string> chosen,
                                      Diagnostics& warnings);

} // namespace ontogauge::validation
