#include "engine/owl/syntax/editing/elements.h"

#include "engine/base/text.h"
#include "engine/rdf/datatypes/value.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::owl::editing {
namespace {

namespace sort = parsing::sort;
using parsing::Construct;
using ConstructKind = decltype(Construct::kind);

bool acceptsArguments(const Construct& construct, std::span<const Element> arguments)
{
    for (const parsing::Slot& slot : construct.operands) {
        std::size_t taken = 0;
        while (taken < slot.most && taken < arguments.size() && (arguments[taken].sorts & slot.accepts) != 0)
            ++taken;
        if (taken < slot.least)
            return false;
        arguments = arguments.subspan(taken);
    }
    return arguments.empty();
}

/// The first construct of this kind and these sorts that takes the arguments.
std::optional<Element> fittingElement(ConstructKind kind, parsing::Sorts sorts, std::vector<Element> arguments)
{
    for (const Construct& construct : parsing::constructs())
        if (construct.kind == kind && (construct.sorts & sorts) != 0 && acceptsArguments(construct, arguments))
            return Element{&construct, construct.sorts, {}, std::move(arguments)};
    return std::nullopt;
}

Element required(std::optional<Element> element)
{
    if (!element)
        throw Inexpressible(Text::tr("This file can hold only the axioms of OWL 2, and this one mixes classes or "
                                     "individuals with datatypes or values.")
                                .str());
    return std::move(*element);
}

Element keywordElement(std::string_view keyword, std::vector<Element> children)
{
    const Construct* const construct = parsing::findConstruct(keyword);
    return {construct, construct->sorts, {}, std::move(children)};
}

Element entityElement(EntityKind kind, std::string_view iri)
{
    const auto construct = std::ranges::find(parsing::constructs(), ConstructKind(kind), &Construct::kind);
    return {&*construct, construct->sorts, Node::iri(iri), {}};
}

Element iriElement(std::string_view iri)
{
    return {nullptr, sort::Iri, Node::iri(iri), {}};
}

Element propertyElement(const PropertyExpression& property, EntityKind kind)
{
    if (property.inverse)
        return keywordElement("ObjectInverseOf", {entityElement(EntityKind::ObjectProperty, property.iri)});
    return entityElement(kind, property.iri);
}

bool isPropertyKind(EntityKind kind)
{
    return kind == EntityKind::ObjectProperty || kind == EntityKind::DataProperty ||
           kind == EntityKind::AnnotationProperty;
}

EntityKind kindOfBuiltInProperty(TermId term)
{
    if (rdfsAnnotationProperties.contains(term) || owlAnnotationProperties.contains(term))
        return EntityKind::AnnotationProperty;
    if (term == OWL::topDataProperty || term == OWL::bottomDataProperty)
        return EntityKind::DataProperty;
    return topAndBottomProperties.contains(term) ? EntityKind::ObjectProperty : EntityKind::Unknown;
}

} // namespace

EntityKind Element::entityKind() const
{
    const EntityKind* const kind = construct == nullptr ? nullptr : std::get_if<EntityKind>(&construct->kind);
    return kind == nullptr ? EntityKind::Unknown : *kind;
}

EntityKind propertyKindIn(std::string_view keyword)
{
    const auto has = [keyword](std::string_view word) { return keyword.find(word) != std::string_view::npos; };
    return has("Annotation")      ? EntityKind::AnnotationProperty
           : has("DataPropert")   ? EntityKind::DataProperty
           : has("ObjectPropert") ? EntityKind::ObjectProperty
                                  : EntityKind::Unknown;
}

std::vector<EntityKind> ElementBuilder::kindsFor(const std::string& property, EntityKind guess) const
{
    const WrittenOntology& document = m_changes.document();
    const TermId term = document.terms().findIri(m_changes.formerName(property));
    std::vector<EntityKind> kinds = m_changes.kindsOf(property);
    kinds.push_back(kindOfBuiltInProperty(term));
    std::erase_if(kinds, std::not_fn(isPropertyKind));
    if (kinds.empty() && term != noTerm) {
        if (!m_uses) {
            m_uses.emplace();
            for (PartId part = 0; part < document.parts().size(); ++part) {
                const IdTriple main = document.namedTriple(document.parts()[part]);
                const bool isAboutProperty = main.predicate == RDF::type ||
                                             rdfsAxiomPredicates.contains(main.predicate) ||
                                             owlAxiomPredicates.contains(main.predicate);
                if (const EntityKind kind = m_kindInPart(part); kind != EntityKind::Unknown)
                    m_uses->try_emplace(isAboutProperty ? main.subject : main.predicate, kind);
            }
        }
        if (const auto used = m_uses->find(term); used != m_uses->end())
            kinds.push_back(used->second);
    }
    append(kinds,
           std::array{guess, EntityKind::AnnotationProperty, EntityKind::ObjectProperty, EntityKind::DataProperty});
    return kinds;
}

