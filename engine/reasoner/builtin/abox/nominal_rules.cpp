#include "engine/reasoner/builtin/abox/nominal_rules.h"

#include "engine/reasoner/builtin/abox/successor_walk.h"

namespace ontogauge::reasoner {

void addTypesFromNominalSuccessors(ABox& abox)
{
    SuccessorWalk walk(abox.contexts);
    for (TermId node = 0; node < abox.terms.size(); ++node) {
        if (!abox.equality.isRepresentative(node))
            continue;
        walk.from(node, abox.types.contextIdOf(node), [&](LinkId link) {
            const Context& target = abox.contexts[abox.contexts.link(link).target];
            for (const Atom nominal : target.nominals) {
                const TermId named = abox.rules.atoms[nominal].nominal;
                for (const Atom atom : target.core) {
                    abox.types.add(abox.representative(named), atom, [&] {
                        return Derivation{.premises = {Assertion::same(named, abox.representative(named))},
                                          .successorPaths = {walk.pathTo(link, nominal), walk.pathTo(link, atom)}};
                    });
                }
            }
        });
    }
}

bool addTypesToNominalContexts(ABox& abox)
{
    Contexts& contexts = abox.contexts;
    std::vector<std::size_t> sizes;
    for (ContextId id = 0; id < contexts.size(); ++id)
        sizes.push_back(contexts[id].atoms.size());
    bool added = false;
    for (const Pair nominal : abox.rules.nominals) {
        // An inconsistent individual passes nothing on, so that its clash does not spread to all that refer to it.
        const TermId individual = abox.representative(nominal.from);
        const ContextId id = abox.types.contextIdOf(individual);
        const Context& context = contexts[id];
        for (std::size_t i = 0; i < sizes[id] && !context.isContradictory(); ++i)
            added = contexts.addNominalType(nominal.to, context.atoms[i], individual) || added;
    }
    if (!added)
        return false;
    contexts.saturate();
    for (TermId node = 0; node < abox.terms.size(); ++node) {
        const ContextId id = abox.types.contextIdOf(node);
        const Context& context = contexts[id];
        if (abox.equality.isRepresentative(node) && (context.atoms.size() != sizes[id] || !context.links.empty()))
            abox.types.queueChange({node, noContext});
    }
    return true;
}

} // namespace ontogauge::reasoner
