#include "engine/validation/remote/store_trust.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation {
namespace {

bool storeCanTest(const Expr& e, Reading reading)
{
    // A store can tell which literals of these datatypes are well-formed.
    constexpr auto simpleDatatypes = std::to_array<TermId>({XSD::string, RDF::langString, XSD::integer, XSD::decimal});
    switch (e.component->kind) {
    case Component::Kind::Datatype: return reading == Reading::Asserted && contains(simpleDatatypes, e.terms.front());
    case Component::Kind::Disjoint: return e.component->paths.front().isSelf();
    case Component::Kind::Bound:
    case Component::Kind::Length:
    case Component::Kind::Pattern:
    case Component::Kind::Language:
    case Component::Kind::Trimmed:
    case Component::Kind::NoMarkup:
    case Component::Kind::ClosedMarkup:
    case Component::Kind::Identifier:
    case Component::Kind::Repeats:
    case Component::Kind::Compare:
    case Component::Kind::Within:
    case Component::Kind::Same:
    case Component::Kind::UniqueLanguage:
    case Component::Kind::Computed:
    case Component::Kind::Aggregate: return false;
    case Component::Kind::TermKind:
    case Component::Kind::Is:
    case Component::Kind::Instance:
    case Component::Kind::Properties:
    case Component::Kind::Classes:
    case Component::Kind::Declared:
    case Component::Kind::Key:
    case Component::Kind::AtLeast:
    case Component::Kind::AtMost:
    case Component::Kind::All:
    case Component::Kind::ExactlyOne:
    case Component::Kind::Conforms:
    case Component::Kind::Query: break;
    }
    return true;
}

bool mayCompareDates(const Component& component)
{
    return component.kind == Component::Kind::Compare ||
           (component.kind == Component::Kind::Bound && localName(component.texts[1]).starts_with("date"));
}

Nodes listedValuesOf(const Expr& e)
{
    return e.kind == ExprKind::Value ? Nodes{e.term} : sparql::isList(e) ? e.terms : Nodes();
}

/// Visits the parts of an expression, and those of the definitions that matching it unfolds: of a custom datatype, and
/// of a named class in a prescriptive conclusion.
void walkWithDefinitions(const Matcher& matcher, ExprId id, Reading reading,
                         const std::function<void(const Expr&)>& visit)
{
    IdSet<ExprId> seen{id, noExpr};
    for (std::vector<ExprId> open{id}; !open.empty();) {
        const ExprId next = open.back();
        open.pop_back();
        const Expr& e = matcher.expressions()[next];
        visit(e);
        std::vector<ExprId> inner = e.operands;
        if (e.kind == ExprKind::Class && reading == Reading::Prescriptive)
            append(inner, matcher.equivalents(next));
        if (e.kind == ExprKind::Datatype)
            inner.push_back(sparql::definitionOf(matcher.closure().ontology(), e.term));
        std::ranges::copy_if(inner, std::back_inserter(open), [&](ExprId part) { return seen.insert(part).second; });
    }
}

} // namespace

Nodes listedLiteralsIn(const Matcher& matcher, ExprId id)
{
    Nodes listed;
    walkWithDefinitions(matcher, id, Reading::Prescriptive, [&](const Expr& e) { append(listed, listedValuesOf(e)); });
    std::erase_if(listed, [&](TermId value) { return !matcher.closure().terms().isLiteral(value); });
    return listed;
}

bool testsLiterals(const Matcher& matcher, ExprId id, Reading reading)
{
    // SPARQL 1.1 cannot spell a triple term, so one is compared here, as a literal is.
    const auto isLiteral = [&terms = matcher.closure().terms()](TermId value) {
        return terms.isLiteral(value) || terms.isTripleTerm(value);
    };
    bool does = false;
    walkWithDefinitions(matcher, id, reading, [&](const Expr& e) {
        does = does || (e.component && !storeCanTest(e, reading)) ||
               (e.kind == ExprKind::Datatype && (e.term != RDFS::Literal || !e.terms.empty())) ||
               std::ranges::any_of(listedValuesOf(e), isLiteral);
    });
    return does;
}

