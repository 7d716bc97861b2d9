#include "engine/base/parallel.h"
#include "engine/validation/diff/causes.h"
#include "engine/validation/diff/stages.h"

namespace ontogauge::validation {
namespace {

/// Finds what only one side entails. Few of these need a proof: the rest are stated by a changed axiom, or follow by
/// transitivity from others, and then have their causes.
class EntailmentFinder {
    using Kind = Entailment::Kind;
    /// The indexes of no, one or two entailments.
    using Premises = std::pair<std::optional<std::uint32_t>, std::optional<std::uint32_t>>;

    /// Where a long chain of changed links causes an entailment, the rest of them would tell a reader nothing more.
    static constexpr std::size_t mostInheritedCauses = 32;

public:
    EntailmentFinder(const Side& side, const Hierarchies& own, const Hierarchies& other, const Diffing& diffing)
        : m_side(side), m_own(own), m_other(other), m_job(diffing.job)
    {
        for (ChangeIndex index = 0; index < diffing.origins.size(); ++index)
            if (const AxiomOrigin& origin = diffing.origins[index]; origin.side == &side)
                for (const TermId parent : origin.parents)
                    if (side.changes.contains(origin.entry->hash))
                        m_stated.try_emplace(pack(origin.owner, parent), index);
    }

    void run()
    {
        // Of a store's individuals, a review has only those at fault.
        const bool hasStore = m_side.review.result->store || m_side.other->review.result->store;
        for (const Kind kind : {Kind::Subclass, Kind::SubProperty, Kind::Type})
            for (TermId subject = 0; subject < m_side.terms.size(); ++subject)
                if (m_side.terms.isIri(subject) && m_side.entities.isObject(subject) &&
                    (kind != Kind::Type || !hasStore))
                    addOfSubject(kind, subject);
        m_premises.resize(entailments.size());
        for (std::size_t first = 0; first < entailments.size();)
            first = linkOfSubject(first);
        findUnsatisfiable();
        prove();
        inheritCauses();
        // The reasoner draws less from an inconsistent version, but what no change causes still holds there.
        if (m_side.other->isInconsistent() && m_side.review.request.reasoning.reasoner == Reasoner::Owl)
            std::erase_if(entailments, [this](const Entailment& e) { return causeLists[e.causes].empty(); });
        sortForReading();
    }

    std::vector<Entailment> entailments; ///< By kind, subject and object, until they are sorted for reading.
    std::vector<ChangedSatisfiability> unsatisfiable;
    std::vector<std::vector<ChangeIndex>> causeLists{{}};

private:
    [[nodiscard]] bool holdsInBoth(Kind kind, TermId subject, TermId object) const
    {
        return m_other.holds(kind, m_side.counterpart(subject), m_side.counterpart(object));
    }

    void addOfSubject(Kind kind, TermId subject)
    {
        const std::span<const TermId> above = m_own.above(kind, subject);
        const TermId twin = m_side.counterpart(subject);
        if (above.empty() ||
            (kind == Kind::Subclass && (m_own.isUnsatisfiable(subject) || m_other.isUnsatisfiable(twin))))
            return;
        m_job.poll();
        const std::span<const TermId> kept = m_other.above(kind, twin);
        const bool isOwn = m_side.owns(subject);
        for (const TermId object : above) {
            const TermId other = m_side.counterpart(object);
            if (m_side.terms.isIri(object) && !std::ranges::binary_search(kept, other))
                entailments.push_back({.kind = kind,
                                       .subject = subject,
                                       .object = object,
                                       .isBetweenKeptTerms = isKept(subject) && isKept(object),
                                       .isImported = !isOwn && !m_side.owns(object)});
        }
    }

    [[nodiscard]] bool isKept(TermId term) const { return !m_side.isOnlyHere(term); }

    [[nodiscard]] std::optional<std::uint32_t> indexOf(Kind kind, TermId subject, TermId object) const
    {
        const auto keyOf = [](const Entailment& e) { return std::tuple(e.kind, e.subject, e.object); };
        const auto found = std::ranges::lower_bound(entailments, std::tuple(kind, subject, object), {}, keyOf);
        if (found == entailments.end() || keyOf(*found) != std::tuple(kind, subject, object))
            return std::nullopt;
        return static_cast<std::uint32_t>(found - entailments.begin());
    }

