#include "engine/validation/review/root_causes.h"

#include "engine/base/text.h"

namespace ontogauge::validation {
namespace {

class CauseFinder {
public:
    explicit CauseFinder(const Review& review)
        : m_review(review),
          m_hierarchy(review.closure().hierarchy),
          m_rules(*review.closure().rules),
          m_pool(m_rules.expressions)
    {
        for (const ClashReport& report : review.clashes)
            if (report.isOfClass())
                m_clashes[report.objects.front()].push_back(report.clash);
        for (const Axiom& axiom : m_clashes.empty() ? std::span<const Axiom>() : review.model().ontology->axioms) {
            if (axiom.kind == AxiomKind::SubClassOf || axiom.kind == AxiomKind::EquivalentClasses)
                addTold(axiom.classes[0], axiom.classes[1]);
            if (axiom.kind == AxiomKind::EquivalentClasses)
                addTold(axiom.classes[1], axiom.classes[0]);
        }
    }

    /// The unsatisfiable classes that the clash follows from. Empty if some part of it is the class's own doing.
    [[nodiscard]] std::vector<TermId> causesOf(const ClashReport& report) const
    {
        const Clash& clash = *report.clash;
        std::vector<TermId> causes;
        if (!report.isOfClass()) {
            for (const ExprId type :
                 m_review.closure().typesOf(m_review.closure().representative[clash.objects.front()]))
                if (const TermId named = m_pool[type].term;
                    m_pool[type].kind == ExprKind::Class &&
                    std::ranges::any_of(listAt(m_clashes, named), [&](const Clash* other) {
                        return !clash.classes.empty() && other->classes == clash.classes;
                    }))
                    causes.push_back(named);
            return causes;
        }
        const TermId named = report.objects.front();
        std::vector<TermId> above;
        std::ranges::copy_if(m_hierarchy.supers(named), std::back_inserter(above), [&](TermId super) {
            // Of equivalent classes, the first by name stands for all.
            return m_clashes.contains(super) &&
                   (!m_hierarchy.isSub(super, named) || m_review.graph().terms().less(super, named));
        });
        // The DL reasoner says that a class is empty, but not why.
        if (clash.classes.empty() || contains(clash.derivation.provenance, byDlReasoner)) {
            for (const ExprId told : listAt(m_told, named))
                addNeeded(above, named, told);
            return above;
        }
        for (const ExprId part : clash.classes) {
            const std::size_t before = causes.size();
            std::ranges::copy_if(above, std::back_inserter(causes), [&](TermId super) {
                return std::ranges::any_of(m_clashes.at(super),
                                           [&](const Clash* other) { return contains(other->classes, part); });
            });
            if (clash.kind == Clash::Kind::Impossible)
                addNeeded(causes, named, part);
            if (causes.size() == before)
                return {};
        }
        return causes;
    }

private:
    void addTold(ExprId sub, ExprId super)
    {
        if (m_pool[sub].kind != ExprKind::Class)
            return;
        if (m_pool[super].kind != ExprKind::And)
            return m_told[m_pool[sub].term].push_back(super);
        for (const ExprId part : m_pool[super].operands)
            addTold(sub, part);
    }

    /// Adds the unsatisfiable classes that would have an instance if `named`, which is under `id`, had one.
    void addNeeded(std::vector<TermId>& needed, TermId named, ExprId id) const
    {
        const Expr& e = m_pool[id];
        if (e.kind == ExprKind::Class && e.term != named && m_clashes.contains(e.term))
            needed.push_back(e.term);
        const bool needsValue =
            e.kind == ExprKind::Some || ((e.kind == ExprKind::Min || e.kind == ExprKind::Exactly) && e.count > 0);
        std::vector<TermId> ofParts;
        for (const ExprId part :
             needsValue || e.kind == ExprKind::And || e.kind == ExprKind::Or ? e.operands : std::vector<ExprId>()) {
            const std::size_t before = ofParts.size();
            addNeeded(ofParts, named, part);
            if (e.kind == ExprKind::Or && ofParts.size() == before)
                return;
        }
        append(needed, ofParts);
        if (!needsValue)
            return;
        std::vector<TermId> holders{named};
        append(holders, m_hierarchy.supers(named));
        const auto addClass = [&](ExprId filler) {
            if (m_pool[filler].kind == ExprKind::Class)
                addNeeded(needed, named, filler);
        };
        for (const Role role : m_rules.roles.supers(e.role)) {
            for (const RuleBase::Consequence& range : listAt(m_rules.ranges, role.key()))
                addClass(range.atom);
            for (const TermId holder : holders)
                for (const ExprId told : listAt(m_told, holder))
                    if (m_pool[told].kind == ExprKind::Only && m_pool[told].role == role)
                        addClass(m_pool[told].filler());
        }
    }

