#include "engine/owl/syntax/assembly.h"

#include <charconv>

namespace ontogauge::owl::parsing {
namespace {

EntityKind propertyKind(Sorts sorts)
{
    if ((sorts & sort::ObjectPropertyExpression) != 0)
        return EntityKind::ObjectProperty;
    return (sorts & sort::DataProperty) != 0 ? EntityKind::DataProperty : EntityKind::AnnotationProperty;
}

/// A construct's arguments, grouped by type.
struct Operands {
    explicit Operands(OpenConstruct& open) : lines{open.position.line}
    {
        const Construct& construct = *open.construct;
        for (const Slot& slot : construct.operands) {
            const auto [first, size] = construct.extent(slot, open.arguments.size());
            for (Argument& argument : std::span(open.arguments).subspan(first, size))
                take(argument, argument.sorts & slot.accepts, size);
        }
    }

    std::vector<ClassExpression> classes;
    std::vector<PropertyExpression> properties;
    std::vector<Node> terms;
    std::vector<FacetRestriction> facets;
    std::vector<Argument::Atoms> atoms;
    std::vector<Node> variables;
    Node count;
    SourceLines lines;

private:
    /// `sorts` is the grammatical category of the argument in this slot, and `siblings` the number of arguments in the
    /// slot.
    void take(Argument& argument, Sorts sorts, std::size_t siblings)
    {
        const std::uint32_t line = argument.position.line;
        if (Node* const node = std::get_if<Node>(&argument.value)) {
            takeTerm(std::move(*node), sorts, line, siblings);
        } else if (auto* const expression = std::get_if<ClassExpression>(&argument.value)) {
            addClass(std::move(*expression), siblings);
        } else if (auto* const property = std::get_if<PropertyExpression>(&argument.value)) {
            addMember(properties, std::move(*property), line);
        } else if (auto* const chain = std::get_if<Argument::Chain>(&argument.value)) {
            for (std::size_t i = 0; i < chain->properties.size(); ++i)
                addMember(properties, std::move(chain->properties[i]), chain->lines.of(i));
        } else if (auto* const facet = std::get_if<FacetRestriction>(&argument.value)) {
            addMember(facets, std::move(*facet), line);
        } else {
            append(variables, atoms.emplace_back(std::get<Argument::Atoms>(std::move(argument.value))).variables);
        }
    }

    void takeTerm(Node node, Sorts sorts, std::uint32_t line, std::size_t siblings)
    {
        if (sorts == sort::Number) {
            count = std::move(node);
        } else if (sorts == sort::Class || sorts == sort::Datatype) {
            addClass({.iri = std::move(node.text), .datatype = sorts == sort::Datatype, .lines = {line}}, siblings);
        } else if ((sorts & (sort::KeyProperty | sort::AnnotationProperty)) != 0) {
            addMember(properties, {std::move(node.text), false, propertyKind(sorts)}, line);
        } else {
            if (sorts == sort::Variable)
                variables.push_back(node);
            addMember(terms, std::move(node), line);
        }
    }

    void addClass(ClassExpression&& expression, std::size_t siblings)
    {
        classes.reserve(siblings);
        classes.push_back(std::move(expression));
    }

    template <typename Member>
    void addMember(std::vector<Member>& members, std::type_identity_t<Member>&& member, std::uint32_t line)
    {
        if (line != lines.first) {
            lines.members.resize(properties.size() + terms.size() + facets.size(), lines.first);
            lines.members.push_back(line);
        }
        members.push_back(std::move(member));
    }
};

ClassExpression expressionOf(Constructor kind, Operands& given)
{
    ClassExpression e{.kind = kind,
                      .operands = std::move(given.classes),
                      .values = std::move(given.terms),
                      .facets = std::move(given.facets),
                      .lines = std::move(given.lines)};
    if (kind == Constructor::Named) {
        e.iri = std::move(e.operands.front().iri);
        e.datatype = true;
        e.operands.clear();
    }
    if (!e.isRestriction())
        return e;
    e.iri = std::move(given.properties.front().iri);
    e.inverse = given.properties.front().inverse;
    for (const PropertyExpression& further : std::span(given.properties).subspan(1))
        e.values.push_back(Node::iri(further.iri));
    if (e.isCount()) {
        const std::string& digits = given.count.text;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), e.count).ec != std::errc())
            e.count = std::numeric_limits<std::uint32_t>::max();
        if (std::to_string(e.count) != digits)
            e.values = {given.count};
        if (e.operands.empty())
            e.operands.push_back(ClassExpression::builtIn(RDFS::Resource));
    }
    return e;
}

