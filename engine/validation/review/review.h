#pragma once

#include "engine/base/locale.h"
#include "engine/owl/load/source_reader.h"
#include "engine/owl/model/profiles.h"
#include "engine/validation/check/result.h"
#include "engine/validation/review/comparison.h"
#include "engine/validation/review/request.h"

namespace ontogauge::validation {

struct ClashReport {
    /// True for an unsatisfiable class, which leaves the ontology consistent.
    [[nodiscard]] bool isOfClass() const { return !clash->isInconsistency(); }
    /// For an unsatisfiable class: the root cause that it is listed under, which may be itself. Otherwise `noTerm`.
    [[nodiscard]] TermId rootCause() const
    {
        return !isOfClass() ? noTerm : causedBy != noTerm ? causedBy : objects.front();
    }

    const Clash* clash; ///< In the review's closure.
    std::vector<TermId> objects;
    std::string message;
    std::string english;      ///< The message, for what must be the same in every locale.
    TermId causedBy = noTerm; ///< The root cause that this clash follows from, if it has one other than itself.
};

/// An unsatisfiable class that is not so only because another is.
struct RootCause {
    TermId named;
    std::uint32_t classes; ///< How many classes it takes down, itself included.
};

/// Everything that one run found. Immutable, and safe to read from any thread.
struct Review {
    [[nodiscard]] const Model& model() const { return *result->model; }
    [[nodiscard]] const Closure& closure() const { return result->closure(); }
    [[nodiscard]] const Graph& graph() const { return model().graph(); }
    [[nodiscard]] const Names& names() const { return *model().names; }
    /// No violation and no clash, of any severity.
    [[nodiscard]] bool conforms() const { return result->violations.empty() && clashes.empty(); }
    /// True if there is a clash, or a violation of at least this severity. With a baseline, only new ones count.
    [[nodiscard]] bool reaches(Severity severity) const;
    // True if there is a baseline and it lacks the finding. The argument must be a reference into this review.
    [[nodiscard]] bool isNew(const Violation& violation) const;
    [[nodiscard]] bool isNew(const ClashReport& clash) const;
    /// Returns the paths of the input files: the given ones, their imports and contexts, the catalogs and the baseline.
    [[nodiscard]] std::vector<std::string> inputs() const;
    /// True if `object`, a representative, is among the objects of the clash under any of its names.
    [[nodiscard]] bool concerns(const ClashReport& clash, TermId object) const;
    /// The warnings that something given was not checked. They fail a run under `--strict`.
    [[nodiscard]] Diagnostics notChecked() const;
    /// Returns a copy with no comparison, as a run without the baseline would give.
    [[nodiscard]] Review withoutBaseline() const;
    /// An axiom in Manchester syntax.
    [[nodiscard]] std::string axiomText(AxiomId axiom) const;
    /// The axiom or the assertion that has this main triple, in Manchester syntax. `axiom` saves a search.
    [[nodiscard]] std::string statementText(TripleId statement, AxiomId axiom = noTerm) const;
    [[nodiscard]] const std::vector<ProfileViolation>& outsideDl() const { return profiles->back(); }

    Request request;
    Locale locale = currentLocale(); ///< The locale of the clash messages and the warnings.
    std::shared_ptr<const Result> result;
    /// The contradictions, and then each root cause with its consequences. Otherwise by English message.
    std::vector<ClashReport> clashes;
    std::vector<RootCause> rootCauses;          ///< The one that takes most classes down first.
    std::vector<AxiomId> partlyUsed;            ///< The axioms that the reasoner used only in part, sorted by text.
    std::vector<std::uint32_t> openConstraints; ///< See `findOpenConstraints`. Each also has a warning.
    std::shared_ptr<const ProfileViolations> profiles;
    std::shared_ptr<const Comparison> comparison; ///< Null without a baseline.
    Diagnostics readWarnings;
    Diagnostics diagnostics; ///< All warnings, by place.
};

/// A review, or why there is none.
struct Outcome {
    std::shared_ptr<const Review> review;
    Diagnostics errors;         ///< With the warnings that came before them. Empty if the run was cancelled.
    std::string missingContext; ///< The URL of the JSON-LD context that was not found, if that is the error.
};

/// What is known of the files on disk since an earlier review.
enum class Disk : std::uint8_t { Unchanged, MayHaveChanged };

/// Reads, reasons and checks. It does not throw. It reuses from `previous` the stages that this request does not
/// affect, the large files already parsed and, if facts were only added, the inferences.
[[nodiscard]] Outcome review(const Request& request, const Job& job = {}, const Review* previous = nullptr,
                             Disk disk = Disk::Unchanged);
/// As `review`, but throws InputError or Cancelled on failure.
[[nodiscard]] std::shared_ptr<const Review> reviewOrThrow(const Request& request, const Job& job = {},
                                                          const Review* previous = nullptr);

/// The paths of the files that a graph was read from, with their catalogs and JSON-LD contexts.
[[nodiscard]] std::vector<std::string> inputsOf(const Graph& graph, const FileLayout& layout);

// The stages on their own. They throw InputError and Cancelled.

[[nodiscard]] std::shared_ptr<const Model> loadModel(const Sources& sources, Diagnostics& warnings, const Job& job = {},
                                                     const Model* previous = nullptr, const DataSupplier& data = {});
/// Goes on from the inferences of `previous`, if that is not null and facts were only added.
[[nodiscard]] std::shared_ptr<const Matcher> reasonOver(const Model& model, const Reasoning& reasoning,
                                                        const Review* previous, const Job& job);
/// Resolves a name that a user typed to one of the terms for which `accept` is true. Throws InputError if there is
/// none, or several. `kind` is the noun for the message, such as "class".
[[nodiscard]] TermId resolveName(const Names& names, const std::string& name, const std::string& kind,
                                 const std::function<bool(TermId)>& accept);

} // namespace ontogauge::validation
