#include "engine/base/text.h"
#include "engine/validation/diff/stages.h"

#include <set>

namespace ontogauge::validation {
namespace {

std::string kindWithArticle(EntityKind kind)
{
    switch (kind) {
    case EntityKind::Class: return Text::tr("a class").str();
    case EntityKind::Datatype: return Text::tr("a datatype").str();
    case EntityKind::ObjectProperty: return Text::tr("an object property").str();
    case EntityKind::DataProperty: return Text::tr("a data property").str();
    case EntityKind::AnnotationProperty: return Text::tr("an annotation property").str();
    case EntityKind::NamedIndividual: return Text::tr("an individual").str();
    case EntityKind::Unknown: break;
    }
    return Text::tr("a property").str();
}

/// The first of `kinds` that none of `others` may be. A plain `rdf:Property` may be any property.
std::optional<EntityKind> kindMissingFrom(std::span<const EntityKind> kinds, std::span<const EntityKind> others)
{
    const auto isProperty = [](EntityKind kind) {
        return kind != EntityKind::Class && kind != EntityKind::Datatype && kind != EntityKind::NamedIndividual;
    };
    for (const EntityKind kind : kinds)
        if (std::ranges::none_of(others, [&](EntityKind other) {
                return other == kind || (isProperty(kind) && isProperty(other) &&
                                         (kind == EntityKind::Unknown || other == EntityKind::Unknown));
            }))
            return kind;
    return std::nullopt;
}

class BreakFinder {
    using Kind = BreakingChange::Kind;

public:
    explicit BreakFinder(Diffing& diffing)
        : m_before(diffing.before),
          m_after(diffing.after),
          m_hierarchies(diffing.oldHierarchies),
          m_found(diffing.found),
          m_job(diffing.job)
    {
    }

    void run()
    {
        for (const ChangedSatisfiability& empty : m_found.unsatisfiable)
            m_found.breaking.push_back(
                {Kind::Unsatisfiable, empty.term,
                 empty.rootCause ? Text::tr("%1 can have no instance, because %2 can have none.")
                                       .with(empty.term.name, empty.rootCause->name)
                                 : Text::tr("%1 became unsatisfiable: it can have no instance.").with(empty.term.name),
                 empty.causes, empty.rootCause.has_value()});
        for (const TermChange& change : m_found.terms) {
            const TermId old = m_before.terms.findIri(change.iri);
            if (old != noTerm && change.change == TermChange::Change::Removed)
                checkRemoval(change, old);
            else if (old != noTerm)
                checkKind(change, old);
        }
        addLostSubsumptions();
        std::ranges::sort(m_found.breaking, {}, [](const BreakingChange& one) {
            return std::tuple(one.follows, one.kind, std::string_view(one.term.name), std::string_view(one.term.iri),
                              std::string_view(one.message));
        });
        std::set<std::string_view> broken;
        for (const BreakingChange& one : m_found.breaking)
            if (!one.follows)
                broken.insert(one.term.iri);
        for (TermChange& change : m_found.terms)
            change.isBreaking = broken.contains(change.iri);
    }

private:
    /// Plain individuals are data, which may come and go.
    void checkRemoval(const TermChange& change, TermId old)
    {
        const OwnTerms& own = *m_before.model.own;
        const bool isOwnTerm = own.isOwn(old) || m_before.model.concepts->isOwn(old) ||
                               (m_before.is(old, Use::Datatype) && m_before.owns(old) &&
                                (own.namespaces().empty() || own.isInOwnNamespace(old)));
        if (!isOwnTerm || own.isDeprecated(old))
            return;
        std::string message = Text::tr("%1 was removed without being deprecated first.").with(change.name);
        if (change.renamed)
            message += ' ' + Text::tr("It seems to be renamed to %1.")
                                 .with(change.renamed->name == change.name ? oneLine(change.renamed->iri)
                                                                           : change.renamed->name);
        m_found.breaking.push_back({Kind::Removed, {change.iri, change.name}, std::move(message)});
    }

    void checkKind(const TermChange& change, TermId old)
    {
        const std::vector<EntityKind> were = m_before.kindsOf(old);
        const std::vector<EntityKind> are = m_after.kindsOf(m_before.counterpart(old));
        const std::optional<EntityKind> was = kindMissingFrom(were, are);
        std::optional<EntityKind> is = kindMissingFrom(are, were);
        // A pun may lose its class or its property, and gain nothing.
        if (was && !is && !are.empty() && was != EntityKind::NamedIndividual &&
            !m_after.is(m_before.counterpart(old), was == EntityKind::Class      ? Use::Class
                                                   : was == EntityKind::Datatype ? Use::Datatype
                                                                                 : Use::Property))
            is = are.front();
        // A term that is only referred to is taken for an individual, but nobody has said that it is one.
        if (!was || !is || !m_before.describes(old) || !m_after.describes(m_before.counterpart(old)))
            return;
        std::vector<ChangeIndex> causes;
        for (const std::vector<ChangeIndex>* changes : {&change.removed, &change.added})
            std::ranges::copy_if(*changes, std::back_inserter(causes), [&](ChangeIndex index) {
                return m_found.axioms[index].kind == ChangedAxiom::Kind::Declaration;
            });
        m_found.breaking.push_back(
            {Kind::ChangedKind,
             {change.iri, change.name},
             Text::tr("%1 was %2, and is now %3.").with(change.name, kindWithArticle(*was), kindWithArticle(*is)),
             std::move(causes)});
    }

