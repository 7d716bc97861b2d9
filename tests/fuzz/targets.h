#pragma once

#include <array>
#include <stdexcept>
#include <string>
#include <string_view>

// Each target gives any bytes to some parsers. They may refuse them, but must not crash or break a promise.
#include "tests/support/layer.h"

namespace ontogauge::testing::fuzz {

/// Throws if a parser has broken its promise.
inline void require(bool kept, std::string_view promise, std::string_view detail = {})
{
    if (!kept)
        throw std::logic_error(std::string(promise) + '\n' + std::string(detail));
}

// Each says whether the input was accepted.
bool fuzzTurtle(std::string_view bytes);
bool fuzzRdfXml(std::string_view bytes);
bool fuzzJsonLd(std::string_view bytes);
bool fuzzOwlXml(std::string_view bytes);
bool fuzzFunctional(std::string_view bytes);
bool fuzzManchesterDocument(std::string_view bytes);
bool fuzzObo(std::string_view bytes);
bool fuzzManchester(std::string_view bytes);
bool fuzzSheet(std::string_view bytes);
bool fuzzSparql(std::string_view bytes);
bool fuzzXsd(std::string_view bytes);

struct Target {
    std::string_view name; ///< Also that of its folder of seeds.
    bool (*run)(std::string_view bytes);
};

inline constexpr std::array targets{Target{"turtle", fuzzTurtle},
                                    Target{"rdfxml", fuzzRdfXml},
                                    Target{"jsonld", fuzzJsonLd},
                                    Target{"owlxml", fuzzOwlXml},
                                    Target{"functional", fuzzFunctional},
                                    Target{"omn", fuzzManchesterDocument},
                                    Target{"obo", fuzzObo},
                                    Target{"manchester", fuzzManchester},
                                    Target{"sheet", fuzzSheet},
                                    Target{"sparql", fuzzSparql},
                                    Target{"xsd", fuzzXsd}};

} // namespace ontogauge::testing::fuzz
