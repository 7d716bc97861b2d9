#include "engine/owl/syntax/functional/functional_reader.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/arguments.h"
#include "engine/owl/syntax/document.h"
#include "engine/owl/syntax/functional/functional_lexer.h"
#include "engine/owl/syntax/pieces.h"
#include "engine/owl/syntax/readers.h"
#include "engine/rdf/syntax/iri.h"

#include <array>

namespace ontogauge::owl::parsing {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 2> outerKeywords{"Prefix", "Ontology"};

inline bool isIri(const Token& token)
{
    return token.kind == Kind::FullIri || (token.kind == Kind::Name && !token.text.starts_with("_:"));
}

bool isWord(const Token& token, std::string_view word)
{
    return token.kind == Kind::Word && token.text == word;
}

/// Whether a float is written as in Manchester syntax, like `1.5f`.
bool hasFloatSuffix(std::string_view lexical, std::string_view datatype)
{
    return datatype.starts_with(XSD::space) && datatype.substr(XSD::space.size()) == "float" && lexical.size() > 1 &&
           (lexical.ends_with('f') || lexical.ends_with('F')) &&
           (isAsciiDigit(lexical[lexical.size() - 2]) || lexical[lexical.size() - 2] == '.');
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
struct DocumentHead {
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

    DocumentHead readHeader()
    {
        DocumentHead header;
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
            m_job.poll();
            const Argument part = readArgument(1, {});
            take(part, TextSpan{part.position.offset, m_lexer.takenEnd()});
        }
    }

    void readEnd(const DocumentHead& header)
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
        if (m_lexer.peek().kind != Kind::Name || name.find(':') != name.size() - 1)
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
        if (token.kind == Kind::FullIri)
            return m_document.iri(token.position, token.text.starts_with("_:") ? std::string(token.text)
                                                                               : resolveIri(m_base, token.text));
        warnOfOddName(token);
        return m_document.abbreviatedIri(token.position, m_lexer.unescaped(token));
    }

    Node readName()
    {
        Node name;
        name.text = readIri();
        return name;
    }

    void warnOfOddName(const Token& name)
    {
        if (name.oddCharacter != 0)
            m_source.warnOnce("character in name", name.position, [&] {
                return Text::tr("A prefixed name cannot hold \"%1\". As in the OWL API, all of %2 is read as one name, "
                                "but other tools may refuse it. Write its IRI in full.")
                    .with(std::string_view(&name.oddCharacter, 1), shortened(name.text));
            });
    }

    Node readLiteral()
    {
        const Token token = m_lexer.take();
        if (m_lexer.peek().kind == Kind::Language)
            return m_document.taggedLiteral(token.position, m_lexer.unescaped(token), m_lexer.take().text);
        const std::string datatype = m_lexer.accept(Kind::Carets) ? readIri() : std::string();
        std::string_view lexical = m_lexer.unescaped(token);
        if (hasFloatSuffix(lexical, datatype)) {
            m_source.warnOnce("float suffix", token.position, [&] {
                return Text::tr("The last letter of \"%1\" is no part of an xsd:float. As in the OWL API, it is left "
                                "out.")
                    .with(shortened(lexical));
            });
            lexical.remove_suffix(1);
        }
        return m_document.literal(token.position, lexical, datatype);
    }

    /// `parent` is the keyword of the construct that it is in, if `depth` is more than 1.
    Argument readArgument(int depth, const Token& parent)
    {
        const Position position = m_lexer.peek().position;
        const Kind kind = m_lexer.peek().kind;
        if (isIri(m_lexer.peek()))
            return {position, sort::AnyName, readName()};
        if (kind == Kind::String)
            return {position, sort::Literal, readLiteral()};
        if (kind != Kind::Word && kind != Kind::Name)
            failExpecting(Text::tr("a keyword, an IRI, a literal or \")\""));
        const Token token = m_lexer.take();
        if (kind == Kind::Name) {
            warnOfOddName(token);
            return {position, sort::Anonymous, m_document.anonymous(position, token.text)};
        }
        if (m_lexer.accept(Kind::Open))
            return readConstruct(token, depth, parent);
        if (isAsciiDigit(token.text.front()) || token.text.starts_with('-'))
            return {position, sort::Number, m_document.number(position, token.text)};
        if (findConstruct(token.text))
            failExpecting("\"(\"");
        m_source.fail(position, Text::tr("%1 is neither a keyword with its bracket nor an IRI. For a name, write a "
                                         "prefix before it, as in :%1.")
                                    .with(shortened(token.text)));
    }

    Argument readConstruct(const Token& keyword, int depth, const Token& parent)
    {
        OpenConstruct open(m_source, keyword.position, keyword.text, depth, outerKeywords);
        // Axioms never nest, so one here means that a bracket is missing, and this is the place to say so.
        if (depth > 1 && open.construct->sorts == sort::Axiom)
            failUnclosed(parent);
        if (keyword.text == "HasKey")
            readKey(keyword, open, depth);
        else if (keyword.text == "DatatypeRestriction")
            readFacets(keyword, open, depth);
        else
            readChildren(keyword, open, depth);
        return std::move(open).close(m_source);
    }

    void readChildren(const Token& keyword, OpenConstruct& open, int depth)
    {
        while (!closes(keyword)) {
            const Position position = m_lexer.peek().position;
            if (isIri(m_lexer.peek()))
                open.addTerm(position, sort::AnyName, readName());
            else if (m_lexer.peek().kind == Kind::String)
                open.addTerm(position, sort::Literal, readLiteral());
            else
                open.add(readArgument(depth + 1, keyword));
        }
    }

    /// Reads an argument of the construct `keyword`, which must have one of the `accepted` sorts, and keeps only those.
    Argument readSorted(const Token& keyword, int depth, Sorts accepted)
    {
        Argument argument = readArgument(depth + 1, keyword);
        checkSort(m_source, keyword.text, argument, accepted);
        argument.sorts &= accepted;
        return argument;
    }

    /// Parses the rest of `HasKey(class (object properties) (data properties))` into one flat list of arguments, as in
    /// OWL/XML.
    void readKey(const Token& keyword, OpenConstruct& open, int depth)
    {
        while (!open.hasArguments())
            open.add(readArgument(depth + 1, keyword));
        for (const Sorts accepted : {sort::ObjectPropertyExpression, sort::DataProperty}) {
            if (!m_lexer.accept(Kind::Open))
                failExpecting(Text::tr("the bracketed lists of the key's object properties and data properties"));
            while (!closes(keyword))
                open.add(readSorted(keyword, depth, accepted));
        }
        expect(Kind::Close, ")");
    }

    /// Parses the rest of a `DatatypeRestriction`, and makes one argument of each facet and its value, as in OWL/XML.
    void readFacets(const Token& keyword, OpenConstruct& open, int depth)
    {
        while (!closes(keyword)) {
            if (!open.hasArguments()) {
                open.add(readArgument(depth + 1, keyword));
                continue;
            }
            OpenConstruct facet(m_source, m_lexer.peek().position, "FacetRestriction", 0, {});
            facet.add(readSorted(keyword, depth, sort::Iri));
            if (closes(keyword))
                m_source.fail(facet.position, Text::tr("This facet has no value. Add a literal after it.").str());
            facet.add(readSorted(keyword, depth, sort::Literal));
            open.add(std::move(facet).close(m_source));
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
    const DocumentHead header = parser.readHeader();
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
    const DocumentHead header = start.readHeader();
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
