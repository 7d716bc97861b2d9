#pragma once

#include "engine/owl/syntax/verbaliser.h"
#include "engine/validation/check/sparql/solutions.h"

namespace ontogauge::validation {

/// Words the results of a shape's query. Both arguments must outlive it.
class SolutionMessages {
public:
    SolutionMessages(const Names& names, const Solutions& solutions) : m_names(names), m_solutions(solutions) {}

    /// The `sh:resultMessage` values of one row: its `?message`, or each `sh:message` with its placeholders filled.
    /// Empty if there is neither.
    [[nodiscard]] std::vector<Node> written(std::size_t row) const;
    /// One row on one line: what is written in the preferred language, or else `plain` with the row's values.
    [[nodiscard]] std::string ofRow(std::size_t row, const std::string& plain) const;
    /// The first few distinct messages of all the rows.
    [[nodiscard]] std::string ofAll(const std::string& plain) const;

private:
    /// `isBare` leaves a literal without its quotes.
    [[nodiscard]] std::string name(const SolutionTerm& term, bool isBare) const;
    [[nodiscard]] std::string filled(std::string_view message, std::size_t row) const;

    const Names& m_names;
    const Solutions& m_solutions;
};

} // namespace ontogauge::validation
