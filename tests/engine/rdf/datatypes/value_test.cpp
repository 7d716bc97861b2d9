#include <QtTest> // First, or moc fails on <concepts>.

#include "tests/engine/rdf/datatypes/shorthand.h"

#include <set>

using namespace ontogauge;
using namespace ontogauge::testing;
using Literals = std::vector<const char*>;

class ValueTest : public QObject {
    Q_OBJECT

private slots:
    void refusesIllFormedLiterals();
    void givesEachValueOneKey();
    void ordersValues();
    void leavesSomePairsUnordered();
    void comparesNumbersAcrossTypes();
    void knowsWhichDatatypesItKnows();
};

// clang-format off
void ValueTest::refusesIllFormedLiterals()
{
    const Literals literals{
        "integer ", "integer 1.0", "integer 1 2", "integer +-1", "integer 0x10", "integer 1e3", "byte 128", "byte -129",
        "unsignedLong 18446744073709551616", "long 9223372036854775808", "positiveInteger 0", "negativeInteger -0",
        "nonNegativeInteger -1", "decimal .", "decimal 1,5", "decimal 1e0", "owl:rational 1/0", "owl:rational 1/-2",
        "owl:rational 1", "owl:rational 1/", "owl:real 1", "double inf", "double nan", "double -NaN", "double 1e",
        "double e1", "double 1e1.0", "double 0x1p3", "float 1f", "float --1", "boolean TRUE", "boolean 2",
        "string \xff", "string \xed\xa0\x80", "normalizedString a\tb", "token a  b", "token  a", "NMTOKEN a b",
        "NMTOKEN ", "Name 1a", "NCName a:b", "language en_GB", "language abcdefghi", "language en-", "language 1a",
        "rdf:langString a", "rdf:PlainLiteral a", "rdf:PlainLiteral a@b c", "hexBinary A", "hexBinary GG",
        "base64Binary YQ", "base64Binary YR==", "base64Binary Y*==", "date 2023-02-29", "date 1900-02-29",
        "date 2020-04-31", "date 2020-13-01", "date 2020-00-01", "date 2020-1-1", "date 999-01-01", "date 02020-01-01",
        "date +2020-01-01", "date 2020-01-01+14:01", "date 2020-01-01z", "date 2020-01-01T00:00:00", "date ",
        "dateTime 2020-01-01", "dateTime 2020-01-01T24:00:01", "dateTime 2020-01-01T10:00", "time 10:00:60",
        "time 10:00:00.", "time 24:00:00.1", "dateTimeStamp 2020-01-01T00:00:00", "gYear 20", "gMonth --13",
        "gMonthDay --02-30", "gDay ---32", "gDay --01", "duration P", "duration PT", "duration P1DT", "duration P1S",
        "duration P1M1Y", "duration P1.5D", "duration P-1D", "duration PT.S", "dayTimeDuration P0M",
        "yearMonthDuration P0D", "rdf:XMLLiteral <a>", "rdf:XMLLiteral a & b", "rdf:XMLLiteral <p:a/>",
        "rdf:XMLLiteral </content><content>", "rdf:XMLLiteral &nbsp;", "rdf:JSON {", "rdf:JSON 1,2", "rdf:JSON "};
    for (const char* literal : literals)
        QVERIFY2(!parsed(literal), literal);
}

