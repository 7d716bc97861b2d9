#pragma once

#include "engine/validation/remote/endpoint.h"
#include "tests/support/layer.h"

#include <QByteArray>

#include <memory>

namespace ontogauge::testing {

/// A triple store of the test's own on the loopback address, for as long as this lives. What fails throws.
class TestStore {
public:
    /// Starts the store that `$ONTOGAUGE_STORE` names: `virtuoso`, which is the default, `jena`, or the command of
    /// a server that behaves as JenaEndpoint.java. Returns null if it is not installed. Virtuoso cuts every answer
    /// short after `mostRows`.
    [[nodiscard]] static std::unique_ptr<TestStore> start(int mostRows);

    virtual ~TestStore() = default;

    /// Puts Turtle into a new graph.
    [[nodiscard]] virtual Endpoint load(const QByteArray& turtle) = 0;
};

} // namespace ontogauge::testing
