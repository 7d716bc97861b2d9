#include "engine/io/reader.h"

#include "engine/base/containers.h"
#include "engine/io/encoding.h"
#include "engine/io/file_bytes.h"
#include "engine/io/iri.h"
#include "engine/io/owl_syntax/readers.h"
#include "engine/io/rdfxml_reader.h"
#include "engine/io/sniff.h"
#include "engine/io/syntax.h"
#include "engine/io/turtle_reader.h"
#include "engine/io/xml_parser.h"

namespace ontogauge {
namespace {

void readOwlSyntax(const FileReading& reading, Syntax syntax)
{
    const auto withExcerpts = [&](Diagnostics diagnostics) {
        for (Diagnostic& diagnostic : diagnostics)
            if (diagnostic.line != 0)
                reading.source.addExcerpt(diagnostic);
        return diagnostics;
    };
    const auto read = syntax == Syntax::OwlXml ? readOwlXml : readFunctional;
    if (syntax == Syntax::OwlXml)
        checkXmlGrowth(reading);
    try {
        Diagnostics warnings;
        read(reading.source.name, reading.source.text, reading.base, reading.graph, warnings, reading.job);
        append(reading.warnings, withExcerpts(std::move(warnings)));
    } catch (const InputError& error) {
        throw InputError(withExcerpts(error.errors()));
    }
}

void readText(const FileReading& reading, const ReadOptions& options)
{
    const std::optional<Syntax> required = options.syntax;
    const Syntax syntax = required ? *required : sniffSyntax(reading.source, reading.warnings);
    if (syntax == Syntax::RdfXml) {
        readRdfXml(reading);
    } else if (syntax == Syntax::OwlXml || syntax == Syntax::Functional) {
        readOwlSyntax(reading, syntax);
    } else {
        readTurtleFamily(reading, options);
        return;
    }
    if (const auto promised = syntaxOfExtension(reading.source.name); promised && !required)
        reading.warnings.push_back({.level = Diagnostic::Level::Warning,
                                    .file = reading.source.name,
                                    .message = misnamedMessage(*promised, syntax)});
}

/// Into the builder's current file.
void decodeAndRead(const std::string& name, std::string_view content, GraphBuilder& graph, Diagnostics& warnings,
                   const ReadOptions& options, const Job& job)
{
    std::string storage;
    const Source source{name, decodeText(name, content, storage, warnings, job)};
    if (source.text.find_first_not_of(whiteSpace) != std::string_view::npos)
        readText({source, resolveIri(fileUrl(name), options.base), graph, warnings, job}, options);
}

} // namespace

void readFile(const std::string& path, GraphBuilder& graph, Diagnostics& warnings, const ReadOptions& options,
              const Job& job)
{
    graph.beginFile(path);
    const bool mayBeTurtle = options.syntax.value_or(Syntax::Turtle) <= Syntax::TriG;
    if (const FileRanges file(path); mayBeTurtle && file.size() > options.pieceSize) {
        const Source unread{path, {}};
        if (streamTurtleFamily({unread, resolveIri(fileUrl(path), options.base), graph, warnings, job}, file, options))
            return;
    }
    decodeAndRead(path, fileBytes(path, job), graph, warnings, options, job);
}

void readContent(const std::string& name, std::string_view content, GraphBuilder& graph, Diagnostics& warnings,
                 const ReadOptions& options, const Job& job)
{
    graph.beginFile(name);
    decodeAndRead(name, content, graph, warnings, options, job);
}

} // namespace ontogauge
