#include "engine/owl/syntax/obo/header_mapping.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl::parsing::obo {
namespace {

/// The IRI of the ontology with an id such as `go`.
std::string ontologyIri(std::string_view id)
{
    return hasScheme(id) ? asIri(id) : std::string(oboSpace) + asIri(id) + ".owl";
}

/// An import is an IRI, the id of an ontology, or a path, which has a dot in it or begins with a slash.
std::string importIri(std::string_view written, std::string_view base)
{
    const bool isPath = written.find('.') != std::string_view::npos || written.starts_with('/');
    return isPath ? resolveIri(base, asIri(written)) : ontologyIri(written);
}

/// Whether Turtle can have a prefix with this name.
bool isPrefixName(std::string_view name)
{
    return isAsciiLetter(name.front()) && std::ranges::all_of(name, [](char c) {
               return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '-';
           });
}

class HeaderMapping {
public:
    HeaderMapping(const Frame& header, const Identifiers& ids, SourceText& source, OntologyBuilder& builder,
                  Declarations& declarations)
        : m_header(header),
          m_ids(ids),
          m_source(source),
          m_builder(builder),
          m_mapping(header, ids, builder, declarations),
          m_ontology(header.find("ontology")),
          m_version(header.find("data-version"))
    {
    }

    void add()
    {
        addPrefixes();
        addNames();
        for (const Clause& clause : m_header.clauses)
            addClause(clause);
    }

private:
    void addPrefixes()
    {
        std::set<std::string_view> names;
        const auto add = [&](std::string_view name, std::string_view space) {
            if (isPrefixName(name) && names.insert(name).second)
                m_builder.addPrefix(name, space);
        };
        for (const Clause& clause : m_header.clauses)
            if (clause.meaning == Meaning::IdSpace)
                add(clause.values[0], *m_ids.idSpace(clause.values[0]));
        add("oboInOwl", oboInOwlSpace);
        for (const std::string_view name : {"obo", "owl", "rdf", "rdfs", "xsd"})
            add(name, wellKnownNamespace(name));
    }

    void addNames()
    {
        const bool hasVersion = m_version != nullptr && !m_version->values[0].empty();
        if (m_ontology == nullptr) {
            if (hasVersion)
                m_source.warn(m_version->position(),
                              Text::tr("The header has no ontology tag, so there is no version IRI and this version is "
                                       "left out. Add a line such as \"ontology: go\".")
                                  .str());
            const Clause start = m_header.clauses.empty() ? Clause{.line = 1} : m_header.clauses.front();
            return m_builder.addHeader("http://purl.obolibrary.org/obo/TEMP", {}, start.line, start.span);
        }
        const std::string id = asIri(m_ontology->values[0]);
        const std::string name = ontologyIri(id);
        m_builder.addHeader(name, {}, m_ontology->line, m_ontology->span);
        if (hasVersion)
            m_builder.addAnnotation(
                {.property = std::string(builtInIri(OWL::versionIRI)),
                 .value = Node::iri(std::string(oboSpace) + id + '/' + asIri(m_version->values[0]) + '/' + id + ".owl"),
                 .lines = {m_version->line}},
                m_version->span);
    }

    void addClause(const Clause& clause)
    {
        const std::string_view value = clause.values[0];
        if (clause.meaning == Meaning::Annotation)
            annotate(m_mapping.namedProperty(clause.name, clause), Node::literal(value), clause);
        else if (clause.meaning == Meaning::Remark)
            annotate(std::string(builtInIri(RDFS::comment)), Node::literal(value), clause);
        else if (clause.meaning == Meaning::PropertyValue)
            annotate(m_mapping.property(value, EntityKind::AnnotationProperty, clause).iri,
                     m_mapping.propertyValue(clause), clause);
        else if (clause.meaning == Meaning::SubsetDef || clause.meaning == Meaning::SynonymTypeDef)
            addDefinedProperty(clause);
        else if (clause.meaning == Meaning::Import)
            addImport(clause);
        else if (clause.meaning == Meaning::Ontology || clause.meaning == Meaning::DataVersion)
            checkSame(clause, clause.meaning == Meaning::Ontology ? *m_ontology : *m_version);
    }

    void annotate(std::string property, Node value, const Clause& clause)
    {
        Annotation annotation{.property = std::move(property), .value = std::move(value), .lines = {clause.line}};
        m_mapping.addAnnotations(clause, annotation.annotations);
        m_builder.addAnnotation(annotation, clause.span);
    }

    /// A subset or a type of synonym is an annotation property.
    void addDefinedProperty(const Clause& clause)
    {
        const auto& [id, description, scope] = clause.values;
        const PropertyExpression property = m_mapping.property(id, EntityKind::AnnotationProperty, clause);
        const PropertyExpression parent{std::string(m_mapping.tagProperty(*clause.tag, clause)), false, property.kind};
        m_mapping.addAxiom({.kind = AxiomKind::SubPropertyOf, .properties = {property, parent}}, clause);
        m_mapping.annotatePlainly(
            property.iri, m_mapping.namedProperty(clause.meaning == Meaning::SubsetDef ? "comment" : "name", clause),
            Value::text(description), clause);
        if (!scope.empty())
            m_mapping.annotatePlainly(property.iri, m_mapping.namedProperty("scope", clause),
                                      Value::iri(m_mapping.namedProperty(scope, clause)), clause);
    }

    void addImport(const Clause& clause)
    {
        if (clause.values[0].empty())
            m_source.fail(
                clause.position(),
                Text::tr("An identifier should follow \"%1:\". Add it, or remove the line.").with(clause.name));
        m_builder.addImport(importIri(clause.values[0], m_builder.reading().base), clause.line, clause.span);
    }

    void checkSame(const Clause& clause, const Clause& first)
    {
        if (clause.values[0] != first.values[0])
            m_source.warnOnce("obo-second", clause.position(), [&] {
                return Text::tr("The header already has the tag %1, at line %2, so this line is ignored.")
                    .with(clause.name, first.line);
            });
    }

    const Frame& m_header;
    const Identifiers& m_ids;
    SourceText& m_source;
    OntologyBuilder& m_builder;
    ClauseMapping m_mapping;
    const Clause* m_ontology;
    const Clause* m_version;
};

} // namespace

void addHeaderFrame(const Frame& header, const Identifiers& ids, SourceText& source, OntologyBuilder& builder,
                    Declarations& declarations)
{
    HeaderMapping(header, ids, source, builder, declarations).add();
}

} // namespace ontogauge::owl::parsing::obo
