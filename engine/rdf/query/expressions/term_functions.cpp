#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/query/expressions/comparison.h"
#include "engine/rdf/query/expressions/functions.h"
#include "engine/rdf/syntax/iri.h"

#include <QUuid>

namespace ontogauge::rdf::query {
namespace {

/// For a blank node SPARQL has an error, which would drop the row from a check that was written for Jena.
Item textOfTerm(const Invocation& call)
{
    if (call[0].kind == Item::Kind::Blank || call[0].kind == Item::Kind::TripleTerm)
        return call.string(call.values().table().nTriples(call[0].term));
    if (!call[0].lacksText())
        return Item::string(call[0].text);
    std::string room;
    return call.string(lexicalForm(call[0], room));
}

/// `part` is `languageIn` or `directionIn`.
template <auto part>
Item partOfTag(const Invocation& call)
{
    return call[0].isLiteral() ? call.string(part(call.values().tagOf(call[0]))) : Item();
}

template <auto part>
Item hasPartOfTag(const Invocation& call)
{
    return Item::boolean(!part(call.values().tagOf(call[0])).empty());
}

Item datatypeOfLiteral(const Invocation& call)
{
    if (!call[0].isLiteral())
        return {};
    if (call[0].kind == Item::Kind::LangString || call[0].type == noTerm)
        return Item::iri(call.values().datatypeOf(call[0]));
    return call.values().itemOf(call[0].type);
}

Item makeIri(const Invocation& call)
{
    if (call[0].kind == Item::Kind::Iri)
        return call[0];
    if (call[0].kind != Item::Kind::String || hasForbiddenCharacter(call[0].text))
        return {};
    if (hasScheme(call[0].text) || call.context.base.empty())
        return Item::iri(call[0].text);
    return Item::iri(call.buffer.keep(resolveIri(call.context.base, call[0].text)));
}

Item makeBlank(const Invocation& call)
{
    if (call.size() == 0)
        return call.values().itemOf(call.session().terms.newBlank());
    if (call[0].kind != Item::Kind::String)
        return {};
    auto found = call.context.blanks.find(call[0].text);
    if (found == call.context.blanks.end())
        found = call.context.blanks.emplace(call[0].text, call.session().terms.newBlank()).first;
    return call.values().itemOf(found->second);
}

Item makeTypedLiteral(const Invocation& call)
{
    if (call[0].kind != Item::Kind::String || call[1].kind != Item::Kind::Iri)
        return {};
    const TermId datatype = call.values().termOf(call[1]);
    if (datatype == RDF::langString || datatype == RDF::dirLangString)
        return {};
    return datatype == XSD::string ? Item::string(call[0].text)
                                   : Item{.kind = Item::Kind::Unparsed, .type = datatype, .text = call[0].text};
}

/// STRLANG and STRLANGDIR.
Item makeTaggedLiteral(const Invocation& call)
{
    const auto isPlain = [](const Item& item) { return item.kind == Item::Kind::String; };
    if (!std::ranges::all_of(call.arguments, isPlain) || !xsd::isLanguageTag(call[1].text))
        return {};
    std::string tag(call[1].text);
    if (call.size() > 2) {
        if (call[2].text != "ltr" && call[2].text != "rtl")
            return {};
        tag.append("--").append(call[2].text);
    }
    return call.values().itemOf(call.session().terms.taggedLiteral(call[0].text, tag));
}

std::string randomUuid()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString();
}

Item makeTripleTerm(const Invocation& call)
{
    if ((call[0].kind != Item::Kind::Iri && call[0].kind != Item::Kind::Blank) || call[1].kind != Item::Kind::Iri)
        return {};
    TermValues& values = call.values();
    return values.itemOf(
        call.session().terms.tripleTerm({values.termOf(call[0]), values.termOf(call[1]), values.termOf(call[2])}));
}

template <std::size_t index>
Item partOfTriple(const Invocation& call)
{
    return call[0].kind == Item::Kind::TripleTerm
               ? call.values().itemOf(call.values().table().parts(call[0].term)[index])
               : Item();
}

/// Where Jena splits an IRI: before the longest ending that is an XML name with no colon, and does not begin inside a
/// percent escape.
std::size_t startOfXmlName(std::string_view iri)
{
    const auto isAmong = [](std::span<const xsd::CharacterRange> ranges, std::int32_t c) {
        return std::ranges::any_of(ranges,
                                   [c](xsd::CharacterRange range) { return range.first <= c && c <= range.last; });
    };
    const std::size_t delimiter = iri.find_last_of("/#:");
    std::size_t start = iri.size();
    for (std::string_view rest = iri.substr(delimiter == std::string_view::npos ? 0 : delimiter + 1); !rest.empty();) {
        const std::size_t at = iri.size() - rest.size();
        const std::int32_t c = xsd::takeCharacter(rest);
        const bool isInEscape = (at > 0 && iri[at - 1] == '%') || (at > 1 && iri[at - 2] == '%');
        if (isAmong(xsd::nameStartCharacters(), c))
            start = isInEscape || at == 0 ? start : std::min(start, at);
        else if (!isAmong(xsd::nameRestCharacters(), c))
            start = iri.size();
    }
    return start;
}

template <bool wantsLocalName>
Item partOfIri(const Invocation& call)
{
    if (call[0].kind != Item::Kind::Iri)
        return {};
    const std::size_t split = startOfXmlName(call[0].text);
    return Item::string(wantsLocalName ? call[0].text.substr(split) : call[0].text.substr(0, split));
}

Item labelOfBlank(const Invocation& call)
{
    return call[0].kind == Item::Kind::Blank ? Item::string(call.values().table().text(call[0].term)) : Item();
}

} // namespace

