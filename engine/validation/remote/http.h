#pragma once

#include "engine/base/job.h"
#include "engine/validation/layer.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

#include <chrono>

namespace ontogauge::validation {

/// A blocking HTTP client, for use on the thread that constructed it.
class Http {
public:
    struct Reply {
        /// Returns a null array if there is no such header.
        [[nodiscard]] QByteArray header(const QByteArray& lowerCaseName) const;

        int status = 0; ///< The HTTP status; 0 if no complete response arrived.
        std::string failure;
        QByteArray body;
        QList<QNetworkReply::RawHeaderPair> headers;
    };

    Http(std::chrono::seconds timeLimit, const Job& job) : m_timeLimit(timeLimit), m_job(job) {}

    /// The credentials are sent only in answer to a server's authentication challenge.
    void setCredentials(const std::string& user, const std::string& password);
    [[nodiscard]] bool wasChallenged() const { return m_wasChallenged; }
    [[nodiscard]] Reply post(const QNetworkRequest& request, const QByteArray& body)
    {
        return await(m_manager.post(request, body), true);
    }
    /// `head` and `get` return the status and headers only.
    [[nodiscard]] Reply head(const QNetworkRequest& request) { return await(m_manager.head(request), false); }
    [[nodiscard]] Reply get(const QNetworkRequest& request) { return await(m_manager.get(request), false); }

private:
    [[nodiscard]] Reply await(QNetworkReply* pending, bool wantsBody);

    QNetworkAccessManager m_manager;
    std::chrono::seconds m_timeLimit;
    const Job& m_job;
    bool m_wasChallenged = false;
};

} // namespace ontogauge::validation
