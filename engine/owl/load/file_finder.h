#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/catalog.h"
#include "engine/owl/load/sources.h"

#include <functional>

namespace ontogauge::owl {

/// A file that names an import or a JSON-LD context.
struct Referrer {
    std::string path;
    const Referrer* importer = nullptr; ///< Null for a file that the user gave.
};

/// The outcome of looking for a file.
struct FileSearch {
    std::string path;               ///< Empty if none was found.
    std::vector<std::string> hints; ///< Sentences about the places that led nowhere.
};

/// What the search for an import needs to know of the files that have been read so far.
struct FilesRead {
    /// The path of the one that is this ontology, or an empty string.
    std::function<std::string(std::string_view iri)> ontology;
    std::function<bool(const std::string& realPath)> has;
};

/// Finds the files of imports and of JSON-LD contexts: where the user has located them, by the XML catalogs, or in the
/// folders of the files. It downloads nothing.
class FileFinder {
public:
    FileFinder(const Sources& sources, Diagnostics& warnings, const Job& job)
        : m_sources(sources), m_warnings(warnings), m_job(job)
    {
    }

    [[nodiscard]] FileSearch findImport(const Referrer& importer, const Header::ImportDeclaration& wanted,
                                        const FilesRead& read);
    [[nodiscard]] FileSearch findContext(const Referrer& referrer, const std::string& url);
    /// The paths of the catalogs that were read.
    [[nodiscard]] std::vector<std::string> catalogs() const;
    [[nodiscard]] const Sources& sources() const { return m_sources; }

private:
    [[nodiscard]] std::vector<QString> foldersFor(const Referrer& referrer) const;
    void byUser(const FileReference& wanted, FileSearch& search) const;
    void byCatalog(const Referrer& referrer, const FileReference& wanted, FileSearch& search);
    void byOntologyIri(const Referrer& importer, const Header::ImportDeclaration& wanted, const FilesRead& read,
                       FileSearch& search);
    void byFileName(const Referrer& referrer, const std::string& url, FileSearch& search);

    const Sources& m_sources;
    Diagnostics& m_warnings;
    const Job& m_job;
    std::map<QString, Catalog> m_catalogs;
    std::map<QString, std::string> m_contextsByName; ///< For each file that was chosen by its name: the context's URL.
};

} // namespace ontogauge::owl
