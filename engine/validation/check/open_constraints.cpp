#include "engine/validation/check/open_constraints.h"

#include "engine/validation/constraints/deciding_minimums.h"

namespace ontogauge::validation {
namespace {

/// Follows an expression down to the nodes that it is matched against, and looks for an open query among them.
class OpenPartSearch {
public:
    explicit OpenPartSearch(const Result& result)
        : m_matcher(*result.matcher), m_pool(result.model->expressions()), m_queries(result.model->queries)
    {
    }

    /// A quick test that rules most expressions out.
    [[nodiscard]] bool mayBeOpen(ExprId root) const
    {
        bool found = false;
        m_pool.walk(root, [&](ExprId id) {
            for (const std::uint32_t count : decidingMinimums(m_pool[id]))
                found = found || isUnasked(m_pool[id], count) || openNodes(minimum(m_pool[id], count)) != nullptr;
            found = found || openNodes(id) != nullptr;
        });
        return found;
    }

    [[nodiscard]] bool isOpen(ExprId id, Nodes among) const
    {
        const Expr& e = m_pool[id];
        if (among.empty() || !mayBeOpen(id))
            return false;
        if (e.isRestriction())
            return isOpenRestriction(e, among);
        if (const Nodes* open = openNodes(id); open != nullptr && !allMatch(id, within(among, *open)))
            return true;
        // An object outside a class fails an intersection with that class, whatever else holds.
        for (const ExprId part : e.operands)
            if (e.kind == ExprKind::And && m_pool[part].kind == ExprKind::Class)
                among = m_matcher.entailed(part, among);
        return std::ranges::any_of(e.operands, [&](ExprId part) { return isOpen(part, among); });
    }

private:
    [[nodiscard]] bool isOpenRestriction(const Expr& e, const Nodes& among) const
    {
        for (const std::uint32_t count : decidingMinimums(e)) {
            const Nodes* open = openNodes(minimum(e, count));
            const Nodes doubted = isUnasked(e, count) ? among : open != nullptr ? within(among, *open) : Nodes();
            if (m_matcher.atLeast(count, e, Reading::Descriptive, doubted).size() < doubted.size())
                return true;
        }
        Nodes values;
        for (const TermId node : mayBeOpen(e.filler()) ? among : Nodes())
            append(values, m_matcher.values(node, e.role, Reading::Known));
        sortUnique(values);
        return isOpen(e.filler(), std::move(values));
    }

    [[nodiscard]] ExprId minimum(const Expr& e, std::uint32_t count) const
    {
        return m_pool.find(ExprPool::minimum(count, e.role, e.filler()));
    }

    /// Is this a count, from SHACL or RDF-CV, that the reasoner was not asked about though its property can have
    /// implied values? Those meet no constraint component, so an expression with one is never entailed.
    [[nodiscard]] bool isUnasked(const Expr& e, std::uint32_t count) const
    {
        if (e.isBeyondOwl || std::ranges::binary_search(m_queries, minimum(e, count)))
            return false;
        const RuleBase& rules = *m_matcher.closure().rules;
        return std::ranges::any_of(rules.atoms, [&](const RuleBase::AtomRules& atom) {
            return atom.atLeast.count != 0 && atom.axiom != noTerm &&
                   (rules.roles.isComposite(e.role) || rules.roles.isSub(atom.atLeast.role, e.role));
        });
    }

    [[nodiscard]] const Nodes* openNodes(ExprId query) const
    {
        const auto found = m_matcher.closure().openQueries.find(query);
        return found == m_matcher.closure().openQueries.end() ? nullptr : &found->second;
    }

    [[nodiscard]] bool allMatch(ExprId id, const Nodes& nodes) const
    {
        return m_matcher.select(id, Reading::Descriptive, nodes).size() == nodes.size();
    }

    const Matcher& m_matcher;
    const ExprPool& m_pool;
    const std::vector<ExprId>& m_queries;
};

} // namespace

std::vector<std::uint32_t> findOpenConstraints(const Result& result)
{
    std::vector<std::uint32_t> found;
    if (result.closure().rules->reasoner < Reasoner::Owl)
        return found;
    const OpenPartSearch search(result);
    for (std::uint32_t i = 0; i < result.constraints.size(); ++i) {
        const Constraint& constraint = result.model->constraints[i];
        const ConstraintResult& outcome = result.constraints[i];
        if (constraint.axiom || outcome.mode == Mode::Shacl || result.fromStore(i) != nullptr)
            continue;
        // An integrity constraint uses implied values only for the status of a violation.
        const bool isIntegrity = outcome.mode == Mode::Integrity;
        const bool inCondition = !isIntegrity && !constraint.shape && search.mayBeOpen(constraint.condition) &&
                                 search.isOpen(constraint.condition, result.matcher->individuals());
        if (!inCondition && !search.mayBeOpen(constraint.conclusion))
            continue;
        Nodes concerned;
        if (isIntegrity)
            for (const Violation& violation : result.violationsOf(i))
                concerned.push_back(violation.focus);
        else
            append(concerned, outcome.checked);
        sortIds(concerned);
        if (inCondition || search.isOpen(constraint.conclusion, std::move(concerned)))
            found.push_back(i);
    }
    return found;
}

} // namespace ontogauge::validation
