#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/validation/constraints/view.h"

#include <optional>

namespace ontogauge::validation {

/// One violation of a query check, or the one of a competency question that fails.
struct QueryFault {
    /// The key of a row with no focus is this, followed by a hash of its cells.
    static constexpr std::string_view rowSpace = "urn:ontogauge:row:";

    /// A cell for each of `QueryOutcome::columns`: a term of `QueryOutcome::terms`, or `noTerm` if it is unbound.
    using Row = std::vector<TermId>;

    /// A term of `QueryOutcome::terms`, which the graph may lack. `noTerm` for a row with no focus, and for a question.
    TermId focus = noTerm;
    std::string key;           ///< Empty if the graph has the focus, and for a question. See `Result::keyOf`.
    std::vector<Row> rows;     ///< Distinct, and sorted by their text. Empty for a question.
    std::vector<TermId> terms; ///< The other terms of the rows that the graph has, sorted by name.
};

/// What running a query check or a competency question gave.
struct QueryOutcome {
    enum class State : std::uint8_t {
        Passed,    ///< Also if all its violations are waived.
        Failed,    ///< See `Result::violationsOf`.
        Open,      ///< A question that has no query yet.
        NotChecked ///< See `whyNotChecked`.
    };

    [[nodiscard]] bool wasRun() const { return state == State::Passed || state == State::Failed; }
    /// What a row says beside its focus: its `?value` if it has both, or else its other bound cells.
    [[nodiscard]] std::vector<TermId> valuesIn(const QueryFault::Row& row) const;
    /// A fault's key, which must not be empty, as an RDF term.
    [[nodiscard]] Node keyNode(const QueryFault& fault) const;
    /// `missing` and then `unexpected`, as ids of `terms`.
    [[nodiscard]] std::vector<TermId> termsAtFault() const;

    State state = State::Passed;
    View view = View::Asserted; ///< What it ran over.
    std::string whyNotChecked;  ///< A sentence.
    /// The graph's terms under their own ids, followed by any that the query computed. Those later ids mean nothing to
    /// the graph, the closure or `Names`.
    std::shared_ptr<const TermTable> terms;
    std::vector<std::string> columns; ///< Without `?`.
    std::size_t rowCount = 0;         ///< The rows that the query returned, in scope or not.
    std::vector<QueryFault> faults;   ///< Those that are waived too.
    std::vector<std::string> leftOut; ///< The keys of the faults that are out of the check's scope, sorted.
    Diagnostics warnings;
    std::vector<QueryFault::Row> answers; ///< For a question: the distinct rows that it returned.
    // For a question that fails, each sorted:
    std::vector<Node> missing;    ///< The expected terms that it did not return.
    std::vector<Node> unexpected; ///< The terms that it returned and should not have.
};

/// The column that has a row's focus: `?this`, else `?entity`, else the first with an IRI or a blank node. `SIZE_MAX`
/// if there is none.
[[nodiscard]] std::size_t focusColumn(std::span<const std::string> columns, std::span<const TermId> row,
                                      const TermTable& terms);

/// As the reports spell them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> queryStateNames{"passed", "failed", "open", "not-checked"};

} // namespace ontogauge::validation
