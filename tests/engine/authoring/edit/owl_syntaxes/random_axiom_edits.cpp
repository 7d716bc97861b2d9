#include "tests/engine/authoring/edit/owl_syntaxes/random_axiom_edits.h"

#include "engine/authoring/edit/change_parts.h"
#include "engine/base/text.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::testing {
namespace {

/// `$C`, `$P`, `$D` and `$I` each stand for another class, object property, data property or individual.
constexpr auto axiomTemplates = std::to_array<std::string_view>({
    "SubClassOf($C $C)",
    "SubClassOf(Annotation(oio:source $T) $C ObjectSomeValuesFrom($P $C))",
    "SubClassOf($C ObjectAllValuesFrom($P ObjectUnionOf($C ObjectComplementOf($C))))",
    "SubClassOf($C ObjectExactCardinality(2 $P $C))",
    "SubClassOf($C ObjectMaxCardinality(1 ObjectInverseOf($P)))",
    "SubClassOf($C ObjectIntersectionOf(ObjectHasSelf($P) ObjectHasValue($P $I) ObjectOneOf($I $I)))",
    "SubClassOf($C DataSomeValuesFrom($D DatatypeRestriction(xsd:decimal xsd:minInclusive \"1\"^^xsd:integer)))",
    "SubClassOf($C DataMinCardinality(1 $D DataOneOf(\"7\"^^xsd:integer $T)))",
    "SubClassOf(ObjectIntersectionOf($C ObjectSomeValuesFrom($P $C)) $C)",
    "EquivalentClasses($C ObjectIntersectionOf($C ObjectSomeValuesFrom($P $C)))",
    "EquivalentClasses($C ObjectUnionOf($C $C))",
    "EquivalentClasses($C $C)",
    "DisjointClasses($C $C)",
    "DisjointClasses(Annotation(rdfs:comment $T) $C $C $C $C)",
    "DisjointUnion($C $C $C)",
    "HasKey($C ($P) ($D))",
    "SubObjectPropertyOf($P $P)",
    "SubObjectPropertyOf(ObjectPropertyChain($P $P) $P)",
    "InverseObjectProperties($P $P)",
    "DisjointObjectProperties($P $P $P)",
    "ObjectPropertyDomain($P $C)",
    "ObjectPropertyRange($P ObjectUnionOf($C $C))",
    "TransitiveObjectProperty($P)",
    "IrreflexiveObjectProperty($P)",
    "FunctionalDataProperty($D)",
    "DataPropertyRange($D DataUnionOf(xsd:integer DataComplementOf(xsd:string)))",
    "ClassAssertion($C $I)",
    "ClassAssertion(ObjectSomeValuesFrom($P $C) $I)",
    "ObjectPropertyAssertion($P $I $I)",
    "DataPropertyAssertion($D $I \"2.5\"^^xsd:decimal)",
    "NegativeObjectPropertyAssertion($P $I $I)",
    "NegativeDataPropertyAssertion($D $I $T)",
    "DifferentIndividuals($I $I $I)",
    "SameIndividual($I $I)",
    "AnnotationAssertion(rdfs:comment $C $T)",
    "AnnotationAssertion(rdfs:seeAlso $P <http://e/page?a=1&b=2>)",
    "AnnotationAssertion(Annotation(oio:hasDbXref \"PMID:1\") Annotation(oio:hasDbXref $T) oio:hasExactSynonym $C $T)",
    "AnnotationAssertion(oio:hasDbXref $C $T)",
    "AnnotationAssertion(owl:deprecated $C \"true\"^^xsd:boolean)",
    ("DLSafeRule(Body(ClassAtom($C Variable(<urn:swrl:var#x>)) ObjectPropertyAtom($P Variable(<urn:swrl:var#x>) "
     "Variable(<urn:swrl:var#y>))) Head(ClassAtom($C Variable(<urn:swrl:var#y>))))"),
});

std::string oboInOwlIri(std::string_view name)
{
    return std::string(oboInOwlSpace).append(name);
}

/// Removes the axioms that a triple is part of.
void removeAxiomsWith(ChangeBuilder& builder, const Triple& triple)
{
    const Graph& graph = builder.graph();
    const bool isGeneral = triple.predicate == RDFS::subClassOf || triple.predicate == OWL::equivalentClass ||
                           triple.predicate == OWL::disjointWith;
    if (!graph.terms().isBlank(triple.subject) || isGeneral)
        return builder.remove(graph.idOf(triple));
    // An annotation node goes with its axiom.
    if (triple.predicate == OWL::annotatedSource || triple.predicate == OWL::annotatedTarget)
        return;
    bool isInside = false;
    for (const Triple& outer : graph.triples())
        if (outer.object == triple.subject) {
            isInside = true;
            removeAxiomsWith(builder, outer);
        }
    for (const TripleId id : isInside ? std::vector<TripleId>() : graph.about(triple.subject))
        builder.remove(id);
}

} // namespace

