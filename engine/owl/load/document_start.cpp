#include "engine/owl/load/document_start.h"

#include <QRegularExpression>
#include <QXmlStreamReader>
#include <algorithm>
#include <map>

#include "engine/base/source.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {
namespace {

/// What follows the white space and the comments at the start. Those of OBO begin with `!`.
std::string_view afterComments(std::string_view text)
{
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(whiteSpace), text.size()));
        if (!text.starts_with('#') && !text.starts_with('!'))
            return text;
        text.remove_prefix(std::min(text.find('\n'), text.size()));
    }
}

std::optional<DocumentStart::XmlRoot> xmlRootOf(std::string_view text)
{
    QXmlStreamReader xml;
    // A DOCTYPE of any length may come before the first element.
    for (std::size_t characters = std::size_t{1} << 16U;; characters *= 8) {
        const std::string_view head = firstCharacters(text, characters);
        xml.clear();
        xml.addData(QString::fromUtf8(head.data(), std::ssize(head)));
        if (xml.readNextStartElement())
            break;
        if (xml.error() != QXmlStreamReader::PrematureEndOfDocumentError || head.size() == text.size())
            return std::nullopt;
    }
    const bool hasRdfAttribute = std::ranges::any_of(xml.attributes(), [](const QXmlStreamAttribute& attribute) {
        return attribute.namespaceUri().toString().toStdString() == RDF::space;
    });
    return {{xml.namespaceUri().toString().toStdString(), xml.name().toString().toStdString(), hasRdfAttribute}};
}

bool endsInClosingTag(std::string_view text)
{
    const std::string_view trimmed = text.substr(0, text.find_last_not_of(whiteSpace) + 1);
    return trimmed.ends_with('>') && trimmed.substr(trimmed.rfind('<')).starts_with("</");
}

} // namespace

DocumentStart::DocumentStart(std::string_view text) : m_text(afterComments(text))
{
    const std::string_view head = firstCharacters(m_text, 2048);
    m_head = QString::fromUtf8(head.data(), std::ssize(head));
    // `<a>` opens both XML and Turtle, but only XML has attributes or ends in a tag.
    m_isXml = matches(R"(<(\?xml|\?[\w-]+\s|!--|!(?i:doctype)|[^\s<>/]+\s+[^\s<>=]+\s*=))") ||
              (matches(R"(<[\w:.-]+\s*/?>)") && endsInClosingTag(m_text));
    if (m_isXml)
        m_root = xmlRootOf(m_text);
}

bool DocumentStart::matches(const char* pattern) const
{
    thread_local std::map<std::string_view, QRegularExpression> compiled;
    const auto [entry, isNew] = compiled.try_emplace(pattern);
    if (isNew)
        entry->second.setPattern(QString("\\A(?s:%1)").arg(pattern));
    return entry->second.match(m_head).hasMatch();
}

} // namespace ontogauge::owl
