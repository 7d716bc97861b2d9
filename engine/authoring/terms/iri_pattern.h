#pragma once

#include "engine/authoring/terms/id_ranges.h"
#include "engine/authoring/terms/term_types.h"

namespace ontogauge::authoring {

/// How a project makes the IRIs of one type of term.
struct IriPattern {
    enum class Style : std::uint8_t { Words, Number, Uuid };

    /// An IRI for a term of this name. A number follows the highest one that is taken, within `range` if that is given.
    /// Empty if the name has no word, or no number is left.
    [[nodiscard]] std::string iriFor(const std::string& name, const IdRange* range = nullptr) const;

    Style style = Style::Words;
    std::string stem; ///< The namespace, with any letters that come before a number.

    std::string lead; ///< An underscore, if the names begin with one.
    std::string separator;
    bool capitalisesFirst = true;
    bool capitalisesOthers = true;
    bool keepsAccents = false;

    std::size_t width = 0;            ///< Numbers are padded with zeros to this.
    std::vector<std::uint64_t> taken; ///< Sorted: the numbers of all IRIs and alternative ids in the files.
    std::vector<IdRange> ranges;      ///< If there are any, a number must come from the user's own.
    std::string warning;              ///< Why the ranges could not be read.
};

/// `near` is the parent or a sibling, whose namespace is taken if the opened files describe terms in it. It may be
/// `noTerm`.
[[nodiscard]] IriPattern iriPatternOf(const Model& model, TermType type, TermId near, const Job& job = {});

} // namespace ontogauge::authoring
