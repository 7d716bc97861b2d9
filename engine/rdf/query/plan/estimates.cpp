#include "engine/rdf/query/plan/estimates.h"

#include "engine/rdf/query/plan/constants.h"

namespace ontogauge::rdf::query {
namespace {

// Guesses, where counting would cost more than a poor order of joins.
constexpr double triplesOfANode = 8;
constexpr double stepsOfARepetition = 4;
constexpr double leastChanceOfAMatch = 0.05;
constexpr std::size_t mostValuesSampled = 32;

bool isKnown(const Operand& operand, const VariableSet& bound)
{
    return !operand.isVariable() || bound.contains(operand.variable);
}

/// The edges from a node, or from a typical one of those that have any if it is `noTerm`.
double degree(const EdgeList& edges, TermId node)
{
    if (node != noTerm)
        return static_cast<double>(edges.from(node).size());
    return static_cast<double>(edges.all().size()) / static_cast<double>(std::max<std::size_t>(edges.sources(), 1));
}

double matchesWith(TermId predicate, const Step& step, const VariableSet& bound, const TripleIndex& graph)
{
    const EdgeList& forward = graph.edges(predicate);
    const bool hasSubject = isKnown(step.subject, bound);
    if (!isKnown(step.object, bound) || forward.all().empty())
        return hasSubject ? degree(forward, step.subject.term) : static_cast<double>(forward.all().size());
    const double ofObject = degree(graph.edges(predicate, Direction::Backward), step.object.term);
    if (!hasSubject || ofObject == 0)
        return ofObject;
    return std::clamp(ofObject / static_cast<double>(forward.sources()), leastChanceOfAMatch, 1.0);
}

} // namespace

Estimates::Estimates(const Block& root, const QueryTerms& terms) : m_terms(terms)
{
    collectValues(root);
}

void Estimates::collectValues(const Block& block)
{
    for (const Step& step : block.steps) {
        for (std::size_t i = 0; i < step.cells.size(); ++i)
            if (std::vector<TermId>& values = m_values[step.columns[i % step.columns.size()]];
                values.size() < mostValuesSampled)
                values.push_back(step.cells[i]);
        for (const Block& inner : step.blocks)
            collectValues(inner);
    }
}

double Estimates::matches(const Step& step, const VariableSet& bound, const TripleIndex& graph) const
{
    return step.kind == Step::Kind::Path ? ofPath(step, bound, graph) : ofTriple(step, bound, graph);
}

double Estimates::ofTriple(const Step& step, const VariableSet& bound, const TripleIndex& graph) const
{
    if (!step.predicate.isVariable())
        return matchesWith(step.predicate.term, step, bound, graph);
    const bool hasPredicate = bound.contains(step.predicate.variable);
    if (const auto values = m_values.find(step.predicate.variable); hasPredicate && values != m_values.end()) {
        double sum = 0;
        for (const TermId predicate : values->second)
            sum += matchesWith(predicate, step, bound, graph);
        return sum / static_cast<double>(values->second.size());
    }
    const bool hasSubject = isKnown(step.subject, bound);
    const bool hasObject = isKnown(step.object, bound);
    if (hasSubject && hasObject)
        return hasPredicate ? leastChanceOfAMatch : 1;
    if (hasSubject || hasObject)
        return (hasPredicate ? 1 : triplesOfANode) * (hasObject ? 2 : 1);
    return static_cast<double>(graph.size()) / static_cast<double>(hasPredicate ? graph.predicates().size() + 1 : 1);
}

double Estimates::ofPath(const Step& step, const VariableSet& bound, const TripleIndex& graph) const
{
    const PropertyPath& path = step.source->path;
    const bool hasSubject = isKnown(step.subject, bound);
    const bool hasObject = isKnown(step.object, bound);
    if (hasSubject && hasObject)
        return 1.0 / 2;
    if (hasSubject)
        return reach(path, step.subject.term, Direction::Forward, graph);
    if (hasObject)
        return reach(path, step.object.term, Direction::Backward, graph);
    return starts(path, graph) * reach(path, noTerm, Direction::Forward, graph);
}

double Estimates::reach(const PropertyPath& path, TermId start, Direction direction, const TripleIndex& graph) const
{
    double nodes = path.kind == PropertyPath::Kind::Sequence ? 1 : 0;
    switch (path.kind) {
    case PropertyPath::Kind::Link:
        return degree(graph.edges(m_terms.table().findIri(path.iris.front()), direction), start);
    case PropertyPath::Kind::NegatedSet: return triplesOfANode;
    case PropertyPath::Kind::Inverse: return reach(path.operands.front(), start, opposite(direction), graph);
    case PropertyPath::Kind::Sequence:
        for (const PropertyPath& operand : path.operands)
            nodes *= reach(operand, noTerm, direction, graph);
        return nodes;
    case PropertyPath::Kind::Alternative:
        for (const PropertyPath& operand : path.operands)
            nodes += reach(operand, start, direction, graph);
        return nodes;
    case PropertyPath::Kind::ZeroOrOne: return 1 + reach(path.operands.front(), start, direction, graph);
    case PropertyPath::Kind::ZeroOrMore:
    case PropertyPath::Kind::OneOrMore: break;
    }
    return 1 + stepsOfARepetition * reach(path.operands.front(), start, direction, graph);
}

double Estimates::starts(const PropertyPath& path, const TripleIndex& graph) const
{
    if (path.kind == PropertyPath::Kind::NegatedSet || canBeEmpty(path))
        return m_terms.table().size();
    if (path.kind == PropertyPath::Kind::Link)
        return static_cast<double>(graph.edges(m_terms.table().findIri(path.iris.front())).sources());
    double nodes = 0;
    for (const PropertyPath& operand : path.operands)
        nodes += starts(operand, graph);
    return nodes;
}

} // namespace ontogauge::rdf::query
