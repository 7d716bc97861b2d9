#pragma once

#include "engine/rdf/syntax/reading.h"

namespace ontogauge::rdf {

/// Reads RDF/XML. What is just outside the grammar, but read by the OWL API, is read with a warning.
///
/// The span of a statement is its property element or its property attribute, and so is that of its reification. The
/// type that a node element gives has that element's start tag. In a collection, rdf:first and the rdf:rest that leads
/// to it have the member's element, and the last rdf:rest has the collection's end tag. Whatever is written inside an
/// entity has the reference to that entity.
void readRdfXml(const FileReading& reading);
/// As `readRdfXml`, but refuses what is outside the grammar.
void readRdfXmlStrictly(const FileReading& reading);

} // namespace ontogauge::rdf
