#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "engine/rdf/layer.h"

namespace re2 {
class RE2;
}

namespace ontogauge::rdf::xsd {

/// A regular expression of XSD 1.1, which must match a whole text. Cheap to copy, and safe to use from any thread.
class Pattern {
public:
    /// Throws FacetError, which says what is wrong and where.
    explicit Pattern(std::string_view source);
    /// Compiles a pattern for SPARQL's REGEX, which may match anywhere in a text. `flags` are among i, m, q, s and x.
    Pattern(std::string_view source, std::string_view flags);

    /// Takes time in proportion to the length of the text.
    [[nodiscard]] bool matches(std::string_view text) const;
    /// Returns `text` with each match replaced. In `replacement`, `$1` stands for the first group.
    [[nodiscard]] std::string replaced(std::string text, std::string_view replacement) const;

private:
    std::shared_ptr<const re2::RE2> m_compiled;
    bool m_searches = false;
};

} // namespace ontogauge::rdf::xsd
