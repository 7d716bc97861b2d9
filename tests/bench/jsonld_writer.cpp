#include "tests/bench/jsonld_writer.h"

#include "engine/rdf/graph/vocabulary.h"

#include <ostream>

namespace ontogauge::testing::bench {
namespace {

class JsonLdWriter {
public:
    JsonLdWriter(const Graph& graph, std::ostream& out) : m_graph(graph), m_terms(graph.terms()), m_out(out) {}

    void write()
    {
        m_out << "{\n\"@context\": {";
        for (const char* separator = ""; const auto& [name, space] : m_graph.prefixes())
            if (!name.empty())
                m_out << std::exchange(separator, ",") << "\n  \"" << name << "\": \"" << space << '"';
        m_out << "},\n\"@graph\": [";
        std::vector<bool> isNested(m_terms.size());
        for (const Triple& triple : m_graph.triples())
            isNested[triple.object] = m_terms.isBlank(triple.object);
        const char* separator = "\n";
        for (TermId term = 0; term < m_terms.size(); ++term) {
            if (m_graph.subjectPlace(term) != 0 && !isNested[term]) {
                m_out << std::exchange(separator, ",\n");
                node(term);
            }
        }
        m_out << "\n]}\n";
    }

private:
    void name(TermId iri)
    {
        const std::string_view text = m_terms.text(iri);
        for (const auto& [prefix, space] : m_graph.prefixes()) {
            if (!prefix.empty() && text.starts_with(space)) {
                m_out << '"' << prefix << ':' << text.substr(space.size()) << '"';
                return;
            }
        }
        m_out << '"' << text << '"';
    }

    void node(TermId subject)
    {
        const char* separator = "";
        m_out << '{';
        if (m_terms.isIri(subject)) {
            m_out << "\"@id\": ";
            name(subject);
            separator = ",";
        }
        for (const TermId predicate : m_graph.predicates()) {
            if (const std::span<const Triple> triples = m_graph.with(subject, predicate); !triples.empty()) {
                m_out << std::exchange(separator, ",") << "\n  ";
                property(predicate, triples);
            }
        }
        m_out << '}';
    }

    void property(TermId predicate, std::span<const Triple> triples)
    {
        if (predicate == RDF::type)
            m_out << "\"@type\"";
        else
            name(predicate);
        m_out << (triples.size() > 1 ? ": [" : ": ");
        for (const char* separator = ""; const Triple& triple : triples) {
            m_out << std::exchange(separator, ", ");
            if (predicate == RDF::type)
                name(triple.object);
            else
                value(triple.object);
        }
        m_out << (triples.size() > 1 ? "]" : "");
    }

    void value(TermId term)
    {
        if (m_terms.isLiteral(term)) {
            m_out << '"' << m_terms.text(term) << '"';
        } else if (m_terms.isIri(term)) {
            m_out << "{\"@id\": ";
            name(term);
            m_out << '}';
        } else if (m_graph.value(term, RDF::first) == noTerm) {
            node(term);
        } else {
            m_out << "{\"@list\": [";
            for (TermId cell = term; cell != RDF::nil; cell = m_graph.value(cell, RDF::rest)) {
                m_out << (cell == term ? "" : ", ");
                value(m_graph.value(cell, RDF::first));
            }
            m_out << "]}";
        }
    }

    const Graph& m_graph;
    const TermTable& m_terms;
    std::ostream& m_out;
};

} // namespace

void writeJsonLd(const Graph& graph, std::ostream& out)
{
    JsonLdWriter(graph, out).write();
}

} // namespace ontogauge::testing::bench
