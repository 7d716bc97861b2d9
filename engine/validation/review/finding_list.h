#pragma once

#include "engine/validation/explain/messages.h"
#include "engine/validation/review/review.h"

namespace ontogauge::validation {

/// Refers to one finding of a review. These sort in the order of the reports.
struct FindingRef {
    enum class Kind : std::uint8_t { Clash, Violation, Waived, Fixed };

    /// True for a clash or a violation; false once it is waived or fixed.
    [[nodiscard]] bool isOpen() const { return kind <= Kind::Violation; }

    Kind kind;
    std::uint32_t index; ///< Among the review's findings of that kind.

    auto operator<=>(const FindingRef&) const = default;
};

/// Uniform access to clashes, violations, and waived and fixed findings. Cheap to construct, and safe to use from any
/// thread.
class FindingList {
public:
    explicit FindingList(const Review& review) : m_review(review), m_messages(*review.result) {}

    /// Sorted.
    [[nodiscard]] std::vector<FindingRef> all() const;

    // Each returns null for an item of another kind. `violation` also accepts a waived item.
    [[nodiscard]] const ClashReport* clash(FindingRef item) const;
    [[nodiscard]] const Violation* violation(FindingRef item) const;
    [[nodiscard]] const Waiver* waiver(FindingRef item) const;
    [[nodiscard]] const Comparison::Fixed* fixed(FindingRef item) const;

    /// Returns the index of the item's constraint; nothing for a clash, fixed or not.
    [[nodiscard]] std::optional<std::uint32_t> constraint(FindingRef item) const;
    /// `noTerm` if it was fixed and its object is gone.
    [[nodiscard]] TermId focus(FindingRef item) const;
    /// Returns the display name of the focus node.
    [[nodiscard]] std::string name(FindingRef item) const;
    /// The focus as reports write it: see `Result::focusId`. Empty if the object is gone.
    [[nodiscard]] std::string focusId(FindingRef item) const;
    [[nodiscard]] Severity severity(FindingRef item) const;
    /// One of `statusNames`, or clash, waived or fixed.
    [[nodiscard]] std::string_view status(FindingRef item) const;
    /// Returns the status as translated text.
    [[nodiscard]] std::string statusInWords(FindingRef item) const;
    [[nodiscard]] bool isNew(FindingRef item) const;
    [[nodiscard]] Location location(FindingRef item) const;
    /// Returns the item's message, which for a waived item includes the reason.
    [[nodiscard]] std::string message(FindingRef item) const;
    [[nodiscard]] const Messages& messages() const { return m_messages; }

private:
    const Review& m_review;
    Messages m_messages;
};

[[nodiscard]] std::string inWords(Status status);
[[nodiscard]] std::string inWords(Severity severity);
[[nodiscard]] std::string inWords(Mode mode);

} // namespace ontogauge::validation
