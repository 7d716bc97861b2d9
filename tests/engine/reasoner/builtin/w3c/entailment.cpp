#include "tests/engine/reasoner/builtin/w3c/entailment.h"

#include "engine/owl/load/reader.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::testing {
namespace {

void addDocuments(const std::vector<std::string>& texts, GraphBuilder& builder)
{
    Diagnostics warnings;
    for (const std::string& text : texts)
        readContent("document", text, builder, warnings, {.base = "http://example.org/document"});
}

ReadPremises readGraph(GraphBuilder builder, ExprPool expressions = {})
{
    auto ontology = std::make_shared<Ontology>(std::make_shared<const Graph>(std::move(builder).finish()));
    ontology->expressions = std::move(expressions);
    Diagnostics leftOut;
    readOntology(*ontology, leftOut);
    return {ontology, leftOut.empty()};
}

/// Asks about each thing that a conclusion says. The two ontologies have the same terms and expressions.
class Examiner {
public:
    Examiner(Ontology& premise, const Ontology& conclusion, FreshTerms fresh, Claims claims)
        : m_premise(premise), m_conclusion(conclusion), m_refuter(premise, std::move(fresh)), m_claims(claims)
    {
    }

    Answer examine()
    {
        std::vector<bool> isAxiom(m_conclusion.graph->triples().size());
        for (const Axiom& axiom : m_conclusion.axioms) {
            isAxiom[axiom.source] = true;
            ask(axiom);
        }
        for (const Triple& triple : m_conclusion.graph->triples())
            if (!isAxiom[m_conclusion.graph->idOf(triple)] && m_conclusion.isAssertion(triple))
                askStatement(triple);
        while (!m_anonymous.empty()) {
            IdSet<TermId> seen;
            const ExprId type = rollUp(*std::ranges::find_if(m_anonymous.front().terms, isBlank()), seen);
            note(m_refuter.hasInstance(type));
        }
        // What is left is that some lists and expressions exist, which the reasoner has no way to say.
        return m_claims == Claims::EveryStatement && m_asked == 0 ? Answer::Open : m_answer;
    }

private:
    [[nodiscard]] std::function<bool(TermId)> isBlank() const
    {
        return [this](TermId term) { return m_premise.terms().isBlank(term); };
    }

    void note(Answer answer)
    {
        m_answer = std::max(m_answer, answer);
        ++m_asked;
    }

    void ask(const Axiom& axiom)
    {
        if (m_claims == Claims::AxiomsOnly && !axiom.roles.empty() &&
            m_conclusion.entities.isAnnotation(axiom.roles.front().property()))
            return;
        const bool rollsUp = axiom.kind == AxiomKind::ClassAssertion || axiom.kind == AxiomKind::PropertyAssertion;
        if (rollsUp && std::ranges::any_of(axiom.terms, isBlank()))
            m_anonymous.push_back(axiom);
        else
            note(m_refuter.entails(axiom));
    }

    void askStatement(const Triple& triple)
    {
        const Entities& entities = m_conclusion.entities;
        const auto [subject, predicate, object, place] = triple;
        const bool spellsClass = predicate >= OWL::intersectionOf && predicate <= OWL::datatypeComplementOf;
        const bool isHeader =
            entities.is(subject, Use::Ontology) && (m_claims == Claims::AxiomsOnly || isBlank()(subject));
        if (spellsClass || isHeader)
            return;
        if (predicate == RDF::type &&
            (!entities.is(object, Use::BuiltIn) || object == OWL::Thing || object == OWL::Nothing))
            ask({.kind = AxiomKind::ClassAssertion,
                 .classes = {m_premise.expressions.findClass(object)},
                 .terms = {subject}});
        else if (entities.isRelation(predicate) || entities.isAnnotation(predicate) ||
                 (predicate >= OWL::topObjectProperty && predicate <= OWL::bottomDataProperty))
            ask({.kind = AxiomKind::PropertyAssertion, .roles = {Role(predicate)}, .terms = {subject, object}});
        else if (m_claims == Claims::EveryStatement)
            note(m_premise.graph->has(subject, predicate, object) || isDeclared(triple) ? Answer::Proved
                                                                                        : Answer::Open);
    }

