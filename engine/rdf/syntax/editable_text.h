#pragma once

#include <memory>
#include <set>

#include "engine/base/source.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// The first character in the label of a blank node that is not in any file yet. No parsed label can start with it.
inline constexpr char newBlankMark = '+';

[[nodiscard]] inline bool isNewBlank(const Node& node)
{
    return node.isBlank() && node.text.starts_with(newBlankMark);
}

/// Options for serialising the statements that an edit adds.
struct Spelling {
    std::vector<Prefix> offered; ///< Prefixes that may be declared if they are needed.
    bool latinOnly = false;      ///< Characters beyond Latin-1 are escaped.
};

/// A document that has been parsed with the position of each statement, so that an edit changes only the text that it
/// must. It refers to the text of its source, which must outlive it.
class EditableText {
public:
    EditableText() = default;
    EditableText(const EditableText&) = delete;
    EditableText& operator=(const EditableText&) = delete;
    virtual ~EditableText() = default;

    [[nodiscard]] virtual const Statements& statements() const = 0;
    /// Returns the text after an edit. Each blank node must be one from `statements()` or a new one (see
    /// `newBlankMark`). Not every edit can be spliced in, for example one to an RDF list cell, so parse the result to
    /// verify it.
    [[nodiscard]] virtual std::string spliced(const std::set<Statement>& removed, const Statements& added,
                                              const Spelling& spelling) const = 0;
};

} // namespace ontogauge::rdf
