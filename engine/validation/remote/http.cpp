#include "engine/validation/remote/http.h"

#include "engine/base/text.h"

#include <QAuthenticator>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QTimer>

namespace ontogauge::validation {

QByteArray Http::Reply::header(const QByteArray& lowerCaseName) const
{
    for (const auto& [name, value] : headers)
        if (name.toLower() == lowerCaseName)
            return value;
    return {};
}

void Http::setCredentials(const std::string& user, const std::string& password)
{
    QObject::connect(&m_manager, &QNetworkAccessManager::authenticationRequired,
                     [this, user, password](QNetworkReply* reply, QAuthenticator* asking) {
                         m_wasChallenged = true;
                         // A second challenge means that the credentials were wrong.
                         if (reply->property("answered").toBool())
                             return;
                         reply->setProperty("answered", true);
                         asking->setUser(QString::fromStdString(user));
                         asking->setPassword(QString::fromStdString(password));
                     });
}

Http::Reply Http::await(QNetworkReply* pending, bool wantsBody)
{
    const std::unique_ptr<QNetworkReply> reply(pending);
    const QDeadlineTimer deadline(m_timeLimit);
    QEventLoop loop;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, &loop, [&] {
        if (m_job.stop.stop_requested() || deadline.hasExpired())
            loop.quit();
    });
    QObject::connect(pending, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    if (!wantsBody)
        QObject::connect(pending, &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
    pulse.start(std::chrono::milliseconds(50));
    if (!reply->isFinished())
        loop.exec();
    m_job.poll();
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (!reply->isFinished() && (wantsBody || status == 0))
        return {.failure = Text::tr("no answer within %n {second|seconds}", nullptr, m_timeLimit.count()).str()};
    // Qt's error text may contain the full URL, so only the host is kept.
    constexpr int firstFailure = 400;
    if (reply->error() != QNetworkReply::NoError && (wantsBody ? status < firstFailure : status == 0))
        return {.failure = reply->errorString().replace(reply->url().toString(), reply->url().host()).toStdString()};
    return {status, {}, wantsBody ? reply->readAll() : QByteArray(), reply->rawHeaderPairs()};
}

} // namespace ontogauge::validation