/// The data range that an intersection, a union or an enumeration of nothing stands for. Without an operand, it could
/// not be told from a class expression.
ClassExpression emptyDataRange(Constructor kind, const SourceLines& lines)
{
    ClassExpression everything{.iri = std::string(builtInIri(RDFS::Literal)), .datatype = true, .lines = lines};
    if (kind == Constructor::And)
        return everything;
    return {.kind = Constructor::Not, .operands = {std::move(everything)}, .lines = lines};
}

StructuralAxiom axiomOf(AxiomKind kind, OpenConstruct& open, Operands& given)
{
    StructuralAxiom axiom{.kind = kind,
                          .classes = std::move(given.classes),
                          .properties = std::move(given.properties),
                          .terms = std::move(given.terms),
                          .annotations = std::move(open.annotations),
                          .lines = std::move(given.lines)};
    if (kind == AxiomKind::Declaration) {
        axiom.declared = std::get<EntityKind>(open.arguments.front().construct->kind);
    } else if (kind == AxiomKind::SubPropertyOf && open.arguments.front().sorts == sort::Chain) {
        axiom.kind = AxiomKind::PropertyChain;
    } else if (kind == AxiomKind::DisjointClasses && axiom.classes.size() == 1) {
        // The OWL API keeps the operands as a set, so this is what it makes of a class that is disjoint with itself.
        axiom.classes.push_back(axiom.classes.front());
    } else if ((kind == AxiomKind::Domain || kind == AxiomKind::Range) && axiom.classes.empty()) {
        // The domain or range of an annotation property is any IRI.
        axiom.classes = {ClassExpression::named(std::exchange(axiom.terms, {}).front().text)};
    } else if (kind == AxiomKind::Rule) {
        axiom.body = std::move(given.atoms[0].atoms);
        axiom.head = std::move(given.atoms[1].atoms);
        axiom.terms = std::move(given.variables);
        sortUnique(axiom.terms);
    }
    return axiom;
}

StructuralAtom atomOf(RuleAtom::Kind kind, Operands& given)
{
    StructuralAtom atom{.kind = kind, .arguments = std::move(given.terms), .lines = std::move(given.lines)};
    if (kind == RuleAtom::Kind::Class) {
        atom.type = std::move(given.classes.front());
    } else if (kind == RuleAtom::Kind::Property) {
        atom.predicate = std::move(given.properties.front());
    } else if (kind == RuleAtom::Kind::BuiltIn) {
        atom.predicate.iri = atom.arguments.front().text;
        atom.arguments.erase(atom.arguments.begin());
    }
    return atom;
}

decltype(Argument::value) valueOf(OpenConstruct& open)
{
    const Construct& construct = *open.construct;
    if (construct.isName() || construct.sorts == sort::Import)
        return std::move(open.arguments.front().value);
    Operands given(open);
    if (const auto* const constructor = std::get_if<Constructor>(&construct.kind))
        return construct.sorts == sort::ComplexRange && open.arguments.empty()
                   ? emptyDataRange(*constructor, given.lines)
                   : expressionOf(*constructor, given);
    if (const auto* const kind = std::get_if<AxiomKind>(&construct.kind))
        return axiomOf(*kind, open, given);
    if (const auto* const kind = std::get_if<RuleAtom::Kind>(&construct.kind))
        return Argument::Atoms{{atomOf(*kind, given)}, std::move(given.variables)};
    if (construct.sorts == sort::Annotation)
        return Annotation{std::move(given.properties.front().iri), std::move(given.terms.front()),
                          std::move(open.annotations), std::move(given.lines)};
    if (construct.sorts == sort::Inverse)
        return PropertyExpression{std::move(given.properties.front().iri), true, EntityKind::ObjectProperty};
    if (construct.sorts == sort::Chain)
        return Argument::Chain{std::move(given.properties), std::move(given.lines)};
    if (construct.sorts == sort::Facet)
        return FacetRestriction{std::move(given.terms[0].text), std::move(given.terms[1])};
    Argument::Atoms bodyOrHead{.variables = std::move(given.variables)};
    for (Argument::Atoms& one : given.atoms)
        bodyOrHead.atoms.push_back(std::move(one.atoms.front()));
    return bodyOrHead;
}

} // namespace

Argument assemble(OpenConstruct&& open)
{
    return {open.position, open.construct->sorts, valueOf(open), open.construct};
}

} // namespace ontogauge::owl::parsing
