#include "engine/authoring/drafts/literals.h"
#include "engine/authoring/drafts/manchester_text.h"
#include "engine/authoring/drafts/tokens.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"

#include <charconv>

namespace ontogauge::authoring {
namespace {

struct Failure : std::exception {
    explicit Failure(TextError what) : error(std::move(what)) {}
    TextError error;
};

bool isLanguageTag(std::string_view tag)
{
    const auto letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    return !tag.empty() && letter(tag.front()) && !tag.ends_with('-') && tag.find("--") == std::string_view::npos &&
           std::ranges::all_of(tag, [&](char c) { return letter(c) || c == '-' || (c >= '0' && c <= '9'); });
}

class Parser {
public:
    Parser(std::string_view text, const EntityFinder& finder) : m_tokens(tokensOf(text)), m_finder(finder) {}

    DraftExpr whole()
    {
        if (peek().kind == Token::Kind::End)
            return {};
        DraftExpr e = group(DraftKind::Or);
        if (peek().is(")"))
            fail(peek(), Text::tr("This bracket closes nothing. Remove it.").str());
        if (peek().kind != Token::Kind::End)
            failAfterExpression(Text::tr("Write “and” or “or” before this. A name with spaces goes in single quotes."));
        if (e.depth() > deepestDraft)
            failTooDeep(m_tokens.front());
        return e;
    }

    Node wholeValue()
    {
        const Node node = value();
        return peek().kind == Token::Kind::End ? node : Node();
    }

private:
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const
    {
        return m_tokens[std::min(m_next + ahead, m_tokens.size() - 1)];
    }

    const Token& take()
    {
        const Token& token = peek();
        if (token.open)
            fail(token, Text::tr("This is never closed. Add %1 at its end.")
                            .with(token.kind == Token::Kind::Iri    ? ">"
                                  : token.kind == Token::Kind::Name ? "'"
                                                                    : "\""));
        ++m_next;
        return token;
    }

    bool accept(std::string_view word)
    {
        const bool found = peek().is(word);
        m_next += found ? 1 : 0;
        return found;
    }

    [[noreturn]] static void fail(const Token& token, std::string message, std::string mend = {})
    {
        if (!mend.empty())
            message = Text::tr("%1 Did you mean %2?").with(message, mend);
        throw Failure({token.begin, token.end, std::move(message), std::move(mend)});
    }

    [[noreturn]] static void failTooDeep(const Token& token)
    {
        fail(token, Text::tr("This is nested more than %1 levels deep. Name a part as a class.").with(deepestDraft));
    }

    [[noreturn]] void failAfterExpression(const Text& otherwise) const
    {
        constexpr std::array<std::string_view, 2> joins{"and", "or"};
        const std::string_view likely = peek().kind == Token::Kind::Name ? closest(caseFolded(peek().text), joins) : "";
        if (!likely.empty())
            fail(peek(), Text::tr("“%1” cannot stand here.").with(peek().text), std::string(likely));
        fail(peek(), otherwise.str());
    }

    void close(const Token& opening, std::string_view closing)
    {
        if (accept(closing))
            return;
        if (peek().kind == Token::Kind::End)
            fail(opening, Text::tr("This is never closed. Add %1 at its end.").with(closing));
        if (closing == ")")
            failAfterExpression(Text::tr("Write “and”, “or” or a closing bracket before this."));
        fail(peek(), Text::tr("Write a comma or %1 before this.").with(closing));
    }

    DraftExpr group(DraftKind kind)
    {
        DraftExpr e{.kind = kind};
        do
            e.operands.push_back(kind == DraftKind::Or ? group(DraftKind::And) : primary());
        while (kind == DraftKind::Or ? accept("or") : accept("and") || accept("that"));
        if (e.operands.size() == 1)
            return std::move(e.operands.front());
        return e;
    }

    DraftExpr primary()
    {
        // Brackets are written around some levels, so the text may go twice as deep as its tree.
        if (++m_depth > 2 * deepestDraft)
            failTooDeep(peek());
        DraftExpr e = unnested();
        --m_depth;
        return e;
    }

