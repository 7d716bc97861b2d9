// The rules of Contexts that involve links to anonymous successors: R2 to R6, ranges, `Self` and data values.

#include "engine/reasoner/builtin/normalise/horn.h"
#include "engine/reasoner/builtin/tbox/contexts.h"

namespace ontogauge::reasoner {

using Step = Reason::Step;

const RoleSet* Contexts::roleSet(std::vector<Role> roles)
{
    sortUnique(roles);
    const auto [entry, added] = m_roleSets.try_emplace(roles);
    if (added) {
        for (const Role role : roles)
            append(entry->second.supers, m_rules.roles.supers(role));
        sortUnique(entry->second.supers);
        entry->second.roles = std::move(roles);
    }
    return &entry->second;
}

/// Applies all the rules of this file to one context. Returns whether it must be visited again.
bool Contexts::applyLinkRules(ContextId id)
{
    Context& context = m_contexts[id];
    bool changed = context.linked < context.existentials.size();
    for (; context.linked < context.existentials.size(); ++context.linked) {
        // ELK's ForwardLinkOfObjectSomeValuesFrom: M ⊑ r some B  ⟹  a link by r with the core B
        const Atom cause = context.existentials[context.linked];
        const RuleBase::Count& rule = m_rules.atoms[cause].atLeast;
        Link link{
            .owner = id, .roles = roleSet({rule.role}), .core = {rule.filler}, .count = rule.count, .cause = cause};
        if (m_rules.expressions[rule.filler].isData() ||
            (m_rules.ontology->entities.is(rule.role.property(), Use::DataProperty) && !rule.role.isInverse()))
            link.values = xsd::ValueSet::all();
        context.links.push_back(size32(m_links));
        context.seen.emplace_back();
        m_links.push_back(std::move(link));
    }
    // Domains come first, as a functional property is a domain `max 1`. Merging links before they get a target saves
    // creating contexts.
    const std::size_t known = context.atoms.size();
    for (std::size_t i = 0; i < context.links.size(); ++i)
        if (!std::exchange(context.seen[i].ranges, true))
            applyRoleRules(id, context.links[i]);
    for (const Atom self : context.selves)
        applySelfLoop(id, self);
    if (mergeLinks(id, false) || context.atoms.size() != known)
        return true;

    for (std::size_t i = 0; i < context.links.size(); ++i) {
        changed = refine(id, i) || changed;
        propagateToOwner(id, i);
        changed = mergeWithPredecessor(id, i) || turnBackToNominal(id, i) || changed;
    }
    countDifferentValues(id);
    return mergeLinks(id, true) || changed;
}

void Contexts::replaceLink(ContextId id, std::size_t index, Link link)
{
    Context& context = m_contexts[id];
    link.first = context.links[index];
    context.links[index] = size32(m_links);
    m_links.push_back(std::move(link));
}

/// R3: M ⊑ r some N, M ⊑ s only A, r ⊑ s  ⟹  M ⊑ r some (N and A). The ranges of r are added in the same way, as by
/// ELK's SubClassInclusionRange. Returns whether the link was replaced.
bool Contexts::refine(ContextId id, std::size_t index)
{
    Context& context = m_contexts[id];
    Context::Seen& seen = context.seen[index];
    const Link& old = m_links[context.links[index]];
    const bool isNew = old.origin != Link::Origin::Refined;
    // The automaton states of many chains can combine into exponentially many cores. Past this size they are no longer
    // added to successors, and the axioms are reported as used in part.
    const bool tooManyContexts = size() > 50'000 + 10 * m_rules.atoms.size() + m_rules.terms().size();
    std::vector<Atom> more;
    const auto push = [&](Atom atom) {
        const bool has = old.target != noContext ? m_contexts[old.target].has(atom) : contains(old.core, atom);
        if (has || m_rules.expressions[atom].isData() != old.values.has_value())
            return;
        if (tooManyContexts && atom < m_rules.refutationMarker && m_rules.expressions[atom].kind == ExprKind::Auxiliary)
            m_cutShort.insert(originsOf(context.links[index]).front());
        else
            more.push_back(atom);
    };
    if (isNew) {
        push(ExprPool::thing);
        if (context.core.back() >= m_rules.refutationMarker)
            push(context.core.back());
        for (const Role role : old.roles->supers)
            for (const RuleBase::Consequence& range : listAt(m_rules.ranges, role.key()))
                push(range.atom);
    }
    for (; seen.forAlls < context.forAlls.size(); ++seen.forAlls)
        for (const RuleBase::ForAll& rule : m_rules.atoms[context.forAlls[seen.forAlls]].forAlls)
            if (old.roles->has(rule.role))
                push(rule.filler);
    if (more.empty() && !isNew)
        return false;

    Link link{.owner = id, .roles = old.roles, .count = old.count, .origin = Link::Origin::Refined};
    link.core.reserve(old.core.size() + more.size());
    append(link.core, old.core);
    append(link.core, more);
    sortUnique(link.core);
    if (old.values) {
        link.values = xsd::ValueSet::all();
        for (const Atom atom : link.core)
            if (m_rules.expressions[atom].isData())
                link.values = *link.values & *m_rules.expressions[atom].values;
    } else {
        link.target = withCore(link.core);
        depend(id, link.target);
    }
    seen.targetForAlls = 0;
    replaceLink(id, index, std::move(link));
    if (old.values)
        applyDataConditions(id, context.links[index]);
    return true;
}

/// What follows from the roles of a link alone. With M ⊑ r some N:
/// - r domain A  ⟹  M ⊑ A
/// - the link also has s, r disjointWith s  ⟹  M ⊑ Nothing
/// - the link also has inverse s, r ∘ s ⊑ t  ⟹  M ⊑ t Self
void Contexts::applyRoleRules(ContextId id, LinkId linkId)
{
    const RoleSet& roles = *m_links[linkId].roles;
    for (const Role role : roles.supers) {
        const auto conclude = [&](Atom atom, Provenance provenance, Role second) {
            derive(id, atom,
                   {.step = Step::Link, .provenance = provenance, .link = linkId, .role = role, .secondRole = second});
        };
        for (const RuleBase::Consequence& domain : listAt(m_rules.ranges, role.inverse().key()))
            if (!m_contexts[id].has(domain.atom))
                conclude(domain.atom, domain.provenance, {});
        for (const RuleBase::DisjointRoles& rule : listAt(m_rules.disjointRoles, role.key()))
            if (roles.has(rule.other))
                conclude(ExprPool::nothing, rule.axiom, rule.other);
        for (const RuleBase::Loop& loop : listAt(m_rules.loops, role.key()))
            if (roles.has(loop.back.inverse()))
                conclude(loop.self, loop.axiom, loop.back.inverse());
    }
}

/// For a link to a data value in the range D:
/// - D has fewer values than the link needs  ⟹  M ⊑ Nothing
/// - D is within E  ⟹  M ⊑ r some E
/// - D is the one literal v  ⟹  M ⊑ r value v
void Contexts::applyDataConditions(ContextId id, LinkId linkId)
{
    const Link& link = m_links[linkId];
    const auto conclude = [&](Atom atom, Role role, Atom filler) {
        derive(id, atom, {.step = Step::Link, .link = linkId, .role = role, .inTarget = filler});
    };
    if (link.values->sizeAtMost() < link.count)
        return conclude(ExprPool::nothing, {}, ExprPool::nothing);
    const TermId literal = onlyLiteral(link);
    for (const Role role : link.roles->supers) {
        for (const RuleBase::MinCondition& condition : listAt(m_rules.dataConditions, role.key()))
            if (leadsTo(link, condition.filler))
                conclude(condition.result, role, condition.filler);
        for (const Atom result : listAt(m_rules.hasValueConditions, pack(role.key(), literal)))
            conclude(result, role, ExprPool::anything);
    }
}

/// What a link implies for its owner: R2, R4, and the rules for a link with several successors.
void Contexts::propagateToOwner(ContextId id, std::size_t index)
{
    Context& context = m_contexts[id];
    const LinkId linkId = context.links[index];
    const Link& link = m_links[linkId];
    const auto conclude = [&](Atom atom, Role role, Atom inTarget, Atom premise, Provenance provenance) {
        if (!context.has(atom))
            derive(id, atom,
                   {.step = Step::Link,
                    .premise = premise,
                    .provenance = provenance,
                    .link = linkId,
                    .role = role,
                    .inTarget = inTarget});
    };
    // M ⊑ r min n B gives r min m B for m ≤ n, and contradicts r max m B for m < n.
    if (link.count > 1) {
        for (const Role role : link.roles->supers)
            for (const RuleBase::MinCondition& condition : listAt(m_rules.minConditions, role.key()))
                if (condition.count <= link.count && leadsTo(link, condition.filler))
                    conclude(condition.result, role, condition.filler, noExpr, byDefinition);
        for (const Atom limit : context.atMosts)
            if (const RuleBase::Count& rule = m_rules.atoms[limit].atMost; exceeds(link, limit))
                conclude(ExprPool::nothing, rule.role, rule.filler, limit, byDefinition);
    }
    if (link.target == noContext)
        return;
    const Context& target = m_contexts[link.target];
    // R2: M ⊑ r some N, N ⊑ Nothing  ⟹  M ⊑ Nothing
    if (target.isContradictory())
        conclude(ExprPool::nothing, {}, ExprPool::nothing, noExpr, byDefinition);
    // A nominal has one instance, so it cannot supply several successors.
    if (link.count > 1 && !target.nominals.empty())
        conclude(ExprPool::nothing, {}, target.nominals.front(), noExpr, byDefinition);
    // R4: M ⊑ r some N, N ⊑ inverse s only A, r ⊑ s  ⟹  M ⊑ A
    for (std::uint32_t& seen = context.seen[index].targetForAlls; seen < target.forAlls.size(); ++seen)
        for (const RuleBase::ForAll& rule : m_rules.atoms[target.forAlls[seen]].forAlls)
            if (link.roles->has(rule.role.inverse()))
                conclude(rule.filler, rule.role.inverse(), target.forAlls[seen], noExpr, rule.provenance);
}

template <typename Fits>
bool Contexts::mergeWhere(ContextId id, Atom cause, Fits fits)
{
    Context& context = m_contexts[id];
    std::optional<std::size_t> kept;
    bool merged = false;
    for (std::size_t i = 0; i < context.links.size(); ++i) {
        const Link& other = m_links[context.links[i]];
        if (!fits(other))
            continue;
        if (!kept) {
            kept = i;
            continue;
        }
        Link link = m_links[context.links[*kept]];
        if (link.values.has_value() != other.values.has_value())
            continue;
        std::vector<Role> roles = link.roles->roles;
        append(roles, other.roles->roles);
        link.roles = roleSet(std::move(roles));
        append(link.core, other.core);
        sortUnique(link.core);
        link.target = noContext;
        link.count = std::max(link.count, other.count);
        link.origin = Link::Origin::Merged;
        link.cause = cause;
        link.second = context.links[i];
        replaceLink(id, *kept, std::move(link));
        context.seen[*kept] = {};
        context.links.erase(context.links.begin() + static_cast<std::ptrdiff_t>(i));
        context.seen.erase(context.seen.begin() + static_cast<std::ptrdiff_t>(i--));
        merged = true;
    }
    return merged;
}

/// R5: M ⊑ r1 some N1, M ⊑ r2 some N2, M ⊑ s max 1 B, r1 and r2 ⊑ s, N1 and N2 ⊑ B  ⟹  one link, by r1 and r2, to N1
/// and N2. Two links to one nominal are merged too. `needTargets` selects the merges that depend on the targets' types:
/// qualified maximums and nominals.
bool Contexts::mergeLinks(ContextId id, bool needTargets)
{
    Context& context = m_contexts[id];
    bool merged = false;
    for (const Atom limit : context.atMosts) {
        const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
        if (rule.count == 1 && (rule.filler != ExprPool::anything) == needTargets)
            merged |= mergeWhere(
                id, limit, [&](const Link& link) { return link.roles->has(rule.role) && leadsTo(link, rule.filler); });
    }
    std::vector<Atom> nominals;
    for (const LinkId link : context.links)
        if (needTargets && m_links[link].target != noContext)
            append(nominals, m_contexts[m_links[link].target].nominals);
    std::ranges::sort(nominals);
    for (std::size_t i = 1; i < nominals.size(); ++i)
        if (nominals[i] == nominals[i - 1])
            merged |= mergeWhere(id, nominals[i], [&](const Link& link) { return leadsTo(link, nominals[i]); });
    return merged;
}

/// R6: M ⊑ r1 some N1, N1 ⊑ r2 some N2, N1 ⊑ s max 1 B, inverse r1 and r2 ⊑ s, M and N2 ⊑ B  ⟹  M ⊑ N2, and the link to
/// N1 also has inverse r2. N1 may have only one such neighbour, so its successor is its predecessor. Returns whether
/// the link was replaced.
bool Contexts::mergeWithPredecessor(ContextId id, std::size_t index)
{
    Context& context = m_contexts[id];
    const LinkId linkId = context.links[index];
    const Link& link = m_links[linkId];
    if (link.target == noContext)
        return false;
    const Context& target = m_contexts[link.target];
    for (const Atom limit : target.atMosts) {
        const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
        if (rule.count != 1 || !link.roles->has(rule.role.inverse()) || !context.has(rule.filler))
            continue;
        for (const LinkId innerId : target.links) {
            const Link& inner = m_links[innerId];
            if (inner.target == noContext || !inner.roles->has(rule.role) || !leadsTo(inner, rule.filler))
                continue;
            for (const Atom atom : inner.core)
                if (!context.has(atom) && atom < m_rules.refutationMarker)
                    derive(id, atom,
                           {.step = Step::PredecessorMerge, .premise = limit, .link = linkId, .inner = innerId});
            if (addInverseRoles(id, index, innerId, limit))
                return true;
        }
    }
    return false;
}

/// M ⊑ {a}, M ⊑ r some N, N ⊑ s some {a}  ⟹  the link to N also has inverse s. Returns whether it was replaced.
bool Contexts::turnBackToNominal(ContextId id, std::size_t index)
{
    const Context& context = m_contexts[id];
    const Link& link = m_links[context.links[index]];
    if (context.nominals.empty() || link.target == noContext || !isAnonymous(link))
        return false;
    for (const LinkId inner : m_contexts[link.target].links)
        for (const Atom nominal : context.nominals)
            if (m_rules.atoms[nominal].nominal != topPropertyLink().term && leadsTo(m_links[inner], nominal) &&
                addInverseRoles(id, index, inner, nominal))
                return true;
    return false;
}

/// The link `inner`, of this link's target, leads back to the owner. Returns whether that gives this link a new role.
bool Contexts::addInverseRoles(ContextId id, std::size_t index, LinkId inner, Atom cause)
{
    Context& context = m_contexts[id];
    const Link& link = m_links[context.links[index]];
    const std::vector<Role>& back = m_links[inner].roles->roles;
    if (std::ranges::all_of(back, [&](Role role) { return link.roles->has(role.inverse()); }))
        return false;
    std::vector<Role> roles = link.roles->roles;
    for (const Role role : back)
        roles.push_back(role.inverse());
    replaceLink(id, index,
                {.owner = id,
                 .roles = roleSet(std::move(roles)),
                 .core = link.core,
                 .count = link.count,
                 .origin = Link::Origin::MergedWithPredecessor,
                 .cause = cause,
                 .second = inner});
    context.seen[index] = {};
    return true;
}

/// With M ⊑ r Self, an instance is its own successor and predecessor:
/// - r range A or r domain A  ⟹  M ⊑ A (for a range, ELK's SubClassInclusionObjectHasSelfPropertyRange)
/// - r ⊑ s  ⟹  M ⊑ s Self
/// - M ⊑ s Self, r disjointWith s  ⟹  M ⊑ Nothing
/// - M ⊑ r only A  ⟹  M ⊑ A
/// - M ⊑ r max 1, M ⊑ r some N  ⟹  M ⊑ N
void Contexts::applySelfLoop(ContextId id, Atom self)
{
    Context& context = m_contexts[id];
    const Role loop = m_rules.atoms[self].self;
    const RoleSet& roles = *roleSet({loop, loop.inverse()});
    const auto conclude = [&](Atom atom, Reason reason) {
        reason.step = Step::SelfLoop;
        reason.second = self;
        if (!context.has(atom))
            derive(id, atom, reason);
    };
    for (const Role role : roles.supers) {
        for (const RuleBase::Consequence& range : listAt(m_rules.ranges, role.key()))
            conclude(range.atom, {.provenance = range.provenance, .role = role});
        if (const auto condition = m_rules.hasSelfConditions.find(role.property());
            condition != m_rules.hasSelfConditions.end())
            conclude(condition->second, {.role = role});
        for (const RuleBase::DisjointRoles& rule : listAt(m_rules.disjointRoles, role.key()))
            for (const Atom other : context.selves)
                if (const Role second = m_rules.atoms[other].self; roleSet({second, second.inverse()})->has(rule.other))
                    conclude(ExprPool::nothing,
                             {.premise = other, .provenance = rule.axiom, .role = role, .secondRole = rule.other});
    }
    for (const Atom holder : context.forAlls)
        for (const RuleBase::ForAll& rule : m_rules.atoms[holder].forAlls)
            if (roles.has(rule.role))
                conclude(rule.filler, {.premise = holder, .provenance = rule.provenance, .role = rule.role});
    for (const Atom limit : context.atMosts) {
        const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
        if (rule.count != 1 || !roles.has(rule.role) || !context.has(rule.filler))
            continue;
        for (const LinkId linkId : context.links) {
            const Link& link = m_links[linkId];
            if (link.target == noContext || !link.roles->has(rule.role) || !leadsTo(link, rule.filler))
                continue;
            for (const Atom atom : link.core)
                conclude(atom, {.premise = limit, .link = linkId, .role = rule.role});
        }
    }
}

} // namespace ontogauge::reasoner
