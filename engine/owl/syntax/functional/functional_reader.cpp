#include "engine/owl/syntax/functional/functional_reader.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/arguments.h"
#include "engine/owl/syntax/document.h"
#include "engine/owl/syntax/functional/functional_lexer.h"
#include "engine/owl/syntax/pieces.h"
#include "engine/owl/syntax/readers.h"
#include "engine/rdf/syntax/iri.h"

#include <array>
#include <cctype>

namespace ontogauge::owl::parsing {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 2> outerKeywords{"Prefix", "Ontology"};

bool isIri(const Token& token)
{
    return token.kind == Kind::FullIri || (token.kind == Kind::Word && token.text.find(':') != std::string_view::npos &&
                                           !token.text.starts_with("_:"));
}

bool isWord(const Token& token, std::string_view word)
{
    return token.kind == Kind::Word && token.text == word;
}

/// Finds a line that starts with the keyword of an axiom, after any indentation.
std::size_t findAxiomLine(std::string_view text)
{
    constexpr std::size_t longestKeyword = 40;
    for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at)) {
        at = std::min(text.find_first_not_of(whiteSpace, at), text.size());
        const std::string_view start = text.substr(at, longestKeyword);
        const Construct* const construct = findConstruct(start.substr(0, start.find_first_of("( ")));
        if (construct != nullptr && construct->sorts == sort::Axiom)
            return at;
    }
    return std::string_view::npos;
}

/// What stands before the ontology's imports, annotations and axioms.
struct Header {
    std::vector<Prefix> prefixes;
    Token keyword;
    std::string ontology;
    std::string version;
    TextSpan span; ///< From the keyword `Ontology` to the last of its IRIs.
};

class FunctionalParser {
public:
    /// Parses from offset `begin` of `source`, with the prefixes of `document`.
    FunctionalParser(SourceText& source, const Document& document, const FileReading& reading, std::size_t begin)
        : m_source(source),
          m_base(reading.base),
          m_job(reading.job),
          m_lexer(source, begin),
          m_document(document, source)
    {
    }

    /// The offset of the next token.
    [[nodiscard]] std::size_t offset() const { return m_lexer.peek().position.offset; }

    Header readHeader()
    {
        Header header;
        while (isWord(m_lexer.peek(), "Prefix"))
            header.prefixes.push_back(readPrefix());
        if (!isWord(m_lexer.peek(), "Ontology"))
            failExpecting(Text::tr("Prefix or Ontology"));
        header.keyword = m_lexer.take();
        expect(Kind::Open, "(");
        for (std::string* const iri : {&header.ontology, &header.version})
            if (isIri(m_lexer.peek()))
                *iri = readIri();
        header.span = {header.keyword.position.offset, m_lexer.takenEnd()};
        return header;
    }

    /// Calls `take(part, span)` for each part of the ontology that begins before `end`.
    template <typename Take>
    void readParts(std::size_t end, const Take& take)
    {
        while (offset() < end && m_lexer.peek().kind != Kind::Close) {
            const Argument part = readArgument(1);
            take(part, TextSpan{part.position.offset, m_lexer.takenEnd()});
        }
    }

    void readEnd(const Header& header)
    {
        closes(header.keyword);
        if (m_lexer.peek().kind != Kind::End)
            m_source.fail(m_lexer.peek().position,
                          Text::tr("The ontology ends before this. Look for one \")\" too many above.").str());
    }

private:
    [[noreturn]] void failExpecting(const std::string& expected) const
    {
        const Token& found = m_lexer.peek();
        if (found.kind == Kind::End)
            m_source.fail(found.position, Text::tr("The file ends where %1 should come.").with(expected));
        m_source.fail(found.position,
                      Text::tr("Here %1 should come, not \"%2\".").with(expected, shortened(found.text)));
    }
    [[noreturn]] void failExpecting(const Text& expected) const { failExpecting(expected.str()); }

    void expect(Kind kind, const std::string& spelling)
    {
        if (!m_lexer.accept(kind))
            failExpecting('"' + spelling + '"');
    }

