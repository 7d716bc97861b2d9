#include "engine/owl/syntax/obo/layout.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"

#include <charconv>

namespace ontogauge::owl::editing {
namespace {

std::string percentDecoded(std::string_view text)
{
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned byte = 0;
        const char* const digits = text.data() + at + 1;
        const bool isEncoded =
            text[at] == '%' && at + 2 < text.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        plain += isEncoded ? static_cast<char>(byte) : text[at];
        at += isEncoded ? 2 : 0;
    }
    return plain;
}

} // namespace

OboLayout::OboLayout(const WrittenOntology& document)
    : m_reading{document.source(), document.base(), m_unusedGraph, m_unusedWarnings, m_job}, m_outline(m_reading)
{
    parsing::SourceText source(document.text(), {});
    parseClauses(m_reading, m_outline.header(), source, m_header);
    m_ids.emplace(m_reading, m_header, m_outline, source);
    const std::span<const obo::Stanza> stanzas = m_outline.stanzas();
    m_entities.reserve(stanzas.size());
    m_entitiesOfStanzas.resize(stanzas.size());
    obo::Frame start;
    for (std::uint32_t index = 0; index < stanzas.size(); ++index) {
        const obo::Stanza& stanza = stanzas[index];
        if (stanza.isRepeat || stanza.block.kind == obo::FrameKind::Unknown)
            continue;
        start.clear();
        parseClauses(m_reading, stanza.block, source, start, 1);
        const std::string_view id = start.clauses.front().values[0];
        Entity& entity = m_entities.emplace_back(Entity{&stanza, std::string(id), m_ids->iri(id), EntityKind::Class});
        if (stanza.block.kind == obo::FrameKind::Instance)
            entity.kind = EntityKind::NamedIndividual;
        if (stanza.block.kind == obo::FrameKind::Typedef) {
            entity.iri = m_ids->propertyIri(id);
            entity.kind = m_ids->isMetadataTag(id) ? EntityKind::AnnotationProperty : EntityKind::ObjectProperty;
        }
        m_byIri.emplace(entity.iri, &entity);
        for (std::uint32_t one = index; one != obo::Stanza::none; one = stanzas[one].next)
            m_entitiesOfStanzas[one] = &entity;
    }
}

const OboLayout::Entity* OboLayout::entityAt(std::size_t offset) const
{
    const std::size_t before = m_outline.stanzas().size() - m_outline.from(offset).size();
    return before == 0 ? nullptr : m_entitiesOfStanzas[before - 1];
}

const OboLayout::Entity* OboLayout::find(std::string_view iri, EntityKind kind) const
{
    for (auto [entry, end] = m_byIri.equal_range(iri); entry != end; ++entry)
        if (kind == EntityKind::Unknown || entry->second->kind == kind)
            return entry->second;
    return nullptr;
}

const obo::Frame& OboLayout::frameOf(const Entity* entity) const
{
    if (entity == nullptr)
        return m_header;
    const auto [entry, isNew] = m_frames.try_emplace(entity);
    if (isNew) {
        parsing::SourceText source(m_reading.source.text, {});
        m_outline.parse(*entity->stanza, source, entry->second);
    }
    return entry->second;
}

std::vector<std::string> OboLayout::idsInSpaces(std::string_view iri) const
{
    std::vector<std::string> found;
    for (const obo::Clause& clause : m_header.clauses)
        if (clause.meaning == obo::Meaning::IdSpace)
            found.emplace_back(clause.values[0]);
    append(found, std::array{"owl", "rdf", "rdfs", "xsd"});
    std::erase_if(found, [&](const std::string& prefix) {
        return !iri.starts_with(*m_ids->idSpace(prefix)) || iri == *m_ids->idSpace(prefix);
    });
    for (std::string& prefix : found)
        prefix += ':' + std::string(iri.substr(m_ids->idSpace(prefix)->size()));
    std::ranges::stable_sort(found, {}, [](const std::string& id) { return id.size() - id.find(':'); });
    return found;
}

std::string OboLayout::idOf(std::string_view iri, bool isProperty) const
{
    std::vector<std::string> candidates;
    for (auto [entry, end] = m_byIri.equal_range(iri); entry != end; ++entry)
        candidates.push_back(entry->second->id);
    append(candidates, idsInSpaces(iri));
    if (iri.starts_with(oboSpace)) {
        const std::string_view rest = iri.substr(oboSpace.size());
        const auto addSplitAt = [&](std::size_t at, std::size_t size) {
            if (at != 0 && at < rest.size() - size && rest.substr(0, at).find_first_of("/#") == std::string_view::npos)
                candidates.push_back(std::string(rest.substr(0, at)) + ':' + percentDecoded(rest.substr(at + size)));
        };
        addSplitAt(rest.find("#_"), 2);
        addSplitAt(rest.rfind('_'), 1);
        if (rest.find('#') < rest.size() - 1)
            candidates.push_back(percentDecoded(rest.substr(rest.find('#') + 1)));
    }
    candidates.emplace_back(iri);
    for (std::string& id : candidates)
        if ((isProperty ? m_ids->propertyIri(id) : m_ids->iri(id)) == iri)
            return std::move(id);
    throw Inexpressible(
        Text::tr("No identifier of OBO stands for <%1>. Add an idspace for it to the header.").with(iri));
}

std::string OboLayout::tagNameOf(std::string_view iri) const
{
    for (const obo::Tag& tag : obo::allTags())
        if (propertyOf(tag) == iri)
            return std::string(tag.name);
    std::vector<std::string> candidates = idsInSpaces(iri);
    if (iri.starts_with(oboInOwlSpace))
        candidates.insert(candidates.begin(), percentDecoded(iri.substr(oboInOwlSpace.size())));
    for (std::string& name : candidates)
        if (obo::findTag(name) == nullptr && m_ids->customProperty(name) == iri)
            return std::move(name);
    return {};
}

} // namespace ontogauge::owl::editing