    /// Does the engine take the subject for what this statement declares it to be?
    [[nodiscard]] bool isDeclared(const Triple& triple) const
    {
        const auto is = [&](Use use) { return m_premise.entities.is(triple.subject, use); };
        switch (triple.predicate == RDF::type ? triple.object : noTerm) {
        case OWL::Class:
        case RDFS::Class: return is(Use::Class) || ExprPool().findClass(triple.subject) != noExpr;
        case RDF::Property: return is(Use::Property);
        case OWL::ObjectProperty: return is(Use::Property) && !is(Use::DataProperty);
        case OWL::AnnotationProperty: return is(Use::AnnotationProperty);
        case RDFS::Datatype: return is(Use::Datatype);
        case OWL::NamedIndividual: return is(Use::Individual);
        default: return false;
        }
    }

    /// Takes the assertions that hang from a blank node out of `m_anonymous`, and makes one class of them.
    ExprId rollUp(TermId node, IdSet<TermId>& seen)
    {
        if (!seen.insert(node).second)
            throw std::logic_error("The anonymous individuals of this conclusion form a circle.");
        ExprPool& pool = m_premise.expressions;
        const auto own = std::ranges::partition(m_anonymous, [&](const Axiom& a) { return !contains(a.terms, node); });
        const std::vector<Axiom> assertions(own.begin(), own.end());
        m_anonymous.erase(own.begin(), own.end());
        std::vector<ExprId> parts;
        for (const Axiom& axiom : assertions) {
            if (axiom.kind == AxiomKind::ClassAssertion) {
                parts.push_back(axiom.classes[0]);
                continue;
            }
            const bool forward = axiom.terms[0] == node;
            const Role role = forward ? axiom.roles[0] : axiom.roles[0].inverse();
            const TermId other = axiom.terms[forward ? 1 : 0];
            parts.push_back(isBlank()(other) ? pool.atLeast(1, role, rollUp(other, seen))
                                             : pool.add({.kind = ExprKind::Value, .role = role, .term = other}));
        }
        return pool.group(ExprKind::And, std::move(parts));
    }

    Ontology& m_premise;
    const Ontology& m_conclusion;
    Refuter m_refuter;
    Claims m_claims;
    std::vector<Axiom> m_anonymous; ///< The assertions about anonymous individuals.
    Answer m_answer = Answer::Proved;
    std::size_t m_asked = 0;
};

} // namespace

ReadPremises readDocuments(const std::vector<std::string>& texts)
{
    GraphBuilder builder;
    addDocuments(texts, builder);
    return readGraph(std::move(builder));
}

Answer isInconsistent(const ReadPremises& reading)
{
    const Answer answer = isInconsistent(reading.ontology);
    return reading.whole ? answer : std::min(answer, Answer::Open);
}

Answer entails(const std::vector<std::string>& premises, const std::string& conclusion, Claims claims)
{
    // Two graphs with the same terms: the premise must learn nothing from the conclusion's statements.
    GraphBuilder given;
    GraphBuilder wanted;
    addDocuments(premises, given);
    wanted.terms() = given.terms();
    addDocuments({conclusion}, wanted);
    FreshTerms fresh(wanted.terms());
    given.terms() = wanted.terms();

    const ReadPremises premise = readGraph(std::move(given));
    const ReadPremises goal = readGraph(std::move(wanted), premise.ontology->expressions);
    premise.ontology->expressions = goal.ontology->expressions;
    const Answer answer = Examiner(*premise.ontology, *goal.ontology, std::move(fresh), claims).examine();
    return (answer == Answer::Proved ? goal.whole : premise.whole) ? answer : Answer::Open;
}

} // namespace ontogauge::testing
