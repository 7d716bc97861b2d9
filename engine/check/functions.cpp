#include "engine/check/functions.h"

#include "engine/check/term_tests.h"
#include "engine/constraint/builder.h"
#include "engine/xsd/numbers.h"

#include <QUrl>

#include <cmath>

namespace ontogauge {
namespace {

struct Number {
    mpq_class value;
    bool isExact = true;
};

/// Plain text that spells a number counts as one, as the values of RDF-CV are often text.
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

/// What cannot be written exactly, such as a third, need only agree in six digits.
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
        default: total.value += next->value;
        }
    }
    return total;
}

std::string textOf(const Test& test, std::span<const std::string> texts)
{
    const std::string& first = texts.front();
    const std::size_t found = texts.size() > 1 ? first.find(texts[1]) : std::string::npos;
    switch (test.function) {
    case Function::Upper: return QString::fromStdString(first).toUpper().toStdString();
    case Function::Lower: return QString::fromStdString(first).toLower().toStdString();
    case Function::Before: return found == std::string::npos ? "" : first.substr(0, found);
    case Function::After: return found == std::string::npos ? "" : first.substr(found + texts[1].size());
    case Function::Encode: return QUrl::toPercentEncoding(QString::fromStdString(first)).toStdString();
    case Function::Replace: return test.pattern->replaced(first, test.texts[1]);
    case Function::Substring: {
        const std::u32string all = QString::fromStdString(first).toStdU32String();
        const std::size_t start = *countIn(test.texts[0]);
        const std::size_t end = test.texts.size() > 1 ? start + *countIn(test.texts[1]) : all.size() + 1;
        const std::size_t from = std::clamp<std::size_t>(start, 1, all.size() + 1);
        return QString::fromStdU32String(all.substr(from - 1, std::max(end, from) - from)).toStdString();
    }
    default: break;
    }
    std::string joined;
    for (const std::string& text : texts)
        joined += text;
    return joined;
}

} // namespace

bool isResultOf(const TermTable& terms, const Test& test, std::span<const TermId> arguments, TermId result)
{
    if (test.function == Function::Length)
        return agree(Number{lengthOf(terms.text(arguments.front()))}, numberOf(terms, result));
    if (test.function <= Function::Divide) {
        std::vector<std::optional<Number>> numbers;
        for (const TermId argument : arguments)
            numbers.push_back(numberOf(terms, argument));
        for (const std::string& text : test.texts)
            numbers.push_back(numberOf(xsd::Value::parse({text, terms.text(xsd::decimal), {}})));
        return agree(folded(test.function, numbers), numberOf(terms, result));
    }
    std::vector<std::string> texts;
    for (const TermId argument : arguments)
        texts.emplace_back(terms.text(argument));
    // A value given to CONCAT stands between the others.
    for (std::size_t i = texts.size(); test.function == Function::Concat && !test.texts.empty() && --i > 0;)
        texts[i].insert(0, test.texts.front());
    if (test.function != Function::Concat)
        append(texts, test.texts);
    return textOf(test, texts) == terms.text(result);
}

bool meetsAggregate(const TermTable& terms, const Test& test, std::span<const TermId> values)
{
    if (values.empty())
        return test.function == Function::Sum && agree(Number(), numberOf(test.limit));
    if (test.function == Function::Least || test.function == Function::Greatest) {
        bool reached = false;
        for (const TermId term : values) {
            const std::optional<xsd::Value> value = terms.isLiteral(term) ? valueOf(terms, term) : std::nullopt;
            const std::partial_ordering order = value ? value->compare(*test.limit) : std::partial_ordering::unordered;
            if (!(test.function == Function::Least ? std::is_gteq(order) : std::is_lteq(order)))
                return false;
            reached = reached || std::is_eq(order);
        }
        return reached;
    }
    std::vector<std::optional<Number>> numbers;
    for (const TermId term : values)
        numbers.push_back(numberOf(terms, term));
    std::optional<Number> total = folded(Function::Add, numbers);
    if (total && test.function == Function::Average)
        total->value /= values.size();
    return agree(total, numberOf(test.limit));
}

} // namespace ontogauge
