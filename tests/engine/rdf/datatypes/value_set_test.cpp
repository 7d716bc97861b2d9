#include <QtTest> // First, or moc fails on <concepts>.

#include "engine/rdf/datatypes/value_set.h"
#include "tests/engine/rdf/datatypes/shorthand.h"

#include <random>

using namespace ontogauge::testing;
using ontogauge::rdf::xsd::FacetError;
using ontogauge::rdf::xsd::Value;
using ontogauge::rdf::xsd::ValueSet;
using Literals = std::vector<const char*>;

namespace {

constexpr std::uint64_t countless = UINT64_MAX;

/// A datatype, then facets and their limits in turn.
ValueSet range(const Literals& parts)
{
    ValueSet set = ValueSet::ofDatatype(iriOf(parts[0]));
    for (std::size_t i = 1; i < parts.size(); i += 2)
        set = set.restricted(iriOf(parts[i]), valueOf(parts[i + 1]));
    return set;
}

ValueSet between(const char* datatype, const char* least, const char* most)
{
    return range({datatype, "minInclusive", least, "maxInclusive", most});
}

ValueSet matching(const std::string& pattern)
{
    return range({"string", "pattern", ("string " + pattern).c_str()});
}

ValueSet oneOf(const Literals& literals)
{
    ValueSet set = ValueSet::none();
    for (const char* literal : literals)
        set = set | ValueSet::of(valueOf(literal));
    return set;
}

ValueSet operator-(const ValueSet& a, const ValueSet& b)
{
    return a & b.complement();
}

bool isInside(const ValueSet& a, const ValueSet& b)
{
    return (a - b).sizeAtMost() == 0;
}

std::string errorOf(const Literals& parts)
{
    try {
        std::ignore = range(parts);
    } catch (const FacetError& error) {
        return error.what();
    }
    return {};
}

/// A set, with what it should say of each sample value.
struct ModelledSet {
    ValueSet set;
    std::vector<bool> holds;
};

ModelledSet combineAtRandom(const std::vector<ModelledSet>& leaves, std::mt19937& random, int depth)
{
    if (depth == 0)
        return leaves[random() % leaves.size()];
    ModelledSet a = combineAtRandom(leaves, random, depth - 1);
    const ModelledSet b = combineAtRandom(leaves, random, static_cast<int>(random() % depth));
    const bool both = random() % 2 == 0;
    const bool negated = random() % 3 == 0;
    for (std::size_t i = 0; i < a.holds.size(); ++i)
        a.holds[i] = (both ? a.holds[i] && b.holds[i] : a.holds[i] || b.holds[i]) != negated;
    a.set = both ? a.set & b.set : a.set | b.set;
    return {negated ? a.set.complement() : a.set, a.holds};
}

} // namespace

class ValueSetTest : public QObject {
    Q_OBJECT

private slots:
    void testsFacets();
    void matchesPatterns();
    void explainsBadFacets();
    void countsExactly();
    void provesContainment();
    void findsTheOnlyValue();
    void leavesUnknownDatatypesOpen();
    void holdsLongEnumerations();
    void agreesWithContains();
};

// clang-format off
void ValueSetTest::testsFacets()
{
    struct Case { Literals range, inside, outside; };
    const std::vector<Case> cases{
        {{"token"}, {"string abc", "string "}, {"string a  b", "@en abc", "anyURI abc"}},
        {{"int"}, {"decimal 7.0"}, {"double 7", "decimal 7.5", "integer 2147483648"}},
        {{"double", "minInclusive", "integer 0"}, {"double -0", "double INF"}, {"double NaN", "double -1e-320", "float 1"}},
        {{"double", "minExclusive", "double -0"}, {"double 5e-324"}, {"double 0"}},
        {{"float", "maxInclusive", "decimal 0.1"}, {"float 0.1", "float -INF"}, {"float 0.10000001", "float NaN"}},
        {{"float", "maxInclusive", "double 1e300"}, {"float 3.4e38"}, {"float INF"}},
        {{"float", "minInclusive", "double 1e-300"}, {"float 1e-45"}, {"float 0"}},
        {{"decimal", "maxExclusive", "double 0.1"}, {"decimal 0.09999999999999999999"}, {"decimal 0.1"}},
        {{"decimal", "maxExclusive", "double INF"}, {"integer 99"}, {"double 1"}},
        {{"dateTime", "minInclusive", "date 2020-01-01"}, {"dateTime 2020-01-01T00:00:00", "dateTime 2020-01-01T14:00:01Z"},
         {"dateTime 2019-12-31T23:59:59", "dateTime 2020-01-01T14:00:00Z", "date 2021-01-01"}},
        {{"date", "maxExclusive", "dateTime 2020-01-01T12:00:00"}, {"date 2020-01-01"}, {"date 2020-01-02"}},
        {{"duration", "maxInclusive", "duration P1M"}, {"duration P27D", "duration P1M", "duration -P1Y1D"},
         {"duration P28D", "duration P1MT1S"}},
        {{"duration", "minInclusive", "duration P30D"}, {"duration P2M", "duration P30D"}, {"duration P1M"}},
        {{"string", "length", "integer 2"}, {"string é\U0001F600"}, {"string é", "@en ab"}},
        {{"base64Binary", "maxLength", "integer 1"}, {"base64Binary YQ=="}, {"base64Binary YWI="}},
        {{"decimal", "totalDigits", "integer 3"}, {"decimal -12.30", "decimal 0.001", "integer -999"},
         {"decimal 1.234", "decimal 0.0001", "integer 1000"}},
        {{"decimal", "fractionDigits", "integer 2"}, {"decimal 1000.250", "integer 5"}, {"decimal 0.125"}},
        {{"rdf:PlainLiteral", "rdf:langRange", "string DE-de"}, {"@de-DE a", "@de-Latn-DE-1996 a"},
         {"@de a", "@de-x-DE a", "@den-DE a", "string a"}},
        {{"rdf:PlainLiteral", "rdf:langRange", "string *"}, {"@fr a"}, {"string a"}}};
    for (const Case& c : cases) {
        const ValueSet set = range(c.range);
        for (const char* literal : c.inside)
            QVERIFY2(set.contains(valueOf(literal)) && set.surelyContains(valueOf(literal)), literal);
        for (const char* literal : c.outside)
            QVERIFY2(!set.contains(valueOf(literal)) && set.surelyLacks(valueOf(literal)), literal);
    }
}

