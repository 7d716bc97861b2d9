#pragma once

#include "engine/authoring/terms/term_types.h"

namespace ontogauge::authoring {

struct NewTerm {
    TermType type = TermType::Class;
    std::string iri;
    std::string label;                   ///< May be empty.
    std::vector<std::string> parents;    ///< For an individual, its classes.
    std::optional<std::string> language; ///< Of the label, if it is not to be the usual one. Empty for none.
};

/// Why a term cannot be given this IRI; empty if it can.
[[nodiscard]] std::string whyNotNewIri(const Model& model, const std::string& iri);
/// A term that has this label already, or `noTerm`.
[[nodiscard]] TermId termLabelled(const Model& model, const std::string& label);

/// Declares and labels a term as the project does. It also gets the ontology, the scheme and the OBO namespace that
/// nearly all its like have. Throws InputError.
[[nodiscard]] Change termAddition(const Model& model, const NewTerm& term, const Job& job = {});

struct TermMove {
    Change change;
    std::string remark; ///< Why the term also stays where it was; empty if it does not.
};

/// Puts a term under `to` instead of `from`, in a link that keeps its annotations. With `noTerm` for `from` it only
/// gains a parent, and for `to` it only loses one. Throws InputError.
[[nodiscard]] TermMove termMove(const Model& model, TermId term, TermId from, TermId to);

} // namespace ontogauge::authoring
