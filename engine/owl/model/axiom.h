#pragma once

#include "engine/owl/model/expression.h"
#include "engine/rdf/graph/graph.h"

#include <memory>

namespace ontogauge::owl {

/// One atom of a SWRL rule. An argument is a variable if the rule lists it, and a constant otherwise.
struct RuleAtom {
    enum class Kind : std::uint8_t { Class, Property, Same, Different, BuiltIn };

    Kind kind = Kind::Class;
    ExprId type = noExpr;     ///< The class expression or data range of a class atom.
    Role role;                ///< The property of a property atom.
    TermId function = noTerm; ///< The IRI of a built-in atom.
    std::vector<TermId> arguments;
};

struct Rule {
    std::vector<RuleAtom> body;
    std::vector<RuleAtom> head;
    std::vector<TermId> variables; ///< In the order of their first use.
};

/// The comments name the fields of Axiom that each kind uses.
enum class AxiomKind : std::uint8_t {
    SubClassOf,           ///< classes: sub, super
    EquivalentClasses,    ///< classes: two
    DisjointClasses,      ///< classes: two or more
    DisjointUnion,        ///< classes: the whole, then its parts
    SubPropertyOf,        ///< roles: sub, super
    PropertyChain,        ///< roles: the chain, then the super-property
    EquivalentProperties, ///< roles: two
    InverseProperties,    ///< roles: two
    DisjointProperties,   ///< roles: two or more
    Domain,               ///< roles, classes: one each
    Range,                ///< roles, classes: one each
    Functional,           ///< roles: one, as for the six that follow
    InverseFunctional,
    Transitive,
    Symmetric,
    Asymmetric,
    Reflexive,
    Irreflexive,
    HasKey,               ///< classes: one; roles
    DatatypeDefinition,   ///< classes: the name, its definition
    ClassAssertion,       ///< terms, classes: one each
    PropertyAssertion,    ///< terms: source, target; roles: one
    NegativeAssertion,    ///< terms: source, target; roles: one
    SameIndividual,       ///< terms: two
    DifferentIndividuals, ///< terms: two or more
    Rule,                 ///< rule
    Declaration           ///< Only of a StructuralAxiom. An Ontology keeps its declarations in `Entities`.
};

using AxiomId = std::uint32_t;

struct Axiom {
    AxiomKind kind = AxiomKind::SubClassOf;
    TripleId source = noTriple; ///< The main triple of its RDF mapping. The others are reached through its blank nodes.
    std::vector<ExprId> classes;
    std::vector<Role> roles;
    std::vector<TermId> terms;
    std::shared_ptr<const Rule> rule;
};

} // namespace ontogauge::owl
