#include "engine/owl/syntax/document.h"

#include "engine/base/byte_set.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/turtle_lexer.h"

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

Document::Document(SourceText& source, GraphBuilder& graph, const Job& job)
    : m_source(source),
      m_graph(graph),
      m_mapping(graph.terms(), [&graph, &job](TermId subject, TermId predicate, TermId object, std::uint32_t line) {
          job.poll();
          graph.add(subject, predicate, object, line, line);
      })
{
    m_prefixes.emplace("rdf", RDF::space);
    m_prefixes.emplace("rdfs", RDFS::space);
    m_prefixes.emplace("owl", OWL::space);
    m_prefixes.emplace("xsd", XSD::space);
}

void Document::addHeader(Position position, TermId ontology, TermId version)
{
    m_ontology = m_mapping.addHeader(ontology, version, position.line);
}

void Document::addPart(const Argument& part)
{
    if (const Node* const imported = std::get_if<Node>(&part.value))
        m_graph.add(m_ontology, OWL::imports, imported->addTo(m_graph.terms()), part.position.line, part.position.line);
    else if (const auto* const annotation = std::get_if<Annotation>(&part.value))
        m_mapping.addAnnotation(m_ontology, *annotation);
    else
        m_mapping.addAxiom(std::get<StructuralAxiom>(part.value));
}

Argument Document::leaf(Position position, Sorts sorts, TermId term) const
{
    return {position, sorts, Node::of(m_graph.terms(), term)};
}

void Document::declarePrefix(Position position, std::string_view name, std::string_view space)
{
    std::string& known = m_prefixes[std::string(name)];
    if (!known.empty() && known != space)
        m_source.warn(position, Text::tr("The prefix %1: already stands for <%2>. From here on it stands for <%3>.")
                                    .with(name, known, space));
    known = space;
    m_graph.addPrefix(name, space);
}

TermId Document::iri(Position position, std::string_view absolute)
{
    if (!m_warnedOfIri && forbiddenInIri.firstIn(absolute) != absolute.size()) {
        m_warnedOfIri = true;
        m_source.warn(position, Text::tr("<%1> holds a space or another character that an IRI cannot. It and any more "
                                         "like it are read as written, but other tools may refuse them. Write %2 "
                                         "for a space.")
                                    .with(shortened(absolute), "%20"));
    }
    return m_graph.terms().iri(absolute);
}

TermId Document::abbreviatedIri(Position position, std::string_view name)
{
    const std::size_t colon = name.find(':');
    const std::string_view prefix = name.substr(0, colon == std::string_view::npos ? 0 : colon);
    if (const auto found = m_prefixes.find(prefix); found != m_prefixes.end())
        return iri(position, m_expanded.assign(found->second).append(name.substr(colon + 1)));
    m_source.fail(position, Text::tr("The prefix \"%1:\" of %2 is not declared. Add a Prefix for it at the top of the "
                                     "file, or write the IRI in full.")
                                .with(shortened(prefix), shortened(name)));
}

Argument Document::anonymous(Position position, std::string_view label)
{
    label.remove_prefix(label.starts_with("_:") ? 2 : 0);
    if (label.empty())
        m_source.fail(position, Text::tr("This anonymous individual has no label. Give it one.").str());
    const auto [entry, isNew] = m_individuals.try_emplace(std::string(label), noTerm);
    if (isNew) {
        entry.value() = m_graph.terms().newBlank(writableLabel(label));
    }
    return leaf(position, sort::Anonymous, entry->second);
}

Argument Document::number(Position position, std::string_view digits)
{
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos)
        m_source.fail(
            position,
            Text::tr("A cardinality is a whole number from 0 up, which \"%1\" is not.").with(shortened(digits)));
    return leaf(position, sort::Number, m_graph.terms().literal(digits, XSD::nonNegativeInteger));
}

Argument Document::literal(Position position, std::string_view lexical, TermId datatype)
{
    if (datatype != RDF::PlainLiteral)
        return leaf(position, sort::Literal, m_graph.terms().literal(lexical, datatype));
    const std::size_t at = lexical.rfind('@');
    if (at == std::string_view::npos || !endsPlainLiteral(lexical.substr(at + 1)))
        return literal(position, lexical, XSD::string);
    if (at + 1 == lexical.size())
        return literal(position, lexical.substr(0, at), XSD::string);
    return taggedLiteral(position, lexical.substr(0, at), lexical.substr(at + 1));
}

Argument Document::taggedLiteral(Position position, std::string_view lexical, std::string_view language)
{
    if (!isLanguageTag(language))
        m_source.fail(position,
                      Text::tr("\"%1\" is not a language tag. Write one like en or pt-BR.").with(shortened(language)));
    return leaf(position, sort::Literal, m_graph.terms().taggedLiteral(lexical, language));
}

} // namespace ontogauge::owl::parsing
