#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/validation/check/axiom_check.h"
#include "engine/validation/check/datasets.h"
#include "engine/validation/check/figures.h"
#include "engine/validation/check/link_places.h"
#include "engine/validation/check/node_test.h"
#include "engine/validation/check/queries/query_judge.h"
#include "engine/validation/check/sparql/shape_queries.h"
#include "engine/validation/check/unchecked.h"
#include "engine/validation/check/verdicts.h"
#include "engine/validation/check/waiver_filter.h"
#include "engine/validation/constraints/pack_choice.h"

#include <map>
#include <thread>

namespace ontogauge::validation {
namespace {

/// Checks the constraints in parallel, then lists their violations in a fixed order.
class Checker {
public:
    Checker(Result& result, const CheckOptions& options, const Job& job)
        : m_result(result),
          m_model(*result.model),
          m_matcher(*result.matcher),
          m_options(options),
          m_job(job),
          m_links(m_model, m_matcher.closure())
    {
        for (const TermId named : options.classes)
            m_scope = setUnion(m_scope.value_or(Nodes()), m_matcher.instances(m_model.expressions().findClass(named)));
        m_classScope = m_scope;
        if (skipsImported())
            m_scope = inScope(ownObjects(), m_classScope);
    }

    void run()
    {
        matchConditions();
        judgeAll();
        std::vector<bool> idle;
        idle.reserve(m_cases.size());
        for (const Case& each : m_cases)
            idle.push_back(m_idle[each.checkedSet] != 0);
        listViolations();
        findMentions();
        m_links.place(m_result);
        addFigures(m_result, m_scope, m_atFault.whole(), m_job);
        m_result.scope = std::move(m_scope);
        m_result.warnings = findUnchecked(m_result, idle);
        for (const ConstraintResult& outcome : m_result.constraints)
            if (outcome.query)
                append(m_result.warnings, outcome.query->warnings);
        append(m_result.warnings, m_notRun);
    }

private:
    /// The work on one constraint.
    struct Case {
        std::size_t checkedSet = 0;
        Verdicts verdicts;
        std::map<std::size_t, const Record*> waivers; ///< Keyed by the index into `verdicts.entries`.
        std::uint32_t firstValue = 0;
        std::size_t firstWaiver = 0;
        std::shared_ptr<QueryOutcome> query;
    };

    /// Runs `match`. If a pattern runs out of steps, the error gets the place of the constraint. If a query of a
    /// shape cannot be run, this returns false, with a warning.
    bool placingLimit(const Constraint& constraint, const std::function<void()>& match)
    {
        try {
            match();
            return true;
        } catch (const query::NotRunnable& error) {
            const std::scoped_lock lock(m_notRunMutex);
            m_notRun.push_back(notRunWarning(error, Text::tr("“%1” was not checked.").with(m_model.title(constraint))));
            return false;
        } catch (const xsd::StepLimitError& error) {
            throw InputError(m_model.graph().diagnostic(Diagnostic::Level::Error,
                                                        m_model.ontology->placeOf(constraint.source),
                                                        error.errors().front().message));
        }
    }

    [[nodiscard]] bool skipsImported() const { return m_options.skipImported && m_model.layout.hasImports(); }

    [[nodiscard]] Nodes inScope(const Nodes& nodes, const std::optional<Nodes>& scope) const
    {
        if (!scope)
            return nodes;
        const NodeTest isInScope(*scope, nodes.size());
        return filtered(nodes, [&](TermId node) { return isInScope(m_matcher.closure().representative[node]); });
    }

    /// Returns the objects with at least one name that is not an imported term.
    [[nodiscard]] Nodes ownObjects() const
    {
        const Closure& closure = m_matcher.closure();
        const std::vector<bool> imported = m_model.own->findImported();
        Nodes own;
        for (TermId term = 0; term < imported.size(); ++term)
            if (!imported[term] && closure.objects[closure.representative[term]])
                own.push_back(closure.representative[term]);
        sortUnique(own);
        return own;
    }

