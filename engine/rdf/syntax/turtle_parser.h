#pragma once

#include "engine/rdf/syntax/turtle_cursor.h"

namespace ontogauge::rdf {

/// A recursive-descent parser for TriG 1.2, extended with the graph label of N-Quads. Use it through
/// `parseTurtlePiece`.
class TurtleParser : private TurtleCursor {
public:
    TurtleParser(std::string_view text, const TurtlePosition& start, bool isLast, const TurtleSettings& settings,
                 const Job& job);

    [[nodiscard]] TurtlePiece run() &&;

private:
    /// A subject, and the line where it stands.
    struct Subject {
        TermId term;
        std::uint32_t line;
    };

    // The grammar of RDF 1.1, in turtle_parser.cpp.
    void document();
    void markWhole();
    bool directive();
    void namespaceDirective(bool isPrefix);
    void statement();
    void statementInGraph();
    bool graphName();
    void enterGraph(const TurtleToken& name);
    void leaveGraph();
    bool triples();
    void properties(Subject subject);
    TermId object(Subject subject, TermId predicate);
    TermId literal();
    TermId qualifier();
    Subject open();
    void description(Subject node);
    void items(Subject cell);

    // What RDF 1.2 adds, in turtle_parser_rdf12.cpp.
    void versionDirective();
    void checkLanguageTag();
    void checkNTriplesDatatype();
    TermId tripleTerm();
    Subject reifiedTriple();
    TermTable::Parts quotedTriple(bool isReified);
    TermId quotedResource();
    TermId reifier();
    void annotation(const TermTable::Parts& triple);
    [[noreturn]] void refuseTripleTerm() const;

    TermId verb()
    {
        const bool isType = m_token.kind == Kind::Word && m_token.text == "a";
        if (!isType && !m_token.isIri())
            expected(Text::tr("A property must come here: an IRI, a prefixed name or the word a."));
        const TermId predicate = isType ? TermId{RDF::type} : resource(m_token);
        take();
        return predicate;
    }

    TermId resource(const TurtleToken& token)
    {
        if (token.kind == Kind::Iri)
            return m_piece.terms.iri(token.inner(), token.escaped);
        return token.kind == Kind::PrefixedName ? m_piece.terms.name(PieceTerms::Kind::PrefixedName, token.text)
                                                : m_piece.terms.name(PieceTerms::Kind::Label, token.text.substr(2));
    }

    /// Adds a statement whose object is written from offset `begin` to the last token consumed, and returns its index.
    std::size_t addStatement(Subject subject, TermId predicate, TermId object, std::uint32_t line, std::size_t begin)
    {
        m_piece.statements.push_back({subject.term, predicate, object, line, subject.line});
        if (m_settings.wantsSpans)
            m_piece.spans.push_back({begin, m_previousEnd});
        return m_piece.statements.size() - 1;
    }

    /// Extends the span of a statement to the last token consumed.
    void endSpan(std::size_t statement)
    {
        if (m_settings.wantsSpans)
            m_piece.spans[statement].end = m_previousEnd;
    }

    TurtlePiece m_piece;
    TurtleSettings m_settings;
    bool m_isLast;
    bool m_inGraph;
    std::size_t m_wholeTerms = 0;
    std::size_t m_wholeStatements = 0;
    std::size_t m_wholeGraphChanges = 0;
};

} // namespace ontogauge::rdf
