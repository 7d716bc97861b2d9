#include "engine/validation/remote/store_client.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/validation/remote/result_terms.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <charconv>

namespace ontogauge::validation {
namespace {

bool isFromVirtuoso(const Http::Reply& reply)
{
    return reply.header("server").startsWith("Virtuoso");
}

void dropStringDatatypes(StoreClient::Rows& rows)
{
    for (StoreClient::Row& row : rows)
        for (Node& node : row)
            if (node.datatype == builtInIri(XSD::string))
                node.datatype.clear();
}

} // namespace

Endpoint Endpoint::at(const std::string& address)
{
    QUrl url(QString::fromStdString(address).trimmed());
    // The error does not quote the address, as it may contain a password.
    if (!url.isValid() || (url.scheme() != "http" && url.scheme() != "https") || url.host().isEmpty())
        throw InputError(
            Text::tr("The address of a store starts with http:// or https://, as in http://localhost:8890/sparql.")
                .str());
    Endpoint endpoint{.user = url.userName().toStdString(), .password = url.password().toStdString()};
    url.setUserInfo({});
    endpoint.address = url.toString(QUrl::FullyEncoded | QUrl::RemoveFragment).toStdString();
    return endpoint;
}

StoreClient::StoreClient(Endpoint endpoint, std::chrono::seconds timeLimit, const Job& job)
    : m_endpoint(std::move(endpoint)), m_url(QString::fromStdString(m_endpoint.address)), m_http(timeLimit, job)
{
    if (!m_endpoint.user.empty())
        m_http.setCredentials(m_endpoint.user, m_endpoint.password);
}

std::string StoreClient::withAddress(const std::string& why) const
{
    QString said = QString::fromStdString(why);
    if (!m_endpoint.password.empty())
        said.replace(QString::fromStdString(m_endpoint.password), "…");
    return Text::tr("The store at %1 %2").with(m_endpoint.address, said.toStdString());
}

void StoreClient::fail(const std::string& why) const
{
    throw InputError(withAddress(why));
}

void StoreClient::excludeGraphs(std::span<const std::string> graphs)
{
    m_pragmas.clear();
    for (const std::string& graph : graphs)
        m_pragmas += "DEFINE input:default-graph-exclude <" + graph + ">\n";
}

Http::Reply StoreClient::post(const QUrl& url, const std::string& query)
{
    QNetworkRequest request(url);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    request.setRawHeader("Accept", "application/sparql-results+json");
    // A redirect would take the queries, and perhaps the password, to a place that the user has not named.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    QByteArray form = "query=" + QByteArray::fromStdString(m_pragmas + query).toPercentEncoding();
    if (!m_endpoint.graph.empty())
        form += "&default-graph-uri=" + QByteArray::fromStdString(m_endpoint.graph).toPercentEncoding();
    return m_http.post(request, form);
}

QByteArray StoreClient::send(const std::string& query)
{
    Http::Reply reply = post(m_url, query);
    // Virtuoso's /sparql is anonymous, and shows a private graph as an empty one. It takes logins on /sparql-auth.
    if (m_responses++ == 0 && !m_endpoint.user.empty() && !hasLoggedIn() && isFromVirtuoso(reply) &&
        m_url.path().endsWith("/sparql")) {
        QUrl withLogin = m_url;
        withLogin.setPath(m_url.path() + "-auth");
        if (Http::Reply second = post(withLogin, query); hasLoggedIn()) {
            m_url = withLogin;
            reply = std::move(second);
        }
    }
    if (reply.status == 0)
        fail(Text::tr("gave no answer: %1.").with(reply.failure));
    if (reply.status == 401 || reply.status == 403)
        fail((m_endpoint.user.empty() ? Text::tr("needs a user and a password.")
                                      : Text::tr("refused the user or the password."))
                 .str());
    // On a timeout Virtuoso returns partial results, and says so only in a header.
    if (reply.status == 206 || (reply.status == 200 && !reply.header("x-sql-state").isNull()))
        fail(Text::tr("ran out of time and gave only part of an answer. Raise its time limit.").str());
    if (reply.status / 100 == 3)
        fail(Text::tr("has moved. Give its new address.").str());
    constexpr qsizetype mostShown = 300;
    if (reply.status != 200)
        throw QueryRefused(withAddress(
            Text::tr("answered with status %1: %2")
                .with(reply.status, oneLine(QString(reply.body).section("\n\n", 0, 0).left(mostShown).toStdString()))));
    return reply.body;
}

StoreClient::Rows StoreClient::ask(const std::vector<std::string>& variables, const std::string& query)
{
    const QJsonValue bindings = QJsonDocument::fromJson(send(query))["results"]["bindings"];
    if (!bindings.isArray())
        fail(Text::tr("gave an answer that is cut short, or is not SPARQL results in JSON. Is this its query endpoint?")
                 .str());
    Rows found;
    for (const QJsonValue solution : bindings.toArray()) {
        Row& row = found.emplace_back();
        for (const std::string& variable : variables) {
            std::optional<Node> node = nodeOfBinding(solution[QString::fromStdString(variable.substr(1))].toObject());
            if (!node)
                fail(Text::tr("gave a row with no value for %1.").with(variable));
            row.push_back(std::move(*node));
        }
    }
    return found;
}

std::size_t StoreClient::numberIn(const Node& node) const
{
    std::size_t number = 0;
    const char* const end = node.text.data() + node.text.size();
    if (node.text.empty() || std::from_chars(node.text.data(), end, number).ptr != end)
        fail(Text::tr("gave “%1” as a count.").with(oneLine(node.text)));
    return number;
}

StoreClient::Row StoreClient::onlyRow(const std::vector<std::string>& variables, const std::string& query)
{
    Rows answer = ask(variables, query);
    if (answer.size() != 1)
        fail(Text::tr("gave no count.").str());
    return std::move(answer.front());
}

std::size_t StoreClient::count(const std::string& pattern, const std::string& prologue)
{
    return numberIn(onlyRow({"?count"}, prologue + "SELECT (COUNT(*) AS ?count) WHERE {\n" + pattern + "\n}").front());
}

std::vector<std::uint32_t> StoreClient::counts(const std::vector<std::string>& variables, const std::string& query)
{
    std::vector<std::uint32_t> numbers;
    for (const Node& node : onlyRow(variables, query)) {
        if (numberIn(node) >= noTerm)
            fail(Text::tr("has over four billion objects, which is more than can be counted here.").str());
        numbers.push_back(static_cast<std::uint32_t>(numberIn(node)));
    }
    return numbers;
}

bool StoreClient::keepsBlankLabels()
{
    if (!m_keepsBlankLabels) {
        // The second node is asked for twice, once as the first of its response.
        const std::string blanks = "SELECT DISTINCT ?node WHERE { { ?node ?p ?o } UNION { ?s ?p ?node } "
                                   "FILTER isBlank(?node) } LIMIT ";
        const Rows two = ask({"?node"}, blanks + '2');
        // Virtuoso's labels are permanent, but its order of rows is not.
        m_keepsBlankLabels =
            (!two.empty() && two[0][0].text.starts_with("nodeID://")) ||
            (two.size() == 2 && two[0] != two[1] && ask({"?node"}, blanks + "1 OFFSET 1") == Rows{two[1]});
    }
    return *m_keepsBlankLabels;
}

/// The new labels have a space, so that none is also the label of a node in a file.
void StoreClient::scopeBlankNodes(Rows& rows)
{
    const std::string ofResponse = std::to_string(m_responses);
    const std::function<Node(const Node&)> scoped = [&](const Node& node) {
        return node.isBlank() ? Node::blank(node.text + ' ' + (keepsBlankLabels() ? std::string() : ofResponse)) : node;
    };
    for (Row& row : rows)
        for (Node& node : row)
            if (node.isBlank() || node.isTripleTerm())
                node = node.withLeaves(scoped);
}

StoreClient::Rows StoreClient::response(const std::vector<std::string>& variables, const std::string& query)
{
    Rows found = ask(variables, query);
    scopeBlankNodes(found);
    dropStringDatatypes(found);
    return found;
}

StoreClient::Rows StoreClient::page(const std::vector<std::string>& variables, const std::string& select,
                                    const std::string& prologue, std::size_t offset)
{
    std::string selected = prologue + "SELECT " + join(variables, " ");
    const std::string rest =
        " WHERE {\n{ " + select + " }\n} LIMIT " + std::to_string(m_pageSize) + " OFFSET " + std::to_string(offset);
    Rows found = ask(variables, selected + rest);
    std::vector<std::string> widened = variables;
    std::vector<std::size_t> inexact;
    for (std::size_t column = 0; column < variables.size(); ++column) {
        if (std::ranges::none_of(found, [column](const Row& row) { return mayBeInexact(row[column]); }))
            continue;
        inexact.push_back(column);
        widened.push_back(variables[column] + "_exact");
        selected.append(" (" + exactNumberOf(variables[column])).append(" AS " + widened.back()) += ')';
    }
    if (!inexact.empty())
        found = ask(widened, selected + rest);
    for (Row& row : found) {
        for (std::size_t i = 0; i < inexact.size(); ++i)
            restoreExactValue(row[inexact[i]], row[variables.size() + i].text);
        row.resize(variables.size());
    }
    scopeBlankNodes(found);
    return found;
}

StoreClient::Rows StoreClient::rows(const std::vector<std::string>& variables, const std::string& select,
                                    const std::string& prologue)
{
    // A store may silently truncate results, so the rows are counted first. ORDER BY goes in a subquery, as Virtuoso
    // rejects it together with a large OFFSET.
    const std::size_t total = count("{ " + select + " }", prologue);
    const std::string ordered = select + " ORDER BY " + join(variables, " ");
    // What fits in one page need not be sorted.
    Rows found = total != 0 && total <= m_pageSize ? page(variables, select, prologue, 0) : Rows();
    if (!found.empty() && found.size() < total)
        m_pageSize = std::exchange(found, {}).size();
    for (std::size_t before = SIZE_MAX; found.size() < total && found.size() != before;) {
        before = found.size();
        std::ranges::move(page(variables, ordered, prologue, before), std::back_inserter(found));
    }
    const std::size_t received = found.size();
    sortUnique(found);
    if (found.size() != total || received != total)
        fail(Text::tr("counted %1 rows but gave %2 different ones. Its data may have changed meanwhile.")
                 .with(total, found.size()));
    dropStringDatatypes(found);
    sortUnique(found);
    return found;
}

} // namespace ontogauge::validation
