#pragma once

#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/xml/plain_xml.h"
#include "engine/rdf/syntax/xml/xml_names.h"
#include "engine/rdf/syntax/xml/xml_remarks.h"

#include <memory>
#include <optional>

struct XML_ParserStruct;

namespace ontogauge::rdf {

class XmlStandIns;

/// Entities, or default values of attributes, may grow a document to this many bytes, or to `entityGrowthLimit` times
/// its size if that is more.
inline constexpr std::size_t entityFreeSize = std::size_t{8} << 20U;
inline constexpr int entityGrowthLimit = 20;
/// The most bytes in a namespace, an `xml:base` or an `xml:lang`, each of which is repeated in many terms.
inline constexpr std::size_t inheritedTextLimit = 8192;

/// A part of a document, with what makes it a document of its own.
struct XmlPiece {
    TextSpan head; ///< The prologue and the root's start tag, unless `body` begins the document.
    TextSpan body;
    std::string_view tail;  ///< An end tag for the root, unless `body` ends the document.
    std::uint32_t line = 1; ///< The line on which `body` begins.
};

/// Parses one piece of a document with Expat. It adds namespaces, exact source positions, readable errors and a limit
/// on entity expansion, and it opens no external resource. A subclass handles the elements.
class XmlParser {
public:
    XmlParser(const FileReading& reading, const XmlPiece& piece);
    XmlParser(const XmlParser&) = delete;
    XmlParser& operator=(const XmlParser&) = delete;
    virtual ~XmlParser();

    /// Calls the handlers, and `progress` with an offset every few milliseconds. Call it once. `standIns` may be null.
    void parse(const XmlStandIns* standIns, const std::function<void(std::size_t)>& progress);
    /// As `parse`, for a piece with a head and a tail, but leaves its body to PlainXmlScanner. Returns false if that
    /// gives up or a handler fails, and this parser is then of no use.
    [[nodiscard]] bool parsePlain();
    [[nodiscard]] bool failed() const { return m_fault.has_value(); }
    /// Whether it failed at a character that can be read with stand-ins.
    [[nodiscard]] bool needsStandIns() const { return m_needsStandIns; }
    /// The error that it failed with. This costs a pass over the text.
    [[nodiscard]] Diagnostic error() const;
    [[nodiscard]] const XmlRemarks& remarks() const { return m_remarks; }
    /// Whether it relied on something that an earlier piece has changed since, so that it must be parsed again.
    [[nodiscard]] virtual bool isStale() const { return false; }
    /// Adds what was parsed to the graph. It is called for one piece after another, in the order of the text, and also
    /// for the piece that has the document's error.
    virtual void commit() = 0;

protected:
    [[nodiscard]] const FileReading& reading() const { return m_reading; }
    /// The number of open elements, with the one whose tag is being handled.
    [[nodiscard]] std::size_t depth() const { return m_open.size(); }
    /// Where the text that is being handled begins. Inside an entity, that is where the entity is used.
    [[nodiscard]] std::size_t offset() const;
    /// The tag that is being handled. An element such as `<a/>` has an empty end tag, just after its start tag.
    [[nodiscard]] TextSpan tag() const { return m_tag; }
    /// Whether the current start tag is written as `<a/>`.
    [[nodiscard]] bool isEmptyElement() const { return m_text[m_tag.end - 2] == '/'; }
    /// The attribute at an index of the current start tag, or the whole tag if the attribute is not written there.
    [[nodiscard]] TextSpan attributeSpan(std::size_t index);
    /// The line of an offset in the body. Cheap for an offset near the last one asked for.
    std::uint32_t lineAt(std::size_t offset)
    {
        return offset >= m_counted.begin && offset <= m_counted.end ? m_countedLine : countLines(offset);
    }
    /// Whether an offset is in the head, which an earlier piece has handled already.
    [[nodiscard]] bool isRepeated(std::size_t offset) const { return offset < m_piece.head.end; }
    /// Whether the DOCTYPE leaves it certain that the document stays well within the limit on growth.
    [[nodiscard]] bool cannotOvergrow() const;

