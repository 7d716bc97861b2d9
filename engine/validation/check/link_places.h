#pragma once

#include "engine/validation/check/verdicts.h"

namespace ontogauge::validation {

/// Where each subclass link is written. A violation of a Subclass ODP has the parent as its focus, but is about the
/// links, which another file may hold.
class LinkPlaces {
public:
    LinkPlaces(const Model& model, const Closure& closure);

    [[nodiscard]] static bool areTestedBy(const Constraint& constraint)
    {
        return constraint.origin == Origin::Pack && constraint.fact == noTerm;
    }

    /// Those of `parents` to which the project links a subclass.
    [[nodiscard]] Nodes parentsOfOwnLinks(const Nodes& parents) const;
    /// The verdicts without the links that only borrowed files have.
    [[nodiscard]] Verdicts ofOwnLinks(const Verdicts& verdicts, const Job& job) const;
    /// Fills `Result::linkPlaces`, for the violations that are of one link or have a borrowed parent.
    void place(Result& result) const;

private:
    const OwnTerms& m_own;
    const Closure& m_closure;
    IdMap<std::uint64_t, Place> m_places; ///< By parent and child.
};

} // namespace ontogauge::validation
