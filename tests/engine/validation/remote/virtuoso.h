#pragma once

#include <QProcess>

#include "engine/validation/remote/endpoint.h"
#include "tests/support/files.h"

namespace ontogauge::testing {

/// A Virtuoso of its own on the loopback address, for as long as this lives. What fails throws.
class Virtuoso {
public:
    [[nodiscard]] static bool isInstalled();

    /// It cuts every answer short after `mostRows`, in silence.
    explicit Virtuoso(int mostRows);
    ~Virtuoso();

    /// Puts Turtle into a new graph.
    [[nodiscard]] Endpoint load(const QByteArray& turtle);
    void runSql(const QString& statements) const;

private:
    Scratch m_folder;
    QProcess m_server;
    quint16 m_sqlPort = 0;
    quint16 m_httpPort = 0;
    int m_graphs = 0;
};

} // namespace ontogauge::testing
