#include "tests/engine/reasoner/builtin/proof_audit.h"

#include "engine/owl/model/axiom_reader.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/explain/explainer.h"
#include "tests/engine/reasoner/builtin/inferences.h"

namespace ontogauge::testing {
namespace {

using Steps = std::vector<Explanation>;

/// Throws if the steps are not a finite tree with statements at its leaves.
class ShapeCheck {
public:
    void walk(const Steps& steps)
    {
        constexpr std::size_t mostSteps = 20'000;
        constexpr std::size_t deepest = 500;
        for (const Explanation& step : steps) {
            if (step.text.empty())
                throw std::runtime_error("a step says nothing");
            if (contains(m_path, step.identity))
                throw std::runtime_error("it comes back to: " + step.text);
            if (m_seen.size() > mostSteps || m_path.size() > deepest)
                throw std::runtime_error("it does not end");
            if (step.kind == Explanation::Kind::Stated && step.statement == noTriple)
                throw std::runtime_error("it gives no place for: " + step.text);
            if (step.kind == Explanation::Kind::Inferred && !step.hasDetails())
                throw std::runtime_error("it stops at: " + step.text);
            if (!m_seen.insert(step.identity).second)
                continue;
            m_path.push_back(step.identity);
            walk(step.details());
            m_path.pop_back();
        }
    }

private:
    std::vector<std::uint64_t> m_path;
    IdSet<std::uint64_t> m_seen;
};

/// Reasons over the statements of a proof. Terms and expressions keep their ids, and what they are declared to be.
std::shared_ptr<const Closure> closureOfProof(const Model& model, const Steps& steps, bool beyondHorn)
{
    ShapeCheck().walk(steps);
    const Ontology& whole = *model.ontology;
    GraphBuilder builder;
    builder.terms() = whole.terms();
    builder.beginFile("proof");
    for (const TripleId main : statementsOf({.makeDetails = [&] { return steps; }})) {
        for (const TripleId id : whole.triplesOfAxiom(main)) {
            const Triple& triple = model.graph().triples()[id];
            builder.add(triple.subject, triple.predicate, triple.object, 1, 1);
        }
    }
    const auto part = std::make_shared<Ontology>(std::make_shared<const Graph>(std::move(builder).finish()));
    part->expressions = whole.expressions;
    part->entities = whole.entities;
    Diagnostics leftOut;
    readOntology(*part, leftOut);
    if (!leftOut.empty())
        throw std::runtime_error(leftOut.front().message);
    // Cases see a relation only as a hasValue that some axiom mentions, so a tautology mentions each.
    for (ExprId id = 0; id < whole.expressions.size() && beyondHorn; ++id)
        if (whole.expressions[id].kind == ExprKind::Value && whole.entities.isObject(whole.expressions[id].term))
            part->axioms.push_back({.kind = AxiomKind::SubClassOf, .classes = {id, id}});
    return reason(buildRules(part, Reasoner::Owl, model.queries));
}

Steps proofOf(const Inference& inference, const Explainer& explainer)
{
    switch (inference.kind) {
    case Inference::Kind::Type: return explainer.type(inference.subject, inference.object);
    case Inference::Kind::Relation:
        return explainer.relation(Role(inference.property), {inference.subject, inference.object});
    case Inference::Kind::Same: return explainer.same(inference.subject, inference.object);
    case Inference::Kind::Subclass: break;
    }
    return explainer.subclass(inference.subject, inference.object);
}

} // namespace

ProofAudit auditProofs(const Review& review, std::size_t most)
{
    const auto explainer = std::make_shared<const Explainer>(review.result);
    ProofAudit audit;
    const auto attempt = [&](const QString& what, auto prove, auto holdsIn) {
        ++audit.proofs;
        try {
            // Contradictory statements entail everything.
            const std::shared_ptr<const Closure> closure =
                closureOfProof(review.model(), prove(), !review.closure().rules->partlyUsed.empty());
            if (!holdsIn(*closure) && std::ranges::none_of(closure->clashes, &Clash::isInconsistency))
                audit.faults << what + ": its statements do not entail it";
        } catch (const std::exception& error) {
            audit.faults << what + ": " + error.what();
        }
    };
    const std::vector<Inference> inferences = inferencesOf(review);
    for (std::size_t i = 0; i < inferences.size(); i += inferences.size() / most + 1)
        attempt(
            wordsFor(inferences[i], review), [&] { return proofOf(inferences[i], *explainer); },
            [&](const Closure& closure) { return follows(inferences[i], closure); });
    for (const ClashReport& report : review.clashes)
        attempt(
            QString::fromStdString(report.message), [&] { return explainer->clash(*report.clash).details(); },
            [&](const Closure& closure) {
                return report.clash->aboutClass && closure.hierarchy.isUnsatisfiable(report.objects.front());
            });
    return audit;
}

} // namespace ontogauge::testing
