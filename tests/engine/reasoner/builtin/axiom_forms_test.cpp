// Every form of axiom and class expression in the OWL 2 grammar, with each mix of named, inverse and anonymous terms.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// An axiom, and facts that contradict it. `$C`, `$D` and `$E` stand for classes, `$p`, `$q` and `$r` for object
/// properties, `$a`, `$b` and `$c` for individuals, and `$T` for a data range.
struct Form {
    const char* axiom;
    const char* facts;
};

// In the facts, `is`, `not`, `has` and `lacks` are short for the assertions.
constexpr auto forms = std::to_array<Form>({
    {"SubClassOf($C $D)", "is($C $a) not($D $a)"},
    {"EquivalentClasses($C $D)", "is($D $a) not($C $a)"},
    {"EquivalentClasses($C $D $E)", "is($E $a) not($C $a)"},
    {"DisjointClasses($C $D)", "is($C $a) is($D $a)"},
    {"DisjointClasses($C $D $E)", "is($C $a) is($E $a)"},
    {"DisjointUnion(:U $C $D)", "is($D $a) not(:U $a)"},
    {"DisjointUnion(:U $C $D $E)", "is($C $a) is($E $a)"},
    {"DisjointUnion(:U $C $D)", "is(:U $a) not($C $a) not($D $a)"},
    {"SubObjectPropertyOf($p $q)", "has($p $a $b) lacks($q $a $b)"},
    {"SubObjectPropertyOf(ObjectPropertyChain($p $q) $r)", "has($p $a $b) has($q $b $c) lacks($r $a $c)"},
    {"EquivalentObjectProperties($p $q)", "has($q $a $b) lacks($p $a $b)"},
    {"EquivalentObjectProperties($p $q $r)", "has($r $a $b) lacks($p $a $b)"},
    {"DisjointObjectProperties($p $q)", "has($p $a $b) has($q $a $b)"},
    {"DisjointObjectProperties($p $q $r)", "has($p $a $b) has($r $a $b)"},
    {"InverseObjectProperties($p $q)", "has($p $a $b) lacks($q $b $a)"},
    {"InverseObjectProperties($p $q)", "has($q $a $b) lacks($p $b $a)"},
    {"InverseObjectProperties($p $p)", "has($p $a $b) lacks($p $b $a)"},
    {"ObjectPropertyDomain($p $C)", "has($p $a $b) not($C $a)"},
    {"ObjectPropertyRange($p $C)", "has($p $a $b) not($C $b)"},
    {"FunctionalObjectProperty($p)", "has($p $a $b) has($p $a $c) DifferentIndividuals($b $c)"},
    {"InverseFunctionalObjectProperty($p)", "has($p $b $a) has($p $c $a) DifferentIndividuals($b $c)"},
    {"ReflexiveObjectProperty($p)", "lacks($p $a $a)"},
    {"IrreflexiveObjectProperty($p)", "has($p $a $a)"},
    {"SymmetricObjectProperty($p)", "has($p $a $b) lacks($p $b $a)"},
    {"AsymmetricObjectProperty($p)", "has($p $a $b) has($p $b $a)"},
    {"TransitiveObjectProperty($p)", "has($p $a $b) has($p $b $c) lacks($p $a $c)"},
    {"SubDataPropertyOf(:m :n)", "DataPropertyAssertion(:m $a ONE) NegativeDataPropertyAssertion(:n $a ONE)"},
    {"EquivalentDataProperties(:m :n)", "DataPropertyAssertion(:n $a ONE) NegativeDataPropertyAssertion(:m $a ONE)"},
    {"DisjointDataProperties(:m :n)", "DataPropertyAssertion(:m $a ONE) DataPropertyAssertion(:n $a ONE)"},
    {"DataPropertyDomain(:n $C)", "DataPropertyAssertion(:n $a ONE) not($C $a)"},
    {"DataPropertyRange(:n $T)", "DataPropertyAssertion(:n $a TEXT)"},
    {"FunctionalDataProperty(:n)", "DataPropertyAssertion(:n $a ONE) DataPropertyAssertion(:n $a TEXT)"},
    {"DatatypeDefinition(:T $T)", "DataPropertyRange(:n :T) DataPropertyAssertion(:n $a TEXT)"},
    {"HasKey($C ($p) ())", "is($C :x) is($C :y) has($p :x :z) has($p :y :z) DifferentIndividuals(:x :y)"},
    {"HasKey($C () (:n))", "is($C :x) is($C :y) DataPropertyAssertion(:n :x ONE) DataPropertyAssertion(:n :y ONE) "
                           "DifferentIndividuals(:x :y)"},
    {"SameIndividual($a $b)", "is(:U $a) not(:U $b)"},
    {"SameIndividual($a $b $c)", "is(:U $a) not(:U $c)"},
    {"DifferentIndividuals($a $b)", "SameIndividual($a $b)"},
    {"DifferentIndividuals($a $b $c)", "SameIndividual($a $c)"},
    {"ClassAssertion($C $a)", "not($C $a)"},
    {"ObjectPropertyAssertion($p $a $b)", "lacks($p $a $b)"},
    {"NegativeObjectPropertyAssertion($p $a $b)", "has($p $a $b)"},
    {"DataPropertyAssertion(:n $a ONE)", "NegativeDataPropertyAssertion(:n $a ONE)"},
    {"NegativeDataPropertyAssertion(:n $a ONE)", "DataPropertyAssertion(:n $a ONE)"},

    {"SubClassOf(:U ObjectIntersectionOf($C $D))", "is(:U $a) not($D $a)"},
    {"SubClassOf(:U ObjectUnionOf($C $D))", "is(:U $a) not($C $a) not($D $a)"},
    {"SubClassOf(:U ObjectComplementOf($C))", "is(:U $a) is($C $a)"},
    {"SubClassOf(:U ObjectOneOf($b))", "is(:U $a) DifferentIndividuals($a $b)"},
    {"SubClassOf(:U ObjectSomeValuesFrom($p $C))", "is(:U $a) is(ObjectAllValuesFrom($p ObjectComplementOf($C)) $a)"},
    {"SubClassOf(:U ObjectAllValuesFrom($p $C))", "is(:U $a) has($p $a $b) not($C $b)"},
    {"SubClassOf(:U ObjectHasValue($p $b))", "is(:U $a) lacks($p $a $b)"},
    {"SubClassOf(:U ObjectHasSelf($p))", "is(:U $a) lacks($p $a $a)"},
    {"SubClassOf(:U ObjectMinCardinality(2 $p $C))", "is(:U $a) FunctionalObjectProperty($p)"},
    {"SubClassOf(:U ObjectMaxCardinality(0 $p $C))", "is(:U $a) has($p $a $b) is($C $b)"},
    {"SubClassOf(:U ObjectExactCardinality(1 $p))",
     "is(:U $a) has($p $a $b) has($p $a $c) DifferentIndividuals($b $c)"},
    {"SubClassOf(:U DataSomeValuesFrom(:n $T))", "is(:U $a) DataPropertyRange(:n xsd:string)"},
    {"SubClassOf(:U DataAllValuesFrom(:n $T))", "is(:U $a) DataPropertyAssertion(:n $a TEXT)"},
    {"SubClassOf(:U DataHasValue(:n ONE))", "is(:U $a) NegativeDataPropertyAssertion(:n $a ONE)"},
    {"SubClassOf(:U DataMinCardinality(2 :n $T))", "is(:U $a) FunctionalDataProperty(:n)"},
    {"SubClassOf(:U DataMaxCardinality(0 :n $T))", "is(:U $a) DataPropertyAssertion(:n $a ONE)"},
    {"SubClassOf(:U DataExactCardinality(0 :n))", "is(:U $a) DataPropertyAssertion(:n $a ONE)"},

    {"SubClassOf(ObjectIntersectionOf($C $D) :U)", "not(:U $a) is($C $a) is($D $a)"},
    {"SubClassOf(ObjectUnionOf($C $D) :U)", "not(:U $a) is($D $a)"},
    {"SubClassOf(ObjectComplementOf($C) :U)", "not(:U $a) not($C $a)"},
    {"SubClassOf(ObjectOneOf($a $b) :U)", "not(:U $b)"},
    {"SubClassOf(ObjectSomeValuesFrom($p $C) :U)", "not(:U $a) has($p $a $b) is($C $b)"},
    {"SubClassOf(ObjectAllValuesFrom($p $C) :U)", "not(:U $a) ObjectPropertyRange($p $C)"},
    {"SubClassOf(ObjectHasValue($p $b) :U)", "not(:U $a) has($p $a $b)"},
    {"SubClassOf(ObjectHasSelf($p) :U)", "not(:U $a) has($p $a $a)"},
    {"SubClassOf(ObjectMinCardinality(2 $p) :U)", "not(:U $a) has($p $a $b) has($p $a $c) DifferentIndividuals($b $c)"},
    {"SubClassOf(ObjectMaxCardinality(1 $p $C) :U)", "not(:U $a) FunctionalObjectProperty($p)"},
    {"SubClassOf(DataSomeValuesFrom(:n $T) :U)", "not(:U $a) DataPropertyAssertion(:n $a ONE)"},
    {"SubClassOf(DataAllValuesFrom(:n $T) :U)", "not(:U $a) DataPropertyRange(:n $T)"},
    {"SubClassOf(DataHasValue(:n ONE) :U)", "not(:U $a) DataPropertyAssertion(:n $a ONE)"},
    {"SubClassOf(DataMinCardinality(2 :n) :U)",
     "not(:U $a) DataPropertyAssertion(:n $a ONE) DataPropertyAssertion(:n $a TEXT)"},
});

