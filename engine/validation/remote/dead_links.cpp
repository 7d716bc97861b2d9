#include "engine/validation/remote/dead_links.h"

#include "engine/base/text.h"
#include "engine/validation/remote/http.h"

namespace ontogauge::validation {
namespace {

void addIdentifiers(const Matcher& matcher, ExprId id, const Nodes& nodes, Nodes& found)
{
    const Expr& e = matcher.expressions()[id];
    if (e.component && e.component->kind == Component::Kind::Identifier)
        found = setUnion(found, nodes);
    if (!e.isBeyondOwl || e.operands.empty())
        return;
    const Path path = e.isRestriction()                       ? Path::of(e.role)
                      : e.component && e.component->isCount() ? e.component->paths.front()
                                                              : Path();
    const Nodes values = matcher.along(path, Reading::Known, nodes);
    for (const ExprId part : e.operands)
        addIdentifiers(matcher, part, values, found);
}

bool isHttp(const QUrl& url)
{
    return url.isValid() && !url.host().isEmpty() && (url.scheme() == "http" || url.scheme() == "https");
}

using Method = Http::Reply (Http::*)(const QNetworkRequest&);

/// Returns the reply at the end of the redirects. Qt's own policies refuse a step from HTTPS to HTTP, which redirectors
/// for identifiers often take. A redirect out of HTTP, as to FTP, is not followed and so is itself the last reply.
Http::Reply lookUp(Http& http, Method method, QUrl url)
{
    constexpr int mostRedirects = 30;
    for (int redirects = 0; redirects <= mostRedirects; ++redirects) {
        QNetworkRequest request(url);
        request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
        Http::Reply reply = (http.*method)(request);
        const QByteArray location = reply.header("location");
        url = url.resolved(QUrl(QString::fromUtf8(location)));
        if (reply.status / 100 != 3 || location.isEmpty() || !isHttp(url))
            return reply;
    }
    return {.failure = Text::tr("its redirects do not end").str()};
}

/// Returns why the URL is dead; empty if it resolves. The statuses 401, 403 and 429 count as resolving.
std::string whyDead(Http& http, const QUrl& url)
{
    Http::Reply reply = lookUp(http, &Http::head, url);
    // Some servers answer GET, but refuse HEAD, hang up on it or ignore it.
    if (reply.status == 0 || reply.status >= 400)
        reply = lookUp(http, &Http::get, url);
    if (reply.status == 0)
        return Text::tr("Looking it up failed: %1.").with(reply.failure);
    if (reply.status < 400 || reply.status == 401 || reply.status == 403 || reply.status == 429)
        return {};
    return Text::tr("Looking it up gave the status %1.").with(reply.status);
}

} // namespace

IdMap<TermId, std::string> findDeadLinks(const Model& model, const Matcher& matcher, const Job& job)
{
    Nodes nodes;
    for (const Constraint& constraint : model.constraints)
        if (constraint.isFromRdfCv() && model.expressions()[constraint.conclusion].isBeyondOwl)
            addIdentifiers(matcher, constraint.conclusion,
                           matcher.objectsMatching(constraint.condition, Reading::Descriptive), nodes);
    Http http(std::chrono::seconds(15), job);
    std::map<QUrl, std::string> looked;
    IdMap<TermId, std::string> dead;
    for (const TermId& node : nodes) {
        job.report(JobStage::Kind::LookingUpIdentifiers,
                   *shareOf(static_cast<std::size_t>(&node - nodes.data()), nodes.size()));
        const std::string_view text = model.graph().terms().text(node);
        const QUrl url =
            QUrl(QString::fromUtf8(text.data(), std::ssize(text)), QUrl::StrictMode).adjusted(QUrl::RemoveFragment);
        if (!isHttp(url))
            continue;
        const auto [entry, isNew] = looked.try_emplace(url);
        if (isNew)
            entry->second = whyDead(http, url);
        if (!entry->second.empty())
            dead[node] = entry->second;
    }
    return dead;
}

} // namespace ontogauge::validation
