#pragma once

#include "engine/rdf/graph/statement.h"
#include "tests/support/layer.h"

#include <QString>

#include <map>

namespace ontogauge::testing {

/// The results of a SELECT or an ASK, as a document gives them.
struct ResultSet {
    using Solution = std::map<std::string, Node>;

    [[nodiscard]] QString text() const;

    std::set<std::string> variables;
    std::vector<Solution> solutions;
    std::optional<bool> answer;
};

// Readers that share no code with the writers. They throw if the document is not well-formed.
[[nodiscard]] ResultSet readXmlResults(const QByteArray& document);
[[nodiscard]] ResultSet readJsonResults(const QByteArray& document);
[[nodiscard]] ResultSet readTsvResults(const QByteArray& document);
/// Each cell is a plain literal, or a blank node if it begins with `_:`.
[[nodiscard]] ResultSet readCsvResults(const QByteArray& document);
/// From the vocabulary in which the SPARQL 1.0 suite gives result sets.
[[nodiscard]] ResultSet readRdfResults(const Graph& graph);

/// Whether they are the same but for the labels of blank nodes and, unless `isOrdered`, the order of the solutions.
[[nodiscard]] bool sameResults(const ResultSet& a, const ResultSet& b, bool isOrdered);

} // namespace ontogauge::testing
