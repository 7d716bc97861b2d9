#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "engine/owl/layer.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl::parsing::obo {

enum class FrameKind : std::uint8_t { Header, Term, Typedef, Instance, Unknown };

/// The grammar of what follows a tag. The comments list the values of the clause.
enum class Shape : std::uint8_t {
    Text,          ///< the rest of the line
    Boolean,       ///< true or false
    Id,            ///< an identifier
    IdOrPair,      ///< an identifier, and perhaps a second
    Pair,          ///< two identifiers
    Definition,    ///< a quoted text, which a list of xrefs follows
    Synonym,       ///< a quoted text, perhaps a scope, perhaps a type; then a list of xrefs
    Xref,          ///< the xref
    PropertyValue, ///< a property, a value, perhaps a datatype
    Described,     ///< an identifier, a quoted text, perhaps a scope
    IdSpace,       ///< a prefix and an IRI
    Functional,    ///< the rest of the line, with its escapes
};

/// What a clause is mapped to.
enum class Meaning : std::uint8_t {
    Annotation, ///< An annotation whose value is a literal.
    // The header.
    Ontology,
    DataVersion,
    Import,
    IdSpace,
    SubsetDef,
    SynonymTypeDef,
    Remark,
    OwlAxioms,
    // Any stanza.
    AltId,
    Subset,
    Synonym,
    PropertyValue,
    Relationship,
    // The logic of terms, relations and instances.
    IsA,
    IntersectionOf,
    UnionOf,
    EquivalentTo,
    DisjointFrom,
    Domain,
    Range,
    InverseOf,
    TransitiveOver,
    HoldsOverChain,
    EquivalentToChain,
    Characteristic,
    InstanceOf,
};

/// A tag of the OBO format, or another name that the mapping to OWL has an annotation property for.
struct Tag {
    [[nodiscard]] bool isAllowedIn(FrameKind kind) const { return (frames >> static_cast<unsigned>(kind) & 1U) != 0; }

    std::string_view name;
    unsigned frames = 0; ///< A bit for each FrameKind.
    Shape shape = Shape::Text;
    Meaning meaning = Meaning::Annotation;
    std::string_view property; ///< A prefixed name. If it is empty, the property is the tag's name in `oboInOwl:`.
    std::string_view label;    ///< The label that the OWL API gives the property, if any.
};

[[nodiscard]] std::span<const Tag> allTags();
/// Whether this is the label that a document implies for the annotation property of a tag, once it uses the tag.
[[nodiscard]] bool isLabelOfTag(std::string_view property, std::string_view label);
/// Returns null if there is no such tag.
[[nodiscard]] const Tag* findTag(std::string_view name);
/// The IRI of a tag's annotation property.
[[nodiscard]] std::string_view propertyOf(const Tag& tag);

/// A tag of OBO 1.0 that has another name today.
struct OldTag {
    std::string_view name;
    std::string_view successor;
    std::string_view scope; ///< For a synonym.
};

/// Returns null if there is no such tag.
[[nodiscard]] const OldTag* findOldTag(std::string_view name);

[[nodiscard]] bool isSynonymScope(std::string_view word);

} // namespace ontogauge::owl::parsing::obo
