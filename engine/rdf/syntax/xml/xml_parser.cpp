#include "engine/rdf/syntax/xml/xml_parser.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/xml/xml_errors.h"
#include "engine/rdf/syntax/xml/xml_stand_ins.h"

#define XML_DTD // Declares the limits on entities.
#include <expat.h>

#include <algorithm>

namespace ontogauge::rdf {
namespace {

bool declaresNamespace(std::string_view attribute)
{
    return attribute.starts_with("xmlns") && (attribute.size() == 5 || attribute[5] == ':');
}

std::string_view spannedText(std::string_view text, TextSpan span)
{
    return text.substr(span.begin, span.end - span.begin);
}

} // namespace

XmlParser::XmlParser(const FileReading& reading, const XmlPiece& piece)
    : m_reading(reading),
      m_text(reading.source.text),
      m_piece(piece),
      m_parser(nullptr, XML_ParserFree),
      m_counted{piece.body.begin,
                std::min(m_text.substr(0, piece.body.end).find('\n', piece.body.begin), piece.body.end)},
      m_countedLine(piece.line)
{
}

XmlParser::~XmlParser() = default;

template <auto method, typename... Arguments>
void XmlParser::call(void* handle, Arguments... arguments)
{
    XmlParser& self = *static_cast<XmlParser*>(handle);
    if (!self.m_guard.run([&] { (self.*method)(arguments...); }))
        XML_StopParser(self.m_parser.get(), XML_FALSE);
}

void XmlParser::createParser()
{
    // The text is UTF-8 by now, whatever its declaration says.
    m_parser.reset(XML_ParserCreate(m_standIns == nullptr ? "UTF-8" : "stand-ins"));
    XML_Parser parser = m_parser.get();
    if (parser == nullptr)
        throw std::bad_alloc();
    XML_SetUserData(parser, this);
    XML_SetUnknownEncodingHandler(
        parser,
        [](void* handle, const char*, XML_Encoding* encoding) -> int {
            std::ranges::copy(static_cast<XmlParser*>(handle)->m_standIns->characters(), std::begin(encoding->map));
            return XML_STATUS_OK;
        },
        this);
    XML_SetElementHandler(parser, call<&XmlParser::onStart>, call<&XmlParser::onEnd>);
    XML_SetCharacterDataHandler(parser, call<&XmlParser::onText>);
    XML_SetCommentHandler(parser, call<&XmlParser::onComment>);
    XML_SetSkippedEntityHandler(parser, call<&XmlParser::onSkippedEntity>);
    XML_SetAttlistDeclHandler(parser, [](void* handle, const char*, const char*, const char*, const char*, int) {
        static_cast<XmlParser*>(handle)->m_hasAttributeList = true;
    });
    XML_SetEntityDeclHandler(parser, [](void* handle, const char* name, int isParameter, const char* value, int size,
                                        const char*, const char*, const char*, const char*) {
        call<&XmlParser::onEntity>(handle, name, isParameter != 0,
                                   std::string_view(value, static_cast<std::size_t>(size)));
    });
    XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetExternalEntityRefHandler(
        parser, [](XML_Parser from, const char* context, const char*, const char* location, const char*) -> int {
            call<&XmlParser::onExternalEntity>(XML_GetUserData(from), context, location);
            return XML_STATUS_OK;
        });
    XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, growthLimit());
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, entityGrowthLimit);
}

void XmlParser::parse(const XmlStandIns* standIns, const std::function<void(std::size_t)>& progress)
{
    const XmlPiece& piece = m_piece;
    m_standIns = standIns;
    createParser();
    // Expat counts lines in every chunk but the last, which is slow, so a piece of the usual size is one chunk.
    const std::size_t chunk = 2 * std::clamp<std::size_t>(m_reading.pieceSize, 4096, defaultPieceSize);
    try {
        for (std::size_t at = piece.body.begin, end = 0; end != piece.body.end; at = end) {
            progress(at);
            end = std::min(at + chunk, piece.body.end);
            const bool isLast = end == piece.body.end;
            if (feed({at == piece.body.begin ? spannedText(m_text, piece.head) : "", spannedText(m_text, {at, end}),
                      isLast ? piece.tail : ""},
                     isLast))
                continue;
            const std::size_t place = std::min(offset(), m_text.find_last_not_of(whiteSpace) + 1);
            const XML_Error code = XML_GetErrorCode(m_parser.get());
            m_needsStandIns = standIns == nullptr && code == XML_ERROR_INVALID_TOKEN && place < m_text.size() &&
                              (isForbiddenControl(m_text[place]) || static_cast<unsigned char>(m_text[place]) >= 0x80);
            fail(place, {});
        }
    } catch (const Fault& fault) {
        m_fault = fault;
    } catch (const InputError& error) {
        m_fault.emplace(m_tag.begin, std::string());
        m_thrown = error.errors().front();
    }
    if (standIns != nullptr)
        remarkOnControls();
}

