#pragma once

#include "engine/authoring/drafts/manchester_completion.h"

namespace ontogauge::authoring {

/// Completes a variable, a keyword, a prefix or a prefixed name. Bare words are also taken for the start of a label,
/// and are replaced by the name of the term. Unless `isAsked`, there are no choices for a word that is complete.
[[nodiscard]] Completion completeSparql(std::string_view text, std::size_t cursor, const EntityFinder& finder,
                                        std::span<const Prefix> prefixes, bool isAsked = true);

/// Up to `most` classes, properties and individuals whose names have all the typed words. Exact matches come first,
/// then the names that begin so.
[[nodiscard]] std::vector<const EntityFinder::Entry*> findTerms(const EntityFinder& finder, std::string_view typed,
                                                                std::size_t most);

} // namespace ontogauge::authoring
