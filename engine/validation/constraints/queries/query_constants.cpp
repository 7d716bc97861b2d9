#include "engine/validation/constraints/queries/query_constants.h"

#include "engine/rdf/syntax/iri.h"
#include "engine/validation/constraints/queries/opening_comments.h"

#include <QRegularExpression>

namespace ontogauge::validation {
namespace {

/// The RDF terms that are written in a query.
class WrittenTerms {
public:
    explicit WrittenTerms(const query::Query& parsed) : m_parsed(parsed)
    {
        graphs = parsed.from;
        append(graphs, parsed.fromNamed);
        addPattern(parsed.pattern, deciding);
        for (const query::TriplePattern& triple : parsed.construct) {
            const Node* const predicate = std::get_if<Node>(&triple.predicate);
            const bool isSeverity =
                predicate != nullptr && predicate->text == std::string(SH::space) + "resultSeverity";
            addTriple(triple, isSeverity ? severities : wording);
        }
        for (const std::string& graph : graphs)
            deciding.push_back(Node::iri(graph));
    }

    std::vector<Node> deciding;   ///< Those that may decide which rows there are.
    std::vector<Node> wording;    ///< Those that only go into a message or a constructed triple.
    std::vector<Node> severities; ///< Those of a constructed `sh:resultSeverity`.
    std::vector<std::string> graphs;

private:
    static void addTriple(const query::TriplePattern& triple, std::vector<Node>& found)
    {
        for (const query::PatternTerm* term : {&triple.subject, &triple.predicate, &triple.object})
            if (const Node* const node = std::get_if<Node>(term))
                found.push_back(*node);
    }

    static void addPath(const query::PropertyPath& path, std::vector<Node>& found)
    {
        for (const std::string& iri : path.iris)
            found.push_back(Node::iri(iri));
        for (const query::PropertyPath& operand : path.operands)
            addPath(operand, found);
    }

    void addExpression(const query::Expression& expression, std::vector<Node>& found)
    {
        found.push_back(expression.term);
        for (const query::Expression& argument : expression.arguments)
            addExpression(argument, found);
        if (expression.pattern)
            addPattern(*expression.pattern, deciding);
    }

    void addPattern(const query::GraphPattern& pattern, std::vector<Node>& found)
    {
        using Kind = query::GraphPattern::Kind;
        const bool bindsMessage =
            pattern.kind == Kind::Extend && isMessageColumn(m_parsed.variables[pattern.variables.front()]);
        for (const query::Expression& expression : pattern.expressions)
            addExpression(expression, bindsMessage ? wording : found);
        for (const query::Aggregate& aggregate : pattern.aggregates)
            if (aggregate.argument)
                addExpression(*aggregate.argument, found);
        for (const query::OrderCondition& condition : pattern.order)
            addExpression(condition.expression, found);
        for (const query::TriplePattern& triple : pattern.triples)
            addTriple(triple, found);
        addPath(pattern.path, found);
        for (const std::vector<std::optional<Node>>& row : pattern.rows)
            for (const std::optional<Node>& cell : row)
                if (cell)
                    found.push_back(*cell);
        if (const Node* const graph = std::get_if<Node>(&pattern.graph);
            graph != nullptr && pattern.kind == Kind::Graph)
            graphs.push_back(graph->text);
        for (const query::GraphPattern& operand : pattern.operands)
            addPattern(operand, found);
    }

    const query::Query& m_parsed;
};

} // namespace

bool isMessageColumn(std::string_view name)
{
    return contains(std::to_array<std::string_view>({"error", "warning", "info", "message"}), name);
}

MarkedMessage withoutMark(std::string_view message)
{
    const bool isOfWorkflow = message.starts_with("::");
    const std::string_view rest = message.substr(isOfWorkflow ? 2 : 0);
    const std::string_view word = rest.substr(0, rest.find_first_of(isOfWorkflow ? ": " : ":"));
    const std::optional<Severity> severity = severityCalled(word);
    if (!severity || (!isOfWorkflow && word == rest))
        return {std::nullopt, message};
    const std::size_t end = isOfWorkflow ? rest.find("::") : word.size();
    return {severity, end == std::string_view::npos ? std::string_view() : rest.substr(end + (isOfWorkflow ? 2 : 1))};
}

std::optional<Severity> severityOfMessages(const query::Query& parsed)
{
    const WrittenTerms terms(parsed);
    std::optional<Severity> highest;
    for (const Node& term : terms.severities)
        if (term.text.starts_with(SH::space))
            highest = std::max(highest, severityCalled(localName(term.text)));
    for (const Node& term : highest ? std::span<const Node>() : terms.wording)
        if (term.kind == TermKind::Literal)
            highest = std::max(highest, withoutMark(term.text).severity);
    return highest;
}

std::string placeholderIn(const QueryCheck& check)
{
    static const QRegularExpression placeholder(
        R"(<([A-Z][A-Z0-9_-]+)>|\$\{[A-Za-z_][\w.]*\}|\{\{ *[A-Za-z_][\w.]* *\}\})");
    static const QRegularExpression severalWords("^[A-Z]+(_[A-Z]+)+$");
    if (!check.parsed)
        return {};
    const query::Query& parsed = *check.parsed;
    const WrittenTerms terms(parsed);
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(QString::fromStdString(check.saved.sparql))) {
        std::string written = match.captured().toStdString();
        const std::string name = match.captured(1).toStdString();
        // A single word may well be an HTML tag in a string, or a name that is relative to the query's own BASE.
        const bool isSure = name.empty() || match.captured(1).contains(severalWords);
        const std::string iri =
            name.empty() || (!isSure && !parsed.base.starts_with("file:")) ? "" : resolveIri(parsed.base, name);
        const auto isAsIri = [&](const Node& term) {
            return !iri.empty() && (term.kind == TermKind::Iri ? term.text : term.datatype).starts_with(iri);
        };
        const auto isInText = [&](const Node& term) { return isSure && term.text.find(written) != std::string::npos; };
        if (std::ranges::any_of(terms.deciding, isAsIri) || std::ranges::any_of(terms.wording, isAsIri) ||
            std::ranges::any_of(terms.deciding, isInText))
            return written;
    }
    return {};
}

std::vector<std::string> graphsNamedIn(const query::Query& parsed)
{
    return WrittenTerms(parsed).graphs;
}

} // namespace ontogauge::validation
