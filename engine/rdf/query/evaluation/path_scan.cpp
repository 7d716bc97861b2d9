#include "engine/base/containers.h"
#include "engine/rdf/query/evaluation/operators.h"
#include "engine/rdf/query/plan/constants.h"

namespace ontogauge::rdf::query {
namespace {

/// Follows a property path in one direction (SPARQL 1.1 §18.4). A sequence or an alternative reaches a node once for
/// each way there, and `?`, `*` and `+` reach it once.
class PathWalker {
public:
    using Visit = std::function<bool(TermId node)>;

    PathWalker(const PropertyPath& path, Direction direction, const ActiveGraph& graph, Session& session)
        : m_kind(path.kind),
          m_direction(direction),
          m_canBeEmpty(canBeEmpty(path)),
          m_graph(graph),
          m_budget(session.budget)
    {
        for (const std::string& iri : path.iris)
            m_predicates.push_back(session.terms.table().findIri(iri));
        for (const PropertyPath& operand : path.operands)
            m_operands.emplace_back(operand, m_kind == Kind::Inverse ? opposite(direction) : direction, graph, session);
        if (m_kind == Kind::Sequence && direction == Direction::Backward)
            m_operands = std::vector(m_operands.rbegin(), m_operands.rend());
    }

    [[nodiscard]] bool mayBeEmpty() const { return m_canBeEmpty; }

    /// Returns false if `visit` does.
    bool walk(TermId start, const Visit& visit)
    {
        m_budget.tick();
        switch (m_kind) {
        case Kind::Link: return follow(m_predicates.front(), start, visit);
        case Kind::NegatedSet:
            return std::ranges::all_of(m_graph.triples->predicatesByNode(m_direction).from(start), [&](Edge use) {
                return contains(m_predicates, use.to) || follow(use.to, start, visit);
            });
        case Kind::Inverse:
        case Kind::Sequence: return walkFrom(0, start, visit);
        case Kind::Alternative:
            return std::ranges::all_of(m_operands, [&](PathWalker& operand) { return operand.walk(start, visit); });
        case Kind::ZeroOrOne:
        case Kind::ZeroOrMore:
        case Kind::OneOrMore: break;
        }
        repeatFrom(start);
        return std::ranges::all_of(m_reached, [&](TermId node) {
            m_budget.tick();
            return visit(node);
        });
    }

    /// Calls `then` once for each way from `start` to `end`.
    bool walkTo(TermId start, TermId end, const std::function<bool()>& then)
    {
        if (m_kind < Kind::ZeroOrOne)
            return walk(start, [&](TermId node) { return node != end || then(); });
        repeatFrom(start);
        return !m_seen.contains(end) || then();
    }

    /// Adds the nodes from which the path may take a first step.
    void addStarts(std::vector<TermId>& nodes) const
    {
        if (m_operands.empty()) {
            const TripleIndex& graph = *m_graph.triples;
            for (const Edge edge : (m_kind == Kind::Link ? graph.edges(m_predicates.front(), m_direction)
                                                         : graph.predicatesByNode(m_direction))
                                       .all())
                if (nodes.empty() || nodes.back() != edge.from)
                    nodes.push_back(edge.from);
        }
        for (const PathWalker& operand : m_operands) {
            operand.addStarts(nodes);
            if (m_kind == Kind::Sequence && !operand.m_canBeEmpty)
                break;
        }
    }

    /// True if one of the path's own properties has the node as its subject or object.
    [[nodiscard]] bool touches(TermId node) const
    {
        if (m_kind != Kind::Link)
            return std::ranges::any_of(m_operands, [&](const PathWalker& operand) { return operand.touches(node); });
        return !m_graph.triples->edges(m_predicates.front(), m_direction).from(node).empty() ||
               !m_graph.triples->edges(m_predicates.front(), opposite(m_direction)).from(node).empty();
    }

private:
    using Kind = PropertyPath::Kind;

    bool follow(TermId predicate, TermId start, const Visit& visit)
    {
        return std::ranges::all_of(m_graph.triples->edges(predicate, m_direction).from(start), [&](Edge edge) {
            m_budget.tick();
            return visit(edge.to);
        });
    }

    bool walkFrom(std::size_t operand, TermId start, const Visit& visit)
    {
        if (operand + 1 == m_operands.size())
            return m_operands.back().walk(start, visit);
        return m_operands[operand].walk(start, [&](TermId node) { return walkFrom(operand + 1, node, visit); });
    }

