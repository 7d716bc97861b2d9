#include "engine/authoring/fixes/diagnosis.h"

#include "engine/authoring/edit/document.h"
#include "engine/authoring/fixes/locality_module.h"
#include "engine/base/text.h"
#include "engine/reasoner/proofs/prover.h"

namespace ontogauge::authoring {
namespace {

/// The first file that makes a statement and that no edit may write; nothing if there is none.
std::optional<std::size_t> borrowedFileOf(FixContext& context, TripleId id)
{
    for (const TripleId way : {id, mirrorOf(context.graph, id)}) {
        if (way == noTriple)
            continue;
        if (!context.isOwn(way))
            return context.graph.fileOf(context.triple(way).place);
        for (const std::size_t file : context.filesOf(way))
            if (!contains(context.ownFilesOf(way), file))
                return file;
    }
    return std::nullopt;
}

AxiomSet differenceOf(const AxiomSet& all, const AxiomSet& some)
{
    AxiomSet rest;
    std::ranges::set_difference(all, some, std::back_inserter(rest));
    return rest;
}

/// Asks the reasoner whether some of the axioms of a module cause one clash. Its sets are sorted triples of the module.
class ClashOracle {
public:
    ClashOracle(FixContext& context, const ClashReport& report, const Job& job)
        : m_job(job), m_isOfClass(report.isOfClass())
    {
        const std::span<const TermId> objects = report.clash->aboutClass ? report.clash->objects : report.objects;
        const std::span<const TermId> none;
        m_module = extractModule(context, report.clash->aboutClass ? objects : none,
                                 report.clash->aboutClass ? none : objects, job);
        for (const TermId object : objects)
            m_objects.push_back(m_module.terms.at(object));
        const Ontology& ontology = *m_module.ontology;
        for (const Axiom& axiom : ontology.axioms)
            m_all.push_back(axiom.source);
        for (const Triple& triple : ontology.graph->triples())
            if (ontology.isAssertion(triple) &&
                (triple.predicate == RDF::type
                     ? !ontology.entities.is(triple.object, Use::BuiltIn) || triple.object == OWL::Nothing
                     : ontology.entities.isRelation(triple.predicate) ||
                           ontology.entities.isAnnotation(triple.predicate)))
                m_all.push_back(ontology.graph->idOf(triple));
        sortUnique(m_all);
        // An axiom that is stated both ways counts once.
        std::erase_if(m_all, [&, stated = m_all](TripleId id) {
            const TripleId mirror = mirrorOf(*ontology.graph, id);
            return mirror < id && std::ranges::binary_search(stated, mirror);
        });
    }

    [[nodiscard]] const AxiomSet& all() const { return m_all; }
    [[nodiscard]] TripleId originOf(TripleId id) const { return m_module.origins[id]; }
    [[nodiscard]] bool cause(const AxiomSet& axioms) const { return findClash(rulesOf(axioms)).has_value(); }
    [[nodiscard]] bool isCompleteWithout(const AxiomSet& removed) const
    {
        return m_module.isComplete && reason(rulesOf(differenceOf(m_all, removed)), m_job)->partlyUsed.empty();
    }

    /// A minimal subset that causes the clash; nothing if these axioms do not cause it.
    [[nodiscard]] std::optional<AxiomSet> justificationIn(const AxiomSet& axioms) const
    {
        const std::shared_ptr<const RuleBase> rules = rulesOf(axioms);
        const std::optional<Clash> clash = findClash(rules);
        if (!clash)
            return std::nullopt;
        // The axioms of one proof are few, and nearly minimal.
        const AxiomSet proof = citedFor(rules, *clash);
        AxiomSet cited;
        std::ranges::copy_if(axioms, std::back_inserter(cited), [&](TripleId id) {
            return std::ranges::binary_search(proof, id) ||
                   std::ranges::binary_search(proof, mirrorOf(*m_module.ontology->graph, id));
        });
        return minimalPart({}, false, cause(cited) ? cited : axioms);
    }

private:
    [[nodiscard]] std::shared_ptr<const RuleBase> rulesOf(const AxiomSet& axioms) const
    {
        std::vector<bool> isLeftOut(m_module.origins.size());
        for (const TripleId id : differenceOf(m_all, axioms))
            isLeftOut[id] = true;
        return buildRules(ontologyWithout(*m_module.ontology, isLeftOut), Reasoner::Owl, {}, {}, m_job);
    }

    [[nodiscard]] std::optional<Clash> findClash(const std::shared_ptr<const RuleBase>& rules) const
    {
        m_job.poll();
        const Clash emptiness{.kind = Clash::Kind::Impossible, .objects = m_objects, .aboutClass = true};
        if (m_isOfClass) {
            Contexts contexts(*rules, false, m_job);
            const ContextId id = contexts.withCore({rules->expressions.findClass(m_objects.front()), ExprPool::thing});
            contexts.saturate();
            if (contexts[id].isContradictory())
                return emptiness;
            if (rules->nominals.empty())
                return std::nullopt;
        }
        const std::shared_ptr<const Closure> closure = reason(rules, m_job);
        if (m_isOfClass)
            return closure->hierarchy.isUnsatisfiable(m_objects.front())
                       ? std::optional<Clash>(Clash{Clash::Kind::Impossible})
                       : std::nullopt;
        const auto areOne = [&](TermId a, TermId b) {
            return closure->representative[a] == closure->representative[b];
        };
        for (const Clash& clash : closure->clashes)
            if (clash.isInconsistency() &&
                std::ranges::find_first_of(clash.objects, m_objects, areOne) != clash.objects.end())
                return clash;
        return std::nullopt;
    }

