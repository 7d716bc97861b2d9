#include "engine/owl/syntax/obo/declarations.h"

namespace ontogauge::owl::parsing::obo {

void Declarations::add(EntityKind kind, std::string_view iri, const Clause& clause)
{
    for (const std::string_view space : {OWL::space, RDFS::space, RDF::space, XSD::space})
        if (iri.starts_with(space))
            return;
    NameMap<FirstUse>& uses = m_entities[kind];
    auto use = uses.find(iri);
    if (use == uses.end())
        use = uses.emplace(iri, FirstUse()).first;
    use.value().keepEarlier({clause.span, clause.line});
}

void Declarations::merge(const Declarations& other)
{
    for (std::size_t index = 0; index < m_tags.size(); ++index)
        m_tags[index].keepEarlier(other.m_tags[index]);
    for (const auto& [kind, uses] : other.m_entities)
        for (const auto& [iri, use] : uses)
            m_entities[kind][iri].keepEarlier(use);
}

void Declarations::addTo(OntologyBuilder& builder) const
{
    struct Entry {
        FirstUse use;
        std::string_view iri;
        EntityKind kind;
        std::string_view label;
    };
    std::vector<Entry> entries;
    std::set<std::string_view> ofTags;
    for (std::size_t index = 0; index < m_tags.size(); ++index) {
        const Tag& tag = allTags()[index];
        if (m_tags[index].line == 0)
            continue;
        entries.push_back({m_tags[index], propertyOf(tag), EntityKind::AnnotationProperty, tag.label});
        ofTags.insert(propertyOf(tag));
    }
    // OWL does not let an object or data property be an annotation property too.
    const auto isUsedAs = [this](EntityKind kind, std::string_view iri) {
        const auto uses = m_entities.find(kind);
        return uses != m_entities.end() && uses->second.contains(iri);
    };
    const auto isTaken = [&](std::string_view iri) {
        return ofTags.contains(iri) || isUsedAs(EntityKind::ObjectProperty, iri) ||
               isUsedAs(EntityKind::DataProperty, iri);
    };
    for (const auto& [kind, uses] : m_entities)
        for (const auto& [iri, use] : uses)
            if (kind != EntityKind::AnnotationProperty || !isTaken(iri))
                entries.push_back({use, iri, kind});
    std::ranges::sort(entries, {}, [](const Entry& entry) { return std::tie(entry.use.span, entry.iri, entry.kind); });

    for (const auto& [use, iri, kind, label] : entries) {
        builder.addAxiom(
            {.kind = AxiomKind::Declaration, .terms = {Node::iri(iri)}, .declared = kind, .lines = {use.line}},
            use.span);
        if (!label.empty())
            builder.addAxiom(
                {.kind = AxiomKind::PropertyAssertion,
                 .properties = {{std::string(builtInIri(RDFS::label)), false, EntityKind::AnnotationProperty}},
                 .terms = {Node::iri(iri), Node::literal(label)},
                 .lines = {use.line}},
                use.span);
    }
}

} // namespace ontogauge::owl::parsing::obo
