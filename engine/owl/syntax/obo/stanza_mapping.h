#pragma once

#include "engine/owl/syntax/obo/clause_mapping.h"

namespace ontogauge::owl::parsing::obo {

/// What the mapping of a stanza needs to know about the rest of the file.
struct FileContext {
    const Outline& outline;
    const Identifiers& ids;
    const Clause* defaultNamespace; ///< Null if the header has none.
    const Clause* viewRelation;     ///< The header's `logical-definition-view-relation`, or null.
};

/// Parses stanzas and gives their axioms to a builder: sections 5.1 to 5.7 of the OBO 1.4 syntax.
class StanzaMapping {
public:
    StanzaMapping(const FileContext& context, SourceText& source, OntologyBuilder& builder, Declarations& declarations);

    /// Maps a stanza together with its repeats.
    void add(const Stanza& stanza);

private:
    void dropRepeatedClauses();
    void addClause(const Clause& clause);
    void addAnnotation(const Clause& clause);
    void addAlternativeId(const Clause& clause);
    void addRelationship(const Clause& clause);
    void addClassAxiom(AxiomKind kind, ClassExpression other, const Clause& clause);
    void addDefinition(Meaning meaning, Constructor constructor);
    void addPropertyAxiom(AxiomKind kind, std::initializer_list<std::string_view> ids, const Clause& clause,
                          std::vector<Annotation> annotations = {});
    void addCharacteristic(const Clause& clause);
    void addTermClause(const Clause& clause);
    void addTypedefClause(const Clause& clause);

    ClassExpression namedClass(std::string_view id, const Clause& clause);
    Node individual(std::string_view id, const Clause& clause);
    /// The class expression for a relation and a class, as the given qualifiers shape it.
    ClassExpression restriction(std::string_view relation, std::string_view filler,
                                std::span<const Qualifier> qualifiers, const Clause& clause);
    [[nodiscard]] std::optional<std::uint32_t> count(std::string_view name, std::span<const Qualifier> qualifiers,
                                                     const Clause& clause) const;

    const FileContext& m_context;
    const Identifiers& m_ids;
    SourceText& m_source;
    OntologyBuilder& m_builder;
    Declarations& m_declarations;
    Frame m_frame;
    ClauseMapping m_mapping;
    std::vector<std::pair<std::string_view, std::size_t>> m_written; ///< Working space of `dropRepeatedClauses`.
    // The entity of the frame.
    EntityKind m_kind = EntityKind::Class;
    std::string_view m_id;
    std::string m_iri;
};

} // namespace ontogauge::owl::parsing::obo
