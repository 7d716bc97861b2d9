#pragma once

#include "engine/owl/syntax/editing/axiom_changes.h"
#include "engine/owl/syntax/obo/identifiers.h"

namespace ontogauge::owl::editing {

namespace obo = parsing::obo;

[[nodiscard]] constexpr obo::FrameKind stanzaKindOf(EntityKind kind)
{
    return kind == EntityKind::Class             ? obo::FrameKind::Term
           : kind == EntityKind::NamedIndividual ? obo::FrameKind::Instance
                                                 : obo::FrameKind::Typedef;
}

/// The header and the stanzas of a valid OBO file, and the way back from IRIs to its identifiers.
class OboLayout {
public:
    /// The stanzas of one kind that have one id.
    struct Entity {
        const obo::Stanza* stanza; ///< The first.
        std::string id;
        std::string iri;
        EntityKind kind;
    };

    explicit OboLayout(const WrittenOntology& document);

    [[nodiscard]] const obo::Outline& outline() const { return m_outline; }
    [[nodiscard]] const obo::Frame& header() const { return m_header; }
    [[nodiscard]] const obo::Identifiers& ids() const { return *m_ids; }
    [[nodiscard]] std::span<const Entity> entities() const { return m_entities; }
    /// The OWL API stops reading at an `[Instance]`, so only a file that has one already gets more.
    [[nodiscard]] bool takesInstances() const { return !m_outline.ids(obo::FrameKind::Instance).empty(); }
    /// Null for an offset in the header.
    [[nodiscard]] const Entity* entityAt(std::size_t offset) const;
    /// The first with this IRI and this kind, which may be `Unknown`; or null.
    [[nodiscard]] const Entity* find(std::string_view iri, EntityKind kind = EntityKind::Unknown) const;
    /// The clauses of an entity, or those of the header for null.
    [[nodiscard]] const obo::Frame& frameOf(const Entity* entity) const;

    /// The identifier that stands for an IRI, without escapes. Throws Inexpressible if there is none.
    [[nodiscard]] std::string idOf(std::string_view iri) const { return idOf(iri, false); }
    [[nodiscard]] std::string propertyIdOf(std::string_view iri) const { return idOf(iri, true); }
    /// The name that stands for an annotation property as a qualifier or a tag of the header; empty if there is none.
    [[nodiscard]] std::string tagNameOf(std::string_view iri) const;

private:
    [[nodiscard]] std::string idOf(std::string_view iri, bool isProperty) const;
    [[nodiscard]] std::vector<std::string> idsInSpaces(std::string_view iri) const;

    GraphBuilder m_unusedGraph;
    Diagnostics m_unusedWarnings;
    Job m_job;
    FileReading m_reading;
    obo::Outline m_outline;
    obo::Frame m_header;
    std::optional<obo::Identifiers> m_ids;
    std::vector<Entity> m_entities;
    std::vector<const Entity*> m_entitiesOfStanzas;
    std::multimap<std::string_view, const Entity*> m_byIri;
    mutable std::map<const Entity*, obo::Frame> m_frames;
};

} // namespace ontogauge::owl::editing
