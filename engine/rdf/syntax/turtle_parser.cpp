#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_piece.h"

#include <algorithm>

namespace ontogauge::rdf {
namespace {

/// Whether the primary subtag of a language tag is one or more letters. The other subtags are not checked.
bool isTurtleLanguage(std::string_view tag)
{
    const std::string_view primary = tag.substr(0, tag.find('-'));
    return !primary.empty() && std::ranges::all_of(primary, isAsciiLetter);
}

/// A recursive-descent parser for TriG, extended with the graph label of N-Quads.
class TurtleParser {
public:
    TurtleParser(std::string_view text, const TurtlePosition& start, bool isLast, const Job& job)
        : m_piece{text, start, start},
          m_isLast(isLast),
          m_job(job),
          m_lexer(text, start.offset, start.line),
          m_features(start.features),
          m_inGraph(start.inGraph),
          m_statementLine(start.sharesLine ? start.line : 0),
          m_previousEnd(start.previousEnd)
    {
        constexpr std::size_t usualStatementSize = 48;
        constexpr std::size_t mostReserved = std::size_t{1} << 15U;
        m_piece.statements.reserve(std::min(text.size() / usualStatementSize, mostReserved));
    }

    TurtlePiece run() &&
    {
        try {
            document();
        } catch (const TurtleFault& fault) {
            if (fault.cutShort && !m_isLast) {
                m_piece.terms.truncate(m_wholeTerms);
                m_piece.statements.resize(m_wholeStatements);
                m_features.forgetFrom(m_piece.end.offset);
            } else {
                m_piece.fault = fault;
            }
        }
        m_piece.end.features = m_features;
        m_piece.hasReturnInString = m_lexer.sawReturnInString();
        return std::move(m_piece);
    }

private:
    using Kind = TurtleToken::Kind;

    /// A subject, and the line where it stands.
    struct Subject {
        TermId term;
        std::uint32_t line;
    };

