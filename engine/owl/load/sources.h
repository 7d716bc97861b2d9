#pragma once

#include "engine/base/diagnostic.h"
#include "engine/owl/load/file_stamp.h"

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace ontogauge::owl {

/// What to read.
struct Sources {
    std::vector<std::string> files;          ///< Ontologies, data and constraints, in any mix.
    std::vector<std::string> integrityFiles; ///< Their axioms are constraints.
    std::vector<std::string> patterns;
    std::string language = "en"; ///< Of the labels.
    /// By path, of a file above or an imported one: bytes that stand in for the file, which need not exist.
    std::map<std::string, std::shared_ptr<const std::string>> unsaved;
    /// By IRI: the file that the user has named for an import.
    std::map<std::string, std::string> located;
    std::vector<std::string> shapeFiles; ///< SHACL shapes, which are kept apart from the data.

    bool operator==(const Sources&) const = default;
};

/// One for each way to read a file.
inline constexpr std::array fileLists{&Sources::files, &Sources::integrityFiles, &Sources::shapeFiles};

/// What a file says about itself.
struct Header {
    struct Wanted {
        std::string iri;
        std::uint32_t line = 0;

        bool operator==(const Wanted&) const = default;
    };

    /// Is it this ontology, or this version of one? A `#` or `/` at the end makes no difference.
    [[nodiscard]] bool is(std::string_view iri) const;

    std::vector<std::string> names; ///< Its ontology IRIs and version IRIs.
    std::vector<Wanted> imports;

    bool operator==(const Header&) const = default;
};

/// An ontology that some file imports.
struct Import {
    std::string iri;
    std::string importer; ///< The first file to do so.
    std::string path;     ///< Where it was found; empty if it is missing.
};

/// What reading one file gave, beside its statements.
struct ReadFile {
    Header header;
    Diagnostics warnings;
    std::optional<FileStamp> stamp; ///< Only if it is too large to be read again for nothing.
};

/// Which of a graph's files are which. They are the given ordinary ones, the imported ones, those of the built-in
/// patterns, those of shapes with their imports, and the integrity files, in this order.
struct FileLayout {
    [[nodiscard]] bool isImported(std::size_t file) const { return file >= firstImported && file < firstPattern; }
    [[nodiscard]] bool isPattern(std::size_t file) const { return file >= firstPattern && file < firstShapes; }

    std::size_t firstImported = SIZE_MAX;
    std::size_t firstPattern = SIZE_MAX;
    std::size_t firstShapes = SIZE_MAX;
    std::size_t firstIntegrity = SIZE_MAX;
    std::vector<ReadFile> files;
    std::vector<Import> imports;
    std::vector<std::string> catalogs; ///< Those that were read.
};

/// The ordinary files, the integrity files and those of shapes.
[[nodiscard]] std::vector<std::string> allFiles(const Sources& sources);

/// Without the `#` or `/` at its end.
[[nodiscard]] std::string_view bareIri(std::string_view iri);

/// The same for all the names of one file.
[[nodiscard]] std::string realPath(const std::string& path);

} // namespace ontogauge::owl
