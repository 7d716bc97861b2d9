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

/// A line of one of a graph's files, counted on from file to file. 0 is nowhere.
using Place = std::uint32_t;

struct Triple {
    TermId subject;
    TermId predicate;
    TermId object;
    Place place; ///< The first of the places where it is written.
};

/// An index into `Graph::triples`.
using TripleId = std::uint32_t;
inline constexpr TripleId noTriple = noTerm;

struct Location {
    std::string file; ///< Empty for nowhere.
    std::uint32_t line = 0;

    /// `file:line`, or nothing for nowhere.
    [[nodiscard]] std::string text() const { return line == 0 ? file : file + ':' + std::to_string(line); }
};

struct Prefix {
    std::string name;
    std::string space;
};

/// Where some of a graph's statements came from: a file, or a store.
struct SourceFile {
    std::string path; ///< As the user named it; or the address of the store.
    Place before = 0; ///< Its line n is the place `before + n`.
    std::vector<Prefix> prefixes;
    bool isStore = false; ///< Its places only give the order of its statements, which are on no line.
};

/// The distinct statements of some files. Once shared it is immutable, and safe to read from any thread.
class Graph {
public:
    [[nodiscard]] const TermTable& terms() const { return m_terms; }
    [[nodiscard]] std::span<const SourceFile> files() const { return m_files; }
    /// In the order declared. A name may come twice, from different files.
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
    /// `noTriple` if it is not asserted.
    [[nodiscard]] TripleId find(TermId subject, TermId predicate, TermId object) const;
    [[nodiscard]] bool has(TermId subject, TermId predicate, TermId object) const
    {
        return find(subject, predicate, object) != noTriple;
    }
    /// One object of such statements, or `noTerm`.
    [[nodiscard]] TermId value(TermId subject, TermId predicate) const;
    /// Statements that a later file makes again, with their places there.
    [[nodiscard]] std::span<const Triple> repeats() const { return m_repeats; }
    /// The statements about a subject, in the order written. Costs a search per predicate.
    [[nodiscard]] std::vector<TripleId> about(TermId subject) const;

    /// Where a term is first a subject; 0 if it never is.
    [[nodiscard]] Place subjectPlace(TermId term) const
    {
        return term < m_subjectPlaces.size() ? m_subjectPlaces[term] : 0;
    }
    /// An index into `files`. The place must be somewhere.
    [[nodiscard]] std::size_t fileOf(Place place) const;
    [[nodiscard]] Location locate(Place place) const;
    [[nodiscard]] Diagnostic diagnostic(Diagnostic::Level level, Place place, std::string message) const;

    /// The other statements get new ids.
    void remove(std::span<const TripleId> ids);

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
    std::vector<TermId> m_predicates;
    std::vector<TripleId> m_predicateStarts; ///< One more than there are predicates.
    LargeVector<Place> m_subjectPlaces;
    Place m_lastPlace = 0;
    // What `remove` took out, which is still in the files.
    std::vector<Triple> m_removed;
    std::vector<std::pair<TermId, Place>> m_removedSubjects;
};

/// Collects statements, file after file. After an error, drop the builder: a graph is whole or it is not made.
class GraphBuilder {
public:
    [[nodiscard]] TermTable& terms() { return m_graph.m_terms; }
    [[nodiscard]] const TermTable& terms() const { return m_graph.m_terms; }

    void beginFile(std::string path);
    /// As `beginFile`, for statements that a store has given.
    void beginStore(std::string address);
    /// Goes back to where it was just after `beginFile`.
    void restartFile();
    void addPrefix(std::string_view name, std::string_view space);
    /// `line` is that of the object, `subjectLine` that of the subject; both count from 1 in the current file.
    void add(TermId subject, TermId predicate, TermId object, std::uint32_t line, std::uint32_t subjectLine);
    /// Reads every IRI that starts with `variant` and goes on with a name as that name in `space`.
    void aliasNamespace(std::string_view variant, std::string_view space);
    /// Calls `visit` with each statement of the current file whose predicate is below `end`, and with its line.
    void visitLastFile(TermId end, const std::function<void(const Triple&, std::uint32_t)>& visit) const;

    [[nodiscard]] Graph finish(const Job& job = {}) &&;

private:
    /// How many of each there were when the current file began.
    struct Sizes {
        std::uint32_t terms = 0;
        std::size_t triples = 0;
    };

    Graph m_graph;
    Sizes m_before;
    std::set<std::pair<std::string, std::string>> m_prefixes; ///< Of the current file.
};

} // namespace ontogauge::rdf
