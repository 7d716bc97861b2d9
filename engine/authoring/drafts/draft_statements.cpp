#include "engine/authoring/drafts/shape_writer.h"
#include "engine/base/text.h"
#include "engine/owl/model/rdf_mapping.h"

namespace ontogauge::authoring {
namespace {

/// Writes a draft in the CSTR vocabulary. Its two expressions are mapped like those of any axiom.
class CstrWriter {
public:
    explicit CstrWriter(const ConstraintDraft& draft)
        : m_draft(draft),
          m_condition(draft.condition.simplified()),
          m_conclusion(draft.mode == Mode::Negative ? ClassExpression::builtIn(OWL::Nothing)
                                                    : draft.conclusion.simplified()),
          m_self(draft.iri.empty() ? Node::blank("self") : Node::iri(draft.iri))
    {
    }

    Statements spell() &&
    {
        if (m_draft.form == Form::IndividualBased)
            spellIndividual();
        else
            spellAxiom();
        return std::move(m_statements);
    }

private:
    void add(const Node& subject, TermId predicate, Node object)
    {
        m_statements.push_back({subject, Node::builtIn(predicate), std::move(object)});
    }
    void add(const Node& subject, TermId predicate, TermId object) { add(subject, predicate, Node::builtIn(object)); }
    Node newBlank() { return Node::of(m_terms, m_mapping.newBlank()); }
    Node nodeFor(const ClassExpression& e) { return Node::of(m_terms, m_mapping.nodeFor(e)); }
    void describe(const Node& node, const ClassExpression& e) { m_mapping.describe(node.addTo(m_terms), e); }

    void link(const Node& subject, TermId predicate, const ClassExpression& e)
    {
        const Node node = nodeFor(e);
        add(subject, predicate, node);
        describe(node, e);
    }

    void annotate()
    {
        if (!m_draft.label.text.empty())
            add(m_self, RDFS::label, m_draft.label);
        if (!m_draft.comment.text.empty())
            add(m_self, RDFS::comment, m_draft.comment);
        if (!m_draft.message.text.empty())
            add(m_self, SH::message, m_draft.message);
        for (Statement note : m_draft.notes) {
            for (Node* node : {&note.subject, &note.object})
                if (*node == Node::blank("self"))
                    *node = m_self;
            m_statements.push_back(std::move(note));
        }
        if (m_draft.severity != Severity::Error)
            add(m_self, SH::severity, m_draft.severity == Severity::Warning ? SH::Warning : SH::Info);
        if (!m_draft.active)
            add(m_self, SH::deactivated, Node::boolean(true));
    }

    [[nodiscard]] bool isAnnotated() const
    {
        return !m_draft.iri.empty() || !m_draft.label.text.empty() || !m_draft.comment.text.empty() ||
               !m_draft.message.text.empty() || !m_draft.notes.empty() || m_draft.severity != Severity::Error ||
               !m_draft.active;
    }

    void spellIndividual()
    {
        if (m_draft.mode == m_draft.origin.mode)
            for (const std::string& type : m_draft.origin.types)
                add(m_self, RDF::type, Node::iri(type));
        if (m_statements.empty())
            add(m_self, RDF::type,
                m_draft.mode == Mode::Prescriptive ? CSTR::PrescriptiveConstraint : CSTR::DescriptiveConstraint);
        annotate();
        link(m_self, CSTR::conditionClass, m_condition);
        link(m_self, CSTR::conclusionClass, m_conclusion);
    }

    /// Writes the condition or the conclusion. A blank node that wraps a named class is made equivalent to that class.
    void describeSide(const Node& node, const ClassExpression& e)
    {
        if (node.isBlank() && e.isName())
            add(node, OWL::equivalentClass, Node::iri(e.iri));
        describe(node, e);
    }

    void spellAxiom()
    {
        const bool based = m_draft.form == Form::SubclassBased;
        const bool prescriptive = m_draft.mode == Mode::Prescriptive;
        const bool marked = m_condition.isName() && m_condition.iri == m_draft.origin.markedClass &&
                            (m_draft.mode == m_draft.origin.mode || m_draft.mode == Mode::Negative);
        const TermId predicate = based                            ? TermId{RDFS::subClassOf}
                                 : m_draft.mode == Mode::Negative ? TermId{CSTR::conclusionClass}
                                 : prescriptive                   ? TermId{CSTR::prescriptiveConstraintConclusion}
                                                                  : TermId{CSTR::descriptiveConstraintConclusion};
        const Node subject = based && !marked ? newBlank() : nodeFor(m_condition);
        const Node object = based && !m_conclusion.is(OWL::Nothing) ? newBlank() : nodeFor(m_conclusion);
        add(subject, predicate, object);
        if (based && !marked)
            add(subject, RDF::type, prescriptive ? CSTR::PrescriptiveMarkType : CSTR::DescriptiveMarkType);
        describeSide(subject, m_condition);
        describeSide(object, m_conclusion);
        if (!isAnnotated())
            return;
        // The annotation reuses the axiom's own nodes, since two constraints may have the same structure.
        add(m_self, RDF::type, OWL::Axiom);
        add(m_self, OWL::annotatedSource, subject);
        add(m_self, OWL::annotatedProperty, predicate);
        add(m_self, OWL::annotatedTarget, object);
        annotate();
    }

    const ConstraintDraft& m_draft;
    ClassExpression m_condition;
    ClassExpression m_conclusion;
    Node m_self;
    Statements m_statements;
    TermTable m_terms;
    RdfMapping m_mapping{m_terms,
                         [this](TermId subject, TermId predicate, TermId object, std::uint32_t /*line*/) {
                             m_statements.push_back(Statement::of(m_terms, {subject, predicate, object, 0}));
                         },
                         "class"};
};

} // namespace

Statements statementsOf(const ConstraintDraft& draft)
{
    if (const std::vector<std::string> missing = missingPartsOf(draft); !missing.empty())
        throw InputError(Text::tr("This constraint is not finished. %1").with(join(missing, " ")));
    return draft.mode == Mode::Shacl ? shapeStatementsOf(draft) : CstrWriter(draft).spell();
}

} // namespace ontogauge::authoring
