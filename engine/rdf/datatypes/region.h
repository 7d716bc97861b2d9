#pragma once

#include "engine/rdf/datatypes/span.h"

#include <vector>

namespace ontogauge::rdf::xsd {

/// A set of values that is known exactly: spans of lines, with single values added or taken out.
class Region {
public:
    Region() = default;
    explicit Region(const Span& span);
    explicit Region(const Value& value) : m_exceptions{value} {}
    /// The whole of the lines from one to another.
    Region(Line first, Line last);
    explicit Region(Line line) : Region(line, line) {}
    [[nodiscard]] static const Region& everything();

    [[nodiscard]] Region operator&(const Region& other) const;
    [[nodiscard]] Region operator|(const Region& other) const;
    [[nodiscard]] Region complement() const;

    [[nodiscard]] bool contains(const Value::Data& value) const;
    /// `UINT64_MAX` for that many or more.
    [[nodiscard]] std::uint64_t size() const;
    /// Its values, unless its spans hold many or ones that cannot be named.
    [[nodiscard]] std::optional<std::vector<Value>> values() const;

    /// Quick tests that go by its form, and so can miss.
    [[nodiscard]] bool isPlainlyEmpty() const { return weight() == 0; }
    [[nodiscard]] bool isPlainlyEverything() const { return m_exceptions.empty() && m_cuts == everything().m_cuts; }
    /// What an operation on it costs.
    [[nodiscard]] std::size_t weight() const { return m_cuts.size() + m_exceptions.size(); }

private:
    /// A place between values: the start of a line, or just before or after a position on it.
    struct Cut {
        Line line;
        std::optional<Rational> position;
        bool after = false;

        auto operator<=>(const Cut&) const = default;
    };
    using Operation = bool (*)(bool, bool);

    static std::vector<Cut> combineCuts(const std::vector<Cut>& a, const std::vector<Cut>& b, Operation operation);
    [[nodiscard]] Region combine(const Region& other, Operation operation) const;
    [[nodiscard]] bool spansHold(const Value::Data& value) const;
    [[nodiscard]] std::vector<Span> spans() const;
    [[nodiscard]] std::optional<mpz_class> countInSpans() const;

    std::vector<Cut> m_cuts;         ///< Strictly rising. A value is in a span if an odd number lie before it.
    std::vector<Value> m_exceptions; ///< Strictly rising. Each is in the region if it is in no span, and the reverse.
};

} // namespace ontogauge::rdf::xsd
