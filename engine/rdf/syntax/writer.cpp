#include "engine/rdf/syntax/writer.h"

#include <algorithm>
#include <sstream>

#include "engine/base/containers.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/syntax/rdf_writer.h"

namespace ontogauge::rdf {
namespace {

std::vector<Triple> inReadingOrder(const Graph& graph)
{
    std::vector<Triple> triples(graph.triples().begin(), graph.triples().end());
    std::ranges::stable_sort(triples, {}, &Triple::place);
    return triples;
}

void addTriples(RdfWriter& writer, const TermTable& terms, std::span<const Triple> triples)
{
    for (const Triple& triple : triples)
        writer.add({terms, triple.subject}, {terms, triple.predicate}, {terms, triple.object});
}

} // namespace

void writeNTriples(const Graph& graph, std::ostream& out)
{
    RdfWriter writer(out, Syntax::NTriples);
    addTriples(writer, graph.terms(), inReadingOrder(graph));
}

void writeTurtle(const Graph& graph, std::ostream& out)
{
    std::vector<Triple> triples = inReadingOrder(graph);
    std::ranges::stable_sort(
        triples, {}, [&](const Triple& triple) { return pack(graph.subjectPlace(triple.subject), triple.subject); });
    RdfWriter writer(out, Syntax::Turtle, graph.prefixes());
    writer.declarePrefixes();
    addTriples(writer, graph.terms(), triples);
}

std::string turtleOf(const Statements& statements, const Graph& graph)
{
    std::vector<Prefix> offered{{"og", std::string(ogSpace)}, {"rdfcv", std::string(RDFCV::spaces[0])}};
    for (const Vocabulary& vocabulary : vocabularies())
        offered.push_back({std::string(vocabulary.prefix), std::string(vocabulary.space)});
    append(offered, graph.prefixes());

    // Which prefixes are needed is known only once the statements are written.
    std::ostringstream body;
    std::ostringstream document;
    {
        RdfWriter writer(body, Syntax::Turtle, offered);
        writer.addAll(Nesting(statements));
        RdfWriter(document, Syntax::Turtle, writer.usedPrefixes()).declarePrefixes();
    }
    document << (document.view().empty() ? "" : "\n") << body.view();
    return std::move(document).str();
}

} // namespace ontogauge::rdf
