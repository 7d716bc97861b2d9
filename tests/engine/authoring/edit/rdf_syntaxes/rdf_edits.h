#pragma once

#include "engine/authoring/edit/document.h"
#include "tests/support/layer.h"

#include <random>

namespace ontogauge::testing::rdf_edits {

/// The text of a file in the `data` folder beside this header.
[[nodiscard]] std::string rdfSample(const std::string& name);
[[nodiscard]] Graph graphInBytes(const std::string& name, std::string_view bytes);
/// The statements of some Turtle, which may use the usual prefixes, and `:` for `http://example.org/zoo#`.
[[nodiscard]] Statements zooStatements(std::string_view text);
/// A change as an edit to one file.
[[nodiscard]] DocumentEdit editFor(const Change& change);
/// Renames an IRI in every statement.
[[nodiscard]] Change renamingInGraph(const Graph& graph, std::string_view from, std::string_view to);
/// One to three edits of the kinds that the window and scripts make, and some that only make sense as RDF.
[[nodiscard]] Change randomChange(const Graph& graph, std::mt19937& random);
/// The changed lines of a unified diff, each with its `-` or `+`.
[[nodiscard]] std::string changedLines(std::string_view before, std::string_view after);

} // namespace ontogauge::testing::rdf_edits
