#include "engine/authoring/drafts/draft.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

/// Spells a draft as statements, each node before its parts.
class Speller {
public:
    explicit Speller(const ConstraintDraft& draft)
        : m_draft(draft),
          m_condition(draft.condition.simplified()),
          m_conclusion(draft.mode == Mode::Negative ? DraftExpr::builtIn(OWL::Nothing) : draft.conclusion.simplified()),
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
    Node newBlank() { return Node::blank("part" + std::to_string(++m_blanks)); }
    static Node truth() { return Node::literal("true", Node::builtIn(XSD::boolean).text); }
    static Node own(std::string_view name) { return Node::iri(std::string(ogSpace).append(name)); }
    static bool isName(const DraftExpr& e) { return e.kind == DraftKind::Named && e.facets.empty(); }
    Node nodeFor(const DraftExpr& e) { return isName(e) ? Node::iri(e.iri) : newBlank(); }

    void link(const Node& subject, TermId predicate, const DraftExpr& e)
    {
        const Node node = nodeFor(e);
        add(subject, predicate, node);
        describe(node, e);
    }

    void describe(const Node& node, const DraftExpr& e)
    {
        if (isName(e))
            return;
        add(node, RDF::type,
            e.isRestriction() ? TermId{OWL::Restriction}
            : e.isData()      ? TermId{RDFS::Datatype}
                              : TermId{OWL::Class});
        if (e.isRestriction()) {
            describeRestriction(node, e);
        } else if (e.isTextTest()) {
            m_statements.push_back(
                {node, own(e.kind == DraftKind::Matches ? "matches" : "inLanguage"), e.values.front()});
        } else if (e.kind == DraftKind::Compare) {
            m_statements.push_back({node, own("valuesOf"), Node::iri(e.iri)});
            m_statements.push_back(
                {node, own(comparisonNames.at(static_cast<std::size_t>(e.order))), e.values.front()});
        } else if (e.kind == DraftKind::Not) {
            link(node, e.isData() ? OWL::datatypeComplementOf : OWL::complementOf, e.operands.front());
        } else if (e.kind == DraftKind::OneOf) {
            add(node, OWL::oneOf, addList(m_statements, e.values));
        } else if (e.isGroup()) {
            std::vector<Node> members;
            for (const DraftExpr& operand : e.operands)
                describe(members.emplace_back(nodeFor(operand)), operand);
            add(node, e.kind == DraftKind::And ? OWL::intersectionOf : OWL::unionOf, addList(m_statements, members));
        } else {
            add(node, OWL::onDatatype, Node::iri(e.iri));
            std::vector<Node> facets;
            for (const DraftFacet& facet : e.facets)
                m_statements.push_back({facets.emplace_back(newBlank()), Node::iri(facet.iri), facet.value});
            add(node, OWL::withRestrictions, addList(m_statements, facets));
        }
    }

    void describeRestriction(const Node& node, const DraftExpr& e)
    {
        const Node property = e.inverse ? newBlank() : Node::iri(e.iri);
        add(node, OWL::onProperty, property);
        if (e.inverse)
            add(property, OWL::inverseOf, Node::iri(e.iri));
        if (e.kind == DraftKind::Value) {
            add(node, OWL::hasValue, e.values.front());
        } else if (e.kind == DraftKind::Self) {
            add(node, OWL::hasSelf, truth());
        } else if (!e.isCount()) {
            link(node, e.kind == DraftKind::Some ? OWL::someValuesFrom : OWL::allValuesFrom, e.operands.front());
        } else {
            const DraftExpr& filler = e.operands.front();
            const bool qualified = !filler.is(RDFS::Resource);
            const TermId minimum = qualified ? OWL::minQualifiedCardinality : OWL::minCardinality;
            add(node, minimum + static_cast<TermId>(e.kind) - static_cast<TermId>(DraftKind::Min),
                Node::literal(std::to_string(e.count), Node::builtIn(XSD::nonNegativeInteger).text));
            if (qualified)
                link(node, filler.isData() ? OWL::onDataRange : OWL::onClass, filler);
        }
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
            add(m_self, SH::deactivated, truth());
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

    /// A blank node that stands for a named class, where the name itself would mean something else.
    void describeSide(const Node& node, const DraftExpr& e)
    {
        if (node.isBlank() && isName(e))
            add(node, OWL::equivalentClass, Node::iri(e.iri));
        describe(node, e);
    }

    void spellAxiom()
    {
        const bool based = m_draft.form == Form::SubclassBased;
        const bool prescriptive = m_draft.mode == Mode::Prescriptive;
        const bool marked = isName(m_condition) && m_condition.iri == m_draft.origin.markedClass &&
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
        // The annotation refers to the very nodes: two constraints may well be spelt alike.
        add(m_self, RDF::type, OWL::Axiom);
        add(m_self, OWL::annotatedSource, subject);
        add(m_self, OWL::annotatedProperty, predicate);
        add(m_self, OWL::annotatedTarget, object);
        annotate();
    }

    const ConstraintDraft& m_draft;
    DraftExpr m_condition;
    DraftExpr m_conclusion;
    Node m_self;
    Statements m_statements;
    int m_blanks = 0;
};

} // namespace

Statements statementsOf(const ConstraintDraft& draft)
{
    if (const std::vector<std::string> lacks = missingPartsOf(draft); !lacks.empty())
        throw InputError(Text::tr("This constraint is not finished. %1").with(join(lacks, " ")));
    return Speller(draft).spell();
}

} // namespace ontogauge::authoring