void ValueTest::givesEachValueOneKey()
{
    const std::vector<Literals> values{
        {"integer 1", "int +01", "decimal 1.0", "decimal 1.", "owl:rational 2/2", "byte \n 1\t",
         "integer 00000000000000000000001"},
        {"integer 0", "nonPositiveInteger -0", "decimal -.0"},
        {"decimal -0.5", "decimal -.500", "owl:rational -1/2"},
        {"long -9223372036854775808", "decimal -9223372036854775808.0"},
        {"unsignedLong 18446744073709551615"}, {"integer 18446744073709551614"}, {"owl:rational 1/3"},
        {"double 1", "double 10E-1", "double +1.e0"}, {"float 1"}, {"float 16777216", "float 16777217"},
        {"double 0", "double 1e-999", "double 0e999999999999999999999"}, {"double -0", "double -1e-999"},
        {"double 4.9e-324"}, {"double INF", "double +INF", "double 1e999", "double 0.001e99999999999999999999"},
        {"float -INF", "float -1e39"}, {"double NaN"}, {"float NaN"},
        {"boolean true", "boolean 1"}, {"boolean false", "boolean  0 "},
        {"string 1", "NMTOKEN 1"}, {"string  1"}, {"string ", "token "},
        {"string abc", "token abc", "language abc", "NCName abc", "rdf:PlainLiteral abc@"},
        {"@en-GB abc", "@EN-gb abc", "rdf:PlainLiteral abc@en-gb"}, {"@en abc"}, {"anyURI abc", "anyURI  abc "},
        {"hexBinary 616263"}, {"hexBinary ff", "hexBinary FF"}, {"base64Binary YWJj", "base64Binary YW\n Jj"},
        {"dateTime 2000-01-01T00:00:00Z", "dateTimeStamp 1999-12-31T19:00:00.000-05:00", "dateTime 1999-12-31T24:00:00Z"},
        {"dateTime 2000-01-01T00:00:00"}, {"date 2000-01-01"}, {"gYear 2000"}, {"gYearMonth 2000-01"},
        {"date 2000-01-02+12:00", "date 2000-01-01-12:00"}, {"date 2000-02-29"}, {"date -0004-02-29"},
        {"dateTime -0001-12-31T24:00:00", "dateTime 0000-01-01T00:00:00"}, {"gYear 123456789012345678901234567890"},
        {"gYear 2000-05:00"}, {"time 24:00:00", "time 00:00:00"}, {"time 12:00:00+01:00", "time 11:00:00Z"},
        {"gMonthDay --02-29"}, {"gMonth --02"}, {"gDay ---31"},
        {"duration P1Y", "yearMonthDuration P12M"}, {"duration P1D", "dayTimeDuration PT23H59M60.0S"},
        {"duration P0Y", "dayTimeDuration -PT0S", "yearMonthDuration P0M"}, {"duration P1Y1D"}, {"duration -P1Y1D"},
        {"rdf:XMLLiteral <a y='2' x=\"1\"/>&#65;", "rdf:XMLLiteral <a x='1'  y='2'></a><![CDATA[A]]>"},
        {"rdf:XMLLiteral <a xmlns='u:a'/>"}, {"rdf:XMLLiteral <a/>"}, {"rdf:XMLLiteral <a/> "}, {"rdf:HTML <a/>"},
        {R"(rdf:JSON {"a":1,"b":[]})", R"(rdf:JSON { "b": [], "a": 1.0 })"}, {"rdf:JSON 1"},
        {"my:type 1"}, {"my:type 01"}, {"my:other 1"}, {"rdfs:Literal 1"}};
    std::set<std::string> keys;
    for (const Literals& forms : values) {
        for (const char* form : forms)
            QVERIFY2(parsed(form) && valueOf(form).key() == valueOf(forms[0]).key(), form);
        QVERIFY2(keys.insert(valueOf(forms[0]).key()).second, forms[0]);
    }
}

void ValueTest::ordersValues()
{
    const std::vector<Literals> chains{
        {"double -INF", "integer -99999999999999999999", "float -1.5", "integer 0", "owl:rational 1/3", "decimal 0.34",
         "double 2", "unsignedLong 18446744073709551614", "unsignedLong 18446744073709551615", "float INF"},
        {"boolean false", "boolean true"},
        {"string ", "token Z", "string a b", "language ab", "string é", "string \uFFFD", "string \U00010000"},
        {"date -0044-03-15", "dateTime 1999-12-31T09:59:59Z", "date 2000-01-01", "dateTime 2000-01-01T14:00:00.001Z",
         "date 10000-01-01Z"},
        {"time 08:00:00+09:00", "time 00:00:00Z", "time 17:00:00-06:00"},
        {"gMonthDay --02-28", "gMonthDay --02-29", "gMonthDay --03-01"},
        {"duration -P1Y", "duration PT1S", "duration P27D", "duration P1M", "duration P1MT1S", "duration P32D"}};
    for (const Literals& chain : chains) {
        for (std::size_t i = 0; i < chain.size(); ++i) {
            for (std::size_t j = 0; j < chain.size(); ++j)
                QVERIFY2(valueOf(chain[i]).compare(valueOf(chain[j])) == (i <=> j), chain[i]);
        }
    }
}

void ValueTest::leavesSomePairsUnordered()
{
    const std::vector<Literals> pairs{
        {"double NaN", "double NaN"}, {"integer 1", "string 1"}, {"gYear 2000", "date 2001-01-01"},
        {"dateTime 2000-01-01T00:00:00", "dateTime 2000-01-01T14:00:00Z"}, {"duration P1M", "duration P30D"},
        {"duration P1Y", "duration P365D"}, {"@en a", "string a"}, {"my:type 1", "my:type 2"}};
    for (const Literals& pair : pairs)
        QVERIFY2(valueOf(pair[0]).compare(valueOf(pair[1])) == std::partial_ordering::unordered, pair[0]);
}

void ValueTest::comparesNumbersAcrossTypes()
{
    const std::vector<Literals> pairs{
        {"decimal 0.1", "double 0.1"}, {"decimal -0.1", "float -0.1"}, {"double -0", "float 0"},
        {"integer 16777217", "float 16777216"}, {"integer 16777219", "float 16777220"},
        {"owl:rational 2/3", "double 0.6666666666666666"}};
    for (const Literals& pair : pairs)
        QVERIFY2(std::is_eq(valueOf(pair[0]).compare(valueOf(pair[1]))), pair[0]);
}
// clang-format on

void ValueTest::knowsWhichDatatypesItKnows()
{
    QVERIFY(xsd::isKnownDatatype(iriOf("rdfs:Literal")));
    QVERIFY(xsd::isKnownDatatype(iriOf("owl:real")));
    QVERIFY(!xsd::isKnownDatatype(iriOf("my:integer")));
    QVERIFY(valueOf("my:integer 1").isOpaque());
    QVERIFY(!valueOf("integer 1").isOpaque());
}

QTEST_GUILESS_MAIN(ValueTest)
#include "value_test.moc"
