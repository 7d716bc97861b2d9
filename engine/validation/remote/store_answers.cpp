#include "engine/validation/remote/store_answers.h"

#include "engine/base/text.h"
#include "engine/validation/remote/queries.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation {
namespace {

bool isBlankRow(const StoreClient::Row& row)
{
    return std::ranges::any_of(row, &Node::isBlank);
}

/// Returns a subquery for the rows of `select` that have a blank node. It binds the first of the `columns` to `number`,
/// and the others to the row, padded with its last value.
std::string blankRowsOf(const StoreAnswers::Select& select, std::size_t number, std::span<const std::string> columns)
{
    std::string selected = '(' + std::to_string(number) + " AS " + columns.front() + ')';
    for (std::size_t i = 1; i < columns.size(); ++i)
        selected.append(" (" + select.variables[std::min(i, select.variables.size()) - 1])
            .append(" AS " + columns[i]) += ')';
    std::vector<std::string> tests;
    tests.reserve(select.variables.size());
    for (const std::string& variable : select.variables)
        tests.push_back("isBlank(" + variable + ')');
    return sparql::subquery(selected, sparql::subquery(join(select.variables, " "), select.pattern) +
                                          sparql::filter(sparql::anyOf(std::move(tests))));
}

} // namespace

bool hasBlankNode(const StoreClient::Rows& rows)
{
    return std::ranges::any_of(rows, isBlankRow);
}

const StoreClient::Rows& StoreAnswers::ask(const Select& select)
{
    if (const auto known = m_answers.find(select); known != m_answers.end())
        return known->second;
    const std::string query = sparql::selectDistinct(join(select.variables, " "), select.pattern);
    return m_answers.emplace(select, m_client.rows(select.variables, query, select.prologue)).first->second;
}

std::uint32_t StoreAnswers::count(const std::string& pattern) const
{
    return m_client
        .counts({"?count"}, "SELECT (COUNT(*) AS ?count) WHERE {\n" + sparql::subquery("?focus", pattern) + '}')
        .front();
}

bool StoreAnswers::unifyBlankNodes()
{
    std::vector<std::pair<const Select*, StoreClient::Rows*>> affected;
    std::vector<std::string> columns{"?answer"};
    for (auto& [select, rows] : m_answers) {
        if (!hasBlankNode(rows))
            continue;
        affected.emplace_back(&select, &rows);
        while (columns.size() <= select.variables.size())
            columns.push_back("?column" + std::to_string(columns.size()));
    }
    if (affected.empty() || m_client.keepsBlankLabels())
        return true;
    std::string prologue;
    std::vector<std::string> parts;
    for (const auto& [select, rows] : affected) {
        prologue += select->prologue;
        parts.push_back(blankRowsOf(*select, parts.size(), columns));
    }
    std::map<std::string, StoreClient::Rows> again;
    for (const StoreClient::Row& row :
         m_client.response(columns, prologue + "SELECT * WHERE {\n" + sparql::unionOf(parts) + '}'))
        again[row.front().text].emplace_back(row.begin() + 1, row.end());
    for (std::size_t i = 0; i < affected.size(); ++i)
        if (std::ssize(again[std::to_string(i)]) != std::ranges::count_if(*affected[i].second, isBlankRow))
            return false;
    for (std::size_t i = 0; i < affected.size(); ++i) {
        const auto [select, rows] = affected[i];
        std::erase_if(*rows, isBlankRow);
        for (StoreClient::Row& row : again[std::to_string(i)])
            rows->emplace_back(std::move(row)).resize(select->variables.size());
    }
    return true;
}

} // namespace ontogauge::validation
