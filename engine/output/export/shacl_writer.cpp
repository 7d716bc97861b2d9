#include "engine/output/export/constraint_writer.h"
#include "engine/output/export/shape_query_writer.h"
#include "engine/rdf/datatypes/pattern_translation.h"
#include "engine/validation/constraints/shacl/shacl_path.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::output {
namespace {

class ShaclWriter final : public ConstraintWriter {
public:
    using ConstraintWriter::ConstraintWriter;

protected:
    Node write(const Constraint& constraint, const Node& name) override
    {
        m_properties.clear();
        put(name, RDF::type, Node::builtIn(SH::NodeShape));
        if (constraint.axiom) {
            writeAxiom(name, constraint);
        } else if (addTargets(name, constraint.condition, constraint.conclusion, constraint.shape != nullptr)) {
            describe(name, constraint.conclusion);
        } else {
            const Node unless = blank();
            say(unless, "not", shapeOf(constraint.condition));
            say(name, "or", list(std::array{unless, shapeOf(constraint.conclusion)}));
        }
        // A property shape reports with its own severity and message.
        m_properties.push_back(name);
        for (const Node& shape : m_properties) {
            if (constraint.severity != Severity::Error)
                put(shape, SH::severity,
                    Node::builtIn(constraint.severity == Severity::Warning ? SH::Warning : SH::Info));
            for (const Triple& triple : m_model.graph().with(constraint.annotations, SH::message))
                if (shape != name)
                    put(shape, SH::message, nodeOf(triple.object));
        }
        if (constraint.mode != Mode::Shacl)
            changes.insert(
                Text::tr("SHACL has no modes and draws no inferences but subclasses. Check the shapes with --as "
                         "descriptive or --as prescriptive to get the reasoning back.")
                    .str());
        return name;
    }

private:
    void say(const Node& shape, std::string_view parameter, Node value)
    {
        statements.push_back({shape, shaclNode(parameter), std::move(value)});
    }

    /// Adds targets that cover every node that could violate the constraint. Returns true if all the targets match the
    /// condition; otherwise the shape must test the condition itself.
    bool addTargets(const Node& shape, ExprId condition, ExprId conclusion, bool isOfShape)
    {
        const Expr& e = m_pool[condition];
        if (e.kind == ExprKind::Class || (isOfShape && e.kind == ExprKind::Thing)) {
            say(shape, "targetClass", nodeOf(e.term));
            return true;
        }
        if (const QueryComponent* const target = m_model.sparql->find(e)) {
            addShapeQuery(statements, m_model, *target, shape);
            return true;
        }
        if (e.kind == ExprKind::OneOf) {
            for (const TermId member : e.terms)
                say(shape, "targetNode", nodeOf(member));
            return true;
        }
        if (e.kind == ExprKind::Or) {
            bool isExact = true;
            for (const ExprId part : e.operands)
                isExact = addTargets(shape, part, conclusion, isOfShape) && isExact;
            return isExact;
        }
        if (needsValue(e)) {
            targetHolders(shape, e.role);
            return e.count <= 1 && e.kind != ExprKind::Exactly && !e.operands.empty() &&
                   e.filler() == ExprPool::anything;
        }
        for (const ExprId part : e.kind == ExprKind::And ? e.operands : std::vector<ExprId>())
            if (m_pool[part].kind == ExprKind::Class || needsValue(m_pool[part])) {
                addTargets(shape, part, conclusion, isOfShape);
                return false;
            }
        // SHACL cannot target all individuals. But only a node with a value can violate `only`, `max` or a property
        // pair constraint, so target the subjects of the property.
        constexpr std::array metWithoutValues{Component::Kind::Compare, Component::Kind::Within,
                                              Component::Kind::Disjoint, Component::Kind::UniqueLanguage};
        const Expr& asked = m_pool[conclusion];
        for (const ExprId part : asked.kind == ExprKind::And ? asked.operands : std::vector{conclusion}) {
            const Expr& limit = m_pool[part];
            const bool isPair = limit.component && contains(metWithoutValues, limit.component->kind) &&
                                limit.component->paths[0].isStep();
            if (limit.kind != ExprKind::Only && limit.kind != ExprKind::Max && !isPair)
                throw InputError(Text::tr("no target of SHACL picks the objects that it checks").str());
            targetHolders(shape, isPair ? limit.component->paths[0].role : limit.role);
        }
        return condition == ExprPool::thing;
    }

