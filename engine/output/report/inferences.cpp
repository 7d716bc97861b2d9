#include "engine/output/report/inferences.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/rdf_writer.h"

#include <ostream>

namespace ontogauge::output {
namespace {

std::vector<TermId> namesOf(const Closure& closure, TermId node)
{
    std::vector<TermId> names{node};
    append(names, closure.aliasesOf(node));
    return names;
}

/// The predicates and objects of one subject.
std::vector<Pair> factsOf(const Closure& closure, TermId subject, std::span<const Pair> relations)
{
    const Ontology& ontology = closure.ontology();
    const TermId node = closure.representative[subject];
    std::vector<Pair> facts;
    if (ontology.entities.is(subject, Use::Class)) {
        for (const TermId super : closure.hierarchy.supers(subject))
            facts.push_back({RDFS::subClassOf, super});
        if (closure.hierarchy.isUnsatisfiable(subject))
            facts.push_back({RDFS::subClassOf, OWL::Nothing});
    }
    // The reasoner does not use rdf:reifies, but what is said of a reifier means little without it.
    for (const Triple& triple : ontology.graph->with(subject, RDF::reifies))
        facts.push_back({RDF::reifies, triple.object});
    if (!closure.isIndividual(node))
        return facts;
    for (const ExprId type : closure.typesOf(node))
        if (const Expr& e = ontology.expressions[type];
            e.kind == ExprKind::Class && ontology.entities.is(e.term, Use::Class))
            facts.push_back({RDF::type, e.term});
    for (const TermId name : namesOf(closure, node))
        if (name != subject && !closure.terms().isTripleTerm(name))
            facts.push_back({OWL::sameAs, name});
    for (const Pair relation : relations) {
        // Of equal literals only one is written: the form asserted for this subject, if there is one.
        const std::vector<TermId> names = namesOf(closure, relation.to);
        const auto own = std::ranges::find_if(
            names, [&](TermId name) { return names.size() > 1 && ontology.graph->has(subject, relation.from, name); });
        for (const TermId name :
             closure.terms().isLiteral(relation.to) ? std::vector{own == names.end() ? relation.to : *own} : names)
            facts.push_back({relation.from, name});
    }
    return facts;
}

} // namespace

void writeInferences(const Closure& closure, std::ostream& out)
{
    const TermTable& terms = closure.terms();
    const Entities& entities = closure.ontology().entities;
    std::vector<std::vector<Pair>> relations(terms.size());
    for (const auto& [property, pairs] : closure.knownRelations)
        if (entities.isRelation(property) || entities.isAnnotation(property))
            for (const Pair pair : pairs->pairs())
                relations[pair.from].push_back({property, pair.to});
    std::vector<TermId> subjects;
    for (TermId term = 0; term < terms.size(); ++term)
        if (closure.objects[closure.representative[term]] && !terms.isTripleTerm(term))
            subjects.push_back(term);
    std::ranges::sort(subjects, [&](TermId a, TermId b) { return terms.less(a, b); });
    RdfWriter writer(out, Syntax::NTriples);
    for (const TermId subject : subjects) {
        std::map<std::string, Pair> byText;
        for (const Pair fact : factsOf(closure, subject, relations[closure.representative[subject]]))
            byText.emplace(terms.nTriples(fact.from) + ' ' + terms.nTriples(fact.to), fact);
        for (const auto& [text, fact] : byText)
            writer.add({terms, subject}, {terms, fact.from}, {terms, fact.to});
    }
}

} // namespace ontogauge::output
