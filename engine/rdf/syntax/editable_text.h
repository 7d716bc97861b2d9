#pragma once

#include <memory>
#include <set>

#include "engine/rdf/graph/statement.h"
#include "engine/rdf/syntax/reading.h"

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
    /// Returns the `rdf:type` and `rdfs:label` statements that the open files, imports included, will have about an IRI
    /// after the edit. A syntax needs them to tell the kind of a property, or to repeat a label in a comment.
    std::function<Statements(const std::string& iri)> lookUp = [](const std::string&) { return Statements(); };
};

/// Thrown for an edit that a syntax has no way to express. The user is then offered a copy of the file in Turtle.
struct Inexpressible : InputError {
    using InputError::InputError;
};

/// A document that has been parsed with the position of each statement, so that an edit changes only the text that it
/// must. It refers to the text of its source, which must outlive it.
class EditableText {
public:
    EditableText() = default;
    EditableText(const EditableText&) = delete;
    EditableText& operator=(const EditableText&) = delete;
    virtual ~EditableText() = default;

    /// What the reader of the syntax reads from the text, apart from the labels of blank nodes.
    [[nodiscard]] virtual const Statements& statements() const = 0;
    /// Returns the splices that make an edit. `removed` is exact: it has every statement that is to go, those of nested
    /// blank nodes and of annotations too. Each blank node must be one from `statements()` or a new one (see
    /// `newBlankMark`). Parse the result to verify it. Throws InputError, which may be Inexpressible.
    [[nodiscard]] virtual Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                         const Spelling& spelling) const = 0;
    /// Whether the syntax itself makes a statement like this come or go with the text that uses a term, as OBO declares
    /// each term that a clause names. Such a statement is no fault when the edited text is read back.
    [[nodiscard]] virtual bool isImplied(const Statement& /*statement*/) const { return false; }
};

/// What an `EditableText` is parsed from.
struct TextToEdit {
    Source source;
    std::string base;
    LinkedFiles* linked = nullptr; ///< See `FileReading`.
};

/// A run of whole top-level parts of a document, such as a Turtle statement, an element under `rdf:RDF` or a stanza,
/// with the comments before it. It ends where the next block begins.
///
/// An edit to a large file parses only an excerpt: all the context blocks and some of the others, in their order. Any
/// such excerpt must be a document, in which each block means what it does in the whole.
struct TextBlock {
    std::size_t begin = 0;
    bool isContext = false; ///< Other blocks need it, as they need the prefixes or the end tag of the root.
};

/// How the files of one syntax are edited in place.
struct TextRewriter {
    std::unique_ptr<EditableText> (*open)(const TextToEdit& text) = nullptr;
    /// Cuts a valid document into blocks, of which the first begins at 0. It scans the text and parses no statement. An
    /// empty result means that the document must be edited as a whole.
    std::vector<TextBlock> (*blocksOf)(std::string_view text) = nullptr;
    /// Whether a changed label must also be changed in the blocks that merely name its term.
    bool repeatsLabels = false;
};

} // namespace ontogauge::rdf
