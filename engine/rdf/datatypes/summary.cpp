#include "engine/rdf/datatypes/formula.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

namespace ontogauge::rdf::xsd {
namespace {

using Node = ValueSet::Data;
using Kind = Node::Kind;

constexpr std::uint64_t countless = std::numeric_limits<std::uint64_t>::max();

/// Computes a region that contains every value of a formula, by case analysis on the tests that occur both positively
/// and negated.
class CaseSplit {
public:
    explicit CaseSplit(const Node& formula) : m_formula(formula)
    {
        collect(formula);
        std::erase_if(m_tests, [this](const Test* test) {
            return !m_negated.contains(test->name) && !m_negated.contains(test->nameOfSuperset);
        });
    }

    /// Returns the region under the current assumptions, splitting on the tests from index `next` on.
    Region possible(std::size_t next = 0)
    {
        Region bound = upperBound(m_formula);
        while (next < m_tests.size() && m_assumed.contains(m_tests[next]->name))
            ++next;
        if (next == m_tests.size() || m_splitsLeft == 0 || bound.size() == 0)
            return bound;
        --m_splitsLeft;
        const Test& test = *m_tests[next];
        const auto before = m_assumed;
        m_assumed[test.name] = true;
        const bool canPass = m_assumed.emplace(test.nameOfSuperset, true).first->second;
        const Region passing = canPass ? possible(next + 1) : Region();
        m_assumed = before;
        m_assumed[test.name] = false;
        return passing | possible(next + 1);
    }

private:
    void collect(const Node& node)
    {
        if (node.kind == Kind::Test && node.negated)
            m_negated.insert(node.test->name);
        else if (node.kind == Kind::Test)
            m_tests.push_back(node.test.get());
        for (const Formula& operand : node.operands)
            collect(*operand);
    }

    /// A superset of the node's values. A test with no assumed outcome might contain any value, and so might its
    /// negation.
    [[nodiscard]] Region upperBound(const Node& node) const
    {
        if (node.kind == Kind::Region)
            return node.region;
        if (node.kind == Kind::Test) {
            const auto found = m_assumed.find(node.test->name);
            return found != m_assumed.end() && found->second == node.negated ? Region() : Region::everything();
        }
        // Start from the last operand, so that small regions are merged before large ones.
        Region bound = upperBound(*node.operands.back());
        for (auto operand = node.operands.rbegin() + 1; operand != node.operands.rend(); ++operand)
            bound = node.kind == Kind::And ? bound & upperBound(**operand) : bound | upperBound(**operand);
        return bound;
    }

    const Node& m_formula;
    std::vector<const Test*> m_tests;
    std::set<std::string_view> m_negated;
    std::map<std::string_view, bool> m_assumed;
    int m_splitsLeft = 256; ///< The cases can be exponentially many, and stopping early only widens the result.
};

/// An upper bound on the size, from the formula's structure. An opaque value counts as one, though it could be any
/// value.
std::uint64_t sizeByForm(const Node& node)
{
    if (node.kind == Kind::Region)
        return node.region.size();
    if (node.kind == Kind::Test)
        return node.test->only && !node.negated ? 1 : countless;
    std::uint64_t size = node.kind == Kind::And ? countless : 0;
    for (const Formula& operand : node.operands) {
        const std::uint64_t part = sizeByForm(*operand);
        size = node.kind == Kind::And ? std::min(size, part) : size + std::min(part, countless - size);
    }
    return size;
}

Node::Summary summarise(const Node& formula)
{
    Node::Summary summary{.possible = CaseSplit(formula).possible()};
    summary.sizeAtMost = summary.possible.size();
    if (formula.exact)
        return summary;
    if (const std::optional<std::vector<Value>> values = candidates(formula, summary.possible))
        summary.sizeAtMost = values->size();
    summary.sizeAtMost = std::min(summary.sizeAtMost, sizeByForm(formula));
    return summary;
}

} // namespace

const Node::Summary& summaryOf(const Node& formula)
{
    std::call_once(formula.summarised, [&] { formula.summary = summarise(formula); });
    return formula.summary;
}

std::optional<std::vector<Value>> candidates(const Node& formula, const Region& possible)
{
    std::optional<std::vector<Value>> values = possible.values();
    if (values)
        std::erase_if(*values, [&](const Value& value) { return isSurely(formula, value, false); });
    return values;
}

} // namespace ontogauge::rdf::xsd