    void matchConditions()
    {
        // The two flags are for the targets of a SHACL shape, and for a constraint that is built in.
        using Condition = std::tuple<ExprId, Reading, bool, bool>;
        std::map<Condition, std::size_t> known;
        std::vector<Condition> conditions;
        std::vector<const Constraint*> firstUsers; // By condition.
        for (const Constraint& constraint : m_model.constraints) {
            const Mode mode = modeOf(constraint, m_options.as);
            const bool isOwn = constraint.axiom || m_result.fromStore(size32(m_cases)) != nullptr;
            m_result.constraints.push_back({.mode = mode});
            const Condition condition(isOwn ? noExpr : constraint.condition, conditionReading(mode),
                                      constraint.shape != nullptr, constraint.origin == Origin::Pack);
            // A query may turn out not to be runnable, and then its constraint has checked nothing.
            const bool isShared = !isOwn && queriesIn(m_model.expressions(), constraint).empty();
            const std::size_t set =
                isShared ? known.try_emplace(condition, conditions.size()).first->second : conditions.size();
            m_cases.push_back({.checkedSet = set});
            if (set == conditions.size()) {
                conditions.push_back(condition);
                firstUsers.push_back(&constraint);
            }
        }
        m_result.checkedSets.resize(conditions.size(), std::make_shared<const Nodes>());
        m_idle.resize(conditions.size());
        parallelFor(conditions.size(), [&](std::size_t set) {
            m_job.poll();
            placingLimit(*firstUsers[set], [&] {
                const auto [condition, reading, isOfShape, isBuiltIn] = conditions[set];
                if (condition == noExpr)
                    return;
                Nodes matching =
                    isOfShape ? m_matcher.targets(condition, reading) : m_matcher.objectsMatching(condition, reading);
                if (skipsImported() && LinkPlaces::areTestedBy(*firstUsers[set]))
                    matching = m_links.parentsOfOwnLinks(matching);
                // What is built in judges the project's statements, even those about an imported term.
                setChecked(set, std::move(matching), isBuiltIn ? m_classScope : m_scope);
            });
        });
    }

    const Nodes& setChecked(std::size_t set, Nodes matching, const std::optional<Nodes>& scope)
    {
        m_idle[set] = matching.empty() ? 1 : 0;
        if (scope)
            matching = inScope(matching, scope);
        matching.shrink_to_fit();
        return *(m_result.checkedSets[set] = std::make_shared<const Nodes>(std::move(matching)));
    }

    void judgeAll()
    {
        const std::thread::id reporter = std::this_thread::get_id();
        const QueryJudge queries(m_result, m_options, m_job);
        std::mutex mutex;
        parallelFor(m_cases.size(), [&](std::size_t i) {
            m_job.poll();
            if (std::this_thread::get_id() == reporter)
                m_job.report(JobStage::Kind::Checking, shareOf(i, m_cases.size()).value_or(0));
            const Constraint& constraint = m_model.constraints[i];
            const Mode mode = m_result.constraints[i].mode;
            Case& own = m_cases[i];
            const StoreFindings::OfConstraint* const stored = m_result.fromStore(static_cast<std::uint32_t>(i));
            if (constraint.query)
                own.query = std::make_shared<QueryOutcome>(queries.judge(static_cast<std::uint32_t>(i)));
            const bool wasRun = placingLimit(constraint, [&] {
                own.verdicts = own.query           ? queries.verdictsOf(constraint, *own.query)
                               : stored != nullptr ? takeVerdicts(*stored, mode, own.checkedSet)
                               : constraint.axiom
                                   ? judgeRelations(*constraint.axiom, mode, own.checkedSet)
                                   : judge(m_matcher, constraint, mode, *m_result.checkedSets[own.checkedSet], m_job);
            });
            if (skipsImported() && LinkPlaces::areTestedBy(constraint))
                own.verdicts = m_links.ofOwnLinks(own.verdicts, m_job);
            if (!wasRun)
                m_result.checkedSets[own.checkedSet] = std::make_shared<const Nodes>();
            own.waivers = WaiverFilter(m_model, m_matcher.closure(), constraint).excuse(own.verdicts, own.query.get());
            const std::scoped_lock lock(mutex);
            m_atFault.offer(std::exchange(own.verdicts.atFault, {}));
            m_atFault.advance();
        });
    }

