#pragma once

#include "engine/owl/load/reader.h"
#include "tests/support/layer.h"

#include <QString>

namespace ontogauge::testing {

/// What came of reading: a graph, or an error and an empty graph.
struct Read {
    Graph graph;
    Diagnostics warnings;
    std::optional<Diagnostic> error;

    /// The statements in N-Triples, sorted, or else the error. `http://e/` is left out, and rdf: and xsd: shortened.
    [[nodiscard]] QString text() const;
    /// As `text`, in the order of the lines, each statement after its line and the first line of its subject.
    [[nodiscard]] QString lines() const;
    /// `line:column: message` of the error, or else of each warning.
    [[nodiscard]] QString said() const;
};

[[nodiscard]] Read readBytes(const QByteArray& content, const std::string& name = "test",
                             const ReadOptions& options = {.base = "http://e/"});
[[nodiscard]] Read readPath(const QString& path, const ReadOptions& options = {});

/// Whether the graphs are the same but for the labels of blank nodes.
[[nodiscard]] bool isomorphic(const Graph& a, const Graph& b);

/// Equal for graphs that are the same but for the labels of blank nodes. Unlike `isomorphic`, it suits large ones.
[[nodiscard]] std::uint64_t contentHash(const Graph& graph);

/// Whether both writers write the graph so that it reads back the same.
[[nodiscard]] bool survivesWriting(const Graph& graph);

} // namespace ontogauge::testing
