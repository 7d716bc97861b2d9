#include "engine/reasoner/builtin/tbox/classifier.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/clash_search.h"
#include "engine/reasoner/builtin/completeness/shortfall.h"

namespace ontogauge::reasoner {
namespace {

IdSet<Atom> declaredEmpty(const Ontology& ontology)
{
    IdSet<Atom> found;
    for (const Axiom& axiom : ontology.axioms) {
        if (axiom.kind != AxiomKind::SubClassOf && axiom.kind != AxiomKind::EquivalentClasses)
            continue;
        if (axiom.classes[1] == ExprPool::nothing)
            found.insert(axiom.classes[0]);
        if (axiom.classes[0] == ExprPool::nothing && axiom.kind == AxiomKind::EquivalentClasses)
            found.insert(axiom.classes[1]);
    }
    return found;
}

/// An instance of a class can give an individual a new type: with A ⊑ p some ({i} and B), i is a B if an A exists. That
/// can in turn give the instance more types, which saturation misses, as it does not assume that an A exists. Returns
/// the contexts from which such a nominal can be reached, each with the atom that leads to it.
IdMap<ContextId, Atom> contextsThatExtendNominals(const RuleBase& rules, const ABox& abox)
{
    const Contexts& contexts = abox.contexts;
    IdMap<ContextId, Atom> found;
    std::vector<ContextId> open;
    for (ContextId id = 0; id < contexts.size() && !rules.nominals.empty(); ++id) {
        const Context& context = contexts[id];
        if (context.nominals.empty() || context.core.back() >= rules.refutationMarker)
            continue;
        const Context& known = contexts[abox.contextOf(rules.atoms[context.nominals.front()].nominal)];
        const auto matters = [&](Atom atom) { return !known.has(atom); };
        if (!known.isContradictory() && std::ranges::any_of(context.core, matters)) {
            found[id] = context.nominals.front();
            open.push_back(id);
        }
    }
    while (!open.empty()) {
        const ContextId id = open.back();
        open.pop_back();
        for (const ContextId dependent : contexts[id].dependents) {
            Atom cause = found.at(id);
            for (const LinkId linkId : contexts[dependent].links) {
                const Link* link = &contexts.link(linkId);
                if (link->target != id || contexts[id].nominals.empty())
                    continue;
                while (link->origin != Link::Origin::Existential)
                    link = &contexts.link(link->first);
                cause = link->cause;
            }
            if (found.try_emplace(dependent, cause).second)
                open.push_back(dependent);
        }
    }
    return found;
}

std::vector<TermId> namedSupers(const RuleBase& rules, const Context& context, TermId named)
{
    std::vector<TermId> supers;
    for (const Atom atom : context.atoms)
        if (const Expr& e = rules.expressions[atom];
            e.kind == ExprKind::Class && e.term != named && rules.ontology->entities.is(e.term, Use::Class))
            supers.push_back(e.term);
    return supers;
}

ClassHierarchy assertedHierarchy(const Ontology& ontology)
{
    ClassHierarchy hierarchy;
    for (const TermId named : ontology.entities.all(Use::Class)) {
        std::vector<TermId> supers;
        for (const Triple& triple : ontology.graph->with(named, RDFS::subClassOf))
            if (triple.object != named && ontology.entities.is(triple.object, Use::Class) &&
                ontology.isAssertion(triple))
                supers.push_back(triple.object);
        hierarchy.add(named, std::move(supers), true);
    }
    return hierarchy;
}

} // namespace

Classification classify(const RuleBase& rules, ABox& abox, const Job& job)
{
    const Ontology& ontology = *rules.ontology;
    if (rules.reasoner == Reasoner::None)
        return {assertedHierarchy(ontology)};
    const bool consistent = rules.nominals.empty() || findClashes(abox).empty();
    const std::vector<TermId> classes = ontology.entities.all(Use::Class);
    Contexts& contexts = abox.contexts;
    const ContextId forUniversal = abox.contextOfClass(ExprPool::thing);
    for (const TermId named : classes)
        abox.contextOfClass(rules.expressions.findClass(named));
    contexts.saturate();

    Classification result{.contexts = {forUniversal}};
    const bool nothingExists = contexts[forUniversal].isContradictory();
    if (nothingExists)
        result.clashes.push_back({.kind = Clash::Kind::EmptyOntology, .objects = {OWL::Thing}, .aboutClass = true});
    const IdSet<Atom> declared = declaredEmpty(ontology);
    const IdMap<ContextId, Atom> extending = contextsThatExtendNominals(rules, abox);
    const auto extendsNominal = [&](TermId named) {
        return extending.contains(abox.contextOfClass(rules.expressions.findClass(named)));
    };
    const auto retrials =
        static_cast<std::size_t>(extending.empty() ? 0 : std::ranges::count_if(classes, extendsNominal));
    const bool retry = consistent && rules.partlyUsed.empty() && retrials <= affordableReruns(rules);
    Shortfall untried;

    for (const TermId named : classes) {
        job.poll();
        const Atom atom = rules.expressions.findClass(named);
        const ContextId id = abox.contextOfClass(atom);
        result.contexts.push_back(id);
        std::vector<TermId> supers = namedSupers(rules, contexts[id], named);
        std::vector<Clash> clashes;
        if (contexts[id].isContradictory()) {
            clashes = clashesIn(contexts, id, named, true);
        } else if (extending.contains(id) && !retry) {
            untried.atoms.insert(extending.at(id));
        } else if (extending.contains(id)) {
            // Materialises the ABox again with an instance of the class. Its types are the superclasses.
            Materialiser trial(rules, nullptr, job);
            trial.assumeInstance(atom);
            trial.run();
            supers = namedSupers(rules, trial.abox().contexts[trial.abox().contextOf(ABox::assumedIndividual)], named);
            if (!findClashes(trial.abox()).empty())
                clashes.push_back({Clash::Kind::Impossible, {named}, true, {extending.at(id)}});
            else
                append(result.partlyUsed, findShortfall(trial).axioms(rules));
        }
        result.hierarchy.add(named, std::move(supers), clashes.empty());
        if (!declared.contains(atom) && !nothingExists)
            append(result.clashes, clashes);
    }
    append(result.partlyUsed, untried.axioms(rules));
    return result;
}

} // namespace ontogauge::reasoner
