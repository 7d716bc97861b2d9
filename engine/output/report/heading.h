#pragma once

#include "engine/output/layer.h"
#include "engine/validation/review/review.h"

namespace ontogauge::output {

/// What a report is about: the ontology, its version and its revision. Every string is plain text on one line, and is
/// empty if the files do not say it.
struct Heading {
    struct Fact {
        std::string label;
        std::string value;
    };

    /// The title or, failing that, the names of the files.
    [[nodiscard]] std::string name() const;
    /// The revision and the state of the files in words: "v2.1 (4f2a9c1, 2025-06-24), with uncommitted changes".
    [[nodiscard]] std::string revisionInWords() const;
    /// The ontology's IRI, the version, the version IRI, the revision and the files: those that are known, in order.
    [[nodiscard]] std::vector<Fact> facts() const;
    /// The title or the IRI, the version and the revision on one line. Empty if none is known.
    [[nodiscard]] std::string brief() const;

    std::string title;
    std::string iri;
    std::string version; ///< `owl:versionInfo`, or else the `data-version` of an OBO ontology.
    std::string versionIri;
    std::string path;               ///< Of the ontology's file.
    std::vector<std::string> files; ///< The names of the files that were given, or else the store's address.
    std::string tag;                ///< A git tag of `commit`.
    std::string commit;             ///< The abbreviated hash.
    std::string date;               ///< Of the commit.
    bool isModified = false;        ///< A file differs from the commit.
    bool isUnsaved = false;         ///< The review is of edits that are not on disk.
};

/// Reads the ontology's header, and asks git nothing. Of several files, the ontology is the one that defines the most
/// own terms together with its imports. A file of constraints never is.
[[nodiscard]] Heading ontologyHeading(const Review& review);

/// `ontologyHeading`, with the git revision that the files are checked out at. Throws Cancelled.
[[nodiscard]] Heading headingOf(const Review& review, const Job& job);

} // namespace ontogauge::output
