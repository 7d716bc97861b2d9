#pragma once

#include "engine/base/large_vector.h"
#include "engine/rdf/graph/term.h"

#include <array>
#include <cstdint>
#include <cstring>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace ontogauge::rdf {

/// Interns RDF terms: each distinct term gets one id. Copies of a table share the terms' text, which never moves.
class TermTable {
public:
    /// The lookup key of an IRI or a typed literal. It includes the hash, so any thread can compute that ahead of
    /// `intern`.
    struct Key {
        std::string_view text;
        std::uint32_t tag;
        std::uint32_t hash;

        bool operator==(const Key& other) const { return hash == other.hash && tag == other.tag && text == other.text; }
    };

    /// The subject, predicate and object of a triple term.
    using Parts = std::array<TermId, 3>;

    [[nodiscard]] static Key iriKey(std::string_view text) { return keyOf(text, iriTag); }
    [[nodiscard]] static Key literalKey(std::string_view lexical, TermId datatype) { return keyOf(lexical, datatype); }

    TermTable();
    TermTable(const TermTable& other);
    TermTable(TermTable&&) = default;
    TermTable& operator=(const TermTable& other) { return *this = TermTable(other); }
    TermTable& operator=(TermTable&&) = default;
    ~TermTable() = default;

    TermId intern(const Key& key);
    /// Prefetches the hash slot that `intern(key)` will read.
    void prefetch(const Key& key) const { __builtin_prefetch(&m_slots[key.hash & (m_slots.size() - 1)]); }

    TermId iri(std::string_view text) { return intern(iriKey(text)); }
    TermId literal(std::string_view lexical, TermId datatype) { return intern(literalKey(lexical, datatype)); }
    /// Interns a language-tagged string. The tag keeps its case, and may end in a base direction, as `ar--rtl` does.
    TermId taggedLiteral(std::string_view lexical, std::string_view tag);
    /// Interns a triple term. Only its object may be another triple term.
    TermId tripleTerm(const Parts& parts);
    /// Creates a blank node, even if the label is in use: labels are local to a file, so each reader maps its own. The
    /// node gets `label`, with a suffix such as `_2` if that is taken.
    TermId newBlank(std::string_view label);
    /// Removes the terms whose id is `size` or higher.
    void truncate(std::uint32_t size);
    /// Removes one term. Its id is not reused, and now denotes a blank node with an empty label.
    void retire(TermId term);

    /// The `find` functions return `noTerm` if the term is not in the table.
    [[nodiscard]] TermId findIri(std::string_view text) const;
    [[nodiscard]] TermId findBlank(std::string_view label) const;
    [[nodiscard]] TermId findLiteral(std::string_view lexical, TermId datatype) const;
    [[nodiscard]] TermId findTaggedLiteral(std::string_view lexical, std::string_view tag) const;
    [[nodiscard]] TermId findTripleTerm(const Parts& parts) const;

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_tags.size()); }
    [[nodiscard]] TermKind kind(TermId term) const
    {
        return isIri(term)       ? TermKind::Iri
               : isBlank(term)   ? TermKind::Blank
               : isLiteral(term) ? TermKind::Literal
                                 : TermKind::TripleTerm;
    }
    [[nodiscard]] bool isIri(TermId term) const { return m_tags[term] == iriTag; }
    [[nodiscard]] bool isBlank(TermId term) const { return m_tags[term] == blankTag; }
    [[nodiscard]] bool isLiteral(TermId term) const { return m_tags[term] < tripleTag; }
    [[nodiscard]] bool isTripleTerm(TermId term) const { return m_tags[term] == tripleTag; }
    /// False only if no term is a triple term.
    [[nodiscard]] bool hasTripleTerms() const { return m_hasTripleTerms; }

    /// The IRI, the label without `_:`, or the lexical form. Empty for a triple term.
    [[nodiscard]] std::string_view text(TermId term) const
    {
        std::uint32_t size = 0;
        std::memcpy(&size, m_texts[term], sizeof size);
        return {m_texts[term] + sizeof size, size};
    }
    /// The datatype of a literal; `rdf:langString` if it has a language, and `rdf:dirLangString` if it has a base
    /// direction too.
    [[nodiscard]] TermId datatype(TermId literal) const;
    /// The language of a literal, without any base direction. Empty for any other term.
    [[nodiscard]] std::string_view language(TermId literal) const { return languageIn(tag(literal)); }
    /// All that follows the `@` of a literal: its language and any base direction. Empty for any other term.
    [[nodiscard]] std::string_view tag(TermId literal) const;
    /// The parts of a triple term. They have lower ids than it has.
    [[nodiscard]] Parts parts(TermId tripleTerm) const;
    /// How many triple terms are nested in a term, itself included: 0 for a term of another kind.
    [[nodiscard]] std::uint32_t depth(TermId term) const;

    /// The term in N-Triples form. Stored ids are hashed from this text, so its escapes must never change.
    [[nodiscard]] std::string nTriples(TermId term) const;
    /// The identifier that reports use for a term: a bare IRI, `_:label`, or any other term in N-Triples form.
    [[nodiscard]] std::string id(TermId term) const { return isIri(term) ? std::string(text(term)) : nTriples(term); }
    /// An order that does not depend on ids: IRIs, then blank nodes, then literals, each sorted by the bytes of their
    /// text. Triple terms come last, by depth and then by their parts.
    [[nodiscard]] bool less(TermId a, TermId b) const;

private:
    // A tag is a datatype's id, or one of these, or `firstLanguageTag` plus an index into m_languages.
    static constexpr std::uint32_t iriTag = noTerm;
    static constexpr std::uint32_t blankTag = noTerm - 1;
    static constexpr std::uint32_t tripleTag = noTerm - 2;
    static constexpr std::uint32_t firstLanguageTag = 0xf0000000;

    struct Slot {
        std::uint32_t hash = 0;
        TermId term = noTerm;
    };

    [[nodiscard]] static Key keyOf(std::string_view text, std::uint32_t tag);
    [[nodiscard]] std::size_t slotOf(const Key& key) const;
    [[nodiscard]] std::size_t slotOf(const Parts& parts, std::uint32_t hash) const;
    [[nodiscard]] char* allocate(std::size_t size);
    [[nodiscard]] const char* store(std::string_view text);
    TermId add(Slot& slot, const char* stored, std::uint32_t tag, std::uint32_t hash);
    void rehash(std::size_t slots);

    std::vector<std::shared_ptr<LargeVector<char>>> m_blocks;
    std::size_t m_room = 0;           ///< The bytes that this table may still write to the last block.
    std::size_t m_blockSize = 0;      ///< The nominal size of the last block that this table allocated.
    LargeVector<const char*> m_texts; ///< By TermId: points to a 32-bit length, followed by the text.
    LargeVector<std::uint32_t> m_tags;
    LargeVector<Slot> m_slots;
    std::vector<std::string> m_languages;
    std::map<std::string, std::uint32_t, std::less<>> m_languageTags;
    bool m_hasTripleTerms = false;
};

/// What follows the last `#`, `/` or `:`, ignoring one at the very end.
[[nodiscard]] std::string_view localName(std::string_view iri);

} // namespace ontogauge::rdf
