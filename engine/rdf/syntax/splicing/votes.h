#pragma once

#include "engine/rdf/layer.h"

#include <algorithm>
#include <map>

namespace ontogauge::rdf {

/// Counts the ways in which a file writes something, to find its habit.
template <typename Way>
class Votes {
public:
    void add(const Way& way) { ++m_counts[way]; }

    [[nodiscard]] bool isEmpty() const { return m_counts.empty(); }
    [[nodiscard]] std::size_t count(const Way& way) const
    {
        const auto found = m_counts.find(way);
        return found == m_counts.end() ? 0 : found->second;
    }
    [[nodiscard]] Way usual(const Way& ifEmpty = {}) const
    {
        const auto most = std::ranges::max_element(m_counts, {}, [](const auto& entry) { return entry.second; });
        return most == m_counts.end() ? ifEmpty : most->first;
    }

private:
    std::map<Way, std::size_t> m_counts;
};

} // namespace ontogauge::rdf
