#include "engine/owl/syntax/obo/identifiers.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl::parsing::obo {
namespace {

/// The bytes that the OWL API percent-encodes in the local part of an identifier.
constexpr ByteSet encodedInLocalId([](unsigned char byte) {
    const auto c = static_cast<char>(byte);
    return !isAsciiLetter(c) && !isAsciiDigit(c) && c != '.' && c != '-' && c != '*' && c != '_';
});

/// How many shorthands may lead to one another. More are taken for a cycle.
constexpr int mostShorthands = 8;

void appendEncoded(std::string& iri, std::string_view text, const ByteSet& encoded)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    for (std::size_t at = encoded.firstIn(text); at < text.size(); at = encoded.firstIn(text)) {
        const auto byte = static_cast<unsigned char>(text[at]);
        iri.append(text.substr(0, at)).append({'%', digits[byte >> 4U], digits[byte & 15U]});
        text.remove_prefix(at + 1);
    }
    iri.append(text);
}

bool isUrlScheme(std::string_view prefix)
{
    return prefix == "http" || prefix == "https" || prefix == "ftp" || prefix == "urn";
}

} // namespace

std::string asIri(std::string_view text)
{
    std::string iri;
    appendEncoded(iri, text, rdf::forbiddenInIri);
    return iri;
}

Identifiers::Identifiers(const FileReading& file, const Frame& header, const Outline& outline, SourceText& source)
{
    const Clause* const ontology = header.find("ontology");
    const std::string_view name = ontology != nullptr ? ontology->values[0] : "TEMP";
    m_ownSpace = std::string(oboSpace) + asIri(name) + '#';
    for (const Clause& clause : header.clauses) {
        if (clause.meaning == Meaning::Ontology)
            checkLength(clause, clause.values[0], source);
        if (clause.meaning != Meaning::IdSpace)
            continue;
        checkLength(clause, clause.values[1], source);
        const std::string space = resolveIri(file.base, asIri(clause.values[1]));
        const auto [entry, isNew] = m_idSpaces.try_emplace(std::string(clause.values[0]), space);
        if (const std::string& first = entry->second; !isNew && first != space)
            source.warnOnce("obo-idspace", clause.position(), [&] {
                return Text::tr("The id space %1 already stands for <%2>, so this line is ignored.")
                    .with(shortened(clause.values[0]), first);
            });
    }
    for (const std::string_view prefix : {"owl", "rdf", "rdfs", "xsd"})
        m_idSpaces.try_emplace(std::string(prefix), wellKnownNamespace(prefix));
    readTypedefs(file, outline);
}

void Identifiers::readTypedefs(const FileReading& file, const Outline& outline)
{
    SourceText unheard(file.source.text, {});
    Frame frame;
    for (const Stanza& stanza : outline.stanzas()) {
        if (stanza.block.kind != FrameKind::Typedef || stanza.isRepeat)
            continue;
        try {
            outline.parse(stanza, unheard, frame);
        } catch (const InputError&) {
            break;
        }
        addRelation(frame);
    }
    for (const auto& [id, relation] : m_relations) {
        EntityKind& kind = m_properties.try_emplace(propertyIri(id), EntityKind::ObjectProperty).first.value();
        if (relation.isMetadataTag)
            kind = EntityKind::AnnotationProperty;
    }
}

void Identifiers::addRelation(const Frame& frame)
{
    const auto holds = [&](std::string_view tag) { return frame.find(tag) != nullptr && frame.find(tag)->isTrue(); };
    Relation relation{.isMetadataTag = holds("is_metadata_tag"), .isClassLevel = holds("is_class_level")};
    const std::string_view id = frame.clauses[0].values[0];
    const bool hasPrefix = id.find(':') != std::string_view::npos;
    for (const Clause& clause : frame.clauses) {
        const std::string_view xref = clause.values[0];
        if (clause.shape != Shape::Xref || xref.empty() || xref.size() > longestRepeated ||
            xref.find(' ') != std::string_view::npos)
            continue;
        if (relation.xrefInRo.empty() && xref.starts_with("RO:"))
            relation.xrefInRo = xref;
        const bool takesPrecedence = xref.starts_with("RO") || xref.starts_with("BFO");
        if (!hasPrefix && xref != id && (relation.shorthandFor.empty() || takesPrecedence))
            relation.shorthandFor = xref;
    }
    m_relations.emplace(id, std::move(relation));
}

const Identifiers::Relation& Identifiers::relation(std::string_view id) const
{
    static const Relation unknown;
    const auto found = m_relations.find(id);
    return found == m_relations.end() ? unknown : found->second;
}

const std::string* Identifiers::idSpace(std::string_view prefix) const
{
    const auto found = m_idSpaces.find(prefix);
    return found == m_idSpaces.end() ? nullptr : &found->second;
}

std::string Identifiers::iri(std::string_view id) const
{
    std::size_t colon = id.find(':');
    for (int step = 0; step < mostShorthands && colon == std::string_view::npos && isShorthand(id); ++step) {
        id = relation(id).shorthandFor;
        colon = id.find(':');
    }
    const std::string_view prefix = id.substr(0, colon);
    const std::string_view local = id.substr(colon + 1);
    std::string iri;
    iri.reserve(oboSpace.size() + id.size());
    if (colon == std::string_view::npos) {
        appendEncoded(iri.append(m_ownSpace), id, encodedInLocalId);
    } else if (isUrlScheme(prefix)) {
        appendEncoded(iri, id, rdf::forbiddenInIri);
    } else if (const std::string* const space = idSpace(prefix)) {
        appendEncoded(iri.append(*space), local, rdf::forbiddenInIri);
    } else {
        appendEncoded(iri.append(oboSpace), prefix, rdf::forbiddenInIri);
        appendEncoded(iri.append(local.find('_') == std::string_view::npos ? "_" : "#_"), local, encodedInLocalId);
    }
    return iri;
}

std::string Identifiers::propertyIri(std::string_view id) const
{
    const std::string& xref = relation(id).xrefInRo;
    return iri(xref.empty() ? id : xref);
}

std::string Identifiers::customProperty(std::string_view name) const
{
    const std::size_t colon = name.find(':');
    if (colon != std::string_view::npos && idSpace(name.substr(0, colon)) != nullptr)
        return iri(name);
    return std::string(oboInOwlSpace) + asIri(name);
}

EntityKind Identifiers::kindOfProperty(std::string_view iri) const
{
    const auto found = m_properties.find(iri);
    return found == m_properties.end() ? EntityKind::Unknown : found->second;
}

} // namespace ontogauge::owl::parsing::obo
