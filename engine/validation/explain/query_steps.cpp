// The part of Explainer for query checks and competency questions.

#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/explain/explainer.h"
#include "engine/validation/explain/query_wording.h"

#include <ranges>

namespace ontogauge::validation {
namespace {

constexpr std::size_t mostRowsExplained = 20;

/// The asserted statements that link the focus to another term of its row.
std::vector<TripleId> linksInRow(const Graph& graph, TermId focus, const QueryFault::Row& row)
{
    std::vector<TripleId> links;
    const auto isInGraph = [&](TermId term) { return term < graph.terms().size(); };
    if (!isInGraph(focus))
        return links;
    for (const TermId other : row) {
        for (const TermId predicate :
             other != focus && isInGraph(other) ? graph.predicates() : std::span<const TermId>())
            for (const TripleId id : {graph.find(focus, predicate, other), graph.find(other, predicate, focus)})
                if (id != noTriple && !contains(links, id))
                    links.push_back(id);
    }
    return links;
}

} // namespace

Explanation Explainer::verdict(const Violation& violation) const
{
    return m_result->faultOf(violation) != nullptr ? queryVerdict(violation.constraint, violation.focus, &violation)
                                                   : verdict(violation.constraint, violation.focus);
}

Explanation Explainer::queryVerdict(std::uint32_t index, TermId focus, const Violation* violation) const
{
    using Kind = Explanation::Kind;
    const Constraint& constraint = m_result->model->constraints[index];
    const QueryOutcome& outcome = *m_result->constraints[index].query;
    const QueryFault* const fault = violation == nullptr ? nullptr : m_result->faultOf(*violation);
    const auto waiver = std::ranges::find_if(m_result->waivers, [&](const Waiver& each) {
        return fault != nullptr && m_result->faultOf(each.violation) == fault;
    });
    const bool isWaived = waiver != m_result->waivers.end();
    const bool isWhole = focus == constraint.annotations;
    const std::string title = m_result->model->title(constraint);
    const std::string name = m_messages.verbaliser().name(focus);
    std::string text;
    if (outcome.state == QueryOutcome::State::NotChecked)
        text = Text::tr("“%1” was not checked. %2").with(title, outcome.whyNotChecked);
    else if (isWaived)
        text = isWhole ? m_messages.waiver(*waiver)
                       : Text::tr("%1 is an exception to “%2”: %3").with(name, title, oneLine(waiver->record->said));
    else if (violation != nullptr)
        text = isWhole ? m_messages.violation(*violation) : Text::tr("%1 violates “%2”.").with(name, title);
    else
        text = isWhole ? title + " (" + inWords(outcome.state) + ')'
                       : Text::tr("“%1” finds no fault with %2.").with(title, name);
    return heading(
        fault != nullptr && !isWaived ? Kind::Failed : Kind::Note, std::move(text), isWhole ? noTerm : focus,
        [=, this, &constraint](Steps& steps) {
            const QueryWording wording(*m_result, index, m_messages.verbaliser());
            steps.push_back({Kind::Note, wording.demand(), noTerm, constraint.source});
            if (const std::string& comment = constraint.query->saved.comment; !comment.empty())
                steps.push_back({Kind::Note, comment});
            if (fault == nullptr)
                return;
            for (const QueryFault::Row& row : fault->rows | std::views::take(mostRowsExplained)) {
                Explanation step{Kind::Failed, row.empty() ? Text::tr("It finds a match.").str()
                                                           : Text::tr("It returns: %1").with(wording.cells(row))};
                Steps links;
                for (const TripleId id : linksInRow(m_result->model->graph(), fault->focus, row))
                    addStatement(links, m_result->model->graph().triples()[id]);
                if (!links.empty())
                    step.makeDetails = [links = std::move(links)] { return links; };
                steps.push_back(std::move(step));
            }
            if (fault->rows.size() > mostRowsExplained)
                steps.push_back({Kind::Note, Text::tr("And %n more {row|rows}.", nullptr,
                                                      std::ssize(fault->rows) - std::ptrdiff_t{mostRowsExplained})
                                                 .str()});
        });
}

} // namespace ontogauge::validation
