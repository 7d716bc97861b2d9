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
    /// The value space of a datatype. For an unknown datatype, the set holds the literals of that datatype and is not
    /// exact.
    [[nodiscard]] static ValueSet ofDatatype(std::string_view iri);

    /// Returns the subset that satisfies a facet, given by its full IRI. Throws FacetError.
    [[nodiscard]] ValueSet restricted(std::string_view facet, const Value& limit) const;
    [[nodiscard]] ValueSet operator&(const ValueSet& other) const;
    [[nodiscard]] ValueSet operator|(const ValueSet& other) const;
    [[nodiscard]] ValueSet complement() const;

    /// Closed-world membership, for constraints.
    [[nodiscard]] bool contains(const Value& value) const;
    /// Open-world membership, for the reasoner. Both are false where an unknown datatype leaves the answer open.
    [[nodiscard]] bool surelyContains(const Value& value) const;
    [[nodiscard]] bool surelyLacks(const Value& value) const;

    /// An upper bound on the number of values, saturating at `UINT64_MAX`. 0 proves that the set is empty.
    [[nodiscard]] std::uint64_t sizeAtMost() const;
    /// Returns the only value that the set can contain, if there is just one candidate and it is known.
    [[nodiscard]] std::optional<Value> onlyValue() const;
    /// Whether `sizeAtMost` is the true size, of this set and of any combination with other exact sets. False if a
    /// pattern or an unknown datatype is involved.
    [[nodiscard]] bool isExact() const;

    struct Data;

private:
    explicit ValueSet(std::shared_ptr<const Data> data) : m_data(std::move(data)) {}

    std::shared_ptr<const Data> m_data;
};

} // namespace ontogauge::rdf::xsd
