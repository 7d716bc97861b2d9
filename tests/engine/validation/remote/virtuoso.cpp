#include "tests/engine/validation/remote/virtuoso.h"

#include <QDeadlineTimer>
#include <QStandardPaths>
#include <QTcpServer>

#include <csignal>

#include <sys/prctl.h>

namespace ontogauge::testing {

bool Virtuoso::isInstalled()
{
    return !QStandardPaths::findExecutable("virtuoso-t").isEmpty();
}

Virtuoso::Virtuoso(int mostRows)
{
    {
        std::array<QTcpServer, 2> holders;
        for (QTcpServer& holder : holders)
            holder.listen(QHostAddress::LocalHost);
        m_sqlPort = holders[0].serverPort();
        m_httpPort = holders[1].serverPort();
    }
    m_folder.write("virtuoso.ini", QString("[Database]\nDatabaseFile = v.db\nErrorLogFile = v.log\nTransactionFile = "
                                           "v.trx\nxa_persistent_file = v.pxa\n"
                                           "[Parameters]\nServerPort = 127.0.0.1:%1\nDisableUnixSocket = "
                                           "1\nDirsAllowed = .\nCaseMode = 2\nNumberOfBuffers = 20000\n"
                                           "[HTTPServer]\nServerPort = 127.0.0.1:%2\nServerThreads = 4\n"
                                           "[SPARQL]\nResultSetMaxRows = %3\n")
                                       .arg(m_sqlPort)
                                       .arg(m_httpPort)
                                       .arg(mostRows)
                                       .toUtf8());
    m_server.setWorkingDirectory(m_folder.path("."));
    m_server.setProcessChannelMode(QProcess::MergedChannels);
    m_server.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    m_server.start("virtuoso-t", {"+foreground", "+configfile", "virtuoso.ini"});
    QByteArray said;
    for (const QDeadlineTimer deadline(std::chrono::minutes(3)); !said.contains("Server online");
         said += m_server.readAll())
        if (!m_server.waitForReadyRead(static_cast<int>(deadline.remainingTime())))
            throw std::runtime_error("Virtuoso did not start: " + said.toStdString());
}

Virtuoso::~Virtuoso()
{
    m_server.kill();
    m_server.waitForFinished();
}

void Virtuoso::runSql(const QString& statements) const
{
    QProcess client;
    client.setProcessChannelMode(QProcess::MergedChannels);
    client.start("isql-vt", {QString("127.0.0.1:%1").arg(m_sqlPort), "dba", "dba", "exec=" + statements});
    client.waitForFinished(300'000);
    if (const QByteArray said = client.readAll(); said.contains("*** Error") || !said.contains("Done."))
        throw std::runtime_error("Virtuoso refused: " + said.toStdString());
}

Endpoint Virtuoso::load(const QByteArray& turtle)
{
    const QString graph = "urn:test:" + QString::number(++m_graphs);
    m_folder.write("load.ttl", turtle);
    runSql(QString("DB.DBA.TTLP(file_to_string_output('load.ttl'), '', '%1', 0);").arg(graph));
    return {QString("http://127.0.0.1:%1/sparql").arg(m_httpPort).toStdString(), graph.toStdString()};
}

} // namespace ontogauge::testing
