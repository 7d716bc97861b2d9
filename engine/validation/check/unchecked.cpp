#include "engine/validation/check/unchecked.h"

#include "engine/base/text.h"
#include "engine/validation/constraints/queries/saved_query.h"

namespace ontogauge::validation {
namespace {

/// True if whatever matches the condition is a violation, so that the constraint passes only by matching nothing.
bool isProhibition(const ExprPool& pool, const Constraint& constraint)
{
    if (constraint.axiom) {
        const Rule* const rule = constraint.axiom->rule.get();
        return rule != nullptr && (rule->head.empty() || std::ranges::any_of(rule->head, [](const RuleAtom& atom) {
                                       return atom.kind == RuleAtom::Kind::Class && atom.type == ExprPool::nothing;
                                   }));
    }
    // SHACL forbids a property with `sh:targetSubjectsOf p ; sh:path p ; sh:maxCount 0`.
    const Expr& condition = pool[constraint.condition];
    const Expr& conclusion = pool[constraint.conclusion];
    const bool hasValue = condition.kind == ExprKind::Some || (condition.kind == ExprKind::Min && condition.count != 0);
    return constraint.conclusion == ExprPool::nothing ||
           (hasValue && conclusion.kind == ExprKind::Max && conclusion.count == 0 &&
            conclusion.role == condition.role && conclusion.filler() == ExprPool::anything);
}

class UncheckedFinder {
public:
    UncheckedFinder(const Result& result, const std::vector<bool>& idle)
        : m_result(result), m_model(*result.model), m_idle(idle)
    {
    }

    Diagnostics find() &&
    {
        if (std::ranges::all_of(m_model.constraints,
                                [](const Constraint& each) { return each.query && each.query->saved.isOpen(); }))
            notChecked(0, Text::tr("There are no constraints, so nothing was checked.").str());
        else if (isAllOutOfScope())
            notChecked(0, Text::tr("Nothing was checked: the chosen classes, or leaving out imported terms, leave no "
                                   "object that a constraint applies to.")
                              .str());
        // One RDF-CV constraint is split by severity level, and is idle only if all its parts are.
        IdSet<TripleId> busyRows;
        for (std::size_t i = 0; i < m_idle.size(); ++i)
            if (m_model.constraints[i].origin == Origin::Level && !m_idle[i])
                busyRows.insert(m_model.constraints[i].source);
        std::vector<const Constraint*> idleShapes;
        for (std::size_t i = 0; i < m_idle.size(); ++i) {
            const Constraint& constraint = m_model.constraints[i];
            // Built-in and generated constraints were not written for this data, so they need not match any of it.
            const bool isLent = constraint.origin == Origin::Pack || constraint.origin == Origin::Restriction;
            if (!m_idle[i] || isLent || busyRows.contains(constraint.source))
                continue;
            if (!constraint.shape)
                addIdle(constraint);
            else if (!isProhibition(m_model.expressions(), constraint))
                idleShapes.push_back(&constraint);
        }
        addIdleShapes(idleShapes);
        return std::move(m_found);
    }

private:
    [[nodiscard]] Place placeOf(const Constraint& constraint) const
    {
        return m_model.ontology->placeOf(constraint.source);
    }

    void notChecked(Place place, std::string message)
    {
        m_found.push_back(m_model.graph().diagnostic(Diagnostic::Level::NotChecked, place, std::move(message)));
    }

    /// True if the scope of the check, rather than the data, is why no constraint had an object.
    [[nodiscard]] bool isAllOutOfScope() const
    {
        if (!m_result.scope || m_result.scope->empty())
            return m_result.scope.has_value();
        const auto forbids = [this](const Constraint& each) { return isProhibition(m_model.expressions(), each); };
        return contains(m_idle, false) && std::ranges::none_of(m_model.constraints, forbids) &&
               std::ranges::all_of(m_result.constraints,
                                   [](const ConstraintResult& outcome) { return outcome.tally.checked == 0; });
    }

    void addIdle(const Constraint& constraint)
    {
        if (!isProhibition(m_model.expressions(), constraint))
            notChecked(
                placeOf(constraint),
                Text::tr("“%1” checks nothing: no object matches its condition.").with(m_model.title(constraint)));
        if (!constraint.axiom && !constraint.shape && needsClosedWorld(constraint.condition))
            m_found.push_back(m_model.graph().diagnostic(
                Diagnostic::Level::Warning, placeOf(constraint),
                Text::tr("%1 matches nothing. It is defined with max, only or not, which a reasoner can seldom "
                         "prove of an object. Write its definition inline in the constraint: that closes the world.")
                    .with(m_model.sides(constraint).first)));
    }

    /// A library of shapes is mostly about classes that the data at hand lacks. So many idle shapes all get the same
    /// message, which `withoutRepeats` can shorten.
    void addIdleShapes(std::span<const Constraint* const> shapes)
    {
        constexpr std::size_t mostShapesNamed = 5;
        for (const Constraint* constraint : shapes) {
            if (shapes.size() <= mostShapesNamed)
                addIdle(*constraint);
            else
                notChecked(placeOf(*constraint),
                           Text::tr("This shape checks nothing, as the data has none of its targets.").str());
        }
    }

    /// True if the condition names a class that has no instances and is defined with `max`, `exactly`, `only` or `not`,
    /// which can seldom be proved in the open world.
    [[nodiscard]] bool needsClosedWorld(ExprId condition) const
    {
        const ExprPool& pool = m_model.expressions();
        bool found = false;
        const auto visit = [&](ExprId id) {
            found = found || contains(std::array{ExprKind::Max, ExprKind::Exactly, ExprKind::Only, ExprKind::Not},
                                      pool[id].kind);
        };
        pool.walk(condition, [&](ExprId part) {
            if (pool[part].kind == ExprKind::Class && m_result.matcher->instances(part).empty())
                for (const ExprId definition : m_result.matcher->equivalents(part))
                    pool.walk(definition, visit);
        });
        return found;
    }

    const Result& m_result;
    const Model& m_model;
    const std::vector<bool>& m_idle;
    Diagnostics m_found;
};

} // namespace

Diagnostics findUnchecked(const Result& result, const std::vector<bool>& idle)
{
    return UncheckedFinder(result, idle).find();
}

} // namespace ontogauge::validation
