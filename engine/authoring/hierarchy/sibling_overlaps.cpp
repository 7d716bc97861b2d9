#include "engine/authoring/hierarchy/sibling_overlaps.h"

#include "engine/reasoner/builtin/abox/materialiser.h"
#include "engine/reasoner/builtin/tbox/classifier.h"

namespace ontogauge::authoring {

SiblingOverlaps::SiblingOverlaps(const Diagram& diagram, const Closure& closure,
                                 const IdMap<TermId, std::vector<TermId>>& parents, const Job& job)
{
    IdSet<std::uint64_t> known;
    std::vector<std::pair<TermId, TermId>> links;
    const auto note = [&](TermId named) {
        for (const TermId parent : listAt(parents, named))
            links.emplace_back(parent, named);
    };
    const auto noteTypes = [&](const ExprPool& pool, std::span<const ExprId> types) {
        for (const ExprId type : types)
            if (pool[type].kind == ExprKind::Class)
                note(pool[type].term);
    };
    const auto witnessedBy = [&](TermId witness) {
        job.poll();
        sortUnique(links);
        for (auto a = links.begin(); a != links.end(); ++a) {
            for (auto b = a + 1; b != links.end() && b->first == a->first; ++b) {
                if (known.insert(pack(a->second, b->second)).second) {
                    m_overlaps[a->second].push_back({b->second, witness});
                    m_overlaps[b->second].push_back({a->second, witness});
                }
            }
        }
        links.clear();
    };

    // The most general classes come first, as they are the most telling witnesses.
    const ClassPairs& pairs = *diagram.pairs;
    std::vector<TermId> classes(pairs.classes().begin(), pairs.classes().end());
    std::ranges::stable_sort(classes, {}, [&](TermId named) { return pairs.supersOf(named).size(); });
    for (const TermId named : classes) {
        note(named);
        std::ranges::for_each(pairs.supersOf(named), note);
        std::ranges::for_each(closure.hierarchy.supers(named), note);
        witnessedBy(named);
    }
    IdSet<std::uint32_t> typeSets;
    for (const TermId object : closure.byName) {
        if (closure.isIndividual(object) && typeSets.insert(closure.typeSetOf[object]).second) {
            noteTypes(closure.rules->expressions, closure.typesOf(object));
            witnessedBy(object);
        }
    }

    // A closure does not keep the types of implied values, so those take a run of their own.
    const std::shared_ptr<const RuleBase> rules =
        buildRules(diagram.review->model().ontology, Reasoner::Owl, {}, {}, job);
    Materialiser materialiser(*rules, nullptr, job);
    materialiser.run();
    std::ignore = classify(*rules, materialiser.abox(), job);
    const Contexts& contexts = materialiser.abox().contexts;
    for (ContextId id = 0; id < contexts.size(); ++id) {
        if (!contexts[id].isContradictory() && contexts[id].core.back() < rules->refutationMarker) {
            noteTypes(rules->expressions, contexts[id].atoms);
            witnessedBy(noTerm);
        }
    }
}

} // namespace ontogauge::authoring