bool ElementBuilder::isDatatype(const ClassExpression& e) const
{
    if (e.isData() || !e.isName())
        return e.isData();
    const std::vector<EntityKind>& kinds = m_changes.kindsOf(e.iri);
    return e.iri.starts_with(XSD::space) || xsd::isKnownDatatype(e.iri) ||
           (contains(kinds, EntityKind::Datatype) && !contains(kinds, EntityKind::Class));
}

EntityKind ElementBuilder::guessFor(const StructuralAxiom& axiom) const
{
    if (axiom.kind == AxiomKind::PropertyAssertion) {
        const auto isIndividual = [this](const Node& node) {
            return node.isBlank() || contains(m_changes.kindsOf(node.text), EntityKind::NamedIndividual);
        };
        const Node& target = axiom.terms.back();
        if (!isIndividual(axiom.terms.front()))
            return EntityKind::AnnotationProperty;
        if (target.kind == TermKind::Literal)
            return target.datatype.empty() ? EntityKind::AnnotationProperty : EntityKind::DataProperty;
        return isIndividual(target) ? EntityKind::ObjectProperty : EntityKind::AnnotationProperty;
    }
    if (axiom.kind == AxiomKind::Range && isDatatype(axiom.classes.front()))
        return EntityKind::DataProperty;
    return axiom.properties.size() < 2 ? EntityKind::ObjectProperty
                                       : kindsFor(axiom.properties.back().iri, EntityKind::ObjectProperty).front();
}

Element ElementBuilder::element(const MappedAxiom& mapped, EntityKind preferred) const
{
    const StructuralAxiom& axiom = mapped.axiom;
    if (mapped.role == MappedAxiom::Role::Import)
        return keywordElement("Import", {iriElement(axiom.terms.back().text)});
    if (mapped.role == MappedAxiom::Role::OntologyAnnotation)
        return annotation({axiom.properties.front().iri, axiom.terms.back(), axiom.annotations});
    std::optional<Element> made;
    if (axiom.properties.empty() || preferred != EntityKind::Unknown)
        made = axiomWith(axiom, preferred);
    if (!made && !axiom.properties.empty())
        for (const EntityKind kind : kindsFor(axiom.properties.front().iri, guessFor(axiom)))
            if (!made)
                made = axiomWith(axiom, kind);
    Element whole = required(std::move(made));
    std::vector<Element> annotations;
    annotations.reserve(axiom.annotations.size());
    for (const Annotation& one : axiom.annotations)
        annotations.push_back(annotation(one));
    whole.children.insert(whole.children.begin(), annotations.begin(), annotations.end());
    return whole;
}

/// `kind` is that of its properties.
std::optional<Element> ElementBuilder::axiomWith(const StructuralAxiom& axiom, EntityKind kind) const
{
    const bool isAnnotation = kind == EntityKind::AnnotationProperty;
    const auto fitted = [](AxiomKind as, std::vector<Element> parts) {
        return fittingElement(as, sort::Axiom, std::move(parts));
    };
    if (axiom.kind == AxiomKind::Declaration) {
        const Node& name = axiom.terms.front();
        return fitted(axiom.kind, {entityElement(axiom.declared, name.isBlank() ? "_:" + name.text : name.text)});
    }
    if (axiom.kind == AxiomKind::Rule)
        return fitted(axiom.kind, {atoms("Body", axiom), atoms("Head", axiom)});
    const bool definesDatatype =
        axiom.kind == AxiomKind::EquivalentClasses && axiom.classes.size() == 2 &&
        std::ranges::any_of(axiom.classes, [this](const ClassExpression& e) { return isDatatype(e); });
    const bool isData = definesDatatype || (axiom.kind == AxiomKind::Range && kind == EntityKind::DataProperty);
    std::vector<Element> arguments;
    if (axiom.kind == AxiomKind::HasKey) {
        arguments.push_back(expression(axiom.classes.front(), false));
        for (const PropertyExpression& key : axiom.properties) {
            const bool isDataKey = kindsFor(key.iri, EntityKind::ObjectProperty).front() == EntityKind::DataProperty;
            arguments.push_back(
                propertyElement(key, isDataKey ? EntityKind::DataProperty : EntityKind::ObjectProperty));
        }
        return fitted(axiom.kind, std::move(arguments));
    }
    for (const PropertyExpression& property : axiom.properties)
        arguments.push_back(propertyElement(property, kind));
    if (axiom.kind == AxiomKind::PropertyChain) {
        Element super = std::move(arguments.back());
        arguments.pop_back();
        return fitted(AxiomKind::SubPropertyOf,
                      {keywordElement("ObjectPropertyChain", std::move(arguments)), std::move(super)});
    }
    for (const ClassExpression& e : axiom.classes)
        arguments.push_back(isAnnotation && !axiom.properties.empty() && e.isName() ? iriElement(e.iri)
                                                                                    : expression(e, isData));
    for (const Node& term : axiom.terms)
        arguments.push_back(value(term, isAnnotation && !axiom.properties.empty()));
    return fitted(definesDatatype ? AxiomKind::DatatypeDefinition : axiom.kind, std::move(arguments));
}

