#pragma once

#include "engine/rdf/graph/graph.h"
#include "ui/layer.h"

#include <memory>
#include <optional>
#include <string>

namespace ontogauge::validation {
struct ClashReport;
struct Review;
struct Violation;
struct Waiver;
} // namespace ontogauge::validation
namespace ontogauge::authoring {
struct AskedRow;
}

namespace ontogauge::ui {

/// Something to inspect. It holds names instead of term ids, so it stays valid when the files are read again.
class Subject {
public:
    enum class Kind : std::uint8_t { Nothing, Term, Constraint, Verdict, Clash, Row, Query, Source };

    Subject() = default;
    /// A class, a property or an individual.
    [[nodiscard]] static Subject ofTerm(const Review& review, TermId term);
    [[nodiscard]] static Subject ofConstraint(const Review& review, std::uint32_t constraint);
    /// The result of checking one object against a constraint: a violation or a pass.
    [[nodiscard]] static Subject ofVerdict(const Review& review, std::uint32_t constraint, TermId focus);
    /// As `ofVerdict`, but it also tells apart the rows of a query check that name no object.
    [[nodiscard]] static Subject ofViolation(const Review& review, const Violation& violation);
    [[nodiscard]] static Subject ofClash(const Review& review, const ClashReport& clash);
    /// Why a query returns a row.
    [[nodiscard]] static Subject ofRow(std::shared_ptr<const AskedRow> row);
    /// The query of a constraint. A link to it leads to the Query page.
    [[nodiscard]] static Subject ofQuery(const Review& review, std::uint32_t constraint);

    /// A line of a file. A link to it opens the text there.
    [[nodiscard]] static Subject ofSource(const Location& place);

    [[nodiscard]] Kind kind() const { return m_kind; }
    // These look up the subject's parts in a review. They return `noTerm`, nullopt or null if the subject has no such
    // part, or the review no longer has it.
    [[nodiscard]] TermId term(const Review& review) const;
    [[nodiscard]] std::optional<std::uint32_t> constraint(const Review& review) const;
    [[nodiscard]] const ClashReport* clash(const Review& review) const;
    [[nodiscard]] const Violation* violation(const Review& review) const;
    [[nodiscard]] const Waiver* waiver(const Review& review) const;
    [[nodiscard]] const AskedRow* row() const { return m_row.get(); }
    [[nodiscard]] Location source() const { return {m_key, m_rank}; }
    /// The IRI of its term, or `_:label`.
    [[nodiscard]] const std::string& termName() const { return m_term; }

    bool operator==(const Subject&) const = default;

private:
    Kind m_kind = Kind::Nothing;
    std::string m_term;
    std::string m_key;        ///< A constraint's id, a clash's message, or a file.
    std::uint32_t m_rank = 0; ///< Its position among the constraints that share that id, or the line in the file.
    std::string m_fault;      ///< `Result::keyOf` for a violation that has no object.
    std::shared_ptr<const AskedRow> m_row;
};

} // namespace ontogauge::ui
