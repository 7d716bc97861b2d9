#pragma once

#include <optional>
#include <span>

#include "engine/owl/load/document_start.h"
#include "engine/rdf/syntax/editable_text.h"
#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/syntax.h"

namespace ontogauge::owl {

/// How one syntax is named, recognised, read and edited. To support another syntax, add a row to `fileFormats`.
struct FileFormat {
    Syntax syntax;
    std::string_view name;  ///< The name for `--from`: `ntriples`.
    std::string_view title; ///< The display name: N-Triples.
    /// The first is the usual one. Only in the Turtle family does an extension say which syntax to expect.
    std::vector<std::string_view> extensions;
    /// Turtle, N-Triples, N-Quads and TriG share one reader, and only the whole text tells them apart.
    bool isTurtleFamily = false;
    /// Null in the Turtle family, which is the fallback when no other format recognises a text.
    bool (*recognises)(const DocumentStart& start) = nullptr;
    /// Null in the Turtle family: see `readTurtleFamily`.
    void (*read)(const FileReading& reading) = nullptr;
    TextRewriter rewriting; ///< Its functions are null if the format cannot be edited in place.
};

[[nodiscard]] std::span<const FileFormat> fileFormats();
[[nodiscard]] const FileFormat& fileFormat(Syntax syntax);
[[nodiscard]] std::optional<Syntax> syntaxNamed(std::string_view name);

/// The syntax implied by `.ttl`, `.nt`, `.nq` or `.trig`, optionally followed by `.gz`. Nothing for other extensions.
[[nodiscard]] std::optional<Syntax> syntaxOfExtension(std::string_view path);

/// Detects the format from the start of the text; Turtle stands for its whole family. Throws InputError, with advice,
/// for a format that is recognised but not supported, such as HTML.
[[nodiscard]] const FileFormat& recogniseFormat(const Source& source, Diagnostics& warnings);

} // namespace ontogauge::owl
