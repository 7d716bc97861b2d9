// The productions that RDF 1.2 adds to the Turtle family.

#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/syntax/turtle_parser.h"

#include <algorithm>

namespace ontogauge::rdf {

/// Parses what follows the keyword. The version is only a hint, so any is accepted.
void TurtleParser::versionDirective()
{
    if (m_token.kind != Kind::String || m_token.inner().size() + 2 != m_token.text.size())
        expected(Text::tr("A version in quotes, such as \"1.2\", must come here."));
    note(m_features.firstVersion);
    take();
}

void TurtleParser::checkLanguageTag()
{
    const std::string_view tag = m_token.text.substr(1);
    const std::string_view language = languageIn(tag);
    const std::string_view primary(language.begin(), std::ranges::find_if_not(language, isAsciiLetter));
    if (primary.empty() || (primary.size() != language.size() && isAsciiDigit(language[primary.size()])))
        expected(Text::tr("A language tag such as @en or @en-GB must come here."));
    if (primary.size() != tag.size() &&
        (language.find("--") != std::string_view::npos || (language.size() != tag.size() && language.ends_with('-'))))
        expected(Text::tr("After two hyphens, the base direction must come: ltr or rtl, in lower case."));
    if (!m_features.firstTurtle && !xsd::isLanguageTag(language))
        note(m_features.firstBadLanguage);
}

/// Notes a datatype that only a literal with a language tag may have.
void TurtleParser::checkNTriplesDatatype()
{
    if (m_token.kind == Kind::Iri && m_token.text.ends_with("angString>") &&
        (m_token.inner() == builtInIri(RDF::langString) || m_token.inner() == builtInIri(RDF::dirLangString)))
        note(m_features.firstBadLanguage);
}

void TurtleParser::refuseTripleTerm() const
{
    throw TurtleFault(m_token.offset, Text::tr("A triple term can only be an object. To say something about a triple, "
                                               "write it between << and >>, without the round brackets.")
                                          .str());
}

/// Parses `<<( s p o )>>`.
TermId TurtleParser::tripleTerm()
{
    enter();
    const TermTable::Parts triple = quotedTriple(false);
    if (!take(")>>"))
        expected(Text::tr("A triple term has just a subject, a property and a value, and must end with )>>."));
    leave();
    return m_piece.terms.tripleTerm(triple);
}

/// Parses `<< s p o ~ reifier >>`, adds its rdf:reifies statement, and returns the reifier.
TurtleParser::Subject TurtleParser::reifiedTriple()
{
    const TurtleToken first = m_token;
    note(m_features.firstReified);
    enter();
    const TermId triple = m_piece.terms.tripleTerm(quotedTriple(true));
    const Subject node{take('~') ? reifier() : m_piece.terms.implicitReifier(triple, first.text), first.line};
    if (!take(">>"))
        expected(Text::tr("A quoted triple has just a subject, a property and a value, perhaps followed by ~ and a "
                          "name, and must end with >>."));
    leave();
    addStatement(node, RDF::reifies, triple, first.line, first.offset);
    return node;
}

/// Parses the three terms of a triple term or, with `isReified`, of a reified triple, which may nest others.
TermTable::Parts TurtleParser::quotedTriple(bool isReified)
{
    const auto node = [&] {
        if (!m_token.is("<<"))
            return quotedResource();
        if (!isReified)
            expected(Text::tr("Inside a triple term, another triple must stand between <<( and )>>."));
        return reifiedTriple().term;
    };
    if (m_token.is("<<("))
        refuseTripleTerm();
    const TermId subject = node();
    if (subject == noTerm)
        expected(Text::tr("A quoted triple must begin with an IRI, a prefixed name or a blank node."));
    const TermId predicate = verb();
    if (m_token.is('('))
        expected(
            Text::tr("A quoted triple cannot hold a list. Write the list apart, and give its first node a label."));
    const TermId value = m_token.is("<<(") ? tripleTerm() : node();
    return {subject, predicate, value == noTerm ? literal() : value};
}

/// Parses an IRI or a blank node with no description. Returns `noTerm` if something else comes next.
TermId TurtleParser::quotedResource()
{
    if (m_token.isResource()) {
        const TermId term = resource(m_token);
        take();
        return term;
    }
    if (!take('['))
        return noTerm;
    if (!take(']'))
        expected(
            Text::tr("A blank node cannot be described here. Give it a label such as _:b, and describe it apart."));
    return m_piece.terms.anonymous();
}

/// Parses what follows `~`: an IRI, a blank node, or nothing, which stands for a new blank node.
TermId TurtleParser::reifier()
{
    const TermId named = quotedResource();
    return named == noTerm ? m_piece.terms.anonymous() : named;
}

/// Parses the reifiers and annotation blocks after an object. A block describes the reifier just before it, or else a
/// new blank node.
void TurtleParser::annotation(const TermTable::Parts& triple)
{
    const TermId term = m_piece.terms.tripleTerm(triple);
    while (m_token.is('~') || m_token.is("{|")) {
        const TurtleToken first = m_token;
        const Subject node{take('~') ? reifier() : m_piece.terms.anonymous(), first.line};
        const std::size_t statement = addStatement(node, RDF::reifies, term, first.line, first.offset);
        if (!m_token.is("{|"))
            continue;
        enter();
        properties(node);
        if (!take("|}"))
            expected(Text::tr("A semicolon, a comma or the |} that closes the annotation must come here."));
        leave();
        endSpan(statement);
    }
}

} // namespace ontogauge::rdf
