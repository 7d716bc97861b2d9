#include "engine/owl/model/expression_reader.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

#include <charconv>

namespace ontogauge::owl {
namespace {

constexpr std::uint32_t largestExpression = 1'000'000;

bool isConstructor(TermId predicate)
{
    return expressionPredicates.contains(predicate);
}

bool isOftenMixedUp(const Vocabulary& vocabulary)
{
    return vocabulary.space == RDF::space || vocabulary.space == RDFS::space || vocabulary.space == OWL::space ||
           vocabulary.space == SKOS::space;
}

} // namespace

xsd::ValueSet unionOf(std::span<const xsd::Value> values)
{
    if (values.size() == 1)
        return xsd::ValueSet::of(values.front());
    return unionOf(values.first(values.size() / 2)) | unionOf(values.subspan(values.size() / 2));
}

std::string likelyTerm(std::string_view iri)
{
    for (const Vocabulary& vocabulary : vocabularies()) {
        if (!iri.starts_with(vocabulary.space))
            continue;
        const std::string_view written = iri.substr(vocabulary.space.size());
        const std::vector<std::string_view> names = namesIn(vocabulary.names);
        if (isOftenMixedUp(vocabulary) && !contains(names, written))
            for (const Vocabulary& other : vocabularies())
                if (isOftenMixedUp(other) && contains(namesIn(other.names), written))
                    return std::string(other.prefix).append(":").append(written);
        if (const std::string_view name = closest(written, names); !name.empty())
            return std::string(vocabulary.prefix).append(":").append(name);
    }
    return {};
}

ExpressionReader::ExpressionReader(Ontology& ontology, Strictness strictness)
    : m_ontology(ontology), m_graph(*ontology.graph), m_pool(ontology.expressions), m_strictness(strictness)
{
    for (const TermId predicate : m_graph.predicates()) {
        const std::string_view iri = m_graph.terms().text(predicate);
        const bool facet = iri.starts_with(XSD::space) || predicate == RDF::langRange;
        const bool unknown =
            (!vocabularyTerms.contains(predicate) && iri.starts_with(OWL::space)) || isComponentPredicate(predicate);
        for (const Triple& triple : m_graph.with(predicate)) {
            if (!isConstructor(predicate) && !facet && !unknown)
                break;
            if (isConstructor(predicate) || m_graph.terms().isBlank(triple.subject))
                m_parts.push_back(triple);
        }
    }
    std::ranges::stable_sort(m_parts, {}, &Triple::subject);
}

void ExpressionReader::fail(Place place, std::string message) const
{
    throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, place, std::move(message)));
}

std::span<const Triple> ExpressionReader::partsOf(TermId node) const
{
    const auto found = std::ranges::equal_range(m_parts, node, {}, &Triple::subject);
    return {found.begin(), found.end()};
}

std::string ExpressionReader::nameOf(TermId term) const
{
    return prefixedName(m_graph, term);
}

std::vector<TripleId> ExpressionReader::namedDefinitions() const
{
    std::vector<TripleId> found;
    for (const Triple& part : m_parts)
        if (m_graph.terms().isIri(part.subject) && &part == partsOf(part.subject).data())
            found.push_back(m_graph.find(part.subject, part.predicate, part.object));
    return found;
}

bool ExpressionReader::isWrapper(TermId node) const
{
    return m_graph.terms().isBlank(node) && partsOf(node).empty() &&
           m_graph.with(node, OWL::equivalentClass).size() == 1;
}

ExprId ExpressionReader::expression(TermId node, Place place)
{
    if (const auto found = m_read.find(node); found != m_read.end())
        return found->second;
    if (contains(m_open, node))
        fail(place, Text::tr("This expression contains itself. Give it a name, and use that name inside it.").str());
    if (m_open.size() >= deepestExpression)
        fail(place, Text::tr("This expression is nested more than %1 levels deep.").with(deepestExpression));
    m_open.push_back(node);
    try {
        const ExprId id = read(node, place);
        refuseOversize(id, place);
        m_open.pop_back();
        return m_read[node] = id;
    } catch (const InputError&) {
        m_open.pop_back();
        throw;
    }
}

void ExpressionReader::refuseOversize(ExprId id, Place place)
{
    while (m_sizes.size() <= id) {
        std::uint32_t size = 1;
        for (const ExprId operand : m_pool[size32(m_sizes)].operands)
            size = std::min(size + m_sizes[operand], largestExpression);
        m_sizes.push_back(size);
    }
    if (m_sizes[id] >= largestExpression)
        fail(place, Text::tr("Written out, this expression has more than %1 parts.").with(largestExpression));
}

