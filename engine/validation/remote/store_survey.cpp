#include "engine/validation/remote/store_survey.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/validation/remote/queries.h"

namespace ontogauge::validation {
namespace {

constexpr std::string_view virtuosoSchema = "http://www.openlinksw.com/schemas/virtrdf#";

void readContents(StoreClient& client, StoreSurvey& survey)
{
    survey.statements = client.count("?s ?p ?o");
    survey.usedTerms.clear();
    for (const char* pattern : {"?s a ?term .\nFILTER isIRI(?term)\n", "?s ?term ?o .\n"})
        for (const StoreClient::Row& row : client.rows({"?term"}, sparql::selectDistinct("?term", pattern)))
            survey.usedTerms.push_back(row[0].text);
}

/// Returns the graphs that Virtuoso makes for itself. Those of its service description and its WebDAV folders are named
/// after its host.
std::vector<std::string> systemGraphsOf(StoreClient& client)
{
    std::vector<std::string> graphs{std::string(virtuosoSchema), "http://www.w3.org/ns/ldp#", std::string(OWL::space),
                                    "urn:activitystreams-owl:map", "urn:core:services:sparql"};
    const std::string ofHost = R"(GRAPH ?graph { ?graph a ?type }
FILTER (?type = <http://www.w3.org/ns/sparql-service-description#Service> || STRENDS(STR(?graph), "/DAV/"))
)";
    for (const StoreClient::Row& row : client.rows({"?graph"}, sparql::selectDistinct("?graph", ofHost)))
        if (!hasForbiddenCharacter(row[0].text))
            graphs.push_back(row[0].text);
    return graphs;
}

/// Returns false if the store holds a copy of Virtuoso's graphs, but is no Virtuoso.
bool leaveOutSystemGraphs(StoreClient& client, StoreSurvey& survey)
{
    client.excludeGraphs(systemGraphsOf(client));
    try {
        readContents(client, survey);
        return true;
    } catch (const QueryRefused&) {
        client.excludeGraphs({});
        readContents(client, survey);
        return false;
    }
}

/// True if the store shows data even for a graph that cannot exist.
bool ignoresGraph(Endpoint endpoint, std::chrono::seconds timeLimit, const Job& job)
{
    endpoint.graph = std::string(ogSpace) + "no-such-graph";
    StoreClient client(std::move(endpoint), timeLimit, job);
    try {
        return !client.response({"?p"}, "SELECT ?p WHERE { ?s ?p ?o } LIMIT 1").empty();
    } catch (const InputError&) {
        return false; // It refuses the graph, so it does not ignore it.
    }
}

} // namespace

StoreSurvey surveyStore(StoreClient& client, const Endpoint& endpoint, std::chrono::seconds timeLimit, const Job& job)
{
    StoreSurvey survey;
    const auto warn = [&](std::string message) {
        survey.warnings.push_back({.level = Diagnostic::Level::NotChecked, .message = std::move(message)});
    };
    readContents(client, survey);
    const auto isOfVirtuoso = [](const std::string& iri) { return iri.starts_with(virtuosoSchema); };
    if (endpoint.graph.empty() && std::ranges::any_of(survey.usedTerms, isOfVirtuoso) &&
        !leaveOutSystemGraphs(client, survey))
        warn(Text::tr("The store's system graphs are counted as data. Name the graph to check.").str());
    if (!endpoint.user.empty() && !client.hasLoggedIn()) {
        if (survey.statements == 0)
            client.fail(Text::tr("never asked for the password, and shows no statements without it. Give the address "
                                 "at which it takes logins.")
                            .str());
        warn(Text::tr("The store never asked for the password, so only the data that anyone may read was checked.")
                 .str());
    }
    if (survey.statements == 0)
        warn(endpoint.graph.empty()
                 ? Text::tr("The store has no statements. If they are in a named graph, name it.").str()
                 : Text::tr("The store has no statements in the graph %1. Is its name right, and may you read it?")
                       .with(endpoint.graph));
    else if (!endpoint.graph.empty() && ignoresGraph(endpoint, timeLimit, job))
        warn(Text::tr("The store ignores the choice of a graph, so its default graph was checked instead of %1.")
                 .with(endpoint.graph));
    return survey;
}

} // namespace ontogauge::validation
