#include "engine/owl/syntax/constructs.h"

#include "engine/rdf/graph/vocabulary.h"

#include <tsl/robin_map.h>

#include <algorithm>

namespace ontogauge::owl::owl_syntax {
namespace {

using namespace sort;

Slot atLeast(std::size_t least, Sorts accepts, TermId predicate = noTerm)
{
    return {accepts, predicate, least, Slot::unbounded};
}

/// Fills the table, with one method for each family of constructs.
class Table {
public:
    Table()
    {
        addNames();
        addDataRanges();
        addClassExpressions();
        addClassAxioms();
        addPropertyAxioms();
        addAssertions();
        addAnnotations();
        addRules();
    }

    std::vector<Construct> rows;

private:
    void add(std::string_view name, Sorts sorts, Shape shape, TermId type, std::initializer_list<Slot> operands,
             TermId predicate = noTerm)
    {
        rows.push_back({name, sorts, shape, type, predicate, operands});
    }
    void record(std::string_view name, Sorts sorts, TermId type, std::initializer_list<Slot> operands)
    {
        add(name, sorts, Shape::Record, type, operands);
    }
    void link(std::string_view name, Sorts subject, TermId predicate, Sorts object)
    {
        add(name, Axiom, Shape::Link, noTerm, {{subject}, {object}}, predicate);
    }
    void equivalence(std::string_view name, Sorts members, TermId predicate)
    {
        add(name, Axiom, Shape::Equivalence, noTerm, {atLeast(2, members)}, predicate);
    }
    void difference(std::string_view name, Sorts members, TermId predicate, TermId type)
    {
        add(name, Axiom, Shape::Difference, type, {atLeast(2, members, OWL::members)}, predicate);
    }

    void addNames()
    {
        const auto entity = [this](std::string_view name, Sorts kind, TermId type) {
            add(name, kind | Entity, Shape::Name, type, {{Iri}});
        };
        entity("Class", Class, OWL::Class);
        entity("Datatype", Datatype, RDFS::Datatype);
        entity("ObjectProperty", ObjectProperty, OWL::ObjectProperty);
        entity("DataProperty", DataProperty, OWL::DatatypeProperty);
        entity("AnnotationProperty", AnnotationProperty, OWL::AnnotationProperty);
        entity("NamedIndividual", NamedIndividual, OWL::NamedIndividual);
        add("Declaration", Axiom, Shape::Declaration, noTerm, {{Entity}});
        add("Import", Import, Shape::OntologyContent, noTerm, {{Iri}});
    }

    void addDataRanges()
    {
        const auto range = [this](std::string_view name, std::initializer_list<Slot> operands) {
            record(name, ComplexRange, RDFS::Datatype, operands);
        };
        range("DataIntersectionOf", {atLeast(2, DataRange, OWL::intersectionOf)});
        range("DataUnionOf", {atLeast(2, DataRange, OWL::unionOf)});
        range("DataComplementOf", {{DataRange, OWL::datatypeComplementOf}});
        range("DataOneOf", {atLeast(1, Literal, OWL::oneOf)});
        range("DatatypeRestriction", {{Datatype, OWL::onDatatype}, atLeast(1, Facet, OWL::withRestrictions)});
        add("FacetRestriction", Facet, Shape::Facet, noTerm, {{Iri}, {Literal}});
        link("DatatypeDefinition", Datatype, OWL::equivalentClass, DataRange);
    }

