#pragma once

#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/check/verdicts.h"

namespace ontogauge::validation {

/// Runs the query checks and competency questions of one check, and turns their rows into faults. Safe to use from any
/// thread.
class QueryJudge {
public:
    /// The arguments must outlive this. Only the result's model, matcher and datasets are read.
    QueryJudge(const Result& result, const CheckOptions& options, const Job& job);

    /// Its state is `Failed` if it has a fault, waived or not. Throws InputError if the query reaches a limit.
    [[nodiscard]] QueryOutcome judge(std::uint32_t constraint) const;
    /// Returns an entry for each fault, in their order. The values stay in the faults.
    [[nodiscard]] Verdicts verdictsOf(const Constraint& constraint, const QueryOutcome& outcome) const;

private:
    [[nodiscard]] QueryRows rowsOf(std::uint32_t constraint, View view) const;
    void addFaults(QueryOutcome& outcome, std::vector<QueryFault::Row> rows, TermId standIn) const;
    void addAnswer(QueryOutcome& outcome, std::vector<QueryFault::Row> rows, const Constraint& question) const;
    /// Sorts a fault's rows, and gives it its key and its terms.
    void complete(QueryFault& fault, const QueryOutcome& outcome) const;
    [[nodiscard]] bool isInGraph(TermId term) const { return term < m_model.graph().terms().size(); }
    [[nodiscard]] bool isInScope(const QueryFault& fault) const;

    const Result& m_result;
    const Model& m_model;
    const CheckOptions& m_options;
    const Job& m_job;
    IdSet<TermId> m_queryNodes;
    std::vector<bool> m_imported; ///< By term. Empty unless imported terms are left out.
};

} // namespace ontogauge::validation
