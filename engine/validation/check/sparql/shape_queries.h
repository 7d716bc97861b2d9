#pragma once

#include "engine/validation/check/sparql/solutions.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/view.h"

namespace ontogauge::validation {

/// Runs the Query components of one model for a Matcher, and remembers their solutions, so that messages and reports
/// need not run them again. Safe to use from any thread. Whatever runs a query throws as `findSolutions` does.
class ShapeQueries {
public:
    struct Options {
        /// Returns the statements of a view. It is called on any thread.
        std::function<query::Dataset(View view)> dataset;
        View view = View::Asserted;
        /// If set, a shape that is read as descriptive or prescriptive runs over the view that its Reading implies.
        bool followsReading = false;
        query::Limits limits;
        std::chrono::system_clock::time_point now = std::chrono::system_clock::now();
    };

    ShapeQueries(std::shared_ptr<const Model> model, Options options, const Job& job);

    /// Returns the matcher's own. Throws NotRunnable if it has none.
    [[nodiscard]] static const ShapeQueries& of(const Matcher& matcher);

    /// Returns the nodes of `among` that match a Query component.
    [[nodiscard]] Nodes select(const Matcher& matcher, const Expr& e, Reading reading, const Nodes& among) const;
    /// Returns the nodes that a target or a free query selects.
    [[nodiscard]] const Nodes& selected(const Matcher& matcher, const Expr& e, Reading reading) const;
    /// Null if the node passes, and for a target or a free query.
    [[nodiscard]] std::shared_ptr<const Solutions> solutions(const Matcher& matcher, const Expr& e, Reading reading,
                                                             TermId focus) const;

    /// Calls `work` with a session for one query of `shape`, which has the SHACL functions and any shapes graph that
    /// the query needs. An error gets its place in the file: `place`, unless it has a better one.
    void withSession(View view, const ShapeQuery& query, TermId shape, Place place,
                     const std::function<void(query::Session&)>& work) const;

    /// What the queries that have run left unchecked.
    [[nodiscard]] Diagnostics warnings() const;
    /// From here on, stopping the job does not cancel a query. An explanation may need one long after the check.
    void releaseJob();

private:
    using SolutionsByFocus = IdMap<TermId, std::shared_ptr<const Solutions>>;

    /// What one query has given under one reading.
    struct Answers {
        std::mutex mutex;
        SolutionsByFocus solutions;    ///< Null for a node that passes.
        std::optional<Nodes> selected; ///< For a target or a free query.
    };

    [[nodiscard]] View viewFor(const QueryComponent* component, Reading reading) const;
    [[nodiscard]] Answers& answersOf(const Expr& e, Reading reading) const;
    [[nodiscard]] query::Dataset datasetFor(View view) const;
    [[nodiscard]] query::TripleIndex::Shared shapesGraphOf(TermId shape) const;
    /// Returns the solutions of those of `nodes` that have any.
    [[nodiscard]] SolutionsByFocus solve(const Matcher& matcher, const Expr& e, Reading reading,
                                         const Nodes& nodes) const;
    [[nodiscard]] ShapeQuery freeQuery(const Expr& e) const;

    std::shared_ptr<const Model> m_model;
    Options m_options;
    Job m_job;
    mutable std::mutex m_mutex; ///< Guards the members below.
    mutable std::map<std::pair<const Expr*, Reading>, Answers> m_answers;
    mutable query::TripleIndex::Shared m_withRuleFacts;
    mutable std::map<bool, query::TripleIndex::Shared> m_shapesGraphs; ///< By whether the shapes are kept apart.
    mutable Diagnostics m_warnings;
};

/// The warning that something was not run: `sentence`, followed by the reason, at the place of the reason.
[[nodiscard]] Diagnostic notRunWarning(const query::NotRunnable& error, std::string_view sentence);

} // namespace ontogauge::validation
