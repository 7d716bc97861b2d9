// The rows with a small ontology and much data.

#include "engine/rdf/syntax/writer.h"
#include "engine/validation/review/review.h"
#include "tests/bench/demands.h"
#include "tests/bench/row.h"

#include <filesystem>
#include <random>

namespace ontogauge::testing::bench {
namespace {

constexpr const char* lubmOntology = "/usr/share/doc/konclude/examples/Tests/lubm-univ-bench.owl.xml";
constexpr const char* lubmData = "/usr/share/doc/konclude/examples/Tests/lubm-univ-bench-data-1.ttl";

constexpr Mode stated = Mode::Prescriptive;
constexpr Mode entailed = Mode::Descriptive;
using enum Demand::Kind;

std::vector<Demand> lubmDemands()
{
    return {
        {"assistantGroupStated", stated, "ub:ResearchAssistant", "ub:worksFor", Min, 1, "ub:ResearchGroup"},
        {"assistantGroup", entailed, "ub:ResearchAssistant", "ub:worksFor", Min, 1, "ub:ResearchGroup"},
        {"studentAdvisor", stated, "ub:Student", "ub:advisor", Min, 1, "ub:Professor"},
        {"employeeEmployer", stated, "ub:Employee", "ub:worksFor", Min, 1, "ub:Organization"},
        {"personEmail", stated, "ub:Person", "ub:emailAddress", Exactly, 1},
        {"facultyDegrees", stated, "ub:Faculty", "ub:degreeFrom", Min, 3, "ub:University"},
        {"courseTeacher", entailed, "ub:Course", "^ub:teacherOf", Min, 1, "ub:Faculty"},
        {"studentLoad", stated, "ub:Student", "ub:takesCourse", Max, 3},
        {"undergraduateLevel", entailed, "ub:UndergraduateStudent", "ub:takesCourse", Never, 1, "ub:GraduateCourse"},
        {"facultyAuthors", entailed, "ub:Publication", "ub:publicationAuthor", Only, 1, "ub:Faculty"},
        {"groupUniversity", stated, "ub:ResearchGroup", "ub:subOrganizationOf", Min, 1, "ub:University"},
        {"universityName", stated, "ub:University", "ub:name", Min, 1, "xsd:string"}};
}

std::string lubmFile(unsigned copies)
{
    return "lubm" + std::to_string(copies) + ".ttl";
}

/// Copies of the one university, each renamed.
void writeLubm(unsigned copies)
{
    if (std::filesystem::exists(lubmFile(copies)))
        return;
    std::ostringstream whole;
    whole << std::ifstream(lubmData).rdbuf();
    const std::string text = std::move(whole).str();
    constexpr std::string_view name = "University0";
    std::ofstream out = turtleFile(lubmFile(copies));
    for (unsigned copy = 0; copy < copies; ++copy) {
        std::size_t done = 0;
        for (std::size_t at = text.find(name); at != std::string::npos; at = text.find(name, done)) {
            out << std::string_view(text).substr(done, at - done) << "University" << copy;
            done = at + name.size();
        }
        out << std::string_view(text).substr(done);
    }
}

void writeDemands(const std::string& stem, std::span<const Demand> demands)
{
    std::ofstream constraints = turtleFile(stem + ".ttl");
    writeCstr(constraints, demands);
    std::ofstream shapes = turtleFile(stem + "-shapes.ttl");
    writeShacl(shapes, demands);
}

Row lubmRow(std::string name, unsigned copies, std::string baseline = {})
{
    const auto make = [copies] {
        writeLubm(copies);
        writeDemands("twelve", lubmDemands());
        return Expected();
    };
    return {.name = std::move(name),
            .make = make,
            .files = {lubmOntology, lubmFile(copies), "twelve.ttl"},
            .baseline = std::move(baseline)};
}

Peer serdiOn(const std::string& file)
{
    return {"serdi -b", {"serdi", "-b", file}};
}

Row withPeers(Row row)
{
    // Konclude reads one file only.
    row.peers = {serdiOn(row.files[1]),
                 {"Konclude, types only",
                  {"Konclude", "realization", "-w", "2", "-i", "together.ttl", "-o", "types.xml"},
                  true,
                  {"sh", "-c", "cat lubm-ontology.nt " + row.files[1] + " >together.ttl"}},
                 {"Jena SHACL, no reasoner",
                  {JENA_SCRIPT, "twelve-shapes.ttl", "lubm-ontology.nt", row.files[1]},
                  true,
                  {JENA_SCRIPT}}};
    row.make = [make = row.make] {
        Diagnostics warnings;
        const std::shared_ptr<const Model> model = loadModel({.files = {lubmOntology}}, warnings);
        std::ofstream out("lubm-ontology.nt");
        writeNTriples(model->graph(), out);
        return make();
    };
    return row;
}

Row thousandRow()
{
    Row row = lubmRow("lubm-1000-constraints", 10, "lubm-10");
    row.files.back() = "thousand.ttl";
    row.make = [] {
        writeLubm(10);
        Diagnostics warnings;
        writeDemands("thousand", drawDemands(*loadModel({.files = {lubmOntology, lubmData}}, warnings), 1000));
        return Expected();
    };
    return row;
}

Row constraintEditRow()
{
    Row row = lubmRow("lubm-edit-constraint", 10);
    const auto change = [](const std::string& text, unsigned number) {
        constexpr std::array fillers{"ub:FullProfessor", "ub:Chair", "ub:Faculty"};
        constexpr std::string_view test = "ub:advisor ; owl:someValuesFrom ";
        const std::size_t at = text.find(test) + test.size();
        return text.substr(0, at) + fillers.at(number % fillers.size()) + text.substr(text.find(' ', at));
    };
    row.edit = {"twelve.ttl", change};
    return row;
}

Row factRow()
{
    Row row = lubmRow("lubm-add-fact", 10);
    row.files.emplace_back("facts.ttl");
    row.make = [make = row.make] {
        turtleFile("facts.ttl") << '\n';
        return make();
    };
    const auto change = [](const std::string& text, unsigned number) {
        return text + "<http://www.Department0.University0.edu/UndergraduateStudent" + std::to_string(number) +
               "> ub:advisor :newcomer" + std::to_string(number) + " .\n";
    };
    row.edit = {"facts.ttl", change};
    return row;
}

/// A million statements with what LUBM lacks: numbers, dates, labels, blank nodes, functional properties.
Expected writeLibrary()
{
    std::ofstream ontology = turtleFile("library-ontology.ttl");
    ontology << ":Novel rdfs:subClassOf :Book . :Atlas rdfs:subClassOf :Book ; owl:disjointWith :Novel .\n"
                ":Book rdfs:subClassOf [ owl:onProperty :author ; owl:someValuesFrom :Person ] .\n"
                ":Reader owl:equivalentClass [ owl:intersectionOf ( :Person "
                "[ owl:onProperty :took ; owl:someValuesFrom :Loan ] ) ] .\n"
                ":author rdfs:range :Person ; owl:inverseOf :wrote .\n"
                ":borrower a owl:FunctionalProperty ; rdfs:domain :Loan ; rdfs:range :Person ; owl:inverseOf :took .\n"
                ":item a owl:FunctionalProperty ; rdfs:range :Book . :pages a owl:FunctionalProperty .\n"
                ":within a owl:TransitiveProperty . :shelf rdfs:subPropertyOf :within ; rdfs:range :Shelf .\n";
    constexpr unsigned books = 100'000;
    constexpr unsigned people = 50'000;
    constexpr unsigned shelves = 2'000;
    constexpr unsigned branches = 40;
    std::mt19937 random(1);
    std::ofstream out = turtleFile("library.ttl");
    for (unsigned i = 0; i < branches; ++i)
        out << ":branch" << i << " a :Branch .\n";
    for (unsigned i = 0; i < shelves; ++i)
        out << ":shelf" << i << " :within :branch" << i % branches << " .\n";
    for (unsigned i = 0; i < people; ++i)
        out << ":person" << i << " a :Person ; rdfs:label \"Person " << i << "\"@en ; :card " << 700'000 + i << " .\n";
    for (unsigned i = 0; i < books; ++i) {
        out << ":book" << i << (i % 9 == 0 ? " a :Atlas" : " a :Novel") << " ; rdfs:label \"Book " << i
            << "\"@en ; :pages " << 20 + random() % 900 << " ; :price " << random() % 90 << '.' << 10 + i % 90;
        for (unsigned authors = random() % 3; authors > 0; --authors)
            out << " ; :author :person" << random() % people;
        if (i % 50 != 0)
            out << " ; :shelf :shelf" << random() % shelves;
        out << " .\n";
    }
    for (unsigned i = 0; i < books * 5 / 6; ++i)
        out << "[] :borrower :person" << random() % people << " ; :item :book" << random() % books << " ; :due \""
            << 2000 + i % 25 << "-0" << 1 + i % 9 << '-' << 10 + i % 19 << "\"^^xsd:date .\n";
    writeDemands("library-constraints",
                 std::vector<Demand>{{"authorStated", stated, ":Book", ":author", Min, 1, ":Person"},
                                     {"author", entailed, ":Book", ":author", Min, 1, ":Person"},
                                     {"pages", stated, ":Book", ":pages", Exactly, 1, "xsd:integer"},
                                     {"branch", stated, ":Book", ":within", Min, 1, ":Branch"},
                                     {"due", stated, ":Loan", ":due", Min, 1, "xsd:date"},
                                     {"loans", stated, ":Reader", ":took", Max, 4},
                                     {"novelsOnly", entailed, ":Loan", ":item", Only, 1, ":Novel"},
                                     {"authorsBorrow", entailed, ":Reader", ":wrote", Never, 1, ":Atlas"}});
    return {};
}

} // namespace

std::vector<Row> dataRows()
{
    std::vector<Row> rows;
    if (std::filesystem::exists(lubmData) && std::filesystem::exists(lubmOntology)) {
        Row json = lubmRow("lubm-json", 10, "lubm-10");
        json.options = {"--format", "json"};
        Row hundred = lubmRow("lubm-100", 100, "lubm-10");
        hundred.peers = {serdiOn(lubmFile(100))};
        hundred.optional = true;
        rows = {withPeers(lubmRow("lubm-1", 1)),
                withPeers(lubmRow("lubm-10", 10, "lubm-1")),
                json,
                hundred,
                thousandRow(),
                constraintEditRow(),
                factRow()};
    }
    rows.push_back({.name = "library",
                    .make = writeLibrary,
                    .files = {"library-ontology.ttl", "library.ttl", "library-constraints.ttl"},
                    .peers = {serdiOn("library.ttl")}});
    return rows;
}

} // namespace ontogauge::testing::bench
