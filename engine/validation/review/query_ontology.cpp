#include "engine/validation/review/query_ontology.h"

#include "engine/base/text.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/owl/model/rdf_mapping.h"

namespace ontogauge::validation {
namespace {

void requireOwlExpression(const ClassExpression& e)
{
    if (e.isTextConstraint() || e.kind == Constructor::Compare || e.kind == Constructor::Verbatim)
        throw InputError(Text::tr("A query must be a class expression of OWL. Tests of languages, regular expressions "
                                  "and comparisons need SPARQL.")
                             .str());
    if (((e.kind == Constructor::Named || e.isRestriction()) && e.iri.empty()) || std::ranges::any_of(e.values, isHole))
        throw InputError(Text::tr("The class expression is not complete.").str());
    std::ranges::for_each(e.operands, requireOwlExpression);
}

/// Adds the triples of an expression, and those that define the datatypes that it names. Returns its node.
TermId addQueryTriples(GraphBuilder& builder, const Ontology& original, const ClassExpression& expression)
{
    const Graph& graph = *original.graph;
    IdSet<TermId> datatypes;
    const auto add = [&](TermId subject, TermId predicate, TermId object, std::uint32_t /*line*/) {
        builder.add(subject, predicate, object, 1, 1);
        if (object < graph.terms().size() && original.entities.is(object, Use::Datatype))
            datatypes.insert(object);
    };
    RdfMapping mapping(builder.terms(), add, "query");
    const TermId node = mapping.nodeFor(expression);
    if (builder.terms().isBlank(node))
        mapping.describe(node, expression);
    for (const TermId datatype : datatypes)
        if (const std::vector<TripleId> about = graph.about(datatype); !about.empty())
            for (const TripleId id : original.triplesOfAxiom(about.front()))
                builder.add(graph.triples()[id].subject, graph.triples()[id].predicate, graph.triples()[id].object, 1,
                            1);
    return node;
}

/// Reads the expression at `node` of `graph` into the pool of `ontology`, and gives that the terms of the graph.
ExprId readQueryInto(Ontology& ontology, const std::shared_ptr<const Graph>& graph, TermId node)
{
    Ontology alone(graph);
    alone.expressions = std::move(ontology.expressions);
    for (TermId term = 0; term < ontology.terms().size(); ++term)
        alone.entities.mark(term, static_cast<Use>(ontology.entities.usesOf(term)));
    ExprId id = noExpr;
    try {
        id = ExpressionReader(alone, ExpressionReader::Strictness::Axiom).expression(node, 0);
    } catch (const InputError& error) {
        throw InputError(error.errors().front().message);
    }
    if (alone.expressions[id].isData())
        throw InputError(Text::tr("This is a data range. A query needs a class expression.").str());
    auto extended = std::make_shared<Graph>(*ontology.graph);
    extended->extendTerms(graph->terms());
    ontology.graph = std::move(extended);
    ontology.entities = std::move(alone.entities);
    ontology.expressions = std::move(alone.expressions);
    return id;
}

} // namespace

QueryOntology::QueryOntology(const Ontology& original, const ClassExpression& expression,
                             std::span<const TermId> candidates)
{
    requireOwlExpression(expression);
    GraphBuilder builder;
    TermTable& terms = builder.terms() = original.terms();
    builder.beginFile({});
    const TermId node = addQueryTriples(builder, original, expression);
    for (TermId term = original.terms().size(); term < terms.size(); ++term)
        if (terms.isIri(term) && !terms.text(term).starts_with(XSD::space))
            unknown.push_back(term);
    // Explanations show the local names. A term in `ogSpace` would be built in, and so no part of the hierarchy.
    const auto fresh = [&](const std::string& name) { return terms.iri("urn:ontogauge-query:" + name); };
    match = fresh(Text::tr("match", "noun: an instance of the class expression of a query").str());
    thing = fresh(Text::tr("thing", "noun: an instance of owl:Thing").str());
    for (std::size_t i = 0; i < candidates.size(); ++i)
        overlaps.push_back(fresh(std::to_string(i)));

    auto extended = std::make_shared<Ontology>(original);
    const ExprId read = readQueryInto(*extended, std::make_shared<const Graph>(std::move(builder).finish()), node);
    ExprPool& pool = extended->expressions;
    const auto declared = [&](TermId named) {
        extended->entities.mark(named, Use::Class);
        return pool.namedClass(named);
    };
    const auto addSubClassOf = [&](ExprId sub, ExprId super) {
        extended->axioms.push_back({.kind = AxiomKind::SubClassOf, .classes = {sub, super}});
        return size32(extended->axioms) - 1;
    };
    declared(thing);
    const ExprId named = declared(match);
    necessary = addSubClassOf(named, read);
    sufficient = addSubClassOf(read, named);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        addSubClassOf(declared(overlaps[i]), named);
        addSubClassOf(declared(overlaps[i]), pool.findClass(candidates[i]));
    }
    markUses(*extended);
    extended->entities.settle(*extended->graph, extended->withheld);
    ontology = std::move(extended);
}

} // namespace ontogauge::validation