    /// Empty for a clash with no objects, which has no proof at hand.
    [[nodiscard]] AxiomSet citedFor(const std::shared_ptr<const RuleBase>& rules, const Clash& clash) const
    {
        if (clash.objects.empty() || clash.kind == Clash::Kind::EmptyOntology)
            return {};
        const auto prover =
            std::make_shared<const Prover>(rules, std::make_shared<const Names>(rules->ontology, "en"), m_job);
        Prover::Steps steps;
        prover->proveClash(steps, clash);
        return statementsOf({.makeDetails = [&] { return steps; }});
    }

    /// Junker's QuickXplain: a minimal part of `candidates` that causes the clash together with `kept`.
    [[nodiscard]] AxiomSet minimalPart(const AxiomSet& kept, bool hasGrown, const AxiomSet& candidates) const
    {
        if (hasGrown && cause(kept))
            return {};
        if (candidates.size() <= 1)
            return candidates;
        const auto unionOf = [](AxiomSet a, const AxiomSet& b) {
            append(a, b);
            sortUnique(a);
            return a;
        };
        const auto middle = candidates.begin() + std::ssize(candidates) / 2;
        const AxiomSet first(candidates.begin(), middle);
        const AxiomSet ofSecond = minimalPart(unionOf(kept, first), true, {middle, candidates.end()});
        return unionOf(minimalPart(unionOf(kept, ofSecond), !ofSecond.empty(), first), ofSecond);
    }

    const Job& m_job;
    bool m_isOfClass;
    LocalityModule m_module;
    std::vector<TermId> m_objects;
    AxiomSet m_all;
};

/// Fills in a diagnosis with sets of the module's triples. Each node of the tree is a set of axioms to remove.
void searchHittingSets(const ClashOracle& oracle, const std::function<bool(TripleId)>& isRemovable,
                       const DiagnosisLimits& limits, Diagnosis& found, const Job& job)
{
    std::size_t nodes = 0;
    for (std::set<AxiomSet> level{AxiomSet()}; !level.empty();) {
        std::set<AxiomSet> next;
        for (const AxiomSet& removed : level) {
            job.poll();
            if (std::ranges::any_of(found.repairs,
                                    [&](const AxiomSet& repair) { return std::ranges::includes(removed, repair); }))
                continue;
            auto open = std::ranges::find_if(found.justifications, [&](const AxiomSet& reason) {
                return std::ranges::find_first_of(reason, removed) == reason.end();
            });
            const bool isNew = open == found.justifications.end();
            if (++nodes > limits.nodes || found.repairs.size() == limits.repairs ||
                (isNew && found.justifications.size() == limits.justifications)) {
                found.isCutShort = true;
                return;
            }
            if (isNew) {
                const std::optional<AxiomSet> reason = oracle.justificationIn(differenceOf(oracle.all(), removed));
                if (!reason && !removed.empty())
                    found.repairs.push_back(removed);
                if (!reason)
                    continue;
                open = found.justifications.insert(open, *reason);
                if (std::ranges::none_of(*open, isRemovable))
                    return;
            }
            for (const TripleId axiom : *open | std::views::filter(isRemovable)) {
                AxiomSet more = removed;
                more.insert(std::ranges::upper_bound(more, axiom), axiom);
                next.insert(std::move(more));
            }
        }
        level = std::move(next);
    }
}

} // namespace

Diagnosis diagnose(const Review& review, const ClashReport& clash, const Job& job, const DiagnosisLimits& limits)
{
    FixContext context(review);
    const ClashOracle oracle(context, clash, job);
    Diagnosis found;
    searchHittingSets(
        oracle, [&](TripleId id) { return !borrowedFileOf(context, oracle.originOf(id)); }, limits, found, job);
    found.isCertain =
        std::ranges::all_of(found.repairs, [&](const AxiomSet& repair) { return oracle.isCompleteWithout(repair); });
    const auto placeOf = [&](TripleId id) { return context.triple(id).place; };
    for (std::vector<AxiomSet>* sets : {&found.justifications, &found.repairs}) {
        for (AxiomSet& axioms : *sets) {
            std::ranges::transform(axioms, axioms.begin(), [&](TripleId id) { return oracle.originOf(id); });
            std::ranges::stable_sort(axioms, {}, placeOf);
        }
        std::ranges::stable_sort(*sets, [&](const AxiomSet& a, const AxiomSet& b) {
            return a.size() != b.size() ? a.size() < b.size()
                                        : std::ranges::lexicographical_compare(a, b, {}, placeOf, placeOf);
        });
    }
    return found;
}

std::optional<bool> remainsWithout(const Review& review, const ClashReport& clash, std::span<const TripleId> removed,
                                   const Job& job)
{
    FixContext context(review);
    const ClashOracle oracle(context, clash, job);
    AxiomSet rest = oracle.all();
    std::erase_if(rest, [&](TripleId id) {
        return contains(removed, oracle.originOf(id)) ||
               contains(removed, mirrorOf(review.graph(), oracle.originOf(id)));
    });
    return oracle.cause(oracle.all()) ? std::optional(oracle.cause(rest)) : std::nullopt;
}

std::string whyNotRemovable(const Review& review, TripleId axiom)
{
    FixContext context(review);
    const std::optional<std::size_t> file = borrowedFileOf(context, axiom);
    return !file ? std::string()
                 : Text::tr("%1 states this, and is not one of the project’s own files. Only its owners can change it.")
                       .with(nameOfFile(review.graph().files()[*file].path));
}

} // namespace ontogauge::authoring
