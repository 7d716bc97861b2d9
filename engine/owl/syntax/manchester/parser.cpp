#include "engine/owl/syntax/manchester/parser.h"

#include "engine/base/source.h"
#include "engine/owl/syntax/manchester/expression_parser.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl {
namespace manchester {
namespace {

bool isWellFormedTag(std::string_view tag)
{
    return !tag.empty() && isAsciiLetter(tag.front()) && !tag.ends_with('-') &&
           tag.find("--") == std::string_view::npos &&
           std::ranges::all_of(tag, [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '-'; });
}

/// Adds what the constraint editor has to the grammar: labels as names, holes, the constructors beyond OWL, and checks
/// of literals and facets.
class EditorParser final : ExpressionParser {
public:
    // Parentheses add a level of recursion, so the text may nest twice as deep as its expression tree.
    EditorParser(std::string_view text, const EntityResolver& names)
        : ExpressionParser(Scanner(text, Dialect::Editor), 2 * std::size_t{deepestEditable}), m_names(names)
    {
    }

    ClassExpression whole()
    {
        const Lexeme first = peek();
        ClassExpression e;
        if (first.kind == Kind::End)
            return e;
        description(e);
        if (peek().word == Word::Close)
            fail(peek(), Text::tr("This bracket closes nothing. Remove it.").str());
        if (peek().kind != Kind::End)
            failAfterExpression(Text::tr("Write “and” or “or” before this. A name with spaces goes in single quotes."));
        if (e.depth() > deepestEditable)
            failTooDeep(first);
        return e;
    }

    Node wholeValue()
    {
        const Node node = value();
        return peek().kind == Kind::End ? node : Node();
    }

private:
    [[noreturn]] void failTooDeep(const Lexeme& token) const override
    {
        fail(token, Text::tr("This is nested more than %1 levels deep. Name a part as a class.").with(deepestEditable));
    }

    bool readExtension(ClassExpression& e) override
    {
        const std::string first = textOf(peek());
        if (peek().kind == Kind::Name && (first == "matches" || first == "language") &&
            (second().kind == Kind::String || second().kind == Kind::Hole)) {
            textConstraint(e);
            return true;
        }
        if (const auto* const sign = std::ranges::find(orderSigns, second().text);
            sign != orderSigns.end() && peek().isName() &&
            (second().kind == Kind::Sign || second().kind == Kind::Name)) {
            e.kind = Constructor::Compare;
            e.iri = name(Sort::Property);
            e.order = static_cast<Order>(sign - orderSigns.begin());
            take();
            e.values = {Node::iri(name(Sort::Property))};
            return true;
        }
        // A name that can only be a property starts a restriction, whatever follows it.
        if (peek().kind != Kind::Name || !m_names.resolve(first, Sort::Class).empty() ||
            m_names.resolve(first, Sort::Property).empty())
            return false;
        restriction(e);
        return true;
    }

    void textConstraint(ClassExpression& e)
    {
        e.kind = take().text == "matches" ? Constructor::Matches : Constructor::Language;
        const Lexeme text = peek();
        e.values = {text.kind == Kind::Hole ? value() : Node::literal(textOf(take()))};
        try {
            if (e.kind == Constructor::Matches)
                std::ignore = patternComponent(e.values.front().text);
        } catch (const xsd::FacetError& error) {
            fail(text, error.what());
        }
    }

    void completeName(ClassExpression& e, const Lexeme& token) override
    {
        e.datatype = m_names.isDatatype(e.iri);
        if (!e.datatype && peek().word == Word::OpenSquare)
            fail(token, Text::tr("Only a datatype can have limits in square brackets, and this is not one.").str());
    }

    void completeFacet(ClassExpression& e, const Lexeme& facet, const Lexeme& /*limit*/) override
    {
        if (isHole(e.facets.back().value))
            return;
        if (std::string fault = faultOfFacets(e.iri, std::span(e.facets).last(1)); !fault.empty())
            fail({.begin = facet.begin, .end = lastEnd()}, std::move(fault));
    }

    Node typedLiteral(const Lexeme& string) override
    {
        const Lexeme type = peek();
        const std::string datatype = name(Sort::Class);
        if (datatype.empty() || (type.kind != Kind::Iri && !m_names.isDatatype(datatype)))
            fail(type, Text::tr("After ^^ comes a datatype, such as xsd:date.").str());
        Node literal = Node::literal(textOf(string), datatype);
        if (std::string fault = faultOfLiteral(literal); !fault.empty())
            fail(string, std::move(fault));
        return literal;
    }

    Node taggedLiteral(const Lexeme& string) override
    {
        if (!isWellFormedTag(peek().text))
            fail(peek(), Text::tr("This is no language tag. Write one like @en or @pt-BR.").str());
        return Node::tagged(textOf(string), take().text);
    }

    Node unquotedValue() override
    {
        return peek().kind == Kind::Bare ? *bareLiteral(take().text) : Node::iri(name(Sort::Individual));
    }

    std::string name(Sort sort) override
    {
        const Lexeme token = take();
        std::string text = textOf(token);
        if (!token.isName())
            fail(token, Text::tr("The %1 is missing here.").with(wanted(sort)));
        if (token.kind == Kind::Hole && !text.empty())
            fail(token, Text::tr("A named blank belongs in a pattern. Put the %1 in its place.").with(wanted(sort)));
        if (token.kind == Kind::Iri && !hasScheme(text))
            fail(token, Text::tr("Angle brackets hold a full IRI, such as <http://example.org/Person>.").str());
        if (token.kind != Kind::Name)
            return text;
        const std::vector<std::string> found = m_names.resolve(text, sort);
        if (found.size() > 1)
            fail(token, Text::tr("“%1” names %2 different terms.").with(text, found.size()),
                 m_names.spell(found.front(), sort));
        if (found.size() == 1)
            return found.front();
        if (std::string iri = std::string(XSD::space) + text.substr(text.find(':') + 1);
            sort == Sort::Class && text.starts_with("xsd:") && xsd::isKnownDatatype(iri))
            return iri;
        failUnknown(token, sort);
    }

    [[noreturn]] void failUnknown(const Lexeme& token, Sort sort)
    {
        const std::string first = textOf(token);
        for (std::string words = first; peek().kind == Kind::Name || peek().kind == Kind::Keyword; skip()) {
            words += ' ' + textOf(peek());
            if (!m_names.resolve(words, sort).empty() || !m_names.resolve(words, Sort::Property).empty())
                fail({.begin = token.begin, .end = peek().end},
                     Text::tr("A name with spaces goes in single quotes.").str(), quotedText(words, '\''));
        }
        fail(token, Text::tr("There is no %1 called “%2”.").with(wanted(sort), first), m_names.likelyName(first, sort));
    }

    const EntityResolver& m_names;
};

} // namespace
} // namespace manchester

ParsedText parseManchester(std::string_view text, const EntityResolver& names)
{
    try {
        return {.expression = manchester::EditorParser(text, names).whole()};
    } catch (const manchester::Failure& failure) {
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
        return manchester::EditorParser(text, names).wholeValue();
    } catch (const manchester::Failure&) {
        const std::vector<std::string> found = names.resolve(text, Sort::Individual);
        return found.size() == 1 ? Node::iri(found.front()) : Node();
    }
}

} // namespace ontogauge::owl
