#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::rdf::query {

/// Rows of one width, whose memory is charged to a budget.
class RowList {
public:
    RowList(std::size_t width, Budget& budget) : m_width(width), m_memory(budget) {}

    [[nodiscard]] std::uint32_t size() const { return m_size; }
    [[nodiscard]] Row operator[](std::size_t index) const { return {m_cells.data() + index * m_width, m_width}; }
    void add(Row row);
    void clear();

private:
    std::size_t m_width;
    std::uint32_t m_size = 0;
    std::vector<TermId> m_cells;
    MemoryCharge m_memory;
};

/// Distinct rows of one width, numbered in the order in which they were added.
class RowSet {
public:
    static constexpr std::uint32_t noRow = noTerm;

    RowSet(std::size_t width, Budget& budget) : m_rows(width, budget), m_memory(budget) {}

    [[nodiscard]] std::uint32_t size() const { return m_rows.size(); }
    [[nodiscard]] Row operator[](std::size_t index) const { return m_rows[index]; }
    /// Returns the row's number, and whether it is new.
    std::pair<std::uint32_t, bool> add(Row row);
    [[nodiscard]] std::uint32_t find(Row row) const { return m_slots.empty() ? noRow : m_slots[slotOf(row)]; }
    void clear();

private:
    [[nodiscard]] std::size_t slotOf(Row row) const;

    RowList m_rows;
    std::vector<std::uint32_t> m_slots;
    MemoryCharge m_memory;
};

/// Replaces `values` with the values that `row` has for some variables.
inline void project(Row row, std::span<const Variable> variables, std::vector<TermId>& values)
{
    values.clear();
    for (const Variable variable : variables)
        values.push_back(row[variable]);
}

} // namespace ontogauge::rdf::query
