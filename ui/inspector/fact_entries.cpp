#include "ui/inspector/fact_entries.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/explain/explainer.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/inspector/verdict_entries.h"

namespace ontogauge::ui {
namespace {

/// A relation between representatives: a property, `rdf:type`, `rdfs:subClassOf` or `owl:sameAs`.
struct Fact {
    TermId from;
    TermId property;
    TermId to;
};

/// Which parts of a fact are worth showing under some heading.
struct Shown {
    bool from = false;
    bool property = false;
    bool to = false;
};

/// Returns the triple that asserts the fact, under any `owl:sameAs` alias of its terms; null if there is none.
const Triple* assertionOf(const Review& review, const Fact& fact)
{
    const Closure& closure = review.closure();
    if (const TripleId id = review.graph().find(fact.from, fact.property, fact.to); id != noTriple)
        return &review.graph().triples()[id];
    std::vector<TermId> names{fact.from};
    append(names, closure.aliasesOf(fact.from));
    for (const TermId name : names)
        for (const Triple& triple : review.graph().with(name, fact.property))
            if (fact.property == OWL::sameAs ? name == fact.to && triple.object == fact.from
                                             : closure.representative[triple.object] == fact.to)
                return &triple;
    return nullptr;
}

std::vector<Explanation> reasonsFor(const Explainer& explainer, const Review& review, const Fact& fact)
{
    std::vector<Explanation> steps =
        fact.property == RDF::type          ? explainer.type(fact.from, review.model().expressions().findClass(fact.to))
        : fact.property == RDFS::subClassOf ? explainer.subclass(fact.from, fact.to)
        : fact.property == OWL::sameAs      ? explainer.same(fact.from, fact.to)
                                            : explainer.relation(Role(fact.property), {fact.from, fact.to});
    // A single top-level step only restates the fact, so show its premises instead.
    return steps.size() == 1 && steps.front().hasDetails() ? steps.front().details() : steps;
}

Entry factEntry(const SharedReview& review, const Fact& fact, Shown shown, const AxiomAnnotations& notes)
{
    const Triple* const asserted = assertionOf(*review, fact);
    Entry entry{.mark = asserted != nullptr ? statedMark : inferredMark};
    if (shown.from)
        entry.add(*review, fact.from).add(shown.property ? " · " : shown.to ? " → " : "");
    if (shown.property)
        entry.add(*review, fact.property).add(shown.to ? ": " : "");
    if (shown.to)
        entry.add(*review, asserted != nullptr && fact.property != OWL::sameAs ? asserted->object : fact.to);
    if (asserted != nullptr) {
        const Location place = review->graph().locate(asserted->place);
        entry.tip = (qt(Text::tr("Stated at %1").with(place.text())) + '\n' + entry.tip).trimmed();
        // The place is in the context menu only, as it would double the length of the list.
        if (place.line != 0)
            entry.source = {0, 0, Subject::ofSource(place)};
        entry.statement = review->graph().idOf(*asserted);
        return notes.under(std::move(entry), review->graph().idOf(*asserted));
    }
    const bool countsAsStated = review->closure().stated(fact.property).contains({fact.from, fact.to});
    entry.note = qt(countsAsStated ? Text::tr("inferred, counts as stated") : Text::tr("inferred"));
    entry.proof = [review, fact](const Explainer& explainer) {
        return proofEntries(review, reasonsFor(explainer, *review, fact), {fact.from, fact.property, fact.to});
    };
    return entry;
}

/// What the sections about one object are added to and made from.
struct FactSheet {
    Entries& entries;
    const SharedReview& review;
    AxiomAnnotations notes;
};

/// Adds a section of facts: the stated before the inferred, and by name unless there are too many to read through.
void addFactSection(const FactSheet& sheet, const Text& title, std::vector<Fact> facts, Shown shown, bool open = true)
{
    const SharedReview& review = sheet.review;
    constexpr std::size_t mostSorted = 20'000;
    if (facts.size() <= mostSorted) {
        IdMap<TermId, QString> names;
        for (const Fact& fact : facts)
            for (const TermId term : {fact.from, fact.property, fact.to})
                if (!names.contains(term))
                    names[term] = Query::fold(qt(review->names().display(term)));
        std::ranges::stable_sort(facts, {}, [&](const Fact& fact) {
            return std::tie(names.at(fact.property), names.at(fact.from), names.at(fact.to));
        });
    }
    std::ranges::stable_partition(facts, [&](const Fact& fact) { return assertionOf(*review, fact) != nullptr; });
    addSection(
        sheet.entries, qt(title), std::move(facts),
        [review, shown, notes = sheet.notes](const Fact& fact) { return factEntry(review, fact, shown, notes); }, open);
}

void addHierarchy(const FactSheet& sheet, TermId named, const Job& job)
{
    const SharedReview& review = sheet.review;
    const ClassHierarchy& hierarchy = review->closure().hierarchy;
    std::vector<Fact> above;
    std::vector<Fact> below;
    for (const TermId super : hierarchy.supers(named))
        above.push_back({named, RDFS::subClassOf, super});
    for (const ClassResult& other : review->result->classes) {
        job.poll();
        if (hierarchy.isSub(other.term, named) && contains(hierarchy.parents(other.term), named))
            below.push_back({other.term, RDFS::subClassOf, named});
    }
    std::vector<Fact> instances;
    for (const TermId instance : review->result->matcher->instances(review->model().expressions().findClass(named)))
        instances.push_back({instance, RDF::type, named});
    addFactSection(sheet, Text::tr("Superclasses"), std::move(above), {.to = true});
    addFactSection(sheet, Text::tr("Direct subclasses"), std::move(below), {.from = true});
    addFactSection(sheet, Text::tr("Instances"), std::move(instances), {.from = true}, false);
}

void addIdentity(const FactSheet& sheet, TermId object)
{
    const SharedReview& review = sheet.review;
    const ExprPool& pool = review->closure().rules->expressions;
    std::vector<Fact> types;
    for (const ExprId type : review->closure().typesOf(object))
        if (pool[type].kind == ExprKind::Class && review->model().ontology->entities.isObject(pool[type].term))
            types.push_back({object, RDF::type, pool[type].term});
    std::vector<Fact> aliases;
    for (const TermId alias : review->closure().aliasesOf(object))
        aliases.push_back({object, OWL::sameAs, alias});
    addFactSection(sheet, Text::tr("Classes"), std::move(types), {.to = true});
    addFactSection(sheet, Text::tr("The same as"), std::move(aliases), {.to = true});
}

void addRelations(const FactSheet& sheet, TermId object, const Job& job)
{
    const SharedReview& review = sheet.review;
    const Entities& entities = review->model().ontology->entities;
    std::vector<Fact> annotations;
    std::vector<Fact> outgoing;
    std::vector<Fact> incoming;
    std::vector<Fact> uses;
    for (const auto& [property, pairs] : review->closure().knownRelations) {
        job.poll();
        // Skip the helper relations that patterns derive.
        if (!entities.isObject(property) && !entities.isAnnotation(property))
            continue;
        for (const Pair pair : pairs->from(object))
            (entities.isAnnotation(property) ? annotations : outgoing).push_back({object, property, pair.to});
        for (const Pair pair : pairs->from(object, true))
            incoming.push_back({pair.to, property, object});
    }
    for (const Pair pair : review->closure().known(object).stored().pairs())
        uses.push_back({pair.from, object, pair.to});
    addFactSection(sheet, Text::tr("Relations"), std::move(outgoing), {.property = true, .to = true});
    addFactSection(sheet, Text::tr("Relations to it"), std::move(incoming), {.from = true, .property = true}, false);
    addFactSection(sheet, Text::tr("Uses"), std::move(uses), {.from = true, .to = true}, false);
    addFactSection(sheet, Text::tr("Annotations"), std::move(annotations), {.property = true, .to = true},
                   review->result->findBranch(object) != nullptr || entities.is(object, Use::Property));
}

void addAxioms(const FactSheet& sheet, TermId object, const Job& job)
{
    const SharedReview& review = sheet.review;
    const Ontology& ontology = *review->model().ontology;
    std::vector<AxiomId> own;
    std::vector<AxiomId> others;
    for (AxiomId id = 0; id < ontology.axioms.size(); ++id) {
        job.poll();
        const Axiom& axiom = ontology.axioms[id];
        const bool isPlainLink = axiom.kind == AxiomKind::SubClassOf && std::ranges::all_of(axiom.classes, [&](auto e) {
                                     return ontology.expressions[e].kind == ExprKind::Class;
                                 });
        if (isPlainLink || !contains(termsOf(*review, axiom), object))
            continue;
        const bool isOwn = axiom.source != noTriple && review->graph().triples()[axiom.source].subject == object;
        (isOwn ? own : others).push_back(id);
    }
    const auto make = [review, notes = sheet.notes](AxiomId id) {
        return notes.under(axiomEntry(*review, id), review->model().ontology->axioms[id].source);
    };
    addSection(sheet.entries, qt(Text::tr("Axioms")), std::move(own), make);
    addSection(sheet.entries, qt(Text::tr("Other axioms that name it")), std::move(others), make, false);
}

} // namespace

Entry statementEntry(const SharedReview& review, TermId subject, TermId predicate, TermId object)
{
    const Graph& graph = review->graph();
    const Closure& closure = review->closure();
    Entry entry{.mark = statedMark};
    entry.add(*review, subject).add(" · ").add(*review, predicate).add(": ").add(*review, object);
    if (const TripleId id = graph.find(subject, predicate, object); id != noTriple) {
        setPlace(entry, *review, graph.triples()[id].place);
        entry.statement = id;
        return entry;
    }
    entry.mark = inferredMark;
    entry.note = qt(Text::tr("inferred"));
    const Fact fact{subject, predicate, object};
    const TermId from = closure.representative[subject];
    const TermId to = closure.representative[object];
    const auto classOf = [&](TermId term) { return review->model().expressions().findClass(term); };
    const bool areClasses = classOf(subject) != noExpr && classOf(object) != noExpr;
    const bool isProvable = predicate == RDF::type ? classOf(object) != noExpr && closure.isA(from, classOf(object))
                            : predicate == RDFS::subClassOf ? areClasses && subject != object
                            : predicate == OWL::sameAs      ? from == to && subject != object
                                                            : closure.known(predicate).contains({from, to});
    if (isProvable) {
        entry.proof = [review, fact](const Explainer& explainer) {
            return proofEntries(review, reasonsFor(explainer, *review, fact), {fact.from, fact.property, fact.to});
        };
    } else if (predicate == OWL::equivalentClass && areClasses && subject != object) {
        entry.children = [=] {
            return Entries{statementEntry(review, subject, RDFS::subClassOf, object),
                           statementEntry(review, object, RDFS::subClassOf, subject)};
        };
    }
    return entry;
}

void addFacts(Entries& entries, const SharedReview& review, TermId object, const AxiomAnnotations& notes,
              const Job& job)
{
    const FactSheet sheet{entries, review, notes};
    addIdentity(sheet, object);
    if (review->result->findClass(object) != nullptr)
        addHierarchy(sheet, object, job);
    addAxioms(sheet, object, job);
    addRelations(sheet, object, job);
}

} // namespace ontogauge::ui
