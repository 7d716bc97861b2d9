#pragma once

#include "engine/owl/model/structure.h"
#include "engine/validation/diff/version.h"
#include "engine/validation/review/finding_list.h"

namespace ontogauge::validation {

// Every string here is plain text, in the locale of the comparison. Labels and literals are the user's own text.

/// An axiom, an annotation or a fact that only one of two versions has.
struct ChangedAxiom {
    enum class Kind : std::uint8_t {
        Declaration,
        Logical,    ///< An axiom about classes or properties, or a rule.
        Fact,       ///< An assertion about an individual.
        Annotation, ///< Of a term or of the ontology; also an import.
        Other       ///< A constraint, a shape, or other RDF that is not OWL.
    };

    bool isAdded = false; ///< Otherwise it was removed, and `statement` and `location` are in the old version.
    Kind kind = Kind::Other;
    bool isImported = false; ///< Only borrowed files state it.
    /// In Manchester syntax with labels, as it stands under its term: `SubClassOf Pet`. The axiom's own annotations
    /// follow in square brackets.
    std::string text;
    std::string whole; ///< Likewise, but complete by itself: `Dog SubClassOf Pet`.
    std::string key;   ///< See `AxiomSet::Entry::key`.
    std::string term;  ///< The `TermChange::iri` that it is listed under.
    TripleId statement = noTriple;
    Location location;
};

/// An index into `Difference::axioms`.
using ChangeIndex = std::uint32_t;

/// A removed axiom and the added one that took its place, such as an old and a new definition.
struct Rewording {
    struct Run {
        enum class Kind : std::uint8_t { Kept, Removed, Added };

        Kind kind;
        std::string text;

        bool operator==(const Run&) const = default;
    };

    ChangeIndex removed;
    ChangeIndex added;
    /// Without the added runs, these spell the `text` of `removed`; without the removed runs, that of `added`.
    std::vector<Run> runs;
};

struct NamedTerm {
    std::string iri;
    std::string name; ///< The label, or else the prefixed name.

    bool operator==(const NamedTerm&) const = default;
};

/// All that changed about one term.
struct TermChange {
    enum class Change : std::uint8_t { Removed, Deprecated, Changed, Added };

    /// The `iri` under which the statements of blank nodes are listed, if they name no term that they could go under.
    static constexpr std::string_view blankNodes = "_:";

    /// It lost a named parent and gained another.
    [[nodiscard]] bool isMoved() const { return !movedFrom.empty() && !movedTo.empty(); }
    /// The removed or the added axioms that are in none of `rewordings`.
    [[nodiscard]] std::vector<ChangeIndex> withoutRewordings(std::span<const ChangeIndex> some) const;

    std::string iri;                       ///< It may be `blankNodes`, or empty for an ontology with no IRI.
    std::string name;                      ///< The label, or else the prefixed name; the new one if there are two.
    EntityKind kind = EntityKind::Unknown; ///< The main kind, for an icon or a noun.
    Change change = Change::Changed;
    bool isImported = false; ///< All its changed axioms are.
    bool isBreaking = false; ///< `Difference::breaking` has an entry for it that does not follow from another.
    std::vector<ChangeIndex> removed;
    std::vector<ChangeIndex> added;
    std::vector<Rewording> rewordings; ///< These pair some of `removed` with some of `added`.
    std::vector<NamedTerm> movedFrom;  ///< Both are empty unless it `isMoved`.
    std::vector<NamedTerm> movedTo;
    /// For a removed or deprecated term, the added one that it seems to have been renamed to; and the reverse.
    std::optional<NamedTerm> renamed;
};

/// As the JSON report spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> changeNames{"removed", "deprecated", "changed", "added"};

/// An entailment that only one version has. There can be millions, so it holds ids: see `Difference::sentence`.
struct Entailment {
    enum class Kind : std::uint8_t { Subclass, SubProperty, Type };

    /// Whether a reviewer needs to read it: no other one implies it, and it is not the plain content of a changed axiom
    /// of a term that was added or removed.
    [[nodiscard]] bool isNotable() const { return isDirect && (isBetweenKeptTerms || !isStated); }

    Kind kind = Kind::Subclass;
    /// The subclass, sub-property or individual, and what it is below or in. They are terms of the new version's graph
    /// if it was gained, and of the old one's if it was lost.
    TermId subject = noTerm;
    TermId object = noTerm;
    bool isDirect = false; ///< It does not follow by transitivity from other gained or lost ones, unless through a term
                           ///< that only one version has.
    bool isStated = false; ///< A changed axiom says just this.
    bool isBetweenKeptTerms = false; ///< Both versions have both terms.
    bool isImported = false;         ///< Neither term is the project's own.
    std::uint32_t causes = 0;        ///< See `Difference::causesOf`.
};

/// A class that can have instances in only one of the versions.
struct ChangedSatisfiability {
    NamedTerm term;
    std::optional<NamedTerm> rootCause; ///< Set if it is unsatisfiable only because that class is.
    std::vector<ChangeIndex> causes;    ///< The changed axioms in its proof, or in that of its root cause.
};

/// A competency question of both versions whose answers or verdict changed.
struct ChangedAnswers {
    std::string id;
    std::string title;
    bool passedBefore = false;
    bool passes = false;
    std::vector<std::string> gained; ///< Each is a row, with labels. Sorted.
    std::vector<std::string> lost;
};

struct BreakingChange {
    enum class Kind : std::uint8_t { Unsatisfiable, Removed, ChangedKind, LostSubsumption };

