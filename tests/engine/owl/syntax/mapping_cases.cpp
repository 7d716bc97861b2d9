#include "tests/engine/owl/syntax/reading.h"

#include <QTest>

namespace ontogauge::testing {
namespace {

void axiom(const QString& functional, const QString& triples, const QString& xml = {})
{
    const QString name = functional.simplified();
    QTest::addRow("%s", qPrintable(name)) << functionalDocument(functional) << triples;
    QTest::addRow("XML %s", qPrintable(name)) << xmlDocument(xml.isEmpty() ? asXml(functional) : xml) << triples;
}

void classExpression(const QString& functional, const QString& node, const QString& xml = {})
{
    axiom("SubClassOf(:Z " + functional + ')', ":Z rdfs:subClassOf " + node,
          xml.isEmpty() ? xml : "<SubClassOf>$Z" + xml + "</SubClassOf>");
}

void dataRange(const QString& functional, const QString& pairs, const QString& xml = {})
{
    axiom("DataPropertyRange(:d " + functional + ')', ":d rdfs:range [a rdfs:Datatype; " + pairs + ']',
          xml.isEmpty() ? xml : "<DataPropertyRange>$d" + xml + "</DataPropertyRange>");
}

void atom(const QString& functional, const QString& pairs, const QString& xml = {})
{
    axiom("DLSafeRule(Body(" + functional + ") Head())",
          ":x a swrl:Variable . [a swrl:Imp; swrl:body [a swrl:AtomList; rdf:first [" + pairs +
              "]; rdf:rest rdf:nil]; swrl:head rdf:nil]",
          xml.isEmpty() ? xml : "<DLSafeRule><Body>" + xml + "</Body><Head/></DLSafeRule>");
}

void addDeclarations()
{
    const auto declaration = [](const QString& kind, const QString& name, const QString& type) {
        axiom("Declaration(" + kind + "(:" + name + "))", ':' + name + " a " + type,
              "<Declaration>$" + name + "</Declaration>");
    };
    declaration("Class", "A", "owl:Class");
    declaration("Datatype", "t", "rdfs:Datatype");
    declaration("ObjectProperty", "p", "owl:ObjectProperty");
    declaration("DataProperty", "d", "owl:DatatypeProperty");
    declaration("AnnotationProperty", "n", "owl:AnnotationProperty");
    declaration("NamedIndividual", "i", "owl:NamedIndividual");
    axiom("Import(<../other>)", ":o owl:imports <http://t/other>", "<Import> ../other </Import>");
}

void addExpressions()
{
    classExpression("ObjectIntersectionOf(:A :B :C)", "[a owl:Class; owl:intersectionOf (:A :B :C)]");
    classExpression("ObjectUnionOf(:B :A)", "[a owl:Class; owl:unionOf (:B :A)]");
    classExpression("ObjectComplementOf(:A)", "[a owl:Class; owl:complementOf :A]");
    classExpression("ObjectOneOf(:i)", "[a owl:Class; owl:oneOf (:i)]");
    classExpression("ObjectSomeValuesFrom(ObjectInverseOf(:p) :A)",
                    "[a owl:Restriction; owl:onProperty [owl:inverseOf :p]; owl:someValuesFrom :A]");
    classExpression("ObjectAllValuesFrom(:p :A)", "[a owl:Restriction; owl:allValuesFrom :A; owl:onProperty :p]");
    classExpression("ObjectHasValue(:p _:v)", "[a owl:Restriction; owl:hasValue _:v; owl:onProperty :p]");
    classExpression("ObjectHasSelf(:p)", R"([a owl:Restriction; owl:hasSelf "true"^^xsd:boolean; owl:onProperty :p])");
    classExpression("DataSomeValuesFrom(:d :t)", "[a owl:Restriction; owl:onProperty :d; owl:someValuesFrom :t]");
    classExpression("DataAllValuesFrom(:d :e :t)",
                    "[a owl:Restriction; owl:allValuesFrom :t; owl:onProperties (:d :e)]");
    classExpression(R"(DataHasValue(:d "v"))", R"([a owl:Restriction; owl:hasValue "v"; owl:onProperty :d])");

    dataRange("DataIntersectionOf(:t :u)", "owl:intersectionOf (:t :u)");
    dataRange("DataUnionOf(:t :u)", "owl:unionOf (:t :u)");
    dataRange("DataComplementOf(:t)", "owl:datatypeComplementOf :t");
    dataRange(R"(DataOneOf("a" ""))", R"(owl:oneOf ("a" ""))");
    dataRange(R"(DatatypeRestriction(:t :low "1"^^:t :high "2"))",
              R"(owl:onDatatype :t; owl:withRestrictions ([:low "1"^^:t] [:high "2"]))",
              "<DatatypeRestriction>$t<FacetRestriction facet='#low'><Literal datatypeIRI='#t'>1</Literal>"
              "</FacetRestriction><FacetRestriction facet='#high'><Literal>2</Literal></FacetRestriction>"
              "</DatatypeRestriction>");
}

void addCardinalities()
{
    const auto cardinality = [](const QString& name, const QString& arguments, const QString& count,
                                QStringList pairs) {
        pairs << count + R"( "2"^^xsd:nonNegativeInteger)";
        pairs.sort();
        classExpression(name + "(2 " + arguments + ')', "[a owl:Restriction; " + pairs.join("; ") + ']',
                        '<' + name + " cardinality='2'>" + asXml(arguments) + "</" + name + '>');
    };
    for (const auto& [bound, plain, qualified] :
         {std::tuple("Min", "owl:minCardinality", "owl:minQualifiedCardinality"),
          std::tuple("Max", "owl:maxCardinality", "owl:maxQualifiedCardinality"),
          std::tuple("Exact", "owl:cardinality", "owl:qualifiedCardinality")}) {
        const QString name = bound + QString("Cardinality");
        cardinality("Object" + name, ":p", plain, {"owl:onProperty :p"});
        cardinality("Object" + name, ":p :A", qualified, {"owl:onProperty :p", "owl:onClass :A"});
        cardinality("Data" + name, ":d", plain, {"owl:onProperty :d"});
        cardinality("Data" + name, ":d :t", qualified, {"owl:onProperty :d", "owl:onDataRange :t"});
    }
}

void addTerminology()
{
    axiom("EquivalentClasses(:A :B :C)", ":A owl:equivalentClass :B . :B owl:equivalentClass :C");
    axiom("DisjointClasses(:A :B)", ":A owl:disjointWith :B");
    axiom("DisjointClasses(:A :B :C)", "[a owl:AllDisjointClasses; owl:members (:A :B :C)]");
    axiom("DisjointUnion(:A :B :C)", ":A owl:disjointUnionOf (:B :C)");
    axiom("HasKey(:A (:p ObjectInverseOf(:q)) (:d))", ":A owl:hasKey (:p [owl:inverseOf :q] :d)",
          "<HasKey>$A$p<ObjectInverseOf>$q</ObjectInverseOf>$d</HasKey>");
    axiom("HasKey(:A () (:d))", ":A owl:hasKey (:d)", "<HasKey>$A$d</HasKey>");
    axiom("DatatypeDefinition(:t :u)", ":t owl:equivalentClass :u");

    axiom("SubObjectPropertyOf(:p :q)", ":p rdfs:subPropertyOf :q");
    axiom("SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)", ":r owl:propertyChainAxiom (:p :q)");
    axiom("EquivalentObjectProperties(:p :q)", ":p owl:equivalentProperty :q");
    axiom("DisjointObjectProperties(:p :q)", ":p owl:propertyDisjointWith :q");
    axiom("DisjointObjectProperties(:p :q :r)", "[a owl:AllDisjointProperties; owl:members (:p :q :r)]");
    axiom("InverseObjectProperties(:p :q)", ":p owl:inverseOf :q");
    axiom("ObjectPropertyDomain(:p :A)", ":p rdfs:domain :A");
    axiom("ObjectPropertyRange(:p :A)", ":p rdfs:range :A");
    for (const QString trait :
         {"Functional", "InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric", "Transitive"})
        axiom(trait + "ObjectProperty(:p)", ":p a owl:" + trait + "Property");

    axiom("SubDataPropertyOf(:d :e)", ":d rdfs:subPropertyOf :e");
    axiom("EquivalentDataProperties(:d :e)", ":d owl:equivalentProperty :e");
    axiom("DisjointDataProperties(:d :e)", ":d owl:propertyDisjointWith :e");
    axiom("DisjointDataProperties(:d :e :f)", "[a owl:AllDisjointProperties; owl:members (:d :e :f)]");
    axiom("DataPropertyDomain(:d :A)", ":d rdfs:domain :A");
    axiom("FunctionalDataProperty(:d)", ":d a owl:FunctionalProperty");
}

void addAssertions()
{
    axiom("SameIndividual(:i :j :k)", ":i owl:sameAs :j . :j owl:sameAs :k");
    axiom("DifferentIndividuals(:i :j)", ":i owl:differentFrom :j");
    axiom("DifferentIndividuals(:i :j :k)", "[a owl:AllDifferent; owl:members (:i :j :k)]");
    axiom("ClassAssertion(:A _:v) ObjectPropertyAssertion(:p _:v _:w)", "_:v :p _:w . _:v a :A");
    axiom("ObjectPropertyAssertion(ObjectInverseOf(:p) :i :j)", ":j :p :i");
    axiom(R"(DataPropertyAssertion(:d :i " v "))", R"(:i :d " v ")");
    axiom("NegativeObjectPropertyAssertion(:p :i :j)", "[a owl:NegativePropertyAssertion; owl:assertionProperty :p; "
                                                       "owl:sourceIndividual :i; owl:targetIndividual :j]");
    axiom(R"(NegativeDataPropertyAssertion(Annotation(:n "a") :d :i "v"))",
          R"([:n "a"; a owl:NegativePropertyAssertion; owl:assertionProperty :d; owl:sourceIndividual :i; )"
          R"(owl:targetValue "v"])");
}

void addAnnotations()
{
    axiom(R"(Annotation(:n "a"))", R"(:o :n "a")");
    axiom("AnnotationAssertion(:n :A :B)", ":A :n :B",
          "<AnnotationAssertion>$n<IRI>#A</IRI><AbbreviatedIRI>:B</AbbreviatedIRI></AnnotationAssertion>");
    axiom("AnnotationAssertion(:n _:v _:w)", "_:v :n _:w");
    axiom("SubAnnotationPropertyOf(:m :n)", ":m rdfs:subPropertyOf :n");
    axiom("AnnotationPropertyDomain(:n :A)", ":n rdfs:domain :A",
          "<AnnotationPropertyDomain>$n<IRI>#A</IRI></AnnotationPropertyDomain>");
    axiom("AnnotationPropertyRange(:n :A)", ":n rdfs:range :A",
          "<AnnotationPropertyRange>$n<IRI>#A</IRI></AnnotationPropertyRange>");

    const QString reified =
        R"([:n "a"; a owl:%1; owl:annotatedProperty %3; owl:annotatedSource %2; owl:annotatedTarget %4])";
    axiom(R"(Annotation(Annotation(:n "a") :m "b"))",
          R"(:o :m "b" . )" + reified.arg("Annotation", ":o", ":m", "\"b\""));
    axiom(R"(DisjointUnion(Annotation(:n "a") :A :B :C))",
          ":A owl:disjointUnionOf *(:B :C) . " + reified.arg("Axiom", ":A", "owl:disjointUnionOf", "*(:B :C)"));
    axiom(R"(SameIndividual(Annotation(:n "a") :i :j :k))", ":i owl:sameAs :j . :j owl:sameAs :k . " +
                                                                reified.arg("Axiom", ":i", "owl:sameAs", ":j") + " . " +
                                                                reified.arg("Axiom", ":j", "owl:sameAs", ":k"));
    axiom(R"(DisjointClasses(Annotation(Annotation(:n "a") :m "b") :A :B :C))",
          reified.arg("Annotation", R"([:m "b"; a owl:AllDisjointClasses; owl:members (:A :B :C)])", ":m", "\"b\""));
}

void addLiterals()
{
    const auto literal = [](const QString& functional, const QString& xml, const QString& term) {
        axiom("Annotation(:n " + functional + ')', ":o :n " + term,
              "<Annotation>$n<Literal" + xml + "</Literal></Annotation>");
    };
    const QString plain = " datatypeIRI='http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral'";
    literal(R"("é😀"@pt-BR)", " xml:lang='pt-BR'>é😀", R"("é😀"@pt-BR)");
    literal(R"("a \"#\\ <b>")", R"(>a &quot;#\<!-- c --> <![CDATA[<b>]]>)", R"("a \"#\\ <b>")");
    literal("\" \n\"", "> \n", R"(" \n")");
    literal(R"("a@b@en"^^rdf:PlainLiteral)", plain + " xml:lang='en'>a@b", R"("a@b"@en)");
    literal(R"("a@"^^rdf:PlainLiteral)", plain + ">a", R"("a")");
    literal(R"("a@example.org"^^rdf:PlainLiteral)", plain + ">a@example.org", R"("a@example.org")");
    literal(R"("meet@home"^^rdf:PlainLiteral)", plain + ">meet@home", R"("meet@home")");
}

void addRules()
{
    atom("ClassAtom(:A Variable(:x))", "a swrl:ClassAtom; swrl:argument1 :x; swrl:classPredicate :A");
    atom("DataRangeAtom(:t Variable(:x))", "a swrl:DataRangeAtom; swrl:argument1 :x; swrl:dataRange :t");
    atom("ObjectPropertyAtom(:p Variable(:x) :i)",
         "a swrl:IndividualPropertyAtom; swrl:argument1 :x; swrl:argument2 :i; swrl:propertyPredicate :p");
    atom(R"(DataPropertyAtom(:d Variable(:x) "v"))",
         R"(a swrl:DatavaluedPropertyAtom; swrl:argument1 :x; swrl:argument2 "v"; swrl:propertyPredicate :d)");
    atom(R"(BuiltInAtom(:less Variable(:x) "v"))", R"(a swrl:BuiltinAtom; swrl:arguments (:x "v"); swrl:builtin :less)",
         "<BuiltInAtom abbreviatedIRI=':less'>$x<Literal>v</Literal></BuiltInAtom>");
    for (const QString name : {"SameIndividualAtom", "SameAsAtom"})
        atom(name + "(Variable(:x) :i)", "a swrl:SameIndividualAtom; swrl:argument1 :x; swrl:argument2 :i");
    for (const QString name : {"DifferentIndividualsAtom", "DifferentFromAtom"})
        atom(name + "(:i Variable(:x))", "a swrl:DifferentIndividualsAtom; swrl:argument1 :i; swrl:argument2 :x");
    const QString cell = "[a swrl:AtomList; rdf:first [a swrl:ClassAtom; swrl:argument1 :i; swrl:classPredicate %1]; "
                         "rdf:rest %2]";
    axiom(R"(DLSafeRule(Annotation(:n "a") Body() Head(ClassAtom(:A :i) ClassAtom(:B :i))))",
          R"([:n "a"; a swrl:Imp; swrl:body rdf:nil; swrl:head )" + cell.arg(":A", cell.arg(":B", "rdf:nil")) + ']');
}

} // namespace

void addMappingCases()
{
    QTest::addColumn<QString>("document");
    QTest::addColumn<QString>("triples");
    addDeclarations();
    addExpressions();
    addCardinalities();
    addTerminology();
    addAssertions();
    addAnnotations();
    addLiterals();
    addRules();
}

} // namespace ontogauge::testing
