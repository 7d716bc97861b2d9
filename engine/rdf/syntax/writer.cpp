#include "engine/rdf/syntax/writer.h"

#include "engine/base/containers.h"
#include "engine/base/source.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"

#include <ostream>

namespace ontogauge::rdf {
namespace {

std::vector<Triple> inReadingOrder(const Graph& graph)
{
    std::vector<Triple> triples(graph.triples().begin(), graph.triples().end());
    std::ranges::stable_sort(triples, {}, &Triple::place);
    return triples;
}

/// N-Triples form. The OWL syntaxes let an IRI hold characters that Turtle refuses even as escapes.
std::string inFull(const TermTable& terms, TermId term)
{
    std::string text = terms.nTriples(term);
    if (!text.ends_with('>'))
        return text;
    for (std::size_t at = text.find('\\', text.rfind('<')); at != std::string::npos; at = text.find('\\', at + 1))
        if (const std::string code = text.substr(at + 4, 2);
            code == "00" || code == "20" || code == "3C" || code == "3E")
            text.replace(at, 4, "%");
    return text;
}

/// Spells terms in Turtle. A prefix that was declared twice keeps its first namespace.
class TurtleTerms {
public:
    explicit TurtleTerms(const Graph& graph) : m_terms(graph.terms())
    {
        for (const Prefix& prefix : graph.prefixes())
            if (isWritable(prefix) && std::ranges::find(m_prefixes, prefix.name, &Prefix::name) == m_prefixes.end())
                m_prefixes.push_back(prefix);
    }

    [[nodiscard]] std::span<const Prefix> prefixes() const { return m_prefixes; }

    [[nodiscard]] std::string spell(TermId term) const
    {
        if (m_terms.isIri(term))
            return spellIri(term);
        if (m_terms.isBlank(term) || !m_terms.language(term).empty() || m_terms.datatype(term) == XSD::string)
            return m_terms.nTriples(term);
        if (standsBare(m_terms.text(term), m_terms.datatype(term)))
            return std::string(m_terms.text(term));
        const std::string full = m_terms.nTriples(term);
        return full.substr(0, full.rfind('<')) + spellIri(m_terms.datatype(term));
    }

private:
    [[nodiscard]] std::string spellIri(TermId term) const
    {
        const std::string_view iri = m_terms.text(term);
        const Prefix* best = nullptr;
        for (const Prefix& prefix : m_prefixes)
            if ((best == nullptr || prefix.space.size() > best->space.size()) && iri.starts_with(prefix.space) &&
                isPlainName(iri.substr(prefix.space.size())))
                best = &prefix;
        return best == nullptr ? inFull(m_terms, term) : (best->name + ':').append(iri.substr(best->space.size()));
    }

    const TermTable& m_terms;
    std::vector<Prefix> m_prefixes;
};

} // namespace

bool isPlainName(std::string_view name)
{
    const auto allowed = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '-' || c == '.'; };
    return std::ranges::all_of(name, allowed) && !name.starts_with('-') && !name.starts_with('.') &&
           !name.ends_with('.');
}

bool isWritable(const Prefix& prefix)
{
    const auto forbidden = [](unsigned char c) {
        return c <= ' ' || std::string_view("<>\"{}|^`\\").find(static_cast<char>(c)) != std::string_view::npos;
    };
    return isPlainName(prefix.name) && (prefix.name.empty() || isAsciiLetter(prefix.name.front())) &&
           hasScheme(prefix.space) && std::ranges::none_of(prefix.space, forbidden);
}

bool standsBare(std::string_view lexical, TermId datatype)
{
    if (datatype == XSD::boolean)
        return lexical == "true" || lexical == "false";
    const auto digits = [](std::string_view part) { return !part.empty() && std::ranges::all_of(part, isAsciiDigit); };
    lexical.remove_prefix(lexical.starts_with('-') || lexical.starts_with('+') ? 1 : 0);
    if (datatype == XSD::integer)
        return digits(lexical);
    const std::size_t point = lexical.find('.');
    return datatype == XSD::decimal && point != std::string_view::npos && digits(lexical.substr(0, point)) &&
           digits(lexical.substr(point + 1));
}

void writeNTriples(const Graph& graph, std::ostream& out)
{
    const TermTable& terms = graph.terms();
    for (const Triple& triple : inReadingOrder(graph))
        out << inFull(terms, triple.subject) << ' ' << inFull(terms, triple.predicate) << ' '
            << inFull(terms, triple.object) << " .\n";
}

void writeTurtle(const Graph& graph, std::ostream& out)
{
    const TurtleTerms terms(graph);
    for (const Prefix& prefix : terms.prefixes())
        out << "@prefix " << prefix.name << ": <" << prefix.space << "> .\n";

    std::vector<Triple> triples = inReadingOrder(graph);
    std::ranges::stable_sort(
        triples, {}, [&](const Triple& triple) { return pack(graph.subjectPlace(triple.subject), triple.subject); });
    const Triple* previous = nullptr;
    for (const Triple& triple : triples) {
        const bool sameSubject = previous != nullptr && previous->subject == triple.subject;
        if (!sameSubject)
            out << (previous != nullptr        ? " .\n\n"
                    : terms.prefixes().empty() ? ""
                                               : "\n")
                << terms.spell(triple.subject);
        if (sameSubject && previous->predicate == triple.predicate)
            out << " ,\n        ";
        else
            out << (sameSubject ? " ;\n    " : " ")
                << (triple.predicate == RDF::type ? "a" : terms.spell(triple.predicate)) << ' ';
        out << terms.spell(triple.object);
        previous = &triple;
    }
    if (previous != nullptr)
        out << " .\n";
}

} // namespace ontogauge::rdf
