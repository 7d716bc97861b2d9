// Illegal punning: one IRI as two kinds of property, or as a class and a datatype.
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

using Declarations = std::vector<const Triple*>;

/// The files that make a statement of the graph.
std::vector<std::size_t> filesStating(const Graph& graph, const Triple& statement)
{
    std::vector<std::size_t> files{graph.fileOf(statement.place)};
    for (const Triple& repeat : graph.repeats())
        if (repeat.subject == statement.subject && repeat.predicate == statement.predicate &&
            repeat.object == statement.object)
            files.push_back(graph.fileOf(repeat.place));
    return files;
}

/// A pun within one borrowed file is for its owners to mend.
bool concernsProject(const PackRun& run, const Declarations& declarations)
{
    return std::ranges::any_of(declarations, [&](const Triple* declaration) {
        return run.own.states(*declaration) ||
               run.graph.fileOf(declaration->place) != run.graph.fileOf(declarations.front()->place);
    });
}

/// Returns the ontology without what a file says by or about a punned property that it takes for an annotation
/// property. But for the pun, none of that has a logical meaning.
std::shared_ptr<const Ontology> withoutPunning(const PackRun& run, std::span<const TermId> punned)
{
    auto trial = std::make_shared<Ontology>(run.ontology);
    for (const TermId property : punned) {
        const TripleId declaration = run.graph.find(property, RDF::type, OWL::AnnotationProperty);
        const std::vector<std::size_t> files = filesStating(run.graph, run.graph.triples()[declaration]);
        std::vector<TripleId> statements = run.graph.about(property);
        for (const Triple& use : run.graph.with(property))
            statements.push_back(run.graph.idOf(use));
        for (const TripleId id : statements)
            if (contains(files, run.graph.fileOf(run.ontology.placeOf(id))))
                trial->withheld[id] = true;
    }
    std::erase_if(trial->axioms, [&](const Axiom& axiom) {
        return trial->withheld[axiom.source] && !run.ontology.withheld[axiom.source];
    });
    return trial;
}

/// Reasons again without the puns, and attributes each clash that goes to a punned property of its objects.
void findPunClashes(PackRun& run, std::span<const TermId> punned)
{
    const Closure& closure = run.input.closure;
    if (punned.empty() || !run.wants("PunnedWithClashes") ||
        std::ranges::none_of(closure.clashes, &Clash::isInconsistency))
        return;
    const auto keyOf = [](const Clash& clash) {
        return std::tuple(clash.kind, clash.objects, clash.roles, clash.values);
    };
    std::set<decltype(keyOf(closure.clashes.front()))> remaining;
    const std::shared_ptr<const Closure> without =
        reason(buildRules(withoutPunning(run, punned), closure.rules->reasoner, {}, {}, run.job), run.job);
    for (const Clash& clash : without->clashes)
        remaining.insert(keyOf(clash));
    for (std::uint32_t index = 0; index < closure.clashes.size(); ++index) {
        const Clash& clash = closure.clashes[index];
        if (!clash.isInconsistency() || remaining.contains(keyOf(clash)))
            continue;
        const TermId object = closure.representative[clash.objects.front()];
        auto cause = std::ranges::find_first_of(punned, clash.roles, {}, {}, &Role::property);
        if (cause == punned.end())
            cause = std::ranges::find_if(punned, [&](TermId property) {
                return !closure.known(property).from(object).empty() ||
                       !closure.known(property).from(object, true).empty();
            });
        if (cause != punned.end())
            run.facts().punClashes[index] = *cause;
    }
}

} // namespace

std::vector<const Triple*> illegalDeclarations(const PackRun& run, TermId term)
{
    Declarations ofProperty;
    Declarations ofClass;
    for (const Triple& type : run.graph.with(term, RDF::type)) {
        if (type.object == OWL::ObjectProperty || type.object == OWL::DatatypeProperty ||
            type.object == OWL::AnnotationProperty)
            ofProperty.push_back(&type);
        if (type.object == OWL::Class || type.object == RDFS::Datatype)
            ofClass.push_back(&type);
    }
    return ofProperty.size() > 1 ? ofProperty : ofClass.size() > 1 ? ofClass : Declarations();
}

std::string kindsInWords(std::span<const Triple* const> declarations)
{
    std::vector<std::string> kinds;
    for (const Triple* declaration : declarations)
        kinds.push_back((declaration->object == OWL::ObjectProperty       ? Text::tr("an object property")
                         : declaration->object == OWL::DatatypeProperty   ? Text::tr("a data property")
                         : declaration->object == OWL::AnnotationProperty ? Text::tr("an annotation property")
                         : declaration->object == OWL::Class              ? Text::tr("a class")
                                                                          : Text::tr("a datatype"))
                            .str());
    return listed(kinds);
}

void checkPunning(PackRun& run)
{
    std::map<TermId, Declarations> puns;
    std::vector<TermId> annotating;
    for (TermId term = 0; term < run.terms.size(); ++term) {
        if (!(run.entities.is(term, Use::Property) || run.entities.is(term, Use::Datatype)) || !run.terms.isIri(term))
            continue;
        if (Declarations declarations = illegalDeclarations(run, term); concernsProject(run, declarations)) {
            puns[term] = std::move(declarations);
            if (run.graph.has(term, RDF::type, OWL::AnnotationProperty))
                annotating.push_back(term);
        }
        if (puns.contains(term) || run.own.isJudged(term))
            run.type(term, "DeclaredProperty");
    }
    findPunClashes(run, annotating);
    for (const auto& [term, declarations] : puns) {
        const auto clashes =
            std::ranges::count(run.facts().punClashes, term, [](const auto& entry) { return entry.second; });
        // The odd one out is most likely the project's own declaration and, of several, the last.
        const Triple* const odd = *std::ranges::max_element(declarations, {}, [&](const Triple* declaration) {
            return std::pair(run.own.isOwnPlace(declaration->place), declaration->place);
        });
        Flaw& flaw = run.flagAt(*odd, term, clashes == 0 ? "IllegallyPunned" : "PunnedWithClashes");
        for (const Triple* declaration : declarations)
            flaw.because(run.graph.idOf(*declaration));
        for (const TermId bound : std::to_array<TermId>({RDFS::domain, RDFS::range}))
            for (const Triple& axiom : clashes == 0 ? std::span<const Triple>() : run.graph.with(term, bound))
                flaw.because(run.graph.idOf(axiom));
        flaw.saying([kinds = declarations, clashes](const Verbaliser& /*words*/) {
            return clashes == 0
                       ? kindsInWords(kinds)
                       : Text::tr("%1, which causes %Ln {clash|clashes}", nullptr, clashes).with(kindsInWords(kinds));
        });
    }
}

} // namespace ontogauge::validation
