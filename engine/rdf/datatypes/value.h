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

/// Is this one of the datatypes whose values we know? `rdfs:Literal` is.
[[nodiscard]] bool isKnownDatatype(std::string_view iri);

/// What a literal means. Immutable and cheap to copy.
class Value {
public:
    /// Nothing if the literal is ill-formed. A literal of an unknown datatype is an opaque value, equal only to the
    /// same literal.
    [[nodiscard]] static std::optional<Value> parse(const Literal& literal);

    /// Equal for two values exactly when they are the same value: `1`, `01`, `1.0` and `"1"^^xsd:int`.
    [[nodiscard]] std::string key() const;
    /// Is its datatype unknown, so that it might be any value?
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
