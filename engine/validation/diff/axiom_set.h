#pragma once

#include "engine/base/job.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::validation {

/// The axioms, annotations and facts of a model's files, each known by a hash of its meaning. The hash does not depend
/// on syntax, prefixes, blank node labels or the order of a set, so equal axioms of two versions have equal hashes.
/// Every triple is part of an entry, whether or not it is OWL, except those of built-in packs and of query files.
class AxiomSet {
public:
    struct Entry {
        /// What review notes know the axiom by, as 16 hexadecimal digits. It leaves out the annotations. Notes store
        /// it, so how it is made must never change.
        [[nodiscard]] std::string key() const;

        std::uint64_t hash;        ///< Of the axiom without its annotations.
        std::uint64_t annotations; ///< A hash of its annotations; 0 if it has none.
        TripleId statement;        ///< Its main triple, which is `Axiom::source` for a logical axiom.
        TermId annotated;          ///< The node that has its annotations, such as an `owl:Axiom`; or `noTerm`.
    };

    /// It takes about a tenth of the time that reading the files did.
    explicit AxiomSet(std::shared_ptr<const Model> model, const Job& job = {});

    /// Sorted by `hash` and `annotations`.
    [[nodiscard]] std::span<const Entry> entries() const { return m_entries; }
    /// The entries for one axiom, which differ in their annotations.
    [[nodiscard]] std::span<const Entry> with(std::uint64_t hash) const;
    /// Null if no axiom has this `Entry::key`.
    [[nodiscard]] const Entry* find(std::string_view key) const;
    /// The axiom that has this main triple; null if the triple is only a part of one. It searches all the entries.
    [[nodiscard]] const Entry* withStatement(TripleId statement) const;
    /// A hash of any term of the graph, which is equal for terms of two versions that mean the same.
    [[nodiscard]] std::uint64_t hashOf(TermId term) const { return m_hashes[term]; }
    [[nodiscard]] const Model& model() const { return *m_model; }

private:
    std::shared_ptr<const Model> m_model;
    std::vector<std::uint64_t> m_hashes; ///< By term.
    std::vector<Entry> m_entries;
};

} // namespace ontogauge::validation
