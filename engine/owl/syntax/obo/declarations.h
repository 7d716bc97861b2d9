#pragma once

#include "engine/owl/syntax/obo/frame.h"
#include "engine/owl/syntax/ontology_builder.h"

#include <map>

namespace ontogauge::owl::parsing::obo {

/// The entities that a file uses without giving them a stanza. Each is declared once, at its first use, since RDF has
/// no other way to tell an annotation from a relation.
class Declarations {
public:
    /// Notes a use of the annotation property of a tag.
    void add(const Tag& tag, const Clause& clause)
    {
        m_tags[static_cast<std::size_t>(&tag - m_firstTag)].keepEarlier({clause.span, clause.line});
    }
    /// Notes a use of an entity, unless it is built into OWL.
    void add(EntityKind kind, std::string_view iri, const Clause& clause);
    /// Takes the uses that were noted for another part of the file. Neither order nor repetition matters.
    void merge(const Declarations& other);
    /// Adds the declarations, and the labels that the OWL API gives to the properties of tags.
    void addTo(OntologyBuilder& builder) const;

private:
    struct FirstUse {
        void keepEarlier(const FirstUse& other)
        {
            if (other.line != 0 && (line == 0 || other.span < span))
                *this = other;
        }

        TextSpan span;
        std::uint32_t line = 0; ///< 0 if there is no use.
    };

    const Tag* m_firstTag = allTags().data();
    std::vector<FirstUse> m_tags = std::vector<FirstUse>(allTags().size());
    std::map<EntityKind, NameMap<FirstUse>> m_entities;
};

} // namespace ontogauge::owl::parsing::obo
