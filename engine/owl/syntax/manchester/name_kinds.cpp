#include "engine/owl/syntax/manchester/name_kinds.h"

namespace ontogauge::owl::manchester {
namespace {

Kinds builtInKinds(std::string_view iri)
{
    if (!iri.starts_with("http://www.w3.org/"))
        return 0;
    const auto isOneOf = [iri](std::initializer_list<TermId> terms) {
        return std::ranges::any_of(terms, [iri](TermId term) { return builtInIri(term) == iri; });
    };
    if (isOneOf({OWL::Thing, OWL::Nothing}))
        return bitOf(EntityKind::Class);
    if (isOneOf({OWL::topObjectProperty, OWL::bottomObjectProperty, OWL::sameAs, OWL::differentFrom}))
        return bitOf(EntityKind::ObjectProperty);
    if (isOneOf({OWL::topDataProperty, OWL::bottomDataProperty}))
        return bitOf(EntityKind::DataProperty);
    return iri.starts_with(XSD::space) || xsd::isKnownDatatype(iri) ? bitOf(EntityKind::Datatype) : 0;
}

} // namespace

Framed NameKinds::framed(std::string_view iri) const
{
    const auto found = m_outline.names.find(iri);
    return found == m_outline.names.end() ? Framed() : found->second;
}

Kinds NameKinds::of(std::string_view iri, Witness witness) const
{
    if (witness != Witness::Frames)
        return witness == Witness::Imports ? inImports(iri) : inUses(iri);
    const Kinds kinds = framed(iri).kinds;
    return kinds != 0 ? kinds : builtInKinds(iri);
}

Kinds NameKinds::inImports(std::string_view iri) const
{
    if (m_linked == nullptr || m_outline.imports.empty())
        return 0;
    const std::scoped_lock lock(m_importsMutex);
    if (!m_imported)
        m_imported.emplace(m_linked->importsClosure(m_outline.imports));
    const TermId term = m_imported->graph.terms().findIri(iri);
    if (term == noTerm)
        return 0;
    const auto bit = [&](Use use, EntityKind kind) { return m_imported->entities.is(term, use) ? bitOf(kind) : 0; };
    return static_cast<Kinds>(bit(Use::Class, EntityKind::Class) | bit(Use::Datatype, EntityKind::Datatype) |
                              bit(Use::ObjectProperty, EntityKind::ObjectProperty) |
                              bit(Use::DataProperty, EntityKind::DataProperty));
}

Kinds NameKinds::inUses(std::string_view iri) const
{
    const std::scoped_lock lock(m_usesMutex);
    if (!m_uses)
        m_uses = m_survey(*this);
    const auto found = m_uses->find(iri);
    return found == m_uses->end() ? 0 : found->second;
}

} // namespace ontogauge::owl::manchester
