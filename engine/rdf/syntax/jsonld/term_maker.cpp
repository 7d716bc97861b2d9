#include "engine/rdf/syntax/jsonld/term_maker.h"

#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/jsonld/canonical_json.h"

#include <algorithm>
#include <array>

namespace ontogauge::rdf::jsonld {
namespace {

using Warning = ReaderWarnings::Kind;

/// Whether it has the general form of a BCP 47 tag: letters, then subtags of up to eight letters or digits.
bool hasLanguageTagForm(std::string_view tag)
{
    constexpr std::size_t longest = 255;
    if (tag.size() > longest)
        return false;
    std::size_t length = 0;
    bool isFirst = true;
    for (const char c : tag) {
        if (c == '-' && length != 0) {
            length = 0;
            isFirst = false;
        } else if (++length > 8 || (!isAsciiLetter(c) && (isFirst || !isAsciiDigit(c)))) {
            return false;
        }
    }
    return length != 0;
}

/// Whether an IRI with no `//` begins with a scheme that is in common use, and so not with a forgotten prefix.
bool hasCommonScheme(std::string_view scheme, std::string_view iri)
{
    static constexpr std::array<std::string_view, 24> schemes{
        "about", "acct",   "ark", "bitcoin", "cid", "did", "doi", "fax", "file", "hdl", "info", "ipfs",
        "jar",   "mailto", "mid", "news",    "ni",  "pkg", "sip", "sms", "tag",  "tel", "urn",  "xmpp"};
    // These two are common prefixes as well, but an IRI of either scheme has a comma.
    if (scheme == "geo" || scheme == "data")
        return iri.find(',') != std::string_view::npos;
    return std::ranges::any_of(schemes, [&](std::string_view known) { return equalsIgnoringCase(scheme, known); });
}

std::string illFormedMessage(std::string_view iri)
{
    const std::size_t at = forbiddenInIri.firstIn(iri);
    std::string message =
        Text::tr("<%1> is not a well-formed IRI, so the statements that use it are dropped.").with(cited(iri));
    if (!hasScheme(iri))
        return message;
    if (at == iri.size())
        return message + ' ' + Text::tr("An IRI can hold only one #.").str();
    if (iri[at] == ' ')
        return message + ' ' + notInIriMessage(' ');
    return message + ' ' + Text::tr("An IRI cannot hold a control character or any of these: %1").with("<>\"{}|^`\\");
}

} // namespace

TermMaker::TermMaker(Processing& processing)
    : m_processing(processing),
      m_warnings(processing.warnings),
      m_terms(processing.reading.graph.terms()),
      m_blanks(m_terms)
{
}

TermId TermMaker::resource(const ActiveContext& context, std::string_view written, RelativeTo relativeTo,
                           const Located& place)
{
    const Expansion expansion = context.expand(written, relativeTo, m_buffer);
    if (expansion.kind == Expansion::Kind::FromBase && relativeTo == RelativeTo::VocabularyOrBase &&
        written.find_first_of(":/#") == std::string_view::npos)
        m_warnings.note(Warning::UndefinedName, written, place, [&] {
            return Text::tr("“%1” is not defined in the context, so it is read as <%2>.")
                       .with(cited(written), cited(expansion.text)) +
                   suggestionFor(written, context.terms());
        });
    return resource(context, written, expansion, place);
}

TermId TermMaker::resource(const ActiveContext& context, std::string_view written, const Expansion& expansion,
                           const Located& place)
{
    constexpr std::size_t longIri = 256;
    const std::string_view text = expansion.text;
    if (expansion.kind == Expansion::Kind::Null)
        return noTerm;
    if (text.size() > longIri)
        m_processing.spendOnText(text.size(), place);
    if (text.starts_with("_:"))
        return blank(text.substr(2));
    const TermId known = m_terms.findIri(text);
    return known < m_isChecked.size() && m_isChecked[known] ? known : newIri(context, written, expansion, place);
}

TermId TermMaker::newIri(const ActiveContext& context, std::string_view written, const Expansion& expansion,
                         const Located& place)
{
    const std::string_view iri = expansion.text;
    if (expansion.kind == Expansion::Kind::Keyword || expansion.kind == Expansion::Kind::LookAlike) {
        m_warnings.note(Warning::IgnoredKeyword, iri, place, [&] {
            return Text::tr("“%1” has the form of a keyword, not of an IRI, so the statements that use it are dropped.")
                .with(cited(iri));
        });
        return noTerm;
    }
    if (expansion.kind == Expansion::Kind::Relative) {
        m_warnings.note(Warning::RelativeIri, {}, place, [&] {
            return Text::tr("“%1” is not a full IRI, so the statements that use it are dropped. Write a full IRI, or "
                            "define its prefix or @base.")
                .with(cited(iri));
        });
        return noTerm;
    }
    if (!hasScheme(iri) || hasForbiddenCharacter(iri) || iri.find('#') != iri.rfind('#')) {
        m_warnings.note(Warning::IllFormedIri, {}, place, [&] { return illFormedMessage(iri); });
        return noTerm;
    }
    checkPrefix(context, expansion.kind == Expansion::Kind::Absolute ? iri : written, iri, place);
    const TermId term = m_terms.iri(iri);
    if (term >= m_isChecked.size())
        m_isChecked.resize(std::size_t{term} * 2 + 1);
    m_isChecked[term] = true;
    return term;
}

/// Warns if `name` looks like a compact IRI, although nothing expanded its prefix.
void TermMaker::checkPrefix(const ActiveContext& context, std::string_view name, std::string_view iri,
                            const Located& place)
{
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos || name.substr(colon).starts_with(":/"))
        return;
    const std::string_view prefix = name.substr(0, colon);
    const TermDefinition* const term = context.find(prefix);
    if (prefix.find_first_of("/#?") != std::string_view::npos || hasCommonScheme(prefix, name) ||
        (term != nullptr && term->isPrefix))
        return;
    m_warnings.note(Warning::UndefinedPrefix, prefix, place, [&] {
        if (prefix.empty())
            return Text::tr("JSON-LD has no empty prefix, so this is read as <%1>. Remove the colon, and give the "
                            "context a @vocab or @base.")
                .with(cited(iri));
        if (term != nullptr && hasIriForm(term->iri))
            return Text::tr("The term “%1” is not a prefix, so this is read as <%2>. To make it one, define it as: "
                            "\"%1\": {\"@id\": \"%3\", \"@prefix\": true}")
                .with(cited(prefix), cited(iri), cited(term->iri));
        const std::string_view space = wellKnownNamespace(prefix);
        return Text::tr("The prefix %1: is not defined, so this is read as <%2>. Add its namespace to the context, "
                        "such as: \"%1\": \"%3\"")
            .with(cited(prefix), cited(iri), space.empty() ? "http://example.org/" : space);
    });
}

