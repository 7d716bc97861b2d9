#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/owl/load/imported_terms.h"
#include "engine/validation/check/axiom_check.h"
#include "engine/validation/check/figures.h"
#include "engine/validation/check/node_test.h"
#include "engine/validation/check/verdicts.h"
#include "engine/validation/check/waiver_filter.h"

#include <map>
#include <thread>

namespace ontogauge::validation {
namespace {

/// Checks the constraints in parallel, then lists their violations in a fixed order.
class Checker {
public:
    Checker(Result& result, const CheckOptions& options, const Job& job)
        : m_result(result), m_model(*result.model), m_matcher(*result.matcher), m_options(options), m_job(job)
    {
        for (const TermId named : options.classes)
            m_scope = setUnion(m_scope.value_or(Nodes()), m_matcher.instances(m_model.expressions().findClass(named)));
        if (options.skipImported && m_model.layout.firstImported != m_model.layout.firstPattern)
            m_scope = inScope(ownObjects());
    }

    void run()
    {
        if (m_model.constraints.empty())
            warn(0, Text::tr("There are no constraints, so nothing was checked.").str());
        matchConditions();
        judgeAll();
        warnOfUnchecked();
        listViolations();
        findMentions();
        addFigures(m_result, m_scope, m_atFault.whole(), m_job);
        m_result.scope = std::move(m_scope);
    }

private:
    /// The work on one constraint.
    struct Case {
        std::size_t checkedSet = 0;
        Verdicts verdicts;
        std::map<std::size_t, const Record*> waivers; ///< Keyed by the index into `verdicts.entries`.
        std::uint32_t firstValue = 0;
        std::size_t firstWaiver = 0;
    };

    void warn(Place place, std::string message)
    {
        m_result.warnings.push_back(m_model.graph().diagnostic(Diagnostic::Level::Warning, place, std::move(message)));
    }

    [[nodiscard]] Nodes inScope(const Nodes& nodes) const
    {
        if (!m_scope)
            return nodes;
        const NodeTest isInScope(*m_scope, nodes.size());
        return filtered(nodes, [&](TermId node) { return isInScope(m_matcher.closure().representative[node]); });
    }

    /// Returns the objects with at least one name that is not an imported term.
    [[nodiscard]] Nodes ownObjects() const
    {
        const Closure& closure = m_matcher.closure();
        const std::vector<bool> imported = importedTerms(m_model.graph(), m_model.layout);
        Nodes own;
        for (TermId term = 0; term < imported.size(); ++term)
            if (!imported[term] && closure.objects[closure.representative[term]])
                own.push_back(closure.representative[term]);
        sortUnique(own);
        return own;
    }

    [[nodiscard]] bool isQuery(const Constraint& constraint) const
    {
        const Component* const component =
            constraint.axiom ? nullptr : m_model.expressions()[constraint.conclusion].component.get();
        return component != nullptr && component->kind == Component::Kind::Query;
    }

    void matchConditions()
    {
        using Condition = std::tuple<ExprId, Reading, bool>; // The bool is true for the targets of a SHACL shape.
        std::map<Condition, std::size_t> known;
        std::vector<Condition> conditions;
        for (const Constraint& constraint : m_model.constraints) {
            const Mode mode = modeOf(constraint, m_options.as);
            const bool isOwn =
                constraint.axiom || isQuery(constraint) || m_result.fromStore(size32(m_cases)) != nullptr;
            m_result.constraints.push_back({.mode = mode});
            const Condition condition(isOwn ? noExpr : constraint.condition, conditionReading(mode),
                                      constraint.shape != nullptr);
            const auto [entry, added] = known.try_emplace(condition, conditions.size());
            m_cases.push_back({.checkedSet = isOwn ? conditions.size() : entry->second});
            if (added || isOwn)
                conditions.push_back(condition);
        }
        m_result.checkedSets.resize(conditions.size(), std::make_shared<const Nodes>());
        m_idle.resize(conditions.size());
        parallelFor(conditions.size(), [&](std::size_t set) {
            m_job.poll();
            const auto [condition, reading, isOfShape] = conditions[set];
            if (condition != noExpr)
                setChecked(set, isOfShape ? m_matcher.targets(condition, reading)
                                          : m_matcher.objectsMatching(condition, reading));
        });
    }