    static bool needsValue(const Expr& e)
    {
        return e.isRestriction() && e.kind != ExprKind::Only && e.kind != ExprKind::Max &&
               (e.count > 0 || !e.isCardinality());
    }

    void targetHolders(const Node& shape, Role role)
    {
        say(shape, role.isInverse() ? "targetObjectsOf" : "targetSubjectsOf", nodeOf(role.property()));
    }

    void writeAxiom(const Node& shape, const Constraint& constraint)
    {
        const Axiom& axiom = *constraint.axiom;
        const bool isForward =
            std::ranges::none_of(axiom.roles, &Role::isInverse) && constraint.mode == Mode::Integrity;
        const auto pair = [&](const Path& path, std::string_view parameter, Role other) {
            targetHolders(shape, other);
            say(property(shape, path), parameter, nodeOf(other.property()));
        };
        if (isForward && axiom.kind == AxiomKind::Asymmetric) {
            pair(Path::of(axiom.roles[0].inverse()), "disjoint", axiom.roles[0]);
        } else if (isForward && axiom.kind == AxiomKind::Irreflexive) {
            targetHolders(shape, axiom.roles[0]);
            say(shape, "disjoint", nodeOf(axiom.roles[0].property()));
        } else if (isForward && axiom.kind == AxiomKind::DisjointProperties) {
            for (std::size_t a = 0; a < axiom.roles.size(); ++a)
                for (std::size_t b = a + 1; b < axiom.roles.size(); ++b)
                    pair(Path::of(axiom.roles[a]), "disjoint", axiom.roles[b]);
        } else if (isForward && (axiom.kind == AxiomKind::SubPropertyOf || axiom.kind == AxiomKind::PropertyChain)) {
            Path chain;
            for (const Role role : std::span(axiom.roles).first(axiom.roles.size() - 1))
                chain.parts.push_back(Path::of(role));
            targetHolders(shape, axiom.roles[0]);
            within(shape, Path::group(Path::Kind::Sequence, chain.parts), axiom.roles.back());
        } else {
            throw InputError(Text::tr("it is an axiom that SHACL Core cannot say with the same focus").str());
        }
    }

    /// SHACL Core has no subset test, so this writes that `narrow|wide` has the same values as `wide`, with
    /// `sh:equals`.
    void within(const Node& shape, const Path& narrow, Role wide)
    {
        say(property(shape, {.kind = Path::Kind::Alternative, .parts = {narrow, Path::of(wide)}}), "equals",
            nodeOf(wide.property()));
    }

    Node property(const Node& shape, const Path& path)
    {
        if (path.isSelf())
            return shape;
        Node node = blank();
        say(shape, "property", node);
        say(node, "path", addShaclPath(statements, m_terms, path));
        if (!shape.isBlank())
            m_properties.push_back(node);
        return node;
    }

    Node shapeOf(ExprId id)
    {
        Node node = blank();
        describe(node, id);
        return node;
    }

    Node shapesOf(std::span<const ExprId> ids)
    {
        std::vector<Node> members;
        for (const ExprId id : ids)
            members.push_back(shapeOf(id));
        return list(members);
    }

    void count(const Node& shape, const Path& path, ExprId filler, std::optional<std::uint32_t> least,
               std::optional<std::uint32_t> most)
    {
        const Node node = property(shape, path);
        const bool isQualified = filler != ExprPool::anything;
        if (isQualified)
            say(node, "qualifiedValueShape", shapeOf(filler));
        if (least)
            say(node, isQualified ? "qualifiedMinCount" : "minCount", Node::integer(*least));
        if (most)
            say(node, isQualified ? "qualifiedMaxCount" : "maxCount", Node::integer(*most));
    }

    void only(const Node& shape, const Path& path, ExprId filler)
    {
        const Node node = property(shape, path);
        const Expr& e = m_pool[filler];
        if (e.kind == ExprKind::Class || e.kind == ExprKind::OneOf || (e.component && e.component->isOfTerm()))
            describe(node, filler);
        else
            say(node, "node", shapeOf(filler));
    }

