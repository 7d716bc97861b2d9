// An EL ontology in the manner of a clinical terminology, whose subsumptions are known from how it is made.

#include "engine/base/containers.h"
#include "tests/bench/row.h"

#include <fstream>
#include <random>
#include <set>

namespace ontogauge::testing::bench {
namespace {

constexpr unsigned fanOut = 5;

/// A node of a tree, and those above it. The root is 0.
std::vector<unsigned> lineOf(unsigned node)
{
    std::vector<unsigned> line{node};
    while (line.back() != 0)
        line.push_back((line.back() - 1) / fanOut);
    return line;
}

/// Kinds and causes form trees of subclasses, and sites a tree of parts. A disorder is a kind with a site and a cause;
/// half of the classes are disorders that are defined so.
class Terminology {
public:
    Terminology(const std::string& path, unsigned classes) : m_out(path), m_tenth(classes / 10) {}

    Expected write() &&
    {
        m_out << "Prefix(:=<http://example.org/bench#>)\nOntology(<http://example.org/bench>\n";
        for (const char* property : {"site", "cause", "partOf"})
            m_out << "Declaration(ObjectProperty(:" << property << "))\n";
        m_out << "TransitiveObjectProperty(:partOf)\nSubObjectPropertyOf(ObjectPropertyChain(:site :partOf) :site)\n";
        writeTree("Kind", 2 * m_tenth);
        writeTree("Cause", m_tenth);
        writeSites();
        writeDisorders();
        m_out << ")\n";
        return {.constraints = {{"SubclassODP", {m_parents.size(), m_looseParents.size()}}},
                .subsumptions = m_subsumptions};
    }

private:
    using Description = std::array<unsigned, 3>;

    void declare(const std::string& name) { m_out << "Declaration(Class(:" << name << "))\n"; }

    void link(const std::string& child, const std::string& parent, bool exclusive)
    {
        m_out << "SubClassOf(:" << child << " :" << parent << ")\n";
        m_parents.insert(parent);
        if (!exclusive)
            m_looseParents.insert(parent);
    }

    void writeTree(const std::string& stem, unsigned size)
    {
        for (unsigned node = 0; node < size; ++node) {
            declare(stem + std::to_string(node));
            m_subsumptions += lineOf(node).size() - 1;
            const unsigned first = node * fanOut + 1;
            const unsigned end = std::min(first + fanOut, size);
            const bool exclusive = node % 4 != 3 && first + 1 < end;
            std::string members;
            for (unsigned child = first; child < end; ++child) {
                link(stem + std::to_string(child), stem + std::to_string(node), exclusive);
                members += " :" + stem + std::to_string(child);
            }
            if (exclusive)
                m_out << "DisjointClasses(" << members << ")\n";
        }
    }

    void writeSites()
    {
        declare("Site");
        for (unsigned node = 0; node < m_tenth; ++node) {
            declare("Site" + std::to_string(node));
            link("Site" + std::to_string(node), "Site", false);
            ++m_subsumptions;
            if (node != 0)
                m_out << "SubClassOf(:Site" << node << " ObjectSomeValuesFrom(:partOf :Site" << lineOf(node)[1]
                      << "))\n";
        }
    }

    /// A node at any depth, so that general disorders are as common as special ones.
    unsigned drawNode(unsigned size)
    {
        const std::vector<unsigned> line = lineOf(m_random() % size);
        return line[m_random() % line.size()];
    }

    void writeDisorders()
    {
        std::set<Description> defined;
        std::vector<Description> all;
        while (all.size() < std::size_t{6} * m_tenth) {
            const Description one{drawNode(2 * m_tenth), drawNode(m_tenth), drawNode(m_tenth)};
            const bool isDefined = all.size() < std::size_t{5} * m_tenth;
            if (isDefined && !defined.insert(one).second)
                continue;
            const std::string name = "Disorder" + std::to_string(all.size());
            all.push_back(one);
            declare(name);
            m_out << (isDefined ? "EquivalentClasses(:" : "SubClassOf(:") << name << " ObjectIntersectionOf(:Kind"
                  << one[0] << " ObjectSomeValuesFrom(:site :Site" << one[1] << ") ObjectSomeValuesFrom(:cause :Cause"
                  << one[2] << ")))\n";
        }
        IdSet<std::uint64_t> keys;
        const auto keyOf = [this](unsigned kind, unsigned site, unsigned cause) {
            return pack(kind, 0) + std::uint64_t{site} * m_tenth + cause;
        };
        for (const Description& one : defined)
            keys.insert(keyOf(one[0], one[1], one[2]));
        for (const Description& one : all) {
            const std::array lines{lineOf(one[0]), lineOf(one[1]), lineOf(one[2])};
            m_subsumptions += lines[0].size();
            for (const unsigned kind : lines[0])
                for (const unsigned site : lines[1])
                    for (const unsigned cause : lines[2])
                        m_subsumptions += keys.count(keyOf(kind, site, cause));
        }
        m_subsumptions -= defined.size();
    }

    std::ofstream m_out;
    unsigned m_tenth;
    std::mt19937 m_random{1};
    std::set<std::string> m_parents;
    std::set<std::string> m_looseParents;
    std::size_t m_subsumptions = 0;
};

Row terminologyRow(unsigned classes, std::string baseline)
{
    const std::string name = "el-" + std::to_string(classes);
    const std::string file = name + ".ofn";
    return {.name = name,
            .make = [=] { return Terminology(file, classes).write(); },
            .files = {file},
            .patterns = {"subclass"},
            .peers = {{"Konclude",
                       {"Konclude", "classification", "-w", "2", "-i", file, "-o", "classes.xml"},
                       classes > 10'000}},
            .baseline = std::move(baseline)};
}

} // namespace

std::vector<Row> terminologyRows()
{
    return {terminologyRow(10'000, ""), terminologyRow(100'000, "el-10000")};
}

} // namespace ontogauge::testing::bench
