#pragma once

#include "engine/rdf/query/query_terms.h"
#include "engine/rdf/query/triple_index.h"

#include <map>

namespace ontogauge::rdf::query {

/// The values of some variables. An unbound one is `noTerm`.
using Row = std::span<const TermId>;

/// A query has no meaning here: it calls an unknown function, has a regular expression that is not a valid one or not
/// a string, or reads a graph that is not in the dataset. SPARQL would give no rows, which a check must not take for
/// a pass.
struct NotRunnable : InputError {
    using InputError::InputError;
};

/// A function that queries may call by its IRI. An argument that is unbound or in error is `noTerm`, and so is the
/// result for an error.
using CustomFunction = std::function<TermId(Row arguments)>;

/// What some queries share: a dataset, the terms that they compute, and their limits. For one thread at a time.
struct Session {
    explicit Session(Dataset graphs, const Limits& limits = {}, const Job& job = {})
        : dataset(std::move(graphs)), budget(limits, job), terms(*dataset.terms, budget)
    {
    }

    Dataset dataset;
    Budget budget;
    QueryTerms terms;
    std::map<std::string, CustomFunction, std::less<>> functions;
    std::chrono::system_clock::time_point now = std::chrono::system_clock::now(); ///< The value of NOW().
};

} // namespace ontogauge::rdf::query
