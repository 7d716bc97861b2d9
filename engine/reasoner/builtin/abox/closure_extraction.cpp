#include "engine/reasoner/builtin/abox/closure_extraction.h"

#include "engine/rdf/graph/term_sort.h"
#include "engine/reasoner/builtin/abox/assertion_loader.h"
#include "engine/reasoner/builtin/incremental/incremental_start.h"
#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"

namespace ontogauge::reasoner {
namespace {

/// These properties, and all that a sub-property or chain axiom connects to them, in either direction.
IdSet<TermId> connectedProperties(IdSet<TermId> properties, const RoleBox& roles)
{
    IdMap<TermId, std::vector<TermId>> ties;
    const auto tie = [&](Role a, Role b) {
        ties[a.property()].push_back(b.property());
        ties[b.property()].push_back(a.property());
    };
    for (const RoleBox::Inclusion& inclusion : roles.inclusions())
        tie(inclusion.sub, inclusion.super);
    for (const RoleBox::Chain& chain : roles.chains())
        for (const Role step : chain.steps)
            tie(step, chain.super);
    for (std::vector<TermId> open(properties.begin(), properties.end()); !open.empty();) {
        const TermId property = open.back();
        open.pop_back();
        for (const TermId other : listAt(ties, property))
            if (properties.insert(other).second)
                open.push_back(other);
    }
    return properties;
}

SharedRelation relationOf(const RuleBase& rules, const std::map<TermId, PairSet>& stored, TermId property)
{
    const auto pairsOf = [&](TermId each) { return stored.contains(each) ? stored.at(each) : PairSet(); };
    std::vector<PairSet> steps;
    for (const Role below : unmaterialisedSubRoles(rules, Role(property)))
        if (const PairSet own = pairsOf(below.property()); !own.empty())
            steps.push_back(own.reversed(below.isInverse()));
    return std::make_shared<const Relation>(pairsOf(property), std::move(steps));
}

/// The stated relations of these properties: a second `EdgeStore` closes the asserted pairs under the property axioms
/// alone, with the final equalities.
std::map<TermId, PairSet> statedPairs(const Closure& closure, const ABox& abox, const IdSet<TermId>& properties,
                                      const IncrementalStart* incremental, const Job& job)
{
    std::vector<TermId> roots(closure.terms().size());
    for (TermId term = 0; term < roots.size(); ++term)
        roots[term] = abox.representative(term);
    EdgeStore store(*closure.rules, roots, nullptr, job);
    const bool resumes = incremental != nullptr && !abox.equality.hasNewMerges();
    if (resumes) {
        std::map<TermId, PairSet> before = incremental->stated;
        before.insert(incremental->known.begin(), incremental->known.end());
        std::erase_if(before, [&](const auto& entry) { return !properties.contains(entry.first); });
        store.preload(before);
    }
    const auto isWanted = [&](TermId property) { return properties.contains(property); };
    loadPropertyAssertions(abox, store, isWanted, resumes ? incremental : nullptr);
    store.close([](const EdgeStore::Delta&) {});
    return store.finish(abox.equality.hasMerged() ? closure.representative : std::span<const TermId>());
}

} // namespace

void chooseRepresentatives(Closure& closure, const ABox& abox)
{
    const TermTable& terms = closure.terms();
    std::vector<TermId>& least = closure.representative;
    least = closure.rules->leastLiterals;
    for (TermId term = 0; abox.equality.hasMerged() && term < terms.size(); ++term)
        if (TermId& best = least[abox.representative(term)]; !terms.isLiteral(term) && terms.less(term, best))
            best = term;
    // Each root holds the least name of its set by now, so the terms can be visited in any order.
    closure.individuals.resize(terms.size());
    closure.objects.resize(terms.size());
    for (TermId term = 0; term < terms.size(); ++term) {
        least[term] = least[abox.representative(term)];
        if (least[term] != term)
            closure.aliases[least[term]].push_back(term);
        if (closure.ontology().entities.is(term, Use::Individual))
            closure.individuals[least[term]] = true;
        if (closure.ontology().entities.isObject(term))
            closure.objects[least[term]] = true;
    }
}

void collectTypes(Closure& closure, const ABox& abox, const Job& job)
{
    const ExprId shown = closure.ontology().expressions.size();
    std::vector<std::uint32_t> setOfContext(abox.contexts.size(), noTerm);
    closure.typeSets.emplace_back();
    closure.basis.auxiliaryTypes.emplace_back();
    closure.typeSetOf.resize(closure.terms().size());
    for (TermId term = 0; term < closure.terms().size(); ++term) {
        if (closure.representative[term] != term || closure.terms().isLiteral(term))
            continue;
        std::uint32_t& set = setOfContext[abox.contextOf(term)];
        if (set == noTerm) {
            job.poll();
            set = size32(closure.typeSets);
            const Context& context = abox.contexts[abox.contextOf(term)];
            std::vector<Atom> atoms = context.atoms;
            sortIds(atoms);
            const auto hidden = std::ranges::lower_bound(atoms, shown);
            closure.typeSets.emplace_back(atoms.begin(), hidden);
            closure.basis.auxiliaryTypes.emplace_back(hidden, atoms.end());
            if (context.isContradictory())
                closure.basis.unsatisfiableCores[set] = context.core;
        }
        closure.typeSetOf[term] = set;
    }
}

void collectRelations(Closure& closure, ABox& abox, const IncrementalStart* incremental, const Job& job)
{
    const RuleBase& rules = *closure.rules;
    IncrementalBasis& basis = closure.basis;
    basis.known =
        abox.relations.store().finish(abox.equality.hasMerged() ? closure.representative : std::span<const TermId>());
    basis.unstated = abox.relations.unstatedProperties();
    // For every other property the stated relation is the known one, and is shared.
    const IdSet<TermId> differing = connectedProperties(basis.unstated, rules.roles);
    if (!differing.empty())
        basis.stated = statedPairs(closure, abox, differing, incremental, job);
    for (const auto& [property, known] : basis.known)
        if (differing.contains(property) && basis.stated[property].size() == known.size())
            basis.stated[property] = known;
    for (const auto& entry : basis.known) {
        const TermId property = entry.first;
        const SharedRelation known = closure.knownRelations[property] = relationOf(rules, basis.known, property);
        const bool same =
            !differing.contains(property) || (!known->hasPaths() && basis.stated[property].size() == known->size());
        closure.statedRelations[property] = same ? known : relationOf(rules, basis.stated, property);
    }
}

void addEntailedVocabulary(Closure& closure)
{
    const Ontology& ontology = closure.ontology();
    IdSet<TermId> wanted;
    for (ExprId id = 0; id < ontology.expressions.size(); ++id)
        wanted.insert(ontology.expressions[id].role.property());
    const auto extend = [&](TermId property, auto addPairs) {
        if (!wanted.contains(property) || closure.rules->reasoner == Reasoner::None)
            return;
        std::vector<Pair> pairs;
        append(pairs, closure.known(property).pairs());
        addPairs(pairs);
        sortPairs(pairs);
        closure.knownRelations[property] = std::make_shared<const Relation>(PairSet(std::move(pairs)));
    };
    extend(RDF::type, [&](std::vector<Pair>& pairs) {
        for (TermId node = 0; node < closure.objects.size(); ++node)
            for (const ExprId type : closure.typesOf(node))
                if (const Expr& e = ontology.expressions[type];
                    e.kind == ExprKind::Class && ontology.entities.is(e.term, Use::Class))
                    pairs.push_back({node, closure.representative[e.term]});
    });
    extend(RDFS::subClassOf, [&](std::vector<Pair>& pairs) {
        for (const TermId sub : ontology.entities.all(Use::Class))
            for (const TermId super : closure.hierarchy.supers(sub))
                pairs.push_back({closure.representative[sub], closure.representative[super]});
    });
    extend(RDFS::subPropertyOf, [&](std::vector<Pair>& pairs) {
        for (const TermId sub : ontology.entities.all(Use::Property))
            for (const Role super : closure.rules->roles.supers(Role(sub)))
                if (!super.isInverse() && super.property() != sub)
                    pairs.push_back({closure.representative[sub], closure.representative[super.property()]});
    });
    for (const TermId symmetric : std::to_array<TermId>(
             {OWL::disjointWith, OWL::equivalentClass, OWL::inverseOf, OWL::equivalentProperty, OWL::differentFrom})) {
        extend(symmetric, [&](std::vector<Pair>& pairs) { append(pairs, closure.known(symmetric).pairs(true)); });
        if (wanted.contains(symmetric) && closure.knownRelations.contains(symmetric))
            closure.statedRelations[symmetric] = closure.knownRelations[symmetric];
    }
}

void orderNames(Closure& closure, std::vector<TermId> sorted, const Job& job)
{
    const TermTable& terms = closure.terms();
    const Entities& entities = closure.ontology().entities;
    std::erase_if(sorted, [&](TermId term) { return term == noTerm || !entities.isObject(term); });
    closure.ranks.assign(terms.size(), noTerm);
    for (const TermId term : sorted)
        closure.ranks[term] = 0;
    std::vector<TermId> others;
    for (TermId term = 0; term < terms.size(); ++term)
        if (entities.isObject(term) && closure.ranks[term] == noTerm)
            others.push_back(term);
    sortByName(others, terms, job);
    closure.byName.reserve(sorted.size() + others.size());
    auto rest = sorted.begin();
    for (const TermId term : others) {
        const auto next = std::partition_point(rest, sorted.end(), [&](TermId old) { return terms.less(old, term); });
        closure.byName.insert(closure.byName.end(), std::exchange(rest, next), next);
        closure.byName.push_back(term);
    }
    closure.byName.insert(closure.byName.end(), rest, sorted.end());
    for (std::uint32_t rank = 0; rank < closure.byName.size(); ++rank)
        closure.ranks[closure.byName[rank]] = rank;
}

} // namespace ontogauge::reasoner
