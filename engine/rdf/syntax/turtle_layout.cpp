#include "engine/rdf/syntax/turtle_layout.h"

#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_piece.h"

namespace ontogauge::rdf {
namespace {

using Kind = TurtleToken::Kind;

TurtleDialect dialectOf(std::string_view text)
{
    const std::span<const TurtleDialect> dialects = dialectsFor(text);
    return *std::find_if(dialects.begin(), dialects.end() - 1,
                         [&](TurtleDialect dialect) { return !parseTurtlePiece(text, {}, true, {dialect}, {}).fault; });
}

class LayoutReader {
public:
    LayoutReader(const Source& source, std::string base)
        : m_text(source.text), m_lexer(source.text, 0, 1, dialectOf(source.text)), m_base(std::move(base))
    {
    }

    TurtleLayout read() &&
    {
        take();
        while (m_token.kind != Kind::End) {
            if (m_token.kind == Kind::AtWord || m_token.kind == Kind::Word)
                directive();
            else
                sentence();
        }
        return std::move(m_layout);
    }

private:
    std::string_view take()
    {
        const std::string_view taken = m_token.text;
        m_end = m_token.offset + taken.size();
        m_lexer.advance(m_token);
        const std::string_view upToNext = m_text.substr(0, m_token.kind == Kind::End ? m_text.size() : m_token.offset);
        for (std::size_t at = upToNext.find('#', m_end); at < upToNext.size();) {
            const std::size_t end = std::min(upToNext.find_first_of("\r\n", at), upToNext.size());
            m_layout.comments.push_back({at, end});
            at = upToNext.find('#', end);
        }
        return taken;
    }

    bool take(char punctuation)
    {
        const bool found = m_token.is(punctuation);
        if (found)
            take();
        return found;
    }

    std::string iri()
    {
        const bool full = m_token.kind == Kind::Iri;
        const std::string_view text = take();
        if (full)
            return resolveIri(m_base, unescapedIri(text.substr(1, text.size() - 2)));
        const std::size_t colon = text.find(':');
        return m_spaces[text.substr(0, colon)] + unescapedTurtle(text.substr(colon + 1));
    }

    void directive()
    {
        const bool dotted = m_token.kind == Kind::AtWord;
        const std::string_view keyword = take().substr(dotted ? 1 : 0);
        const std::string_view name = equalsIgnoringCase(keyword, "prefix") ? take() : "";
        std::string space;
        if (equalsIgnoringCase(keyword, "version"))
            take();
        else
            space = iri();
        if (dotted)
            take();
        if (equalsIgnoringCase(keyword, "base")) {
            m_base = std::move(space);
        } else if (!name.empty()) {
            const std::string_view bare = name.substr(0, name.size() - 1);
            m_layout.prefixes.push_back({{std::string(bare), space}, m_end});
            m_spaces[bare] = std::move(space);
        }
        if (m_layout.sentences.empty()) {
            m_layout.headerEnd = m_end;
            m_layout.sparqlStyle = !dotted;
        }
    }

    void sentence()
    {
        const std::size_t begin = m_token.offset;
        const std::size_t first = m_layout.statements.size();
        const bool isQuoted = m_token.is("<<");
        describe(term(), isQuoted);
        take();
        m_layout.sentences.push_back({{begin, m_end}, first, m_layout.statements.size() - first});
    }

    void add(Statement statement, std::size_t offset, bool isQuoting)
    {
        if (isQuoting)
            m_layout.quoting.try_emplace(statement, offset);
        m_layout.statements.push_back(std::move(statement));
    }

    [[nodiscard]] bool atQuote() const { return m_token.is("<<") || m_token.is("<<("); }
    [[nodiscard]] bool atAnnotation() const { return m_token.is('~') || m_token.is("{|"); }

    /// `isReifier` says that the subject is written as a reified triple, or that this is an annotation block.
    void describe(const Node& subject, bool isReifier = false)
    {
        TurtleLayout::Description description{subject, {}, m_layout.sentences.size()};
        while (m_token.kind != Kind::Punctuation && m_token.kind != Kind::End) {
            TurtleLayout::Property property{{m_token.offset}, term()};
            do {
                const std::size_t begin = m_token.offset;
                const bool isQuoted = atQuote();
                Node object = term();
                add({subject, property.predicate, object}, begin, isReifier || isQuoted || atAnnotation());
                if (atAnnotation())
                    annotation(Node::tripleTerm(m_layout.statements.back()));
                property.objects.push_back({{begin, m_end}, std::move(object)});
                property.span.end = m_end;
            } while (take(','));
            description.properties.push_back(std::move(property));
            while (m_token.is(';'))
                take();
        }
        if (!description.properties.empty())
            m_layout.descriptions.push_back(std::move(description));
    }

