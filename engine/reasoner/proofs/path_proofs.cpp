// The part of Prover for unmaterialised transitive properties. Their pairs are not in the trace, so a proof by prp-trp
// is built from a shortest path.

#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"
#include "engine/reasoner/proofs/prover.h"

namespace ontogauge::reasoner {
namespace {

/// The nodes of a shortest path of one step or more, with both ends; empty if there is none.
std::vector<TermId> shortestPath(const ABox& abox, Role role, Pair ends)
{
    IdMap<TermId, TermId> reachedFrom;
    std::vector<TermId> open{ends.from};
    for (std::size_t i = 0; i < open.size() && !reachedFrom.contains(ends.to); ++i)
        for (const TermId next : abox.values(role, open[i]))
            if (reachedFrom.try_emplace(next, open[i]).second)
                open.push_back(next);
    if (!reachedFrom.contains(ends.to))
        return {};
    std::vector<TermId> path{ends.to};
    do
        path.push_back(reachedFrom.at(path.back()));
    while (path.back() != ends.from);
    std::ranges::reverse(path);
    return path;
}

} // namespace

void Prover::addUnmaterialised(Steps& steps, Role role, Pair pair) const
{
    const Assertion assertion = Assertion::edge(role, pair);
    const auto details = [this, role, pair](Steps& inner, int /*level*/) {
        for (const Role transitive : unmaterialisedSubRoles(*m_rules, role)) {
            const std::vector<TermId> path = shortestPath(m_abox, transitive, pair);
            if (path.empty())
                continue;
            if (transitive == role)
                return addHalves(inner, transitive, path);
            addPath(inner, transitive, path);
            return addRole(inner, std::array{transitive}, role);
        }
    };
    add(steps,
        {Explanation::Kind::Inferred, sentence(assertion), assertion.subject, noTriple, Trace::Hash()(assertion)}, true,
        0, details);
}

void Prover::addPath(Steps& steps, Role transitive, const std::vector<TermId>& path) const
{
    const Assertion assertion = Assertion::edge(transitive, {path.front(), path.back()});
    if (path.size() == 2)
        return addAssertion(steps, assertion, 0);
    add(steps,
        {Explanation::Kind::Inferred, sentence(assertion), assertion.subject, noTriple, Trace::Hash()(assertion)}, true,
        0, [this, transitive, path](Steps& inner, int /*level*/) { addHalves(inner, transitive, path); });
}

/// prp-trp on the two halves of the path, which keeps the depth of the proof logarithmic.
void Prover::addHalves(Steps& steps, Role transitive, const std::vector<TermId>& path) const
{
    const auto middle = path.begin() + std::ssize(path) / 2;
    addPath(steps, transitive, {path.begin(), middle + 1});
    addPath(steps, transitive, {middle, path.end()});
    addAxioms(steps, std::ranges::find_if(m_rules->roles.chains(), [&](const RoleBox::Chain& chain) {
                         return chain.isTransitivity() && chain.super.property() == transitive.property();
                     })->axiom);
}

} // namespace ontogauge::reasoner
