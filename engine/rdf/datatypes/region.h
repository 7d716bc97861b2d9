#pragma once

#include "engine/rdf/datatypes/span.h"

#include <vector>

namespace ontogauge::rdf::xsd {

/// An exactly known set of data values: a union of intervals (see Span and Line), with single values added or removed.
class Region {
public:
    Region() = default;
    explicit Region(const Span& span);
    explicit Region(const Value& value) : m_exceptions{value} {}
    /// All the values on the lines from `first` to `last`, inclusive.
    Region(Line first, Line last);
    explicit Region(Line line) : Region(line, line) {}
    [[nodiscard]] static const Region& everything();

    [[nodiscard]] Region operator&(const Region& other) const;
    [[nodiscard]] Region operator|(const Region& other) const;
    [[nodiscard]] Region complement() const;

    [[nodiscard]] bool contains(const Value::Data& value) const;
    /// The number of values, saturating at `UINT64_MAX`.
    [[nodiscard]] std::uint64_t size() const;
    /// Lists the values. Returns nothing if the spans hold too many, or values that cannot be enumerated, such as
    /// strings.
    [[nodiscard]] std::optional<std::vector<Value>> values() const;

    /// Quick structural checks. True is certain, but false proves nothing.
    [[nodiscard]] bool isPlainlyEmpty() const { return weight() == 0; }
    [[nodiscard]] bool isPlainlyEverything() const { return m_exceptions.empty() && m_cuts == everything().m_cuts; }
    /// The size of the representation, which determines the cost of a set operation.
    [[nodiscard]] std::size_t weight() const { return m_cuts.size() + m_exceptions.size(); }

private:
    /// An end point of an interval: the start of a line, or just before or after a position on it.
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

    std::vector<Cut> m_cuts;         ///< Strictly increasing. A value is in a span if an odd number of cuts precede it.
    std::vector<Value> m_exceptions; ///< Strictly increasing. Values removed from a span, or added outside all spans.
};

} // namespace ontogauge::rdf::xsd
