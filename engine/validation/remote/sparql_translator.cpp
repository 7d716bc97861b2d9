#include "engine/validation/remote/sparql_translator.h"

#include "engine/base/text.h"
#include "engine/validation/check/asserted_facts.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation::sparql {

std::string filter(const std::string& condition)
{
    if (condition == "true")
        return {};
    if (condition == "false")
        return "FILTER (1 = 0)\n";
    return "FILTER (" + condition + ")\n";
}

std::string unionOf(const std::vector<std::string>& patterns)
{
    return patterns.size() == 1 ? patterns.front() : "{\n" + join(patterns, "} UNION {\n") + "}\n";
}

std::string subquery(const std::string& variables, const std::string& pattern)
{
    return "{ SELECT DISTINCT " + variables + " WHERE {\n" + pattern + "} }\n";
}

std::string listing(const std::string& node, const std::vector<std::string>& constants)
{
    // A bare VALUES in a union makes Virtuoso lose the other members' rows.
    return "{ SELECT DISTINCT " + node + " WHERE { VALUES " + node + " { " + join(constants, " ") + " } } }\n";
}

std::vector<std::string> listings(const std::string& node, std::span<const std::string> constants)
{
    std::vector<std::string> patterns;
    for (std::size_t first = 0; first < constants.size(); first += mostListed) {
        const auto some = constants.subspan(first, std::min(mostListed, constants.size() - first));
        patterns.push_back(listing(node, {some.begin(), some.end()}));
    }
    return patterns;
}

std::vector<std::string> individualsInAxioms(const Closure& closure)
{
    const Ontology& ontology = closure.ontology();
    Nodes named;
    for (ExprId id = 0; id < ontology.expressions.size(); ++id) {
        const Expr& e = ontology.expressions[id];
        if (e.kind == ExprKind::Value || e.kind == ExprKind::OneOf)
            append(named, e.kind == ExprKind::Value ? Nodes{e.term} : e.terms);
    }
    for (const Axiom& axiom : ontology.axioms)
        if (axiom.kind == AxiomKind::DifferentIndividuals)
            append(named, axiom.terms);
    std::vector<std::string> constants;
    for (const TermId term : named)
        if (ontology.terms().isIri(term) && closure.isIndividual(term))
            constants.push_back(constant(ontology.terms(), term));
    sortUnique(constants);
    return constants;
}

bool isList(const Expr& e)
{
    return e.kind == ExprKind::OneOf || (e.component && e.component->kind == Component::Kind::Is);
}

SparqlTranslator::SparqlTranslator(const Matcher& matcher, const Rewriting& rewriting)
    : m_matcher(matcher),
      m_rewriting(rewriting),
      m_ontology(matcher.closure().ontology()),
      m_terms(m_ontology.terms()),
      m_pool(matcher.expressions())
{
}

std::string SparqlTranslator::exists(const std::string& nodes, const std::string& pattern, const std::string& having)
{
    const std::string flag = "?has" + std::to_string(++m_variables);
    m_joins.emplace_back("BOUND(" + flag + ')', "OPTIONAL { SELECT " + nodes + " (COUNT(*) AS " + flag + ") WHERE {\n" +
                                                    pattern + "} GROUP BY " + nodes + having + " }\n");
    return m_joins.back().first;
}

std::string SparqlTranslator::existsAny(const std::string& node, const std::vector<std::string>& patterns)
{
    return patterns.empty() ? "false" : exists(node, unionOf(patterns));
}

std::string SparqlTranslator::where(const std::string& condition)
{
    std::string joins;
    for (const auto& [boundTest, joined] : m_joins)
        if (condition.find(boundTest) != std::string::npos)
            joins += joined;
    return joins + filter(condition);
}

Rewriting::Witnesses SparqlTranslator::witnesses(ExprId type, Reading reading) const
{
    if (reading != Reading::Asserted)
        return m_rewriting.witnessesOf(type);
    const Path down{.kind = Path::Kind::ZeroOrMore, .parts = {Path::of(RDFS::subClassOf).inverse()}};
    Nodes classes = m_matcher.along(down, reading, {m_pool[type].term});
    std::erase_if(classes, [this](TermId named) { return !m_terms.isIri(named) || !m_rewriting.isUsed(named); });
    return {classes, {}};
}

