#include "tests/support/web_server.h"

#include <QEventLoop>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

#include <future>

namespace ontogauge::testing {

WebServer::WebServer(std::function<QByteArray(const QByteArray&)> answer)
{
    std::promise<quint16> port;
    std::future<quint16> listening = port.get_future();
    m_thread.reset(QThread::create([this, answer = std::move(answer), port = std::move(port)]() mutable {
        QTcpServer server;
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
            socket->write(answer(request));
        };
        QObject::connect(&server, &QTcpServer::newConnection, [&] {
            while (QTcpSocket* socket = server.nextPendingConnection())
                QObject::connect(socket, &QTcpSocket::readyRead, socket, [serve, socket] { serve(socket); });
        });
        server.listen(QHostAddress::LocalHost);
        port.set_value(server.serverPort());
        QEventLoop().exec();
    }));
    m_thread->start();
    m_port = listening.get();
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
