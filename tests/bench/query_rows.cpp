// SPARQL: checks on a terminology, joins over inferred data, and the queries of shapes.

#include "engine/output/report/inferences.h"
#include "engine/rdf/syntax/writer.h"
#include "engine/validation/review/review.h"
#include "tests/bench/query_bench.h"

#include <QString>

#include <filesystem>
#include <fstream>

namespace ontogauge::testing::bench {
namespace {

struct LubmQuestion {
    std::string_view pattern;
    std::size_t rows; ///< On ten copies of the university.
};

/// The fourteen questions of LUBM (Guo, Pan and Heflin, 2005), each as a pattern. `dept:` is the first department.
constexpr std::array<LubmQuestion, 14> lubmQuestions{{
    {"?student a :GraduateStudent ; :takesCourse course:0", 4},
    {"?student a :GraduateStudent . ?school a :University . ?unit a :Department . "
     "?student :memberOf ?unit . ?unit :subOrganizationOf ?school . ?student :undergraduateDegreeFrom ?school",
     28},
    {"?paper a :Publication ; :publicationAuthor assistant:0", 6},
    {"?teacher a :Professor ; :worksFor dept: ; :name ?name ; :emailAddress ?mail ; :telephone ?phone", 34},
    {"?member a :Person ; :memberOf dept:", 719},
    {"?student a :Student", 77'900},
    {"?student a :Student . ?course a :Course . ?student :takesCourse ?course . associate:0 :teacherOf ?course", 67},
    {"?student a :Student . ?unit a :Department . ?student :memberOf ?unit . ?unit :subOrganizationOf school: . "
     "?student :emailAddress ?mail",
     7790},
    {"?student a :Student . ?teacher a :Faculty . ?course a :Course . "
     "?student :advisor ?teacher . ?teacher :teacherOf ?course . ?student :takesCourse ?course",
     2080},
    {"?student a :Student ; :takesCourse course:0", 4},
    {"?group a :ResearchGroup ; :subOrganizationOf school:", 224},
    {"?head a :Chair . ?unit a :Department . ?head :worksFor ?unit . ?unit :subOrganizationOf school:", 15},
    {"?graduate a :Person . school: :hasAlumnus ?graduate", 1},
    {"?student a :UndergraduateStudent", 59'160},
}};

constexpr std::string_view lubmPrefixes =
    "PREFIX : <http://www.lehigh.edu/~zhp2/2004/0401/univ-bench.owl#>\n"
    "PREFIX school: <http://www.University0.edu>\n"
    "PREFIX dept: <http://www.Department0.University0.edu>\n"
    "PREFIX course: <http://www.Department0.University0.edu/GraduateCourse>\n"
    "PREFIX assistant: <http://www.Department0.University0.edu/AssistantProfessor>\n"
    "PREFIX associate: <http://www.Department0.University0.edu/AssociateProfessor>\n";

std::vector<Peer> queryPeers()
{
    return {{"Oxigraph", {OXIGRAPH_SCRIPT}}, {"Jena", {JENA_SCRIPT, "--query"}, true, {JENA_SCRIPT}}};
}

std::string lubmQueryFile(std::size_t index)
{
    return (index < 9 ? "lubm-query-0" : "lubm-query-") + std::to_string(index + 1) + ".rq";
}

/// We read the ontology and the data and reason. The peers load what `infer` writes.
Row lubmQueryRow(const Row& lubm)
{
    QueryWork work{.view = View::Inferred, .peerData = "lubm-inferred.nt"};
    for (std::size_t i = 0; i < lubmQuestions.size(); ++i)
        work.rows[lubmQueryFile(i)] = lubmQuestions.at(i).rows;
    const std::vector files{lubm.files[0], lubm.files[1]};
    const auto make = [files, makeData = lubm.make, inferred = work.peerData] {
        makeData();
        for (std::size_t i = 0; i < lubmQuestions.size(); ++i)
            std::ofstream(lubmQueryFile(i)) << lubmPrefixes << "SELECT * { " << lubmQuestions.at(i).pattern << " }\n";
        std::ofstream out(inferred);
        writeInferences(reviewOrThrow({.sources = {.files = files}})->closure(), out);
        return Expected();
    };
    return {.name = "query-lubm-10",
            .make = make,
            .files = files,
            .peers = queryPeers(),
            .queries = std::make_shared<const QueryWork>(work)};
}

/// Nothing without the shared folder, or without ROBOT's queries.
std::optional<Row> robotQueryRow()
{
    const std::filesystem::path queries = qEnvironmentVariable("ONTOGAUGE_ROBOT_QUERIES").toStdString();
    const std::string suite =
        qEnvironmentVariable("ONTOGAUGE_SHARED", PROJECT_ROOT "/../shared").toStdString() + "/suites/obo/";
    const std::string pato = "pato/pato-base.owl";
    QueryWork work{.peerData = std::filesystem::absolute(suite + pato)};
    std::ifstream counts(suite + "robot-row-counts.tsv");
    for (std::string ontology, name, oxigraph, jena;
         !queries.empty() && counts >> ontology >> name >> oxigraph >> jena;)
        if (ontology == pato)
            work.rows[std::filesystem::absolute(queries / name)] = std::stoul(jena);
    if (work.rows.empty())
        return std::nullopt;
    return Row{.name = "query-robot",
               .make = [] { return Expected(); },
               .files = {work.peerData},
               .peers = queryPeers(),
               .queries = std::make_shared<const QueryWork>(work)};
}

/// Nothing without QUDT's source. Jena gets the same statements in one file, as both its shapes and its data.
std::optional<Row> qudtRow()
{
    const std::filesystem::path root = qEnvironmentVariable("ONTOGAUGE_QUDT").toStdString();
    if (root.empty())
        return std::nullopt;
    const std::filesystem::path source = std::filesystem::absolute(root / "src");
    std::vector<std::string> files{source / "main/rdf/schema/shacl/SCHEMA_QUDT_NoOWL.ttl",
                                   source / "main/rdf/validation/COLLECTION_QUDT_QA_TESTS_ALL.ttl",
                                   source / "main/rdf/validation/COLLECTION_QUDT_USER_TESTS.ttl",
                                   source / "build/validation/qudt-shacl-functions.ttl"};
    for (const auto& entry : std::filesystem::recursive_directory_iterator(source / "main/rdf/vocab"))
        if (entry.path().extension() == ".ttl")
            files.push_back(entry.path());
    const auto make = [files] {
        Diagnostics warnings;
        std::ofstream out("qudt.nt");
        writeNTriples(loadModel({.files = files}, warnings)->graph(), out);
        // At commit 8b9168d29a. Jena gives the same 7,927 results, of which some share a shape and a focus node.
        return Expected{.violations = 7244};
    };
    return Row{.name = "query-qudt",
               .make = make,
               .files = files,
               .peers = {{"Jena SHACL", {JENA_SCRIPT, "qudt.nt", "qudt.nt"}, true, {JENA_SCRIPT}}}};
}

} // namespace

std::vector<Row> queryRows(std::span<const Row> data)
{
    std::vector<Row> rows;
    if (const auto lubm = std::ranges::find(data, "lubm-10", &Row::name); lubm != data.end())
        rows.push_back(lubmQueryRow(*lubm));
    if (std::optional<Row> robot = robotQueryRow())
        rows.push_back(std::move(*robot));
    else
        std::printf("The row query-robot is left out. It needs the shared folder, and ONTOGAUGE_ROBOT_QUERIES to name "
                    "the folder report_queries of ROBOT's source.\n");
    if (std::optional<Row> qudt = qudtRow())
        rows.push_back(std::move(*qudt));
    else
        std::printf("The row query-qudt is left out. It needs ONTOGAUGE_QUDT to name a checkout of QUDT.\n");
    return rows;
}

} // namespace ontogauge::testing::bench