std::span<const FunctionDefinition> termFunctions()
{
    using enum FunctionDefinition::Takes;
    static constexpr auto all = std::to_array<FunctionDefinition>({
        {Function::SameTerm, "", 2, 2, Terms,
         [](const Invocation& call) { return Item::boolean(areSameTerm(call[0], call[1], call.values())); }},
        {Function::IsNumeric, "", 1, 1, Values,
         [](const Invocation& call) { return Item::boolean(call[0].isNumber()); }},
        {{},
         "fn:boolean ",
         1,
         1,
         Values,
         [](const Invocation& call) { return Item::boolean(call.values().effectiveBooleanValue(call[0])); }},
        {{},
         "fn:not ",
         1,
         1,
         Values,
         [](const Invocation& call) { return Item::boolean(negated(call.values().effectiveBooleanValue(call[0]))); }},
        {Function::Str, "fn:string ", 1, 1, Terms, textOfTerm},
        {Function::Lang, "", 1, 1, Terms, partOfTag<languageIn>},
        {Function::LangDir, "", 1, 1, Terms, partOfTag<directionIn>},
        {Function::HasLang, "", 1, 1, Terms, hasPartOfTag<languageIn>},
        {Function::HasLangDir, "", 1, 1, Terms, hasPartOfTag<directionIn>},
        {Function::Datatype, "", 1, 1, Terms, datatypeOfLiteral},
        {Function::Iri, "", 1, 1, Values, makeIri},
        {Function::BNode, "", 0, 1, Values, makeBlank},
        {Function::StrDt, "", 2, 2, Values, makeTypedLiteral},
        {Function::StrLang, "", 2, 2, Values, makeTaggedLiteral},
        {Function::StrLangDir, "", 3, 3, Values, makeTaggedLiteral},
        {Function::Uuid, "afn:uuid ", 0, 0, Terms,
         [](const Invocation& call) { return Item::iri(call.buffer.keep("urn:uuid:" + randomUuid())); }},
        {Function::StrUuid, "afn:struuid ", 0, 0, Terms,
         [](const Invocation& call) { return call.string(randomUuid()); }},
        {Function::Triple, "", 3, 3, Terms, makeTripleTerm},
        {Function::Subject, "", 1, 1, Terms, partOfTriple<0>},
        {Function::Predicate, "", 1, 1, Terms, partOfTriple<1>},
        {Function::Object, "", 1, 1, Terms, partOfTriple<2>},
        {{}, "afn:localname ", 1, 1, Terms, partOfIri<true>},
        {{}, "afn:namespace ", 1, 1, Terms, partOfIri<false>},
        {{}, "afn:bnode ", 1, 1, Terms, labelOfBlank},
    });
    return all;
}

} // namespace ontogauge::rdf::query