Graph graphOfDocument(const std::string& path, std::string_view bytes)
{
    GraphBuilder builder;
    Diagnostics ignored;
    readContent(path, bytes, builder, ignored);
    return std::move(builder).finish();
}

Statements statementsOfAxioms(const std::string& axioms)
{
    Statements statements = statementsOf(
        graphOfDocument("/axioms.ofn", "Prefix(:=<http://e/>) Prefix(obo:=<" + std::string(oboSpace) +
                                           ">) Prefix(oio:=<" + oboInOwlIri("") + ">) Ontology(" + axioms + ')'));
    std::erase_if(statements, [](const Statement& one) {
        return one.subject.isBlank() && one.object == Node::builtIn(OWL::Ontology);
    });
    return statements;
}

DocumentEdit documentEditOf(const Change& change)
{
    DocumentEdit edit{.removesWholeAxioms = true};
    for (const Change& part : partsOf(change)) {
        append(edit.context, part.context);
        append(edit.removed, part.removed);
        append(edit.added, part.added);
    }
    return edit;
}

void renameInAllTriples(ChangeBuilder& builder, TermId term, const std::string& iri)
{
    for (const Triple& triple : builder.graph().triples())
        if (triple.subject == term || triple.predicate == term || triple.object == term)
            builder.replaceTerm(builder.graph().idOf(triple), term, Node::iri(iri));
}

std::pair<Change, std::string> RandomAxiomEdits::next(const Graph& graph)
{
    using Step = std::pair<const char*, void (RandomAxiomEdits::*)(ChangeBuilder&)>;
    const auto steps = std::to_array<Step>({{"change a text", &RandomAxiomEdits::changeText},
                                            {"change a class", &RandomAxiomEdits::changeClass},
                                            {"remove an axiom", &RandomAxiomEdits::removeAxiom},
                                            {"remove a member", &RandomAxiomEdits::removeMember},
                                            {"add an axiom", &RandomAxiomEdits::addAxiom},
                                            {"add an axiom", &RandomAxiomEdits::addAxiom},
                                            {"annotate an axiom", &RandomAxiomEdits::annotateAxiom},
                                            {"add a term", &RandomAxiomEdits::addTerm},
                                            {"rename a term", &RandomAxiomEdits::renameTerm},
                                            {"delete a term", &RandomAxiomEdits::deleteTerm},
                                            {"change the header", &RandomAxiomEdits::changeHeader}});
    m_graph = &graph;
    for (;;) {
        ChangeBuilder builder(graph);
        const auto [name, step] = steps.at(below(steps.size()));
        // Several at once, as Fix all makes them.
        const bool repeats = step != &RandomAxiomEdits::renameTerm && step != &RandomAxiomEdits::removeMember &&
                             step != &RandomAxiomEdits::changeHeader && step != &RandomAxiomEdits::changeClass;
        for (std::size_t count = repeats && below(3) == 0 ? 4 : 1; count > 0; --count)
            (this->*step)(builder);
        if (step == &RandomAxiomEdits::removeAxiom || step == &RandomAxiomEdits::deleteTerm)
            addTerm(builder);
        if (Change change = builder.change(); !change.isEmpty())
            return {std::move(change), name};
    }
}

TripleId RandomAxiomEdits::anyTriple(const Test& passes)
{
    const std::span<const Triple> triples = m_graph->triples();
    std::vector<TripleId> ids;
    for (TripleId id = 0; id < triples.size(); ++id)
        if (passes(triples[id]))
            ids.push_back(id);
    return ids.empty() ? noTriple : ids[below(ids.size())];
}

TermId RandomAxiomEdits::anyDeclared(TermId type)
{
    std::vector<TermId> terms;
    for (const Triple& triple : m_graph->with(RDF::type))
        if (triple.object == type && m_graph->terms().isIri(triple.subject) &&
            !vocabularyTerms.contains(triple.subject) && isWrittenAlone({triple.subject, RDFS::comment, noTerm, 0}))
            terms.push_back(triple.subject);
    return terms.empty() ? noTerm : terms[below(terms.size())];
}

std::string RandomAxiomEdits::awkwardText()
{
    constexpr auto pieces = std::to_array<std::string_view>(
        {"word", " two  words", "\"", "\\", "\nline", " ! ", "{a=b}", "], ", "<&>", "é∀", " # ", "a@b", "')", "\t"});
    std::string text = "t";
    for (std::size_t count = below(4); count > 0; --count)
        text += pieces.at(below(pieces.size()));
    return text + std::to_string(++m_serial);
}

