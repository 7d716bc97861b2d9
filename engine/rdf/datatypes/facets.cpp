#include "engine/rdf/datatypes/facets.h"

#include "engine/base/text.h"
#include "engine/rdf/datatypes/calendar.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/datatypes/datatypes.h"
#include "engine/rdf/datatypes/numbers.h"
#include "engine/rdf/datatypes/pattern.h"

#include <array>
#include <cmath>

namespace ontogauge::rdf::xsd {
namespace {

/// The values that satisfy one facet restriction, such as `xsd:minLength 3`.
struct Restriction {
    Region scope;       ///< The values that the facet applies to.
    std::string misfit; ///< The error message for a datatype that has no value in `scope`.
    Region met;         ///< Values known to satisfy the facet without calling `passes`.
    Region tested;      ///< Values that satisfy the facet if `passes` accepts them.
    std::function<bool(const Value&)> passes;
};

/// Which of minInclusive, minExclusive, maxInclusive and maxExclusive a bound is. `above` is true for a minimum.
struct Side {
    bool above;
    bool inclusive;

    [[nodiscard]] Region of(Line line, const Rational& position) const
    {
        const Bound bound{position, inclusive};
        return Region(above ? Span{line, bound} : Span{line, {}, bound});
    }
    [[nodiscard]] Side strict() const { return {above, false}; }
    [[nodiscard]] bool admits(std::partial_ordering order) const
    {
        return std::is_eq(order) ? inclusive : (above ? std::is_gt(order) : std::is_lt(order));
    }
};

Region floatingSide(Line line, Side side, std::int64_t position)
{
    // -0 and +0 compare as equal, and NaN satisfies no bound.
    if (position == 0 || position == -1)
        position = side.above == side.inclusive ? -1 : 0;
    return side.of(line, Rational(position)) & Region(Span{line, {}, Bound{Rational(infinityPosition(line))}});
}

/// The floats or doubles on one side of an exact limit. The limit is rounded as a literal would be; if that gives zero
/// or infinity, the bound is adjusted so that those compare as they do with the exact limit.
Region roundedSide(Line line, Side side, const mpq_class& limit)
{
    const std::int64_t position = nearestPosition(line, limit);
    const double rounded = floatingAt(line, position);
    if (std::isinf(rounded))
        side.inclusive = side.above == (rounded > 0);
    else if (rounded == 0 && limit != 0)
        side.inclusive = side.above == (limit < 0);
    return floatingSide(line, side, position);
}

Region numberSide(Side side, const Value::Data& limit)
{
    Region met;
    const double floating = isFloating(limit.line) ? floatingAt(limit.line, limit.position.small()) : 0;
    if (std::isnan(floating))
        return met;
    if (std::isinf(floating)) {
        for (const Line line : {Line::Float, Line::Double})
            met = met | floatingSide(line, side, floating > 0 ? infinityPosition(line) : ~infinityPosition(line));
        return side.above == (floating < 0) ? met | Region(Line::Integer, Line::Irrational) : met;
    }
    const Rational number = isFloating(limit.line) ? Rational(shortestDecimal(limit)) : limit.position;
    for (Line line = Line::Integer; line <= Line::Double; line = nextLine(line))
        met = met | (isFloating(line) ? roundedSide(line, side, number.exact()) : side.of(line, number));
    return met;
}

void boundTimes(Restriction& restriction, Side side, const Value::Data& limit)
{
    const Rational inAnyZone(limit.position.exact() + (side.above ? zoneSeconds : -zoneSeconds));
    for (Line line = Line::DateTime; isTime(line); line = nextLine(line)) {
        if (!areComparableTimes(line, limit.line))
            continue;
        const bool alike = isZoned(line) == isZoned(limit.line);
        restriction.scope = restriction.scope | Region(line);
        restriction.met = restriction.met | (alike ? side.of(line, limit.position) : side.strict().of(line, inAnyZone));
    }
}

void boundDurations(Restriction& restriction, Side side, const Value& limit)
{
    const Value::Data& data = limit.data();
    const auto [shortest, longest] = std::ranges::minmax(durationLengths(data));
    restriction.scope = {Line::DayTimeDuration, Line::MixedDuration};
    restriction.met = (data.line == Line::DayTimeDuration ? side : side.strict())
                          .of(Line::DayTimeDuration, side.above ? longest : shortest);
    restriction.tested = {Line::YearMonthDuration, Line::MixedDuration};
    restriction.passes = [side, limit](const Value& value) { return side.admits(value.compare(limit)); };
    if (data.line == Line::YearMonthDuration || data.position == Rational()) {
        restriction.met = restriction.met | side.of(Line::YearMonthDuration, data.position);
        restriction.tested = Region(Line::MixedDuration);
    }
}

Restriction bound(std::string_view name, const Value& limit)
{
    const Side side{name.starts_with("xsd:min"), name.ends_with("Inclusive")};
    Restriction restriction{.misfit = Text::tr("The limit of %1 cannot be compared with the values of this datatype. "
                                               "Give the limit the same datatype as the values.")
                                          .with(name)};
    if (limit.data().line <= Line::Double) {
        restriction.scope = {Line::Integer, Line::Double};
        restriction.met = numberSide(side, limit.data());
    } else if (isTime(limit.data().line)) {
        boundTimes(restriction, side, limit.data());
    } else if (isDuration(limit.data().line)) {
        boundDurations(restriction, side, limit);
    } else {
        throw FacetError(Text::tr("The limit of %1 must be a number, a date, a time or a duration. Write a number "
                                  "without quotes, or give the limit a datatype.")
                             .with(name));
    }
    return restriction;
}

const Rational& wholeLimit(std::string_view name, const Value& limit, std::int64_t least)
{
    if (limit.data().line != Line::Integer || limit.data().position < Rational(least))
        throw FacetError(Text::tr("The value of %1 must be a whole number, %2 or more.").with(name, least));
    return limit.data().position;
}

const std::string& textLimit(std::string_view name, const Value& limit)
{
    if (!within(limit.data().line, Line::Language, Line::String))
        throw FacetError(Text::tr("The value of %1 must be a string with no language tag.").with(name));
    return limit.data().text;
}

Restriction length(std::string_view name, const Value& limit)
{
    const std::optional bound = Bound{wholeLimit(name, limit, 0)};
    Restriction restriction{{Line::Language, Line::Base64Binary},
                            Text::tr("The facet %1 applies only to strings, URIs and binary data.").with(name)};
    for (Line line = Line::Language; line <= Line::Base64Binary; line = nextLine(line)) {
        restriction.met = restriction.met | Region(Span{line, name == "xsd:maxLength" ? std::nullopt : bound,
                                                        name == "xsd:minLength" ? std::nullopt : bound});
    }
    return restriction;
}

Restriction digits(std::string_view name, const Value& limit)
{
    const bool total = name == "xsd:totalDigits";
    const mpz_class most = wholeLimit(name, limit, total ? 1 : 0).exact().get_num();
    Restriction restriction{{Line::Integer, Line::Decimal},
                            Text::tr("The facet %1 applies only to xsd:decimal and the integer types.").with(name)};
    restriction.passes = [total, most](const Value& value) {
        const mpq_class number = abs(value.data().position.exact());
        const std::optional<std::uint64_t> places = fractionDigits(number);
        return places && *places <= most && (!total || mpq_class(number * power(10, *places)).get_str().size() <= most);
    };
    // Integers form one span, unless its bounds are too long to write out.
    constexpr int mostWrittenOut = 10000;
    if (!total) {
        restriction.met = Region(Line::Integer);
    } else if (most <= mostWrittenOut) {
        const mpz_class largest = power(10, most.get_ui()) - 1;
        restriction.met = Region(Span{Line::Integer, Bound{Rational(-largest)}, Bound{Rational(largest)}});
    }
    if (most != 0)
        restriction.tested = {restriction.met.isPlainlyEmpty() ? Line::Integer : Line::Decimal, Line::Decimal};
    return restriction;
}

Restriction pattern(std::string_view name, const Value& limit)
{
    const Region texts(Line::Language, Line::AnyUri);
    return {.scope = texts,
            .misfit = Text::tr("The facet %1 applies only to strings and URIs. Limit other values with "
                               "xsd:minInclusive and xsd:maxInclusive.")
                          .with(name),
            .tested = texts,
            .passes = [compiled = Pattern(textLimit(name, limit))](const Value& value) {
                return compiled.matches(value.data().text);
            }};
}

/// The extended filtering of RFC 4647, on a range and a tag in lower case.
bool matchesRange(std::string_view range, std::string_view tag)
{
    const auto takeSubtag = [](std::string_view& text) {
        const std::string_view subtag = text.substr(0, text.find('-'));
        text.remove_prefix(std::min(subtag.size() + 1, text.size()));
        return subtag;
    };
    if (const std::string_view first = takeSubtag(range); takeSubtag(tag) != first && first != "*")
        return false;
    while (!range.empty()) {
        const std::string_view wanted = takeSubtag(range);
        for (bool found = wanted == "*"; !found;) {
            const std::string_view subtag = takeSubtag(tag);
            found = subtag == wanted;
            if (!found && subtag.size() <= 1)
                return false;
        }
    }
    return true;
}

Restriction languageRange(std::string_view name, const Value& limit)
{
    static const Pattern wellFormed(R"(([a-z]{1,8}|\*)(-([a-z0-9]{1,8}|\*))*)");
    const std::string range = lowerAscii(textLimit(name, limit));
    if (!wellFormed.matches(range))
        throw FacetError(Text::tr("\"%1\" is not a language range. Write one like \"en\" or \"*\".").with(range));
    Restriction restriction{Region(Line::LangString, Line::DirLangString),
                            Text::tr("The facet %1 applies only to rdf:langString and rdf:PlainLiteral.").with(name)};
    (range == "*" ? restriction.met : restriction.tested) = restriction.scope;
    restriction.passes = [range](const Value& value) {
        const std::string_view tag = value.data().tag;
        return matchesRange(range,
                            tag.substr(0, value.data().line == Line::DirLangString ? tag.rfind("--") : tag.size()));
    };
    return restriction;
}

Restriction restrictionOf(const std::string& name, const Value& limit)
{
    using Facet = std::pair<std::string_view, Restriction (*)(std::string_view, const Value&)>;
    static constexpr std::array facets{
        Facet{"xsd:minInclusive", bound},      Facet{"xsd:minExclusive", bound}, Facet{"xsd:maxInclusive", bound},
        Facet{"xsd:maxExclusive", bound},      Facet{"xsd:length", length},      Facet{"xsd:minLength", length},
        Facet{"xsd:maxLength", length},        Facet{"xsd:totalDigits", digits}, Facet{"xsd:fractionDigits", digits},
        Facet{"rdf:langRange", languageRange}, Facet{"xsd:pattern", pattern}};
    std::vector<std::string_view> known;
    for (const auto& [facet, make] : facets) {
        if (facet == name)
            return make(name, limit);
        known.push_back(facet);
    }
    if (const std::string_view meant = closest(name, known); !meant.empty())
        throw FacetError(Text::tr("%1 is not a known facet. Did you mean %2?").with(name, meant));
    const std::vector<std::string> choices(known.begin(), known.end());
    throw FacetError(Text::tr("%1 is not a known facet. The facets are %2.").with(name, listed(choices, known.size())));
}

} // namespace

std::string facetName(std::string_view iri)
{
    if (iri.starts_with(xsdNamespace))
        return std::string("xsd:").append(iri.substr(xsdNamespace.size()));
    if (iri.starts_with(rdfNamespace))
        return std::string("rdf:").append(iri.substr(rdfNamespace.size()));
    return std::string("<").append(iri).append(">");
}

Formula facetFormula(std::string_view iri, const Value& limit, const Region& base)
{
    const std::string name = facetName(iri);
    const Restriction restriction = restrictionOf(name, limit);
    if ((base & restriction.scope).size() == 0 && base.size() != 0)
        throw FacetError(restriction.misfit);
    Formula met = formulaOf(restriction.met);
    if ((base & restriction.tested).size() == 0)
        return met;
    const Formula test = formulaOf(Test{.name = name + ' ' + limit.key(), .passes = restriction.passes});
    const Formula passing = conjunction(test, formulaOf(restriction.tested));
    return restriction.met.isPlainlyEmpty() ? passing : disjunction(passing, met);
}

} // namespace ontogauge::rdf::xsd
