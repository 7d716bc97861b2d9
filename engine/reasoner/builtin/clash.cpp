#include "engine/reasoner/builtin/clash.h"

namespace ontogauge::reasoner {
namespace {

/// Every restriction whose successors cannot exist. All are listed, since which of them was met first depends on the
/// order of the axioms.
std::vector<Atom> unsatisfiableRestrictions(const Contexts& contexts, const Context& context)
{
    std::vector<Atom> found;
    for (const LinkId id : context.links) {
        const Link& link = contexts.link(id);
        bool impossible = link.values && link.values->sizeAtMost() < link.count;
        if (link.target != noContext) {
            // A successor that has the owner's whole core fails for the owner's own reason, so it is not the cause.
            const Context& target = contexts[link.target];
            impossible = target.isContradictory() &&
                         !std::ranges::all_of(context.core, [&](Atom atom) { return target.has(atom); });
        }
        for (const Atom limit : context.atMosts) {
            if (contexts.exceeds(link, limit)) {
                found.push_back(limit);
                impossible = true;
            }
        }
        if (impossible)
            append(found, contexts.originsOf(id));
    }
    return found;
}

/// Does this link fail in the way that `reason` gives: by the same two disjoint roles, or by an unsatisfiable target?
bool sharesContradiction(const Contexts& contexts, LinkId id, const Reason& reason)
{
    const Link& link = contexts.link(id);
    if (reason.secondRole != Role())
        return link.roles->has(reason.role) && link.roles->has(reason.secondRole);
    return reason.inTarget == ExprPool::nothing && link.target != noContext && contexts[link.target].isContradictory();
}

/// The clashes among the context's own atoms (cax-dw, cax-adc, cls-com). One disjointness axiom makes one clash,
/// however many of its members are there.
std::vector<Clash> disjointnessClashes(const Context& context, TermId object, bool aboutClass)
{
    std::vector<Clash> all;
    for (const Reason& reason : context.contradictions) {
        if (reason.step != Reason::Step::Local)
            continue;
        auto clash = std::ranges::find_if(all, [&](const Clash& other) {
            return reason.second != noExpr && reason.provenance != byDefinition && other.classes.size() > 1 &&
                   other.derivation.provenance.front() == reason.provenance;
        });
        if (clash == all.end())
            clash = all.insert(
                clash, {Clash::Kind::Disjoint, {object}, aboutClass, {}, {}, {}, {.provenance = {reason.provenance}}});
        append(clash->classes, std::array{reason.premise, reason.second});
        std::erase(clash->classes, noExpr);
        sortUnique(clash->classes);
    }
    std::vector<Clash> distinct;
    for (Clash& clash : all) {
        if (std::ranges::any_of(distinct, [&](const Clash& other) { return other.classes == clash.classes; }))
            continue;
        for (const Atom atom : clash.classes)
            clash.derivation.premises.push_back(Assertion::type(object, atom));
        distinct.push_back(std::move(clash));
    }
    return distinct;
}

} // namespace

std::vector<Clash> clashesIn(const Contexts& contexts, ContextId id, TermId object, bool aboutClass)
{
    const Context& context = contexts[id];
    if (std::vector<Clash> found = disjointnessClashes(context, object, aboutClass); !found.empty())
        return found;

    Clash clash{Clash::Kind::Impossible, {object}, aboutClass, unsatisfiableRestrictions(contexts, context)};
    clash.derivation.premises = {Assertion::type(object, ExprPool::nothing)};
    if (const Reason& reason = context.contradictions.front(); clash.classes.empty()) {
        for (const Atom atom : {reason.premise, reason.second})
            if (atom != noExpr && reason.step != Reason::Step::PredecessorMerge)
                clash.classes.push_back(atom);
        for (const LinkId link : context.links)
            if (sharesContradiction(contexts, link, reason))
                append(clash.classes, contexts.originsOf(link));
        if (clash.classes.empty() && reason.link != noLink)
            append(clash.classes, contexts.originsOf(reason.link));
    }
    return {clash};
}

} // namespace ontogauge::reasoner
