#pragma once

#include "engine/base/job.h"
#include "engine/validation/layer.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

#include <chrono>

namespace ontogauge::validation {

/// Sends one request at a time and waits for it, on the thread that made this.
class Http {
public:
    struct Reply {
        int status = 0; ///< 0 if no whole answer came.
        std::string failure;
        QByteArray body;
        QList<QNetworkReply::RawHeaderPair> headers;
    };

    Http(std::chrono::seconds timeLimit, const Job& job) : m_timeLimit(timeLimit), m_job(job) {}

    /// They are given only when a server asks for them.
    void setCredentials(const std::string& user, const std::string& password);
    [[nodiscard]] Reply post(const QNetworkRequest& request, const QByteArray& body)
    {
        return await(m_manager.post(request, body), true);
    }
    /// These read no body.
    [[nodiscard]] Reply head(const QNetworkRequest& request) { return await(m_manager.head(request), false); }
    [[nodiscard]] Reply get(const QNetworkRequest& request) { return await(m_manager.get(request), false); }

private:
    [[nodiscard]] Reply await(QNetworkReply* pending, bool wantsBody);

    QNetworkAccessManager m_manager;
    std::chrono::seconds m_timeLimit;
    const Job& m_job;
};

} // namespace ontogauge::validation
