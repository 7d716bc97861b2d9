#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

/// Calls `visit(statement, part)` for each statement of the project about an object or an ontology. The parts are the
/// statement itself, and the triples of the class expressions and lists that it refers to.
template <typename Visit>
void eachOwnStatement(const PackRun& run, Visit visit)
{
    for (const Triple& triple : run.graph.triples()) {
        const TermId owner = triple.subject;
        const bool isJudged = isTerm(run.ontology, owner)
                                  ? run.judges(triple)
                                  : (run.entities.isObject(owner) || run.entities.is(owner, Use::Ontology)) &&
                                        !run.own.isDeprecated(owner) && run.own.states(triple);
        if (!isJudged)
            continue;
        if (!run.entities.is(triple.object, Use::Structure)) {
            visit(triple, triple);
            continue;
        }
        for (const TripleId part : run.ontology.triplesOfAxiom(run.graph.idOf(triple)))
            visit(triple, run.graph.triples()[part]);
    }
}

void checkDeclarations(PackRun& run)
{
    IdSet<TermId> undeclared;
    for (const TermId term : run.own.judged()) {
        const auto mayDeclare = [&](const Import& import) {
            return import.path.empty() && belongsTo(namespaceOf(run.terms.text(term)), import.iri);
        };
        if (!run.graph.with(term, RDF::type).empty())
            run.type(term, "Declared");
        else if (!run.own.isDescribed(term) && std::ranges::any_of(run.input.layout.imports, mayDeclare))
            continue;
        else
            undeclared.insert(term);
        run.type(term, "UsedTerm");
    }
    constexpr std::size_t mostUses = 5;
    IdMap<TermId, std::vector<TripleId>> uses;
    for (const Triple& triple : undeclared.empty() ? std::span<const Triple>() : run.graph.triples())
        for (const TermId term : {triple.subject, triple.predicate, triple.object})
            if (undeclared.contains(term) && uses[term].size() < mostUses)
                uses[term].push_back(run.graph.idOf(triple));
    for (const auto& [term, statements] : uses)
        run.lacks(term, "Declared").because(statements).saying([](const Verbaliser& /*words*/) {
            return Text::tr("No file gives it an rdf:type.").str();
        });
}

void checkConnections(PackRun& run)
{
    const Entities& entities = run.entities;
    std::vector<bool> connected(run.terms.size());
    for (const Triple& triple : run.graph.triples()) {
        connected[triple.predicate] = true;
        const bool links = entities.isObject(triple.object) || entities.is(triple.object, Use::Structure) ||
                           triple.predicate == RDFS::domain || triple.predicate == RDFS::range ||
                           triple.predicate == RDFS::subPropertyOf ||
                           (triple.predicate == RDFS::subClassOf && triple.object != OWL::Thing);
        if (links && triple.subject != triple.object && triple.predicate != OWL::annotatedSource)
            connected[triple.subject] = connected[triple.object] = true;
    }
    for (const TermId term : run.own.described()) {
        // A property that someone has defined may be a general one, which only data uses.
        if (connected[term] || (!entities.is(term, Use::Class) && run.input.names->descriptionOf(term) != nullptr))
            run.type(term, "Connected");
        else
            run.lacks(term, "Connected").saying([](const Verbaliser& /*words*/) {
                return Text::tr("It has no parent, child, instance, domain or range, and no axiom names it.").str();
            });
    }
}

void checkValues(PackRun& run)
{
    enum class Form : std::uint8_t { Unseen, Good, Bad };
    const TermTable& terms = run.terms;
    std::vector<Form> forms(terms.size());
    std::vector<bool> hasLiteral(terms.size());
    std::vector<bool> isCurrent(terms.size());
    eachOwnStatement(run, [&](const Triple& statement, const Triple& part) {
        const TermId owner = statement.subject;
        // If no term is deprecated, skip individuals: they would count as checked and complete for no reason.
        if (!isCurrent[owner] && (run.own.hasDeprecated() || run.own.isDescribed(owner))) {
            isCurrent[owner] = true;
            run.type(owner, "OwnObject");
        }
        // An annotation may well point at the term that this one replaces.
        for (const TermId used : {part.predicate, run.entities.isAnnotation(part.predicate) ? noTerm : part.object})
            if (run.own.isDeprecated(used) && part.predicate != OWL::equivalentClass &&
                part.predicate != OWL::equivalentProperty && part.predicate != OWL::sameAs)
                run.flagAt(statement, owner, "usesDeprecated", used)
                    .because(run.graph.idOf(*run.ontology.annotations.deprecationOf(run.graph, used)));
        if (!terms.isLiteral(part.object) || terms.datatype(part.object) == XSD::string ||
            !terms.language(part.object).empty())
            return;
        if (!hasLiteral[owner])
            run.type(owner, "HasTypedLiteral");
        hasLiteral[owner] = true;
        Form& form = forms[part.object];
        if (form == Form::Unseen)
            form = valueOf(terms, part.object) ? Form::Good : Form::Bad;
        if (form == Form::Bad)
            run.flagAt(statement, owner, "illFormedLiteral", part.object);
    });
}

} // namespace

void checkUsage(PackRun& run)
{
    checkDeclarations(run);
    if (run.wants("Connected"))
        checkConnections(run);
    if (run.wants("OwnObject") || run.wants("HasTypedLiteral"))
        checkValues(run);
}

} // namespace ontogauge::validation
