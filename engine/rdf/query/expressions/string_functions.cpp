#include "engine/base/source.h"
#include "engine/rdf/query/expressions/comparison.h"
#include "engine/rdf/query/expressions/functions.h"

#include <QCryptographicHash>
#include <QString>

#include <cmath>

namespace ontogauge::rdf::query {
namespace {

/// The text without its first `count` characters, which may be negative or infinite.
std::string_view afterCharacters(std::string_view text, double count)
{
    if (count >= static_cast<double>(text.size()))
        return text.substr(text.size());
    return text.substr(firstCharacters(text, static_cast<std::size_t>(std::max(count, 0.0))).size());
}

/// The characters from `begin` up to `end`, counted from 0.
std::string_view charactersBetween(std::string_view text, double begin, double end)
{
    if (!(begin < end))
        return {};
    const std::string_view rest = afterCharacters(text, begin);
    return rest.substr(0, rest.size() - afterCharacters(rest, end - std::max(begin, 0.0)).size());
}

Item lengthOfString(const Invocation& call)
{
    return call[0].isString() ? Item::integer(std::ranges::count_if(call[0].text, startsCharacter)) : Item();
}

bool isStringAndNumbers(const Invocation& call)
{
    return call[0].isString() && std::ranges::all_of(call.arguments.subspan(1), &Item::isNumber);
}

Item substringByLength(const Invocation& call)
{
    if (!isStringAndNumbers(call))
        return {};
    const auto rounded = [&](std::size_t index) { return std::floor(call[index].promoted() + 0.5); };
    const double begin = rounded(1) - 1;
    return call[0].withText(charactersBetween(call[0].text, begin, call.size() > 2 ? begin + rounded(2) : HUGE_VAL));
}

/// `afn:substr`, which is Java's: it counts from 0, takes an end and not a length, and fails outside the string.
Item substringByEnd(const Invocation& call)
{
    if (!isStringAndNumbers(call))
        return {};
    const double length = lengthOfString(call).promoted();
    const double begin = std::trunc(call[1].promoted());
    const double end = call.size() > 2 ? std::trunc(call[2].promoted()) : length;
    return 0 <= begin && begin <= end && end <= length ? Item::string(charactersBetween(call[0].text, begin, end))
                                                       : Item();
}

template <bool toUpper>
Item inOneCase(const Invocation& call)
{
    const std::string_view text = call[0].text;
    if (!call[0].isString())
        return {};
    if (std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80U; })) {
        // Qt holds the text twice in UTF-16.
        MemoryCharge memory(call.session().budget);
        memory.add(4 * text.size());
        const QString wide = QString::fromUtf8(text.data(), std::ssize(text));
        return call[0].withText(call.buffer.keep((toUpper ? wide.toUpper() : wide.toLower()).toStdString()));
    }
    constexpr char from = toUpper ? 'a' : 'A';
    constexpr char to = toUpper ? 'A' : 'a';
    std::string& changed = call.buffer.start(text.size()).assign(text);
    for (char& c : changed)
        c = c >= from && c < from + 26 ? static_cast<char>(c - from + to) : c;
    return call[0].withText(changed);
}

/// SPARQL 1.1 §17.4.3.1.2: two strings, of which the second has no language or that of the first.
bool areCompatible(const Invocation& call)
{
    return call[0].isString() && (call[1].kind == Item::Kind::String ||
                                  (call[1].kind == Item::Kind::LangString &&
                                   equalIgnoringCase(call.values().tagOf(call[0]), call.values().tagOf(call[1]))));
}

/// Where the second argument first is in the first. Unlike `find`, it takes linear time.
std::size_t firstOccurrence(const Invocation& call)
{
    const std::string_view text = call[0].text;
    const std::string_view part = call[1].text;
    if (part.empty() || text.empty())
        return text.find(part);
    const auto* const found = static_cast<const char*>(memmem(text.data(), text.size(), part.data(), part.size()));
    return found == nullptr ? std::string_view::npos : static_cast<std::size_t>(found - text.data());
}

Item startsWithString(const Invocation& call)
{
    return areCompatible(call) ? Item::boolean(call[0].text.starts_with(call[1].text)) : Item();
}

Item endsWithString(const Invocation& call)
{
    return areCompatible(call) ? Item::boolean(call[0].text.ends_with(call[1].text)) : Item();
}

Item containsString(const Invocation& call)
{
    return areCompatible(call) ? Item::boolean(firstOccurrence(call) != std::string_view::npos) : Item();
}

template <bool wantsBefore>
Item sideOfString(const Invocation& call)
{
    if (!areCompatible(call))
        return {};
    const std::size_t at = firstOccurrence(call);
    if (at == std::string_view::npos)
        return Item::string({});
    return call[0].withText(wantsBefore ? call[0].text.substr(0, at) : call[0].text.substr(at + call[1].text.size()));
}

Item encodedForUri(const Invocation& call)
{
    if (!call[0].isString())
        return {};
    std::string& encoded = call.buffer.start(3 * call[0].text.size());
    const QByteArray bytes = QByteArray::fromRawData(call[0].text.data(), std::ssize(call[0].text)).toPercentEncoding();
    return Item::string(encoded.assign(bytes.begin(), bytes.end()));
}

