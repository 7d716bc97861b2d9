#include "engine/owl/syntax/manchester/expression_parser.h"

#include "engine/owl/syntax/manchester/literals.h"

#include <charconv>

namespace ontogauge::owl::manchester {
namespace {

/// Each `onlysome` states its fillers twice, so nesting them doubles the size at every level.
constexpr int deepestOnlySome = 4;

} // namespace

ExpressionParser::ExpressionParser(const Scanner& scanner, std::size_t deepest) : m_cursor{scanner}, m_deepest(deepest)
{
    m_cursor.scanner.next(m_cursor.first);
    m_cursor.scanner.next(m_cursor.second);
}

void ExpressionParser::skip()
{
    m_cursor.lastEnd = m_cursor.first.end;
    m_cursor.lastWord = m_cursor.first.word;
    m_cursor.first = m_cursor.second;
    m_cursor.scanner.next(m_cursor.second);
}

Lexeme ExpressionParser::take()
{
    const Lexeme token = peek();
    if (token.open)
        fail(token, Text::tr("This is never closed. Add %1 at its end.")
                        .with(token.kind == Kind::Iri    ? ">"
                              : token.kind == Kind::Name ? "'"
                                                         : "\""));
    skip();
    return token;
}

bool ExpressionParser::accept(Word word)
{
    if (peek().word != word)
        return false;
    skip();
    return true;
}

void ExpressionParser::close(const Lexeme& opening)
{
    const auto closing = static_cast<Word>(indexOf(opening.word) + 1);
    if (accept(closing))
        return;
    if (peek().endsSection())
        fail(opening, Text::tr("This is never closed. Add %1 at its end.").with(spelt(spellings, closing)));
    if (closing == Word::Close)
        failAfterExpression(Text::tr("Write “and”, “or” or a closing bracket before this."));
    fail(peek(), Text::tr("Write a comma or %1 before this.").with(spelt(spellings, closing)));
}

void ExpressionParser::enter()
{
    if (++m_depth > m_deepest)
        failTooDeep(peek());
}

void ExpressionParser::fail(const Lexeme& token, std::string message, std::string mend)
{
    if (!mend.empty())
        message = Text::tr("%1 Did you mean %2?").with(message, mend);
    throw Failure({token.begin, token.end, std::move(message), std::move(mend)});
}

void ExpressionParser::failAfterExpression(const Text& otherwise) const
{
    constexpr std::array<std::string_view, 2> joins{"and", "or"};
    if (peek().kind == Kind::Name) {
        const std::string word = caseFolded(textOf(peek()));
        std::string_view likely = closest(word, joins);
        // The editor knows a property by its name. In a document, only the misspelt keyword after it gives it away.
        if (likely.empty() && m_cursor.scanner.dialect() == Dialect::Document && !second().endsSection())
            likely = closest(word, restrictionWords);
        if (!likely.empty())
            fail(peek(), Text::tr("“%1” cannot stand here.").with(textOf(peek())), std::string(likely));
    }
    fail(peek(), otherwise.str());
}

std::string ExpressionParser::wanted(Sort sort)
{
    return sort == Sort::Class      ? Text::tr("class or datatype").str()
           : sort == Sort::Property ? Text::tr("property").str()
                                    : Text::tr("individual or value").str();
}

void ExpressionParser::noteLine(SourceLines& lines, std::size_t index, std::uint32_t line)
{
    if (line == lines.first)
        return;
    lines.members.resize(index, lines.first);
    lines.members.push_back(line);
}

bool ExpressionParser::startsPrimary(const Lexeme& token) const
{
    if (token.word == Word::None)
        return token.isName() || (token.kind == Kind::Bare && isDeclared(token));
    if (token.word == Word::Not || token.word == Word::Inverse || token.word == Word::Open ||
        token.word == Word::OpenBrace)
        return true;
    return token.isRestrictionWord() && (token.isName() || isDeclared(token));
}

bool ExpressionParser::isOperator(Word word) const
{
    if (peek().word != word)
        return false;
    return (peek().kind == Kind::Keyword && !isDeclared(peek())) ||
           (startsPrimary(second()) && !second().isRestrictionWord());
}

void ExpressionParser::description(ClassExpression& e)
{
    junction(e, Constructor::Or);
}

void ExpressionParser::junction(ClassExpression& e, Constructor kind)
{
    const auto operand = [&](ClassExpression& into) {
        if (kind == Constructor::Or)
            junction(into, Constructor::And);
        else
            primary(into);
    };
    const auto joins = [&] {
        return kind == Constructor::Or ? accept(Word::Or) : accept(Word::And) || accept(Word::That);
    };
    const std::uint32_t line = peek().line;
    operand(e);
    if (!joins())
        return;
    std::vector<ClassExpression> operands;
    operands.reserve(2);
    operands.push_back(std::move(e));
    do
        operand(operands.emplace_back());
    while (joins());
    e = {.kind = kind, .operands = std::move(operands), .lines = {line}};
}

void ExpressionParser::primary(ClassExpression& e)
{
    enter();
    e.lines.first = peek().line;
    if (isOperator(Word::Not)) {
        skip();
        e.kind = Constructor::Not;
        primary(e.operands.emplace_back());
    } else if (peek().word == Word::Open) {
        const Lexeme opening = take();
        description(e);
        close(opening);
    } else if (peek().word == Word::OpenBrace) {
        enumeration(e);
    } else if (!readExtension(e)) {
        if (isOperator(Word::Inverse) || (second().isRestrictionWord() && (peek().isName() || isDeclared(peek()))))
            restriction(e);
        else
            named(e);
    }
    leave();
}

void ExpressionParser::enumeration(ClassExpression& e)
{
    const Lexeme opening = take();
    e.kind = Constructor::OneOf;
    // The OWL API writes an enumeration of nothing.
    if (m_cursor.scanner.dialect() == Dialect::Document && accept(Word::CloseBrace))
        return;
    do {
        noteLine(e.lines, e.values.size(), peek().line);
        e.values.push_back(value());
    } while (accept(Word::Comma));
    close(opening);
}

PropertyExpression ExpressionParser::property()
{
    PropertyExpression property{.inverse = isOperator(Word::Inverse)};
    if (property.inverse)
        skip();
    const Lexeme opening = peek();
    const bool bracketed = accept(Word::Open);
    property.iri = name(Sort::Property);
    if (bracketed)
        close(opening);
    return property;
}

void ExpressionParser::restriction(ClassExpression& e)
{
    const Lexeme start = peek();
    PropertyExpression restricted = property();
    e.iri = std::move(restricted.iri);
    e.inverse = restricted.inverse;
    const Lexeme word = take();
    if (!word.isRestrictionWord())
        fail(word, Text::tr("After a property comes some, only, value, Self, min, max or exactly.").str(),
             word.kind == Kind::Name ? std::string(closest(caseFolded(textOf(word)), restrictionWords)) : "");
    if (word.word == Word::OnlySome)
        return onlySome(e, start);
    e.kind = static_cast<Constructor>(static_cast<std::size_t>(Constructor::Some) + indexOf(word.word) -
                                      indexOf(Word::Some));
    if (e.kind == Constructor::Some && m_cursor.scanner.dialect() == Dialect::Document && peek().word == Word::Self &&
        !isDeclared(peek())) {
        skip();
        e.kind = Constructor::Self;
    } else if (e.kind == Constructor::Value) {
        e.values.push_back(value());
    } else if (e.isCount()) {
        e.count = count();
        // A class that is called `and` is the filler only if it has nothing to join.
        if (startsPrimary(peek()) || (peek().word <= Word::That && !startsPrimary(second()) && isDeclared(peek())))
            primary(e.operands.emplace_back());
        else
            e.operands.push_back(ClassExpression::builtIn(RDFS::Resource));
    } else if (e.kind != Constructor::Self) {
        primary(e.operands.emplace_back());
    }
    completeRestriction(e, start);
}

/// `p onlysome [A, B]` stands for `p some A and p some B and p only (A or B)`.
void ExpressionParser::onlySome(ClassExpression& e, const Lexeme& start)
{
    if (++m_onlySomeDepth > deepestOnlySome)
        fail(start, Text::tr("This is nested more than %1 levels deep. Name a part as a class.").with(deepestOnlySome));
    const Lexeme opening = peek();
    const bool listed = accept(Word::OpenSquare);
    ClassExpression any{.kind = Constructor::Or, .lines = {opening.line}};
    do
        description(any.operands.emplace_back());
    while (listed && accept(Word::Comma));
    if (listed)
        close(opening);
    --m_onlySomeDepth;
    ClassExpression all{.kind = Constructor::And, .lines = e.lines};
    const auto add = [&](Constructor kind, const ClassExpression& filler) {
        ClassExpression& part = all.operands.emplace_back(e);
        part.kind = kind;
        part.operands = {filler};
        completeRestriction(part, start);
    };
    for (const ClassExpression& filler : any.operands)
        add(Constructor::Some, filler);
    add(Constructor::Only, any.operands.size() == 1 ? any.operands.front() : any);
    e = std::move(all);
}

std::uint32_t ExpressionParser::count()
{
    const Lexeme token = take();
    std::int32_t number = -1;
    const char* const end = token.text.data() + token.text.size();
    if (token.kind != Kind::Bare || std::from_chars(token.text.data(), end, number).ptr != end || number < 0)
        fail(token, Text::tr("A count is needed here: a whole number from 0 to 2147483647.").str());
    return static_cast<std::uint32_t>(number);
}

void ExpressionParser::named(ClassExpression& e)
{
    const Lexeme first = peek();
    e.iri = name(Sort::Class);
    completeName(e, first);
    if (peek().word != Word::OpenSquare)
        return;
    const Lexeme opening = take();
    do
        addFacet(e);
    while (accept(Word::Comma));
    close(opening);
}

void ExpressionParser::addFacet(ClassExpression& e)
{
    const Lexeme word = take();
    const auto* const facet = std::ranges::find_if(facetSpellings, [&](const FacetSpelling& spelling) {
        return spelling.word == word.text || spelling.name == word.text ||
               (m_cursor.scanner.dialect() == Dialect::Document && spelling.name == localName(word.text));
    });
    if (facet == facetSpellings.end()) {
        std::array<std::string_view, facetSpellings.size()> names;
        std::ranges::transform(facetSpellings, names.begin(), &FacetSpelling::name);
        fail(word, Text::tr("A limit is needed here, such as >= 0, maxLength 20 or pattern \"[A-Z]+\".").str(),
             std::string(closest(word.text, names)));
    }
    const Lexeme limit = peek();
    noteLine(e.lines, e.facets.size(), limit.line);
    e.facets.push_back({facet->iri(), value()});
    completeFacet(e, word, limit);
}

Node ExpressionParser::value()
{
    if (peek().kind != Kind::String)
        return unquotedValue();
    const Lexeme string = take();
    if (peek().kind == Kind::Language)
        return taggedLiteral(string);
    if (accept(Word::Carets))
        return typedLiteral(string);
    // A word that touches the closing quote shows that this quote was meant to open a text.
    if (m_cursor.scanner.dialect() == Dialect::Document && peek().begin == string.end && peek().kind != Kind::Sign &&
        !peek().endsSection()) {
        if (peek().line != string.line)
            fail(string, Text::tr("This is never closed. Add %1 at its end.").with("\""));
        fail({.begin = string.end - 1, .end = string.end},
             Text::tr("This quote ends the text. If it is part of the text, write a backslash before it.").str());
    }
    return {TermKind::Literal, textOf(string)};
}

} // namespace ontogauge::owl::manchester
