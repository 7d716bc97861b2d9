#include "engine/authoring/terms/term_sheet.h"

#include "engine/authoring/terms/habits.h"
#include "engine/base/text.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/owl/model/rdf_mapping.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {
namespace {

/// Fills a sheet from its graph.
class SheetReader {
public:
    SheetReader(TermSheet& sheet, const std::string& language, const Job& job)
        : m_sheet(sheet),
          m_graph(*sheet.graph),
          m_term(nodeNamed(sheet.iri).findIn(m_graph.terms())),
          m_ontology(ontologyOf(sheet, job)),
          m_names(m_ontology, language),
          m_writer([this](const Node& node, Sort) { return spelling(node); }, ManchesterWriter::Style::Editor),
          m_annotations(m_graph)
    {
    }

    void read(const Job& job)
    {
        const Model& model = *m_sheet.model;
        const bool isBlank = nodeNamed(m_sheet.iri).isBlank();
        m_sheet.title = isBlank ? "[…]" : nameOf(Node::iri(m_sheet.iri));
        m_sheet.types = termTypesOf(*m_ontology, m_term);
        if (m_sheet.types.empty())
            m_sheet.types = termTypesOf(*model.ontology, model.graph().terms().findIri(m_sheet.iri));
        if (m_term != noTerm) {
            readAxioms(job);
            for (const TripleId id : m_graph.about(m_term))
                if (!m_read.contains(id))
                    readStatement(id);
        }
        addCharacteristics();
        for (const TermType type : m_sheet.types)
            if (!isBlank)
                append(m_sheet.parts, partsOfType(type));
        if (!m_sheet.types.empty())
            m_sheet.parts.push_back(SheetPart::Annotation);
        for (const SheetRow& row : m_sheet.rows)
            m_sheet.parts.push_back(row.part);
        sortUnique(m_sheet.parts);
        std::ranges::stable_sort(m_sheet.rows, {}, [this](const SheetRow& row) {
            return std::tuple(row.part, rankOf(row), std::string_view(row.caption), std::string_view(row.text));
        });
        if (const std::vector<SheetRow>& rows = m_sheet.rows;
            contains(m_sheet.types, TermType::Ontology) && !rows.empty() &&
            rows.front().part == SheetPart::Annotation && rankOf(rows.front()) == 0)
            m_sheet.title = oneLine(rows.front().text);
    }

private:
    static std::shared_ptr<const Ontology> ontologyOf(const TermSheet& sheet, const Job& job)
    {
        auto ontology = std::make_shared<Ontology>(sheet.graph);
        Diagnostics warnings;
        readOntology(*ontology, warnings, job);
        const AnnotationProperties& known = sheet.model->ontology->annotations;
        for (const auto list : {&AnnotationProperties::labels, &AnnotationProperties::definitions}) {
            (ontology->annotations.*list).clear();
            for (const TermId property : known.*list)
                if (const TermId own = ontology->terms().findIri(sheet.model->graph().terms().text(property));
                    own != noTerm)
                    (ontology->annotations.*list).push_back(own);
        }
        ontology->annotations.areLabelsChosen = known.areLabelsChosen;
        return ontology;
    }

    /// Labels and definitions come first, and names before expressions.
    [[nodiscard]] int rankOf(const SheetRow& row) const
    {
        if (row.part == SheetPart::Characteristic)
            return static_cast<int>(row.axiom.kind);
        if (row.part != SheetPart::Annotation)
            return std::ranges::all_of(row.axiom.classes, &ClassExpression::isName) ? 0 : 1;
        const TermId property = m_graph.triples()[row.triple].predicate;
        const AnnotationProperties& kinds = m_ontology->annotations;
        if (contains(kinds.labels, property) || localName(m_graph.terms().text(property)) == "title")
            return 0;
        return contains(kinds.definitions, property) ? 1 : property != OWL::imports ? 2 : 3;
    }

    [[nodiscard]] std::string nameOf(const Node& node) const
    {
        const Graph& known = m_sheet.model->graph();
        if (const TermId term = node.findIn(m_graph.terms()); term != noTerm && !m_names.label(term).empty())
            return m_names.display(term);
        if (const std::string_view name = oboPropertyName(node.text); !name.empty())
            return std::string(name);
        const TermId term = node.findIn(known.terms());
        if (term != noTerm && m_sheet.model->ontology->entities.is(term, Use::Ontology))
            return node.text;
        return term != noTerm ? prefixedName(known, term) : std::string(localName(node.text));
    }

    [[nodiscard]] std::string spelling(const Node& node) const
    {
        if (node.kind != TermKind::Iri)
            return node.kind == TermKind::Literal ? "" : "[…]";
        const std::string name = nameOf(node);
        return standsBare(name) ? name : quotedText(name, '\'');
    }

