#include "engine/reasoner/proofs/prover.h"
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

/// Links both ways between the named terms that a property relates.
LinkGraph symmetricLinks(const Graph& graph, TermId property)
{
    std::vector<LinkGraph::Link> links;
    for (const bool backward : {false, true})
        append(links, LinkGraph::of(graph, property, backward).links());
    return LinkGraph(std::move(links));
}

void checkEquivalentClasses(PackRun& run)
{
    // Where hundreds of classes collapse into one, a few of them tell the story.
    constexpr std::size_t mostEquivalents = 10;
    const ClassHierarchy& hierarchy = run.input.closure.hierarchy;
    const LinkGraph stated = symmetricLinks(run.graph, OWL::equivalentClass);
    for (const TermId term : run.own.judged()) {
        if (hierarchy.isUnsatisfiable(term))
            continue;
        std::vector<TermId> others = hierarchy.equivalents(term);
        // A cycle of subclass links has a check of its own.
        std::erase_if(others, [&](TermId other) {
            return stated.areOnOneCycle(term, other) || run.superclasses.areOnOneCycle(term, other);
        });
        std::ranges::sort(others, [&](TermId a, TermId b) { return run.terms.less(a, b); });
        for (const TermId other : std::span(others).first(std::min(others.size(), mostEquivalents)))
            run.flag(term, "unstatedEquivalent", other).isEquivalence = true;
    }
}

void checkEquivalentProperties(PackRun& run)
{
    const RoleBox& roles = run.input.closure.rules->roles;
    const LinkGraph stated = symmetricLinks(run.graph, OWL::equivalentProperty);
    for (const TermId term : run.own.judged()) {
        for (const Role other : run.entities.is(term, Use::Property) ? roles.supers(Role(term)) : std::vector<Role>()) {
            // The inverse of a symmetric property has a check of its own.
            if (other.isInverse() || !roles.isSub(other, Role(term)) || stated.areOnOneCycle(term, other.property()) ||
                run.linkBetween(term, OWL::inverseOf, other.property()) != nullptr)
                continue;
            Flaw& flaw = run.flag(term, "unstatedEquivalent", other.property());
            for (const auto& [sub, super] : {std::pair(Role(term), other), {other, Role(term)}})
                for (const AxiomId axiom : roles.why(sub, super))
                    flaw.because(run.ontology.axioms[axiom].source);
        }
    }
}

/// Returns the terminology with each property also a class, whose instances need a value for the property.
std::shared_ptr<const Ontology> withProbes(const Ontology& original, std::span<const TermId> properties)
{
    auto trial = std::make_shared<Ontology>(original);
    trial->withheld.assign(original.withheld.size(), true);
    trial->computed.clear();
    trial->ruleFacts.clear();
    std::erase_if(trial->axioms, [](const Axiom& axiom) { return axiom.kind >= AxiomKind::ClassAssertion; });
    for (const TermId property : properties) {
        ExprPool& pool = trial->expressions;
        trial->entities.mark(property, Use::Class);
        trial->axioms.push_back(
            {.classes = {pool.namedClass(property), pool.atLeast(1, Role(property), ExprPool::anything)}});
    }
    return trial;
}

