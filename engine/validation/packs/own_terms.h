#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Separates the terms that the user's files define from those that they import or reuse.
///
/// A file is the user's own unless another of them imports it. Its own namespaces are those at or under its ontology's
/// IRI; if there are none, the one in which it describes most terms. An OBO id prefix counts as a namespace.
class OwnTerms {
public:
    /// The user's files are those before `fileCount`.
    OwnTerms(const Ontology& ontology, std::size_t fileCount);

    [[nodiscard]] const Ontology& ontology() const { return m_ontology; }
    [[nodiscard]] const Graph& graph() const { return *m_ontology.graph; }

    /// The user's own classes and properties, except deprecated ones. Sorted, like `described`.
    [[nodiscard]] std::span<const TermId> used() const { return m_used; }
    /// The terms of `used` that are the subject of a triple.
    [[nodiscard]] std::span<const TermId> described() const { return m_described; }
    [[nodiscard]] bool isDescribed(TermId term) const { return std::ranges::binary_search(m_described, term); }
    [[nodiscard]] std::span<const TermId> ontologies() const { return m_ontologies; }
    [[nodiscard]] bool isInOwnFile(const Triple& triple) const;
    [[nodiscard]] const IdSet<TermId>& deprecated() const { return m_deprecated; }

    /// Returns the term's namespace: its IRI up to the local name, or up to the number of an OBO id.
    [[nodiscard]] std::string_view spaceOf(TermId term) const;

private:
    void findHeaders();
    void findOwnFiles(std::size_t fileCount);
    [[nodiscard]] std::vector<std::string_view> findOwnSpaces() const;

    const Ontology& m_ontology;
    std::vector<TermId> m_headers; ///< By file: its ontology's node, or `noTerm`.
    std::vector<bool> m_ownFiles;
    std::vector<TermId> m_ontologies;
    IdSet<TermId> m_deprecated;
    std::vector<TermId> m_used;
    std::vector<TermId> m_described;
};

/// The terms with these IRIs that the graph has.
[[nodiscard]] std::vector<TermId> termsAmong(const TermTable& terms, std::initializer_list<std::string_view> iris);
/// Returns `from` and every term reached from it by asserted `link` triples: from subject to object, or the other way
/// if `backward`.
[[nodiscard]] IdSet<TermId> reachedBy(const Graph& graph, TermId link, std::vector<TermId> from, bool backward = false);

} // namespace ontogauge::validation
