#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/syntax/jsonld/located.h"

#include <memory>

namespace ontogauge::rdf::jsonld {

/// The keywords that may be keys outside a context come first, up to `Value`.
enum class Keyword : std::uint8_t {
    Context,
    Direction,
    Graph,
    Id,
    Included,
    Index,
    Language,
    List,
    Nest,
    Reverse,
    Set,
    Type,
    Value,
    Base,
    Container,
    Import,
    Json,
    None,
    Prefix,
    Propagate,
    Protected,
    Version,
    Vocab,
    NotOne
};

/// In the order of `Keyword`.
[[nodiscard]] std::span<const std::string_view> keywordNames();
[[nodiscard]] Keyword keywordOf(std::string_view text);
/// Whether it is `@` and letters. JSON-LD reserves all such words, and ignores those that are not keywords.
[[nodiscard]] bool hasKeywordForm(std::string_view text);
/// Whether it has a scheme and no white space.
[[nodiscard]] bool hasIriForm(std::string_view text);

class KeywordSet {
public:
    constexpr KeywordSet() = default;
    constexpr KeywordSet(std::initializer_list<Keyword> keywords)
    {
        for (const Keyword keyword : keywords)
            add(keyword);
    }

    constexpr void add(Keyword keyword) { m_bits |= 1U << static_cast<unsigned>(keyword); }
    [[nodiscard]] constexpr bool has(Keyword keyword) const { return KeywordSet{keyword}.isWithin(*this); }
    [[nodiscard]] constexpr bool isWithin(KeywordSet other) const { return (m_bits & ~other.m_bits) == 0; }
    bool operator==(const KeywordSet&) const = default;

private:
    std::uint32_t m_bits = 0;
};

/// A language tag or a base direction, or nothing for null.
using Tag = std::optional<std::string_view>;

/// The value of `@direction`. Throws JsonLdError.
[[nodiscard]] Tag directionOf(const Located& value);

/// What a context says of a term. Its views point into the context's document.
struct TermDefinition {
    /// Whether both say the same, apart from `isProtected`.
    [[nodiscard]] bool isSameAs(const TermDefinition& other) const;

    std::string iri; ///< An IRI, a blank node identifier or a keyword; empty for null.
    Keyword keyword = Keyword::NotOne;
    std::string datatype;               ///< The type mapping, if it is an IRI.
    Keyword coercion = Keyword::NotOne; ///< The type mapping, if it is a keyword.
    KeywordSet container;
    std::optional<Tag> language;
    std::optional<Tag> direction;
    std::string_view index;
    std::string_view nest;
    std::optional<Located> scopedContext;
    bool isReverse = false;
    bool isPrefix = false;
    bool isProtected = false;
};

/// What a key of the document means in some context.
struct KeyMeaning {
    const TermDefinition* definition = nullptr;
    TermId predicate = noTerm; ///< Set once the key has been used as a property.
    Keyword keyword = Keyword::NotOne;
    bool isProperty = false; ///< If it is neither this nor a keyword, the key is dropped.
};

/// The result of IRI expansion.
struct Expansion {
    enum class Kind : std::uint8_t {
        Null,      ///< A term that is mapped to null.
        LookAlike, ///< It has the form of a keyword, but is none.
        Keyword,
        Absolute, ///< An IRI or a blank node identifier, perhaps from a term or a prefix.
        FromVocabulary,
        FromBase,
        Relative
    };

    [[nodiscard]] Keyword keyword() const { return kind == Kind::Keyword ? keywordOf(text) : Keyword::NotOne; }

    Kind kind;
    std::string_view text;
};

/// What a relative value is expanded against. Terms count where the vocabulary does.
enum class RelativeTo : std::uint8_t { Vocabulary, Base, VocabularyOrBase };

class ActiveContext;
using ContextPointer = std::shared_ptr<const ActiveContext>;

/// The definitions in force at some place. It holds those of one local context, and looks up the others in the context
/// that it extends, so a small context on top of a large one costs little.
class ActiveContext : public std::enable_shared_from_this<ActiveContext> {
public:
    /// The parts that are not term definitions.
    struct Settings {
        std::optional<std::string> base;
        std::optional<std::string> vocabulary;
        Tag language;
        Tag direction;
        ContextPointer previous; ///< What applies in nested nodes, if this context does not propagate.
    };

    /// A context to add definitions to. `copied` is raised by the number of definitions that had to be copied.
    [[nodiscard]] std::shared_ptr<ActiveContext> extended(std::size_t& copied) const;

    [[nodiscard]] const TermDefinition* find(std::string_view term) const;
    /// A null `definition` leaves the term undefined.
    void define(std::string_view term, std::shared_ptr<const TermDefinition> definition);
    [[nodiscard]] bool hasProtectedTerms() const { return m_protectedCount != 0; }
    [[nodiscard]] bool mayHaveScopedContexts() const { return m_mayHaveScopedContexts; }
    [[nodiscard]] std::vector<std::string_view> terms() const;

    /// The IRI Expansion algorithm. The text of the result may be in `buffer`.
    [[nodiscard]] Expansion expand(std::string_view value, RelativeTo relativeTo, std::string& buffer) const;

    /// The meaning of a key of the document that is being read. The reference lasts until the next call.
    [[nodiscard]] KeyMeaning& meaning(const JsonDocument& document, KeyId key) const
    {
        const auto found = m_meanings.find(key);
        return found != m_meanings.end() ? found.value() : newMeaning(document, key);
    }

    Settings settings;

private:
    KeyMeaning& newMeaning(const JsonDocument& document, KeyId key) const;

    // These three change when a long chain is flattened, which changes no meaning.
    mutable tsl::robin_map<std::string_view, std::shared_ptr<const TermDefinition>> m_definitions;
    mutable ContextPointer m_parent;
    mutable std::size_t m_ancestorCount = 0;
    std::size_t m_protectedCount = 0;
    bool m_mayHaveScopedContexts = false;
    mutable IdMap<KeyId, KeyMeaning> m_meanings;
};

} // namespace ontogauge::rdf::jsonld
