#pragma once

#include "engine/owl/syntax/editing/token_diff.h"
#include "engine/owl/syntax/editing/written_ontology.h"

#include <map>

namespace ontogauge::owl::editing {

/// Counts the ways in which a document writes one thing.
class Votes {
public:
    void add(std::string_view way) { ++m_counts[std::string(way)]; }
    /// The most frequent, or `otherwise` if there has been none.
    [[nodiscard]] std::string winner(std::string_view otherwise) const;

private:
    std::map<std::string, std::size_t> m_counts;
};

/// Learns which prefixes a document uses, and where it has one but writes IRIs in full.
class PrefixHabits {
public:
    explicit PrefixHabits(std::span<const Prefix> declared);

    /// Notes a name as the document has it: `<IRI>`, `prefix:local`, or a local name alone.
    void note(std::string_view name);
    void noteFull(std::string_view iri);
    /// `prefix:local` if the document would abbreviate an IRI, and otherwise an empty string.
    [[nodiscard]] std::string abbreviated(std::string_view iri) const;
    /// That, or else `<IRI>`.
    [[nodiscard]] std::string name(std::string_view iri) const;
    /// Whether the document has been seen to abbreviate IRIs such as this one.
    [[nodiscard]] bool isUsedFor(std::string_view iri) const;
    /// The IRI of a name that is written as for `note`; empty if its prefix is unknown.
    [[nodiscard]] std::string expanded(std::string_view name) const;

private:
    struct Use {
        std::string space;
        bool isDeclared = true;
        bool isStandard = false;
        std::ptrdiff_t balance = 0; ///< How many more names use it than could and do not.
    };
    using Uses = std::map<std::string, Use, std::less<>>;

    [[nodiscard]] const Uses::value_type* bestFor(std::string_view iri) const;

    Uses m_uses;
    std::ptrdiff_t m_balance = 0; ///< Over all but the prefixes of the standards.
};

/// Enough of a document's parts to learn its habits from, evenly spread. The ontology's name and imports are left out.
[[nodiscard]] std::vector<TextSpan> sampleParts(const WrittenOntology& document);

/// A string as the functional syntax and Manchester syntax quote it.
[[nodiscard]] std::string quotedString(std::string_view text);

/// Finds the place for something new among things of the same sort, by the order that they have.
class Ordering {
public:
    /// A rank, such as that of a kind of axiom, and then texts.
    using Key = std::tuple<int, std::string_view, std::string_view, std::string_view>;

    struct Place {
        std::size_t neighbour;
        bool isBefore; ///< Whether the new one comes before its neighbour.
    };

    /// Call it in the order of the text.
    void add(const Key& key, std::size_t id) { m_items.emplace_back(key, id); }
    [[nodiscard]] bool isEmpty() const { return m_items.empty(); }
    /// The sorted place, if the things of each rank are mostly sorted; or else the one after the last of its rank.
    [[nodiscard]] Place placeFor(const Key& key);

private:
    void dropStrays();

    std::vector<std::pair<Key, std::size_t>> m_items;
    std::optional<bool> m_isSorted;
};

} // namespace ontogauge::owl::editing
