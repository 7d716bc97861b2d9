#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"

#include "engine/reasoner/builtin/step_graph.h"

namespace ontogauge::reasoner {
namespace {

/// The properties that a rule needs every pair of, such as those in a cardinality, a chain, a key or a SWRL rule.
IdSet<TermId> propertiesNeedingAllPairs(const RuleBase& rules)
{
    IdSet<TermId> found;
    const auto visit = [&](ExprId id) {
        const Expr& e = rules.expressions[id];
        if (e.kind == ExprKind::Max || e.kind == ExprKind::Exactly || (e.kind == ExprKind::Min && e.count > 1))
            found.insert(e.role.property());
    };
    constexpr std::array harmless{
        AxiomKind::SubPropertyOf, AxiomKind::EquivalentProperties, AxiomKind::InverseProperties, AxiomKind::Domain,
        AxiomKind::Range,         AxiomKind::Transitive,           AxiomKind::Symmetric};
    for (const Axiom& axiom : rules.ontology->axioms) {
        for (const Role role : contains(harmless, axiom.kind) ? std::span<const Role>() : axiom.roles)
            found.insert(role.property());
        for (const ExprId root : axiom.classes)
            if (rules.expressions[root].kind != ExprKind::Class)
                rules.expressions.walk(root, visit);
        if (!axiom.rule)
            continue;
        for (const std::vector<RuleAtom>* atoms : {&axiom.rule->body, &axiom.rule->head}) {
            for (const RuleAtom& atom : *atoms) {
                found.insert(atom.role.property());
                if (atom.type != noExpr)
                    rules.expressions.walk(atom.type, visit);
            }
        }
    }
    for (const auto& condition : rules.dataConditions)
        found.insert(Role::fromKey(condition.first).property());
    for (const auto& condition : rules.hasValueConditions)
        found.insert(Role::fromKey(static_cast<std::uint32_t>(condition.first >> 32U)).property());
    for (const auto& condition : rules.hasSelfConditions)
        found.insert(condition.first);
    return found;
}

bool hasManyPaths(const RuleBase& rules, Role role, std::size_t mostPaths)
{
    const Graph& graph = *rules.ontology->graph;
    std::vector<Pair> steps;
    for (const TermId predicate : graph.predicates())
        for (const Role sub : {Role(predicate), Role(predicate).inverse()})
            if (rules.roles.isSub(sub, role))
                for (const Triple& triple : graph.with(predicate))
                    steps.push_back(sub.isInverse() ? Pair{triple.object, triple.subject}
                                                    : Pair{triple.subject, triple.object});
    if (steps.size() * steps.size() <= mostPaths)
        return false;
    sortPairs(steps);
    constexpr std::size_t pathsPerStep = 8;
    return mostPaths == 0 || StepGraph(steps).closureSizeGuess() > std::max(mostPaths, steps.size() * pathsPerStep);
}

} // namespace

std::vector<TermId> chooseUnmaterialised(const RuleBase& rules, std::size_t mostPaths)
{
    IdSet<TermId> transitive;
    for (const RoleBox::Chain& chain : rules.roles.chains())
        if (chain.isTransitivity())
            transitive.insert(chain.super.property());
    std::vector<TermId> chosen;
    std::optional<IdSet<TermId>> needed;
    for (const TermId property : transitive) {
        if (!hasManyPaths(rules, Role(property), mostPaths))
            continue;
        if (!needed)
            needed = propertiesNeedingAllPairs(rules);
        const std::vector<Role> supers = rules.roles.supers(Role(property));
        const auto stepsSuffice = [&](Role super) {
            return !needed->contains(super.property()) && rules.ontology->entities.isRelation(super.property()) &&
                   rules.roles.automaton(super).truncatedChains.empty() &&
                   rules.roles.automaton(super.inverse()).truncatedChains.empty();
        };
        if (std::ranges::all_of(supers, stepsSuffice))
            for (const Role super : supers)
                if (transitive.contains(super.property()))
                    chosen.push_back(super.property());
    }
    sortUnique(chosen);
    return chosen;
}

std::vector<Role> unmaterialisedSubRoles(const RuleBase& rules, Role role)
{
    std::vector<Role> found;
    for (const TermId property : rules.unmaterialised)
        for (const Role sub : {Role(property), Role(property).inverse()})
            if (rules.roles.isSub(sub, role))
                found.push_back(sub);
    return found;
}

} // namespace ontogauge::reasoner
