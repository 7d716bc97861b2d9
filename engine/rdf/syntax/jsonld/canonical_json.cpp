#include "engine/rdf/syntax/jsonld/canonical_json.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace ontogauge::rdf::jsonld {
namespace {

/// From here on, JSON-LD and JavaScript write a number with an exponent.
constexpr double leastWithExponent = 1e21;

double doubleOf(std::string_view number)
{
    double value = 0;
    std::from_chars(number.data(), number.data() + number.size(), value);
    return value == 0 ? 0 : value; // Minus zero is written as zero.
}

template <typename... Format>
std::string formatted(double value, Format... format)
{
    std::array<char, 40> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, format...).ptr};
}

/// Spells a number as JavaScript does, with the fewest digits that identify it.
std::string shortestNumber(double value)
{
    const std::string scientific = formatted(std::abs(value), std::chars_format::scientific);
    const std::string sign = value < 0 ? "-" : "";
    const std::size_t mark = scientific.find('e');
    const int exponent = std::stoi(scientific.substr(mark + 1));
    std::string digits = scientific.substr(0, mark);
    if (exponent < -6 || std::abs(value) >= leastWithExponent)
        return sign + digits + (exponent < 0 ? "e" : "e+") + std::to_string(exponent);
    std::erase(digits, '.');
    if (exponent < 0)
        return sign + "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
    const std::size_t whole = static_cast<std::size_t>(exponent) + 1;
    return sign + (digits.size() > whole ? digits.insert(whole, ".") : digits.append(whole - digits.size(), '0'));
}

void appendCanonicalString(std::string& out, std::string_view text)
{
    constexpr std::string_view plain = "\"\\\b\f\n\r\t";
    constexpr std::string_view escaped = "\"\\bfnrt";
    constexpr std::string_view digits = "0123456789abcdef";
    out += '"';
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (const std::size_t at = plain.find(c); at != std::string_view::npos)
            out += {'\\', escaped[at]};
        else if (byte < ' ')
            out += {'\\', 'u', '0', '0', digits[byte >> 4U], digits[byte & 15U]};
        else
            out += c;
    }
    out += '"';
}

/// Ranks the bytes of UTF-8 so that texts sort as in UTF-16, where U+E000 to U+FFFF come after all other characters.
unsigned rankInUtf16(char c)
{
    const auto byte = static_cast<unsigned char>(c);
    return byte == 0xee || byte == 0xef ? byte + 0x100U : byte;
}

void appendCanonical(std::string& out, const JsonDocument& document, const JsonValue& value)
{
    if (value.isString())
        return appendCanonicalString(out, document.text(value));
    if (value.isScalar()) {
        const std::string_view written = document.written(value);
        out += value.kind == JsonValue::Kind::Number ? shortestNumber(doubleOf(written)) : std::string(written);
        return;
    }
    std::vector<const JsonValue*> children;
    for (const JsonValue& child : value.children())
        children.push_back(&child);
    if (value.isObject())
        std::ranges::sort(children, [&](const JsonValue* a, const JsonValue* b) {
            return std::ranges::lexicographical_compare(document.key(a->key), document.key(b->key), {}, rankInUtf16,
                                                        rankInUtf16);
        });
    out += value.isObject() ? '{' : '[';
    for (const JsonValue* child : children) {
        if (child != children.front())
            out += ',';
        if (value.isObject()) {
            appendCanonicalString(out, document.key(child->key));
            out += ':';
        }
        appendCanonical(out, document, *child);
    }
    out += value.isObject() ? '}' : ']';
}

} // namespace

std::string canonicalInteger(std::string_view number)
{
    // Plain digits are kept, since a double would round those of a long identifier.
    constexpr std::size_t mostDigits = 21;
    const std::string_view digits = number.substr(number.starts_with('-') ? 1 : 0);
    if (std::ranges::all_of(digits, isAsciiDigit))
        return std::string(digits.size() > mostDigits ? "" : digits == "0" ? digits : number);
    const double value = doubleOf(number);
    if (value != std::trunc(value) || std::abs(value) >= leastWithExponent)
        return {};
    return formatted(value, std::chars_format::fixed, 0);
}

std::string canonicalDouble(std::string_view number)
{
    const std::string text = formatted(doubleOf(number), std::chars_format::scientific, 15);
    const std::size_t mark = text.find('e');
    const std::size_t last = std::max(text.find_last_not_of('0', mark - 1), text.find('.') + 1);
    return text.substr(0, last + 1) + 'E' + std::to_string(std::stoi(text.substr(mark + 1)));
}

std::string canonicalJson(const JsonDocument& document, const JsonValue& value)
{
    std::string text;
    appendCanonical(text, document, value);
    return text;
}

} // namespace ontogauge::rdf::jsonld
