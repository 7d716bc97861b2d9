#pragma once

#include <string>

#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// The SPARQL endpoint that holds the data. These settings are never saved.
struct Endpoint {
    /// Parses a URL, and moves any credentials in it to `user` and `password`. Throws InputError unless it is HTTP(S).
    [[nodiscard]] static Endpoint at(const std::string& address);

    std::string address; ///< The URL, without credentials. Empty if no store is used.
    std::string graph;   ///< The IRI of the one graph to check; empty for the store's default.
    std::string user;
    std::string password;

    bool operator==(const Endpoint&) const = default;
};

} // namespace ontogauge::validation
