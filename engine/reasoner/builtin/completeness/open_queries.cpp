#include "engine/reasoner/builtin/completeness/open_queries.h"

#include "engine/reasoner/builtin/abox/clash_search.h"
#include "engine/reasoner/builtin/completeness/query_evaluator.h"
#include "engine/reasoner/builtin/completeness/shortfall.h"

namespace ontogauge::reasoner {
namespace {

using Truth = QueryEvaluator::Truth;

/// A query that is open for an individual, and facts under which it may well be false.
struct OpenCase {
    ExprId query;
    TermId node;
    GivenFacts supposed;
    bool isDenied = false; ///< The facts contradict the query, so it is enough that they are consistent.
};

/// For `p min n`: supposes that known values are the implied ones, wherever they are not known to differ. Returns
/// whether that leaves fewer than n.
bool supposeKnownAreImplied(OpenCase& open, const ABox& abox, const QueryEvaluator& evaluator, ValueCounter& counter)
{
    const Expr& e = abox.rules.expressions[open.query];
    const std::vector<CountedValue> values = counter.valuesOf(open.node, e.role, e.filler());
    std::uint64_t left = std::ranges::count(values, noLink, &CountedValue::link);
    std::vector<std::vector<CountedValue>> mergedWith(values.size());
    for (const QueryEvaluator::Needed needed : evaluator.neededValues(open.node, e.role)) {
        const auto implied = std::ranges::find(values, needed.link, &CountedValue::link);
        if (implied == values.end())
            continue;
        const Link& link = abox.contexts.link(needed.link);
        const auto differs = [&](const CountedValue& other) {
            return counter.whyDifferent(open.node, *implied, other).has_value();
        };
        std::uint32_t unmatched = link.count;
        for (std::size_t i = 0; i < values.size() && unmatched > 0; ++i) {
            const CountedValue& known = values[i];
            if (known.link != noLink || differs(known) || std::ranges::any_of(mergedWith[i], differs))
                continue;
            --unmatched;
            mergedWith[i].push_back(*implied);
            for (const Atom atom : known.context == noContext ? std::span<const Atom>() : link.core)
                open.supposed.types.push_back({known.known, atom});
            for (const Role role : link.roles->roles)
                open.supposed.relations.push_back(role.isInverse()
                                                      ? Triple{known.known, role.property(), open.node, 0}
                                                      : Triple{open.node, role.property(), known.known, 0});
        }
        left += unmatched;
    }
    return left < e.count;
}

/// A trial repeats the saturation too, which in a large terminology costs more than its statements suggest.
std::size_t affordableTrials(const ABox& abox)
{
    constexpr std::size_t mostTrials = 32;
    constexpr std::size_t mostAtoms = 1'000'000;
    std::size_t atoms = 1;
    for (ContextId id = 0; id < abox.contexts.size(); ++id)
        atoms += abox.contexts[id].atoms.size();
    return std::min({mostTrials, affordableReruns(abox.rules) + 1, mostAtoms / atoms});
}

/// Runs the reasoner again with supposed facts, as often as the size of the ontology allows.
class Trials {
public:
    Trials(const Materialiser& materialiser, std::size_t clashes)
        : m_abox(materialiser.abox()),
          m_clashes(clashes),
          m_shortfall(findShortfall(materialiser)),
          m_left(affordableTrials(m_abox))
    {
    }

    /// Adds the cases that stay open. All are tried at once, and if that fails, each half.
    void sift(std::span<const OpenCase> cases, std::vector<Pair>& open)
    {
        if (m_left > 0 && !cases.empty()) {
            --m_left;
            if (tryTogether(cases, open))
                return;
            if (cases.size() > 1) {
                sift(cases.first(cases.size() / 2), open);
                return sift(cases.subspan(cases.size() / 2), open);
            }
        }
        for (const OpenCase& each : cases)
            open.push_back({each.query, each.node});
    }

private:
    /// Returns false, and adds nothing, unless the supposed facts lead to a model.
    bool tryTogether(std::span<const OpenCase> cases, std::vector<Pair>& open) const
    {
        GivenFacts supposed;
        for (const OpenCase& each : cases) {
            append(supposed.types, each.supposed.types);
            append(supposed.relations, each.supposed.relations);
        }
        Materialiser trial(m_abox.rules, nullptr, m_abox.job);
        trial.run(supposed);
        const ABox& abox = trial.abox();
        // A clash that was there already could hide a new one on the same individual.
        const auto hasClash = [&](const OpenCase& each) {
            return abox.contexts[abox.contextOf(each.node)].isContradictory();
        };
        if (findClashes(abox).size() != m_clashes || std::ranges::any_of(cases, hasClash) ||
            !m_shortfall.includes(findShortfall(trial)))
            return false;
        QueryEvaluator evaluator(abox);
        for (const OpenCase& each : cases)
            if (!each.isDenied && evaluator.evaluate(abox.representative(each.node), each.query) != Truth::False)
                open.push_back({each.query, each.node});
        return true;
    }

    const ABox& m_abox;
    std::size_t m_clashes;
    Shortfall m_shortfall;
    std::size_t m_left;
};

} // namespace

std::vector<Pair> findOpenQueries(Materialiser& materialiser, std::size_t clashes)
{
    ABox& abox = materialiser.abox();
    const RuleBase& rules = abox.rules;
    if (rules.nonHornQueries.empty())
        return {};
    QueryEvaluator evaluator(abox);
    ValueCounter counter(abox);
    const bool canTry = rules.reasoner == Reasoner::Owl && affordableTrials(abox) > 0;
    std::vector<OpenCase> cases;
    std::vector<Pair> open;
    for (const RuleBase::NonHornQuery& query : rules.nonHornQueries) {
        const Expr& e = rules.expressions[query.atom];
        // Its denial, `max 1`, would merge more values than need be.
        const bool isLargeCount = e.kind == ExprKind::Min && e.count > 2 && query.denial != noExpr;
        for (const TermId node : evaluator.openIndividuals(query.atom)) {
            OpenCase each{query.atom, node};
            if (canTry && isLargeCount && supposeKnownAreImplied(each, abox, evaluator, counter))
                cases.push_back(std::move(each));
            else if (canTry && query.denial != noExpr)
                cases.push_back({query.atom, node, {.types = {{node, query.denial}}}, true});
            else
                open.push_back({query.atom, node});
        }
    }
    if (!cases.empty())
        Trials(materialiser, clashes).sift(cases, open);
    return open;
}

} // namespace ontogauge::reasoner
