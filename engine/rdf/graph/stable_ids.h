#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/graph/graph.h"

#include <memory>
#include <mutex>

namespace ontogauge::rdf {

/// Names for objects that outlast a file's being saved again. Waivers and baselines store them, so the way in which
/// they are made must never change. Safe to use from any thread.
class StableIds {
public:
    static constexpr std::string_view blankSpace = "urn:ontogauge:node:";

    explicit StableIds(std::shared_ptr<const Graph> graph) : m_graph(std::move(graph)) {}

    /// As `TermTable::id`, but a blank node gets an IRI made from what is said about it and from what leads to it.
    /// Blank nodes that nothing tells apart get the same one.
    [[nodiscard]] std::string of(TermId term) const;

private:
    std::shared_ptr<const Graph> m_graph;
    mutable std::once_flag m_hashed;
    mutable IdMap<TermId, std::uint64_t> m_hashes;
};

/// Sixteen hexadecimal digits that stand for a text, on every machine and in every release.
[[nodiscard]] std::string digestOf(std::string_view text);

} // namespace ontogauge::rdf
