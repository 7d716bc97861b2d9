#include "engine/base/text.h"
#include "engine/check/axiom_check.h"
#include "engine/check/figures.h"
#include "engine/check/findings.h"
#include "engine/check/result.h"
#include "engine/sources/imported_terms.h"

#include <map>

namespace ontogauge {
namespace {

class Checker {
public:
    Checker(Result& result, const CheckOptions& options, const Job& job)
        : m_result(result), m_model(*result.model), m_matcher(*result.matcher), m_options(options), m_job(job)
    {
        for (const TermId named : options.classes)
            m_scope = united(m_scope.value_or(Nodes()), m_matcher.instances(m_model.expressions().findClass(named)));
        if (options.skipImported && m_model.layout.firstImported != m_model.layout.firstPattern)
            m_scope = inScope(ownObjects());
    }

    void run()
    {
        if (m_model.constraints.empty())
            warn(0, Text::tr("There are no constraints, so nothing was checked.").str());
        const std::string stage = Text::tr("Checking").str();
        for (const Constraint& constraint : m_model.constraints) {
            m_job.report(stage, shareOf(m_result.constraints.size(), m_model.constraints.size()).value_or(0));
            const bool switchable = constraint.mode == Mode::Descriptive || constraint.mode == Mode::Prescriptive;
            m_result.constraints.push_back(
                {.mode = switchable ? m_options.as.value_or(constraint.mode) : constraint.mode,
                 .firstViolation = size32(m_result.violations)});
            ConstraintResult& outcome = m_result.constraints.back();
            findWaivers(constraint);
            if (constraint.axiom)
                checkOnRelations(constraint, outcome);
            else
                checkExpressions(constraint, outcome);
            outcome.tally.checked = size32(outcome.checked);
        }
        findMentions();
        addFigures(m_result, m_scope);
        m_result.scope = std::move(m_scope);
    }

private:
    void warn(Place place, std::string message)
    {
        m_result.warnings.push_back(m_model.graph().diagnostic(Diagnostic::Level::Warning, place, std::move(message)));
    }

    [[nodiscard]] Nodes inScope(const Nodes& nodes) const { return m_scope ? within(nodes, *m_scope) : nodes; }

    /// Those that have some name which is not an imported term.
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

    void findWaivers(const Constraint& constraint)
    {
        m_waived.clear();
        m_waivedBlanks.clear();
        for (const Record& record : m_model.records) {
            if (record.response != Response::Waived || !record.stands || record.constraint != constraint.id)
                continue;
            if (const auto name = m_model.graph().terms().text(record.focus); name.starts_with(StableIds::blankSpace))
                m_waivedBlanks.emplace(name, &record);
            else
                m_waived[m_matcher.closure().representative[record.focus]] = &record;
        }
    }

    /// Null if there is none. Of blank nodes that are alike, each needs its own.
    const Record* takeWaiver(TermId focus)
    {
        if (const auto waived = m_waived.find(focus); waived != m_waived.end())
            return waived->second;
        if (m_waivedBlanks.empty() || !m_model.graph().terms().isBlank(focus))
            return nullptr;
        const auto [first, last] = m_waivedBlanks.equal_range(m_model.ids->of(focus));
        return first == last ? nullptr : m_waivedBlanks.extract(first).mapped();
    }

    void sortByName(Nodes& nodes) const
    {
        std::ranges::sort(nodes, [&terms = m_model.graph().terms()](TermId a, TermId b) { return terms.less(a, b); });
    }

    void checkExpressions(const Constraint& constraint, ConstraintResult& outcome)
    {
        const Nodes matching = m_matcher.objectsMatching(constraint.condition, conditionReading(outcome.mode));
        if (matching.empty())
            warnOfIdle(constraint);
        outcome.checked = inScope(matching);
        const Reading reading = conclusionReading(outcome.mode);
        Nodes failing = without(outcome.checked, m_matcher.select(constraint.conclusion, reading, outcome.checked));
        const Nodes implied = reading == Reading::Descriptive
                                  ? Nodes()
                                  : m_matcher.select(constraint.conclusion, Reading::Descriptive, failing);
        sortByName(failing);

        const bool negative = outcome.mode == Mode::Negative;
        const ExprId judged = negative ? constraint.condition : constraint.conclusion;
        const bool blames = canBlameValues(m_matcher, judged, !negative);
        for (const TermId focus : failing) {
            m_job.poll();
            Status status = std::ranges::binary_search(implied, focus) ? Status::InferredOnly : Status::Unmet;
            if (negative)
                status = Status::Forbidden;
            add(outcome, focus, status,
                blames ? valuesAtFault(examine(m_matcher, focus, judged, reading), !negative) : Nodes());
        }
    }

