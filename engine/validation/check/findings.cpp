#include "engine/validation/check/findings.h"

#include "engine/validation/check/component_matcher.h"
#include "engine/validation/packs/subclass_links.h"

namespace ontogauge::validation {
namespace {

class Examiner {
public:
    Examiner(const Matcher& matcher, TermId node) : m_matcher(matcher), m_node(node) {}

    Finding examine(ExprId id, Reading reading)
    {
        const Expr& e = m_matcher.expressions()[id];
        Finding finding{.expression = id,
                        .reading = reading,
                        .holds = !m_matcher.select(id, reading, {m_node}, m_unfolding).empty()};
        if (e.isData() || (m_matcher.isOpenWorld(reading) && !isOnComputedFacts(m_matcher.closure().ontology(), id)))
            return finding;
        switch (e.kind) {
        case ExprKind::And: addParts(finding, Finding::Kind::All, e.operands); break;
        case ExprKind::Or: addParts(finding, Finding::Kind::Any, e.operands); break;
        case ExprKind::Not:
            finding.kind = Finding::Kind::Negation;
            finding.parts = {examine(e.filler(), Matcher::forNegation(reading))};
            break;
        case ExprKind::Class: unfold(finding); break;
        case ExprKind::Component: finding.others = ComponentMatcher(m_matcher, e, reading).valuesAtFault(m_node); break;
        case ExprKind::Exactly: {
            Finding upper = finding;
            lookAtValues(upper, Finding::Kind::AtMost, e);
            lookAtValues(finding, Finding::Kind::AtLeast, e);
            const ExprId oneMore = m_matcher.expressions().find(ExprPool::minimum(e.count + 1, e.role, e.filler()));
            const bool tooMany =
                upper.fitting.size() > e.count ||
                (Matcher::forNegation(reading) == Reading::Descriptive && m_matcher.closure().isA(m_node, oneMore));
            return tooMany ? upper : finding;
        }
        case ExprKind::Max: lookAtValues(finding, Finding::Kind::AtMost, e); break;
        case ExprKind::Only: lookAtValues(finding, Finding::Kind::Only, e); break;
        case ExprKind::Anything:
        case ExprKind::Thing:
        case ExprKind::Nothing:
        case ExprKind::OneOf:
        case ExprKind::Some:
        case ExprKind::Value:
        case ExprKind::Self:
        case ExprKind::Min:
        case ExprKind::Datatype:
        case ExprKind::DataNot:
        case ExprKind::Auxiliary:

            if (e.isRestriction())
                lookAtValues(finding, Finding::Kind::AtLeast, e);
        }
        return finding;
    }

private:
    void addParts(Finding& finding, Finding::Kind kind, std::span<const ExprId> operands)
    {
        finding.kind = kind;
        for (const ExprId operand : operands)
            if (Finding part = examine(operand, finding.reading); part.holds == finding.holds)
                finding.parts.push_back(std::move(part));
    }

    void unfold(Finding& finding)
    {
        if (finding.reading != Reading::Prescriptive || !m_matcher.closure().isA(m_node, finding.expression))
            return;
        const std::vector<ExprId> definitions = m_matcher.definitions(finding.expression, m_unfolding);
        if (definitions.empty())
            return;
        m_unfolding.push_back(finding.expression);
        addParts(finding, Finding::Kind::Defined, definitions);
        m_unfolding.pop_back();
    }

    void lookAtValues(Finding& finding, Finding::Kind kind, const Expr& e) const
    {
        finding.kind = kind;
        finding.count = e.isCardinality() ? e.count : 1;
        const Reading reading = kind == Finding::Kind::AtMost ? Matcher::forNegation(finding.reading) : finding.reading;
        const Nodes known = m_matcher.values(m_node, e.role, Matcher::forUniversal(reading));
        const Nodes seen = kind == Finding::Kind::AtLeast ? m_matcher.values(m_node, e.role, reading) : known;
        if (e.operands.empty())
            finding.fitting = within(seen, {e.kind == ExprKind::Self ? m_node : m_matcher.nodeFor(e.term, reading)});
        else
            finding.fitting = m_matcher.select(e.filler(), Matcher::forFiller(reading), seen);
        finding.others = without(known, finding.fitting);
    }

    const Matcher& m_matcher;
    TermId m_node;
    std::vector<ExprId> m_unfolding;
};

/// Descends an expression as Examiner does, but for a set of nodes: each operand gets the nodes that violate it.
class FaultyValueFinder {
public:
    explicit FaultyValueFinder(const Matcher& matcher) : m_matcher(matcher) {}

