#include "engine/owl/syntax/manchester/frame_parser.h"

#include "engine/owl/model/canonical.h"
#include "engine/owl/model/structure_builder.h"

namespace ontogauge::owl::manchester {
namespace {

/// Each axiom of a frame holds a copy of its subject. The copies may be this many times as long as the frame.
constexpr std::size_t mostGrowth = 1000;

bool isSection(Word word)
{
    return word >= Word::Annotations && word < Word::Class;
}

bool isForHeader(Word word)
{
    return word >= Word::Prefix;
}

/// The kinds of frame that can have a section.
Kinds framesWith(Word section)
{
    constexpr Kinds roles = bitOf(EntityKind::ObjectProperty) | bitOf(EntityKind::DataProperty);
    const auto isOneOf = [section](std::initializer_list<Word> words) { return contains(words, section); };
    if (section == Word::Annotations)
        return std::numeric_limits<Kinds>::max();
    if (section == Word::EquivalentTo)
        return bitOf(EntityKind::Class) | bitOf(EntityKind::Datatype) | roles;
    if (section == Word::DisjointWith)
        return bitOf(EntityKind::Class) | roles;
    if (section == Word::Characteristics)
        return roles;
    if (isOneOf({Word::Domain, Word::Range, Word::SubPropertyOf, Word::SuperPropertyOf}))
        return roles | bitOf(EntityKind::AnnotationProperty);
    if (isOneOf({Word::InverseOf, Word::SubPropertyChain}))
        return bitOf(EntityKind::ObjectProperty);
    if (isOneOf({Word::Types, Word::Facts, Word::SameAs, Word::DifferentFrom}))
        return bitOf(EntityKind::NamedIndividual);
    return bitOf(EntityKind::Class);
}

std::string_view headingOfFrame(EntityKind kind)
{
    return spellings[indexOf(Word::Class) + static_cast<std::size_t>(kind) - 1];
}

bool hasBlankNodes(const StructuralAxiom& axiom)
{
    return !axiom.annotations.empty() || !std::ranges::all_of(axiom.classes, &ClassExpression::isName) ||
           std::ranges::any_of(axiom.properties, &PropertyExpression::inverse) ||
           axiom.kind == AxiomKind::DisjointUnion || axiom.kind == AxiomKind::HasKey ||
           axiom.kind == AxiomKind::PropertyChain || axiom.kind == AxiomKind::NegativeAssertion;
}

} // namespace

std::size_t FrameParser::header(bool& hasHeader)
{
    for (bool inHeader = false; isForHeader(peek().word) || (inHeader && peek().word == Word::Annotations);) {
        context().reading.job.poll();
        const Lexeme heading = peek();
        if (heading.word == Word::Prefix) {
            prefix();
            continue;
        }
        inHeader = true;
        if (heading.word == Word::Ontology || !hasHeader)
            ontology(hasHeader);
        if (accept(Word::Import)) {
            const std::uint32_t line = peek().line;
            const std::size_t begin = cursor().lastEnd - spelt(spellings, Word::Import).size();
            if (!peek().isName())
                fail({.begin = begin}, Text::tr("The IRI of an ontology must follow this, between < and >.").str());
            const std::string iri = name(Sort::Individual);
            if (m_builder != nullptr)
                m_builder->addImport(iri, line, {begin, lastEnd()});
        } else if (accept(Word::Annotations)) {
            do {
                const std::size_t begin = peek().begin;
                Annotation read{.annotations = annotations()};
                annotation(read);
                if (m_builder != nullptr)
                    m_builder->addAnnotation(read, {begin, lastEnd()});
            } while (accept(Word::Comma));
        }
    }
    if (!peek().endsSection() && !startsFunctionalAxiom())
        failUnexpected();
    return peek().begin;
}

void FrameParser::prefix()
{
    skip();
    const Lexeme word = take();
    const std::size_t colon = word.text.find(':');
    // Early versions of the OWL API wrote = before the namespace.
    const std::string_view after = word.text.substr(std::min(colon, word.text.size()));
    if (peek().text == "=")
        skip();
    if (word.kind != Kind::Name || word.quoted || (after != ":" && after != ":=") || peek().kind != Kind::Iri)
        fail(word.kind == Kind::Name && after == ":" && !peek().endsSection() ? peek() : word,
             Text::tr("A prefix is declared like this: Prefix: ex: <http://example.org/>").str());
    const std::string space = name(Sort::Individual);
    context().document.declarePrefix(positionOf(word), word.text.substr(0, colon), space);
    if (m_builder != nullptr)
        m_builder->addPrefix(word.text.substr(0, colon), space);
}

/// Reads `Ontology:` and its IRIs. If something else comes next, the ontology has no IRI.
void FrameParser::ontology(bool& hasHeader)
{
    const Lexeme heading = peek();
    if (std::exchange(hasHeader, true))
        fail(heading, Text::tr("A file has one Ontology: line, before its imports and annotations.").str());
    std::array<std::string, 2> iris;
    const bool stated = accept(Word::Ontology);
    for (std::string& iri : iris) {
        if (!stated || !peek().isName() || startsFunctionalAxiom())
            break;
        checkForHeading();
        iri = name(Sort::Individual);
    }
    if (m_builder != nullptr)
        m_builder->addHeader(iris[0], iris[1], heading.line, {heading.begin, stated ? lastEnd() : heading.begin});
}

std::size_t FrameParser::frames(std::size_t end)
{
    while (peek().kind != Kind::End && peek().begin < end && !isForHeader(peek().word)) {
        if (isEntityFrame(peek().word))
            entityFrame();
        else if (peek().word == Word::ValuePartition)
            valuePartition();
        else if (peek().word > Word::Individual)
            axiomFrame();
        else if (startsFunctionalAxiom())
            functionalAxiom();
        // Anything but a frame is this frame's error, even if it is in the next piece.
        if (peek().kind != Kind::End && peek().word < Word::Class && !startsFunctionalAxiom())
            failUnexpected();
    }
    return peek().begin;
}

void FrameParser::failUnexpected() const
{
    const Lexeme& token = peek();
    if (isSection(token.word))
        fail(token, Text::tr("%1 belongs in the frame of a class, a property or an individual. Start one before it, "
                             "as in Class: Person.")
                        .with(token.text));
    checkForControl(token);
    checkForHeading();
    if (token.word == Word::Close || token.word == Word::CloseBrace || token.word == Word::CloseSquare)
        fail(token, Text::tr("This bracket closes nothing. Remove it.").str());
    if (m_afterExpression && token.kind != Kind::Sign)
        failAfterExpression(Text::tr("Write a comma, “and” or “or” before this. A name cannot have spaces."));
    fail(token, Text::tr("“%1” cannot stand here. Items of a list have commas between them, and a frame or a section "
                         "starts with a word such as Class: or SubClassOf:.")
                    .with(parsing::shortened(source().text().substr(token.begin, token.end - token.begin))));
}

StructuralAxiom& FrameParser::startAxiom()
{
    context().reading.job.poll();
    m_axiom.classes.clear();
    m_axiom.properties.clear();
    m_axiom.terms.clear();
    m_axiom.body.clear();
    m_axiom.head.clear();
    m_axiom.declared = EntityKind::Unknown;
    m_axiom.annotations = annotations();
    m_axiom.lines = {peek().line};
    m_afterExpression = false;
    return m_axiom;
}

void FrameParser::handOver(const StructuralAxiom& axiom, std::size_t begin, bool hold)
{
    if (m_builder == nullptr)
        return;
    if (hold)
        held.push_back({axiom, canonical(axiom), {begin, lastEnd()}});
    else
        m_builder->addAxiom(axiom, {begin, lastEnd()});
}

void FrameParser::entityFrame()
{
    const Lexeme heading = take();
    Subject subject{.kind = kindOfFrame(heading.word)};
    StructuralAxiom& declaration = startAxiom();
    readSubject(subject);
    if (!subject.isExpression && !subject.node.isBlank()) {
        declaration.kind = AxiomKind::Declaration;
        declaration.declared = subject.kind;
        declaration.terms.push_back(subject.node);
        handOver(declaration, heading.begin, subject.isRepeated && !declaration.annotations.empty());
    } else if (!declaration.annotations.empty()) {
        fail(heading, Text::tr("Only a frame with a name can have annotations of its own. Put them before an item of "
                               "one of its sections.")
                          .str());
    }
    for (;;) {
        // The OWL API allows these two among the sections of a frame.
        const Word word = peek().word;
        if (isSection(word))
            section(subject);
        else if (word == (subject.kind == EntityKind::Class ? Word::DisjointClasses : Word::DifferentIndividuals))
            axiomFrame();
        else
            break;
    }
}

void FrameParser::readSubject(Subject& subject)
{
    subject.span.begin = peek().begin;
    if (subject.kind == EntityKind::NamedIndividual) {
        subject.node = individual();
    } else if (subject.kind == EntityKind::Class) {
        classExpression(subject.type);
        subject.isExpression = !subject.type.isName();
        subject.node = nodeNamed(subject.type.iri);
    } else if (subject.kind == EntityKind::Datatype) {
        subject.type = {.iri = name(Sort::Class), .datatype = true, .lines = m_axiom.lines};
        subject.node = nodeNamed(subject.type.iri);
    } else {
        subject.property = propertyOf(subject.kind);
        subject.isExpression = subject.property.inverse;
        subject.node = Node::iri(subject.property.iri);
    }
    subject.span.end = lastEnd();
    const Outline& outline = context().kinds.outline();
    subject.isRepeated = subject.isExpression || subject.node.isBlank() || outline.restatesSections ||
                         (outline.hasRepeatedFrames && context().kinds.framed(subject.node.text).isRepeated);
}

void FrameParser::section(Subject& subject)
{
    const Lexeme heading = take();
    const Kinds owners = framesWith(heading.word);
    if ((owners & bitOf(subject.kind)) == 0)
        fail(heading, Text::tr("%1 cannot stand in a frame that starts with %2 Move it to one that starts with %3")
                          .with(heading.text, headingOfFrame(subject.kind),
                                headingOfFrame(static_cast<EntityKind>(std::countr_zero(owners)))));
    if (subject.isExpression && (heading.word == Word::Annotations || heading.word == Word::DisjointUnionOf))
        fail(heading, Text::tr("%1 needs a frame with a name, and this frame has an expression.").with(heading.text));
    do {
        const std::size_t begin = peek().begin;
        if (++subject.copies * (subject.span.end - subject.span.begin) > mostGrowth * (begin - subject.span.begin))
            fail(peek(), Text::tr("The expression of this frame is repeated in so many axioms that they are over %1 "
                                  "times as long as the frame. Name it as a class.")
                             .with(mostGrowth));
        StructuralAxiom& axiom = startAxiom();
        item(heading.word, subject, axiom);
        if ((axiom.kind == AxiomKind::DisjointUnion && axiom.classes.size() < 3) ||
            (axiom.kind == AxiomKind::PropertyChain && axiom.properties.size() < 3) ||
            (axiom.kind == AxiomKind::HasKey && axiom.properties.empty()))
            warnOfFewOperands(heading);
        // An empty key has no text but its heading.
        const bool isEmpty = lastEnd() == heading.end;
        if (isEmpty)
            axiom.lines.first = heading.line;
        handOver(axiom, isEmpty ? heading.begin : begin, mayRecur(axiom, subject));
    } while (accept(Word::Comma));
}

/// A repeated axiom needs no care if it gives the same triples each time.
bool FrameParser::mayRecur(const StructuralAxiom& axiom, const Subject& subject) const
{
    constexpr std::array symmetric{AxiomKind::DisjointClasses,   AxiomKind::EquivalentProperties,
                                   AxiomKind::InverseProperties, AxiomKind::DisjointProperties,
                                   AxiomKind::SameIndividual,    AxiomKind::DifferentIndividuals};
    if (axiom.kind == AxiomKind::EquivalentClasses &&
        (axiom.classes.back().isName() || context().kinds.outline().restatesEquivalences))
        return true;
    return contains(symmetric, axiom.kind) || (subject.isRepeated && hasBlankNodes(axiom));
}

} // namespace ontogauge::owl::manchester
