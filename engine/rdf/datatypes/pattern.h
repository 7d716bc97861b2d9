#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "engine/base/diagnostic.h"
#include "engine/rdf/layer.h"

namespace ontogauge::rdf::xsd {

/// A pattern ran out of steps on some text, so it is not known whether it matches. This stops a run.
struct StepLimitError : InputError {
    using InputError::InputError;
};

/// A regular expression of XSD 1.1 or of SPARQL. One that is not valid there is read as Java or Python would read it.
/// Cheap to copy, and safe to use from any thread.
class Pattern {
public:
    /// Compiles a pattern that must match a whole text. Throws FacetError, which says what is wrong and where.
    explicit Pattern(std::string_view source);
    /// Compiles a pattern for SPARQL's REGEX, which may match anywhere in a text. `flags` are among i, m, q, s and x.
    Pattern(std::string_view source, std::string_view flags);

    /// Takes time in proportion to the length of the text, unless the pattern needs backtracking, as look-ahead and
    /// back-references do. Then it may throw StepLimitError.
    [[nodiscard]] bool matches(std::string_view text) const;
    /// Returns `text` with each match replaced. In `replacement`, `$1` stands for the first group. May throw as
    /// `matches` does.
    [[nodiscard]] std::string replaced(std::string text, std::string_view replacement) const;

private:
    class Engines;

    std::shared_ptr<const Engines> m_engines;
};

} // namespace ontogauge::rdf::xsd