    void document()
    {
        m_lexer.advance(m_token);
        for (markWhole(); m_token.kind != Kind::End; markWhole()) {
            if (m_token.line == m_statementLine)
                noteTurtle();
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
    void markWhole()
    {
        TurtlePosition& end = m_piece.end;
        end.offset = m_token.offset;
        end.line = m_token.line;
        end.previousEnd = m_previousEnd;
        end.sharesLine = m_token.line == m_statementLine;
        end.inGraph = m_inGraph;
        m_wholeTerms = m_piece.terms.all().size();
        m_wholeStatements = m_piece.statements.size();
    }

    void advance()
    {
        m_previousEnd = m_token.offset + m_token.text.size();
        m_lexer.advance(m_token);
        if (m_token.offset >= m_nextPoll) {
            m_nextPoll = m_token.offset + (std::size_t{1} << 18U);
            m_job.poll();
        }
    }

    /// Consumes a token, and records if it is the first that N-Triples would not allow.
    void take()
    {
        if (!m_features.firstTurtle && (m_token.line != m_statementLine || !isNTriplesToken()))
            noteTurtle();
        advance();
    }

    bool take(char punctuation)
    {
        if (!m_token.is(punctuation))
            return false;
        take();
        return true;
    }

    [[nodiscard]] bool isNTriplesToken() const
    {
        switch (m_token.kind) {
        case Kind::Iri: return hasScheme(m_token.text.substr(1));
        case Kind::String: return m_token.text.starts_with('"') && !m_token.text.starts_with(R"(""")");
        case Kind::BlankLabel:
        case Kind::AtWord:
        case Kind::Carets: return true;
        case Kind::End:
        case Kind::PrefixedName:
        case Kind::Number:
        case Kind::Word:
        case Kind::Punctuation: break;
        }
        return m_token.is('.');
    }

    void noteTurtle() { m_features.firstTurtle = m_features.firstTurtle.value_or(m_token.offset); }

    /// `what` is a sentence that says what should come here.
    [[noreturn]] void expected(const Text& what) const
    {
        if (m_token.kind == Kind::End)
            throw TurtleFault(m_previousEnd, Text::tr("The file ends too soon. %1").with(what.str()), true);
        const std::string_view found = firstCharacters(m_token.text.substr(0, m_token.text.find('\n')), 40);
        const char32_t code = firstCharacter(found).code;
        if (code >= U'‘' && code <= U'„')
            throw TurtleFault(m_token.offset, Text::tr("This is a typographic quote. Write a straight one: \"").str());
        if (code < ' ' || (code >= 0x7f && code <= 0xa0) || (code >= 0x2000 && code <= 0x200b))
            throw TurtleFault(m_token.offset,
                              Text::tr("There is an invisible character here, such as a no-break space. "
                                       "Replace it with a plain space.")
                                  .str());
        throw TurtleFault(m_token.offset, Text::tr("Found “%1”. %2").with(found, what.str()));
    }

    bool directive()
    {
        const bool dotted = m_token.kind == Kind::AtWord;
        if (!dotted && m_token.kind != Kind::Word)
            return false;
        const bool isPrefix = dotted ? m_token.text == "@prefix" : equalsIgnoringCase(m_token.text, "prefix");
        if (!isPrefix && !(dotted ? m_token.text == "@base" : equalsIgnoringCase(m_token.text, "base")))
            return false;
        noteTurtle();
        m_piece.onlyTriples = false;
        advance();
        std::optional<std::string_view> prefix;
        if (isPrefix) {
            if (m_token.kind != Kind::PrefixedName || m_token.text.find(':') + 1 != m_token.text.size())
                expected(Text::tr("A prefix that ends in a colon must come here."));
            prefix = m_token.text.substr(0, m_token.text.size() - 1);
            advance();
        }
        if (m_token.kind != Kind::Iri)
            expected(Text::tr("An IRI between < and > must come here."));
        m_piece.terms.declare(prefix, m_token.inner());
        advance();
        if (dotted && !take('.'))
            expected(Text::tr("A dot must first end the declaration before it."));
        // At the end of a piece, fail as cut short: the next piece may begin with a dot.
        if (!dotted && (m_token.is('.') || (m_token.kind == Kind::End && !m_isLast)))
            expected(Text::tr("PREFIX and BASE take no dot, unlike @prefix and @base. Remove it."));
        return true;
    }

    void statement()
    {
        if (m_token.kind == Kind::Word && equalsIgnoringCase(m_token.text, "graph")) {
            m_piece.onlyTriples = false;
            take();
            if (!graphName() && !(take('[') && take(']')))
                expected(Text::tr("The name of a graph must come here."));
            if (!m_token.is('{'))
                expected(Text::tr("A { must come here."));
        }
        if (m_token.is('{') || !triples()) {
            m_features.firstBlock = m_features.firstBlock.value_or(m_token.offset);
            m_piece.onlyTriples = false;
            m_inGraph = true;
            take();
            return;
        }
        if (m_token.kind != Kind::Punctuation && m_token.line == m_statementLine &&
            m_token.offset < m_features.firstTurtle.value_or(std::string_view::npos)) {
            const std::size_t fourth = m_token.offset;
            if (graphName())
                m_features.firstQuad = m_features.firstQuad.value_or(fourth);
        }
        if (!take('.'))
            expected(Text::tr("A dot must first end the statement, or a semicolon or comma continue it."));
    }

    void statementInGraph()
    {
        if (take('}')) {
            m_piece.onlyTriples = false;
            m_inGraph = false;
            return;
        }
        triples();
        if (!take('.') && !m_token.is('}'))
            expected(Text::tr("A dot, a semicolon, a comma or the } that ends the graph must come here."));
    }

    bool graphName()
    {
        if (!isResource(m_token))
            return false;
        checkGraphName(m_token);
        take();
        return true;
    }

    void checkGraphName(const TurtleToken& name)
    {
        if (name.kind == Kind::PrefixedName)
            m_piece.terms.name(PieceTerms::Kind::GraphName, name.text);
    }

    /// Parses a subject and its predicate-object list. Returns false if the subject turns out to be a TriG graph name.
    bool triples()
    {
        const TurtleToken first = m_token;
        const auto namesGraph = [this] { return !m_inGraph && m_token.is('{'); };
        if (isResource(first)) {
            take();
            if (namesGraph()) {
                checkGraphName(first);
                return false;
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
            if (!described && namesGraph())
                return false;
            if (!described || m_token.kind != Kind::Punctuation)
                properties({described ? node : m_piece.terms.anonymous(), first.line});
        } else {
            expected(Text::tr("A statement must begin with an IRI, a prefixed name or a blank node."));
        }
        return true;
    }

    void properties(Subject subject)
    {
        for (bool more = true; more;) {
            const bool isType = m_token.kind == Kind::Word && m_token.text == "a";
            if (!isType && !isIri(m_token))
                expected(Text::tr("A property must come here: an IRI, a prefixed name or the word a."));
            const TermId predicate = isType ? TermId{RDF::type} : resource(m_token);
            take();
            do
                object(subject, predicate);
            while (take(','));
            more = false;
            while (take(';'))
                more = m_token.kind != Kind::Punctuation;
        }
    }

    void addStatement(Subject subject, TermId predicate, TermId object, std::uint32_t line)
    {
        m_piece.statements.push_back({subject.term, predicate, object, line, subject.line});
    }

    void object(Subject subject, TermId predicate)
    {
        const std::uint32_t line = m_token.line;
        if (isResource(m_token)) {
            addStatement(subject, predicate, resource(m_token), line);
            take();
        } else if (const bool isList = m_token.is('('); isList || m_token.is('[')) {
            const Subject node = open();
            addStatement(subject, predicate, node.term, line);
            isList ? items(node) : description(node);
        } else {
            addStatement(subject, predicate, literal(), line);
        }
    }

    TermId literal()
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
    TermId qualifier()
    {
        TermId found = XSD::string;
        if (m_token.kind == Kind::AtWord) {
            if (!isTurtleLanguage(m_token.text.substr(1)))
                expected(Text::tr("A language tag such as @en or @en-GB must come here."));
            found = m_piece.terms.name(PieceTerms::Kind::Word, m_token.text.substr(1));
            take();
        } else if (m_token.kind == Kind::Carets) {
            take();
            if (!isIri(m_token))
                expected(Text::tr("The IRI or prefixed name of a datatype must come here."));
            found = resource(m_token);
            take();
        }
        return found;
    }

    static bool isIri(const TurtleToken& token) { return token.kind == Kind::Iri || token.kind == Kind::PrefixedName; }
    static bool isResource(const TurtleToken& token) { return isIri(token) || token.kind == Kind::BlankLabel; }

    TermId resource(const TurtleToken& token)
    {
        if (token.kind == Kind::Iri)
            return m_piece.terms.iri(token.inner(), token.escaped);
        return token.kind == Kind::PrefixedName ? m_piece.terms.name(PieceTerms::Kind::PrefixedName, token.text)
                                                : m_piece.terms.name(PieceTerms::Kind::Label, token.text.substr(2));
    }

    /// Steps over `[` or `(`. `description` or `items` must follow.
    void enter()
    {
        if (++m_depth > nestingLimit)
            throw TurtleFault(m_token.offset, Text::tr("Brackets nest more than %1 deep here. Give some of the nodes "
                                                       "labels and describe them apart.")
                                                  .with(nestingLimit));
        take();
    }

    /// Like `enter`, but returns the node that the brackets stand for: a new blank node, or rdf:nil for `()`.
    Subject open()
    {
        const TurtleToken bracket = m_token;
        enter();
        return {bracket.is('(') && m_token.is(')') ? TermId{RDF::nil} : m_piece.terms.anonymous(), bracket.line};
    }

    void description(Subject node)
    {
        if (!m_token.is(']'))
            properties(node);
        if (!take(']'))
            expected(Text::tr("A semicolon, a comma or the ] that closes the open [ must come here."));
        --m_depth;
    }

    void items(Subject cell)
    {
        while (!take(')')) {
            if (m_token.kind == Kind::End || m_token.is('.') || m_token.is(',') || m_token.is(';') || m_token.is(']'))
                expected(Text::tr("A list has only spaces between its items, and must end with )."));
            object(cell, RDF::first);
            const Subject next{m_token.is(')') ? TermId{RDF::nil} : m_piece.terms.anonymous(), m_token.line};
            addStatement(cell, RDF::rest, next.term, next.line);
            cell = next;
        }
        --m_depth;
    }

    TurtlePiece m_piece;
    bool m_isLast;
    const Job& m_job;
    TurtleLexer m_lexer;
    TurtleToken m_token;
    TurtleFeatures m_features;
    bool m_inGraph;
    std::uint32_t m_statementLine;
    std::size_t m_previousEnd;
    std::size_t m_nextPoll = 0;
    std::size_t m_depth = 0;
    std::size_t m_wholeTerms = 0;
    std::size_t m_wholeStatements = 0;
};

} // namespace

TurtlePiece parseTurtlePiece(std::string_view text, const TurtlePosition& start, bool isLast, const Job& job)
{
    return TurtleParser(text, start, isLast, job).run();
}

} // namespace ontogauge::rdf
