#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/rdf/graph/term_table.h"

#include <functional>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace ontogauge::rdf {

/// A source position: a line number that runs on through all of a graph's files. 0 means no position. `Graph::locate`
/// converts it to a file and a line.
using Place = std::uint32_t;

struct Triple {
    TermId subject;
    TermId predicate;
    TermId object;
    Place place; ///< The first place where the triple is written.
};

/// An index into `Graph::triples`.
using TripleId = std::uint32_t;
inline constexpr TripleId noTriple = noTerm;

struct Location {
    std::string file; ///< Empty if there is no location.
    std::uint32_t line = 0;

    /// `file:line`, or just `file` if there is no line.
    [[nodiscard]] std::string text() const { return line == 0 ? file : file + ':' + std::to_string(line); }
};

struct Prefix {
    std::string name;
    std::string space;
};

/// A source of some of a graph's statements: a file or a triple store.
struct SourceFile {
    std::string path; ///< The path as the user gave it, or the address of the store.
    Place before = 0; ///< Line n of this file is the Place `before + n`.
    std::vector<Prefix> prefixes;
    bool isStore = false; ///< If true, its places only order the statements and are not line numbers.
};

/// A graph that a TriG, N-Quads or JSON-LD file names.
struct NamedTriples {
    TermId name;
    std::vector<Triple> triples; ///< As written, so with any repeats.
};

/// An RDF graph: the distinct triples of some files. Once shared it is immutable, and safe to read from any thread.
class Graph {
public:
    [[nodiscard]] const TermTable& terms() const { return m_terms; }
    [[nodiscard]] std::span<const SourceFile> files() const { return m_files; }
    /// The prefixes of all files, in the order declared. Different files may bind the same name.
    [[nodiscard]] std::span<const Prefix> prefixes() const { return m_prefixes; }

    /// Sorted by predicate, subject and object.
    [[nodiscard]] std::span<const Triple> triples() const { return m_triples; }
    [[nodiscard]] TripleId idOf(const Triple& triple) const
    {
        return static_cast<TripleId>(&triple - m_triples.data());
    }
    [[nodiscard]] std::span<const TermId> predicates() const { return m_predicates; }
    [[nodiscard]] std::span<const Triple> with(TermId predicate) const;
    [[nodiscard]] std::span<const Triple> with(TermId subject, TermId predicate) const;
    /// Returns the id of a triple, or `noTriple` if it is not asserted.
    [[nodiscard]] TripleId find(TermId subject, TermId predicate, TermId object) const;
    [[nodiscard]] bool has(TermId subject, TermId predicate, TermId object) const
    {
        return find(subject, predicate, object) != noTriple;
    }
    /// Returns one object of the triples with this subject and predicate, or `noTerm` if there is none.
    [[nodiscard]] TermId value(TermId subject, TermId predicate) const;
    /// Duplicates of `triples` that are asserted again in a later file, each with its place in that file.
    [[nodiscard]] std::span<const Triple> repeats() const { return m_repeats; }
    /// The statements about a subject, in the order written. Costs a search per predicate.
    [[nodiscard]] std::vector<TripleId> about(TermId subject) const;

    /// Empty unless the builder was told to keep graph names. Their triples are among `triples` too.
    [[nodiscard]] std::span<const NamedTriples> namedGraphs() const { return m_namedGraphs; }

    /// The first place where `term` is written as a subject; 0 if it is never a subject.
    [[nodiscard]] Place subjectPlace(TermId term) const
    {
        return term < m_subjectPlaces.size() ? m_subjectPlaces[term] : 0;
    }
    /// The index in `files` of the file that contains `place`, which must not be 0.
    [[nodiscard]] std::size_t fileOf(Place place) const;
    [[nodiscard]] Location locate(Place place) const;
    [[nodiscard]] Diagnostic diagnostic(Diagnostic::Level level, Place place, std::string message) const;

    /// Removes triples. This renumbers the remaining ones.
    void remove(std::span<const TripleId> ids);
    /// Replaces the terms by a table that has each of them under the same id, and more.
    void extendTerms(TermTable terms) { m_terms = std::move(terms); }

private:
    friend class GraphBuilder;
    friend class GraphMerge;

    void indexPredicates();
    void gatherPrefixes();

    TermTable m_terms;
    std::vector<SourceFile> m_files;
    std::vector<Prefix> m_prefixes;
    LargeVector<Triple> m_triples;
    std::vector<Triple> m_repeats;
    std::vector<NamedTriples> m_namedGraphs;
    std::vector<TermId> m_predicates;
    std::vector<TripleId> m_predicateStarts; ///< The first triple of each predicate, then the number of triples.
    LargeVector<Place> m_subjectPlaces;
    Place m_lastPlace = 0;
    // What `remove` took out. It is still in the files, so `mergeGraphs` must restore it.
    std::vector<Triple> m_removed;
    std::vector<std::pair<TermId, Place>> m_removedSubjects;
};

/// Collects statements, file after file. After an error, discard the builder: a partial graph must not be used.
class GraphBuilder {
public:
    [[nodiscard]] TermTable& terms() { return m_graph.m_terms; }
    [[nodiscard]] const TermTable& terms() const { return m_graph.m_terms; }

    void beginFile(std::string path);
    /// Like `beginFile`, for statements fetched from a triple store.
    void beginStore(std::string address);
    /// Discards everything added since the last `beginFile`.
    void restartFile();
    void addPrefix(std::string_view name, std::string_view space);
    /// `line` is that of the object, `subjectLine` that of the subject; both count from 1 in the current file.
    void add(TermId subject, TermId predicate, TermId object, std::uint32_t line, std::uint32_t subjectLine);
    void keepGraphNames() { m_keepsGraphNames = true; }
    [[nodiscard]] bool keepsGraphNames() const { return m_keepsGraphNames; }
    /// If graph names are kept, the next triples are in the graph `name`, or in none for `noTerm`. Returns the graph
    /// that they were in before.
    TermId enterGraph(TermId name);
    /// In the triples so far, replaces the namespace `variant` with `space` in each IRI where a letter follows it.
    void aliasNamespace(std::string_view variant, std::string_view space);
    /// Calls `visit(triple, line)` for each triple of the current file whose predicate id is below `end`.
    void visitLastFile(TermId end, const std::function<void(const Triple&, std::uint32_t)>& visit) const;

    [[nodiscard]] Graph finish(const Job& job = {}) &&;

private:
    /// The numbers of terms and triples when the current file began.
    struct Sizes {
        std::uint32_t terms = 0;
        std::size_t triples = 0;
    };

    /// The triples from the index `first` up to the next run are in the graph `name`.
    struct GraphRun {
        std::size_t first;
        TermId name;
    };

    void gatherNamedGraphs();

    Graph m_graph;
    Sizes m_before;
    bool m_keepsGraphNames = false;
    std::vector<GraphRun> m_graphRuns;
    std::set<std::pair<std::string, std::string>> m_prefixes; ///< The prefixes declared in the current file.
};

} // namespace ontogauge::rdf
