#pragma once

#include "engine/base/source.h"
#include "engine/rdf/layer.h"

#include <rapidjson/error/error.h>

#include <optional>

namespace ontogauge::rdf::jsonld {

/// Where and why RapidJSON stopped.
struct JsonFailure {
    rapidjson::ParseErrorCode code;
    std::size_t offset;
    std::size_t token;                  ///< The start of the token that it was reading.
    std::optional<std::size_t> bracket; ///< The innermost bracket that is open.
};

/// Throws an InputError that says what is wrong and how to mend it.
[[noreturn]] void failAsJson(const Source& source, const JsonFailure& failure);

} // namespace ontogauge::rdf::jsonld