ExprId ExpressionReader::read(TermId node, Place place)
{
    if (m_graph.terms().isLiteral(node))
        fail(place, Text::tr("%1 is a literal where a class is needed. Write the class's name with no quotes.")
                        .with(nameOf(node)));
    if (m_graph.terms().isTripleTerm(node))
        fail(place, Text::tr("%1 is a triple term where a class is needed.").with(nameOf(node)));
    if (m_graph.terms().isIri(node))
        return named(node, place);
    m_ontology.entities.mark(node, Use::Structure);
    if (const ExprId id = definition(node, place); id != noExpr)
        return id;
    if (isWrapper(node)) {
        const Triple& wrapped = m_graph.with(node, OWL::equivalentClass).front();
        return expression(wrapped.object, wrapped.place);
    }
    if (m_graph.value(node, RDF::first) != noTerm)
        fail(place, Text::tr("A list stands where a class is needed. Put it in [ owl:intersectionOf ( … ) ] or "
                             "[ owl:unionOf ( … ) ].")
                        .str());
    if (m_strictness == Strictness::Constraint || m_graph.has(node, RDF::type, OWL::Restriction))
        fail(place, Text::tr("This blank node describes no class. Give it owl:onProperty and a test such as "
                             "owl:someValuesFrom, or owl:intersectionOf, owl:unionOf, owl:complementOf or owl:oneOf.")
                        .str());
    return m_pool.namedClass(node);
}

ExprId ExpressionReader::named(TermId iri, Place place)
{
    Entities& entities = m_ontology.entities;
    const std::string_view text = m_graph.terms().text(iri);
    const bool builtIn = entities.is(iri, Use::BuiltIn);
    if (iri == RDF::nil)
        fail(place, Text::tr("An empty list stands where a class is needed.").str());
    if (m_strictness == Strictness::Constraint && builtIn && !vocabularyTerms.contains(iri) &&
        text.starts_with(OWL::space))
        refuseUnknownTerm({.predicate = iri, .place = place});
    // Expand these two classes to their definitions, so that a violation can name the offending subclasses.
    if (m_strictness == Strictness::Constraint && iri == SUB::ClassWithLooseSubclass)
        return m_pool.atLeast(1, Role(SUB::looseSubclass), ExprPool::anything);
    if (m_strictness == Strictness::Constraint && iri == SUB::ClassWithNoLooseSubclass)
        return m_pool.group(ExprKind::And,
                            {m_pool.namedClass(OWL::Class),
                             m_pool.restriction(ExprKind::Max, Role(SUB::looseSubclass), ExprPool::anything, 0)});
    // A declared class that is also used as a literal's datatype, as schema.org's are, stays a class.
    const bool declaredClass = !builtIn && !m_graph.has(iri, RDF::type, RDFS::Datatype) &&
                               (m_graph.has(iri, RDF::type, OWL::Class) || m_graph.has(iri, RDF::type, RDFS::Class));
    if (!entities.is(iri, Use::Datatype) || declaredClass) {
        entities.mark(iri, Use::Class);
        return m_pool.namedClass(iri);
    }
    ExprId defined = builtIn ? noExpr : definition(iri, place);
    for (const Triple& triple : m_graph.with(iri, OWL::equivalentClass))
        if (defined == noExpr && !builtIn && !contains(m_open, triple.object))
            defined = expression(triple.object, triple.place);
    const bool isDefined = defined != noExpr && m_pool[defined].isData();
    return m_pool.add({.kind = ExprKind::Datatype,
                       .term = iri,
                       .values = isDefined ? *m_pool[defined].values : xsd::ValueSet::ofDatatype(text)});
}

void ExpressionReader::refuseUnknownTerm(const Triple& part) const
{
    const std::string likely = likelyTerm(m_graph.terms().text(part.predicate));
    fail(part.place, likely.empty()
                         ? Text::tr("%1 cannot be used here.").with(nameOf(part.predicate))
                         : Text::tr("%1 is not a term of OWL. Did you mean %2?").with(nameOf(part.predicate), likely));
}

