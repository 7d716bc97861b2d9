#include "engine/reasoner/konclude/exchange.h"

#include "engine/base/text.h"
#include "engine/reasoner/builtin/normalise/chain_steps.h"
#include "engine/reasoner/konclude/abox_module.h"

namespace ontogauge::reasoner {
namespace {

void requireConsistent(bool consistent)
{
    if (!consistent)
        throw Inconsistency();
}

bool has(std::span<const Pair> sorted, Pair pair)
{
    return std::binary_search(sorted.begin(), sorted.end(), pair);
}

/// The named class that an atom stands for, or `noTerm`.
TermId namedClass(const Ontology& ontology, Atom atom)
{
    if (atom >= ontology.expressions.size() || ontology.expressions[atom].kind != ExprKind::Class)
        return noTerm;
    const TermId term = ontology.expressions[atom].term;
    return ontology.entities.is(term, Use::Class) ? term : noTerm;
}

void addNewSubsumptions(GivenFacts& newFacts, const Closure& closure, const DlAnswers& answers)
{
    const ExprPool& pool = closure.ontology().expressions;
    for (const TermId named : closure.ontology().entities.all(Use::Class)) {
        const Atom atom = pool.findClass(named);
        if (has(answers.subsumptions, {atom, ExprPool::nothing}))
            continue;
        if (closure.hierarchy.isUnsatisfiable(named))
            newFacts.subsumptions.push_back({atom, ExprPool::nothing});
        for (const TermId super : closure.hierarchy.supers(named))
            if (const Pair pair{atom, pool.findClass(super)}; !has(answers.subsumptions, pair))
                newFacts.subsumptions.push_back(pair);
    }
}

/// The stated relations are skipped, as they follow from the document, unless an axiom was left out of it.
void addNewRelations(GivenFacts& newFacts, const Closure& closure, const DlAnswers& answers,
                     const KoncludeDocument& document, const DlQuestions& asked)
{
    const bool allWritten = document.outsideDl().empty();
    const auto fits = [&](TermId node) {
        return closure.terms().isLiteral(node) || std::ranges::binary_search(asked.individuals, node);
    };
    const bool whole = allWritten && document.leftToBuiltIn().empty();
    for (const TermId property : document.analysis().properties()) {
        const auto found = answers.relations.find(property);
        const std::span<const Pair> answered =
            found == answers.relations.end() ? std::span<const Pair>() : found->second;
        if (whole && !contains(asked.properties, property))
            continue;
        for (const Pair pair : closure.known(property).pairs())
            if (fits(pair.from) && fits(pair.to) && !has(answered, pair) &&
                !(allWritten && closure.stated(property).contains(pair)))
                newFacts.relations.push_back({pair.from, property, pair.to, 0});
    }
}

/// What the closure has that Konclude did not find.
GivenFacts newFactsForKonclude(const Closure& closure, const DlAnswers& answers, const KoncludeDocument& document,
                               const DlQuestions& asked)
{
    GivenFacts newFacts;
    const std::vector<TermId>& individuals = asked.individuals;
    IdMap<TermId, TermId> firstName;
    for (const TermId individual : individuals) {
        const TermId node = closure.representative[individual];
        if (const Pair same{individual, firstName.try_emplace(node, individual).first->second};
            same.from != same.to && !has(answers.equalities, same))
            newFacts.equalities.push_back(same);
        for (const Atom atom : closure.typesOf(node))
            if (document.isPrimitive(atom) && !asked.withoutInstances.contains(atom) &&
                !has(answers.types, {individual, atom}))
                newFacts.types.push_back({individual, atom});
    }
    addNewSubsumptions(newFacts, closure, answers);
    addNewRelations(newFacts, closure, answers, document, asked);
    return newFacts;
}

/// Leaves out of the document's questions those whose answers are known, or can change nothing that is wanted. That
/// matters most for relations, which take a question for each property and individual.
DlQuestions questionsThatMatter(const KoncludeDocument& document, const Closure& closure, const DlWants& wants)
{
    const ABoxModule module(closure.ontology());
    DlQuestions asked = document.questions();
    for (const Atom atom : asked.classes)
        if (atom < closure.ontology().expressions.size() && !module.mayHaveInstances(atom))
            asked.withoutInstances.insert(atom);
    const auto hasAnyOf = [&](std::span<const AxiomId> axioms) {
        return std::ranges::any_of(axioms, [&](AxiomId id) { return module.hasAxiom(id); });
    };
    // An axiom that only the built-in reasoner applies can turn any relation into a type or an equality.
    const bool wantsAll = !wants.properties || hasAnyOf(document.outsideDl()) || hasAnyOf(document.leftToBuiltIn());
    const bool mayLackPairs = hasAnyOf(closure.partlyUsed);
    std::erase_if(asked.properties, [&](TermId property) {
        return !mayLackPairs || !module.mayHavePairs(Role(property)) ||
               !(wantsAll || wants.properties->contains(property));
    });
    return asked;
}

/// Of what the built-in reasoner may have missed, keeps what Konclude may have missed too.
void keepSharedLimits(Closure& closure, const KoncludeDocument& document, const DlWants& wants)
{
    const bool needsKonclude = wants.queriesNeedCases || !closure.partlyUsed.empty() || !closure.openQueries.empty();
    closure.partlyUsed = closure.beyondKonclude;
    append(closure.partlyUsed, document.outsideDl());
    if (needsKonclude)
        append(closure.partlyUsed, document.leftToBuiltIn());
    sortUnique(closure.partlyUsed);
    std::erase_if(closure.openQueries, [&](const auto& entry) { return document.decides(entry.first); });
    closure.gaveUp = false;
}

/// Each asked property that a chain implies, with each individual that a `value` restriction puts at the end of a path.
std::set<PropertyValue> valuesByChains(const Ontology& ontology, const RoleBox& roles, const DlQuestions& asked)
{
    std::set<PropertyValue> found;
    for (const TermId property : asked.properties) {
        if (!roles.isComposite(Role(property)))
            continue;
        const std::set<Role> steps = stepsOfPaths(roles, Role(property));
        for (ExprId id = 0; id < ontology.expressions.size(); ++id)
            if (const Expr& e = ontology.expressions[id];
                e.kind == ExprKind::Value && std::ranges::binary_search(asked.sources, e.term) &&
                std::ranges::any_of(steps, [&](Role step) { return roles.isSub(e.role, step); }))
                found.emplace(property, e.term);
    }
    return found;
}

/// The relations that Konclude finds and the closure lacks. Its list of a property's values can hold one that follows
/// in only one case of a choice, and can lack one that a chain gives in every case. Its instances of `p value v` have
/// shown neither fault, so it is asked for those.
std::vector<Triple> confirmedRelations(const DlAnswers& answers, const DlQuestions& asked, const Closure& closure,
                                       KoncludeDocument& document, const Konclude& konclude)
{
    std::set<PropertyValue> doubted = valuesByChains(closure.ontology(), document.analysis().roles(), asked);
    std::vector<Triple> found;
    for (const Triple& relation : newFactsForBuiltIn(answers, closure).relations) {
        if (document.analysis().isData(Role(relation.predicate)))
            found.push_back(relation);
        else
            doubted.emplace(relation.predicate, relation.object);
    }
    if (!doubted.empty()) {
        const KoncludeDocument::Probes probes = document.probesFor(doubted);
        append(
            found,
            newFactsForBuiltIn(konclude.ask(document.text(probes.axioms), probes.questions, true), closure).relations);
    }
    return found;
}

/// Returns whether there was any.
bool appendFacts(GivenFacts& given, const GivenFacts& newFacts)
{
    append(given.types, newFacts.types);
    append(given.subsumptions, newFacts.subsumptions);
    append(given.equalities, newFacts.equalities);
    append(given.relations, newFacts.relations);
    return newFacts.types.size() + newFacts.subsumptions.size() + newFacts.equalities.size() +
               newFacts.relations.size() !=
           0;
}

} // namespace

Inconsistency::Inconsistency()
    : InputError(Text::tr("The ontology is inconsistent, so the DL reasoner can check nothing. With --reasoner owl, "
                          "Ontogauge lists the clashes that it can find and goes on.")
                     .str())
{
}

bool isConsistent(const Closure& closure)
{
    return std::ranges::none_of(closure.clashes, &Clash::isInconsistency);
}

bool isConsistentInDl(const std::shared_ptr<const Ontology>& ontology, const Konclude& konclude, const Job& job)
{
    const KoncludeDocument document(*ontology, {}, job);
    if (document.outsideDl().empty() && document.leftToBuiltIn().empty())
        return konclude.ask(document.text(), {.onlyConsistency = true}, true).consistent &&
               isConsistent(*reason(buildRules(ontology, Reasoner::Owl, {}, {}, job), job));
    try {
        return reasonWithKonclude(ontology, {}, konclude, job) != nullptr;
    } catch (const Inconsistency&) {
        return false;
    }
}

GivenFacts newFactsForBuiltIn(const DlAnswers& answers, const Closure& closure)
{
    const std::vector<TermId>& least = closure.representative;
    GivenFacts newFacts;
    for (const Pair type : answers.types)
        if (!closure.isA(least[type.from], type.to))
            newFacts.types.push_back(type);
    for (const Pair same : answers.equalities)
        if (least[same.from] != least[same.to])
            newFacts.equalities.push_back(same);
    for (const auto& [property, pairs] : answers.relations)
        for (const Pair pair : pairs)
            if (!closure.known(property).contains({least[pair.from], least[pair.to]}))
                newFacts.relations.push_back({pair.from, property, pair.to, 0});
    for (const Pair pair : answers.subsumptions) {
        const TermId sub = namedClass(closure.ontology(), pair.from);
        const TermId super = namedClass(closure.ontology(), pair.to);
        if (sub != noTerm && (pair.to == ExprPool::nothing ? !closure.hierarchy.isUnsatisfiable(sub)
                                                           : super != noTerm && !closure.hierarchy.isSub(sub, super)))
            newFacts.subsumptions.push_back(pair);
    }
    return newFacts;
}

std::shared_ptr<const Closure> reasonWithKonclude(const std::shared_ptr<const Ontology>& ontology, const DlWants& wants,
                                                  const Konclude& konclude, const Job& job)
{
    // The built-in reasoner is given only what it cannot find, so that all else keeps its proof.
    GivenFacts given;
    const auto reasonAgain = [&] {
        std::shared_ptr<const Closure> found =
            reason(buildRules(ontology, Reasoner::Dl, wants.queries, given, job), job);
        requireConsistent(isConsistent(*found));
        return found;
    };
    std::shared_ptr<const Closure> closure = reasonAgain();
    KoncludeDocument document(*ontology, wants.queries, job);
    const bool hasCases =
        wants.queriesNeedCases || !closure->rules->partlyUsed.empty() || !closure->openQueries.empty();
    const DlQuestions asked = questionsThatMatter(document, *closure, wants);
    for (bool again = true; again;) {
        const DlAnswers answers = konclude.ask(document.text(), asked, hasCases);
        requireConsistent(answers.consistent);
        // Most of the relations follow from the other facts, and then need no confirmation.
        GivenFacts aboutClasses = newFactsForBuiltIn(answers, *closure);
        aboutClasses.relations.clear();
        if (appendFacts(given, aboutClasses))
            closure = reasonAgain();
        if (appendFacts(given, {.relations = confirmedRelations(answers, asked, *closure, document, konclude)}))
            closure = reasonAgain();
        again = document.tell(newFactsForKonclude(*closure, answers, document, asked));
    }
    auto result = std::make_shared<Closure>(*closure);
    keepSharedLimits(*result, document, wants);
    return result;
}

} // namespace ontogauge::reasoner
