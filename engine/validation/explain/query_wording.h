#pragma once

#include "engine/owl/syntax/verbaliser.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Words what one query check or competency question asks and found. The arguments must outlive it.
class QueryWording {
public:
    QueryWording(const Result& result, std::uint32_t constraint, const Verbaliser& verbaliser);

    /// What it asks, as a sentence.
    [[nodiscard]] std::string demand() const;
    [[nodiscard]] std::string message(const QueryFault& fault) const;
    /// Each bound cell with the name of its column.
    [[nodiscard]] std::string cells(const QueryFault::Row& row) const;
    /// For a term of `QueryOutcome::terms`.
    [[nodiscard]] std::string name(TermId term) const;

private:
    [[nodiscard]] std::string names(std::span<const Node> nodes) const;
    [[nodiscard]] std::string ofQuestion() const;
    /// The row as the check's own message or the query's words it; empty if neither does.
    [[nodiscard]] std::string ownMessage(const QueryFault& fault, const QueryFault::Row& row) const;
    [[nodiscard]] std::string filledIn(const QueryFault& fault, const QueryFault::Row& row) const;
    [[nodiscard]] std::string cellsBut(const QueryFault::Row& row,
                                       const std::function<bool(std::size_t)>& isLeftOut) const;

    const Model& m_model;
    const Constraint& m_constraint;
    const QueryOutcome& m_outcome;
    const Verbaliser& m_verbaliser;
};

/// Returns the state as translated text.
[[nodiscard]] std::string inWords(QueryOutcome::State state);

} // namespace ontogauge::validation
