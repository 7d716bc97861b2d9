#include "engine/authoring/hierarchy/exclusion_trials.h"

#include "engine/reasoner/proofs/prover.h"

namespace ontogauge::authoring {

ExclusionTrials::ExclusionTrials(const Diagram& diagram, const Job& job)
    : m_diagram(diagram), m_model(diagram.review->model()), m_job(job), m_reasoning(diagram.review->request.reasoning)
{
    m_reasoning.openWorld = false;
    m_reasoning.everyRelation = false;
    m_before = diagram.review->result->matcher;
    if (m_reasoning.reasoner < Reasoner::Owl) {
        m_reasoning.reasoner = Reasoner::Owl;
        m_before = reasonOver(m_model, m_reasoning, nullptr, job);
    }
}

std::vector<std::vector<TermId>> ExclusionTrials::harmlessPartOf(const std::vector<std::vector<TermId>>& sets)
{
    m_sets = sets.size();
    m_members.clear();
    for (std::size_t set = 0; set < sets.size(); ++set)
        for (const TermId named : sets[set])
            m_members.push_back({set, named});
    for (std::shared_ptr<const Matcher> after = tryTaken(); !isHarmless(after->closure()); after = tryTaken()) {
        if (!leaveOutByProofs(after->closure())) {
            std::erase_if(m_members, [](const Member& member) { return !member.isTaken; });
            takeByBisection(m_members, true);
            break;
        }
    }
    return takenSets();
}

std::vector<std::vector<TermId>> ExclusionTrials::takenSets() const
{
    std::vector<std::vector<TermId>> sets(m_sets);
    for (const Member& member : m_members)
        if (member.isTaken)
            sets[member.set].push_back(member.named);
    return sets;
}

std::shared_ptr<const Matcher> ExclusionTrials::tryTaken() const
{
    const auto ontology = std::make_shared<Ontology>(*m_model.ontology);
    // A proof names an axiom by its source, so each set has its index for one. If that triple is in the proof for its
    // own sake, the set is merely suspected in vain.
    for (TripleId source = 0; const std::vector<TermId>& members : takenSets()) {
        Axiom axiom{AxiomKind::DisjointClasses, source++};
        for (const TermId named : members)
            axiom.classes.push_back(ontology->expressions.findClass(named));
        if (members.size() > 1)
            ontology->axioms.push_back(std::move(axiom));
    }
    Model model = m_model;
    model.ontology = ontology;
    return reasonOver(model, m_reasoning, nullptr, m_job);
}

bool ExclusionTrials::isHarmless(const Closure& after) const
{
    const auto contradictions = [](const Closure& closure) {
        return std::ranges::count_if(closure.clashes, &Clash::isInconsistency);
    };
    return contradictions(after) <= contradictions(before()) &&
           std::ranges::none_of(m_diagram.pairs->classes(), [&](TermId named) {
               return after.hierarchy.isUnsatisfiable(named) && !before().hierarchy.isUnsatisfiable(named);
           });
}

bool ExclusionTrials::leaveOutByProofs(const Closure& after)
{
    constexpr std::size_t mostProofs = 300;
    if (m_reasoning.reasoner == Reasoner::Dl)
        return false;
    const Graph& graph = m_model.graph();
    const auto prover = std::make_shared<const Prover>(after.rules, m_model.names, m_job);
    std::vector<Member*> leaving;
    for (std::size_t proofs = 0; const Clash& clash : after.clashes) {
        m_job.poll();
        const auto isSame = [&](const Clash& old) { return old.kind == clash.kind && old.objects == clash.objects; };
        if (std::ranges::any_of(before().clashes, isSame) || ++proofs > mostProofs)
            continue;
        Prover::Steps steps;
        prover->proveClash(steps, clash);
        const std::vector<TripleId> proof = reasoner::statementsOf(Explanation{.makeDetails = [&] { return steps; }});
        IdSet<TermId> named;
        for (const TripleId statement : proof)
            for (const TripleId id : m_model.ontology->triplesOfAxiom(statement))
                named.insert({graph.triples()[id].subject, graph.triples()[id].object});
        std::vector<Member*> suspects;
        for (Member& member : m_members)
            if (member.isTaken && named.contains(member.named) && std::ranges::binary_search(proof, member.set))
                suspects.push_back(&member);
        if (!suspects.empty() && std::ranges::find_first_of(suspects, leaving) == suspects.end())
            leaving.push_back(suspects.back());
    }
    for (Member* member : leaving)
        member->isTaken = false;
    return !leaving.empty();
}

bool ExclusionTrials::takeByBisection(std::span<Member> members, bool isKnownToHarm)
{
    const auto take = [&](bool taken) {
        for (Member& member : members)
            member.isTaken = taken;
    };
    take(true);
    if (!isKnownToHarm && isHarmless(tryTaken()->closure()))
        return true;
    take(false);
    if (const std::size_t half = members.size() / 2; half > 0)
        takeByBisection(members.subspan(half), takeByBisection(members.first(half), false));
    return false;
}

} // namespace ontogauge::authoring
