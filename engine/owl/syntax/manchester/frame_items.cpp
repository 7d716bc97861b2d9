#include "engine/owl/syntax/manchester/frame_parser.h"

// The items of the sections of frames. Each item is one axiom.

namespace ontogauge::owl::manchester {

void FrameParser::item(Word heading, const Subject& subject, StructuralAxiom& axiom)
{
    if (heading == Word::Annotations) {
        Annotation read;
        annotation(read);
        axiom.kind = AxiomKind::PropertyAssertion;
        axiom.lines.first = read.lines.first;
        axiom.properties.push_back({std::move(read.property), false, EntityKind::AnnotationProperty});
        axiom.terms.push_back(subject.node);
        axiom.terms.push_back(std::move(read.value));
    } else if (subject.kind == EntityKind::Datatype) {
        axiom.kind = AxiomKind::DatatypeDefinition;
        axiom.classes.push_back(subject.type);
        dataRange(axiom.classes.emplace_back());
    } else if (subject.kind == EntityKind::Class) {
        classItem(heading, subject, axiom);
    } else if (subject.kind == EntityKind::NamedIndividual) {
        individualItem(heading, subject, axiom);
    } else {
        propertyItem(heading, subject, axiom);
    }
    m_afterExpression = !axiom.classes.empty();
}

void FrameParser::classItem(Word heading, const Subject& subject, StructuralAxiom& axiom)
{
    axiom.classes.push_back(subject.type);
    if (heading == Word::Individuals) {
        axiom.kind = AxiomKind::ClassAssertion;
        axiom.terms.push_back(individual());
    } else if (heading == Word::HasKey) {
        // The W3C Note has spaces between the properties, and the OWL API has commas. It also writes an empty key.
        axiom.kind = AxiomKind::HasKey;
        for (bool more = !peek().endsSection(); more;) {
            if (peek().word == Word::None && !isDeclared(peek()))
                checkForHeading();
            addProperty(axiom, EntityKind::Unknown);
            more = (second().word != Word::Annotations && accept(Word::Comma)) ||
                   (!peek().endsSection() && peek().kind != Kind::Sign && !startsFunctionalAxiom());
        }
    } else if (heading == Word::DisjointUnionOf) {
        axiom.kind = AxiomKind::DisjointUnion;
        do
            classExpression(axiom.classes.emplace_back());
        while (second().word != Word::Annotations && accept(Word::Comma));
    } else {
        axiom.kind = heading == Word::EquivalentTo   ? AxiomKind::EquivalentClasses
                     : heading == Word::DisjointWith ? AxiomKind::DisjointClasses
                                                     : AxiomKind::SubClassOf;
        classExpression(axiom.classes.emplace_back());
        if (heading == Word::SuperClassOf)
            std::swap(axiom.classes.front(), axiom.classes.back());
    }
}

void FrameParser::addProperty(StructuralAxiom& axiom, EntityKind kind)
{
    noteLine(axiom.lines, axiom.properties.size(), peek().line);
    axiom.properties.push_back(propertyOf(kind));
}

void FrameParser::propertyItem(Word heading, const Subject& subject, StructuralAxiom& axiom)
{
    if (heading == Word::SubPropertyChain) {
        axiom.kind = AxiomKind::PropertyChain;
        addProperty(axiom, subject.kind);
        while (peek().kind == Kind::Name && peek().text == "o") {
            skip();
            addProperty(axiom, subject.kind);
        }
        if (peek().isName()) {
            checkForHeading();
            fail(peek(), Text::tr("The properties of a chain have the letter o between them.").str());
        }
        axiom.properties.push_back(subject.property);
        return;
    }
    axiom.properties.push_back(subject.property);
    if (heading == Word::Characteristics) {
        axiom.kind = characteristic(subject.kind);
    } else if (heading == Word::Domain || heading == Word::Range) {
        axiom.kind = heading == Word::Domain ? AxiomKind::Domain : AxiomKind::Range;
        ClassExpression& e = axiom.classes.emplace_back();
        if (subject.kind == EntityKind::AnnotationProperty)
            e.iri = name(Sort::Class);
        else if (subject.kind == EntityKind::DataProperty && heading == Word::Range)
            dataRange(e);
        else
            classExpression(e);
    } else {
        axiom.kind = heading == Word::EquivalentTo   ? AxiomKind::EquivalentProperties
                     : heading == Word::DisjointWith ? AxiomKind::DisjointProperties
                     : heading == Word::InverseOf    ? AxiomKind::InverseProperties
                                                     : AxiomKind::SubPropertyOf;
        addProperty(axiom, subject.kind);
        if (heading == Word::SuperPropertyOf)
            std::swap(axiom.properties.front(), axiom.properties.back());
    }
}

AxiomKind FrameParser::characteristic(EntityKind kind)
{
    // In the order of AxiomKind from `Functional` on.
    constexpr auto names = std::to_array<std::string_view>(
        {"Functional", "InverseFunctional", "Transitive", "Symmetric", "Asymmetric", "Reflexive", "Irreflexive"});
    if (peek().endsSection() && cursor().lastWord == Word::Comma)
        fail({.begin = lastEnd() - 1, .end = lastEnd()}, Text::tr("Nothing follows this comma. Remove it.").str());
    const Lexeme token = take();
    const std::string_view word = sameLetters(token.text, "AntiSymmetric") ? "Asymmetric" : token.text;
    const auto* const found = std::ranges::find_if(names, [&](std::string_view one) { return sameLetters(one, word); });
    if (found == names.end() || token.kind != Kind::Name)
        fail(token, Text::tr("A characteristic is needed here, such as Functional or Transitive.").str(),
             std::string(closest(word, names)));
    if (kind == EntityKind::DataProperty && found != names.begin())
        fail(token, Text::tr("A data property can only be Functional.").str());
    return static_cast<AxiomKind>(static_cast<int>(AxiomKind::Functional) + (found - names.begin()));
}

void FrameParser::individualItem(Word heading, const Subject& subject, StructuralAxiom& axiom)
{
    axiom.terms.push_back(subject.node);
    if (heading == Word::Types) {
        axiom.kind = AxiomKind::ClassAssertion;
        classExpression(axiom.classes.emplace_back());
    } else if (heading == Word::Facts) {
        // A property that is called `not` has just one token after it.
        bool negative = peek().word == Word::Not;
        if (negative && (peek().kind == Kind::Name || isDeclared(peek()))) {
            const Cursor before = cursor();
            skip();
            negative = peek().kind != Kind::String && !second().endsSection() && second().word != Word::Comma;
            rewind(before);
        }
        if (negative)
            skip();
        axiom.kind = negative ? AxiomKind::NegativeAssertion : AxiomKind::PropertyAssertion;
        PropertyExpression& property = axiom.properties.emplace_back(propertyOf(EntityKind::Unknown));
        axiom.lines.first = peek().line;
        axiom.terms.push_back(property.inverse ? individual() : value());
        property.kind =
            axiom.terms.back().kind == TermKind::Literal ? EntityKind::DataProperty : EntityKind::ObjectProperty;
        noteUse(property.iri, property.kind);
    } else {
        axiom.kind = heading == Word::SameAs ? AxiomKind::SameIndividual : AxiomKind::DifferentIndividuals;
        axiom.terms.push_back(individual());
    }
}

} // namespace ontogauge::owl::manchester
