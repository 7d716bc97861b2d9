#include "engine/owl/syntax/manchester/term_parser.h"

#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl::manchester {
namespace {

bool isBareName(const Lexeme& token)
{
    return token.kind != Lexeme::Kind::Iri && !token.quoted && token.text.find(':') == std::string_view::npos;
}

} // namespace

TermParser::TermParser(const Context& context, parsing::SourceText& source, parsing::Position begin)
    : ExpressionParser(
          Scanner(source.text(), Dialect::Document, begin.offset, begin.line, context.kinds.outline().prefixes),
          nestingLimit),
      m_context(context),
      m_source(source),
      m_document(context.document, source)
{
}

std::string TermParser::name(Sort sort)
{
    if (peek().kind != Kind::Name && peek().kind != Kind::Iri && !isDeclared(peek()) &&
        (peek().kind != Kind::Bare || sort != Sort::Individual))
        failMissing(sort);
    if (peek().text.ends_with(':') && peek().kind == Kind::Name && m_document.findPrefix(prefixOf(peek())) == nullptr)
        checkForHeading();
    const Lexeme token = take();
    if (sort == Sort::Property)
        m_lastProperty = token;
    if (token.kind == Kind::Iri) {
        std::string iri = absoluteIri(token, m_context.reading.base);
        return token.odd || iri.starts_with("_:") ? m_document.iri(positionOf(token), std::move(iri)) : std::move(iri);
    }
    if (sort == Sort::Class && isShortDatatype(token))
        return std::string(XSD::space).append(token.text);
    const std::string* const space = m_document.findPrefix(prefixOf(token));
    std::string iri = expandName(token, space != nullptr ? std::string_view(*space) : undeclaredNamespace(token));
    if (iri.starts_with("_:") ? sort == Sort::Individual : !token.odd && !token.quoted && !token.escaped)
        return iri;
    checkOddName(token, iri);
    return m_document.iri(positionOf(token), std::move(iri));
}

/// The W3C Note has four datatypes that need no prefix. The OWL API writes a name of the ontology's own the same way.
bool TermParser::isShortDatatype(const Lexeme& token) const
{
    constexpr auto shortForms = std::to_array<std::string_view>({"integer", "decimal", "float", "string"});
    if (!contains(shortForms, token.text))
        return false;
    const Kinds kinds = framedKinds(token);
    if ((kinds & datatypeBit) != 0)
        m_source.warnOnce("own datatype", positionOf(token), [&] {
            return Text::tr("%1 has a frame, so it is read as a datatype of this ontology. Write xsd:%1 for that of "
                            "XML Schema.")
                .with(token.text);
        });
    return (kinds & (classBit | datatypeBit)) == 0;
}

void TermParser::failMissing(Sort sort) const
{
    const Lexeme last{.begin = lastEnd() - 1, .end = lastEnd()};
    if (peek().endsSection() && cursor().lastWord == Word::Comma)
        fail(last, Text::tr("Nothing follows this comma. Remove it.").str());
    const std::string missing = Text::tr("The %1 is missing here.").with(wanted(sort));
    if (peek().endsSection())
        fail({.begin = lastEnd(), .end = lastEnd()}, missing);
    if (peek().kind == Kind::Keyword)
        fail(peek(), Text::tr("%1 If “%2” is meant as a name, write a colon before it.").with(missing, peek().text));
    fail(peek(), missing);
}

void TermParser::checkForHeading() const
{
    if (peek().kind != Kind::Name || peek().quoted)
        return;
    const std::string word(peek().text);
    if (const Word heading = headingOf(word + ':'); heading != Word::None)
        fail(peek(), Text::tr("A colon must follow “%1”, with no space before it.").with(word),
             std::string(spelt(spellings, heading)));
    if (word.size() > 1 && word.ends_with(':'))
        fail(peek(), Text::tr("“%1” starts no frame or section.").with(parsing::shortened(word)),
             std::string(closest(word, std::span(spellings).subspan(indexOf(Word::Annotations)))));
}

void TermParser::checkForControl(const Lexeme& token)
{
    if (token.kind != Kind::Name || token.quoted)
        return;
    for (std::size_t i = 0; i < token.text.size(); ++i)
        if (const int code = static_cast<unsigned char>(token.text[i]); code < ' ')
            fail({.begin = token.begin + i, .end = token.begin + i + 1},
                 Text::tr("There is a control character here, number %1. Remove it.").with(code));
}

