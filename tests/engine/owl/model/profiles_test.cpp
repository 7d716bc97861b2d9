#include <QtTest>

#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString profilesOf(const Review& review)
{
    QStringList names;
    for (std::size_t i = 0; i < profileNames.size(); ++i)
        if (review.profiles->at(i).empty())
            names << QString::fromUtf8(profileNames.at(i));
    return names.join(' ');
}

const std::vector<ProfileViolation>& breaches(const Review& review, Profile profile)
{
    return review.profiles->at(static_cast<std::size_t>(profile));
}

void row(const char* turtle, const char* profiles)
{
    QTest::newRow(turtle) << QByteArray(turtle) << QString(profiles);
}

void addClassRows()
{
    row(":A rdfs:subClassOf :B . :a a :A ; :p :b ; :d 1, 'x', 'y'@en .", "EL QL RL DL");
    row(":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ] .", "EL QL DL");
    row("[ owl:onProperty :p ; owl:someValuesFrom :B ] rdfs:subClassOf :A .", "EL RL DL");
    row("[ owl:onProperty [ owl:inverseOf :p ] ; owl:someValuesFrom owl:Thing ] rdfs:subClassOf :A .", "QL RL DL");
    row(":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom [ owl:intersectionOf (:B :C) ] ] .", "EL DL");
    row(":A rdfs:subClassOf [ owl:onProperty :p ; owl:allValuesFrom :B ] .", "RL DL");
    row(":A owl:equivalentClass [ owl:onProperty :p ; owl:allValuesFrom :B ] .", "DL");
    row(":A owl:equivalentClass [ owl:onProperty :p ; owl:hasValue :b ] .", "EL RL DL");
    row(":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 1 ] .", "RL DL");
    row(":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 2 ] .", "DL");
    row(":A rdfs:subClassOf [ owl:complementOf :B ] .", "QL RL DL");
    row("[ owl:unionOf (:B :C) ] rdfs:subClassOf :A .", "RL DL");
    row(":A rdfs:subClassOf [ owl:unionOf (:B :C) ] .", "DL");
    row(":A rdfs:subClassOf [ owl:oneOf (:a) ] .", "EL DL");
    row("[ owl:oneOf (:a :b) ] rdfs:subClassOf :A .", "RL DL");
    row("owl:Thing rdfs:subClassOf :A .", "EL QL DL");
    row(":a a owl:Thing .", "EL QL DL");
    row(":a a [ owl:intersectionOf (:B :C) ] .", "EL RL DL");
    row(":A owl:disjointUnionOf (:B :C) .", "DL");
}

void addPropertyRows()
{
    row(":p a owl:TransitiveProperty .", "EL RL DL");
    row(":p a owl:ReflexiveProperty .", "EL QL DL");
    row(":p a owl:FunctionalProperty, owl:ObjectProperty .", "RL DL");
    row(":p a owl:FunctionalProperty, owl:DatatypeProperty .", "EL RL DL");
    row(":p rdfs:subPropertyOf owl:topObjectProperty .", "EL QL DL");
    row(":p a owl:TransitiveProperty ; owl:inverseOf :q . :q rdfs:subPropertyOf :r . :r a owl:AsymmetricProperty .",
        "");
    row(":p a owl:TransitiveProperty . :q rdfs:subPropertyOf :p ; a owl:AsymmetricProperty .", "RL DL");
    row(":p owl:propertyChainAxiom (:q :r) . :a a [ owl:onProperty :p ; owl:minCardinality 1 ] .", "");
    row(":p owl:propertyChainAxiom (:p :q), (:q :p), (:p :p) .", "EL RL DL");
    row(":p owl:propertyChainAxiom (:q :p :q) .", "");
    row(":p owl:propertyChainAxiom (:q :r) . :q owl:propertyChainAxiom (:p :r) .", "");
    row(":p owl:propertyChainAxiom (:q :r) ; rdfs:range :A .", "RL DL");
    row(":p owl:propertyChainAxiom (:q :r) ; rdfs:range :A . :r rdfs:range :A .", "EL RL DL");
    row(":p a owl:ObjectProperty, owl:DatatypeProperty .", "");
    row(":p a owl:ObjectProperty . :a :p 1 .", "");
    row(":a :p 1, :b .", "");
    row(":p a owl:DatatypeProperty, owl:InverseFunctionalProperty .", "");
    row(":p a owl:AnnotationProperty ; rdfs:range xsd:date ; rdfs:subPropertyOf rdfs:label . :a :p 1, :b .",
        "EL QL RL DL");
    row(":A rdfs:subClassOf [ owl:onProperty rdfs:label ; owl:minCardinality 1 ] .", "");
    row(":p rdfs:subPropertyOf rdf:type .", "");
    row(":p rdfs:domain rdfs:Class .", "");
    row(":d rdfs:subPropertyOf owl:topDataProperty .", "EL QL DL");
    row("owl:topDataProperty rdfs:domain :A .", "");
}

