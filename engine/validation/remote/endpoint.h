#pragma once

#include <string>

#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// A SPARQL store that holds the data. It is never saved.
struct Endpoint {
    /// Takes a user and a password out of the address. Throws InputError if it is no HTTP address.
    [[nodiscard]] static Endpoint at(const std::string& address);

    std::string address; ///< With no password. Empty for no store.
    std::string graph;   ///< The IRI of the one graph to check; empty for the store's default.
    std::string user;
    std::string password;

    bool operator==(const Endpoint&) const = default;
};

} // namespace ontogauge::validation