    Node term()
    {
        switch (m_token.kind) {
        case Kind::Iri:
        case Kind::PrefixedName: return Node::iri(withUsualNamespace(iri()));
        case Kind::BlankLabel: return Node::blank(take().substr(2));
        case Kind::String: return literal();
        case Kind::Punctuation: return atQuote() ? quote() : take() == "(" ? list() : brackets();
        case Kind::End:
        case Kind::Number:
        case Kind::Word:
        case Kind::AtWord:
        case Kind::Carets: break;
        }
        const std::string_view text = take();
        if (text == "a")
            return Node::builtIn(RDF::type);
        return Node::literal(text, Node::builtIn(datatypeOfBare(text)).text);
    }

    /// Reads a triple term, or a reified triple, which stands for its reifier.
    Node quote()
    {
        const std::size_t begin = m_token.offset;
        const bool isTerm = take() == "<<(";
        Node node = Node::tripleTerm({term(), term(), term()});
        if (!isTerm) {
            const Node triple = std::exchange(node, reifier());
            add({node, Node::builtIn(RDF::reifies), triple}, begin, true);
        }
        take();
        return node;
    }

    /// Reads `~` and the name after it. Where either is missing, the reifier is a new blank node.
    Node reifier() { return take('~') && (m_token.isResource() || m_token.is('[')) ? term() : anonymous(); }

    void annotation(const Node& triple)
    {
        while (atAnnotation()) {
            const std::size_t begin = m_token.offset;
            const Node node = reifier();
            add({node, Node::builtIn(RDF::reifies), triple}, begin, true);
            if (m_token.is("{|")) {
                take();
                describe(node, true);
                take();
            }
        }
    }

    Node literal()
    {
        const std::string lexical = unescapedTurtle(m_token.inner());
        take();
        if (m_token.kind == Kind::AtWord)
            return Node::tagged(lexical, withHyphens(take().substr(1)));
        if (m_token.kind != Kind::Carets)
            return Node::literal(lexical);
        take();
        return Node::literal(lexical, withUsualNamespace(iri()));
    }

    Node anonymous() { return Node::blank('[' + std::to_string(m_anonymous++)); }

    Node brackets()
    {
        Node node = anonymous();
        describe(node);
        take();
        return node;
    }

    Node list()
    {
        const auto next = [this] { return take(')') || m_token.kind == Kind::End ? m_nil : anonymous(); };
        Node head = next();
        for (Node cell = head; cell.isBlank();) {
            const std::size_t begin = m_token.offset;
            const bool isQuoted = atQuote();
            Node member = term();
            Node rest = next();
            add({cell, Node::builtIn(RDF::first), std::move(member)}, begin, isQuoted);
            m_layout.statements.push_back({cell, Node::builtIn(RDF::rest), rest});
            cell = std::move(rest);
        }
        return head;
    }

    const Node m_nil = Node::builtIn(RDF::nil);
    std::string_view m_text;
    TurtleLexer m_lexer;
    TurtleToken m_token;
    std::size_t m_end = 0; ///< The end offset of the last token consumed.
    std::string m_base;
    std::map<std::string_view, std::string> m_spaces;
    std::size_t m_anonymous = 0;
    TurtleLayout m_layout;
};

} // namespace

TurtleLayout layOutTurtle(const Source& source, std::string base)
{
    return LayoutReader(source, std::move(base)).read();
}

std::string withUsualNamespace(std::string iri)
{
    for (const std::string_view space : {CSTR::space, SUB::space}) {
        const std::size_t bare = space.size() - 1;
        if (iri.size() <= bare || !iri.starts_with(space.substr(0, bare)))
            continue;
        const std::size_t name = iri[bare] == '/' ? bare + 1 : bare;
        if (isAsciiLetter(iri[name]))
            return std::string(space) + iri.substr(name);
    }
    return iri;
}

} // namespace ontogauge::rdf
