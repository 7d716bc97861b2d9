#pragma once

#include "engine/rdf/syntax/splicing/text_lines.h"
#include "engine/rdf/syntax/splicing/tree_edit.h"

namespace ontogauge::rdf {

/// How a syntax writes a top-level part.
struct PartSpelling {
    /// Writes a new subject, for a line with this indentation at this offset.
    std::function<std::string(const Node& subject, std::size_t offset, const std::string& indent)> write;
    std::function<std::string(const std::string& iri)> inComment = [](const std::string& iri) { return iri; };
    std::string indent;       ///< At the end of the text.
    std::string gap = "\n\n"; ///< Between parts, if the text has too few to tell.
};

/// Returns the splices that delete top-level parts, change their banners, and insert the parts for new subjects.
[[nodiscard]] std::vector<Splice> spliceParts(const TextLines& lines, const TextTree& tree, const TreeEdit& edit,
                                              const PartSpelling& spelling);

} // namespace ontogauge::rdf