    void addClassExpressions()
    {
        record("ObjectIntersectionOf", ComplexClass, OWL::Class, {atLeast(2, ClassExpression, OWL::intersectionOf)});
        record("ObjectUnionOf", ComplexClass, OWL::Class, {atLeast(2, ClassExpression, OWL::unionOf)});
        record("ObjectComplementOf", ComplexClass, OWL::Class, {{ClassExpression, OWL::complementOf}});
        record("ObjectOneOf", ComplexClass, OWL::Class, {atLeast(1, Individual, OWL::oneOf)});

        const auto restriction = [this](std::string_view name, Shape shape, std::initializer_list<Slot> operands) {
            add(name, ComplexClass, shape, OWL::Restriction, operands);
        };
        const Slot object{ObjectPropertyExpression, OWL::onProperty};
        const Slot data{DataProperty, OWL::onProperty};
        const Slot severalData = atLeast(1, DataProperty, OWL::onProperties);
        restriction("ObjectSomeValuesFrom", Shape::Record, {object, {ClassExpression, OWL::someValuesFrom}});
        restriction("ObjectAllValuesFrom", Shape::Record, {object, {ClassExpression, OWL::allValuesFrom}});
        restriction("ObjectHasValue", Shape::Record, {object, {Individual, OWL::hasValue}});
        restriction("ObjectHasSelf", Shape::Self, {object});
        restriction("DataSomeValuesFrom", Shape::DataQuantifier, {severalData, {DataRange, OWL::someValuesFrom}});
        restriction("DataAllValuesFrom", Shape::DataQuantifier, {severalData, {DataRange, OWL::allValuesFrom}});
        restriction("DataHasValue", Shape::Record, {data, {Literal, OWL::hasValue}});

        const auto bound = [&](std::string_view onObjects, std::string_view onData, TermId plain, TermId qualified) {
            add(onObjects, ComplexClass, Shape::Cardinality, OWL::Restriction,
                {{Number, plain}, object, {ClassExpression, OWL::onClass, 0}}, qualified);
            add(onData, ComplexClass, Shape::Cardinality, OWL::Restriction,
                {{Number, plain}, data, {DataRange, OWL::onDataRange, 0}}, qualified);
        };
        bound("ObjectMinCardinality", "DataMinCardinality", OWL::minCardinality, OWL::minQualifiedCardinality);
        bound("ObjectMaxCardinality", "DataMaxCardinality", OWL::maxCardinality, OWL::maxQualifiedCardinality);
        bound("ObjectExactCardinality", "DataExactCardinality", OWL::cardinality, OWL::qualifiedCardinality);
    }

    void addClassAxioms()
    {
        link("SubClassOf", ClassExpression, RDFS::subClassOf, ClassExpression);
        equivalence("EquivalentClasses", ClassExpression, OWL::equivalentClass);
        difference("DisjointClasses", ClassExpression, OWL::disjointWith, OWL::AllDisjointClasses);
        add("DisjointUnion", Axiom, Shape::Link, noTerm, {{Class}, atLeast(2, ClassExpression)}, OWL::disjointUnionOf);
        add("HasKey", Axiom, Shape::Link, noTerm, {{ClassExpression}, atLeast(1, KeyProperty)}, OWL::hasKey);
    }

    void addPropertyAxioms()
    {
        const Sorts object = ObjectPropertyExpression;
        record("ObjectInverseOf", Inverse, noTerm, {{ObjectProperty, OWL::inverseOf}});
        add("ObjectPropertyChain", Chain, Shape::List, noTerm, {atLeast(2, object)});
        add("SubObjectPropertyOf", Axiom, Shape::SubProperty, noTerm, {{SubProperty}, {object}}, RDFS::subPropertyOf);
        equivalence("EquivalentObjectProperties", object, OWL::equivalentProperty);
        difference("DisjointObjectProperties", object, OWL::propertyDisjointWith, OWL::AllDisjointProperties);
        link("InverseObjectProperties", object, OWL::inverseOf, object);
        link("ObjectPropertyDomain", object, RDFS::domain, ClassExpression);
        link("ObjectPropertyRange", object, RDFS::range, ClassExpression);
        add("FunctionalObjectProperty", Axiom, Shape::Typing, OWL::FunctionalProperty, {{object}});
        add("InverseFunctionalObjectProperty", Axiom, Shape::Typing, OWL::InverseFunctionalProperty, {{object}});
        add("ReflexiveObjectProperty", Axiom, Shape::Typing, OWL::ReflexiveProperty, {{object}});
        add("IrreflexiveObjectProperty", Axiom, Shape::Typing, OWL::IrreflexiveProperty, {{object}});
        add("SymmetricObjectProperty", Axiom, Shape::Typing, OWL::SymmetricProperty, {{object}});
        add("AsymmetricObjectProperty", Axiom, Shape::Typing, OWL::AsymmetricProperty, {{object}});
        add("TransitiveObjectProperty", Axiom, Shape::Typing, OWL::TransitiveProperty, {{object}});

        link("SubDataPropertyOf", DataProperty, RDFS::subPropertyOf, DataProperty);
        equivalence("EquivalentDataProperties", DataProperty, OWL::equivalentProperty);
        difference("DisjointDataProperties", DataProperty, OWL::propertyDisjointWith, OWL::AllDisjointProperties);
        link("DataPropertyDomain", DataProperty, RDFS::domain, ClassExpression);
        link("DataPropertyRange", DataProperty, RDFS::range, DataRange);
        add("FunctionalDataProperty", Axiom, Shape::Typing, OWL::FunctionalProperty, {{DataProperty}});
    }

