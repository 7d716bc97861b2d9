#include "engine/rdf/syntax/turtle_parser.h"

#include <algorithm>

namespace ontogauge::rdf {

TurtleParser::TurtleParser(std::string_view text, const TurtlePosition& start, bool isLast,
                           const TurtleSettings& settings, const Job& job)
    : TurtleCursor(text, start, settings.dialect, job),
      m_piece{text, start, start},
      m_settings(settings),
      m_isLast(isLast),
      m_inGraph(start.inGraph)
{
    constexpr std::size_t usualStatementSize = 48;
    constexpr std::size_t mostReserved = std::size_t{1} << 15U;
    m_piece.statements.reserve(std::min(text.size() / usualStatementSize, mostReserved));
}

TurtlePiece TurtleParser::run() &&
{
    bool isCutShort = false;
    try {
        document();
    } catch (const TurtleFault& fault) {
        isCutShort = fault.cutShort && !m_isLast;
        if (!isCutShort)
            m_piece.fault = fault;
    }
    m_features.add({.firstLoose = m_lexer.firstLoose()});
    if (isCutShort) {
        m_piece.terms.truncate(m_wholeTerms);
        m_piece.statements.resize(m_wholeStatements);
        m_piece.spans.resize(m_settings.wantsSpans ? m_wholeStatements : 0);
        m_piece.graphChanges.resize(m_wholeGraphChanges);
        m_features.forgetFrom(m_piece.end.offset);
    }
    m_piece.end.features = m_features;
    m_piece.hasReturnInString = m_lexer.sawReturnInString();
    return std::move(m_piece);
}

void TurtleParser::document()
{
    m_lexer.advance(m_token);
    for (markWhole(); m_token.kind != Kind::End; markWhole()) {
        if (m_token.line == m_statementLine)
            note(m_features.firstTurtle);
        m_statementLine = m_token.line;
        if (m_inGraph)
            statementInGraph();
        else if (!directive())
            statement();
    }
    if (m_inGraph && m_isLast)
        expected(Text::tr("The } that ends the graph must come here."));
}

/// Records a checkpoint: everything before the current token consists of complete statements.
void TurtleParser::markWhole()
{
    TurtlePosition& end = m_piece.end;
    end.offset = m_token.offset;
    end.line = m_token.line;
    end.previousEnd = m_previousEnd;
    end.sharesLine = m_token.line == m_statementLine;
    end.inGraph = m_inGraph;
    m_wholeTerms = m_piece.terms.all().size();
    m_wholeStatements = m_piece.statements.size();
    m_wholeGraphChanges = m_piece.graphChanges.size();
}

bool TurtleParser::directive()
{
    const bool dotted = m_token.kind == Kind::AtWord;
    if (!dotted && m_token.kind != Kind::Word)
        return false;
    const std::string_view keyword = m_token.text.substr(dotted ? 1 : 0);
    const auto is = [&](std::string_view name) { return dotted ? keyword == name : equalsIgnoringCase(keyword, name); };
    if (!is("prefix") && !is("base") && !is("version"))
        return false;
    // N-Triples has this one directive, in this one spelling.
    if (m_token.text != "VERSION")
        note(m_features.firstTurtle);
    m_piece.onlyTriples = false;
    advance();
    if (is("version"))
        versionDirective();
    else
        namespaceDirective(is("prefix"));
    if (dotted && !take('.'))
        expected(Text::tr("A dot must first end the declaration before it."));
    // At the end of a piece, fail as cut short: the next piece may begin with a dot.
    if (!dotted && (m_token.is('.') || (m_token.kind == Kind::End && !m_isLast)))
        expected(is("version") ? Text::tr("VERSION takes no dot, unlike @version. Remove it.")
                               : Text::tr("PREFIX and BASE take no dot, unlike @prefix and @base. Remove it."));
    return true;
}

void TurtleParser::namespaceDirective(bool isPrefix)
{
    std::optional<std::string_view> prefix;
    if (isPrefix) {
        if (m_token.kind != Kind::PrefixedName || m_token.text.find(':') + 1 != m_token.text.size())
            expected(Text::tr("A prefix that ends in a colon must come here."));
        prefix = m_token.text.substr(0, m_token.text.size() - 1);
        advance();
    }
    if (m_token.kind == Kind::PrefixedName && m_settings.dialect != TurtleDialect::Standard)
        note(m_features.firstLoose.at(static_cast<std::size_t>(Looseness::NameAsIri)));
    else if (m_token.kind != Kind::Iri)
        expected(Text::tr("An IRI between < and > must come here."));
    m_piece.terms.declare(prefix, m_token.text);
    advance();
}

void TurtleParser::statement()
{
    if (m_token.kind == Kind::Word && equalsIgnoringCase(m_token.text, "graph")) {
        m_piece.onlyTriples = false;
        take();
        if (const TurtleToken name = m_token; take('[') && take(']'))
            enterGraph(name);
        else if (name.is('[') || !graphName())
            expected(Text::tr("The name of a graph must come here."));
        if (!m_token.is('{'))
            expected(Text::tr("A { must come here."));
    }
    if (m_token.is('{') || !triples()) {
        note(m_features.firstBlock);
        m_piece.onlyTriples = false;
        m_inGraph = true;
        take();
        return;
    }
    if (m_token.kind != Kind::Punctuation && m_token.line == m_statementLine &&
        m_token.offset < m_features.firstTurtle.value_or(std::string_view::npos)) {
        const std::size_t fourth = m_token.offset;
        if (graphName()) {
            m_features.firstQuad = m_features.firstQuad.value_or(fourth);
            leaveGraph();
        }
    }
    if (!take('.'))
        expected(Text::tr("A dot must first end the statement, or a semicolon or comma continue it."));
}

void TurtleParser::statementInGraph()
{
    if (take('}')) {
        m_piece.onlyTriples = false;
        m_inGraph = false;
        leaveGraph();
        return;
    }
    triples();
    if (!take('.') && !m_token.is('}'))
        expected(Text::tr("A dot, a semicolon, a comma or the } that ends the graph must come here."));
}

bool TurtleParser::graphName()
{
    if (!m_token.isResource())
        return false;
    enterGraph(m_token);
    take();
    return true;
}

/// The graph begins with the current statement. `name` is a resource, or the bracket of `[]`.
void TurtleParser::enterGraph(const TurtleToken& name)
{
    if (m_settings.wantsGraphNames)
        m_piece.graphChanges.push_back(
            {m_wholeStatements, name.isResource() ? resource(name) : m_piece.terms.anonymous()});
    else if (name.kind == Kind::PrefixedName)
        m_piece.terms.name(PieceTerms::Kind::GraphName, name.text);
}

void TurtleParser::leaveGraph()
{
    if (m_settings.wantsGraphNames)
        m_piece.graphChanges.push_back({m_piece.statements.size(), noTerm});
}

/// Parses a subject and its predicate-object list. Returns false if the subject turns out to be a TriG graph name.
bool TurtleParser::triples()
{
    const TurtleToken first = m_token;
    const auto namesGraph = [this] { return !m_inGraph && m_token.is('{'); };
    if (first.isResource()) {
        take();
        if (namesGraph()) {
            enterGraph(first);
            return false;
        }
        if (m_settings.dialect != TurtleDialect::Standard && m_token.is(';')) {
            note(m_features.firstLoose.at(static_cast<std::size_t>(Looseness::EarlySemicolon)));
            take();
        }
        properties({resource(first), first.line});
    } else if (first.is('(')) {
        const Subject list = open();
        items(list);
        properties(list);
    } else if (first.is('[')) {
        enter();
        const bool described = !m_token.is(']');
        const TermId node = described ? m_piece.terms.anonymous() : noTerm;
        description({node, first.line});
        if (!described && namesGraph()) {
            enterGraph(first);
            return false;
        }
        if (!described || m_token.kind != Kind::Punctuation)
            properties({described ? node : m_piece.terms.anonymous(), first.line});
    } else if (first.is("<<")) {
        const Subject node = reifiedTriple();
        if (m_token.kind != Kind::Punctuation)
            properties(node);
    } else if (first.is("<<(")) {
        refuseTripleTerm();
    } else {
        expected(Text::tr("A statement must begin with an IRI, a prefixed name or a blank node."));
    }
    return true;
}

void TurtleParser::properties(Subject subject)
{
    for (bool more = true; more;) {
        const TermId predicate = verb();
        do {
            const TermId value = object(subject, predicate);
            if (m_token.is('~') || m_token.is("{|"))
                annotation({subject.term, predicate, value});
        } while (take(','));
        more = false;
        while (take(';'))
            more = m_token.kind != Kind::Punctuation;
    }
}

/// Parses an object, adds its statement, and returns the object.
TermId TurtleParser::object(Subject subject, TermId predicate)
{
    const std::uint32_t line = m_token.line;
    const std::size_t begin = m_token.offset;
    TermId term = noTerm;
    if (m_token.isResource()) {
        term = resource(m_token);
        take();
    } else if (m_token.kind != Kind::Punctuation) {
        term = literal();
    } else if (const bool isList = m_token.is('('); isList || m_token.is('[')) {
        const Subject node = open();
        const std::size_t statement = addStatement(subject, predicate, node.term, line, begin);
        isList ? items(node) : description(node);
        endSpan(statement);
        return node.term;
    } else {
        term = m_token.is("<<(") ? tripleTerm() : m_token.is("<<") ? reifiedTriple().term : literal();
    }
    addStatement(subject, predicate, term, line, begin);
    return term;
}

TermId TurtleParser::literal()
{
    const TurtleToken value = m_token;
    if (value.kind == Kind::String) {
        take();
        return m_piece.terms.literal(value.inner(), value.escaped, qualifier());
    }
    if (value.kind != Kind::Number && value.text != "true" && value.text != "false")
        expected(Text::tr("A value must come here: an IRI, a prefixed name, a blank node, a number or a string "
                          "in quotes."));
    take();
    return m_piece.terms.literal(value.text, false, datatypeOfBare(value.text));
}

/// Parses the language tag or datatype after a string. The default is xsd:string.
TermId TurtleParser::qualifier()
{
    TermId found = XSD::string;
    if (m_token.kind == Kind::AtWord) {
        checkLanguageTag();
        found = m_piece.terms.name(PieceTerms::Kind::Word, m_token.text.substr(1));
        take();
    } else if (m_token.kind == Kind::Carets) {
        take();
        if (!m_token.isIri())
            expected(Text::tr("The IRI or prefixed name of a datatype must come here."));
        if (!m_features.firstTurtle)
            checkNTriplesDatatype();
        found = resource(m_token);
        take();
    }
    return found;
}

/// Like `enter`, but returns the node that the brackets stand for: a new blank node, or rdf:nil for `()`.
TurtleParser::Subject TurtleParser::open()
{
    const TurtleToken bracket = m_token;
    enter();
    return {bracket.is('(') && m_token.is(')') ? TermId{RDF::nil} : m_piece.terms.anonymous(), bracket.line};
}

void TurtleParser::description(Subject node)
{
    if (!m_token.is(']'))
        properties(node);
    if (!take(']'))
        expected(Text::tr("A semicolon, a comma or the ] that closes the open [ must come here."));
    leave();
}

void TurtleParser::items(Subject cell)
{
    while (!take(')')) {
        if (m_token.kind == Kind::End || m_token.is('.') || m_token.is(',') || m_token.is(';') || m_token.is(']'))
            expected(Text::tr("A list has only spaces between its items, and must end with )."));
        const std::size_t begin = m_token.offset;
        object(cell, RDF::first);
        const Subject next{m_token.is(')') ? TermId{RDF::nil} : m_piece.terms.anonymous(), m_token.line};
        addStatement(cell, RDF::rest, next.term, next.line, begin);
        cell = next;
    }
    leave();
}

TurtlePiece parseTurtlePiece(std::string_view text, const TurtlePosition& start, bool isLast,
                             const TurtleSettings& settings, const Job& job)
{
    return TurtleParser(text, start, isLast, settings, job).run();
}

} // namespace ontogauge::rdf
