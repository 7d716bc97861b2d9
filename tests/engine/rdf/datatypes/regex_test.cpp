// Patterns beyond those of XSD and SPARQL: what Java and Python accept, and counts too large for RE2.

#include <QtTest>

#include "engine/rdf/datatypes/pattern.h"
#include "engine/rdf/datatypes/value_set.h"

using namespace ontogauge::rdf::xsd;

namespace {

/// A pattern, a match, and a near miss.
using RegexCases = std::vector<std::array<std::string, 3>>;

// clang-format off
const RegexCases searches{
    {R"(^[\x21-\x7e]+$)", "ft", "ft i"}, {R"(^\u00e9\x{1F600}\U0001F600$)", "é😀😀", "e😀😀"},
    {R"(^\ud83d\ude00$)", "😀", "x"}, {R"(^([ -\ud7ff]|\ud800[\udc00-\udfff])*$)", "abc", "a\tb"},
    {R"(^[\ud83d\ude00-\ud83d\ude4f]$)", "😁", "a"}, {R"(\N{DEGREE SIGN}\0101\e\f\a)", "°A\x1b\f\a", "°A"},
    {R"(\101)", "A", "101"}, {R"(\Aa\h\v\Rb\z)", "a \v\r\nb", "a \v\r\nbc"}, {R"(\Qa.(\E+$)", "a.((", "ab("},
    {"^(?!DRAFT).*", "Final", "DRAFT 2"}, {R"(^(?=.*\d)(?=.*[A-Z]).{4,}$)", "ab1C", "ab1c"},
    {"(?<=a{1,3}|xy)b", "aab", "yb"}, {"(?<!ab?)c", "bc", "abc"}, {"^(?>a|ab)c", "ac", "abc"}, {"^a*+[ab]", "ab", "aa"},
    {"^(a?)++b", "aab", "aac"}, {"^(?=a)(a?)*?b", "aab", "aac"},
    {R"(^(\w+) \1$)", "no no", "no on"}, {R"((a)\10)", "aa0", "aa"}, {R"((?<x>.)(?P<y>.)\k<x>(?P=y))", "abab", "abba"},
    {R"((?i)(é)\1)", "éÉ", "ée"}, {"a(?i:b)c", "aBc", "aBC"}, {"(a(?i)b)c", "aBc", "aBC"}, {"(?i)a(?-i)b", "Ab", "AB"},
    {"(?s)a.b", "a\nb", "ab"}, {"(?m)^(?=b)b$", "a\nb\nc", "ab"}, {"(?x) a + # c\n b(?#d)", "aab", "a b"},
    {R"(^(?!_)\w+$)", "é_1", "a+b"}, {R"((?i)\bcafé\b)", "un Café.", "cafés"},
    {R"(^\p{Alpha}\p{IsLatin}\pL\p{InGreek}\p{sc=Cyrl}$)", "aéßαя", "ééßαя"},
    {"^[a-z&&[^aeiou]]$", "b", "a"}, {"^[a[0-9]]$", "5", "]"}, {"^[^[]+$", "a]", "a["}, {"^[]a]$", "]", "b"},
    {"^{a}]$", "{a}]", "a"}, {"^a{,2}$", "aa", "aaa"},
    {"m{0,111222}2", "mmm2", std::string(200'000, 'm')}, {"^m{0,1500}2", std::string(1500, 'm') + '2', std::string(1501, 'm') + '2'},
    {"^(a{100}b){20}$", QByteArray(QByteArray(100, 'a') + 'b').repeated(20).toStdString(), "ab"},
    {"^(?:(?!x).)*$", std::string(500'000, 'a'), std::string(500'000, 'a') + 'x'},
    // These need no backtracking, so no step limit applies.
    {R"(^(\x61+)+$)", "aaa", std::string(5000, 'a') + '!'}, {"(?i)^(a+)+$", "aA", std::string(5000, 'a') + '!'}};

const RegexCases facets{
    {R"([\x41-\x5a]+)", "AB", "ABc"}, {"(?!ab)..", "ac", "ab"}, {"^(?!ab)..$", "ac", "^ac$"}, {"(?:a|ab)(?<=b)", "ab", "a"},
    {R"((.)\1)", "aa", "aab"}};

const std::vector<std::pair<const char*, const char*>> mistakes{
    {R"(\xZ1)", "hexadecimal"}, {R"(\u12)", "hexadecimal"}, {R"(\x{110000})", "hexadecimal"},
    {R"(\N{NOPE})", "Name a Unicode character"}, {"(?<=a*)b", "looks behind with no limit"},
    {"(a)(?(1)b|c)", "not supported"}, {"(?R)", "not supported"}, {R"(\k<x>)", "does not come before"},
    {"(?=a", "ends too soon"}, {"(?#a", "ends too soon"}, {"a{2, 5}", "Write a count"}, {R"(\K)", "no such escape"}};
// clang-format on

} // namespace

class RegexTest : public QObject {
    Q_OBJECT

private slots:
    void searchesAsJavaAndPythonDo()
    {
        for (const auto& [source, match, miss] : searches) {
            const Pattern pattern(source, "");
            QVERIFY2(pattern.matches(match) && !pattern.matches(miss), source.c_str());
        }
    }

    void aFacetMatchesTheWholeText()
    {
        for (const auto& [source, match, miss] : facets)
            QVERIFY2(Pattern(source).matches(match) && !Pattern(source).matches(miss), source.c_str());
    }

    void flagsApplyWithBacktracking()
    {
        QVERIFY(Pattern("^(?!x) A . B $", "imsx").matches("c\na\nb\nc"));
        QVERIFY(!Pattern("^(?!A)", "i").matches("a"));
    }

    void replacesWithEitherEngine()
    {
        for (const char* source : {"(é)b", "(é)b(?!x)"})
            QCOMPARE(Pattern(source, "").replaced("aébcéb", "[$1\\$\\\\]"), "a[é$\\]c[é$\\]");
        for (const std::string engine : {"", "(?!x)"}) {
            QCOMPARE(Pattern("(a)" + engine, "").replaced("ab", "$2|$10"), "|a0b");
            QCOMPARE(Pattern(" *" + engine, "").replaced("é b", "_"), "_é_b");
            QCOMPARE(Pattern("(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)" + engine, "").replaced("abcdefghij", "$10$11"), "ja1");
        }
    }

    void stopsAtTheStepLimit()
    {
        const Pattern pattern("^(?=a)(a+)+$", "");
        const std::string text = std::string(60, 'a') + '!';
        QVERIFY_THROWS_EXCEPTION(StepLimitError, std::ignore = pattern.matches(text));
        QVERIFY_THROWS_EXCEPTION(StepLimitError, std::ignore = pattern.replaced(text, ""));
        QVERIFY(pattern.matches("aaa"));
    }

    void namesMistakes()
    {
        for (const auto& [source, words] : mistakes) {
            QString said;
            try {
                std::ignore = Pattern(source, "");
            } catch (const FacetError& error) {
                said = error.what();
            }
            QVERIFY2(said.contains(words), qPrintable(source + said));
        }
    }
};

QTEST_GUILESS_MAIN(RegexTest)
#include "regex_test.moc"
