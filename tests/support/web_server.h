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
    /// With `Https`, this process trusts the server's certificate from then on.
    enum class Scheme : std::uint8_t { Http, Https };
    /// The answer that closes the connection instead.
    static constexpr const char* hangUp = "hang up";

    /// `answer` gets a whole request. If it returns nothing, the client is left waiting.
    explicit WebServer(std::function<QByteArray(const QByteArray&)> answer, Scheme scheme = Scheme::Http);
    ~WebServer();

    /// Each of the `headers` ends its line.
    [[nodiscard]] static QByteArray reply(int status, const QByteArray& body, const QByteArray& headers = {});

    /// With no slash at its end.
    [[nodiscard]] QByteArray address() const { return m_address; }
    [[nodiscard]] QByteArrayList requests() const;

private:
    std::unique_ptr<QThread> m_thread;
    QByteArray m_address;
    mutable std::mutex m_mutex;
    QByteArrayList m_requests;
};

} // namespace ontogauge::testing
