#pragma once

#include "engine/rdf/datatypes/region.h"
#include "engine/rdf/datatypes/value_set.h"

#include <functional>
#include <mutex>

namespace ontogauge::rdf::xsd {

/// A set that is known only by trying a value on it: a pattern, say, or an unknown datatype.
struct Test {
    std::string name; ///< Tests with the same name are the same set.
    std::function<bool(const Value&)> passes;
    bool open = false;          ///< A value that does not pass might be in the set all the same.
    std::optional<Value> only;  ///< The opaque value, if the set is that value alone.
    std::string nameOfSuperset; ///< A test that is known to hold wherever this one does.
};

using Formula = std::shared_ptr<const ValueSet::Data>;

/// Regions and tests joined by "and" and "or", with negation on the tests only.
struct ValueSet::Data {
    enum class Kind : std::uint8_t { Region, Test, And, Or };

    /// What can be proved without knowing any test's members in advance.
    struct Summary {
        Region possible; ///< Has every value of the set, and no other if the set is exact.
        std::uint64_t sizeAtMost = 0;
    };

    Kind kind = Kind::Region;
    Region region;
    std::shared_ptr<const xsd::Test> test;
    bool negated = false;
    std::vector<Formula> operands;
    bool exact = true; ///< There is no test in it.

    mutable std::once_flag summarised;
    mutable Summary summary; ///< Read it through `summaryOf`.
};

[[nodiscard]] Formula formulaOf(Region region);
[[nodiscard]] Formula formulaOf(Test test);
[[nodiscard]] Formula conjunction(const Formula& a, const Formula& b);
[[nodiscard]] Formula disjunction(const Formula& a, const Formula& b);
[[nodiscard]] Formula negation(const Formula& formula);

/// Closed-world: an opaque value is like no other, and an open test holds only what passes it.
[[nodiscard]] bool holds(const ValueSet::Data& formula, const Value& value);
/// Open-world: is the value certain to be inside the set, or if not `inside`, certain to be outside it?
[[nodiscard]] bool isSurely(const ValueSet::Data& formula, const Value& value, bool inside);
/// Worked out on first use.
[[nodiscard]] const ValueSet::Data::Summary& summaryOf(const ValueSet::Data& formula);
/// The values that it might hold, if they can be listed.
[[nodiscard]] std::optional<std::vector<Value>> candidates(const ValueSet::Data& formula, const Region& possible);

} // namespace ontogauge::rdf::xsd
