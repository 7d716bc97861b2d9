#pragma once

#include "engine/base/large_vector.h"
#include "engine/base/share.h"
#include "engine/rdf/query/budget.h"
#include "engine/validation/check/matcher.h"
#include "engine/validation/check/store_findings.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/view.h"

namespace ontogauge::validation {

class Datasets;
struct QueryFault;
struct QueryOutcome;
struct QueryRows;

enum class Status : std::uint8_t { Unmet, InferredOnly, Forbidden };

/// As the reports spell them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 3> statusNames{"unmet", "inferred-only", "forbidden"};

/// Counts of objects: `checked` includes `violating`, which includes `inferredOnly`.
struct Tally {
    std::uint32_t checked = 0;
    std::uint32_t violating = 0;
    std::uint32_t inferredOnly = 0; ///< Objects whose violations are all `inferred-only`.

    Tally& operator+=(const Tally& other)
    {
        checked += other.checked;
        violating += other.violating;
        inferredOnly += other.inferredOnly;
        return *this;
    }
};

struct Violation {
    std::uint32_t constraint; ///< An index into `Result::constraints`, and into `Model::constraints`.
    /// Always a term of the graph. Where a query names no such term, it is the query's own node, which several
    /// violations may share: `Result::keyOf` tells them apart.
    TermId focus;
    Status status;
    std::uint32_t firstValue; ///< See `Result::valuesOf`. For a query, an index into `QueryOutcome::faults`.
    std::uint32_t valueCount;
};

/// A violation that someone has waived as an exception. It counts as a pass.
struct Waiver {
    Violation violation;
    const Record* record; ///< Points into `Model::records`.
};

struct ConstraintResult {
    [[nodiscard]] Share completeness() const
    {
        return mode == Mode::Negative ? Share() : shareOf(tally.checked - tally.violating, tally.checked);
    }

    Mode mode; ///< The mode used in this check, which `CheckOptions::as` may have overridden.
    Tally tally;
    std::uint32_t firstViolation = 0;
    std::span<const TermId> checked;           ///< The focus nodes, sorted. Points into `Result::checkedSets`.
    std::shared_ptr<const QueryOutcome> query; ///< Set for a query check or a competency question.
};

/// The project's own terms at and under a class, less the deprecated; or its concepts at and under a SKOS concept.
struct Branch {
    /// Null if no constraint checks any of them.
    [[nodiscard]] Share completeness() const
    {
        return tally.checked == 0 ? Share() : shareOf(terms - tally.violating, terms);
    }
    Branch& operator+=(const Branch& other)
    {
        terms += other.terms;
        tally += other.tally;
        return *this;
    }

    std::uint32_t terms = 0;
    Tally tally; ///< A term with a clash counts as violating.
};

/// Ranks by how much is wrong: more violating objects come first and, of equals, the lower share of `whole`.
[[nodiscard]] inline std::pair<std::int64_t, std::uint32_t> worstFirst(std::uint32_t whole, const Tally& tally)
{
    return {-std::int64_t{tally.violating}, tally.violating != 0 ? whole : ~whole};
}

struct ClassResult {
    [[nodiscard]] Share completeness() const
    {
        return tally.checked == 0 ? Share() : shareOf(instances - tally.violating, instances);
    }

    TermId term;
    std::uint32_t instances = 0;
    Tally tally;
    Branch branch;
    bool hasSubclass = false; ///< Or, for a concept, a narrower one.
};

struct Completeness {
    [[nodiscard]] Share headline() const
    {
        return !individuals ? checks : termChecks ? std::min(individuals, termChecks) : individuals;
    }