    const Review& m_review;
    const ClassHierarchy& m_hierarchy;
    const RuleBase& m_rules;
    const ExprPool& m_pool;
    IdMap<TermId, std::vector<const Clash*>> m_clashes; ///< By unsatisfiable class.
    IdMap<TermId, std::vector<ExprId>> m_told;          ///< By class: its asserted superclasses, each `and` split up.
};

/// Maps each unsatisfiable class to the nearest root cause that it follows from, which may be itself.
IdMap<TermId, TermId> findRoots(std::span<const ClashReport> clashes, std::span<const std::vector<TermId>> causes)
{
    IdMap<TermId, std::vector<TermId>> consequences;
    IdMap<TermId, TermId> roots;
    std::vector<TermId> reached;
    for (std::size_t i = 0; i < clashes.size(); ++i) {
        if (!clashes[i].isOfClass())
            continue;
        const TermId named = clashes[i].objects.front();
        for (const TermId cause : causes[i])
            consequences[cause].push_back(named);
        if (causes[i].empty() && roots.try_emplace(named, named).second)
            reached.push_back(named);
    }
    std::size_t next = 0;
    const auto spread = [&] {
        for (; next < reached.size(); ++next)
            for (const TermId consequence : listAt(consequences, reached[next]))
                if (roots.try_emplace(consequence, TermId{roots.at(reached[next])}).second)
                    reached.push_back(consequence);
    };
    spread();
    // Classes that follow only from each other have no root cause but one of themselves.
    for (const ClashReport& clash : clashes) {
        if (clash.isOfClass() && roots.try_emplace(clash.objects.front(), clash.objects.front()).second) {
            reached.push_back(clash.objects.front());
            spread();
        }
    }
    return roots;
}

} // namespace

void findRootCauses(Review& review)
{
    if (std::ranges::none_of(review.clashes, &ClashReport::isOfClass))
        return;
    std::vector<std::vector<TermId>> causes;
    const CauseFinder finder(review);
    for (const ClashReport& clash : review.clashes) {
        causes.push_back(finder.causesOf(clash));
        std::ranges::sort(causes.back(), [&](TermId a, TermId b) { return review.graph().terms().less(a, b); });
    }
    const IdMap<TermId, TermId> roots = findRoots(review.clashes, causes);
    IdMap<TermId, std::uint32_t> sizes;
    for (const auto& [named, root] : roots)
        ++sizes[root];
    for (std::size_t i = 0; i < causes.size(); ++i) {
        ClashReport& clash = review.clashes[i];
        const TermId first = clash.objects.front();
        if (causes[i].empty()) {
            if (clash.isOfClass() && std::ranges::count(review.rootCauses, first, &RootCause::named) == 0)
                review.rootCauses.push_back({first, sizes.at(first)});
            continue;
        }
        // A root cause may have a second clash, which it inherits from another.
        const TermId root =
            clash.isOfClass() && roots.at(first) != first ? roots.at(first) : roots.at(causes[i].front());
        if (root != first)
            clash.causedBy = root;
        else if (std::ranges::count(review.rootCauses, first, &RootCause::named) == 0)
            review.rootCauses.push_back({first, sizes.at(first)});
    }
    std::ranges::stable_sort(review.rootCauses, std::greater(), &RootCause::classes);
    IdMap<TermId, std::size_t> ranks{{noTerm, 0}};
    for (const RootCause& root : review.rootCauses)
        ranks.try_emplace(root.named, ranks.size());
    std::ranges::stable_sort(review.clashes, {}, [&](const ClashReport& clash) {
        return std::pair(ranks.at(clash.rootCause()), clash.isOfClass() && clash.causedBy != noTerm);
    });
}

std::string clashGroupTitle(const Review& review, const ClashReport& clash)
{
    if (!clash.isOfClass())
        return Text::tr("The ontology contradicts itself").str();
    const std::string name = review.names().display(clash.rootCause());
    const std::uint32_t others =
        std::ranges::find(review.rootCauses, clash.rootCause(), &RootCause::named)->classes - 1;
    return (others == 0 ? Text::tr("Root cause: %1 can have no instance")
                        : Text::tr("Root cause: %1 can have no instance, and takes down %Ln more {class|classes}",
                                   nullptr, others))
        .with(name);
}

std::vector<AxiomImpact> rankAxioms(const Review& review, const Explainer& explainer)
{
    IdMap<TermId, std::vector<TripleId>> proofs;
    for (const ClashReport& clash : review.clashes)
        if (clash.isOfClass() && clash.causedBy == noTerm)
            append(proofs[clash.rootCause()], statementsOf(explainer.clash(*clash.clash)));
    std::map<TripleId, std::uint32_t> counts;
    for (const RootCause& root : review.rootCauses) {
        sortUnique(proofs[root.named]);
        for (const TripleId statement : proofs[root.named])
            counts[statement] += root.classes;
    }
    std::vector<AxiomImpact> ranked;
    ranked.reserve(counts.size());
    for (const auto& [statement, classes] : counts)
        ranked.push_back({statement, classes});
    std::ranges::stable_sort(ranked, {}, [&](const AxiomImpact& impact) {
        const Triple& triple = review.graph().triples()[impact.statement];
        return std::tuple(-std::int64_t{impact.classes}, !review.model().own->states(triple), triple.place);
    });
    return ranked;
}

} // namespace ontogauge::validation
