#pragma once

#include "engine/base/diagnostic.h"
#include "engine/owl/load/file_stamp.h"
#include "engine/owl/model/conventions.h"
#include "engine/rdf/syntax/syntax.h"

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace ontogauge::owl {

/// The input files, and the settings for loading them.
struct Sources {
    std::vector<std::string> files;          ///< Ontologies, data and constraints, in any mix.
    std::vector<std::string> integrityFiles; ///< Files whose axioms are read as integrity constraints.
    std::vector<std::string> patterns;
    std::string language = "en"; ///< The preferred language of labels.
    /// In-memory content by path, used in place of an input or imported file, which need not exist on disk.
    std::map<std::string, std::shared_ptr<const std::string>> unsaved;
    /// Maps an import's IRI to the file that the user has chosen for it.
    std::map<std::string, std::string> located;
    std::vector<std::string> shapeFiles; ///< SHACL shapes, which are kept apart from the data.
    /// Maps the URL of a JSON-LD context to the file that the user has chosen for it.
    std::map<std::string, std::string> contexts;
    std::vector<std::string> queryPaths; ///< Query checks: SPARQL files, and folders of them.
    std::string queryProfile;            ///< A ROBOT profile, which lists query checks and their levels; may be empty.
    bool keepsGraphNames = false;        ///< See `Graph::namedGraphs`. No file is then reused from an earlier reading.
    Conventions conventions;
    /// Maps the absolute path of a file, or of a folder with its final `/`, to the path that it stands in for. Relative
    /// IRIs in it are resolved as if it were there, so that two versions of a file name the same terms.
    std::map<std::string, std::string> standsFor;

    bool operator==(const Sources&) const = default;
};

/// The members of Sources that list files, one for each way to read a file.
inline constexpr std::array fileLists{&Sources::files, &Sources::integrityFiles, &Sources::shapeFiles};

/// Something that a file names by IRI, and that must be found as another file.
struct FileReference {
    enum class Kind : std::uint8_t { Import, Context };

    Kind kind = Kind::Import;
    std::string iri;

    auto operator<=>(const FileReference&) const = default;
};

/// The member of Sources that holds the user's locations for this kind of reference.
[[nodiscard]] constexpr std::map<std::string, std::string> Sources::*locationsOf(FileReference::Kind kind)
{
    return kind == FileReference::Kind::Import ? &Sources::located : &Sources::contexts;
}

/// The error of a JSON-LD file whose remote context was not found.
class MissingContext : public InputError {
public:
    MissingContext(Diagnostics errors, std::string url) : InputError(std::move(errors)), m_url(std::move(url)) {}

    [[nodiscard]] const std::string& url() const { return m_url; }

private:
    std::string m_url;
};

/// The ontology header of a file: its own IRIs and its `owl:imports`.
struct Header {
    struct ImportDeclaration {
        std::string iri;
        std::uint32_t line = 0;

        bool operator==(const ImportDeclaration&) const = default;
    };

    /// Whether `iri` is the file's ontology IRI or version IRI. A trailing `#` or `/` is ignored, and an IRI that ends
    /// in `.obo` also names the ontology that has `.owl` there, as the OBO format has it.
    [[nodiscard]] bool is(std::string_view iri) const;

    std::vector<std::string> names; ///< Its ontology IRIs and version IRIs.
    std::vector<ImportDeclaration> imports;

    bool operator==(const Header&) const = default;
};

/// An ontology that some file imports.
struct Import {
    std::string iri;
    std::string importer; ///< The first file that imports it.
    std::string path;     ///< Where it was found; empty if it is missing.
};

/// A remote JSON-LD context, and the file that it was read from.
struct UsedContext {
    std::string url;
    std::string path;
    std::optional<FileStamp> stamp;
};

/// The other files that the statements of a file depend on.
struct LinksUsed {
    std::vector<UsedContext> contexts;
    bool declarations = false; ///< Whether it needed the declarations of other files.
};

/// The result of reading one file, apart from its statements.
struct ReadFile {
    Header header;
    Diagnostics warnings;
    std::optional<FileStamp> stamp; ///< Set only if the file is large enough to be worth reusing.
    LinksUsed links;
    Syntax syntax = Syntax::Turtle; ///< Turtle stands for its whole family.
};

/// The role of each of a graph's files. They come in this order: ordinary input files, imported files, built-in
/// patterns, SHACL shapes with their imports, query checks, and integrity files. Each `first...` member is an index
/// into `Graph::files`.
struct FileLayout {
    [[nodiscard]] bool hasImports() const { return firstImported != firstPattern; }
    [[nodiscard]] bool isPattern(std::size_t file) const { return file >= firstPattern && file < firstShapes; }
    [[nodiscard]] bool isQuery(std::size_t file) const { return file >= firstQuery && file < firstIntegrity; }

    std::size_t firstImported = SIZE_MAX;
    std::size_t firstPattern = SIZE_MAX;
    std::size_t firstShapes = SIZE_MAX;
    std::size_t firstQuery = SIZE_MAX;
    std::size_t firstIntegrity = SIZE_MAX;
    std::vector<ReadFile> files;
    std::vector<Import> imports;
    std::vector<std::string> catalogs; ///< The paths of the XML catalogs that were read.
};

/// The paths of the ordinary files, the integrity files and the SHACL shape files.
[[nodiscard]] std::vector<std::string> allFiles(const Sources& sources);

/// Whether the path ends in `.rq` or `.sparql`.
[[nodiscard]] bool isQueryPath(std::string_view path);

/// Returns `sources` with the SPARQL files among its `files` moved to `queryPaths`.
[[nodiscard]] Sources withQueriesApart(Sources sources);

/// Whether `iri` names a standard vocabulary, whose import needs no file.
[[nodiscard]] bool isBuiltInVocabulary(std::string_view iri);

/// Returns `iri` without any trailing `#` or `/`.
[[nodiscard]] std::string_view bareIri(std::string_view iri);

/// The canonical absolute path, with symbolic links resolved, so that two names of one file compare equal.
[[nodiscard]] std::string realPath(const std::string& path);

} // namespace ontogauge::owl
