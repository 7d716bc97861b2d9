#include "engine/validation/constraints/axiom_constraints.h"

#include "engine/base/text.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/rule_matcher.h"
#include "engine/validation/constraints/annotations.h"

namespace ontogauge::validation {
namespace {

using Sides = std::pair<ExprId, ExprId>;

void addExclusions(ExprPool& pool, std::span<const ExprId> classes, std::vector<Sides>& sides)
{
    // With more disjoint classes than this, there is one constraint per class, as one per pair would be too many.
    constexpr std::size_t mostForPairs = 100;
    for (std::size_t i = 0; i + 1 < classes.size(); ++i) {
        const std::span<const ExprId> later = classes.subspan(i + 1);
        if (classes.size() > mostForPairs)
            sides.emplace_back(classes[i], pool.complement(pool.group(ExprKind::Or, {later.begin(), later.end()})));
        else
            for (const ExprId other : later)
                sides.emplace_back(classes[i], pool.complement(other));
    }
}

/// Translates an axiom into (condition, conclusion) pairs: `p Domain C` gives (`p min 1`, `C`). Returns none for the
/// kinds that AxiomChecker checks directly.
std::vector<Sides> sidesOf(Ontology& ontology, const Axiom& axiom)
{
    ExprPool& pool = ontology.expressions;
    const std::vector<ExprId>& classes = axiom.classes;
    const auto single = [&](Role role) {
        return Sides(ExprPool::thing, pool.restriction(ExprKind::Max, role, ExprPool::anything, 1));
    };
    std::vector<Sides> sides;
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return {{classes[0], classes[1]}};
    case AxiomKind::EquivalentClasses: return {{classes[0], classes[1]}, {classes[1], classes[0]}};
    case AxiomKind::DisjointClasses: addExclusions(pool, classes, sides); return sides;
    case AxiomKind::DisjointUnion: {
        const ExprId either = pool.group(ExprKind::Or, {classes.begin() + 1, classes.end()});
        sides = {{classes[0], either}, {either, classes[0]}};
        addExclusions(pool, std::span(classes).subspan(1), sides);
        return sides;
    }
    case AxiomKind::Domain:
        return {{pool.restriction(ExprKind::Min, axiom.roles[0], ExprPool::anything, 1), classes[0]}};
    case AxiomKind::Range: return {{ExprPool::thing, pool.restriction(ExprKind::Only, axiom.roles[0], classes[0])}};
    case AxiomKind::Functional: return {single(axiom.roles[0])};
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return {};
}

/// Reads a triple as a class or property assertion, which `readAxioms` does not do. A property value of a class,
/// property, datatype or ontology counts as an annotation, and gives nothing.
std::optional<Axiom> assertionIn(Ontology& ontology, const Triple& triple, TripleId id)
{
    const Entities& entities = ontology.entities;
    if (entities.is(triple.subject, Use::Structure) || entities.is(triple.subject, Use::BuiltIn))
        return std::nullopt;
    if (triple.predicate == RDF::type && ontology.terms().isIri(triple.object) &&
        !entities.is(triple.object, Use::BuiltIn))
        return Axiom{
            AxiomKind::ClassAssertion, id, {ontology.expressions.namedClass(triple.object)}, {}, {triple.subject}};
    for (const Use use : {Use::Class, Use::Property, Use::Ontology, Use::Datatype})
        if (entities.is(triple.subject, use))
            return std::nullopt;
    if (!entities.isRelation(triple.predicate) || entities.isAnnotation(triple.predicate))
        return std::nullopt;
    return Axiom{AxiomKind::PropertyAssertion, id, {}, {Role(triple.predicate)}, {triple.subject, triple.object}};
}

} // namespace

std::vector<Constraint> readIntegrity(Ontology& ontology, std::size_t firstFile, Diagnostics& errors, const Job& job)
{
    const Graph& graph = *ontology.graph;
    if (firstFile >= graph.files().size())
        return {};
    const auto isOnlyThere = [&](Place place) { return place > graph.files()[firstFile].before; };
    IdSet<TripleId> alsoThere;
    for (const Triple& triple : graph.repeats())
        if (isOnlyThere(triple.place))
            alsoThere.insert(graph.find(triple.subject, triple.predicate, triple.object));
    const auto wanted = [&](const Triple& triple) {
        return (isOnlyThere(triple.place) || alsoThere.contains(graph.idOf(triple))) &&
               !ontology.withheld[graph.idOf(triple)];
    };
    ExpressionReader reader(ontology, ExpressionReader::Strictness::Constraint);
    std::vector<Axiom> axioms = readAxioms(ontology, reader, wanted, errors, job);
    for (const Triple& triple : graph.triples())
        if (std::optional<Axiom> axiom =
                wanted(triple) ? assertionIn(ontology, triple, graph.idOf(triple)) : std::nullopt)
            axioms.push_back(std::move(*axiom));

    const Annotations annotations(graph);
    std::vector<Constraint> constraints;
    for (const Axiom& axiom : axioms) {
        const Triple& source = graph.triples()[axiom.source];
        if (axiom.kind == AxiomKind::DatatypeDefinition)
            continue;
        ontology.withheld[axiom.source] = isOnlyThere(source.place);
        if (const std::string why = axiom.rule ? whyNotRunnable(ontology, *axiom.rule) : ""; !why.empty())
            errors.push_back(graph.diagnostic(Diagnostic::Level::Error, source.place,
                                              Text::tr("This rule cannot be checked. %1").with(why)));
        Constraint constraint{.mode = Mode::Integrity,
                              .origin = Origin::Integrity,
                              .annotations = annotations.nodeOf(source),
                              .source = axiom.source};
        const std::vector<Sides> sides = sidesOf(ontology, axiom);
        for (const Sides& pair : sides) {
            std::tie(constraint.condition, constraint.conclusion) = pair;
            annotations.add(constraint, constraints);
        }
        if (sides.empty() && axiom.kind != AxiomKind::DisjointClasses) {
            constraint.axiom = axiom;
            annotations.add(constraint, constraints);
        }
    }
    return constraints;
}

std::vector<Constraint> restrictionsAsConstraints(const Ontology& ontology)
{
    const Annotations annotations(*ontology.graph);
    std::vector<Constraint> constraints;
    IdSet<std::uint64_t> seen;
    for (const Axiom& axiom : ontology.axioms) {
        if (axiom.kind != AxiomKind::SubClassOf)
            continue;
        bool restricts = false;
        ontology.expressions.walk(
            axiom.classes[1], [&](ExprId id) { restricts = restricts || ontology.expressions[id].isRestriction(); });
        if (restricts && seen.insert(pack(axiom.classes[0], axiom.classes[1])).second)
            annotations.add({.mode = Mode::Prescriptive,
                             .origin = Origin::Restriction,
                             .condition = axiom.classes[0],
                             .conclusion = axiom.classes[1],
                             .annotations = annotations.nodeOf(ontology.graph->triples()[axiom.source]),
                             .source = axiom.source},
                            constraints);
    }
    return constraints;
}

} // namespace ontogauge::validation
