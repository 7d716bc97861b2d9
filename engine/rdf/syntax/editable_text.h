#pragma once

#include <memory>
#include <set>

#include "engine/base/source.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// Starts the label of a blank node that is in no file yet. No label in a file can start so.
inline constexpr char newBlankMark = '+';

[[nodiscard]] inline bool isNewBlank(const Node& node)
{
    return node.isBlank() && node.text.starts_with(newBlankMark);
}

/// How new text is written.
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
    /// The text after an edit. Blank nodes are those of `statements`, or new ones. Not every edit can be spliced, for
    /// example one to a cell of a list, so read the result back.
    [[nodiscard]] virtual std::string spliced(const std::set<Statement>& removed, const Statements& added,
                                              const Spelling& spelling) const = 0;
};

} // namespace ontogauge::rdf
