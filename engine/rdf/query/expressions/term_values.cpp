#include "engine/rdf/query/expressions/term_values.h"

#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/datatypes.h"
#include "engine/rdf/datatypes/numbers.h"

#include <charconv>
#include <cmath>

namespace ontogauge::rdf::query {
namespace {

constexpr std::string_view floatIri = "http://www.w3.org/2001/XMLSchema#float";
constexpr std::size_t cachedLiterals = 1024;
/// A longer literal takes long enough to parse that the clock is read afterwards, and is too large to keep.
constexpr std::size_t longestCachedLiteral = 256;

Item::Kind kindOfValues(std::string_view datatype)
{
    if (!datatype.starts_with(xsd::xsdNamespace) || !xsd::isKnownDatatype(datatype))
        return Item::Kind::Opaque;
    const std::string_view name = datatype.substr(xsd::xsdNamespace.size());
    const auto isAmong = [&](std::string_view names) { return contains(namesIn(names), name); };
    if (name.ends_with("Integer") || name.starts_with("unsigned") || isAmong("integer long int short byte "))
        return Item::Kind::Integer;
    if (isAmong("normalizedString token language NMTOKEN Name NCName ID IDREF ENTITY "))
        return Item::Kind::String;
    if (name.starts_with("date") || name.starts_with('g') || name == "time")
        return Item::Kind::Time;
    if (name.ends_with("Duration") || name == "duration")
        return Item::Kind::Duration;
    return name == "decimal"   ? Item::Kind::Decimal
           : name == "float"   ? Item::Kind::Float
           : name == "double"  ? Item::Kind::Double
           : name == "boolean" ? Item::Kind::Boolean
                               : Item::Kind::Opaque;
}

template <typename Number>
bool readsWhole(std::string_view text, Number& number)
{
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size();
}

/// Reads the usual spellings of the commonest datatypes, with no allocation. Returns false for any other literal.
bool parseQuickly(Item& item)
{
    if (item.type == XSD::integer && readsWhole(item.text, item.small)) {
        item.kind = Item::Kind::Integer;
    } else if (item.type == XSD::doubleType && readsWhole(item.text, item.floating) && std::isfinite(item.floating)) {
        item.kind = Item::Kind::Double;
    } else if (item.type == XSD::boolean && (item.text == "true" || item.text == "false")) {
        item.kind = Item::Kind::Boolean;
        item.small = item.text == "true" ? 1 : 0;
    }
    return item.kind != Item::Kind::Unparsed;
}

void parseAs(Item::Kind kind, const xsd::Datatype& datatype, Item& item)
{
    xsd::Parsed value = datatype.parse(item.text);
    if (!value || !datatype.values.contains(*value)) {
        item.kind =
            kind >= Item::Kind::Boolean && kind <= Item::Kind::Double ? Item::Kind::IllFormed : Item::Kind::Opaque;
        return;
    }
    item.kind = kind;
    if (item.isString())
        return;
    item.small = value->position.small();
    if (item.isFloating())
        item.floating = xsd::floatingAt(value->line, item.small);
    else if (kind > Item::Kind::Double || value->position != xsd::Rational(item.small))
        item.data = std::make_shared<const xsd::Value::Data>(std::move(*value));
}

} // namespace

Item TermValues::itemOf(const Node& node)
{
    Item item;
    if (node.kind == TermKind::Iri)
        item = Item::iri(node.text);
    else if (node.kind != TermKind::Literal || !node.language.empty())
        return itemOf(m_session.terms.add(node));
    else if (node.datatype.empty() || node.datatype == builtInIri(XSD::string))
        item = Item::string(node.text);
    else
        item = {.kind = Item::Kind::Unparsed, .type = m_session.terms.iri(node.datatype), .text = node.text};
    item.term = node.findIn(table());
    parse(item);
    return item;
}

Item TermValues::typed(std::string_view lexical, std::string_view xsdName)
{
    const TermId datatype = m_session.terms.iri(std::string(xsd::xsdNamespace).append(xsdName));
    return {.kind = Item::Kind::Unparsed, .type = datatype, .text = lexical};
}

Item::Kind TermValues::kindOfDatatype(TermId datatype)
{
    const auto found = m_datatypes.find(datatype);
    return found != m_datatypes.end() ? found->second : m_datatypes[datatype] = kindOfValues(table().text(datatype));
}

void TermValues::parseLiteral(Item& item)
{
    if (parseQuickly(item))
        return;
    const Item::Kind kind = kindOfDatatype(item.type);
    if (kind == Item::Kind::Opaque) {
        item.kind = kind;
        return;
    }
    const bool isLong = item.text.size() > longestCachedLiteral;
    Item* cached = nullptr;
    if (item.term != noTerm && !isLong) {
        m_parsed.resize(cachedLiterals);
        cached = &m_parsed[item.term % cachedLiterals];
        if (cached->term == item.term) {
            item = *cached;
            return;
        }
    }
    parseAs(kind, *xsd::findDatatype(table().text(item.type)), item);
    if (cached != nullptr) {
        *cached = item;
        cached->text = table().text(item.term);
    }
    if (isLong)
        m_session.budget.poll();
}

TermId TermValues::intern(const Item& item)
{
    QueryTerms& terms = m_session.terms;
    if (item.kind == Item::Kind::Iri)
        return terms.iri(item.text);
    if (item.kind == Item::Kind::LangString)
        return terms.taggedLiteral(item.text, tagOf(item));
    const TermId datatype = item.type != noTerm                ? item.type
                            : item.kind == Item::Kind::Integer ? XSD::integer
                            : item.kind == Item::Kind::Boolean ? XSD::boolean
                                                               : terms.iri(datatypeOf(item));
    std::string room;
    return terms.literal(lexicalForm(item, room), datatype);
}

std::string_view TermValues::datatypeOf(const Item& literal) const
{
    if (literal.kind == Item::Kind::LangString)
        return table().text(table().datatype(literal.type));
    if (literal.type != noTerm)
        return table().text(literal.type);
    if (literal.kind == Item::Kind::Float)
        return floatIri;
    return table().text(literal.kind == Item::Kind::Integer   ? XSD::integer
                        : literal.kind == Item::Kind::Decimal ? XSD::decimal
                        : literal.kind == Item::Kind::Double  ? XSD::doubleType
                                                              : XSD::boolean);
}

Truth TermValues::effectiveBooleanValue(Item item)
{
    parse(item);
    if (item.isString())
        return truthOf(!item.text.empty());
    if (item.isFloating())
        return truthOf(item.floating != 0 && !std::isnan(item.floating));
    if (item.kind == Item::Kind::Boolean || item.isNumber())
        return truthOf(item.data || item.small != 0);
    return item.kind == Item::Kind::IllFormed ? Truth::False : Truth::Error;
}

} // namespace ontogauge::rdf::query
