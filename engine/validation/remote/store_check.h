#pragma once

#include "engine/validation/check/result.h"
#include "engine/validation/remote/endpoint.h"
#include "engine/validation/remote/store_excerpt.h"

#include <chrono>

namespace ontogauge::validation {

/// Runs the constraints of a model on a store. Its answers name terms that no file has, so they come in two steps: an
/// excerpt that joins the graph of the files, and then the findings in terms of that graph.
class StoreCheck {
public:
    /// Asks all its queries. Throws InputError if the store fails any.
    StoreCheck(const Model& model, const Matcher& matcher, std::optional<Mode> as, const Endpoint& endpoint,
               std::chrono::seconds timeLimit, const Job& job);
    ~StoreCheck();

    /// The objects at fault, with their classes and labels.
    [[nodiscard]] const StoreExcerpt& excerpt() const;
    /// `model` must be of the same files and the excerpt, and `ids` what `StoreExcerpt::addTo` returned for it.
    [[nodiscard]] std::shared_ptr<const StoreFindings> findingsIn(const Model& model,
                                                                  std::span<const TermId> ids) const;
    [[nodiscard]] const Diagnostics& warnings() const;

private:
    class Session;
    std::unique_ptr<Session> m_session;
};

} // namespace ontogauge::validation