    void describe(const Node& shape, ExprId id)
    {
        const Expr& e = m_pool[id];
        const Path path = Path::of(e.role);
        switch (e.kind) {
        case ExprKind::Anything: return;
        case ExprKind::Thing: return say(shape, "nodeKind", shaclNode("BlankNodeOrIRI"));
        case ExprKind::Nothing: return say(shape, "in", Node::builtIn(RDF::nil));
        case ExprKind::Class: return say(shape, "class", nodeOf(e.term));
        case ExprKind::And:
            // Most parameters may come only once in a shape.
            for (const ExprId part : e.operands)
                m_pool[part].isRestriction() || m_pool[part].kind == ExprKind::Class
                    ? describe(shape, part)
                    : say(shape, "node", shapeOf(part));
            return;
        case ExprKind::Or: return say(shape, "or", shapesOf(e.operands));
        case ExprKind::DataNot: say(shape, "nodeKind", shaclNode("Literal")); [[fallthrough]];
        case ExprKind::Not: return say(shape, "not", shapeOf(e.filler()));
        case ExprKind::OneOf: noteLiterals(e.isData()); return say(shape, "in", listOf(e.terms));
        case ExprKind::Some: return count(shape, path, e.filler(), 1, {});
        case ExprKind::Min: return count(shape, path, e.filler(), e.count, {});
        case ExprKind::Max: return count(shape, path, e.filler(), {}, e.count);
        case ExprKind::Exactly: return count(shape, path, e.filler(), e.count, e.count);
        case ExprKind::Only: return only(shape, path, e.filler());
        case ExprKind::Value:
            noteLiterals(m_terms.isLiteral(e.term));
            return say(property(shape, path), "hasValue", nodeOf(e.term));
        case ExprKind::Self: {
            const Node apart = blank();
            say(apart, "disjoint", nodeOf(e.role.property()));
            return say(shape, "not", apart);
        }
        case ExprKind::Datatype: return describeDatatype(shape, id);
        case ExprKind::Component:
        case ExprKind::Auxiliary: break;
        }
        return e.component->isOfTerm() ? describeTerm(shape, id) : describeComponent(shape, id);
    }

    void noteLiterals(bool applies)
    {
        if (applies)
            changes.insert(Text::tr("SHACL compares literals and their datatypes as they are written, and not by "
                                    "value: 1 is no xsd:decimal there.")
                               .str());
    }

    void describeDatatype(const Node& shape, ExprId id)
    {
        const Expr& e = m_pool[id];
        noteLiterals(e.term != RDFS::Literal);
        if (const ExprId definition = sparql::definitionOf(*m_model.ontology, e.term); definition != noExpr)
            say(shape, "node", shapeOf(definition));
        else if (e.term == RDFS::Literal || e.term == RDF::PlainLiteral)
            say(shape, "nodeKind", shaclNode("Literal"));
        else
            say(shape, "datatype", nodeOf(e.term));
        for (std::size_t i = 0; i < e.terms.size(); i += 2) {
            const std::string_view facet = localName(m_terms.text(e.terms[i]));
            const std::string limit(m_terms.text(e.terms[i + 1]));
            if (facet.ends_with("Digits") || (facet == "pattern" && limit.find('$') != std::string::npos))
                cannotSay(id);
            if (facet == "pattern")
                say(shape, "pattern", Node::literal(xsd::anchored(limit)));
            else if (facet == "langRange")
                say(shape, "languageIn", list(std::array{Node::literal(limit)}));
            else if (facet.ends_with("clusive"))
                say(shape, facet, nodeOf(e.terms[i + 1]));
            for (const std::string_view end : {"minLength", "maxLength"})
                if (facet == end || facet == "length")
                    say(shape, end, Node::literal(limit, Node::builtIn(XSD::integer).text));
        }
    }