std::string_view TermParser::undeclaredNamespace(const Lexeme& token)
{
    const std::string_view prefix = prefixOf(token);
    const std::string_view known = prefix.empty() ? "" : wellKnownNamespace(prefix);
    if (prefix == "dc")
        m_source.warnOnce("prefix dc", positionOf(token), [&] {
            return Text::tr("The prefix %1: is not declared. It is read as <%2>, as Protégé does.").with(prefix, known);
        });
    if (const std::string_view implied = impliedNamespace(prefix); !implied.empty())
        return implied;
    if (prefix == "http" || prefix == "https" || prefix == "urn" || prefix == "mailto")
        fail(token, Text::tr("A full IRI must stand between < and >.").str());
    if (!known.empty())
        fail(
            token,
            Text::tr("The prefix %1: is not declared. Add this line at the top: Prefix: %1: <%2>").with(prefix, known));
    if (prefix.empty())
        fail(token, Text::tr("A name with no prefix needs a default namespace. Add a line with it at the top, such as: "
                             "Prefix: : <http://example.org/>")
                        .str());
    fail(token, Text::tr("The prefix %1: is not declared. Add a line with its namespace at the top, such as: "
                         "Prefix: %1: <http://example.org/>")
                    .with(parsing::shortened(prefix)));
}

/// A name that has a frame may hold any character. Without one, an odd character is more likely a slip.
void TermParser::checkOddName(const Lexeme& token, const std::string& iri)
{
    checkForControl(token);
    const std::string shown = parsing::shortened(token.text);
    if (!token.quoted && token.text.find('#') != std::string_view::npos && !token.escaped)
        m_source.warnOnce("hash in name", positionOf(token), [&] {
            return Text::tr("The # in %1 is read as part of the name. If it starts a comment, write a space before it.")
                .with(shown);
        });
    if ((!token.odd && !token.quoted) || m_context.kinds.framed(iri).kinds != 0)
        return;
    if (token.quoted && kindsOf(iri, Witness::Imports) == 0)
        fail(token, Text::tr("No frame declares '%1'. A file names a term by its IRI, not by its label, and puts a "
                             "text in double quotes.")
                        .with(shown));
    for (const std::string_view quote : {"“", "”", "„", "‘", "’", "«"})
        if (token.text.starts_with(quote))
            fail(token, Text::tr("A text goes in straight double quotes. Write \" in place of %1.").with(quote));
    if (!token.quoted && (token.text.ends_with('.') || token.text.ends_with(';')))
        fail({.begin = token.end - 1, .end = token.end},
             Text::tr("Manchester syntax has no “%1” at the end of a list. Remove it.")
                 .with(token.text.substr(token.text.size() - 1)));
    if (!token.quoted && token.text.find('#') == std::string_view::npos)
        m_source.warnOnce("odd name", positionOf(token), [&] {
            return Text::tr("%1 has no frame, and has a character that a short name cannot have. It is read as <%2>.")
                .with(shown, parsing::shortened(iri));
        });
}

Kinds TermParser::framedKinds(const Lexeme& token) const
{
    if (token.kind == Kind::Iri)
        return m_context.kinds.framed(absoluteIri(token, m_context.reading.base)).kinds;
    const std::string* const space = m_document.findPrefix(prefixOf(token));
    return m_context.kinds.framed(expandName(token, space != nullptr ? std::string_view(*space) : "")).kinds;
}

bool TermParser::isDeclared(const Lexeme& token) const
{
    return (token.kind == Kind::Name || token.kind == Kind::Keyword || token.kind == Kind::Bare) &&
           !token.isHeading() && framedKinds(token) != 0;
}

Kinds TermParser::kindsOf(std::string_view iri, Witness witness) const
{
    return witness == Witness::Uses && m_context.uses != nullptr ? 0 : m_context.kinds.of(iri, witness);
}

void TermParser::noteUse(std::string_view iri, EntityKind kind) const
{
    if (m_context.uses != nullptr && kind != EntityKind::Unknown)
        (*m_context.uses)[std::string(iri)] |= bitOf(kind);
}

Node TermParser::individual()
{
    const Lexeme token = peek();
    std::string iri = name(Sort::Individual);
    return iri.starts_with("_:") ? m_document.anonymous(positionOf(token), iri) : Node{TermKind::Iri, std::move(iri)};
}

