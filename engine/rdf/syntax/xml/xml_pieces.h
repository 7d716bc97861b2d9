#pragma once

#include "engine/rdf/syntax/xml/xml_parser.h"

namespace ontogauge::rdf {

using NewXmlParser = std::function<std::unique_ptr<XmlParser>(const XmlPiece&)>;

/// How to read one kind of XML document.
struct XmlFormat {
    /// Whether the children of a root with this name can be parsed apart from each other.
    bool (*isDivisible)(const XmlName& root);
    /// Makes the parser of one piece. It is called on several threads at once.
    NewXmlParser newParser;
    Conformance conformance = Conformance::Lenient;
};

/// Parses a document on all cores, in pieces that are cut between the children of its root, and commits the pieces in
/// order. It adds the parsers' remarks to `remarks`, and then reports them all. The outcome is that of one sequential
/// parse. Throws InputError.
void readXmlInPieces(const FileReading& reading, const XmlFormat& format, XmlRemarks& remarks);

} // namespace ontogauge::rdf
