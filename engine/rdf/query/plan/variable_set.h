#pragma once

#include "engine/rdf/query/algebra.h"

#include <algorithm>

namespace ontogauge::rdf::query {

/// A small sorted set of variables.
class VariableSet {
public:
    VariableSet() = default;
    explicit VariableSet(std::span<const Variable> variables)
    {
        for (const Variable variable : variables)
            add(variable);
    }

    /// `noVariable` is ignored.
    void add(Variable variable)
    {
        const auto place = std::ranges::lower_bound(m_members, variable);
        if (variable != noVariable && (place == m_members.end() || *place != variable))
            m_members.insert(place, variable);
    }
    VariableSet& operator|=(const VariableSet& other)
    {
        for (const Variable variable : other)
            add(variable);
        return *this;
    }
    [[nodiscard]] VariableSet operator|(const VariableSet& other) const { return VariableSet(*this) |= other; }
    [[nodiscard]] VariableSet operator&(const VariableSet& other) const { return where(other, true); }
    [[nodiscard]] VariableSet operator-(const VariableSet& other) const { return where(other, false); }

    [[nodiscard]] bool contains(Variable variable) const { return std::ranges::binary_search(m_members, variable); }
    [[nodiscard]] bool includes(const VariableSet& other) const
    {
        return std::ranges::all_of(other.m_members, [this](Variable variable) { return contains(variable); });
    }
    [[nodiscard]] bool meets(const VariableSet& other) const
    {
        return std::ranges::any_of(m_members, [&](Variable variable) { return other.contains(variable); });
    }
    [[nodiscard]] bool empty() const { return m_members.empty(); }
    [[nodiscard]] const std::vector<Variable>& members() const { return m_members; }
    [[nodiscard]] std::vector<Variable>::const_iterator begin() const { return m_members.begin(); }
    [[nodiscard]] std::vector<Variable>::const_iterator end() const { return m_members.end(); }

    auto operator<=>(const VariableSet&) const = default;

private:
    [[nodiscard]] VariableSet where(const VariableSet& other, bool isInOther) const
    {
        VariableSet kept;
        for (const Variable variable : m_members)
            if (other.contains(variable) == isInOther)
                kept.m_members.push_back(variable);
        return kept;
    }

    std::vector<Variable> m_members;
};

} // namespace ontogauge::rdf::query
