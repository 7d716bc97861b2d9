#include "engine/validation/diff/causes.h"

#include "engine/base/parallel.h"
#include "engine/reasoner/proofs/prover.h"

namespace ontogauge::validation {

std::vector<std::vector<ChangeIndex>> findCauses(const Side& side, std::span<const Entailment> goals, const Job& job)
{
    std::vector<std::vector<ChangeIndex>> causes(goals.size());
    const std::shared_ptr<const RuleBase>& rules = side.review.closure().rules;
    if (goals.empty() || side.changes.empty() || rules->reasoner == Reasoner::None)
        return causes;
    std::vector<TermId> classes;
    for (const Entailment& goal : goals)
        if (goal.kind == Entailment::Kind::Subclass)
            classes.push_back(goal.subject);
    sortUnique(classes);
    const auto isOfProperties = [](const Entailment& goal) { return goal.kind == Entailment::Kind::SubProperty; };
    const auto prover = std::ranges::all_of(goals, isOfProperties)
                            ? nullptr
                            : std::make_shared<const Prover>(rules, side.model.names, classes, job);

    const auto statementsFor = [&](const Entailment& goal) {
        std::vector<TripleId> statements;
        if (isOfProperties(goal)) {
            for (const AxiomId axiom : rules->roles.why(Role(goal.subject), Role(goal.object)))
                statements.push_back(rules->ontology->axioms[axiom].source);
            return statements;
        }
        const ExprId object =
            goal.object == OWL::Nothing ? ExprPool::nothing : rules->expressions.findClass(goal.object);
        Prover::Steps steps;
        if (goal.kind == Entailment::Kind::Type)
            prover->proveType(steps, goal.subject, object);
        else
            prover->proveSubclass(steps, rules->expressions.findClass(goal.subject), object);
        return statementsOf({.makeDetails = [&steps] { return steps; }});
    };
    parallelFor(goals.size(), [&](std::size_t i) {
        job.poll();
        for (const TripleId statement : statementsFor(goals[i]))
            if (const std::optional<ChangeIndex> change =
                    statement == noTriple ? std::nullopt : side.changeOf(statement))
                causes[i].push_back(*change);
        sortUnique(causes[i]);
    });
    return causes;
}

} // namespace ontogauge::validation