    PairSet blame(const Nodes& nodes, ExprId id, Reading reading, bool wanted)
    {
        const Expr& e = m_matcher.expressions()[id];
        if (nodes.empty() || e.isData() ||
            (m_matcher.isOpenWorld(reading) && !isOnComputedFacts(m_matcher.closure().ontology(), id)))
            return {};
        if (e.component)
            return PairSet(wanted ? faultsOf(nodes, ComponentMatcher(m_matcher, e, reading)) : std::vector<Pair>());
        if (e.isRestriction())
            return PairSet(wanted ? excessOf(nodes, e, reading) : forbiddenOf(nodes, e, reading));
        if (e.kind == ExprKind::Not)
            return blame(nodes, e.filler(), Matcher::forNegation(reading), !wanted);
        if (e.kind != ExprKind::Class)
            return blameParts(nodes, e.operands, reading, wanted);
        if (reading != Reading::Prescriptive)
            return {};
        const std::vector<ExprId> definitions = m_matcher.definitions(id, m_unfolding);
        m_unfolding.push_back(id);
        PairSet found = blameParts(m_matcher.entailed(id, nodes), definitions, reading, wanted);
        m_unfolding.pop_back();
        return found;
    }

private:
    PairSet blameParts(const Nodes& nodes, std::span<const ExprId> parts, Reading reading, bool wanted)
    {
        PairSet found;
        for (const ExprId part : parts) {
            const Nodes matching = m_matcher.select(part, reading, nodes, m_unfolding);
            found = found.setUnion(blame(wanted ? without(nodes, matching) : matching, part, reading, wanted));
        }
        return found;
    }

    [[nodiscard]] static std::vector<Pair> faultsOf(const Nodes& nodes, const ComponentMatcher& component)
    {
        std::vector<Pair> found;
        for (const TermId node : nodes)
            for (const TermId value : component.valuesAtFault(node))
                found.push_back({node, value});
        return found;
    }

    [[nodiscard]] std::vector<Pair> excessOf(const Nodes& nodes, const Expr& e, Reading reading) const
    {
        const Matcher::ValueFilter counted{Matcher::forUniversal(reading), Matcher::forNegation(reading), true};
        switch (e.kind) {
        case ExprKind::Only: return m_matcher.values(e, {Matcher::forUniversal(reading), reading, false}, nodes);
        case ExprKind::Max: return m_matcher.values(e, counted, nodes);
        case ExprKind::Exactly:
            return m_matcher.values(e, counted, m_matcher.atLeast(e.count + 1, e, counted.filler, nodes));
        case ExprKind::Anything:
        case ExprKind::Thing:
        case ExprKind::Nothing:
        case ExprKind::Class:
        case ExprKind::And:
        case ExprKind::Or:
        case ExprKind::Not:
        case ExprKind::OneOf:
        case ExprKind::Some:
        case ExprKind::Value:
        case ExprKind::Self:
        case ExprKind::Min:
        case ExprKind::Datatype:
        case ExprKind::DataNot:
        case ExprKind::Component:
        case ExprKind::Auxiliary: break;
        }
        return {};
    }

    [[nodiscard]] std::vector<Pair> forbiddenOf(const Nodes& nodes, const Expr& e, Reading reading) const
    {
        if (e.kind == ExprKind::Only || e.kind == ExprKind::Max)
            return {};
        if (!e.operands.empty())
            return m_matcher.values(e, {reading, reading, true}, nodes);
        std::vector<Pair> found;
        for (const TermId node : nodes)
            found.push_back({node, e.kind == ExprKind::Self ? node : m_matcher.nodeFor(e.term, reading)});
        return found;
    }

    const Matcher& m_matcher;
    std::vector<ExprId> m_unfolding;
};

} // namespace

Finding examine(const Matcher& matcher, TermId node, ExprId id, Reading reading)
{
    return Examiner(matcher, node).examine(id, reading);
}

Nodes valuesAtFault(const Finding& finding, bool wanted)
{
    switch (finding.kind) {
    case Finding::Kind::AtLeast: return wanted ? Nodes() : finding.fitting;
    case Finding::Kind::AtMost: return wanted ? finding.fitting : Nodes();
    case Finding::Kind::Whole:
    case Finding::Kind::Only: return wanted ? finding.others : Nodes();
    case Finding::Kind::All:
    case Finding::Kind::Any:
    case Finding::Kind::Negation:
    case Finding::Kind::Defined: break;
    }
    Nodes values;
    for (const Finding& part : finding.parts)
        values = setUnion(values, valuesAtFault(part, wanted != (finding.kind == Finding::Kind::Negation)));
    return values;
}

PairSet valuesAtFault(const Matcher& matcher, const Nodes& nodes, ExprId id, Reading reading, bool wanted)
{
    return FaultyValueFinder(matcher).blame(nodes, id, reading, wanted);
}

} // namespace ontogauge::validation
