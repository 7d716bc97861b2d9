#include "engine/rdf/query/evaluation/row_set.h"

#include "engine/base/containers.h"

namespace ontogauge::rdf::query {

void RowList::add(Row row)
{
    // Each row is charged for the arrays that sort and index rows too, so even empty rows have a limit.
    constexpr std::size_t overhead = 8;
    m_memory.add(row.size_bytes() + overhead);
    if (m_size == noTerm - 1)
        throw std::bad_alloc();
    append(m_cells, row);
    ++m_size;
}

void RowList::clear()
{
    m_cells.clear();
    m_size = 0;
    m_memory.clear();
}

std::size_t RowSet::slotOf(Row row) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = IdHash()(row) & mask;
    while (m_slots[slot] != noRow && !std::ranges::equal(m_rows[m_slots[slot]], row))
        slot = (slot + 1) & mask;
    return slot;
}

std::pair<std::uint32_t, bool> RowSet::add(Row row)
{
    constexpr std::size_t fewestSlots = 16;
    if (std::size_t{size()} * 2 >= m_slots.size()) {
        const std::size_t slots = std::max(m_slots.size() * 2, fewestSlots);
        m_memory.add((slots - m_slots.size()) * sizeof(std::uint32_t));
        m_slots.assign(slots, noRow);
        for (std::uint32_t i = 0; i < size(); ++i)
            m_slots[slotOf(m_rows[i])] = i;
    }
    std::uint32_t& slot = m_slots[slotOf(row)];
    if (slot != noRow)
        return {slot, false};
    m_rows.add(row);
    slot = size() - 1;
    return {slot, true};
}

void RowSet::clear()
{
    m_rows.clear();
    m_slots.clear();
    m_memory.clear();
}

} // namespace ontogauge::rdf::query
