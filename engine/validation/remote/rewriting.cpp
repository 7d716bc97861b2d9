#include "engine/validation/remote/rewriting.h"

#include "engine/reasoner/builtin/tbox/contexts.h"

namespace ontogauge::validation {

Rewriting::Rewriting(const Closure& closure, const Job& job, std::optional<IdSet<TermId>> used)
    : m_rules(*closure.rules), m_used(std::move(used))
{
    const Ontology& ontology = closure.ontology();
    const ExprPool& pool = ontology.expressions;
    Contexts contexts(m_rules, false, job);
    const auto conclude = [&](std::vector<Atom> core) {
        core.push_back(ExprPool::thing);
        sortUnique(core);
        const ContextId id = contexts.withCore(core);
        contexts.saturate();
        std::vector<ExprId> found = contexts[id].atoms;
        std::erase_if(found, [&](Atom atom) { return atom <= ExprPool::nothing || atom >= pool.size(); });
        std::ranges::sort(found);
        return found;
    };
    for (ExprId id = ExprPool::nothing + 1; id < pool.size(); ++id) {
        job.poll();
        const bool isNamed = pool[id].kind == ExprKind::Class;
        if (!isNamed && (!m_rules.atoms[id].isConclusion || pool[id].isData()))
            continue;
        for (const ExprId type : m_fromType[id] = conclude({id}))
            if (isNamed && isUsed(pool[id].term) && ontology.terms().isIri(pool[id].term))
                m_witnesses[type].classes.push_back(pool[id].term);
    }
    for (TermId property = 0; property < ontology.terms().size(); ++property) {
        if (!ontology.entities.is(property, Use::Property) && m_rules.roles.supers(Role(property)).size() == 1)
            continue;
        for (const Role role : {Role(property), Role(property).inverse()}) {
            std::vector<Atom> core;
            for (const Role super : m_rules.roles.supers(role)) {
                if (isUsed(property) && super != role)
                    m_below[super].push_back(role);
                for (const RuleBase::Consequence& domain : listAt(m_rules.ranges, super.inverse().key()))
                    if (!m_rules.expressions[domain.atom].isData())
                        core.push_back(domain.atom);
            }
            if (core.empty() || (role.isInverse() && ontology.entities.is(property, Use::DataProperty)))
                continue;
            for (const ExprId type : m_fromRole[role.key()] = conclude(std::move(core)))
                if (isUsed(property))
                    m_witnesses[type].roles.push_back(role);
        }
    }
    for (const RoleBox::Chain& chain : m_rules.roles.chains())
        if (chain.isTransitivity())
            m_transitive.insert({chain.super, chain.super.inverse()});
}

const Rewriting::Witnesses& Rewriting::witnessesOf(ExprId type) const
{
    static const Witnesses none;
    const auto found = m_witnesses.find(type);
    return found == m_witnesses.end() ? none : found->second;
}

Path Rewriting::stepsOf(Role role) const
{
    std::vector<Path> steps;
    if (const auto below = m_below.find(role); below != m_below.end())
        for (const Role sub : below->second)
            steps.push_back(Path::of(sub));
    if (steps.empty() || isUsed(role.property()))
        steps.insert(steps.begin(), Path::of(role));
    return Path::group(Path::Kind::Alternative, std::move(steps));
}

Path Rewriting::pathOf(Role role) const
{
    const auto repeated = [this](Role each) { return Path{.kind = Path::Kind::OneOrMore, .parts = {stepsOf(each)}}; };
    if (m_transitive.contains(role))
        return repeated(role);
    std::vector<Path> ways{stepsOf(role)};
    for (const Role transitive : m_transitive)
        if (m_rules.roles.isSub(transitive, role))
            ways.push_back(repeated(transitive));
    return Path::group(Path::Kind::Alternative, std::move(ways));
}

} // namespace ontogauge::validation