Item concatenated(const Invocation& call)
{
    std::size_t size = 0;
    bool shareLanguage = call.size() > 0;
    for (const Item& part : call.arguments) {
        if (!part.isString())
            return {};
        size += part.text.size();
        shareLanguage = shareLanguage && equalIgnoringCase(call.values().tagOf(part), call.values().tagOf(call[0]));
    }
    std::string& whole = call.buffer.start(size);
    for (const Item& part : call.arguments)
        whole += part.text;
    return shareLanguage ? call[0].withText(whole) : Item::string(whole);
}

/// Joins the texts of any IRIs and literals.
Item joinedTexts(std::span<const Item> parts, std::string_view separator, const Invocation& call)
{
    std::string room;
    std::size_t size = 0;
    for (const Item& part : parts) {
        if (!part.isLiteral() && part.kind != Item::Kind::Iri)
            return {};
        size += lexicalForm(part, room).size() + separator.size();
    }
    std::string& whole = call.buffer.start(size);
    for (const Item& part : parts)
        whole.append(&part == parts.data() ? std::string_view() : separator).append(lexicalForm(part, room));
    return Item::string(whole);
}

Item joinedBySeparator(const Invocation& call)
{
    std::string room;
    return joinedTexts(call.arguments.subspan(1), lexicalForm(call[0], room), call);
}

Item withNormalSpaces(const Invocation& call)
{
    if (!call[0].isString())
        return {};
    std::string& words = call.buffer.start(call[0].text.size());
    bool isAfterSpace = false;
    for (const char c : call[0].text) {
        const bool isSpace = c == ' ' || c == '\t' || c == '\n' || c == '\r';
        if (!isSpace)
            words.append(isAfterSpace && !words.empty() ? 1 : 0, ' ').push_back(c);
        isAfterSpace = isSpace;
    }
    return Item::string(words);
}

/// The basic filtering of RFC 4647.
Item languageMatches(const Invocation& call)
{
    if (!call[0].isString() || !call[1].isString())
        return {};
    const std::string_view tag = call[0].text;
    const std::string_view range = call[1].text;
    if (range == "*")
        return Item::boolean(!tag.empty());
    return Item::boolean(equalIgnoringCase(tag.substr(0, range.size()), range) &&
                         (tag.size() == range.size() || tag[range.size()] == '-'));
}

Item hexDigest(std::string_view text, QCryptographicHash::Algorithm algorithm, const Invocation& call)
{
    return call.string(QCryptographicHash::hash({text.data(), std::ssize(text)}, algorithm).toHex().toStdString());
}

template <QCryptographicHash::Algorithm algorithm>
Item digestOfString(const Invocation& call)
{
    return call[0].kind == Item::Kind::String ? hexDigest(call[0].text, algorithm, call) : Item();
}

Item digestOfAnyText(const Invocation& call)
{
    const Item text = joinedTexts(call.arguments, {}, call);
    return text.isError() ? text : hexDigest(text.text, QCryptographicHash::Sha1, call);
}

} // namespace

std::span<const FunctionDefinition> stringFunctions()
{
    using enum FunctionDefinition::Takes;
    constexpr std::size_t any = FunctionDefinition::any;
    static constexpr auto all = std::to_array<FunctionDefinition>({
        {Function::StrLen, "fn:string-length afn:strlen ", 1, 1, Values, lengthOfString},
        {Function::SubStr, "fn:substring ", 2, 3, Values, substringByLength},
        {{}, "afn:substr afn:substring ", 2, 3, Values, substringByEnd},
        {Function::UCase, "fn:upper-case ", 1, 1, Values, inOneCase<true>},
        {Function::LCase, "fn:lower-case ", 1, 1, Values, inOneCase<false>},
        {Function::StrStarts, "fn:starts-with ", 2, 2, Values, startsWithString},
        {Function::StrEnds, "fn:ends-with ", 2, 2, Values, endsWithString},
        {Function::Contains, "fn:contains ", 2, 2, Values, containsString},
        {Function::StrBefore, "fn:substring-before ", 2, 2, Values, sideOfString<true>},
        {Function::StrAfter, "fn:substring-after ", 2, 2, Values, sideOfString<false>},
        {Function::EncodeForUri, "fn:encode-for-uri ", 1, 1, Values, encodedForUri},
        {Function::Concat, "", 0, any, Values, concatenated},
        {{},
         "fn:concat ",
         0,
         any,
         Values,
         [](const Invocation& call) { return joinedTexts(call.arguments, {}, call); }},
        {{}, "afn:strjoin ", 1, any, Values, joinedBySeparator},
        {{}, "afn:sprintf ", 1, any, Values, formatItems},
        {{}, "fn:normalize-space ", 1, 1, Values, withNormalSpaces},
        {Function::LangMatches, "", 2, 2, Values, languageMatches},
        {Function::Md5, "", 1, 1, Values, digestOfString<QCryptographicHash::Md5>},
        {Function::Sha1, "", 1, 1, Values, digestOfString<QCryptographicHash::Sha1>},
        {Function::Sha256, "", 1, 1, Values, digestOfString<QCryptographicHash::Sha256>},
        {Function::Sha384, "", 1, 1, Values, digestOfString<QCryptographicHash::Sha384>},
        {Function::Sha512, "", 1, 1, Values, digestOfString<QCryptographicHash::Sha512>},
        {{}, "afn:sha1sum ", 1, 1, Values, digestOfAnyText},
    });
    return all;
}

} // namespace ontogauge::rdf::query