/// What may stand in a place: first a name, then its inverse or anonymous counterparts.
QStringList fillingsOf(QChar place)
{
    const QString name = QString(':') + place;
    if (place == 'T')
        return {"xsd:integer",
                "DataUnionOf(xsd:integer xsd:boolean)",
                "DataIntersectionOf(xsd:integer xsd:decimal)",
                "DataOneOf(ONE \"2\"^^xsd:integer)",
                "DatatypeRestriction(xsd:integer xsd:minInclusive ONE)",
                "DataComplementOf(xsd:string)"};
    if (place.isUpper())
        return {name, "ObjectSomeValuesFrom(:with " + name + ")"};
    return {name, place >= 'p' ? "ObjectInverseOf(" + name + ")" : '_' + name};
}

/// The text with each place filled in, in every way.
QStringList variantsOf(const QString& text)
{
    const qsizetype at = text.indexOf('$');
    if (at < 0)
        return {text};
    QStringList all;
    for (const QString& filling : fillingsOf(text[at + 1]))
        all << variantsOf(QString(text).replace(text.mid(at, 2), filling));
    return all;
}

std::shared_ptr<const Review> reviewOfAxioms(QString axioms)
{
    axioms.replace("is(", "ClassAssertion(").replace("has(", "ObjectPropertyAssertion(");
    axioms.replace("lacks(", "NegativeObjectPropertyAssertion(");
    axioms.replace("ONE", "\"1\"^^xsd:integer").replace("TEXT", "\"text\"");
    Scratch scratch;
    const QString file = scratch.write(
        "forms.ofn", "Prefix(:=<http://example.org/>) Ontology(Declaration(Datatype(:T)) " + axioms.toUtf8() + ')');
    return reviewOrThrow({.sources = {.files = {file.toStdString()}}});
}

