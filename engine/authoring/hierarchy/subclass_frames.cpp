#include "engine/authoring/hierarchy/frames.h"

#include <numeric>

namespace ontogauge::authoring {
namespace {

/// Which of a list of classes are disjoint with each other. Classes are identified by their index in the list.
class ExclusionGraph {
public:
    ExclusionGraph(const ToldHierarchy& told, const ExprPool& pool, std::span<const TermId> classes)
    {
        for (const TermId named : classes) {
            m_own.push_back(told.exclusionsOf(pool.findClass(named)));
            for (const auto [set, member] : m_own.back())
                m_sets[set].emplace_back(member, m_own.size() - 1);
        }
        // A disjointness set separates no classes if all are under the same member of it, such as their parent.
        for (auto set = m_sets.begin(); set != m_sets.end(); ++set) {
            const ExprId first = set->second.front().first;
            if (std::ranges::all_of(set->second, [&](const auto& entry) { return entry.first == first; }))
                set.value().clear();
        }
    }

    /// An upper bound on the number of classes that this one is disjoint with.
    [[nodiscard]] std::size_t reach(std::size_t index) const
    {
        std::size_t count = 0;
        for (const ToldHierarchy::Exclusion& own : m_own[index])
            count += std::max<std::size_t>(m_sets.at(own.set).size(), 1) - 1;
        return count;
    }

