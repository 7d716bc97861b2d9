#pragma once

#include "engine/owl/syntax/verbaliser.h"
#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/packs/concepts.h"

#include <functional>

namespace ontogauge::validation {

/// Why a term has, or lacks, one of the `og:` facts that a pack's constraint tests.
struct Flaw {
    using Wording = std::function<std::string(const Verbaliser&)>;

    Flaw& because(std::span<const TripleId> statements)
    {
        append(evidence, statements);
        return *this;
    }
    Flaw& because(TripleId statement) { return because(std::span(&statement, 1)); }
    Flaw& saying(Wording wording)
    {
        detail = std::move(wording);
        return *this;
    }

    TermId fact; ///< The `og:` class or property.
    TermId focus;
    TermId value = noTerm;
    Place place = 0;                ///< Of the statement at fault; 0 if the flaw is about the term as a whole.
    std::vector<TripleId> evidence; ///< The statements and axioms that show it, in the order in which to read them.
    Wording detail;                 ///< Fills `{$detail}` in the message, or else is a note in the explanation.
    bool isEquivalence = false;     ///< The reasoner can prove that `focus` and `value` are subclasses of each other.
};

/// The `og:` classes and properties that the packs' constraints are written in. They are worked out after reasoning,
/// and nothing is inferred from them. Immutable.
struct PackFacts {
    /// The representatives in an `og:` class, sorted; null if the packs do not compute it.
    [[nodiscard]] const std::vector<TermId>* membersOf(TermId type) const;
    [[nodiscard]] const Relation* relationOf(TermId property) const;
    /// `focus` is a representative.
    [[nodiscard]] std::span<const Flaw> flawsOf(TermId fact, TermId focus) const;

    IdMap<TermId, std::vector<TermId>> members;
    std::map<TermId, SharedRelation> relations;
    std::vector<Flaw> flaws; ///< By fact, focus and place.
    /// By the index of a clash in the closure: the illegally punned property that is its only cause.
    IdMap<std::uint32_t, TermId> punClashes;
    Diagnostics warnings;
};

struct PackInput {
    const Closure& closure;
    const OwnTerms& own;
    const Concepts& concepts;
    const FileLayout& layout;
    const Conventions& conventions;
    std::shared_ptr<const Names> names;
    IdSet<TermId> wanted;           ///< The `og:` terms that the active constraints name.
    std::vector<std::string> packs; ///< The names of the packs that those constraints are written in.
    bool wantsEveryHint = false;    ///< Whether to give even the hints that go against the project's evident habits.
};

[[nodiscard]] std::shared_ptr<const PackFacts> computePackFacts(const PackInput& input, const Job& job);

} // namespace ontogauge::validation
