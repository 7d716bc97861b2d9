#pragma once

#include "engine/validation/diff/meaning_hashes.h"

namespace ontogauge::validation {

/// The axioms, annotations and facts of a model's files, each known by its hash from `MeaningHashes`. Every triple is
/// part of an entry, whether or not it is OWL, except those of built-in packs, of query files and of a store.
/// Immutable.
class AxiomSet {
public:
    struct Entry {
        /// What review notes know the axiom by: `hash`, as 16 hexadecimal digits.
        [[nodiscard]] std::string key() const;

        std::uint64_t hash;        ///< Of the axiom without its annotations.
        std::uint64_t annotations; ///< A hash of its annotations; 0 if it has none.
        TripleId statement;        ///< Its main triple, which is `Axiom::source` for a logical axiom.
        TermId annotated;          ///< The node that has its annotations, such as an `owl:Axiom`; or `noTerm`.
    };

    explicit AxiomSet(std::shared_ptr<const Model> model, const Job& job = {});
    AxiomSet(const AxiomSet&) = delete;
    AxiomSet& operator=(const AxiomSet&) = delete;
    ~AxiomSet() = default;

    /// Sorted by `hash` and `annotations`. An axiom that is written twice has one entry, but anonymous individuals that
    /// look alike have one each.
    [[nodiscard]] std::span<const Entry> entries() const { return m_entries; }
    /// The entries for one axiom, which differ in their annotations.
    [[nodiscard]] std::span<const Entry> with(std::uint64_t hash) const;
    /// Null if no axiom has this `Entry::key`.
    [[nodiscard]] const Entry* find(std::string_view key) const;
    /// The axiom that has this main triple. For any triple of a blank node that nothing uses, it is the entry of that
    /// node. Null if the triple is only a part of an expression or a list.
    [[nodiscard]] const Entry* withStatement(TripleId statement) const;
    [[nodiscard]] const Model& model() const { return *m_model; }
    [[nodiscard]] const BlankNesting& blanks() const { return m_blanks; }
    [[nodiscard]] const MeaningHashes& hashes() const { return m_hashes; }

private:
    [[nodiscard]] bool isCompared(const Triple& triple) const;
    [[nodiscard]] bool countsEachTime(const Entry& entry) const;
    void addRoot(TermId node);
    void mergeRepeats();

    std::shared_ptr<const Model> m_model;
    BlankNesting m_blanks;
    MeaningHashes m_hashes;
    std::vector<Entry> m_entries;
};

} // namespace ontogauge::validation
