#include "engine/owl/syntax/document.h"

#include "engine/base/byte_set.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/ontology_builder.h"
#include "engine/rdf/graph/vocabulary.h"

#include <algorithm>
#include <cctype>

namespace ontogauge::owl::parsing {
namespace {

bool isLanguageTag(std::string_view tag)
{
    bool first = true;
    char previous = '-';
    for (const char c : tag) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '-' ? previous == '-' : (first ? std::isalpha(byte) : std::isalnum(byte)) == 0)
            return false;
        first = first && c != '-';
        previous = c;
    }
    return previous != '-';
}

/// Whether the text after the last `@` of an rdf:PlainLiteral is its language tag, which may be empty. The OWL API
/// omits the closing `@`, so the end of `ann@example.org` or `meet@home` is text. Only a tag whose primary subtag has
/// at most three letters counts as a language.
bool endsPlainLiteral(std::string_view suffix)
{
    return suffix.empty() || (isLanguageTag(suffix) && suffix.substr(0, suffix.find('-')).size() <= 3);
}

constexpr ByteSet forbiddenInIri([](unsigned char c) {
    return c <= ' ' || c == '<' || c == '>' || c == '"' || c == '\\' || c == '^' || c == '`' || (c >= '{' && c <= '}');
});

} // namespace

Document::Document(SourceText& source) : m_source(source), m_prefixes(std::make_shared<NameMap<std::string>>())
{
    m_prefixes->emplace("rdf", RDF::space);
    m_prefixes->emplace("rdfs", RDFS::space);
    m_prefixes->emplace("owl", OWL::space);
    m_prefixes->emplace("xsd", XSD::space);
}

void Document::declarePrefix(Position position, std::string_view name, std::string_view space)
{
    std::string& known = (*m_prefixes)[std::string(name)];
    if (!known.empty() && known != space)
        m_source.warnOnce("prefix twice", position, [&] {
            return Text::tr("The prefix %1: already stands for <%2>. From here on it stands for <%3>.")
                .with(name, known, space);
        });
    known = space;
}

const std::string* Document::findPrefix(std::string_view name) const
{
    const auto found = std::as_const(*m_prefixes).find(name);
    return found == m_prefixes->cend() ? nullptr : &found->second;
}

std::string Document::iri(Position position, std::string absolute)
{
    if (forbiddenInIri.firstIn(absolute) != absolute.size())
        m_source.warnOnce("character in IRI", position, [&] {
            return Text::tr("<%1> holds a space or another character that an IRI cannot. It and any more like it are "
                            "read as written, but other tools may refuse them. Write %2 for a space.")
                .with(shortened(absolute), "%20");
        });
    return absolute;
}

std::string Document::abbreviatedIri(Position position, std::string_view name)
{
    const std::size_t colon = name.find(':');
    const std::string_view prefix = name.substr(0, colon == std::string_view::npos ? 0 : colon);
    const std::string* const space = findPrefix(prefix);
    if (space == nullptr)
        m_source.fail(position, Text::tr("The prefix \"%1:\" of %2 is not declared. Add a Prefix for it at the top of "
                                         "the file, or write the IRI in full.")
                                    .with(shortened(prefix), shortened(name)));
    const std::string_view local = name.substr(colon + 1);
    std::string expanded;
    expanded.reserve(space->size() + local.size());
    expanded.append(*space).append(local);
    return iri(position, std::move(expanded));
}

Node Document::anonymous(Position position, std::string_view label) const
{
    label.remove_prefix(label.starts_with("_:") ? 2 : 0);
    if (label.empty())
        m_source.fail(position, Text::tr("This anonymous individual has no label. Give it one.").str());
    return OntologyBuilder::anonymous(label);
}

Node Document::number(Position position, std::string_view digits) const
{
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos)
        m_source.fail(
            position,
            Text::tr("A cardinality is a whole number from 0 up, which \"%1\" is not.").with(shortened(digits)));
    return Node::literal(digits, builtInIri(XSD::nonNegativeInteger));
}

Node Document::literal(Position position, std::string_view lexical, std::string_view datatype)
{
    if (datatype.empty() || datatype != builtInIri(RDF::PlainLiteral))
        return Node::literal(lexical, datatype);
    const std::size_t at = lexical.rfind('@');
    if (at == std::string_view::npos || !endsPlainLiteral(lexical.substr(at + 1)))
        return Node::literal(lexical);
    if (at + 1 == lexical.size())
        return Node::literal(lexical.substr(0, at));
    return taggedLiteral(position, lexical.substr(0, at), lexical.substr(at + 1));
}

Node Document::taggedLiteral(Position position, std::string_view lexical, std::string_view language)
{
    if (!isLanguageTag(language))
        m_source.fail(position,
                      Text::tr("\"%1\" is not a language tag. Write one like en or pt-BR.").with(shortened(language)));
    return Node::tagged(lexical, language);
}

} // namespace ontogauge::owl::parsing
