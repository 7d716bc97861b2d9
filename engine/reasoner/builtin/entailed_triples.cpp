#include "engine/reasoner/builtin/entailed_triples.h"

namespace ontogauge::reasoner {
namespace {

template <typename Visit>
void forEachName(const Closure& closure, TermId node, Visit visit)
{
    visit(node);
    for (const TermId alias : closure.aliasesOf(node))
        visit(alias);
}

/// Calls `visit(name, representative)` for each name of an individual that can be a subject.
template <typename Visit>
void forEachIndividualName(const Closure& closure, Visit visit)
{
    for (TermId name = 0; name < closure.representative.size(); ++name)
        if (const TermId node = closure.representative[name];
            closure.isIndividual(node) && !closure.terms().isTripleTerm(name))
            visit(name, node);
}

std::vector<Pair> entailedTypes(const Closure& closure)
{
    const Ontology& ontology = closure.ontology();
    std::vector<std::vector<TermId>> classes(closure.typeSets.size());
    for (std::size_t set = 0; set < classes.size(); ++set) {
        for (const ExprId type : closure.typeSets[set])
            if (const Expr& e = ontology.expressions[type];
                e.kind == ExprKind::Class && ontology.entities.is(e.term, Use::Class))
                classes[set].push_back(e.term);
        std::ranges::sort(classes[set]);
    }
    std::vector<Pair> pairs;
    forEachIndividualName(closure, [&](TermId name, TermId node) {
        for (const TermId named : classes[closure.typeSetOf[node]])
            pairs.push_back({name, named});
    });
    return pairs;
}

std::vector<Pair> entailedSubclasses(const Closure& closure)
{
    std::vector<Pair> pairs;
    for (const TermId named : closure.ontology().entities.all(Use::Class)) {
        for (const TermId super : closure.hierarchy.supers(named))
            pairs.push_back({named, super});
        if (closure.hierarchy.isUnsatisfiable(named))
            pairs.push_back({named, OWL::Nothing});
    }
    return pairs;
}

std::vector<Pair> entailedEqualities(const Closure& closure)
{
    std::vector<Pair> pairs;
    forEachIndividualName(closure, [&](TermId name, TermId node) {
        forEachName(closure, node, [&](TermId other) {
            if (other != name && !closure.terms().isTripleTerm(other))
                pairs.push_back({name, other});
        });
    });
    return pairs;
}

std::vector<Pair> entailedValues(const Closure& closure, TermId property, const Relation& relation)
{
    const TermTable& terms = closure.terms();
    std::vector<Pair> pairs;
    pairs.reserve(relation.size());
    for (const Pair pair : relation.pairs()) {
        if (!closure.isIndividual(pair.from))
            continue;
        forEachName(closure, pair.from, [&](TermId subject) {
            if (terms.isTripleTerm(subject))
                return;
            if (!terms.isLiteral(pair.to))
                return forEachName(closure, pair.to, [&](TermId object) { pairs.push_back({subject, object}); });
            // Of equal literals only one is given: the form asserted for this subject, if there is one.
            const auto isAsserted = [&](TermId form) { return closure.ontology().graph->has(subject, property, form); };
            const std::span<const TermId> others = closure.aliasesOf(pair.to);
            const auto own = std::ranges::find_if(others, isAsserted);
            pairs.push_back({subject, own == others.end() || isAsserted(pair.to) ? pair.to : *own});
        });
    }
    return pairs;
}

bool relatesIndividuals(const Closure& closure, TermId predicate)
{
    const Entities& entities = closure.ontology().entities;
    return entities.isRelation(predicate) || entities.isAnnotation(predicate);
}

} // namespace

std::vector<TermId> entailedPredicates(const Closure& closure)
{
    std::vector<TermId> predicates{RDF::type, RDFS::subClassOf, OWL::sameAs};
    for (const auto& entry : closure.knownRelations)
        if (relatesIndividuals(closure, entry.first))
            predicates.push_back(entry.first);
    return predicates;
}

std::vector<Pair> entailedPairs(const Closure& closure, TermId predicate, Relations relations)
{
    if (predicate == RDF::type)
        return entailedTypes(closure);
    if (predicate == RDFS::subClassOf)
        return entailedSubclasses(closure);
    if (predicate == OWL::sameAs)
        return entailedEqualities(closure);
    if (!relatesIndividuals(closure, predicate))
        return {};
    return entailedValues(closure, predicate,
                          relations == Relations::Known ? closure.known(predicate) : closure.stated(predicate));
}

} // namespace ontogauge::reasoner
