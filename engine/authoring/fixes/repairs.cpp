#include "engine/authoring/fixes/repairs.h"

#include "engine/authoring/edit/change_builder.h"
#include "engine/base/text.h"
#include "engine/owl/model/rdf_mapping.h"

namespace ontogauge::authoring {
namespace {

using RepairKind = SiblingRepair::Kind;
using FrameKind = SiblingFrame::Kind;

Node nodeOf(const Diagram& diagram, TermId term)
{
    return Node::of(diagram.review->graph().terms(), term);
}

Statement statementOf(const Diagram& diagram, TermId subject, TermId predicate, TermId object)
{
    return {nodeOf(diagram, subject), nodeOf(diagram, predicate), nodeOf(diagram, object)};
}

void addClassAxiom(const Diagram& diagram, AxiomKind kind, std::span<const TermId> classes, ChangeBuilder& builder)
{
    StructuralAxiom axiom{.kind = kind};
    for (const TermId named : classes)
        axiom.classes.push_back(ClassExpression::named(diagram.review->graph().terms().id(named)));
    Statements statements;
    addStatements(statements, axiom);
    builder.add(statements);
}

/// Those of the members that the frame does not hold.
std::vector<TermId> outsidersOf(const SiblingFrame& frame, std::vector<TermId> members)
{
    const IdSet<TermId> inside(frame.members.begin(), frame.members.end());
    std::erase_if(members, [&](TermId member) { return inside.contains(member); });
    return members;
}

bool isSaidAlready(const Diagram& diagram, const SiblingRepair& repair)
{
    const auto saysIt = [&](const SiblingFrame& frame) {
        switch (repair.kind) {
        case RepairKind::Partition:
            return frame.kind == FrameKind::Partition &&
                   (!diagram.isOfClasses() ||
                    (!frame.sources.empty() && frame.members.size() == repair.members.size()));
        case RepairKind::Exclusive: return frame.kind == FrameKind::Exclusive || !frame.sources.empty();
        case RepairKind::Lone: return frame.kind == FrameKind::Lone;
        case RepairKind::Role: break;
        }
        return frame.kind == FrameKind::Role;
    };
    return std::ranges::any_of(diagram.framesOf(repair.parent), [&](const SiblingFrame& frame) {
        return saysIt(frame) && outsidersOf(frame, repair.members).empty();
    });
}

/// Why a class cannot be put under a parent that it is not a child of.
std::string whyNotUnder(const Diagram& diagram, TermId parent, TermId named)
{
    if (named == parent)
        return Text::tr("%1 cannot be put under itself.").with(diagram.names.at(named));
    if (diagram.pairs->isUnder(parent, named))
        return Text::tr("%1 is above %2, so it cannot be put under it.")
            .with(diagram.names.at(named), diagram.names.at(parent));
    return {};
}

/// Writes the statement of a partition again, in the same form, with more members at the end of its list.
void widen(const Diagram& diagram, TripleId source, std::span<const TermId> more, ChangeBuilder& builder)
{
    Statements spelt = statementsOf(diagram.review->graph(), source);
    for (Statement& statement : spelt)
        for (Node* node : {&statement.subject, &statement.object})
            if (node->isBlank())
                node->text.insert(0, "old");
    auto link = std::ranges::find_if(spelt, [](const Statement& statement) {
        return statement.predicate == Node::builtIn(OWL::disjointUnionOf) ||
               statement.predicate == Node::builtIn(OWL::unionOf);
    });
    const Node rest = Node::builtIn(RDF::rest);
    while (link != spelt.end() && link->object.isBlank())
        link = std::find_if(spelt.begin(), spelt.end(), [&](const Statement& statement) {
            return statement.subject == link->object && statement.predicate == rest;
        });
    if (link == spelt.end() || link->object != Node::builtIn(RDF::nil))
        throw InputError(Text::tr("The list of this partition has a name of its own, so it is not changed here. Add "
                                  "the new members to it in the file.")
                             .str());
    std::vector<Node> members;
    for (const TermId member : more)
        members.push_back(nodeOf(diagram, member));
    Statements tail;
    link->object = addList(tail, members);
    append(spelt, tail);
    builder.replace(source, spelt);
}

/// OBO has a tag for two disjoint classes, but keeps a larger set in the header, as functional syntax.
bool isBetterInPairs(const Diagram& diagram, std::span<const TermId> members)
{
    constexpr std::size_t mostMembers = 12;
    const Graph& graph = diagram.review->graph();
    return members.size() <= mostMembers && std::ranges::all_of(members, [&](TermId named) {
               const Place home = diagram.review->model().own->homeOf(named);
               return home != 0 && graph.files()[graph.fileOf(home)].path.ends_with(".obo");
           });
}

void addExclusionSet(const Diagram& diagram, const SiblingRepair& repair, ChangeBuilder& builder)
{
    std::vector<TermId> outsiders = repair.members.size() == 2 ? std::vector{repair.members[0]} : repair.members;
    for (const SiblingFrame& frame : diagram.framesOf(repair.parent))
        if (frame.kind == FrameKind::Exclusive || !frame.sources.empty())
            if (std::vector<TermId> rest = outsidersOf(frame, repair.members); rest.size() == 1)
                outsiders = std::move(rest);
    if (outsiders.size() == 1)
        return builder.add(exclusionOf(diagram, outsiders.front(), repair.members).added);
    const std::span<const TermId> members = repair.members;
    if (!isBetterInPairs(diagram, members))
        return addClassAxiom(diagram, AxiomKind::DisjointClasses, members, builder);
    for (std::size_t i = 0; i < members.size(); ++i)
        builder.add(exclusionOf(diagram, members[i], members.subspan(i + 1)).added);
}

void addPartition(const Diagram& diagram, const SiblingRepair& repair, ChangeBuilder& builder)
{
    std::vector<const SiblingFrame*> within;
    for (const SiblingFrame& frame : diagram.framesOf(repair.parent))
        if (!frame.sources.empty() &&
            outsidersOf(frame, repair.members).size() + frame.members.size() == repair.members.size())
            within.push_back(&frame);
    if (within.size() != 1) {
        std::vector<TermId> classes{repair.parent};
        append(classes, repair.members);
        return addClassAxiom(diagram, AxiomKind::DisjointUnion, classes, builder);
    }
    const std::vector<TripleId>& sources = within.front()->sources;
    for (const TripleId source : sources)
        widen(diagram, source, outsidersOf(*within.front(), repair.members), builder);
    const std::span<const Triple> triples = diagram.review->graph().triples();
    if (std::ranges::none_of(sources, [&](TripleId id) { return triples[id].predicate == OWL::disjointUnionOf; }))
        addExclusionSet(diagram, repair, builder);
}

void addLinksOfRepair(const Diagram& diagram, const SiblingRepair& repair, ChangeBuilder& builder)
{
    const std::vector<TermId> children = diagram.childrenOf(repair.parent);
    for (const TermId member : repair.members) {
        const TripleId saidLoose = builder.graph().find(repair.parent, SUB::looseSubclass, member);
        if (saidLoose != noTriple)
            builder.remove(saidLoose);
        if (repair.parent != Diagram::top && (saidLoose != noTriple || !std::ranges::binary_search(children, member)))
            builder.add({statementOf(diagram, member, RDFS::subClassOf, repair.parent)});
        if (repair.kind == RepairKind::Lone)
            builder.add({statementOf(diagram, repair.parent, SUB::loneSubclass, member)});
        if (repair.kind == RepairKind::Role)
            builder.add({statementOf(diagram, member, RDFS::subClassOf, SUB::NonNaturalClass)});
    }
}

Node partitionProperty(const Diagram& diagram)
{
    return Node::iri(nodeOf(diagram, diagram.relation.property()).text + "InPartition");
}

Change relationChange(const Diagram& diagram, const SiblingRepair& repair)
{
    Change change = diagram.checked ? Change() : patternMarkFor(diagram);
    std::vector<Node> properties;
    for (const Triple& mark :
         diagram.review->graph().with(diagram.relation.property(), SUB::aloneOrInPartitionTrRelType))
        properties.push_back(nodeOf(diagram, mark.object));
    if (properties.empty())
        properties.push_back(partitionProperty(diagram));
    const std::vector<TermId> children = diagram.childrenOf(repair.parent);
    std::vector<TermId> members = repair.members;
    for (const SiblingFrame& frame : diagram.framesOf(repair.parent))
        if (frame.kind == FrameKind::Partition)
            members = outsidersOf(frame, members);
    for (const TermId member : members) {
        const Pair pair = diagram.relation.isInverse() ? Pair{member, repair.parent} : Pair{repair.parent, member};
        for (const Node& property : properties)
            change.added.push_back({nodeOf(diagram, pair.from), property, nodeOf(diagram, pair.to)});
        if (!std::ranges::binary_search(children, member))
            change.added.push_back(statementOf(diagram, pair.from, diagram.relation.property(), pair.to));
    }
    return change;
}

std::string whyNotInRelation(const Diagram& diagram, const SiblingRepair& repair)
{
    if (repair.kind != RepairKind::Partition)
        return Text::tr("This can be said only of subclasses.").str();
    const auto isIri = [&](TermId node) { return diagram.review->graph().terms().isIri(node); };
    const auto marks = diagram.review->graph().with(diagram.relation.property(), SUB::aloneOrInPartitionTrRelType);
    if (!isIri(repair.parent) || !std::ranges::all_of(repair.members, isIri) ||
        !std::ranges::all_of(marks, isIri, &Triple::object))
        return Text::tr("A repair can name only what has an IRI.").str();
    if (contains(repair.members, repair.parent))
        return Text::tr("%1 cannot be put under itself.").with(diagram.names.at(repair.parent));
    for (const SiblingFrame& frame : diagram.framesOf(repair.parent))
        if (frame.kind == FrameKind::Implied && outsidersOf(frame, repair.members) != repair.members)
            return Text::tr("The pattern judges stated links, not those of restrictions.").str();
    return {};
}

} // namespace

std::optional<SiblingRepair> joining(TermId parent, const SiblingFrame& frame, std::span<const TermId> newcomers)
{
    SiblingRepair repair{RepairKind::Partition, parent, {newcomers.begin(), newcomers.end()}};
    switch (frame.kind) {
    case FrameKind::Lone: repair.kind = RepairKind::Lone; return repair;
    case FrameKind::Role: repair.kind = RepairKind::Role; return repair;
    case FrameKind::Exclusive: repair.kind = RepairKind::Exclusive; break;
    case FrameKind::Partition: break;
    case FrameKind::Loose:
    case FrameKind::Declared:
    case FrameKind::Plain:
    case FrameKind::Implied:
    case FrameKind::Inferred:
    case FrameKind::Related: return std::nullopt;
    }
    repair.members = outsidersOf(frame, repair.members);
    repair.members.insert(repair.members.begin(), frame.members.begin(), frame.members.end());
    return repair;
}

std::string whyNot(const Diagram& diagram, const SiblingRepair& repair)
{
    const bool ofSeveral = diagram.isOfClasses() && repair.kind <= RepairKind::Exclusive;
    if (repair.parent == noTerm || repair.members.size() < (ofSeveral ? 2U : 1U))
        return (ofSeveral ? Text::tr("Select two or more siblings.") : Text::tr("Select one or more siblings.")).str();
    if (repair.parent == Diagram::top && (!diagram.isOfClasses() || repair.kind != RepairKind::Exclusive))
        return Text::tr("These have no parent.").str();
    if (isSaidAlready(diagram, repair))
        return Text::tr("This is said already.").str();
    if (!diagram.isOfClasses())
        return whyNotInRelation(diagram, repair);
    const std::vector<TermId> children = diagram.childrenOf(repair.parent);
    for (const TermId member : repair.members)
        if (!std::ranges::binary_search(children, member))
            if (std::string why = whyNotUnder(diagram, repair.parent, member); !why.empty())
                return why;
    return {};
}

Change changeFor(const Diagram& diagram, const SiblingRepair& repair)
{
    return diagram.isOfClasses() ? changeFor(diagram, std::span(&repair, 1)) : relationChange(diagram, repair);
}

Change changeFor(const Diagram& diagram, std::span<const SiblingRepair> repairs)
{
    ChangeBuilder builder(diagram.review->graph());
    // Classes with two parents in common are siblings twice.
    std::set<std::vector<TermId>> exclusive;
    for (const SiblingRepair& repair : repairs) {
        addLinksOfRepair(diagram, repair, builder);
        if (repair.kind == RepairKind::Partition)
            addPartition(diagram, repair, builder);
        if (repair.kind == RepairKind::Exclusive && exclusive.insert(repair.members).second)
            addExclusionSet(diagram, repair, builder);
    }
    return withSubTermsDeclared(builder.graph(), builder.change());
}

Change withSubTermsDeclared(const Graph& graph, Change change)
{
    ChangeBuilder builder(graph);
    const auto declare = [&](const Node& term, TermId type) {
        const TermId known = term.findIn(graph.terms());
        const auto declares = [&](TermId as) { return known != noTerm && graph.has(known, RDF::type, as); };
        if (term.kind == TermKind::Iri && term.text.starts_with(SUB::space) && !declares(OWL::ObjectProperty))
            builder.declare(term, type);
    };
    for (const Statement& statement : change.added) {
        declare(statement.predicate, OWL::AnnotationProperty);
        if (statement.predicate == Node::builtIn(RDF::type) || statement.predicate == Node::builtIn(RDFS::subClassOf))
            declare(statement.object, OWL::Class);
    }
    append(change.added, builder.change().added);
    return change;
}

Change exclusionOf(const Diagram& diagram, TermId named, std::span<const TermId> others)
{
    const Graph& graph = diagram.review->graph();
    Change change;
    for (const TermId other : others)
        if (other != named && !graph.has(named, OWL::disjointWith, other) &&
            !graph.has(other, OWL::disjointWith, named))
            change.added.push_back(statementOf(diagram, named, OWL::disjointWith, other));
    return change;
}

Change patternMarkFor(const Diagram& diagram)
{
    const Node relation = nodeOf(diagram, diagram.relation.property());
    const Node inPartition = partitionProperty(diagram);
    const Change mark{.added = {{relation, Node::builtIn(SUB::aloneOrInPartitionTrRelType), inPartition},
                                {inPartition, Node::builtIn(RDF::type), Node::builtIn(OWL::ObjectProperty)},
                                {inPartition, Node::builtIn(RDFS::subPropertyOf), relation}}};
    return withSubTermsDeclared(diagram.review->graph(), mark);
}

} // namespace ontogauge::authoring
