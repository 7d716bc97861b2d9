#include "engine/authoring/fixes/losses.h"

#include "engine/authoring/fixes/locality_module.h"

namespace ontogauge::authoring {
namespace {

class LossCounter {
public:
    LossCounter(const Review& review, std::span<const TripleId> removed, const Job& job)
        : m_context(review), m_pool(m_context.ontology.expressions), m_removed(removed), m_job(job)
    {
        std::vector<bool> isLeftOut(review.graph().triples().size());
        for (const TripleId id : removed)
            isLeftOut[id] = true;
        m_after = reason(buildRules(ontologyWithout(m_context.ontology, isLeftOut), Reasoner::Owl, {}, {}, job), job);
        if (review.closure().rules->reasoner != Reasoner::Owl)
            m_again = reason(buildRules(review.model().ontology, Reasoner::Owl, {}, {}, job), job);
        m_classes = m_context.entities.all(Use::Class);
        review.closure().sortByName(m_classes, job);
        // The most general loss comes first.
        std::ranges::stable_sort(m_classes, {},
                                 [this](TermId named) { return before().hierarchy.supers(named).size(); });
    }

    Losses count(const ClashReport& clash) &&
    {
        for (const TermId named : m_classes)
            if (before().hierarchy.isUnsatisfiable(named) && !m_after->hierarchy.isUnsatisfiable(named))
                m_losses.cleared.push_back(named);
        for (const ClashReport& other : m_context.review.clashes)
            if (const TermId named = other.objects.front();
                other.isOfClass() && other.rootCause() == clash.rootCause() &&
                m_after->hierarchy.isUnsatisfiable(named) && !contains(m_losses.remaining, named))
                m_losses.remaining.push_back(named);
        const auto contradictionsIn = [](const Closure& closure) {
            return static_cast<std::size_t>(std::ranges::count_if(closure.clashes, &Clash::isInconsistency));
        };
        m_losses.contradictions =
            contradictionsIn(before()) - std::min(contradictionsIn(before()), contradictionsIn(*m_after));
        countSubsumptions();
        countDisjointness();
        countTypes();
        countHeirs();
        return std::move(m_losses);
    }

private:
    [[nodiscard]] const Closure& before() const { return m_again ? *m_again : m_context.review.closure(); }
    [[nodiscard]] bool isRemoved(TermId subject, TermId predicate, TermId object) const
    {
        return contains(m_removed, m_context.graph.find(subject, predicate, object));
    }
    [[nodiscard]] static bool saysDisjoint(const Axiom& axiom)
    {
        return axiom.kind == AxiomKind::DisjointClasses || axiom.kind == AxiomKind::DisjointUnion;
    }
    /// The named classes that an axiom makes disjoint with each other.
    [[nodiscard]] std::vector<TermId> disjointIn(const Axiom& axiom) const
    {
        std::vector<TermId> members;
        for (const ExprId id : axiom.classes | std::views::drop(axiom.kind == AxiomKind::DisjointUnion ? 1 : 0))
            if (saysDisjoint(axiom) && m_pool[id].kind == ExprKind::Class)
                members.push_back(m_pool[id].term);
        return members;
    }

    void lose(const Axiom& entailment)
    {
        constexpr std::size_t mostShown = 50;
        if (++m_losses.count <= mostShown)
            m_losses.shown.push_back(m_context.renderer.axiom(entailment));
    }

    void countSubsumptions()
    {
        for (const TermId named : m_classes) {
            m_job.poll();
            for (const TermId super : before().hierarchy.supers(named))
                if (!m_after->hierarchy.isSub(named, super) && !m_after->hierarchy.isUnsatisfiable(named) &&
                    !isRemoved(named, RDFS::subClassOf, super))
                    lose({.classes = {m_pool.findClass(named), m_pool.findClass(super)}});
        }
    }

