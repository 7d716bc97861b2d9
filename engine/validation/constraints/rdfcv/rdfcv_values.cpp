// The RDF-CV constraining elements that test literals, IRIs and lists.

#include "engine/rdf/datatypes/pattern_translation.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/validation/constraints/rdfcv/rdfcv_row.h"

namespace ontogauge::validation {
namespace {

/// Applies `test` to the values of the left properties or, if there are none, to the focus node itself.
ExprId onValues(RdfCvReading& r, ExprId test)
{
    return r.row.left.empty() ? test : r.only(test);
}

ExprId plainComponent(RdfCvReading& r, Component::Kind kind)
{
    return r.build.component({.kind = kind});
}

/// With a right property, compares the values of two properties. With a constraining value, ">=", "<=" and "=" are
/// cardinalities, while the other spellings, such as "is less than", bound each value.
template <Order order>
ExprId comparison(RdfCvReading& r)
{
    if (!r.row.right.empty()) {
        return r.each([&](const Path& path) {
            return r.build.component(
                {.kind = Component::Kind::Compare, .order = order, .paths = {path, r.right().front()}});
        });
    }
    if (r.row.values.empty())
        r.right();
    const bool counts = r.row.element == ">=" || r.row.element == "<=" || r.row.element == "=";
    if (!counts)
        return r.only(r.limited({.kind = Component::Kind::Bound, .order = order}, r.row));
    return r.each([&](const Path& path) {
        return order == Order::AtLeast  ? r.build.atLeast(r.count(), path, r.filler())
               : order == Order::AtMost ? r.build.atMost(r.count(), path, r.filler())
                                        : r.build.exactly(r.count(), path, r.filler());
    });
}

template <Order order>
ExprId bound(RdfCvReading& r)
{
    return r.only(r.limited({.kind = Component::Kind::Bound, .order = order}, r.row));
}

/// A forbidden range is written as a row for each bound. The first row gives the whole constraint, and the second
/// returns `noExpr`.
ExprId outsideRange(RdfCvReading& r)
{
    std::vector<ExprId> bounds;
    for (const RdfCvRow* other : r.scope.rowsBeside(r.row)) {
        for (const auto& [name, order] :
             {std::pair("not minInclusive", Order::AtLeast), std::pair("not minExclusive", Order::Greater),
              std::pair("not maxInclusive", Order::AtMost), std::pair("not maxExclusive", Order::Less)}) {
            if (other->left != r.row.left || other->element != elementKey(name))
                continue;
            if (bounds.empty() && other != &r.row)
                return noExpr;
            bounds.push_back(r.limited({.kind = Component::Kind::Bound, .order = order}, *other));
        }
    }
    if (bounds.size() > 2)
        r.lack(Text::tr("to be the only forbidden range of this property in its context"));
    return r.each([&](const Path& path) { return r.build.atMost(0, path, r.build.all(bounds)); });
}

template <Order order>
ExprId length(RdfCvReading& r)
{
    return r.only(r.build.component({.kind = Component::Kind::Length, .order = order, .count = r.count()}));
}

ExprId digits(RdfCvReading& r, std::string_view facet)
{
    const std::string most = std::to_string(r.count());
    const TermTable& terms = r.ontology.terms();
    try {
        const xsd::Value limit = *xsd::Value::parse({most, terms.text(XSD::integer), {}});
        return r.only(r.ontology.expressions.add(
            {.kind = ExprKind::Datatype,
             .term = XSD::decimal,
             .terms = {r.borrowed(facet), r.row.values.front()},
             .values = xsd::ValueSet::ofDatatype(terms.text(XSD::decimal)).restricted(facet, limit)}));
    } catch (const xsd::FacetError&) {
        r.lack(Text::tr("a whole number above 0 in rdfcv:constrainingValue"));
    }
}

ExprId regex(RdfCvReading& r)
{
    return r.pattern(r.text(), r.row.values.size() > 1 ? r.text(1) : "");
}

/// Escapes the text for use in a regular expression.
std::string verbatim(std::string_view text)
{
    std::string pattern;
    for (const char c : text)
        pattern += std::string(std::string_view("\\|.?*+(){}[]^$-").find(c) == std::string_view::npos ? "" : "\\") + c;
    return pattern;
}

/// The tag and the count come as two values in either order, or as one text: "en, 1".
template <Order order>
ExprId languageCount(RdfCvReading& r)
{
    std::vector<std::string> words;
    for (std::size_t i = 0; i < r.row.values.size(); ++i) {
        words.emplace_back();
        for (const char c : r.text(i)) {
            if (c == ',' || c == ' ' || c == '"')
                words.emplace_back();
            else
                words.back() += c;
        }
    }
    std::erase(words, "");
    if (words.size() == 2 && countIn(words[0]))
        std::swap(words[0], words[1]);
    if (words.size() != 2 || !countIn(words[1]))
        r.lack(Text::tr("a language tag and a whole number in rdfcv:constrainingValue"));
    const ExprId tagged = r.build.component({.kind = Component::Kind::Language, .texts = {words[0]}});
    const std::uint32_t count = *countIn(words[1]);
    return r.each([&](const Path& path) {
        return order == Order::AtLeast  ? r.build.atLeast(count, path, tagged)
               : order == Order::AtMost ? r.build.atMost(count, path, tagged)
                                        : r.build.exactly(count, path, tagged);
    });
}

ExprId language(RdfCvReading& r)
{
    return r.build.component({.kind = Component::Kind::Language, .texts = {r.text()}});
}

/// The left property is the result, and the right ones and then the values are the arguments.
template <Function function, std::size_t properties = 1, std::size_t values = 0>
ExprId computed(RdfCvReading& r)
{
    const bool ofItself = r.row.right.empty() && (function == Function::Upper || function == Function::Lower);
    if (ofItself)
        return r.only(r.pattern(function == Function::Upper ? "^\\P{Ll}*$" : "^\\P{Lu}*$"));
    Component component{.kind = Component::Kind::Computed, .function = function, .paths = {r.left().front()}};
    append(component.paths, r.right(properties));
    for (std::size_t i = 0; i < std::max(values, r.row.values.size()); ++i)
        component.texts.push_back(r.text(i));
    const bool takesNumbers = isArithmetic(function) || function == Function::Substring;
    if (takesNumbers && !std::ranges::all_of(component.texts, [&](const std::string& text) {
            return function == Function::Substring
                       ? countIn(text).has_value()
                       : xsd::Value::parse({text, r.ontology.terms().text(XSD::decimal), {}}).has_value();
        }))
        r.lack(Text::tr("numbers in rdfcv:constrainingValue"));
    if (isArithmetic(function) && component.paths.size() + component.texts.size() < 3)
        r.right(2);
    if (function == Function::Replace)
        component.pattern = r.ontology.expressions[r.pattern(component.texts.front())].component->pattern;
    return r.build.component(std::move(component));
}

template <Function function>
ExprId aggregate(RdfCvReading& r)
{
    return r.limited({.kind = Component::Kind::Aggregate,
                      .function = function,
                      .paths = {Path::group(Path::Kind::Sequence, r.left())}},
                     r.row);
}

Path toCells()
{
    return {.kind = Path::Kind::ZeroOrMore, .parts = {Path::of(RDF::rest)}};
}

Path toMembers()
{
    return {.parts = {toCells(), Path::of(RDF::first)}};
}

ExprId isList(RdfCvReading& r)
{
    return r.build.all({r.build.hasValue(toCells(), RDF::nil), r.build.only(toMembers(), r.filler())});
}

/// Requires each left property to have a value, and every value to be an RDF list that matches `test`.
ExprId listThat(RdfCvReading& r, ExprId test)
{
    return r.each([&](const Path& path) {
        return r.build.all({r.build.atLeast(1, path), r.build.only(path, r.build.all({isList(r), test}))});
    });
}

TermId element(RdfCvReading& r)
{
    std::ignore = r.text();
    return r.row.values.front();
}

// clang-format off
constexpr auto valueTable = std::to_array<RdfCvElement>({
    {"is less than|<", comparison<Order::Less>},
    {"is less than or equal to|<=", comparison<Order::AtMost>},
    {"is equal to|=", comparison<Order::Equal>},
    {"is not equal to|!=", comparison<Order::Unequal>},
    {"is greater than or equal to|>=", comparison<Order::AtLeast>},
    {"is greater than|>", comparison<Order::Greater>},
    {"xsd:minInclusive", bound<Order::AtLeast>},
    {"xsd:minExclusive", bound<Order::Greater>},
    {"xsd:maxInclusive", bound<Order::AtMost>},
    {"xsd:maxExclusive", bound<Order::Less>},
    {"not xsd:minInclusive|not xsd:minExclusive|not xsd:maxInclusive|not xsd:maxExclusive", outsideRange},
    {"xsd:length", length<Order::Equal>},
    {"xsd:minLength", length<Order::AtLeast>},
    {"xsd:maxLength", length<Order::AtMost>},
    {"xsd:totalDigits", [](RdfCvReading& r) { return digits(r, RDFCV::totalDigits); }},
    {"xsd:fractionDigits", [](RdfCvReading& r) { return digits(r, RDFCV::fractionDigits); }},

    {"REGEX|literal pattern matching", [](RdfCvReading& r) { return r.only(r.build.all({r.filler(), regex(r)})); }},
    {"xsd:pattern", [](RdfCvReading& r) { return r.only(r.build.all({r.filler(), r.pattern(xsd::anchored(r.text()))})); }},
    {"negative literal pattern matching", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.atMost(0, path, r.build.all({r.filler(), regex(r)})); });
    }},
    {"IRI pattern matching", [](RdfCvReading& r) {
        return onValues(r, r.build.all({r.build.component({.kind = Component::Kind::TermKind, .count = bitOf(TermKind::Iri)}), regex(r)}));
    }},
    {"valid identifiers", [](RdfCvReading& r) { return onValues(r, plainComponent(r, Component::Kind::Identifier)); }},
    {"whitespace handling|xsd:whiteSpace",
     [](RdfCvReading& r) { return r.only(plainComponent(r, Component::Kind::Trimmed)); }},
    {"html handling", [](RdfCvReading& r) {
        if (r.text() != "true" && r.text() != "false")
            r.lack(Text::tr("true or false in rdfcv:constrainingValue"));
        return r.only(
            plainComponent(r, r.text() == "true" ? Component::Kind::ClosedMarkup : Component::Kind::NoMarkup));
    }},
    {"language tag matching", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.atLeast(1, path, language(r)); });
    }},
    {"langMatches", [](RdfCvReading& r) { return r.only(language(r)); }},
    {"language tag minimum cardinality", languageCount<Order::AtLeast>},
    {"language tag maximum cardinality", languageCount<Order::AtMost>},
    {"language tag exact cardinality", languageCount<Order::Equal>},

    {"STRLEN", [](RdfCvReading& r) { return r.row.right.empty() ? length<Order::Equal>(r) : computed<Function::Length>(r); }},
    {"STRSTARTS", [](RdfCvReading& r) { return r.only(r.pattern('^' + verbatim(r.text()))); }},
    {"STRENDS", [](RdfCvReading& r) { return r.only(r.pattern(verbatim(r.text()) + '$')); }},
    {"CONTAINS", [](RdfCvReading& r) { return r.only(r.pattern(verbatim(r.text()))); }},
    {"CONCAT", computed<Function::Concat>},
    {"UCASE", computed<Function::Upper>},
    {"LCASE", computed<Function::Lower>},
    {"STRBEFORE", computed<Function::Before, 1, 1>},
    {"STRAFTER", computed<Function::After, 1, 1>},
    {"ENCODE_FOR_URI", computed<Function::Encode>},
    {"SUBSTR", computed<Function::Substring, 1, 1>},
    {"REPLACE", computed<Function::Replace, 1, 2>},
    {"addition", computed<Function::Add>},
    {"subtraction", computed<Function::Subtract>},
    {"multiplication", computed<Function::Multiply>},
    {"division", computed<Function::Divide>},
    {"count", [](RdfCvReading& r) { return r.build.exactly(r.count(), Path::group(Path::Kind::Sequence, r.left())); }},
    {"sum", aggregate<Function::Sum>},
    {"avg|average", aggregate<Function::Average>},
    {"min", aggregate<Function::Least>},
    {"max", aggregate<Function::Greatest>},

    {"ordered values|ordering", [](RdfCvReading& r) {
        return r.only(r.build.any({isList(r), r.build.atLeast(1, Path::of(r.borrowed(RDFCV::memberList)), isList(r))}));
    }},
    {"add element to list|list contains", [](RdfCvReading& r) { return listThat(r, r.build.hasValue(toMembers(), element(r))); }},
    {"first element of list", [](RdfCvReading& r) { return listThat(r, r.build.hasValue(Path::of(RDF::first), element(r))); }},
    {"last element of list", [](RdfCvReading& r) {
        const ExprId last = r.build.all({r.build.hasValue(Path::of(RDF::rest), RDF::nil), r.build.hasValue(Path::of(RDF::first), element(r))});
        return listThat(r, r.build.atLeast(1, toCells(), last));
    }},
    {"length of list", [](RdfCvReading& r) {
        return listThat(r, r.build.exactly(r.count(), {.kind = Path::Kind::OneOrMore, .parts = {Path::of(RDF::rest)}}));
    }},
});
// clang-format on

} // namespace

std::span<const RdfCvElement> valueElements()
{
    return valueTable;
}

} // namespace ontogauge::validation
