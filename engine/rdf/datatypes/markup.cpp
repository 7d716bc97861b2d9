#include "engine/rdf/datatypes/markup.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringList>
#include <QXmlStreamReader>

namespace ontogauge::rdf::xsd {
namespace {

QByteArray between(const char* opening, std::string_view text, const char* closing)
{
    return QByteArray(opening).append(QByteArrayView(text)).append(closing);
}

QString escaped(QStringView text)
{
    return text.toString().toHtmlEscaped();
}

QString startTag(const QXmlStreamReader& reader)
{
    QStringList attributes;
    for (const QXmlStreamAttribute& attribute : reader.attributes()) {
        attributes +=
            QStringLiteral(R"( %1"%2"="%3")")
                .arg(attribute.qualifiedName(), escaped(attribute.namespaceUri()), escaped(attribute.value()));
    }
    attributes.sort();
    return QStringLiteral(R"(<%1"%2"%3>)")
        .arg(reader.qualifiedName(), escaped(reader.namespaceUri()), attributes.join(QString()));
}

} // namespace

Parsed parseXml(std::string_view text)
{
    QXmlStreamReader reader(between("<content>", text, "</content>"));
    QString canonical;
    while (!reader.atEnd()) {
        switch (static_cast<int>(reader.readNext())) {
        case QXmlStreamReader::StartElement: canonical += startTag(reader); break;
        case QXmlStreamReader::EndElement: canonical += u"</>"; break;
        case QXmlStreamReader::Characters: canonical += escaped(reader.text()); break;
        case QXmlStreamReader::Comment: canonical += QStringLiteral("<!%1>").arg(escaped(reader.text())); break;
        case QXmlStreamReader::ProcessingInstruction:
            canonical += QStringLiteral("<?%1 %2>")
                             .arg(reader.processingInstructionTarget(), escaped(reader.processingInstructionData()));
            break;
        default: break;
        }
    }
    return reader.hasError() ? std::nullopt : Parsed({.line = Line::Xml, .text = canonical.toStdString()});
}

Parsed parseJson(std::string_view text)
{
    // Qt reads only an array or an object at the top.
    const QJsonDocument document = QJsonDocument::fromJson(between("[", text, "]"));
    if (document.array().size() != 1)
        return std::nullopt;
    return Value::Data{.line = Line::Json, .text = document.toJson(QJsonDocument::Compact).toStdString()};
}

} // namespace ontogauge::rdf::xsd
