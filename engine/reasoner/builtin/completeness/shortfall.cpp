#include "engine/reasoner/builtin/completeness/shortfall.h"

#include "engine/reasoner/builtin/completeness/chain_limits.h"
#include "engine/reasoner/builtin/completeness/data_limits.h"
#include "engine/reasoner/builtin/normalise/horn.h"

namespace ontogauge::reasoner {
namespace {

/// Does a `Self` loop of the context count towards its maximum?
bool countsItself(const RuleBase& rules, const Context& context, const RuleBase::Count& maximum)
{
    return context.has(maximum.filler) && std::ranges::any_of(context.selves, [&](Atom self) {
               const Role loop = rules.atoms[self].self;
               return rules.roles.isSub(loop, maximum.role) || rules.roles.isSub(loop.inverse(), maximum.role);
           });
}

/// The maximums of the link's target that count its owner.
std::vector<Atom> limitsOnOwner(const RuleBase& rules, const Contexts& contexts, const Link& link)
{
    std::vector<Atom> found;
    for (const Atom limit : contexts[link.target].atMosts)
        if (const RuleBase::Count& rule = rules.atoms[limit].atMost;
            link.roles->has(rule.role.inverse()) && contexts[link.owner].has(rule.filler))
            found.push_back(limit);
    return found;
}

/// Do the roles of the link all hold of the context's loops too?
bool isCoveredByLoops(const RuleBase& rules, const Context& context, const Link& link)
{
    return std::ranges::all_of(link.roles->roles, [&](Role role) {
        return countsItself(rules, context, {role, ExprPool::anything});
    });
}

/// The maximums that make two elements one, where the rules can merge only successors with each other, a successor
/// with a known value, and a successor with its predecessor.
std::set<Atom> limitsBeyondTrees(const RuleBase& rules, const Contexts& contexts, const LeastModel& model)
{
    std::set<Atom> found;
    // An individual that counts an unnamed element among its values may be the same as another such element.
    for (const LinkId id : model.nominalLinks)
        for (const Atom limit : limitsOnOwner(rules, contexts, contexts.link(id)))
            found.insert(limit);
    // A successor that counts both itself and its predecessor is its predecessor.
    for (const LinkId id : model.treeLinks)
        for (const Atom limit : limitsOnOwner(rules, contexts, contexts.link(id)))
            if (countsItself(rules, contexts[contexts.link(id).target], rules.atoms[limit].atMost))
                found.insert(limit);
    // One that counts both itself and its successor is that successor. It gets the types, but not the roles.
    for (const ContextId owner : model.unnamed) {
        const Context& context = contexts[owner];
        for (const Atom limit : context.atMosts) {
            const RuleBase::Count& rule = rules.atoms[limit].atMost;
            const auto isLost = [&](LinkId id) {
                const Link& link = contexts.link(id);
                return link.roles->has(rule.role) && contexts.leadsTo(link, rule.filler) &&
                       !isCoveredByLoops(rules, context, link);
            };
            if (countsItself(rules, context, rule) && std::ranges::any_of(context.links, isLost))
                found.insert(limit);
        }
    }
    return found;
}

/// The maximums that merge a successor with an element that may be an individual: with its owner's predecessor (R6), or
/// with a known value of the one instance of a class.
std::set<Atom> limitsThatMergeWithIndividuals(const RuleBase& rules, const Contexts& contexts, const LeastModel& model,
                                              std::span<const ContextId> classes)
{
    std::set<Atom> found;
    const auto addIfCounting = [&](const Context& context, Atom limit) {
        const RuleBase::Count& rule = rules.atoms[limit].atMost;
        if (std::ranges::any_of(context.links, [&](LinkId id) {
                const Link& link = contexts.link(id);
                return link.target != noContext && link.roles->has(rule.role) && contexts.leadsTo(link, rule.filler);
            }))
            found.insert(limit);
    };
    for (const LinkId id : model.treeLinks)
        for (const Atom limit : limitsOnOwner(rules, contexts, contexts.link(id)))
            addIfCounting(contexts[contexts.link(id).target], limit);
    for (const ContextId id : classes)
        if (!contexts[id].nominals.empty() && !contexts[id].isContradictory())
            found.insert(contexts[id].atMosts.begin(), contexts[id].atMosts.end());
    return found;
}

std::set<Atom> dataChoicesIn(const ABox& abox, const LeastModel& model)
{
    std::set<Atom> found;
    for (const LinkId id : undecidedDataLinks(abox.rules, abox.contexts, model))
        for (const Atom origin : abox.contexts.originsOf(id))
            found.insert(origin);
    return found;
}

} // namespace

std::vector<AxiomId> Shortfall::axioms(const RuleBase& rules) const
{
    std::vector<AxiomId> found(chains.begin(), chains.end());
    const ExprPool& pool = rules.expressions;
    const auto isAmong = [&](const Expr& e) { return atoms.contains(pool.find(e)); };
    const auto limitOn = [](Role role, ExprId filler) {
        return Expr{.kind = ExprKind::Max, .role = role, .count = 1, .operands = {filler}};
    };
    // However an atom was rewritten, some axiom answers for it.
    for (const Atom atom : atoms)
        if (rules.atoms[atom].axiom != noTerm)
            found.push_back(rules.atoms[atom].axiom);
    for (AxiomId id = 0; id < rules.ontology->axioms.size() && !atoms.empty(); ++id) {
        const Axiom& axiom = rules.ontology->axioms[id];
        bool holds = (axiom.kind == AxiomKind::Functional && isAmong(limitOn(axiom.roles[0], ExprPool::anything))) ||
                     (axiom.kind == AxiomKind::InverseFunctional &&
                      isAmong(limitOn(axiom.roles[0].inverse(), ExprPool::anything)));
        for (const ExprId root : axiom.classes) {
            pool.walk(root, [&](ExprId part) {
                const Expr& e = pool[part];
                holds = holds || atoms.contains(part) ||
                        (e.role.property() == OWL::topObjectProperty && isAmong(topPropertyLink())) ||
                        (e.kind == ExprKind::Exactly && (isAmong(limitOn(e.role, e.filler())) ||
                                                         isAmong(ExprPool::minimum(e.count, e.role, e.filler()))));
            });
        }
        if (holds)
            found.push_back(id);
    }
    return found;
}

Shortfall findShortfall(const Materialiser& materialiser, std::span<const ContextId> classes)
{
    const ABox& abox = materialiser.abox();
    const RuleBase& rules = abox.rules;
    const Contexts& contexts = abox.contexts;
    const LeastModel model(abox, classes);
    Shortfall found{dataChoicesIn(abox, model)};
    found.atoms.merge(limitsBeyondTrees(rules, contexts, model));
    found.atoms.insert(contexts.cutShort().begin(), contexts.cutShort().end());
    if (!rules.roles.chains().empty())
        found.chains = incompleteChains(rules, contexts, LeastModel(abox), model);
    for (const RoleBox::Chain& chain : rules.roles.chains())
        if (materialiser.gaveUpOnPaths())
            found.chains.insert(chain.axiom);
    return found;
}

Shortfall findKoncludeShortfall(const ABox& abox, std::span<const ContextId> classes)
{
    std::vector<ContextId> all;
    for (ContextId id = 0; id < abox.contexts.size(); ++id)
        if (!contains(abox.contexts[id].core, abox.rules.refutationMarker))
            all.push_back(id);
    const LeastModel model(abox, all);
    Shortfall found{dataChoicesIn(abox, model)};
    found.atoms.merge(limitsBeyondTrees(abox.rules, abox.contexts, model));
    // Among Horn axioms the built-in reasoner makes these merges itself.
    if (!abox.rules.partlyUsed.empty())
        found.atoms.merge(limitsThatMergeWithIndividuals(abox.rules, abox.contexts, model, classes));
    return found;
}

} // namespace ontogauge::reasoner