void checkEmptyProperties(PackRun& run)
{
    std::vector<TermId> properties;
    std::ranges::copy_if(run.own.judged(), std::back_inserter(properties), [&](TermId term) {
        return !run.entities.is(term, Use::Class) && !run.entities.is(term, Use::AnnotationProperty) &&
               !run.graph.has(term, RDFS::subPropertyOf, OWL::bottomObjectProperty) &&
               !run.graph.has(term, RDFS::subPropertyOf, OWL::bottomDataProperty);
    });
    if (properties.empty() || !run.wants("EmptyProperty"))
        return;
    const std::shared_ptr<const RuleBase> rules =
        buildRules(withProbes(run.ontology, properties), Reasoner::Owl, {}, {}, run.job);
    Contexts contexts(*rules, false, run.job);
    const auto contextOf = [&](ExprId named) { return contexts.withCore({named, ExprPool::thing}); };
    const ContextId anything = contextOf(ExprPool::thing);
    for (const TermId property : properties)
        contextOf(rules->expressions.findClass(property));
    contexts.saturate();
    std::shared_ptr<const Prover> prover;
    if (contexts[anything].isContradictory())
        return;
    for (const TermId property : properties) {
        const ExprId probe = rules->expressions.findClass(property);
        if (!contexts[contextOf(probe)].isContradictory())
            continue;
        if (!prover)
            prover = std::make_shared<const Prover>(rules, run.input.names, run.job);
        Prover::Steps steps;
        prover->proveSubclass(steps, probe, ExprPool::nothing);
        run.flag(property, "EmptyProperty").because(statementsOf({.makeDetails = [&] { return steps; }}));
    }
}

void checkDeprecatedDefinitions(PackRun& run)
{
    for (const TermId term : run.own.deprecated()) {
        run.type(term, "DeprecatedTerm");
        for (const Triple* definition : run.statedOf(term, std::to_array<TermId>({OWL::equivalentClass})))
            if (run.terms.isBlank(definition->object))
                run.flagAt(*definition, term, "StillDefined")
                    .because(run.graph.idOf(*run.ontology.annotations.deprecationOf(run.graph, term)));
    }
}

/// OWL 2 Structural Specification, 3.4: an imports closure should hold neither two versions of one ontology, nor two
/// ontologies of which one is marked as incompatible with the other.
void checkVersions(PackRun& run)
{
    IdMap<TermId, std::size_t> filesByName; // By ontology IRI and by version IRI.
    const std::span<const FileCensus> files = run.own.files();
    for (std::size_t file = 0; file < files.size(); ++file) {
        if (files[file].header == noTerm)
            continue;
        run.type(files[file].header, "LoadedOntology");
        filesByName.try_emplace(files[file].header, file);
    }
    for (const Triple& version : run.graph.with(OWL::versionIRI))
        if (filesByName.contains(version.subject))
            filesByName[version.object] = run.graph.fileOf(version.place);
    const auto addImports = [&](Flaw& flaw, TermId name) {
        flaw.saying([iri = run.terms.nTriples(name)](const Verbaliser& /*words*/) { return iri; });
        for (const Triple& import : run.graph.with(OWL::imports)) {
            if (import.object != name)
                continue;
            flaw.because(run.graph.idOf(import));
            flaw.place = run.own.states(import) ? run.own.placeOf(import) : flaw.place;
        }
    };
    for (const Triple& version : run.graph.with(OWL::versionIRI)) {
        const auto isElsewhere = [&](const Triple& other) {
            return run.graph.fileOf(other.place) != run.graph.fileOf(version.place);
        };
        if (filesByName.contains(version.subject) &&
            std::ranges::any_of(run.graph.with(version.subject, OWL::versionIRI), isElsewhere))
            addImports(run.flagAt(version, version.subject, "rivalVersion", version.object), version.object);
    }
    for (const Triple& mark : run.graph.with(OWL::incompatibleWith))
        if (const auto other = filesByName.find(mark.object); filesByName.contains(mark.subject) &&
                                                              other != filesByName.end() &&
                                                              other->second != run.graph.fileOf(mark.place))
            addImports(run.flagAt(mark, mark.subject, "rivalVersion", mark.object), mark.object);
}

} // namespace

void checkLogic(PackRun& run)
{
    if (run.wants("unstatedEquivalent") && run.input.closure.rules->reasoner < Reasoner::Owl)
        run.facts().warnings.push_back(
            {.level = Diagnostic::Level::NotChecked,
             .message =
                 Text::tr(
                     "This reasoner does not use definitions, so equivalences that follow from them were not found.")
                     .str()});
    checkEquivalentClasses(run);
    checkEquivalentProperties(run);
    checkEmptyProperties(run);
    checkDeprecatedDefinitions(run);
    checkVersions(run);
}

} // namespace ontogauge::validation
