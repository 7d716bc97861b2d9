// The prologue, the four query forms and their clauses.

#include "engine/rdf/query/parser/building.h"
#include "engine/rdf/query/parser/query_parser.h"

#include <algorithm>
#include <charconv>

namespace ontogauge::rdf::query {

Query parseQuery(std::string_view text, const ParseOptions& options)
{
    return QueryParser(text, options).parse();
}

QueryParser::QueryParser(std::string_view text, const ParseOptions& options) : TokenCursor(text, options)
{
    m_query.base = options.base;
    m_query.file = options.file;
}

Query QueryParser::parse() &&
{
    prologue();
    if (is("SELECT")) {
        m_query.pattern = select(false);
        const GraphPattern* project = &m_query.pattern;
        while (project->kind != GraphPattern::Kind::Project)
            project = &project->operands.front();
        m_query.columns = project->variables;
    } else if (take("ASK")) {
        m_query.form = Query::Form::Ask;
        datasetClauses();
        GraphPattern pattern = whereClause();
        Selection selection;
        modifiers(selection);
        m_query.pattern = modified(std::move(pattern), selection);
    } else if (take("CONSTRUCT")) {
        construct();
    } else if (take("DESCRIBE")) {
        describe();
    } else if (kind() == Kind::Word && isUpdateKeyword(text())) {
        fail(mark(), Text::tr("%1 begins an update, and only a query can be run: SELECT, ASK, CONSTRUCT or DESCRIBE.")
                         .with(text()));
    } else {
        expected(Text::tr("SELECT, ASK, CONSTRUCT or DESCRIBE must come here.").str());
    }
    if (kind() != Kind::End)
        expected(Text::tr("The query must end here, or go on with GROUP BY, HAVING, ORDER BY, LIMIT, OFFSET or VALUES, "
                          "in that order.")
                     .str());
    return std::move(m_query);
}

void QueryParser::prologue()
{
    const auto fullIri = [this] {
        if (kind() != Kind::Iri)
            expected(Text::tr("An IRI between < and > must come here.").str());
        std::string full = iri();
        if (is("."))
            fail(mark(), Text::tr("PREFIX and BASE take no dot, unlike @prefix and @base. Remove it.").str());
        return full;
    };
    for (;;) {
        if (take("BASE")) {
            m_query.base = fullIri();
        } else if (take("PREFIX")) {
            if (kind() != Kind::PrefixedName || text().find(':') + 1 != text().size())
                expected(Text::tr("A prefix that ends in a colon must come here.").str());
            const std::string name(text().substr(0, text().size() - 1));
            take();
            const std::string space = fullIri();
            if (m_namespaces.insert_or_assign(name, space).second)
                m_query.prefixes.push_back({name, space});
            else
                std::ranges::find(m_query.prefixes, name, &Prefix::name)->space = space;
        } else if (is("VERSION")) {
            take();
            quotedString();
        } else if (text() == "@prefix" || text() == "@base") {
            fail(mark(), Text::tr("A query writes PREFIX and BASE, with no @ and no dot at the end.").str());
        } else {
            return;
        }
    }
}

void QueryParser::construct()
{
    m_query.form = Query::Form::Construct;
    const bool hasTemplate = is("{");
    if (hasTemplate)
        m_query.construct = triplesTemplate();
    datasetClauses();
    GraphPattern pattern{.position = position()};
    if (hasTemplate) {
        pattern = whereClause();
    } else {
        expect("WHERE");
        pattern.triples = m_query.construct = triplesTemplate();
        deepen(pattern.triples.size());
        std::map<std::string, Variable> blanks;
        for (TriplePattern& triple : pattern.triples) {
            for (PatternTerm* term : {&triple.subject, &triple.object}) {
                const Node* node = std::get_if<Node>(term);
                if (node == nullptr || !node->isBlank())
                    continue;
                const auto [entry, isNew] = blanks.try_emplace(node->text);
                if (isNew)
                    entry->second = unnamedVariable();
                *term = entry->second;
            }
        }
    }
    Selection selection;
    modifiers(selection);
    m_query.pattern = modified(std::move(pattern), selection);
}

void QueryParser::describe()
{
    m_query.form = Query::Form::Describe;
    const bool isStar = take("*");
    while (!isStar && (m_query.describe.empty() || kind() == Kind::Variable || isIri()))
        m_query.describe.push_back(variableOrIri());
    datasetClauses();
    GraphPattern pattern = is("WHERE") || is("{") ? whereClause() : GraphPattern();
    Selection selection;
    modifiers(selection);
    m_query.pattern = modified(std::move(pattern), selection);
    if (isStar)
        for (const Variable variable : namedIn(m_query.pattern))
            m_query.describe.emplace_back(variable);
}

void QueryParser::datasetClauses()
{
    while (take("FROM")) {
        std::vector<std::string>& graphs = take("NAMED") ? m_query.fromNamed : m_query.from;
        graphs.push_back(iri());
    }
}

GraphPattern QueryParser::whereClause()
{
    if (!take("WHERE") && !is("{"))
        expected(Text::tr("WHERE must come here.").str());
    return measured(Stacking::OnTop, [this] { return groupPattern(); });
}

GraphPattern QueryParser::select(bool isSubquery)
{
    Selection selection{.isSelect = true};
    selectClause(selection);
    if (!isSubquery)
        datasetClauses();
    GraphPattern pattern = whereClause();
    modifiers(selection);
    return modified(std::move(pattern), selection);
}

void QueryParser::selectClause(Selection& selection)
{
    take();
    selection.isDistinct = take("DISTINCT") || take("REDUCED");
    if (is("*")) {
        selection.star = mark();
        take();
        return;
    }
    m_aggregates = &selection.aggregates;
    while (kind() == Kind::Variable || is("(") || atCall())
        selection.columns.push_back(column(selection.columns.size() + 1));
    m_aggregates = nullptr;
    if (selection.columns.empty())
        expected(Text::tr("A variable, (expression AS ?name) or * must come here.").str());
    if (is(","))
        fail(mark(), Text::tr("SELECT takes no commas between its variables. Remove it.").str());
}

QueryParser::Column QueryParser::column(std::size_t number)
{
    Column parsed{.start = mark(), .name = mark()};
    if (kind() == Kind::Variable) {
        parsed.variable = variable();
        return parsed;
    }
    const bool isBracketed = take("(");
    parsed.expression = isBracketed ? expression() : constraint();
    deepen();
    if (isBracketed && (options().isStrict || !is(")"))) {
        expect("AS");
        parsed.name = mark();
        parsed.variable = variable();
    } else if (is("AS") || options().isStrict) {
        fail(parsed.start, Text::tr("An expression and its name need brackets: (expression AS ?name).").str());
    } else if (parsed.expression->kind == Expression::Kind::Lookup && m_query.isNamed(parsed.expression->variable)) {
        parsed.variable = parsed.expression->variable;
        parsed.expression.reset();
    } else {
        // Jena names such a column with a dot, which no variable in the text can have.
        std::string name = "." + std::to_string(number);
        while (m_variables.contains(name))
            name += '_';
        parsed.variable = variableNamed(name);
    }
    if (isBracketed)
        expect(")");
    return parsed;
}

void QueryParser::modifiers(Selection& selection)
{
    const auto atCondition = [this] { return is("(") || atCall(); };
    if (take("GROUP")) {
        expect("BY");
        do
            selection.keys.push_back(groupKey());
        while (kind() == Kind::Variable || atCondition());
    }
    m_aggregates = &selection.aggregates;
    if (take("HAVING")) {
        const auto mentioned = std::ssize(m_mentions);
        do
            selection.having.push_back(constraint());
        while (atCondition());
        selection.inHaving.insert(m_mentions.begin() + mentioned, m_mentions.end());
    }
    if (take("ORDER")) {
        expect("BY");
        do
            selection.order.push_back(orderCondition());
        while (kind() == Kind::Variable || is("ASC") || is("DESC") || atCondition());
    }
    m_aggregates = nullptr;
    if (take("LIMIT"))
        selection.limit = count();
    if (take("OFFSET"))
        selection.offset = count();
    if (!selection.limit && take("LIMIT"))
        selection.limit = count();
    if (take("VALUES"))
        selection.values = dataBlock();
}

QueryParser::Column QueryParser::groupKey()
{
    Column key{.start = mark(), .name = mark()};
    if (kind() == Kind::Variable) {
        key.variable = variable();
        return key;
    }
    if (take("(")) {
        key.expression = expression();
        if (take("AS")) {
            key.name = mark();
            key.variable = variable();
        }
        expect(")");
    } else if (atCall()) {
        key.expression = constraint();
    } else {
        expected(Text::tr("A variable, an expression in brackets or a function must come here.").str());
    }
    const Variable lookedUp = key.expression->variable;
    if (lookedUp != noVariable && (key.variable == noVariable || key.variable == lookedUp)) {
        key.variable = lookedUp;
        key.expression.reset();
    } else if (key.variable == noVariable) {
        key.variable = unnamedVariable();
    }
    deepen(2);
    return key;
}

OrderCondition QueryParser::orderCondition()
{
    if (is("ASC") || is("DESC")) {
        const bool isDescending = isSameWord(take(), "DESC");
        return {bracketed(), isDescending};
    }
    if (kind() != Kind::Variable && !is("(") && !atCall())
        expected(Text::tr("A variable, an expression in brackets or a function must come here.").str());
    return {kind() == Kind::Variable ? primary() : constraint()};
}

std::uint64_t QueryParser::count()
{
    if (kind() != Kind::Number || !std::ranges::all_of(text(), isAsciiDigit))
        expected(Text::tr("A whole number must come here.").str());
    const std::string_view digits = take();
    // No query gives this many rows, and the sum of an offset and a limit cannot overflow.
    constexpr std::uint64_t most = UINT64_MAX / 4;
    std::uint64_t number = most;
    std::from_chars(digits.begin(), digits.end(), number);
    return std::min(number, most);
}

} // namespace ontogauge::rdf::query