std::vector<std::string> SparqlTranslator::witnessed(const std::string& node, const Rewriting::Witnesses& witnesses)
{
    std::vector<std::string> patterns;
    const auto among = [&](const std::string& start, Nodes terms, const std::string& end, const std::string& test) {
        // Virtuoso takes about 4,000 terms in one filter.
        constexpr std::size_t mostInFilter = 2000;
        std::ranges::sort(terms, [this](TermId a, TermId b) { return m_terms.less(a, b); });
        for (std::size_t first = 0; first < terms.size(); first += mostInFilter) {
            const auto some = std::span(terms).subspan(first, std::min(mostInFilter, terms.size() - first));
            const std::string term = some.size() == 1 ? constant(m_terms, some.front()) : fresh();
            patterns.emplace_back(start).append(term).append(end).append(" .\n") +=
                (some.size() == 1 ? "" : filter(isAmong(m_terms, term, some, false))) + filter(test);
        }
    };
    std::array<Nodes, 2> properties;
    for (const Role role : witnesses.roles)
        properties.at(role.isInverse() ? 1 : 0).push_back(role.property());
    among(node + " a ", witnesses.classes, "", "true");
    if (!properties[0].empty())
        among(node + ' ', properties[0], ' ' + fresh(), "true");
    if (!properties[1].empty())
        among(fresh() + ' ', properties[1], ' ' + node, "!isLiteral(" + node + ')');
    return patterns;
}

std::string SparqlTranslator::entailed(const std::string& node, ExprId type, Reading reading)
{
    return existsAny(node, witnessed(node, witnesses(type, reading)));
}

std::string SparqlTranslator::isUserTerm(const std::string& term) const
{
    std::vector<std::string> conditions;
    for (const std::string_view space :
         {RDF::space, RDFS::space, OWL::space, SH::space, SWRL::space, CSTR::space, ogSpace})
        conditions.push_back("!STRSTARTS(STR(" + term + "), " + string(space) + ')');
    return allOf(std::move(conditions));
}

std::string SparqlTranslator::individualsInData(const std::string& node, const std::string& among)
{
    Nodes annotations = m_ontology.entities.all(Use::AnnotationProperty);
    std::erase_if(annotations, [this](TermId term) {
        return !m_ontology.entities.isAnnotation(term) || m_ontology.entities.is(term, Use::BuiltIn) ||
               !m_rewriting.isUsed(term);
    });
    const auto related = [&](bool isSubject) {
        const std::string property = fresh();
        return among + (isSubject ? node + ' ' + property + ' ' + fresh() : fresh() + ' ' + property + ' ' + node) +
               " .\n" +
               filter(allOf(
                   {"!isLiteral(" + node + ')',
                    anyOf({isUserTerm(property),
                           isAmong(m_terms, property, std::array<TermId, 2>{OWL::sameAs, OWL::differentFrom}, false)}),
                    negated(isAmong(m_terms, property, annotations, false))}));
    };
    const std::string type = fresh();
    const std::string typed =
        among + node + " a " + type + " .\n" +
        filter(anyOf({isUserTerm(type),
                      isAmong(m_terms, type, std::array<TermId, 2>{OWL::Thing, OWL::NamedIndividual}, false)}));
    const std::string kind = fresh();
    constexpr auto kinds =
        std::to_array<TermId>({OWL::Class, RDFS::Class, RDF::Property, OWL::ObjectProperty, OWL::DatatypeProperty,
                               OWL::AnnotationProperty, OWL::Ontology, RDFS::Datatype});
    const std::string isOther =
        exists(node, among + node + " a " + kind + " .\n" + filter(isAmong(m_terms, kind, kinds, false)));
    return unionOf({typed, subquery(node, unionOf({related(true), related(false)})) + where(negated(isOther))});
}

