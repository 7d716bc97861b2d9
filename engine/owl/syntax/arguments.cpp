#include "engine/owl/syntax/arguments.h"

#include "engine/base/text.h"

namespace ontogauge::owl::parsing {
namespace {

constexpr int deepestNesting = 1000;

Text describe(Sorts sorts)
{
    switch (sorts) {
    case sort::Class: return Text::tr("a named class");
    case sort::Datatype: return Text::tr("a datatype");
    case sort::ObjectProperty: return Text::tr("a named object property");
    case sort::DataProperty: return Text::tr("a data property");
    case sort::AnnotationProperty: return Text::tr("an annotation property");
    case sort::Entity: return Text::tr("an entity with its kind, such as Class or ObjectProperty");
    case sort::Anonymous: return Text::tr("an anonymous individual");
    case sort::Literal: return Text::tr("a literal");
    case sort::Number: return Text::tr("a whole number");
    case sort::Facet: return Text::tr("a facet with its value");
    case sort::Atom: return Text::tr("an atom");
    case sort::Body: return Text::tr("a Body");
    case sort::Head: return Text::tr("a Head");
    case sort::ClassExpression: return Text::tr("a class expression");
    case sort::DataRange: return Text::tr("a data range");
    case sort::ObjectPropertyExpression: return Text::tr("an object property");
    case sort::SubProperty: return Text::tr("an object property or a chain of them");
    case sort::KeyProperty: return Text::tr("an object or data property");
    case sort::Individual: return Text::tr("an individual");
    case sort::AnnotationSubject: return Text::tr("an IRI or an anonymous individual");
    case sort::AnnotationValue: return Text::tr("a literal, an IRI or an anonymous individual");
    case sort::IndividualArgument: return Text::tr("a variable or an individual");
    case sort::DataArgument: return Text::tr("a variable or a literal");
    case sort::OntologyPart: return Text::tr("an axiom, an import or an annotation");
    default: return Text::tr("an IRI");
    }
}

/// Describes an argument. `construct` is null if it is a plain term.
std::string describe(Sorts sorts, const Construct* construct)
{
    return construct ? std::string(construct->name) : describe(sorts).str();
}

[[noreturn]] void failSort(const SourceText& source, Position position, std::string_view parent, Sorts accepted,
                           const std::string& found)
{
    source.fail(position, Text::tr("%1 needs %2 here, but has %3.").with(parent, describe(accepted).str(), found));
}

std::string unknownName(std::string_view name, std::span<const std::string_view> otherNames)
{
    std::vector<std::string_view> names(otherNames.begin(), otherNames.end());
    for (const Construct& construct : constructs())
        names.push_back(construct.name);
    const std::string_view meant = closest(name, names);
    if (meant == name)
        return Text::tr("%1 cannot stand here. Check that everything before it is closed.").with(name);
    if (meant.empty())
        return Text::tr("OWL 2 has nothing called %1.").with(shortened(name));
    return Text::tr("OWL 2 has nothing called %1. Did you mean %2?").with(name, meant);
}

void warnOfFewOperands(SourceText& source, const OpenConstruct& node, std::size_t count)
{
    if (node.construct->name == "DisjointClasses" && count == 1)
        return source.warn(node.position, Text::tr("DisjointClasses has only one class. As in the OWL API, that class "
                                                   "is taken to be disjoint with itself, so it can have no instances.")
                                              .str());
    source.warnOnce("few operands", node.position, [&] {
        return Text::tr("%1 has fewer operands than OWL 2 allows. The OWL API writes this, so it is read, but other "
                        "tools may refuse it.")
            .with(node.construct->name);
    });
}

} // namespace

OpenConstruct::OpenConstruct(const SourceText& source, Position start, std::string_view name, int depth,
                             std::span<const std::string_view> otherNames)
    : position(start), construct(findConstruct(name)), m_source(&source)
{
    if (!construct)
        source.fail(position, unknownName(name, otherNames));
    // An entity such as `<Class>` is an element of its own in OWL/XML, but does not count as a level of nesting.
    if (depth > deepestNesting + (construct->isName() ? 1 : 0))
        source.fail(position, Text::tr("This is nested more than %1 levels deep, which is the limit. Give some of the "
                                       "inner expressions names of their own.")
                                  .with(deepestNesting));
    m_slot = construct->operands.data();
    m_parts.lines.first = start.line;
}

Sorts OpenConstruct::place(Position at, Sorts sorts, const Construct* inner)
{
    if (!hasArguments())
        m_first = inner;
    const bool isLast = m_slot == &construct->operands.back();
    if (m_taken == m_slot->most && isLast)
        m_source->fail(at, Text::tr("%1 has too many arguments. It should end here, before %2.")
                               .with(construct->name, describe(sorts, inner)));
    if (m_taken == m_slot->most || (!isLast && m_taken >= m_slot->least && (sorts & m_slot->accepts) == 0)) {
        ++m_slot;
        m_taken = 0;
    }
    if ((sorts & m_slot->accepts) == 0)
        failSort(*m_source, at, construct->name, m_slot->accepts, describe(sorts, inner));
    ++m_taken;
    m_lastSorts = sorts;
    return sorts & m_slot->accepts;
}

void OpenConstruct::checkComplete(SourceText& source)
{
    std::size_t count = m_taken;
    for (const Slot& slot : std::span(m_slot, &construct->operands.back() + 1)) {
        if (count < slot.least)
            source.fail(
                position,
                Text::tr("%1 has too few arguments. Add %2.").with(construct->name, describe(slot.accepts).str()));
        if (count < slot.leastInOwl)
            warnOfFewOperands(source, *this, count);
        count = 0;
    }
}

void checkSort(const SourceText& source, std::string_view parent, const Argument& argument, Sorts accepted)
{
    if ((argument.sorts & accepted) == 0)
        failSort(source, argument.position, parent, accepted, describe(argument.sorts, argument.construct));
}

void addPart(const SourceText& source, OntologyBuilder& builder, const Argument& part, TextSpan span)
{
    checkSort(source, "Ontology", part, sort::OntologyPart);
    if (const auto* const axiom = std::get_if<StructuralAxiom>(&part.value))
        builder.addAxiom(*axiom, span);
    else if (const auto* const annotation = std::get_if<Annotation>(&part.value))
        builder.addAnnotation(*annotation, span);
    else
        builder.addImport(std::get<Node>(part.value).text, part.position.line, span);
}

} // namespace ontogauge::owl::parsing
