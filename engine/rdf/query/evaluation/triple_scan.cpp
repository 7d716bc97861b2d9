#include "engine/rdf/query/evaluation/operators.h"

namespace ontogauge::rdf::query {
namespace {

/// Looks a triple pattern up by whichever of its terms are known when it runs.
class TripleScan final : public Operator {
public:
    TripleScan(Frame& frame, const ActiveGraph& graph, const Step& step, Operator& next)
        : m_frame(frame),
          m_graph(graph),
          m_subject(step.subject),
          m_predicate(step.predicate),
          m_object(step.object),
          m_next(next)
    {
    }

    bool run() override
    {
        m_frame.session.budget.tick();
        if (const TermId predicate = m_frame.valueOf(m_predicate); predicate != noTerm)
            return scan(predicate);
        const auto scanWith = [this](TermId predicate) {
            return withValue(m_frame, m_predicate, predicate, [&] { return scan(predicate); });
        };
        const TermId subject = m_frame.valueOf(m_subject);
        const TermId node = subject != noTerm ? subject : m_frame.valueOf(m_object);
        if (node == noTerm)
            return std::ranges::all_of(m_graph.triples->predicates(), scanWith);
        const Direction direction = subject != noTerm ? Direction::Forward : Direction::Backward;
        return std::ranges::all_of(m_graph.triples->predicatesByNode(direction).from(node), scanWith, &Edge::to);
    }

private:
    const EdgeList& edges(TermId predicate, Direction direction)
    {
        const std::tuple wanted(m_graph.triples, predicate, direction);
        if (m_listed != wanted) {
            m_list = &m_graph.triples->edges(predicate, direction);
            m_listed = wanted;
        }
        return *m_list;
    }

    bool scan(TermId predicate)
    {
        const TermId subject = m_frame.valueOf(m_subject);
        const TermId object = m_frame.valueOf(m_object);
        if (subject != noTerm && object != noTerm)
            return !edges(predicate, Direction::Forward).contains({subject, object}) || m_next.run();
        if (subject != noTerm)
            return bindEach(m_object.variable, edges(predicate, Direction::Forward).from(subject));
        if (object != noTerm)
            return bindEach(m_subject.variable, edges(predicate, Direction::Backward).from(object));
        return std::ranges::all_of(edges(predicate, Direction::Forward).all(), [this](Edge edge) {
            m_frame.session.budget.tick();
            return withValue(m_frame, m_subject, edge.from,
                             [&] { return withValue(m_frame, m_object, edge.to, [this] { return m_next.run(); }); });
        });
    }

    bool bindEach(Variable variable, std::span<const Edge> found)
    {
        const bool wantsMore = std::ranges::all_of(found, [&](Edge edge) {
            m_frame.session.budget.tick();
            m_frame.row[variable] = edge.to;
            return m_next.run();
        });
        m_frame.row[variable] = noTerm;
        return wantsMore;
    }

    Frame& m_frame;
    const ActiveGraph& m_graph;
    Operand m_subject;
    Operand m_predicate;
    Operand m_object;
    Operator& m_next;
    std::tuple<const TripleIndex*, TermId, Direction> m_listed; ///< What `m_list` holds.
    const EdgeList* m_list = nullptr;
};

} // namespace

OperatorPointer tripleScan(Frame& frame, const ActiveGraph& graph, const Step& step, Operator& next)
{
    return std::make_unique<TripleScan>(frame, graph, step, next);
}

} // namespace ontogauge::rdf::query
