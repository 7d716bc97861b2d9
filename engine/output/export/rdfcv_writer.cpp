#include "engine/output/export/constraint_writer.h"
#include "engine/validation/constraints/rdfcv/simple_constraint.h"

namespace ontogauge::output {
namespace {

/// A complex constraint becomes several simple ones, tied together by blank nodes.
class RdfCvWriter final : public ConstraintWriter {
public:
    using ConstraintWriter::ConstraintWriter;

protected:
    Node write(const Constraint& constraint, const Node& name) override
    {
        SimpleConstraint row{.context = {Node::builtIn(OWL::Thing)}};
        if (constraint.axiom) {
            row = rowOf(constraint);
        } else if (const Expr& condition = m_pool[constraint.condition];
                   condition.kind == ExprKind::Class || condition.kind == ExprKind::Thing) {
            row = rowOf(constraint.conclusion);
            row.context = {nodeOf(condition.term)};
        } else {
            row.element = "sub-class";
            row.classes = {classOf(constraint.condition), classOf(constraint.conclusion)};
        }
        addStatements(statements, name, row);
        if (constraint.mode == Mode::Descriptive)
            put(name, RDF::type, Node::builtIn(CSTR::DescriptiveConstraint));
        if (constraint.severity != Severity::Error)
            put(name, SH::severity, Node::builtIn(constraint.severity == Severity::Warning ? SH::Warning : SH::Info));
        if (constraint.mode == Mode::Integrity || constraint.mode == Mode::Shacl)
            changes.insert(
                Text::tr("Integrity constraints and shapes will be read as prescriptive, as RDF-CV is.").str());
        return name;
    }

private:
    SimpleConstraint rowOf(const Constraint& constraint)
    {
        const Axiom& axiom = *constraint.axiom;
        SimpleConstraint row{.context = {Node::builtIn(OWL::Thing)}};
        for (const auto& [kind, element] :
             {std::pair(AxiomKind::SubPropertyOf, "sub-property"),
              std::pair(AxiomKind::PropertyChain, "object property path"),
              std::pair(AxiomKind::InverseProperties, "inverse property"),
              std::pair(AxiomKind::EquivalentProperties, "equivalent properties"),
              std::pair(AxiomKind::DisjointProperties, "disjoint properties"),
              std::pair(AxiomKind::Transitive, "transitive property"),
              std::pair(AxiomKind::Symmetric, "symmetric property"),
              std::pair(AxiomKind::Asymmetric, "asymmetric property"),
              std::pair(AxiomKind::Reflexive, "reflexive property"),
              std::pair(AxiomKind::Irreflexive, "irreflexive property"), std::pair(AxiomKind::HasKey, "primary key")})
            if (axiom.kind == kind && constraint.mode == Mode::Integrity)
                row.element = element;
        if (row.element.empty())
            throw InputError(Text::tr("it is an axiom that RDF-CV cannot say with the same focus").str());
        for (const Role role : axiom.roles)
            row.left.push_back(propertyOf(role));
        if (axiom.kind == AxiomKind::SubPropertyOf || axiom.kind == AxiomKind::PropertyChain ||
            axiom.kind == AxiomKind::InverseProperties) {
            row.right = {row.left.back()};
            row.left.pop_back();
        }
        if (axiom.kind == AxiomKind::HasKey && !m_pool[axiom.classes[0]].isNamedClass())
            cannotSay(axiom.classes[0]);
        if (axiom.kind == AxiomKind::HasKey)
            row.context = {classOf(axiom.classes[0])};
        return row;
    }

    Node propertyOf(Role role)
    {
        if (!role.isInverse())
            return nodeOf(role.property());
        Node inverse = blank();
        addStatements(statements, blank(),
                      {.element = "inverse property",
                       .context = {Node::builtIn(OWL::Thing)},
                       .left = {inverse},
                       .right = {nodeOf(role.property())}});
        return inverse;
    }

