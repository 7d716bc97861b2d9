#include "engine/validation/packs/checks.h"

namespace ontogauge::validation {
namespace {

/// Returns the IRIs that a term has for a property, except itself, `owl:Thing`, `rdfs:Resource` and `rdfs:Literal`.
std::vector<TermId> namedValues(const Graph& graph, TermId term, TermId property)
{
    std::vector<TermId> values;
    for (const Triple& triple : graph.with(term, property))
        if (graph.terms().isIri(triple.object) && triple.object != term && triple.object != OWL::Thing &&
            triple.object != RDFS::Resource && triple.object != RDFS::Literal)
            values.push_back(triple.object);
    return values;
}

/// Returns the classes in or below an `rdfs:subClassOf` cycle: those that a topological sort from the roots leaves
/// over.
IdSet<TermId> underCycles(const Graph& graph)
{
    IdMap<TermId, std::uint32_t> parentsLeft;
    IdMap<TermId, std::vector<TermId>> children;
    for (const Triple& triple : graph.with(RDFS::subClassOf)) {
        if (triple.subject == triple.object)
            continue;
        ++parentsLeft[triple.subject];
        children[triple.object].push_back(triple.subject);
    }
    std::vector<TermId> peeled;
    for (const auto& [parent, below] : children)
        if (!parentsLeft.contains(parent))
            peeled.push_back(parent);
    for (std::size_t i = 0; i < peeled.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const TermId child : listAt(children, peeled[i]))
            if (--parentsLeft[child] == 0)
                peeled.push_back(child);
    IdSet<TermId> left;
    for (const auto& [child, count] : parentsLeft)
        if (count != 0)
            left.insert(child);
    return left;
}

void checkLinks(const OwnTerms& own, QualityFacts& facts)
{
    const Graph& graph = own.graph();
    const IdSet<TermId> suspects = underCycles(graph);
    for (const TermId term : own.described()) {
        const std::vector<TermId> parents = namedValues(graph, term, RDFS::subClassOf);
        if (parents.size() < 2 && !suspects.contains(term))
            continue;
        std::vector<IdSet<TermId>> above;
        above.reserve(parents.size());
        for (const TermId parent : parents)
            above.push_back(reachedBy(graph, RDFS::subClassOf, {parent}));
        for (std::size_t i = 0; i < parents.size(); ++i) {
            if (above[i].contains(term)) {
                facts.relate(term, "inCycleWith", parents[i]);
                continue;
            }
            for (std::size_t other = 0; other < parents.size(); ++other)
                if (above[i].contains(parents[other]) && !above[other].contains(parents[i]))
                    facts.relate(term, "redundantSuperclass", parents[other]);
        }
    }
}

void checkBounds(const OwnTerms& own, QualityFacts& facts)
{
    for (const TermId term : own.described())
        for (const TermId bound : std::to_array<TermId>({RDFS::domain, RDFS::range}))
            if (const std::vector<TermId> values = namedValues(own.graph(), term, bound); values.size() > 1)
                for (const TermId value : values)
                    facts.relate(term, bound == RDFS::domain ? "rivalDomain" : "rivalRange", value);
}

/// Returns the classes that any subject of this role is in, by asserted domain, range, inverse, subproperty and
/// subclass axioms.
IdSet<TermId> impliedByRole(const Graph& graph, Role role)
{
    std::vector<TermId> bounds;
    for (const TermId property : reachedBy(graph, RDFS::subPropertyOf, {role.property()})) {
        append(bounds, namedValues(graph, property, role.isInverse() ? RDFS::range : RDFS::domain));
        for (const Triple& triple : graph.with(OWL::inverseOf))
            if (triple.subject == property || triple.object == property)
                append(bounds, namedValues(graph, triple.subject == property ? triple.object : triple.subject,
                                           role.isInverse() ? RDFS::domain : RDFS::range));
    }
    return reachedBy(graph, RDFS::subClassOf, bounds);
}

void checkDefinitions(const OwnTerms& own, QualityFacts& facts)
{
    const ExprPool& pool = own.ontology().expressions;
    for (const Axiom& axiom : own.ontology().axioms) {
        for (std::size_t side = 0; axiom.kind == AxiomKind::EquivalentClasses && side < 2; ++side) {
            const Expr& named = pool[axiom.classes[side]];
            const Expr& e = pool[axiom.classes[1 - side]];
            if (named.kind != ExprKind::Class || !e.isRestriction() || !own.isDescribed(named.term))
                continue;
            const bool needsValue = e.kind == ExprKind::Some || e.kind == ExprKind::Value || e.kind == ExprKind::Self ||
                                    (e.kind != ExprKind::Max && e.count > 0);
            const IdSet<TermId> harmless = needsValue ? impliedByRole(own.graph(), e.role) : IdSet<TermId>();
            for (const TermId parent : namedValues(own.graph(), named.term, RDFS::subClassOf))
                if (!harmless.contains(parent))
                    facts.relate(named.term, "capturedSuperclass", parent);
        }
    }
}

void checkKinds(const OwnTerms& own, QualityFacts& facts)
{
    const Graph& graph = own.graph();
    const Entities& entities = own.ontology().entities;
    // Being an instance of a metaclass, such as a subclass of owl:Class, does not count as punning.
    const IdSet<TermId> metaclasses = reachedBy(graph, RDFS::subClassOf,
                                                {RDFS::Class, OWL::Class, RDFS::Datatype, RDF::Property,
                                                 OWL::ObjectProperty, OWL::DatatypeProperty, OWL::AnnotationProperty},
                                                true);
    for (const TermId term : own.described()) {
        const bool isInstance = std::ranges::any_of(graph.with(term, RDF::type), [&](const Triple& triple) {
            return triple.object == OWL::NamedIndividual ||
                   (!entities.is(triple.object, Use::BuiltIn) && !metaclasses.contains(triple.object));
        });
        const auto declared = [&](TermId kind) { return graph.has(term, RDF::type, kind); };
        const auto kinds = std::to_array<TermId>({OWL::ObjectProperty, OWL::DatatypeProperty, OWL::AnnotationProperty});
        if (isInstance || std::ranges::count_if(kinds, declared) > 1 ||
            (entities.is(term, Use::Class) && entities.is(term, Use::Property)))
            facts.type(term, "Punned");
    }
    for (const TermId property : graph.predicates()) {
        if (!entities.is(property, Use::ObjectProperty) || entities.is(property, Use::AnnotationProperty))
            continue;
        for (const Triple& triple : graph.with(property))
            for (const TermId end : {triple.subject, triple.object})
                if (entities.is(end, Use::Class) && !entities.is(end, Use::Individual) && own.isDescribed(end))
                    facts.relate(end, "objectPropertyOnClass", property);
    }
}

} // namespace

void checkStructure(const OwnTerms& own, QualityFacts& facts)
{
    checkLinks(own, facts);
    checkBounds(own, facts);
    checkDefinitions(own, facts);
    checkKinds(own, facts);
}

} // namespace ontogauge::validation
