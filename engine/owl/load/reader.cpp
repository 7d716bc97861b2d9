#include "engine/owl/load/reader.h"

#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_reader.h"
#include "engine/rdf/syntax/xml/rdfxml_reader.h"

namespace ontogauge::owl {
namespace {

std::string misnamedMessage(Syntax promised, Syntax found)
{
    return Text::tr("The file is named as %1 but is read as %2. Give it the extension %3.")
        .with(fileFormat(promised).title, fileFormat(found).title, fileFormat(found).extensions.front());
}

/// The syntax set in the options, or else the one that the file extension implies.
std::optional<Syntax> expectedSyntax(const std::string& name, const ReadOptions& options)
{
    return options.syntax ? options.syntax : syntaxOfExtension(name);
}

/// Fails if the text uses features outside the syntax set in the options, and warns if it uses features outside the
/// syntax that its extension implies.
void checkTurtleFeatures(const FileReading& reading, const TurtleFeatures& features, const ReadOptions& options)
{
    const Source& source = reading.source;
    const Syntax syntax = options.syntax.value_or(features.syntax());
    if (const auto beyond = features.firstBeyond(syntax)) {
        const Text message = syntax == Syntax::NTriples || syntax == Syntax::NQuads
                                 ? Text::tr("%1 does not allow this. It has one statement a line, with full IRIs, "
                                            "strings in double quotes and no abbreviations.")
                                 : Text::tr("%1 does not allow a graph to be named in this way.");
        source.fail(*beyond, message.with(fileFormat(syntax).title));
    }
    const Syntax promised = expectedSyntax(source.name, options).value_or(syntax);
    if (const auto beyond = features.firstBeyond(promised))
        reading.warnings.push_back(source.at(*beyond, misnamedMessage(promised, syntax), Diagnostic::Level::Warning));
}

void readText(const FileReading& reading, const ReadOptions& options)
{
    const FileFormat& format =
        options.syntax ? fileFormat(*options.syntax) : recogniseFormat(reading.source, reading.warnings);
    if (format.isTurtleFamily)
        return checkTurtleFeatures(reading, readTurtleFamily(reading, options.syntax), options);
    if (options.found != nullptr)
        *options.found = format.syntax;
    if (options.syntax == Syntax::RdfXml)
        return readRdfXmlStrictly(reading);
    format.read(reading);
    if (const auto promised = syntaxOfExtension(reading.source.name); promised && !options.syntax)
        reading.warnings.push_back({.level = Diagnostic::Level::Warning,
                                    .file = reading.source.name,
                                    .message = misnamedMessage(*promised, format.syntax)});
}

/// Decodes and parses `content` into the file that `graph` has begun.
void decodeAndRead(const std::string& name, std::string_view content, GraphBuilder& graph, Diagnostics& warnings,
                   const ReadOptions& options, const Job& job)
{
    std::string storage;
    const Source source{name, decodeText(name, content, storage, warnings, job)};
    if (source.text.find_first_not_of(whiteSpace) != std::string_view::npos)
        readText({source, resolveIri(fileUrl(name), options.base), graph, warnings, job, options.pieceSize,
                  options.linked, options.spans},
                 options);
}

/// Reads a large file of the Turtle family without holding all its text. False, with the graph as it was, for any
/// other file and for one that needs a diagnostic.
bool stream(const std::string& path, GraphBuilder& graph, Diagnostics& warnings, const ReadOptions& options,
            const Job& job)
{
    const FileRanges file(path);
    if (file.size() <= options.pieceSize || options.spans != nullptr ||
        (options.syntax && !fileFormat(*options.syntax).isTurtleFamily))
        return false;
    const Source unread{path, {}};
    const std::optional<TurtleFeatures> features = streamTurtleFamily(
        {unread, resolveIri(fileUrl(path), options.base), graph, warnings, job, options.pieceSize}, file);
    if (!features)
        return false;
    if (!features->firstBeyond(features->syntax()) &&
        !features->firstBeyond(expectedSyntax(path, options).value_or(features->syntax())))
        return true;
    graph.restartFile();
    return false;
}

} // namespace

void readFile(const std::string& path, GraphBuilder& graph, Diagnostics& warnings, const ReadOptions& options,
              const Job& job)
{
    graph.beginFile(path);
    if (!stream(path, graph, warnings, options, job))
        decodeAndRead(path, fileBytes(path, job), graph, warnings, options, job);
}

void readContent(const std::string& name, std::string_view content, GraphBuilder& graph, Diagnostics& warnings,
                 const ReadOptions& options, const Job& job)
{
    graph.beginFile(name);
    decodeAndRead(name, content, graph, warnings, options, job);
}

const FileFormat& exactFormatOf(const Source& source)
{
    GraphBuilder graph;
    graph.beginFile(source.name);
    Diagnostics ignored;
    if (const FileFormat& format = recogniseFormat(source, ignored); !format.isTurtleFamily)
        return format;
    const Syntax syntax = readTurtleFamily({source, {}, graph, ignored, {}}).syntax();
    return fileFormat(syntax == Syntax::NTriples ? syntaxOfExtension(source.name).value_or(Syntax::Turtle) : syntax);
}

} // namespace ontogauge::owl