    DraftExpr unnested()
    {
        const Token& first = peek();
        if (accept("not"))
            return {.kind = DraftKind::Not, .operands = {primary()}};
        if (accept("(")) {
            DraftExpr e = group(DraftKind::Or);
            close(first, ")");
            return e;
        }
        if (accept("{")) {
            DraftExpr e{.kind = DraftKind::OneOf};
            do
                e.values.push_back(value());
            while (accept(","));
            close(first, "}");
            return e;
        }
        if (first.kind == Token::Kind::Name && (first.text == "matches" || first.text == "language") &&
            (peek(1).kind == Token::Kind::String || peek(1).kind == Token::Kind::Hole))
            return textTest();
        if (const auto* const sign = std::ranges::find(orderSigns, peek(1).text);
            sign != orderSigns.end() && first.isName() &&
            (peek(1).kind == Token::Kind::Sign || peek(1).kind == Token::Kind::Name)) {
            DraftExpr e{.kind = DraftKind::Compare,
                        .iri = name(Sort::Property),
                        .order = static_cast<Order>(sign - orderSigns.begin())};
            take();
            e.values = {Node::iri(name(Sort::Property))};
            return e;
        }
        const bool restricts = peek(1).kind == Token::Kind::Keyword && contains(restrictionWords, peek(1).text);
        const bool onlyProperty = first.kind == Token::Kind::Name &&
                                  m_finder.meanings(first.text, Sort::Class).empty() &&
                                  !m_finder.meanings(first.text, Sort::Property).empty();
        return first.is("inverse") || (first.isName() && restricts) || onlyProperty ? restriction() : named();
    }

    DraftExpr textTest()
    {
        DraftExpr e{.kind = take().text == "matches" ? DraftKind::Matches : DraftKind::Language};
        const Token& text = peek();
        e.values = {text.kind == Token::Kind::Hole ? value() : Node::literal(take().text)};
        try {
            if (e.kind == DraftKind::Matches)
                std::ignore = patternComponent(e.values.front().text);
        } catch (const xsd::FacetError& error) {
            fail(text, error.what());
        }
        return e;
    }

    DraftExpr restriction()
    {
        DraftExpr e{.inverse = accept("inverse")};
        const Token& opening = peek();
        const bool bracketed = accept("(");
        e.iri = name(Sort::Property);
        if (bracketed)
            close(opening, ")");
        const Token& word = take();
        const auto* const found = std::ranges::find(restrictionWords, word.text);
        if (word.kind != Token::Kind::Keyword || found == restrictionWords.end())
            fail(word, Text::tr("After a property comes some, only, value, Self, min, max or exactly.").str(),
                 word.kind == Token::Kind::Name ? std::string(closest(caseFolded(word.text), restrictionWords)) : "");
        e.kind = static_cast<DraftKind>(static_cast<int>(DraftKind::Some) + (found - restrictionWords.begin()));
        if (e.kind == DraftKind::Value) {
            e.values = {value()};
        } else if (e.isCount()) {
            e.count = count();
            const bool qualified =
                peek().isName() || peek().is("(") || peek().is("{") || peek().is("not") || peek().is("inverse");
            e.operands = {qualified ? primary() : DraftExpr::builtIn(RDFS::Resource)};
        } else if (e.kind != DraftKind::Self) {
            e.operands = {primary()};
        }
        return e;
    }

    std::uint32_t count()
    {
        const Token& token = take();
        std::int32_t number = -1;
        const char* const end = token.text.data() + token.text.size();
        if (token.kind != Token::Kind::Bare || std::from_chars(token.text.data(), end, number).ptr != end || number < 0)
            fail(token, Text::tr("A count is needed here: a whole number from 0 to 2147483647.").str());
        return static_cast<std::uint32_t>(number);
    }

    DraftExpr named()
    {
        const Token& first = peek();
        DraftExpr e = DraftExpr::named(name(Sort::Class));
        e.datatype = m_finder.isDatatype(e.iri);
        const Token& opening = peek();
        if (!accept("["))
            return e;
        if (!e.datatype)
            fail(first, Text::tr("Only a datatype can have limits in square brackets, and this is not one.").str());
        do
            addFacet(e);
        while (accept(","));
        close(opening, "]");
        return e;
    }

    void addFacet(DraftExpr& e)
    {
        const Token& word = take();
        const auto* const facet = std::ranges::find_if(facetSpellings, [&](const FacetSpelling& spelling) {
            return spelling.word == word.text || spelling.name == word.text;
        });
        if (facet == facetSpellings.end()) {
            std::array<std::string_view, facetSpellings.size()> names;
            std::ranges::transform(facetSpellings, names.begin(), &FacetSpelling::name);
            fail(word, Text::tr("A limit is needed here, such as >= 0, maxLength 20 or pattern \"[A-Z]+\".").str(),
                 std::string(closest(word.text, names)));
        }
        e.facets.push_back({facet->iri(), value()});
        if (isHole(e.facets.back().value))
            return;
        if (std::string fault = faultOfFacets(e.iri, std::span(e.facets).last(1)); !fault.empty())
            fail({.begin = word.begin, .end = m_tokens[m_next - 1].end}, std::move(fault));
    }

