#include "engine/io/sniff.h"

#include "engine/base/text.h"
#include "engine/rdf/vocabulary.h"

#include <QRegularExpression>

#include <QXmlStreamReader>
#include <map>

namespace ontogauge {
namespace {

[[noreturn]] void refuse(const Source& source, const Text& message)
{
    throw InputError(Diagnostic{.file = source.name, .message = message.str()});
}

/// What follows the white space and `#` comments at the start.
std::string_view afterComments(std::string_view text)
{
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(whiteSpace), text.size()));
        if (!text.starts_with('#'))
            return text;
        text.remove_prefix(std::min(text.find('\n'), text.size()));
    }
}

bool begins(const QString& head, const char* pattern)
{
    thread_local std::map<std::string_view, QRegularExpression> compiled;
    const auto [entry, isNew] = compiled.try_emplace(pattern);
    if (isNew)
        entry->second.setPattern(QString("\\A(?s:%1)").arg(pattern));
    return entry->second.match(head).hasMatch();
}

/// `<a>` opens both XML and Turtle, but only XML has attributes or ends in a tag.
bool isXml(const QString& head, std::string_view text)
{
    const std::string_view trimmed = text.substr(0, text.find_last_not_of(whiteSpace) + 1);
    return begins(head, R"(<(\?xml|\?[\w-]+\s|!--|!(?i:doctype)|[^\s<>/]+\s+[^\s<>=]+\s*=))") ||
           (begins(head, R"(<[\w:.-]+\s*/?>)") && trimmed.ends_with('>') &&
            trimmed.substr(trimmed.rfind('<')).starts_with("</"));
}

/// XML that is not well-formed counts as RDF/XML, whose reader says what is wrong with it.
Syntax xmlSyntax(const Source& source, std::string_view text, Diagnostics& warnings)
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
            return Syntax::RdfXml;
    }
    const std::string space = xml.namespaceUri().toString().toStdString();
    const bool hasRdfAttribute = std::ranges::any_of(xml.attributes(), [](const QXmlStreamAttribute& attribute) {
        return attribute.namespaceUri().toString().toStdString() == rdf::space;
    });
    if (space == owl::space && xml.name() == u"Ontology" && !hasRdfAttribute)
        return Syntax::OwlXml;
    if (space == "urn:oasis:names:tc:entity:xmlns:xml:catalog")
        refuse(source, Text::tr("This is an XML catalog, which only says where imports are. Open the ontology beside "
                                "it."));
    if (space.empty())
        refuse(source, Text::tr("This is XML, but neither RDF/XML nor OWL/XML. RDF/XML starts with an rdf:RDF element "
                                "in the namespace http://www.w3.org/1999/02/22-rdf-syntax-ns#."));
    if (source.text.find(rdf::space) == std::string_view::npos)
        warnings.push_back({.level = Diagnostic::Level::Warning,
                            .file = source.name,
                            .message = Text::tr("This XML is read as RDF/XML, but it never names the RDF namespace. "
                                                "Check that it is the right file.")
                                           .str()});
    return Syntax::RdfXml;
}

} // namespace

Syntax sniffSyntax(const Source& source, Diagnostics& warnings)
{
    const std::string_view text = afterComments(source.text);
    const std::string_view start = firstCharacters(text, 2048);
    const QString head = QString::fromUtf8(start.data(), static_cast<qsizetype>(start.size()));
    if (begins(head, R"((?i)(<\?xml[^>]*>\s*)?(?><!--.*?-->\s*)*<(!doctype\s+html|html\s|html>\s*<(head|body)))"))
        refuse(source, Text::tr("This is an HTML page, not RDF. If it shows an ontology, download the raw file in "
                                "Turtle or RDF/XML."));
    if (isXml(head, text))
        return xmlSyntax(source, text, warnings);
    if (begins(head, R"((Prefix|Ontology)(\s|#[^\n]*\n)*\()"))
        return Syntax::Functional;
    if (begins(head, R"((Prefix:\s*[^\s<]*:\s*<|Ontology:(\s|$)))"))
        refuse(source, Text::tr("This is Manchester syntax, which is not read. Save it as Turtle in Protégé, or run: "
                                "robot convert --input FILE --output FILE.ttl"));
    if (begins(head, R"((\[\s*)?\{\s*")"))
        refuse(source, Text::tr("This is JSON or JSON-LD, which is not read. Convert JSON-LD to Turtle, for example "
                                "with Apache Jena: riot --output=turtle FILE"));
    if (begins(head, R"((![^\n]*\n\s*)*((format-version|data-version|ontology): +\w|\[(Term|Typedef)\]))"))
        refuse(source, Text::tr("This is the OBO format, which is not read. Open the ontology's .owl release, or run: "
                                "robot convert --input FILE --output FILE.ttl"));
    if (text.starts_with("version https://git-lfs"))
        refuse(source, Text::tr("This is a Git LFS pointer, not the file itself. Fetch the file with: git lfs pull"));
    return Syntax::Turtle;
}

} // namespace ontogauge
