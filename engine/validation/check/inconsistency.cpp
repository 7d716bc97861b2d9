#include "engine/validation/check/inconsistency.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/reasoner/konclude/exchange.h"
#include "engine/reasoner/proofs/prover.h"

namespace ontogauge::validation {
namespace {

/// The main triples of axioms and assertions, sorted.
using MainTriples = std::vector<TripleId>;

/// Those that the proof of the built-in reasoner's first clash rests on. Empty if it finds the ontology consistent.
MainTriples statementsOfClash(const Model& model, const Job& job)
{
    const std::shared_ptr<const Closure> closure = reason(buildRules(model.ontology, Reasoner::Owl, {}, {}, job), job);
    const auto clash = std::ranges::find_if(closure->clashes, &Clash::isInconsistency);
    if (clash == closure->clashes.end())
        return {};
    Prover::Steps steps;
    std::make_shared<const Prover>(closure->rules, model.names, job)->proveClash(steps, *clash);
    return statementsOf({.makeDetails = [&] { return steps; }});
}

MainTriples logicalStatements(const Ontology& ontology)
{
    MainTriples all;
    for (const Axiom& axiom : ontology.axioms)
        all.push_back(axiom.source);
    const PropertyAnalysis analysis(ontology, {});
    for (const Triple& triple : ontology.graph->triples())
        if (ontology.isAssertion(triple) &&
            (triple.predicate == RDF::type ? ontology.entities.is(triple.subject, Use::Individual)
                                           : std::ranges::binary_search(analysis.properties(), triple.predicate)))
            all.push_back(ontology.graph->idOf(triple));
    sortUnique(all);
    return all;
}

/// Terms and expressions keep their ids, and what they are declared to be.
std::shared_ptr<const Ontology> partOf(const Ontology& whole, const MainTriples& kept)
{
    auto part = std::make_shared<Ontology>(whole);
    part->withheld.assign(whole.withheld.size(), true);
    for (const TripleId id : kept)
        part->withheld[id] = false;
    std::erase_if(part->axioms, [&](const Axiom& axiom) { return part->withheld[axiom.source]; });
    return part;
}

/// Drops runs of statements, ever shorter ones, while the rest stays inconsistent. So it does if this is interrupted.
void shrink(MainTriples& statements, const std::function<bool(const MainTriples&)>& isInconsistent)
{
    for (std::ptrdiff_t run = std::ssize(statements); run > 1;) {
        run = (run + 1) / 2;
        for (std::ptrdiff_t start = 0; start < std::ssize(statements);) {
            MainTriples fewer = statements;
            fewer.erase(fewer.begin() + start, fewer.begin() + std::min(start + run, std::ssize(fewer)));
            if (isInconsistent(fewer))
                statements = std::move(fewer);
            else
                start += run;
        }
    }
}

} // namespace

Diagnostics explainInconsistency(const Model& model, const Konclude& konclude, const Job& job)
{
    constexpr std::size_t mostNamed = 100;
    Diagnostics errors = Inconsistency().errors();
    MainTriples statements = statementsOfClash(model, job);
    if (statements.empty())
        statements = logicalStatements(*model.ontology);
    try {
        shrink(statements, [&](const MainTriples& some) {
            return !isConsistentInDl(partOf(*model.ontology, some), konclude, job);
        });
    } catch (const InputError&) {
        errors.push_back({.level = Diagnostic::Level::Warning,
                          .message = Text::tr("Konclude failed or ran out of time in the search for the statements at "
                                              "fault, which has got down to %1 of them.")
                                         .with(statements.size())});
    }
    if (statements.size() > mostNamed)
        return errors;
    std::ranges::stable_sort(statements, {}, [&](TripleId id) { return model.ontology->placeOf(id); });
    for (const TripleId id : statements)
        errors.push_back(
            model.graph().diagnostic(Diagnostic::Level::Error, model.ontology->placeOf(id),
                                     Text::tr("part of the contradiction: %1")
                                         .with(ManchesterRenderer(model.expressions(), *model.names).statement(id))));
    return errors;
}

} // namespace ontogauge::validation
