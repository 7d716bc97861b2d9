#include "engine/validation/review/class_proofs.h"

#include "engine/base/text.h"
#include "engine/reasoner/proofs/prover.h"

namespace ontogauge::validation {
namespace {

/// Keeps the step and its details from pointing at a term whose id is `size` or higher.
Explanation withinTerms(Explanation step, TermId size)
{
    if (step.subject >= size)
        step.subject = noTerm;
    if (step.makeDetails) {
        step.makeDetails = [makeDetails = std::move(step.makeDetails), size] {
            std::vector<Explanation> details = makeDetails();
            for (Explanation& detail : details)
                detail = withinTerms(std::move(detail), size);
            return details;
        };
    }
    return step;
}

Text claimOf(ClassRelation relation)
{
    switch (relation) {
    case ClassRelation::Subclasses: return Text::tr("%1 is a subclass of the expression.");
    case ClassRelation::Superclasses: return Text::tr("%1 is a superclass of the expression.");
    case ClassRelation::Equivalents: return Text::tr("%1 is equivalent to the expression.");
    case ClassRelation::Instances: return Text::tr("%1 is an instance of the expression.");
    case ClassRelation::Compatible: break;
    }
    return Text::tr("The reasoner found nothing that keeps an instance of %1 from being one of the expression.");
}

} // namespace

Explanation explainAnswer(const AskedClass& asked, ClassRelation relation, TermId answer, const std::string& language,
                          const Job& job)
{
    const Closure& closure = *asked.closure;
    const auto names = std::make_shared<const Names>(closure.rules->ontology, language);
    Explanation claim{Explanation::Kind::Note, claimOf(relation).with(names->plain(answer)), answer};
    if (relation == ClassRelation::Compatible)
        return claim;

    const auto prover = std::make_shared<const Prover>(closure.rules, names, job);
    const ExprPool& pool = closure.rules->expressions;
    const Verbaliser verbaliser(pool, *names);
    std::vector<Explanation> steps;
    const auto proveWithin = [&](TermId sub, TermId super) {
        if (sub == super || sub == OWL::Nothing || super == OWL::Thing)
            return;
        if (const TripleId stated = asked.model->graph().find(sub, RDFS::subClassOf, super); stated != noTriple)
            return steps.push_back({Explanation::Kind::Stated,
                                    verbaliser.axiom({.classes = {pool.findClass(sub), pool.findClass(super)}}), sub,
                                    stated});
        prover->proveSubclass(steps, pool.findClass(sub == OWL::Thing ? asked.thing : sub),
                              closure.hierarchy.isUnsatisfiable(sub) ? ExprPool::nothing : pool.findClass(super));
    };
    if (relation == ClassRelation::Instances)
        prover->proveType(steps, answer, pool.findClass(asked.subject));
    if (relation == ClassRelation::Subclasses || relation == ClassRelation::Equivalents)
        proveWithin(answer, asked.subject);
    if (relation == ClassRelation::Superclasses || relation == ClassRelation::Equivalents)
        proveWithin(asked.subject, answer);
    if (!steps.empty()) {
        claim.kind = Explanation::Kind::Inferred;
        claim.makeDetails = [steps = std::move(steps)] { return steps; };
    }
    return withinTerms(std::move(claim), asked.model->graph().terms().size());
}

} // namespace ontogauge::validation