    void checkOnRelations(const Constraint& constraint, ConstraintResult& outcome)
    {
        const AxiomVerdicts verdicts = outcome.mode == Mode::Integrity
                                           ? checkAxiom(m_matcher, *constraint.axiom, m_job)
                                           : checkAssertedRelations(m_matcher.closure(), *constraint.axiom);
        if (verdicts.checked.empty())
            warnOfIdle(constraint);
        outcome.checked = inScope(verdicts.checked);
        Nodes failing;
        std::ranges::copy_if(outcome.checked, std::back_inserter(failing),
                             [&](TermId node) { return verdicts.violations.contains(node); });
        sortByName(failing);
        for (const TermId focus : failing)
            add(outcome, focus, Status::Unmet, verdicts.violations.at(focus));
    }

    void add(ConstraintResult& outcome, TermId focus, Status status, Nodes values)
    {
        for (TermId& value : values)
            value = asWritten(focus, value);
        sortByName(values);
        const Violation violation{size32(m_result.constraints) - 1, focus, status, size32(m_result.values),
                                  size32(values)};
        append(m_result.values, values);
        if (const Record* const record = takeWaiver(focus))
            return m_result.waivers.push_back({violation, record});
        m_result.violations.push_back(violation);
        outcome.tally += {0, 1, status == Status::InferredOnly ? 1U : 0U};
    }

    /// Equal literals share a representative, which this object may not be the one to use.
    [[nodiscard]] TermId asWritten(TermId focus, TermId value) const
    {
        const Closure& closure = m_matcher.closure();
        if (closure.terms().isLiteral(value) && !closure.aliasesOf(value).empty())
            for (const TripleId id : m_model.graph().about(focus))
                if (const TermId object = m_model.graph().triples()[id].object; closure.representative[object] == value)
                    return object;
        return value;
    }

    void warnOfIdle(const Constraint& constraint)
    {
        const Place place = m_model.ontology->placeOf(constraint.source);
        // These were not written for this data, so they need not match any of it.
        const bool lent = constraint.origin == Origin::Pack || constraint.origin == Origin::Restriction;
        if (constraint.mode != Mode::Negative && !lent)
            warn(place,
                 Text::tr("“%1” checks nothing: no object matches its condition.").with(m_model.title(constraint)));
        if (!constraint.axiom && !lent && needsClosedWorld(constraint.condition))
            warn(place,
                 Text::tr("%1 matches nothing. It is defined with max, only or not, which a reasoner can seldom "
                          "prove of an object. Write its definition inline in the constraint: that closes the world.")
                     .with(m_model.sides(constraint).first));
    }

    /// Does the condition name a class with no instances, whose definition would be met by the absence of facts?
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
            if (m_result.placeOf(violation.focus) == 0)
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
    IdMap<TermId, const Record*> m_waived;                         ///< By focus, for the constraint in hand.
    std::multimap<std::string_view, const Record*> m_waivedBlanks; ///< Likewise, by stable id.
};

} // namespace

Reading conditionReading(Mode mode)
{
    return mode == Mode::Integrity ? Reading::Known : Reading::Descriptive;
}

Reading conclusionReading(Mode mode)
{
    return mode == Mode::Prescriptive ? Reading::Prescriptive : conditionReading(mode);
}

std::shared_ptr<const Result> check(std::shared_ptr<const Model> model, std::shared_ptr<const Matcher> matcher,
                                    const CheckOptions& options, const Job& job)
{
    auto result = std::make_shared<Result>();
    result->model = std::move(model);
    result->matcher = std::move(matcher);
    Checker(*result, options, job).run();
    return result;
}

} // namespace ontogauge