void ValueSetTest::matchesPatterns()
{
    // A pattern, a match, and a near miss.
    const std::vector<std::array<std::string, 3>> cases{
        {"b|cd", "cd", "bcd"}, {"^a$", "^a$", "a"}, {"a.", "a\U0001F600", "a\r"}, {"(a|)b?", "", "aa"},
        {R"(\d{2,}\.\s)", "1٣5.\t", "1. "}, {R"(\w+)", "é$1", "a_b"}, {R"(\i\c*)", "_a-1", "1a"},
        {R"(\p{Lu}\P{L})", "É1", "Éa"}, {R"(\p{IsGreek}\p{IsLatin-1Supplement})", "αé", "aé"},
        {"[a-z-[aeiou-[e]]]+", "bed", "bad"}, {"[^a-c-[x]]", "y", "x"}, {R"([-a][a-][\]\-][\S-[a]])", "--]b", "--]a"},
        {"x[a-[a]]?", "x", "xa"}, {"(a*)*b", "aab", std::string(5000, 'a')}, {"a{0}b", "b", "ab"},
        {"a{1500,2500}", std::string(2500, 'a'), std::string(1499, 'a')},
        {R"(\w{1,255})", std::string(255, 'a'), std::string(256, 'a')}};
    for (const auto& [pattern, match, miss] : cases) {
        const ValueSet set = matching(pattern);
        QVERIFY2(set.contains(valueOf("string " + match)) && !set.contains(valueOf("string " + miss)), pattern.c_str());
    }
}

void ValueSetTest::explainsBadFacets()
{
    const std::string deep = "string " + std::string(100000, '(');
    const std::vector<std::pair<Literals, const char*>> cases{
        {{"integer", "minInclusiv", "integer 1"}, "Did you mean xsd:minInclusive?"},
        {{"string", "whiteSpace", "string collapse"}, "The facets are"},
        {{"integer", "length", "integer 1"}, "only to strings"},
        {{"integer", "pattern", "string 1"}, "only to strings"},
        {{"string", "minInclusive", "integer 1"}, "cannot be compared"},
        {{"gYear", "minInclusive", "date 2000-01-01"}, "cannot be compared"},
        {{"integer", "minInclusive", "string 1"}, "must be a number"},
        {{"string", "maxLength", "integer -1"}, "0 or more"},
        {{"double", "totalDigits", "integer 1"}, "only to xsd:decimal"},
        {{"my:type", "minInclusive", "integer 1"}, "values are unknown"},
        {{"rdf:langString", "rdf:langRange", "string en_GB"}, "not a language range"},
        {{"string", "pattern", "integer 1"}, "must be a string"},
        {{"string", "pattern", "string é)"}, "character 2"},
        {{"string", "pattern", "string a{99999999999999999999}"}, "too large"},
        {{"string", "pattern", deep.c_str()}, "too large"}};
    for (const auto& [parts, words] : cases)
        QVERIFY2(errorOf(parts).find(words) != std::string::npos, words);
    for (const std::string pattern : {"(a", "[a", "[]", "[z-a]", "a**", "(?y)a", "a{2,1}", "a\\", "\\y", "\\1",
                                      "\\p{Nope}", "\\p{L", "[a-[b]c]", "[[:alpha:]]"}) {
        const std::string error = errorOf({"string", "pattern", ("string " + pattern).c_str()});
        QVERIFY2(error.find("has a mistake") != std::string::npos, pattern.c_str());
    }
}

