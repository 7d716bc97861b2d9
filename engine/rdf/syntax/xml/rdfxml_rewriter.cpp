#include "engine/rdf/syntax/xml/rdfxml_rewriter.h"

namespace ontogauge::rdf {

Rewriting rdfXmlRewriting()
{
    return {};
}

} // namespace ontogauge::rdf