Element ElementBuilder::value(const Node& node, bool isPlain) const
{
    if (node.isBlank())
        return {nullptr, sort::Anonymous, Node::blank(m_changes.blankLabel(node)), {}};
    if (node.kind == TermKind::Literal)
        return {nullptr, sort::Literal, node, {}};
    return isPlain ? iriElement(node.text) : entityElement(EntityKind::NamedIndividual, node.text);
}

Element ElementBuilder::annotation(const Annotation& annotation) const
{
    std::vector<Element> children;
    children.reserve(annotation.annotations.size() + 2);
    for (const Annotation& inner : annotation.annotations)
        children.push_back(this->annotation(inner));
    children.push_back(entityElement(EntityKind::AnnotationProperty, annotation.property));
    children.push_back(value(annotation.value, true));
    return keywordElement("Annotation", std::move(children));
}

/// `isData` says only what a name is.
Element ElementBuilder::expression(const ClassExpression& e, bool isData) const
{
    if (e.isName())
        return entityElement(isData || e.datatype ? EntityKind::Datatype : EntityKind::Class, e.iri);
    if (e.isRestriction())
        return restriction(e);
    std::vector<Element> arguments;
    if (e.kind == Constructor::Named)
        arguments.push_back(entityElement(EntityKind::Datatype, e.iri));
    for (const FacetRestriction& facet : e.facets)
        arguments.push_back(keywordElement("FacetRestriction", {iriElement(facet.iri), value(facet.value, true)}));
    for (const ClassExpression& operand : e.operands)
        arguments.push_back(expression(operand, false));
    for (const Node& member : e.values)
        arguments.push_back(value(member, false));
    return required(fittingElement(e.kind, e.isData() ? sort::ComplexRange : sort::ComplexClass, std::move(arguments)));
}

Element ElementBuilder::restriction(const ClassExpression& e) const
{
    const bool isUnqualified = e.isCount() && e.operands.front().is(RDFS::Resource);
    bool isData = false;
    if (e.kind == Constructor::Value)
        isData = e.values.front().kind == TermKind::Literal;
    else if (e.kind != Constructor::Self && !isUnqualified && (e.isCount() || !e.operands.front().isName()))
        isData = e.operands.front().isData();
    else if (e.kind != Constructor::Self && !e.inverse)
        isData = isDatatype(e.operands.front()) ||
                 kindsFor(e.iri, EntityKind::ObjectProperty).front() == EntityKind::DataProperty;
    const EntityKind kind = isData ? EntityKind::DataProperty : EntityKind::ObjectProperty;
    std::vector<Element> arguments;
    if (e.isCount())
        arguments.push_back({nullptr,
                             sort::Number,
                             Node::literal(e.values.empty() ? std::to_string(e.count) : e.values.front().text),
                             {}});
    arguments.push_back(propertyElement({e.iri, e.inverse}, kind));
    if (!e.isCount())
        for (const Node& one : e.values)
            arguments.push_back(e.kind == Constructor::Value ? value(one, false) : entityElement(kind, one.text));
    if (!e.operands.empty() && !isUnqualified)
        arguments.push_back(expression(e.operands.front(), isData));
    return required(fittingElement(e.kind, sort::ComplexClass, std::move(arguments)));
}

Element ElementBuilder::atoms(std::string_view side, const StructuralAxiom& rule) const
{
    std::vector<Element> all;
    for (const StructuralAtom& atom : side == "Body" ? rule.body : rule.head) {
        std::vector<Element> arguments;
        if (atom.kind == RuleAtom::Kind::Class)
            arguments.push_back(expression(atom.type, false));
        else if (atom.kind == RuleAtom::Kind::Property)
            arguments.push_back(propertyElement(atom.predicate, atom.predicate.kind));
        else if (atom.kind == RuleAtom::Kind::BuiltIn)
            arguments.push_back(iriElement(atom.predicate.iri));
        for (const Node& argument : atom.arguments)
            arguments.push_back(contains(rule.terms, argument)
                                    ? Element{parsing::findConstruct("Variable"), sort::Variable, argument, {}}
                                    : value(argument, false));
        all.push_back(required(fittingElement(atom.kind, sort::Atom, std::move(arguments))));
    }
    return keywordElement(side, std::move(all));
}

} // namespace ontogauge::owl::editing
