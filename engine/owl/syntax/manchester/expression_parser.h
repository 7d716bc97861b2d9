#pragma once

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/scanner.h"

namespace ontogauge::owl::manchester {

/// Thrown at the first error.
struct Failure : std::exception {
    explicit Failure(TextError what) : error(std::move(what)) {}
    TextError error;
};

/// The grammar of class expressions, data ranges and literals, which the editor and documents share. A subclass says
/// what names mean, and checks what is built.
class ExpressionParser {
public:
    virtual ~ExpressionParser() = default;

protected:
    using Kind = Lexeme::Kind;

    /// How far the text has been read.
    struct Cursor {
        Scanner scanner;
        Lexeme first;
        Lexeme second;
        std::size_t lastEnd = 0;
        Word lastWord = Word::None;
    };

    /// `deepest` is how far brackets, restrictions and `not` may nest.
    ExpressionParser(const Scanner& scanner, std::size_t deepest);

    [[nodiscard]] const Lexeme& peek() const { return m_cursor.first; }
    [[nodiscard]] const Lexeme& second() const { return m_cursor.second; }
    /// Where the last token that was read ends.
    [[nodiscard]] std::size_t lastEnd() const { return m_cursor.lastEnd; }
    [[nodiscard]] const Cursor& cursor() const { return m_cursor; }
    void rewind(const Cursor& earlier) { m_cursor = earlier; }
    [[nodiscard]] std::string textOf(const Lexeme& token) const { return token.decoded(m_cursor.scanner.dialect()); }
    void skip();
    /// Returns the next token and moves past it. Fails if its closing quote is missing.
    Lexeme take();
    bool accept(Word word);
    /// Reads the bracket that closes `opening`.
    void close(const Lexeme& opening);

    /// Reads a class expression or a data range into `e`, which must be new.
    void description(ClassExpression& e);
    void restriction(ClassExpression& e);
    /// Reads a property, or the inverse of one.
    PropertyExpression property();
    /// Reads an individual or a literal.
    Node value();
    /// Whether the next token is this operator, and not a name that is spelt like it.
    [[nodiscard]] bool isOperator(Word word) const;
    /// Goes a level deeper. `leave` comes back.
    void enter();
    void leave() { --m_depth; }

    [[noreturn]] static void fail(const Lexeme& token, std::string message, std::string mend = {});
    [[noreturn]] void failAfterExpression(const Text& otherwise) const;
    [[nodiscard]] static std::string wanted(Sort sort);
    /// Records that the member of `lines` at `index`, which is the last so far, is on `line`.
    static void noteLine(SourceLines& lines, std::size_t index, std::uint32_t line);

    /// Reads a name and returns its IRI.
    virtual std::string name(Sort sort) = 0;
    /// Reads an individual or a literal that has no double quotes.
    virtual Node unquotedValue() = 0;
    /// Reads the datatype after `^^`.
    virtual Node typedLiteral(const Lexeme& string) = 0;
    /// Reads the language tag after a string.
    virtual Node taggedLiteral(const Lexeme& string) = 0;
    /// Whether a token that is spelt like a keyword or a number is also the name of an entity.
    [[nodiscard]] virtual bool isDeclared(const Lexeme& /*token*/) const { return false; }
    /// Reads an operand of a form that only the subclass knows, if one comes next.
    virtual bool readExtension(ClassExpression& /*e*/) { return false; }
    /// Called once the name of a class or a datatype is read, before any facets.
    virtual void completeName(ClassExpression& e, const Lexeme& token) = 0;
    virtual void completeFacet(ClassExpression& e, const Lexeme& facet, const Lexeme& limit) = 0;
    /// `start` is the restriction's first token.
    virtual void completeRestriction(ClassExpression& /*e*/, const Lexeme& /*start*/) {}
    [[noreturn]] virtual void failTooDeep(const Lexeme& token) const = 0;

private:
    void junction(ClassExpression& e, Constructor kind);
    void primary(ClassExpression& e);
    void enumeration(ClassExpression& e);
    void onlySome(ClassExpression& e, const Lexeme& start);
    void named(ClassExpression& e);
    void addFacet(ClassExpression& e);
    std::uint32_t count();
    [[nodiscard]] bool startsPrimary(const Lexeme& token) const;

    Cursor m_cursor;
    std::size_t m_deepest;
    std::size_t m_depth = 0;
    int m_onlySomeDepth = 0;
};

} // namespace ontogauge::owl::manchester
