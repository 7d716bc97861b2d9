#include "engine/owl/syntax/obo/clause_mapping.h"

#include "engine/base/containers.h"

namespace ontogauge::owl::parsing::obo {
namespace {

/// The qualifiers that shape an axiom, and so are not among its annotations.
constexpr auto logicalQualifiers = std::to_array<std::string_view>(
    {"cardinality", "minCardinality", "maxCardinality", "all_some", "all_only", "gci_relation", "gci_filler"});

} // namespace

ClauseMapping::ClauseMapping(const Frame& frame, const Identifiers& ids, OntologyBuilder& builder,
                             Declarations& declarations)
    : m_frame(frame),
      m_ids(ids),
      m_builder(builder),
      m_declarations(declarations),
      m_declaration{.kind = AxiomKind::Declaration, .terms = {Node()}},
      m_assertion{.kind = AxiomKind::PropertyAssertion,
                  .properties = {{.kind = EntityKind::AnnotationProperty}},
                  .terms = {Node(), Node()}}
{
}

std::string_view ClauseMapping::tagProperty(const Tag& tag, const Clause& clause)
{
    m_declarations.add(tag, clause);
    return propertyOf(tag);
}

std::string ClauseMapping::namedProperty(std::string_view name, const Clause& clause)
{
    if (const Tag* const tag = findTag(name))
        return std::string(tagProperty(*tag, clause));
    std::string iri = m_ids.customProperty(name);
    if (m_ids.kindOfProperty(iri) == EntityKind::Unknown)
        m_declarations.add(EntityKind::AnnotationProperty, iri, clause);
    return iri;
}

PropertyExpression ClauseMapping::property(std::string_view id, EntityKind kind, const Clause& clause)
{
    std::string iri = m_ids.propertyIri(id);
    if (m_ids.kindOfProperty(iri) == EntityKind::Unknown)
        m_declarations.add(kind, iri, clause);
    return {std::move(iri), false, kind};
}

Node ClauseMapping::propertyValue(const Clause& clause)
{
    const auto& [property, value, type] = clause.values;
    if (type.empty())
        return Node::iri(m_ids.propertyIri(value));
    const std::string datatype = m_ids.iri(type);
    // OBO has no language tags, without which these two datatypes have only plain texts.
    if (datatype == builtInIri(RDF::PlainLiteral) || datatype == builtInIri(RDF::langString))
        return Node::literal(value);
    m_declarations.add(EntityKind::Datatype, datatype, clause);
    return Node::literal(value, datatype);
}

void ClauseMapping::addAnnotations(const Clause& clause, std::vector<Annotation>& annotations)
{
    if (clause.shape == Shape::Synonym && !clause.values[2].empty())
        annotations.push_back({.property = namedProperty("has_synonym_type", clause),
                               .value = Node::iri(m_ids.propertyIri(clause.values[2])),
                               .lines = {clause.line}});
    for (const auto& [name, value] : m_frame.qualifiersOf(clause))
        if (!contains(logicalQualifiers, name))
            annotations.push_back(
                {.property = namedProperty(name, clause), .value = Node::literal(value), .lines = {clause.line}});
}

void ClauseMapping::addAxiom(StructuralAxiom axiom, const Clause& clause)
{
    axiom.lines.first = clause.line;
    addAnnotations(clause, axiom.annotations);
    m_builder.addAxiom(axiom, clause.span);
}

void ClauseMapping::declare(EntityKind kind, std::string_view iri, const Clause& clause)
{
    m_declaration.declared = kind;
    m_declaration.terms[0].text = iri;
    m_declaration.lines.first = clause.line;
    m_builder.addAxiom(m_declaration, clause.span);
}

void ClauseMapping::annotate(std::string_view subject, std::string_view property, const Value& value,
                             const Clause& clause)
{
    m_assertion.annotations.clear();
    addAnnotations(clause, m_assertion.annotations);
    addAssertion(subject, property, value, clause);
}

void ClauseMapping::annotatePlainly(std::string_view subject, std::string_view property, const Value& value,
                                    const Clause& clause)
{
    m_assertion.annotations.clear();
    addAssertion(subject, property, value, clause);
}

void ClauseMapping::addAssertion(std::string_view subject, std::string_view property, const Value& value,
                                 const Clause& clause)
{
    m_assertion.properties[0].iri = property;
    m_assertion.terms[0].text = subject;
    Node& target = m_assertion.terms[1];
    target.kind = value.kind;
    target.text = value.lexical;
    target.datatype = value.datatype;
    m_assertion.lines.first = clause.line;
    m_builder.addAxiom(m_assertion, clause.span);
}

} // namespace ontogauge::owl::parsing::obo
