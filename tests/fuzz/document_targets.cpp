#include "engine/base/encoding.h"
#include "engine/base/parallel.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/syntax/turtle_layout.h"
#include "engine/rdf/syntax/turtle_reader.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/fuzz/targets.h"

#include <functional>
#include <sstream>

namespace ontogauge::testing::fuzz {
namespace {

bool readsAs(std::optional<Syntax> syntax, std::string_view bytes)
{
    GraphBuilder builder;
    Diagnostics warnings;
    try {
        readContent("input", bytes, builder, warnings, {syntax, "http://e/a/b"});
    } catch (const InputError& error) {
        require(error.errors().front().file == "input", "An error names its file.", error.what());
        return false;
    }
    const Graph graph = std::move(builder).finish();
    for (const auto write : {writeNTriples, writeTurtle}) {
        std::ostringstream written;
        write(graph, written);
        GraphBuilder again;
        try {
            readContent("written", written.str(), again, warnings, {Syntax::Turtle, "http://e/"});
        } catch (const InputError& error) {
            require(false, "What was written can be read.", error.errors().front().text());
        }
        require(std::move(again).finish().triples().size() == graph.triples().size(), "Writing keeps every statement.");
    }
    return true;
}

/// Reads an input in pieces of a size, and returns whatever else it tells of the text.
using PieceReader = std::function<std::string(GraphBuilder&, Diagnostics&, std::size_t pieceSize)>;

/// The error, or else every warning, every new term, and every statement with its ids and lines.
std::string outcomeInPieces(const PieceReader& read, std::size_t pieceSize)
{
    GraphBuilder builder;
    const TermId firstNew = builder.terms().size();
    Diagnostics warnings;
    std::string outcome;
    try {
        outcome = read(builder, warnings, pieceSize);
    } catch (const InputError& error) {
        return error.errors().front().text();
    }
    for (const Diagnostic& warning : warnings)
        outcome += warning.text() + '\n';
    const Graph graph = std::move(builder).finish();
    for (TermId term = firstNew; term < graph.terms().size(); ++term)
        outcome += graph.terms().nTriples(term);
    for (const auto& [subject, predicate, object, place] : graph.triples())
        for (const std::uint32_t number : {subject, predicate, object, place, graph.subjectPlace(subject)})
            outcome += ' ' + std::to_string(number);
    return outcome;
}

void requireSameInPieces(const PieceReader& read, std::size_t wholeSize, std::size_t pieceSize)
{
    const std::string whole = outcomeInPieces(read, wholeSize);
    const std::string inPieces = outcomeInPieces(read, pieceSize);
    require(inPieces == whole, "Pieces give what the whole text gives.", inPieces + '\n' + whole);
}

bool readsWholeAndInPiecesAs(Syntax syntax, std::string_view bytes)
{
    setThreadCount(1);
    const auto read = [&](GraphBuilder& builder, Diagnostics& warnings, std::size_t pieceSize) {
        readContent("input", bytes, builder, warnings, {syntax, "http://e/a/b", pieceSize});
        return std::string();
    };
    requireSameInPieces(read, defaultPieceSize, 1 + bytes.size() % 41);
    return readsAs(syntax, bytes);
}

} // namespace

/// Also the telling of encodings and syntaxes, and the editor's reader of Turtle.
bool fuzzTurtle(std::string_view bytes)
{
    setThreadCount(1);
    const bool accepted = readsAs(std::nullopt, bytes);
    try {
        std::string storage;
        Diagnostics warnings;
        const Source source{"input.nt", decodeText("input", bytes, storage, warnings, {})};
        const auto read = [&](GraphBuilder& builder, Diagnostics& said, std::size_t pieceSize) {
            builder.beginFile(source.name);
            const TurtleFeatures features = readTurtleFamily({source, "http://e/a/b", builder, said, {}, pieceSize});
            return std::string(fileFormat(features.syntax()).name) +
                   std::to_string(features.firstBeyond(Syntax::NTriples).value_or(source.text.size()));
        };
        requireSameInPieces(read, source.text.size() + 1, bytes.size() % 41);
        if (accepted && exactFormatOf({"input.ttl", source.text}).syntax == Syntax::Turtle)
            for (const auto& sentence : layOutTurtle(source, "http://e/a/b").tree.parts)
                require(source.text[sentence.span.end - 1] == '.', "The editor finds where statements end.");
    } catch (const InputError&) { // It is not text, or is in another syntax.
    }
    return accepted;
}

bool fuzzRdfXml(std::string_view bytes)
{
    return readsWholeAndInPiecesAs(Syntax::RdfXml, bytes);
}

bool fuzzJsonLd(std::string_view bytes)
{
    return readsAs(Syntax::JsonLd, bytes);
}

bool fuzzManchesterDocument(std::string_view bytes)
{
    return readsWholeAndInPiecesAs(Syntax::Manchester, bytes);
}

bool fuzzObo(std::string_view bytes)
{
    return readsWholeAndInPiecesAs(Syntax::Obo, bytes);
}

bool fuzzOwlXml(std::string_view bytes)
{
    return readsWholeAndInPiecesAs(Syntax::OwlXml, bytes);
}

bool fuzzFunctional(std::string_view bytes)
{
    return readsWholeAndInPiecesAs(Syntax::Functional, bytes);
}

} // namespace ontogauge::testing::fuzz
