#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/graph/graph.h"

#include <memory>
#include <mutex>

namespace ontogauge::rdf {

/// Identifiers for terms that stay the same when a file is saved again, even if blank node labels change. Waivers and
/// baselines store them, so the algorithm must never change. Safe to use from any thread.
class StableIds {
public:
    static constexpr std::string_view blankSpace = "urn:ontogauge:node:";

    explicit StableIds(std::shared_ptr<const Graph> graph) : m_graph(std::move(graph)) {}

    /// Whether the id of a term is a hash, in `blankSpace`: true for a blank node and a triple term.
    [[nodiscard]] static bool isHashed(const TermTable& terms, TermId term)
    {
        return terms.isBlank(term) || terms.isTripleTerm(term);
    }

    /// Like `TermTable::id`, but a blank node gets an IRI hashed from its outgoing and incoming triples, and a triple
    /// term one hashed from its parts. Indistinguishable blank nodes get the same IRI.
    [[nodiscard]] std::string of(TermId term) const;

private:
    std::shared_ptr<const Graph> m_graph;
    mutable std::once_flag m_hashed;
    mutable IdMap<TermId, std::uint64_t> m_hashes;
};

/// A hash of `text` as 16 hexadecimal digits, the same on every machine and in every release.
[[nodiscard]] std::string digestOf(std::string_view text);

} // namespace ontogauge::rdf
