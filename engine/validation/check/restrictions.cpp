// The part of Matcher that evaluates property restrictions.

#include "engine/validation/check/asserted_facts.h"
#include "engine/validation/check/matcher.h"
#include "engine/validation/check/node_test.h"
#include "engine/validation/packs/pack_facts.h"

namespace ontogauge::validation {

/// Scans the property values of nodes, and selects those that match a filler, or those that do not. The nodes must be
/// asked about in ascending order.
class Matcher::ValueScan {
public:
    /// The scan may stop after finding `enough` values of a node.
    ValueScan(const Matcher& matcher, const Expr& e, const ValueFilter& filter, const Nodes& among, std::size_t enough)
        : m_fitting(filter.fitting)
    {
        const Relation& relation = matcher.relation(e.role, filter.relation);
        const bool backward = e.role.isInverse();
        constexpr std::size_t fewWalks = 4;
        m_rest = relation.stored().pairs(backward);
        if (relation.hasPaths() && among.size() > fewWalks) {
            Nodes targets;
            for (const Pair pair : m_rest)
                targets.push_back(pair.to);
            sortIds(targets);
            const Nodes fitting = matcher.select(e.filler(), forFiller(filter.filler), targets);
            m_rest = m_walked =
                relation.between(among, filter.fitting ? fitting : without(targets, fitting), backward, enough);
            m_fitting = true;
            return;
        }
        if (relation.hasPaths()) {
            for (const TermId node : among)
                append(m_walked, relation.from(node, backward));
            m_rest = m_walked;
        }
        if (matcher.m_pool[e.filler()].kind == ExprKind::Class && filter.filler != Reading::Asserted)
            m_fits = matcher.typeTest(e.filler(), among.size());
        else if (e.filler() != ExprPool::anything)
            matchValues(matcher, e.filler(), filter.filler, among);
    }

    bool hasAtLeast(TermId node, std::size_t count)
    {
        const std::span<const Pair> own = takePairs(m_rest, node);
        if (own.size() < count || count == 0 || m_fits.acceptsAll())
            return count == 0 || (own.size() >= count && m_fitting);
        return std::ranges::any_of(own, [&](Pair pair) { return m_fits(pair.to) == m_fitting && --count == 0; });
    }

    void collect(TermId node, std::vector<Pair>& found)
    {
        for (const Pair pair : takePairs(m_rest, node))
            if (m_fits(pair.to) == m_fitting)
                found.push_back(pair);
    }

private:
    void matchValues(const Matcher& matcher, ExprId filler, Reading reading, const Nodes& among)
    {
        Nodes values;
        std::span<const Pair> rest = m_rest;
        for (const TermId node : among)
            for (const Pair pair : takePairs(rest, node))
                values.push_back(pair.to);
        const std::size_t questions = values.size();
        sortIds(values);
        m_fits = NodeTest(matcher.select(filler, forFiller(reading), values), questions);
    }

    std::vector<Pair> m_walked;
    std::span<const Pair> m_rest;
    NodeTest m_fits;
    bool m_fitting;
};

const Relation& Matcher::relation(Role role, Reading reading) const
{
    if (reading == Reading::Asserted)
        return m_asserted->relation(role.property());
    if (const Relation* const computed = m_packFacts ? m_packFacts->relationOf(role.property()) : nullptr)
        return *computed;
    return reading >= Reading::Prescriptive ? m_closure->stated(role.property()) : m_closure->known(role.property());
}

Nodes Matcher::values(TermId node, Role role, Reading reading) const
{
    Nodes found;
    for (const Pair pair : relation(role, reading).from(node, role.isInverse()))
        found.push_back(pair.to);
    return found;
}

std::vector<Pair> Matcher::values(const Expr& e, const ValueFilter& filter, const Nodes& among) const
{
    std::vector<Pair> found;
    ValueScan scan(*this, e, filter, among, noTerm);
    for (const TermId node : among)
        scan.collect(node, found);
    return found;
}

Nodes Matcher::atLeast(std::uint32_t count, const Expr& e, Reading reading, const Nodes& among) const
{
    ValueScan scan(*this, e, {reading, reading, true}, among, count);
    const ExprId query =
        reading == Reading::Descriptive ? m_pool.find(ExprPool::minimum(count, e.role, e.filler())) : noExpr;
    if (setsWith(query).empty())
        return filtered(among, [&](TermId node) { return scan.hasAtLeast(node, count); });
    const NodeTest isEntailed = typeTest(query, among.size());
    return filtered(among, [&](TermId node) { return isEntailed(node) || scan.hasAtLeast(node, count); });
}

Nodes Matcher::restriction(const Expr& e, Reading reading, const Nodes& among) const
{
    const auto atMost = [&](const Nodes& nodes) {
        return without(nodes, atLeast(e.count + 1, e, forNegation(reading), nodes));
    };
    switch (e.kind) {
    case ExprKind::Some: return atLeast(1, e, reading, among);
    case ExprKind::Min: return atLeast(e.count, e, reading, among);
    case ExprKind::Max: return atMost(among);
    case ExprKind::Exactly: return atMost(atLeast(e.count, e, reading, among));
    case ExprKind::Only: {
        ValueScan scan(*this, e, {forUniversal(reading), reading, false}, among, 1);
        return filtered(among, [&](TermId node) { return !scan.hasAtLeast(node, 1); });
    }
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::Or:
    case ExprKind::Not:
    case ExprKind::OneOf:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    const Relation& pairs = relation(e.role, reading);
    if (e.kind == ExprKind::Self)
        return filtered(among, [&](TermId node) { return pairs.contains({node, node}); });
    const TermId value = nodeFor(e.term, reading);
    if (pairs.hasPaths())
        return within(among, values(value, e.role.inverse(), reading));
    const PairSet stored = pairs.stored().reversed(e.role.isInverse());
    return filtered(among, [&](TermId node) { return stored.contains({node, value}); });
}

} // namespace ontogauge::validation
