#include "engine/validation/constraints/queries/saved_query.h"

#include "engine/base/text.h"
#include "engine/validation/constraints/queries/query_vocabulary.h"

namespace ontogauge::validation {
namespace {

Statements statementsAbout(const Node& self, const SavedQuery& saved)
{
    Statements statements;
    const auto add = [&](Node predicate, Node object) {
        statements.push_back({self, std::move(predicate), std::move(object)});
    };
    const auto addText = [&](Node predicate, const std::string& text) {
        if (!text.empty())
            add(std::move(predicate), Node::literal(text));
    };
    add(Node::builtIn(RDF::type), Node::own(spelt(savedQueryTypes, saved.kind)));
    addText(Node::builtIn(RDFS::label), saved.title);
    addText(Node::builtIn(RDFS::comment), saved.comment);
    addText(Node::builtIn(SH::message), saved.message);
    if (saved.severity != Severity::Error)
        add(Node::builtIn(SH::severity), Node::builtIn(shaclSeverityOf(saved.severity)));
    if (!saved.active)
        add(Node::builtIn(SH::deactivated), Node::boolean(true));
    addText(Node::own("sparql"), saved.sparql);
    if (!saved.sparql.empty() && saved.view)
        add(Node::own("over"), Node::own(spelt(viewTerms, *saved.view)));
    if (!saved.expression.empty()) {
        addText(Node::own("expression"), saved.expression);
        add(Node::own("get"), Node::own(spelt(relationTerms, saved.relation)));
        if (saved.isDirect)
            add(Node::own("direct"), Node::boolean(true));
    }
    if (saved.kind == SavedQuery::Kind::Check)
        return statements;
    using enum SavedQuery::Expectation;
    if (saved.expectation == Nothing || (saved.expectation == Exactly && saved.expected.empty()))
        add(Node::own("returns"), Node::own("Nothing"));
    else if (saved.expectation != Something && !saved.expected.empty())
        for (const Node& term : saved.expected)
            add(Node::own(saved.expectation == AtLeast ? "returnsAtLeast" : "returnsExactly"), term);
    else if (!saved.isOpen())
        add(Node::own("returns"), Node::own("Something"));
    return statements;
}

std::vector<Node> objectsOf(const Statements& statements, const Node& predicate)
{
    std::vector<Node> objects;
    for (const Statement& statement : statements)
        if (statement.predicate == predicate)
            objects.push_back(statement.object);
    sortUnique(objects);
    return objects;
}

/// A statement, followed by the description of its object if that is a blank node.
Statements withItsValue(const Graph& graph, const Triple& triple)
{
    Statements statements{Statement::of(graph.terms(), triple)};
    if (graph.terms().isBlank(triple.object))
        if (const std::vector<TripleId> about = graph.about(triple.object); !about.empty())
            append(statements, statementsOf(graph, about.front()));
    return statements;
}

} // namespace

Statements storedForm(const SavedQuery& saved)
{
    return statementsAbout(saved.iri.empty() ? Node::blank("query") : Node::iri(saved.iri), saved);
}

Change replacingQuery(const Model& model, const Constraint& constraint, const std::optional<SavedQuery>& replacement)
{
    const Graph& graph = model.graph();
    const SavedQuery& old = constraint.query->saved;
    // One with no IRI takes its id as that, so that its waivers go on applying.
    const Node self = Node::iri(replacement && !replacement->iri.empty() ? replacement->iri : constraint.id);
    const Statements before = statementsAbout(self, old);
    const Statements after = replacement ? statementsAbout(self, *replacement) : Statements();
    const auto isSame = [&](const Node& predicate) {
        return objectsOf(before, predicate) == objectsOf(after, predicate);
    };
    const bool isInPlace = replacement && !old.iri.empty() && old.iri == self.text;
    Change change;
    for (const TripleId id : graph.about(constraint.annotations)) {
        Statements written = withItsValue(graph, graph.triples()[id]);
        const Node& predicate = written.front().predicate;
        const Node& object = written.front().object;
        // Of a text in several languages, or of several types, only the one that was read is replaced.
        const bool isRival = (predicate == Node::builtIn(RDF::type) || !object.language.empty()) &&
                             std::ranges::none_of(objectsOf(before, predicate), [&](const Node& read) {
                                 return oneLine(read.text) == oneLine(object.text);
                             });
        const bool stays = replacement && (isSame(predicate) || isRival);
        if (!stays || !isInPlace)
            append(change.removed, written);
        if (stays && !isInPlace) {
            written.front().subject = self;
            append(change.added, written);
        }
    }
    for (const Statement& statement : after)
        if (!isSame(statement.predicate))
            change.added.push_back(statement);
    return change;
}

} // namespace ontogauge::validation
