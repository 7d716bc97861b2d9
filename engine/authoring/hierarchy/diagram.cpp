#include "engine/authoring/hierarchy/diagram.h"

#include "engine/authoring/hierarchy/frames.h"
#include "engine/base/text.h"

#include <cctype>

namespace ontogauge::authoring {
namespace {

/// Natural sort order: ignores case, and compares runs of digits by their value.
bool isBeforeByName(std::string_view a, std::string_view b)
{
    const auto digits = [](std::string_view text) { return text.substr(0, text.find_first_not_of("0123456789")); };
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    while (!a.empty() && !b.empty()) {
        const std::string_view x = digits(a);
        const std::string_view y = digits(b);
        if (!x.empty() && !y.empty() && x != y)
            return std::pair(x.size(), x) < std::pair(y.size(), y);
        if (lower(a.front()) != lower(b.front()))
            return lower(a.front()) < lower(b.front());
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    return !b.empty();
}

std::vector<TermId> transitiveRelations(const Review& review)
{
    const Ontology& ontology = *review.model().ontology;
    std::vector<TermId> found;
    for (const Axiom& axiom : ontology.axioms)
        if (axiom.kind == AxiomKind::Transitive)
            found.push_back(axiom.roles.front().property());
    for (const Triple& mark : review.graph().with(SUB::aloneOrInPartitionTrRelType))
        found.push_back(mark.subject);
    std::erase_if(found, [&](TermId property) { return !ontology.entities.is(property, Use::Property); });
    sortUnique(found);
    std::ranges::stable_sort(found, isBeforeByName, [&](TermId property) { return review.names().display(property); });
    return found;
}

/// Whether a built-in pattern checks the subclass links, or a constraint of the user's on the same relations does.
bool checksSubclassLinks(const Model& model)
{
    return std::ranges::any_of(model.constraints, [&](const Constraint& constraint) {
        const auto judges = [](Role role) {
            return isSubclassRelation(role.property()) && role.property() != SUB::subclass;
        };
        if (constraint.axiom)
            return std::ranges::any_of(constraint.axiom->roles, judges);
        bool found = false;
        for (const ExprId side : {constraint.condition, constraint.conclusion})
            model.expressions().walk(side, [&](ExprId id) { found = found || judges(model.expressions()[id].role); });
        return found;
    });
}

/// Adds `from` to `reached`, and every node that can be reached from it through `next`.
template <typename Next>
void spread(TermId from, IdSet<TermId>& reached, Next next)
{
    if (!reached.insert(from).second)
        return;
    for (std::vector open{from}; !open.empty();) {
        const TermId node = open.back();
        open.pop_back();
        for (const TermId other : next(node))
            if (reached.insert(other).second)
                open.push_back(other);
    }
}

/// Fills in `diagram.parents`. Returns the nodes without a parent, and one node of each cycle that no root reaches.
std::vector<TermId> findRoots(Diagram& diagram)
{
    std::vector<TermId> nodes;
    nodes.reserve(diagram.names.size());
    for (const auto& entry : diagram.names)
        nodes.push_back(entry.first);
    diagram.sortByName(nodes);
    for (const TermId node : nodes)
        for (const TermId child : diagram.childrenOf(node))
            diagram.parents[child].push_back(node);
    std::vector<TermId> roots;
    IdSet<TermId> reached;
    const auto add = [&](TermId root) {
        roots.push_back(root);
        spread(root, reached, [&](TermId node) { return diagram.childrenOf(node); });
    };
    for (const TermId node : nodes)
        if (!diagram.parents.contains(node))
            add(node);
    for (TermId node : nodes) {
        if (reached.contains(node))
            continue;
        for (IdSet<TermId> climbed; climbed.insert(node).second;)
            node = diagram.parents.at(node).front();
        add(node);
    }
    return roots;
}

void addTop(Diagram& diagram, std::span<const TermId> roots, SiblingFrames frames)
{
    IdSet<TermId> placed;
    for (const SiblingFrame& frame : frames)
        placed.insert(frame.members.begin(), frame.members.end());
    for (const TermId root : roots)
        if (!placed.contains(root))
            addToFrame(frames, SiblingFrame::Kind::Plain, root);
    diagram.frames[Diagram::top] = std::move(frames);
    diagram.names[Diagram::top] = (diagram.isOfClasses() ? Text::tr("All classes") : Text::tr("Everything")).str();
}

/// Sorts a long list of roots by number of descendants, so that an ontology's main classes are not lost among those
/// that it only mentions.
void sortBySize(const Diagram& diagram, std::vector<TermId>& roots)
{
    constexpr std::size_t few = 12;
    if (roots.size() <= few)
        return;
    IdMap<TermId, std::size_t> sizes;
    for (const TermId root : roots) {
        IdSet<TermId> below;
        spread(root, below, [&](TermId node) { return diagram.childrenOf(node); });
        sizes[root] = below.size();
    }
    std::ranges::stable_sort(roots, std::greater(), [&](TermId root) { return sizes.at(root); });
}

void finishFrames(Diagram& diagram)
{
    for (auto entry = diagram.frames.begin(); entry != diagram.frames.end(); ++entry) {
        std::ranges::stable_sort(entry.value(), {}, &SiblingFrame::kind);
        for (SiblingFrame& frame : entry.value()) {
            diagram.sortByName(frame.members);
            if (frame.breaks)
                spread(entry->first, diagram.aboveFault, [&](TermId node) { return listAt(diagram.parents, node); });
        }
    }
    for (SiblingFrame& frame : diagram.frames[Diagram::top])
        sortBySize(diagram, frame.members);
    if (!diagram.aboveFault.empty())
        diagram.aboveFault.insert(Diagram::top);
}

} // namespace

std::vector<TermId> Diagram::childrenOf(TermId parent) const
{
    std::vector<TermId> children;
    for (const SiblingFrame& frame : framesOf(parent))
        append(children, frame.members);
    sortUnique(children);
    return children;
}

Diagram::Links Diagram::linksBelow(TermId node) const
{
    IdSet<TermId> reached;
    spread(node, reached, [this](TermId parent) { return childrenOf(parent); });
    Links links;
    for (const TermId parent : reached) {
        IdSet<TermId> judged;
        IdSet<TermId> broken;
        for (const SiblingFrame& frame : framesOf(parent)) {
            if (frame.judged)
                judged.insert(frame.members.begin(), frame.members.end());
            if (frame.breaks)
                broken.insert(frame.members.begin(), frame.members.end());
        }
        links.judged += judged.size();
        links.broken += broken.size();
    }
    return links;
}

void Diagram::sortByName(std::vector<TermId>& nodes) const
{
    std::ranges::sort(nodes, [this](TermId a, TermId b) {
        const std::string& x = names.at(a);
        const std::string& y = names.at(b);
        return isBeforeByName(x, y) || (!isBeforeByName(y, x) && review->graph().terms().less(a, b));
    });
}

bool leadsUpwards(const Graph& graph, TermId property)
{
    constexpr std::size_t sample = 10'000;
    const std::span<const Triple> links = graph.with(property);
    IdSet<TermId> sources;
    IdSet<TermId> targets;
    for (const Triple& link : links.first(std::min(links.size(), sample))) {
        sources.insert(link.subject);
        targets.insert(link.object);
    }
    return sources.size() > targets.size() && graph.with(property, SUB::aloneOrInPartitionTrRelType).empty();
}

std::shared_ptr<const Diagram> makeDiagram(std::shared_ptr<const Review> review, Role relation, ClassLinks links,
                                           const Job& job)
{
    auto diagram = std::make_shared<Diagram>();
    diagram->review = std::move(review);
    diagram->relations = transitiveRelations(*diagram->review);
    if (contains(diagram->relations, relation.property())) {
        diagram->relation = relation;
        addRelationFrames(*diagram, job);
        addTop(*diagram, findRoots(*diagram), {});
    } else if (links == ClassLinks::Related) {
        diagram->links = links;
        addRelatedFrames(*diagram, job);
    } else {
        diagram->links = links;
        const Model& model = diagram->review->model();
        const ToldHierarchy told(*model.ontology);
        diagram->strict = contains(diagram->review->request.sources.patterns, "subclass-partition");
        diagram->checked = diagram->strict || checksSubclassLinks(model);
        diagram->pairs.emplace(*diagram->review, told, job);
        addSubclassFrames(*diagram, told, job);
        if (links == ClassLinks::Inferred)
            addInferredFrames(*diagram, job);
        std::vector<TermId> roots = findRoots(*diagram);
        std::erase_if(roots,
                      [&](TermId root) { return model.own->isDeprecated(root) && diagram->framesOf(root).empty(); });
        addTop(*diagram, roots, exclusionFrames(told, model.expressions(), roots, roots.size(), job));
    }
    finishFrames(*diagram);
    return diagram;
}

} // namespace ontogauge::authoring