bool storeCanMatch(const Matcher& matcher, ExprId id, Reading reading)
{
    const auto isTransitive = [&](Role role) {
        return reading != Reading::Asserted && matcher.closure().rules->roles.isComposite(role);
    };
    const auto repeats = [&](const Path& path) {
        return sparql::isRepeated(path) || std::ranges::any_of(path.roles(), isTransitive);
    };
    bool hasRepetition = false;
    std::size_t listed = 0;
    walkWithDefinitions(matcher, id, reading, [&](const Expr& e) {
        listed += e.kind == ExprKind::Value ? 1 : e.terms.size();
        hasRepetition = hasRepetition || (e.isRestriction() && isTransitive(e.role)) ||
                        (e.component && std::ranges::any_of(e.component->paths, repeats));
    });
    return !hasRepetition && listed <= sparql::mostListed && !testsLiterals(matcher, id, reading);
}

std::vector<std::string> inexactTestsOf(const Matcher& matcher, ExprId id, Reading reading)
{
    constexpr auto overlapping =
        std::to_array<std::string_view>({"normalizedString", "token", "language", "Name", "NCName", "NMTOKEN",
                                         "dateTimeStamp", "duration", "dayTimeDuration", "yearMonthDuration"});
    const Graph& graph = *matcher.closure().ontology().graph;
    const TermTable& terms = graph.terms();
    std::vector<std::string> tests;
    const auto addPattern = [&](std::string_view pattern) {
        tests.push_back(Text::tr("the standard's reading of the pattern “%1”").with(pattern));
    };
    const auto addDatatype = [&](TermId datatype) {
        if (terms.text(datatype).starts_with(XSD::space) && contains(overlapping, localName(terms.text(datatype))))
            tests.push_back(Text::tr("the values of %1 that are written with another datatype")
                                .with(prefixedName(graph, datatype)));
    };
    walkWithDefinitions(matcher, id, reading, [&](const Expr& e) {
        if (e.component && e.component->kind == Component::Kind::Pattern)
            addPattern(e.component->texts.front());
        if (e.component && e.component->kind == Component::Kind::Datatype && reading != Reading::Asserted)
            addDatatype(e.terms.front());
        if (e.component && mayCompareDates(*e.component))
            tests.push_back(Text::tr("the comparison of a date with a date and time").str());
        if (e.kind != ExprKind::Datatype)
            return;
        addDatatype(e.term);
        for (std::size_t i = 0; i < e.terms.size(); i += 2)
            if (localName(terms.text(e.terms[i])) == "pattern")
                addPattern(terms.text(e.terms[i + 1]));
    });
    return tests;
}

bool LostDatatypes::isLost(TermId datatype)
{
    if (const auto known = m_isLost.find(datatype); known != m_isLost.end())
        return known->second;
    const TermTable& terms = m_matcher.closure().terms();
    const std::string_view iri = terms.text(datatype);
    for (const char* lexical : {"1", "-1", "2000-01-01T00:00:00Z"}) {
        if (!xsd::Value::parse({lexical, iri, {}}))
            continue;
        const std::string type = sparql::constant(terms, datatype);
        const std::string literal = sparql::string(lexical) + "^^" + type;
        const StoreClient::Rows kept = m_client.response({"?type"}, "SELECT (DATATYPE(" + literal + ") AS ?type) {}");
        return m_isLost[datatype] = !kept.empty() && kept.front().front().text != iri;
    }
    return m_isLost[datatype] = false;
}

TermId LostDatatypes::findIn(ExprId id)
{
    const TermTable& terms = m_matcher.closure().terms();
    Nodes datatypes;
    m_matcher.expressions().walk(id, [&](ExprId part) {
        const Expr& e = m_matcher.expressions()[part];
        if (e.component && e.component->kind == Component::Kind::Datatype)
            datatypes.push_back(e.terms.front());
        for (const TermId value : listedValuesOf(e))
            if (terms.isLiteral(value))
                datatypes.push_back(terms.datatype(value));
    });
    const auto lost = std::ranges::find_if(
        datatypes, [&](TermId datatype) { return sparql::isDerivedNumberOrTime(terms, datatype) && isLost(datatype); });
    return lost == datatypes.end() ? noTerm : *lost;
}

} // namespace ontogauge::validation
