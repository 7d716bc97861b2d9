#include "engine/validation/check/matcher.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/check/asserted_facts.h"
#include "engine/validation/check/component_matcher.h"
#include "engine/validation/check/node_test.h"
#include "engine/validation/packs/pack_facts.h"
#include "engine/validation/packs/subclass_links.h"

#include <numeric>

namespace ontogauge::validation {

Nodes without(std::span<const TermId> all, const Nodes& some)
{
    // The loop is branchless, as a branch on the data would be mispredicted half the time.
    Nodes rest(all.size());
    std::size_t count = 0;
    std::size_t i = 0;
    for (std::size_t j = 0; i < all.size() && j < some.size();) {
        const TermId own = all[i];
        const TermId other = some[j];
        rest[count] = own;
        count += own < other ? 1 : 0;
        i += own <= other ? 1 : 0;
        j += own >= other ? 1 : 0;
    }
    rest.resize(count);
    append(rest, all.subspan(i));
    return rest;
}

Nodes within(const Nodes& a, const Nodes& b)
{
    Nodes both;
    std::ranges::set_intersection(a, b, std::back_inserter(both));
    return both;
}

Nodes setUnion(const Nodes& a, const Nodes& b)
{
    Nodes either;
    std::ranges::set_union(a, b, std::back_inserter(either));
    return either;
}

template <typename ForEach>
Matcher::Lists Matcher::listsOf(std::size_t keys, ForEach forEach)
{
    Lists lists{std::vector<std::size_t>(keys + 2)};
    forEach([&](std::size_t key, std::uint32_t) { ++lists.starts[key + 2]; });
    std::partial_sum(lists.starts.begin(), lists.starts.end(), lists.starts.begin());
    lists.items.resize(lists.starts.back());
    forEach([&](std::size_t key, std::uint32_t item) { lists.items[lists.starts[key + 1]++] = item; });
    return lists;
}

Matcher::Matcher(std::shared_ptr<const Closure> closure, std::shared_ptr<const OpenWorld> openWorld)
    : m_closure(std::move(closure)),
      m_openWorld(std::move(openWorld)),
      m_pool(m_closure->ontology().expressions),
      m_asserted(std::make_shared<const AssertedFacts>(m_closure->ontology()))
{
    m_objects.reserve(m_closure->byName.size());
    for (TermId node = 0; node < m_closure->objects.size(); ++node)
        if (m_closure->objects[node])
            m_objects.push_back(node);
    m_individuals = filtered(m_objects, [this](TermId node) { return m_closure->isIndividual(node); });
    m_members = listsOf(m_closure->typeSets.size(), [this](auto add) {
        for (const TermId node : m_objects)
            add(m_closure->typeSetOf[node], node);
    });
    m_typeSets = listsOf(m_pool.size(), [this](auto add) {
        for (std::uint32_t set = 0; set < m_closure->typeSets.size(); ++set)
            for (const ExprId type : m_closure->typeSets[set])
                add(type, set);
    });
    for (const Axiom& axiom : m_closure->ontology().axioms) {
        if (axiom.kind != AxiomKind::EquivalentClasses)
            continue;
        m_equivalents[axiom.classes[0]].push_back(axiom.classes[1]);
        m_equivalents[axiom.classes[1]].push_back(axiom.classes[0]);
    }
}

Nodes Matcher::instances(ExprId type) const
{
    if (const Nodes* const members = packMembers(type))
        return *members;
    Nodes found;
    for (const std::uint32_t set : setsWith(type))
        append(found, m_members[set]);
    sortIds(found);
    return found;
}

bool Matcher::matchesEmptyObject(ExprId id) const
{
    const Expr& e = m_pool[id];
    const auto part = [this](ExprId operand) { return matchesEmptyObject(operand); };
    switch (e.kind) {
    case ExprKind::And: return std::ranges::all_of(e.operands, part);
    case ExprKind::Or: return std::ranges::any_of(e.operands, part);
    case ExprKind::Not: return !part(e.filler());
    case ExprKind::Only:
    case ExprKind::Max: return true;
    case ExprKind::Min:
    case ExprKind::Exactly: return e.count == 0;
    case ExprKind::Component: return !e.component->isOfTerm() && e.component->kind != Component::Kind::AtLeast;
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::OneOf:
    case ExprKind::Some:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Auxiliary: break;
    }
    return false;
}

Nodes Matcher::objectsMatching(ExprId condition, Reading reading) const
{
    const Expr& e = m_pool[condition];
    for (const ExprId part : e.kind == ExprKind::And ? e.operands : std::vector{condition})
        if (m_pool[part].kind == ExprKind::Class)
            return part == condition ? instances(part) : select(condition, reading, instances(part));
    return select(condition, reading, matchesEmptyObject(condition) ? m_individuals : m_objects);
}

const Nodes* Matcher::packMembers(ExprId type) const
{
    const bool mayBe = m_packFacts && type < m_pool.size() && m_pool[type].kind == ExprKind::Class;
    return mayBe ? m_packFacts->membersOf(m_pool[type].term) : nullptr;
}

NodeTest Matcher::typeTest(ExprId type, std::size_t questions) const
{
    if (const Nodes* const members = packMembers(type))
        return {*members, questions};
    return {*m_closure, type, setsWith(type), questions};
}

Nodes Matcher::entailed(ExprId id, const Nodes& among) const
{
    if (const Nodes* const members = packMembers(id))
        return filtered(among, [members](TermId node) { return std::ranges::binary_search(*members, node); });
    return setsWith(id).empty() ? Nodes() : filtered(among, typeTest(id, among.size()));
}

Nodes Matcher::select(ExprId id, Reading reading, const Nodes& among) const
{
    std::vector<ExprId> unfolding;
    return select(id, reading, among, unfolding);
}

Nodes Matcher::select(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const
{
    const Expr& e = m_pool[id];
    const TermTable& terms = m_closure->terms();
    if (among.empty() || e.kind == ExprKind::Anything)
        return among;
    if (e.kind == ExprKind::Nothing)
        return {};
    if (e.component)
        return ComponentMatcher(*this, e, reading).select(among);
    if (reading == Reading::Asserted && (e.kind == ExprKind::Class || e.kind == ExprKind::Thing))
        return filtered(among, [&members = m_asserted->instances(e.term)](TermId node) {
            return std::ranges::binary_search(members, node);
        });
    if (e.kind == ExprKind::Thing)
        return filtered(among, [this](TermId node) { return m_closure->isIndividual(node); });
    if (isOpenWorld(reading) && !e.isData() && !isOnComputedFacts(m_closure->ontology(), id)) {
        const std::span<const TermId> prescribed = listAt(m_openWorld->prescribed, id);
        return reading == Reading::Descriptive ? entailed(id, among)
                                               : within(among, {prescribed.begin(), prescribed.end()});
    }
    if (e.isRestriction())
        return restriction(e, reading, among);
    const auto isLiteral = [&](TermId node) { return terms.isLiteral(node); };
    switch (e.kind) {
    case ExprKind::Class: return named(id, reading, among, unfolding);
    case ExprKind::Or: return either(id, reading, among, unfolding);
    case ExprKind::Not: return without(among, select(e.filler(), forNegation(reading), among));
    case ExprKind::DataNot: return without(filtered(among, isLiteral), select(e.filler(), reading, among));
    case ExprKind::And: {
        Nodes kept = among;
        for (const ExprId part : e.operands)
            kept = select(part, reading, kept, unfolding);
        return kept;
    }
    case ExprKind::OneOf: {
        Nodes members;
        for (const TermId member : e.terms)
            members.push_back(nodeFor(member, reading));
        sortUnique(members);
        return within(among, members);
    }
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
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

    return filtered(among, [&](TermId node) {
        if (isLiteral(node) && isPlainlyIn(terms, node, e))
            return true;
        const std::optional<xsd::Value> value = isLiteral(node) ? valueOf(terms, node) : std::nullopt;
        return value && e.values->contains(*value);
    });
}

Nodes Matcher::either(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const
{
    Nodes rest = reading == Reading::Descriptive ? without(among, entailed(id, among)) : among;
    for (const ExprId part : m_pool[id].operands)
        rest = without(rest, select(part, reading, rest, unfolding));
    return without(among, rest);
}

bool Matcher::holdsRestriction(ExprId id, IdSet<ExprId>& passed) const
{
    if (!passed.insert(id).second)
        return false;
    const Expr& e = m_pool[id];
    const std::span<const ExprId> inside = e.kind == ExprKind::Class ? listAt(m_equivalents, id) : e.operands;
    return e.isRestriction() ||
           std::ranges::any_of(inside, [&](ExprId part) { return holdsRestriction(part, passed); });
}

std::vector<ExprId> Matcher::definitions(ExprId named, std::vector<ExprId>& unfolding) const
{
    // A definition whose restrictions are reached only through a class being unfolded is circular, and is skipped.
    std::vector<ExprId> found;
    if (contains(unfolding, named) || m_closure->rules->reasoner < Reasoner::Owl)
        return found;
    for (const ExprId definition : listAt(m_equivalents, named)) {
        IdSet<ExprId> passed(unfolding.begin(), unfolding.end());
        passed.insert(named);
        if (holdsRestriction(definition, passed))
            found.push_back(definition);
    }
    return found;
}

Nodes Matcher::named(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const
{
    Nodes members = entailed(id, among);
    const std::vector<ExprId> needed =
        reading == Reading::Prescriptive && !members.empty() ? definitions(id, unfolding) : std::vector<ExprId>();
    if (needed.empty())
        return members;
    unfolding.push_back(id);
    Nodes unmet = members;
    for (const ExprId definition : needed)
        unmet = without(unmet, select(definition, reading, unmet, unfolding));
    unfolding.pop_back();
    return without(members, unmet);
}

} // namespace ontogauge::validation