    [[noreturn]] void failUnclosed(const Token& keyword) const
    {
        m_source.fail(keyword.position, Text::tr("The bracket of %1 is never closed. Add \")\".").with(keyword.text));
    }

    /// Takes the bracket that closes `keyword`, if that comes next.
    bool closes(const Token& keyword)
    {
        m_job.poll();
        if (m_lexer.peek().kind == Kind::End)
            failUnclosed(keyword);
        return m_lexer.accept(Kind::Close);
    }

    Prefix readPrefix()
    {
        m_job.poll();
        const Position position = m_lexer.take().position;
        expect(Kind::Open, "(");
        const std::string_view name = m_lexer.peek().text;
        if (m_lexer.peek().kind != Kind::Word || name.find(':') != name.size() - 1)
            failExpecting(Text::tr("a prefix name that ends with a colon"));
        m_lexer.take();
        expect(Kind::Equals, "=");
        if (m_lexer.peek().kind != Kind::FullIri)
            failExpecting(Text::tr("an IRI between \"<\" and \">\""));
        Prefix prefix{std::string(name.substr(0, name.size() - 1)), resolveIri(m_base, m_lexer.take().text)};
        m_document.declarePrefix(position, prefix.name, prefix.space);
        expect(Kind::Close, ")");
        return prefix;
    }

    std::string readIri()
    {
        if (!isIri(m_lexer.peek()))
            failExpecting(Text::tr("an IRI"));
        const Token token = m_lexer.take();
        return token.kind == Kind::FullIri ? m_document.iri(token.position, resolveIri(m_base, token.text))
                                           : m_document.abbreviatedIri(token.position, m_lexer.unescaped(token));
    }

    Node readLiteral()
    {
        const Token token = m_lexer.take();
        const std::string lexical = m_lexer.unescaped(token);
        if (m_lexer.peek().kind == Kind::Language)
            return m_document.taggedLiteral(token.position, lexical, m_lexer.take().text);
        return m_document.literal(token.position, lexical, m_lexer.accept(Kind::Carets) ? readIri() : std::string());
    }

    Argument readArgument(int depth)
    {
        const Token token = m_lexer.peek();
        if (isIri(token))
            return {token.position, sort::AnyName, Node{TermKind::Iri, readIri()}};
        if (token.kind == Kind::String)
            return {token.position, sort::Literal, readLiteral()};
        if (token.kind != Kind::Word)
            failExpecting(Text::tr("a keyword, an IRI, a literal or \")\""));
        m_lexer.take();
        if (token.text.starts_with("_:"))
            return {token.position, sort::Anonymous, m_document.anonymous(token.position, token.text)};
        if (m_lexer.accept(Kind::Open))
            return readConstruct(token, depth);
        if (std::isdigit(static_cast<unsigned char>(token.text.front())) != 0 || token.text.starts_with('-'))
            return {token.position, sort::Number, m_document.number(token.position, token.text)};
        if (findConstruct(token.text))
            failExpecting("\"(\"");
        m_source.fail(token.position, Text::tr("%1 is neither a keyword with its bracket nor an IRI. For a name, write "
                                               "a prefix before it, as in :%1.")
                                          .with(shortened(token.text)));
    }

    Argument readConstruct(const Token& keyword, int depth)
    {
        OpenConstruct open(m_source, keyword.position, keyword.text, depth, outerKeywords);
        if (keyword.text == "HasKey")
            readKey(keyword, open, depth);
        else
            readChildren(keyword, open, depth);
        if (keyword.text == "DatatypeRestriction")
            pairFacets(open);
        return std::move(open).close(m_source);
    }

    void readChildren(const Token& keyword, OpenConstruct& open, int depth)
    {
        while (!closes(keyword)) {
            // Axioms never nest, so one here means that a bracket is missing, and this is the place to say so.
            const Construct* next = m_lexer.peek().kind == Kind::Word ? findConstruct(m_lexer.peek().text) : nullptr;
            if (next && next->sorts == sort::Axiom)
                failUnclosed(keyword);
            open.add(readArgument(depth + 1));
        }
    }

