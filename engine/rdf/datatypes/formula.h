#pragma once

#include "engine/rdf/datatypes/region.h"
#include "engine/rdf/datatypes/value_set.h"

#include <functional>
#include <mutex>

namespace ontogauge::rdf::xsd {

/// A set of values given only by a membership predicate, such as an xsd:pattern facet or an unknown datatype.
struct Test {
    std::string name; ///< Tests with the same name are the same set.
    std::function<bool(const Value&)> passes;
    bool open = false;          ///< If true, a value that fails `passes` might still be in the set.
    std::optional<Value> only;  ///< If the set is a single opaque value, that value.
    std::string nameOfSuperset; ///< The name of a test that is known to accept every value of this one.
};

using Formula = std::shared_ptr<const ValueSet::Data>;

/// A Boolean formula over regions and tests in negation normal form: only tests are negated.
struct ValueSet::Data {
    enum class Kind : std::uint8_t { Region, Test, And, Or };

    /// Upper bounds on the set, which hold whichever values the tests accept.
    struct Summary {
        Region possible; ///< A superset of the set; equal to it if the formula is `exact`.
        std::uint64_t sizeAtMost = 0;
    };

    Kind kind = Kind::Region;
    Region region;
    std::shared_ptr<const xsd::Test> test;
    bool negated = false;
    std::vector<Formula> operands;
    bool exact = true; ///< True if the formula contains no test.

    mutable std::once_flag summarised;
    mutable Summary summary; ///< Read it through `summaryOf`.
};

[[nodiscard]] Formula formulaOf(Region region);
[[nodiscard]] Formula formulaOf(Test test);
[[nodiscard]] Formula conjunction(const Formula& a, const Formula& b);
[[nodiscard]] Formula disjunction(const Formula& a, const Formula& b);
[[nodiscard]] Formula negation(const Formula& formula);

/// Closed-world membership: an opaque value equals only itself, and an open test contains only the values that pass it.
[[nodiscard]] bool holds(const ValueSet::Data& formula, const Value& value);
/// Open-world membership: whether the value is certainly in the set or, if `inside` is false, certainly not in it.
[[nodiscard]] bool isSurely(const ValueSet::Data& formula, const Value& value, bool inside);
/// Returns the summary of a formula, which is computed on first use and cached.
[[nodiscard]] const ValueSet::Data::Summary& summaryOf(const ValueSet::Data& formula);
/// Lists the values of `possible` that the formula might contain. Returns nothing if they cannot be enumerated.
[[nodiscard]] std::optional<std::vector<Value>> candidates(const ValueSet::Data& formula, const Region& possible);

} // namespace ontogauge::rdf::xsd
