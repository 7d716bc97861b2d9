#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/rdf/graph/term.h"
#include "tests/support/layer.h"

namespace ontogauge::testing::bench {

struct Counts {
    std::size_t checked = 0;
    std::size_t violating = 0;

    bool operator==(const Counts&) const = default;
};

/// What a review must find. No row has a clash.
struct Expected {
    /// By the local name of each constraint. If there are none, `plainCounts` works them out.
    std::map<std::string, Counts> constraints;
    std::optional<std::size_t> violations; ///< If set, only this total is compared, and not `constraints`.
    std::optional<std::size_t> subsumptions;
    /// For a row that only reads: how many triples some predicates have.
    std::map<TermId, std::size_t> triples;
    std::optional<std::size_t> changedAxioms; ///< For a row that compares two versions.
};

/// Another program, doing like work on the same files.
struct Peer {
    std::string name;
    std::vector<std::string> command;
    bool slow = false;
    std::vector<std::string> setUp; ///< A command to run first, which is not timed.
};

/// A change to one small file, after which the review is brought up to date.
struct Edit {
    std::string file;
    /// The file's new text. Each number gives another.
    std::function<std::string(const std::string& text, unsigned number)> change;
};

struct QueryWork;

/// One line of the benchmark. Its files are in the working folder.
struct Row {
    std::string name;
    std::function<Expected()> make; ///< Writes the files.
    std::vector<std::string> files;
    std::vector<std::string> patterns;
    std::vector<std::string> options{"--summary"};
    std::vector<Peer> peers;
    std::string baseline;                     ///< The row that it is compared with.
    std::optional<Edit> edit;                 ///< If set, this is timed, and not the whole process.
    bool optional = false;                    ///< It runs only if it is named, or with `--all`.
    bool inWindow = false;                    ///< The window is worked on its files. With none, its start is timed.
    bool onlyReads = false;                   ///< Reading its one file is timed in place of the stages of a review.
    std::shared_ptr<const QueryWork> queries; ///< If set, these are timed in place of a review.
    bool compares = false; ///< Its two files are versions of one ontology, and `diff` is timed beside `check`.
};

/// LUBM, if Debian's konclude package has it, and a generated lending library.
[[nodiscard]] std::vector<Row> dataRows();
/// SPARQL queries on the LUBM row of `data` and, if they are at hand, ROBOT's queries and QUDT's shapes.
[[nodiscard]] std::vector<Row> queryRows(std::span<const Row> data);
/// A generated EL ontology.
[[nodiscard]] std::vector<Row> terminologyRows();
/// One generated terminology in each syntax, and one for edits in the window, if the shared folder has the generator.
[[nodiscard]] std::vector<Row> syntaxRows();
/// Writes that terminology as `rdfxml` or `ofn`, unless the file is there.
void generateTerminology(const std::string& file, const char* format, int classes);
/// The inputs on which a naive reasoner blows up, each at two sizes.
[[nodiscard]] std::vector<Row> shapeRows();

} // namespace ontogauge::testing::bench
