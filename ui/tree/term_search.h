#pragma once

#include "ui/common/term_index.h"

namespace ontogauge::ui {

struct TermMatches {
    std::vector<TermId> terms;
    bool isCut = false; ///< There are more individuals that match.
};

/// Finds the classes, properties and individuals whose labels, synonyms and ids have all the typed words, and the one
/// that the text is an id or an IRI of. That one comes first, then names that start with the text, and deprecated
/// terms last.
[[nodiscard]] TermMatches searchTerms(const Review& review, const TermIndex& classes, const QString& typed,
                                      const Job& job);

} // namespace ontogauge::ui