bool isInconsistent(const Review& review)
{
    return std::ranges::any_of(review.closure().clashes, &Clash::isInconsistency);
}

} // namespace

class AxiomFormsTest : public QObject {
    Q_OBJECT

private slots:
    void usesEachForm_data()
    {
        QTest::addColumn<QString>("pattern");
        for (const Form& form : forms)
            QTest::addRow("%s against %s", form.axiom, form.facts) << QString(form.axiom) + '|' + form.facts;
    }

    /// A clash shows that the axiom was used, provided that the facts alone have none.
    void usesEachForm()
    {
        QFETCH(QString, pattern);
        QStringList faults;
        static const QRegularExpression denial(R"(not\((\S+) (\S+)\))");
        for (const QString& variant : variantsOf(pattern.replace(denial, R"(is(ObjectComplementOf(\1) \2))"))) {
            if (isInconsistent(*reviewOfAxioms(variant.section('|', 1))))
                faults << "The facts alone clash: " + variant;
            if (!isInconsistent(*reviewOfAxioms(QString(variant).replace('|', ' '))))
                faults << "Not used: " + variant;
        }
        QVERIFY2(faults.empty(),
                 qPrintable(QString("%1 faults, such as\n").arg(faults.size()) + faults.mid(0, 4).join('\n')));
    }
};

QTEST_GUILESS_MAIN(AxiomFormsTest)
#include "axiom_forms_test.moc"