    /// The pairs that an axiom on three or more classes set apart, and that no other sets apart, or their superclasses.
    void countDisjointness()
    {
        IdMap<TermId, std::vector<const Axiom*>> axiomsOf;
        for (const Axiom& axiom : m_after->ontology().axioms)
            for (const TermId member : disjointIn(axiom))
                axiomsOf[member].push_back(&axiom);
        const auto membershipsOf = [&](TermId named) {
            std::vector<TermId> above{named};
            append(above, m_after->hierarchy.supers(named));
            std::vector<std::pair<const Axiom*, TermId>> found;
            for (const TermId super : above)
                for (const Axiom* axiom : listAt(axiomsOf, super))
                    found.emplace_back(axiom, super);
            return found;
        };
        const auto setsApart = [](const auto& a, const auto& b) { return a.first == b.first && a.second != b.second; };
        std::set<std::pair<TermId, TermId>> seen;
        for (const TripleId id : m_removed) {
            const Axiom* const axiom = m_context.axiomAt(id);
            const std::vector<TermId> members =
                axiom != nullptr && axiom->classes.size() > 2 ? disjointIn(*axiom) : std::vector<TermId>();
            std::vector<std::vector<std::pair<const Axiom*, TermId>>> memberships;
            std::ranges::transform(members, std::back_inserter(memberships), membershipsOf);
            for (std::size_t i = 0; i < members.size(); ++i) {
                m_job.poll();
                for (std::size_t j = i + 1; j < members.size(); ++j)
                    if (std::ranges::find_first_of(memberships[i], memberships[j], setsApart) == memberships[i].end() &&
                        seen.insert(std::minmax(members[i], members[j])).second)
                        lose({.kind = AxiomKind::DisjointClasses,
                              .classes = {m_pool.findClass(members[i]), m_pool.findClass(members[j])}});
            }
        }
    }

    void countTypes()
    {
        for (const TermId individual : before().byName) {
            m_job.poll();
            if (!m_context.entities.is(individual, Use::Individual))
                continue;
            for (const ExprId type : before().typesOf(before().representative[individual]))
                if (type < m_pool.size() && m_pool[type].kind == ExprKind::Class &&
                    m_context.entities.is(m_pool[type].term, Use::Class) &&
                    !m_after->isA(m_after->representative[individual], type) &&
                    !isRemoved(individual, RDF::type, m_pool[type].term))
                    lose({.kind = AxiomKind::ClassAssertion, .classes = {type}, .terms = {individual}});
        }
    }

    void countHeirs()
    {
        std::vector<TermId> holders;
        for (const TripleId id : m_removed) {
            const Axiom* const axiom = m_context.axiomAt(id);
            if (axiom == nullptr)
                continue;
            append(holders, disjointIn(*axiom));
            if ((axiom->kind == AxiomKind::SubClassOf || axiom->kind == AxiomKind::EquivalentClasses) &&
                m_pool[axiom->classes[0]].kind == ExprKind::Class && !m_pool[axiom->classes[1]].isNamedClass())
                holders.push_back(m_pool[axiom->classes[0]].term);
        }
        m_losses.heirs = static_cast<std::size_t>(std::ranges::count_if(m_classes, [&](TermId named) {
            return !before().hierarchy.isUnsatisfiable(named) &&
                   std::ranges::any_of(holders, [&](TermId holder) { return before().hierarchy.isSub(named, holder); });
        }));
    }

    FixContext m_context;
    const ExprPool& m_pool;
    std::span<const TripleId> m_removed;
    const Job& m_job;
    std::shared_ptr<const Closure> m_again; ///< With all the axioms, if the review had another reasoner.
    std::shared_ptr<const Closure> m_after;
    std::vector<TermId> m_classes;
    Losses m_losses;
};

} // namespace

Losses lossesOf(const Review& review, const ClashReport& clash, std::span<const TripleId> removed, const Job& job)
{
    return LossCounter(review, removed, job).count(clash);
}

} // namespace ontogauge::authoring
