#include "ui/inspector/axiom_annotations.h"

#include "engine/validation/review/review.h"

namespace ontogauge::ui {
namespace {

/// Whether two terms are the same, or are blank nodes with the same content. The OWL API writes a copy of an
/// anonymous class for the annotations of its axiom.
bool areAlike(const Graph& graph, TermId a, TermId b, int& steps)
{
    if (a == b || !graph.terms().isBlank(a) || !graph.terms().isBlank(b) || --steps < 0)
        return a == b;
    return std::ranges::equal(graph.about(a), graph.about(b), [&](TripleId x, TripleId y) {
        const Triple& first = graph.triples()[x];
        const Triple& second = graph.triples()[y];
        return first.predicate == second.predicate && areAlike(graph, first.object, second.object, steps);
    });
}

} // namespace

AxiomAnnotations::AxiomAnnotations(SharedReview review, TermId subject) : m_review(std::move(review))
{
    const Graph& graph = m_review->graph();
    std::multimap<TripleId, TermId> nodes;
    for (const Triple& source : graph.with(OWL::annotatedSource)) {
        if (source.object != subject)
            continue;
        for (const Triple& property : graph.with(source.subject, OWL::annotatedProperty))
            for (const Triple& target : graph.with(source.subject, OWL::annotatedTarget))
                for (const Triple& stated : graph.with(subject, property.object))
                    if (int steps = 200; areAlike(graph, stated.object, target.object, steps))
                        nodes.emplace(graph.idOf(stated), source.subject);
    }
    for (const Triple& reifying : graph.with(RDF::reifies)) {
        if (!graph.terms().isTripleTerm(reifying.object))
            continue;
        const auto [from, property, to] = graph.terms().parts(reifying.object);
        if (from == subject && graph.find(from, property, to) != noTriple)
            nodes.emplace(graph.find(from, property, to), reifying.subject);
    }
    m_nodes = std::make_shared<const std::multimap<TripleId, TermId>>(std::move(nodes));
}

Entries AxiomAnnotations::of(TripleId statement) const
{
    constexpr std::array<TermId, 5> structure{RDF::type, RDF::reifies, OWL::annotatedSource, OWL::annotatedProperty,
                                              OWL::annotatedTarget};
    const Graph& graph = m_review->graph();
    Entries entries;
    for (auto [node, end] = m_nodes->equal_range(statement); node != end; ++node)
        for (const TripleId id : graph.about(node->second))
            if (const Triple& triple = graph.triples()[id]; !contains(structure, triple.predicate))
                entries.push_back(Entry{.style = Entry::Style::Quiet, .statement = statement}
                                      .add(*m_review, triple.predicate)
                                      .add(": ")
                                      .add(*m_review, triple.object));
    return entries;
}

Entry AxiomAnnotations::under(Entry entry, TripleId statement) const
{
    if (Entries annotations = of(statement); !annotations.empty()) {
        entry.children = [annotations = std::move(annotations)] { return annotations; };
        entry.open = true;
    }
    return entry;
}

} // namespace ontogauge::ui
