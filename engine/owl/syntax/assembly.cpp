// The half of OpenConstruct that builds structural values.

#include "engine/owl/model/structure_builder.h"
#include "engine/owl/syntax/arguments.h"

#include <charconv>

namespace ontogauge::owl::parsing {
namespace {

EntityKind propertyKind(Sorts sorts)
{
    if ((sorts & sort::ObjectPropertyExpression) != 0)
        return EntityKind::ObjectProperty;
    return (sorts & sort::DataProperty) != 0 ? EntityKind::DataProperty : EntityKind::AnnotationProperty;
}

ClassExpression namedAt(std::uint32_t line, std::string&& iri, bool isDatatype)
{
    ClassExpression named;
    named.iri = std::move(iri);
    named.datatype = isDatatype;
    named.lines.first = line;
    return named;
}

/// The data range that an intersection, a union or an enumeration of nothing stands for. Without an operand, it could
/// not be told from a class expression.
ClassExpression emptyDataRange(Constructor kind, std::uint32_t line)
{
    ClassExpression everything = namedAt(line, std::string(builtInIri(RDFS::Literal)), true);
    if (kind == Constructor::And)
        return everything;
    return {.kind = Constructor::Not, .operands = {std::move(everything)}, .lines = {line}};
}

} // namespace

void OpenConstruct::addClass(ClassExpression&& expression)
{
    m_parts.classes.reserve(2);
    m_parts.classes.push_back(std::move(expression));
}

template <typename Member>
void OpenConstruct::addMember(std::vector<Member>& members, std::type_identity_t<Member>&& member, std::uint32_t line)
{
    if (SourceLines& lines = m_parts.lines; line != lines.first) {
        lines.members.resize(m_parts.properties.size() + m_parts.terms.size() + m_facets.size(), lines.first);
        lines.members.push_back(line);
    }
    members.reserve(2);
    members.push_back(std::move(member));
}

void OpenConstruct::addTerm(Position at, Sorts sorts, Node&& term, const Construct* wrapper)
{
    sorts = place(at, sorts, wrapper);
    if (sorts == sort::Number || construct->isName() || construct->sorts == sort::Import) {
        m_text = std::move(term.text);
    } else if (sorts == sort::Class || sorts == sort::Datatype) {
        addClass(namedAt(at.line, std::move(term.text), sorts == sort::Datatype));
    } else if ((sorts & (sort::KeyProperty | sort::AnnotationProperty)) != 0) {
        addMember(m_parts.properties, {std::move(term.text), false, propertyKind(sorts)}, at.line);
    } else {
        const bool isFacetOrBuiltIn = sorts == sort::Iri && (construct->sorts & (sort::Facet | sort::Atom)) != 0;
        if (term.kind == TermKind::Iri && term.text.starts_with("_:") && !isFacetOrBuiltIn)
            term = nodeNamed(term.text);
        if (sorts == sort::Variable)
            m_variables.push_back(term);
        addMember(m_parts.terms, std::move(term), at.line);
    }
}

void OpenConstruct::add(Argument&& child)
{
    if (Node* const node = std::get_if<Node>(&child.value))
        return addTerm(child.position, child.sorts, std::move(*node), child.construct);
    if (child.sorts == sort::Annotation && !hasArguments() &&
        (construct->sorts & (sort::Axiom | sort::Annotation)) != 0)
        return m_parts.annotations.push_back(std::get<Annotation>(std::move(child.value)));
    const Sorts sorts = place(child.position, child.sorts, child.construct);
    if (auto* const expression = std::get_if<ClassExpression>(&child.value)) {
        addClass(std::move(*expression));
    } else if (auto* const property = std::get_if<PropertyExpression>(&child.value)) {
        addMember(m_parts.properties, std::move(*property), child.position.line);
    } else if (auto* const chain = std::get_if<Argument::Chain>(&child.value)) {
        for (std::size_t i = 0; i < chain->properties.size(); ++i)
            addMember(m_parts.properties, std::move(chain->properties[i]), chain->lines.of(i));
    } else if (auto* const facet = std::get_if<FacetRestriction>(&child.value)) {
        addMember(m_facets, std::move(*facet), child.position.line);
    } else {
        auto& [atoms, variables] = std::get<Argument::Atoms>(child.value);
        std::ranges::move(atoms, std::back_inserter(sorts == sort::Head ? m_parts.head : m_parts.body));
        std::ranges::move(variables, std::back_inserter(m_variables));
    }
}

/// In `DataSomeValuesFrom(:d :t)`, only the closing bracket shows that `:t` is not one more data property.
void OpenConstruct::takeLastPropertyAsDatatype()
{
    const std::uint32_t line = m_parts.lines.of(m_parts.properties.size() - 1);
    addClass(namedAt(line, std::move(m_parts.properties.back().iri), true));
    m_parts.properties.pop_back();
    ++m_slot;
    m_taken = 1;
}

ClassExpression OpenConstruct::expression(Constructor kind)
{
    if (construct->sorts == sort::ComplexRange && !hasArguments())
        return emptyDataRange(kind, position.line);
    ClassExpression e;
    e.kind = kind;
    e.operands.swap(m_parts.classes);
    e.values.swap(m_parts.terms);
    e.facets.swap(m_facets);
    e.lines = std::move(m_parts.lines);
    if (kind == Constructor::Named) {
        e.iri = std::move(e.operands.front().iri);
        e.datatype = true;
        e.operands.clear();
    }
    if (!e.isRestriction())
        return e;
    e.iri = std::move(m_parts.properties.front().iri);
    e.inverse = m_parts.properties.front().inverse;
    for (const PropertyExpression& further : std::span(m_parts.properties).subspan(1))
        e.values.push_back(Node::iri(further.iri));
    if (e.isCount()) {
        if (std::from_chars(m_text.data(), m_text.data() + m_text.size(), e.count).ec != std::errc())
            e.count = std::numeric_limits<std::uint32_t>::max();
        if (std::to_string(e.count) != m_text)
            e.values = {Node::literal(m_text, builtInIri(XSD::nonNegativeInteger))};
        if (e.operands.empty())
            e.operands.push_back(ClassExpression::builtIn(RDFS::Resource));
    }
    return e;
}

void OpenConstruct::completeAxiom(AxiomKind kind)
{
    StructuralAxiom& axiom = m_parts;
    axiom.kind = kind;
    if (kind == AxiomKind::Declaration) {
        axiom.declared = std::get<EntityKind>(m_first->kind);
    } else if (m_first != nullptr && m_first->sorts == sort::Chain) {
        axiom.kind = AxiomKind::PropertyChain;
    } else if (kind == AxiomKind::DisjointClasses && axiom.classes.size() == 1) {
        // The OWL API keeps the operands as a set, so this is what it makes of a class that is disjoint with itself.
        axiom.classes.push_back(axiom.classes.front());
    } else if ((kind == AxiomKind::Domain || kind == AxiomKind::Range) && axiom.classes.empty()) {
        // The domain or range of an annotation property is any IRI.
        const Node name = std::exchange(axiom.terms, {}).front();
        axiom.classes = {ClassExpression::named(name.isBlank() ? "_:" + name.text : name.text)};
    } else if (kind == AxiomKind::Rule) {
        axiom.terms = std::move(m_variables);
        sortUnique(axiom.terms);
    }
}

StructuralAtom OpenConstruct::atom(RuleAtom::Kind kind)
{
    StructuralAtom made{.kind = kind, .arguments = std::move(m_parts.terms), .lines = std::move(m_parts.lines)};
    if (kind == RuleAtom::Kind::Class) {
        made.type = std::move(m_parts.classes.front());
    } else if (kind == RuleAtom::Kind::Property) {
        made.predicate = std::move(m_parts.properties.front());
    } else if (kind == RuleAtom::Kind::BuiltIn) {
        made.predicate.iri = made.arguments.front().text;
        made.arguments.erase(made.arguments.begin());
    }
    return made;
}

Argument OpenConstruct::close(SourceText& source) &&
{
    if (m_slot != &construct->operands.back() && m_taken > 1 && (m_lastSorts & sort::Datatype) != 0)
        takeLastPropertyAsDatatype();
    checkComplete(source);
    const auto made = [this]<typename Value>(Value&& value) {
        return Argument(position, construct->sorts, std::forward<Value>(value), construct);
    };
    if (construct->isName() || construct->sorts == sort::Import) {
        Node name;
        name.text = std::move(m_text);
        return made(std::move(name));
    }
    if (const auto* const kind = std::get_if<AxiomKind>(&construct->kind)) {
        completeAxiom(*kind);
        return made(std::move(m_parts));
    }
    if (const auto* const constructor = std::get_if<Constructor>(&construct->kind))
        return made(expression(*constructor));
    if (const auto* const kind = std::get_if<RuleAtom::Kind>(&construct->kind))
        return made(Argument::Atoms{{atom(*kind)}, std::move(m_variables)});
    if (construct->sorts == sort::Annotation)
        return made(Annotation{std::move(m_parts.properties.front().iri), std::move(m_parts.terms.front()),
                               std::move(m_parts.annotations), std::move(m_parts.lines)});
    if (construct->sorts == sort::Inverse)
        return made(PropertyExpression{std::move(m_parts.properties.front().iri), true, EntityKind::ObjectProperty});
    if (construct->sorts == sort::Chain)
        return made(Argument::Chain{std::move(m_parts.properties), std::move(m_parts.lines)});
    if (construct->sorts == sort::Facet)
        return made(FacetRestriction{std::move(m_parts.terms[0].text), std::move(m_parts.terms[1])});
    return made(Argument::Atoms{std::move(m_parts.body), std::move(m_variables)});
}

} // namespace ontogauge::owl::parsing
