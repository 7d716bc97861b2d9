#pragma once

#include "engine/owl/load/file_finder.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::owl {

/// Looks ahead for the declarations that a file in Manchester syntax may rely on. Each file is parsed for them once.
class ImportedDeclarations {
public:
    ImportedDeclarations(const Sources& sources, const Job& job) : m_sources(sources), m_job{job.stop} {}

    /// The declarations in the imports closure of `iris`, which `importer` imports, and in the other input files. A
    /// file that is missing or cannot be read is passed over, since it is reported when the imports are followed.
    [[nodiscard]] Graph visibleTo(const Referrer& importer, std::span<const std::string> iris);

private:
    struct Declaring {
        Header header;
        Statements declarations;
    };

    const Declaring& parsed(const Referrer& file);

    const Sources& m_sources;
    Job m_job;
    Diagnostics m_ignored;
    FileFinder m_finder{m_sources, m_ignored, m_job};
    std::map<std::string, Declaring> m_files; ///< By real path.
};

/// Reads one file, with the help of the files that it needs in order to be understood: its JSON-LD contexts and, unless
/// `declarations` is null, the declarations in its imports. It reads `content` if there is any, and otherwise
/// `currentFiles`. Throws InputError, which is a MissingContext if a context is not found.
LinksUsed readLinked(const Referrer& file, std::optional<std::string_view> content, FileFinder& finder,
                     ImportedDeclarations* declarations, GraphBuilder& graph, Diagnostics& warnings,
                     ReadOptions options, const Job& job);

/// As `readLinked`, for one file of `sources`, in its unsaved state if it has one. No statement of an import is added.
LinksUsed readAlone(const Sources& sources, const std::string& path, GraphBuilder& graph, Diagnostics& warnings,
                    const ReadOptions& options = {}, const Job& job = {});

} // namespace ontogauge::owl
