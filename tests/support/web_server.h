#pragma once

#include <QByteArrayList>
#include <QThread>

#include <functional>
#include <mutex>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// Answers HTTP on the loopback address, from a thread of its own, for as long as it lives.
class WebServer {
public:
    /// `answer` gets a whole request. If it returns nothing, the client is left waiting.
    explicit WebServer(std::function<QByteArray(const QByteArray&)> answer);
    ~WebServer();

    /// Each of the `headers` ends its line.
    [[nodiscard]] static QByteArray reply(int status, const QByteArray& body, const QByteArray& headers = {});

    /// With no slash at its end.
    [[nodiscard]] QByteArray address() const { return "http://127.0.0.1:" + QByteArray::number(m_port); }
    [[nodiscard]] QByteArrayList requests() const;

private:
    std::unique_ptr<QThread> m_thread;
    quint16 m_port = 0;
    mutable std::mutex m_mutex;
    QByteArrayList m_requests;
};

} // namespace ontogauge::testing