    [[noreturn]] static void fail(std::size_t offset, std::string message);
    /// Fails if the value of the attribute at `index` is longer than `inheritedTextLimit`.
    void checkInherited(std::string_view value, std::size_t index);
    /// As `XmlRemarks::add`.
    template <typename Word>
    void remark(std::string_view kind, std::size_t offset, const Word& word)
    {
        if (!isRepeated(offset))
            m_remarks.add(kind, offset, word);
    }

private:
    struct Fault : std::exception {
        Fault(std::size_t at, std::string text) : offset(at), message(std::move(text)) {}

        std::size_t offset;
        std::string message; ///< Empty if it is Expat's error.
    };

    struct OpenElement {
        const XmlName* name;
        std::size_t begin;
        std::size_t outerDeclarations;
    };

    /// Called for each namespace declaration, before `startElement`. `index` is that of its attribute.
    virtual void startNamespace(std::string_view /*prefix*/, std::string_view /*space*/, std::size_t /*index*/) {}
    virtual void startElement(const XmlName& name, std::span<const XmlAttribute> attributes) = 0;
    virtual void endElement(const XmlName& /*name*/) {}
    /// Text may come in several calls, and be split anywhere.
    virtual void characters(std::string_view /*text*/) {}
    virtual void comment(std::string_view /*text*/) {}

    template <auto method, typename... Arguments>
    static void call(void* handle, Arguments... arguments);
    void createParser();
    bool feed(std::initializer_list<std::string_view> parts, bool isLast);
    void onStart(const char* name, const char** attributes);
    void onEnd(const char* name);
    void onText(const char* text, int size);
    void onComment(const char* text);
    void onEntity(const char* name, bool isParameter, std::string_view value);
    void onExternalEntity(const char* context, const char* location);
    void onSkippedEntity(const char* name, int isParameter);
    void locateTag();
    void openElement(std::string_view name, std::span<const WrittenAttribute> attributes);
    void closeElement();
    void openRestoredElement(const char* name);
    const XmlName& resolve(std::string_view name, XmlNames::Of owner, std::size_t index);
    void countDefaults(const char* const* attributes);
    void refuseUndeclaredEntities() const;
    void remarkOnControls();
    [[nodiscard]] std::string restored(std::string_view text) const;
    [[nodiscard]] std::size_t growthLimit() const;
    std::uint32_t countLines(std::size_t offset);

    const FileReading& m_reading;
    const std::string_view m_text;
    const XmlPiece m_piece;
    const XmlStandIns* m_standIns = nullptr;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> m_parser;
    CallbackGuard m_guard;
    std::optional<Fault> m_fault;
    std::optional<Diagnostic> m_thrown; ///< From an InputError, which a handler may throw instead of calling `fail`.
    bool m_needsStandIns = false;
    bool m_isScanning = false; ///< Whether PlainXmlScanner has taken over. `m_tag` is then its token, even for a text.
    XmlRemarks m_remarks;

    XmlNames m_names;
    std::vector<OpenElement> m_open;
    TextSpan m_tag;
    std::vector<WrittenAttribute> m_written;
    std::vector<XmlAttribute> m_attributes;
    std::vector<TextSpan> m_attributeSpans; ///< Empty until one is asked for.

    std::set<std::string, std::less<>> m_entities{"amp", "apos", "gt", "lt", "quot"};
    std::size_t m_longestEntity = 0;
    double m_entityFanOut = 1; ///< At most how many entities one reference can lead to.
    bool m_hasUnreadDtd = false;
    bool m_hasAttributeList = false;
    bool m_hasParameterEntity = false;
    std::size_t m_defaultBytes = 0; ///< The bytes added by default attribute values, which Expat's own limit ignores.

    TextSpan m_counted; ///< The line `m_countedLine`, as far as it is in the body.
    std::uint32_t m_countedLine;
};

} // namespace ontogauge::rdf
