// The part of Explainer that cites asserted triples: for SHACL, and for constraint components that OWL cannot express.

#include "engine/base/text.h"
#include "engine/reasoner/proofs/prover.h"
#include "engine/validation/check/asserted_facts.h"
#include "engine/validation/check/component_matcher.h"
#include "engine/validation/check/sparql/shape_queries.h"
#include "engine/validation/explain/explainer.h"

#include <ranges>

namespace ontogauge::validation {

void Explainer::addStatement(Steps& steps, const Triple& triple) const
{
    const Graph& graph = m_result->model->graph();
    const TripleId id = graph.find(triple.subject, triple.predicate, triple.object);
    const Verbaliser& verbaliser = m_messages.verbaliser();
    const std::string subject = verbaliser.name(triple.subject);
    const std::string object = verbaliser.name(triple.object);
    steps.push_back({id != noTriple ? Explanation::Kind::Stated : Explanation::Kind::Inferred,
                     triple.predicate == RDF::type
                         ? Text::tr("%1 is %2.").with(subject, Verbaliser::anInstanceOf(object))
                     : triple.predicate == RDFS::subClassOf
                         ? Text::tr("Every %1 is %2.").with(subject, Verbaliser::anInstanceOf(object))
                         : Text::tr("%1 %2.").with(subject, verbaliser.relatedTo(Role(triple.predicate), object)),
                     triple.subject, id});
    if (id == noTriple)
        steps.back().text += ' ' + Text::tr("The SHACL rule at %1 adds this.").with(graph.locate(triple.place).text());
}

void Explainer::addLink(Steps& steps, Role role, Pair pair, Reading reading) const
{
    if (reading != Reading::Asserted && role.property() != RDF::first && role.property() != RDF::rest)
        return m_prover->proveRelation(steps, role, pair);
    const Pair written = role.isInverse() ? pair.reversed() : pair;
    if (const TripleId id = m_result->model->graph().find(written.from, role.property(), written.to); id != noTriple)
        return addStatement(steps, m_result->model->graph().triples()[id]);
    for (const Triple& fact : m_matcher.asserted().ruleFactsAbout(written.from))
        if (fact.predicate == role.property() && fact.object == written.to)
            addStatement(steps, fact);
}

void Explainer::addTested(Steps& steps, TermId node, const Finding& finding) const
{
    constexpr std::size_t mostLinks = 20;
    const Expr& e = m_matcher.expressions()[finding.expression];
    if (finding.reading == Reading::Asserted && (e.kind == ExprKind::Class || e.kind == ExprKind::Thing))
        for (const Triple& triple : m_matcher.asserted().whyInstance(node, e.term))
            addStatement(steps, triple);
    if (!e.component)
        return;
    if (const QueryComponent* const query = m_result->model->sparql->find(e)) {
        const Graph& graph = m_result->model->graph();
        const Triple& written = query->query.parsed ? query->query.written : query->use;
        steps.push_back({Explanation::Kind::Note, Text::tr("The test is: %1").with(oneLine(e.component->texts.back())),
                         noTerm, graph.find(written.subject, written.predicate, written.object)});
        const auto solutions = ShapeQueries::of(m_matcher).solutions(m_matcher, e, finding.reading, node);
        for (std::size_t row = 0;
             solutions && solutions->rows.size() > 1 && row < std::min(solutions->rows.size(), mostLinks); ++row)
            steps.push_back(
                {Explanation::Kind::Failed, m_messages.failedQuery(node, finding.expression, finding.reading, row)});
        return;
    }
    const Reading reading = Matcher::forUniversal(finding.reading);
    for (const Fault fault : ComponentMatcher(m_matcher, e, finding.reading).faults(node))
        if (fault.property != noTerm && steps.size() < mostLinks)
            addLink(steps, Role(fault.property), {node, fault.value}, Reading::Asserted);
    if (const auto dead = m_matcher.deadLinks().find(node);
        dead != m_matcher.deadLinks().end() && e.component->kind == Component::Kind::Identifier)
        steps.push_back({Explanation::Kind::Note, dead->second});
    // Each link that the paths could have followed, from the node outwards.
    for (const Path& path : e.component->paths) {
        Nodes reached{node};
        for (const Role role : path.roles())
            for (const TermId from : Nodes(reached))
                for (const TermId to : m_matcher.along(Path::of(role), reading, {from}))
                    if (steps.size() < mostLinks && reached.size() <= mostLinks && (from == node || !path.isStep())) {
                        addLink(steps, role, {from, to}, reading);
                        if (!contains(reached, to))
                            reached.push_back(to);
                    }
    }
    for (const ExprId choice : e.component->kind == Component::Kind::ExactlyOne ? e.operands : std::vector<ExprId>())
        addFinding(steps, node, examine(m_matcher, node, choice, finding.reading));
    for (const TermId value :
         finding.others | std::views::take(e.component->kind == Component::Kind::All ? mostLinks : 0))
        addFinding(steps, value, examine(m_matcher, value, e.filler(), Matcher::forFiller(finding.reading)));
}

void Explainer::addStoreVerdict(Steps& steps, std::uint32_t index, const Violation* violation) const
{
    using Kind = Explanation::Kind;
    if (violation != nullptr)
        steps.push_back({Kind::Failed, m_messages.violation(*violation), violation->focus});
    steps.push_back(
        {Kind::Note, Text::tr("The store at %1 ran this check. Its statements are not at hand, so there is no proof.")
                         .with(m_result->store->address)});
    for (const std::string& lacking : m_result->fromStore(index)->notPushedDown)
        steps.push_back({Kind::Note, Text::tr("The store did not reason with: %1").with(lacking)});
}

} // namespace ontogauge::validation
