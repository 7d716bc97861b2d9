#include "engine/validation/check/functions.h"

#include "engine/rdf/datatypes/numbers.h"
#include "engine/validation/check/term_components.h"
#include "engine/validation/constraints/expression_builder.h"

#include <QUrl>

#include <cmath>

namespace ontogauge::validation {
namespace {

struct Number {
    mpq_class value;
    bool isExact = true;
};

/// A string that parses as a decimal counts as a number, as RDF-CV values are often plain strings.
std::optional<Number> numberOf(std::optional<xsd::Value> value)
{
    if (value && xsd::within(value->data().line, xsd::Line::Language, xsd::Line::String))
        value = xsd::Value::parse({value->data().text, "http://www.w3.org/2001/XMLSchema#decimal", {}});
    if (!value || value->data().line > xsd::Line::Double)
        return std::nullopt;
    const xsd::Value::Data& data = value->data();
    if (!xsd::isFloating(data.line))
        return Number{data.position.exact()};
    if (!std::isfinite(xsd::floatingAt(data.line, data.position.small())))
        return std::nullopt;
    return Number{xsd::shortestDecimal(data), false};
}

std::optional<Number> numberOf(const TermTable& terms, TermId term)
{
    return terms.isLiteral(term) ? numberOf(valueOf(terms, term)) : std::nullopt;
}

/// Compares two numbers: exactly, or to six digits if one is floating-point or `a` has no finite decimal form, as 1/3.
bool agree(const std::optional<Number>& a, const std::optional<Number>& b)
{
    if (!a || !b)
        return false;
    if (a->isExact && b->isExact && xsd::fractionDigits(a->value))
        return a->value == b->value;
    return mpq_class(abs(a->value - b->value) * 200'000) <= mpq_class(abs(a->value));
}

std::optional<Number> folded(Function function, std::span<const std::optional<Number>> numbers)
{
    if (numbers.empty() || !std::ranges::all_of(numbers, &std::optional<Number>::has_value))
        return std::nullopt;
    Number total = *numbers.front();
    for (const std::optional<Number>& next : numbers.subspan(1)) {
        total.isExact = total.isExact && next->isExact;
        if (function == Function::Divide && next->value == 0)
            return std::nullopt;
        switch (function) {
        case Function::Subtract: total.value -= next->value; break;
        case Function::Multiply: total.value *= next->value; break;
        case Function::Divide: total.value /= next->value; break;
        case Function::Add:
        case Function::Length:
        case Function::Concat:
        case Function::Upper:
        case Function::Lower:
        case Function::Before:
        case Function::After:
        case Function::Encode:
        case Function::Substring:
        case Function::Replace:
        case Function::Sum:
        case Function::Average:
        case Function::Least:
        case Function::Greatest: total.value += next->value;
        }
    }
    return total;
}

std::string textOf(const Component& component, std::span<const std::string> texts)
{
    const std::string& first = texts.front();
    const std::size_t found = texts.size() > 1 ? first.find(texts[1]) : std::string::npos;
    switch (component.function) {
    case Function::Upper: return QString::fromStdString(first).toUpper().toStdString();
    case Function::Lower: return QString::fromStdString(first).toLower().toStdString();
    case Function::Before: return found == std::string::npos ? "" : first.substr(0, found);
    case Function::After: return found == std::string::npos ? "" : first.substr(found + texts[1].size());
    case Function::Encode: return QUrl::toPercentEncoding(QString::fromStdString(first)).toStdString();
    case Function::Replace: return component.pattern->replaced(first, component.texts[1]);
    case Function::Substring: {
        const std::u32string all = QString::fromStdString(first).toStdU32String();
        const std::size_t start = *countIn(component.texts[0]);
        const std::size_t end = component.texts.size() > 1 ? start + *countIn(component.texts[1]) : all.size() + 1;
        const std::size_t from = std::clamp<std::size_t>(start, 1, all.size() + 1);
        return QString::fromStdU32String(all.substr(from - 1, std::max(end, from) - from)).toStdString();
    }
    case Function::Add:
    case Function::Subtract:
    case Function::Multiply:
    case Function::Divide:
    case Function::Length:
    case Function::Concat:
    case Function::Sum:
    case Function::Average:
    case Function::Least:
    case Function::Greatest: break;
    }
    std::string joined;
    for (const std::string& text : texts)
        joined += text;
    return joined;
}

} // namespace

bool isResultOf(const TermTable& terms, const Component& component, std::span<const TermId> arguments, TermId result)
{
    if (component.function == Function::Length)
        return agree(Number{lengthOf(terms.text(arguments.front()))}, numberOf(terms, result));
    if (isArithmetic(component.function)) {
        std::vector<std::optional<Number>> numbers;
        for (const TermId argument : arguments)
            numbers.push_back(numberOf(terms, argument));
        for (const std::string& text : component.texts)
            numbers.push_back(numberOf(xsd::Value::parse({text, terms.text(XSD::decimal), {}})));
        return agree(folded(component.function, numbers), numberOf(terms, result));
    }
    std::vector<std::string> texts;
    for (const TermId argument : arguments)
        texts.emplace_back(terms.text(argument));
    // A constant given to CONCAT is the separator between the arguments.
    for (std::size_t i = texts.size(); component.function == Function::Concat && !component.texts.empty() && --i > 0;)
        texts[i].insert(0, component.texts.front());
    if (component.function != Function::Concat)
        append(texts, component.texts);
    return textOf(component, texts) == terms.text(result);
}

bool meetsAggregate(const TermTable& terms, const Component& component, std::span<const TermId> values)
{
    if (values.empty())
        return component.function == Function::Sum && agree(Number(), numberOf(component.limit));
    if (component.function == Function::Least || component.function == Function::Greatest) {
        bool reached = false;
        for (const TermId term : values) {
            const std::optional<xsd::Value> value = terms.isLiteral(term) ? valueOf(terms, term) : std::nullopt;
            const std::partial_ordering order =
                value ? value->compare(*component.limit) : std::partial_ordering::unordered;
            if (!(component.function == Function::Least ? std::is_gteq(order) : std::is_lteq(order)))
                return false;
            reached = reached || std::is_eq(order);
        }
        return reached;
    }
    std::vector<std::optional<Number>> numbers;
    for (const TermId term : values)
        numbers.push_back(numberOf(terms, term));
    std::optional<Number> total = folded(Function::Add, numbers);
    if (total && component.function == Function::Average)
        total->value /= values.size();
    return agree(total, numberOf(component.limit));
}

} // namespace ontogauge::validation
