// The hard shapes. Their counts are known from how they are made.

#include "tests/bench/demands.h"
#include "tests/bench/row.h"

namespace ontogauge::testing::bench {
namespace {

using Shape = Expected (*)(std::ostream& out, std::size_t size);

void demand(std::ostream& out, const Demand& one)
{
    writeCstr(out, {&one, 1});
}

Expected chain(std::ostream& out, std::size_t links)
{
    out << ":partOf a owl:TransitiveProperty ; owl:inverseOf :hasPart ; rdfs:domain :Part .\n"
           ":Inside owl:equivalentClass [ owl:onProperty :partOf ; owl:someValuesFrom :Whole ] .\n"
           ":n0 a :Whole .\n";
    for (std::size_t i = 1; i <= links; ++i)
        out << ":n" << i << " :partOf :n" << i - 1 << " .\n";
    demand(out, {"whole", Mode::Prescriptive, ":Part", ":partOf", Demand::Kind::Min, 1, ":Whole"});
    demand(out, {"deep", Mode::Prescriptive, ":Inside", ":partOf", Demand::Kind::Min, 10});
    demand(out, {"parts", Mode::Descriptive, ":Part", ":hasPart", Demand::Kind::Min, 3, ":Inside"});
    demand(out, {"onlyParts", Mode::Descriptive, ":Part", ":partOf", Demand::Kind::Only, 1, ":Part"});
    return {{{"whole", {links, 0}}, {"deep", {links, 9}}, {"parts", {links, 3}}, {"onlyParts", {links, links}}}};
}

Expected sameIndividuals(std::ostream& out, std::size_t names)
{
    for (std::size_t i = 0; i < names; ++i)
        out << ":n" << i << " a :Person , :Kind" << i % 100 << " ; owl:sameAs :n" << (i * 7 + 1) % names << " , :n"
            << i / 2 << " ; :knows :friend" << i << " ; :code " << i % 3 << " .\n:friend" << i
            << " a :Friend ; :knows :n" << i << " .\n";
    demand(out, {"friends", Mode::Prescriptive, ":Person", ":knows", Demand::Kind::Exactly, unsigned(names)});
    demand(out, {"code", Mode::Prescriptive, ":Kind7", ":code", Demand::Kind::Max, 2});
    demand(out, {"one", Mode::Prescriptive, ":Friend", ":knows", Demand::Kind::Exactly, 1, ":Kind99"});
    return {{{"friends", {1, 0}}, {"code", {1, 1}}, {"one", {names, 0}}}};
}

Expected manyValues(std::ostream& out, std::size_t values)
{
    out << ":hub a :Hub . :member rdfs:range :Member ; owl:inverseOf :memberOf .\n";
    for (std::size_t i = 0; i < values / 2; ++i)
        out << ":hub :member :n" << i << " ; :reading " << i << " .\n";
    demand(out, {"few", Mode::Prescriptive, ":Hub", ":member", Demand::Kind::Max, 10});
    demand(out, {"numbers", Mode::Prescriptive, ":Hub", ":reading", Demand::Kind::Only, 1, "xsd:integer"});
    demand(out, {"hub", Mode::Prescriptive, ":Member", ":memberOf", Demand::Kind::Exactly, 1, ":Hub"});
    return {{{"few", {1, 1}}, {"numbers", {1, 0}}, {"hub", {values / 2, 0}}}};
}

Expected deepHierarchy(std::ostream& out, std::size_t depth)
{
    for (std::size_t i = 1; i <= depth; ++i)
        out << ":C" << i << " rdfs:subClassOf :C" << i - 1 << " . :n" << i << " a :C" << i
            << (i % 2 == 0 ? " ; :code 1 .\n" : " .\n");
    demand(out, {"code", Mode::Prescriptive, ":C0", ":code", Demand::Kind::Min, 1});
    return {.constraints = {{"code", {depth, depth / 2}}, {"SubclassODP", {depth, depth}}},
            .subsumptions = depth * (depth + 1) / 2};
}

Expected disjointSiblings(std::ostream& out, std::size_t siblings)
{
    for (std::size_t i = 0; i < siblings; ++i)
        out << ":C" << i << " rdfs:subClassOf :Top . :n" << i << " a :C" << i
            << (i % 2 == 0 ? " ; :code 1 .\n" : " .\n");
    out << "[] a owl:AllDisjointClasses ; owl:members (";
    for (std::size_t i = 0; i < siblings; ++i)
        out << " :C" << i;
    out << " ) .\n";
    demand(out, {"code", Mode::Prescriptive, ":Top", ":code", Demand::Kind::Min, 1});
    return {.constraints = {{"code", {siblings, siblings / 2}}, {"SubclassODP", {1, 0}}}, .subsumptions = siblings};
}

/// Each class implies values of three others, and all lead to `C0` in the end.
Expected cyclicExistentials(std::ostream& out, std::size_t classes)
{
    out << ":p owl:inverseOf :q . :C0 rdfs:subClassOf :Linked .\n"
           "[ owl:onProperty :p ; owl:someValuesFrom :Linked ] rdfs:subClassOf :Linked .\n";
    for (std::size_t i = 0; i < classes; ++i) {
        out << ":n" << i << " a :C" << i << " .\n";
        for (const std::size_t next : {i + 1, i * 2, i * 7 + 3})
            out << ":C" << i << " rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :C" << next % classes
                << " ] .\n";
    }
    demand(out, {"implied", Mode::Descriptive, ":Linked", ":p", Demand::Kind::Min, 1, ":Linked"});
    demand(out, {"stated", Mode::Prescriptive, ":Linked", ":p", Demand::Kind::Min, 1, ":Linked"});
    return {.constraints = {{"implied", {classes, 0}}, {"stated", {classes, classes}}}, .subsumptions = classes};
}

} // namespace

std::vector<Row> shapeRows()
{
    std::vector<Row> rows;
    const auto add = [&](const std::string& stem, Shape shape, std::size_t full, bool withPattern) {
        for (const std::size_t size : {full / 4, full}) {
            const std::string name = stem + '-' + std::to_string(size);
            const auto make = [=] {
                std::ofstream out = turtleFile(name + ".ttl");
                return shape(out, size);
            };
            Row row{.name = name, .make = make, .files = {name + ".ttl"}};
            if (withPattern)
                row.patterns = {"subclass"};
            if (size == full)
                row.baseline = rows.back().name;
            rows.push_back(std::move(row));
        }
    };
    add("chain", chain, 20'000, false);
    add("same", sameIndividuals, 10'000, false);
    add("values", manyValues, 1'000'000, false);
    add("deep", deepHierarchy, 5'000, true);
    add("disjoint", disjointSiblings, 5'000, true);
    add("cyclic", cyclicExistentials, 20'000, false);
    return rows;
}

} // namespace ontogauge::testing::bench
