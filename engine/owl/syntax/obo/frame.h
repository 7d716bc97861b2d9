#pragma once

#include "engine/owl/syntax/obo/tags.h"
#include "engine/owl/syntax/source_text.h"
#include "engine/rdf/syntax/reading.h"

#include <array>
#include <forward_list>

namespace ontogauge::owl::parsing::obo {

/// The limit, in bytes, on each text that the mapping repeats: the id of a stanza, the name of the ontology, the IRI of
/// an id space and the like. It keeps the time of reading linear in the size of the file.
inline constexpr std::size_t longestRepeated = 1000;

/// One `name="value"` in braces. An xref of a clause is held as the qualifier `xref`, and the description of an `xref`
/// clause as `name`, since they map to the same annotations.
struct Qualifier {
    std::string_view name;
    std::string_view value;
};

/// One line of a frame, with its escapes undone.
struct Clause {
    [[nodiscard]] Position position() const { return {span.begin, line}; }
    [[nodiscard]] bool isTrue() const { return values[0] == "true"; }

    std::string_view name;    ///< That of the tag. An old tag has the name of its successor.
    const Tag* tag = nullptr; ///< Null if the name is none of the format's.
    // These differ from the tag's if it does not belong in this kind of frame.
    Shape shape = Shape::Text;
    Meaning meaning = Meaning::Annotation;
    std::array<std::string_view, 3> values; ///< As listed for the shape. One that is left out is empty.
    std::size_t firstQualifier = 0;
    std::size_t qualifierCount = 0;
    std::uint32_t line = 0;
    TextSpan span; ///< From the tag to the last value or qualifier, without any comment.
};

/// The clauses of the header, or of all the stanzas of one kind that have one id. Its texts are mostly views of the
/// file.
struct Frame {
    void clear()
    {
        clauses.clear();
        qualifiers.clear();
        unescaped.clear();
    }
    /// The first clause with this tag, or null.
    [[nodiscard]] const Clause* find(std::string_view name) const
    {
        const auto found = std::ranges::find(clauses, name, &Clause::name);
        return found == clauses.end() ? nullptr : &*found;
    }
    [[nodiscard]] std::span<const Qualifier> qualifiersOf(const Clause& clause) const
    {
        return std::span(qualifiers).subspan(clause.firstQualifier, clause.qualifierCount);
    }

    std::vector<Clause> clauses;
    std::vector<Qualifier> qualifiers;
    std::forward_list<std::string> unescaped; ///< Owns the texts that are not views of the file.
};

/// The lines of the header, or of one stanza after its `[Term]`.
struct Block {
    FrameKind kind = FrameKind::Header;
    Position begin;
    std::size_t end = 0;
};

/// Adds the first `most` clauses of a block of `file` to `frame`. Errors and warnings go to `source`.
void parseClauses(const FileReading& file, const Block& block, SourceText& source, Frame& frame,
                  std::size_t most = std::string_view::npos);

/// Fails if a value of this clause is longer than `longestRepeated`.
void checkLength(const Clause& clause, std::string_view value, const SourceText& source);

} // namespace ontogauge::owl::parsing::obo
