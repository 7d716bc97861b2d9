#pragma once

#include <QByteArray>

namespace ontogauge::testing {

/// An RDF/XML document whose body begins on line 2. `r:` is the RDF namespace, and `e:` and the default are
/// `http://e/`.
[[nodiscard]] QByteArray rdfXmlDocument(const QByteArray& body, const QByteArray& doctype = {});

// Each of these fills a table with the columns `content`, `statements` and `said`.

/// Documents that follow the grammar. Some get a warning all the same.
void addValidRdfXml();
/// Documents that are read with a warning, and refused when read strictly.
void addLooseRdfXml();
void addRefusedRdfXml();

} // namespace ontogauge::testing