    const Nodes& setChecked(std::size_t set, Nodes matching)
    {
        m_idle[set] = matching.empty() ? 1 : 0;
        if (m_scope)
            matching = inScope(matching);
        matching.shrink_to_fit();
        return *(m_result.checkedSets[set] = std::make_shared<const Nodes>(std::move(matching)));
    }

    void judgeAll()
    {
        const std::thread::id reporter = std::this_thread::get_id();
        std::mutex mutex;
        parallelFor(m_cases.size(), [&](std::size_t i) {
            m_job.poll();
            if (std::this_thread::get_id() == reporter)
                m_job.report(JobStage::Kind::Checking, shareOf(i, m_cases.size()).value_or(0));
            const Constraint& constraint = m_model.constraints[i];
            const Mode mode = m_result.constraints[i].mode;
            Case& own = m_cases[i];
            const StoreFindings::OfConstraint* const stored = m_result.fromStore(static_cast<std::uint32_t>(i));
            own.verdicts = stored != nullptr ? takeVerdicts(*stored, mode, own.checkedSet)
                           : constraint.axiom
                               ? judgeRelations(*constraint.axiom, mode, own.checkedSet)
                               : judge(m_matcher, constraint, mode, *m_result.checkedSets[own.checkedSet], m_job);
            own.waivers = WaiverFilter(m_model, m_matcher.closure(), constraint).excuse(own.verdicts);
            const std::scoped_lock lock(mutex);
            m_atFault.offer(std::exchange(own.verdicts.atFault, {}));
            m_atFault.advance();
        });
    }

    Verdicts takeVerdicts(const StoreFindings::OfConstraint& stored, Mode mode, std::size_t checkedSet)
    {
        setChecked(checkedSet, stored.failing);
        m_idle[checkedSet] = stored.wasRun && stored.checked == 0 ? 1 : 0;
        return listVerdicts(m_matcher.closure(), stored.failing, stored.implied,
                            mode == Mode::Negative ? Status::Forbidden : Status::Unmet, stored.atFault, m_job,
                            Reading::Asserted);
    }

    Verdicts judgeRelations(const Axiom& axiom, Mode mode, std::size_t checkedSet)
    {
        const AxiomVerdicts verdicts = mode == Mode::Integrity ? checkAxiom(m_matcher, axiom, m_job)
                                                               : checkAssertedRelations(m_matcher.closure(), axiom);
        Nodes failing;
        std::vector<Pair> atFault;
        for (const TermId node : setChecked(checkedSet, verdicts.checked)) {
            if (const auto found = verdicts.violations.find(node); found != verdicts.violations.end()) {
                failing.push_back(node);
                for (const TermId value : found->second)
                    atFault.push_back({node, value});
            }
        }
        return listVerdicts(m_matcher.closure(), failing, {}, Status::Unmet, PairSet(std::move(atFault)), m_job);
    }

    void listViolations()
    {
        std::size_t violations = 0;
        std::size_t values = 0;
        std::size_t waivers = 0;
        for (std::size_t i = 0; i < m_cases.size(); ++i) {
            Case& own = m_cases[i];
            ConstraintResult& outcome = m_result.constraints[i];
            outcome.checked = *m_result.checkedSets[own.checkedSet];
            outcome.firstViolation = static_cast<std::uint32_t>(violations);
            own.firstValue = static_cast<std::uint32_t>(values);
            own.firstWaiver = waivers;
            violations += own.verdicts.entries.size() - own.waivers.size();
            values += own.verdicts.values.size();
            waivers += own.waivers.size();
        }
        if (std::max(violations, values) >= noTerm)
            throw std::bad_alloc();
        m_result.violations.resize(violations);
        m_result.values.resize(values);
        m_result.waivers.resize(waivers);
        parallelFor(m_cases.size(), [this](std::size_t i) { listViolationsOf(static_cast<std::uint32_t>(i)); });
    }

