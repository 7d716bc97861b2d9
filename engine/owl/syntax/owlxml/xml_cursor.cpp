#include "engine/owl/syntax/owlxml/xml_cursor.h"

#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QXmlStreamReader>

#include <algorithm>

namespace ontogauge::owl::parsing {
namespace {

constexpr std::string_view xmlSpace = " \t\r\n";

std::string utf8(QStringView text)
{
    if (!std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; }))
        return text.toUtf8().toStdString();
    std::string ascii(static_cast<std::size_t>(text.size()), '\0');
    std::ranges::transform(text, ascii.begin(), [](QChar c) { return static_cast<char>(c.unicode()); });
    return ascii;
}

/// Notes an undeclared entity, which Qt would drop in silence from a document that has an external DTD.
struct UndeclaredEntity : QXmlStreamEntityResolver {
    QString resolveUndeclaredEntity(const QString& entity) override
    {
        name = entity;
        return {};
    }

    QString name;
};

} // namespace

class XmlCursor::Stream {
public:
    // Given a QString, Qt ignores the declared encoding.
    Stream(SourceText& source, const Job& job)
        : m_source(source), m_job(job), m_xml(QString::fromUtf8(source.text().data(), std::ssize(source.text())))
    {
        m_xml.setEntityResolver(&m_undeclared);
    }

    std::optional<Element> enterChild()
    {
        for (;;) {
            const std::size_t before = m_offset;
            switch (static_cast<int>(next())) {
            case QXmlStreamReader::StartElement: return element();
            case QXmlStreamReader::EndElement:
            case QXmlStreamReader::EndDocument: return std::nullopt;
            case QXmlStreamReader::DTD: checkDoctype(); break;
            case QXmlStreamReader::Characters:
                if (!m_xml.isWhitespace() && !m_xml.text().trimmed().isEmpty())
                    m_source.fail(m_source.at(std::min(m_source.text().find_first_not_of(xmlSpace, before), m_offset)),
                                  Text::tr("The text \"%1\" stands where only elements can. Remove it.")
                                      .with(shortened(utf8(m_xml.text().trimmed()))));
                break;
            default: break;
            }
        }
    }

    std::string text(const Element& parent)
    {
        std::string text;
        while (next() != QXmlStreamReader::EndElement) {
            if (m_xml.isStartElement())
                m_source.fail(lastOf("<"), Text::tr("%1 can hold only text. Close it before this element, or write "
                                                    "\"&lt;\" for \"<\".")
                                               .with(parent.name));
            if (m_xml.isCharacters())
                text += utf8(m_xml.text());
        }
        return text;
    }

private:
    QXmlStreamReader::TokenType next()
    {
        m_job.poll();
        const QXmlStreamReader::TokenType token = m_xml.readNext();
        catchUp();
        if (!m_undeclared.name.isEmpty()) {
            const std::string reference = '&' + utf8(m_undeclared.name) + ';';
            m_source.fail(lastOf(reference), Text::tr("The entity %1 is not declared in this file. Declare it in the "
                                                      "DOCTYPE, or write its text in its place.")
                                                 .with(shortened(reference)));
        }
        if (m_xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
            m_source.fail(m_source.at(m_offset),
                          Text::tr("The file ends before its Ontology element is closed. It may be cut short.").str());
        if (m_xml.hasError())
            m_source.fail(m_source.at(m_offset - std::min<std::size_t>(m_offset, 1)),
                          Text::tr("This is not well-formed XML. %1").with(utf8(m_xml.errorString())));
        return token;
    }

    /// Advances `m_offset`, in bytes, to Qt's read position, which Qt counts in UTF-16 code units.
    void catchUp()
    {
        const std::string_view text = m_source.text();
        for (const qint64 read = m_xml.characterOffset(); m_units < read && m_offset < text.size();) {
            m_units += static_cast<unsigned char>(text[m_offset]) >= 0xf0 ? 2 : 1;
            do
                ++m_offset;
            while (m_offset < text.size() && !startsCharacter(text[m_offset]));
        }
    }

    /// Where `mark` last starts in what has been read.
    Position lastOf(std::string_view mark)
    {
        return m_source.at(std::min(m_source.text().substr(0, m_offset).rfind(mark), m_offset));
    }

    Element element()
    {
        Element element{lastOf("<"), utf8(m_xml.name())};
        const QStringView space = m_xml.namespaceUri();
        if (!space.isEmpty() && space != QLatin1StringView(OWL::space.data(), std::ssize(OWL::space)))
            m_source.fail(element.position, Text::tr("The element %1 is in the namespace <%2>, but OWL/XML uses <%3>.")
                                                .with(utf8(m_xml.qualifiedName()), utf8(space), OWL::space));
        const QXmlStreamAttributes attributes = m_xml.attributes();
        for (const QXmlStreamAttribute& attribute : attributes) {
            std::string name = utf8(attribute.qualifiedName());
            if (attribute.namespaceUri().isEmpty() || name == "xml:base" || name == "xml:lang")
                element.attributes.push_back({std::move(name), utf8(attribute.value())});
            else if (attribute.namespaceUri() == space)
                element.attributes.push_back({utf8(attribute.name()), utf8(attribute.value())});
            else if (!name.starts_with("xml:") && attribute.name() != u"schemaLocation")
                m_source.warn(element.position,
                              Text::tr("The attribute %1 is no part of OWL/XML and is left out.").with(name));
        }
        return element;
    }

    /// Reports external DTDs and entities. Qt never loads them, but would silently treat an external entity as empty.
    void checkDoctype()
    {
        if (!m_xml.dtdSystemId().isEmpty())
            m_source.warn(lastOf("<!DOCTYPE"),
                          Text::tr("The external DTD \"%1\" is not read.").with(utf8(m_xml.dtdSystemId())));
        const QXmlStreamEntityDeclarations entities = m_xml.entityDeclarations();
        for (const QXmlStreamEntityDeclaration& entity : entities) {
            if (entity.systemId().isEmpty() && entity.publicId().isEmpty())
                continue;
            m_job.poll();
            const std::string reference = '&' + utf8(entity.name()) + ';';
            const std::string message =
                Text::tr("The entity %1 is external, and those are never read. Write its text in this file.")
                    .with(reference);
            if (const std::size_t use = m_source.text().find(reference); use != std::string_view::npos)
                m_source.fail(m_source.at(use), message);
            m_source.warn(lastOf("<!DOCTYPE"), message);
        }
    }

    SourceText& m_source;
    const Job& m_job;
    UndeclaredEntity m_undeclared;
    QXmlStreamReader m_xml;
    std::size_t m_offset = 0;
    qint64 m_units = 0;
};

std::optional<std::string> Element::take(std::string_view attribute)
{
    const auto found = std::ranges::find(attributes, attribute, &Attribute::name);
    if (found == attributes.end())
        return std::nullopt;
    std::string value(trimmed(found->value));
    attributes.erase(found);
    return value;
}

XmlCursor::XmlCursor(SourceText& source, const Job& job) : m_stream(std::make_unique<Stream>(source, job)) {}

XmlCursor::~XmlCursor() = default;

std::optional<Element> XmlCursor::enterChild()
{
    return m_stream->enterChild();
}

std::string XmlCursor::text(const Element& element)
{
    return m_stream->text(element);
}

std::string_view trimmed(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(xmlSpace), text.size()));
    return text.substr(0, text.find_last_not_of(xmlSpace) + 1);
}

} // namespace ontogauge::owl::parsing
