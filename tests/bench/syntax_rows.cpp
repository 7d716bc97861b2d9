// One terminology in the style of the Gene Ontology, read from each syntax.

#include "engine/base/containers.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/bench/jsonld_writer.h"
#include "tests/bench/row.h"

#include <QFile>
#include <QProcess>

#include <filesystem>
#include <fstream>

namespace ontogauge::testing::bench {
namespace {

constexpr int terminologyClasses = 200'000;

std::string terminologyFile(std::string_view extension)
{
    return "terminology" + std::string(extension);
}

QString terminologyGenerator()
{
    return qEnvironmentVariable("ONTOGAUGE_SHARED", PROJECT_ROOT "/../shared") + "/bench/make-terminology";
}

void runToFile(const QString& program, const QStringList& arguments, const QString& output = QProcess::nullDevice())
{
    QProcess process;
    process.setStandardOutputFile(output);
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw std::runtime_error(program.toStdString() + " failed: " + process.readAllStandardError().toStdString());
}

/// Writes the Turtle and the JSON-LD from the RDF/XML.
void writeRdfSyntaxes()
{
    generateTerminology(terminologyFile(".rdf"), "rdfxml", terminologyClasses);
    if (std::filesystem::exists(terminologyFile(".jsonld")))
        return;
    GraphBuilder builder;
    Diagnostics warnings;
    readFile(terminologyFile(".rdf"), builder, warnings);
    const Graph graph = std::move(builder).finish();
    std::ofstream turtle(terminologyFile(".ttl"));
    writeTurtle(graph, turtle);
    std::ofstream jsonLd(terminologyFile(".jsonld"));
    writeJsonLd(graph, jsonLd);
}

/// The OWL API writes the other syntaxes of OWL, so that they are laid out as Protégé saves them.
void writeWithOwlApi(const std::string& file)
{
    if (!std::filesystem::exists(file))
        runToFile(OWL_API_SCRIPT, {"convert", terminologyFile(".ofn").c_str(), file.c_str()});
}

/// Counts the lines of the functional syntax, in which the generator writes one such axiom to a line.
Expected expectedOfTerminology()
{
    Expected expected;
    std::ifstream text(terminologyFile(".ofn"));
    for (std::string line; std::getline(text, line);) {
        expected.triples[RDFS::subClassOf] += line.starts_with("SubClassOf(") ? 1 : 0;
        expected.triples[OWL::intersectionOf] += line.starts_with("EquivalentClasses(") ? 1 : 0;
        expected.triples[OWL::annotatedTarget] += line.starts_with("AnnotationAssertion(Annotation(") ? 1 : 0;
    }
    return expected;
}

Row syntaxRow(Syntax syntax)
{
    const FileFormat& format = fileFormat(syntax);
    const std::string file = terminologyFile(format.extensions.front());
    const auto make = [syntax, file] {
        generateTerminology(terminologyFile(".ofn"), "ofn", terminologyClasses);
        if (syntax == Syntax::Turtle || syntax == Syntax::RdfXml || syntax == Syntax::JsonLd)
            writeRdfSyntaxes();
        else
            writeWithOwlApi(file);
        return expectedOfTerminology();
    };
    const Peer peer = syntax == Syntax::JsonLd ? Peer{"jsonld.js", {JSONLD_SCRIPT, file}, true}
                                               : Peer{"OWL API", {OWL_API_SCRIPT, "count", file}, true};
    return {.name = "read-" + std::string(format.name),
            .make = make,
            .files = {file},
            .options = {"--summary", "--reasoner", "none"},
            .peers = {peer},
            .baseline = syntax == Syntax::Turtle ? "" : "read-turtle",
            .onlyReads = true};
}

/// The terminology at 60,000 classes, with a space after each of 1,000 labels for the safe fixes to trim.
Row editingRow()
{
    const auto make = [] {
        constexpr int faults = 1000;
        constexpr int classes = 60'000;
        generateTerminology("terminology-60000.rdf", "rdfxml", classes);
        std::ifstream clean("terminology-60000.rdf");
        std::ofstream faulty("edited.rdf");
        int labels = 0;
        for (std::string line; std::getline(clean, line);) {
            if (const std::size_t end = line.find("</rdfs:label>");
                end != std::string::npos && ++labels % (classes / faults) == 0)
                line.insert(end, " ");
            faulty << line << '\n';
        }
        return Expected();
    };
    return {"window-terminology-60000", make, {"edited.rdf"}, {"quality"}};
}

} // namespace

void generateTerminology(const std::string& file, const char* format, int classes)
{
    if (!std::filesystem::exists(file))
        runToFile("python3", {terminologyGenerator(), QString::number(classes), format}, QString::fromStdString(file));
}

std::vector<Row> syntaxRows()
{
    std::vector<Row> rows;
    if (!QFile::exists(terminologyGenerator()))
        return rows;
    for (const Syntax syntax : {Syntax::Turtle, Syntax::RdfXml, Syntax::OwlXml, Syntax::Functional, Syntax::Manchester,
                                Syntax::Obo, Syntax::JsonLd})
        rows.push_back(syntaxRow(syntax));
    rows.push_back(editingRow());
    return rows;
}

} // namespace ontogauge::testing::bench