std::string SparqlTranslator::individuals(const std::string& node)
{
    const std::string inData = individualsInData(node);
    const std::vector<std::string> mentioned = individualsInAxioms(m_matcher.closure());
    m_listedNodes += mentioned.size();
    return mentioned.empty() ? inData : inData + "UNION {\n" + listing(node, mentioned) + "}\n";
}

std::string SparqlTranslator::named(const std::string& node, ExprId id, Reading reading)
{
    const std::string isMember = entailed(node, id, reading);
    const std::vector<ExprId> definitions =
        reading == Reading::Prescriptive ? m_matcher.definitions(id, m_unfolding) : std::vector<ExprId>();
    std::vector<std::string> stated;
    stated.reserve(definitions.size());
    m_unfolding.push_back(id);
    for (const ExprId definition : definitions)
        stated.push_back(matches(node, definition, reading));
    m_unfolding.pop_back();
    return stated.empty() ? isMember : allOf({isMember, anyOf(std::move(stated))});
}

std::string SparqlTranslator::values(const std::string& node, const Path& path, const std::string& value, ExprId filler,
                                     const Matcher::ValueFilter& valueFilter)
{
    const std::string fits = matches(value, filler, Matcher::forFiller(valueFilter.filler));
    return link(node, path, valueFilter.relation, value) + where(valueFilter.fitting ? fits : negated(fits));
}

std::string SparqlTranslator::atLeast(const std::string& node, std::uint32_t count, const Path& path, ExprId filler,
                                      const Matcher::ValueFilter& valueFilter)
{
    if (count == 0)
        return "true";
    const std::string value = fresh();
    const std::string pattern = values(node, path, value, filler, valueFilter);
    return exists(node, pattern,
                  count == 1 ? "" : " HAVING (COUNT(DISTINCT " + value + ") >= " + std::to_string(count) + ')');
}

std::string SparqlTranslator::restriction(const std::string& node, const Expr& e, Reading reading)
{
    const Path path = Path::of(e.role);
    const auto least = [&](std::uint32_t count, Reading how) {
        const ExprId query =
            how == Reading::Descriptive ? m_pool.find(ExprPool::minimum(count, e.role, e.filler())) : noExpr;
        Rewriting::Witnesses implying = m_rewriting.witnessesOf(query);
        if (count == 1 && e.filler() <= ExprPool::thing)
            std::erase_if(implying.roles,
                          [&](Role role) { return role == e.role || m_rewriting.rules().roles.isSub(role, e.role); });
        return anyOf(
            {atLeast(node, count, path, e.filler(), {how, how, true}), existsAny(node, witnessed(node, implying))});
    };
    const std::string value = fresh();
    switch (e.kind) {
    case ExprKind::Some: return least(1, reading);
    case ExprKind::Min: return least(e.count, reading);
    case ExprKind::Max: return negated(least(e.count + 1, Matcher::forNegation(reading)));
    case ExprKind::Exactly:
        return allOf({least(e.count, reading), negated(least(e.count + 1, Matcher::forNegation(reading)))});
    case ExprKind::Only: return negated(atLeast(node, 1, path, e.filler(), {reading, reading, false}));
    case ExprKind::Self: return exists(node, link(node, path, reading, value) + filter(value + " = " + node));
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::Or:
    case ExprKind::Not:
    case ExprKind::OneOf:
    case ExprKind::Value:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }

    return exists(node, link(node, path, reading, value) +
                            filter(isAmong(m_terms, value, {&e.term, 1}, reading != Reading::Asserted)));
}

