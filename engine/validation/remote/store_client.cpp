#include "engine/validation/remote/store_client.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <charconv>

namespace ontogauge::validation {
namespace {

std::optional<Node> nodeOfBinding(const QJsonObject& binding)
{
    const std::string text = binding["value"].toString().toStdString();
    const QString type = binding["type"].toString();
    if (type == "uri" || type == "bnode")
        return type == "uri" ? Node::iri(text) : Node::blank(text);
    if (type != "literal" && type != "typed-literal")
        return std::nullopt;
    return binding.contains("xml:lang") ? Node::tagged(text, binding["xml:lang"].toString().toStdString())
                                        : Node::literal(text, binding["datatype"].toString().toStdString());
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
    : m_endpoint(std::move(endpoint)), m_http(timeLimit, job)
{
    if (!m_endpoint.user.empty())
        m_http.setCredentials(m_endpoint.user, m_endpoint.password);
}

void StoreClient::fail(const std::string& why) const
{
    QString said = QString::fromStdString(why);
    if (!m_endpoint.password.empty())
        said.replace(QString::fromStdString(m_endpoint.password), "…");
    throw InputError(Text::tr("The store at %1 %2").with(m_endpoint.address, said.toStdString()));
}

QByteArray StoreClient::send(const std::string& query)
{
    QNetworkRequest request(QUrl(QString::fromStdString(m_endpoint.address)));
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    request.setRawHeader("Accept", "application/sparql-results+json");
    // A redirect would take the queries, and perhaps the password, to a place that the user has not named.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    QByteArray form = "query=" + QByteArray::fromStdString(query).toPercentEncoding();
    if (!m_endpoint.graph.empty())
        form += "&default-graph-uri=" + QByteArray::fromStdString(m_endpoint.graph).toPercentEncoding();
    const Http::Reply reply = m_http.post(request, form);
    if (reply.status == 0)
        fail(Text::tr("gave no answer: %1.").with(reply.failure));
    if (reply.status == 401 || reply.status == 403)
        fail((m_endpoint.user.empty() ? Text::tr("needs a user and a password.")
                                      : Text::tr("refused the user or the password."))
                 .str());
    // On a timeout Virtuoso returns partial results, and says so only in a header.
    const auto isCutShort = [](const QNetworkReply::RawHeaderPair& header) {
        return header.first.toLower() == "x-sql-state";
    };
    if (reply.status == 206 || (reply.status == 200 && std::ranges::any_of(reply.headers, isCutShort)))
        fail(Text::tr("ran out of time and gave only part of an answer. Raise its time limit.").str());
    if (reply.status / 100 == 3)
        fail(Text::tr("has moved. Give its new address.").str());
    constexpr qsizetype mostShown = 300;
    if (reply.status != 200)
        fail(Text::tr("answered with status %1: %2")
                 .with(reply.status, oneLine(QString(reply.body).section("\n\n", 0, 0).left(mostShown).toStdString())));
    return reply.body;
}

std::vector<StoreClient::Row> StoreClient::ask(const std::vector<std::string>& variables, const std::string& query)
{
    const QJsonValue bindings = QJsonDocument::fromJson(send(query))["results"]["bindings"];
    if (!bindings.isArray())
        fail(Text::tr("gave an answer that is cut short, or is not SPARQL results in JSON. Is this its query endpoint?")
                 .str());
    std::vector<Row> found;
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
    std::vector<Row> answer = ask(variables, query);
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

std::vector<StoreClient::Row> StoreClient::rows(const std::vector<std::string>& variables, const std::string& select,
                                                const std::string& prologue)
{
    // A store may silently truncate results, so the rows are counted first. ORDER BY goes in a subquery, as Virtuoso
    // rejects it together with a large OFFSET.
    const std::size_t total = count("{ " + select + " }", prologue);
    const std::string names = join(variables, " ");
    const std::string page =
        prologue + "SELECT " + names + " WHERE {\n{ " + select + " ORDER BY " + names + " }\n} LIMIT 50000 OFFSET ";
    std::vector<Row> found;
    for (std::size_t before = SIZE_MAX; found.size() < total && found.size() != before;) {
        before = found.size();
        append(found, ask(variables, page + std::to_string(found.size())));
    }
    const std::size_t received = found.size();
    sortUnique(found);
    if (found.size() != total || received != total)
        fail(Text::tr("counted %1 rows but gave %2 different ones. Its data may have changed meanwhile.")
                 .with(total, found.size()));
    return found;
}

} // namespace ontogauge::validation
