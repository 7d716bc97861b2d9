#include "engine/owl/syntax/ontology_builder.h"

#include "engine/rdf/syntax/turtle_lexer.h"

namespace ontogauge::owl::parsing {

OntologyBuilder::OntologyBuilder(const FileReading& reading)
    : m_reading(reading),
      m_mapping(reading.graph.terms(), [this](TermId subject, TermId predicate, TermId object, std::uint32_t line) {
          m_reading.job.poll();
          m_reading.add({subject, predicate, object, m_span}, line, line);
      })
{
}

void OntologyBuilder::addPrefix(std::string_view name, std::string_view space)
{
    m_reading.graph.addPrefix(name, space);
}

void OntologyBuilder::addHeader(std::string_view ontology, std::string_view version, std::uint32_t line, TextSpan span)
{
    const auto intern = [this](std::string_view iri) {
        return iri.empty() ? noTerm : m_reading.graph.terms().iri(iri);
    };
    m_span = span;
    const TermId name = intern(ontology);
    m_ontology = m_mapping.addHeader(name, intern(version), line);
}

void OntologyBuilder::addImport(std::string_view iri, std::uint32_t line, TextSpan span)
{
    m_reading.add({m_ontology, OWL::imports, m_reading.graph.terms().iri(iri), span}, line, line);
}

void OntologyBuilder::addAnnotation(Annotation annotation, TextSpan span)
{
    m_span = span;
    m_mapping.addAnnotation(m_ontology, annotation);
}

void OntologyBuilder::addAxiom(StructuralAxiom axiom, TextSpan span)
{
    m_span = span;
    m_mapping.addAxiom(axiom);
}

Node OntologyBuilder::anonymous(std::string_view label)
{
    TermTable& terms = m_reading.graph.terms();
    const auto [entry, isNew] = m_individuals.try_emplace(std::string(label), noTerm);
    if (isNew)
        entry.value() = terms.newBlank(writableLabel(label));
    return Node::of(terms, entry->second);
}

void OntologyBuilder::finish() {}

} // namespace ontogauge::owl::parsing
