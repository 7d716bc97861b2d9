#include "engine/rdf/query/expressions/item.h"

#include "engine/rdf/datatypes/numbers.h"

#include <array>
#include <charconv>
#include <cmath>

namespace ontogauge::rdf::query {
namespace {

xsd::Line floatingLine(Item::Kind kind)
{
    return kind == Item::Kind::Float ? xsd::Line::Float : xsd::Line::Double;
}

/// The canonical form of XSD, such as `1.5E-3`.
std::string scientificNumeral(const Item& number)
{
    if (std::isnan(number.floating))
        return "NaN";
    if (std::isinf(number.floating))
        return number.floating < 0 ? "-INF" : "INF";
    std::array<char, 32> buffer{};
    const auto write = [&](auto value) {
        return std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::scientific).ptr;
    };
    const std::string_view text(buffer.data(), number.kind == Item::Kind::Float
                                                   ? write(static_cast<float>(number.floating))
                                                   : write(number.floating));
    const std::size_t e = text.find('e');
    std::string numeral(text.substr(0, e));
    numeral += numeral.find('.') == std::string::npos ? ".0E" : "E";
    if (text[e + 1] == '-')
        numeral += '-';
    return numeral.append(text.substr(std::min(text.find_first_not_of('0', e + 2), text.size() - 1)));
}

} // namespace

Item Item::exactNumber(Kind kind, mpq_class value)
{
    const bool isWhole = value.get_den() == 1;
    if (isWhole && value.get_num().fits_slong_p())
        return {.kind = kind, .small = value.get_num().get_si()};
    xsd::Value::Data data{isWhole ? xsd::Line::Integer : xsd::Line::Decimal, xsd::Rational(std::move(value))};
    return {.kind = kind, .data = std::make_shared<const xsd::Value::Data>(std::move(data))};
}

double Item::promoted(Kind to) const
{
    if (isFloating())
        return floating;
    if (!data)
        return to == Kind::Float ? static_cast<double>(static_cast<float>(small)) : static_cast<double>(small);
    return xsd::floatingAt(floatingLine(to), xsd::nearestPosition(floatingLine(to), exact()));
}

std::string_view lexicalForm(const Item& item, std::string& room)
{
    if (!item.lacksText())
        return item.text;
    if (item.kind == Item::Kind::Boolean)
        return item.small != 0 ? "true" : "false";
    if (item.isFloating())
        return room = scientificNumeral(item);
    room = item.data ? decimalNumeral(item.exact()) : std::to_string(item.small);
    if (item.kind == Item::Kind::Decimal && item.rational().isWhole())
        room += ".0";
    return room;
}

std::string decimalNumeral(const mpq_class& number)
{
    const std::uint64_t places = xsd::fractionDigits(number).value_or(0);
    std::string digits = mpz_class(abs(number.get_num()) * xsd::power(10, places) / number.get_den()).get_str();
    if (places > 0) {
        if (digits.size() <= places)
            digits.insert(0, places + 1 - digits.size(), '0');
        digits.insert(digits.size() - places, 1, '.');
    }
    return number < 0 ? '-' + digits : digits;
}

mpq_class shortestDecimalOf(const Item& floating)
{
    const xsd::Line line = floatingLine(floating.kind);
    return xsd::shortestDecimal({line, xsd::Rational(xsd::nearestPosition(line, floating.exact()))});
}

} // namespace ontogauge::rdf::query
