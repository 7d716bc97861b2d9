#pragma once

#include "engine/base/job.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/diff/blank_nesting.h"

namespace ontogauge::validation {

/// Hashes of the terms and triples of a graph that are equal for all the ways to write one thing in RDF. These make no
/// difference: blank node labels; the order and repetition of the members of a set; the direction of a symmetric axiom;
/// the spelling of a value, a count, a language tag or a line end; and the forms that OWL 1 had.
///
/// Review notes store these hashes, so how they are made must never change. `axiom_set_test` holds one of each kind.
class MeaningHashes {
public:
    MeaningHashes(const Model& model, const BlankNesting& blanks, const Job& job);

    [[nodiscard]] std::uint64_t of(TermId term) const { return m_hashes[term]; }
    /// The hash of the axiom or statement that has this main triple.
    [[nodiscard]] std::uint64_t ofTriple(TermId subject, TermId predicate, TermId object) const;
    /// The hash of what a blank node that nothing uses says, without the annotations if it is an axiom.
    [[nodiscard]] std::uint64_t ofRoot(TermId node) const;
    /// The hash of `BlankNesting::annotationsOf`; 0 if there are none.
    [[nodiscard]] std::uint64_t ofAnnotations(TermId node) const;

private:
    void hashNamedTerms(const Job& job);
    [[nodiscard]] std::uint64_t ofLiteral(TermId literal) const;
    [[nodiscard]] std::uint64_t ofParts(std::span<const Triple> parts) const;
    [[nodiscard]] std::uint64_t ofPart(const Triple& part, bool isUnqualified) const;
    /// The distinct hashes of a list's members, sorted; nothing if `head` is no list.
    [[nodiscard]] std::optional<std::vector<std::uint64_t>> setAt(TermId head) const;
    [[nodiscard]] std::uint64_t ofSymmetric(TermId predicate, std::uint64_t a, std::uint64_t b) const;

    const Model& m_model;
    const TermTable& m_terms;
    const BlankNesting& m_blanks;
    std::vector<std::uint64_t> m_hashes;
};

} // namespace ontogauge::validation
