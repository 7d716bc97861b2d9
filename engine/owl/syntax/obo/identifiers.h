#pragma once

#include "engine/owl/model/structure.h"
#include "engine/owl/syntax/obo/outline.h"

namespace ontogauge::owl::parsing::obo {

/// Percent-encodes the bytes that an IRI cannot hold.
[[nodiscard]] std::string asIri(std::string_view text);

/// What the header and the Typedef stanzas of a file say about its identifiers: section 5.9 of the OBO 1.4 syntax.
class Identifiers {
public:
    /// Errors in the header go to `source`. Those in a Typedef are left for when it is mapped.
    Identifiers(const FileReading& file, const Frame& header, const Outline& outline, SourceText& source);

    [[nodiscard]] std::string iri(std::string_view id) const;
    /// The IRI of an identifier that stands for a property.
    [[nodiscard]] std::string propertyIri(std::string_view id) const;
    /// The annotation property of a qualifier or a tag that the format does not know.
    [[nodiscard]] std::string customProperty(std::string_view name) const;
    /// The IRI of the id space with this prefix, or null.
    [[nodiscard]] const std::string* idSpace(std::string_view prefix) const;
    /// The kind of property that the Typedefs with this IRI declare, or `Unknown` if there is none.
    [[nodiscard]] EntityKind kindOfProperty(std::string_view iri) const;

    // What the Typedef with this id says. All are false if there is none.
    [[nodiscard]] bool isMetadataTag(std::string_view id) const { return relation(id).isMetadataTag; }
    [[nodiscard]] bool isClassLevel(std::string_view id) const { return relation(id).isClassLevel; }
    /// Whether the id is short for one of its xrefs, as `part_of` is for BFO:0000050.
    [[nodiscard]] bool isShorthand(std::string_view id) const { return !relation(id).shorthandFor.empty(); }

private:
    struct Relation {
        std::string shorthandFor;
        std::string xrefInRo; ///< Its first xref with the prefix RO, which names the property whatever its id.
        bool isMetadataTag = false;
        bool isClassLevel = false;
    };

    void readTypedefs(const FileReading& file, const Outline& outline);
    void addRelation(const Frame& frame);
    [[nodiscard]] const Relation& relation(std::string_view id) const;

    std::string m_ownSpace; ///< The namespace of ids without a prefix.
    NameMap<std::string> m_idSpaces;
    NameMap<Relation> m_relations;
    NameMap<EntityKind> m_properties;
};

} // namespace ontogauge::owl::parsing::obo