    Node value()
    {
        if (peek().kind == Token::Kind::Bare)
            return *bareLiteral(take().text);
        if (peek().kind != Token::Kind::String)
            return Node::iri(name(Sort::Individual));
        const Token& string = take();
        if (peek().kind == Token::Kind::Language) {
            if (!isLanguageTag(peek().text))
                fail(peek(), Text::tr("This is no language tag. Write one like @en or @pt-BR.").str());
            return Node::tagged(string.text, take().text);
        }
        if (!accept("^^"))
            return Node::literal(string.text);
        const Token& type = peek();
        const std::string datatype = name(Sort::Class);
        if (datatype.empty() || (type.kind != Token::Kind::Iri && !m_finder.isDatatype(datatype)))
            fail(type, Text::tr("After ^^ comes a datatype, such as xsd:date.").str());
        Node literal = Node::literal(string.text, datatype);
        if (std::string fault = faultOfLiteral(literal); !fault.empty())
            fail(string, std::move(fault));
        return literal;
    }

    std::string name(Sort sort)
    {
        const std::string wanted = sort == Sort::Class      ? Text::tr("class or datatype").str()
                                   : sort == Sort::Property ? Text::tr("property").str()
                                                            : Text::tr("individual or value").str();
        const Token& token = take();
        if (!token.isName())
            fail(token, Text::tr("The %1 is missing here.").with(wanted));
        if (token.kind == Token::Kind::Hole && !token.text.empty())
            fail(token, Text::tr("A named blank belongs in a pattern. Put the %1 in its place.").with(wanted));
        if (token.kind == Token::Kind::Iri && !hasScheme(token.text))
            fail(token, Text::tr("Angle brackets hold a full IRI, such as <http://example.org/Person>.").str());
        if (token.kind != Token::Kind::Name)
            return token.text;
        const std::vector<const EntityFinder::Entry*> found = m_finder.meanings(token.text, sort);
        if (found.size() > 1)
            fail(token, Text::tr("“%1” names %2 different terms.").with(token.text, found.size()),
                 m_finder.spell(found.front()->iri, sort));
        if (found.size() == 1)
            return found.front()->iri;
        if (std::string iri = std::string(XSD::space) + token.text.substr(token.text.find(':') + 1);
            sort == Sort::Class && token.text.starts_with("xsd:") && xsd::isKnownDatatype(iri))
            return iri;
        failUnknown(token, sort, wanted);
    }

    [[noreturn]] void failUnknown(const Token& token, Sort sort, const std::string& wanted) const
    {
        Token words = token;
        for (std::size_t ahead = 0; peek(ahead).kind == Token::Kind::Name || peek(ahead).kind == Token::Kind::Keyword;
             ++ahead) {
            words.text += ' ' + peek(ahead).text;
            words.end = peek(ahead).end;
            if (!m_finder.meanings(words.text, sort).empty() || !m_finder.meanings(words.text, Sort::Property).empty())
                fail(words, Text::tr("A name with spaces goes in single quotes.").str(), quotedText(words.text, '\''));
        }
        fail(token, Text::tr("There is no %1 called “%2”.").with(wanted, token.text),
             m_finder.likelyName(token.text, sort));
    }

    std::vector<Token> m_tokens;
    const EntityFinder& m_finder;
    std::size_t m_next = 0;
    int m_depth = 0;
};

} // namespace

ParsedText parseManchester(std::string_view text, const EntityFinder& finder)
{
    try {
        return {.expression = Parser(text, finder).whole()};
    } catch (const Failure& failure) {
        return {.error = failure.error};
    }
}

Node readValue(std::string_view text, std::string_view datatype, const EntityFinder& finder)
{
    if (text.empty())
        return {};
    if (!datatype.empty() && !text.starts_with('"')) {
        const bool anyText = datatype.starts_with(RDFS::space) || datatype.starts_with(RDF::space);
        if (xsd::isKnownDatatype(datatype) && !anyText)
            return Node::literal(text, datatype);
        return bareLiteral(text).value_or(Node::literal(text));
    }
    try {
        return Parser(text, finder).wholeValue();
    } catch (const Failure&) {
        const std::vector<const EntityFinder::Entry*> found = finder.meanings(text, Sort::Individual);
        return found.size() == 1 ? Node::iri(found.front()->iri) : Node();
    }
}

} // namespace ontogauge::authoring