std::string SparqlTranslator::matches(const std::string& node, ExprId id, Reading reading)
{
    const Expr& e = m_pool[id];
    if (e.isRestriction())
        return restriction(node, e, reading);
    if (e.component)
        return component(node, e, reading);
    std::vector<std::string> parts;
    parts.reserve(e.operands.size());
    for (const ExprId part : e.operands)
        parts.push_back(matches(node, part, e.kind == ExprKind::Not ? Matcher::forNegation(reading) : reading));
    switch (e.kind) {
    case ExprKind::Anything: return "true";
    case ExprKind::Nothing: return "false";
    case ExprKind::Thing:
        return reading == Reading::Asserted ? entailed(node, id, reading) : "!isLiteral(" + node + ')';
    case ExprKind::Class:
        return e.term == OWL::NamedIndividual && reading != Reading::Asserted ? "isIRI(" + node + ')'
                                                                              : named(node, id, reading);
    case ExprKind::And: return allOf(std::move(parts));
    case ExprKind::Or:
        if (reading == Reading::Descriptive && !e.isData()) {
            Rewriting::Witnesses implying = m_rewriting.witnessesOf(id);
            for (const ExprId part : e.operands)
                std::erase_if(implying.classes, [&](TermId type) {
                    return m_pool[part].kind == ExprKind::Class &&
                           contains(m_rewriting.witnessesOf(part).classes, type);
                });
            parts.push_back(existsAny(node, witnessed(node, implying)));
        }
        return anyOf(std::move(parts));
    case ExprKind::Not: return negated(parts.front());
    case ExprKind::DataNot: return allOf({"isLiteral(" + node + ')', negated(parts.front())});
    case ExprKind::OneOf: return isAmong(m_terms, node, e.terms, reading != Reading::Asserted);
    case ExprKind::Some:
    case ExprKind::Only:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    const ExprId definition = definitionOf(m_ontology, e.term);
    return allOf(
        {definition == noExpr ? "true" : matches(node, definition, reading), isInDatatype(m_ontology, node, e)});
}

std::string SparqlTranslator::binding(const std::string& node, ExprId id, Reading reading, bool isOfShape)
{
    const Expr& e = m_pool[id];
    std::vector<std::string> choices;
    if ((e.kind == ExprKind::Class && e.term != OWL::NamedIndividual) ||
        (e.kind == ExprKind::Thing && reading == Reading::Asserted)) {
        choices = witnessed(node, witnesses(id, reading));
        return choices.empty() ? node + " a " + constant(m_terms, e.term) + " .\n" : unionOf(choices);
    }
    if (isList(e) || (isOfShape && e.kind == ExprKind::Or)) {
        // Use a single VALUES list, as Virtuoso cannot take the UNION of lists with different datatypes.
        std::vector<std::string> listed;
        for (const ExprId part : isList(e) ? std::vector{id} : e.operands) {
            if (!isList(m_pool[part]))
                choices.push_back(binding(node, part, reading, true));
            else
                for (const TermId member : m_pool[part].terms)
                    listed.push_back(constant(m_terms, member));
        }
        append(m_listed, listed);
        m_listedNodes += listed.size();
        if (!listed.empty() || choices.empty())
            choices.push_back(listing(node, listed));
        return unionOf(choices);
    }
    const bool isCount = e.kind == ExprKind::Some || (e.component && e.component->kind == Component::Kind::AtLeast);
    const std::string before = fresh();
    if (isOfShape && isCount) {
        // The targets come first, as a path of length zero must know those that they list.
        const std::string targets = e.filler() == ExprPool::anything ? "" : binding(before, e.filler(), reading, true);
        return targets + link(node, e.component ? e.component->paths.front() : Path::of(e.role), reading, before);
    }
    const auto isNamed = [this](ExprId part) { return m_pool[part].kind == ExprKind::Class; };
    const auto first = e.kind == ExprKind::And ? std::ranges::find_if(e.operands, isNamed) : e.operands.end();
    const std::string start = first != e.operands.end() ? binding(node, *first, reading, false) : individuals(node);
    return subquery(node, start) + where(e.kind == ExprKind::Thing ? "true" : matches(node, id, reading));
}

std::vector<std::string> SparqlTranslator::blame(const std::string& node, const std::string& value, ExprId id,
                                                 Reading reading, bool wanted)
{
    const Expr& e = m_pool[id];
    const Reading absence = Matcher::forNegation(reading);
    if (e.component) {
        const std::string pattern = wanted ? faults(node, value, e, reading) : "";
        return pattern.empty() || e.component->kind == Component::Kind::UniqueLanguage ? std::vector<std::string>()
                                                                                       : std::vector{pattern};
    }
    if (e.kind == ExprKind::Not)
        return blame(node, value, e.filler(), absence, !wanted);
    const Path path = Path::of(e.role);
    const bool limits = e.kind == ExprKind::Only || e.kind == ExprKind::Max;
    if (wanted && e.kind == ExprKind::Exactly)
        return {values(node, path, value, e.filler(), {reading, absence, true}) +
                where(atLeast(node, e.count + 1, path, e.filler(), {reading, absence, true}))};
    if (e.isRestriction() && wanted != limits)
        return {};
    if (e.isRestriction() && e.operands.empty())
        return {link(node, path, reading, value) +
                filter(e.kind == ExprKind::Self ? value + " = " + node : isAmong(m_terms, value, {&e.term, 1}, true))};
    if (e.isRestriction())
        return {values(node, path, value, e.filler(),
                       {reading, e.kind == ExprKind::Max ? absence : reading, e.kind != ExprKind::Only})};
    std::vector<std::string> found;
    for (const ExprId part : e.isData() ? std::vector<ExprId>() : e.operands) {
        for (const std::string& pattern : blame(node, value, part, reading, wanted)) {
            const std::string holds = matches(node, part, reading);
            found.push_back(pattern + where(wanted ? negated(holds) : holds));
        }
    }
    return found;
}

std::string SparqlTranslator::component(const std::string& node, const Expr& e, Reading reading)
{
    const Component& component = *e.component;
    const Reading absence = Matcher::forNegation(reading);
    if (component.isOfTerm())
        return passesComponent(m_terms, node, e, reading != Reading::Asserted);
    std::vector<std::string> choices;
    switch (component.kind) {
    case Component::Kind::AtLeast:
        return atLeast(node, component.count, component.paths[0], e.filler(), {reading, reading, true});
    case Component::Kind::AtMost:
        return negated(atLeast(node, component.count + 1, component.paths[0], e.filler(), {reading, absence, true}));
    case Component::Kind::ExactlyOne:
        for (std::size_t chosen = 0; chosen < e.operands.size(); ++chosen) {
            std::vector<std::string> parts;
            for (std::size_t i = 0; i < e.operands.size(); ++i)
                parts.push_back(i == chosen ? matches(node, e.operands[i], reading)
                                            : negated(matches(node, e.operands[i], absence)));
            choices.push_back(allOf(std::move(parts)));
        }
        return anyOf(std::move(choices));
    case Component::Kind::Disjoint:
        if (component.paths[0].isSelf())
            return negated(restriction(node, {.kind = ExprKind::Self, .role = component.paths[1].role}, reading));
        break;
    case Component::Kind::TermKind:
    case Component::Kind::Is:
    case Component::Kind::Datatype:
    case Component::Kind::Bound:
    case Component::Kind::Length:
    case Component::Kind::Pattern:
    case Component::Kind::Language:
    case Component::Kind::Trimmed:
    case Component::Kind::NoMarkup:
    case Component::Kind::ClosedMarkup:
    case Component::Kind::Identifier:
    case Component::Kind::Instance:
    case Component::Kind::Properties:
    case Component::Kind::Classes:
    case Component::Kind::Declared:
    case Component::Kind::Repeats:
    case Component::Kind::Compare:
    case Component::Kind::Within:
    case Component::Kind::Same:
    case Component::Kind::UniqueLanguage:
    case Component::Kind::Computed:
    case Component::Kind::Aggregate:
    case Component::Kind::Key:
    case Component::Kind::All:
    case Component::Kind::Conforms:
    case Component::Kind::Query: break;
    }
    const std::string pattern = faults(node, fresh(), e, reading);
    if (pattern.empty())
        cannotSay(component.kind == Component::Kind::Conforms
                      ? Text::tr("a shape that refers to itself").str()
                      : Text::tr("this test in the way that it is checked here").str());
    return negated(exists(node, pattern));
}

} // namespace ontogauge::validation::sparql
