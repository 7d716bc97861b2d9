#include "engine/reasoner/builtin/completeness/data_limits.h"

namespace ontogauge::reasoner {
namespace {

/// A lower bound on the size of a set. Where patterns leave the size unknown, a few unlike texts are tried.
std::uint64_t sizeAtLeast(const xsd::ValueSet& set)
{
    if (set.isExact())
        return set.sizeAtMost();
    constexpr std::array samples{"", "q", "Q", "7", "qQ7", "Qq q", "77-7", "?! \t", "é…"};
    return static_cast<std::uint64_t>(std::ranges::count_if(samples, [&](const char* text) {
        return set.surelyContains(xsd::Value::parse({text, "http://www.w3.org/2001/XMLSchema#string", ""}).value());
    }));
}

class DataAudit {
public:
    DataAudit(const RuleBase& rules, const Contexts& contexts)
        : m_rules(rules), m_contexts(contexts), m_matched(propertiesMatchedByPairs(rules))
    {
        for (const auto& condition : rules.hasValueConditions)
            m_literals[static_cast<std::uint32_t>(condition.first >> 32U)].push_back(
                static_cast<TermId>(condition.first));
    }

    [[nodiscard]] bool isDecided(const Link& link, bool isOfIndividual) const
    {
        // One named literal: it must be known which ranges hold it. An individual has it as a known value, where the
        // rules for disjoint properties see it.
        if (!m_contexts.isAnonymous(link))
            return rangesToAvoid(link).empty() && (isOfIndividual || !meetsDisjoint(link));
        // With none to spare, the values are forced, yet there is no known relation to them.
        if (link.values->sizeAtMost() == link.count)
            return false;
        const std::vector<xsd::ValueSet> avoided = rangesToAvoid(link);
        const bool isCompared = std::ranges::any_of(link.roles->supers, [&](Role role) {
            return m_rules.disjointRoles.contains(role.key()) ||
                   (isOfIndividual && m_matched.contains(role.property()));
        });
        if (avoided.empty() && !isCompared && link.count == 1 && isBareDatatype(link))
            return true;
        xsd::ValueSet fresh = *link.values;
        for (const xsd::ValueSet& range : avoided)
            fresh = fresh & range.complement();
        // Enough to differ from every literal, and from every other implied value, of any number of individuals.
        constexpr std::uint64_t plenty = std::uint64_t{1} << 31U;
        return sizeAtLeast(fresh) >= (isCompared ? plenty : link.count);
    }

private:
    /// The ranges of the conditions and maximums that the link is not known to lead to.
    [[nodiscard]] std::vector<xsd::ValueSet> rangesToAvoid(const Link& link) const
    {
        const Context& owner = m_contexts[link.owner];
        const bool isSingle = !m_contexts.isAnonymous(link);
        std::vector<xsd::ValueSet> found;
        const auto avoid = [&](Atom range) {
            if (const Expr& e = m_rules.expressions[range];
                e.isData() && !m_contexts.leadsTo(link, range) && (*e.values & *link.values).sizeAtMost() != 0)
                found.push_back(*e.values);
        };
        for (const Role role : link.roles->supers) {
            for (const RuleBase::MinCondition& condition : listAt(m_rules.dataConditions, role.key()))
                if (!owner.has(condition.result))
                    avoid(condition.filler);
            for (const TermId literal : isSingle ? std::span<const TermId>() : listAt(m_literals, role.key()))
                if (const std::optional<xsd::Value> value = valueOf(m_rules.terms(), literal);
                    value && !link.values->surelyLacks(*value))
                    found.push_back(xsd::ValueSet::of(*value));
        }
        for (const Atom limit : owner.atMosts)
            if (const RuleBase::Count& rule = m_rules.atoms[limit].atMost; link.roles->has(rule.role))
                avoid(rule.filler);
        return found;
    }

    /// Has the owner another link, by a disjoint property, whose range overlaps?
    [[nodiscard]] bool meetsDisjoint(const Link& link) const
    {
        for (const Role role : link.roles->supers)
            for (const RuleBase::DisjointRoles& rule : listAt(m_rules.disjointRoles, role.key()))
                for (const LinkId id : m_contexts[link.owner].links)
                    if (const Link& other = m_contexts.link(id); other.values && !m_contexts.isAnonymous(other) &&
                                                                 other.roles->has(rule.other) &&
                                                                 (*other.values & *link.values).sizeAtMost() != 0)
                        return true;
        return false;
    }

    /// Is the range one datatype with no facet? Even an unknown one has a value.
    [[nodiscard]] bool isBareDatatype(const Link& link) const
    {
        return std::ranges::any_of(link.core, [&](Atom atom) {
            const Expr& e = m_rules.expressions[atom];
            return e.kind == ExprKind::Datatype && e.terms.empty() &&
                   (*e.values & link.values->complement()).sizeAtMost() == 0;
        });
    }

    const RuleBase& m_rules;
    const Contexts& m_contexts;
    IdSet<TermId> m_matched;
    IdMap<std::uint32_t, std::vector<TermId>> m_literals; ///< By role: those of `value` conditions and of denials.
};

} // namespace

std::vector<LinkId> undecidedDataLinks(const RuleBase& rules, const Contexts& contexts, const LeastModel& model)
{
    const DataAudit audit(rules, contexts);
    std::vector<LinkId> found;
    for (const std::set<ContextId>* owners : {&model.named, &model.unnamed})
        for (const ContextId owner : *owners)
            for (const LinkId id : contexts[owner].links)
                if (contexts.link(id).values && !audit.isDecided(contexts.link(id), owners == &model.named))
                    found.push_back(id);
    return found;
}

} // namespace ontogauge::reasoner
