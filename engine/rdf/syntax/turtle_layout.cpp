#include "engine/rdf/syntax/turtle_layout.h"

#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_lexer.h"

#include <map>

namespace ontogauge::rdf {
namespace {

using Kind = TurtleToken::Kind;

class LayoutReader {
public:
    LayoutReader(const Source& source, std::string base)
        : m_text(source.text), m_lexer(source.text), m_base(std::move(base))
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
            return resolveIri(m_base, unescapedTurtle(text.substr(1, text.size() - 2)));
        const std::size_t colon = text.find(':');
        return m_spaces[text.substr(0, colon)] + unescapedTurtle(text.substr(colon + 1));
    }

    void directive()
    {
        const bool dotted = m_token.kind == Kind::AtWord;
        take();
        const std::string_view name = m_token.kind == Kind::PrefixedName ? take() : "";
        std::string space = iri();
        if (dotted)
            take();
        if (name.empty()) {
            m_base = std::move(space);
        } else {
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
        describe(term());
        take();
        m_layout.sentences.push_back({{begin, m_end}, {first, m_layout.statements.size()}});
    }

    void describe(const Node& subject)
    {
        TurtleLayout::Description description{subject, {}, m_layout.sentences.size()};
        while (m_token.kind != Kind::Punctuation && m_token.kind != Kind::End) {
            TurtleLayout::Property property{{m_token.offset}, term()};
            do {
                const std::size_t begin = m_token.offset;
                Node object = term();
                m_layout.statements.push_back({subject, property.predicate, object});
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
        case Kind::Punctuation: return take() == "(" ? list() : brackets();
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

    Node literal()
    {
        const std::string lexical = unescapedTurtle(m_token.inner());
        take();
        if (m_token.kind == Kind::AtWord)
            return Node::tagged(lexical, take().substr(1));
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
            Node member = term();
            Node rest = next();
            m_layout.statements.push_back({cell, Node::builtIn(RDF::first), std::move(member)});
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