void ValueSetTest::countsExactly()
{
    const std::vector<std::pair<ValueSet, std::uint64_t>> cases{
        {ValueSet::all(), countless}, {range({"boolean"}), 2}, {range({"byte"}) & range({"unsignedInt"}), 128},
        {range({"long"}) - oneOf({"int 1", "int 2", "string a"}), countless - 1},
        {between("integer", "decimal -1.5", "double 2.5"), 4}, {between("decimal", "int 1", "int 2"), countless},
        {between("owl:real", "int 1", "int 1"), 1}, {between("decimal", "owl:rational 1/3", "owl:rational 1/3"), 0},
        {range({"owl:real"}) - range({"owl:rational"}), countless}, {range({"float"}) & range({"double"}), 0},
        {between("float", "float -1e-45", "float 1e-45"), 4}, {range({"float"}), 4278190083},
        {range({"double", "minInclusive", "double NaN"}), 0}, {between("integer", "int 2", "int 1"), 0},
        {range({"decimal", "fractionDigits", "int 0", "totalDigits", "int 2"}), 199},
        {range({"string", "maxLength", "int 1"}), 1112062}, {range({"language", "length", "int 3"}), 52 * (52 * 52 + 62)},
        {range({"NCName", "length", "int 0"}), 0}, {range({"hexBinary", "maxLength", "int 1"}), 257},
        {range({"rdf:langString", "length", "int 0"}), countless},
        {between("date", "date 2020-02-28", "date 2020-02-29"), 2},
        {between("date", "date 2020-01-01Z", "date 2020-01-01-01:00"), 61},
        {between("dateTime", "date 2020-01-01Z", "date 2020-01-01Z"), 1},
        {between("gYear", "gYear -0001", "gYear 0001"), 3 + 1681}, {range({"gMonth"}), 12 * 1682},
        {range({"gDay"}), 31 + 30 * 1440 + 1681}, {range({"time", "maxExclusive", "time 00:00:00"}), 0},
        {between("yearMonthDuration", "duration -P1M", "duration P1Y"), 14},
        {range({"dayTimeDuration"}) & range({"yearMonthDuration"}), 1}};
    for (const auto& [set, size] : cases) {
        QCOMPARE(set.sizeAtMost(), size);
        QVERIFY(set.isExact());
    }
}

void ValueSetTest::provesContainment()
{
    const std::vector<Literals> chains{
        {"byte", "short", "int", "long", "integer", "decimal", "owl:rational", "owl:real", "rdfs:Literal"},
        {"language", "NCName", "Name", "NMTOKEN", "token", "normalizedString", "string", "rdf:PlainLiteral"},
        {"dateTimeStamp", "dateTime"}, {"yearMonthDuration", "duration"}};
    for (const Literals& chain : chains) {
        for (std::size_t i = 1; i < chain.size(); ++i) {
            QVERIFY2(isInside(range({chain[i - 1]}), range({chain[i]})), chain[i]);
            QVERIFY2(!isInside(range({chain[i]}), range({chain[i - 1]})), chain[i]);
        }
    }
    QVERIFY(isInside(range({"integer", "minExclusive", "int 0"}), range({"positiveInteger"})));
    QVERIFY(isInside(matching("a+"), matching("b+") | matching("a+")));
    QVERIFY(isInside(matching("a+"), range({"string"})));
    QVERIFY(!isInside(matching("a+"), matching("b+")));
    QVERIFY(!matching("a+").isExact());
    QVERIFY(isInside(oneOf({"string a", "string aa"}), matching("a+")));
    QCOMPARE((oneOf({"string a", "string aa", "string b"}) & matching("a+")).sizeAtMost(), 2U);
}

void ValueSetTest::findsTheOnlyValue()
{
    const std::vector<std::pair<ValueSet, const char*>> cases{
        {range({"boolean"}) - oneOf({"boolean true"}), "boolean false"},
        {between("integer", "int 1", "int 3") - oneOf({"int 1", "int 3"}), "int 2"},
        {between("owl:real", "decimal 0.5", "double 0.5"), "decimal 0.5"},
        {between("double", "decimal 0.1", "decimal 0.1"), "double 0.1"},
        {between("gYear", "gYear 1999+02:00", "gYear 1999+02:00"), "gYear 1999+02:00"},
        {range({"string", "length", "int 0"}), "string "},
        {oneOf({"string a", "string b"}) & matching("b"), "string b"},
        {oneOf({"my:type x"}) & range({"integer"}), "my:type x"}};
    for (const auto& [set, literal] : cases)
        QVERIFY2(set.onlyValue() && set.onlyValue()->key() == valueOf(literal).key(), literal);
    QVERIFY(!range({"boolean"}).onlyValue());
    QVERIFY(!ValueSet::none().onlyValue());
}
// clang-format on

