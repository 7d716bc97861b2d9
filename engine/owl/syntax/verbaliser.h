#pragma once

#include "engine/owl/model/names.h"

namespace ontogauge::owl {

/// Renders expressions and axioms in natural language, using the labels of their terms. English guesses at the grammar
/// of a label. Other languages would need its gender and case, so they quote it after a noun of their own: "an instance
/// of “Person”", "a value for “parent”".
class Verbaliser {
public:
    /// `pool` is the ontology's, or one that extends it.
    Verbaliser(const ExprPool& pool, const Names& names);

    [[nodiscard]] std::string name(TermId term) const { return m_names.plain(term); }
    /// A list of names: "Ann, Bob and Cy".
    [[nodiscard]] std::string names(std::span<const TermId> terms) const;
    /// An expression as a noun phrase: "a Person", "a whole number (at least 0)", "something that has a parent".
    [[nodiscard]] std::string kind(ExprId id) const;
    /// An expression as a verb phrase: "is a Person", "has a parent that is a Person".
    [[nodiscard]] std::string predicate(ExprId id) const;
    [[nodiscard]] std::string negatedPredicate(ExprId id) const;
    /// A property value as a noun phrase with no article: "parent that is a Person", "“works for” link to a Company".
    [[nodiscard]] std::string value(Role role, ExprId filler, bool negated = false) const;
    /// For the inverse of a property that is named by a noun: "the parent of a Person". Otherwise an empty string.
    [[nodiscard]] std::string asValue(Role role, ExprId filler) const;
    /// What a cardinality restriction counts: "“parent”", "“parent” (each a Person)".
    [[nodiscard]] std::string counted(Role role, ExprId filler = ExprPool::anything) const;
    /// A property assertion as a verb phrase: "has Ann as parent", "has a “works for” link to Acme".
    [[nodiscard]] std::string relatedTo(Role role, const std::string& other) const;
    [[nodiscard]] std::string path(const Path& path) const;
    /// An axiom as a whole sentence.
    [[nodiscard]] std::string axiom(const Axiom& axiom) const;

    struct PropertyWords {
        std::string words;
        bool isNoun;
    };

    /// Splits a property's name into words, dropping any "has" before a noun. `isNoun` is false for an inverse
    /// property; outside English it is true for all others.
    [[nodiscard]] PropertyWords wordsOf(Role role) const;

    /// "a, b or c"
    [[nodiscard]] static std::string alternatives(std::span<const std::string> parts);
    /// "a Person", from the name of a class.
    [[nodiscard]] static std::string anInstanceOf(const std::string& name);
    /// Adds an article to a result of `value`: "a parent".
    [[nodiscard]] static std::string aValue(const std::string& value);

private:
    struct Memory;
    enum class Phrase : std::uint8_t { Value, NegatedValue, AsValue, Counted };

    [[nodiscard]] static std::string withEnglishArticle(const std::string& noun);
    /// Caches the result of `make`, since a long report asks for the same few phrases for each of its violations.
    template <typename Make>
    [[nodiscard]] std::string remembered(Phrase phrase, Role role, ExprId filler, Make make) const;
    [[nodiscard]] std::string valueInWords(Role role, ExprId filler, bool negated) const;
    [[nodiscard]] std::string datatype(const Expr& e) const;
    [[nodiscard]] std::string restriction(const Expr& e) const;
    [[nodiscard]] std::string component(ExprId id, bool negated) const;
    [[nodiscard]] std::string termComponent(const Expr& e, bool negated) const;
    [[nodiscard]] std::string countComponent(const Expr& e, bool negated) const;
    [[nodiscard]] std::string every(ExprId id) const;
    [[nodiscard]] std::string propertyAxiom(const Axiom& axiom) const;
    [[nodiscard]] bool isNounLike(ExprId id) const;

    const ExprPool& m_pool;
    const Names& m_names;
    std::shared_ptr<Memory> m_memory;
};

} // namespace ontogauge::owl
