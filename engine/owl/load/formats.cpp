#include "engine/owl/load/formats.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/owl/syntax/readers.h"
#include "engine/owl/syntax/rewriters.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/jsonld/jsonld_reader.h"
#include "engine/rdf/syntax/turtle_rewriter.h"
#include "engine/rdf/syntax/xml/rdfxml_reader.h"
#include "engine/rdf/syntax/xml/rdfxml_rewriter.h"

namespace ontogauge::owl {
namespace {

bool isOwlXml(const DocumentStart& start)
{
    const std::optional<DocumentStart::XmlRoot>& root = start.xmlRoot();
    return root && root->space == OWL::space && root->name == "Ontology" && !root->hasRdfAttribute;
}

/// XML that is not well-formed counts too, since the RDF/XML reader says what is wrong with it.
bool isRdfXml(const DocumentStart& start)
{
    return start.isXml() && !isOwlXml(start);
}

/// Axioms with no ontology around them count too, since the functional reader says what they lack.
bool isFunctional(const DocumentStart& start)
{
    return start.matches(R"((Prefix|Ontology|Declaration|[A-Z]\w+(Of|Classes|Assertion))(\s|#[^\n]*\n)*\()");
}

bool isManchester(const DocumentStart& start)
{
    // `Prefix: <...>` is Turtle, which declares the empty prefix so.
    return start.matches(R"((Prefix|Namespace):\s*[^\s<]+\s*<|(Ontology|Import):(\s|<|$))") ||
           start.matches(R"((Class|Individual|Datatype|(Object|Data|Annotation)Property):(\s|<))");
}

/// JSON with comments or single quotes counts too, since the JSON-LD reader says what is wrong with it.
bool isJson(const DocumentStart& start)
{
    return start.matches(R"(/[/*].*[{[]\s*["{]|\{\s*["'@/]|\[\s*\{|(\{\s*\}|\[\s*\])\s*\z)");
}

/// The tags of the header come in any order, and any may be absent.
bool isObo(const DocumentStart& start)
{
    const auto hasLine = [&](std::string_view line) { return start.text().find(line) != std::string_view::npos; };
    return start.matches(R"(\[ *(Term|Typedef|Instance) *\]|(format|data)-version *:|ontology: *\S+ *(!|\n|\z))") ||
           (start.matches(R"([\w-]+ *:)") &&
            std::ranges::any_of(std::array{"\n[Term]", "\n[Typedef]", "\n[Instance]", "\nformat-version:"}, hasLine));
}

/// Whether JSON has keys, but neither a keyword of JSON-LD nor an IRI among them.
bool isPlainJson(const DocumentStart& start)
{
    const auto has = [&](std::string_view keyword) { return start.text().find(keyword) != std::string_view::npos; };
    return start.matches(R"((\[\s*)?\{\s*")") && !start.matches(R"re(.*?"(@\w+|[^"\s]+:[^"\s]+)"\s*:)re") &&
           std::ranges::none_of(std::array{R"("@context")", R"("@id")", R"("@type")", R"("@graph")"}, has);
}

/// Returns advice for the user if the file is in a common format that is not supported, such as HTML.
std::optional<Text> adviceOnUnread(const DocumentStart& start)
{
    if (start.matches(R"((?i)(<\?xml[^>]*>\s*)?(?><!--.*?-->\s*)*<(!doctype\s+html|html\s|html>\s*<(head|body)))"))
        return Text::tr("This is an HTML page, not RDF. If it shows an ontology, download the raw file in "
                        "Turtle or RDF/XML.");
    if (start.xmlRoot() && start.xmlRoot()->space == "urn:oasis:names:tc:entity:xmlns:xml:catalog")
        return Text::tr("This is an XML catalog, which only says where imports are. Open the ontology beside it.");
    if (start.xmlRoot() && start.xmlRoot()->space.empty())
        return Text::tr("This is XML, but neither RDF/XML nor OWL/XML. RDF/XML starts with an rdf:RDF element "
                        "in the namespace http://www.w3.org/1999/02/22-rdf-syntax-ns#.");
    if (start.matches(R"(\{\s*"graphs"\s*:)"))
        return Text::tr("This is OBO Graphs JSON, which leaves out axioms and is not read. Open the ontology’s .obo or "
                        ".owl file.");
    if (isPlainJson(start))
        return Text::tr(
            "This is JSON, but not JSON-LD: it has no \"@context\" that says which IRIs its keys stand for. "
            "Add one, or check that it is the right file.");
    if (start.matches("```"))
        return Text::tr("This begins with a Markdown code fence. Remove the lines with ``` around the text.");
    if (start.matches("version https://git-lfs"))
        return Text::tr("This is a Git LFS pointer, not the file itself. Fetch the file with: git lfs pull");
    return std::nullopt;
}

} // namespace

std::span<const FileFormat> fileFormats()
{
    static const std::vector<FileFormat> formats{
        {Syntax::Turtle, "turtle", "Turtle", {".ttl", ".n3"}, true, nullptr, nullptr, turtleRewriting()},
        {Syntax::NTriples, "ntriples", "N-Triples", {".nt"}, true, nullptr, nullptr, nTriplesRewriting()},
        {Syntax::NQuads, "nquads", "N-Quads", {".nq"}, true},
        {Syntax::TriG, "trig", "TriG", {".trig"}, true, nullptr, nullptr, trigRewriting()},
        {Syntax::RdfXml,
         "rdfxml",
         "RDF/XML",
         {".rdf", ".owl", ".rdfs", ".xml"},
         false,
         isRdfXml,
         readRdfXml,
         rdfXmlRewriting()},
        {Syntax::JsonLd, "jsonld", "JSON-LD", {".jsonld", ".json"}, false, isJson, readJsonLd},
        {Syntax::OwlXml, "owlxml", "OWL/XML", {".owx"}, false, isOwlXml, readOwlXml, owlXmlRewriting()},
        {Syntax::Functional,
         "functional",
         "OWL functional syntax",
         {".ofn"},
         false,
         isFunctional,
         readFunctional,
         functionalRewriting()},
        {Syntax::Manchester,
         "manchester",
         "Manchester syntax",
         {".omn"},
         false,
         isManchester,
         readManchester,
         manchesterRewriting()},
        {Syntax::Obo, "obo", "OBO", {".obo"}, false, isObo, readObo, oboRewriting()},
    };
    return formats;
}

const FileFormat& fileFormat(Syntax syntax)
{
    return *std::ranges::find(fileFormats(), syntax, &FileFormat::syntax);
}

std::optional<Syntax> syntaxNamed(std::string_view name)
{
    for (const FileFormat& format : fileFormats())
        if (format.name == name)
            return format.syntax;
    return std::nullopt;
}

std::optional<Syntax> syntaxOfExtension(std::string_view path)
{
    path.remove_suffix(path.ends_with(".gz") ? 3 : 0);
    const std::string_view extension = path.substr(std::min(path.rfind('.'), path.size()));
    for (const FileFormat& format : fileFormats())
        if (format.isTurtleFamily && equalsIgnoringCase(extension, format.extensions.front()))
            return format.syntax;
    return std::nullopt;
}

const FileFormat& recogniseFormat(const Source& source, Diagnostics& warnings)
{
    const DocumentStart start(source.text);
    if (const std::optional<Text> advice = adviceOnUnread(start))
        throw InputError(Diagnostic{.file = source.name, .message = advice->str()});
    if (start.xmlRoot() && isRdfXml(start) && source.text.find(RDF::space) == std::string_view::npos)
        warnings.push_back({.level = Diagnostic::Level::Warning,
                            .file = source.name,
                            .message = Text::tr("This XML is read as RDF/XML, but it never names the RDF namespace. "
                                                "Check that it is the right file.")
                                           .str()});
    for (const FileFormat& format : fileFormats())
        if (format.recognises != nullptr && format.recognises(start))
            return format;
    return fileFormat(Syntax::Turtle);
}

} // namespace ontogauge::owl