    void addAssertions()
    {
        equivalence("SameIndividual", Individual, OWL::sameAs);
        difference("DifferentIndividuals", Individual, OWL::differentFrom, OWL::AllDifferent);
        add("ClassAssertion", Axiom, Shape::ClassAssertion, noTerm, {{ClassExpression}, {Individual}});
        const auto assertion = [this](std::string_view name, std::string_view negative, Sorts property, Slot target) {
            add(name, Axiom, Shape::Assertion, noTerm, {{property}, {Individual}, target});
            record(negative, Axiom, OWL::NegativePropertyAssertion,
                   {{property, OWL::assertionProperty}, {Individual, OWL::sourceIndividual}, target});
        };
        assertion("ObjectPropertyAssertion", "NegativeObjectPropertyAssertion", ObjectPropertyExpression,
                  {Individual, OWL::targetIndividual});
        assertion("DataPropertyAssertion", "NegativeDataPropertyAssertion", DataProperty, {Literal, OWL::targetValue});
    }

    void addAnnotations()
    {
        add("Annotation", Annotation, Shape::OntologyContent, noTerm, {{AnnotationProperty}, {AnnotationValue}});
        add("AnnotationAssertion", Axiom, Shape::Assertion, noTerm,
            {{AnnotationProperty}, {AnnotationSubject}, {AnnotationValue}});
        link("SubAnnotationPropertyOf", AnnotationProperty, RDFS::subPropertyOf, AnnotationProperty);
        link("AnnotationPropertyDomain", AnnotationProperty, RDFS::domain, Iri);
        link("AnnotationPropertyRange", AnnotationProperty, RDFS::range, Iri);
    }

    void addRules()
    {
        record("DLSafeRule", Axiom, SWRL::Imp, {{Body, SWRL::body}, {Head, SWRL::head}});
        add("Body", Body, Shape::List, SWRL::AtomList, {atLeast(0, Atom)});
        add("Head", Head, Shape::List, SWRL::AtomList, {atLeast(0, Atom)});
        add("Variable", Variable, Shape::Name, SWRL::Variable, {{Iri}});

        const Slot first{IndividualArgument, SWRL::argument1};
        const Slot second{IndividualArgument, SWRL::argument2};
        record("ClassAtom", Atom, SWRL::ClassAtom, {{ClassExpression, SWRL::classPredicate}, first});
        record("DataRangeAtom", Atom, SWRL::DataRangeAtom,
               {{DataRange, SWRL::dataRange}, {DataArgument, SWRL::argument1}});
        record("ObjectPropertyAtom", Atom, SWRL::IndividualPropertyAtom,
               {{ObjectPropertyExpression, SWRL::propertyPredicate}, first, second});
        record("DataPropertyAtom", Atom, SWRL::DatavaluedPropertyAtom,
               {{DataProperty, SWRL::propertyPredicate}, first, {DataArgument, SWRL::argument2}});
        record("BuiltInAtom", Atom, SWRL::BuiltinAtom,
               {{Iri, SWRL::builtin}, atLeast(0, DataArgument, SWRL::arguments)});
        // The OWL API has two spellings for each of these.
        for (const std::string_view name : {"SameIndividualAtom", "SameAsAtom"})
            record(name, Atom, SWRL::SameIndividualAtom, {first, second});
        for (const std::string_view name : {"DifferentIndividualsAtom", "DifferentFromAtom"})
            record(name, Atom, SWRL::DifferentIndividualsAtom, {first, second});
    }
};

} // namespace

std::pair<std::size_t, std::size_t> Construct::extent(const Slot& slot, std::size_t count) const
{
    std::size_t spare = count;
    for (const Slot& other : operands)
        spare -= std::min(spare, other.least);
    const auto size = [spare](const Slot& of) { return std::min(of.most, of.least + spare); };
    std::size_t first = 0;
    for (const Slot& earlier : std::span(operands.data(), &slot))
        first += size(earlier);
    return {first, size(slot)};
}

std::span<const Construct> constructs()
{
    static const Table table;
    return table.rows;
}

const Construct* findConstruct(std::string_view name)
{
    static const auto byName = [] {
        tsl::robin_map<std::string_view, const Construct*> index;
        for (const Construct& construct : constructs())
            index.emplace(construct.name, &construct);
        return index;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

} // namespace ontogauge::owl::owl_syntax