    void listViolationsOf(std::uint32_t constraint)
    {
        m_job.poll();
        Case own = std::move(m_cases[constraint]);
        ConstraintResult& outcome = m_result.constraints[constraint];
        std::ranges::copy(own.verdicts.values, m_result.values.begin() + own.firstValue);
        const StoreFindings::OfConstraint* const stored = m_result.fromStore(constraint);
        Tally tally{.checked = std::max(size32(outcome.checked), stored != nullptr ? stored->checked : 0)};
        auto waiver = own.waivers.begin();
        for (std::size_t i = 0; i < own.verdicts.entries.size(); ++i) {
            const Verdicts::Entry entry = own.verdicts.entries[i];
            const Status status = entry.isImplied != 0 ? Status::InferredOnly : own.verdicts.status;
            const Violation violation{constraint, entry.focus, status, own.firstValue, entry.valueCount};
            own.firstValue += entry.valueCount;
            if (waiver != own.waivers.end() && waiver->first == i) {
                m_result.waivers[own.firstWaiver++] = {violation, (waiver++)->second};
                continue;
            }
            m_result.violations[outcome.firstViolation + tally.violating] = violation;
            tally += {0, 1, entry.isImplied};
        }
        outcome.tally = tally;
    }

    void warnOfUnchecked()
    {
        // A library of shapes is mostly about classes that the data at hand lacks.
        constexpr std::size_t mostShapesNamed = 5;
        std::vector<const Constraint*> idleShapes;
        for (std::size_t i = 0; i < m_cases.size(); ++i) {
            const Constraint& constraint = m_model.constraints[i];
            if (isQuery(constraint) && !m_result.store)
                warn(m_model.ontology->placeOf(constraint.source),
                     Text::tr("This constraint is free SPARQL, so it was not checked. Only a store can run it: see "
                              "--endpoint.")
                         .str());
            else if (m_idle[m_cases[i].checkedSet] != 0 && constraint.shape)
                idleShapes.push_back(&constraint);
            else if (m_idle[m_cases[i].checkedSet] != 0)
                warnOfIdle(constraint);
        }
        if (idleShapes.size() > mostShapesNamed)
            return warn(
                0, Text::tr("%1 shapes check nothing, as the data has none of their targets.").with(idleShapes.size()));
        for (const Constraint* constraint : idleShapes)
            warnOfIdle(*constraint);
    }

    void warnOfIdle(const Constraint& constraint)
    {
        const Place place = m_model.ontology->placeOf(constraint.source);
        // Built-in and generated constraints were not written for this data, so they need not match any of it.
        const bool lent = constraint.origin == Origin::Pack || constraint.origin == Origin::Restriction;
        if (constraint.mode != Mode::Negative && !lent)
            warn(place,
                 Text::tr("“%1” checks nothing: no object matches its condition.").with(m_model.title(constraint)));
        if (!constraint.axiom && !constraint.shape && !lent && needsClosedWorld(constraint.condition))
            warn(place,
                 Text::tr("%1 matches nothing. It is defined with max, only or not, which a reasoner can seldom "
                          "prove of an object. Write its definition inline in the constraint: that closes the world.")
                     .with(m_model.sides(constraint).first));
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
            if (pool[part].kind == ExprKind::Class && m_matcher.instances(part).empty())
                for (const ExprId definition : m_matcher.equivalents(part))
                    pool.walk(definition, visit);
        });
        return found;
    }

    void findMentions()
    {
        const Graph& graph = m_model.graph();
        std::vector<bool> wanted(graph.terms().size());
        bool any = false;
        for (const Violation& violation : m_result.violations)
            if (graph.subjectPlace(violation.focus) == 0 && !wanted[violation.focus] &&
                m_result.placeOf(violation.focus) == 0)
                any = wanted[violation.focus] = true;
        for (const Triple& triple : any ? graph.triples() : std::span<const Triple>()) {
            for (const TermId term : {triple.object, triple.predicate}) {
                if (!wanted[term])
                    continue;
                Place& first = m_result.mentions.try_emplace(term, triple.place).first.value();
                first = std::min(first, triple.place);
            }
        }
    }

    Result& m_result;
    const Model& m_model;
    const Matcher& m_matcher;
    const CheckOptions& m_options;
    const Job& m_job;
    std::optional<Nodes> m_scope;
    std::vector<Case> m_cases;        ///< By constraint.
    std::vector<std::uint8_t> m_idle; ///< By checked set: 1 if no node matches the condition, even outside the scope.
    GrowingPairs m_atFault;
};

} // namespace

std::shared_ptr<const Result> check(std::shared_ptr<const Model> model, std::shared_ptr<const Matcher> matcher,
                                    const CheckOptions& options, const Job& job)
{
    auto result = std::make_shared<Result>();
    result->model = std::move(model);
    result->matcher = std::move(matcher);
    result->store = options.store;
    Checker(*result, options, job).run();
    return result;
}

} // namespace ontogauge::validation
