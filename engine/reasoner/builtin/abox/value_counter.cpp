#include "engine/reasoner/builtin/abox/value_counter.h"

#include "engine/reasoner/builtin/abox/max_cardinality_rules.h"

namespace ontogauge::reasoner {
namespace {

// Past these limits values are not proved to differ. That is never silent: an axiom that counts past 1 is always
// listed, and so is a constraint whose count is left open.
constexpr std::size_t mostComparisons = 20'000;
constexpr std::size_t mostMergedContexts = 5'000;

} // namespace

std::vector<CountedValue> ValueCounter::valuesOf(TermId node, Role role, Atom filler) const
{
    const Contexts& contexts = m_abox.contexts;
    std::vector<CountedValue> found;
    for (const LinkId id : m_abox.types.contextOf(node).links)
        if (const Link& link = contexts.link(id);
            link.roles->has(role) && contexts.leadsTo(link, filler) && contexts.isAnonymous(link))
            found.push_back({.link = id, .context = link.target});
    for (const TermId value : countedValues(m_abox, node, {role, filler}))
        found.push_back(
            {.known = value, .context = m_abox.terms.isLiteral(value) ? noContext : m_abox.types.contextIdOf(value)});
    return found;
}

std::uint32_t ValueCounter::sizeOf(const CountedValue& value) const
{
    return value.link == noLink ? 1 : m_abox.contexts.link(value.link).count;
}

bool ValueCounter::hasRole(TermId node, const CountedValue& value, Role role) const
{
    return value.link == noLink ? m_abox.relations.store().contains(role, {node, value.known})
                                : m_abox.contexts.link(value.link).roles->has(role);
}

void ValueCounter::addPremise(Derivation& derivation, TermId node, const CountedValue& value, Role role,
                              Atom type) const
{
    if (value.link != noLink)
        return derivation.successorPaths.push_back({node, {value.link}, {role}, type});
    derivation.premises.push_back(Assertion::edge(role, {node, value.known}));
    if (value.context != noContext)
        derivation.premises.push_back(Assertion::type(value.known, type));
}

std::optional<Derivation> ValueCounter::whyDifferent(TermId node, const CountedValue& a, const CountedValue& b)
{
    // A literal beside an individual: the property is of both kinds, so OWL does not say that they differ.
    const bool areData = a.context == noContext;
    if (areData != (b.context == noContext))
        return std::nullopt;
    std::optional<Derivation> why;
    if (a.link == noLink && b.link == noLink)
        why = m_abox.inequality.whyDifferent(a.known, b.known);
    else if (areData)
        why = whyDataDiffer(node, a, b);
    if (!why && !areData)
        why = whyTypesExclude(node, a, b);
    return why ? why : whyRolesExclude(node, a, b);
}

std::optional<Derivation> ValueCounter::whyDataDiffer(TermId node, const CountedValue& a, const CountedValue& b) const
{
    if (a.link == noLink)
        return whyDataDiffer(node, b, a);
    const xsd::ValueSet& range = m_abox.contexts.link(a.link).values.value();
    const std::optional<xsd::Value> literal = b.link == noLink ? valueOf(m_abox.terms, b.known) : std::nullopt;
    const bool differ = b.link == noLink ? literal && range.surelyLacks(*literal)
                                         : (range & m_abox.contexts.link(b.link).values.value()).sizeAtMost() == 0;
    // It needs no premise but the ranges, which come with the links.
    return differ ? std::optional(Derivation()) : std::nullopt;
}

/// x p a, x q b, p disjointWith q  ⟹  a differentFrom b
std::optional<Derivation> ValueCounter::whyRolesExclude(TermId node, const CountedValue& a, const CountedValue& b) const
{
    for (const auto& [key, others] : m_abox.rules.disjointRoles) {
        const Role role = Role::fromKey(key);
        for (const auto& [first, second] : {std::pair(a, b), std::pair(b, a)}) {
            for (const RuleBase::DisjointRoles& rule : others) {
                if (!hasRole(node, first, role) || !hasRole(node, second, rule.other))
                    continue;
                Derivation derivation{.provenance = {rule.axiom}};
                addPremise(derivation, node, first, role, ExprPool::anything);
                addPremise(derivation, node, second, rule.other, ExprPool::anything);
                return derivation;
            }
        }
    }
    return std::nullopt;
}

/// a type M, b type N, M and N ⊑ Nothing  ⟹  a differentFrom b. A value with a clash of its own proves nothing.
std::optional<Derivation> ValueCounter::whyTypesExclude(TermId node, const CountedValue& a, const CountedValue& b)
{
    Contexts& contexts = m_abox.contexts;
    if (a.context == b.context || contexts[a.context].isContradictory() || contexts[b.context].isContradictory())
        return std::nullopt;
    const std::uint64_t key = pack(std::min(a.context, b.context), std::max(a.context, b.context));
    if (!m_merged.contains(key)) {
        if (m_merged.size() >= mostMergedContexts)
            return std::nullopt;
        std::vector<Atom> core = contexts[a.context].core;
        append(core, contexts[b.context].core);
        m_merged[key] = contexts.withCore(core);
        contexts.saturate();
    }
    const ContextId merged = m_merged.at(key);
    if (!contexts[merged].isContradictory())
        return std::nullopt;
    return Derivation{.impossibleMerges = {{node, {a, b}, merged}}};
}

std::vector<CountedValue> ValueCounter::findDifferent(TermId node, std::span<const CountedValue> values,
                                                      std::uint64_t count)
{
    // Known individuals with the same types are interchangeable, unless something else can tell them apart.
    std::vector<CountedValue> candidates;
    IdSet<ContextId> seen;
    std::uint64_t total = 0;
    for (const CountedValue& value : values) {
        if (value.link == noLink && value.context != noContext && m_abox.rules.disjointRoles.empty() &&
            !m_abox.inequality.mentions(value.known) && !seen.insert(value.context).second)
            continue;
        candidates.push_back(value);
        total += sizeOf(value);
    }
    std::vector<CountedValue> chosen;
    m_comparisonsLeft = mostComparisons;
    if (total >= count)
        choose(node, candidates, static_cast<std::int64_t>(count), chosen);
    return chosen;
}

/// A backtracking search for a clique. If it fails, `chosen` is left as it was.
bool ValueCounter::choose(TermId node, std::span<const CountedValue> candidates, std::int64_t needed,
                          std::vector<CountedValue>& chosen)
{
    for (std::size_t i = 0; i < candidates.size() && needed > 0 && m_comparisonsLeft > 0; ++i) {
        --m_comparisonsLeft;
        const auto differs = [&](const CountedValue& other) {
            return whyDifferent(node, other, candidates[i]).has_value();
        };
        if (!std::ranges::all_of(chosen, differs))
            continue;
        chosen.push_back(candidates[i]);
        if (choose(node, candidates.subspan(i + 1), needed - sizeOf(candidates[i]), chosen))
            return true;
        chosen.pop_back();
    }
    return needed <= 0;
}

Derivation ValueCounter::premisesOf(TermId node, Role role, Atom filler, std::span<const CountedValue> different)
{
    Derivation derivation;
    for (std::size_t i = 0; i < different.size(); ++i) {
        addPremise(derivation, node, different[i], role, filler);
        for (const CountedValue& earlier : different.first(i))
            derivation.add(whyDifferent(node, earlier, different[i]).value());
    }
    return derivation;
}

} // namespace ontogauge::reasoner
