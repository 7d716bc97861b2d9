#include "engine/validation/remote/term_filters.h"

#include "engine/base/text.h"
#include "engine/rdf/datatypes/pattern_translation.h"
#include "engine/rdf/graph/iri_characters.h"

namespace ontogauge::validation::sparql {
namespace {

struct WholeNumbers {
    std::string_view name;
    std::string_view least;
    std::string_view most;
};

constexpr auto wholeNumbers = std::to_array<WholeNumbers>({{"integer", "", ""},
                                                           {"nonNegativeInteger", "0", ""},
                                                           {"positiveInteger", "1", ""},
                                                           {"nonPositiveInteger", "", "0"},
                                                           {"negativeInteger", "", "-1"},
                                                           {"long", "-9223372036854775807", "9223372036854775807"},
                                                           {"int", "-2147483648", "2147483647"},
                                                           {"short", "-32768", "32767"},
                                                           {"byte", "-128", "127"},
                                                           {"unsignedLong", "0", ""},
                                                           {"unsignedInt", "0", "4294967295"},
                                                           {"unsignedShort", "0", "65535"},
                                                           {"unsignedByte", "0", "255"}});

/// Returns the local name of a datatype of XML Schema; empty for any other.
std::string_view xsdName(const TermTable& terms, TermId datatype)
{
    return terms.text(datatype).starts_with(XSD::space) ? localName(terms.text(datatype)) : "";
}

std::string ofXsd(std::string_view name)
{
    return std::string("<").append(XSD::space).append(name) + '>';
}

/// Turns a SPARQL evaluation error into false, as an error would fail the whole filter, even under a negation. This
/// also keeps Virtuoso from drawing false conclusions from two tests of one variable.
std::string orFalse(const std::string& condition)
{
    return "COALESCE(IF(" + condition + ", 1, 0), 0) = 1";
}

// Virtuoso orders any two terms, and treats a boolean as a number. So a comparison first tests its operands' types.

std::string isNumber(const std::string& variable)
{
    return "isNumeric(" + variable + ") && DATATYPE(" + variable + ") != " + ofXsd("boolean");
}

std::string isString(const std::string& variable)
{
    return "isLiteral(" + variable + ") && LANG(" + variable + ") = \"\" && DATATYPE(" + variable +
           ") = " + ofXsd("string");
}

/// Only a store that knows RDF 1.2 has such literals, but any store understands the test.
std::string hasDirection(const std::string& variable)
{
    return orFalse("DATATYPE(" + variable + ") = <" + std::string(builtInIri(RDF::dirLangString)) + '>');
}

std::string hasLanguage(const std::string& variable, std::string_view tag)
{
    if (!directionIn(tag).empty())
        cannotSay(Text::tr("a base direction").str());
    return "isLiteral(" + variable + ") && LCASE(LANG(" + variable + ")) = LCASE(" + string(tag) + ')';
}

std::string isMoment(const std::string& variable)
{
    return "isLiteral(" + variable + ") && DATATYPE(" + variable + ") IN (" + ofXsd("date") + ", " + ofXsd("dateTime") +
           ", " + ofXsd("dateTimeStamp") + ')';
}

std::string comparison(const std::string& a, Order order, const std::string& b)
{
    return a + ' ' + std::string(orderSigns.at(static_cast<std::size_t>(order))) + ' ' + b;
}

bool isNumberType(const TermTable& terms, TermId datatype)
{
    const std::string_view name = xsdName(terms, datatype);
    return name == "decimal" || name == "float" || name == "double" ||
           std::ranges::find(wholeNumbers, name, &WholeNumbers::name) != wholeNumbers.end();
}

std::string comparedToNumber(const std::string& variable, Order order, const std::string& number)
{
    return orFalse(isNumber(variable) + " && " + comparison(variable, order, number));
}

std::string comparedTo(const TermTable& terms, const std::string& variable, Order order, TermId literal)
{
    if (order == Order::Unequal)
        return negated(comparedTo(terms, variable, Order::Equal, literal));
    const std::string_view name = xsdName(terms, terms.datatype(literal));
    const std::string texts = comparison("STR(" + variable + ')', order, string(terms.text(literal)));
    if (!terms.language(literal).empty())
        return orFalse(hasLanguage(variable, terms.tag(literal)) + " && " + texts);
    if (name == "string")
        return orFalse(isString(variable) + " && " + texts);
    if (name.starts_with("date"))
        return orFalse(isMoment(variable) + " && " + comparison(variable, order, constant(terms, literal)));
    if (isNumberType(terms, terms.datatype(literal)))
        return comparedToNumber(variable, order, constant(terms, literal));
    return orFalse("isLiteral(" + variable + ") && DATATYPE(" + variable +
                   ") = " + constant(terms, terms.datatype(literal)) + " && " +
                   comparison(variable, order, constant(terms, literal)));
}

/// With `numeric`, an ill-formed number fails.
std::string hasDatatype(const std::string& variable, const std::vector<std::string>& datatypes, bool numeric = false)
{
    return orFalse((numeric ? "isNumeric(" : "isLiteral(") + variable + ") && LANG(" + variable +
                   ") = \"\" && DATATYPE(" + variable + ") IN (" + join(datatypes, ", ") + ')');
}

std::string hasExactDatatype(const TermTable& terms, const std::string& variable, TermId datatype)
{
    return hasDatatype(variable, {constant(terms, datatype)}, isNumberType(terms, datatype));
}

std::string isTagged(const std::string& variable, std::string_view range)
{
    return orFalse("isLiteral(" + variable + ") && LANG(" + variable + ") != \"\" && langMatches(LANG(" + variable +
                   "), " + string(range) + ')');
}

std::string matchesPattern(const std::string& variable, std::string_view pattern, std::string_view flags = {})
{
    return orFalse("!isBlank(" + variable + ") && REGEX(STR(" + variable + "), " + string(pattern) +
                   (flags.empty() ? "" : ", " + string(flags)) + ')');
}

std::string hasLength(const std::string& variable, Order order, std::string_view count)
{
    return orFalse("!isBlank(" + variable + ") && " +
                   comparison("STRLEN(STR(" + variable + "))", order, std::string(count)));
}

std::string isInBuiltIn(const TermTable& terms, const std::string& variable, TermId datatype)
{
    const std::string_view name = xsdName(terms, datatype);
    const auto* const whole = std::ranges::find(wholeNumbers, name, &WholeNumbers::name);
    if (datatype == RDFS::Literal)
        return "isLiteral(" + variable + ')';
    if (datatype == RDF::langString)
        return allOf({isTagged(variable, "*"), negated(hasDirection(variable))});
    if (datatype == RDF::dirLangString)
        return hasDirection(variable);
    if (datatype == RDF::PlainLiteral)
        return anyOf({isInBuiltIn(terms, variable, RDF::langString), isInBuiltIn(terms, variable, XSD::string)});
    if (datatype == XSD::string)
        return hasDatatype(variable, {ofXsd("string"), ofXsd("normalizedString"), ofXsd("token"), ofXsd("language"),
                                      ofXsd("Name"), ofXsd("NCName"), ofXsd("NMTOKEN")});
    if (name == "dateTime")
        return hasDatatype(variable, {ofXsd("dateTime"), ofXsd("dateTimeStamp")});
    if (whole == wholeNumbers.end() && datatype != XSD::decimal && datatype != OWL::real && datatype != OWL::rational)
        return hasExactDatatype(terms, variable, datatype);
    std::vector<std::string> family{ofXsd("decimal")};
    for (const WholeNumbers& each : wholeNumbers)
        family.push_back(ofXsd(each.name));
    std::vector<std::string> conditions{hasDatatype(variable, family, true)};
    if (whole != wholeNumbers.end()) {
        conditions.push_back(matchesPattern(variable, "^[-+]?[0-9]+([.]0*)?$"));
        for (const auto& [limit, order] :
             {std::pair(whole->least, Order::AtLeast), std::pair(whole->most, Order::AtMost)})
            if (!limit.empty())
                conditions.push_back(comparedToNumber(variable, order, std::string(limit)));
    }
    return allOf(std::move(conditions));
}

/// Tests that the variable is one of some texts, which all have the same language or none.
std::string isAmongTexts(const TermTable& terms, const std::string& variable, std::span<const TermId> members,
                         bool byValue)
{
    const std::string_view language = terms.tag(members.front());
    std::vector<std::string> texts;
    std::vector<std::string> beyondAscii;
    for (const TermId member : members) {
        texts.push_back(string(terms.text(member)));
        // On Virtuoso, STR of such a text equals no constant. Nor is a plain text equal to its typed form there.
        if (std::ranges::all_of(terms.text(member), [](unsigned char c) { return c < 0x80; }))
            continue;
        beyondAscii.push_back(constant(terms, member));
        if (language.empty())
            beyondAscii.push_back(texts.back() + "^^" + ofXsd("string"));
    }
    const std::string isOfKind = !language.empty() ? orFalse(hasLanguage(variable, language))
                                 : byValue         ? isInBuiltIn(terms, variable, XSD::string)
                                                   : orFalse(isString(variable));
    return allOf(
        {isOfKind,
         anyOf({orFalse("STR(" + variable + ") IN (" + join(texts, ", ") + ')'),
                beyondAscii.empty() ? "false" : orFalse(variable + " IN (" + join(beyondAscii, ", ") + ')')})});
}

std::string meetsFacet(const TermTable& terms, const std::string& variable, std::string_view facet, TermId limit)
{
    for (const auto& [name, order] :
         {std::pair("minInclusive", Order::AtLeast), std::pair("minExclusive", Order::Greater),
          std::pair("maxInclusive", Order::AtMost), std::pair("maxExclusive", Order::Less)})
        if (facet == name)
            return comparedTo(terms, variable, order, limit);
    for (const auto& [name, order] : {std::pair("length", Order::Equal), std::pair("minLength", Order::AtLeast),
                                      std::pair("maxLength", Order::AtMost)})
        if (facet == name)
            return hasLength(variable, order, constant(terms, limit));
    if (facet == "langRange")
        return isTagged(variable, terms.text(limit));
    if (facet != "pattern")
        cannotSay("xsd:" + std::string(facet));
    // In an xsd:pattern facet, ^ and $ are ordinary characters, so they are escaped for REGEX.
    std::string pattern;
    bool inClass = false;
    bool escaped = false;
    for (const char c : terms.text(limit)) {
        pattern += (c == '^' || c == '$') && !inClass && !escaped ? std::string{'\\', c} : std::string{c};
        inClass = escaped ? inClass : c == '[' || (inClass && c != ']');
        escaped = !escaped && c == '\\';
    }
    return matchesPattern(variable, xsd::anchored(pattern));
}

} // namespace

void cannotSay(const std::string& what)
{
    throw InputError(Text::tr("SPARQL cannot say %1.").with(what));
}

std::string string(std::string_view text)
{
    std::string quoted = "\"";
    for (const char c : text) {
        // Some stores expand Unicode escapes before parsing, even where the backslash is itself escaped.
        if ((c == 'u' || c == 'U') && quoted.ends_with('\\'))
            cannotSay(Text::tr("a text with a backslash before a u").str());
        quoted += c == '"'    ? "\\\""
                  : c == '\\' ? "\\\\"
                  : c == '\n' ? "\\n"
                  : c == '\r' ? "\\r"
                  : c == '\t' ? "\\t"
                              : std::string(1, c);
    }
    return quoted + '"';
}

std::string constant(const TermTable& terms, TermId term)
{
    const std::string_view text = terms.text(term);
    if (terms.isBlank(term))
        cannotSay(Text::tr("a blank node of a file").str());
    if (terms.isTripleTerm(term))
        cannotSay(Text::tr("a triple term").str());
    if (!directionIn(terms.tag(term)).empty())
        cannotSay(Text::tr("a base direction").str());
    if (terms.isIri(term) && hasForbiddenCharacter(text))
        cannotSay(Text::tr("an IRI with a space or a bracket").str());
    if (terms.isIri(term))
        return '<' + std::string(text) + '>';
    if (!terms.language(term).empty())
        return string(text) + '@' + std::string(terms.language(term));
    return terms.datatype(term) == XSD::string ? string(text)
                                               : string(text) + "^^" + constant(terms, terms.datatype(term));
}

std::string allOf(std::vector<std::string> conditions)
{
    std::erase(conditions, "true");
    if (contains(conditions, "false"))
        return "false";
    return conditions.empty()       ? "true"
           : conditions.size() == 1 ? conditions.front()
                                    : '(' + join(conditions, "\n&& ") + ')';
}

std::string anyOf(std::vector<std::string> conditions)
{
    std::erase(conditions, "false");
    if (contains(conditions, "true"))
        return "true";
    return conditions.empty()       ? "false"
           : conditions.size() == 1 ? conditions.front()
                                    : '(' + join(conditions, "\n|| ") + ')';
}

std::string negated(const std::string& condition)
{
    if (condition == "true" || condition == "false")
        return condition == "true" ? "false" : "true";
    // `allOf` and `anyOf` add brackets, so a condition that starts with BOUND or !BOUND is that one test alone.
    if (condition.starts_with("!BOUND"))
        return condition.substr(1);
    return condition.starts_with("BOUND") ? '!' + condition : "!(" + condition + ')';
}

std::string inOrder(const std::string& a, Order order, const std::string& b)
{
    if (order == Order::Unequal)
        return negated(inOrder(a, Order::Equal, b));
    const std::string values = comparison(a, order, b);
    const std::string texts = comparison("STR(" + a + ')', order, "STR(" + b + ')');
    const std::string literals = "isLiteral(" + a + ") && isLiteral(" + b + ") && ";
    std::vector<std::string> ways{orFalse(isNumber(a) + " && " + isNumber(b) + " && " + values),
                                  orFalse(isMoment(a) + " && " + isMoment(b) + " && " + values),
                                  orFalse(isString(a) + " && " + isString(b) + " && " + texts),
                                  orFalse(literals + "DATATYPE(" + a + ") = DATATYPE(" + b + ") && DATATYPE(" + a +
                                          ") != " + ofXsd("string") + " && " + values)};
    if (order == Order::Equal) {
        ways.push_back(orFalse(literals + "LANG(" + a + ") != \"\" && LCASE(LANG(" + a + ")) = LCASE(LANG(" + b +
                               ")) && " + texts));
        ways.push_back(orFalse("!isLiteral(" + a + ") && !isLiteral(" + b + ") && " + values));
    }
    return anyOf(std::move(ways));
}

std::string isResult(const std::string& variable, const std::vector<std::string>& arguments, const std::string& formula)
{
    std::string numbers;
    for (const std::string& argument : arguments)
        numbers += isNumber(argument) + " && ";
    return orFalse(numbers + isNumber(variable) + " && " + comparison(variable, Order::Equal, formula));
}

std::string isAmong(const TermTable& terms, const std::string& variable, std::span<const TermId> members, bool byValue)
{
    std::vector<std::string> names;
    std::map<std::string_view, std::vector<TermId>> textsByLanguage;
    std::vector<std::string> conditions;
    for (const TermId member : members) {
        if (!terms.isLiteral(member))
            names.push_back(constant(terms, member));
        else if (terms.datatype(member) == XSD::string || !terms.language(member).empty())
            textsByLanguage[terms.tag(member)].push_back(member);
        else if (byValue)
            conditions.push_back(comparedTo(terms, variable, Order::Equal, member));
        else
            conditions.push_back(allOf({hasExactDatatype(terms, variable, terms.datatype(member)),
                                        comparedTo(terms, variable, Order::Equal, member)}));
    }
    for (const auto& [language, texts] : textsByLanguage)
        conditions.push_back(isAmongTexts(terms, variable, texts, byValue));
    if (!names.empty())
        conditions.push_back('(' + variable + " IN (" + join(names, ", ") + "))");
    return anyOf(std::move(conditions));
}

bool isDerivedNumberOrTime(const TermTable& terms, TermId datatype)
{
    const std::string_view name = xsdName(terms, datatype);
    return name == "dateTimeStamp" ||
           (name != "integer" && std::ranges::find(wholeNumbers, name, &WholeNumbers::name) != wholeNumbers.end());
}

ExprId definitionOf(const Ontology& ontology, TermId datatype)
{
    for (const Axiom& axiom : ontology.axioms)
        if (axiom.kind == AxiomKind::DatatypeDefinition && ontology.expressions[axiom.classes[0]].term == datatype &&
            axiom.classes[1] < axiom.classes[0])
            return axiom.classes[1];
    return noExpr;
}

std::string isInDatatype(const Ontology& ontology, const std::string& variable, const Expr& e)
{
    const TermTable& terms = ontology.terms();
    std::vector<std::string> conditions;
    if (definitionOf(ontology, e.term) == noExpr)
        conditions.push_back(isInBuiltIn(terms, variable, e.term));
    for (std::size_t i = 0; i < e.terms.size(); i += 2)
        conditions.push_back(meetsFacet(terms, variable, localName(terms.text(e.terms[i])), e.terms[i + 1]));
    return allOf(std::move(conditions));
}

std::string passesComponent(const TermTable& terms, const std::string& variable, const Expr& e, bool byValue)
{
    const Component& component = *e.component;
    std::vector<std::string> choices;
    switch (component.kind) {
    case Component::Kind::TermKind:
        for (const auto& [kind, function] : {std::pair(TermKind::Iri, "isIRI("), std::pair(TermKind::Blank, "isBlank("),
                                             std::pair(TermKind::Literal, "isLiteral(")})
            if ((component.count & bitOf(kind)) != 0)
                choices.push_back(function + variable + ')');
        return anyOf(std::move(choices));
    case Component::Kind::Is: return isAmong(terms, variable, e.terms, false);
    case Component::Kind::Datatype:
        return byValue || e.terms[0] == RDF::langString || e.terms[0] == RDF::dirLangString
                   ? isInBuiltIn(terms, variable, e.terms[0])
                   : hasExactDatatype(terms, variable, e.terms[0]);
    case Component::Kind::Bound: {
        TermTable scratch;
        const TermId limit = scratch.literal(component.texts[0], scratch.iri(component.texts[1]));
        return comparedTo(scratch, variable, component.order, limit);
    }
    case Component::Kind::Length: return hasLength(variable, component.order, std::to_string(component.count));
    case Component::Kind::Pattern: return matchesPattern(variable, component.texts[0], component.texts[1]);
    case Component::Kind::Language:
        for (const std::string& range : component.texts)
            choices.push_back(isTagged(variable, range));
        return anyOf(std::move(choices));
    case Component::Kind::Trimmed: return negated(matchesPattern(variable, R"(^\s|\s$)"));
    case Component::Kind::NoMarkup:
        return negated(matchesPattern(variable, R"(</?[a-zA-Z][a-zA-Z0-9-]*([\s/][^<>]*)?>)"));
    case Component::Kind::ClosedMarkup: cannotSay(Text::tr("that HTML tags are closed").str());
    case Component::Kind::Identifier:
    case Component::Kind::Instance:
    case Component::Kind::Properties:
    case Component::Kind::Classes:
    case Component::Kind::Declared:
    case Component::Kind::Repeats:
    case Component::Kind::Compare:
    case Component::Kind::Within:
    case Component::Kind::Same:
    case Component::Kind::Disjoint:
    case Component::Kind::UniqueLanguage:
    case Component::Kind::Computed:
    case Component::Kind::Aggregate:
    case Component::Kind::Key:
    case Component::Kind::AtLeast:
    case Component::Kind::AtMost:
    case Component::Kind::All:
    case Component::Kind::ExactlyOne:
    case Component::Kind::Conforms:
    case Component::Kind::Query: break;
    }
    cannotSay(Text::tr("that an identifier is valid").str());
}

} // namespace ontogauge::validation::sparql
