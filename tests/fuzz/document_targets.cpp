#include "engine/base/encoding.h"
#include "engine/base/parallel.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/syntax/turtle_layout.h"
#include "engine/rdf/syntax/turtle_reader.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/fuzz/targets.h"

#include <set>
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

/// The error, or else every statement with its ids and lines, and every new term.
std::string outcomeInPieces(const Source& source, std::size_t pieceSize)
{
    GraphBuilder builder;
    builder.beginFile(source.name);
    const TermId firstNew = builder.terms().size();
    Diagnostics warnings;
    TurtleFeatures features;
    try {
        features = readTurtleFamily({source, "http://e/a/b", builder, warnings, {}, pieceSize});
    } catch (const InputError& error) {
        return error.errors().front().text();
    }
    std::string outcome = std::string(fileFormat(features.syntax()).name) +
                          std::to_string(features.firstBeyond(Syntax::NTriples).value_or(source.text.size()));
    const Graph graph = std::move(builder).finish();
    for (TermId term = firstNew; term < graph.terms().size(); ++term)
        outcome += graph.terms().nTriples(term);
    for (const auto& [subject, predicate, object, place] : graph.triples())
        for (const std::uint32_t number : {subject, predicate, object, place, graph.subjectPlace(subject)})
            outcome += ' ' + std::to_string(number);
    return outcome;
}

/// The error, or else every warning, and every statement with its line.
std::string outcomeAs(Syntax syntax, std::string_view bytes, std::size_t pieceSize)
{
    GraphBuilder builder;
    Diagnostics warnings;
    try {
        readContent("input", bytes, builder, warnings, {syntax, "http://e/a/b", pieceSize});
    } catch (const InputError& error) {
        return error.errors().front().text();
    }
    std::string outcome;
    for (const Diagnostic& warning : warnings)
        outcome += warning.text() + '\n';
    const Graph graph = std::move(builder).finish();
    std::set<std::string> statements;
    for (const auto& [subject, predicate, object, place] : graph.triples())
        statements.insert(graph.terms().nTriples(subject) + graph.terms().nTriples(predicate) +
                          graph.terms().nTriples(object) + std::to_string(place) + '\n');
    for (const std::string& statement : statements)
        outcome += statement;
    return outcome;
}

bool readsWholeAndInPiecesAs(Syntax syntax, std::string_view bytes)
{
    setThreadCount(1);
    const std::string whole = outcomeAs(syntax, bytes, defaultPieceSize);
    const std::string inPieces = outcomeAs(syntax, bytes, 1 + bytes.size() % 41);
    require(inPieces == whole, "Pieces give what the whole text gives.", inPieces + '\n' + whole);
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
        const std::string whole = outcomeInPieces(source, source.text.size() + 1);
        const std::string inPieces = outcomeInPieces(source, bytes.size() % 41);
        require(inPieces == whole, "Pieces give what the whole text gives.", inPieces + '\n' + whole);
        if (accepted && exactFormatOf({"input.ttl", source.text}).syntax == Syntax::Turtle)
            for (const auto& sentence : layOutTurtle(source, "http://e/a/b").sentences)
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