void ValueSetTest::leavesUnknownDatatypesOpen()
{
    const ValueSet unknown = range({"my:type"});
    const Value opaque = valueOf("my:type x");
    const Value one = valueOf("int 1");
    QVERIFY(unknown.contains(opaque) && unknown.surelyContains(opaque) && unknown.complement().surelyLacks(opaque));
    QVERIFY(!unknown.contains(one) && !unknown.surelyLacks(one) && !unknown.complement().surelyContains(one));
    QVERIFY(!range({"integer"}).contains(opaque) && !range({"integer"}).surelyLacks(opaque));
    QVERIFY(ValueSet::all().surelyContains(opaque) && ValueSet::none().surelyLacks(opaque));
    QVERIFY(!unknown.isExact());
    QCOMPARE((unknown & range({"boolean"})).sizeAtMost(), 2U);
    QCOMPARE(oneOf({"my:type x", "my:type y", "int 1"}).sizeAtMost(), 3U);
    QCOMPARE((oneOf({"my:type x"}) & oneOf({"my:type y"})).sizeAtMost(), 1U);
    QVERIFY(isInside(oneOf({"my:type x", "my:type y"}), unknown));
    QVERIFY(!isInside(unknown, oneOf({"my:type x"})));
}

void ValueSetTest::holdsLongEnumerations()
{
    constexpr std::uint64_t count = 20000;
    ValueSet codes = ValueSet::none();
    for (std::uint64_t i = 0; i < count; ++i)
        codes = codes | ValueSet::of(valueOf("string c" + std::to_string(i * 7919 % count)));
    QCOMPARE(codes.sizeAtMost(), count);
    QVERIFY(codes.contains(valueOf("string c19999")) && !codes.contains(valueOf("string c20000")));
    QVERIFY(isInside(codes, matching("c[0-9]+")));
    QCOMPARE((codes & range({"string", "maxLength", "int 3"})).sizeAtMost(), 100U);
}

void ValueSetTest::agreesWithContains()
{
    // clang-format off
    const Literals literals{
        "int -1", "int 0", "int 1", "int 2", "int 300", "decimal 0.5", "decimal 0.125", "owl:rational 1/3", "double 0",
        "double -0", "double NaN", "boolean true", "boolean false", "string ", "string a", "string aa", "string a b",
        "@en a", "date 2020-01-01", "date 2020-01-02Z", "duration P0D", "duration P1M", "my:type x", "my:type y"};
    std::vector<ValueSet> sets{
        ValueSet::all(), range({"byte"}), range({"decimal"}), range({"boolean"}), range({"NCName"}), range({"my:type"}),
        between("owl:real", "int 0", "int 1"), between("integer", "int 0", "int 2"), between("double", "int 0", "int 0"),
        range({"decimal", "fractionDigits", "int 1"}), range({"rdf:PlainLiteral", "maxLength", "int 1"}), matching("a+"),
        matching(".?"), between("date", "date 2020-01-01", "date 2020-01-03"), range({"yearMonthDuration"}),
        range({"duration", "minInclusive", "duration P1D"}), oneOf(literals)};
    // clang-format on
    std::vector<Value> values;
    for (const char* literal : literals) {
        values.push_back(valueOf(literal));
        sets.push_back(ValueSet::of(values.back()));
    }
    std::vector<ModelledSet> leaves;
    for (const ValueSet& set : sets) {
        ModelledSet& leaf = leaves.emplace_back(ModelledSet{set});
        for (const Value& value : values)
            leaf.holds.push_back(set.contains(value));
    }
    const ValueSet samples = oneOf(Literals(literals.begin(), literals.end() - 2));
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        const auto [set, holds] = combineAtRandom(leaves, random, 1 + round % 4);
        for (std::size_t i = 0; i < values.size(); ++i) {
            QCOMPARE(set.contains(values[i]), holds[i]);
            QVERIFY(holds[i] ? !set.surelyLacks(values[i]) : !set.surelyContains(values[i]));
            QVERIFY(!holds[i] || !set.onlyValue() || set.onlyValue()->key() == values[i].key());
        }
        const auto known = static_cast<std::uint64_t>(std::count(holds.begin(), holds.end() - 2, true));
        QVERIFY(set.sizeAtMost() >= static_cast<std::uint64_t>(std::ranges::count(holds, true)));
        QVERIFY(!set.isExact() || (set & samples).sizeAtMost() == known);
        QVERIFY(isInside(set, set));
    }
}

QTEST_GUILESS_MAIN(ValueSetTest)
#include "value_set_test.moc"