bool XmlParser::parsePlain()
try {
    using Token = PlainXmlScanner::Token;
    createParser();
    if (!feed({spannedText(m_text, m_piece.head)}, false) || depth() != 1)
        return false;
    m_isScanning = true;
    for (PlainXmlScanner scanner(m_text, m_piece.body);;) {
        const Token token = scanner.next();
        m_tag = scanner.span();
        switch (token) {
        case Token::StartTag:
            m_reading.job.poll();
            m_attributeSpans.clear();
            openElement(scanner.text(), scanner.attributes());
            break;
        case Token::EndTag: closeElement(); break;
        case Token::Text: characters(scanner.text()); break;
        case Token::Comment: comment(scanner.text()); break;
        case Token::End: closeElement(); return true;
        case Token::NotPlain: return false;
        }
    }
} catch (const Fault&) {
    return false;
} catch (const InputError&) {
    return false;
}

bool XmlParser::feed(std::initializer_list<std::string_view> parts, bool isLast)
{
    std::size_t size = 0;
    for (const std::string_view part : parts)
        size += part.size();
    char* buffer = static_cast<char*>(XML_GetBuffer(m_parser.get(), static_cast<int>(size)));
    if (buffer == nullptr)
        throw std::bad_alloc();
    for (const std::string_view part : parts)
        buffer += part.copy(buffer, part.size());
    const XML_Status status = XML_ParseBuffer(m_parser.get(), static_cast<int>(size), isLast ? 1 : 0);
    m_guard.rethrow();
    return status == XML_STATUS_OK;
}

Diagnostic XmlParser::error() const
{
    const Source& source = m_reading.source;
    const std::size_t place = m_fault->offset;
    const XML_Error code = XML_GetErrorCode(m_parser.get());
    if (m_thrown)
        return *m_thrown;
    if (!m_fault->message.empty())
        return source.at(place, m_fault->message);
    if (m_needsStandIns)
        return source.at(place, noStandInsMessage());
    if (code != XML_ERROR_TAG_MISMATCH)
        return source.at(place, expatErrorMessage(code, m_text.substr(place)));
    return source.at(place, Text::tr("This end tag does not match %1, which opens on line %2. Close that one first.")
                                .with(m_open.back().name->qualified, source.at(m_open.back().begin, {}).line));
}

void XmlParser::fail(std::size_t offset, std::string message)
{
    throw Fault(offset, std::move(message));
}

void XmlParser::onStart(const char* name, const char** attributes)
{
    locateTag();
    m_attributeSpans.clear();
    if (m_hasAttributeList)
        countDefaults(attributes);
    if (m_hasUnreadDtd || m_hasParameterEntity)
        refuseUndeclaredEntities();
    m_written.clear();
    for (; *attributes != nullptr; attributes += 2)
        m_written.push_back({attributes[0], attributes[1]});
    if (m_standIns == nullptr)
        openElement(name, m_written);
    else
        openRestoredElement(name);
}

void XmlParser::openElement(std::string_view name, std::span<const WrittenAttribute> attributes)
{
    const std::size_t outerDeclarations = m_names.declarationCount();
    for (std::size_t index = 0; index < attributes.size(); ++index) {
        const auto [declaration, space] = attributes[index];
        if (!declaresNamespace(declaration))
            continue;
        const std::string_view prefix = declaration.substr(std::min(declaration.size(), sizeof "xmlns"));
        checkInherited(space, index);
        m_names.declare(prefix, space);
        startNamespace(prefix, space, index);
    }
    const XmlName& element = resolve(name, XmlNames::Of::Element, std::string_view::npos);
    m_attributes.clear();
    for (std::size_t index = 0; index < attributes.size(); ++index)
        if (const auto [key, value] = attributes[index]; !declaresNamespace(key))
            m_attributes.push_back({&resolve(key, XmlNames::Of::Attribute, index), value, index});
    m_open.push_back({&element, m_tag.begin, outerDeclarations});
    startElement(element, m_attributes);
}