    /// Returns the node for a class or data range. RDF-CV has no element for a bare enumeration or a datatype with
    /// facets, so those are written in OWL.
    Node classOf(ExprId id)
    {
        const Expr& e = m_pool[id];
        if (e.isNamedClass() || (e.kind == ExprKind::Datatype && e.terms.empty()))
            return nodeOf(e.term);
        Node node = blank();
        if (e.kind == ExprKind::OneOf) {
            put(node, OWL::oneOf, listOf(e.terms));
        } else if (e.kind == ExprKind::Datatype) {
            std::vector<Node> facets;
            for (std::size_t i = 0; i < e.terms.size(); i += 2)
                statements.push_back({facets.emplace_back(blank()), nodeOf(e.terms[i]), nodeOf(e.terms[i + 1])});
            put(node, OWL::onDatatype, nodeOf(e.term));
            put(node, OWL::withRestrictions, list(facets));
        } else {
            SimpleConstraint row = rowOf(id);
            row.context = {node};
            addStatements(statements, blank(), row);
        }
        return node;
    }

    std::vector<Node> classesOf(std::span<const ExprId> ids)
    {
        std::vector<Node> nodes;
        for (const ExprId id : ids)
            nodes.push_back(classOf(id));
        return nodes;
    }

    SimpleConstraint rowOf(ExprId id)
    {
        const Expr& e = m_pool[id];
        if (e.component)
            return rowOfComponent(id);
        if (e.isRestriction() && !e.operands.empty() && m_pool[e.filler()].component &&
            m_pool[e.filler()].component->isOfTerm())
            return rowOfValues(id);
        const auto counting = [&](const char* element) {
            return SimpleConstraint{
                .element = element,
                .left = {propertyOf(e.role)},
                .classes = e.filler() == ExprPool::anything ? std::vector<Node>() : classesOf(e.operands),
                .values = {Node::integer(std::max<std::uint32_t>(e.count, e.kind == ExprKind::Some ? 1 : 0))}};
        };
        switch (e.kind) {
        case ExprKind::And: return {.element = "intersection", .classes = classesOf(e.operands)};
        case ExprKind::Or: return {.element = "disjunction", .classes = classesOf(e.operands)};
        case ExprKind::Not:
        case ExprKind::DataNot: return {.element = "negation", .classes = classesOf(e.operands)};
        case ExprKind::Some:
        case ExprKind::Min: return counting("minimum cardinality");
        case ExprKind::Max: return counting("maximum cardinality");
        case ExprKind::Exactly: return counting("exact cardinality");
        case ExprKind::Only:
            return {
                .element = "universal quantification", .left = {propertyOf(e.role)}, .classes = classesOf(e.operands)};
        case ExprKind::Value:
            return {.element = "value restriction", .left = {propertyOf(e.role)}, .classes = {nodeOf(e.term)}};
        case ExprKind::Self: return {.element = "self restriction", .left = {propertyOf(e.role)}};
        case ExprKind::Anything:
        case ExprKind::Thing:
        case ExprKind::Nothing:
        case ExprKind::Class:
        case ExprKind::OneOf:
        case ExprKind::Datatype:
        case ExprKind::Component:
        case ExprKind::Auxiliary: break;
        }
        return {.element = "sub-class", .classes = {classOf(id)}};
    }

