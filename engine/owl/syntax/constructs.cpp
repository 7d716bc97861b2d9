#include "engine/owl/syntax/constructs.h"

#include <tsl/robin_map.h>

#include <algorithm>

namespace ontogauge::owl::parsing {
namespace {

/// Three bytes and the length tell most keywords apart, and are quicker to hash than all of one.
struct KeywordHash {
    std::size_t operator()(std::string_view word) const
    {
        const auto byte = [&](std::size_t at) -> std::size_t { return static_cast<unsigned char>(word[at]); };
        return word.empty() ? 0
                            : ((byte(0) * 31 + byte(word.size() / 2)) * 31 + byte(word.size() - 1)) * 31 + word.size();
    }
};

Slot atLeast(std::size_t least, Sorts accepts)
{
    return {accepts, least, Slot::unbounded};
}

/// The operands of an n-ary construct, of which OWL 2 asks for `least`. The OWL API writes however many it has.
Slot several(std::size_t least, Sorts accepts)
{
    return {accepts, 0, Slot::unbounded, least};
}

std::vector<Construct> namesAndParts()
{
    using namespace sort;
    return {
        {"Class", Class | Entity, EntityKind::Class, {{Iri}}},
        {"Datatype", Datatype | Entity, EntityKind::Datatype, {{Iri}}},
        {"ObjectProperty", ObjectProperty | Entity, EntityKind::ObjectProperty, {{Iri}}},
        {"DataProperty", DataProperty | Entity, EntityKind::DataProperty, {{Iri}}},
        {"AnnotationProperty", AnnotationProperty | Entity, EntityKind::AnnotationProperty, {{Iri}}},
        {"NamedIndividual", NamedIndividual | Entity, EntityKind::NamedIndividual, {{Iri}}},
        {"Import", Import, {}, {{Iri}}},
        {"Annotation", Annotation, {}, {{AnnotationProperty}, {AnnotationValue}}},
        {"FacetRestriction", Facet, {}, {{Iri}, {Literal}}},
        {"ObjectInverseOf", Inverse, {}, {{ObjectProperty}}},
        {"ObjectPropertyChain", Chain, {}, {several(2, ObjectPropertyExpression)}},
        {"Body", Body, {}, {atLeast(0, Atom)}},
        {"Head", Head, {}, {atLeast(0, Atom)}},
        {"Variable", Variable, {}, {{Iri}}},
    };
}

std::vector<Construct> expressions()
{
    using namespace sort;
    return {
        {"DataIntersectionOf", ComplexRange, Constructor::And, {several(2, DataRange)}},
        {"DataUnionOf", ComplexRange, Constructor::Or, {several(2, DataRange)}},
        {"DataComplementOf", ComplexRange, Constructor::Not, {{DataRange}}},
        {"DataOneOf", ComplexRange, Constructor::OneOf, {several(1, Literal)}},
        {"DatatypeRestriction", ComplexRange, Constructor::Named, {{Datatype}, several(1, Facet)}},
        {"ObjectIntersectionOf", ComplexClass, Constructor::And, {several(2, ClassExpression)}},
        {"ObjectUnionOf", ComplexClass, Constructor::Or, {several(2, ClassExpression)}},
        {"ObjectComplementOf", ComplexClass, Constructor::Not, {{ClassExpression}}},
        {"ObjectOneOf", ComplexClass, Constructor::OneOf, {several(1, Individual)}},
        {"ObjectSomeValuesFrom", ComplexClass, Constructor::Some, {{ObjectPropertyExpression}, {ClassExpression}}},
        {"ObjectAllValuesFrom", ComplexClass, Constructor::Only, {{ObjectPropertyExpression}, {ClassExpression}}},
        {"ObjectHasValue", ComplexClass, Constructor::Value, {{ObjectPropertyExpression}, {Individual}}},
        {"ObjectHasSelf", ComplexClass, Constructor::Self, {{ObjectPropertyExpression}}},
        {"ObjectMinCardinality",
         ComplexClass,
         Constructor::Min,
         {{Number}, {ObjectPropertyExpression}, {ClassExpression, 0}}},
        {"ObjectMaxCardinality",
         ComplexClass,
         Constructor::Max,
         {{Number}, {ObjectPropertyExpression}, {ClassExpression, 0}}},
        {"ObjectExactCardinality",
         ComplexClass,
         Constructor::Exactly,
         {{Number}, {ObjectPropertyExpression}, {ClassExpression, 0}}},
        {"DataSomeValuesFrom", ComplexClass, Constructor::Some, {atLeast(1, DataProperty), {DataRange}}},
        {"DataAllValuesFrom", ComplexClass, Constructor::Only, {atLeast(1, DataProperty), {DataRange}}},
        {"DataHasValue", ComplexClass, Constructor::Value, {{DataProperty}, {Literal}}},
        {"DataMinCardinality", ComplexClass, Constructor::Min, {{Number}, {DataProperty}, {DataRange, 0}}},
        {"DataMaxCardinality", ComplexClass, Constructor::Max, {{Number}, {DataProperty}, {DataRange, 0}}},
        {"DataExactCardinality", ComplexClass, Constructor::Exactly, {{Number}, {DataProperty}, {DataRange, 0}}},
    };
}

std::vector<Construct> axioms()
{
    using namespace sort;
    return {
        {"Declaration", Axiom, AxiomKind::Declaration, {{Entity}}},
        {"DatatypeDefinition", Axiom, AxiomKind::DatatypeDefinition, {{Datatype}, {DataRange}}},
        {"SubClassOf", Axiom, AxiomKind::SubClassOf, {{ClassExpression}, {ClassExpression}}},
        {"EquivalentClasses", Axiom, AxiomKind::EquivalentClasses, {several(2, ClassExpression)}},
        {"DisjointClasses", Axiom, AxiomKind::DisjointClasses, {several(2, ClassExpression)}},
        {"DisjointUnion", Axiom, AxiomKind::DisjointUnion, {{Class}, several(2, ClassExpression)}},
        {"HasKey", Axiom, AxiomKind::HasKey, {{ClassExpression}, several(1, KeyProperty)}},
        {"SubObjectPropertyOf", Axiom, AxiomKind::SubPropertyOf, {{SubProperty}, {ObjectPropertyExpression}}},
        {"EquivalentObjectProperties", Axiom, AxiomKind::EquivalentProperties, {several(2, ObjectPropertyExpression)}},
        {"DisjointObjectProperties", Axiom, AxiomKind::DisjointProperties, {several(2, ObjectPropertyExpression)}},
        {"InverseObjectProperties",
         Axiom,
         AxiomKind::InverseProperties,
         {{ObjectPropertyExpression}, {ObjectPropertyExpression}}},
        {"ObjectPropertyDomain", Axiom, AxiomKind::Domain, {{ObjectPropertyExpression}, {ClassExpression}}},
        {"ObjectPropertyRange", Axiom, AxiomKind::Range, {{ObjectPropertyExpression}, {ClassExpression}}},
        {"FunctionalObjectProperty", Axiom, AxiomKind::Functional, {{ObjectPropertyExpression}}},
        {"InverseFunctionalObjectProperty", Axiom, AxiomKind::InverseFunctional, {{ObjectPropertyExpression}}},
        {"ReflexiveObjectProperty", Axiom, AxiomKind::Reflexive, {{ObjectPropertyExpression}}},
        {"IrreflexiveObjectProperty", Axiom, AxiomKind::Irreflexive, {{ObjectPropertyExpression}}},
        {"SymmetricObjectProperty", Axiom, AxiomKind::Symmetric, {{ObjectPropertyExpression}}},
        {"AsymmetricObjectProperty", Axiom, AxiomKind::Asymmetric, {{ObjectPropertyExpression}}},
        {"TransitiveObjectProperty", Axiom, AxiomKind::Transitive, {{ObjectPropertyExpression}}},
        {"SubDataPropertyOf", Axiom, AxiomKind::SubPropertyOf, {{DataProperty}, {DataProperty}}},
        {"EquivalentDataProperties", Axiom, AxiomKind::EquivalentProperties, {several(2, DataProperty)}},
        {"DisjointDataProperties", Axiom, AxiomKind::DisjointProperties, {several(2, DataProperty)}},
        {"DataPropertyDomain", Axiom, AxiomKind::Domain, {{DataProperty}, {ClassExpression}}},
        {"DataPropertyRange", Axiom, AxiomKind::Range, {{DataProperty}, {DataRange}}},
        {"FunctionalDataProperty", Axiom, AxiomKind::Functional, {{DataProperty}}},
        {"SameIndividual", Axiom, AxiomKind::SameIndividual, {several(2, Individual)}},
        {"DifferentIndividuals", Axiom, AxiomKind::DifferentIndividuals, {several(2, Individual)}},
        {"ClassAssertion", Axiom, AxiomKind::ClassAssertion, {{ClassExpression}, {Individual}}},
        {"ObjectPropertyAssertion",
         Axiom,
         AxiomKind::PropertyAssertion,
         {{ObjectPropertyExpression}, {Individual}, {Individual}}},
        {"NegativeObjectPropertyAssertion",
         Axiom,
         AxiomKind::NegativeAssertion,
         {{ObjectPropertyExpression}, {Individual}, {Individual}}},
        {"DataPropertyAssertion", Axiom, AxiomKind::PropertyAssertion, {{DataProperty}, {Individual}, {Literal}}},
        {"NegativeDataPropertyAssertion",
         Axiom,
         AxiomKind::NegativeAssertion,
         {{DataProperty}, {Individual}, {Literal}}},
        {"AnnotationAssertion",
         Axiom,
         AxiomKind::PropertyAssertion,
         {{AnnotationProperty}, {AnnotationSubject}, {AnnotationValue}}},
        {"SubAnnotationPropertyOf", Axiom, AxiomKind::SubPropertyOf, {{AnnotationProperty}, {AnnotationProperty}}},
        {"AnnotationPropertyDomain", Axiom, AxiomKind::Domain, {{AnnotationProperty}, {Iri}}},
        {"AnnotationPropertyRange", Axiom, AxiomKind::Range, {{AnnotationProperty}, {Iri}}},
        {"DLSafeRule", Axiom, AxiomKind::Rule, {{Body}, {Head}}},
    };
}

std::vector<Construct> atoms()
{
    using namespace sort;
    return {
        {"ClassAtom", Atom, RuleAtom::Kind::Class, {{ClassExpression}, {IndividualArgument}}},
        {"DataRangeAtom", Atom, RuleAtom::Kind::Class, {{DataRange}, {DataArgument}}},
        {"ObjectPropertyAtom",
         Atom,
         RuleAtom::Kind::Property,
         {{ObjectPropertyExpression}, {IndividualArgument}, {IndividualArgument}}},
        {"DataPropertyAtom", Atom, RuleAtom::Kind::Property, {{DataProperty}, {IndividualArgument}, {DataArgument}}},
        {"BuiltInAtom", Atom, RuleAtom::Kind::BuiltIn, {{Iri}, atLeast(0, DataArgument)}},
        // The OWL API has two spellings for each of these.
        {"SameIndividualAtom", Atom, RuleAtom::Kind::Same, {{IndividualArgument}, {IndividualArgument}}},
        {"SameAsAtom", Atom, RuleAtom::Kind::Same, {{IndividualArgument}, {IndividualArgument}}},
        {"DifferentIndividualsAtom", Atom, RuleAtom::Kind::Different, {{IndividualArgument}, {IndividualArgument}}},
        {"DifferentFromAtom", Atom, RuleAtom::Kind::Different, {{IndividualArgument}, {IndividualArgument}}},
    };
}

} // namespace

std::span<const Construct> constructs()
{
    static const std::vector<Construct> table = [] {
        std::vector<Construct> rows;
        for (const auto family : {namesAndParts, expressions, axioms, atoms})
            append(rows, family());
        return rows;
    }();
    return table;
}

const Construct* findConstruct(std::string_view name)
{
    static const auto byName = [] {
        tsl::robin_map<std::string_view, const Construct*, KeywordHash> index(1024);
        for (const Construct& construct : constructs())
            index.emplace(construct.name, &construct);
        return index;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

} // namespace ontogauge::owl::parsing