ExprId ExpressionReader::definition(TermId node, Place place)
{
    const std::span<const Triple> parts = partsOf(node);
    std::vector<ExprId> conjuncts;
    for (const Triple& part : parts)
        if (!isConstructor(part.predicate) && !isComponentPredicate(part.predicate))
            refuseUnknownTerm(part);
    for (const Triple& part : parts)
        if (const ExprId id = construct(part); id != noExpr)
            conjuncts.push_back(id);
    if (conjuncts.empty() && m_graph.value(node, OWL::onProperty) != noTerm)
        fail(place, Text::tr("The restriction on %1 has no test. Add owl:someValuesFrom, owl:allValuesFrom, "
                             "owl:hasValue, owl:hasSelf or a cardinality.")
                        .with(nameOf(m_graph.value(node, OWL::onProperty))));
    if (conjuncts.empty() && !parts.empty())
        fail(parts.front().place, Text::tr("%1 says nothing on its own. The rest of the expression is missing.")
                                      .with(nameOf(parts.front().predicate)));
    return conjuncts.empty() ? noExpr : m_pool.group(ExprKind::And, std::move(conjuncts));
}

ExprId ExpressionReader::construct(const Triple& part)
{
    switch (part.predicate) {
    case OWL::intersectionOf: return m_pool.group(ExprKind::And, expressions(part.object, part.place));
    case OWL::unionOf: return m_pool.group(ExprKind::Or, expressions(part.object, part.place));
    case OWL::complementOf:
    case OWL::datatypeComplementOf: return m_pool.complement(expression(part.object, part.place));
    case OWL::oneOf: return enumeration(part);
    case OWL::onDatatype: return faceted(part);
    case OWL::onProperties:
        fail(part.place, Text::tr("owl:onProperties needs a datatype of several values, and OWL defines none.").str());
    case OWL::onProperty:
    case OWL::onClass:
    case OWL::onDataRange:
    case OWL::withRestrictions: return noExpr;
    default: return isConstructor(part.predicate) ? restriction(part) : component(part);
    }
}

ExprId ExpressionReader::restriction(const Triple& part)
{
    const std::span<const Triple> properties = m_graph.with(part.subject, OWL::onProperty);
    if (properties.empty())
        fail(part.place,
             Text::tr("This restriction has %1 but no property. Add owl:onProperty.").with(nameOf(part.predicate)));
    if (properties.size() > 1)
        fail(part.place,
             Text::tr("This restriction has several owl:onProperty. Write one restriction for each.").str());
    const Role on = role(properties.front().object, properties.front().place);
    switch (part.predicate) {
    case OWL::someValuesFrom: return m_pool.restriction(ExprKind::Some, on, expression(part.object, part.place));
    case OWL::allValuesFrom: return m_pool.restriction(ExprKind::Only, on, expression(part.object, part.place));
    case OWL::hasValue:
        if (m_graph.terms().isLiteral(part.object))
            value(part.object, part.place);
        return m_pool.add({.kind = ExprKind::Value, .role = on, .term = part.object});
    case OWL::hasSelf:
        if (const std::string_view text = m_graph.terms().text(part.object); text != "true" && text != "1")
            fail(part.place, Text::tr("owl:hasSelf takes only true. For the opposite, use owl:complementOf.").str());
        return m_pool.add({.kind = ExprKind::Self, .role = on});
    default: return cardinality(part, on);
    }
}

ExprId ExpressionReader::cardinality(const Triple& part, Role role)
{
    std::string_view digits = m_graph.terms().text(part.object);
    digits.remove_prefix(std::min(digits.find_first_not_of("+ \t\r\n"), digits.size()));
    digits = digits.substr(0, digits.find_last_not_of(" \t\r\n") + 1);
    std::int32_t count = -1;
    const char* const end = digits.data() + digits.size();
    if (std::from_chars(digits.data(), end, count).ptr != end || count < 0 || !m_graph.terms().isLiteral(part.object))
        fail(part.place, Text::tr("%1 needs a whole number from 0 to 2147483647, not %2.")
                             .with(nameOf(part.predicate), nameOf(part.object)));

    std::vector<ExprId> fillers;
    for (const Triple& other : partsOf(part.subject))
        if (other.predicate == OWL::onClass || other.predicate == OWL::onDataRange)
            fillers.push_back(expression(other.object, other.place));
    constexpr std::array kinds{ExprKind::Min, ExprKind::Max, ExprKind::Exactly};
    const std::size_t index = cardinalityPredicates.indexOf(part.predicate);
    if (fillers.empty() && index >= kinds.size())
        fail(part.place, Text::tr("%1 does not say what to count. Add owl:onClass or owl:onDataRange.")
                             .with(nameOf(part.predicate)));
    const ExprId filler = fillers.empty() ? ExprPool::anything : m_pool.group(ExprKind::And, std::move(fillers));
    return m_pool.restriction(kinds.at(index % kinds.size()), role, filler, static_cast<std::uint32_t>(count));
}

