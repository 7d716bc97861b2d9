#include "engine/draft/constraint_types.h"
#include "engine/export/constraint_writer.h"

namespace ontogauge {
namespace {

/// A complex constraint becomes several simple ones, tied together by blank nodes.
class RdfCvWriter final : public ConstraintWriter {
public:
    using ConstraintWriter::ConstraintWriter;

protected:
    Node write(const Constraint& constraint, const Node& name) override
    {
        SimpleConstraint row{.context = {Node::builtIn(owl::Thing)}};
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
            put(name, rdf::type, Node::builtIn(cstr::DescriptiveConstraint));
        if (constraint.severity != Severity::Error)
            put(name, sh::severity, Node::builtIn(constraint.severity == Severity::Warning ? sh::Warning : sh::Info));
        if (constraint.mode == Mode::Integrity || constraint.mode == Mode::Shacl)
            changes.insert(
                Text::tr("Integrity constraints and shapes will be read as prescriptive, as RDF-CV is.").str());
        return name;
    }

private:
    SimpleConstraint rowOf(const Constraint& constraint)
    {
        const Axiom& axiom = *constraint.axiom;
        SimpleConstraint row{.context = {Node::builtIn(owl::Thing)}};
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
        if (axiom.kind == AxiomKind::HasKey && m_pool[axiom.classes[0]].kind > ExprKind::Class)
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
                       .context = {Node::builtIn(owl::Thing)},
                       .left = {inverse},
                       .right = {nodeOf(role.property())}});
        return inverse;
    }

    /// RDF-CV has no row for a bare list of values or a datatype with facets, so those are written in OWL.
    Node classOf(ExprId id)
    {
        const Expr& e = m_pool[id];
        if (e.kind <= ExprKind::Class || (e.kind == ExprKind::Datatype && e.terms.empty()))
            return nodeOf(e.term);
        Node node = blank();
        if (e.kind == ExprKind::OneOf) {
            put(node, owl::oneOf, listOf(e.terms));
        } else if (e.kind == ExprKind::Datatype) {
            std::vector<Node> facets;
            for (std::size_t i = 0; i < e.terms.size(); i += 2)
                statements.push_back({facets.emplace_back(blank()), nodeOf(e.terms[i]), nodeOf(e.terms[i + 1])});
            put(node, owl::onDatatype, nodeOf(e.term));
            put(node, owl::withRestrictions, list(facets));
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
        if (e.test)
            return rowOfTest(id);
        if (e.isRestriction() && !e.operands.empty() && m_pool[e.filler()].test && m_pool[e.filler()].test->isOfTerm())
            return rowOfValues(id);
        const auto counting = [&](const char* element) {
            return SimpleConstraint{
                .element = element,
                .left = {propertyOf(e.role)},
                .classes = e.filler() == ExprPool::anything ? std::vector<Node>() : classesOf(e.operands),
                .values = {number(std::max<std::uint32_t>(e.count, e.kind == ExprKind::Some ? 1 : 0))}};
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
        default: return {.element = "sub-class", .classes = {classOf(id)}};
        }
    }

    /// A restriction whose values must pass a test.
    SimpleConstraint rowOfValues(ExprId id)
    {
        const Expr& e = m_pool[id];
        const Expr& filler = m_pool[e.filler()];
        const Test& test = *filler.test;
        const auto row = [&](std::string_view element, std::vector<Node> values = {}) {
            return SimpleConstraint{
                .element = std::string(element), .left = {propertyOf(e.role)}, .values = std::move(values)};
        };
        if (test.kind == Test::Kind::Language && test.texts.size() == 1) {
            const Node tag = Node::literal(test.texts[0]);
            if (e.kind == ExprKind::Only || e.kind == ExprKind::Some)
                return row(e.kind == ExprKind::Only ? "langMatches" : "language tag matching", {tag});
            return row(e.kind == ExprKind::Min   ? "language tag minimum cardinality"
                       : e.kind == ExprKind::Max ? "language tag maximum cardinality"
                                                 : "language tag exact cardinality",
                       {tag, number(e.count)});
        }
        if (test.kind == Test::Kind::Pattern &&
            (e.kind == ExprKind::Only || (e.kind == ExprKind::Max && e.count == 0))) {
            std::vector<Node> values{Node::literal(test.texts[0])};
            if (!test.texts[1].empty())
                values.push_back(Node::literal(test.texts[1]));
            return row(e.kind == ExprKind::Only ? "REGEX" : "negative literal pattern matching", std::move(values));
        }
        if (e.kind != ExprKind::Only)
            cannotSay(id);
        switch (test.kind) {
        case Test::Kind::Datatype:
            return {.element = "value is valid for datatype",
                    .left = {propertyOf(e.role)},
                    .classes = {nodeOf(filler.terms[0])}};
        case Test::Kind::Bound:
            return row(comparisonElements.at(static_cast<std::size_t>(test.order)),
                       {Node::literal(test.texts[0], test.texts[1])});
        case Test::Kind::Length:
            return row(test.order == Order::Equal    ? "xsd:length"
                       : test.order == Order::AtMost ? "xsd:maxLength"
                                                     : "xsd:minLength",
                       {number(test.count)});
        case Test::Kind::Trimmed: return row("whitespace handling");
        case Test::Kind::NoMarkup:
        case Test::Kind::ClosedMarkup:
            return row("html handling", {Node::literal(test.kind == Test::Kind::NoMarkup ? "false" : "true")});
        case Test::Kind::Identifier: return row("valid identifiers");
        default: cannotSay(id);
        }
    }

    SimpleConstraint rowOfTest(ExprId id)
    {
        const Expr& e = m_pool[id];
        const Test& test = *e.test;
        if (!std::ranges::all_of(test.paths, &Path::isStep))
            cannotSay(id);
        const auto pair = [&](std::string_view element) {
            return SimpleConstraint{.element = std::string(element),
                                    .left = {propertyOf(test.paths[0].role)},
                                    .right = {propertyOf(test.paths[1].role)}};
        };
        switch (test.kind) {
        case Test::Kind::Compare: return pair(comparisonElements.at(static_cast<std::size_t>(test.order)));
        case Test::Kind::Within: return pair("sub-property");
        case Test::Kind::Same: return pair("equivalent properties");
        case Test::Kind::Disjoint: return pair("disjoint properties");
        case Test::Kind::Identifier: return {.element = "valid identifiers"};
        case Test::Kind::Declared: return {.element = "vocabulary"};
        case Test::Kind::Query: return {.element = "SPARQL", .values = {Node::literal(test.texts[0])}};
        case Test::Kind::ExactlyOne:
            return e.operands.size() > 1 ? SimpleConstraint{.element = "exclusive or", .classes = classesOf(e.operands)}
                                         : (cannotSay(id), SimpleConstraint());
        default: cannotSay(id);
        }
    }
};

} // namespace

std::unique_ptr<ConstraintWriter> rdfCvWriter(const Model& model)
{
    return std::make_unique<RdfCvWriter>(model);
}

} // namespace ontogauge
