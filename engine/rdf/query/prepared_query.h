#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::rdf::query {

/// A query that is planned for a session's dataset, and can be run many times, but not while it is running. Results
/// are passed on as they are found, and their terms are in `Session::terms`. A sink returns false to stop.
///
/// Planning and running throw NotRunnable, LimitReached and Cancelled.
class PreparedQuery {
public:
    using RowSink = std::function<bool(Row row)>;
    using TripleSink = std::function<bool(TermId subject, TermId predicate, TermId object)>;

    /// `prebound` names the variables that each run gives a value, as SHACL's pre-binding does: the value is seen
    /// everywhere in the query, in subqueries too. A name that the query does not use is allowed. The session must
    /// outlive this; the query need not.
    PreparedQuery(const Query& query, Session& session, std::span<const std::string> prebound = {});
    PreparedQuery(PreparedQuery&& other) noexcept;
    PreparedQuery& operator=(PreparedQuery&& other) noexcept;
    PreparedQuery(const PreparedQuery&) = delete;
    PreparedQuery& operator=(const PreparedQuery&) = delete;
    ~PreparedQuery();

    /// The names of the columns of a SELECT, without `?`.
    [[nodiscard]] std::span<const std::string> columns() const;

    // `values` has one for each pre-bound variable, in their order. `noTerm` leaves a variable unbound.

    void select(const RowSink& sink, Row values = {});
    /// Whether there is a solution. For a query of any form.
    [[nodiscard]] bool ask(Row values = {});
    /// The distinct triples of a CONSTRUCT or a DESCRIBE.
    void construct(const TripleSink& sink, Row values = {});

    /// Gives the rows that `select` would give with each of `firsts`, which are distinct, as the value of the first
    /// pre-bound variable, and `others` as the values of the rest. The rows of different values may be interleaved.
    /// Where that gives the same rows and costs less, the query is run once for all of them.
    void selectForEach(Row firsts, Row others, const std::function<bool(TermId first, Row row)>& sink);

private:
    class Runner;

    std::unique_ptr<Runner> m_runner;
};

} // namespace ontogauge::rdf::query
