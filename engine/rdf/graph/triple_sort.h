#pragma once

#include "engine/rdf/graph/graph.h"

namespace ontogauge::rdf {

/// By predicate, subject, object and place.
constexpr bool comesBefore(const Triple& a, const Triple& b)
{
    if (a.predicate != b.predicate)
        return a.predicate < b.predicate;
    if (a.subject != b.subject)
        return a.subject < b.subject;
    return a.object != b.object ? a.object < b.object : a.place < b.place;
}

constexpr bool saysTheSame(const Triple& a, const Triple& b)
{
    return a.object == b.object && a.subject == b.subject && a.predicate == b.predicate;
}

/// Sorts as `comesBefore` does, on all cores. Every id is below `terms`.
void sortTriples(LargeVector<Triple>& triples, std::uint32_t terms, const Job& job);

} // namespace ontogauge::rdf