    /// The changed entailments that this one follows from, by way of one of its subject's parents.
    [[nodiscard]] Premises premisesOf(const Entailment& e, std::span<const TermId> parents) const
    {
        const Kind upward = Hierarchies::ofObjects(e.kind);
        if (!m_own.isTransitive() ||
            (e.kind != Kind::Type && m_own.depthOf(e.kind, e.object) >= m_own.depthOf(e.kind, e.subject)))
            return {};
        Premises found;
        for (const TermId parent : parents) {
            // A parent that is equivalent to the object explains it only if it was a parent all along.
            const bool wasParent = holdsInBoth(e.kind, e.subject, parent);
            if (wasParent && m_own.holds(upward, parent, e.object))
                if (const std::optional<std::uint32_t> further = indexOf(upward, parent, e.object))
                    return {further, std::nullopt};
            // A new or removed term has all its ancestors through its parent, so the first step says enough.
            if (!wasParent && !found.first && m_own.isStrictlyBelow(e.kind, parent, e.object) &&
                !m_own.isUnsatisfiable(parent) && !m_other.isUnsatisfiable(m_side.counterpart(parent)))
                found = {indexOf(e.kind, e.subject, parent),
                         e.isBetweenKeptTerms ? indexOf(upward, parent, e.object) : std::nullopt};
        }
        return found;
    }

    /// Sets `m_premises` for the entailments of one subject, and returns the index of the next subject's first.
    std::size_t linkOfSubject(std::size_t first)
    {
        m_job.poll();
        const Kind kind = entailments[first].kind;
        const TermId subject = entailments[first].subject;
        const std::vector<TermId> parents =
            m_own.nearest(kind, subject, [this](TermId term) { return m_side.terms.isIri(term); });
        // Between two terms of both versions, a path through an added or a removed term counts as one step.
        const bool areAllKept = std::ranges::all_of(parents, [this](TermId term) { return isKept(term); });
        const std::vector<TermId> keptParents =
            !isKept(subject) || areAllKept ? parents : m_own.nearest(kind, subject, [this](TermId term) {
                return m_side.terms.isIri(term) && isKept(term);
            });
        std::size_t i = first;
        for (; i < entailments.size() && entailments[i].kind == kind && entailments[i].subject == subject; ++i) {
            Entailment& e = entailments[i];
            const Premises premises = premisesOf(e, parents);
            const auto stated = m_stated.find(pack(subject, e.object));
            e.isStated = stated != m_stated.end();
            e.isDirect = e.isStated || !premises.first ||
                         (e.isBetweenKeptTerms && keptParents != parents && !premisesOf(e, keptParents).first);
            m_premises[i] = e.isStated ? Premises() : premises;
            if (e.isStated) {
                e.causes = size32(causeLists);
                causeLists.push_back({stated->second});
            }
        }
        return i;
    }

    void findUnsatisfiable()
    {
        const auto isChanged = [&](TermId named) { return !m_other.isUnsatisfiable(m_side.counterpart(named)); };
        IdMap<TermId, TermId> roots;
        for (const ClashReport& clash : m_side.review.clashes)
            if (clash.isOfClass())
                roots.try_emplace(clash.objects.front(), clash.rootCause());
        for (const TermId named : m_side.entities.all(Use::Class)) {
            if (!m_own.isUnsatisfiable(named) || !m_side.terms.isIri(named) || !isChanged(named))
                continue;
            // A new class that is declared to be empty has no clash, and did not become anything.
            const auto root = roots.find(named);
            if (!isKept(named) && (!m_side.isNew || root == roots.end()))
                continue;
            const bool follows = root != roots.end() && root->second != named && isChanged(root->second) &&
                                 m_own.isUnsatisfiable(root->second);
            unsatisfiable.push_back(
                {m_side.named(named), follows ? std::optional(m_side.named(root->second)) : std::nullopt});
            m_emptyClasses.push_back(follows ? root->second : named);
        }
    }

