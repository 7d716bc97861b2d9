#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

void checkBounds(PackRun& run)
{
    for (const TermId bound : std::to_array<TermId>({RDFS::domain, RDFS::range})) {
        for (const TermId term : run.own.described()) {
            std::vector<const Triple*> values = run.namedValues(term, bound);
            std::erase_if(values, [&](const Triple* value) { return !run.own.states(*value); });
            for (const Triple* value : values.size() > 1 ? values : std::vector<const Triple*>())
                run.flagAt(*value, term, bound == RDFS::domain ? "rivalDomain" : "rivalRange", value->object);
        }
    }
}

/// Returns the classes that any subject of this role is in, by asserted domain, range, inverse, subproperty and
/// subclass axioms.
std::vector<TermId> impliedByRole(const PackRun& run, Role role)
{
    std::vector<const Triple*> bounds;
    for (const TermId property : run.superproperties.reached({role.property()})) {
        append(bounds, run.namedValues(property, role.isInverse() ? RDFS::range : RDFS::domain));
        for (const Triple& triple : run.graph.with(OWL::inverseOf))
            if (triple.subject == property || triple.object == property)
                append(bounds, run.namedValues(triple.subject == property ? triple.object : triple.subject,
                                               role.isInverse() ? RDFS::domain : RDFS::range));
    }
    std::vector<TermId> classes(bounds.size());
    std::ranges::transform(bounds, classes.begin(), &Triple::object);
    return run.superclasses.reached(std::move(classes));
}

void checkDefinitions(PackRun& run)
{
    const ExprPool& pool = run.ontology.expressions;
    for (const Axiom& axiom : run.ontology.axioms) {
        for (std::size_t side = 0; axiom.kind == AxiomKind::EquivalentClasses && side < 2; ++side) {
            const Expr& named = pool[axiom.classes[side]];
            const Expr& e = pool[axiom.classes[1 - side]];
            if (named.kind != ExprKind::Class || !e.isRestriction() || !run.own.isDescribed(named.term))
                continue;
            const bool needsValue = e.kind == ExprKind::Some || e.kind == ExprKind::Value || e.kind == ExprKind::Self ||
                                    (e.kind != ExprKind::Max && e.count > 0);
            const std::vector<TermId> harmless = needsValue ? impliedByRole(run, e.role) : std::vector<TermId>();
            for (const Triple* link : run.namedValues(named.term, RDFS::subClassOf))
                if (!contains(harmless, link->object))
                    run.flagAt(*link, named.term, "capturedSuperclass", link->object).because(axiom.source);
        }
    }
}

void checkKinds(PackRun& run)
{
    // Being an instance of a metaclass, such as a subclass of owl:Class, does not count as punning.
    std::vector<TermId> metaclasses =
        LinkGraph::of(run.graph, RDFS::subClassOf, true)
            .reached({RDFS::Class, OWL::Class, RDFS::Datatype, RDF::Property, OWL::ObjectProperty,
                      OWL::DatatypeProperty, OWL::AnnotationProperty});
    std::ranges::sort(metaclasses);
    for (const TermId term : run.own.described()) {
        const std::span<const Triple> types = run.graph.with(term, RDF::type);
        const auto asInstance = std::ranges::find_if(types, [&](const Triple& triple) {
            return triple.object == OWL::NamedIndividual || (!run.entities.is(triple.object, Use::BuiltIn) &&
                                                             !std::ranges::binary_search(metaclasses, triple.object));
        });
        const std::vector<const Triple*> illegal = illegalDeclarations(run, term);
        // The logic pack says more of an illegal pun.
        if (asInstance == types.end() && (illegal.empty() || run.wants("IllegallyPunned")) &&
            !(run.entities.is(term, Use::Class) && run.entities.is(term, Use::Property)))
            continue;
        Flaw& flaw = asInstance != types.end() ? run.flagAt(*asInstance, term, "Punned") : run.flag(term, "Punned");
        for (const Triple& type : types)
            flaw.because(run.graph.idOf(type));
        flaw.saying([illegal](const Verbaliser& /*words*/) {
            return !illegal.empty()
                       ? Text::tr("is declared as %1, which OWL 2 DL forbids. Keep one kind.")
                             .with(kindsInWords(illegal))
                       : Text::tr("is used as more than one of class, property and individual, and OWL keeps these "
                                  "apart. If rdf:type was meant as rdfs:subClassOf, correct it.")
                             .str();
        });
    }
}

void checkRelatedClasses(PackRun& run)
{
    const Entities& entities = run.entities;
    for (const TermId property : run.graph.predicates()) {
        if (!entities.is(property, Use::ObjectProperty) || entities.is(property, Use::AnnotationProperty))
            continue;
        for (const Triple& triple : run.graph.with(property))
            for (const TermId end : {triple.subject, triple.object})
                if (entities.is(end, Use::Class) && !entities.is(end, Use::Individual) && run.own.isDescribed(end) &&
                    run.own.states(triple))
                    run.flagAt(triple, end, "objectPropertyOnClass", property);
    }
}

} // namespace

void checkHierarchy(PackRun& run, const LinkGraph& hierarchy, std::string_view cycle, std::string_view redundancy,
                    const std::function<bool(const LinkGraph::Link&)>& judges)
{
    const auto flag = [&](const LinkGraph::Link& link, std::string_view fact) -> Flaw& {
        return run.flagAt(run.graph.triples()[link.statement], link.from, fact, link.to);
    };
    // The way round a long cycle is too long to read, and finding it for each link would take quadratic time.
    std::size_t cyclesLeft = 1000;
    for (const TermId term : hierarchy.topDown()) {
        run.job.poll();
        const std::span<const LinkGraph::Link> links = hierarchy.from(term);
        for (const LinkGraph::Link& first : links) {
            if (hierarchy.areOnOneCycle(term, first.to)) {
                if (judges(first)) {
                    Flaw& flaw = flag(first, cycle);
                    if (cyclesLeft != 0 && --cyclesLeft != 0)
                        flaw.because(hierarchy.path(first.to, term));
                }
                continue;
            }
            const std::vector<TermId> above = links.size() > 1 ? hierarchy.reached({first.to}) : std::vector<TermId>();
            for (const LinkGraph::Link& other : links)
                if (contains(above, other.to) && !hierarchy.areOnOneCycle(first.to, other.to) && judges(other))
                    flag(other, redundancy)
                        .because(first.statement)
                        .because(hierarchy.path(first.to, other.to))
                        .saying([way = first.to](const Verbaliser& words) { return words.name(way); });
        }
    }
}

void checkStructure(PackRun& run)
{
    checkHierarchy(run, run.superclasses, "inCycleWith", "redundantSuperclass", [&](const LinkGraph::Link& link) {
        if (link.from == link.to || link.to == OWL::Thing || link.to == RDFS::Resource ||
            !run.judges(run.graph.triples()[link.statement]))
            return false;
        run.type(link.from, "OwnClass");
        return true;
    });
    checkBounds(run);
    checkDefinitions(run);
    checkKinds(run);
    checkRelatedClasses(run);
}

} // namespace ontogauge::validation
