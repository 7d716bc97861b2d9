// Group graph patterns, translated as SPARQL 1.1 §18.2.2.6 says.

#include "engine/rdf/query/parser/building.h"
#include "engine/rdf/query/parser/query_parser.h"

#include <utility>

namespace ontogauge::rdf::query {

GraphPattern QueryParser::groupPattern()
{
    Group parsed = group();
    return building::filter(std::move(parsed.pattern), std::move(parsed.filters));
}

QueryParser::Group QueryParser::group()
{
    expect("{");
    std::vector<Aggregate>* const aggregates = std::exchange(m_aggregates, nullptr);
    m_block = ++m_blocks;
    Group parsed = measured(Stacking::Beside, [this] { return is("SELECT") ? Group{select(true)} : groupElements(); });
    m_block = ++m_blocks;
    m_aggregates = aggregates;
    expect("}");
    return parsed;
}

QueryParser::Group QueryParser::groupElements()
{
    Group parsed;
    Block block;
    Position blockStart = parsed.pattern.position = position();
    const auto endBlock = [&] {
        GraphPattern basic{.position = blockStart};
        basic.triples = std::move(block.triples);
        parsed.pattern = building::join(std::move(parsed.pattern), std::move(basic));
        for (GraphPattern& path : block.paths)
            parsed.pattern = building::join(std::move(parsed.pattern), std::move(path));
        block = {};
    };
    while (!is("}")) {
        if (atTriples()) {
            if (block.triples.empty())
                blockStart = position();
            triples(block);
            if (atTriples())
                expected(Text::tr("A dot, a semicolon or a comma must come here.").str());
        } else if (take("FILTER")) {
            parsed.filters.push_back(constraint());
        } else {
            // As in Jena, only a nested group ends the scope of a blank node's label, and BIND or VALUES does not.
            endBlock();
            parsed.pattern = measured(Stacking::OnTop, [&] { return withElement(std::move(parsed.pattern)); });
        }
        take(".");
    }
    endBlock();
    return parsed;
}

/// Parses a part of a group other than triples and filters, and combines it with the parts before it.
GraphPattern QueryParser::withElement(GraphPattern before)
{
    const Position at = position();
    if (is("{"))
        return building::join(std::move(before), groupOrUnion());
    if (take("VALUES"))
        return building::join(std::move(before), dataBlock());
    if (take("BIND"))
        return withBind(std::move(before));
    if (is("OPTIONAL") || is("MINUS")) {
        const bool isOptional = isSameWord(take(), "OPTIONAL");
        Group right = isOptional ? group() : Group{groupPattern()};
        GraphPattern both =
            building::over(isOptional ? GraphPattern::Kind::LeftJoin : GraphPattern::Kind::Minus, std::move(before));
        both.operands.push_back(std::move(right.pattern));
        both.expressions = std::move(right.filters);
        both.position = at;
        return both;
    }
    refuseGraphs();
    if (take("GRAPH")) {
        PatternTerm name = variableOrIri();
        GraphPattern inGraph = building::over(GraphPattern::Kind::Graph, groupPattern());
        inGraph.graph = std::move(name);
        inGraph.position = at;
        return building::join(std::move(before), std::move(inGraph));
    }
    if (is("EXISTS") || is("NOT")) {
        // Without FILTER, Jena tests the solutions of what precedes it.
        return building::filter(std::move(before), {exists()});
    }
    if (is("SERVICE"))
        fail(mark(), Text::tr("SERVICE is not supported, as a query reads only the files that it is given. Save the "
                              "service's data, and add it as a file.")
                         .str());
    if (is("SELECT"))
        fail(mark(), Text::tr("A subquery must stand alone between { and }.").str());
    expected(Text::tr("A triple pattern, a keyword such as FILTER or OPTIONAL, or } must come here.").str());
}

GraphPattern QueryParser::withBind(GraphPattern before)
{
    expect("(");
    Expression value = expression();
    expect("AS");
    const Mark name = mark();
    const Variable bound = variable();
    if (building::inScope(before).contains(bound))
        fail(name, Text::tr("?%1 already has a value here, so it cannot be given another. Choose a new name.")
                       .with(m_query.variables[bound]));
    expect(")");
    return building::extend(std::move(before), bound, std::move(value));
}

GraphPattern QueryParser::groupOrUnion()
{
    GraphPattern all = groupPattern();
    if (is("UNION"))
        all = building::over(GraphPattern::Kind::Union, std::move(all));
    while (take("UNION"))
        all.operands.push_back(groupPattern());
    return all;
}

GraphPattern QueryParser::dataBlock()
{
    GraphPattern values{.kind = GraphPattern::Kind::Values, .position = position()};
    const bool isTable = take("(");
    Variables seen;
    while (isTable ? !take(")") : values.variables.empty()) {
        const Mark name = mark();
        if (!seen.insert(values.variables.emplace_back(variable())).second)
            fail(name, Text::tr("VALUES has this variable twice.").str());
    }
    const auto cell = [this] { return take("UNDEF") ? std::nullopt : std::optional(constant()); };
    expect("{");
    while (!take("}")) {
        std::vector<std::optional<Node>>& row = values.rows.emplace_back();
        const Mark start = mark();
        if (isTable)
            expect("(");
        while (isTable ? !take(")") : row.empty())
            row.push_back(cell());
        if (row.size() != values.variables.size())
            fail(start, Text::tr("This row must have %n {value|values}, one for each variable. Write UNDEF for none.",
                                 nullptr, std::ssize(values.variables))
                            .str());
    }
    return values;
}

} // namespace ontogauge::rdf::query
