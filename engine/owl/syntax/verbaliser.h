#pragma once

#include "engine/owl/model/names.h"

namespace ontogauge::owl {

/// Puts expressions and axioms into plain words, made from labels.
/// English guesses at the grammar of a label. Other languages would need its gender and case, so they quote it after a
/// noun of their own: "an instance of “Person”", "a value for “parent”".
class Verbaliser {
public:
    /// `pool` is the ontology's, or one that extends it.
    Verbaliser(const ExprPool& pool, const Names& names);

    [[nodiscard]] std::string name(TermId term) const { return m_names.plain(term); }
    /// "Ann, Bob and Cy"
    [[nodiscard]] std::string names(std::span<const TermId> terms) const;
    /// "a Person", "a whole number (at least 0)", "something that has a parent"
    [[nodiscard]] std::string kind(ExprId id) const;
    /// "is a Person", "has a parent that is a Person"
    [[nodiscard]] std::string predicate(ExprId id) const;
    [[nodiscard]] std::string negatedPredicate(ExprId id) const;
    /// With no article: "parent that is a Person", "“works for” link to a Company".
    [[nodiscard]] std::string value(Role role, ExprId filler, bool negated = false) const;
    /// "the parent of a Person", for the inverse of a property that is named by a noun. Otherwise nothing.
    [[nodiscard]] std::string asValue(Role role, ExprId filler) const;
    /// What a count counts: "“parent”", "“parent” (each a Person)".
    [[nodiscard]] std::string counted(Role role, ExprId filler = ExprPool::anything) const;
    /// "has Ann as parent", "has a “works for” link to Acme"
    [[nodiscard]] std::string relatedTo(Role role, const std::string& other) const;
    [[nodiscard]] std::string path(const Path& path) const;
    /// A whole sentence.
    [[nodiscard]] std::string axiom(const Axiom& axiom) const;

    struct PropertyWords {
        std::string words;
        bool isNoun;
    };

    /// A property's name as words, without any "has" before a noun. An inverse is never a noun, and
    /// outside English all else is one.
    [[nodiscard]] PropertyWords wordsOf(Role role) const;

    /// "a, b or c"
    [[nodiscard]] static std::string alternatives(std::span<const std::string> parts);
    /// "a Person", from the name of a class.
    [[nodiscard]] static std::string anInstanceOf(const std::string& name);
    /// "a parent", from what `value` gives.
    [[nodiscard]] static std::string aValue(const std::string& value);

private:
    struct Memory;
    enum class Phrase : std::uint8_t { Value, NegatedValue, AsValue, Counted };

    [[nodiscard]] static std::string withEnglishArticle(const std::string& noun);
    /// A long report asks for the same few phrases for each of its violations.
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
