#include "engine/rdf/datatypes/datatypes.h"

#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/datatypes/markup.h"
#include "engine/rdf/datatypes/numbers.h"

#include <unordered_map>

namespace ontogauge::rdf::xsd {
namespace {

using Parser = std::function<Parsed(std::string_view)>;

struct TextHash : std::hash<std::string_view> {
    using is_transparent = void;
};
using Table = std::unordered_map<std::string, Datatype, TextHash, std::equal_to<>>;

std::string inXsd(std::string_view name)
{
    return std::string(xsdNamespace).append(name);
}

std::string inRdf(std::string_view name)
{
    return std::string(rdfNamespace).append(name);
}

/// Wraps a parser so that it ignores leading and trailing white space.
Parser trimming(Parser parse)
{
    return [parse = std::move(parse)](std::string_view text) {
        constexpr std::string_view blanks = " \t\r\n";
        text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
        return parse(text.substr(0, text.find_last_not_of(blanks) + 1));
    };
}

/// For a datatype that has values but no lexical forms.
Parsed parseNothing(std::string_view /*text*/)
{
    return std::nullopt;
}

Parsed parseBoolean(std::string_view text)
{
    const bool yes = text == "true" || text == "1";
    return yes || text == "false" || text == "0" ? Parsed({Line::Boolean, Rational(yes ? 1 : 0)}) : std::nullopt;
}

Parser stringsOn(Line line)
{
    return [line](std::string_view text) {
        Parsed value = parseString(text);
        if (value)
            value->line = line;
        return value;
    };
}

void addNumbers(Table& table)
{
    const auto addIntegers = [&](std::string_view name, std::optional<Bound> least, std::optional<Bound> most) {
        table[inXsd(name)] = {trimming(parseInteger), Region(Span{Line::Integer, std::move(least), std::move(most)})};
    };
    const auto at = [](const mpz_class& number) { return Bound{Rational(number)}; };
    const auto addWidth = [&](std::string_view name, std::string_view unsignedName, std::uint64_t bits) {
        addIntegers(name, at(-power(2, bits - 1)), at(power(2, bits - 1) - 1));
        addIntegers(unsignedName, at(0), at(power(2, bits) - 1));
    };
    addIntegers("integer", {}, {});
    addIntegers("nonNegativeInteger", at(0), {});
    addIntegers("positiveInteger", at(1), {});
    addIntegers("nonPositiveInteger", {}, at(0));
    addIntegers("negativeInteger", {}, at(-1));
    addWidth("byte", "unsignedByte", 8);
    addWidth("short", "unsignedShort", 16);
    addWidth("int", "unsignedInt", 32);
    addWidth("long", "unsignedLong", 64);
    table[inXsd("decimal")] = {trimming(parseDecimal), {Line::Integer, Line::Decimal}};
    table["http://www.w3.org/2002/07/owl#rational"] = {trimming(parseFraction), {Line::Integer, Line::Fraction}};
    table["http://www.w3.org/2002/07/owl#real"] = {parseNothing, {Line::Integer, Line::Irrational}};
    for (const Line line : {Line::Float, Line::Double}) {
        table[inXsd(line == Line::Float ? "float" : "double")] = {
            trimming([line](std::string_view text) { return parseFloating(text, line); }), Region(line)};
    }
}

void addStrings(Table& table)
{
    const auto add = [&](std::string_view name, Line widest) {
        table[inXsd(name)] = {parseString, {Line::Language, widest}};
    };
    add("string", Line::String);
    add("normalizedString", Line::NormalizedString);
    add("token", Line::Token);
    add("NMTOKEN", Line::NmToken);
    add("Name", Line::Name);
    for (const std::string_view name : {"NCName", "ID", "IDREF", "ENTITY"})
        add(name, Line::NcName);
    add("language", Line::Language);
    table[inRdf("langString")] = {parseNothing, Region(Line::LangString)};
    table[inRdf("dirLangString")] = {parseNothing, Region(Line::DirLangString)};
    table[inRdf("PlainLiteral")] = {parsePlainLiteral, {Line::Language, Line::LangString}};
}

void addTimes(Table& table)
{
    const auto add = [&](std::string_view name, Line line) {
        table[inXsd(name)] = {trimming([line](std::string_view text) { return parseTime(text, line); }),
                              {line, nextLine(line)}};
    };
    add("dateTime", Line::DateTime);
    add("date", Line::Date);
    add("time", Line::Time);
    add("gYear", Line::Year);
    add("gYearMonth", Line::YearMonth);
    add("gMonth", Line::Month);
    add("gMonthDay", Line::MonthDay);
    add("gDay", Line::Day);
    table[inXsd("dateTimeStamp")] = {table[inXsd("dateTime")].parse, Region(Line::ZonedDateTime)};
}

Parsed parseDayTimeDuration(std::string_view text)
{
    const bool hasMonths = text.substr(0, text.find('T')).find_first_of("YM") != std::string_view::npos;
    return hasMonths ? std::nullopt : parseDuration(text);
}

Parsed parseYearMonthDuration(std::string_view text)
{
    return text.find_first_of("DT") == std::string_view::npos ? parseDuration(text) : std::nullopt;
}

Table makeTable()
{
    Table table;
    addNumbers(table);
    addStrings(table);
    addTimes(table);
    const Region noTime(Span{Line::DayTimeDuration, Bound{}, Bound{}});
    table[inXsd("duration")] = {trimming(parseDuration), {Line::DayTimeDuration, Line::MixedDuration}};
    table[inXsd("dayTimeDuration")] = {trimming(parseDayTimeDuration), Region(Line::DayTimeDuration)};
    table[inXsd("yearMonthDuration")] = {trimming(parseYearMonthDuration), Region(Line::YearMonthDuration) | noTime};
    table[inXsd("boolean")] = {trimming(parseBoolean), Region(Line::Boolean)};
    table[inXsd("anyURI")] = {trimming(stringsOn(Line::AnyUri)), Region(Line::AnyUri)};
    table[inXsd("hexBinary")] = {trimming(parseHex), Region(Line::HexBinary)};
    table[inXsd("base64Binary")] = {parseBase64, Region(Line::Base64Binary)};
    table[inRdf("XMLLiteral")] = {parseXml, Region(Line::Xml)};
    table[inRdf("HTML")] = {[](std::string_view text) {
                                return Parsed({Line::Html, {}, std::string(text)});
                            },
                            Region(Line::Html)};
    table[inRdf("JSON")] = {parseJson, Region(Line::Json)};
    // rdfs:Literal has no lexical space, yet ontology editors write `"text"^^rdfs:Literal`. Such a literal is opaque:
    // it might denote any value.
    constexpr const char* literal = "http://www.w3.org/2000/01/rdf-schema#Literal";
    table[literal] = {[](std::string_view text) {
                          return Parsed({Line::Opaque, {}, std::string(text), literal});
                      },
                      Region::everything()};
    return table;
}

} // namespace

const Datatype* findDatatype(std::string_view iri)
{
    static const Table table = makeTable();
    const auto found = table.find(iri);
    return found == table.end() ? nullptr : &found->second;
}

} // namespace ontogauge::rdf::xsd