    /// Searches breadth first. The result is kept, as the same start often comes many times in a row.
    void repeatFrom(TermId start)
    {
        const std::pair search(m_graph.triples, start);
        if (m_searched == search)
            return;
        m_searched = {};
        // Clearing a hash set takes time in proportion to the most that it ever held.
        constexpr std::size_t smallSet = 64;
        if (m_seen.bucket_count() > std::max(smallSet, m_reached.size() * 4))
            m_seen = {};
        m_seen.clear();
        m_reached.clear();
        const Visit reach = [this](TermId node) {
            if (m_seen.insert(node).second)
                m_reached.push_back(node);
            return true;
        };
        if (m_kind != Kind::OneOrMore)
            reach(start);
        if (m_kind != Kind::ZeroOrMore)
            m_operands.front().walk(start, reach);
        // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
        for (std::size_t i = 0; m_kind != Kind::ZeroOrOne && i < m_reached.size(); ++i)
            m_operands.front().walk(m_reached[i], reach);
        m_searched = search;
    }

    Kind m_kind;
    Direction m_direction;
    bool m_canBeEmpty;
    const ActiveGraph& m_graph;
    Budget& m_budget;
    std::vector<TermId> m_predicates;
    std::vector<PathWalker> m_operands; ///< In the order in which they are walked.
    std::pair<const TripleIndex*, TermId> m_searched;
    std::vector<TermId> m_reached;
    IdSet<TermId> m_seen;
};

class PathScan final : public Operator {
public:
    PathScan(Frame& frame, const ActiveGraph& graph, const Step& step, Operator& next)
        : m_frame(frame),
          m_graph(graph),
          m_subject(step.subject),
          m_object(step.object),
          m_next(next),
          m_forward(step.source->path, Direction::Forward, graph, frame.session),
          m_backward(step.source->path, Direction::Backward, graph, frame.session)
    {
    }

    bool run() override
    {
        m_frame.session.budget.tick();
        const TermId subject = m_frame.valueOf(m_subject);
        const TermId object = m_frame.valueOf(m_object);
        if (subject == noTerm && object == noTerm)
            return std::ranges::all_of(starts(), [this](TermId start) {
                return withValue(m_frame, m_subject, start, [&] { return walk(m_forward, start, m_object); });
            });
        // Between two variables, the empty path joins only nodes of the graph to themselves.
        if (m_forward.mayBeEmpty() && !isConstant(m_subject) && !isConstant(m_object) &&
            !isNode(subject != noTerm ? subject : object))
            return true;
        // A search from a constant is done once, and then answers for every value of the other end.
        const bool isBackward = subject == noTerm || (!m_object.isVariable() && m_subject.isVariable());
        return isBackward ? walk(m_backward, object, m_subject) : walk(m_forward, subject, m_object);
    }

private:
    [[nodiscard]] bool isConstant(const Operand& operand) const
    {
        return !operand.isVariable() || m_frame.isPinned[operand.variable];
    }

    [[nodiscard]] bool isNode(TermId term) const
    {
        return m_forward.touches(term) || !m_graph.triples->predicatesByNode(Direction::Forward).from(term).empty() ||
               !m_graph.triples->predicatesByNode(Direction::Backward).from(term).empty();
    }

    [[nodiscard]] std::vector<TermId> starts() const
    {
        std::vector<TermId> nodes;
        if (!m_forward.mayBeEmpty())
            m_forward.addStarts(nodes);
        else
            for (const Direction direction : {Direction::Forward, Direction::Backward})
                for (const Edge use : m_graph.triples->predicatesByNode(direction).all())
                    nodes.push_back(use.from);
        sortIds(nodes);
        m_frame.session.budget.poll();
        return nodes;
    }

    bool walk(PathWalker& walker, TermId start, const Operand& end)
    {
        const auto goOn = [this] { return m_next.run(); };
        if (const TermId known = m_frame.valueOf(end); known != noTerm)
            return walker.walkTo(start, known, goOn);
        return walker.walk(start, [this, &end](TermId node) {
            return withValue(m_frame, end, node, [this] { return m_next.run(); });
        });
    }

    Frame& m_frame;
    const ActiveGraph& m_graph;
    Operand m_subject;
    Operand m_object;
    Operator& m_next;
    PathWalker m_forward;
    PathWalker m_backward;
};

} // namespace

OperatorPointer pathScan(Frame& frame, const ActiveGraph& graph, const Step& step, Operator& next)
{
    return std::make_unique<PathScan>(frame, graph, step, next);
}

} // namespace ontogauge::rdf::query
