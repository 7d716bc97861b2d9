#include "engine/owl/syntax/manchester/parser.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/syntax/iri.h"

#include <charconv>

namespace ontogauge::owl {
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

class ManchesterParser {
public:
    ManchesterParser(std::string_view text, const EntityResolver& names) : m_tokens(tokensOf(text)), m_names(names) {}

    ClassExpression whole()
    {
        if (peek().kind == ManchesterToken::Kind::End)
            return {};
        ClassExpression e = group(Constructor::Or);
        if (peek().is(")"))
            fail(peek(), Text::tr("This bracket closes nothing. Remove it.").str());
        if (peek().kind != ManchesterToken::Kind::End)
            failAfterExpression(Text::tr("Write “and” or “or” before this. A name with spaces goes in single quotes."));
        if (e.depth() > deepestEditable)
            failTooDeep(m_tokens.front());
        return e;
    }

    Node wholeValue()
    {
        const Node node = value();
        return peek().kind == ManchesterToken::Kind::End ? node : Node();
    }

private:
    [[nodiscard]] const ManchesterToken& peek(std::size_t ahead = 0) const
    {
        return m_tokens[std::min(m_next + ahead, m_tokens.size() - 1)];
    }

    const ManchesterToken& take()
    {
        const ManchesterToken& token = peek();
        if (token.open)
            fail(token, Text::tr("This is never closed. Add %1 at its end.")
                            .with(token.kind == ManchesterToken::Kind::Iri    ? ">"
                                  : token.kind == ManchesterToken::Kind::Name ? "'"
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

    [[noreturn]] static void fail(const ManchesterToken& token, std::string message, std::string mend = {})
    {
        if (!mend.empty())
            message = Text::tr("%1 Did you mean %2?").with(message, mend);
        throw Failure({token.begin, token.end, std::move(message), std::move(mend)});
    }

    [[noreturn]] static void failTooDeep(const ManchesterToken& token)
    {
        fail(token, Text::tr("This is nested more than %1 levels deep. Name a part as a class.").with(deepestEditable));
    }

    [[noreturn]] void failAfterExpression(const Text& otherwise) const
    {
        constexpr std::array<std::string_view, 2> joins{"and", "or"};
        const std::string_view likely =
            peek().kind == ManchesterToken::Kind::Name ? closest(caseFolded(peek().text), joins) : "";
        if (!likely.empty())
            fail(peek(), Text::tr("“%1” cannot stand here.").with(peek().text), std::string(likely));
        fail(peek(), otherwise.str());
    }

    void close(const ManchesterToken& opening, std::string_view closing)
    {
        if (accept(closing))
            return;
        if (peek().kind == ManchesterToken::Kind::End)
            fail(opening, Text::tr("This is never closed. Add %1 at its end.").with(closing));
        if (closing == ")")
            failAfterExpression(Text::tr("Write “and”, “or” or a closing bracket before this."));
        fail(peek(), Text::tr("Write a comma or %1 before this.").with(closing));
    }

    ClassExpression group(Constructor kind)
    {
        ClassExpression e{.kind = kind};
        do
            e.operands.push_back(kind == Constructor::Or ? group(Constructor::And) : primary());
        while (kind == Constructor::Or ? accept("or") : accept("and") || accept("that"));
        if (e.operands.size() == 1)
            return std::move(e.operands.front());
        return e;
    }

    ClassExpression primary()
    {
        // Parentheses add a level of recursion, so the text may nest twice as deep as its expression tree.
        if (++m_depth > 2 * deepestEditable)
            failTooDeep(peek());
        ClassExpression e = unnested();
        --m_depth;
        return e;
    }

    ClassExpression unnested()
    {
        const ManchesterToken& first = peek();
        if (accept("not"))
            return {.kind = Constructor::Not, .operands = {primary()}};
        if (accept("(")) {
            ClassExpression e = group(Constructor::Or);
            close(first, ")");
            return e;
        }
        if (accept("{")) {
            ClassExpression e{.kind = Constructor::OneOf};
            do
                e.values.push_back(value());
            while (accept(","));
            close(first, "}");
            return e;
        }
        if (first.kind == ManchesterToken::Kind::Name && (first.text == "matches" || first.text == "language") &&
            (peek(1).kind == ManchesterToken::Kind::String || peek(1).kind == ManchesterToken::Kind::Hole))
            return textConstraint();
        if (const auto* const sign = std::ranges::find(orderSigns, peek(1).text);
            sign != orderSigns.end() && first.isName() &&
            (peek(1).kind == ManchesterToken::Kind::Sign || peek(1).kind == ManchesterToken::Kind::Name)) {
            ClassExpression e{.kind = Constructor::Compare,
                              .iri = name(Sort::Property),
                              .order = static_cast<Order>(sign - orderSigns.begin())};
            take();
            e.values = {Node::iri(name(Sort::Property))};
            return e;
        }
        const bool restricts =
            peek(1).kind == ManchesterToken::Kind::Keyword && contains(restrictionWords, peek(1).text);
        const bool onlyProperty = first.kind == ManchesterToken::Kind::Name &&
                                  m_names.resolve(first.text, Sort::Class).empty() &&
                                  !m_names.resolve(first.text, Sort::Property).empty();
        return first.is("inverse") || (first.isName() && restricts) || onlyProperty ? restriction() : named();
    }

    ClassExpression textConstraint()
    {
        ClassExpression e{.kind = take().text == "matches" ? Constructor::Matches : Constructor::Language};
        const ManchesterToken& text = peek();
        e.values = {text.kind == ManchesterToken::Kind::Hole ? value() : Node::literal(take().text)};
        try {
            if (e.kind == Constructor::Matches)
                std::ignore = patternComponent(e.values.front().text);
        } catch (const xsd::FacetError& error) {
            fail(text, error.what());
        }
        return e;
    }

    ClassExpression restriction()
    {
        ClassExpression e{.inverse = accept("inverse")};
        const ManchesterToken& opening = peek();
        const bool bracketed = accept("(");
        e.iri = name(Sort::Property);
        if (bracketed)
            close(opening, ")");
        const ManchesterToken& word = take();
        const auto* const found = std::ranges::find(restrictionWords, word.text);
        if (word.kind != ManchesterToken::Kind::Keyword || found == restrictionWords.end())
            fail(word, Text::tr("After a property comes some, only, value, Self, min, max or exactly.").str(),
                 word.kind == ManchesterToken::Kind::Name
                     ? std::string(closest(caseFolded(word.text), restrictionWords))
                     : "");
        e.kind = static_cast<Constructor>(static_cast<int>(Constructor::Some) + (found - restrictionWords.begin()));
        if (e.kind == Constructor::Value) {
            e.values = {value()};
        } else if (e.isCount()) {
            e.count = count();
            const bool qualified =
                peek().isName() || peek().is("(") || peek().is("{") || peek().is("not") || peek().is("inverse");
            e.operands = {qualified ? primary() : ClassExpression::builtIn(RDFS::Resource)};
        } else if (e.kind != Constructor::Self) {
            e.operands = {primary()};
        }
        return e;
    }

    std::uint32_t count()
    {
        const ManchesterToken& token = take();
        std::int32_t number = -1;
        const char* const end = token.text.data() + token.text.size();
        if (token.kind != ManchesterToken::Kind::Bare || std::from_chars(token.text.data(), end, number).ptr != end ||
            number < 0)
            fail(token, Text::tr("A count is needed here: a whole number from 0 to 2147483647.").str());
        return static_cast<std::uint32_t>(number);
    }

    ClassExpression named()
    {
        const ManchesterToken& first = peek();
        ClassExpression e = ClassExpression::named(name(Sort::Class));
        e.datatype = m_names.isDatatype(e.iri);
        const ManchesterToken& opening = peek();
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

    void addFacet(ClassExpression& e)
    {
        const ManchesterToken& word = take();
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
        if (peek().kind == ManchesterToken::Kind::Bare)
            return *bareLiteral(take().text);
        if (peek().kind != ManchesterToken::Kind::String)
            return Node::iri(name(Sort::Individual));
        const ManchesterToken& string = take();
        if (peek().kind == ManchesterToken::Kind::Language) {
            if (!isLanguageTag(peek().text))
                fail(peek(), Text::tr("This is no language tag. Write one like @en or @pt-BR.").str());
            return Node::tagged(string.text, take().text);
        }
        if (!accept("^^"))
            return Node::literal(string.text);
        const ManchesterToken& type = peek();
        const std::string datatype = name(Sort::Class);
        if (datatype.empty() || (type.kind != ManchesterToken::Kind::Iri && !m_names.isDatatype(datatype)))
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
        const ManchesterToken& token = take();
        if (!token.isName())
            fail(token, Text::tr("The %1 is missing here.").with(wanted));
        if (token.kind == ManchesterToken::Kind::Hole && !token.text.empty())
            fail(token, Text::tr("A named blank belongs in a pattern. Put the %1 in its place.").with(wanted));
        if (token.kind == ManchesterToken::Kind::Iri && !hasScheme(token.text))
            fail(token, Text::tr("Angle brackets hold a full IRI, such as <http://example.org/Person>.").str());
        if (token.kind != ManchesterToken::Kind::Name)
            return token.text;
        const std::vector<std::string> found = m_names.resolve(token.text, sort);
        if (found.size() > 1)
            fail(token, Text::tr("“%1” names %2 different terms.").with(token.text, found.size()),
                 m_names.spell(found.front(), sort));
        if (found.size() == 1)
            return found.front();
        if (std::string iri = std::string(XSD::space) + token.text.substr(token.text.find(':') + 1);
            sort == Sort::Class && token.text.starts_with("xsd:") && xsd::isKnownDatatype(iri))
            return iri;
        failUnknown(token, sort, wanted);
    }

    [[noreturn]] void failUnknown(const ManchesterToken& token, Sort sort, const std::string& wanted) const
    {
        ManchesterToken words = token;
        for (std::size_t ahead = 0;
             peek(ahead).kind == ManchesterToken::Kind::Name || peek(ahead).kind == ManchesterToken::Kind::Keyword;
             ++ahead) {
            words.text += ' ' + peek(ahead).text;
            words.end = peek(ahead).end;
            if (!m_names.resolve(words.text, sort).empty() || !m_names.resolve(words.text, Sort::Property).empty())
                fail(words, Text::tr("A name with spaces goes in single quotes.").str(), quotedText(words.text, '\''));
        }
        fail(token, Text::tr("There is no %1 called “%2”.").with(wanted, token.text),
             m_names.likelyName(token.text, sort));
    }

    std::vector<ManchesterToken> m_tokens;
    const EntityResolver& m_names;
    std::size_t m_next = 0;
    int m_depth = 0;
};

} // namespace

ParsedText parseManchester(std::string_view text, const EntityResolver& names)
{
    try {
        return {.expression = ManchesterParser(text, names).whole()};
    } catch (const Failure& failure) {
        return {.error = failure.error};
    }
}

Node readValue(std::string_view text, std::string_view datatype, const EntityResolver& names)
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
        return ManchesterParser(text, names).wholeValue();
    } catch (const Failure&) {
        const std::vector<std::string> found = names.resolve(text, Sort::Individual);
        return found.size() == 1 ? Node::iri(found.front()) : Node();
    }
}

} // namespace ontogauge::owl