TermId TermMaker::blank(std::string_view label)
{
    static constexpr ByteSet odd([](unsigned char byte) {
        const auto c = static_cast<char>(byte);
        return !isAsciiLetter(c) && !isAsciiDigit(c) && c != '_' && c != '-' && c != '.';
    });
    if (!label.empty() && label.front() != '-' && label.front() != '.' && odd.firstIn(label) == label.size())
        return m_blanks.labelled(label);
    const auto found = m_oddBlanks.find(label);
    return found != m_oddBlanks.end() ? found->second : m_oddBlanks.emplace(label, anonymous()).first->second;
}

TermId TermMaker::predicate(const ActiveContext& context, std::string_view written, const Located& place)
{
    const Expansion expansion = context.expand(written, RelativeTo::Vocabulary, m_buffer);
    if (!expansion.text.starts_with("_:"))
        return resource(context, written, expansion, place);
    m_warnings.note(Warning::BlankProperty, {}, place, [&] {
        return Text::tr("“%1” stands for a blank node, which cannot be a property in RDF, so its statements are "
                        "dropped. Give it an IRI.")
            .with(cited(written));
    });
    return noTerm;
}

TermId TermMaker::string(std::string_view text, Tag language, Tag direction, const Located& place)
{
    if (language && !hasLanguageTagForm(*language)) {
        m_warnings.note(Warning::IllFormedLanguage, {}, place, [&] {
            return Text::tr("“%1” is not a language tag such as en or en-GB, so the strings that have it are dropped.")
                .with(cited(*language));
        });
        return noTerm;
    }
    if (direction && m_processing.options.rdfDirection != JsonLdOptions::RdfDirection::Dropped)
        return directed(text, language, *direction, place);
    if (direction)
        m_warnings.note(Warning::DroppedDirection, {}, place, [] {
            return Text::tr("JSON-LD 1.1 does not carry @direction over to RDF, so strings are read without their "
                            "base direction.")
                .str();
        });
    return language ? m_terms.taggedLiteral(text, *language) : m_terms.literal(text, XSD::string);
}

/// A string with a direction, in one of the two forms that the option `rdfDirection` offers.
TermId TermMaker::directed(std::string_view text, Tag language, std::string_view direction, const Located& place)
{
    const std::string lowerCase = caseFolded(language.value_or(""));
    if (m_processing.options.rdfDirection == JsonLdOptions::RdfDirection::I18nDatatype)
        return m_terms.literal(text,
                               m_terms.iri("https://www.w3.org/ns/i18n#" + lowerCase + '_' + std::string(direction)));
    const TermId node = anonymous();
    const auto describe = [&](std::string_view property, std::string_view value) {
        const TermId predicate = m_terms.iri(std::string(RDF::space).append(property));
        m_processing.reading.add({node, predicate, m_terms.literal(value, XSD::string), place->span()}, place->line,
                                 place->line);
    };
    describe("value", text);
    if (language)
        describe("language", lowerCase);
    describe("direction", direction);
    return node;
}

TermId TermMaker::typed(std::string_view text, JsonValue::Kind kind, TermId datatype, const Located& place)
{
    if (datatype == noTerm)
        return noTerm;
    const std::string_view name = m_terms.text(datatype);
    if (datatype == RDF::langString || (name.ends_with("#dirLangString") && name.starts_with(RDF::space))) {
        m_warnings.note(Warning::MissingLanguage, {}, place, [&] {
            return Text::tr("A value of the type rdf:%1 needs a language, so this is read as a plain string. Write "
                            "@language in place of @type.")
                .with(localName(name));
        });
        datatype = XSD::string;
    }
    if (kind != JsonValue::Kind::Number)
        return m_terms.literal(text, datatype);
    const std::string integer = datatype == XSD::doubleType ? "" : canonicalInteger(text);
    return m_terms.literal(integer.empty() ? canonicalDouble(text) : integer, datatype);
}

TermId TermMaker::native(const Located& value)
{
    const std::string_view written = value.document->written(*value.value);
    if (value->kind == JsonValue::Kind::Boolean)
        return m_terms.literal(written, XSD::boolean);
    const std::string integer = canonicalInteger(written);
    return integer.empty() ? m_terms.literal(canonicalDouble(written), XSD::doubleType)
                           : m_terms.literal(integer, XSD::integer);
}

TermId TermMaker::json(const Located& value)
{
    return m_terms.literal(canonicalJson(*value.document, *value.value), RDF::JSON);
}

} // namespace ontogauge::rdf::jsonld
