#pragma once

#include "engine/validation/remote/store_client.h"

namespace ontogauge::validation {

/// What the first queries of a check find out: whether the store shows the data that was meant, and what that uses.
struct StoreSurvey {
    std::size_t statements = 0;
    std::vector<std::string> usedTerms; ///< The IRIs of the properties, and of the classes that have an instance.
    Diagnostics warnings;
};

/// Also makes the client leave out Virtuoso's system graphs, unless the endpoint names a graph. Throws InputError if
/// the store looks empty and never asked for the user that was given.
[[nodiscard]] StoreSurvey surveyStore(StoreClient& client, const Endpoint& endpoint, std::chrono::seconds timeLimit,
                                      const Job& job);

} // namespace ontogauge::validation
