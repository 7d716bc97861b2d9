#pragma once

#include "engine/rdf/syntax/reading.h"

#include <memory>

struct XML_ParserStruct;

namespace ontogauge::rdf {

/// Entities, or default values of attributes, may grow a document to this many bytes, or to `entityGrowthLimit` times
/// its size if that is more.
inline constexpr std::size_t entityFreeSize = std::size_t{8} << 20U;
inline constexpr int entityGrowthLimit = 20;

/// A wrapper of Expat with exact source positions, readable errors, a limit on entity expansion and no access to
/// external resources. Names are passed as written: namespaces are left to the subclass, whose handlers may throw.
class XmlParser {
public:
    explicit XmlParser(const FileReading& reading);
    XmlParser(const XmlParser&) = delete;
    XmlParser& operator=(const XmlParser&) = delete;
    virtual ~XmlParser() = default;

    [[nodiscard]] bool atEnd() const { return m_parsed == m_reading.source.text.size(); }

protected:
    /// Calls the handlers for a few milliseconds' worth of text. Throws InputError.
    void parsePiece();

    /// Whether parsing failed because entities or default attributes expanded beyond the limit.
    [[nodiscard]] bool overgrew() const;
    [[nodiscard]] const FileReading& reading() const { return m_reading; }
    /// Where the tag or text that is being handled begins.
    [[nodiscard]] std::size_t offset() const;
    /// The tag that is being handled, as written.
    [[nodiscard]] std::string_view rawTag() const;
    /// The offset of an attribute of the current tag, or of the tag itself if the attribute is not found.
    [[nodiscard]] std::size_t attributeOffset(std::string_view name) const;
    /// The line number of an offset. Cheap for an offset near the last one asked for.
    std::uint32_t lineAt(std::size_t offset);

private:
    /// `attributes` alternates names and values, and ends with a null pointer.
    virtual void startElement(const char* name, const char** attributes) = 0;
    virtual void endElement(const char* name) = 0;
    virtual void characters(const char* text, int size) = 0;
    virtual void comment(const char* text) = 0;

    template <auto method, typename... Arguments>
    static void call(void* handle, Arguments... arguments);
    void countedElement(const char* name, const char** attributes);
    void externalEntity(const char* context, const char* location);
    void skippedEntity(const char* name, int isParameter);

    const FileReading& m_reading;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> m_parser;
    CallbackGuard m_guard;
    std::size_t m_start; ///< Where parsing starts: white space before the XML declaration is skipped.
    std::size_t m_parsed;
    std::size_t m_defaultBytes = 0; ///< The bytes added by default attribute values, which Expat's own limit ignores.
    std::size_t m_countedTo = 0;
    std::uint32_t m_countedLine = 1;
};

/// Checks XML that another parser will read. Throws InputError if it expands beyond the limit; other errors are
/// ignored.
void checkXmlGrowth(const FileReading& reading);

} // namespace ontogauge::rdf
