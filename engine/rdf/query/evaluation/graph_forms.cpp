#include "engine/rdf/query/evaluation/graph_forms.h"

#include "engine/base/containers.h"
#include "engine/rdf/query/evaluation/row_set.h"

namespace ontogauge::rdf::query {

void fillTemplate(const Query& query, Session& session, const SolutionSource& solve,
                  const PreparedQuery::TripleSink& sink)
{
    std::map<std::string_view, TermId> blanks;
    const auto valueOf = [&](const PatternTerm& term, Row solution) {
        if (const Variable* const variable = std::get_if<Variable>(&term))
            return solution[*variable];
        const Node& node = std::get<Node>(term);
        if (!node.isBlank())
            return session.terms.add(node);
        const auto [blank, isNew] = blanks.try_emplace(node.text);
        return isNew ? blank->second = session.terms.newBlank() : blank->second;
    };
    RowSet made(3, session.budget);
    solve([&](Row solution) {
        blanks.clear();
        return std::ranges::all_of(query.construct, [&](const TriplePattern& pattern) {
            session.budget.tick();
            const std::array triple{valueOf(pattern.subject, solution), valueOf(pattern.predicate, solution),
                                    valueOf(pattern.object, solution)};
            const TermTable& terms = session.terms.table();
            const bool isRdf = !contains(triple, noTerm) && (terms.isIri(triple[0]) || terms.isBlank(triple[0])) &&
                               terms.isIri(triple[1]);
            return !isRdf || !made.add(triple).second || sink(triple[0], triple[1], triple[2]);
        });
    });
}

void describeResources(const Query& query, Session& session, const TripleIndex& graph, const SolutionSource& solve,
                       const PreparedQuery::TripleSink& sink)
{
    RowSet resources(1, session.budget);
    const auto addResource = [&](TermId term) {
        if (term != noTerm)
            resources.add({&term, 1});
    };
    std::vector<Variable> variables;
    for (const PatternTerm& term : query.describe) {
        if (const Variable* const variable = std::get_if<Variable>(&term))
            variables.push_back(*variable);
        else
            addResource(std::get<Node>(term).findIn(session.terms.table()));
    }
    solve([&](Row solution) {
        for (const Variable variable : variables)
            addResource(solution[variable]);
        return !variables.empty();
    });
    for (std::uint32_t i = 0; i < resources.size(); ++i) {
        for (const Edge use : graph.predicatesByNode(Direction::Forward).from(resources[i].front())) {
            for (const Edge edge : graph.edges(use.to).from(use.from)) {
                session.budget.tick();
                if (session.terms.table().isBlank(edge.to))
                    addResource(edge.to);
                if (!sink(edge.from, use.to, edge.to))
                    return;
            }
        }
    }
}

} // namespace ontogauge::rdf::query