    Kind kind;
    NamedTerm term;
    std::string message; ///< A whole sentence, which names the term.
    std::vector<ChangeIndex> causes;
    /// It only follows from another entry, as when a term loses an ancestor along with its parent. There may be
    /// thousands of these, so a report for people counts them, and lists only the others.
    bool follows = false;
};

/// As the JSON report spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> breakingNames{"unsatisfiable", "removed", "changed-kind",
                                                               "lost-subsumption"};

struct ChangedFinding {
    /// `Gone` is a finding that went with its object, which is no fix.
    enum class State : std::uint8_t { New, Fixed, Gone };

    State state;
    std::string constraint; ///< Its id; empty for a clash.
    std::string title;      ///< Of the constraint, or the title for clashes.
    Severity severity;
    NamedTerm focus; ///< `iri` is as `FindingList::focusId` gives it.
    std::string message;
    Location location;
    FindingRef item; ///< In the new version's review if it is new, and otherwise in the old one's.
};

/// A completeness figure in both versions. A share is null where nothing was checked.
struct ChangedFigure {
    NamedTerm of; ///< A class or a SKOS concept. For a figure of the whole, one of `figureNames` and its caption.
    Share before;
    Share after;
    std::uint32_t sizeBefore = 0; ///< How many terms, individuals or checks the share is of; 0 if that is not known.
    std::uint32_t sizeAfter = 0;
};

/// How two versions differ in meaning. Immutable, and safe to read from any thread.
struct Difference {
    /// True if they have the same axioms, annotations and facts.
    [[nodiscard]] bool isSame() const { return axioms.empty(); }
    /// The changed axioms in one proof of an entailment. Empty if none was found, as may be with the DL reasoner.
    [[nodiscard]] std::span<const ChangeIndex> causesOf(const Entailment& entailment) const
    {
        return causeLists[entailment.causes];
    }
    /// Names a term of an entailment, which is of `gained` if `isGained` and otherwise of `lost`.
    [[nodiscard]] NamedTerm named(TermId term, bool isGained) const;
    /// An entailment in Manchester syntax, such as `Puppy SubClassOf Pet`.
    [[nodiscard]] std::string sentence(const Entailment& entailment, bool isGained) const;

    Version before;
    Version after;
    std::vector<ChangedAxiom> axioms;
    /// The own terms before the imported; then the breaking ones first, then by `Change`, then by name.
    std::vector<TermChange> terms;
    /// The changes to ontology headers: IRIs, versions, imports and annotations. The own come first.
    std::vector<TermChange> headers;
    /// Declarations that only a syntax brings: of built-in terms and, if the two versions differ in syntax, of terms
    /// that the other version uses as that kind. They are no difference, and are not among `axioms`.
    std::vector<ChangedAxiom> impliedDeclarations;

    /// Those that do not follow from others come first; then by `Kind` and name.
    std::vector<BreakingChange> breaking;
    /// The notable ones first, then the other direct ones; the own before the imported; then by name. A class that is
    /// unsatisfiable in either version is left out, as are `owl:Thing` and blank nodes.
    std::vector<Entailment> gained;
    std::vector<Entailment> lost;
    std::vector<std::vector<ChangeIndex>> causeLists{{}};
    std::vector<ChangedSatisfiability> unsatisfiable; ///< Newly so. The root causes come first.
    std::vector<ChangedSatisfiability> satisfiable;   ///< No longer unsatisfiable, and still there.
    std::vector<ChangedAnswers> questions;

    /// The new ones first, then the fixed, then the gone; within each, the most severe first and then by constraint.
    std::vector<ChangedFinding> findings;
    std::vector<ChangedFigure> figures; ///< Each figure of the whole that either version has, changed or not.
    /// The branches whose share of terms with no finding changed, and the classes whose share of complete instances
    /// did; also the new ones that are incomplete. Those in which the most terms or instances are affected come first.
    std::vector<ChangedFigure> branches;
    std::vector<ChangedFigure> classes;

    /// Why the comparison may be wrong or incomplete: an import that a version lacks, axioms that the reasoner used
    /// only in part, and so on. Each message names its version.
    Diagnostics warnings;
};

/// Throws Cancelled.
[[nodiscard]] std::shared_ptr<const Difference> compareVersions(Version before, Version after, const Job& job = {});

} // namespace ontogauge::validation
