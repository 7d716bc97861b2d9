#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// What a name must stand for at its place in an expression. Datatypes go with classes.
enum class Sort : std::uint8_t { Class, Property, Individual };

/// Maps the names in a Manchester text to IRIs and back.
class EntityResolver {
public:
    virtual ~EntityResolver() = default;

    /// The IRIs that a label, a local name or a prefixed name may mean.
    [[nodiscard]] virtual std::vector<std::string> resolve(std::string_view name, Sort sort) const = 0;
    /// The name that `name` is most likely a slip for; empty if none is close.
    [[nodiscard]] virtual std::string likelyName(std::string_view name, Sort sort) const = 0;
    /// The shortest name that means this term alone, in quotes where Manchester syntax needs them.
    [[nodiscard]] virtual std::string spell(std::string_view iri, Sort sort) const = 0;
    [[nodiscard]] virtual bool isDatatype(std::string_view iri) const = 0;
};

} // namespace ontogauge::owl
