#include "engine/base/text.h"
#include "engine/owl/syntax/document.h"
#include "engine/owl/syntax/functional/functional_lexer.h"
#include "engine/owl/syntax/readers.h"
#include "engine/rdf/graph/vocabulary.h"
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

class FunctionalReader {
public:
    FunctionalReader(SourceText& source, std::string_view base, GraphBuilder& graph, const Job& job)
        : m_source(source), m_base(base), m_job(job), m_lexer(source), m_document(source, graph, job)
    {
    }

    void read()
    {
        while (isWord(m_lexer.peek(), "Prefix"))
            readPrefix();
        if (!isWord(m_lexer.peek(), "Ontology"))
            failExpecting(Text::tr("Prefix or Ontology"));
        const Token ontology = m_lexer.take();
        expect(Kind::Open, "(");
        const TermId name = isIri(m_lexer.peek()) ? readIri() : noTerm;
        const TermId version = isIri(m_lexer.peek()) ? readIri() : noTerm;
        m_document.addHeader(ontology.position, name, version);
        while (!closes(ontology)) {
            const Argument part = readArgument(1);
            checkSort(m_source, ontology.text, part, sort::OntologyPart);
            m_document.addPart(part);
        }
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

    void readPrefix()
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
        m_document.declarePrefix(position, name.substr(0, name.size() - 1), resolveIri(m_base, m_lexer.take().text));
        expect(Kind::Close, ")");
    }

    TermId readIri()
    {
        if (!isIri(m_lexer.peek()))
            failExpecting(Text::tr("an IRI"));
        const Token token = m_lexer.take();
        return token.kind == Kind::FullIri ? m_document.iri(token.position, resolveIri(m_base, token.text))
                                           : m_document.abbreviatedIri(token.position, m_lexer.unescaped(token));
    }

    Argument readLiteral()
    {
        const Token token = m_lexer.take();
        const std::string lexical = m_lexer.unescaped(token);
        if (m_lexer.peek().kind == Kind::Language)
            return m_document.taggedLiteral(token.position, lexical, m_lexer.take().text);
        return m_document.literal(token.position, lexical, m_lexer.accept(Kind::Carets) ? readIri() : XSD::string);
    }

    Argument readArgument(int depth)
    {
        const Token token = m_lexer.peek();
        if (isIri(token))
            return m_document.leaf(token.position, sort::AnyName, readIri());
        if (token.kind == Kind::String)
            return readLiteral();
        if (token.kind != Kind::Word)
            failExpecting(Text::tr("a keyword, an IRI, a literal or \")\""));
        m_lexer.take();
        if (token.text.starts_with("_:"))
            return m_document.anonymous(token.position, token.text);
        if (m_lexer.accept(Kind::Open))
            return readConstruct(token, depth);
        if (std::isdigit(static_cast<unsigned char>(token.text.front())) != 0 || token.text.starts_with('-'))
            return m_document.number(token.position, token.text);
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
} // namespace ontogauge::owl::parsing

void ontogauge::owl::readFunctional(const FileReading& reading)
{
    parsing::SourceText source(reading.source, reading.warnings);
    parsing::FunctionalReader(source, reading.base, reading.graph, reading.job).read();
}
