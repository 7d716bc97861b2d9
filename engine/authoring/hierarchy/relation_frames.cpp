#include "engine/authoring/hierarchy/frames.h"

namespace ontogauge::authoring {
namespace {

/// Returns the role and its told sub-roles.
std::vector<Role> rolesWithin(const Ontology& ontology, Role role)
{
    IdMap<std::uint32_t, std::vector<Role>> below;
    const auto include = [&](Role sub, Role super) {
        below[super.key()].push_back(sub);
        below[super.inverse().key()].push_back(sub.inverse());
    };
    for (const Axiom& axiom : ontology.axioms) {
        const bool inverse = axiom.kind == AxiomKind::InverseProperties;
        if (axiom.kind == AxiomKind::SubPropertyOf)
            include(axiom.roles[0], axiom.roles[1]);
        if (inverse || axiom.kind == AxiomKind::EquivalentProperties) {
            const Role same = inverse ? axiom.roles[1].inverse() : axiom.roles[1];
            include(axiom.roles[0], same);
            include(same, axiom.roles[0]);
        }
    }
    std::vector found{role};
    for (std::size_t i = 0; i < found.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const Role sub : listAt(below, found[i].key()))
            if (!contains(found, sub))
                found.push_back(sub);
    return found;
}

} // namespace

void addRelationFrames(Diagram& diagram, const Job& job)
{
    using Kind = SiblingFrame::Kind;
    const Closure& closure = diagram.review->closure();
    const Ontology& ontology = *diagram.review->model().ontology;
    const TermId property = diagram.relation.property();
    const std::span<const Triple> marks = ontology.graph->with(property, SUB::aloneOrInPartitionTrRelType);
    diagram.checked = !marks.empty();

    IdSet<std::uint64_t> seen;
    const auto add = [&](Pair pair, Kind kind) {
        const Pair link = diagram.relation.isInverse() ? pair.reversed() : pair;
        if (!seen.insert(pack(link.from, link.to)).second)
            return;
        addToFrame(diagram.frames[link.from], kind, link.to);
        for (const TermId node : {link.from, link.to})
            if (!diagram.has(node))
                diagram.names[node] = diagram.review->names().display(node);
    };
    // The property's own statements come first, and only they can break the pattern.
    const std::vector<Role> roles = rolesWithin(ontology, Role(property));
    for (const Role role : roles) {
        for (const Triple& triple : ontology.graph->with(role.property())) {
            job.poll();
            const Pair written{closure.representative[triple.subject], closure.representative[triple.object]};
            const Pair pair = role.isInverse() ? written.reversed() : written;
            if (!ontology.isAssertion(triple) || pair.from == Diagram::top || pair.to == Diagram::top)
                continue;
            const auto holds = [&](const Triple& mark) { return closure.known(mark.object).contains(pair); };
            add(pair, marks.empty()                       ? Kind::Plain
                      : std::ranges::all_of(marks, holds) ? Kind::Partition
                      : role == Role(property)            ? Kind::Loose
                                                          : Kind::Plain);
        }
    }
    const ExprPool& pool = ontology.expressions;
    for (const Axiom& axiom : ontology.axioms) {
        if (axiom.kind != AxiomKind::SubClassOf)
            continue;
        const Expr& sub = pool[axiom.classes[0]];
        const Expr& super = pool[axiom.classes[1]];
        if (sub.kind == ExprKind::Class && super.kind == ExprKind::Some && contains(roles, super.role) &&
            pool[super.filler()].kind == ExprKind::Class)
            add({sub.term, pool[super.filler()].term}, Kind::Implied);
    }
    for (auto entry = diagram.frames.begin(); entry != diagram.frames.end(); ++entry) {
        for (SiblingFrame& frame : entry.value()) {
            frame.judged = frame.kind != Kind::Plain && frame.kind != Kind::Implied;
            frame.breaks = frame.kind == Kind::Loose;
        }
    }
}

} // namespace ontogauge::authoring
