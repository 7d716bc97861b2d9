#include "engine/rdf/datatypes/value.h"

#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/datatypes/datatypes.h"
#include "engine/rdf/datatypes/numbers.h"

namespace ontogauge::rdf::xsd {
namespace {

Parsed parseData(const Literal& literal)
{
    if (!literal.language.empty())
        return parseLangString(literal.lexical, literal.language);
    const Datatype* datatype = findDatatype(literal.datatype);
    if (datatype == nullptr)
        return Value::Data{Line::Opaque, {}, std::string(literal.lexical), std::string(literal.datatype)};
    Parsed value = datatype->parse(literal.lexical);
    if (value && !datatype->values.contains(*value))
        value.reset();
    return value;
}

} // namespace

bool isKnownDatatype(std::string_view iri)
{
    return findDatatype(iri) != nullptr;
}

std::optional<Value> Value::parse(const Literal& literal)
{
    Parsed data = parseData(literal);
    return data ? std::optional(makeValue(std::move(*data))) : std::nullopt;
}

std::string Value::key() const
{
    std::string key = static_cast<char>('A' + static_cast<int>(m_data->line)) + m_data->position.text();
    if (!m_data->tag.empty())
        key.append("@").append(std::to_string(m_data->tag.size())).append(" ").append(m_data->tag);
    if (!m_data->text.empty())
        key.append(" ").append(m_data->text);
    return key;
}

bool Value::isOpaque() const
{
    return m_data->line == Line::Opaque;
}

std::partial_ordering Value::compare(const Value& other) const
{
    const Data& a = data();
    const Data& b = other.data();
    const auto bothIn = [&](Line first, Line last) {
        return within(a.line, first, last) && within(b.line, first, last);
    };
    if (bothIn(Line::Integer, Line::Double))
        return compareNumbers(a, b);
    if (bothIn(Line::Boolean, Line::Boolean))
        return a.position <=> b.position;
    // The bytes of UTF-8 sort as its code points do.
    if (bothIn(Line::Language, Line::String))
        return a.text <=> b.text;
    if (areComparableTimes(a.line, b.line))
        return compareTimes(a, b);
    if (isDuration(a.line) && isDuration(b.line))
        return compareDurations(a, b);
    return a == b ? std::partial_ordering::equivalent : std::partial_ordering::unordered;
}

} // namespace ontogauge::rdf::xsd
