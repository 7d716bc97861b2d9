#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

/// An edit to one file.
struct DocumentEdit {
    /// Describes the file's blank nodes that `removed` and `added` refer to. The labels are the caller's own, so the
    /// nodes are matched with those in the file by canonical hash.
    Statements context;
    /// Blank nodes that only these statements used, such as a restriction, are removed with them.
    Statements removed;
    /// New blank nodes are marked with `newBlankMark`.
    Statements added;
    std::vector<Prefix> prefixes; ///< May be declared if they are needed.
};

/// Returns a sentence that says why the file cannot be edited and written back without loss; empty if it can.
[[nodiscard]] std::string whyNotRewritable(const std::string& path, std::string_view bytes);

/// Returns the file's bytes after the edit. They are parsed again to check that they hold exactly the intended
/// statements. Throws InputError.
[[nodiscard]] std::string editedBytes(const std::string& path, std::string_view bytes, const DocumentEdit& edit);

/// Returns Turtle with the same statements, to be saved at `target`: the original bytes where possible. Throws
/// InputError.
[[nodiscard]] std::string turtleCopy(const Sources& sources, const std::string& path, const std::string& target);

/// A file's unsaved content if it has any, and otherwise what is on disk. Empty for a file that does not exist yet.
[[nodiscard]] std::string bytesOf(const Sources& sources, const std::string& path);

/// The last part of a path.
[[nodiscard]] std::string nameOfFile(const std::string& path);

} // namespace ontogauge::authoring
