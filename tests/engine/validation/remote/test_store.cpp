#include "tests/engine/validation/remote/test_store.h"

#include "tests/engine/validation/remote/virtuoso.h"

#include <QFile>
#include <QStandardPaths>

#include <csignal>

#include <sys/prctl.h>

namespace ontogauge::testing {
namespace {

/// A server that prints its port, and answers for the graph `urn:test:NAME` from the file `NAME.ttl` in its folder.
class FileServer : public TestStore {
public:
    explicit FileServer(const QStringList& command)
    {
        m_server.setWorkingDirectory(m_folder.path("."));
        m_server.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        m_server.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
        m_server.start(command.first(), command.mid(1));
        while (!m_server.canReadLine())
            if (!m_server.waitForReadyRead(180'000))
                throw std::runtime_error(command.first().toStdString() + " did not start");
        m_address = "http://127.0.0.1:" + m_server.readLine().trimmed().split(' ').last().toStdString() + "/query";
    }

    ~FileServer() override
    {
        m_server.kill();
        m_server.waitForFinished();
    }

    Endpoint load(const QByteArray& turtle) override
    {
        const QString name = QString::number(++m_graphs);
        m_folder.write(name + ".ttl", turtle);
        return {m_address, "urn:test:" + name.toStdString()};
    }

private:
    Scratch m_folder;
    QProcess m_server;
    std::string m_address;
    int m_graphs = 0;
};

std::unique_ptr<TestStore> startJena()
{
    if (!QFile::exists("/usr/share/java/jena-arq.jar") || QStandardPaths::findExecutable("javac").isEmpty())
        return nullptr;
    QString classPath = ".";
    for (const char* jar : {"jena-arq",
                            "jena-base",
                            "jena-core",
                            "jena-iri",
                            "commons-codec",
                            "commons-compress",
                            "commons-csv",
                            "commons-io",
                            "commons-lang3",
                            "dexx.collection",
                            "gson",
                            "guava",
                            "httpclient",
                            "httpcore",
                            "jackson-core",
                            "jackson-databind",
                            "jakarta.json-api",
                            "jsonld-java",
                            "protobuf",
                            "slf4j-api",
                            "slf4j-nop",
                            "thrift",
                            "titanium-json-ld"})
        classPath += QString(":/usr/share/java/%1.jar").arg(jar);
    return std::make_unique<FileServer>(QStringList{"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp",
                                                    classPath,
                                                    projectPath("tests/engine/validation/remote/JenaEndpoint.java")});
}

} // namespace

std::unique_ptr<TestStore> TestStore::start(int mostRows)
{
    const QString name = qEnvironmentVariable("ONTOGAUGE_STORE", "virtuoso");
    if (name == "virtuoso")
        return Virtuoso::isInstalled() ? std::make_unique<Virtuoso>(mostRows) : nullptr;
    return name == "jena" ? startJena() : std::make_unique<FileServer>(QProcess::splitCommand(name));
}

} // namespace ontogauge::testing