    [[nodiscard]] std::string valueText(TermId value, bool opensBlanks = true) const
    {
        const TermTable& terms = m_graph.terms();
        if (terms.isLiteral(value))
            return std::string(terms.text(value));
        if (terms.isTripleTerm(value))
            return prefixedName(m_graph, value);
        if (terms.isIri(value))
            return m_graph.subjectPlace(value) != 0 ? nameOf(Node::of(terms, value)) : std::string(terms.text(value));
        const auto write = [&](TripleId id) {
            const Triple& triple = m_graph.triples()[id];
            return nameOf(Node::of(terms, triple.predicate)) + ' ' + valueText(triple.object, false);
        };
        return '[' + (opensBlanks ? joined(m_graph.about(value), "; ", write) : "…") + ']';
    }

    SheetRow rowAt(SheetPart part, TripleId id)
    {
        const Triple& triple = m_graph.triples()[id];
        SheetRow row{.part = part,
                     .triple = id,
                     .key = rowKeyOf(statementsOf(m_graph, id)),
                     .borrowedFile = borrowedFileOf(*m_sheet.model, m_graph, triple)};
        if (part == SheetPart::Source)
            return row;
        for (const TermId node :
             holdsItsAnnotations(triple) ? std::vector{triple.subject} : m_annotations.annotationsOf(id))
            for (const TripleId about : m_graph.about(node))
                if (isSourceProperty(m_graph.triples()[about].predicate))
                    row.sources.push_back(annotationAt(SheetPart::Source, about));
        for (SheetRow& source : row.sources)
            if (m_graph.fileOf(m_graph.triples()[source.triple].place) == m_graph.fileOf(triple.place))
                source.borrowedFile = row.borrowedFile;
        return row;
    }

    [[nodiscard]] bool isSourceProperty(TermId property) const
    {
        return m_ontology->entities.isRelation(property) || m_ontology->entities.isAnnotation(property);
    }

    SheetRow annotationAt(SheetPart part, TripleId id)
    {
        SheetRow row = rowAt(part, id);
        const auto [subject, property, value] = Statement::of(m_graph.terms(), m_graph.triples()[id]);
        const std::string form = value.datatype.empty() ? value.language : nameOf(Node::iri(value.datatype));
        row.caption = nameOf(property) + (form.empty() ? "" : " · " + form);
        row.text = valueText(m_graph.triples()[id].object);
        row.hasForm = value.kind == TermKind::Iri || value.kind == TermKind::Literal;
        return row;
    }

    void addAxiom(SheetPart part, TripleId id, StructuralAxiom axiom)
    {
        SheetRow row = rowAt(part, id);
        const bool isSet = holdsItsAnnotations(m_graph.triples()[id]) && part != SheetPart::Fact;
        row.text = rowText(part, axiom, m_sheet.iri, m_writer);
        row.caption = isSet && part != SheetPart::GeneralAxiom ? Text::tr("and these from each other").str() : "";
        row.hasForm = part == SheetPart::GeneralAxiom
                          ? axiom.classes.size() == 2 && axiom.kind != AxiomKind::DisjointUnion
                          : std::ranges::none_of(axiom.terms,
                                                 [](const Node& one) { return one.isBlank() || one.isTripleTerm(); });
        row.axiom = std::move(axiom);
        const auto [known, isNew] = m_rowsByMeaning.try_emplace(
            {part, row.borrowedFile, meaningOfRow(part, row.axiom, m_sheet.iri)}, m_sheet.rows.size());
        if (isNew || !row.hasForm || (!row.sources.empty() && !m_sheet.rows[known->second].sources.empty()))
            return m_sheet.rows.push_back(std::move(row));
        SheetRow& first = m_sheet.rows[known->second];
        if (first.sources.empty() && (!row.sources.empty() || m_graph.triples()[id].subject == m_term))
            std::swap(first, row);
        first.twins.push_back(row.triple);
        append(first.twins, row.twins);
    }

    void readAxioms(const Job& job)
    {
        const StructureBuilder structure(m_ontology->expressions, m_graph.terms(), [](const Expr&) {
            return ClassExpression{.kind = Constructor::Verbatim, .iri = "…"};
        });
        for (const Axiom& interned : m_ontology->axioms) {
            job.poll();
            const Triple& main = m_graph.triples()[interned.source];
            StructuralAxiom axiom = structure.axiom(interned);
            const SheetPart part = partOfAxiom(axiom, m_sheet.iri);
            const bool isOfAnother = main.subject != m_term && m_graph.terms().isIri(main.subject);
            if (!subTerms.contains(main.predicate) && (part != SheetPart::GeneralAxiom || !isOfAnother) &&
                m_read.insert(interned.source).second)
                addAxiom(part, interned.source, std::move(axiom));
        }
    }

