#include "engine/authoring/queries/asked_query.h"

#include "engine/authoring/drafts/class_query.h"
#include "engine/base/text.h"
#include "engine/validation/check/datasets.h"

namespace ontogauge::authoring {
namespace {

/// A session over one view of a review.
struct ReviewSession : query::Session {
    ReviewSession(const AskedQuery& asked, View view, const Review& review, const Job& job)
        : Session(review.result->datasets->of(view), review.request.limits(), job)
    {
        now = asked.now;
    }
};

} // namespace

ResultTable emptyResultOf(const AskedQuery& asked, const std::shared_ptr<const Review>& review)
{
    std::shared_ptr<const Graph> graph(review, &review->graph());
    if (const query::Query* const sparql = asked.sparql())
        return {std::move(graph), *sparql};
    return {std::move(graph), query::Query::Form::Select, {"term"}};
}

Diagnostics streamResults(const AskedQuery& asked, const Review& review, ResultStream& stream, std::size_t mostRows,
                          const Job& job)
{
    if (const query::Query* const sparql = asked.sparql()) {
        ReviewSession session(asked, asked.view, review, job);
        streamResults(*sparql, session, stream, mostRows);
        return {};
    }
    ClassAnswers answers = askReview(std::get<ClassQuery>(asked.content), review, job);
    std::vector<std::pair<std::string, TermId>> byName;
    byName.reserve(answers.terms.size());
    for (const TermId term : answers.terms)
        byName.emplace_back(caseFolded(review.names().display(term)), term);
    job.poll();
    std::ranges::sort(byName);
    for (const auto& entry : byName)
        stream.push(std::array{entry.second}, review.graph().terms());
    return std::move(answers.warnings);
}

bool usesInference(const AskedQuery& asked, const Review& review)
{
    if (asked.sparql() != nullptr)
        return asked.view != View::Asserted;
    // Inference only ever takes classes from the compatible ones.
    return review.request.reasoning.reasoner != Reasoner::None &&
           std::get<ClassQuery>(asked.content).relation != ClassRelation::Compatible;
}

InferredRows findInferredRows(const AskedQuery& asked, const ResultTable& table, const Review& review, const Job& job)
{
    if (const query::Query* const sparql = asked.sparql()) {
        ReviewSession session(asked, View::Asserted, review, job);
        return findInferredRows(*sparql, table, session);
    }
    ClassQuery told = std::get<ClassQuery>(asked.content);
    told.isDirect = false;
    std::vector<TermId> asserted =
        answerClassQuery(told, review.result->model, {.reasoner = Reasoner::None}, nullptr, job).terms;
    sortIds(asserted);
    InferredRows rows;
    for (std::size_t row = 0; row < table.size(); ++row) {
        rows.marks.push_back(!std::ranges::binary_search(asserted, table.term(row, 0)));
        rows.count += rows.marks.back() ? 1 : 0;
    }
    return rows;
}

RowReasons explainRow(const AskedRow& row, const Review& review, const Job& job)
{
    const AskedQuery& asked = *row.query;
    if (const query::Query* const sparql = asked.sparql()) {
        ReviewSession session(asked, row.isAsserted ? View::Asserted : asked.view, review, job);
        return {.matched = findMatchedStatements(*sparql, row.cells, session)};
    }
    const ClassAnswers answers = askReview(std::get<ClassQuery>(asked.content), review, job);
    const TermId term = row.cells.front()->findIn(review.graph().terms());
    return contains(answers.terms, term) ? RowReasons{.proof = answers.explain(term, job)} : RowReasons();
}

} // namespace ontogauge::authoring
