#pragma once

#include <cstdint>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf {

/// The syntaxes that are read. engine/owl/load/formats.h says how each is recognised, read and edited.
enum class Syntax : std::uint8_t {
    Turtle,
    NTriples,
    NQuads,
    TriG,
    RdfXml,
    JsonLd,
    OwlXml,
    Functional,
    Manchester,
    Obo
};

} // namespace ontogauge::rdf
