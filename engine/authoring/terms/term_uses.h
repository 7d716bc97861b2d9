#pragma once

#include "engine/authoring/terms/term_types.h"

namespace ontogauge::authoring {

/// An axiom or an assertion that names a term.
struct TermUse {
    TripleId main = noTriple;
    AxiomId axiom = noTerm;        ///< None for an assertion, a declaration or a part of a constraint.
    std::vector<TripleId> triples; ///< Those that name the term, in it and in the `owl:Axiom` nodes that repeat it.
    std::string borrowedFile;      ///< The file that states it, if that is never written.
};

/// All uses, the statements about the term included, in the order of the files.
[[nodiscard]] std::vector<TermUse> termUsesOf(const Model& model, TermId term, const Job& job = {});

/// For the user to read before a term is renamed, merged, deprecated or deleted.
struct UseSummary {
    std::size_t count = 0;          ///< The uses in own files, apart from the statements about the term.
    std::vector<std::string> lines; ///< The first of them, in Manchester syntax and with their places.
    std::string untouched; ///< Sentences on the borrowed files, queries, answers and waivers that name the term.
};

[[nodiscard]] UseSummary useSummaryOf(const Model& model, TermId term, const Job& job = {});

} // namespace ontogauge::authoring
