#include "engine/reasoner/builtin/completeness/least_model.h"

namespace ontogauge::reasoner {

LeastModel::LeastModel(const ABox& abox, std::span<const ContextId> classes)
{
    const Contexts& contexts = abox.contexts;
    std::vector<bool> isUsed(contexts.size());
    for (TermId node = 0; node < abox.terms.size(); ++node)
        if (abox.equality.isRepresentative(node))
            isUsed[abox.types.contextIdOf(node)] = true;
    std::vector<ContextId> open;
    for (ContextId id = 0; id < contexts.size(); ++id)
        if (isUsed[id] && !contexts[id].isContradictory())
            open.push_back(*named.insert(named.end(), id));
    const auto addUnnamed = [&](ContextId id) {
        // An instance of a class with a nominal is that individual.
        if (!contexts[id].isContradictory() && contexts[id].nominals.empty() && unnamed.insert(id).second &&
            !named.contains(id))
            open.push_back(id);
    };
    std::ranges::for_each(classes, addUnnamed);
    while (!open.empty()) {
        const Context& context = contexts[open.back()];
        open.pop_back();
        for (const LinkId id : context.links) {
            if (const Link& link = contexts.link(id); link.target != noContext && contexts.isAnonymous(link)) {
                treeLinks.push_back(id);
                addUnnamed(link.target);
            }
        }
    }
    for (const ContextId owner : unnamed)
        for (const LinkId id : contexts[owner].links)
            if (const Link& link = contexts.link(id); link.target != noContext && !contexts.isAnonymous(link))
                nominalLinks.push_back(id);
}

} // namespace ontogauge::reasoner
