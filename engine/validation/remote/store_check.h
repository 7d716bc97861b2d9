#pragma once

#include "engine/validation/check/result.h"
#include "engine/validation/remote/endpoint.h"
#include "engine/validation/remote/fetched_check.h"
#include "engine/validation/remote/store_excerpt.h"

#include <chrono>

namespace ontogauge::validation {

/// Checks a model's constraints on a SPARQL store. The answers contain terms that are in no file, so they are read in
/// two steps: add `excerpt` to the graph of the files, then call `findingsIn` for results with that graph's ids.
class StoreCheck {
public:
    /// Runs all the queries. Throws InputError if any of them fails.
    StoreCheck(const Model& model, const Matcher& matcher, std::optional<Mode> as, const Endpoint& endpoint,
               std::chrono::seconds timeLimit, const ReadWithData& read, const Job& job);
    ~StoreCheck();

    /// The violating objects, with their classes and labels.
    [[nodiscard]] const StoreExcerpt& excerpt() const;
    /// `model` must be read from the same files plus the excerpt, and `ids` must be what `StoreExcerpt::addTo`
    /// returned.
    [[nodiscard]] std::shared_ptr<const StoreFindings> findingsIn(const Model& model,
                                                                  std::span<const TermId> ids) const;
    /// Likewise, adds the rows of the query checks and competency questions to `options.answered`.
    void addRowsIn(const Model& model, std::span<const TermId> ids, CheckOptions& options, const Job& job) const;
    [[nodiscard]] const Diagnostics& warnings() const;

private:
    class Session;
    struct Outcome;
    std::unique_ptr<const Outcome> m_outcome;
};

} // namespace ontogauge::validation
