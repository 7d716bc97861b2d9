#pragma once

#include "engine/validation/review/finding_list.h"
#include "engine/validation/review/scope.h"
#include "ui/layer.h"

#include <QString>

namespace ontogauge::ui {

enum class Grouping : std::uint8_t { ByConstraint, ByObject, Flat };
enum class Standing : std::uint8_t { Any, Open, New, Waived, Fixed, Gone };

struct ViolationFilter {
    QString words; ///< Search words, matched against the object's name, the constraint, the status and the message.
    std::optional<std::uint32_t> constraint;
    std::optional<Severity> severity;
    std::optional<Mode> mode;
    Standing standing = Standing::Any;
    Grouping grouping = Grouping::ByConstraint;
};

/// The findings that pass a filter, in the order shown. Any thread may make it.
struct ViolationList {
    /// A run of items.
    struct Group {
        std::uint32_t first;
        std::uint32_t count;
    };

    std::shared_ptr<const Review> review;
    Grouping grouping = Grouping::Flat;
    std::vector<FindingRef> items;
    std::vector<Group> groups;                                             ///< Empty for `Grouping::Flat`.
    std::shared_ptr<const Nodes> byName = std::make_shared<const Nodes>(); ///< The violations' objects, sorted.
};

/// Which violations of a review have an automatic fix.
struct Fixable {
    std::shared_ptr<const Review> review;
    std::shared_ptr<const std::vector<bool>> violations; ///< By index. Set if `review` is.
};

/// `hint` is the `byName` of any earlier list. It only speeds up sorting, and does not affect the result.
[[nodiscard]] ViolationList listViolations(const Scope& scope, const ViolationFilter& filter, const Nodes& hint,
                                           const Job& job);

} // namespace ontogauge::ui
