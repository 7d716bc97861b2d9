#include "engine/validation/remote/store_query.h"

#include "engine/base/text.h"
#include "engine/rdf/query/parser/tokens.h"
#include "engine/validation/check/views.h"
#include "engine/validation/constraints/queries/query_reader.h"
#include "engine/validation/remote/free_query.h"

namespace ontogauge::validation {
namespace {

/// Stands for an unbound variable, as the client wants a value in each cell.
constexpr std::string_view unboundMark = "urn:ontogauge:unbound";

/// The variables that the rows of a query are made from.
std::vector<query::Variable> variablesOfRows(const query::Query& parsed)
{
    std::vector<query::Variable> variables = parsed.columns;
    for (const query::TriplePattern& triple : parsed.construct)
        for (const query::PatternTerm* term : {&triple.subject, &triple.predicate, &triple.object})
            if (const auto* const variable = std::get_if<query::Variable>(term);
                variable != nullptr && !contains(variables, *variable))
                variables.push_back(*variable);
    return variables;
}

/// Rewrites an ASK or a CONSTRUCT as a SELECT of `selected`, as only that form is sent to a store.
std::string asSelect(std::string_view text, const std::string& selected)
{
    std::vector<query::Token> tokens = query::tokenise(text);
    std::erase_if(tokens, [](const query::Token& token) { return token.kind == query::Token::Kind::Comment; });
    const auto isWord = [&](const query::Token& token, std::string_view word) {
        return query::isSameWord(token.in(text), word);
    };
    const auto form = std::ranges::find_if(
        tokens, [&](const query::Token& token) { return isWord(token, "ASK") || isWord(token, "CONSTRUCT"); });
    auto last = form;
    if (isWord(*form, "CONSTRUCT") && isWord(*std::next(form), "{"))
        last = std::find_if(form, tokens.end(), [&](const query::Token& token) { return isWord(token, "}"); });
    return std::string(text.substr(0, form->begin)).append("SELECT ").append(selected).append(text.substr(last->end));
}

} // namespace

StoreQuery::StoreQuery(const Graph& graph, const QueryCheck& check, StoreClient& client, StoreExcerpt& excerpt)
    : m_check(check), m_variables(variablesOfRows(*check.parsed)), m_refusal(tryQueryCheck(check))
{
    try {
        if (m_refusal.whyNotChecked.empty())
            ask(graph, client, excerpt);
    } catch (const QueryRefused& error) {
        m_refusal.whyNotChecked = error.errors().front().message;
    }
}

void StoreQuery::ask(const Graph& graph, StoreClient& client, StoreExcerpt& excerpt)
{
    const query::Query& parsed = *m_check.parsed;
    std::string written;
    std::string selected;
    std::vector<std::string> columns;
    for (const query::Variable variable : m_variables) {
        const std::string name = '?' + parsed.variables[variable];
        columns.push_back("?ontogauge" + std::to_string(columns.size()));
        written += name + ' ';
        selected.append("(COALESCE(" + name).append(", <").append(unboundMark).append(">) AS " + columns.back()) +=
            ") ";
    }
    if (columns.empty()) {
        columns.emplace_back("?ontogauge0");
        written = "(1 AS ?ontogauge) ";
        selected = "(1 AS ?ontogauge0) ";
    }
    sparql::FreeQuery nested;
    try {
        nested = sparql::readFreeQuery(
            parsed.form == query::Query::Form::Select ? m_check.saved.sparql : asSelect(m_check.saved.sparql, written),
            prefixesAt(graph, m_check.place));
    } catch (const InputError& error) {
        m_refusal.whyNotChecked = error.errors().front().message;
        return;
    }
    std::map<Node, Node> blanks;
    for (const StoreClient::Row& row : client.rows(
             columns, "SELECT DISTINCT " + selected + "WHERE {\n{ " + nested.select + "\n}\n}", nested.prologue)) {
        std::vector<Cell>& solution = m_solutions.emplace_back(m_variables.size());
        for (std::size_t column = 0; column < solution.size(); ++column) {
            const Node& node = row[column];
            if (node.isBlank())
                solution[column] =
                    blanks.try_emplace(node, Node::blank("answer" + std::to_string(blanks.size()))).first->second;
            else if (node != Node::iri(unboundMark))
                solution[column] = excerpt.addDescribed(node);
        }
    }
}

QueryRows StoreQuery::rowsIn(const Model& model, std::span<const TermId> ids, const CheckOptions& options,
                             const Job& job) const
{
    if (!m_refusal.whyNotChecked.empty())
        return m_refusal;
    const TermTable& terms = model.graph().terms();
    query::GraphPattern values{.kind = query::GraphPattern::Kind::Values, .variables = m_variables};
    for (const std::vector<Cell>& solution : m_solutions) {
        std::vector<std::optional<Node>>& row = values.rows.emplace_back();
        for (const Cell& cell : solution) {
            std::optional<Node>& node = row.emplace_back();
            if (const auto* const number = std::get_if<std::uint32_t>(&cell))
                node = Node::of(terms, ids[*number]);
            else if (const Node* const blank = std::get_if<Node>(&cell))
                for (node = *blank; node->findIn(terms) != noTerm;)
                    node->text += '_';
        }
    }
    // The query's own form turns the solutions into rows.
    query::Query answered = *m_check.parsed;
    answered.pattern = {.kind = query::GraphPattern::Kind::Project, .variables = m_variables};
    answered.pattern.operands.push_back(std::move(values));
    QueryRows found = rowsOfQuery(answered, assertedDataset(model.ontology->graph, model.layout), options.limits, job);
    if (m_check.saved.view.value_or(options.view) != View::Asserted)
        found.caveat =
            Text::tr("The store answers from its own statements, without the inferences of the ontology.").str();
    return found;
}

} // namespace ontogauge::validation
