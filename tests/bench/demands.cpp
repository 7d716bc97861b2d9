#include "tests/bench/demands.h"

#include "tests/bench/plain_count.h"

#include <random>
#include <set>

namespace ontogauge::testing::bench {
namespace {

std::string pathOf(const Demand& demand, const std::string& inverse)
{
    return demand.property.starts_with('^') ? "[ " + inverse + ' ' + demand.property.substr(1) + " ]" : demand.property;
}

bool wantsData(const Demand& demand)
{
    return demand.filler.starts_with("xsd:");
}

std::string restrictionOf(const Demand& demand)
{
    const std::string start = "[ owl:onProperty " + pathOf(demand, "owl:inverseOf") + " ; owl:";
    if (demand.kind == Demand::Kind::Only)
        return start + "allValuesFrom " + demand.filler + " ]";
    if (demand.kind == Demand::Kind::Never ||
        (demand.kind == Demand::Kind::Min && demand.count == 1 && !demand.filler.empty()))
        return start + "someValuesFrom " + demand.filler + " ]";
    constexpr std::array plain{"minCardinality ", "maxCardinality ", "cardinality "};
    constexpr std::array qualified{"minQualifiedCardinality ", "maxQualifiedCardinality ", "qualifiedCardinality "};
    const auto kind = static_cast<std::size_t>(demand.kind);
    if (demand.filler.empty())
        return start + plain.at(kind) + std::to_string(demand.count) + " ]";
    return start + qualified.at(kind) + std::to_string(demand.count) +
           (wantsData(demand) ? " ; owl:onDataRange " : " ; owl:onClass ") + demand.filler + " ]";
}

} // namespace

std::ofstream turtleFile(const std::string& path)
{
    std::ofstream out;
    out.exceptions(std::ios::failbit | std::ios::badbit);
    out.open(path);
    out << "@prefix : <http://example.org/bench#> .\n"
           "@prefix cstr: <http://www.webkb.org/kb/it/CSTR#> .\n"
           "@prefix demand: <http://example.org/demand#> .\n"
           "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
           "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
           "@prefix sh: <http://www.w3.org/ns/shacl#> .\n"
           "@prefix ub: <http://www.lehigh.edu/~zhp2/2004/0401/univ-bench.owl#> .\n"
           "@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n";
    return out;
}

void writeCstr(std::ostream& out, std::span<const Demand> demands)
{
    for (const Demand& demand : demands) {
        out << "demand:" << demand.name << " a cstr:" << (demand.mode == Mode::Prescriptive ? "Pre" : "De")
            << "scriptive_constraint ; cstr:condition_class ";
        if (demand.kind == Demand::Kind::Never)
            out << "[ owl:intersectionOf ( " << demand.target << ' ' << restrictionOf(demand)
                << " ) ] ; cstr:conclusion_class owl:Nothing .\n";
        else
            out << demand.target << " ; cstr:conclusion_class " << restrictionOf(demand) << " .\n";
    }
}

void writeShacl(std::ostream& out, std::span<const Demand> demands)
{
    for (const Demand& demand : demands) {
        out << "demand:" << demand.name << " a sh:PropertyShape ; sh:targetClass " << demand.target << " ; sh:path "
            << pathOf(demand, "sh:inversePath");
        const std::string test = (wantsData(demand) ? "sh:datatype " : "sh:class ") + demand.filler;
        const bool counts = demand.kind <= Demand::Kind::Exactly;
        if (!counts)
            out << " ; " << (demand.kind == Demand::Kind::Only ? test : "sh:not [ " + test + " ]");
        else if (!demand.filler.empty())
            out << " ; sh:qualifiedValueShape [ " << test << " ]";
        if (counts && demand.kind != Demand::Kind::Max)
            out << (demand.filler.empty() ? " ; sh:minCount " : " ; sh:qualifiedMinCount ") << demand.count;
        if (counts && demand.kind != Demand::Kind::Min)
            out << (demand.filler.empty() ? " ; sh:maxCount " : " ; sh:qualifiedMaxCount ") << demand.count;
        out << " .\n";
    }
}

std::vector<Demand> drawDemands(const Model& model, std::size_t count)
{
    const TermTable& terms = model.graph().terms();
    std::set<std::array<std::string, 3>> habits;
    for (const Habit& habit : plainHabits(model))
        habits.insert({terms.nTriples(habit.named),
                       (habit.role.isInverse() ? "^" : "") + terms.nTriples(habit.role.property()),
                       habit.filler == noTerm ? "" : terms.nTriples(habit.filler)});
    constexpr std::array<std::pair<Demand::Kind, unsigned>, 6> forms{{{Demand::Kind::Min, 1},
                                                                      {Demand::Kind::Min, 2},
                                                                      {Demand::Kind::Max, 3},
                                                                      {Demand::Kind::Exactly, 1},
                                                                      {Demand::Kind::Only, 1},
                                                                      {Demand::Kind::Never, 1}}};
    std::vector<Demand> all;
    for (const auto& [target, property, filler] : habits)
        for (const auto& [kind, number] : forms)
            if (kind <= Demand::Kind::Exactly || !filler.empty())
                all.push_back({"", Mode::Descriptive, target, property, kind, number, filler});
    if (all.size() < count)
        throw std::runtime_error("The data has too few habits.");
    std::mt19937 random(1);
    for (std::size_t i = 0; i < count; ++i) {
        std::swap(all[i], all[i + random() % (all.size() - i)]);
        all[i].name = "c" + std::to_string(i);
        all[i].mode = i % 2 == 0 ? Mode::Descriptive : Mode::Prescriptive;
    }
    all.resize(count);
    return all;
}

} // namespace ontogauge::testing::bench
