#include "engine/reasoner/konclude/exchange.h"

#include "engine/base/text.h"

namespace ontogauge::reasoner {
namespace {

void requireConsistent(bool consistent)
{
    if (!consistent)
        throw InputError(Text::tr("The ontology is inconsistent, so the DL reasoner can check nothing. With "
                                  "--reasoner owl, Ontogauge lists the clashes that it can find and goes on.")
                             .str());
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
            if (document.isPrimitive(atom) && !has(answers.types, {individual, atom}))
                newFacts.types.push_back({individual, atom});
    }
    addNewSubsumptions(newFacts, closure, answers);
    addNewRelations(newFacts, closure, answers, document, asked);
    return newFacts;
}

/// Is the built-in reasoner sure to have found every relation? It can miss one only through an axiom that is not Horn,
/// or through an anonymous successor together with a chain, or with a `max` and a nominal or `Self`.
bool hasAllRelations(const RuleBase& rules)
{
    const auto any = [&](auto test) { return std::ranges::any_of(rules.atoms, test); };
    const bool implies = any([](const RuleBase::AtomRules& atom) { return atom.atLeast.count != 0; });
    const bool limits = any([](const RuleBase::AtomRules& atom) { return atom.atMost.count != 0; });
    const bool loops = any([](const RuleBase::AtomRules& atom) { return atom.self != Role(); });
    const bool chains = !std::ranges::all_of(rules.roles.chains(), &RoleBox::Chain::isTransitivity);
    return rules.partlyUsed.empty() && !(implies && (chains || (limits && (loops || !rules.nominals.empty()))));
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

bool isConsistent(const Closure& closure)
{
    return std::ranges::all_of(closure.clashes, [](const Clash& clash) {
        return clash.aboutClass && clash.kind != Clash::Kind::EmptyOntology;
    });
}

DlAnswers askKonclude(const Konclude& konclude, const std::string& ontology, const DlQuestions& questions,
                      bool hasCases)
{
    const auto ask = [&](const DlQuestions& asked) {
        return readResponse(konclude.respond(ontology, writeRequest(asked), hasCases), asked);
    };
    try {
        return ask(questions);
    } catch (const KoncludeCrash&) {
        // Konclude can crash when asked for the instances of an unsatisfiable class, or about an inconsistent ontology.
        // So this classifies first, and asks again without those classes.
        DlAnswers aboutClasses = ask({.classes = questions.classes});
        if (!aboutClasses.consistent)
            return aboutClasses;
        DlQuestions fewer = questions;
        for (const Pair pair : aboutClasses.subsumptions)
            if (pair.to == ExprPool::nothing)
                fewer.unsatisfiable.insert(pair.from);
        return ask(fewer);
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

std::shared_ptr<const Closure> reasonWithKonclude(const std::shared_ptr<const Ontology>& ontology,
                                                  std::span<const ExprId> queries, bool queriesNeedCases,
                                                  const Konclude& konclude, const Job& job)
{
    // The built-in reasoner is given only what it cannot find, so that all else keeps its proof.
    GivenFacts given;
    const auto reasonAgain = [&] {
        std::shared_ptr<const Closure> found = reason(buildRules(ontology, Reasoner::Dl, queries, given), job);
        requireConsistent(isConsistent(*found));
        return found;
    };
    std::shared_ptr<const Closure> closure = reasonAgain();
    KoncludeDocument document(*ontology, queries, job);
    const bool hasCases = queriesNeedCases || !closure->rules->partlyUsed.empty();
    // Relations take a question for each individual, so they are asked for only if some may be missing.
    DlQuestions asked = document.questions();
    if (hasAllRelations(*closure->rules))
        asked.properties.clear();
    for (bool again = true; again;) {
        const DlAnswers answers = askKonclude(konclude, document.text(), asked, hasCases);
        requireConsistent(answers.consistent);
        if (appendFacts(given, newFactsForBuiltIn(answers, *closure)))
            closure = reasonAgain();
        again = document.tell(newFactsForKonclude(*closure, answers, document, asked));
    }
    auto result = std::make_shared<Closure>(*closure);
    append(result->partlyUsed, document.outsideDl());
    if (hasCases)
        append(result->partlyUsed, document.leftToBuiltIn());
    sortUnique(result->partlyUsed);
    return result;
}

} // namespace ontogauge::reasoner
