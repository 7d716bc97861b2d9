#include "engine/rdf/syntax/xml/rdfxml_terms.h"

#include "engine/base/byte_set.h"
#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/xml/rdfxml_remarks.h"

namespace ontogauge::rdf::rdfxml {
namespace {

/// The characters that no writer of Turtle can put in an IRI, even as an escape.
constexpr ByteSet neverInIri([](unsigned char c) { return c <= ' ' || c == '<' || c == '>'; });

bool isWellFormedLanguage(std::string_view tag)
{
    const auto allowed = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '-'; };
    return std::ranges::all_of(tag, allowed) && std::ranges::all_of(tag.substr(0, tag.find('-')), isAsciiLetter) &&
           !tag.starts_with('-') && !tag.ends_with('-') && tag.find("--") == std::string_view::npos;
}

} // namespace

Number TermParser::iriOf(const XmlName& name, XmlNames::Of owner)
{
    Meaning& meaning = meaningOf(name, owner);
    if (meaning.iri == noTerm)
        meaning.iri = resolved(std::string(name.space.empty() ? RDF::space : name.space).append(name.local), {});
    return meaning.iri;
}

Number TermParser::membership(std::uint32_t ordinal)
{
    return m_piece.iri(std::string(RDF::space) + '_' + std::to_string(ordinal));
}

const Attributes& TermParser::sort(std::span<const XmlAttribute> attributes, Scope& scope)
{
    m_sorted.syntax = {};
    m_sorted.language = nullptr;
    m_sorted.properties.clear();
    for (const XmlAttribute& attribute : attributes)
        sortOne(attribute, scope);
    return m_sorted;
}

void TermParser::sortOne(const XmlAttribute& attribute, Scope& scope)
{
    const XmlName& name = *attribute.name;
    const Keyword kind = keyword(name, XmlNames::Of::Attribute);
    switch (kind) {
    case Keyword::BagId: remark("bagID", placeOf(attribute), [&] { return bagId(name); }); [[fallthrough]];
    case Keyword::About:
    case Keyword::Id:
    case Keyword::NodeId:
    case Keyword::Resource:
    case Keyword::Datatype:
    case Keyword::ParseType:
        if (const XmlAttribute* const twin = std::exchange(m_sorted.syntax[static_cast<std::size_t>(kind)], &attribute))
            failOnBoth(*twin, attribute);
        break;
    case Keyword::Unknown: remark("unknown", placeOf(attribute), [&] { return unknownName(name); }); [[fallthrough]];
    case Keyword::Type:
    case Keyword::Ordinary: m_sorted.properties.push_back(&attribute); break;
    case Keyword::AboutEach:
        fail(placeOf(attribute),
             Text::tr("%1 is no longer part of RDF. Describe each resource with rdf:about.").with(name.qualified));
    case Keyword::Root:
    case Keyword::Description:
    case Keyword::Li: return remark("no attribute", placeOf(attribute), [&] { return notAnAttribute(name); });
    case Keyword::Base:
        scope.base = reference(attribute, scope);
        return checkInherited(m_piece.term(scope.base).key.text, attribute.index);
    case Keyword::Language:
        scope.language = language(attribute);
        m_sorted.language = &attribute;
        return;
    case Keyword::Rdf12:
        return remark(name.local == "dir" ? "direction" : "annotation", placeOf(attribute),
                      [&] { return rdf12Feature(name.qualified); });
    case Keyword::NoNamespace:
        return remark("no namespace", placeOf(attribute), [&] { return attributeWithoutNamespace(name); });
    case Keyword::Meaningless: return;
    }
    if (name.prefix.empty())
        remark("no prefix", placeOf(attribute), [&] { return unprefixedAttribute(name); });
}

Number TermParser::language(const XmlAttribute& attribute)
{
    const std::string_view written = withoutOuterSpace(attribute.value);
    if (written.empty())
        return noTerm;
    checkInherited(written, attribute.index);
    if (written.find('_') != std::string_view::npos) {
        std::string meant(written);
        std::ranges::replace(meant, '_', '-');
        if (isWellFormedLanguage(meant)) {
            remark("underscore", placeOf(attribute), [&] { return underscoreInLanguage(written, meant); });
            return m_piece.language(meant);
        }
    }
    return m_piece.language(written);
}

Number TermParser::reference(const XmlAttribute& attribute, Scope scope)
{
    const std::string_view iri = withoutOuterSpace(attribute.value);
    checkIri(iri, attribute.index);
    return resolved(iri, scope);
}

Number TermParser::datatype(const XmlAttribute& attribute, Scope scope)
{
    for (const TermId common : std::array<TermId, 4>{XSD::string, RDF::langString, RDF::PlainLiteral, RDF::XMLLiteral})
        if (attribute.value == builtInIri(common))
            return common;
    return reference(attribute, scope);
}

Number TermParser::fragment(const XmlAttribute& attribute, Scope scope)
{
    const std::string_view id = withoutOuterSpace(attribute.value);
    checkName(attribute, id);
    const Number iri = resolved('#' + std::string(id), scope);
    m_piece.ids.push_back({iri, placeOf(attribute)});
    return iri;
}

Number TermParser::label(const XmlAttribute& attribute)
{
    const std::string_view id = withoutOuterSpace(attribute.value);
    return checkName(attribute, id) ? m_piece.label(id) : m_piece.oddLabel(id);
}

Number TermParser::plainLiteral(std::string_view text, Scope scope, std::size_t element)
{
    if (scope.language == noTerm)
        return m_piece.literal(text, XSD::string);
    if (const std::string_view written = m_piece.term(scope.language).key.text; !isWellFormedLanguage(written))
        fail(element,
             Text::tr("“%1” is not a language tag. Write one such as en or en-GB.").with(shortened(written, 100)));
    return m_piece.taggedLiteral(text, scope.language);
}

Number TermParser::resolved(std::string_view iri, Scope scope)
{
    if (hasScheme(iri))
        return m_piece.iri(iri);
    return m_piece.iri(resolveIri(scope.base == noTerm ? reading().base : m_piece.term(scope.base).key.text, iri));
}

void TermParser::checkIri(std::string_view iri, std::size_t index)
{
    if (const std::size_t bad = neverInIri.firstIn(iri); bad < iri.size())
        remark("IRI", attributeSpan(index).begin, [&] { return notInIri(iri[bad]); });
}

bool TermParser::checkName(const XmlAttribute& attribute, std::string_view value)
{
    if (isNcName(value))
        return true;
    remark("name", placeOf(attribute), [&] { return notAName(*attribute.name, value); });
    return false;
}

void TermParser::failOnBoth(const XmlAttribute& one, const XmlAttribute& other)
{
    fail(tag().begin, Text::tr("This element is not valid RDF/XML: it has both %1 and %2. Keep one of them.")
                          .with(one.name->qualified, other.name->qualified));
}

} // namespace ontogauge::rdf::rdfxml
