#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/datatypes/scanner.h"
#include "engine/rdf/query/expressions/arithmetic.h"
#include "engine/rdf/query/expressions/functions.h"

#include <charconv>
#include <cmath>

namespace ontogauge::rdf::query {
namespace {

/// A format specifier of Java, such as `%-8.2f`.
struct FormatSpecifier {
    bool padsRight = false;
    bool padsWithZeros = false;
    std::size_t width = 0;
    std::optional<std::size_t> precision;
    char conversion = 0; ///< One of `sdfn%`, or 0 for any that is not supported.
};

/// Reads a specifier, after its `%`.
FormatSpecifier scanSpecifier(xsd::Scanner& scanner)
{
    constexpr std::size_t mostDigits = 3;
    bool fits = true;
    const auto number = [&] {
        const std::string_view digits = scanner.digits();
        std::size_t value = 0;
        fits = fits && digits.size() <= mostDigits;
        std::from_chars(digits.data(), digits.data() + digits.size(), value);
        return value;
    };
    FormatSpecifier specifier{.padsRight = scanner.skip("-"), .padsWithZeros = scanner.skip("0"), .width = number()};
    if (scanner.skip("."))
        specifier.precision = number();
    const std::string_view letter = scanner.take(1);
    if (fits && letter.find_first_of("sdfn%") == 0 && (!specifier.precision || letter == "f"))
        specifier.conversion = letter.front();
    return specifier;
}

std::string withFixedPlaces(const Item& number, std::size_t places)
{
    const mpq_class exact = number.isFloating() ? shortestDecimalOf(number) : number.exact();
    std::string text = decimalNumeral(roundedTo(abs(exact), static_cast<std::int64_t>(places), Tie::Up));
    if (places > 0 && text.find('.') == std::string::npos)
        text += '.';
    if (places > 0)
        text.resize(text.find('.') + 1 + places, '0');
    return exact < 0 ? '-' + text : text;
}

/// Returns nothing if the argument does not fit the conversion.
std::optional<std::string> formatted(const FormatSpecifier& specifier, const Item& argument)
{
    constexpr std::size_t usualPlaces = 6;
    const bool isFinite = argument.isNumber() && std::isfinite(argument.floating);
    std::string text;
    if (specifier.conversion == 's' && (argument.isLiteral() || argument.kind == Item::Kind::Iri))
        text = std::string(lexicalForm(argument, text));
    else if (specifier.conversion == 'd' && argument.kind == Item::Kind::Integer)
        text = decimalNumeral(argument.exact());
    else if (specifier.conversion == 'f' && isFinite)
        text = withFixedPlaces(argument, specifier.precision.value_or(usualPlaces));
    else
        return std::nullopt;
    const auto length = static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
    const std::size_t padding = specifier.width - std::min(specifier.width, length);
    if (specifier.padsRight)
        return text.append(padding, ' ');
    return specifier.padsWithZeros ? text.insert(text.starts_with('-') ? 1 : 0, padding, '0')
                                   : text.insert(0, padding, ' ');
}

} // namespace

Item formatItems(const Invocation& call)
{
    if (!call[0].isString())
        return {};
    MemoryCharge memory(call.session().budget);
    std::string text;
    std::size_t next = 1;
    for (xsd::Scanner scanner(call[0].text); !scanner.atEnd();) {
        text += scanner.take(scanner.rest().find('%'));
        if (!scanner.skip("%"))
            break;
        const FormatSpecifier specifier = scanSpecifier(scanner);
        if (specifier.conversion == 0)
            call.context.refuse(call.position, Text::tr("Of the conversions of afn:sprintf, only those for strings, "
                                                        "integers and fixed-point numbers are supported.")
                                                   .str());
        if (specifier.conversion == '%' || specifier.conversion == 'n') {
            text += specifier.conversion == 'n' ? '\n' : '%';
            continue;
        }
        const std::optional<std::string> part = next < call.size() ? formatted(specifier, call[next++]) : std::nullopt;
        if (!part)
            return {};
        memory.add(part->size());
        text += *part;
    }
    return call.string(text);
}

} // namespace ontogauge::rdf::query
