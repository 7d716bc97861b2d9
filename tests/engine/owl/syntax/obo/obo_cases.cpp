#include "tests/engine/owl/syntax/obo/obo_cases.h"

#include <QTest>

namespace ontogauge::testing {
namespace {

/// The clauses begin on line 4.
QByteArray inTerm(const QByteArray& clauses)
{
    return "ontology: t\n[Term]\nid: T:1\n" + clauses + '\n';
}

QByteArray inTypedef(const QByteArray& clauses)
{
    return "ontology: t\n[Typedef]\nid: R:1\n" + clauses + '\n';
}

/// The clauses begin on line 2.
QByteArray inHeader(const QByteArray& clauses)
{
    return "ontology: t\n" + clauses + '\n';
}

void maps(const char* name, const QByteArray& obo, const QByteArray& functional)
{
    QTest::newRow(name) << obo << functional;
}

void addHeaderCases()
{
    maps("header annotations",
         inHeader("format-version: 1.2\ndate: 01:02:2020 03:04\nremark: hi {a=\"b\"} ! c\nmine: x"),
         R"(Annotation(oio:hasOBOFormatVersion "1.2") Annotation(oio:date "01:02:2020 03:04")
            Annotation(Annotation(oio:a "b") rdfs:comment "hi") Annotation(oio:mine "x"))");
    maps("header values", inHeader("property_value: owl:versionInfo \"1\" xsd:string\nproperty_value: IAO:1 T:1"),
         R"(Annotation(owl:versionInfo "1") Annotation(:IAO_1 :T_1))");
    maps("subsetdef", inHeader("subsetdef: slim \"Slim\""),
         R"(SubAnnotationPropertyOf(t:slim oio:SubsetProperty) AnnotationAssertion(rdfs:comment t:slim "Slim"))");
    maps("synonymtypedef", inHeader("synonymtypedef: UK \"British\" EXACT"),
         R"(SubAnnotationPropertyOf(t:UK oio:SynonymTypeProperty) AnnotationAssertion(rdfs:label t:UK "British")
            AnnotationAssertion(oio:hasScope t:UK oio:hasExactSynonym))");
    maps("xref macros are not expanded", inHeader("treat-xrefs-as-is_a: CL\n[Term]\nid: T:1\nxref: CL:1"),
         R"(Annotation(oio:treat-xrefs-as-is_a "CL") AnnotationAssertion(oio:hasDbXref :T_1 "CL:1"))");
    maps("imports",
         inHeader("import: http://a/b.owl {x=\"y\"} ! c\nimport: ro\nimport: sub/my file.obo\nimport: urn:x"),
         "Import(<http://a/b.owl>) Import(:ro.owl) Import(<http://e/sub/my%20file.obo>) Import(<urn:x>)");
    maps("idspace", inHeader("idspace: e http://e/x# \"mine\"\n[Term]\nid: T:1\nis_a: e:a_b/c {e:by=\"me\"}"),
         R"(SubClassOf(Annotation(<http://e/x#by> "me") :T_1 <http://e/x#a_b/c>))");
    maps("default namespace", inHeader("default-namespace: n\n[Term]\nid: T:1\n[Term]\nid: T:2\nnamespace: m"),
         R"(Annotation(oio:default-namespace "n") AnnotationAssertion(oio:hasOBONamespace :T_1 "n")
            AnnotationAssertion(oio:hasOBONamespace :T_2 "m"))");
    maps("view relation",
         inHeader("logical-definition-view-relation: R:1\n[Term]\nid: T:1\nunion_of: T:2\nunion_of: T:3"),
         R"(Annotation(oio:logical-definition-view-relation "R:1")
            EquivalentClasses(:T_1 ObjectSomeValuesFrom(:R_1 ObjectUnionOf(:T_2 :T_3))))");
    maps(
        "owl-axioms as a document",
        inHeader(
            R"(owl-axioms: Prefix(e:=<http://e/>)\nOntology(\n# it's (\nAnnotationAssertion(e:p e:a \"\\\"\{!\"@en)\n) ! c)"),
        R"(AnnotationAssertion(<http://e/p> <http://e/a> "\"{!"@en))");
    maps("bare owl-axioms", inHeader("owl-axioms: SubClassOf(:A\nowl-axioms: :B)\nowl-axioms: SubClassOf(:B dc:C)"),
         "SubClassOf(:A :B) SubClassOf(:B <http://purl.org/dc/elements/1.1/C>)");
}

void addAnnotationCases()
{
    maps("escapes", inTerm(R"(name: a\Wb\!c\{d\}\:\\\"e\tf\ng  ! comment)"),
         "AnnotationAssertion(rdfs:label :T_1 \"a b!c{d}:\\\\\\\"e\tf\ng\")");
    maps("continued lines", inTerm("def: \"a \\\nb\" \\\n[A:1]\nis_a:\tT:2!c\\\n[Term]\nid: T:2"),
         R"(AnnotationAssertion(Annotation(oio:hasDbXref "A:1") :IAO_0000115 :T_1 "a b") SubClassOf(:T_1 :T_2))");
    maps("definition", inTerm(R"(def: "a ! {b}" [A:1, http://x/a,b, C\:3 {q="v"}] {comment="c"})"),
         R"(AnnotationAssertion(Annotation(oio:hasDbXref "A:1") Annotation(oio:hasDbXref "http://x/a,b")
            Annotation(oio:hasDbXref "C:3") Annotation(oio:q "v") Annotation(rdfs:comment "c") :IAO_0000115 :T_1 "a ! {b}"))");
    maps(
        "synonyms", inTerm("synonym: \"a\" BROAD UK [A:1]\nsynonym: \"b\" []\nnarrow_synonym: \"c\" []"),
        R"(AnnotationAssertion(Annotation(oio:hasSynonymType t:UK) Annotation(oio:hasDbXref "A:1") oio:hasBroadSynonym :T_1 "a")
            AnnotationAssertion(oio:hasRelatedSynonym :T_1 "b") AnnotationAssertion(oio:hasNarrowSynonym :T_1 "c"))");
    maps("xrefs", inTerm("xref: A:1 \"one\"\nxref_analog: B:2"),
         R"(AnnotationAssertion(Annotation(rdfs:label "one") oio:hasDbXref :T_1 "A:1")
            AnnotationAssertion(oio:hasDbXref :T_1 "B:2"))");
    maps("values",
         inTerm(
             "property_value: p \"1\" xsd:integer\nproperty_value: p T:2\nproperty_value: p \"http://e/\"\nsubset: s"),
         R"(AnnotationAssertion(t:p :T_1 "1"^^xsd:integer) AnnotationAssertion(t:p :T_1 :T_2)
            AnnotationAssertion(t:p :T_1 <http://e/>) AnnotationAssertion(oio:inSubset :T_1 t:s))");
    maps("obsoletion", inTerm("is_obsolete: true\nreplaced_by: T:2\nconsider: T:3"),
         R"(AnnotationAssertion(owl:deprecated :T_1 "true"^^xsd:boolean) AnnotationAssertion(:IAO_0100001 :T_1 "T:2")
            AnnotationAssertion(oio:consider :T_1 "T:3"))");
    maps("alt_id", inTerm("alt_id: T:0"),
         R"(AnnotationAssertion(oio:hasAlternativeId :T_1 "T:0") AnnotationAssertion(:IAO_0100001 :T_0 :T_1)
            AnnotationAssertion(owl:deprecated :T_0 "true"^^xsd:boolean) AnnotationAssertion(:IAO_0000231 :T_0 :IAO_0000227))");
}

void addTermCases()
{
    const auto relationship = [](const char* qualifiers, const QByteArray& expression) {
        maps(qualifiers, inTerm(QByteArray("relationship: R:1 T:2 {") + qualifiers + '}'),
             "SubClassOf(:T_1 " + QByteArray(expression).replace("$", ":R_1 :T_2") + ')');
    };
    relationship(R"(all_some="true")", "ObjectSomeValuesFrom($)");
    relationship(R"(all_only="true")", "ObjectAllValuesFrom($)");
    relationship(R"(all_only="true", all_some="true")",
                 "ObjectIntersectionOf(ObjectSomeValuesFrom($) ObjectAllValuesFrom($))");
    relationship(R"(cardinality="2")", "ObjectExactCardinality(2 $)");
    relationship(R"(cardinality="0")", "ObjectAllValuesFrom(:R_1 ObjectComplementOf(:T_2))");
    relationship(R"(maxCardinality="0")", "ObjectAllValuesFrom(:R_1 ObjectComplementOf(:T_2))");
    relationship(R"(minCardinality="1")", "ObjectMinCardinality(1 $)");
    relationship(R"(maxCardinality="3")", "ObjectMaxCardinality(3 $)");
    relationship(R"(minCardinality="1",maxCardinality="3")",
                 "ObjectIntersectionOf(ObjectMinCardinality(1 $) ObjectMaxCardinality(3 $))");
    maps("a count of anything", inTerm(R"(relationship: R:1 owl:Thing {cardinality="2"})"),
         "SubClassOf(:T_1 ObjectExactCardinality(2 :R_1))");
    maps("identifiers", inTerm("is_a: plain\nis_a: T:a_b\nis_a: T:a/é\nis_a: owl:Thing\nis_a: https://e/a_b"),
         "SubClassOf(:T_1 t:plain) SubClassOf(:T_1 <http://purl.obolibrary.org/obo/T#_a_b>) SubClassOf(:T_1 owl:Thing) "
         "SubClassOf(:T_1 <http://purl.obolibrary.org/obo/T_a%2F%C3%A9>) SubClassOf(:T_1 <https://e/a_b>)");
    maps("general axiom", inTerm(R"(is_a: T:2 {gci_relation="R:1", gci_filler="T:3", source="s"})"),
         R"(SubClassOf(Annotation(oio:source "s") ObjectIntersectionOf(:T_1 ObjectSomeValuesFrom(:R_1 :T_3)) :T_2))");
    maps("equivalent and disjoint", inTerm("equivalent_to: T:2\ndisjoint_from: T:3"),
         "EquivalentClasses(:T_1 :T_2) DisjointClasses(:T_1 :T_3)");
    maps("intersection", inTerm("intersection_of: T:2 {a=\"b\"}\nintersection_of: R:1 T:3 {all_only=\"true\"}"),
         R"(EquivalentClasses(Annotation(oio:a "b") :T_1 ObjectIntersectionOf(:T_2 ObjectAllValuesFrom(:R_1 :T_3))))");
    maps("a repeated clause", inTerm("relationship: R:1 T:2\nrelationship: R:1 T:2 ! again"),
         "SubClassOf(:T_1 ObjectSomeValuesFrom(:R_1 :T_2))");
    maps(
        "class level", inTerm("relationship: R:1 T:2\n[Typedef]\nid: R:1\nis_class_level: true"),
        R"(SubClassOf(:T_1 ObjectHasValue(:R_1 :T_2)) AnnotationAssertion(oio:is_class_level :R_1 "true"^^xsd:boolean))");
    maps("metadata", inTerm("relationship: R:1 T:2\n[Typedef]\nid: R:1\nis_metadata_tag: true\nis_a: R:2\nrange: T:3"),
         R"(AnnotationAssertion(:R_1 :T_1 :T_2) AnnotationAssertion(oio:is_metadata_tag :R_1 "true"^^xsd:boolean)
            SubAnnotationPropertyOf(:R_1 :R_2) AnnotationAssertion(oio:range :R_1 "T:3"))");
    maps("shorthand", inTerm("relationship: part_of T:2\n[Typedef]\nid: part_of\nxref: X:1\nxref: BFO:50"),
         R"(SubClassOf(:T_1 ObjectSomeValuesFrom(:BFO_50 :T_2)) AnnotationAssertion(oio:shorthand :BFO_50 "part_of")
            AnnotationAssertion(oio:hasDbXref :BFO_50 "X:1") AnnotationAssertion(oio:hasDbXref :BFO_50 "BFO:50"))");
    maps("a cycle of shorthands", inHeader("[Typedef]\nid: a\nxref: b\n[Typedef]\nid: b\nxref: a"),
         R"(AnnotationAssertion(oio:shorthand t:a "a") AnnotationAssertion(oio:hasDbXref t:a "b")
            AnnotationAssertion(oio:shorthand t:b "b") AnnotationAssertion(oio:hasDbXref t:b "a"))");
}

void addOtherStanzaCases()
{
    maps("relation",
         inTypedef("is_a: R:2\ninverse_of: R:3\nequivalent_to: R:4\ndisjoint_from: R:5\ndomain: T:1\nrange: T:2"),
         "SubObjectPropertyOf(:R_1 :R_2) InverseObjectProperties(:R_1 :R_3) EquivalentObjectProperties(:R_1 :R_4) "
         "DisjointObjectProperties(:R_1 :R_5) ObjectPropertyDomain(:R_1 :T_1) ObjectPropertyRange(:R_1 :T_2)");
    maps(
        "chains", inTypedef("transitive_over: R:2\nholds_over_chain: R:3 R:2\nequivalent_to_chain: R:4 R:5"),
        R"(SubObjectPropertyOf(ObjectPropertyChain(:R_1 :R_2) :R_1) SubObjectPropertyOf(ObjectPropertyChain(:R_3 :R_2) :R_1)
            SubObjectPropertyOf(Annotation(:IAO_isReversiblePropertyChain "true") ObjectPropertyChain(:R_4 :R_5) :R_1))");
    maps("characteristics",
         inTypedef("is_transitive: true\nis_reflexive: true\nis_symmetric: true\nis_asymmetric: true\n"
                   "is_functional: true\nis_inverse_functional: true"),
         "TransitiveObjectProperty(:R_1) ReflexiveObjectProperty(:R_1) SymmetricObjectProperty(:R_1) "
         "AsymmetricObjectProperty(:R_1) FunctionalObjectProperty(:R_1) InverseFunctionalObjectProperty(:R_1)");
    maps("no characteristics", inTypedef("is_transitive: false\nis_anti_symmetric: true"),
         R"(AnnotationAssertion(oio:is_transitive :R_1 "false"^^xsd:boolean)
            AnnotationAssertion(:IAO_0000427 :R_1 "true"^^xsd:boolean))");
    maps("an xref in RO names a relation", inTypedef("xref: RO:2\nis_transitive: true"),
         R"(TransitiveObjectProperty(:RO_2) AnnotationAssertion(oio:hasDbXref :RO_2 "RO:2"))");
    maps("instance",
         inHeader("[Instance]\nid: I:1\nname: i\ninstance_of: T:1\nrelationship: R:1 I:2\n[Term]\nid: T:1\nis_a: T:2"),
         R"(AnnotationAssertion(rdfs:label :I_1 "i") ClassAssertion(:T_1 :I_1) ObjectPropertyAssertion(:R_1 :I_1 :I_2)
            SubClassOf(:T_1 :T_2))");
}

} // namespace

void addOboMappingCases()
{
    QTest::addColumn<QByteArray>("obo");
    QTest::addColumn<QByteArray>("functional");
    addHeaderCases();
    addAnnotationCases();
    addTermCases();
    addOtherStanzaCases();
}

void addOboLoosenessCases()
{
    QTest::addColumn<QByteArray>("loose");
    QTest::addColumn<QByteArray>("strict");
    QTest::addColumn<QString>("warning");
    const auto row = [](const QByteArray& loose, const QByteArray& strict, const char* warning) {
        QTest::newRow(warning) << loose << strict << QString(warning);
    };
    const auto clause = [&](const char* loose, const char* strict, const char* warning) {
        row(inTerm(loose), inTerm(strict), warning);
    };
    clause("# note: x", "", "4:1: This line is read as a comment");
    clause("name: 2-{a}-ol {b=\"c\"}", "name: 2-\\{a\\}-ol {b=\"c\"}", "4:9: This brace is read as text");
    clause("name: Oh! no", "name: Oh", "4:9: This \"!\" begins a comment");
    clause("def: \"a\"\nsynonym: \"b\" EXACT", "def: \"a\" []\nsynonym: \"b\" EXACT []",
           "4:9: The list of xrefs is missing");
    clause("def: \"a", "def: \"a\" []", "4:6: This quotation mark is not closed");
    clause("def: \"a\" [A:1 \"one\"]", "def: \"a\" [A:1]", "4:15: The mapping to OWL leaves out");
    clause("xref: A:1 b",
           "property_value: "
           "http://www.geneontology.org/formats/oboInOwl#hasDbXref \"A:1 b\" xsd:string",
           "4:7: The xref \"A:1 b\" holds a space");
    clause("synonym: \"a\" exact []", "property_value: exact \"a\" xsd:string", "4:14: \"exact\" is not a scope");
    clause("is_a: T:2 {a=b}", "is_a: T:2 {a=\"b\"}", "4:14: The value of a qualifier");
    clause("is_a: T:2 {gci_filler=\"T:3\"}", "is_a: T:2", "4:1: The qualifiers gci_relation and gci_filler");
    clause("property_value: p \"a b\"", "property_value: p \"a b\" xsd:string",
           "4:19: This value has no datatype, and");
    clause("property_value: p \"a\"", "property_value: p a", "4:19: This value has no datatype, so");
    clause(
        "is-a: T:2", "property_value: http://www.geneontology.org/formats/oboInOwl#is-a \"T:2\" xsd:string",
        "4:1: \"is-a\" is not a tag of this kind of stanza, so its value is read as an annotation. Did you mean is_a?");
    clause("id: T:2", "", "4:1: This id does not begin a stanza");
    clause("union_of: T:2\n[Term]\nid: T:1\nunion_of: T:3", "union_of: T:2\nunion_of: T:3",
           "5:1: The stanza at line 2 has the id T:1 too");
    clause("[Annotation]\nid: A:1\nsubject: T:1", "", "4:1: A stanza of the kind [Annotation]");
    row(inTerm("intersection_of: T:2"), inTerm("equivalent_to: T:2"), "4:1: This is the term's only intersection_of");
    row(inTypedef("intersection_of: R:2\nunion_of: R:3"), inTypedef("is_a: R:2\n[Typedef]\nid: R:3\nis_a: R:1"),
        "4:1: OWL has no intersection or union of relations");
    row(inHeader("ontology: u"), inHeader(""), "2:1: The header already has the tag ontology, at line 1");
    row(inHeader("idspace: a http://a/\nidspace: a http://b/\n[Term]\nid: a:1\nis_a: a:2"),
        inHeader("[Term]\nid: http://a/1\nis_a: http://a/2"), "3:1: The id space a already stands for <http://a/>");
    row("data-version: 1", "! nothing", "1:1: The header has no ontology tag");
}

void addOboErrorCases()
{
    QTest::addColumn<QByteArray>("obo");
    QTest::addColumn<QString>("error");
    const auto row = [](const QByteArray& obo, const char* error) { QTest::newRow(error) << obo << QString(error); };
    row(inTerm("comment: a\nb"), "5:1: This line does not begin with a tag");
    row(inTerm("is_a: ! none"), "4:7: An identifier should follow \"is_a:\"");
    row(inTerm("is_a: T:2 two"), "4:11: The is_a clause is complete before this");
    row(inTerm("relationship: T:2"), "4:18: The tag relationship takes two values");
    row(inTerm("is_obsolete: True"), "4:14: Write true or false");
    row(inTerm("def: a []"), "4:6: The def clause needs a text in quotation marks");
    row(inTerm("def: \"a \"b\"\" []"), "4:10: The clause is complete before this. Write \\\"");
    row(inTerm("def: \"é\" [A:1"), "4:14: A comma, or the \"]\"");
    row(inTerm("def: \"a\"\n[A:1]"), "5:1: A list of xrefs belongs on the line");
    row(inTerm("synonym: \"a EXACT []"), "4:10: This quotation mark is not closed");
    row(inTerm("synonym: \"5\" end\" EXACT []"), "4:14: The synonym ends before this");
    row(inTerm("property_value: p two words"), "4:23: A datatype such as xsd:string");
    row(inTerm("comment: {a=\"b\"} c"), "4:18: Only a comment may follow here");
    row(inTerm("is_a: T:2 {a}"), "4:12: Write a qualifier as");
    row(inTerm("is_a: T:2 {a=\"b\""), "4:17: A comma, or the \"}\"");
    row(inTerm("relationship: R:1 T:2 {cardinality=\"-1\"}"), "4:24: A cardinality is a whole number");
    row(inTerm("[Term]\nname: a\nid: T:2"), "5:1: A stanza begins with its id");
    row(inTerm("[Term]"), "4:1: This stanza is empty");
    row(inTerm("[TERM]\nid: T:2"), "4:1: [TERM] is not a kind of stanza. Did you mean [Term]?");
    row(inTerm("[Term\nid: T:2"), "4:1: A line that begins with a bracket");
    row(inTerm("is_a:\n[Typedef]\nid: r\nis_transitive: yes"), "4:6: An identifier should follow");
    row(inHeader("owl-axioms: Ontology(\\nSubClassOf(x:A x:B))"), "2:35: The prefix \"x:\"");
    row(inHeader("owl-axioms: SubClassOf(:A"), "2:13: The bracket of SubClassOf is never closed");
    row(inHeader("[Term]\nid: " + QByteArray(1001, 'a')),
        "3:1: The value of id is longer than the limit of 1000 bytes");
    row(inHeader("default-namespace: " + QByteArray(1001, 'a')), "2:1: The value of default-namespace is longer");
}

} // namespace ontogauge::testing
