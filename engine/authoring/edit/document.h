#pragma once

#include "engine/authoring/edit/statement_edit.h"
#include "engine/base/job.h"
#include "engine/base/patch.h"
#include "engine/owl/load/sources.h"
#include "engine/rdf/syntax/syntax.h"

namespace ontogauge::authoring {

using Bytes = std::shared_ptr<const std::string>;

/// What a file is edited among.
struct Surroundings {
    const Graph* graph = nullptr;   ///< All the open files, perhaps as they were some edits ago.
    const Change* change = nullptr; ///< The whole edit, of which this file gets a part.
    Job job;
};

/// One version of a file, ready to be edited in place. A large one is parsed once, to index its blocks. After that an
/// edit parses and reads back only the blocks that it touches. Immutable, and safe to use from any thread.
class Document {
public:
    /// All that is known of the text: its syntax, its encoding and its blocks.
    struct Outline;
    struct Revision;

    /// A text of fewer bytes is parsed whole for each edit.
    static constexpr std::size_t usualWholeBelow = std::size_t{1} << 18U;

    /// Throws InputError if the bytes cannot be read.
    Document(std::string path, Bytes bytes, const Surroundings& around = {}, std::size_t wholeBelow = usualWholeBelow);
    /// `outline` must come from a document with the same bytes.
    Document(std::string path, Bytes bytes, std::shared_ptr<const Outline> outline);

    [[nodiscard]] const Bytes& bytes() const { return m_bytes; }
    /// The bytes as UTF-8, with line feeds for line ends.
    [[nodiscard]] std::string_view text() const { return *m_text; }
    [[nodiscard]] const std::shared_ptr<const Outline>& outline() const { return m_outline; }
    [[nodiscard]] Syntax syntax() const;
    /// A sentence that says why the file cannot be edited and written back without loss; empty if it can. The functions
    /// below throw it as an InputError.
    [[nodiscard]] const std::string& whyNotRewritable() const;

    /// The statements of a part of the file that has whatever is like one of `patterns`.
    [[nodiscard]] Statements statementsAround(std::span<const Statements* const> patterns,
                                              const Surroundings& around) const;
    /// A part of the file that has all its statements about a term, and its axioms that name the term.
    [[nodiscard]] Graph partAbout(const std::string& iri, const Surroundings& around) const;

    /// The patch to `text()` that makes an edit. The result is parsed again to check that it holds exactly the intended
    /// statements. Throws InputError, which is Inexpressible if another syntax would do.
    [[nodiscard]] Patch patchFor(const DocumentEdit& edit, const Surroundings& around = {}) const;
    /// As `patchFor`, but also makes the next version.
    [[nodiscard]] Revision edited(const DocumentEdit& edit, const Surroundings& around = {}) const;

private:
    Document() = default;

    void decode();

    std::string m_path;
    Bytes m_bytes;
    Bytes m_text; ///< The same as `m_bytes` if they need no decoding.
    std::shared_ptr<const Outline> m_outline;
};

struct Document::Revision {
    Document document;
    Patch patch; ///< Of the bytes. `inverseOf` gives the patch that undoes it.
};

/// The bytes of `Document::edited`, for a file that is edited only once.
[[nodiscard]] std::string editedBytes(const std::string& path, std::string_view bytes, const DocumentEdit& edit);

/// Returns a text with the same statements, to be saved at `target`. It is the original bytes where possible, if those
/// are Turtle or `keepsSyntax` is set, and otherwise Turtle. Throws InputError.
[[nodiscard]] std::string copyOf(const Sources& sources, const std::string& path, const std::string& target,
                                 bool keepsSyntax);

/// Whether the file exists, or is built into the program.
[[nodiscard]] bool isOnDisk(const std::string& path);

/// A file's unsaved content if it has any, and otherwise what is on disk. Empty for a file that does not exist yet.
[[nodiscard]] std::string bytesOf(const Sources& sources, const std::string& path);

/// The last part of a path.
[[nodiscard]] std::string nameOfFile(const std::string& path);

} // namespace ontogauge::authoring
