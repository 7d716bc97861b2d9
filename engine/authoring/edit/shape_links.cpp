#include "engine/authoring/edit/shape_links.h"

#include "engine/authoring/drafts/shape_blocks.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/authoring/edit/origins.h"
#include "engine/validation/constraints/kept_ids.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

namespace ontogauge::authoring {
namespace {

bool leadsToShapes(const Graph& graph, TermId predicate)
{
    constexpr auto names =
        std::to_array<std::string_view>({"property", "node", "not", "and", "or", "xone", "qualifiedValueShape"});
    return predicate == RDF::first || predicate == RDF::rest || contains(names, shaclNameOf(graph, predicate));
}

/// Whether one of `others` is a part of the shape's own constraint. Its property shapes are so only if it is closed.
bool refersToShape(const Graph& graph, TermId shape, std::span<const TermId> others)
{
    const TermId property = shaclTerm(graph, "property");
    const bool isClosed = !graph.with(shape, shaclTerm(graph, "closed")).empty();
    IdSet<TermId> seen;
    for (std::vector open{shape}; !open.empty();) {
        const TermId node = open.back();
        open.pop_back();
        for (const TripleId id : graph.about(node)) {
            const Triple& link = graph.triples()[id];
            if (!leadsToShapes(graph, link.predicate) || (node == shape && link.predicate == property && !isClosed))
                continue;
            if (contains(others, link.object))
                return true;
            if (seen.insert(link.object).second)
                open.push_back(link.object);
        }
    }
    return false;
}

bool isTouchedShape(const Graph& graph, const ShaclShape& shape, const TouchedShapes& touched)
{
    if (contains(touched.changed, shape.node) || contains(touched.moved, shape.node) ||
        refersToShape(graph, shape.node, touched.changed) || refersToShape(graph, shape.node, touched.switched))
        return true;
    return !touched.moved.empty() && std::ranges::any_of(linksToShape(graph, shape), [&](TripleId link) {
        return contains(touched.moved, graph.triples()[link].subject);
    });
}

} // namespace

std::vector<TripleId> linksToShape(const Graph& graph, const ShaclShape& shape)
{
    const TermId property = shaclTerm(graph, "property");
    IdMap<TermId, TripleId> reachedBy{{shape.root, noTriple}};
    std::vector<TermId> found{shape.root};
    for (std::size_t i = 0; i < found.size() && !reachedBy.contains(shape.node); ++i)
        for (const Triple& link : graph.with(found[i], property))
            if (reachedBy.try_emplace(link.object, graph.idOf(link)).second)
                found.push_back(link.object);
    std::vector<TripleId> links;
    for (TermId node = shape.node; node != shape.root; node = graph.triples()[links.back()].subject)
        links.push_back(reachedBy.at(node));
    return links;
}

std::size_t usesOfShape(const Graph& graph, TermId shape)
{
    std::size_t uses = 0;
    for (const TermId predicate : graph.predicates())
        if (leadsToShapes(graph, predicate))
            uses += static_cast<std::size_t>(std::ranges::count(graph.with(predicate), shape, &Triple::object));
    return uses;
}

void keepShapeIds(const Model& model, const Constraint& edited, const TouchedShapes& touched, ChangeBuilder& builder)
{
    const Graph& graph = model.graph();
    std::vector<const Constraint*> all;
    IdMap<TermId, int> uses;
    for (const auto* constraints : {&model.constraints, &model.switchedOff}) {
        for (const Constraint& constraint : *constraints) {
            if (constraint.shape && canKeepId(constraint)) {
                all.push_back(&constraint);
                ++uses[constraint.annotations];
            }
        }
    }
    for (const Constraint* constraint : all) {
        const TermId node = constraint->annotations;
        const TermId root = constraint->shape->root;
        const bool isShared = uses.at(node) > 1;
        if (constraint->id == graph.terms().text(node) || (touched.removes && constraint == &edited) ||
            !keptIdOf(graph, *constraint).empty() || (isShared && !graph.terms().isIri(root)) ||
            (!model.own->isOwnPlace(graph.subjectPlace(node)) && homeOf(model, *constraint) != homeOf(model, edited)))
            continue;
        if (!isTouchedShape(graph, *constraint->shape, touched) &&
            (constraint == &edited ? !hasTwin(model, edited) : !touched.removes || !areTwins(*constraint, edited)))
            continue;
        Statements statements;
        const Node id = Node::literal(constraint->id);
        const Node value = isShared ? addList(statements, std::array{builder.node(root), id}) : id;
        statements.insert(statements.begin(), {builder.node(node), keptIdProperty(), value});
        builder.add(statements);
    }
}

} // namespace ontogauge::authoring
