#include "engine/authoring/queries/path_steps.h"

#include "engine/base/containers.h"

namespace ontogauge::authoring {
namespace {

/// A breadth-first walk that remembers by which triple it came to each node.
class PathWalk {
public:
    /// For each node reached, the last step on the way to it; `noTerm` for the start.
    using Reached = IdMap<TermId, std::uint32_t>;

    explicit PathWalk(query::Session& session) : m_session(session), m_triples(*session.dataset.defaultGraph) {}

    [[nodiscard]] Reached walk(const query::PropertyPath& path, bool isForward, Reached from)
    {
        using Kind = query::PropertyPath::Kind;
        Reached reached;
        switch (path.kind) {
        case Kind::Link:
        case Kind::NegatedSet:
            for (const TermId predicate : m_triples.predicates())
                if (contains(path.iris, m_session.terms.table().text(predicate)) == (path.kind == Kind::Link))
                    step(predicate, isForward, from, reached);
            break;
        case Kind::Inverse: return walk(path.operands.front(), !isForward, std::move(from));
        case Kind::Sequence:
            for (std::size_t i = 0; i < path.operands.size(); ++i)
                from = walk(path.operands[isForward ? i : path.operands.size() - 1 - i], isForward, std::move(from));
            return from;
        case Kind::ZeroOrOne: reached = from; [[fallthrough]];
        case Kind::Alternative:
            for (const query::PropertyPath& operand : path.operands)
                for (const auto& entry : walk(operand, isForward, from))
                    reached.insert(entry);
            break;
        case Kind::ZeroOrMore: reached = from; [[fallthrough]];
        case Kind::OneOrMore:
            while (!from.empty())
                for (const auto& entry : walk(path.operands.front(), isForward, std::exchange(from, {})))
                    if (reached.insert(entry).second)
                        from.insert(entry);
            break;
        }
        return reached;
    }

    [[nodiscard]] std::vector<TermTable::Parts> wayTo(std::uint32_t last) const
    {
        std::vector<TermTable::Parts> way;
        for (; last != noTerm; last = m_steps[last].previous)
            way.push_back(m_steps[last].triple);
        std::ranges::reverse(way);
        return way;
    }

private:
    struct Step {
        TermTable::Parts triple;
        std::uint32_t previous;
    };

    void step(TermId predicate, bool isForward, const Reached& from, Reached& reached)
    {
        const query::EdgeList& edges =
            m_triples.edges(predicate, isForward ? query::Direction::Forward : query::Direction::Backward);
        for (const auto& [node, last] : from) {
            for (const query::Edge edge : edges.from(node)) {
                m_session.budget.tick();
                if (reached.try_emplace(edge.to, size32(m_steps)).second)
                    m_steps.push_back({{isForward ? node : edge.to, predicate, isForward ? edge.to : node}, last});
            }
        }
    }

    query::Session& m_session;
    const query::TripleIndex& m_triples;
    std::vector<Step> m_steps;
};

} // namespace

std::optional<std::vector<TermTable::Parts>> findPathSteps(const query::PropertyPath& path, TermId from, TermId to,
                                                           query::Session& session)
{
    PathWalk walk(session);
    const PathWalk::Reached reached = walk.walk(path, true, {{from, noTerm}});
    const auto found = reached.find(to);
    return found == reached.end() ? std::nullopt : std::optional(walk.wayTo(found->second));
}

} // namespace ontogauge::authoring
