#include "tests/engine/owl/syntax/manchester/document_cases.h"

#include <QtTest>

namespace ontogauge::testing {
namespace {

void addFrames(const char* frames, const char* axioms, const char* warning = "")
{
    QTest::newRow(frames) << frames << axioms << warning;
}

void addSectionCases()
{
    addFrames("Class: A SubClassOf: B, p some C EquivalentTo: D or E and not F DisjointWith: G",
              "SubClassOf(:A :B) SubClassOf(:A ObjectSomeValuesFrom(:p :C)) DisjointClasses(:A :G) "
              "EquivalentClasses(:A ObjectUnionOf(:D ObjectIntersectionOf(:E ObjectComplementOf(:F))))");
    addFrames("Class: A DisjointUnionOf: Annotations: n 1 B, C HasKey: p inverse q HasKey: d, e",
              "DisjointUnion(Annotation(:n `1`^^xsd:integer) :A :B :C) HasKey(:A (:p ObjectInverseOf(:q)) ()) "
              "HasKey(:A () (:d :e))");
    addFrames("Class: A SuperClassOf: B Individuals: i DisjointClasses: A, B, C SubClassOf: D",
              "SubClassOf(:B :A) ClassAssertion(:A :i) DisjointClasses(:A :B :C) SubClassOf(:A :D)");
    addFrames("Class: p some A SubClassOf: B", "SubClassOf(ObjectSomeValuesFrom(:p :A) :B)");
    addFrames("ObjectProperty: p Domain: A Range: B Characteristics: Functional, AntiSymmetric SubPropertyOf: q "
              "SuperPropertyOf: r InverseOf: s EquivalentTo: t DisjointWith: u SubPropertyChain: q o inverse (o)",
              "ObjectPropertyDomain(:p :A) ObjectPropertyRange(:p :B) FunctionalObjectProperty(:p) "
              "AsymmetricObjectProperty(:p) SubObjectPropertyOf(:p :q) SubObjectPropertyOf(:r :p) "
              "InverseObjectProperties(:p :s) EquivalentObjectProperties(:p :t) DisjointObjectProperties(:p :u) "
              "SubObjectPropertyOf(ObjectPropertyChain(:q ObjectInverseOf(:o)) :p)");
    addFrames("ObjectProperty: inverse p Characteristics: Transitive", "TransitiveObjectProperty(ObjectInverseOf(:p))");
    addFrames("DataProperty: d Range: t or not u, {1}", "DataPropertyRange(:d DataUnionOf(:t DataComplementOf(:u))) "
                                                        "DataPropertyRange(:d DataOneOf(`1`^^xsd:integer))");
    addFrames("AnnotationProperty: n Domain: A Range: xsd:date SubPropertyOf: rdfs:label",
              "AnnotationPropertyDomain(:n :A) AnnotationPropertyRange(:n xsd:date) "
              "SubAnnotationPropertyOf(:n rdfs:label)");
    addFrames("Datatype: t EquivalentTo: Annotations: n i integer[>=1,<5]",
              "DatatypeDefinition(Annotation(:n :i) :t DatatypeRestriction(xsd:integer xsd:minInclusive "
              "`1`^^xsd:integer xsd:maxExclusive `5`^^xsd:integer))");
    addFrames("Individual: _:x Types: A Facts: p _:y, not p i, inverse q i, not d `a` SameAs: j DifferentFrom: k",
              "ClassAssertion(:A _:x) ObjectPropertyAssertion(:p _:x _:y) NegativeObjectPropertyAssertion(:p _:x :i) "
              "ObjectPropertyAssertion(:q :i _:x) NegativeDataPropertyAssertion(:d _:x `a`) SameIndividual(_:x :j) "
              "DifferentIndividuals(_:x :k)");
    addFrames("EquivalentClasses: A, B, C DisjointProperties: Annotations: n i p, q, r EquivalentProperties: p, s "
              "SameIndividual: i, j DifferentIndividuals: i, k, l",
              "EquivalentClasses(:A :B :C) DisjointObjectProperties(Annotation(:n :i) :p :q :r) "
              "EquivalentObjectProperties(:p :s) SameIndividual(:i :j) DifferentIndividuals(:i :k :l)");
    addFrames("Annotations: Annotations: m i, m j n `a` Class: A Annotations: Annotations: Annotations: m i n j m _:x",
              "Annotation(Annotation(:m :i) Annotation(:m :j) :n `a`) "
              "AnnotationAssertion(Annotation(Annotation(:m :i) :n :j) :m :A _:x)");
    addFrames("ValuePartition: p A [B [D, E], C]",
              "FunctionalObjectProperty(:p) ObjectPropertyRange(:p :A) SubClassOf(:B :A) SubClassOf(:C :A) "
              "SubClassOf(:D :B) SubClassOf(:E :B) DisjointClasses(:B :C) DisjointClasses(:D :E)");
    addFrames("DifferentIndividuals: i", "DifferentIndividuals(:i)", "fewer operands");
    addFrames("Class: A DisjointUnionOf: B", "DisjointUnion(:A :B)", "fewer operands");
    addFrames("DisjointClasses: A", "DisjointClasses(:A :A)", "disjoint with itself");
}

void addSpellingCases()
{
    addFrames("Individual: i Facts: d 1, d -1.5, d .5e3F, d 1e3, d INFf, d true, d FALSE, d `a`@en-GB, d `1`^^float, "
              "d `a@de`^^rdf:PlainLiteral",
              "DataPropertyAssertion(:d :i `1`^^xsd:integer) DataPropertyAssertion(:d :i `-1.5`^^xsd:decimal) "
              "DataPropertyAssertion(:d :i `.5e3`^^xsd:float) DataPropertyAssertion(:d :i `1e3`^^xsd:double) "
              "DataPropertyAssertion(:d :i `INF`^^xsd:float) DataPropertyAssertion(:d :i `true`^^xsd:boolean) "
              "DataPropertyAssertion(:d :i `false`^^xsd:boolean) DataPropertyAssertion(:d :i `a`@en-GB) "
              "DataPropertyAssertion(:d :i `1`^^xsd:float) DataPropertyAssertion(:d :i `a`@de)");
    addFrames("Class: A Annotations: n `a\\`\\\\\\n # b\nClass: B `",
              "AnnotationAssertion(:n :A `a\\`\\\\\\\\n # b\nClass: B `)");
    addFrames(
        "DataProperty: d Range: xsd:double[> 0], string[length 2, pattern `a`]",
        "DataPropertyRange(:d DatatypeRestriction(xsd:double xsd:minExclusive `0`^^xsd:double)) DataPropertyRange("
        ":d DatatypeRestriction(xsd:string xsd:length `2`^^xsd:integer xsd:pattern `a`))");
    addFrames("class: A # it's `\n* remark\n subclassof: B THAT p SOME NOT C, p some Self SubClassOf:D#remark",
              "SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p ObjectComplementOf(:C)))) "
              "SubClassOf(:A ObjectHasSelf(:p)) SubClassOf(:A :D)");
    addFrames("ObjectProperty: p Class: A SubClassOf: p onlysome [B, C]",
              "SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:p :B) ObjectSomeValuesFrom(:p :C) "
              "ObjectAllValuesFrom(:p ObjectUnionOf(:B :C))))");
    addFrames("ObjectProperty: value ObjectProperty: not ObjectProperty: inverse Class: Self Individual: 7 "
              "Class: Not SubClassOf: value some Self, not value Max, inverse value 7, not Not, value min 1 Not",
              "SubClassOf(:Not ObjectSomeValuesFrom(:value :Self)) SubClassOf(:Not ObjectHasValue(:not :Max)) "
              "SubClassOf(:Not ObjectHasValue(:inverse :7)) SubClassOf(:Not ObjectComplementOf(:Not)) "
              "SubClassOf(:Not ObjectMinCardinality(1 :value :Not))");
    addFrames("DataProperty: d Individual: 7 Facts: d 7", "DataPropertyAssertion(:d :7 `7`^^xsd:integer)");
    addFrames("Class: string Class: A SubClassOf: string, matches, language",
              "SubClassOf(:A :string) SubClassOf(:A :matches) SubClassOf(:A :language)");
    addFrames("Class: a/b. Class: 'c' SubClassOf: a/b., x\\(y\\), <z>",
              "SubClassOf(<'c'> <a/b.>) SubClassOf(<'c'> <x(y)>) SubClassOf(<'c'> :z)");
    addFrames("Class: A SubClassOf: :zoo#B", "SubClassOf(:A <zoo#B>)", "part of the name");
    addFrames("Class: A SubClassOf: B/C", "SubClassOf(:A <B/C>)", "has no frame");
    addFrames("Class: A SubClassOf: <B C>", "SubClassOf(:A <B C>)", "holds a space");
    addFrames("Class: A Annotations: dc:title i", "AnnotationAssertion(<http://purl.org/dc/elements/1.1/title> :A :i)",
              "dc: is not declared");
    addFrames("Class: A Annotations: n `a`@en_GB", "AnnotationAssertion(:n :A `a`@en-GB)", "underscores");
    addFrames("Datatype: string EquivalentTo: xsd:string", "DatatypeDefinition(:string xsd:string)",
              "Write xsd:string");
    addFrames("ObjectProperty: p Class: that SubClassOf: p min 1 that, p min 2 that B",
              "SubClassOf(:that ObjectMinCardinality(1 :p :that)) "
              "SubClassOf(:that ObjectIntersectionOf(ObjectMinCardinality(2 :p) :B))");
    addFrames("Class: A SubClassOf: p min 1 B Class: B\n# General axioms\nAnnotationAssertion(:n <i> `)`)\n"
              "HasKey(ObjectComplementOf(:A) (:p) ())",
              "SubClassOf(:A ObjectMinCardinality(1 :p :B)) AnnotationAssertion(:n :i `)`) "
              "HasKey(ObjectComplementOf(:A) (:p) ())");
    addFrames("DataProperty: d Range: dateTime", "DataPropertyRange(:d xsd:dateTime)", "read as the datatype");
    addFrames("Class: A Prefix: : <x/> Class: A SubClassOf: B", "SubClassOf(<x/A> <x/B>)", "From here on");
}

void addKindCases()
{
    const char* const dataCount = "SubClassOf(:A DataMinCardinality(1 :d :t))";
    addFrames("Class: A SubClassOf: d min 1 t DataProperty: d", dataCount);
    addFrames("Class: A SubClassOf: d min 1 t Datatype: t", dataCount);
    addFrames("Class: A SubClassOf: d min 1 t Individual: i Facts: d `a`",
              "SubClassOf(:A DataMinCardinality(1 :d :t)) DataPropertyAssertion(:d :i `a`)");
    addFrames("Class: A SubClassOf: p min 1 B, B", "SubClassOf(:A ObjectMinCardinality(1 :p :B)) SubClassOf(:A :B)");
    addFrames("Class: A SubClassOf: p min 1 B", "SubClassOf(:A ObjectMinCardinality(1 :p :B))",
              "object properties: p.");
    addFrames("ObjectProperty: p DataProperty: p Class: A SubClassOf: p max 1 A, p max 2 xsd:int",
              "SubClassOf(:A ObjectMaxCardinality(1 :p :A)) SubClassOf(:A DataMaxCardinality(2 :p xsd:int))");
    addFrames("Class: A SubClassOf: p min 1 owl:Thing, d max 2 rdfs:Literal, q exactly 3 and B",
              "SubClassOf(:A ObjectMinCardinality(1 :p)) SubClassOf(:A DataMaxCardinality(2 :d)) "
              "SubClassOf(:A ObjectIntersectionOf(ObjectExactCardinality(3 :q) :B))");
    addFrames("Class: A DataProperty: d Rule: A(?x), d(?x, ?v), greaterThan(?v, 1), f(?v), integer(?v) -> "
              "p(?x, i), inverse (q)(?x, ?<y>), (not A)(?x), SameAs(?x, i)",
              "DLSafeRule(Body(ClassAtom(:A Variable(v:x)) DataPropertyAtom(:d Variable(v:x) Variable(v:v)) "
              "BuiltInAtom(<http://www.w3.org/2003/11/swrlb#greaterThan> Variable(v:v) `1`^^xsd:integer) "
              "BuiltInAtom(:f Variable(v:v)) DataRangeAtom(xsd:integer Variable(v:v))) "
              "Head(ObjectPropertyAtom(:p Variable(v:x) :i) "
              "ObjectPropertyAtom(ObjectInverseOf(:q) Variable(v:x) Variable(:y)) "
              "ClassAtom(ObjectComplementOf(:A) Variable(v:x)) SameIndividualAtom(Variable(v:x) :i)))");
    addFrames("Rule: Annotations: n i A(?x) ->",
              "DLSafeRule(Annotation(:n :i) Body(ClassAtom(:A Variable(v:x))) Head())", "classes: A.");
}

void addRepeatCases()
{
    addFrames("Class: A DisjointWith: Annotations: n i B Class: B DisjointWith: Annotations: n i A, Annotations: n j A",
              "DisjointClasses(Annotation(:n :i) :A :B) DisjointClasses(Annotation(:n :j) :B :A)");
    addFrames("Class: A Annotations: Annotations: m i n j Individual: A Annotations: Annotations: m i n j",
              "AnnotationAssertion(Annotation(:m :i) :n :A :j)");
    addFrames("Class: A EquivalentTo: p some B Class: p some B EquivalentTo: A",
              "EquivalentClasses(:A ObjectSomeValuesFrom(:p :B))");
    addFrames("ObjectProperty: p EquivalentTo: inverse q ObjectProperty: inverse q EquivalentTo: p",
              "EquivalentObjectProperties(:p ObjectInverseOf(:q))");
    addFrames("Individual: _:x Types: p some A Individual: _:x Types: p some A",
              "ClassAssertion(ObjectSomeValuesFrom(:p :A) _:x)");
    addFrames("Class: A SubClassOf: Annotations: n i B Class: B SuperClassOf: Annotations: n i A",
              "SubClassOf(Annotation(:n :i) :A :B)");
}

} // namespace

void addFrameCases()
{
    QTest::addColumn<QString>("frames");
    QTest::addColumn<QString>("axioms");
    QTest::addColumn<QString>("warning");
    addSectionCases();
    addSpellingCases();
    addKindCases();
    addRepeatCases();
}

void addFrameErrorCases()
{
    QTest::addColumn<QString>("frames");
    QTest::addColumn<QString>("place");
    QTest::addColumn<QString>("words");
    const auto add = [](const char* frames, const char* place, const char* words) {
        QTest::newRow(frames) << frames << place << words;
    };
    add("Class: A SubClassOf B", "2:10", "Did you mean SubClassOf:?");
    add("Class: A\n SubClasOf: B", "3:2", "Did you mean SubClassOf:?");
    add("Class: A SubClassOf: p min 1\n Equivalentt: B", "3:2", "starts no frame");
    add("Class: A SubClassOf: B C", "2:24", "Write a comma");
    add("Class: A SubClassOf: p som B", "2:24", "Did you mean some?");
    add("Class: A SubClassOf: B,\nClass: B", "2:23", "Nothing follows this comma");
    add("Class: A SubClassOf: p some\nClass: B", "2:28", "class or datatype is missing");
    add("Class: A SubClassOf: (B or C\nClass: B", "2:22", "never closed");
    add("Class: A SubClassOf: B)", "2:23", "closes nothing");
    add("Class: A SubClassOf: B.", "2:23", "Remove it");
    add("Class: A SubClassOf: value some B", "2:22", "write a colon before it");
    add("Class: A SubClassOf: B\x1b", "2:23", "control character");
    add("Class: A Types: B", "2:10", "starts with Individual:");
    add("SubClassOf: B", "2:1", "belongs in the frame");
    add("Class: A Annotations: n `a\nClass: B Annotations: n `b`", "2:25", "never closed");
    add("Class: A Annotations: n `a `b` c`", "2:28", "backslash");
    add("Class: A Annotations: n “a”", "2:25", "straight double quotes");
    add("Class: A Annotations: n `a`@1", "2:28", "not a language tag");
    add("Class: A\nSubClassOf(:A x:B)", "3:15", "not declared");
    add("Class: A\nSubClassOf(:A :B\nClass: B", "3:11", "never closed");
    add("Class: <A\nClass: <B>", "2:8", "Add > at its end");
    add("Class: foaf:A", "2:8", "Prefix: foaf: <http://xmlns.com/foaf/0.1/>");
    add("Class: http://e/A", "2:8", "between < and >");
    add("Prefix: x <y>", "2:9", "declared like this");
    add("Ontology: <b>", "2:1", "one Ontology: line");
    add("Class: A SubClassOf: d some xsd:int or xsd:date", "2:22", "goes in brackets");
    add("Class: A SubClassOf: {1}", "2:22", "A class is needed");
    add("DataProperty: d Range: p some A", "2:24", "data range is needed");
    add("DataProperty: d Characteristics: Transitive", "2:34", "only be Functional");
    add("ObjectProperty: p Characteristics: Transitiv", "2:36", "Did you mean Transitive?");
    add("ObjectProperty: p SubPropertyChain: p q", "2:39", "letter o");
    add("Class: A Rule: A(?x) A(?x)", "2:22", "-> between");
    add("Class: A Rule: A(?x, ?y) -> A(?x)", "2:16", "one argument");
    // What only the constraint editor has.
    add("Class: B Annotations: rdfs:label `b c` Class: A SubClassOf: 'b c'", "2:61", "not by its label");
    add("Class: A SubClassOf: p some ?", "2:29", "is missing");
    add("Class: A SubClassOf: d only matches `a`", "2:37", "Write a comma");
    add("Class: A SubClassOf: d < e", "2:24", "cannot stand here");
}

} // namespace ontogauge::testing
