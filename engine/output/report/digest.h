#pragma once

#include "engine/output/report/formats.h"
#include "engine/output/report/heading.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/explain/explainer.h"

namespace ontogauge::output {

/// What the reports for people show above their findings, as plain text and numbers.
struct Digest {
    /// The charts of classes and of branches have at most `mostClasses` bars.
    explicit Digest(const Report& report, std::size_t mostClasses = 300);

    struct Figure {
        std::string value;
        std::string caption;
    };
    /// A class or a constraint.
    struct Bar {
        [[nodiscard]] std::uint32_t total() const { return counts[0] + counts[1] + counts[2]; }

        std::uint32_t key; ///< The class's TermId, or the constraint's index.
        std::string name;
        std::string figure;
        std::array<std::uint32_t, 3> counts; ///< In the order of `legend`. All are 0 if nothing was checked.
    };
    struct Change {
        std::string name;
        std::string before;
        std::string now;
        std::string difference;
        bool isLoss = false;
    };
    struct Section {
        std::string title;
        std::string remark;
    };
    /// The competency questions, or the query checks.
    struct Queries {
        struct Row {
            std::uint32_t constraint;
            std::string name;
            QueryOutcome::State state;
            std::string verdict;
        };

        std::string_view id;
        Section section;
        std::vector<Row> rows; ///< Those that failed first, and those that passed last.
    };
    struct Notes {
        std::string title;
        std::vector<std::string> lines;
    };

    [[nodiscard]] const std::vector<Bar>& heatRows() const { return branchesLead ? branches : classes; }

    Heading heading;
    std::string title;
    std::string about;
    std::string ownTerms;
    std::vector<std::string> notices; ///< What a reader must know before trusting the figures.
    std::vector<Figure> figures;
    std::array<std::string, 3> legend;
    Section changeSection;
    std::vector<Change> changes;
    Section classSection;
    std::vector<Bar> classes; ///< Those with most wrong first, as in `constraints`, whose names are numbered.
    Section branchSection;
    std::vector<Bar> branches;
    bool branchesLead = false; ///< More is wrong with the terms than with the data, so the branches come first.
    Section constraintSection;
    std::vector<Bar> constraints;
    std::vector<Queries> queries;
    Section heatSection;
    std::vector<std::size_t> heatColumns;      ///< Indexes into `constraints`.
    std::vector<std::vector<Share>> heatCells; ///< A row for each of the first `heatRows`.
    Section findingSection;
    Section noteSection;      ///< For `Report::notes`.
    std::vector<Notes> notes; ///< The sections after the findings.
};

/// If the heat map has more columns than this, their names run upwards.
inline constexpr std::size_t mostLevelHeatNames = 6;

/// The heading above the findings of a group.
[[nodiscard]] std::string groupTitle(const Report& report, FindingRef item);
/// Returns the heat map's colour index for a share: from 0 for complete to 4 for the least complete.
[[nodiscard]] std::size_t heatOf(double share);

struct ExplanationLine {
    std::size_t depth;
    Explanation::Kind kind;
    std::string text;
    std::string place;
};

/// Returns a finding's explanation as lines in reading order. A long proof loses its deepest steps, and says so.
[[nodiscard]] std::vector<ExplanationLine> explanationOf(const Report& report, const Explainer& explainer,
                                                         FindingRef item);

} // namespace ontogauge::output
