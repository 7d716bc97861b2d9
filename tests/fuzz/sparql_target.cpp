#include "engine/owl/load/reader.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/parser/tokens.h"
#include "engine/rdf/query/results/query_output.h"
#include "tests/fuzz/targets.h"

#include <sstream>

namespace ontogauge::testing::fuzz {
namespace {

const query::Dataset& tinyDataset()
{
    static const query::Dataset dataset = [] {
        GraphBuilder builder;
        Diagnostics warnings;
        readContent("tiny.ttl",
                    "PREFIX : <http://e/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> "
                    ":a a :C ; :p :b, 1, 2.5, 'x'@en . :b :p :a ; :q [ :p true, 'é', 1e0, (1) ], <<( :a :p :b )>>, "
                    "'2020-02-29T12:00:00Z'^^xsd:dateTime, 'x'^^xsd:integer .",
                    builder, warnings);
        const auto graph = std::make_shared<const Graph>(std::move(builder).finish());
        const query::TripleIndex::Shared all = query::TripleIndex::of(graph);
        query::Dataset made{{graph, &graph->terms()}, all};
        made.named.push_back({"http://e/g", all});
        made.named.push_back({"http://e/h", query::TripleIndex::of(graph->triples().first(3))});
        return made;
    }();
    return dataset;
}

void requireTokensToCover(std::string_view text)
{
    std::size_t end = text.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    for (const query::Token& token : query::tokenise(text)) {
        require(token.begin == text.find_first_not_of(whiteSpace, end), "Only white space is between tokens.");
        require(token.begin < token.end && token.end <= text.size(), "A token is some of the text.");
        end = token.end;
    }
    require(text.find_first_not_of(whiteSpace, end) == std::string_view::npos, "The tokens reach the end.");
}

std::optional<query::Query> parsedIfValid(std::string_view text, bool isStrict)
{
    try {
        return query::parseQuery(text, {.base = "http://e/", .prefixes = {{"", "http://e/"}}, .isStrict = isStrict});
    } catch (const InputError& error) {
        const Diagnostic& fault = error.errors().front();
        require(fault.line > 0 && fault.column > 0, "A syntax error has a place.", fault.message);
        return std::nullopt;
    }
}

} // namespace

/// A query that parses is also run, in a format that its length chooses.
bool fuzzSparql(std::string_view bytes)
{
    requireTokensToCover(bytes);
    const std::optional<query::Query> parsed = parsedIfValid(bytes, false);
    require(parsed || !parsedIfValid(bytes, true), "What the strict parser accepts, the lenient one does too.");
    if (!parsed)
        return false;
    const auto format = static_cast<query::ResultFormat>(bytes.size() % query::resultFormatNames.size());
    query::Session session(tinyDataset(), {.time = std::chrono::seconds(1), .memory = std::size_t{4} << 20U});
    std::ostringstream out;
    try {
        query::writeResults(out, query::canHold(format, parsed->form) ? format : query::ResultFormat::Text, *parsed,
                            session);
    } catch (const query::LimitReached&) {
        // Whether a limit is reached depends on the machine.
    } catch (const query::NotRunnable&) {
        return false;
    }
    return true;
}

} // namespace ontogauge::testing::fuzz
