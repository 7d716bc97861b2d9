#include "engine/validation/constraints/annotations.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::validation {

Annotations::Annotations(const Graph& graph) : m_graph(graph)
{
    for (const Triple& triple : graph.with(OWL::annotatedSource))
        m_bySource[graph.terms().isBlank(triple.object) ? noTerm : triple.object].push_back(triple.subject);
}

/// Protégé writes an annotated class expression twice, so blank nodes are compared by structure.
bool Annotations::isSameNode(TermId a, TermId b, int depth) const
{
    constexpr int deepest = 200;
    if (a == b)
        return true;
    if (b == noTerm || !m_graph.terms().isBlank(a) || !m_graph.terms().isBlank(b) || depth > deepest)
        return false;
    const auto spells = [](TermId predicate) {
        return predicate == RDF::first || predicate == RDF::rest || !vocabularyTerms.contains(predicate) ||
               expressionPredicates.contains(predicate) || predicate == OWL::inverseOf ||
               predicate == OWL::equivalentClass;
    };
    return std::ranges::all_of(m_graph.predicates(), [&](TermId predicate) {
        return !spells(predicate) || std::ranges::equal(m_graph.with(a, predicate), m_graph.with(b, predicate),
                                                        [&](const Triple& x, const Triple& y) {
                                                            return isSameNode(x.object, y.object, depth + 1);
                                                        });
    });
}

TermId Annotations::nodeOf(const Triple& statement) const
{
    const bool anonymous = m_graph.terms().isBlank(statement.subject);
    TermId alike = noTerm;
    for (const TermId node : listAt(m_bySource, anonymous ? noTerm : statement.subject)) {
        if (!m_graph.has(node, OWL::annotatedProperty, statement.predicate))
            continue;
        const TermId source = m_graph.value(node, OWL::annotatedSource);
        const TermId target = m_graph.value(node, OWL::annotatedTarget);
        if (source == statement.subject && target == statement.object)
            return node;
        // A structural match does not count if the annotation's own source and target form another triple of the graph:
        // it annotates that triple alone.
        if (alike == noTerm && target != noTerm && !m_graph.has(source, statement.predicate, target) &&
            isSameNode(statement.subject, source, 0) && isSameNode(statement.object, target, 0))
            alike = node;
    }
    if (alike != noTerm)
        return alike;
    // An axiom with a node of its own, such as a SWRL rule or owl:AllDisjointClasses, is annotated on that node.
    const bool ownNode = statement.predicate == SWRL::head || statement.predicate == OWL::members ||
                         statement.predicate == OWL::distinctMembers || statement.predicate == OWL::sourceIndividual;
    return ownNode ? statement.subject : noTerm;
}

void Annotations::add(Constraint constraint, std::vector<Constraint>& constraints) const
{
    const auto fail = [this](const Triple& triple, const Text& text) {
        throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, triple.place,
                                            text.with(prefixedName(m_graph, triple.object))));
    };
    const std::span<const Triple> severities = m_graph.with(constraint.annotations, SH::severity);
    for (const Triple& triple : severities) {
        if (!severityTerms.contains(triple.object))
            fail(triple, Text::tr("%1 is not a severity. Write sh:Violation, sh:Warning or sh:Info."));
        if (severities.size() > 1)
            fail(triple, Text::tr("This constraint has the severity %1 and another. Keep one."));
        constraint.severity = triple.object == SH::Violation ? Severity::Error
                              : triple.object == SH::Warning ? Severity::Warning
                                                             : Severity::Info;
    }
    for (const Triple& triple : m_graph.with(constraint.annotations, SH::deactivated)) {
        const std::string_view text = m_graph.terms().text(triple.object);
        if (text == "true" || text == "1")
            constraint.active = false;
        else if (text != "false" && text != "0")
            fail(triple, Text::tr("sh:deactivated takes true or false, not %1."));
    }
    constraints.push_back(std::move(constraint));
}

} // namespace ontogauge::validation
