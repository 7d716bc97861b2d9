#include "engine/reasoner/builtin/completeness/query_evaluator.h"

#include "engine/reasoner/builtin/normalise/chain_steps.h"
#include "engine/reasoner/builtin/normalise/horn.h"
#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"

namespace ontogauge::reasoner {
namespace {

using Truth = QueryEvaluator::Truth;

constexpr std::uint64_t countless = std::uint64_t{1} << 40U;

Truth negated(Truth truth)
{
    return truth == Truth::Open ? truth : truth == Truth::True ? Truth::False : Truth::True;
}

} // namespace

QueryEvaluator::QueryEvaluator(const ABox& abox) : m_abox(abox), m_contexts(abox.contexts)
{
    const LeastModel model(abox);
    for (const std::set<ContextId>* owners : {&model.named, &model.unnamed})
        for (const ContextId owner : *owners)
            for (const LinkId id : m_contexts[owner].links)
                if (const Link& link = m_contexts.link(id); m_contexts.isAnonymous(link))
                    m_impliedRoles.insert(link.roles->supers.begin(), link.roles->supers.end());
    for (const LinkId id : model.nominalLinks) {
        const Link& link = m_contexts.link(id);
        const TermId named = abox.representative(abox.rules.atoms[m_contexts[link.target].nominals.front()].nominal);
        for (const Role role : link.roles->supers) {
            m_impliedRoles.insert(role.inverse());
            m_fromUnnamed.emplace(named, role.inverse());
        }
    }
}

bool QueryEvaluator::mayBeImplied(Role role) const
{
    if (role.property() == OWL::topObjectProperty || role.property() == OWL::topDataProperty)
        return true;
    return std::ranges::any_of(stepsOfPaths(m_abox.rules.roles, role),
                               [this](Role step) { return m_impliedRoles.contains(step); });
}

std::vector<TermId> QueryEvaluator::openIndividuals(ExprId query)
{
    const ExprPool& pool = m_abox.rules.expressions;
    bool meetsImplied = false;
    pool.walk(query, [&](ExprId part) {
        meetsImplied = meetsImplied || (pool[part].isRestriction() && mayBeImplied(pool[part].role));
    });
    std::vector<TermId> found;
    for (const TermId node : meetsImplied ? candidatesFor(query) : std::span<const TermId>()) {
        m_abox.job.poll();
        if (!m_abox.types.contextOf(node).isContradictory() && evaluate(node, query) == Truth::Open)
            found.push_back(node);
    }
    return found;
}

/// A plain count can be open only for an individual that has an implied value for its role. Many queries share those.
const std::vector<TermId>& QueryEvaluator::candidatesFor(ExprId query)
{
    if (m_candidates.empty())
        m_candidates[Role()] = m_abox.individuals();
    const Expr& e = m_abox.rules.expressions[query];
    const bool isPlainCount = e.kind == ExprKind::Min && isHornCondition(m_abox.rules.expressions, e.filler());
    const auto [entry, added] = m_candidates.try_emplace(isPlainCount ? e.role : Role());
    if (added)
        std::ranges::copy_if(m_candidates[Role()], std::back_inserter(entry->second), [&](TermId node) {
            return !neededValues(node, e.role).empty() || hasUncountedValues(node, e.role);
        });
    return entry->second;
}

Truth QueryEvaluator::evaluate(TermId node, ExprId id)
{
    const ExprPool& pool = m_abox.rules.expressions;
    const Expr& e = pool[id];
    if (isHornCondition(pool, id))
        return m_abox.isA(node, id) ? Truth::True : Truth::False;
    if (m_abox.terms.isLiteral(node))
        return Truth::False;
    // Only a query is met by being derived. The other expressions of a constraint are closed-world.
    const bool isQuery = e.kind == ExprKind::Or || e.kind == ExprKind::Some || e.kind == ExprKind::Min;
    if (isQuery && m_abox.isA(node, id))
        return Truth::True;
    if (e.kind == ExprKind::Not)
        return negated(evaluate(node, e.filler()));
    if (e.isRestriction())
        return evaluateRestriction(node, e);
    Truth truth = e.kind == ExprKind::And ? Truth::True : Truth::False;
    for (const ExprId part : e.operands)
        truth = e.kind == ExprKind::And ? std::min(truth, evaluate(node, part)) : std::max(truth, evaluate(node, part));
    return truth;
}

Truth QueryEvaluator::evaluateRestriction(TermId node, const Expr& e)
{
    if (e.operands.empty())
        return Truth::Open; // `Self` or `value` on a top property.
    if (e.kind == ExprKind::Only)
        return negated(atLeast(node, 1, e, false));
    const std::uint64_t count = e.kind == ExprKind::Some ? 1 : e.count;
    const Truth enough = e.kind == ExprKind::Max ? Truth::True : atLeast(node, count, e, true);
    const bool isLimited = e.kind == ExprKind::Max || e.kind == ExprKind::Exactly;
    return isLimited ? std::min(enough, negated(atLeast(node, count + 1, e, true))) : enough;
}

/// Are there `count` values that are in the filler, if `fitting`, or else that are not?
Truth QueryEvaluator::atLeast(TermId node, std::uint64_t count, const Expr& e, bool fitting)
{
    const Atom minimum =
        m_abox.rules.expressions.find(ExprPool::minimum(static_cast<std::uint32_t>(count), e.role, e.filler()));
    if (fitting && minimum != noExpr && m_abox.isA(node, minimum))
        return Truth::True;
    const Bounds bounds = countValues(node, e, fitting);
    return bounds.least >= count ? Truth::True : bounds.most < count ? Truth::False : Truth::Open;
}

QueryEvaluator::Bounds QueryEvaluator::countValues(TermId node, const Expr& e, bool fitting)
{
    const bool isHorn = isHornCondition(m_abox.rules.expressions, e.filler());
    Bounds bounds;
    for (const TermId value : m_abox.values(e.role, node)) {
        // Many individuals can share a value, so a nested restriction is evaluated once for it.
        const std::uint64_t key = pack(value, e.filler());
        const auto found = isHorn ? m_known.end() : m_known.find(key);
        const Truth fits = found != m_known.end() ? found->second : evaluate(value, e.filler());
        if (!isHorn)
            m_known[key] = fits;
        const Truth counts = fitting ? fits : negated(fits);
        bounds.least += counts == Truth::True ? 1 : 0;
        bounds.most += counts == Truth::False ? 0 : 1;
    }
    for (const Needed needed : neededValues(node, e.role))
        if (!isHorn || m_contexts.leadsTo(m_contexts.link(needed.link), e.filler()) == fitting)
            bounds.most += needed.count;
    if (hasUncountedValues(node, e.role))
        bounds.most = countless;
    return bounds;
}

/// May it have values that are neither stored nor its own successors?
bool QueryEvaluator::hasUncountedValues(TermId node, Role role)
{
    const RuleBase& rules = m_abox.rules;
    if (role.property() == OWL::topObjectProperty || role.property() == OWL::topDataProperty ||
        m_fromUnnamed.contains({node, role}))
        return true;
    if (!rules.roles.isComposite(role))
        return false;
    const auto leaves = [this](TermId from, Role step) {
        return m_fromUnnamed.contains({from, step}) || !neededValues(from, step).empty();
    };
    const auto [entry, added] = m_stepsToUnnamed.try_emplace(role);
    if (added) {
        const std::set<Role> steps = stepsOfPaths(rules.roles, role);
        const auto canLeave = [&](TermId from) {
            return std::ranges::any_of(steps, [&](Role step) { return leaves(from, step); });
        };
        if (!unmaterialisedSubRoles(rules, role).empty() || std::ranges::any_of(m_abox.individuals(), canLeave))
            entry->second = steps;
    }
    return std::ranges::any_of(entry->second,
                               [&](Role step) { return leaves(node, step) || !m_abox.values(step, node).empty(); });
}

std::vector<QueryEvaluator::Needed> QueryEvaluator::neededValues(TermId node, Role role) const
{
    std::vector<LinkId> links;
    std::ranges::copy_if(m_abox.types.contextOf(node).links, std::back_inserter(links), [&](LinkId id) {
        return m_contexts.link(id).roles->has(role) && m_contexts.isAnonymous(m_contexts.link(id));
    });
    const std::vector<TermId> values = links.empty() ? std::vector<TermId>() : m_abox.values(role, node);
    std::vector<Needed> found;
    for (const LinkId id : links) {
        const Link& link = m_contexts.link(id);
        // Of two links that can stand in for each other, the first is kept.
        const auto replaces = [&](LinkId other) {
            return other != id && standsIn(m_contexts.link(other), link) &&
                   (other < id || !standsIn(link, m_contexts.link(other)));
        };
        const auto known = std::ranges::count_if(values, [&](TermId value) { return standsIn(node, value, link); });
        if (known < link.count && std::ranges::none_of(links, replaces))
            found.push_back({id, link.count - static_cast<std::uint32_t>(known)});
    }
    return found;
}

bool QueryEvaluator::standsIn(TermId node, TermId value, const Link& link) const
{
    const auto has = [&](Atom atom) { return atom <= ExprPool::thing || m_abox.isA(value, atom); };
    return std::ranges::all_of(link.core, has) && std::ranges::all_of(link.roles->roles, [&](Role role) {
               return m_abox.relations.store().contains(role, {node, value});
           });
}

bool QueryEvaluator::standsIn(const Link& other, const Link& link) const
{
    return other.count >= link.count &&
           std::ranges::all_of(link.roles->roles, [&](Role role) { return other.roles->has(role); }) &&
           std::ranges::all_of(link.core,
                               [&](Atom atom) { return atom <= ExprPool::thing || m_contexts.leadsTo(other, atom); });
}

} // namespace ontogauge::reasoner
