#pragma once

#include "engine/authoring/layer.h"
#include "engine/base/job.h"
#include "engine/rdf/graph/statement.h"

#include <map>

namespace ontogauge::validation {
struct Constraint;
struct Review;
struct Violation;
} // namespace ontogauge::validation

namespace ontogauge::authoring {

class ChangeBuilder;
class FixContext;

/// One way to mend a finding. It holds for the review that the finding is from.
struct Fix {
    /// From the one that asks least of the user to the one that asks most.
    enum class Kind : std::uint8_t {
        Safe,     ///< Changes no entailment between named terms, and needs no judgement.
        Evident,  ///< What the finding plainly calls for, but someone should see it first.
        Choice,   ///< One of several edits, or one that may well be wrong.
        Editor,   ///< Opens the term editor on `term` and `part`.
        Hierarchy ///< Opens the Hierarchy page at `term`.
    };

    /// Whether *Fix all* makes it. The automatic fixes of a review can be made together, in any selection.
    [[nodiscard]] bool isAutomatic() const { return kind <= Kind::Evident; }

    Kind kind;
    std::string title;
    std::function<void(ChangeBuilder&)> edit; ///< Set for the first three kinds.
    TripleId statement = noTriple;            ///< What it changes, if that is one statement or axiom.
    TermId term = noTerm;                     ///< Set unless it is an edit of `statement`.
    Statements part;                          ///< As for `Controller::editWanted`.
    std::string caveat;                       ///< Whole sentences on what to weigh first. May be empty.
};

/// Works out the fixes for the findings of a review, which must outlive it. It builds indexes as it needs them, so keep
/// it for a run of findings, on one thread.
class Fixer {
public:
    explicit Fixer(const Review& review);
    ~Fixer();

    /// The fixes up to the kind `most`, in the order of their kinds. Without that limit, a finding of a pack has at
    /// least one. Any other finding has none.
    [[nodiscard]] std::vector<Fix> fixesOf(const Violation& violation, Fix::Kind most = Fix::Kind::Hierarchy);

private:
    std::unique_ptr<FixContext> m_context;
};

/// Removes an axiom or an assertion, both ways if it is symmetric. If that is all that declares a property, as
/// `owl:TransitiveProperty` may be, the property is declared instead.
void removeAxiom(ChangeBuilder& builder, TripleId axiom);
/// The fix that opens an axiom or an assertion in the term editor. It has no title.
[[nodiscard]] Fix editorFor(const Review& review, TripleId statement);

/// Whether the findings of a constraint have fixes.
[[nodiscard]] bool offersFixes(const Constraint& constraint);

/// The fixes of many findings, as one edit.
struct CombinedFix {
    Change change;
    std::map<std::string, std::size_t>
        counts; ///< By the id of a constraint: how many of its findings have a fix in it.
};

/// The safe fixes of a review, or only of the constraints with these ids. Waived findings are left alone. After this
/// change, none of those constraints has a safe fix left.
[[nodiscard]] CombinedFix safeFixesOf(const Review& review, std::span<const std::string> constraints = {},
                                      const Job& job = {});
/// The automatic fixes of some findings, which are indexes into `Result::violations`.
[[nodiscard]] CombinedFix automaticFixesOf(const Review& review, std::span<const std::uint32_t> violations,
                                           const Job& job = {});
/// By the index of each violation: whether it has an automatic fix.
[[nodiscard]] std::vector<bool> findFixable(const Review& review, const Job& job = {});
/// The change that some fixes make together.
[[nodiscard]] Change changeOf(const Graph& graph, std::span<const Fix> fixes);
/// The same, for many changes in a row. It leaves the builder empty, with its indexes.
[[nodiscard]] Change changeOf(ChangeBuilder& builder, std::span<const Fix> fixes);

} // namespace ontogauge::authoring
