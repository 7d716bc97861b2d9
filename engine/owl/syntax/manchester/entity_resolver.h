#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// The kind of entity that a name must denote at its position in an expression. `Class` includes datatypes.
enum class Sort : std::uint8_t { Class, Property, Individual };

/// Maps the names in a Manchester text to IRIs and back.
class EntityResolver {
public:
    virtual ~EntityResolver() = default;

    /// The IRIs that a label, a local name or a prefixed name may mean.
    [[nodiscard]] virtual std::vector<std::string> resolve(std::string_view name, Sort sort) const = 0;
    /// For "Did you mean": the known name that `name` is probably a misspelling of; empty if none is close.
    [[nodiscard]] virtual std::string likelyName(std::string_view name, Sort sort) const = 0;
    /// The shortest unambiguous name for `iri`, in quotes where Manchester syntax needs them.
    [[nodiscard]] virtual std::string spell(std::string_view iri, Sort sort) const = 0;
    [[nodiscard]] virtual bool isDatatype(std::string_view iri) const = 0;
};

} // namespace ontogauge::owl
