#pragma once

#include "engine/rdf/datatypes/value.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace ontogauge::rdf::xsd {

/// A facet that is unknown, does not fit its datatype, or has a value that it cannot take. The text says which.
struct FacetError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The values of a data range. Immutable, cheap to copy, and safe to read from any thread.
class ValueSet {
public:
    [[nodiscard]] static ValueSet all();
    [[nodiscard]] static ValueSet none();
    [[nodiscard]] static ValueSet of(const Value& value);
    /// An unknown datatype holds the literals that name it, and is not exact.
    [[nodiscard]] static ValueSet ofDatatype(std::string_view iri);

    /// Those of its values that meet a facet, named by its full IRI. Throws FacetError.
    [[nodiscard]] ValueSet restricted(std::string_view facet, const Value& limit) const;
    [[nodiscard]] ValueSet operator&(const ValueSet& other) const;
    [[nodiscard]] ValueSet operator|(const ValueSet& other) const;
    [[nodiscard]] ValueSet complement() const;

    /// The closed-world test that constraints use.
    [[nodiscard]] bool contains(const Value& value) const;
    /// The open-world tests that the reasoner uses: both are false where an unknown datatype leaves it open.
    [[nodiscard]] bool surelyContains(const Value& value) const;
    [[nodiscard]] bool surelyLacks(const Value& value) const;

    /// Never below the true number of values, and `UINT64_MAX` for that many or more. 0 proves that it is empty.
    [[nodiscard]] std::uint64_t sizeAtMost() const;
    /// If it can hold one value at most and that is known: the value.
    [[nodiscard]] std::optional<Value> onlyValue() const;
    /// Is `sizeAtMost` the true size, here and in every combination with other exact sets? Patterns and unknown
    /// datatypes make it false.
    [[nodiscard]] bool isExact() const;

    struct Data;

private:
    explicit ValueSet(std::shared_ptr<const Data> data) : m_data(std::move(data)) {}

    std::shared_ptr<const Data> m_data;
};

} // namespace ontogauge::rdf::xsd
