#include "engine/rdf/syntax/xml/xml_errors.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/xml/xml_parser.h"

#define XML_DTD // As in xml_parser.cpp, so that the two can be compiled as one unit.
#include <expat.h>

namespace ontogauge::rdf {
namespace {

Text invalidTokenText(std::string_view rest)
{
    if (rest.starts_with("<<<<<<") || rest.starts_with("=======") || rest.starts_with(">>>>>>>"))
        return Text::tr("This is the mark of a merge conflict. Keep one of the two versions, and remove the marks.");
    if (rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("‘") || rest.starts_with("’"))
        return Text::tr("XML does not allow a typographic quote here. Write \" in its place.");
    if (rest.starts_with("\u00a0"))
        return Text::tr("XML does not allow a no-break space here. Write an ordinary space in its place.");
    return Text::tr("XML does not allow this character here. Check the quotes before it, and in text write & as &amp; "
                    "and < as &lt;.");
}

} // namespace

std::string expatErrorMessage(int error, std::string_view rest)
{
    switch (error) {
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
    case XML_ERROR_UNCLOSED_CDATA_SECTION: return cutShortMessage();
    case XML_ERROR_INVALID_TOKEN: return invalidTokenText(rest).str();
    case XML_ERROR_UNDEFINED_ENTITY:
        return Text::tr("An entity used here is not declared. Declare it in the DOCTYPE, or write its text out.").str();
    case XML_ERROR_RECURSIVE_ENTITY_REF:
        return Text::tr("An entity used here contains itself. Correct its declaration in the DOCTYPE.").str();
    case XML_ERROR_DUPLICATE_ATTRIBUTE: return Text::tr("The tag has this attribute twice. Remove one of them.").str();
    case XML_ERROR_JUNK_AFTER_DOC_ELEMENT:
        return Text::tr("This stands after the end of the outermost element. Move it inside, or remove it.").str();
    case XML_ERROR_MISPLACED_XML_PI:
        return Text::tr("The XML declaration must come first in the file. Move it there, or remove it.").str();
    case XML_ERROR_BAD_CHAR_REF:
        return Text::tr("This number stands for a character that XML 1.0 does not allow. Remove it, or correct it.")
            .str();
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        return Text::tr("Entities make this file more than %1 times as large. Write their text out.")
            .with(entityGrowthLimit);
    default: return Text::tr("This is not well-formed XML (%1).").with(XML_ErrorString(static_cast<XML_Error>(error)));
    }
}

std::string cutShortMessage()
{
    return Text::tr("The file ends before the XML is closed. It may have been cut short.").str();
}

std::string undeclaredXmlPrefixMessage(std::string_view prefix)
{
    const std::string_view space = wellKnownNamespace(prefix);
    const Text message =
        space.empty()
            ? Text::tr("The prefix %1: is not declared. Add xmlns:%1 with its namespace to the first element.")
            : Text::tr("The prefix %1: is not declared. Add this to the first element: xmlns:%1=\"%2\"");
    return message.with(prefix, space);
}

std::string noStandInsMessage()
{
    return Text::tr("This file has a control character, or a name with a letter that only the fifth edition of XML 1.0 "
                    "allows. That cannot be read together with its numeric references to ideographs. Write those "
                    "ideographs out.")
        .str();
}

} // namespace ontogauge::rdf
