#include "engine/validation/diff/blank_nesting.h"

#include "engine/rdf/graph/stable_ids.h"
#include "engine/rdf/graph/term_ranges.h"

#include <numeric>

namespace ontogauge::validation {
namespace {

constexpr auto reifyingPredicates =
    std::to_array<TermId>({OWL::annotatedSource, OWL::annotatedProperty, OWL::annotatedTarget});

} // namespace

BlankNesting::BlankNesting(const Ontology& ontology)
    : m_ontology(ontology),
      m_terms(ontology.terms()),
      m_isExpression(m_terms.size()),
      m_firstParts(std::size_t{m_terms.size()} + 1),
      m_uses(m_terms.size()),
      m_isAnnotated(m_terms.size()),
      m_standsAlone(m_terms.size())
{
    const Graph& graph = *ontology.graph;
    for (const TermId predicate : graph.predicates())
        if (expressionPredicates.contains(predicate) || predicate == OWL::inverseOf)
            for (const Triple& triple : graph.with(predicate))
                m_isExpression[triple.subject] = m_terms.isBlank(triple.subject);
    for (const Triple& triple : graph.triples()) {
        if (contains(reifyingPredicates, triple.predicate))
            m_isAnnotated[triple.object] = true;
        else
            ++m_uses[triple.object];
        if (isAxiomOfExpression(triple))
            ++m_uses[triple.subject];
        else if (m_terms.isBlank(triple.subject))
            ++m_firstParts[triple.subject + 1];
    }
    std::partial_sum(m_firstParts.begin(), m_firstParts.end(), m_firstParts.begin());
    m_parts.resize(m_firstParts.back());
    std::vector<std::uint32_t> next = m_firstParts;
    for (const Triple& triple : graph.triples())
        if (m_terms.isBlank(triple.subject) && !isAxiomOfExpression(triple))
            m_parts[next[triple.subject]++] = triple;
    sortInnermostFirst();
}

bool BlankNesting::isAxiomOfExpression(const Triple& triple) const
{
    if (!m_isExpression[triple.subject])
        return false;
    constexpr auto predicates =
        std::to_array<TermId>({OWL::equivalentClass, OWL::disjointWith, OWL::disjointUnionOf, OWL::hasKey,
                               OWL::equivalentProperty, OWL::propertyDisjointWith, OWL::propertyChainAxiom});
    return rdfsAxiomPredicates.contains(triple.predicate) || contains(predicates, triple.predicate) ||
           (triple.predicate == RDF::type && propertyCharacteristics.contains(triple.object));
}

/// A topological sort. The nodes that it cannot reach are on or above a cycle.
void BlankNesting::sortInnermostFirst()
{
    const auto isNested = [&](TermId term) {
        return StableIds::isHashed(m_terms, term) && !m_ontology.entities.is(term, Use::Ontology);
    };
    std::vector<std::pair<TermId, TermId>> holders; // Each nested node, with a node that it is nested in.
    std::vector<std::uint32_t> waiting(m_terms.size());
    const auto nest = [&](TermId outer, TermId inner) {
        if (!isNested(inner))
            return;
        holders.emplace_back(inner, outer);
        ++waiting[outer];
    };
    for (TermId term = 0; term < m_terms.size(); ++term) {
        m_standsAlone[term] = StableIds::isHashed(m_terms, term);
        if (!isNested(term))
            continue;
        for (const Triple& part : partsOf(term))
            nest(term, part.object);
        if (m_terms.isTripleTerm(term))
            for (const TermId part : m_terms.parts(term))
                nest(term, part);
        if (waiting[term] == 0)
            m_innermostFirst.push_back(term);
    }
    std::ranges::sort(holders);
    for (std::size_t i = 0; i < m_innermostFirst.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        const TermId done = m_innermostFirst[i];
        m_standsAlone[done] = false;
        for (const auto& [inner, outer] :
             std::ranges::equal_range(holders, done, {}, &std::pair<TermId, TermId>::first))
            if (--waiting[outer] == 0)
                m_innermostFirst.push_back(outer);
    }
}

TermId BlankNesting::value(TermId node, TermId predicate) const
{
    const std::span<const Triple> parts = partsOf(node);
    const auto found = std::ranges::lower_bound(parts, predicate, {}, &Triple::predicate);
    return found != parts.end() && found->predicate == predicate ? found->object : noTerm;
}

std::optional<std::vector<TermId>> BlankNesting::list(TermId head) const
{
    std::vector<TermId> members;
    for (TermId cell = head; cell != RDF::nil; cell = value(cell, RDF::rest)) {
        if (standsAlone(cell) || std::ranges::count_if(partsOf(cell), std::not_fn(isImpliedType)) != 2 ||
            value(cell, RDF::first) == noTerm || value(cell, RDF::rest) == noTerm)
            return std::nullopt;
        members.push_back(value(cell, RDF::first));
    }
    return members;
}

bool BlankNesting::isPart(const Triple& triple) const
{
    return m_terms.isBlank(triple.subject) && !standsAlone(triple.subject) && !isAxiomOfExpression(triple);
}

bool BlankNesting::isReification(TermId node) const
{
    const auto isGivenOnce = [&](TermId predicate) {
        return std::ranges::equal_range(partsOf(node), predicate, {}, &Triple::predicate).size() == 1;
    };
    return std::ranges::all_of(reifyingPredicates, isGivenOnce);
}

TermId BlankNesting::mainPredicateOf(TermId node) const
{
    for (const TermId predicate :
         std::to_array<TermId>({OWL::members, OWL::distinctMembers, OWL::sourceIndividual, SWRL::head}))
        if (value(node, predicate) != noTerm)
            return predicate;
    return noTerm;
}

std::vector<Triple> BlankNesting::annotationsOf(TermId node) const
{
    std::vector<Triple> found;
    const bool reifies = isReification(node);
    if (!reifies && mainPredicateOf(node) == noTerm)
        return found;
    for (const Triple& part : partsOf(node)) {
        const bool isOfAxiom = reifies
                                   ? contains(reifyingPredicates, part.predicate) || isImpliedType(part)
                                   : part.predicate == RDF::type || part.predicate == SWRL::head ||
                                         part.predicate == SWRL::body || owlAxiomPredicates.contains(part.predicate);
        if (!isOfAxiom)
            found.push_back(part);
    }
    return found;
}

bool isImpliedType(const Triple& part)
{
    constexpr auto implied = std::to_array<TermId>(
        {OWL::Class, RDFS::Class, OWL::Restriction, RDFS::Datatype, OWL::DataRange, RDF::List, OWL::Axiom,
         OWL::Annotation, OWL::ObjectProperty, OWL::NamedIndividual, OWL::Ontology, OWL::NegativePropertyAssertion,
         SWRL::AtomList, SWRL::IndividualPropertyAtom, SWRL::DatavaluedPropertyAtom});
    return part.predicate == RDF::type && contains(implied, part.object);
}

} // namespace ontogauge::validation
