#include "engine/reasoner/builtin/incremental/id_mapping.h"

#include <numeric>
#include <unordered_map>

namespace ontogauge::reasoner {
namespace {

bool isSameTerm(const TermTable& a, const TermTable& b, TermId term)
{
    const std::string_view text = a.text(term);
    const std::string_view other = b.text(term);
    if (a.kind(term) != b.kind(term) || (text.data() != other.data() && text != other))
        return false;
    // The parts of a triple term come before it, and a datatype before its literals, so they have been compared.
    if (a.isTripleTerm(term))
        return a.parts(term) == b.parts(term);
    return !a.isLiteral(term) ||
           (a.datatype(term) == b.datatype(term) && a.datatype(term) < term && a.tag(term) == b.tag(term));
}

/// An axiom as a key that can be hashed. With `into`, its ids are mapped to those of the later rule base.
std::vector<std::uint32_t> numbersOf(const Axiom& axiom, const IdMapping* into)
{
    std::vector<std::uint32_t> key{static_cast<std::uint32_t>(axiom.kind)};
    const auto addAtom = [&](Atom atom) { key.push_back(into != nullptr ? into->atom(atom) : atom); };
    const auto addRole = [&](Role role) { key.push_back((into != nullptr ? into->role(role) : role).key()); };
    const auto addTerm = [&](TermId term) { key.push_back(into != nullptr ? into->term(term) : term); };
    const auto addAll = [&](const auto& items, auto add) {
        key.push_back(size32(items));
        std::ranges::for_each(items, add);
    };
    const auto addRuleAtom = [&](const RuleAtom& atom) {
        key.push_back(static_cast<std::uint32_t>(atom.kind));
        addAtom(atom.type);
        addRole(atom.role);
        addTerm(atom.function);
        addAll(atom.arguments, addTerm);
    };
    addAll(axiom.classes, addAtom);
    addAll(axiom.roles, addRole);
    addAll(axiom.terms, addTerm);
    if (axiom.rule) {
        addAll(axiom.rule->body, addRuleAtom);
        addAll(axiom.rule->head, addRuleAtom);
        addAll(axiom.rule->variables, addTerm);
    }
    return key;
}

} // namespace

std::optional<IdMapping> IdMapping::between(const RuleBase& before, const RuleBase& after, const Job& job)
{
    IdMapping found(before, after);
    if (!found.matchTerms())
        return std::nullopt;
    found.matchAtoms(job);
    return found;
}

bool IdMapping::matchTerms()
{
    const TermTable& before = m_before.terms();
    const TermTable& after = m_after.terms();
    std::vector<TermId> retired;
    for (; m_firstMovedTerm < std::min(before.size(), after.size()); ++m_firstMovedTerm) {
        if (isSameTerm(before, after, m_firstMovedTerm))
            continue;
        if (!after.isBlank(m_firstMovedTerm) || !after.text(m_firstMovedTerm).empty())
            break;
        retired.push_back(m_firstMovedTerm);
    }
    constexpr std::uint32_t mostMoved = 20'000;
    if (std::max(before.size(), after.size()) - m_firstMovedTerm > mostMoved)
        return false;
    // Spelling every level of a deeply nested triple term would take quadratic time.
    constexpr std::uint32_t deepestMoved = 8;
    for (const TermTable* terms : {&before, &after})
        for (TermId term = m_firstMovedTerm; term < terms->size(); ++term)
            if (terms->depth(term) > deepestMoved)
                return false;
    std::unordered_map<std::string, TermId> moved;
    for (TermId term = m_firstMovedTerm; term < after.size(); ++term)
        moved[after.nTriples(term)] = term;
    m_terms.resize(before.size());
    std::iota(m_terms.begin(), m_terms.end(), TermId{0});
    for (const TermId term : retired)
        m_terms[term] = noTerm;
    for (TermId term = m_firstMovedTerm; term < before.size(); ++term) {
        const auto found = moved.find(before.nTriples(term));
        m_terms[term] = found == moved.end() ? noTerm : found->second;
    }
    return true;
}

Role IdMapping::role(Role before) const
{
    const TermId property = before == Role() ? noTerm : term(before.property());
    if (property == noTerm)
        return {};
    return before.isInverse() ? Role(property).inverse() : Role(property);
}

Atom IdMapping::matchExpression(const Expr& before) const
{
    if (before.kind == ExprKind::Auxiliary)
        return noExpr;
    if (before.kind == ExprKind::Class)
        return m_after.expressions.findClass(term(before.term));
    Expr after{.kind = before.kind, .role = role(before.role), .count = before.count, .term = term(before.term)};
    for (const ExprId operand : before.operands)
        after.operands.push_back(atom(operand));
    for (const TermId each : before.terms)
        after.terms.push_back(term(each));
    // If a part has no later id, the lookup fails, as no expression in the pool has such a part.
    return m_after.expressions.find(after);
}

void IdMapping::matchAtoms(const Job& job)
{
    std::map<RuleBase::AuxiliaryDefinition, Atom> auxiliaries;
    for (const auto& [auxiliary, definition] : m_after.auxiliaries) {
        job.poll();
        auxiliaries.try_emplace(definition, auxiliary);
    }
    m_atoms.reserve(m_before.expressions.size());
    auto next = m_before.auxiliaries.begin();
    for (Atom each = 0; each < m_before.expressions.size(); ++each) {
        job.poll();
        if (next == m_before.auxiliaries.end() || next->first != each) {
            m_atoms.push_back(matchExpression(m_before.expressions[each]));
            continue;
        }
        const RuleBase::AuxiliaryDefinition& definition = (next++)->second;
        const auto found = auxiliaries.find({definition.kind, atom(definition.first), atom(definition.second),
                                             role(definition.role), definition.index});
        m_atoms.push_back(found == auxiliaries.end() ? noExpr : found->second);
    }
}

bool IdMapping::keepsRoleBox() const
{
    const RoleBox& before = m_before.roles;
    if (before.inclusions().size() != m_after.roles.inclusions().size() ||
        before.chains().size() != m_after.roles.chains().size() ||
        m_before.unmaterialised.size() != m_after.unmaterialised.size() ||
        !std::ranges::all_of(m_before.unmaterialised,
                             [this](TermId each) { return contains(m_after.unmaterialised, term(each)); }))
        return false;
    const auto isState = [](const auto& entry) {
        return entry.second.kind == RuleBase::AuxiliaryDefinition::Kind::State;
    };
    if (std::ranges::none_of(m_before.auxiliaries, isState))
        return true;
    // Atoms for automaton states are matched by number, and the numbers depend on the order of the chains and of their
    // properties. So both orders must be unchanged.
    std::vector<TermId> properties;
    for (const RoleBox::Chain& chain : before.chains())
        properties.push_back(chain.super.property());
    sortUnique(properties);
    const auto isSameChain = [this](const RoleBox::Chain& a, const RoleBox::Chain& b) {
        return role(a.super) == b.super &&
               std::ranges::equal(a.steps, b.steps, {}, [this](Role step) { return role(step); });
    };
    return std::ranges::is_sorted(properties, {}, [this](TermId property) { return term(property); }) &&
           std::ranges::equal(before.chains(), m_after.roles.chains(), isSameChain);
}

/// A datatype is matched by its name, so its values must be compared to see whether its definition has changed.
bool IdMapping::keepsDatatypes() const
{
    const auto isWithin = [](const Expr& a, const Expr& b) {
        return (*a.values & b.values->complement()).sizeAtMost() == 0;
    };
    for (Atom each = 0; each < m_atoms.size(); ++each) {
        const Expr& before = m_before.expressions[each];
        if (before.kind != ExprKind::Datatype || m_atoms[each] == noExpr ||
            m_before.ontology->entities.is(before.term, Use::BuiltIn))
            continue;
        if (const Expr& after = m_after.expressions[m_atoms[each]];
            !isWithin(before, after) || !isWithin(after, before))
            return false;
    }
    return true;
}

bool IdMapping::keepsAxioms() const
{
    IdMap<std::vector<std::uint32_t>, std::ptrdiff_t> counts;
    for (const Axiom& axiom : m_after.ontology->axioms)
        ++counts[numbersOf(axiom, nullptr)];
    return std::ranges::all_of(m_before.ontology->axioms,
                               [&](const Axiom& axiom) { return counts[numbersOf(axiom, this)]-- > 0; }) &&
           keepsRoleBox() && keepsDatatypes();
}

} // namespace ontogauge::reasoner
