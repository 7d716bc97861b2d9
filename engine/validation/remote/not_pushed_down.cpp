#include "engine/validation/remote/not_pushed_down.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"

namespace ontogauge::validation {

NotPushedDown::NotPushedDown(const Model& model, const Closure& closure, const Rewriting& rewriting, bool elsewhere)
    : m_model(model), m_closure(closure), m_rewriting(rewriting), m_pool(model.expressions())
{
    if (elsewhere)
        addLocalFacts();
    if (closure.rules->reasoner < Reasoner::Owl)
        return;
    for (AxiomId id = 0; id < model.ontology->axioms.size(); ++id)
        addAxiom(id);
    for (const RuleBase::AtomRules& rules : closure.rules->atoms)
        if (rules.atLeast.count != 0)
            for (const Role role : closure.rules->roles.supers(rules.atLeast.role))
                m_implied.insert(role);
}

void NotPushedDown::addForAll(std::string what, bool bearsOnShapes)
{
    m_given.emplace_back(std::move(what), bearsOnShapes);
}

bool NotPushedDown::isPositive(ExprId id) const
{
    const Expr& e = m_pool[id];
    const bool isPlain = e.isNamedClass() || e.kind == ExprKind::And || e.kind == ExprKind::Or ||
                         e.kind == ExprKind::Some || e.kind == ExprKind::Value || e.kind == ExprKind::Self;
    return e.isData() || (isPlain && std::ranges::all_of(e.operands, [this](ExprId part) { return isPositive(part); }));
}

/// True if the rewriting captures all that this superclass entails: it has no disjunction, and entails nothing about
/// another named individual. A purely negative one qualifies, as it can only cause a clash.
bool NotPushedDown::isCoveredByRewriting(ExprId conclusion) const
{
    const Expr& e = m_pool[conclusion];
    const auto parts = [&] {
        return std::ranges::all_of(e.operands, [this](ExprId part) { return isCoveredByRewriting(part); });
    };
    const bool isOfData = e.isRestriction() && m_model.ontology->entities.is(e.role.property(), Use::DataProperty);
    if (e.isData())
        return !e.values->onlyValue();
    switch (e.kind) {
    case ExprKind::And:
    case ExprKind::Some:
    case ExprKind::Min: return parts();
    case ExprKind::Not: return isPositive(e.filler());
    case ExprKind::Max: return isOfData || (e.count == 0 && isPositive(e.filler()));
    case ExprKind::Exactly:
    case ExprKind::Only: return isOfData && parts();
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class: return true;
    case ExprKind::Or:
    case ExprKind::OneOf:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return false;
}

bool NotPushedDown::mayMerge(ExprId conclusion) const
{
    bool found = false;
    m_pool.walk(conclusion, [&](ExprId id) {
        const Expr& e = m_pool[id];
        const bool limits = e.kind == ExprKind::Max || e.kind == ExprKind::Exactly || e.kind == ExprKind::Not;
        found = found || (limits && !isCoveredByRewriting(id)) || (e.kind == ExprKind::OneOf && !e.isData());
    });
    return found;
}

void NotPushedDown::addRole(Role role, Reason reason)
{
    for (const Role super : m_closure.rules->roles.supers(role))
        m_ofProperties[super.property()].push_back(reason);
    for (const Role either : {role, role.inverse()})
        for (const ExprId type : m_rewriting.following(either))
            m_ofTypes[type].push_back(reason);
}

void NotPushedDown::addConclusion(ExprId conclusion, const std::vector<ExprId>& known, Reason reason)
{
    if (mayMerge(conclusion))
        return m_ofAll.push_back(reason);
    const auto add = [&](std::span<const ExprId> types) {
        for (const ExprId type : types)
            if (!contains(known, type))
                m_ofTypes[type].push_back(reason);
    };
    m_pool.walk(conclusion, [&](ExprId id) {
        const Expr& e = m_pool[id];
        add(m_rewriting.following(id));
        if (e.kind == ExprKind::Value || e.kind == ExprKind::Self ||
            (e.isRestriction() && m_pool[e.filler()].isData() && !isCoveredByRewriting(id)))
            addRole(e.role, reason);
    });
}

void NotPushedDown::addInclusion(ExprId sub, ExprId super, Reason reason)
{
    const Expr& condition = m_pool[sub];
    if (condition.kind == ExprKind::Or) {
        for (const ExprId part : condition.operands)
            addInclusion(part, super, reason);
        return;
    }
    if (m_pool[super].kind == ExprKind::And) {
        for (const ExprId part : m_pool[super].operands)
            addInclusion(sub, part, reason);
        return;
    }
    if (condition.kind == ExprKind::Class && isCoveredByRewriting(super))
        return;
    // If the superclass is named, skip the types that a named class in `sub` entails without this axiom.
    std::vector<ExprId> known;
    if (m_pool[super].kind == ExprKind::Class)
        for (const ExprId part : condition.kind == ExprKind::And ? condition.operands : std::vector{sub})
            if (m_pool[part].kind == ExprKind::Class)
                append(known, m_rewriting.following(part));
    addConclusion(super, known, reason);
    // A negation on the left is a disjunction: `not A SubClassOf B` means `Thing SubClassOf A or B`.
    if (!isPositive(sub))
        addConclusion(sub, {}, reason);
}

void NotPushedDown::addAxiom(AxiomId id)
{
    const Axiom& axiom = m_model.ontology->axioms[id];
    const std::vector<ExprId>& classes = axiom.classes;
    const bool isOfData =
        !axiom.roles.empty() && m_model.ontology->entities.is(axiom.roles[0].property(), Use::DataProperty);
    for (const ExprId root : classes)
        m_pool.walk(root, [&](ExprId part) {
            m_tellsApart = m_tellsApart || m_pool[part].kind == ExprKind::Not || m_pool[part].kind == ExprKind::Nothing;
        });
    m_tellsApart = m_tellsApart || contains(std::array{AxiomKind::DisjointClasses, AxiomKind::DisjointUnion,
                                                       AxiomKind::DisjointProperties, AxiomKind::DifferentIndividuals},
                                            axiom.kind);
    switch (axiom.kind) {
    case AxiomKind::EquivalentClasses: addInclusion(classes[1], classes[0], id); [[fallthrough]];
    case AxiomKind::SubClassOf: return addInclusion(classes[0], classes[1], id);
    case AxiomKind::DisjointUnion:
        for (const ExprId part : std::span(classes).subspan(1)) {
            addInclusion(part, classes[0], id);
            addConclusion(part, {}, id);
        }
        return;
    case AxiomKind::DisjointClasses:
        for (const ExprId part : classes)
            if (!isPositive(part))
                addConclusion(part, {}, id);
        return;
    case AxiomKind::Domain:
    case AxiomKind::Range: return isCoveredByRewriting(classes[0]) ? void() : addConclusion(classes[0], {}, id);
    case AxiomKind::ClassAssertion: return addConclusion(classes[0], {}, id);
    case AxiomKind::PropertyChain:
    case AxiomKind::Reflexive: return addRole(axiom.roles.back(), id);
    case AxiomKind::Functional: return isOfData ? void() : m_ofAll.push_back(id);
    case AxiomKind::InverseFunctional:
    case AxiomKind::HasKey:
    case AxiomKind::SameIndividual: return m_ofAll.push_back(id);
    case AxiomKind::Rule:
        for (const RuleAtom& atom : axiom.rule->head) {
            if (atom.kind == RuleAtom::Kind::Class)
                addConclusion(atom.type, {}, id);
            else if (atom.kind == RuleAtom::Kind::Property)
                addRole(atom.role, id);
            else
                m_ofAll.push_back(id);
        }
        return;
    case AxiomKind::SubPropertyOf:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Irreflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Declaration: break;
    }
}

void NotPushedDown::addLocalFacts()
{
    IdSet<std::uint32_t> sets;
    for (TermId node = 0; node < m_closure.individuals.size(); ++node)
        if (m_closure.isIndividual(node) && sets.insert(m_closure.typeSetOf[node]).second)
            for (const ExprId type : m_closure.typesOf(node))
                m_ofTypes[type].push_back(localFacts);
    for (const auto& [property, relation] : m_closure.knownRelations)
        if (std::ranges::any_of(relation->stored().pairs(),
                                [this](Pair pair) { return m_closure.isIndividual(pair.from); }))
            m_ofProperties[property].push_back(localFacts);
}

/// True if the restriction might be entailed only by several triples together, through an anonymous value. The
/// rewriting looks at one triple at a time, and would miss that.
bool NotPushedDown::needsImpliedValues(const Expr& e) const
{
    if (e.operands.empty() || e.kind == ExprKind::Only || !m_implied.contains(e.role))
        return false;
    bool looksBack = false;
    m_pool.walk(e.filler(), [&](ExprId id) {
        looksBack = looksBack || (m_pool[id].isRestriction() && m_implied.contains(m_pool[id].role.inverse()));
    });
    const bool countsSeveral = e.count + (e.kind == ExprKind::Min ? 0 : 1) > 1;
    return looksBack || m_closure.rules->roles.isComposite(e.role) ||
           (countsSeveral && (m_tellsApart || m_model.ontology->entities.is(e.role.property(), Use::DataProperty)));
}

std::vector<std::string> NotPushedDown::of(const Constraint& constraint, Mode mode) const
{
    const ManchesterRenderer text(m_pool, *m_model.names);
    std::vector<std::string> said;
    std::vector<Reason> reasons = m_ofAll;
    const auto addProperty = [&](Role role) { append(reasons, listAt(m_ofProperties, role.property())); };
    const auto visit = [&](ExprId id) {
        const Expr& e = m_pool[id];
        append(reasons, listAt(m_ofTypes, id));
        for (const Path& path : e.component ? e.component->paths : std::vector<Path>())
            std::ranges::for_each(path.roles(), addProperty);
        if (!e.isRestriction())
            return;
        addProperty(e.role);
        for (const std::uint32_t count : {e.count, e.count + 1})
            if (!e.operands.empty())
                append(reasons, listAt(m_ofTypes, m_pool.find(ExprPool::minimum(count, e.role, e.filler()))));
        if (mode != Mode::Shacl && needsImpliedValues(e))
            said.push_back(Text::tr("the values with no name in “%1”").with(text.expression(id)));
    };
    for (const ExprId root :
         constraint.axiom ? constraint.axiom->classes : std::vector{constraint.condition, constraint.conclusion})
        m_pool.walk(root, visit);
    if (constraint.axiom)
        std::ranges::for_each(constraint.axiom->roles, addProperty);
    sortUnique(reasons);
    for (const Reason reason : reasons) {
        if (reason == localFacts)
            said.push_back(Text::tr("the facts about individuals in the local files").str());
        else if (mode != Mode::Shacl)
            said.push_back(text.axiom(m_model.ontology->axioms[reason]));
    }
    for (const auto& [what, bearsOnShapes] : m_given)
        if (bearsOnShapes || mode != Mode::Shacl)
            said.push_back(what);
    sortUnique(said);
    return said;
}

} // namespace ontogauge::validation
