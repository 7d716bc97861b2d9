// The part of Prover for TBox saturation, which follows the `Reason` of each atom in a context.

#include "engine/base/text.h"
#include "engine/reasoner/proofs/prover.h"

#include <cctype>

namespace ontogauge::reasoner {
namespace {

std::uint64_t mixed(std::uint64_t identity, std::uint64_t more)
{
    return IdHash()(IdHash()(identity) + more);
}

} // namespace

/// The frame of the successor that a link leads to.
Prover::SharedFrame Prover::below(const SharedFrame& frame, LinkId id) const
{
    const Link& link = m_contexts.link(id);
    const std::string role = m_verbaliser.counted(link.roles->roles.front());
    const bool deep = frame->parent && frame->link != noLink;
    const std::string name =
        deep ? Text::tr("its implied %1").with(role) : Text::tr("the implied %1 of %2").with(role, frame->name);
    return std::make_shared<const Frame>(
        Frame{link.target, name, mixed(frame->identity, pack(2, id)), noTerm, frame, id});
}

void Prover::addAtom(Steps& steps, const SharedFrame& frame, Atom atom, int depth) const
{
    if (atom == noExpr || atom == ExprPool::anything)
        return;
    if (atom == frame->assumption)
        return add(steps,
                   {Explanation::Kind::Note,
                    Text::tr("It is supposed that %1 %2.").with(frame->name, m_verbaliser.predicate(atom)), frame->node,
                    noTriple, mixed(frame->identity, atom)},
                   true, depth, {});
    const Context& context = m_contexts[frame->context];
    const Reason& reason =
        context.reasons.at(static_cast<std::size_t>(std::ranges::find(context.atoms, atom) - context.atoms.begin()));
    if (reason.step == Reason::Step::Core && frame->link == noLink) {
        if (frame->parent)
            addAtom(steps, frame->parent, atom, depth);
        else if (frame->merge)
            addFromMergedValue(steps, *frame->merge, atom, depth);
        else if (frame->node != noTerm)
            addAssertion(steps, Assertion::type(frame->node, atom), depth);
        return;
    }
    std::string text;
    if (isShown(atom))
        text = atom == ExprPool::nothing ? Text::tr("%1 cannot exist.").with(frame->name)
                                         : Text::tr("%1 %2.").with(frame->name, m_verbaliser.predicate(atom));
    if (!text.empty() && !text.starts_with(frame->node == noTerm ? "\n" : m_verbaliser.name(frame->node)))
        text.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
    add(steps, {Explanation::Kind::Inferred, text, frame->node, noTriple, mixed(frame->identity, atom)}, isShown(atom),
        depth, [this, frame, atom, &reason](Steps& inner, int level) { addReason(inner, frame, atom, reason, level); });
}

void Prover::addReason(Steps& steps, const SharedFrame& frame, Atom atom, const Reason& reason, int depth) const
{
    switch (reason.step) {
    case Reason::Step::Core:
        addLink(steps, frame->parent, frame->link, depth);
        addInCore(steps, frame->parent, frame->link, atom, depth);
        break;
    case Reason::Step::Local:
        addAtom(steps, frame, reason.premise, depth);
        addAtom(steps, frame, reason.second, depth);
        break;
    case Reason::Step::Nominal:
        addAtom(steps, frame, reason.premise, depth);
        addAssertion(steps, Assertion::type(reason.individual, atom), depth);
        proveSame(steps, m_rules->atoms[reason.premise].nominal, reason.individual);
        break;
    case Reason::Step::Link:
        addAtom(steps, frame, reason.premise, depth);
        addLink(steps, frame, reason.link, depth);
        if (reason.inTarget != noExpr)
            addInTarget(steps, frame, reason.link, reason.inTarget, depth);
        for (const Role role : {reason.role, reason.secondRole})
            addRole(steps, m_contexts.link(reason.link).roles->roles, role);
        break;
    case Reason::Step::SelfLoop: addSelfLoop(steps, frame, atom, reason, depth); break;
    case Reason::Step::PredecessorMerge:
        addPredecessorMerge(steps, frame, reason.link, reason.inner, reason.premise, depth);
        addInCore(steps, below(frame, reason.link), reason.inner, atom, depth);
        break;
    case Reason::Step::Count: addCounted(steps, frame, reason, depth); break;
    case Reason::Step::Cases: addAtom(steps, frame, reason.premise, depth); [[fallthrough]];
    case Reason::Step::Refutation: addBranches(steps, frame, atom, reason); break;
    }
    addAxioms(steps, reason.provenance);
}

void Prover::addSelfLoop(Steps& steps, const SharedFrame& frame, Atom atom, const Reason& reason, int depth) const
{
    const auto bothWays = [this](Atom self) {
        return std::array{m_rules->atoms[self].self, m_rules->atoms[self].self.inverse()};
    };
    addAtom(steps, frame, reason.second, depth);
    addAtom(steps, frame, reason.premise, depth);
    addRole(steps, bothWays(reason.second), reason.role);
    if (reason.secondRole != Role())
        addRole(steps, bothWays(reason.premise), reason.secondRole);
    if (reason.link == noLink)
        return;
    const Atom filler = m_rules->atoms[reason.premise].atMost.filler;
    addAtom(steps, frame, filler, depth);
    addLink(steps, frame, reason.link, depth);
    addRole(steps, m_contexts.link(reason.link).roles->roles, reason.role);
    addInTarget(steps, frame, reason.link, filler, depth);
    addInCore(steps, frame, reason.link, atom, depth);
}

void Prover::addCounted(Steps& steps, const SharedFrame& frame, const Reason& reason, int depth) const
{
    const RuleBase::Count& rule = m_rules->atoms[reason.premise].atMost;
    const std::vector<LinkId>& links = reason.branches;
    addAtom(steps, frame, reason.premise, depth);
    for (std::size_t i = 0; i < links.size(); ++i) {
        addLink(steps, frame, links[i], depth);
        addRole(steps, m_contexts.link(links[i]).roles->roles, rule.role);
        addInTarget(steps, frame, links[i], rule.filler, depth);
        for (std::size_t j = 0; j < i; ++j) {
            const AxiomId axiom = m_contexts.disjointnessAxiom(links[j], links[i]).value();
            for (const LinkId id : {links[j], links[i]})
                addInTarget(steps, frame, id, m_contexts[m_contexts.link(id).target].disjointSubsumers.at(axiom),
                            depth);
            addAxioms(steps, axiom);
        }
    }
}

void Prover::addImpossibleMerge(Steps& steps, const ImpossibleMerge& merge) const
{
    std::uint64_t identity = mixed(pack(merge.node, merge.context), 5);
    std::vector<std::string> names;
    for (const CountedValue& value : merge.values) {
        identity = mixed(identity, pack(value.known, value.link));
        names.push_back(value.link == noLink
                            ? nameOf(value.known)
                            : below(frameOf(merge.node, m_contexts.link(value.link).owner), value.link)->name);
    }
    const auto frame = std::make_shared<const Frame>(
        Frame{.context = merge.context, .name = names[0], .identity = identity, .merge = merge});
    add(steps,
        {Explanation::Kind::Inferred,
         Text::tr("To suppose that %1 is the same as %2 leads to a contradiction.").with(names[0], names[1]), noTerm,
         noTriple, mixed(identity, pack(4, ExprPool::nothing))},
        true, 0, [this, frame](Steps& inner, int level) { addAtom(inner, frame, ExprPool::nothing, level); });
}

/// Proves an atom of the merged core, for whichever of the two values brought it.
void Prover::addFromMergedValue(Steps& steps, const ImpossibleMerge& merge, Atom atom, int depth) const
{
    const CountedValue& value = merge.values.at(contains(m_contexts[merge.values[0].context].core, atom) ? 0 : 1);
    if (value.link == noLink)
        return addAssertion(steps, Assertion::type(value.known, atom), depth);
    addSuccessorPath(steps, {merge.node, {value.link}, {Role()}, atom}, depth);
}

void Prover::addBranches(Steps& steps, const SharedFrame& frame, Atom atom, const Reason& reason) const
{
    const bool refutes = reason.step == Reason::Step::Refutation;
    for (std::size_t i = 0; i < reason.branches.size(); ++i) {
        const ContextId context = reason.branches[i];
        const Atom assumption = refutes ? reason.premise : m_rules->atoms[reason.premise].cases[i];
        // Proves the atom or `owl:Nothing`, whichever the branch derived first. The later one may depend on the very
        // conclusion that is being proved.
        const Atom outcome = *std::ranges::find_if(m_contexts[context].atoms, [&](Atom held) {
            return held == ExprPool::nothing || (!refutes && held == atom);
        });
        const auto branch = std::make_shared<const Frame>(Frame{
            context, frame->name, mixed(frame->identity, pack(3, context)), frame->node, frame, noLink, assumption});
        const Text text = outcome == ExprPool::nothing ? Text::tr("To suppose that %1 %2 leads to a contradiction.")
                                                       : Text::tr("It follows in the case that %1 %2.");
        const auto details = [this, branch, outcome](Steps& inner, int level) {
            addAtom(inner, branch, outcome, level);
        };
        add(steps,
            {outcome == assumption ? Explanation::Kind::Note : Explanation::Kind::Inferred,
             text.with(frame->name, m_verbaliser.predicate(assumption)), frame->node, noTriple,
             mixed(branch->identity, pack(4, outcome))},
            true, 0, outcome == assumption ? std::function<void(Steps&, int)>() : details);
    }
}

/// Proves that the link's successor exists, with all its roles.
void Prover::addLink(Steps& steps, const SharedFrame& frame, LinkId id, int depth) const
{
    const Link& link = m_contexts.link(id);
    switch (link.origin) {
    case Link::Origin::Existential: return addAtom(steps, frame, link.cause, depth);
    case Link::Origin::Refined: return addLink(steps, frame, link.first, depth);
    case Link::Origin::MergedWithPredecessor:
        return addPredecessorMerge(steps, frame, link.first, link.second, link.cause, depth);
    case Link::Origin::Merged: break;
    }
    const RuleBase::AtomRules& cause = m_rules->atoms[link.cause];
    const bool byLimit = cause.nominal == noTerm;
    for (const LinkId part : {link.first, link.second}) {
        addLink(steps, frame, part, depth);
        addRole(steps, m_contexts.link(part).roles->roles, cause.atMost.role);
        if (!byLimit || cause.atMost.filler != ExprPool::anything)
            addInTarget(steps, frame, part, byLimit ? cause.atMost.filler : link.cause, depth);
    }
    if (byLimit)
        addAtom(steps, frame, link.cause, depth);
}

/// The premises that the link `inner`, of the target of `outer`, leads back: those of R6, unless `limit` is a nominal.
void Prover::addPredecessorMerge(Steps& steps, const SharedFrame& frame, LinkId outer, LinkId inner, Atom limit,
                                 int depth) const
{
    const RuleBase::Count& rule = m_rules->atoms[limit].atMost;
    const SharedFrame target = below(frame, outer);
    addLink(steps, frame, outer, depth);
    if (m_rules->atoms[limit].nominal != noTerm) {
        addAtom(steps, frame, limit, depth);
        addLink(steps, target, inner, depth);
        return addInTarget(steps, target, inner, limit, depth);
    }
    addRole(steps, m_contexts.link(outer).roles->roles, rule.role.inverse());
    addAtom(steps, frame, rule.filler, depth);
    addAtom(steps, target, limit, depth);
    addLink(steps, target, inner, depth);
    addRole(steps, m_contexts.link(inner).roles->roles, rule.role);
    addInTarget(steps, target, inner, rule.filler, depth);
}

/// Adds the axioms by which one of `roles` is a sub-role of `wanted`.
void Prover::addRole(Steps& steps, std::span<const Role> roles, Role wanted) const
{
    if (wanted == Role() || contains(roles, wanted))
        return;
    const auto sub = std::ranges::find_if(roles, [&](Role role) { return m_rules->roles.isSub(role, wanted); });
    for (const AxiomId axiom : m_rules->roles.why(*sub, wanted))
        addAxioms(steps, axiom);
}

/// Proves that the link's successor has the atom.
void Prover::addInTarget(Steps& steps, const SharedFrame& frame, LinkId id, Atom atom, int depth) const
{
    const Link& link = m_contexts.link(id);
    const auto isOnlyFiller = [&] {
        return link.origin == Link::Origin::Refined &&
               m_contexts.link(link.first).origin == Link::Origin::Existential &&
               m_contexts.link(link.first).core.front() == atom;
    };
    if (link.values) {
        for (const Atom range : link.core)
            addInCore(steps, frame, id, range, depth);
    } else if (link.target == noContext || isOnlyFiller()) {
        addInCore(steps, frame, id, atom, depth);
    } else {
        addAtom(steps, below(frame, id), atom, depth);
    }
}

/// Proves why the atom is in the link's core, where a range or an `only` (R3) put it there. `addLink` covers the rest.
void Prover::addInCore(Steps& steps, const SharedFrame& frame, LinkId id, Atom atom, int depth) const
{
    const Link& link = m_contexts.link(id);
    if (link.origin == Link::Origin::Existential || atom <= ExprPool::thing || atom >= m_rules->refutationMarker)
        return;
    for (const LinkId part : {link.first, link.origin == Link::Origin::Merged ? link.second : link.first})
        if (contains(m_contexts.link(part).core, atom))
            return addInCore(steps, frame, part, atom, depth);
    for (const Role role : link.roles->supers) {
        for (const RuleBase::Consequence& range : listAt(m_rules->ranges, role.key())) {
            if (range.atom != atom)
                continue;
            addRole(steps, link.roles->roles, role);
            return addAxioms(steps, range.provenance);
        }
    }
    for (const Atom holder : m_contexts[link.owner].forAlls) {
        for (const RuleBase::ForAll& rule : m_rules->atoms[holder].forAlls) {
            if (rule.filler != atom || !link.roles->has(rule.role))
                continue;
            addAtom(steps, frame, holder, depth);
            addRole(steps, link.roles->roles, rule.role);
            return addAxioms(steps, rule.provenance);
        }
    }
}

} // namespace ontogauge::reasoner
