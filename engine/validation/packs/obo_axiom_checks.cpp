// The part of the OBO pack that is about axioms and IRIs.
#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

void checkEquivalences(PackRun& run)
{
    const ExprPool& pool = run.ontology.expressions;
    IdMap<TermId, std::vector<std::pair<ExprId, const Triple*>>> equivalents;
    for (const Axiom& axiom : run.ontology.axioms) {
        for (std::size_t side = 0; axiom.kind == AxiomKind::EquivalentClasses && side < 2; ++side) {
            const Expr& named = pool[axiom.classes[side]];
            const ExprId other = axiom.classes[1 - side];
            const Triple& statement = run.graph.triples()[axiom.source];
            if (named.kind != ExprKind::Class || !run.own.isJudged(named.term) || !run.own.states(statement) ||
                std::ranges::count(equivalents[named.term], other, &std::pair<ExprId, const Triple*>::first) != 0)
                continue;
            if (pool[other].kind == ExprKind::Some)
                run.flagAt(statement, named.term, "DefinedWithoutGenus");
            // The pitfalls pack has the pairs within one namespace.
            if (pool[other].kind == ExprKind::Class &&
                namespaceOf(run.terms.text(pool[other].term)) != namespaceOf(run.terms.text(named.term)))
                run.flagAt(statement, named.term, "foreignEquivalent", pool[other].term);
            // A union says that the subclasses cover the class, and so is no rival of a definition.
            if (pool[other].kind != ExprKind::Or)
                equivalents[named.term].emplace_back(other, &statement);
        }
    }
    for (const auto& [term, all] : equivalents) {
        const auto definitions =
            std::ranges::count_if(all, [&](const auto& one) { return pool[one.first].kind == ExprKind::And; });
        for (const auto& [other, statement] : all)
            if (definitions > 1 ? pool[other].kind == ExprKind::And : all.size() > 1)
                run.flagAt(*statement, term, definitions > 1 ? "SeveralLogicalDefinitions" : "SeveralEquivalents");
    }
}

void checkPlaces(PackRun& run)
{
    IdSet<TermId> roots;
    for (const Triple& root : run.graph.with(oboTerm(run.terms, "IAO_0000700")))
        roots.insert(root.object);
    for (const TermId term : run.own.described())
        if (run.entities.is(term, Use::Class) && !roots.contains(term) &&
            run.graph.with(term, RDFS::subClassOf).empty() && run.graph.with(term, OWL::equivalentClass).empty())
            run.flag(term, "Parentless");
}

void checkObsoleteAxioms(PackRun& run)
{
    constexpr auto logical =
        std::to_array<TermId>({RDFS::subClassOf, OWL::equivalentClass, OWL::disjointWith, OWL::disjointUnionOf,
                               RDFS::subPropertyOf, OWL::equivalentProperty, OWL::inverseOf});
    for (const TermId term : run.own.deprecated()) {
        for (const Triple* axiom : run.statedOf(term, logical)) {
            const std::string_view parent =
                run.terms.isIri(axiom->object) ? localName(run.terms.text(axiom->object)) : "";
            const bool isParking = axiom->object == OWL::Thing || axiom->object == OWL::topObjectProperty ||
                                   parent == "ObsoleteClass" || parent == "ObsoleteProperty" ||
                                   parent == "SynonymTypeProperty";
            // The logic pack has the logical definitions.
            if (!isParking && (axiom->predicate != OWL::equivalentClass || !run.terms.isBlank(axiom->object)))
                run.flagAt(*axiom, term, "ObsoleteWithAxioms");
        }
    }
    // The quality pack allows an equivalence with a deprecated term, as some projects keep old names that way.
    for (const TermId property : std::to_array<TermId>({OWL::equivalentClass, OWL::equivalentProperty}))
        for (const Triple& axiom : run.graph.with(property))
            if (run.own.isDeprecated(axiom.object) && run.own.isJudged(axiom.subject) && run.own.states(axiom))
                run.flagAt(axiom, axiom.subject, "ObsoleteWithAxioms");
}

void checkIris(PackRun& run)
{
    const auto isMistyped = [](std::string_view iri) {
        const bool isOnPurl =
            iri.starts_with("http://purl.obolibrary.org/") || iri.starts_with("https://purl.obolibrary.org/");
        return (isOnPurl && !iri.starts_with(oboSpace)) || iri.starts_with("http://purl.org/obo/") ||
               iri.starts_with("http://www.obofoundry.org/");
    };
    for (const Triple& typed : run.graph.with(RDF::type)) {
        if (!run.terms.isIri(typed.subject) || !isMistyped(run.terms.text(typed.subject)) || !run.own.states(typed))
            continue;
        run.type(typed.subject, "NamedHere");
        run.flagAt(typed, typed.subject, "OutsideOboSpace");
    }
    for (const TripleId id : run.graph.about(RDF::type)) {
        if (!run.own.states(run.graph.triples()[id]))
            continue;
        run.type(RDF::type, "NamedHere");
        run.flagAt(run.graph.triples()[id], RDF::type, "RedefinedBuiltIn");
    }
    for (const TermId term : run.own.described())
        run.type(term, "NamedHere");
}

} // namespace

void checkOboAxioms(PackRun& run)
{
    checkEquivalences(run);
    checkPlaces(run);
    checkObsoleteAxioms(run);
    checkIris(run);
}

} // namespace ontogauge::validation