void addValueRows()
{
    row(":a :d true .", "RL DL");
    row(":a :d '1/2'^^owl:rational .", "EL QL DL");
    row(":a :d '2020-01-01'^^xsd:date .", "");
    row(":d rdfs:range [ owl:onDatatype xsd:integer ; owl:withRestrictions ([ xsd:minInclusive 1 ]) ] .", "DL");
    row(":T a rdfs:Datatype ; owl:equivalentClass xsd:integer . :d rdfs:range :T .", "EL QL RL DL");
    row(":T a rdfs:Datatype ; owl:equivalentClass xsd:integer . :a :d '1'^^:T .", "");
    row(":T a rdfs:Datatype ; owl:equivalentClass xsd:integer, xsd:string .", "");
    row(":T a rdfs:Datatype, owl:Class .", "");
    row(":a a xsd:integer .", "");
    row(":A a :B . :a a :A .", "EL QL RL DL");
    row(":a :p [ :p [ a :A ] ] .", "RL DL");
    row("_:x :p _:y . _:y :p _:x .", "");
    row("_:x :p :a, :b .", "");
    row("_:x :p :a, :b, [] .", "RL DL");
    row(":a owl:sameAs [] .", "");
    row(":a owl:sameAs :b .", "EL RL DL");
    row(":A rdfs:subClassOf [ owl:onProperty :p ] .", "");
    row(":x a swrl:Variable . [] a swrl:Imp ; swrl:body ([ swrl:classPredicate :A ; swrl:argument1 :x ]) ; "
        "swrl:head ([ swrl:classPredicate :B ; swrl:argument1 :x ]) .",
        "DL");
    row("[] a cstr:Descriptive_constraint ; cstr:condition_class :A ; "
        "cstr:conclusion_class [ owl:onProperty :p ; owl:cardinality 2 ] .",
        "EL QL RL DL");
}

} // namespace

class ProfilesTest : public QObject {
    Q_OBJECT

private slots:
    void membership_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("profiles");
        addClassRows();
        addPropertyRows();
        addValueRows();
    }

    void membership()
    {
        QFETCH(const QByteArray, turtle);
        QTEST(profilesOf(*testing::reviewOf(turtle)), "profiles");
    }

    void namesTheFirstStatementOfEachFault()
    {
        const auto review = testing::reviewOf(":b :name 'b' .\n:a :flag true .\n:b :flag false .\n"
                                              ":p a owl:SymmetricProperty .\n:b :other true .");
        QStringList found;
        for (const ProfileViolation& breach : breaches(*review, Profile::El))
            found << QString("%1 %2 %3")
                         .arg(review->graph().locate(review->graph().triples()[breach.statement].place).line)
                         .arg(breach.axiom == noTerm ? "assertion" : "axiom", breach.reason.c_str());
        QCOMPARE(found, QStringList({"2 assertion OWL 2 EL does not have xsd:boolean.",
                                     "4 axiom OWL 2 EL has no symmetric properties.",
                                     "5 assertion OWL 2 EL does not have xsd:boolean."}));
    }

    void leavesIntegrityConstraintsOut()
    {
        const auto review = testing::reviewOf(":a a :A .", {}, ":A owl:disjointUnionOf (:B :C) .");
        QCOMPARE(profilesOf(*review), "EL QL RL DL");
    }
};

QTEST_GUILESS_MAIN(ProfilesTest)
#include "profiles_test.moc"
