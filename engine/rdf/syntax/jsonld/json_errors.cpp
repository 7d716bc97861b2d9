#include "engine/rdf/syntax/jsonld/json_errors.h"

#include "engine/base/text.h"

#include <algorithm>

namespace ontogauge::rdf::jsonld {
namespace {

void failIfInString(const Source& source, const JsonFailure& failure)
{
    const bool isEscape = failure.code == rapidjson::kParseErrorStringEscapeInvalid;
    if (failure.code == rapidjson::kParseErrorStringUnicodeSurrogateInvalid)
        source.fail(failure.offset, Text::tr("This string has an escape for half a character. Write the character "
                                             "itself, or both halves, as in \\uD83D\\uDE00.")
                                        .str());
    if (!isEscape && failure.code != rapidjson::kParseErrorStringMissQuotationMark &&
        failure.code != rapidjson::kParseErrorStringUnicodeEscapeInvalidHex)
        return;
    const char found = failure.offset < source.text.size() ? source.text[failure.offset] : '\n';
    if (found == '\\')
        source.fail(failure.offset, Text::tr("This backslash does not begin an escape such as \\n or \\u00E9. For a "
                                             "backslash itself, write two.")
                                        .str());
    if (found == '\n' || found == '\r')
        source.fail(failure.token,
                    Text::tr("This string is not closed on its line. End it with %1, or write a line break as \\n.")
                        .with("\""));
    source.fail(
        failure.offset,
        Text::tr("A JSON string cannot hold a tab or another control character. Write an escape such as \\t.").str());
}

/// Fails if the token is wrong wherever it stands.
void failIfForeign(const Source& source, std::size_t token)
{
    const std::string_view rest = source.text.substr(token);
    const char32_t code = firstCharacter(rest).code;
    if (rest.starts_with("//") || rest.starts_with("/*") || code == '#')
        source.fail(token, Text::tr("JSON has no comments. Remove this one.").str());
    if (code == '\'')
        source.fail(token, Text::tr("JSON has no single quotes. Write double ones: \"").str());
    if ((code >= 0x2018 && code <= 0x201f) || code == 0xab || code == 0xbb)
        source.fail(token, Text::tr("This is a typographic quote. Write a straight one: \"").str());
    if (code < ' ' || (code >= 0x7f && code <= 0xa0) || (code >= 0x2000 && code <= 0x200b) || code == 0x202f ||
        code == 0x3000 || code == 0xfeff)
        source.fail(token, Text::tr("There is an invisible character here, such as a no-break space. Replace it with "
                                    "a plain space.")
                               .str());
}

Text badNumber()
{
    return Text::tr("This is not a JSON number, such as 12, -0.5 or 1e6. Correct it, or put it in double quotes.");
}

/// For a token after a value, where a comma or a closing bracket should be.
[[noreturn]] void failAfterValue(const Source& source, const JsonFailure& failure, std::size_t previous)
{
    const std::string_view text = source.text;
    const char found = text[failure.token];
    const bool touches = previous + 1 == failure.token;
    const char* const closing = text[*failure.bracket] == '{' ? "}" : "]";
    if (found == '}' || found == ']' || (found == ':' && *closing == ']'))
        source.fail(failure.token,
                    Text::tr("The %1 on line %2 is still open here. Close it with %3.")
                        .with(text.substr(*failure.bracket, 1), source.at(*failure.bracket, {}).line, closing));
    if (touches && isAsciiDigit(text[previous]) && found != '"')
        source.fail(text.find_last_not_of("0123456789+-.eE", previous) + 1, badNumber().str());
    if (touches && text[previous] == '"' && found != '"' && found != ':' && found != ';')
        source.fail(previous, Text::tr("The string ends at this quote, but more text follows. Write a quote inside a "
                                       "string as \\\", and check that the string before it is closed.")
                                  .str());
    source.fail(previous + 1, Text::tr("A comma or %1 must come here.").with(closing));
}

} // namespace

void failAsJson(const Source& source, const JsonFailure& failure)
{
    const std::string_view text = source.text;
    failIfInString(source, failure);
    const std::size_t previous = text.substr(0, failure.token).find_last_not_of(whiteSpace);
    if (failure.token == text.size() && failure.bracket)
        source.fail(previous + 1, Text::tr("The file ends too soon. The %1 on line %2 is not closed.")
                                      .with(text.substr(*failure.bracket, 1), source.at(*failure.bracket, {}).line));
    if (failure.token == text.size())
        source.fail(0, Text::tr("A JSON-LD document must be an object in { } or an array in [ ].").str());
    failIfForeign(source, failure.token);

    const char found = text[failure.token];
    if (failure.code == rapidjson::kParseErrorDocumentRootNotSingular)
        source.fail(failure.token, Text::tr("The document has ended before this. Check the brackets above, or put "
                                            "several objects between [ and ], with commas between them.")
                                       .str());
    if (failure.code == rapidjson::kParseErrorObjectMissCommaOrCurlyBracket ||
        failure.code == rapidjson::kParseErrorArrayMissCommaOrSquareBracket)
        failAfterValue(source, failure, previous);
    if (failure.code == rapidjson::kParseErrorObjectMissColon)
        source.fail(previous + 1,
                    Text::tr("A colon must follow the key. Put several values of one key between [ and ].").str());
    if (previous != std::string_view::npos && text[previous] == ',' && (found == '}' || found == ']' || found == ','))
        source.fail(previous, Text::tr("No value follows this comma. Remove it.").str());
    if (failure.code == rapidjson::kParseErrorObjectMissName)
        source.fail(failure.token, Text::tr("A key in double quotes must come here.").str());
    if (failure.code == rapidjson::kParseErrorNumberTooBig)
        source.fail(failure.token, Text::tr("This number is outside the range of a double. Write it as a string, "
                                            "with a datatype.")
                                       .str());
    if (isAsciiDigit(found) || found == '-' || found == '+' || found == '.')
        source.fail(failure.token, badNumber().str());
    source.fail(failure.token, Text::tr("A value must come here: a string in double quotes, a number, an object, an "
                                        "array, true, false or null.")
                                   .str());
}

} // namespace ontogauge::rdf::jsonld
