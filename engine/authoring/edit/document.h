#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

/// An edit to one file.
struct DocumentEdit {
    /// All that is said about the file's blank nodes that come below, under labels of the caller's. They are found by
    /// what they spell.
    Statements context;
    /// What only they kept in use, such as a restriction, goes with them.
    Statements removed;
    /// New blank nodes are marked with `newBlankMark`.
    Statements added;
    std::vector<Prefix> prefixes; ///< May be declared if they are needed.
};

/// Why these bytes cannot be edited and written back unharmed, as a sentence about the file; empty if they can.
[[nodiscard]] std::string whyNotRewritable(const std::string& path, std::string_view bytes);

/// The file's bytes after the edit, read back and found to hold just the intended statements. Throws InputError.
[[nodiscard]] std::string editedBytes(const std::string& path, std::string_view bytes, const DocumentEdit& edit);

/// A Turtle file for `target` with the same statements: the very bytes where that is possible. Throws InputError.
[[nodiscard]] std::string turtleCopy(const std::string& path, std::string_view bytes, const std::string& target);

/// The last part of a path.
[[nodiscard]] std::string nameOfFile(const std::string& path);

} // namespace ontogauge::authoring