    Verdicts takeVerdicts(const StoreFindings::OfConstraint& stored, Mode mode, std::size_t checkedSet)
    {
        setChecked(checkedSet, stored.failing, m_scope);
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
        for (const TermId node : setChecked(checkedSet, verdicts.checked, m_scope)) {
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
            const Violation violation{constraint, entry.focus, status,
                                      own.query ? static_cast<std::uint32_t>(i) : own.firstValue, entry.valueCount};
            own.firstValue += entry.valueCount;
            if (waiver != own.waivers.end() && waiver->first == i) {
                m_result.waivers[own.firstWaiver++] = {violation, (waiver++)->second};
                continue;
            }
            m_result.violations[outcome.firstViolation + tally.violating] = violation;
            tally += {0, 1, entry.isImplied};
        }
        outcome.tally = tally;
        if (own.query && own.query->state == QueryOutcome::State::Failed && tally.violating == 0)
            own.query->state = QueryOutcome::State::Passed;
        outcome.query = std::move(own.query);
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
    LinkPlaces m_links;
    std::optional<Nodes> m_scope;
    std::optional<Nodes> m_classScope; ///< As `m_scope`, but with the imported terms.
    std::vector<Case> m_cases;         ///< By constraint.
    std::vector<std::uint8_t> m_idle;  ///< By checked set: 1 if no node matches the condition, even outside the scope.
    GrowingPairs m_atFault;
    std::mutex m_notRunMutex;
    Diagnostics m_notRun;
};

/// Gives the result a matcher that can run the queries inside the constraints. Returns null if they have none.
std::shared_ptr<ShapeQueries> attachShapeQueries(Result& result, const CheckOptions& options, const Job& job)
{
    const Model& model = *result.model;
    if (std::ranges::all_of(model.constraints,
                            [&](const Constraint& each) { return queriesIn(model.expressions(), each).empty(); }))
        return nullptr;
    ShapeQueries::Options settings{.view = options.view, .limits = options.limits};
    settings.dataset = [datasets = result.datasets](View view) { return datasets->of(view); };
    settings.followsReading =
        options.as && options.view == (options.as == Mode::Prescriptive ? View::Stated : View::Inferred);
    auto queries = std::make_shared<ShapeQueries>(result.model, std::move(settings), job);
    auto matcher = std::make_shared<Matcher>(*result.matcher);
    matcher->setQueries(queries);
    result.matcher = std::move(matcher);
    return queries;
}

} // namespace

std::shared_ptr<const Result> check(std::shared_ptr<const Model> model, std::shared_ptr<const Matcher> matcher,
                                    const CheckOptions& options, const Job& job)
{
    auto result = std::make_shared<Result>();
    result->model = std::move(model);
    result->matcher = std::move(matcher);
    result->store = options.store;
    result->datasets =
        options.datasets
            ? options.datasets
            : std::make_shared<const Datasets>(std::shared_ptr<const Closure>(result->matcher, &result->closure()),
                                               result->model->layout);
    const std::shared_ptr<const PackFacts> facts = packFactsFor(*result->model, result->closure(), job);
    if (facts) {
        auto informed = std::make_shared<Matcher>(*result->matcher);
        informed->setPackFacts(facts);
        result->matcher = std::move(informed);
    }
    const std::shared_ptr<ShapeQueries> queries = attachShapeQueries(*result, options, job);
    Checker(*result, options, job).run();
    if (facts)
        append(result->warnings, facts->warnings);
    if (queries) {
        append(result->warnings, queries->warnings());
        queries->releaseJob();
    }
    return result;
}

} // namespace ontogauge::validation