    /// Parses the rest of `HasKey(class (object properties) (data properties))` into one flat list of arguments, as in
    /// OWL/XML.
    void readKey(const Token& keyword, OpenConstruct& open, int depth)
    {
        while (open.arguments.empty())
            open.add(readArgument(depth + 1));
        for (const Sorts accepted : {sort::ObjectPropertyExpression, sort::DataProperty}) {
            if (!m_lexer.accept(Kind::Open))
                failExpecting(Text::tr("the bracketed lists of the key's object properties and data properties"));
            const std::size_t first = open.arguments.size();
            readChildren(keyword, open, depth);
            for (Argument& property : std::span(open.arguments).subspan(first)) {
                checkSort(m_source, keyword.text, property, accepted);
                property.sorts &= accepted;
            }
        }
        expect(Kind::Close, ")");
    }

    /// Makes one argument of each facet and its value, as in OWL/XML.
    void pairFacets(OpenConstruct& open) const
    {
        std::vector<Argument> written = std::exchange(open.arguments, {});
        for (std::size_t i = 1; i < written.size(); ++i)
            checkSort(m_source, open.construct->name, written[i], i % 2 == 1 ? sort::Iri : sort::Literal);
        if (written.empty())
            return;
        if (written.size() % 2 == 0)
            m_source.fail(written.back().position, Text::tr("This facet has no value. Add a literal after it.").str());
        open.arguments.push_back(std::move(written.front()));
        for (std::size_t i = 1; i < written.size(); i += 2) {
            OpenConstruct facet(m_source, written[i].position, "FacetRestriction", 0, {});
            facet.add(std::move(written[i]));
            facet.add(std::move(written[i + 1]));
            open.arguments.push_back(std::move(facet).close(m_source));
        }
    }

    SourceText& m_source;
    std::string_view m_base;
    const Job& m_job;
    Lexer m_lexer;
    Document m_document;
};

} // namespace

void readEmbeddedFunctional(const EmbeddedText& embedded, SourceText& outer, OntologyBuilder& builder)
{
    SourceText source(embedded.text, outer, embedded.line, [&](std::size_t offset) {
        return embedded.outerOffset ? embedded.outerOffset(offset) : embedded.span.begin;
    });
    FunctionalParser parser(source, Document(source), builder.reading(), 0);
    const Header header = parser.readHeader();
    parser.readParts(embedded.text.size(), [&](const Argument& part, TextSpan span) {
        if (const auto* const axiom = std::get_if<StructuralAxiom>(&part.value); axiom && embedded.takeAxiom)
            return embedded.takeAxiom(*axiom, span);
        if (part.sorts != sort::Import && part.sorts != sort::Annotation)
            return addPart(source, builder, part, embedded.span);
        source.warnOnce(
            "embedded header", part.position,
            [] {
                return Text::tr("Only axioms are read from embedded functional syntax. Move this import or annotation "
                                "to the header of the file.")
                    .str();
            },
            Diagnostic::Level::NotChecked);
    });
    parser.readEnd(header);
}

} // namespace ontogauge::owl::parsing

void ontogauge::owl::readFunctional(const FileReading& reading)
{
    using namespace parsing;
    SourceText source(reading.source, reading.warnings);
    OntologyBuilder builder(reading);
    const Document document(source);
    FunctionalParser start(source, document, reading, 0);
    const Header header = start.readHeader();
    for (const Prefix& prefix : header.prefixes)
        builder.addPrefix(prefix.name, prefix.space);
    builder.addHeader(header.ontology, header.version, header.keyword.position.line, header.span);

    const auto parse = [&](const Piece& piece) {
        FunctionalParser parser(piece.source, document, reading, piece.begin.offset);
        parser.readParts(
            piece.end, [&](const Argument& part, TextSpan span) { addPart(piece.source, piece.builder, part, span); });
        return parser.offset();
    };
    const std::size_t end = parseInPieces(source, builder, start.offset(), {findAxiomLine, parse});
    FunctionalParser(source, document, reading, end).readEnd(header);
    builder.finish();
    source.sayRepeats();
}
