#pragma once

#include "engine/authoring/interview/questioner.h"

namespace ontogauge::authoring {

/// What an interview is limited to.
struct Limits {
    std::string classIri;     ///< Its instances, and it and its subclasses. Empty for all.
    std::string constraintId; ///< Empty for all.
    /// How many answers away from the user's own objects a new object may be, and still be asked about.
    std::uint32_t depth = 1;

    bool operator==(const Limits&) const = default;
};

/// The order of an interview: first the objects with the most severe violations, and of those the ones with most.
/// Immutable, and safe to use from any thread.
class Agenda {
public:
    Agenda(std::shared_ptr<const Questioner> questioner, const Limits& limits, const Job& job = {});

    [[nodiscard]] const Questioner& questioner() const { return *m_questioner; }
    /// How many violations are within the limits.
    [[nodiscard]] std::size_t size() const { return m_violations.size(); }
    [[nodiscard]] Questions all(const Job& job = {}) const;
    /// The first whose id is not in `skipped`. It stays with the object `lastFocus`, an IRI, and then with the objects
    /// that answers have made, for as long as they have any.
    [[nodiscard]] std::optional<Question> next(const std::set<std::string>& skipped, const std::string& lastFocus,
                                               const Job& job = {}) const;
    /// Those about other objects that take the same answers.
    [[nodiscard]] Questions similarTo(const Question& question, std::size_t most, const Job& job = {}) const;

private:
    std::shared_ptr<const Questioner> m_questioner;
    std::vector<const Violation*> m_violations; ///< In order.
    IdSet<TermId> m_created;
};

} // namespace ontogauge::authoring