/// With stand-ins Expat allows any character in a name, so the names are checked here.
void XmlParser::openRestoredElement(const char* name)
{
    const auto checkName = [&](std::string_view written, std::size_t from) {
        if (const std::size_t valid = xmlNameLength(written); valid < written.size())
            fail(std::min(from + valid, m_tag.end), expatErrorMessage(XML_ERROR_INVALID_TOKEN, written.substr(valid)));
    };
    const std::string element = restored(name);
    checkName(element, m_tag.begin + 1);
    std::deque<std::string> texts;
    for (std::size_t index = 0; index < m_written.size(); ++index) {
        WrittenAttribute& attribute = m_written[index];
        attribute = {texts.emplace_back(restored(attribute.name)), texts.emplace_back(restored(attribute.value))};
        checkName(attribute.name, attributeSpan(index).begin);
    }
    openElement(element, m_written);
}

const XmlName& XmlParser::resolve(std::string_view name, XmlNames::Of owner, std::size_t index)
{
    const XmlName* const resolved = m_names.find(name, owner);
    if (resolved == nullptr)
        fail(attributeSpan(index).begin, undeclaredXmlPrefixMessage(name.substr(0, name.find(':'))));
    return *resolved;
}

void XmlParser::onEnd(const char* /*name*/)
{
    locateTag();
    closeElement();
}

void XmlParser::closeElement()
{
    endElement(*m_open.back().name);
    m_names.keepDeclarations(m_open.back().outerDeclarations);
    m_open.pop_back();
}

void XmlParser::onText(const char* text, int size)
{
    const std::string_view decoded(text, static_cast<std::size_t>(size));
    if (m_standIns == nullptr)
        characters(decoded);
    else
        characters(restored(decoded));
}

void XmlParser::onComment(const char* text)
{
    if (m_standIns == nullptr)
        comment(text);
    else
        comment(restored(text));
}

void XmlParser::onEntity(const char* name, bool isParameter, std::string_view value)
{
    if (m_standIns != nullptr && m_standIns->isReferencedIn(value))
        fail(offset(), noStandInsMessage());
    m_hasParameterEntity = m_hasParameterEntity || isParameter;
    if (!isParameter)
        m_entities.insert(restored(name));
    m_longestEntity = std::max(m_longestEntity, value.size());
    m_entityFanOut *= static_cast<double>(1 + std::ranges::count(value, '&'));
}

void XmlParser::onExternalEntity(const char* context, const char* location)
{
    if (context != nullptr)
        fail(offset(), Text::tr("This entity stands for %1, but nothing outside the file is read. Write its text out.")
                           .with(restored(location)));
    m_hasUnreadDtd = true;
    remark("DTD", offset(), [&] {
        return XmlRemark{
            Text::tr("The DTD %1 is not read. If the file uses entities from it, declare them in the file.")
                .with(restored(location))};
    });
}

void XmlParser::onSkippedEntity(const char* /*name*/, int /*isParameter*/)
{
    fail(offset(), expatErrorMessage(XML_ERROR_UNDEFINED_ENTITY, {}));
}

/// Where a part of the DTD may be missing, Expat silently drops an undeclared entity from the value of an attribute.
void XmlParser::refuseUndeclaredEntities() const
{
    const std::string_view written = spannedText(m_text, m_tag);
    for (std::size_t at = written.find('&'); at != std::string_view::npos; at = written.find('&', at + 1)) {
        const std::string_view name = written.substr(at + 1, written.find(';', at) - at - 1);
        if (!name.starts_with('#') && !m_entities.contains(name))
            fail(m_tag.begin + at, expatErrorMessage(XML_ERROR_UNDEFINED_ENTITY, {}));
    }
}

