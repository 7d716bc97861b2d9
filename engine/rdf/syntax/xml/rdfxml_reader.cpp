#include "engine/rdf/syntax/xml/rdfxml_reader.h"

#include "engine/rdf/syntax/xml/rdfxml_parser.h"
#include "engine/rdf/syntax/xml/xml_pieces.h"

namespace ontogauge::rdf {
namespace {

void readRdfXmlWith(const FileReading& reading, Conformance conformance)
{
    XmlRemarks remarks;
    RdfXmlAssembler assembler(reading, remarks);
    // A document may also be a single node element, whose children share their subject.
    const auto isRdfElement = [](const XmlName& root) { return root.space == RDF::space && root.local == "RDF"; };
    const auto newParser = [&](const XmlPiece& piece) {
        return std::make_unique<rdfxml::Parser>(reading, piece, assembler);
    };
    readXmlInPieces(reading, {isRdfElement, newParser, conformance}, remarks);
}

} // namespace

void readRdfXml(const FileReading& reading)
{
    readRdfXmlWith(reading, Conformance::Lenient);
}

void readRdfXmlStrictly(const FileReading& reading)
{
    readRdfXmlWith(reading, Conformance::Strict);
}

} // namespace ontogauge::rdf
