#pragma once

#include <QProcess>

#include "tests/engine/validation/remote/test_store.h"
#include "tests/support/files.h"

namespace ontogauge::testing {

class Virtuoso : public TestStore {
public:
    [[nodiscard]] static bool isInstalled();

    /// It cuts every answer short after `mostRows`, in silence.
    explicit Virtuoso(int mostRows);
    ~Virtuoso() override;

    [[nodiscard]] Endpoint load(const QByteArray& turtle) override;
    void runSql(const QString& statements) const;

private:
    Scratch m_folder;
    QProcess m_server;
    quint16 m_sqlPort = 0;
    quint16 m_httpPort = 0;
    int m_graphs = 0;
};

} // namespace ontogauge::testing