Node TermParser::unquotedValue()
{
    const Lexeme token = peek();
    if (token.kind == Kind::Name && !token.quoted)
        for (const std::string_view truth : {"true", "false"})
            if (equalsIgnoringCase(token.text, truth) && !isDeclared(token)) {
                skip();
                return Node::boolean(truth == "true");
            }
    if (token.kind != Kind::Bare)
        return individual();
    if (!m_inDataRange && (framedKinds(token) & bitOf(EntityKind::NamedIndividual)) != 0 &&
        (m_lastProperty.kind == Kind::End || (fillerKinds(framedKinds(m_lastProperty)) & classBit) != 0))
        return individual();
    skip();
    const std::string_view datatype = bareDatatype(token.text, Dialect::Document);
    if (!datatype.ends_with("#float"))
        return Node::literal(token.text, datatype);
    const std::string_view number = token.text.substr(0, token.text.size() - 1);
    return Node::literal(number.ends_with("Infinity") ? (number.starts_with('-') ? "-INF" : "INF") : number, datatype);
}

Node TermParser::typedLiteral(const Lexeme& string)
{
    const Lexeme type = peek();
    std::string datatype = name(Sort::Class);
    if (isBareName(type))
        expandShortDatatype(datatype, type);
    noteUse(datatype, EntityKind::Datatype);
    return m_document.literal(positionOf(string), textOf(string), datatype);
}

Node TermParser::taggedLiteral(const Lexeme& string)
{
    const Lexeme tag = take();
    return m_document.taggedLiteral(positionOf(tag), textOf(string), tag.text);
}

/// Early versions of Protégé wrote every built-in datatype without its prefix, as in `int`.
void TermParser::expandShortDatatype(std::string& iri, const Lexeme& start)
{
    const std::string* const space = m_document.findPrefix("");
    if (space == nullptr || !iri.starts_with(*space) || kindsOf(iri, Witness::Frames) != 0)
        return;
    const std::string local = iri.substr(space->size());
    std::string builtIn = std::string(local == "Literal" ? RDFS::space : XSD::space) + local;
    if (!xsd::isKnownDatatype(builtIn) || kindsOf(iri, Witness::Imports) != 0)
        return;
    m_source.warnOnce("short datatype", positionOf(start), [&] {
        return Text::tr("%1 has no frame, so it is read as the datatype <%2>.").with(local, builtIn);
    });
    iri = std::move(builtIn);
}

void TermParser::completeName(ClassExpression& e, const Lexeme& token)
{
    if (peek().word != Word::OpenSquare)
        return;
    if ((kindsOf(e.iri, Witness::Frames) & (classBit | datatypeBit)) == classBit)
        fail(token, Text::tr("Only a datatype can have limits in square brackets, and this is not one.").str());
    e.datatype = true;
    expandShortDatatype(e.iri, token);
}

void TermParser::completeFacet(ClassExpression& e, const Lexeme& /*facet*/, const Lexeme& limit)
{
    FacetRestriction& facet = e.facets.back();
    if (limit.kind != Kind::Bare && facet.value.kind != TermKind::Literal)
        fail(limit, Text::tr("A limit takes a number, a date or a text, not a name.").str());
    if (limit.kind != Kind::Bare)
        return;
    if (facet.value.kind != TermKind::Literal)
        facet.value = Node::literal(limit.text, bareDatatype(limit.text, Dialect::Document));
    // As in the OWL API, a bound with no quotes is of the datatype that it bounds, so `xsd:double[> 0]` is valid.
    if (!facet.iri.ends_with("clusive") || !e.iri.starts_with(XSD::space) || !xsd::isKnownDatatype(e.iri))
        return;
    if (Node bound = Node::literal(facet.value.text, e.iri); faultOfLiteral(bound).empty())
        facet.value = std::move(bound);
}

PropertyExpression TermParser::propertyOf(EntityKind kind)
{
    const Lexeme start = peek();
    PropertyExpression read = property();
    if (read.inverse && kind != EntityKind::ObjectProperty && kind != EntityKind::Unknown)
        fail(start, Text::tr("Only an object property has an inverse.").str());
    read.kind = read.inverse ? EntityKind::ObjectProperty : kind;
    noteUse(read.iri, read.kind);
    return read;
}

std::vector<Annotation> TermParser::annotations()
{
    std::vector<Annotation> list;
    if (!accept(Word::Annotations))
        return list;
    enter();
    do {
        Annotation& item = list.emplace_back();
        item.annotations = annotations();
        annotation(item);
    } while (accept(Word::Comma));
    leave();
    return list;
}

void TermParser::annotation(Annotation& into)
{
    into.property = name(Sort::Property);
    into.lines.first = peek().line;
    into.value = value();
}

void TermParser::failTooDeep(const Lexeme& token) const
{
    fail(token, Text::tr("This is nested more than %1 levels deep. Name a part as a class.").with(nestingLimit));
}

} // namespace ontogauge::owl::manchester
