#include "engine/validation/packs/checks.h"

namespace ontogauge::validation {
namespace {

/// Calls `visit(owner, triple)` for each triple in the user's own files about an object or an ontology, and for the
/// triples of the class expressions and lists that it refers to.
template <typename Visit>
void eachOwnStatement(const OwnTerms& own, Visit visit)
{
    const Ontology& ontology = own.ontology();
    for (const Triple& triple : own.graph().triples()) {
        const TermId owner = triple.subject;
        if ((!ontology.entities.isObject(owner) && !ontology.entities.is(owner, Use::Ontology)) ||
            !own.isInOwnFile(triple))
            continue;
        if (!ontology.entities.is(triple.object, Use::Structure)) {
            visit(owner, triple);
            continue;
        }
        for (const TripleId part : ontology.triplesOfAxiom(own.graph().idOf(triple)))
            visit(owner, own.graph().triples()[part]);
    }
}

void checkDeclarations(const OwnTerms& own, QualityFacts& facts)
{
    for (const TermId term : own.used()) {
        facts.type(term, "UsedTerm");
        if (!own.graph().with(term, RDF::type).empty())
            facts.type(term, "Declared");
    }
}

void checkConnections(const OwnTerms& own, QualityFacts& facts)
{
    const Graph& graph = own.graph();
    const Entities& entities = own.ontology().entities;
    std::vector<bool> connected(graph.terms().size());
    for (const Triple& triple : graph.triples()) {
        connected[triple.predicate] = true;
        const bool links = entities.isObject(triple.object) || entities.is(triple.object, Use::Structure) ||
                           triple.predicate == RDFS::domain || triple.predicate == RDFS::range ||
                           triple.predicate == RDFS::subPropertyOf ||
                           (triple.predicate == RDFS::subClassOf && triple.object != OWL::Thing);
        if (links && triple.subject != triple.object && triple.predicate != OWL::annotatedSource)
            connected[triple.subject] = connected[triple.object] = true;
    }
    for (const TermId term : own.described())
        if (connected[term])
            facts.type(term, "Connected");
}

void checkValues(const OwnTerms& own, QualityFacts& facts)
{
    enum class Form : std::uint8_t { Unseen, Good, Bad };
    const TermTable& terms = own.graph().terms();
    const Entities& entities = own.ontology().entities;
    std::vector<Form> forms(terms.size());
    std::vector<bool> hasLiteral(terms.size());
    std::vector<bool> isCurrent(terms.size());
    eachOwnStatement(own, [&](TermId owner, const Triple& triple) {
        const bool isOwn = own.isDescribed(owner) || entities.is(owner, Use::Ontology) ||
                           !(entities.is(owner, Use::Class) || entities.is(owner, Use::Property));
        if (!isOwn || own.deprecated().contains(owner))
            return;
        // If no term is deprecated, skip individuals: they would count as checked and complete for no reason.
        if (!isCurrent[owner] && (!own.deprecated().empty() || own.isDescribed(owner))) {
            isCurrent[owner] = true;
            facts.type(owner, "OwnObject");
        }
        // An annotation may well point at the term that this one replaces.
        for (const TermId used : {triple.predicate, entities.isAnnotation(triple.predicate) ? noTerm : triple.object})
            if (own.deprecated().contains(used) && triple.predicate != OWL::equivalentClass &&
                triple.predicate != OWL::equivalentProperty && triple.predicate != OWL::sameAs)
                facts.relate(owner, "usesDeprecated", used);
        if (!terms.isLiteral(triple.object) || terms.datatype(triple.object) == XSD::string ||
            !terms.language(triple.object).empty())
            return;
        if (!hasLiteral[owner])
            facts.type(owner, "HasTypedLiteral");
        hasLiteral[owner] = true;
        Form& form = forms[triple.object];
        if (form == Form::Unseen)
            form = valueOf(terms, triple.object) ? Form::Good : Form::Bad;
        if (form == Form::Bad)
            facts.relate(owner, "illFormedLiteral", triple.object);
    });
}

} // namespace

void checkUsage(const OwnTerms& own, QualityFacts& facts)
{
    checkDeclarations(own, facts);
    checkConnections(own, facts);
    checkValues(own, facts);
}

} // namespace ontogauge::validation
