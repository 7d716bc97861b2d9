#include "engine/rdf/syntax/turtle_text.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/syntax/turtle_speller.h"

namespace ontogauge::rdf {

std::string turtleOf(Statements statements, const Graph& graph)
{
    std::vector<Node> subjects;
    std::map<Node, Statements> about;
    for (Statement& statement : statements) {
        for (Node* node : {&statement.subject, &statement.object})
            if (node->isBlank())
                node->text.insert(0, 1, newBlankMark);
        Statements& own = about[statement.subject];
        if (own.empty())
            subjects.push_back(statement.subject);
        if (!contains(own, statement))
            own.push_back(statement);
    }
    Spelling spelling{.offered = {{"og", std::string(ogSpace)}, {"rdfcv", std::string(RDFCV::spaces[0])}}};
    for (const Vocabulary& vocabulary : vocabularies())
        spelling.offered.push_back({std::string(vocabulary.prefix), std::string(vocabulary.space)});
    append(spelling.offered, graph.prefixes());
    const TurtleLayout empty;
    TurtleSpeller speller(empty, statements, std::move(spelling));
    std::string body;
    for (const Node& subject : subjects)
        if (!speller.nests(subject))
            body += '\n' + speller.sentence(about[subject]) + '\n';
    std::string header;
    for (const Prefix& prefix : speller.needed())
        header += "@prefix " + prefix.name + ": <" + prefix.space + "> .\n";
    return header + body;
}

} // namespace ontogauge::rdf
