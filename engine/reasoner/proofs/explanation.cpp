#include "engine/reasoner/proofs/explanation.h"

#include "engine/base/containers.h"

namespace ontogauge::reasoner {

std::vector<TripleId> statementsOf(const Explanation& explanation)
{
    std::vector<TripleId> found;
    IdSet<std::uint64_t> seen;
    for (std::vector<Explanation> open{explanation}; !open.empty();) {
        const Explanation next = std::move(open.back());
        open.pop_back();
        if (next.statement != noTriple)
            found.push_back(next.statement);
        if (next.identity == 0 || seen.insert(next.identity).second)
            append(open, next.details());
    }
    sortUnique(found);
    return found;
}

} // namespace ontogauge::reasoner
