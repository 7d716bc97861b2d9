#include "engine/validation/check/queries/query_judge.h"

#include "engine/base/text.h"
#include "engine/validation/check/datasets.h"
#include "engine/validation/check/queries/query_rows.h"

namespace ontogauge::validation {
namespace {

/// Orders cells and rows by their text, with an unbound cell first.
struct RowOrder {
    bool operator()(TermId a, TermId b) const { return a != b && b != noTerm && (a == noTerm || terms.less(a, b)); }
    bool operator()(const QueryFault::Row& a, const QueryFault::Row& b) const
    {
        return std::ranges::lexicographical_compare(a, b, *this);
    }

    const TermTable& terms;
};

} // namespace

QueryJudge::QueryJudge(const Result& result, const CheckOptions& options, const Job& job)
    : m_result(result), m_model(*result.model), m_options(options), m_job(job)
{
    for (const auto* constraints : {&m_model.constraints, &m_model.switchedOff})
        for (const Constraint& constraint : *constraints)
            if (constraint.query)
                m_queryNodes.insert(constraint.annotations);
    if (!m_queryNodes.empty() && options.skipImported && m_model.layout.hasImports())
        m_imported = m_model.own->findImported();
}

QueryRows QueryJudge::rowsOf(std::uint32_t constraint, View view) const
{
    if (const auto answered = m_options.answered.find(constraint); answered != m_options.answered.end())
        return *answered->second;
    const QueryCheck& check = *m_model.constraints[constraint].query;
    if (!check.parsed)
        return {.whyNotChecked = Text::tr("The reasoner was not asked about its class expression.").str()};
    try {
        return runQueryCheck(check, m_result.datasets->of(view), m_options.limits, m_job);
    } catch (const InputError& error) {
        throw InputError(m_model.graph().diagnostic(
            Diagnostic::Level::Error, check.place,
            Text::tr("“%1” could not be finished. %2")
                .with(m_model.title(m_model.constraints[constraint]), error.errors().front().message)));
    }
}

QueryOutcome QueryJudge::judge(std::uint32_t constraint) const
{
    const Constraint& own = m_model.constraints[constraint];
    const SavedQuery& saved = own.query->saved;
    QueryOutcome outcome{.view = saved.expression.empty() ? saved.view.value_or(m_options.view) : View::Inferred,
                         .terms = {m_model.ontology->graph, &m_model.graph().terms()}};
    if (saved.isOpen()) {
        outcome.state = QueryOutcome::State::Open;
        return outcome;
    }
    QueryRows found = rowsOf(constraint, outcome.view);
    Diagnostic warning = m_model.graph().diagnostic(Diagnostic::Level::Warning, own.query->place, {});
    if (!found.whyNotChecked.empty()) {
        outcome.state = QueryOutcome::State::NotChecked;
        outcome.whyNotChecked = found.whyNotChecked;
        warning.level = Diagnostic::Level::NotChecked;
        warning.line = std::max(warning.line, found.line);
        warning.message = Text::tr("“%1” was not checked. %2").with(m_model.title(own), found.whyNotChecked);
        outcome.warnings.push_back(std::move(warning));
        return outcome;
    }
    if (found.terms)
        outcome.terms = std::move(found.terms);
    outcome.columns = std::move(found.columns);
    // The checks and questions are no part of the ontology, though their statements may be in its files.
    std::erase_if(found.rows, [&](const QueryFault::Row& row) {
        const std::size_t column = focusColumn(outcome.columns, row, *outcome.terms);
        return column != SIZE_MAX && m_queryNodes.contains(row[column]);
    });
    outcome.rowCount = found.rows.size();
    if (saved.kind == SavedQuery::Kind::Check)
        addFaults(outcome, std::move(found.rows), own.annotations);
    else
        addAnswer(outcome, std::move(found.rows), own);
    outcome.state = outcome.faults.empty() ? QueryOutcome::State::Passed : QueryOutcome::State::Failed;
    using enum SavedQuery::Expectation;
    const bool isSettled = saved.kind == SavedQuery::Kind::Question && outcome.faults.empty() && !saved.isDirect &&
                           saved.relation != ClassRelation::Compatible &&
                           (saved.expectation == Something || saved.expectation == AtLeast);
    if (!found.caveat.empty() && !isSettled) {
        warning.message = Text::tr("The verdict of “%1” may be wrong. %2").with(m_model.title(own), found.caveat);
        outcome.warnings.push_back(std::move(warning));
    }
    return outcome;
}

void QueryJudge::addFaults(QueryOutcome& outcome, std::vector<QueryFault::Row> rows, TermId standIn) const
{
    const TermTable& terms = *outcome.terms;
    sortUnique(rows);
    IdMap<TermId, std::size_t> byFocus;
    std::vector<QueryFault> faults;
    for (QueryFault::Row& row : rows) {
        const std::size_t column = focusColumn(outcome.columns, row, terms);
        const TermId focus = column == SIZE_MAX ? noTerm : row[column];
        const std::size_t index =
            focus == noTerm ? faults.size() : byFocus.try_emplace(focus, faults.size()).first->second;
        if (index == faults.size())
            faults.push_back({.focus = focus});
        faults[index].rows.push_back(std::move(row));
    }
    for (QueryFault& fault : faults) {
        m_job.poll();
        complete(fault, outcome);
        if (isInScope(fault))
            outcome.faults.push_back(std::move(fault));
        else
            outcome.leftOut.push_back(fault.key.empty() ? m_model.ids->of(fault.focus) : fault.key);
    }
    sortUnique(outcome.leftOut);
    std::ranges::stable_sort(outcome.faults, [&](const QueryFault& a, const QueryFault& b) {
        const TermId first = a.key.empty() ? a.focus : standIn;
        const TermId second = b.key.empty() ? b.focus : standIn;
        return first != second ? terms.less(first, second) : RowOrder{terms}(a.rows.front(), b.rows.front());
    });
}

void QueryJudge::complete(QueryFault& fault, const QueryOutcome& outcome) const
{
    const TermTable& terms = *outcome.terms;
    std::ranges::sort(fault.rows, RowOrder{terms});
    for (const QueryFault::Row& row : fault.rows)
        for (const TermId term : row)
            if (term != fault.focus && isInGraph(term))
                fault.terms.push_back(term);
    sortUnique(fault.terms);
    std::sort(fault.terms.begin(), fault.terms.end(), RowOrder{terms});
    if (isInGraph(fault.focus))
        return;
    if (fault.focus != noTerm && !StableIds::isHashed(terms, fault.focus)) {
        fault.key = terms.id(fault.focus);
        return;
    }
    // Waivers and baselines store this key, so how it is made must never change.
    std::vector<std::string> texts;
    texts.reserve(fault.rows.size());
    for (const QueryFault::Row& row : fault.rows)
        texts.push_back(joined(row, "\t", [&](TermId term) {
            return term == noTerm                     ? std::string()
                   : isInGraph(term)                  ? m_model.ids->of(term)
                   : StableIds::isHashed(terms, term) ? "_:"
                                                      : terms.id(term);
        }));
    sortUnique(texts);
    fault.key = std::string(QueryFault::rowSpace) + digestOf(join(texts, "\n"));
}

bool QueryJudge::isInScope(const QueryFault& fault) const
{
    if (!fault.key.empty())
        return m_options.classes.empty();
    const auto isInstance = [&](TermId named) { return m_result.isInstance(fault.focus, named); };
    return (m_imported.empty() || !m_imported[fault.focus]) &&
           (m_options.classes.empty() || std::ranges::any_of(m_options.classes, isInstance));
}

void QueryJudge::addAnswer(QueryOutcome& outcome, std::vector<QueryFault::Row> rows, const Constraint& question) const
{
    sortUnique(rows);
    outcome.answers = std::move(rows);
    using enum SavedQuery::Expectation;
    const SavedQuery& saved = question.query->saved;
    const TermTable& terms = *outcome.terms;
    std::vector<TermId> returned;
    for (const QueryFault::Row& row : outcome.answers)
        if (!row.empty() && row.front() != noTerm)
            returned.push_back(row.front());
    sortUnique(returned);
    std::vector<TermId> expected;
    for (const Node& node : saved.expected) {
        expected.push_back(node.findIn(terms));
        if (!std::ranges::binary_search(returned, expected.back()))
            outcome.missing.push_back(node);
    }
    sortUnique(expected);
    if (saved.expectation == Nothing || saved.expectation == Exactly)
        for (const TermId term : returned)
            if (!std::ranges::binary_search(expected, term))
                outcome.unexpected.push_back(Node::of(terms, term));
    std::ranges::sort(outcome.unexpected);
    if (outcome.missing.empty() && outcome.unexpected.empty() &&
        saved.expectation != (outcome.answers.empty() ? Something : Nothing))
        return;
    QueryFault& fault = outcome.faults.emplace_back();
    std::ranges::copy_if(outcome.termsAtFault(), std::back_inserter(fault.terms),
                         [this](TermId term) { return isInGraph(term); });
}

Verdicts QueryJudge::verdictsOf(const Constraint& constraint, const QueryOutcome& outcome) const
{
    const bool isCheck = constraint.query->saved.kind == SavedQuery::Kind::Check;
    const std::span<const TermId> representative = m_result.closure().representative;
    Verdicts verdicts{.status = isCheck ? Status::Forbidden : Status::Unmet};
    std::vector<Pair> atFault;
    for (const QueryFault& fault : outcome.faults) {
        const bool hasObject = isInGraph(fault.focus);
        verdicts.entries.push_back({hasObject ? fault.focus : constraint.annotations, size32(fault.terms), 0});
        for (const TermId term : hasObject ? fault.terms : std::span<const TermId>())
            atFault.push_back({representative[fault.focus], representative[term]});
    }
    sortUnique(atFault);
    verdicts.atFault = PairSet(std::move(atFault));
    return verdicts;
}

} // namespace ontogauge::validation
