#include "engine/owl/syntax/functional/functional_reader.h"
#include "engine/owl/syntax/manchester/frame_parser.h"

// The frames that are about no one entity.

namespace ontogauge::owl::manchester {

bool FrameParser::startsFunctionalAxiom() const
{
    return second().word == Word::Open && second().begin == peek().end && isFunctionalAxiom(peek());
}

/// horned-owl writes in the functional syntax what it cannot put in a frame.
void FrameParser::functionalAxiom()
{
    const Lexeme keyword = take();
    const Lexeme opening = take();
    std::set<std::string_view> prefixes;
    for (std::size_t depth = 1; depth > 0;) {
        if (peek().endsSection())
            close(opening);
        const Lexeme token = take();
        depth += token.word == Word::Open ? 1 : 0;
        depth -= token.word == Word::Close ? 1 : 0;
        if (token.kind == Kind::Name && token.text.find(':') != std::string_view::npos)
            prefixes.insert(prefixOf(token));
    }
    if (m_builder == nullptr)
        return;
    std::string text;
    for (const std::string_view prefix : prefixes)
        if (const std::string* const space = context().document.findPrefix(prefix))
            text.append("Prefix(").append(prefix).append(":=<").append(*space).append(">)");
    const std::size_t added = text.append("Ontology(").size();
    const TextSpan span{keyword.begin, lastEnd()};
    text.append(source().text().substr(span.begin, span.end - span.begin)).append(")");
    const auto inFile = [&](std::size_t offset) {
        return std::min(span.begin + std::max(offset, added) - added, span.end);
    };
    readEmbeddedFunctional({text, keyword.line, span, inFile}, source(), *m_builder);
}

/// Reads a frame that is one axiom, such as `DisjointClasses:`.
void FrameParser::axiomFrame()
{
    const Lexeme heading = take();
    StructuralAxiom& axiom = startAxiom();
    if (heading.word == Word::Rule) {
        axiom.kind = AxiomKind::Rule;
        rule(axiom);
        return handOver(axiom, heading.begin, false);
    }
    constexpr std::array kinds{AxiomKind::EquivalentClasses,    AxiomKind::DisjointClasses,
                               AxiomKind::EquivalentProperties, AxiomKind::DisjointProperties,
                               AxiomKind::SameIndividual,       AxiomKind::DifferentIndividuals};
    axiom.kind = kinds.at(indexOf(heading.word) - indexOf(Word::EquivalentClasses));
    do {
        if (heading.word <= Word::DisjointClasses) {
            classExpression(axiom.classes.emplace_back());
        } else if (heading.word <= Word::DisjointProperties) {
            addProperty(axiom, EntityKind::Unknown);
        } else {
            noteLine(axiom.lines, axiom.terms.size(), peek().line);
            axiom.terms.push_back(individual());
        }
    } while (accept(Word::Comma));
    m_afterExpression = !axiom.classes.empty();
    if (axiom.kind == AxiomKind::DisjointClasses && axiom.classes.size() == 1) {
        source().warn(positionOf(heading), Text::tr("DisjointClasses has only one class. As in the OWL API, that class "
                                                    "is taken to be disjoint with itself, so it can have no instances.")
                                               .str());
        axiom.classes.push_back(axiom.classes.front());
    } else if (axiom.classes.size() + axiom.properties.size() + axiom.terms.size() == 1) {
        warnOfFewOperands(heading);
    }
    handOver(axiom, heading.begin, true);
}

void FrameParser::warnOfFewOperands(const Lexeme& heading)
{
    source().warnOnce("few operands", positionOf(heading), [&] {
        return Text::tr("%1 has fewer operands than OWL 2 allows. The OWL API writes this, so it is read, but other "
                        "tools may refuse it.")
            .with(heading.text.substr(0, heading.text.size() - 1));
    });
}

/// `ValuePartition: p C [A, B]` makes p functional with the range C, and A and B disjoint subclasses of C.
void FrameParser::valuePartition()
{
    const Lexeme heading = take();
    const SourceLines lines{peek().line};
    const PropertyExpression property = propertyOf(EntityKind::ObjectProperty);
    const ClassExpression whole{.iri = name(Sort::Class), .lines = lines};
    const StructuralAxiom functional{.kind = AxiomKind::Functional, .properties = {property}, .lines = lines};
    handOver(functional, heading.begin, false);
    const StructuralAxiom range{.kind = AxiomKind::Range, .classes = {whole}, .properties = {property}, .lines = lines};
    handOver(range, heading.begin, false);
    partitionValues(whole);
}

void FrameParser::partitionValues(const ClassExpression& whole)
{
    const Lexeme opening = peek();
    if (!accept(Word::OpenSquare))
        fail(opening, Text::tr("The values of the partition come here, in square brackets.").str());
    enter();
    StructuralAxiom disjoint{.kind = AxiomKind::DisjointClasses, .lines = {opening.line}};
    do {
        const Lexeme start = peek();
        const ClassExpression part{.iri = name(Sort::Class), .lines = {start.line}};
        const StructuralAxiom below{.kind = AxiomKind::SubClassOf, .classes = {part, whole}, .lines = part.lines};
        handOver(below, start.begin, false);
        disjoint.classes.push_back(part);
        if (peek().word == Word::OpenSquare)
            partitionValues(part);
    } while (accept(Word::Comma));
    close(opening);
    leave();
    if (disjoint.classes.size() > 1)
        handOver(disjoint, opening.begin, true);
}

} // namespace ontogauge::owl::manchester
