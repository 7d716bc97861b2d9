#include "engine/rdf/query/parser/built_ins.h"

#include "engine/rdf/query/parser/tokens.h"

namespace ontogauge::rdf::query {
namespace {

// clang-format off
constexpr auto functionSyntaxes = std::to_array<FunctionSyntax>({
    {"BOUND", Function::Bound}, {"IF", Function::If, 3}, {"COALESCE", Function::Coalesce, 0, SIZE_MAX},
    {"sameTerm", Function::SameTerm, 2}, {"isIRI", Function::IsIri}, {"isURI", Function::IsIri},
    {"isBlank", Function::IsBlank}, {"isLiteral", Function::IsLiteral}, {"isNumeric", Function::IsNumeric},
    {"STR", Function::Str}, {"LANG", Function::Lang}, {"DATATYPE", Function::Datatype}, {"IRI", Function::Iri},
    {"URI", Function::Iri}, {"BNODE", Function::BNode, 0, 1}, {"STRDT", Function::StrDt, 2},
    {"STRLANG", Function::StrLang, 2}, {"UUID", Function::Uuid, 0}, {"STRUUID", Function::StrUuid, 0},
    {"STRLEN", Function::StrLen}, {"SUBSTR", Function::SubStr, 2, 3}, {"UCASE", Function::UCase},
    {"LCASE", Function::LCase}, {"STRSTARTS", Function::StrStarts, 2}, {"STRENDS", Function::StrEnds, 2},
    {"CONTAINS", Function::Contains, 2}, {"STRBEFORE", Function::StrBefore, 2}, {"STRAFTER", Function::StrAfter, 2},
    {"ENCODE_FOR_URI", Function::EncodeForUri}, {"CONCAT", Function::Concat, 0, SIZE_MAX},
    {"langMatches", Function::LangMatches, 2}, {"REGEX", Function::Regex, 2, 3}, {"REPLACE", Function::Replace, 3, 4},
    {"ABS", Function::Abs}, {"ROUND", Function::Round}, {"CEIL", Function::Ceil}, {"FLOOR", Function::Floor},
    {"RAND", Function::Rand, 0}, {"NOW", Function::Now, 0}, {"YEAR", Function::Year}, {"MONTH", Function::Month},
    {"DAY", Function::Day}, {"HOURS", Function::Hours}, {"MINUTES", Function::Minutes},
    {"SECONDS", Function::Seconds}, {"TIMEZONE", Function::Timezone}, {"TZ", Function::Tz}, {"MD5", Function::Md5},
    {"SHA1", Function::Sha1}, {"SHA256", Function::Sha256}, {"SHA384", Function::Sha384},
    {"SHA512", Function::Sha512}, {"isTriple", Function::IsTriple}, {"TRIPLE", Function::Triple, 3},
    {"SUBJECT", Function::Subject}, {"PREDICATE", Function::Predicate}, {"OBJECT", Function::Object},
    {"LANGDIR", Function::LangDir}, {"hasLang", Function::HasLang}, {"hasLangDir", Function::HasLangDir},
    {"STRLANGDIR", Function::StrLangDir, 3}});
// clang-format on

/// By `Aggregate::Kind`.
constexpr auto aggregateNames =
    std::to_array<std::string_view>({"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"});

} // namespace

const FunctionSyntax* functionCalled(std::string_view word)
{
    for (const FunctionSyntax& syntax : functionSyntaxes)
        if (isSameWord(word, syntax.name))
            return &syntax;
    return nullptr;
}

std::optional<Aggregate::Kind> aggregateCalled(std::string_view word)
{
    for (std::size_t i = 0; i < aggregateNames.size(); ++i)
        if (isSameWord(word, aggregateNames[i]))
            return static_cast<Aggregate::Kind>(i);
    return std::nullopt;
}

std::span<const std::string_view> functionNames()
{
    static const std::vector<std::string_view> all = [] {
        std::vector<std::string_view> names(aggregateNames.begin(), aggregateNames.end());
        for (const FunctionSyntax& syntax : functionSyntaxes)
            names.push_back(syntax.name);
        return names;
    }();
    return all;
}

} // namespace ontogauge::rdf::query
