#pragma once

#include "engine/authoring/terms/term_types.h"

// Edits to a term wherever the own files name it. They throw InputError.
namespace ontogauge::authoring {

[[nodiscard]] Change termRenaming(const Model& model, TermId term, const std::string& iri, const Job& job = {});

/// Marks a term as deprecated, in the project's habit. `replacement` may be `noTerm`. If `clearsUses`, the axioms that
/// use the term get the replacement; without one they are removed, and its children go to its parents.
[[nodiscard]] Change termDeprecation(const Model& model, TermId term, TermId replacement, bool clearsUses,
                                     const Job& job = {});

/// Gives the statements and the uses of `term` to `into`, where its labels become synonyms. In an OBO project its id
/// stays, as an obsolete term or an alternative id.
[[nodiscard]] Change termMerger(const Model& model, TermId term, TermId into, const Job& job = {});

/// Removes a term and the axioms that use it. A set of disjoint or different terms only loses that member. If
/// `keepsChildren`, its children and instances go to its parents.
[[nodiscard]] Change termDeletion(const Model& model, TermId term, bool keepsChildren, const Job& job = {});

/// Why `other` cannot take the place of `term`; empty if it can.
[[nodiscard]] std::string whyNoSuccessor(const Model& model, TermId term, TermId other);

} // namespace ontogauge::authoring