    void keepExcluded(std::vector<std::size_t>& others, std::size_t by) const
    {
        std::vector<bool> excluded(m_own.size());
        for (const ToldHierarchy::Exclusion& own : m_own[by])
            for (const auto& [member, index] : m_sets.at(own.set))
                if (member != own.member && index != by)
                    excluded[index] = true;
        std::erase_if(others, [&](std::size_t other) { return !excluded[other]; });
    }

private:
    std::vector<std::vector<ToldHierarchy::Exclusion>> m_own;
    IdMap<std::uint32_t, std::vector<std::pair<ExprId, std::size_t>>> m_sets;
};

SiblingFrames partitionFrames(const ToldHierarchy& told, TermId parent)
{
    SiblingFrames frames;
    for (ToldHierarchy::Partition partition : told.partitionsOf(parent)) {
        sortUnique(partition.parts);
        const auto same = std::ranges::find(frames, partition.parts, &SiblingFrame::members);
        if (same == frames.end())
            frames.push_back({SiblingFrame::Kind::Partition, std::move(partition.parts), {partition.source}});
        else if (!contains(same->sources, partition.source))
            same->sources.push_back(partition.source);
    }
    return frames;
}

SiblingFrames linkFrames(const Diagram& diagram, const ToldHierarchy& told, TermId parent, const Job& job)
{
    using Kind = SiblingFrame::Kind;
    SiblingFrames frames;
    IdSet<TermId> placed;
    const auto take = [&](const SiblingFrames& more) {
        for (const SiblingFrame& frame : more)
            placed.insert(frame.members.begin(), frame.members.end());
        append(frames, more);
    };
    take(partitionFrames(told, parent));
    const std::span<const SubclassLink> links = told.linksFrom(parent);
    std::vector<TermId> exclusive;
    std::vector<TermId> partners;
    // In strict mode, a member of a partition must not be drawn again in a frame that breaks the pattern.
    for (const SubclassLink& link : links)
        if (link.exclusive && !(link.inPartition && diagram.strict))
            (link.inPartition ? partners : exclusive).push_back(link.child);
    diagram.sortByName(exclusive);
    diagram.sortByName(partners);
    const std::size_t wanted = exclusive.size();
    append(exclusive, partners);
    const IdSet<TermId> inPartitions = placed;
    take(exclusionFrames(told, diagram.review->model().expressions(), exclusive, wanted, job));

    SiblingFrames rest;
    for (const SubclassLink& link : links) {
        const bool saidLoose = diagram.review->graph().has(parent, SUB::looseSubclass, link.child);
        if (!link.meetsPattern() || (saidLoose && !diagram.strict))
            addToFrame(rest, Kind::Loose, link.child);
        else if (link.inPartition && !inPartitions.contains(link.child))
            addToFrame(rest, Kind::Partition, link.child);
        else if (!placed.contains(link.child))
            addToFrame(rest, link.lone ? Kind::Lone : link.nonNatural ? Kind::Role : Kind::Declared, link.child);
    }
    append(frames, rest);
    for (SiblingFrame& frame : frames) {
        frame.judged = true;
        frame.breaks = diagram.strict ? frame.kind != Kind::Partition : frame.kind == Kind::Loose;
    }
    return frames;
}

/// `C ≡ P and …` is no subclass link for the pattern, but it is under P that a modeller looks for C.
void addDefinedClasses(Diagram& diagram, const ToldHierarchy& told)
{
    const Ontology& ontology = *diagram.review->model().ontology;
    const ExprPool& pool = ontology.expressions;
    const auto isNamed = [&](ExprId id) { return pool[id].kind == ExprKind::Class && diagram.has(pool[id].term); };
    IdSet<std::uint64_t> seen;
    const auto add = [&](ExprId child, ExprId definition) {
        if (!isNamed(child) || pool[definition].kind != ExprKind::And)
            return;
        const TermId named = pool[child].term;
        for (const ExprId part : pool[definition].operands)
            if (isNamed(part) && part != child && seen.insert(pack(part, child)).second &&
                !std::ranges::binary_search(told.linksFrom(pool[part].term), named, {}, &SubclassLink::child))
                addToFrame(diagram.frames[pool[part].term], SiblingFrame::Kind::Implied, named);
    };
    for (const Axiom& axiom : ontology.axioms) {
        if (axiom.kind == AxiomKind::SubClassOf || axiom.kind == AxiomKind::EquivalentClasses)
            add(axiom.classes[0], axiom.classes[1]);
        if (axiom.kind == AxiomKind::EquivalentClasses)
            add(axiom.classes[1], axiom.classes[0]);
    }
}

} // namespace

SiblingFrames exclusionFrames(const ToldHierarchy& told, const ExprPool& pool, std::span<const TermId> classes,
                              std::size_t wanted, const Job& job)
{
    if (wanted == 0)
        return {};
    const ExclusionGraph graph(told, pool, classes);
    std::vector<std::size_t> reach(classes.size());
    for (std::size_t i = 0; i < classes.size(); ++i)
        reach[i] = graph.reach(i);
    std::vector<std::size_t> order(classes.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t i) { return reach[i] == 0; });
    // Start with the classes that are disjoint with the most others, so that a pair does not split a large set.
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return reach[i]; });

    SiblingFrames frames;
    std::vector<bool> shown(classes.size(), true);
    std::fill_n(shown.begin(), wanted, false);
    for (const std::size_t first : order) {
        if (shown[first])
            continue;
        std::vector<std::size_t> candidates = order;
        graph.keepExcluded(candidates, first);
        if (candidates.empty())
            continue;
        if (!std::ranges::all_of(candidates, [&](std::size_t i) { return shown[i]; }))
            std::erase_if(candidates, [&](std::size_t i) { return shown[i]; });
        SiblingFrame frame{SiblingFrame::Kind::Exclusive, {classes[first]}};
        shown[first] = true;
        while (!candidates.empty()) {
            job.poll();
            const std::size_t next = candidates.front();
            frame.members.push_back(classes[next]);
            shown[next] = true;
            graph.keepExcluded(candidates, next);
        }
        frames.push_back(std::move(frame));
    }
    return frames;
}

void addInferredFrames(Diagram& diagram, const Job& job)
{
    const ClassHierarchy& hierarchy = diagram.review->closure().hierarchy;
    IdSet<std::uint64_t> drawn;
    for (const auto& entry : diagram.frames)
        for (const TermId child : diagram.childrenOf(entry.first))
            drawn.insert(pack(entry.first, child));
    for (const ClassResult& named : diagram.review->result->classes) {
        job.poll();
        for (const TermId parent :
             hierarchy.isUnsatisfiable(named.term) ? std::vector<TermId>() : hierarchy.parents(named.term))
            if (!drawn.contains(pack(parent, named.term)))
                addToFrame(diagram.frames[parent], SiblingFrame::Kind::Inferred, named.term);
    }
}

void addSubclassFrames(Diagram& diagram, const ToldHierarchy& told, const Job& job)
{
    const std::vector<TermId> classes = diagram.review->model().ontology->entities.all(Use::Class);
    for (const TermId named : classes)
        diagram.names[named] = diagram.review->names().display(named);
    for (const TermId parent : classes) {
        job.poll();
        if (!told.linksFrom(parent).empty())
            diagram.frames[parent] = linkFrames(diagram, told, parent, job);
    }
    addDefinedClasses(diagram, told);
}

} // namespace ontogauge::authoring