    Share individuals;
    Share checks;
    Share objects;
    Share relations;
    Share terms;
    Share termChecks;
};

/// The figures, as the JSON report and `--min-completeness` spell them.
inline constexpr auto figureNames =
    std::to_array<std::pair<std::string_view, Share Completeness::*>>({{"individuals", &Completeness::individuals},
                                                                       {"checks", &Completeness::checks},
                                                                       {"objects", &Completeness::objects},
                                                                       {"relations", &Completeness::relations},
                                                                       {"terms", &Completeness::terms},
                                                                       {"termChecks", &Completeness::termChecks}});

struct CheckOptions {
    std::optional<Mode> as;                     ///< Reads every descriptive and prescriptive constraint in this mode.
    std::vector<TermId> classes;                ///< If any: only their instances are checked and counted.
    bool skipImported = false;                  ///< If set, imported terms are neither checked nor counted.
    std::shared_ptr<const StoreFindings> store; ///< If set, the store's verdicts replace local matching.
    View view = View::Asserted;                 ///< For SPARQL shapes, and for queries that name no view of their own.
    query::Limits limits;                       ///< Of each query.
    bool rules = false;                         ///< The rules of the SHACL shapes run before the check.
    std::shared_ptr<const Datasets> datasets;   ///< Those of the matcher's closure. If null, `check` makes them.
    /// By constraint: the rows of the queries that a store or the reasoner has answered.
    std::map<std::uint32_t, std::shared_ptr<const QueryRows>> answered;
};

/// The verdicts of one check. Immutable, and safe to read from any thread.
struct Result {
    [[nodiscard]] const Closure& closure() const { return matcher->closure(); }
    [[nodiscard]] std::span<const Violation> violationsOf(std::uint32_t constraint) const
    {
        return std::span(violations)
            .subspan(constraints[constraint].firstViolation, constraints[constraint].tally.violating);
    }
    /// Returns the offending values. A literal has the lexical form that the focus node's own triple uses. For a
    /// query, these are only the terms of its rows that the graph has: see `faultOf`.
    [[nodiscard]] std::span<const TermId> valuesOf(const Violation& violation) const
    {
        if (constraints[violation.constraint].query)
            return termsInRows(violation);
        return std::span(values).subspan(violation.firstValue, violation.valueCount);
    }
    /// The rows behind a violation. Null unless its constraint is a query check or a competency question.
    [[nodiscard]] const QueryFault* faultOf(const Violation& violation) const;
    /// False if the focus only stands in for a row that names no term of the graph.
    [[nodiscard]] bool hasObject(const Violation& violation) const;
    /// The focus as reports write it: `TermTable::id`, or `keyOf` if the violation has no object.
    [[nodiscard]] std::string focusId(const Violation& violation) const;
    /// What waivers and baselines know a violation by, beside its constraint: the focus's stable id, or an IRI that is
    /// hashed from the row if the violation has no object.
    [[nodiscard]] std::string keyOf(const Violation& violation) const;
    /// The values as reports write them: `TermTable::id` of each or, for a query, a text for each row.
    [[nodiscard]] std::vector<std::string> valueIds(const Violation& violation) const;
    /// Null if the object has no violation of this constraint.
    [[nodiscard]] const Violation* findViolation(std::uint32_t constraint, TermId focus) const;
    [[nodiscard]] const Waiver* findWaiver(std::uint32_t constraint, TermId focus) const;
    /// Where the object is first a subject, under any of its names; failing that, where it is first mentioned.
    [[nodiscard]] Place placeOf(TermId focus) const;
    /// The place of the statement at fault, where a pack or a pattern finds one; otherwise of the violation's focus or,
    /// if it has no object, of its query.
    [[nodiscard]] Place placeOf(const Violation& violation) const;
    /// What a pack found wrong. Empty for a violation of any other constraint.
    [[nodiscard]] std::span<const Flaw> flawsOf(const Violation& violation) const;
    /// Null if the term is neither a class nor a SKOS concept.
    [[nodiscard]] const ClassResult* findBranch(TermId term) const;
    /// The classes above a class, or the concepts above a concept, at any depth.
    [[nodiscard]] std::vector<TermId> branchesAbove(TermId term) const;
    /// Null if the term is not a class.
    [[nodiscard]] const ClassResult* findClass(TermId term) const;
    [[nodiscard]] bool isInstance(TermId node, TermId named) const
    {
        return closure().isA(closure().representative[node], model->expressions().findClass(named));
    }
    /// True if `object` is an instance of the class `named`, or is in the branch of that class or concept.
    [[nodiscard]] bool isWithin(TermId object, TermId named) const;
    [[nodiscard]] bool isInBranch(TermId term, TermId named) const;
    /// Null unless a store checked the constraint. `ConstraintResult::checked` then lists only the objects that fail.
    [[nodiscard]] const StoreFindings::OfConstraint* fromStore(std::uint32_t constraint) const
    {
        return store && store->constraints[constraint] ? &*store->constraints[constraint] : nullptr;
    }
    /// Returns a table of tallies, with a row for the instances of each class and a column for each constraint.
    [[nodiscard]] std::vector<std::vector<Tally>> crossTally(std::span<const TermId> named) const;
    /// As `crossTally`, with a row for the terms of each branch.
    [[nodiscard]] std::vector<std::vector<Tally>> branchTally(std::span<const TermId> named) const;

    std::shared_ptr<const Model> model;
    std::shared_ptr<const Matcher> matcher;
    std::shared_ptr<const StoreFindings> store; ///< Null if all the data is in the files.
    std::shared_ptr<const Datasets> datasets;   ///< What its queries ran over. Further queries may share them.
    std::optional<Nodes> scope;                 ///< The objects that the options leave to be checked, if not all.
    std::vector<ConstraintResult> constraints;
    std::vector<std::shared_ptr<const Nodes>> checkedSets; ///< Constraints with the same condition share one.
    LargeVector<Violation> violations;                     ///< By constraint, then by the focus's IRI.
    std::vector<Waiver> waivers;                           ///< In the same order.
    LargeVector<TermId> values;
    std::vector<ClassResult> classes;  ///< Every class, by IRI.
    std::vector<ClassResult> concepts; ///< Every SKOS concept that is no class, by IRI. They have only a `branch`.
    /// Without a reasoner, the closure has only the direct superclasses. These are the same links, to follow upwards.
    LinkGraph directLinks;
    std::uint32_t individuals = 0;
    Tally ofIndividuals;
    Branch ofTerms; ///< All the own classes and properties.
    Completeness completeness;
    IdMap<TermId, Place> mentions;          ///< The first mention of each focus node that is never a subject.
    IdMap<std::uint64_t, Place> linkPlaces; ///< By constraint and focus: see `LinkPlaces`.
    Diagnostics warnings;

private:
    [[nodiscard]] std::span<const TermId> termsInRows(const Violation& violation) const;
};

/// Returns the mode in which to check a constraint: `as` if given, except for integrity and negative constraints
/// and queries.
[[nodiscard]] Mode modeOf(const Constraint& constraint, std::optional<Mode> as);
/// The Reading of a condition, and of a conclusion, in this mode.
[[nodiscard]] Reading conditionReading(Mode mode);
[[nodiscard]] Reading conclusionReading(Mode mode);

[[nodiscard]] std::shared_ptr<const Result> check(std::shared_ptr<const Model> model,
                                                  std::shared_ptr<const Matcher> matcher,
                                                  const CheckOptions& options = {}, const Job& job = {});

} // namespace ontogauge::validation
