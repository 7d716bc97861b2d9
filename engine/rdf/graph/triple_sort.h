#pragma once

#include "engine/rdf/graph/graph.h"

namespace ontogauge::rdf {

/// Orders triples by predicate, subject, object and place.
constexpr bool comesBefore(const Triple& a, const Triple& b)
{
    if (a.predicate != b.predicate)
        return a.predicate < b.predicate;
    if (a.subject != b.subject)
        return a.subject < b.subject;
    return a.object != b.object ? a.object < b.object : a.place < b.place;
}

constexpr bool isSameTriple(const Triple& a, const Triple& b)
{
    return a.object == b.object && a.subject == b.subject && a.predicate == b.predicate;
}

/// Sorts by `comesBefore`, in parallel. `terms` is the size of the term table.
void sortTriples(LargeVector<Triple>& triples, std::uint32_t terms, const Job& job);

} // namespace ontogauge::rdf
