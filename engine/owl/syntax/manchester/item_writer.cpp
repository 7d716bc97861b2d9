#include "engine/owl/syntax/manchester/item_writer.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/syntax/abbreviations.h"

namespace ontogauge::owl::editing {
namespace {

/// Whether a local name can stand without its colon: it must not be taken for a keyword, a value or a built-in.
bool canOmitColon(std::string_view local)
{
    manchester::Lexeme token;
    manchester::Scanner(local, manchester::Dialect::Document).next(token);
    return token.kind == manchester::Lexeme::Kind::Name && token.word == Word::None && isAsciiLetter(local.front()) &&
           manchester::headingOf(std::string(local) + ':') == Word::None && parsing::findConstruct(local) == nullptr &&
           !contains(namesIn("o true false integer decimal float string "), caseFolded(local));
}

/// Adds the spellings of an axiom between two members: in the frame of either, or in a frame of its own.
void addBothWays(std::vector<ItemSpelling>& found, std::span<const ItemSpelling> members, Word forward, Word backward,
                 Word own)
{
    if (members.size() == 2 && forward != Word::None) {
        found.push_back({members[0].frame, members[0].iri, members[0].subject, forward, members[1].subject});
        found.push_back({members[1].frame, members[1].iri, members[1].subject, backward, members[0].subject});
    }
    if (own == Word::None)
        return;
    const std::string list = joined(members, ", ", [](const ItemSpelling& one) { return one.subject; });
    found.insert(members.empty() || members[0].iri.empty() ? found.begin() : found.end(), {.frame = own, .text = list});
}

} // namespace

std::string headingText(Word heading)
{
    return std::string(spelt(manchester::spellings, heading));
}

ItemWriter::ItemWriter(const FrameLayout& layout, const AxiomChanges& changes, ManchesterWriter::Style style)
    : m_layout(layout), m_changes(changes), m_writer([this](const Node& node, Sort) { return term(node); }, style)
{
}

std::string ItemWriter::term(const Node& node) const
{
    if (node.isBlank())
        return "_:" + m_changes.blankLabel(node);
    if (node.kind == TermKind::Iri) {
        const std::string name = m_layout.names().name(node.text);
        return name.starts_with(':') && m_layout.omitsColon() && canOmitColon(name.substr(1)) ? name.substr(1) : name;
    }
    // The OWL API reads a bare number with an exponent as a decimal, and respells one with a sign or zeros before it.
    const bool isOdd = node.text.find_first_of("eE+") != std::string::npos && node.datatype != builtInIri(XSD::boolean);
    if (!m_quotesNumbers && !isOdd && !node.text.starts_with("00") && bareLiteral(node.text) == node)
        return node.text;
    return quotedString(node.text) + (!node.language.empty()   ? '@' + node.language
                                      : !node.datatype.empty() ? "^^" + m_layout.names().name(node.datatype)
                                                               : m_layout.stringSuffix());
}

std::string ItemWriter::annotation(const std::string& property, const Node& value) const
{
    // The OWL API knows a short name only if it is that of an entity.
    const bool isPlainIri = value.kind == TermKind::Iri && m_changes.kindsOf(value.text).empty();
    return term(Node::iri(property)) + ' ' + (isPlainIri ? '<' + value.text + '>' : term(value));
}

std::string ItemWriter::annotations(std::span<const Annotation> list, std::string_view gap) const
{
    const auto item = [this](const Annotation& one) {
        return annotations(one.annotations, " ") + annotation(one.property, one.value);
    };
    return list.empty() ? "" : "Annotations: " + joined(list, ", ", item).append(gap);
}

void ItemWriter::check(const ClassExpression& e) const
{
    const bool countsAll = e.isCount() && (e.operands.front().is(OWL::Thing) || e.operands.front().is(RDFS::Literal));
    const bool hasFurtherProperties = (e.kind == Constructor::Some || e.kind == Constructor::Only) && !e.values.empty();
    if (countsAll || hasFurtherProperties || (e.isGroup() && e.operands.size() < 2))
        throw Inexpressible(
            Text::tr("Manchester syntax would read “%1” back as another expression.").with(m_writer.expression(e)));
    for (const FacetRestriction& facet : e.facets)
        m_quotesNumbers = m_quotesNumbers || (facet.iri.ends_with("clusive") && facet.value.datatype != e.iri);
    for (const ClassExpression& operand : e.operands)
        check(operand);
}

std::string ItemWriter::expression(const ClassExpression& e) const
{
    check(e);
    if (e.kind != Constructor::And || m_layout.gaps().conjuncts == " ")
        return m_writer.expression(e);
    return joined(e.operands, m_layout.gaps().conjuncts + "and ",
                  [this](const ClassExpression& one) { return m_writer.operand(one); });
}

std::string ItemWriter::rule(const StructuralAxiom& axiom) const
{
    const auto argument = [&](const Node& node) {
        constexpr std::string_view usualSpace = "urn:swrl:var#";
        if (!contains(axiom.terms, node))
            return term(node);
        const std::string local(localName(node.text));
        return node.text == std::string(usualSpace) + local && isPlainName(local) ? '?' + local
                                                                                  : "?<" + node.text + '>';
    };
    const auto atom = [&](const StructuralAtom& one) {
        const std::string arguments = '(' + joined(one.arguments, ", ", argument) + ')';
        switch (one.kind) {
        case RuleAtom::Kind::Class: check(one.type); return m_writer.operand(one.type) + arguments;
        case RuleAtom::Kind::Property: return m_writer.property(one.predicate) + arguments;
        case RuleAtom::Kind::Same: return "SameAs" + arguments;
        case RuleAtom::Kind::Different: return "DifferentFrom" + arguments;
        case RuleAtom::Kind::BuiltIn: break;
        }
        return '<' + one.predicate.iri + '>' + arguments;
    };
    return joined(axiom.body, ", ", atom) + " -> " + joined(axiom.head, ", ", atom);
}

ItemSpelling ItemWriter::head(EntityKind kind, const std::string& iri) const
{
    const std::string name = term(Node::iri(iri));
    return {headingOfKind(kind), iri, name, Word::None, headingText(headingOfKind(kind)) + ' ' + name};
}

std::vector<ItemSpelling> ItemWriter::classSpellings(const StructuralAxiom& axiom, bool isDatatype) const
{
    std::vector<ItemSpelling> members;
    members.reserve(axiom.classes.size());
    for (const ClassExpression& e : axiom.classes)
        members.push_back({isDatatype ? Word::Datatype : Word::Class, e.isName() ? e.iri : "", expression(e)});
    const auto inFirst = [&](Word section, const std::string& text) {
        return std::vector<ItemSpelling>{{members[0].frame, members[0].iri, members[0].subject, section, text}};
    };
    std::vector<ItemSpelling> found;
    if (axiom.kind == AxiomKind::HasKey)
        return inFirst(Word::HasKey, joined(axiom.properties, ", ",
                                            [this](const PropertyExpression& key) { return m_writer.property(key); }));
    if (axiom.kind == AxiomKind::DisjointUnion)
        return inFirst(Word::DisjointUnionOf, joined(std::span(members).subspan(1), ", ",
                                                     [](const ItemSpelling& one) { return one.subject; }));
    if (isDatatype)
        return inFirst(Word::EquivalentTo, members[1].subject);
    if (axiom.kind == AxiomKind::SubClassOf)
        addBothWays(found, members, Word::SubClassOf, Word::SuperClassOf, Word::None);
    else if (axiom.kind == AxiomKind::EquivalentClasses)
        addBothWays(found, members, Word::EquivalentTo, Word::EquivalentTo, Word::EquivalentClasses);
    else
        addBothWays(found, members, Word::DisjointWith, Word::DisjointWith, Word::DisjointClasses);
    return found;
}

std::vector<ItemSpelling> ItemWriter::propertySpellings(const StructuralAxiom& axiom, EntityKind kind) const
{
    std::vector<ItemSpelling> members;
    members.reserve(axiom.properties.size());
    for (const PropertyExpression& property : axiom.properties)
        members.push_back({headingOfKind(kind), property.inverse ? "" : property.iri, m_writer.property(property)});
    const auto in = [](const ItemSpelling& frame, Word section, const std::string& text) {
        return std::vector<ItemSpelling>{{frame.frame, frame.iri, frame.subject, section, text}};
    };
    std::vector<ItemSpelling> found;
    if (axiom.kind == AxiomKind::PropertyChain)
        return in(members.back(), Word::SubPropertyChain,
                  joined(std::span(members).first(members.size() - 1), " o ",
                         [](const ItemSpelling& one) { return one.subject; }));
    if (axiom.kind == AxiomKind::Domain || axiom.kind == AxiomKind::Range)
        return in(members.front(), axiom.kind == AxiomKind::Domain ? Word::Domain : Word::Range,
                  expression(axiom.classes.front()));
    if (axiom.kind >= AxiomKind::Functional && axiom.kind <= AxiomKind::Irreflexive) {
        const std::string text = m_writer.axiom(axiom);
        return in(members.front(), Word::Characteristics, text.substr(0, text.find(':')));
    }
    if (axiom.kind == AxiomKind::SubPropertyOf)
        addBothWays(found, members, Word::SubPropertyOf, Word::SuperPropertyOf, Word::None);
    else if (axiom.kind == AxiomKind::InverseProperties)
        addBothWays(found, members, Word::InverseOf, Word::InverseOf, Word::None);
    else if (axiom.kind == AxiomKind::EquivalentProperties)
        addBothWays(found, members, Word::EquivalentTo, Word::EquivalentTo, Word::EquivalentProperties);
    else
        addBothWays(found, members, Word::DisjointWith, Word::DisjointWith, Word::DisjointProperties);
    return found;
}

std::vector<ItemSpelling> ItemWriter::individualSpellings(const StructuralAxiom& axiom, EntityKind kind) const
{
    std::vector<ItemSpelling> members;
    members.reserve(axiom.terms.size());
    for (const Node& node : axiom.terms)
        members.push_back({Word::Individual, node.kind == TermKind::Iri ? node.text : "", term(node)});
    std::vector<ItemSpelling> found;
    if (axiom.kind == AxiomKind::ClassAssertion) {
        const ClassExpression& type = axiom.classes.front();
        members.push_back({Word::Class, type.isName() ? type.iri : "", expression(type)});
        addBothWays(found, members, Word::Types, Word::Individuals, Word::None);
    } else if (axiom.kind == AxiomKind::SameIndividual) {
        addBothWays(found, members, Word::SameAs, Word::SameAs, Word::SameIndividual);
    } else if (axiom.kind == AxiomKind::DifferentIndividuals) {
        addBothWays(found, members, Word::DifferentFrom, Word::DifferentFrom, Word::DifferentIndividuals);
    } else if (kind == EntityKind::AnnotationProperty) {
        found.push_back({members[0].iri.empty() ? Word::Individual : Word::None, members[0].iri, members[0].subject,
                         Word::Annotations, annotation(axiom.properties.front().iri, axiom.terms.back())});
    } else {
        found.push_back({Word::Individual, members[0].iri, members[0].subject, Word::Facts,
                         (axiom.kind == AxiomKind::NegativeAssertion ? "not " : "") +
                             m_writer.property(axiom.properties.front()) + ' ' + members[1].subject});
    }
    return found;
}

std::vector<ItemSpelling> ItemWriter::spellings(const MappedAxiom& mapped, const Element& element) const
{
    const StructuralAxiom& axiom = mapped.axiom;
    const std::string_view keyword = element.construct->name;
    m_quotesNumbers = false;
    std::vector<ItemSpelling> found;
    if (mapped.role == MappedAxiom::Role::Import)
        found.push_back({.frame = Word::Import, .text = '<' + axiom.terms.back().text + '>'});
    else if (mapped.role == MappedAxiom::Role::OntologyAnnotation)
        found.push_back(
            {Word::Ontology, {}, {}, Word::Annotations, annotation(axiom.properties.front().iri, axiom.terms.back())});
    else if (axiom.kind == AxiomKind::Declaration)
        found.push_back({headingOfKind(axiom.declared), axiom.terms.front().text, term(axiom.terms.front()), Word::None,
                         term(axiom.terms.front())});
    else if (axiom.kind == AxiomKind::Rule)
        found.push_back({.frame = Word::Rule, .text = rule(axiom)});
    else if (!axiom.terms.empty())
        found = individualSpellings(axiom, propertyKindIn(keyword));
    else if (!axiom.properties.empty() && axiom.kind != AxiomKind::HasKey)
        found = propertySpellings(axiom, propertyKindIn(keyword));
    else
        found = classSpellings(axiom, keyword == "DatatypeDefinition");
    for (ItemSpelling& one : found) {
        const bool isHead = one.section == Word::None;
        const std::string gap = isHead && (isEntityFrame(one.frame) || one.frame == Word::Import) ? " "
                                : isHead || one.frame == Word::Ontology ? m_layout.gaps().outsideFrames()
                                                                        : m_layout.gaps().likeFirstItem();
        one.text.insert(0, annotations(axiom.annotations, gap));
        if (isHead)
            one.text.insert(0, headingText(one.frame) + gap);
    }
    return found;
}

} // namespace ontogauge::owl::editing
