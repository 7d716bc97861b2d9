#include "engine/output/export/exports.h"
#include "engine/output/report/inferences.h"
#include "engine/owl/model/expression_reader.h"
#include "engine/rdf/syntax/rdf_writer.h"
#include "engine/validation/check/node_test.h"

#include <ostream>
#include <set>

namespace ontogauge::output {
namespace {

class CloneWriter {
public:
    CloneWriter(const Result& result, std::ostream& out)
        : m_result(result),
          m_matcher(*result.matcher),
          m_closure(result.closure()),
          m_graph(result.model->graph()),
          m_terms(m_graph.terms()),
          m_scratch(*result.model->ontology),
          m_reader(m_scratch, ExpressionReader::Strictness::Constraint),
          m_writer(out, Syntax::NTriples)
    {
    }

    std::size_t write()
    {

        writeObjects();
        std::size_t leftOut = 0;
        for (std::uint32_t i = 0; i < m_result.constraints.size(); ++i) {
            const Constraint& constraint = m_result.model->constraints[i];
            if (constraint.origin == Origin::Written || constraint.origin == Origin::Pack)
                writeConstraint(constraint, m_result.constraints[i]);
            else
                ++leftOut;
        }
        for (const Statement& statement : m_ofConstraints)
            m_writer.add(statement.subject, statement.predicate, statement.object);
        return leftOut;
    }

private:
    [[nodiscard]] Node cloneOf(TermId object) const
    {
        return Node::own("clone:" + std::to_string(m_closure.ranks[object]));
    }

    void writeAbout(const Node& subject, TermId predicate, TermId object)
    {
        m_writer.add(subject, {m_terms, predicate}, {m_terms, object});
    }

    void add(TermId subject, TermId predicate, TermId object)
    {
        m_ofConstraints.insert(Statement::of(m_terms, {subject, predicate, object, 0}));
    }

    void writeObjects()
    {
        std::vector<bool> isDescribed(m_terms.size());
        for (const Triple& triple : m_graph.triples())
            isDescribed[m_closure.representative[triple.subject]] = true;
        for (const TermId object : m_closure.byName) {
            if (!m_closure.objects[object])
                continue;
            const Node name = Node::of(m_terms, object);
            m_writer.add(name, Node::own("clone"), cloneOf(object));
            if (m_closure.isIndividual(object) && m_terms.isIri(object))
                writeAbout(name, RDF::type, OWL::NamedIndividual);
            if (isDescribed[object])
                m_writer.add(name, Node::builtIn(RDF::type), Node::own("DescribedObject"));
            for (const ExprId id : m_closure.typesOf(object))
                if (const Expr& e = m_matcher.expressions()[id]; e.kind == ExprKind::Class &&
                                                                 m_scratch.entities.is(e.term, Use::Class) &&
                                                                 m_matcher.matches(object, id, Reading::Prescriptive))
                    writeAbout(cloneOf(object), RDF::type, e.term);
            for (const auto& [property, pairs] : m_closure.statedRelations)
                for (const Pair pair :
                     m_scratch.entities.isRelation(property) ? pairs->from(object) : std::vector<Pair>())
                    writeAbout(cloneOf(object), property, pair.to);
        }
    }

    /// Adds the triples of the class expression at `node`, one side of a constraint, and returns that expression.
    ExprId addSide(const Triple& triple, TermId node)
    {
        for (const TripleId id : m_scratch.triplesOfAxiom(m_graph.idOf(triple)))
            if (const Triple& part = m_graph.triples()[id];
                m_terms.isBlank(part.subject) && part.subject != triple.subject)
                add(part.subject, part.predicate, part.object);
        return m_reader.expression(node, triple.place);
    }

    void addCondition(const Triple& triple, TermId node, const Nodes& checked)
    {
        for (const TermId object :
             setUnion(checked, m_matcher.objectsMatching(addSide(triple, node), Reading::Descriptive)))
            add(object, RDF::type, node);
    }

    void addConclusion(const Triple& triple, const Nodes& checked)
    {
        const ExprId id = addSide(triple, triple.object);
        for (const TermId object : m_matcher.select(id, Reading::Descriptive, checked))
            add(object, RDF::type, triple.object);
        for (const TermId object : m_matcher.select(id, Reading::Prescriptive, checked))
            m_ofConstraints.insert({cloneOf(object), Node::builtIn(RDF::type), Node::of(m_terms, triple.object)});
    }

    /// Types each constraint directly with the CSTR class of its mode, so that the queries need no subclass reasoning.
    void writeConstraint(const Constraint& constraint, const ConstraintResult& outcome)
    {
        // The quality pack also checks terms that are not objects, and those have no clone.
        const Nodes checked = filtered(outcome.checked, [this](TermId node) { return m_closure.objects[node]; });
        const Triple& source = m_graph.triples()[constraint.source];
        const bool isStated = outcome.mode == Mode::Prescriptive;
        if (!m_graph.with(source.subject, CSTR::conditionClass).empty()) {
            if (outcome.mode != Mode::Negative)
                add(source.subject, RDF::type, isStated ? CSTR::PrescriptiveConstraint : CSTR::DescriptiveConstraint);
            for (const Triple& triple : m_graph.with(source.subject, CSTR::conditionClass)) {
                add(triple.subject, triple.predicate, triple.object);
                addCondition(triple, triple.object, checked);
            }
            for (const Triple& triple : m_graph.with(source.subject, CSTR::conclusionClass)) {
                add(triple.subject, triple.predicate, outcome.mode == Mode::Negative ? OWL::Nothing : triple.object);
                if (outcome.mode != Mode::Negative)
                    addConclusion(triple, checked);
            }
            return;
        }
        const bool isBased = source.predicate == RDFS::subClassOf;
        if (isBased)
            add(source.subject, RDF::type, isStated ? CSTR::PrescriptiveMarkType : CSTR::DescriptiveMarkType);
        const TermId predicate = isBased                          ? TermId{RDFS::subClassOf}
                                 : outcome.mode == Mode::Negative ? TermId{CSTR::conclusionClass}
                                 : isStated                       ? TermId{CSTR::prescriptiveConstraintConclusion}
                                                                  : TermId{CSTR::descriptiveConstraintConclusion};
        add(source.subject, predicate, outcome.mode == Mode::Negative ? OWL::Nothing : source.object);
        addCondition(source, source.subject, checked);
        if (outcome.mode != Mode::Negative)
            addConclusion(source, checked);
    }

    const Result& m_result;
    const Matcher& m_matcher;
    const Closure& m_closure;
    const Graph& m_graph;
    const TermTable& m_terms;
    /// A copy, as ExpressionReader needs a mutable ontology. It already has each expression, under the same id.
    Ontology m_scratch;
    ExpressionReader m_reader;
    RdfWriter m_writer;
    std::set<Statement> m_ofConstraints; ///< The constraints' triples, as a set since several may give the same one.
};

} // namespace

std::size_t writeClones(const Result& result, std::ostream& out)
{
    writeInferences(result.closure(), out);
    return CloneWriter(result, out).write();
}

} // namespace ontogauge::output
