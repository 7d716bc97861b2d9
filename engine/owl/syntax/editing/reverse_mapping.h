#pragma once

#include "engine/owl/model/structure.h"

#include <functional>

namespace ontogauge::owl::editing {

struct IdTriple {
    TermId subject = noTerm;
    TermId predicate = noTerm;
    TermId object = noTerm;

    auto operator<=>(const IdTriple&) const = default;
};

/// An axiom, an import or an annotation of the ontology, with the place of its triples in a graph.
struct MappedAxiom {
    /// An import or an annotation of the ontology is held as an assertion about the ontology.
    enum class Role : std::uint8_t { Axiom, Import, OntologyAnnotation };

    Role role = Role::Axiom;
    StructuralAxiom axiom;
    IdTriple main;
    TermId reifier = noTerm; ///< The `owl:Axiom` or `owl:Annotation` node that has its annotations.
    TermId subject = noTerm; ///< The named term that it is about, if any.
};

/// What `axiomsOfTriples` must know of the triples that it is not given.
struct MappingContext {
    const TermTable& terms;
    TermId ontology;
    std::function<bool(TermId)> isVariable;
};

/// The exact inverse of `RdfMapping`: returns the axioms that map to just these triples, in the order of their main
/// triples. An n-ary equivalence comes as its pairs. Throws Inexpressible if any triple is left over or missing.
///
/// `readAxioms` cannot do this job, as it simplifies expressions, and leaves assertions and annotations in the graph.
/// The kinds of properties are left unknown, and a name is marked as a datatype only where the triples depend on that.
[[nodiscard]] std::vector<MappedAxiom> axiomsOfTriples(std::span<const IdTriple> triples,
                                                       const MappingContext& context);

/// Joins each run of pairs such as A ≡ B and B ≡ C, with the same annotations, into one axiom.
[[nodiscard]] std::vector<MappedAxiom> joinedPairs(std::vector<MappedAxiom> axioms);

/// Whether a triple with this predicate says the same as its reverse.
[[nodiscard]] bool isSymmetricLink(TermId predicate);

/// The kind of entity that an `rdf:type` declares; `Unknown` for any other type.
[[nodiscard]] EntityKind kindDeclaredBy(TermId type);

} // namespace ontogauge::owl::editing
