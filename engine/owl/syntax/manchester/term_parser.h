#pragma once

#include "engine/owl/syntax/document.h"
#include "engine/owl/syntax/manchester/expression_parser.h"
#include "engine/owl/syntax/manchester/name_kinds.h"

namespace ontogauge::owl::manchester {

/// A name whose kind matters, and which nothing settles.
struct Guess {
    EntityKind kind; ///< What it is read as. `Unknown` stands for a built-in of a rule.
    std::string_view name;
    std::size_t offset;
};

/// Reads the names, literals, annotations and expressions of a document, and tells class expressions from data ranges.
class TermParser : protected ExpressionParser {
public:
    /// What all the parsers of one document share.
    struct Context {
        const FileReading& reading;
        const NameKinds& kinds;
        parsing::Document& document;
        NameMap<Kinds>* uses = nullptr; ///< If set, this is the survey, which records here how names are used.
    };

    std::vector<Guess> guesses;

protected:
    TermParser(const Context& context, parsing::SourceText& source, parsing::Position begin);

    [[nodiscard]] const Context& context() const { return m_context; }
    [[nodiscard]] parsing::SourceText& source() const { return m_source; }
    [[nodiscard]] static parsing::Position positionOf(const Lexeme& token) { return {token.begin, token.line}; }

    void classExpression(ClassExpression& e);
    void dataRange(ClassExpression& e);
    /// Decides whether `e` is a data range, and marks it if so. `property` is what it is the filler of, if anything.
    /// Returns `Class` or `Datatype`, or `Unknown` if none of the witnesses up to `last` can tell.
    EntityKind settle(ClassExpression& e, const Lexeme& start, std::string_view property, Witness last);
    /// Reads a property of this kind, which may be `Unknown`.
    PropertyExpression propertyOf(EntityKind kind);
    Node individual();
    /// Reads `Annotations:` and its list, if they come next.
    std::vector<Annotation> annotations();
    /// Reads a property and a value.
    void annotation(Annotation& into);

    std::string name(Sort sort) final;
    [[nodiscard]] bool isDeclared(const Lexeme& token) const final;
    /// The kinds of a name. The survey cannot ask about uses, so it gets none.
    [[nodiscard]] Kinds kindsOf(std::string_view iri, Witness witness) const;
    void noteUse(std::string_view iri, EntityKind kind) const;
    /// Fails if the next token looks like a misspelt heading.
    void checkForHeading() const;
    /// Fails if a name has a control character.
    static void checkForControl(const Lexeme& token);

private:
    Node unquotedValue() final;
    Node typedLiteral(const Lexeme& string) final;
    Node taggedLiteral(const Lexeme& string) final;
    void completeName(ClassExpression& e, const Lexeme& token) final;
    void completeFacet(ClassExpression& e, const Lexeme& facet, const Lexeme& limit) final;
    void completeRestriction(ClassExpression& e, const Lexeme& start) final;
    [[noreturn]] void failTooDeep(const Lexeme& token) const final;

    [[noreturn]] void failMissing(Sort sort) const;
    std::string_view undeclaredNamespace(const Lexeme& token);
    [[nodiscard]] bool isShortDatatype(const Lexeme& token) const;
    void checkOddName(const Lexeme& token, const std::string& iri);
    [[nodiscard]] Kinds framedKinds(const Lexeme& token) const;
    [[nodiscard]] Kinds evidence(const ClassExpression& e, Witness witness) const;
    void mark(ClassExpression& e, EntityKind kind, const Lexeme& start);
    void expandShortDatatype(std::string& iri, const Lexeme& start);

    Context m_context;
    parsing::SourceText& m_source;
    parsing::Document m_document;
    // These tell whether a bare number that is also the name of an individual is a literal.
    Lexeme m_lastProperty;
    bool m_inDataRange = false;
};

} // namespace ontogauge::owl::manchester
