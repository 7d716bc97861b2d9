#include "engine/rdf/syntax/xml/rdfxml_parser.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/xml/rdfxml_remarks.h"

namespace ontogauge::rdf::rdfxml {
namespace {

using Of = XmlNames::Of;

/// Whether the name is one that only the syntax may use, and never a node element or a property element.
bool isReserved(Keyword keyword)
{
    return keyword <= Keyword::Root;
}

} // namespace

void Parser::startNamespace(std::string_view prefix, std::string_view space, std::size_t index)
{
    if (m_markup || isRepeated(tag().begin))
        return;
    checkIri(space, index);
    if (hasScheme(space) && prefix != "xml")
        piece().prefixes.push_back({std::string(prefix), std::string(space)});
}

void Parser::startElement(const XmlName& name, std::span<const XmlAttribute> attributes)
{
    if (depth() > nestingLimit)
        fail(tag().begin, Text::tr("Elements nest more than %1 deep here. Give some of the nodes an rdf:nodeID and "
                                   "describe them apart.")
                              .with(nestingLimit));
    if (!m_markup && m_elements.back().datatype == RDF::XMLLiteral && m_elements.back().content == Content::Value)
        takeValueForMarkup();
    if (m_markup)
        return m_markup->startElement(name, attributes);
    if (m_valueStart)
        fail(*m_valueStart, Text::tr("RDF/XML has no place for text here. If the property's value is text with markup, "
                                     "give the property rdf:parseType=\"Literal\". Otherwise remove the text.")
                                .str());
    const Content place = m_elements.back().content;
    if (place == Content::Nothing)
        fail(tag().begin, Text::tr("The property around this element has its value in an attribute. Close that "
                                   "property first, or remove its rdf:resource or rdf:nodeID.")
                              .str());
    const Keyword kind = keyword(name, Of::Element);
    if (kind == Keyword::NoNamespace)
        fail(tag().begin, Text::tr("The element %1 has no namespace. Give it a prefix, or declare one with xmlns.")
                              .with(name.qualified));
    if (kind == Keyword::Unknown)
        remark("unknown", tag().begin, [&] { return unknownName(name); });

    Scope scope = m_elements.back().scope;
    const std::uint32_t line = lineAt(tag().begin);
    const Attributes& sorted = sort(attributes, scope);
    m_elements.push_back({.scope = scope, .begin = tag().begin, .line = line});
    if (kind == Keyword::Root && depth() == 1)
        startRoot(sorted);
    else if (place == Content::Properties)
        startProperty(name, sorted);
    else
        startNode(name, sorted);
}

void Parser::endElement(const XmlName& name)
{
    if (m_markup && m_markup->hasOpenElement())
        return m_markup->endElement(name);
    Element& element = m_elements.back();
    Element& parent = m_elements.end()[-2];
    parent.lastChild = {element.begin, tag().end};
    if (element.predicate != noTerm) {
        endProperty(element, parent);
    } else if (parent.content == Content::Members && reading().spans != nullptr) {
        // The first cell has no rdf:rest that leads to it.
        const std::size_t count = parent.lastCell == parent.node ? 1 : 2;
        std::ranges::fill(std::span(piece().spans).subspan(element.cellStatements, count), parent.lastChild);
    }
    m_elements.pop_back();
}

void Parser::characters(std::string_view text)
{
    if (m_markup)
        return m_markup->characters(text);
    const Element& element = m_elements.back();
    const bool isValue = element.content == Content::Value && element.node == noTerm;
    if (isValue)
        m_value += text;
    if (m_valueStart)
        return;
    if (const std::size_t visible = withoutLeadingSpace(text).size(); visible > 0) {
        m_valueStart = offset() + text.size() - visible;
        if (!isValue)
            fail(*m_valueStart, Text::tr("RDF/XML has no place for text here. Remove it, or put it in a property "
                                         "element of its own.")
                                    .str());
    }
}

void Parser::comment(std::string_view text)
{
    if (m_markup)
        m_markup->comment(text);
}

void Parser::startRoot(const Attributes& attributes)
{
    std::vector<const XmlAttribute*> all = attributes.properties;
    all.insert(all.end(), attributes.syntax.begin(), attributes.syntax.end());
    for (const XmlAttribute* attribute : all)
        if (attribute != nullptr && attribute->name->local != "schemaLocation")
            remark("on root", placeOf(*attribute), [&] { return notOnRoot(*attribute->name); });
}

void Parser::startNode(const XmlName& name, const Attributes& attributes)
{
    Element& element = m_elements.back();
    const Keyword kind = keyword(name, Of::Element);
    if (isReserved(kind) || kind == Keyword::Li)
        remark("no node", element.begin, [&] { return notANode(name); });
    for (const Keyword misplaced : {Keyword::Resource, Keyword::Datatype, Keyword::ParseType})
        if (const XmlAttribute* const attribute = attributes[misplaced])
            remark("on node", placeOf(*attribute), [&] { return notOnNode(*attribute->name); });
    element.content = Content::Properties;
    element.node = nodeOf(attributes, element.scope);
    startBag(attributes, element);
    linkToParent(element, m_elements.end()[-2]);
    if (kind != Keyword::Description)
        describe(element, RDF::type, iriOf(name, Of::Element), {tag(), element.line, element.line});
    keepPropertyAttributes(attributes, element);
    statePropertyAttributes(element);
}

Number Parser::nodeOf(const Attributes& attributes, Scope scope)
{
    const XmlAttribute* given = nullptr;
    for (const Keyword naming : {Keyword::About, Keyword::Id, Keyword::NodeId}) {
        if (attributes[naming] != nullptr && given != nullptr)
            failOnBoth(*given, *attributes[naming]);
        given = given != nullptr ? given : attributes[naming];
    }
    if (given == nullptr)
        return piece().anonymous();
    if (given == attributes[Keyword::About])
        return reference(*given, scope);
    return given == attributes[Keyword::Id] ? fragment(*given, scope) : label(*given);
}

/// Makes a node the value of the property around it, or the next member of its list.
void Parser::linkToParent(Element& element, Element& parent)
{
    if (parent.content == Content::Members) {
        const Site site{tag(), element.line, element.line};
        const Number cell = piece().anonymous();
        element.cellStatements = piece().statements.size();
        state(cell, RDF::first, element.node, site);
        if (const Number previous = std::exchange(parent.lastCell, cell); previous != noTerm)
            return state(previous, RDF::rest, cell, site);
        parent.node = cell;
    } else if (parent.content == Content::Value) {
        dropPropertyAttributes();
        if (parent.node != noTerm) {
            remark("second node", element.begin, secondNode);
            stateProperty(parent, m_elements.end()[-3], parent.lastChild);
        }
        parent.node = element.node;
    }
    parent.valueLine = element.line;
}

void Parser::startProperty(const XmlName& name, const Attributes& attributes)
{
    Element& element = m_elements.back();
    const Keyword kind = keyword(name, Of::Element);
    if (isReserved(kind) || kind == Keyword::Description)
        remark("no property", element.begin, [&] { return notAProperty(name); });
    if (const XmlAttribute* const about = attributes[Keyword::About])
        remark("on property", placeOf(*about), [&] { return notOnProperty(*about->name); });
    element.predicate = kind == Keyword::Li ? membership(++m_elements.end()[-2].items) : iriOf(name, Of::Element);
    element.valueLine = lineAt(tag().end);
    if (const XmlAttribute* const id = attributes[Keyword::Id])
        element.reifier = fragment(*id, element.scope);
    startBag(attributes, element);
    if (attributes[Keyword::ParseType] != nullptr)
        startParseType(attributes, element);
    else
        startValue(attributes, element);
}

void Parser::startParseType(const Attributes& attributes, Element& element)
{
    const XmlAttribute& parseType = *attributes[Keyword::ParseType];
    const auto leaveOut = [&](const XmlAttribute* other) {
        if (other != nullptr)
            remark("beside", placeOf(*other), [&] { return notBeside(*other->name, *parseType.name); });
    };
    const std::string_view type = withoutOuterSpace(parseType.value);
    const XmlAttribute* const ownDatatype = attributes[Keyword::Datatype];
    // Editors often repeat the datatype that an XML literal has anyway.
    if (ownDatatype != nullptr && (type != "Literal" || ownDatatype->value != builtInIri(RDF::XMLLiteral)))
        leaveOut(ownDatatype);
    leaveOut(attributes[Keyword::Resource]);
    leaveOut(attributes[Keyword::NodeId]);
    std::ranges::for_each(attributes.properties, leaveOut);

    if (type == "Resource") {
        element.content = Content::Properties;
        element.node = piece().anonymous();
    } else if (type == "Collection") {
        element.content = Content::Members;
        element.node = RDF::nil;
    } else {
        element.content = type == "Triple" ? Content::LeftOut : Content::Markup;
        m_markup.emplace();
        if (type == "Triple")
            remark("triple term", placeOf(parseType), [] { return rdf12Feature("rdf:parseType=\"Triple\""); });
        else if (type != "Literal")
            remark("parseType", placeOf(parseType), [&] { return unknownParseType(type); });
    }
}

void Parser::startValue(const Attributes& attributes, Element& element)
{
    const XmlAttribute* const resource = attributes[Keyword::Resource];
    const XmlAttribute* const nodeId = attributes[Keyword::NodeId];
    if (resource != nullptr && nodeId != nullptr)
        remark("beside", placeOf(*nodeId), [&] { return notBeside(*nodeId->name, *resource->name); });
    if (const XmlAttribute* const given = resource != nullptr ? resource : nodeId) {
        element.content = Content::Nothing;
        element.node = given == resource ? reference(*given, element.scope) : label(*given);
        if (element.valueLine != element.line)
            element.valueLine = lineAt(placeOf(*given));
    } else {
        element.content = Content::Value;
        m_value.clear();
    }
    if (const XmlAttribute* const given = attributes[Keyword::Datatype]) {
        element.datatype = datatype(*given, element.scope);
        const bool hasOwnLanguage = attributes.language != nullptr && element.scope.language != noTerm;
        if ((element.datatype == RDF::langString && element.scope.language != noTerm) ||
            (element.datatype == RDF::PlainLiteral && hasOwnLanguage))
            element.datatype = noTerm;
        else if (hasOwnLanguage && element.content == Content::Value)
            remark("language", placeOf(*attributes.language), languageBesideDatatype);
    }
    keepPropertyAttributes(attributes, element);
}

/// Some programs put elements in a property whose rdf:datatype is rdf:XMLLiteral, without escaping them.
void Parser::takeValueForMarkup()
{
    remark("markup", tag().begin, unescapedMarkup);
    dropPropertyAttributes();
    m_elements.back().content = Content::Markup;
    m_markup.emplace().characters(m_value);
    m_valueStart.reset();
}

void Parser::endProperty(Element& element, Element& parent)
{
    switch (element.content) {
    case Content::Value:
    case Content::Nothing: endValue(element); break;
    case Content::Members:
        if (const std::uint32_t line = lineAt(tag().begin); element.lastCell != noTerm)
            state(element.lastCell, RDF::rest, RDF::nil, {tag(), line, line});
        break;
    case Content::Markup:
        element.node = piece().literal(m_markup->text(), RDF::XMLLiteral);
        m_markup.reset();
        break;
    case Content::LeftOut: return m_markup.reset();
    case Content::Nodes:
    case Content::Properties: break;
    }
    stateProperty(element, parent, {element.begin, tag().end});
}

void Parser::endValue(Element& element)
{
    if (std::exchange(m_valueStart, std::nullopt))
        dropPropertyAttributes();
    if (element.node == noTerm && m_propertyAttributes.empty()) {
        element.node = element.datatype == noTerm ? plainLiteral(m_value, element.scope, element.begin)
                                                  : piece().literal(m_value, element.datatype);
        return;
    }
    if (element.node == noTerm)
        element.node = piece().anonymous();
    if (element.datatype != noTerm)
        remark("datatype", element.begin, datatypeOfNode);
    statePropertyAttributes(element);
}

/// In the RDF of 1999, `rdf:bagID` names a bag of all the statements that an element makes about its node.
void Parser::startBag(const Attributes& attributes, Element& element)
{
    if (const XmlAttribute* const id = attributes[Keyword::BagId]) {
        element.bag = fragment(*id, element.scope);
        state(element.bag, RDF::type, piece().iri(std::string(RDF::space) + "Bag"),
              {attributeSpan(id->index), element.line, element.line});
    }
}

void Parser::keepPropertyAttributes(const Attributes& attributes, const Element& element)
{
    for (const XmlAttribute* attribute : attributes.properties) {
        const XmlName& name = *attribute->name;
        const Number object = keyword(name, Of::Attribute) == Keyword::Type
                                  ? reference(*attribute, element.scope)
                                  : plainLiteral(attribute->value, element.scope, element.begin);
        const TextSpan span = attributeSpan(attribute->index);
        m_propertyAttributes.push_back({&name, iriOf(name, Of::Attribute), object, span, lineAt(span.begin)});
    }
}

void Parser::statePropertyAttributes(Element& element)
{
    for (const PropertyAttribute& attribute : m_propertyAttributes)
        describe(element, attribute.predicate, attribute.object, {attribute.span, attribute.line, element.line});
    m_propertyAttributes.clear();
}

void Parser::dropPropertyAttributes()
{
    for (const PropertyAttribute& attribute : m_propertyAttributes)
        remark("beside content", attribute.span.begin, [&] { return notBesideContent(*attribute.name); });
    m_propertyAttributes.clear();
}

void Parser::stateProperty(const Element& property, Element& owner, TextSpan span)
{
    describe(owner, property.predicate, property.node, {span, property.valueLine, owner.line}, property.reifier,
             property.line);
}

void Parser::describe(Element& owner, Number predicate, Number object, const Site& site, Number reifier,
                      std::uint32_t reifierLine)
{
    state(owner.node, predicate, object, site);
    if (reifier == noTerm && owner.bag == noTerm)
        return;
    const std::uint32_t line = reifier == noTerm ? site.line : reifierLine;
    if (reifier == noTerm)
        reifier = piece().anonymous();
    if (owner.bag != noTerm)
        state(owner.bag, membership(++owner.bagSize), reifier, site);
    const Site reification{site.span, line, line};
    state(reifier, RDF::type, RDF::Statement, reification);
    state(reifier, RDF::subject, owner.node, reification);
    state(reifier, RDF::predicate, predicate, reification);
    state(reifier, RDF::object, object, reification);
}

void Parser::state(Number subject, Number predicate, Number object, const Site& site)
{
    piece().statements.push_back({subject, predicate, object, site.line, site.subjectLine});
    if (reading().spans != nullptr)
        piece().spans.push_back(site.span);
}

} // namespace ontogauge::rdf::rdfxml
