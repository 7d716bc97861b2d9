#pragma once

#include "engine/authoring/interview/questioner.h"

namespace ontogauge::authoring {

/// What an interview is limited to.
struct Limits {
    std::string classIri;     ///< Only this class, its subclasses and its instances. Empty for all.
    std::string constraintId; ///< Empty for all.
    /// How many answers may lie between the user's own objects and a new object that is still asked about.
    std::uint32_t depth = 1;

    bool operator==(const Limits&) const = default;
};

/// The order of an interview's questions. Objects with the most severe violations come first, and among them those with
/// the most violations. Immutable, and safe to use from any thread.
class Agenda {
public:
    Agenda(std::shared_ptr<const Questioner> questioner, const Limits& limits, const Job& job = {});

    [[nodiscard]] const Questioner& questioner() const { return *m_questioner; }
    /// How many violations are within the limits.
    [[nodiscard]] std::size_t size() const { return m_violations.size(); }
    [[nodiscard]] Questions all(const Job& job = {}) const;
    /// Returns the first question whose id is not in `skipped`. Questions about `lastFocus`, an IRI, come first, then
    /// those about objects that answers have created, then the rest.
    [[nodiscard]] std::optional<Question> next(const std::set<std::string>& skipped, const std::string& lastFocus,
                                               const Job& job = {}) const;
    /// Returns up to `most` questions about other objects that take the same answers as `question`.
    [[nodiscard]] Questions similarTo(const Question& question, std::size_t most, const Job& job = {}) const;

private:
    std::shared_ptr<const Questioner> m_questioner;
    std::vector<const Violation*> m_violations; ///< In the order of the interview.
    IdSet<TermId> m_created;
};

} // namespace ontogauge::authoring
