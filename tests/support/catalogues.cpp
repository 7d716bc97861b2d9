#include "tests/support/catalogues.h"

#include "tests/support/files.h"

#include <QXmlStreamReader>

namespace ontogauge::testing {

std::vector<CatalogueEntry> readCatalogue(const QString& path)
{
    std::vector<CatalogueEntry> entries;
    QXmlStreamReader xml(readFile(path));
    QString context;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QString element = xml.name().toString();
        if (element == "name")
            context = xml.readElementText();
        else if (element == "message")
            entries.push_back({.context = context, .hasCount = xml.attributes().hasAttribute("numerus")});
        else if (element == "source")
            entries.back().source = xml.readElementText();
        else if (element == "comment")
            entries.back().comment = xml.readElementText();
        else if (element == "translation")
            entries.back().isFinished = !xml.attributes().hasAttribute("type");
        if (element == "numerusform" || (element == "translation" && !entries.back().hasCount))
            entries.back().forms << xml.readElementText();
    }
    if (xml.hasError())
        throw std::runtime_error((path + ": " + xml.errorString()).toStdString());
    return entries;
}

} // namespace ontogauge::testing
