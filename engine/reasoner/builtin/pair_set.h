#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/graph/term.h"
#include "engine/reasoner/layer.h"

#include <memory>
#include <mutex>

namespace ontogauge::reasoner {

struct Pair {
    TermId from;
    TermId to;

    [[nodiscard]] Pair reversed() const { return {to, from}; }
    bool operator==(const Pair&) const = default;
    bool operator<(const Pair& other) const { return pack(from, to) < pack(other.from, other.to); }
};

/// Sorts and drops repeats; in linear time if there are many.
void sortPairs(std::vector<Pair>& pairs);

/// Returns the pairs that start at `node`, and drops them and all earlier ones from the sorted `rest`. The search is
/// exponential, so a pass through ascending nodes is cheap whether they are few or many.
inline std::span<const Pair> takePairs(std::span<const Pair>& rest, TermId node)
{
    const Pair* first = rest.data();
    const Pair* const end = first + rest.size();
    if (first != end && first->from < node) {
        std::ptrdiff_t reach = 1;
        for (; reach < end - first && first[reach].from < node; reach *= 2)
            first += reach;
        first = std::ranges::lower_bound(first + 1, first + std::min(reach, end - first), node, {}, &Pair::from);
    }
    const Pair* last = first;
    while (last != end && last->from == node)
        ++last;
    rest = {last, end};
    return {first, last};
}

/// An immutable set of pairs, cheap to copy and to reverse. It is kept sorted by one end. The other order is made when
/// it is first asked for, from any thread.
class PairSet {
public:
    PairSet() = default;
    /// `pairs` must be sorted and distinct.
    explicit PairSet(std::vector<Pair> pairs);

    /// Sorted. If `backward`, each pair is reversed.
    [[nodiscard]] std::span<const Pair> pairs(bool backward = false) const;
    [[nodiscard]] std::span<const Pair> from(TermId node, bool backward = false) const;
    [[nodiscard]] bool contains(Pair pair) const;
    [[nodiscard]] std::size_t size() const { return kept().size(); }
    [[nodiscard]] bool empty() const { return !m_orders; }

    /// Do the two share their storage? Sets can be equal without that.
    [[nodiscard]] bool isCopyOf(const PairSet& other) const
    {
        return m_orders == other.m_orders && m_reversed == other.m_reversed;
    }

    /// Visits the pairs in storage order, which is sorted by one end or the other.
    template <typename Visit>
    void forEach(Visit visit) const
    {
        for (const Pair pair : kept())
            visit(m_reversed ? pair.reversed() : pair);
    }

    [[nodiscard]] PairSet reversed(bool really = true) const;
    [[nodiscard]] PairSet setUnion(const PairSet& other) const;
    [[nodiscard]] PairSet without(const PairSet& other) const;

    /// `keep` sees each pair once, in the order of `forEach`.
    template <typename Keep>
    [[nodiscard]] PairSet filtered(Keep keep) const
    {
        const auto keeps = [&](Pair pair) { return keep(m_reversed ? pair.reversed() : pair); };
        const std::span<const Pair> all = kept();
        const auto first = std::ranges::find_if_not(all, keeps);
        if (first == all.end())
            return *this;
        std::vector<Pair> rest(all.begin(), first);
        std::copy_if(first + 1, all.end(), std::back_inserter(rest), keeps);
        return PairSet(std::move(rest)).reversed(m_reversed);
    }
    /// With each end replaced by its entry in `names`.
    [[nodiscard]] PairSet renamed(std::span<const TermId> names) const;

private:
    struct Orders {
        std::vector<Pair> kept;
        std::vector<Pair> other;
        std::once_flag otherMade;
    };

    [[nodiscard]] std::span<const Pair> kept() const { return m_orders ? m_orders->kept : std::span<const Pair>(); }

    std::shared_ptr<Orders> m_orders; ///< Null if it is empty.
    bool m_reversed = false;          ///< The kept pairs stand for their reverses.
};

/// A set of pairs that grows in batches, like a log-structured merge tree. It is a few sorted runs, each at most half
/// the size of the one before, so a small batch costs little however large the set is.
class GrowingPairs {
public:
    /// What is offered is not part of the set until `advance`.
    void offer(Pair pair) { m_offered.push_back(pair); }
    void offer(const PairSet& pairs) { m_offeredSets.push_back(pairs); }
    /// Takes in what was offered, and returns the part that is new.
    PairSet advance();

    [[nodiscard]] std::span<const PairSet> runs() const { return m_runs; }
    [[nodiscard]] bool contains(Pair pair) const;
    /// Those of `pairs` that are not in the set.
    [[nodiscard]] PairSet lacking(PairSet pairs) const;
    [[nodiscard]] std::size_t size() const;
    /// All of it as one run.
    [[nodiscard]] PairSet whole();

private:
    std::vector<Pair> m_offered;
    std::vector<PairSet> m_offeredSets;
    std::vector<PairSet> m_runs;
};

} // namespace ontogauge::reasoner
