#pragma once

#include "engine/authoring/versions/git.h"
#include "engine/base/share.h"

#include <map>

namespace ontogauge::validation {
struct Request;
struct Review;
} // namespace ontogauge::validation

namespace ontogauge::authoring {

/// How complete an ontology was at one revision.
struct HistoryPoint {
    /// Some terms, individuals or checks, and how many of them fail.
    struct Count {
        [[nodiscard]] Share completeness() const { return shareOf(all - violating, all); }

        std::uint32_t all = 0;
        std::uint32_t violating = 0;

        bool operator==(const Count&) const = default;
    };
    /// There is no entry for what no constraint checked.
    using Counts = std::map<std::string, Count>;

    Counts figures;     ///< By the figure's name: `terms`, `individuals` and `checks`.
    Counts branches;    ///< The terms at and under each class or concept that has another below it, by its IRI.
    Counts classes;     ///< The instances of each class, by its IRI.
    Counts constraints; ///< The objects that each positive constraint checks, by its id.
    std::string gap;    ///< If not empty, why the revision has no figures.
    /// Why the figures may mislead: an import that was missing, a file that is not of that time, and so on.
    std::vector<std::string> caveats;
    std::vector<std::string> renames; ///< A sentence for each file that had another name.

    bool operator==(const HistoryPoint&) const = default;
};

[[nodiscard]] HistoryPoint historyPointOf(const Review& review);

/// The last commits that changed a file of the review, or the last tags; the oldest first. Throws InputError if the
/// review can have no history, and Cancelled.
[[nodiscard]] std::vector<Revision> historyRevisions(const Review& review, RevisionKind kind, std::size_t count,
                                                     const Job& job = {});

/// Checks the files of a commit with the settings of `request`, or takes the figures from the cache. A revision that
/// cannot be read gives a gap. Throws only Cancelled.
[[nodiscard]] HistoryPoint historyPointAt(Request request, const Revision& revision, const Job& job = {});

} // namespace ontogauge::authoring
