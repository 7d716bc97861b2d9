#include "engine/validation/remote/fetched_check.h"

#include "engine/validation/check/verdicts.h"
#include "engine/validation/remote/result_terms.h"
#include "engine/validation/remote/store_trust.h"

namespace ontogauge::validation {

FetchedCheck::FetchedCheck(const Neighbourhood& fetched, std::span<const Task> tasks, const Matcher& matcher,
                           const ReadWithData& read, const std::string& address, const Job& job)
    : m_job(job)
{
    for (const Task& task : tasks)
        collectSpellings(matcher, *task.constraint);
    m_read = read([&](GraphBuilder& graph) {
        graph.beginStore(address);
        const auto add = [&](const Node& node) { return respelt(node).addTo(graph.terms()); };
        fetched.forEach([&](const Node& subject, const Node& predicate, const Node& object) {
            job.poll();
            graph.add(add(subject), add(predicate), add(object), 1, 1);
        });
        for (const Task& task : tasks) {
            for (const Node& node : task.nodes) {
                // The statements that make the node an individual may not have been fetched.
                if (const TermId term = add(node);
                    task.mode != Mode::Shacl && node.kind != TermKind::Literal && !node.isTripleTerm())
                    graph.add(term, RDF::type, OWL::Thing, 1, 1);
            }
        }
    });
    for (const Constraint& constraint : m_read.model->constraints)
        m_constraints.emplace(constraint.id, &constraint);
}

void FetchedCheck::collectSpellings(const Matcher& matcher, const Constraint& constraint)
{
    for (const ExprId side : {constraint.condition, constraint.conclusion}) {
        for (const TermId literal : listedLiteralsIn(matcher, side)) {
            const Node node = Node::of(matcher.closure().terms(), literal);
            if (std::string key = valueKeyOf(node); !key.empty()) {
                m_spellings.emplace(std::move(key), node);
                m_listed.insert(node);
            }
        }
    }
}

const Node& FetchedCheck::respelt(const Node& node) const
{
    if (m_spellings.empty() || (node.datatype.empty() && node.language.empty()) || m_listed.contains(node))
        return node;
    const auto listed = m_spellings.find(valueKeyOf(node));
    return listed == m_spellings.end() ? node : listed->second;
}

TermId FetchedCheck::idOf(const Node& node, Mode mode) const
{
    return m_read.matcher->nodeFor(respelt(node).findIn(m_read.model->graph().terms()), conclusionReading(mode));
}

Nodes FetchedCheck::idsOf(const Task& task) const
{
    Nodes ids;
    ids.reserve(task.nodes.size());
    for (const Node& node : task.nodes)
        ids.push_back(idOf(node, task.mode));
    sortIds(ids);
    return ids;
}

std::vector<Node> FetchedCheck::matching(const Task& task) const
{
    std::vector<Node> nodes;
    for (const TermId term : m_read.matcher->select(m_constraints.at(task.constraint->id)->condition,
                                                    conditionReading(task.mode), idsOf(task)))
        nodes.push_back(nodeOf(term));
    return nodes;
}

NodeVerdicts FetchedCheck::judge(const Task& task) const
{
    const Verdicts verdicts =
        validation::judge(*m_read.matcher, *m_constraints.at(task.constraint->id), task.mode, idsOf(task), m_job);
    NodeVerdicts found;
    auto value = verdicts.values.begin();
    for (const Verdicts::Entry entry : verdicts.entries) {
        const Node& focus = found.failing.emplace_back(nodeOf(entry.focus));
        if (entry.isImplied != 0)
            found.implied.push_back(focus);
        for (std::uint32_t i = 0; i < entry.valueCount; ++i)
            found.atFault.emplace_back(focus, nodeOf(*value++));
    }
    return found;
}

std::vector<NodeVerdicts::OfPart> FetchedCheck::shapeResults(const Task& task) const
{
    const ShaclShape* const shape = m_constraints.at(task.constraint->id)->shape.get();
    if (shape == nullptr)
        return {};
    const auto ifAny = [this](TermId term) { return term == noTerm ? std::nullopt : std::optional(nodeOf(term)); };
    std::vector<NodeVerdicts::OfPart> found;
    for (const Node& focus : task.nodes) {
        m_job.poll();
        for (const ShapeResult& result : resultsOf(*m_read.matcher, *shape, task.mode, idOf(focus, task.mode)))
            found.push_back({focus, result.part, ifAny(result.value), ifAny(result.property)});
    }
    return found;
}

} // namespace ontogauge::validation
