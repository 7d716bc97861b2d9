#pragma once

#include "engine/authoring/notes/listed_notes.h"
#include "engine/validation/diff/difference.h"
#include "ui/review/chart_data.h"

namespace ontogauge::ui {

/// What the user has narrowed a comparison to.
struct ChangeFilter {
    [[nodiscard]] bool isEmpty() const { return words.trimmed().isEmpty() && branch.empty(); }

    QString words;
    std::string branch; ///< The IRI of a class or a concept; empty for all. A term may be under it in either version.

    bool operator==(const ChangeFilter&) const = default;
};

/// The parts of a difference that pass a filter, in the groups that the page shows. It points into `difference`.
struct ChangeList {
    /// A changed axiom or, if `rewording` is set, the added one of that pair.
    struct Line {
        ChangeIndex axiom;
        const Rewording* rewording = nullptr;
    };
    struct Term {
        const TermChange* change;
        std::vector<Line> lines;
    };
    enum class Group : std::uint8_t { Added, Removed, Deprecated, Moved, Changed, Headers };
    using Groups = std::array<std::vector<Term>, 6>;
    struct Entailments {
        [[nodiscard]] std::size_t size() const { return notable.size() + others.size() + imported.size(); }

        std::vector<const Entailment*> notable;
        std::vector<const Entailment*> others;
        std::vector<const Entailment*> imported;
    };
    struct Findings {
        std::vector<std::vector<const ChangedFinding*>> byConstraint;
        std::size_t count = 0;
    };

    [[nodiscard]] const Findings& findingsThatAre(ChangedFinding::State state) const
    {
        return findings.at(static_cast<std::size_t>(state));
    }

    std::shared_ptr<const Difference> difference;
    ChangeFilter filter;
    std::vector<const BreakingChange*> breaking;
    std::vector<const BreakingChange*> following; ///< Those that follow from others.
    Groups own;
    Groups imported;
    std::vector<const ChangedAxiom*> impliedDeclarations;
    std::size_t terms = 0; ///< Own and imported, without the headers.
    std::size_t axiomsAdded = 0;
    std::size_t axiomsRemoved = 0;
    Entailments gained;
    Entailments lost;
    std::vector<const ChangedSatisfiability*> unsatisfiable;
    std::vector<const ChangedSatisfiability*> satisfiable;
    std::vector<const ChangedAnswers*> questions;
    std::array<Findings, 3> findings;
    ChartData chart;                                         ///< The branches and classes whose completeness changed.
    std::multimap<std::string, authoring::ListedNote> notes; ///< The notes on changes, by their term.
    std::multimap<FindingRef, authoring::ListedNote> findingNotes; ///< Those on the new version's findings.
};

/// Slow, so call it from a job. Throws Cancelled.
[[nodiscard]] std::shared_ptr<const ChangeList> listChanges(std::shared_ptr<const Difference> difference,
                                                            const ChangeFilter& filter, const Job& job);

/// The term of the new version with this IRI; an empty subject if it has none.
[[nodiscard]] Subject subjectInNewVersion(const Difference& difference, std::string_view iri);

/// Likewise for the constraint or the competency question with this id.
[[nodiscard]] Subject constraintInNewVersion(const Difference& difference, std::string_view id);

/// "20% → 40%"; or "now 40%" or "was 20%" if only one version has the figure.
[[nodiscard]] QString beforeAndAfter(const ChangedFigure& figure);

} // namespace ontogauge::ui