    void readStatement(TripleId id)
    {
        const Triple& triple = m_graph.triples()[id];
        const auto [subject, property, value] = Statement::of(m_graph.terms(), triple);
        if (triple.predicate == RDF::type && value.kind == TermKind::Iri) {
            // A declaration is shown only if there are several, so that a pun can be undone.
            const auto declares = [](const Triple& type) {
                return owlCoreTerms.contains(type.object) && type.object != OWL::Thing &&
                       !propertyCharacteristics.contains(type.object);
            };
            if (!declares(triple) || std::ranges::count_if(m_graph.with(m_term, RDF::type), declares) > 1)
                addAxiom(SheetPart::Type, id,
                         {.kind = AxiomKind::ClassAssertion,
                          .classes = {ClassExpression::named(value.text)},
                          .terms = {subject}});
        } else if (m_sheet.partFor(property) == SheetPart::Fact) {
            addAxiom(
                SheetPart::Fact, id,
                {.kind = AxiomKind::PropertyAssertion, .properties = {{property.text}}, .terms = {subject, value}});
        } else if (property != inOboInOwl("id") || value.text != oboIdOf(m_sheet.iri)) {
            m_sheet.rows.push_back(annotationAt(SheetPart::Annotation, id));
        }
    }

    /// Those that are not stated have a row too, by which they are switched on.
    void addCharacteristics()
    {
        for (const AxiomKind kind : characteristicKinds) {
            const bool applies = contains(m_sheet.types, TermType::ObjectProperty) ||
                                 (kind == AxiomKind::Functional && contains(m_sheet.types, TermType::DataProperty));
            const StructuralAxiom axiom{.kind = kind, .properties = {{m_sheet.iri}}};
            if (!applies || std::ranges::find(m_sheet.rows, axiom, &SheetRow::axiom) != m_sheet.rows.end())
                continue;
            Statements statements;
            addStatements(statements, axiom);
            m_sheet.rows.push_back({.part = SheetPart::Characteristic,
                                    .key = rowKeyOf(statements),
                                    .text = rowText(SheetPart::Characteristic, axiom, m_sheet.iri, m_writer),
                                    .axiom = axiom});
        }
    }

    TermSheet& m_sheet;
    const Graph& m_graph;
    TermId m_term;
    std::shared_ptr<const Ontology> m_ontology;
    Names m_names;
    ManchesterWriter m_writer;
    ChangeBuilder m_annotations;
    IdSet<TripleId> m_read;
    std::map<std::tuple<SheetPart, std::string, std::string>, std::size_t> m_rowsByMeaning;
};

} // namespace

TermSheet::TermSheet(std::shared_ptr<const Model> known, std::shared_ptr<const Graph> description, std::string termIri,
                     const std::string& language, const Job& job)
    : model(std::move(known)), graph(std::move(description)), iri(std::move(termIri))
{
    SheetReader(*this, language, job).read(job);
}

const SheetRow* TermSheet::find(std::uint64_t key) const
{
    for (const SheetRow& row : rows) {
        if (row.key == key)
            return &row;
        if (const auto source = std::ranges::find(row.sources, key, &SheetRow::key); source != row.sources.end())
            return &*source;
    }
    return nullptr;
}

const SheetRow* TermSheet::findStating(std::uint64_t key) const
{
    for (const SheetRow& row : rows)
        for (const TripleId twin : row.twins)
            if (rowKeyOf(statementsOf(*graph, twin)) == key)
                return &row;
    return find(key);
}

const SheetRow* TermSheet::annotatedBy(const SheetRow& source) const
{
    for (const SheetRow& row : rows)
        if (std::ranges::find(row.sources, source.triple, &SheetRow::triple) != row.sources.end())
            return &row;
    return nullptr;
}

SheetPart TermSheet::partFor(const Node& property) const
{
    if (const std::optional<SheetPart> part = partOfPredicate(property.findIn(graph->terms())))
        return *part;
    const TermId known = property.findIn(model->graph().terms());
    if (!contains(types, TermType::Individual) || known == noTerm || !model->ontology->entities.isRelation(known))
        return SheetPart::Annotation;
    // The undeclared properties of Dublin Core and SKOS are taken for annotations.
    const bool isUndeclaredMetadata =
        model->graph().with(known, RDF::type).empty() &&
        (property.text.starts_with(SKOS::space) || property.text.starts_with("http://purl.org/dc/"));
    return model->ontology->entities.isAnnotation(known) || isUndeclaredMetadata ? SheetPart::Annotation
                                                                                 : SheetPart::Fact;
}

Statement TermSheet::statementOf(const SheetRow& row) const
{
    return Statement::of(graph->terms(), graph->triples()[row.triple]);
}

std::shared_ptr<const Graph> blankDescription(const Model& model, const std::string& name)
{
    const Graph& graph = model.graph();
    const TermId term = nodeNamed(name).findIn(graph.terms());
    GraphBuilder builder;
    if (term != noTerm && graph.subjectPlace(term) != 0) {
        builder.beginFile(graph.locate(graph.subjectPlace(term)).file);
        TermTable& terms = builder.terms();
        for (const TripleId id : graph.about(term))
            for (const auto& [subject, predicate, object] : statementsOf(graph, id))
                builder.add(subject.addTo(terms), predicate.addTo(terms), object.addTo(terms), 1, 1);
    }
    return std::make_shared<const Graph>(std::move(builder).finish());
}

std::uint64_t rowKeyOf(const Statements& statements)
{
    return CanonicalHashes(statements).of(statements.front());
}

} // namespace ontogauge::authoring