    void prove()
    {
        std::vector<Entailment> goals;
        for (std::size_t i = 0; i < entailments.size(); ++i) {
            if (m_premises[i].first || entailments[i].isStated)
                continue;
            entailments[i].causes = size32(causeLists) + size32(goals);
            goals.push_back(entailments[i]);
        }
        IdMap<TermId, std::size_t> proofs;
        for (const TermId named : m_emptyClasses)
            if (proofs.try_emplace(named, causeLists.size() + goals.size()).second)
                goals.push_back({.subject = named, .object = OWL::Nothing});
        append(causeLists, findCauses(m_side, goals, m_job));
        for (std::size_t i = 0; i < unsatisfiable.size(); ++i)
            unsatisfiable[i].causes = causeLists[proofs.at(m_emptyClasses[i])];
    }

    /// Gives each entailment that follows from others their causes, and forgets its premises.
    void inheritCauses()
    {
        IdMap<std::uint64_t, std::uint32_t> unions;
        const auto unionOf = [&](std::uint32_t a, std::uint32_t b) {
            const auto [known, isNew] = unions.try_emplace(pack(a, b), a == b ? a : size32(causeLists));
            if (isNew && a != b) {
                std::vector<ChangeIndex> both;
                std::ranges::set_union(causeLists[a], causeLists[b], std::back_inserter(both));
                both.resize(std::min(both.size(), mostInheritedCauses));
                causeLists.push_back(std::move(both));
            }
            return known->second;
        };
        std::vector<std::uint32_t> open;
        for (std::uint32_t start = 0; start < entailments.size(); ++start) {
            for (open = {start}; !open.empty();) {
                const auto [first, second] = m_premises[open.back()];
                if (first && m_premises[*first].first) {
                    open.push_back(*first);
                } else if (second && m_premises[*second].first) {
                    open.push_back(*second);
                } else {
                    if (first)
                        entailments[open.back()].causes =
                            unionOf(entailments[*first].causes, entailments[second.value_or(*first)].causes);
                    m_premises[open.back()] = {};
                    open.pop_back();
                }
            }
        }
    }

    void sortForReading()
    {
        IdSet<TermId> terms;
        for (const Entailment& e : entailments)
            terms.insert({e.subject, e.object});
        std::vector<std::tuple<std::string, std::string_view, TermId>> byName;
        byName.reserve(terms.size());
        for (const TermId term : terms)
            byName.emplace_back(m_side.model.names->display(term), m_side.terms.text(term), term);
        std::ranges::sort(byName);
        std::vector<std::uint32_t> rankOf(entailments.empty() ? 0 : m_side.terms.size());
        for (std::uint32_t rank = 0; rank < byName.size(); ++rank)
            rankOf[std::get<TermId>(byName[rank])] = rank;
        m_job.poll();
        std::ranges::sort(entailments, {}, [&](const Entailment& e) {
            return std::tuple(!e.isNotable(), !e.isDirect, e.isImported, e.kind,
                              pack(rankOf[e.subject], rankOf[e.object]));
        });
        std::ranges::sort(unsatisfiable, {}, [](const ChangedSatisfiability& one) {
            return std::tuple(one.rootCause.has_value(), std::string_view(one.term.name),
                              std::string_view(one.term.iri));
        });
    }

    const Side& m_side;
    const Hierarchies& m_own;
    const Hierarchies& m_other;
    const Job& m_job;
    IdMap<std::uint64_t, ChangeIndex> m_stated; ///< By subject and object.
    std::vector<Premises> m_premises;           ///< For each entailment.
    std::vector<TermId> m_emptyClasses; ///< For each of `unsatisfiable`: the class whose proof gives its causes.
};

} // namespace

void findEntailments(Diffing& diffing)
{
    EntailmentFinder lost(diffing.before, diffing.oldHierarchies, diffing.newHierarchies, diffing);
    EntailmentFinder gained(diffing.after, diffing.newHierarchies, diffing.oldHierarchies, diffing);
    parallelInvoke({[&] { lost.run(); }, [&] { gained.run(); }});

    Difference& found = diffing.found;
    found.lost = std::move(lost.entailments);
    found.gained = std::move(gained.entailments);
    found.satisfiable = std::move(lost.unsatisfiable);
    found.unsatisfiable = std::move(gained.unsatisfiable);
    found.causeLists = std::move(lost.causeLists);
    for (Entailment& entailment : found.gained)
        entailment.causes += size32(found.causeLists);
    append(found.causeLists, gained.causeLists);
}

} // namespace ontogauge::validation
