#include "tests/engine/rdf/syntax/graphs.h"

#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/writer.h"

#include <QStringList>

#include <array>
#include <map>
#include <set>
#include <sstream>

namespace ontogauge::testing {
namespace {

Read attempt(const std::function<void(GraphBuilder&, Diagnostics&)>& read)
{
    Read result;
    try {
        GraphBuilder builder;
        read(builder, result.warnings);
        result.graph = std::move(builder).finish();
    } catch (const InputError& error) {
        result.error = error.errors().front();
    }
    return result;
}

QString brief(const Graph& graph, const Triple& triple)
{
    const TermTable& terms = graph.terms();
    return QString::fromStdString(terms.nTriples(triple.subject) + ' ' + terms.nTriples(triple.predicate) + ' ' +
                                  terms.nTriples(triple.object))
        .remove("http://e/")
        .replace(RDF::space.data(), "rdf:")
        .replace(XSD::space.data(), "xsd:");
}

/// Blank nodes that cannot yet be told apart share a colour.
using Colours = std::map<TermId, std::size_t>;

std::size_t mix(std::size_t a, std::size_t b)
{
    return std::hash<std::string>{}(std::to_string(a) + ' ' + std::to_string(b));
}

/// The terms of a triple, with each triple term replaced by its parts.
std::vector<TermId> leavesOf(const Graph& graph, const Triple& triple)
{
    std::vector<TermId> leaves{triple.subject, triple.predicate, triple.object};
    while (graph.terms().isTripleTerm(leaves.back())) {
        const TermTable::Parts parts = graph.terms().parts(leaves.back());
        leaves.pop_back();
        leaves.insert(leaves.end(), parts.begin(), parts.end());
    }
    return leaves;
}

std::string coloured(const Graph& graph, const Triple& triple, const Colours& colours)
{
    std::string text;
    for (const TermId term : leavesOf(graph, triple))
        text += (colours.contains(term) ? std::to_string(colours.at(term)) : graph.terms().nTriples(term)) + ' ';
    return text;
}

std::size_t distinct(const Colours& colours)
{
    std::set<std::size_t> seen;
    for (const auto& [node, colour] : colours)
        seen.insert(colour);
    return seen.size();
}

/// Recolours nodes by their statements until that splits them no further, and returns the coloured statements.
std::multiset<std::string> refine(const Graph& graph, Colours& colours)
{
    for (std::size_t before = 0; before < distinct(colours);) {
        before = distinct(colours);
        Colours next = colours;
        for (const Triple& triple : graph.triples()) {
            const std::size_t hash = std::hash<std::string>{}(coloured(graph, triple, colours));
            const std::vector<TermId> leaves = leavesOf(graph, triple);
            for (std::size_t position = 0; position < leaves.size(); ++position)
                if (next.contains(leaves[position]))
                    next[leaves[position]] += mix(hash, position + 1);
        }
        colours = next;
    }
    std::multiset<std::string> statements;
    for (const Triple& triple : graph.triples())
        statements.insert(coloured(graph, triple, colours));
    return statements;
}

bool match(const Graph& a, Colours inA, const Graph& b, Colours inB)
{
    if (refine(a, inA) != refine(b, inB))
        return false;
    std::set<std::size_t> seen;
    const auto twin = std::ranges::find_if(inA, [&](const auto& node) { return !seen.insert(node.second).second; });
    if (twin == inA.end())
        return true;
    const std::size_t shared = twin->second;
    twin->second = mix(shared, 0);
    return std::ranges::any_of(inB, [&](const auto& candidate) {
        if (candidate.second != shared)
            return false;
        Colours tried = inB;
        tried[candidate.first] = twin->second;
        return match(a, inA, b, tried);
    });
}

Colours blanksOf(const Graph& graph)
{
    Colours colours;
    for (const Triple& triple : graph.triples())
        for (const TermId term : leavesOf(graph, triple))
            if (graph.terms().isBlank(term))
                colours[term] = 0;
    return colours;
}

} // namespace

QString Read::text() const
{
    QStringList statements;
    for (const Triple& triple : graph.triples())
        statements << brief(graph, triple);
    statements.sort();
    return error ? said() : statements.join('\n');
}

QString Read::lines() const
{
    std::set<std::pair<Place, QString>> sorted;
    for (const Triple& triple : graph.triples())
        sorted.emplace(triple.place, QString::number(graph.subjectPlace(triple.subject)) + ' ' + brief(graph, triple));
    QStringList statements;
    for (const auto& [place, statement] : sorted)
        statements << QString::number(place) + ' ' + statement;
    return error ? said() : statements.join('\n');
}

QString Read::said() const
{
    QStringList all;
    for (const Diagnostic& one : error ? Diagnostics{*error} : warnings)
        all << QString("%1:%2: ").arg(one.line).arg(one.column) + QString::fromStdString(one.message);
    return all.join('\n');
}

Read readBytes(const QByteArray& content, const std::string& name, const ReadOptions& options)
{
    return attempt([&](GraphBuilder& graph, Diagnostics& warnings) {
        readContent(name, content.toStdString(), graph, warnings, options);
    });
}

Read readPath(const QString& path, const ReadOptions& options)
{
    return attempt([&](GraphBuilder& graph, Diagnostics& warnings) {
        owl::readFile(path.toStdString(), graph, warnings, options);
    });
}

bool isomorphic(const Graph& a, const Graph& b)
{
    return match(a, blanksOf(a), b, blanksOf(b));
}

std::uint64_t contentHash(const Graph& graph)
{
    return CanonicalHashes(statementsOf(graph)).whole();
}

bool survivesWriting(const Graph& graph)
{
    return std::ranges::all_of(std::array{Syntax::Turtle, Syntax::NTriples}, [&](Syntax syntax) {
        std::ostringstream out;
        (syntax == Syntax::Turtle ? writeTurtle : writeNTriples)(graph, out);
        const Read again = readBytes(QByteArray::fromStdString(out.str()), "written", {.syntax = syntax});
        return !again.error && isomorphic(graph, again.graph);
    });
}

} // namespace ontogauge::testing
