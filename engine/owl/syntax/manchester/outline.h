#pragma once

#include "engine/owl/model/structure.h"
#include "engine/owl/syntax/manchester/scanner.h"
#include "engine/rdf/syntax/reading.h"

namespace ontogauge::owl::manchester {

/// A set of the bits that `bitOf` gives. A punned name has several.
using Kinds = std::uint8_t;

constexpr Kinds bitOf(EntityKind kind)
{
    return static_cast<Kinds>(1U << static_cast<unsigned>(kind));
}

/// The kind of entity that a frame with this heading is about.
constexpr EntityKind kindOfFrame(Word heading)
{
    return static_cast<EntityKind>(indexOf(heading) - indexOf(Word::Class) + 1);
}

/// What the frames of a document say of one name.
struct Framed {
    Kinds kinds = 0;
    bool isRepeated = false; ///< It has several frames.
};

/// What must be known of a whole document before any of its frames can be read.
struct Outline {
    NameMap<Framed> names; ///< By IRI.
    std::vector<std::string> imports;
    bool hasRepeatedFrames = false;
    Words prefixes; ///< The headings that the first `Prefix:` lines also declare as prefixes.
    /// Whether an equivalence with a class expression may be written outside the frame of its class.
    bool restatesEquivalences = false;
    /// Whether it has a section, such as `SuperClassOf:`, that may repeat what another frame says.
    bool restatesSections = false;
};

/// Goes through the tokens of a document on all cores. It passes over any error, which is left to the parser.
[[nodiscard]] Outline outlineOf(const FileReading& reading);

/// The offset of the first heading of an entity's frame that starts a line, not counting the first line; or `npos`.
[[nodiscard]] std::size_t findFrame(std::string_view text);

/// Whether a token is the keyword of an axiom in the functional syntax, such as `SubClassOf`.
[[nodiscard]] bool isFunctionalAxiom(const Lexeme& token);

/// The name of the prefix of a name, without its colon.
[[nodiscard]] std::string_view prefixOf(const Lexeme& name);
/// The IRI of a name whose prefix stands for `space`. As in the OWL API, the quotes of a name are part of its IRI.
[[nodiscard]] std::string expandName(const Lexeme& name, std::string_view space);
/// The IRI that a token in angle brackets stands for.
[[nodiscard]] std::string absoluteIri(const Lexeme& iri, std::string_view base);
/// The namespace of a prefix that the OWL API knows without a declaration; empty for any other.
[[nodiscard]] std::string_view impliedNamespace(std::string_view prefix);

} // namespace ontogauge::owl::manchester