    void describeTerm(const Node& shape, ExprId id)
    {
        const Expr& e = m_pool[id];
        const Component& component = *e.component;
        constexpr std::array<std::string_view, 6> bounds{"maxExclusive", "maxInclusive", "", "",
                                                         "minInclusive", "minExclusive"};
        constexpr std::array<std::string_view, 7> kinds{
            "", "IRI", "BlankNode", "BlankNodeOrIRI", "Literal", "IRIOrLiteral", "BlankNodeOrLiteral"};
        const std::string_view bound = bounds.at(static_cast<std::size_t>(component.order));
        std::vector<Node> texts;
        texts.reserve(component.texts.size());
        for (const std::string& text : component.texts)
            texts.push_back(Node::literal(text));
        switch (component.kind) {
        case Component::Kind::TermKind: return say(shape, "nodeKind", shaclNode(kinds.at(component.count)));
        case Component::Kind::Is: return say(shape, "in", listOf(e.terms));
        case Component::Kind::Datatype: return say(shape, "datatype", nodeOf(e.terms[0]));
        case Component::Kind::Bound:
            return bound.empty() ? cannotSay(id)
                                 : say(shape, bound, Node::literal(component.texts[0], component.texts[1]));
        case Component::Kind::Length:
            for (const auto& [parameter, order] :
                 {std::pair("minLength", Order::AtLeast), std::pair("maxLength", Order::AtMost)})
                if (component.order == order || component.order == Order::Equal)
                    say(shape, parameter, Node::integer(component.count));
            return;
        case Component::Kind::Pattern:
            say(shape, "pattern", texts[0]);
            return component.texts[1].empty() ? void() : say(shape, "flags", texts[1]);
        case Component::Kind::Language: return say(shape, "languageIn", list(texts));
        case Component::Kind::Trimmed: return say(shape, "pattern", Node::literal(R"(^(\S([\s\S]*\S)?)?$)"));
        case Component::Kind::NoMarkup:
        case Component::Kind::ClosedMarkup:
        case Component::Kind::Identifier:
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
        case Component::Kind::Query: cannotSay(id);
        }
    }

    void describeComponent(const Node& shape, ExprId id)
    {
        const Expr& e = m_pool[id];
        const Component& component = *e.component;
        const Node truth = Node::literal("true", Node::builtIn(XSD::boolean).text);
        const auto isProperty = [&](std::size_t i) {
            return component.paths[i].isStep() && !component.paths[i].role.isInverse();
        };
        const auto pair = [&](std::size_t first, std::string_view parameter) {
            if (!isProperty(1 - first))
                cannotSay(id);
            say(property(shape, component.paths[first]), parameter, nodeOf(component.paths[1 - first].role.property()));
        };
        if (const QueryComponent* const query = m_model.sparql->find(e);
            query != nullptr && query->kind != QueryComponent::Kind::Target && e.operands.empty())
            return addShapeQuery(statements, m_model, *query, property(shape, query->path));
        switch (component.kind) {
        case Component::Kind::Instance: return say(shape, "class", nodeOf(e.terms[0]));
        case Component::Kind::Properties:
            say(shape, "closed", truth);
            return say(shape, "ignoredProperties", listOf(e.terms));
        case Component::Kind::Compare:
            if (component.order == Order::Equal || component.order == Order::Unequal)
                cannotSay(id);
            return pair(component.order == Order::AtLeast || component.order == Order::Greater ? 1 : 0,
                        component.order == Order::Less || component.order == Order::Greater ? "lessThan"
                                                                                            : "lessThanOrEquals");
        case Component::Kind::Within:
            return isProperty(1) ? within(shape, component.paths[0], component.paths[1].role) : cannotSay(id);
        case Component::Kind::Same: return pair(isProperty(1) ? 0 : 1, "equals");
        case Component::Kind::Disjoint: return pair(isProperty(1) ? 0 : 1, "disjoint");
        case Component::Kind::UniqueLanguage: return say(property(shape, component.paths[0]), "uniqueLang", truth);
        case Component::Kind::AtLeast: return count(shape, component.paths[0], e.filler(), component.count, {});
        case Component::Kind::AtMost: return count(shape, component.paths[0], e.filler(), {}, component.count);
        case Component::Kind::All: return only(shape, component.paths[0], e.filler());
        case Component::Kind::ExactlyOne: return say(shape, "xone", shapesOf(e.operands));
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
        case Component::Kind::Identifier:
        case Component::Kind::Classes:
        case Component::Kind::Declared:
        case Component::Kind::Repeats:
        case Component::Kind::Computed:
        case Component::Kind::Aggregate:
        case Component::Kind::Key:
        case Component::Kind::Conforms:
        case Component::Kind::Query: cannotSay(id);
        }
    }

    std::vector<Node> m_properties; ///< The property shapes of the node shape being written.
};

} // namespace

std::unique_ptr<ConstraintWriter> shaclWriter(const Model& model)
{
    return std::make_unique<ShaclWriter>(model);
}

} // namespace ontogauge::output