xsd::Value ExpressionReader::value(TermId literal, Place place)
{
    const std::optional<xsd::Value> parsed =
        m_graph.terms().isLiteral(literal) ? valueOf(m_graph.terms(), literal) : std::nullopt;
    if (!parsed)
        fail(place, Text::tr("%1 is not a well-formed literal.").with(nameOf(literal)));
    return *parsed;
}

ExprId ExpressionReader::enumeration(const Triple& part)
{
    Expr members{.kind = ExprKind::OneOf, .terms = list(part.object, part.place)};
    if (members.terms.empty())
        return ExprPool::nothing;
    std::vector<xsd::Value> values;
    for (const TermId member : members.terms)
        if (m_graph.terms().isLiteral(member))
            values.push_back(value(member, part.place));
    if (!values.empty() && values.size() != members.terms.size())
        fail(part.place, Text::tr("This owl:oneOf mixes individuals and literals. Write one for each.").str());
    if (!values.empty())
        members.values = unionOf(values);
    return m_pool.add(std::move(members));
}

ExprId ExpressionReader::faceted(const Triple& part)
{
    const Expr& base = m_pool[expression(part.object, part.place)];
    if (base.kind != ExprKind::Datatype)
        fail(part.place, Text::tr("owl:onDatatype needs a datatype, and %1 is not one.").with(nameOf(part.object)));
    const std::span<const Triple> lists = m_graph.with(part.subject, OWL::withRestrictions);
    if (lists.empty())
        fail(part.place, Text::tr("owl:onDatatype needs owl:withRestrictions and a list of facets.").str());
    Expr range = base;
    for (const Triple& facets : lists) {
        for (const TermId node : list(facets.object, facets.place)) {
            m_ontology.entities.mark(node, Use::Structure);
            if (partsOf(node).empty())
                fail(facets.place, Text::tr("This is no facet. Write one as [ xsd:minInclusive 0 ].").str());
            for (const Triple& facet : partsOf(node)) {
                try {
                    range.values = range.values->restricted(m_graph.terms().text(facet.predicate),
                                                            value(facet.object, facet.place));
                } catch (const xsd::FacetError& error) {
                    fail(facet.place, error.what());
                }
                append(range.terms, std::array{facet.predicate, facet.object});
            }
        }
    }
    return m_pool.add(std::move(range));
}

Role ExpressionReader::role(TermId node, Place place)
{
    bool inverse = false;
    for (std::size_t depth = 0; m_graph.terms().isBlank(node) && depth < deepestExpression; ++depth) {
        if (m_graph.value(node, OWL::inverseOf) == noTerm)
            break;
        node = m_graph.value(node, OWL::inverseOf);
        inverse = !inverse;
    }
    if (!m_graph.terms().isIri(node))
        fail(place, Text::tr("A property is needed here: a name, or [ owl:inverseOf name ].").str());
    m_ontology.entities.mark(node, Use::Property);
    return inverse ? Role(node).inverse() : Role(node);
}

std::vector<TermId> ExpressionReader::list(TermId head, Place place)
{
    std::vector<TermId> members;
    for (TermId node = head; node != RDF::nil;) {
        const std::span<const Triple> first = m_graph.with(node, RDF::first);
        const std::span<const Triple> rest = m_graph.with(node, RDF::rest);
        if (first.size() != 1 || rest.size() != 1)
            fail(place, Text::tr("A list is needed here, written ( a b c ), with one rdf:first and one rdf:rest for "
                                 "each member.")
                            .str());
        if (members.size() >= m_graph.with(RDF::first).size())
            fail(place, Text::tr("This list runs in a circle and never reaches rdf:nil.").str());
        members.push_back(first.front().object);
        node = rest.front().object;
    }
    return members;
}

std::vector<ExprId> ExpressionReader::expressions(TermId head, Place place)
{
    std::vector<ExprId> found;
    for (const TermId member : list(head, place))
        found.push_back(expression(member, place));
    return found;
}

std::vector<Role> ExpressionReader::roles(TermId head, Place place)
{
    std::vector<Role> found;
    for (const TermId member : list(head, place))
        found.push_back(role(member, place));
    return found;
}

} // namespace ontogauge::owl