void XmlParser::countDefaults(const char* const* attributes)
{
    for (attributes += XML_GetSpecifiedAttributeCount(m_parser.get()); *attributes != nullptr; ++attributes)
        m_defaultBytes += std::string_view(*attributes).size();
    if (m_defaultBytes > growthLimit())
        fail(m_tag.begin, Text::tr("Default values of attributes make this file more than %1 times as large. Remove "
                                   "them from the DOCTYPE.")
                              .with(entityGrowthLimit));
}

void XmlParser::checkInherited(std::string_view value, std::size_t index)
{
    if (value.size() > inheritedTextLimit)
        fail(attributeSpan(index).begin,
             Text::tr("A namespace, a base or a language may be at most %1 bytes long. Shorten this one.")
                 .with(inheritedTextLimit));
}

void XmlParser::remarkOnControls()
{
    for (std::size_t at = m_piece.body.begin, end = m_fault ? m_fault->offset : m_piece.body.end; at < end; ++at)
        if (isForbiddenControl(m_text[at]))
            remark("control", at, [&] {
                return XmlRemark{Text::tr("There is a control character here, number %1. Remove it.").with(+m_text[at]),
                                 Text::tr("It is read as written, but other tools may refuse it.").str(), true};
            });
}

std::size_t XmlParser::growthLimit() const
{
    return std::max(entityFreeSize, m_text.size() * entityGrowthLimit);
}

bool XmlParser::cannotOvergrow() const
{
    if (m_hasAttributeList || m_hasParameterEntity)
        return false;
    std::size_t references = 0;
    if (m_longestEntity > 0)
        for (std::size_t at = m_text.find('&'); at != std::string_view::npos; at = m_text.find('&', at + 1))
            ++references;
    // The bound on one reference is generous, and so is the half of the limit that is left for the rest.
    return static_cast<double>(references) * static_cast<double>(m_longestEntity) * m_entityFanOut <
           static_cast<double>(growthLimit()) / 2;
}

std::string XmlParser::restored(std::string_view text) const
{
    return m_standIns == nullptr ? std::string(text) : m_standIns->restored(text);
}

std::size_t XmlParser::offset() const
{
    if (m_isScanning)
        return m_tag.begin;
    const auto index = static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(m_parser.get()), 0));
    const std::size_t headSize = m_piece.head.end - m_piece.head.begin;
    return index < headSize ? m_piece.head.begin + index
                            : std::min(m_piece.body.begin + index - headSize, m_piece.body.end);
}

void XmlParser::locateTag()
{
    m_tag.begin = offset();
    m_tag.end =
        std::min(m_tag.begin + static_cast<std::size_t>(XML_GetCurrentByteCount(m_parser.get())), m_piece.body.end);
}

TextSpan XmlParser::attributeSpan(std::size_t index)
{
    if (m_attributeSpans.empty()) {
        const std::string_view written = spannedText(m_text, m_tag);
        for (std::size_t at = written.find_first_of(whiteSpace); at < written.size();) {
            const std::size_t quote = written.find_first_of("\"'", at);
            if (quote == std::string_view::npos)
                break;
            const std::size_t begin = written.find_first_not_of(whiteSpace, at);
            at = std::min(written.find(written[quote], quote + 1), written.size() - 1) + 1;
            m_attributeSpans.push_back({m_tag.begin + begin, m_tag.begin + at});
        }
        m_attributeSpans.push_back(m_tag);
    }
    return m_attributeSpans[std::min(index, m_attributeSpans.size() - 1)];
}

std::uint32_t XmlParser::countLines(std::size_t offset)
{
    const std::string_view text = m_text.substr(0, m_piece.body.end);
    offset = std::clamp(offset, m_piece.body.begin, m_piece.body.end);
    for (; offset > m_counted.end; ++m_countedLine)
        m_counted = {m_counted.end + 1, std::min(text.find('\n', m_counted.end + 1), text.size())};
    for (; offset < m_counted.begin; --m_countedLine) {
        const std::size_t end = m_counted.begin - 1;
        const std::string_view before = spannedText(text, {m_piece.body.begin, end});
        m_counted = {m_piece.body.begin + (before.rfind('\n') + 1), end};
    }
    return m_countedLine;
}

} // namespace ontogauge::rdf
