#pragma once

#include "engine/rdf/graph/term.h"
#include "ui/layer.h"

#include <optional>
#include <string>

namespace ontogauge::validation {
struct ClashReport;
struct Review;
} // namespace ontogauge::validation

namespace ontogauge::ui {

/// Something to inspect. It goes by names, not ids, so it means the same after the files are read again.
class Subject {
public:
    enum class Kind : std::uint8_t { Nothing, Term, Constraint, Verdict, Clash };

    Subject() = default;
    /// A class, a property or an individual.
    [[nodiscard]] static Subject ofTerm(const Review& review, TermId term);
    [[nodiscard]] static Subject ofConstraint(const Review& review, std::uint32_t constraint);
    /// What a constraint says of an object: a violation, or a pass.
    [[nodiscard]] static Subject ofVerdict(const Review& review, std::uint32_t constraint, TermId focus);
    [[nodiscard]] static Subject ofClash(const Review& review, const ClashReport& clash);

    [[nodiscard]] Kind kind() const { return m_kind; }
    // Its parts in a review: `noTerm`, nothing or null if it has no such part, or the review no longer has it.
    [[nodiscard]] TermId term(const Review& review) const;
    [[nodiscard]] std::optional<std::uint32_t> constraint(const Review& review) const;
    [[nodiscard]] const ClashReport* clash(const Review& review) const;
    /// The IRI of its term, or `_:label`.
    [[nodiscard]] const std::string& termName() const { return m_term; }

    bool operator==(const Subject&) const = default;

private:
    Kind m_kind = Kind::Nothing;
    std::string m_term;
    std::string m_key;        ///< A constraint's id, or a clash's message.
    std::uint32_t m_rank = 0; ///< Among the constraints with that id.
};

} // namespace ontogauge::ui
