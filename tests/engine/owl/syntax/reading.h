#pragma once

#include "engine/owl/syntax/readers.h"
#include "tests/support/layer.h"

#include <QString>

namespace ontogauge::testing {

struct OwlReading {
    Graph graph;
    Diagnostics warnings;
};

/// Reads OWL/XML if the text starts with `<`, else the functional syntax, as the file `in` at `http://t/dir/in`.
[[nodiscard]] OwlReading readOwl(const QString& document, const Job& job = {});

/// An ontology `:o` whose content starts on line 2, with the empty prefix for `http://t/dir/in#`.
[[nodiscard]] QString functionalDocument(const QString& content);
/// The same in OWL/XML. `$A` is short for the element of the entity `:A`, whose letter gives its kind: capitals are
/// classes, p q r object properties, d e f data properties, i j k individuals, m n annotation properties, t u
/// datatypes, and x y variables.
[[nodiscard]] QString xmlDocument(QString content);
/// Respells as content for `xmlDocument` axioms whose arguments are all elements there.
[[nodiscard]] QString asXml(const QString& functional);

/// The triples, but for `:o a owl:Ontology`, sorted and in a form like Turtle. A made-up blank node is written in
/// place, with a `*` if it is the object of several triples.
[[nodiscard]] QString outline(const Graph& graph);

/// Fills the table of `OwlSyntaxTest::mapsConstructs`.
void addMappingCases();

} // namespace ontogauge::testing