/// In OBO, some statements follow from others, or decide what an id stands for.
bool RandomAxiomEdits::isWrittenAlone(const Triple& triple) const
{
    if (m_syntax != Syntax::Obo)
        return true;
    const TermTable& terms = m_graph->terms();
    const auto has = [&](const std::string& property) {
        return m_graph->value(triple.subject, terms.findIri(property)) != noTerm;
    };
    const std::string_view predicate = terms.text(triple.predicate);
    for (const char* name : {"id", "shorthand", "hasOBONamespace", "default-namespace", "hasAlternativeId",
                             "is_metadata_tag", "is_class_level"})
        if (predicate == oboInOwlIri(name))
            return false;
    if (predicate == oboInOwlIri("hasDbXref") && m_graph->has(triple.subject, RDF::type, OWL::ObjectProperty))
        return false;
    const bool isProperty = m_graph->has(triple.subject, RDF::type, OWL::AnnotationProperty);
    return !isProperty && (has(oboInOwlIri("id")) || !has(std::string(oboSpace) + "IAO_0000231"));
}

bool RandomAxiomEdits::isAxiom(const Triple& triple) const
{
    const bool isOfHeader =
        triple.object == OWL::Ontology || triple.predicate == OWL::imports || triple.predicate == OWL::versionIRI;
    const bool declares = triple.predicate == RDF::type && !propertyCharacteristics.contains(triple.object) &&
                          vocabularyTerms.contains(triple.object);
    return m_graph->terms().isIri(triple.subject) && !isOfHeader && !declares && isWrittenAlone(triple);
}

void RandomAxiomEdits::changeText(ChangeBuilder& builder)
{
    const TermTable& terms = m_graph->terms();
    const TripleId id = anyTriple([&](const Triple& triple) {
        return terms.isLiteral(triple.object) && triple.predicate != OWL::annotatedTarget && isWrittenAlone(triple) &&
               (terms.datatype(triple.object) == XSD::string || terms.datatype(triple.object) == RDF::langString);
    });
    if (id == noTriple)
        return;
    Node value = Node::of(terms, m_graph->triples()[id].object);
    value.text = awkwardText();
    builder.replaceObject(id, value);
}

void RandomAxiomEdits::changeClass(ChangeBuilder& builder)
{
    const TripleId id = anyTriple([&](const Triple& triple) {
        return m_graph->terms().isIri(triple.object) && m_graph->has(triple.object, RDF::type, OWL::Class) &&
               triple.predicate != OWL::annotatedSource && triple.predicate != OWL::annotatedTarget &&
               triple.predicate != OWL::hasValue && isWrittenAlone(triple);
    });
    const Node other = Node::iri(newIri());
    builder.declare(other, OWL::Class);
    if (id != noTriple)
        builder.replaceObject(id, other);
}

void RandomAxiomEdits::removeAxiom(ChangeBuilder& builder)
{
    const TripleId id = anyTriple([&](const Triple& triple) {
        return isAxiom(triple) || triple.predicate == OWL::members || triple.predicate == SWRL::head ||
               triple.predicate == OWL::sourceIndividual || triple.predicate == RDFS::subClassOf;
    });
    if (id != noTriple && isWrittenAlone(m_graph->triples()[id]))
        removeAxiomsWith(builder, m_graph->triples()[id]);
}

/// Takes the second member out of a list of four or more.
void RandomAxiomEdits::removeMember(ChangeBuilder& builder)
{
    const auto rest = [this](TermId cell) { return m_graph->value(cell, RDF::rest); };
    const TripleId id = anyTriple([&](const Triple& triple) {
        return triple.predicate == RDF::rest && !m_graph->has(triple.subject, RDF::type, SWRL::AtomList) &&
               rest(rest(rest(triple.object))) != noTerm;
    });
    if (id != noTriple)
        builder.replaceObject(id, builder.node(rest(m_graph->triples()[id].object)));
}

std::string RandomAxiomEdits::everyKindOfAxiom(const Graph& graph)
{
    m_graph = &graph;
    return joined(axiomTemplates, "\n", [this](std::string_view axiom) { return filledIn(std::string(axiom)); });
}

void RandomAxiomEdits::addAxiom(ChangeBuilder& builder)
{
    builder.add(statementsOfAxioms(filledIn(std::string(axiomTemplates.at(below(axiomTemplates.size()))))));
}

