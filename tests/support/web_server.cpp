#include "tests/support/web_server.h"

#include "tests/support/files.h"

#include <QEventLoop>
#include <QProcess>
#include <QRegularExpression>
#include <QSslKey>
#include <QSslServer>
#include <QTcpSocket>

#include <future>

namespace ontogauge::testing {
namespace {

/// Makes a certificate for the loopback address, and adds it to those that this process trusts.
QSslConfiguration trustedConfiguration()
{
    const Scratch scratch;
    QProcess openssl;
    openssl.setWorkingDirectory(scratch.path("."));
    openssl.startCommand("openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1 "
                         "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out certificate.pem");
    openssl.waitForFinished();
    const QSslCertificate certificate(readFile(scratch.path("certificate.pem")));
    QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
    configuration.addCaCertificate(certificate);
    QSslConfiguration::setDefaultConfiguration(configuration);
    configuration.setLocalCertificate(certificate);
    configuration.setPrivateKey(QSslKey(readFile(scratch.path("key.pem")), QSsl::Rsa));
    configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
    return configuration;
}

std::unique_ptr<QTcpServer> serverWith(const std::optional<QSslConfiguration>& tls)
{
    if (!tls)
        return std::make_unique<QTcpServer>();
    auto server = std::make_unique<QSslServer>();
    server->setSslConfiguration(*tls);
    return server;
}

} // namespace

WebServer::WebServer(std::function<QByteArray(const QByteArray&)> answer, Scheme scheme)
{
    const auto tls = scheme == Scheme::Https ? std::optional(trustedConfiguration()) : std::nullopt;
    std::promise<quint16> port;
    std::future<quint16> listening = port.get_future();
    m_thread.reset(QThread::create([this, tls, answer = std::move(answer), port = std::move(port)]() mutable {
        const std::unique_ptr<QTcpServer> server = serverWith(tls);
        const auto serve = [&](QTcpSocket* socket) {
            const QByteArray request = socket->peek(socket->bytesAvailable());
            const qsizetype headEnd = request.indexOf("\r\n\r\n");
            const int length = QRegularExpression("(?i)content-length: (\\d+)")
                                   .match(QString(request.left(headEnd)))
                                   .captured(1)
                                   .toInt();
            if (headEnd < 0 || request.size() < headEnd + 4 + length)
                return;
            socket->skip(request.size());
            {
                const std::scoped_lock lock(m_mutex);
                m_requests << request;
            }
            if (const QByteArray response = answer(request); response == hangUp)
                socket->disconnectFromHost();
            else
                socket->write(response);
        };
        QObject::connect(server.get(), &QTcpServer::pendingConnectionAvailable, [&] {
            while (QTcpSocket* socket = server->nextPendingConnection())
                QObject::connect(socket, &QTcpSocket::readyRead, socket, [serve, socket] { serve(socket); });
        });
        server->listen(QHostAddress::LocalHost);
        port.set_value(server->serverPort());
        QEventLoop().exec();
    }));
    m_thread->start();
    m_address = (tls ? "https://127.0.0.1:" : "http://127.0.0.1:") + QByteArray::number(listening.get());
}

WebServer::~WebServer()
{
    m_thread->quit();
    m_thread->wait();
}

QByteArray WebServer::reply(int status, const QByteArray& body, const QByteArray& headers)
{
    return "HTTP/1.1 " + QByteArray::number(status) + " Status\r\nContent-Length: " + QByteArray::number(body.size()) +
           "\r\n" + headers + "\r\n" + body;
}

QByteArrayList WebServer::requests() const
{
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

} // namespace ontogauge::testing
