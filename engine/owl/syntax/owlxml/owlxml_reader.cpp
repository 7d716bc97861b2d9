#include "engine/owl/syntax/owlxml/owlxml_parser.h"
#include "engine/owl/syntax/readers.h"
#include "engine/rdf/syntax/xml/xml_pieces.h"

namespace ontogauge::owl {

void readOwlXml(const FileReading& reading)
{
    parsing::owlxml::File file(reading);
    XmlRemarks remarks;
    const auto newParser = [&](const XmlPiece& piece) {
        return std::make_unique<parsing::owlxml::Parser>(reading, piece, file);
    };
    readXmlInPieces(reading, {[](const XmlName& /*root*/) { return true; }, newParser}, remarks);
    file.builder.finish();
    file.source.sayRepeats();
}

} // namespace ontogauge::owl
