#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/triple_index.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/review/request.h"

namespace ontogauge::validation {

/// Reads the files of a request, without its query checks, and runs the SHACL rules if it or a shape asks for that.
/// Throws InputError and Cancelled.
[[nodiscard]] std::shared_ptr<const Model> loadForQueries(const Request& request, Diagnostics& warnings,
                                                          const Job& job);

/// A file to be read as a named graph, without its imports.
struct NamedFile {
    std::string iri;
    std::string path;
};

/// What some queries run over: a view of the request's files as the default graph, and named graphs, which hold
/// statements as they are written. Nothing is checked, and the asserted view needs no model.
class QueryData {
public:
    /// Reads the files of the request, `named`, and the local files that `queries` name with FROM or FROM NAMED. The
    /// graphs that the request's files name are named graphs too. Throws InputError and Cancelled.
    QueryData(const Request& request, std::span<const NamedFile> named, std::span<const query::Query> queries,
              Diagnostics& warnings, const Job& job = {});

    /// A file that is named only by FROM or FROM NAMED is in the dataset of that query alone.
    [[nodiscard]] query::Dataset datasetFor(const query::Query& query) const;
    [[nodiscard]] const std::vector<Prefix>& prefixes() const { return m_prefixes; }
    /// The paths of all the files that were read.
    [[nodiscard]] const std::vector<std::string>& inputs() const { return m_inputs; }

private:
    void readView(const Request& request, Diagnostics& warnings, const Job& job);
    void takeFiles(const Graph& graph, const FileLayout& layout, Diagnostics& warnings);
    void readNamed(const Sources& sources, std::vector<NamedFile> named, std::span<const query::Query> queries,
                   Diagnostics& warnings, const Job& job);

    query::Dataset m_dataset;
    std::vector<query::Dataset::NamedGraph> m_fromFiles;
    std::vector<Prefix> m_prefixes;
    std::vector<std::string> m_inputs;
};

} // namespace ontogauge::validation
