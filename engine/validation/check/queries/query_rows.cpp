#include "engine/validation/check/queries/query_rows.h"

#include "engine/base/text.h"
#include "engine/rdf/query/prepared_query.h"
#include "engine/validation/constraints/queries/query_constants.h"

namespace ontogauge::validation {
namespace {

/// True if the pattern has no solution in a dataset with no named graph.
bool needsNamedGraph(const query::GraphPattern& pattern)
{
    using Kind = query::GraphPattern::Kind;
    if (pattern.kind == Kind::Graph)
        return true;
    if (pattern.kind == Kind::Join)
        return std::ranges::any_of(pattern.operands, needsNamedGraph);
    if (pattern.kind == Kind::Union)
        return std::ranges::all_of(pattern.operands, needsNamedGraph);
    return !pattern.operands.empty() && needsNamedGraph(pattern.operands.front());
}

/// Turns the triples of a SHACL validation report into a row for each result. Other triples stay as they are.
void readAsShaclReport(QueryRows& found, const TermTable& terms)
{
    constexpr auto parts = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"focusNode", "this"}, {"resultPath", "path"}, {"value", "value"}, {"resultMessage", "message"}});
    std::map<TermId, std::vector<TermId>> results;
    for (std::size_t column = 0; column < parts.size(); ++column) {
        const TermId property = terms.findIri(std::string(SH::space).append(parts.at(column).first));
        for (const std::vector<TermId>& triple : found.rows) {
            if (triple[1] != property)
                continue;
            TermId& cell = results.try_emplace(triple[0], parts.size(), noTerm).first->second[column];
            // A result whose node is an IRI may stand for several focus nodes, of which none must be lost.
            if (column == 0 && cell != noTerm)
                results[noTerm - size32(results)] = {triple[2], noTerm, noTerm, noTerm};
            else if (cell == noTerm || terms.less(triple[2], cell))
                cell = triple[2];
        }
    }
    if (results.empty())
        return;
    found.columns.clear();
    for (const auto& part : parts)
        found.columns.emplace_back(part.second);
    found.rows.clear();
    for (auto& result : results)
        found.rows.push_back(std::move(result.second));
}

QueryRows unlessNotRunnable(const QueryCheck& check, const std::function<QueryRows()>& run)
{
    if (const std::string placeholder = placeholderIn(check); !placeholder.empty())
        return {.whyNotChecked =
                    Text::tr("It has the placeholder %1, which a build must fill in first.").with(placeholder)};
    try {
        return run();
    } catch (const query::NotRunnable& error) {
        return {.whyNotChecked = error.errors().front().message, .line = error.errors().front().line};
    }
}

} // namespace

QueryRows rowsOfQuery(const query::Query& parsed, const query::Dataset& dataset, const query::Limits& limits,
                      const Job& job)
{
    const auto session = std::make_shared<query::Session>(dataset, limits, job);
    // What a row costs here and as a violation, beside its cells.
    constexpr std::size_t rowBytes = 160;
    QueryRows found;
    query::MemoryCharge memory(session->budget);
    bool hasNewTerm = false;
    const auto add = [&](query::Row row) {
        memory.add(rowBytes + 2 * row.size_bytes());
        found.rows.emplace_back(row.begin(), row.end());
        for (const TermId term : row)
            hasNewTerm = hasNewTerm || (term != noTerm && session->terms.isNew(term));
        return true;
    };
    query::PreparedQuery prepared(parsed, *session);
    if (parsed.form == query::Query::Form::Select) {
        append(found.columns, prepared.columns());
        prepared.select(add);
    } else if (parsed.form == query::Query::Form::Ask) {
        found.rows.resize(prepared.ask() ? 1 : 0);
    } else {
        found.columns = {"subject", "predicate", "object"};
        prepared.construct([&](TermId subject, TermId predicate, TermId object) {
            return add(std::array{subject, predicate, object});
        });
        readAsShaclReport(found, session->terms.table());
    }
    if (hasNewTerm)
        found.terms = {session, &session->terms.table()};
    return found;
}

QueryRows runQueryCheck(const QueryCheck& check, const query::Dataset& dataset, const query::Limits& limits,
                        const Job& job)
{
    return unlessNotRunnable(check, [&] {
        if (dataset.named.empty() && needsNamedGraph(check.parsed->pattern))
            return QueryRows{
                .whyNotChecked =
                    Text::tr("It looks in named graphs, but the files are read as one default graph.").str()};
        return rowsOfQuery(*check.parsed, dataset, limits, job);
    });
}

QueryRows tryQueryCheck(const QueryCheck& check)
{
    return unlessNotRunnable(check, [&] {
        query::Dataset empty{std::make_shared<const TermTable>(), query::TripleIndex::of(std::span<const Triple>())};
        for (const std::string& graph : graphsNamedIn(*check.parsed))
            empty.named.push_back({graph, empty.defaultGraph});
        query::Session session(std::move(empty));
        const query::PreparedQuery prepared(*check.parsed, session);
        return QueryRows();
    });
}

} // namespace ontogauge::validation