    /// Translates a restriction whose filler is a constraint component on single terms, such as a pattern.
    SimpleConstraint rowOfValues(ExprId id)
    {
        const Expr& e = m_pool[id];
        const Expr& filler = m_pool[e.filler()];
        const Component& component = *filler.component;
        const auto row = [&](std::string_view element, std::vector<Node> values = {}) {
            return SimpleConstraint{
                .element = std::string(element), .left = {propertyOf(e.role)}, .values = std::move(values)};
        };
        if (component.kind == Component::Kind::Language && component.texts.size() == 1) {
            const Node tag = Node::literal(component.texts[0]);
            if (e.kind == ExprKind::Only || e.kind == ExprKind::Some)
                return row(e.kind == ExprKind::Only ? "langMatches" : "language tag matching", {tag});
            return row(e.kind == ExprKind::Min   ? "language tag minimum cardinality"
                       : e.kind == ExprKind::Max ? "language tag maximum cardinality"
                                                 : "language tag exact cardinality",
                       {tag, Node::integer(e.count)});
        }
        if (component.kind == Component::Kind::Pattern &&
            (e.kind == ExprKind::Only || (e.kind == ExprKind::Max && e.count == 0))) {
            std::vector<Node> values{Node::literal(component.texts[0])};
            if (!component.texts[1].empty())
                values.push_back(Node::literal(component.texts[1]));
            return row(e.kind == ExprKind::Only ? "REGEX" : "negative literal pattern matching", std::move(values));
        }
        if (e.kind != ExprKind::Only)
            cannotSay(id);
        switch (component.kind) {
        case Component::Kind::Datatype:
            return {.element = "value is valid for datatype",
                    .left = {propertyOf(e.role)},
                    .classes = {nodeOf(filler.terms[0])}};
        case Component::Kind::Bound:
            return row(comparisonElements.at(static_cast<std::size_t>(component.order)),
                       {Node::literal(component.texts[0], component.texts[1])});
        case Component::Kind::Length:
            return row(component.order == Order::Equal    ? "xsd:length"
                       : component.order == Order::AtMost ? "xsd:maxLength"
                                                          : "xsd:minLength",
                       {Node::integer(component.count)});
        case Component::Kind::Trimmed: return row("whitespace handling");
        case Component::Kind::NoMarkup:
        case Component::Kind::ClosedMarkup:
            return row("html handling",
                       {Node::literal(component.kind == Component::Kind::NoMarkup ? "false" : "true")});
        case Component::Kind::Identifier: return row("valid identifiers");
        case Component::Kind::TermKind:
        case Component::Kind::Is:
        case Component::Kind::Pattern:
        case Component::Kind::Language:
        case Component::Kind::Instance:
        case Component::Kind::Properties:
        case Component::Kind::Classes:
        case Component::Kind::Declared:
        case Component::Kind::Repeats:
        case Component::Kind::Compare:
        case Component::Kind::Within:
        case Component::Kind::Same:
        case Component::Kind::Disjoint:
        case Component::Kind::UniqueLanguage:
        case Component::Kind::Computed:
        case Component::Kind::Aggregate:
        case Component::Kind::Key:
        case Component::Kind::AtLeast:
        case Component::Kind::AtMost:
        case Component::Kind::All:
        case Component::Kind::ExactlyOne:
        case Component::Kind::Conforms:
        case Component::Kind::Query: break;
        }
        cannotSay(id);
    }

    SimpleConstraint rowOfComponent(ExprId id)
    {
        const Expr& e = m_pool[id];
        const Component& component = *e.component;
        if (!std::ranges::all_of(component.paths, &Path::isStep))
            cannotSay(id);
        const auto pair = [&](std::string_view element) {
            return SimpleConstraint{.element = std::string(element),
                                    .left = {propertyOf(component.paths[0].role)},
                                    .right = {propertyOf(component.paths[1].role)}};
        };
        switch (component.kind) {
        case Component::Kind::Compare: return pair(comparisonElements.at(static_cast<std::size_t>(component.order)));
        case Component::Kind::Within: return pair("sub-property");
        case Component::Kind::Same: return pair("equivalent properties");
        case Component::Kind::Disjoint: return pair("disjoint properties");
        case Component::Kind::Identifier: return {.element = "valid identifiers"};
        case Component::Kind::Declared: return {.element = "vocabulary"};
        case Component::Kind::Query: return {.element = "SPARQL", .values = {Node::literal(component.texts[0])}};
        case Component::Kind::ExactlyOne:
            return e.operands.size() > 1 ? SimpleConstraint{.element = "exclusive or", .classes = classesOf(e.operands)}
                                         : (cannotSay(id), SimpleConstraint());
        case Component::Kind::TermKind:
        case Component::Kind::Is:
        case Component::Kind::Datatype:
        case Component::Kind::Bound:
        case Component::Kind::Length:
        case Component::Kind::Pattern:
        case Component::Kind::Language:
        case Component::Kind::Trimmed:
        case Component::Kind::NoMarkup:
        case Component::Kind::ClosedMarkup:
        case Component::Kind::Instance:
        case Component::Kind::Properties:
        case Component::Kind::Classes:
        case Component::Kind::Repeats:
        case Component::Kind::UniqueLanguage:
        case Component::Kind::Computed:
        case Component::Kind::Aggregate:
        case Component::Kind::Key:
        case Component::Kind::AtLeast:
        case Component::Kind::AtMost:
        case Component::Kind::All:
        case Component::Kind::Conforms: break;
        }
        cannotSay(id);
    }
};

} // namespace

std::unique_ptr<ConstraintWriter> rdfCvWriter(const Model& model)
{
    return std::make_unique<RdfCvWriter>(model);
}

} // namespace ontogauge::output
