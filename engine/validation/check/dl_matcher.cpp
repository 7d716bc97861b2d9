#include "engine/validation/check/dl_matcher.h"

#include "engine/reasoner/konclude/exchange.h"
#include "engine/validation/check/inconsistency.h"

namespace ontogauge::validation {
namespace {

/// The ontology with each distinct restriction in its axioms replaced by a fresh class. Expressions keep their ids.
std::shared_ptr<const Ontology> withoutRestrictions(const Ontology& original)
{
    auto ontology = std::make_shared<Ontology>(original);
    ExprPool& pool = ontology->expressions;
    std::vector<ExprId> replaced;
    for (ExprId id = 0; id < original.expressions.size(); ++id) {
        Expr e = original.expressions[id];
        for (ExprId& operand : e.operands)
            operand = replaced[operand];
        if (e.isRestriction())
            replaced.push_back(pool.auxiliary());
        else
            replaced.push_back(e.operands.empty() ? id : pool.add(std::move(e)));
    }
    for (Axiom& axiom : ontology->axioms) {
        for (ExprId& id : axiom.classes)
            id = replaced[id];
        if (!axiom.rule)
            continue;
        auto rule = std::make_shared<Rule>(*axiom.rule);
        for (std::vector<RuleAtom>* atoms : {&rule->body, &rule->head})
            for (RuleAtom& atom : *atoms)
                atom.type = atom.type == noExpr ? noExpr : replaced[atom.type];
        axiom.rule = std::move(rule);
    }
    return ontology;
}

/// Finds the instances of each conclusion in the ontology without its restrictions, as representatives in `closure`.
std::shared_ptr<const OpenWorld> findPrescribed(const Model& model, const Closure& closure, const Konclude& konclude,
                                                const Job& job)
{
    // Descriptive constraints are included, so that switching them to prescriptive needs no new reasoning.
    std::vector<ExprId> conclusions;
    for (const Constraint& constraint : model.constraints)
        if (constraint.mode == Mode::Descriptive || constraint.mode == Mode::Prescriptive)
            conclusions.push_back(constraint.conclusion);
    sortUnique(conclusions);
    auto world = std::make_shared<OpenWorld>();
    if (conclusions.empty())
        return world;
    const Matcher weaker(
        reasonWithKonclude(withoutRestrictions(*model.ontology), {conclusions, true, IdSet<TermId>()}, konclude, job));
    for (const ExprId conclusion : conclusions) {
        Nodes nodes = weaker.instances(conclusion);
        for (TermId& node : nodes)
            node = closure.representative[node];
        sortUnique(nodes);
        world->prescribed[conclusion] = std::move(nodes);
    }
    return world;
}

/// The properties whose relations a constraint looks at. Nothing if one looks beyond the restrictions of OWL.
std::optional<IdSet<TermId>> constrainedProperties(const Model& model)
{
    const ExprPool& pool = model.expressions();
    IdSet<TermId> found;
    bool isOpenEnded = false;
    const auto note = [&](ExprId id) {
        found.insert(pool[id].role.property());
        isOpenEnded = isOpenEnded || (pool[id].component && !pool[id].component->isOfTerm());
    };
    for (const Constraint& constraint : model.constraints) {
        const Axiom& axiom = constraint.axiom.value_or(Axiom{.classes = {constraint.condition, constraint.conclusion}});
        isOpenEnded = isOpenEnded || axiom.rule;
        for (const Role role : axiom.roles)
            found.insert(role.property());
        for (const ExprId root : axiom.classes)
            pool.walk(root, note);
    }
    return isOpenEnded ? std::nullopt : std::optional(std::move(found));
}

} // namespace

std::shared_ptr<const Matcher> reasonWithDl(const Model& model, const DlOptions& options, const Job& job)
{
    const Konclude konclude(options.timeLimit, job);
    DlWants wants{model.queries, options.openWorld};
    for (const Constraint& constraint : model.constraints)
        if (options.openWorld && !constraint.axiom && !constraint.shape)
            append(wants.queries, std::array{constraint.condition, constraint.conclusion});
    sortUnique(wants.queries);
    if (!options.everyRelation)
        wants.properties = constrainedProperties(model);
    try {
        const std::shared_ptr<const Closure> closure = reasonWithKonclude(model.ontology, wants, konclude, job);
        return std::make_shared<const Matcher>(
            closure, options.openWorld ? findPrescribed(model, *closure, konclude, job) : nullptr);
    } catch (const Inconsistency&) {
        throw InputError(explainInconsistency(model, konclude, job));
    }
}

} // namespace ontogauge::validation