std::string RandomAxiomEdits::filledIn(std::string axiom)
{
    constexpr std::array<const char*, 4> keywords{"Class", "ObjectProperty", "DataProperty", "NamedIndividual"};
    constexpr std::array<TermId, 4> types{OWL::Class, OWL::ObjectProperty, OWL::DatatypeProperty, OWL::NamedIndividual};
    if (m_syntax == Syntax::Manchester && axiom.starts_with("SubClassOf(Object"))
        return {};
    std::set<TermId> taken{noTerm};
    for (std::size_t at = axiom.find('$'); at != std::string::npos; at = axiom.find('$')) {
        const std::size_t kind = std::string_view("CPDI").find(axiom[at + 1]);
        if (kind == std::string_view::npos) {
            std::string quoted;
            for (const char c : awkwardText())
                quoted.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
            axiom.replace(at, 2, '"' + quoted + '"');
            continue;
        }
        const TermId term = anyDeclared(types.at(kind));
        const std::string iri = taken.insert(term).second ? std::string(m_graph->terms().text(term)) : newIri();
        axiom.append(" Declaration(").append(keywords.at(kind)).append("(<" + iri + ">))");
        axiom.replace(at, 2, '<' + iri + '>');
    }
    for (const char* name : {"source", "hasDbXref", "hasExactSynonym"})
        if (axiom.find(name) != std::string::npos)
            axiom.append(" Declaration(AnnotationProperty(oio:").append(name).append("))");
    return axiom;
}

void RandomAxiomEdits::annotateAxiom(ChangeBuilder& builder)
{
    const TripleId id = anyTriple([&](const Triple& triple) {
        return isAxiom(triple) && !m_graph->has(triple.subject, RDF::type, OWL::Ontology);
    });
    if (id == noTriple)
        return;
    const Triple& triple = m_graph->triples()[id];
    const std::vector<TermId> nodes = builder.annotationsOf(id);
    const Node node = nodes.empty() ? Node::blank("axiom") : builder.node(nodes.front());
    Statements added{{node, Node::builtIn(RDFS::comment), Node::literal(awkwardText())}};
    if (nodes.empty())
        append(added, Statements{{node, Node::builtIn(RDF::type), Node::builtIn(OWL::Axiom)},
                                 {node, Node::builtIn(OWL::annotatedSource), builder.node(triple.subject)},
                                 {node, Node::builtIn(OWL::annotatedProperty), builder.node(triple.predicate)},
                                 {node, Node::builtIn(OWL::annotatedTarget), builder.node(triple.object)}});
    // Two axioms cannot share one expression, as two new annotation nodes or the pairs of an equivalence would.
    if (!m_graph->terms().isBlank(triple.object) ||
        (builder.change().isEmpty() && m_graph->value(triple.object, OWL::equivalentClass) == noTerm))
        builder.add(added);
}

void RandomAxiomEdits::addTerm(ChangeBuilder& builder)
{
    const bool isClass = below(3) != 0;
    const TermId type = isClass ? OWL::Class : OWL::ObjectProperty;
    const Node term = Node::iri(newIri());
    const bool isAlone = !builder.change().removed.empty();
    builder.declare(term, type);
    builder.add({{term, Node::builtIn(RDFS::label), Node::literal(awkwardText())}});
    if (const TermId parent = anyDeclared(type); parent != noTerm && !isAlone)
        builder.add({{term, Node::builtIn(isClass ? RDFS::subClassOf : RDFS::subPropertyOf), builder.node(parent)}});
}

void RandomAxiomEdits::renameTerm(ChangeBuilder& builder)
{
    const TermId term = anyDeclared(
        std::array<TermId, 4>{OWL::Class, OWL::Class, OWL::ObjectProperty, OWL::NamedIndividual}.at(below(4)));
    // The xref of a Typedef may give it its IRI.
    if (term != noTerm && (m_syntax != Syntax::Obo || !m_graph->has(term, RDF::type, OWL::ObjectProperty) ||
                           m_graph->value(term, m_graph->terms().findIri(oboInOwlIri("hasDbXref"))) == noTerm))
        renameInAllTriples(builder, term, newIri());
}

void RandomAxiomEdits::deleteTerm(ChangeBuilder& builder)
{
    const TermId term = anyDeclared(OWL::Class);
    for (const Triple& triple : m_graph->triples())
        if (triple.subject == term || triple.object == term)
            removeAxiomsWith(builder, triple);
}

void RandomAxiomEdits::changeHeader(ChangeBuilder& builder)
{
    const TermId ontology =
        m_graph->triples()[anyTriple([](const Triple& triple) { return triple.object == OWL::Ontology; })].subject;
    const std::size_t choice = below(4);
    const std::span<const Triple> imports = m_graph->with(ontology, OWL::imports);
    if (choice == 0 && m_syntax != Syntax::Obo && m_graph->terms().isIri(ontology))
        renameInAllTriples(builder, ontology, newIri());
    else if (choice == 1 && !imports.empty())
        builder.remove(m_graph->idOf(imports.front()));
    else if (choice == 2)
        builder.add({{builder.node(ontology), Node::builtIn(OWL::imports), Node::iri(newIri() + ".owl")}});
    else
        builder.add({{builder.node(ontology), Node::builtIn(RDFS::comment), Node::literal(awkwardText())}});
}

} // namespace ontogauge::testing
