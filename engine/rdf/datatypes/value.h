#pragma once

#include <compare>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf::xsd {

/// A literal as written. `datatype` is a full IRI, `rdf:langString` if there is a language.
struct Literal {
    std::string_view lexical;
    std::string_view datatype;
    std::string_view language;
};

/// Whether the value space of this datatype is implemented. True for `rdfs:Literal`.
[[nodiscard]] bool isKnownDatatype(std::string_view iri);

/// The data value that a literal denotes. Immutable and cheap to copy.
class Value {
public:
    /// Nothing if the literal is ill-formed. A literal of an unknown datatype is an opaque value, equal only to the
    /// same literal.
    [[nodiscard]] static std::optional<Value> parse(const Literal& literal);

    /// A string that is equal for two values exactly when they are the same value, as are `1`, `01`, `1.0` and
    /// `"1"^^xsd:int`.
    [[nodiscard]] std::string key() const;
    /// Whether the literal's datatype is unknown, so that it might denote any value.
    [[nodiscard]] bool isOpaque() const;

    /// The order of SPARQL and SWRL comparisons: numbers of any type together, strings by code point, and times.
    [[nodiscard]] std::partial_ordering compare(const Value& other) const;

    struct Data;
    explicit Value(std::shared_ptr<const Data> data) : m_data(std::move(data)) {}
    [[nodiscard]] const Data& data() const { return *m_data; }

private:
    std::shared_ptr<const Data> m_data;
};

} // namespace ontogauge::rdf::xsd