    /// Whether a class or a property of the old version is still one in the new, and is not deprecated there. A term of
    /// another ontology that the old version only referred to lives on there, whether or not the new one refers to it.
    [[nodiscard]] bool isLive(Entailment::Kind kind, TermId old) const
    {
        const TermId now = m_before.counterpart(old);
        if (m_after.model.own->isDeprecated(now))
            return false;
        if (m_after.is(now, kind == Entailment::Kind::Subclass ? Use::Class : Use::Property) &&
            !m_before.isOnlyHere(old))
            return true;
        return !m_after.describes(now) && isOnlyReferredTo(old);
    }

    [[nodiscard]] bool isOnlyReferredTo(TermId old) const
    {
        const OwnTerms& own = *m_before.model.own;
        if (own.isOwn(old) || own.isInOwnNamespace(old) || own.isDescribedByOthers(old))
            return false;
        return std::ranges::all_of(m_before.graph.about(old), [&](TripleId id) {
            return declarationIn(m_before.graph.triples()[id]).has_value();
        });
    }

    /// As the new version names it, if that has it.
    [[nodiscard]] NamedTerm namedNow(TermId old) const
    {
        const TermId now = m_before.counterpart(old);
        return now == noTerm ? m_before.named(old) : m_after.named(now);
    }

    void addLostSubsumptions()
    {
        std::map<std::pair<Entailment::Kind, TermId>, std::vector<const Entailment*>> bySubject;
        for (const Entailment& lost : m_found.lost)
            if (lost.kind != Entailment::Kind::Type && isLive(lost.kind, lost.subject) &&
                isLive(lost.kind, lost.object))
                bySubject[{lost.kind, lost.subject}].push_back(&lost);
        if (bySubject.empty())
            return;
        for (auto& [key, losses] : bySubject)
            addLosses(key.first, key.second, losses);
        // With different reasoners, the two versions may differ only in what follows from links that both have.
        if (std::ranges::all_of(m_found.breaking, &BreakingChange::follows))
            for (BreakingChange& one : m_found.breaking)
                one.follows = false;
    }

    /// A loss follows from another if a live term lay between its two, and no removed axiom stated it.
    void addLosses(Entailment::Kind kind, TermId subject, std::vector<const Entailment*>& losses)
    {
        m_job.poll();
        const std::vector<TermId> parents =
            m_hierarchies.nearest(kind, subject, [&](TermId term) { return isLive(kind, term); });
        const auto isFirstHand = [&](const Entailment* lost) {
            return lost->isStated || contains(parents, lost->object) ||
                   m_hierarchies.depthOf(kind, lost->object) >= m_hierarchies.depthOf(kind, subject);
        };
        std::ranges::stable_sort(losses, std::greater(), [&](const Entailment* lost) {
            return std::pair(isFirstHand(lost), m_hierarchies.depthOf(kind, lost->object));
        });
        constexpr std::size_t mostNamed = 4;
        BreakingChange loss{
            .kind = Kind::LostSubsumption, .term = namedNow(subject), .follows = !isFirstHand(losses.front())};
        std::vector<std::string> names(losses.size());
        for (std::size_t i = 0; i < losses.size(); ++i) {
            if (i <= mostNamed)
                names[i] = namedNow(losses[i]->object).name;
            append(loss.causes, m_found.causesOf(*losses[i]));
        }
        sortUnique(loss.causes);
        loss.message = (kind == Entailment::Kind::Subclass ? Text::tr("%1 is no longer a subclass of %2.")
                                                           : Text::tr("%1 is no longer a sub-property of %2."))
                           .with(loss.term.name, listed(names, mostNamed));
        m_found.breaking.push_back(std::move(loss));
    }

    const Side& m_before;
    const Side& m_after;
    const Hierarchies& m_hierarchies; ///< Of the old version.
    Difference& m_found;
    const Job& m_job;
};

} // namespace

void findBreakingChanges(Diffing& diffing)
{
    BreakFinder(diffing).run();
}

} // namespace ontogauge::validation
