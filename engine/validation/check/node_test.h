#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// A membership test for a set of nodes. It builds a lookup table if `questions`, the expected number of calls, is
/// large enough to pay for one.
class NodeTest {
public:
    /// Accepts every node.
    NodeTest() = default;
    /// Accepts the instances of `type`. `sets` are the closure's type sets that contain it.
    NodeTest(const Closure& closure, ExprId type, std::span<const std::uint32_t> sets, std::size_t questions)
        : m_kind(Kind::Type), m_closure(&closure), m_type(type)
    {
        if (questions * entriesPerSearch < closure.typeSets.size() || questions < 2)
            return;
        m_kind = Kind::TypeTable;
        m_table.resize(closure.typeSets.size());
        for (const std::uint32_t set : sets)
            m_table[set] = 1;
    }
    /// Accepts the nodes in `members`, which must be sorted.
    NodeTest(std::vector<TermId> members, std::size_t questions) : m_kind(Kind::Member), m_members(std::move(members))
    {
        if (m_members.empty() || questions * entriesPerSearch < m_members.back())
            return;
        m_kind = Kind::MemberTable;
        m_table.resize(m_members.back() + 1);
        for (const TermId member : m_members)
            m_table[member] = 1;
    }

    [[nodiscard]] bool acceptsAll() const { return m_kind == Kind::All; }

    bool operator()(TermId node) const
    {
        return m_kind == Kind::TypeTable ? m_table[m_closure->typeSetOf[node]] != 0 : holdsOtherwise(node);
    }

private:
    static constexpr std::size_t entriesPerSearch = 32;

    /// Kept apart, so that the usual case is small enough to be inlined.
    [[nodiscard, gnu::noinline]] bool holdsOtherwise(TermId node) const
    {
        if (m_kind == Kind::MemberTable)
            return node < m_table.size() && m_table[node] != 0;
        return m_kind == Kind::All ||
               (m_kind == Kind::Type ? m_closure->isA(node, m_type) : std::ranges::binary_search(m_members, node));
    }

    enum class Kind : std::uint8_t { All, Type, TypeTable, Member, MemberTable };

    Kind m_kind = Kind::All;
    const Closure* m_closure = nullptr;
    ExprId m_type = noExpr;
    std::vector<TermId> m_members;
    std::vector<std::uint8_t> m_table; ///< By type set, or by node.
};

/// Returns the nodes for which `accept` is true. Calls it once for each node, in order.
template <typename Accept>
std::vector<TermId> filtered(std::span<const TermId> nodes, Accept&& accept)
{
    std::vector<TermId> kept(nodes.size());
    std::size_t count = 0;
    for (const TermId node : nodes) {
        kept[count] = node;
        count += accept(node) ? 1 : 0;
    }
    kept.resize(count);
    return kept;
}

} // namespace ontogauge::validation
