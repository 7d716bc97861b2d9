#include "engine/validation/check/component_matcher.h"

#include "engine/validation/check/asserted_facts.h"
#include "engine/validation/check/functions.h"
#include "engine/validation/check/node_test.h"
#include "engine/validation/check/sparql/shape_queries.h"
#include "engine/validation/check/term_components.h"

#include <QByteArray>
#include <QScopeGuard>

namespace ontogauge::validation {
namespace {

std::vector<Fault> faultsFor(const Nodes& values)
{
    std::vector<Fault> found;
    found.reserve(values.size());
    for (const TermId value : values)
        found.push_back({value});
    return found;
}

/// The state of a recursive shape's evaluation: the nodes asked about so far, and those found not to conform.
struct Assumption {
    Nodes asked;
    Nodes failed;
};

} // namespace

ComponentMatcher::ComponentMatcher(const Matcher& matcher, const Expr& e, Reading reading)
    : m_matcher(matcher),
      m_terms(matcher.closure().terms()),
      m_expression(e),
      m_component(*e.component),
      m_reading(reading)
{
}

/// Returns the node's values along `paths[path]`. If the component requires them to exist (`needed`), they must meet
/// the reading, such as by being stated. Otherwise every known value counts.
Nodes ComponentMatcher::values(TermId node, std::size_t path, bool needed) const
{
    if (m_component.kind == Component::Kind::Repeats)
        return m_matcher.along(m_component.paths[path], Reading::Asserted, namesOf(node));
    return m_matcher.along(m_component.paths[path], needed ? m_reading : Matcher::forUniversal(m_reading), {node});
}

Nodes ComponentMatcher::namesOf(TermId node) const
{
    Nodes names{node};
    if (m_reading != Reading::Asserted)
        append(names, m_matcher.closure().aliasesOf(node));
    std::ranges::sort(names);
    return names;
}

bool ComponentMatcher::passesAsTerm(TermId node) const
{
    if (m_component.kind == Component::Kind::Identifier && m_matcher.deadLinks().contains(node))
        return false;
    if (termPasses(m_terms, m_expression, node))
        return true;
    if (m_reading == Reading::Asserted)
        return false;
    // With reasoning, a datatype is tested by value space, so 1 is an xsd:decimal.
    if (m_component.kind == Component::Kind::Datatype) {
        const std::optional<xsd::Value> value = m_terms.isLiteral(node) ? valueOf(m_terms, node) : std::nullopt;
        return value && xsd::ValueSet::ofDatatype(m_terms.text(m_expression.terms.front())).contains(*value);
    }
    return std::ranges::any_of(m_matcher.closure().aliasesOf(node),
                               [this](TermId name) { return termPasses(m_terms, m_expression, name); });
}

bool ComponentMatcher::passes(TermId node) const
{
    if (m_component.isOfTerm())
        return passesAsTerm(node);
    if (m_component.kind == Component::Kind::Instance)
        return (m_expression.terms.front() == RDFS::Resource && m_reading != Reading::Asserted) ||
               std::ranges::binary_search(m_matcher.asserted().instances(m_expression.terms.front()), node);
    if (m_component.kind == Component::Kind::Aggregate)
        return meetsAggregate(m_terms, m_component, bagOf(node));
    return faults(node).empty();
}

Nodes ComponentMatcher::select(const Nodes& among) const
{
    if (m_component.isCount())
        return selectByCount(among);
    if (m_component.kind == Component::Kind::ExactlyOne)
        return selectExactlyOne(among);
    if (m_component.kind == Component::Kind::Conforms)
        return selectConforming(among);
    if (m_component.kind == Component::Kind::Query)
        return ShapeQueries::of(m_matcher).select(m_matcher, m_expression, m_reading, among);
    return filtered(among, [this](TermId node) { return passes(node); });
}

/// Returns the values that count towards the limit: those that match the filler or, for `All`, those that do not.
Nodes ComponentMatcher::counted(const Nodes& values) const
{
    const Reading reading = m_component.kind == Component::Kind::AtMost ? Matcher::forNegation(m_reading) : m_reading;
    const Nodes fitting = m_matcher.select(m_expression.filler(), Matcher::forFiller(reading), values);
    return m_component.kind == Component::Kind::All ? without(values, fitting) : fitting;
}

Nodes ComponentMatcher::selectByCount(const Nodes& among) const
{
    const bool isLeast = m_component.kind == Component::Kind::AtLeast;
    const Path& path = m_component.paths.front();
    const Reading reading = isLeast ? m_reading : Matcher::forUniversal(m_reading);
    const Nodes fitting = counted(m_matcher.along(path, reading, among));
    Nodes enough = within(among, m_matcher.along(path.inverse(), reading, fitting));
    if (const std::size_t needed = isLeast ? m_component.count : m_component.count + 1; needed > 1) {
        const NodeTest fits(fitting, enough.size());
        enough =
            filtered(enough, [&](TermId node) { return filtered(values(node, 0, isLeast), fits).size() >= needed; });
    }
    return isLeast ? enough : without(among, enough);
}

Nodes ComponentMatcher::selectExactlyOne(const Nodes& among) const
{
    Nodes met;
    Nodes once;
    Nodes twice;
    for (const ExprId operand : m_expression.operands) {
        const Nodes possible = m_matcher.select(operand, Matcher::forNegation(m_reading), among);
        met = setUnion(met, m_reading == Matcher::forNegation(m_reading)
                                ? possible
                                : m_matcher.select(operand, m_reading, possible));
        twice = setUnion(twice, within(once, possible));
        once = setUnion(once, possible);
    }
    return without(met, twice);
}

/// Evaluates a recursive shape as a greatest fixed point: assumes that all nodes conform, then removes those that fail
/// until nothing changes.
Nodes ComponentMatcher::selectConforming(const Nodes& among) const
{
    thread_local std::map<std::pair<TermId, Reading>, Assumption> open;
    const std::pair key(m_expression.terms.front(), m_reading);
    const auto [entry, isOutermost] = open.try_emplace(key);
    Assumption& assumed = entry->second;
    assumed.asked = setUnion(assumed.asked, among);
    if (!isOutermost)
        return without(among, assumed.failed);
    const auto close = qScopeGuard([&] { open.erase(key); });
    const ExprId meaning = m_matcher.expressions().shape(key.first);
    const auto tryOn = [&](const Nodes& nodes) {
        const Nodes failing = without(nodes, m_matcher.select(meaning, m_reading, nodes));
        assumed.failed = setUnion(assumed.failed, failing);
        return !failing.empty();
    };
    Nodes tried;
    for (bool changed = true; changed;) {
        const Nodes fresh = without(assumed.asked, tried);
        tried = assumed.asked;
        changed =
            tryOn(fresh.empty() ? without(tried, assumed.failed) : fresh) || !fresh.empty() || tried != assumed.asked;
    }
    return without(among, assumed.failed);
}

bool ComponentMatcher::isDeclared(TermId term) const
{
    const Ontology& ontology = m_matcher.closure().ontology();
    const Graph& graph = *ontology.graph;
    if (!m_terms.isIri(term) || ontology.entities.is(term, Use::BuiltIn))
        return true;
    const auto isTrue = [this](const Triple& triple) {
        return m_terms.text(triple.object) == "true" || m_terms.text(triple.object) == "1";
    };
    const bool isDeprecated = std::ranges::any_of(graph.with(term, OWL::deprecated), isTrue) ||
                              graph.has(term, RDF::type, OWL::DeprecatedClass) ||
                              graph.has(term, RDF::type, OWL::DeprecatedProperty);
    return !isDeprecated && !graph.with(term, RDF::type).empty();
}

bool ComponentMatcher::isAllowed(const Triple& triple) const
{
    const bool isTyping = triple.predicate == RDF::type;
    if (m_component.kind == Component::Kind::Properties)
        return contains(m_expression.terms, triple.predicate);
    if (m_component.kind == Component::Kind::Declared)
        return isDeclared(isTyping ? triple.object : triple.predicate);
    return !isTyping || contains(m_expression.terms, triple.object) || !m_terms.isIri(triple.object) ||
           m_matcher.closure().ontology().entities.is(triple.object, Use::BuiltIn);
}

std::vector<Fault> ComponentMatcher::faultsOfStatements(TermId node) const
{
    const Graph& graph = *m_matcher.closure().ontology().graph;
    std::vector<Fault> found;
    for (const TermId name : namesOf(node))
        for (const TripleId id : graph.about(name))
            if (const Triple& triple = graph.triples()[id]; m_matcher.asserted().isData(triple) && !isAllowed(triple))
                found.push_back({triple.object, triple.predicate});
    for (const Triple& fact :
         m_reading == Reading::Asserted ? m_matcher.asserted().ruleFactsAbout(node) : std::span<const Triple>())
        if (!isAllowed(fact))
            found.push_back({fact.object, fact.predicate});
    return found;
}

/// Returns a fault for each solution. A value that the query computed is not in the graph, so its fault has none.
std::vector<Fault> ComponentMatcher::faultsOfQuery(TermId node) const
{
    const std::shared_ptr<const Solutions> solutions =
        ShapeQueries::of(m_matcher).solutions(m_matcher, m_expression, m_reading, node);
    std::vector<Fault> found;
    for (std::size_t row = 0; solutions && row < solutions->rows.size(); ++row) {
        const TermId value = solutions->valueOf(row, "value").term;
        found.push_back({value == node && solutions->component->path.isSelf() ? noTerm : value});
    }
    return found;
}

/// As in SHACL 1.2, the base direction counts as a part of the language tag.
std::vector<Fault> ComponentMatcher::faultsOfLanguages(TermId node) const
{
    std::map<QByteArray, int> uses;
    std::vector<Fault> found;
    for (const TermId value : values(node, 0))
        if (const std::string_view tag = m_terms.tag(value);
            !tag.empty() && ++uses[QByteArray(tag.data(), std::ssize(tag)).toLower()] == 2)
            found.emplace_back();
    return found;
}

/// Returns the values that differ from the function's result. A missing argument gives no fault. If an argument has
/// several values, every value of the result property is a fault.
std::vector<Fault> ComponentMatcher::faultsOfResult(TermId node) const
{
    Nodes arguments;
    for (std::size_t path = 1; path < m_component.paths.size(); ++path) {
        const Nodes own = values(node, path);
        if (own.empty())
            return {};
        append(arguments, own);
    }
    return faultsFor(filtered(values(node, 0), [&](TermId result) {
        return arguments.size() >= m_component.paths.size() || !isResultOf(m_terms, m_component, arguments, result);
    }));
}

Nodes ComponentMatcher::sharingKey(TermId node) const
{
    Nodes others;
    for (std::size_t path = 0; path < m_component.paths.size(); ++path) {
        const Nodes sharing =
            m_matcher.along(m_component.paths[path].inverse(), Matcher::forUniversal(m_reading), values(node, path));
        others = path == 0 ? without(sharing, {node}) : within(others, sharing);
    }
    return m_matcher.select(m_expression.filler(), Matcher::forNegation(m_reading), others);
}

/// Returns the multiset of values at the end of the path: a value occurs once for each node that has it.
Nodes ComponentMatcher::bagOf(TermId node) const
{
    Path way =
        m_component.paths.front().isStep() ? Path{.parts = {m_component.paths.front()}} : m_component.paths.front();
    const Path last = way.parts.back();
    way.parts.pop_back();
    Nodes bag;
    for (const TermId holder : m_matcher.along(way, Matcher::forUniversal(m_reading), {node}))
        append(bag, m_matcher.along(last, Matcher::forUniversal(m_reading), {holder}));
    return bag;
}

std::vector<Fault> ComponentMatcher::faults(TermId node) const
{
    std::vector<Fault> found;
    switch (m_component.kind) {
    case Component::Kind::Properties:
    case Component::Kind::Classes:
    case Component::Kind::Declared: return faultsOfStatements(node);
    case Component::Kind::Compare: {
        const Nodes others = values(node, 1);
        for (const TermId value : values(node, 0))
            for (const TermId other : others)
                if (!areInOrder(m_terms, value, m_component.order, other))
                    found.push_back({value});
        return found;
    }
    case Component::Kind::Same: found = faultsFor(without(values(node, 1), values(node, 0, true))); [[fallthrough]];
    case Component::Kind::Within:
        append(found, faultsFor(without(values(node, 0), values(node, 1, true))));
        return found;
    case Component::Kind::Repeats:
    case Component::Kind::Disjoint: return faultsFor(within(values(node, 0), values(node, 1)));
    case Component::Kind::UniqueLanguage: return faultsOfLanguages(node);
    case Component::Kind::Computed: return faultsOfResult(node);
    case Component::Kind::Query: return faultsOfQuery(node);
    case Component::Kind::Key: return faultsFor(sharingKey(node));
    case Component::Kind::AtMost:
    case Component::Kind::All:
        found = faultsFor(counted(values(node, 0)));
        return found.size() > m_component.count ? found : std::vector<Fault>();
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
    case Component::Kind::Aggregate:
    case Component::Kind::AtLeast:
    case Component::Kind::ExactlyOne:
    case Component::Kind::Conforms: break;
    }
    return {};
}

Nodes ComponentMatcher::valuesAtFault(TermId node) const
{
    Nodes found;
    for (const Fault fault : faults(node))
        if (fault.value != noTerm)
            found.push_back(m_matcher.nodeFor(fault.value, m_reading));
    sortUnique(found);
    return found;
}

} // namespace ontogauge::validation
