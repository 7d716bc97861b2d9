#include "engine/rdf/syntax/xml/xml_parser.h"

#include "engine/base/text.h"

#define XML_DTD // Declares the limits on entities.
#include <expat.h>

#include <algorithm>

namespace ontogauge::rdf {
namespace {

std::string xmlMessage(XML_Error error)
{
    switch (static_cast<int>(error)) {
    case XML_ERROR_TAG_MISMATCH:
        return Text::tr("This end tag does not match the element that is open. Close that one first.").str();
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
    case XML_ERROR_UNCLOSED_CDATA_SECTION:
        return Text::tr("The file ends before the XML is closed. It may have been cut short.").str();
    case XML_ERROR_INVALID_TOKEN:
        return Text::tr("XML does not allow this character here. Check the quotes before it, and in text write & as "
                        "&amp; and < as &lt;.")
            .str();
    case XML_ERROR_UNDEFINED_ENTITY:
        return Text::tr("An entity used here is not declared. Declare it in the DOCTYPE, or write its text out.").str();
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        return Text::tr("Entities make this file more than %1 times as large. Write their text out.")
            .with(entityGrowthLimit);
    default: return Text::tr("This is not well-formed XML (%1).").with(XML_ErrorString(error));
    }
}

bool isBeyondLimit(std::size_t added, std::size_t size)
{
    return added > std::max(entityFreeSize, size * entityGrowthLimit);
}

class GrowthCheck : XmlParser {
public:
    using XmlParser::XmlParser;

    void run()
    {
        try {
            while (!atEnd())
                parsePiece();
        } catch (const InputError&) {
            if (overgrew())
                throw;
        }
    }

private:
    void startElement(const char* /*name*/, const char** /*attributes*/) override {}
    void endElement(const char* /*name*/) override {}
    void characters(const char* /*text*/, int /*size*/) override {}
    void comment(const char* /*text*/) override {}
};

} // namespace

void checkXmlGrowth(const FileReading& reading)
{
    if (reading.source.text.find("<!DOCTYPE") == std::string_view::npos)
        return;
    Diagnostics ignored;
    const Job silent{reading.job.stop};
    GrowthCheck({reading.source, reading.base, reading.graph, ignored, silent}).run();
}

template <auto method, typename... Arguments>
void XmlParser::call(void* handle, Arguments... arguments)
{
    XmlParser& self = *static_cast<XmlParser*>(handle);
    if (!self.m_guard.run([&] { (self.*method)(arguments...); }))
        XML_StopParser(self.m_parser.get(), XML_FALSE);
}

XmlParser::XmlParser(const FileReading& reading)
    : m_reading(reading),
      m_parser(XML_ParserCreate("UTF-8"), XML_ParserFree),
      m_start(reading.source.text.find_first_not_of(whiteSpace)),
      m_parsed(m_start)
{
    XML_Parser parser = m_parser.get();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, call<&XmlParser::countedElement>, call<&XmlParser::endElement>);
    XML_SetCharacterDataHandler(parser, call<&XmlParser::characters>);
    XML_SetCommentHandler(parser, call<&XmlParser::comment>);
    XML_SetSkippedEntityHandler(parser, call<&XmlParser::skippedEntity>);
    XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetExternalEntityRefHandler(
        parser, [](XML_Parser from, const char* context, const char*, const char* location, const char*) -> int {
            call<&XmlParser::externalEntity>(XML_GetUserData(from), context, location);
            return XML_STATUS_OK;
        });
    XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, entityFreeSize);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, entityGrowthLimit);
}

void XmlParser::parsePiece()
{
    const Source& source = m_reading.source;
    source.report(m_reading.job, static_cast<double>(m_parsed) / static_cast<double>(source.text.size()));
    const std::string_view input = source.text.substr(m_parsed, std::size_t{1} << 16U);
    m_parsed += input.size();
    const XML_Status status = XML_Parse(m_parser.get(), input.data(), static_cast<int>(input.size()), atEnd() ? 1 : 0);
    m_guard.rethrow();
    if (status != XML_STATUS_OK)
        source.fail(std::min(offset(), source.text.find_last_not_of(whiteSpace) + 1),
                    xmlMessage(XML_GetErrorCode(m_parser.get())));
}

bool XmlParser::overgrew() const
{
    return XML_GetErrorCode(m_parser.get()) == XML_ERROR_AMPLIFICATION_LIMIT_BREACH ||
           isBeyondLimit(m_defaultBytes, m_reading.source.text.size());
}

void XmlParser::countedElement(const char* name, const char** attributes)
{
    for (const char** given = attributes + XML_GetSpecifiedAttributeCount(m_parser.get()); *given != nullptr; ++given)
        m_defaultBytes += std::string_view(*given).size();
    if (isBeyondLimit(m_defaultBytes, m_reading.source.text.size()))
        m_reading.source.fail(offset(),
                              Text::tr("Default values of attributes make this file more than %1 times as large. "
                                       "Remove them from the DOCTYPE.")
                                  .with(entityGrowthLimit));
    startElement(name, attributes);
}

void XmlParser::externalEntity(const char* context, const char* location)
{
    if (context != nullptr)
        m_reading.source.fail(offset(), Text::tr("This entity stands for %1, but nothing outside the file is read. "
                                                 "Write its text out.")
                                            .with(location));
    m_reading.warnings.push_back(m_reading.source.at(
        offset(),
        Text::tr("The DTD %1 is not read, so any entity from it in an attribute is left out. Declare such entities "
                 "in this file.")
            .with(location),
        Diagnostic::Level::Warning));
}

void XmlParser::skippedEntity(const char* /*name*/, int /*isParameter*/)
{
    m_reading.source.fail(offset(), xmlMessage(XML_ERROR_UNDEFINED_ENTITY));
}

std::size_t XmlParser::offset() const
{
    return m_start + static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(m_parser.get()), 0));
}

std::string_view XmlParser::rawTag() const
{
    return m_reading.source.text.substr(offset(), static_cast<std::size_t>(XML_GetCurrentByteCount(m_parser.get())));
}

std::size_t XmlParser::attributeOffset(std::string_view name) const
{
    const std::string_view tag = rawTag();
    for (std::size_t at = tag.find_first_of(whiteSpace); at < tag.size();) {
        at = tag.find_first_not_of(whiteSpace, at);
        const std::size_t quote = tag.find_first_of("\"'", at);
        if (quote == std::string_view::npos)
            break;
        if (tag.substr(at, tag.find_first_of("= \t\r\n", at) - at) == name)
            return offset() + at;
        at = std::min(tag.find(tag[quote], quote + 1), tag.size()) + 1;
    }
    return offset();
}

std::uint32_t XmlParser::lineAt(std::size_t offset)
{
    const auto [from, to] = std::minmax(offset, m_countedTo);
    const auto lines =
        static_cast<std::uint32_t>(std::ranges::count(m_reading.source.text.substr(from, to - from), '\n'));
    m_countedLine = offset < m_countedTo ? m_countedLine - lines : m_countedLine + lines;
    m_countedTo = offset;
    return m_countedLine;
}

} // namespace ontogauge::rdf
