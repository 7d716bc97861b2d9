#include "engine/reasoner/builtin/normalise/chain_steps.h"

namespace ontogauge::reasoner {

std::set<Role> stepsInto(const RoleBox& roles, Role role, bool anyStep)
{
    std::set<Role> found;
    for (std::vector<Role> open{role}; !open.empty();) {
        const Role implied = open.back();
        open.pop_back();
        for (const RoleBox::Chain& chain : roles.chains()) {
            for (const bool mirrored : {false, true}) {
                if (chain.isTransitivity() || !roles.isSub(mirrored ? chain.super.inverse() : chain.super, implied))
                    continue;
                for (const Role& step : chain.steps) {
                    const bool isLast = &step == (mirrored ? &chain.steps.front() : &chain.steps.back());
                    if (const Role next = mirrored ? step.inverse() : step;
                        (anyStep || isLast) && found.insert(next).second)
                        open.push_back(next);
                }
            }
        }
    }
    return found;
}

std::set<Role> stepsOfPaths(const RoleBox& roles, Role role)
{
    std::set<Role> steps = roles.isComposite(role) ? stepsInto(roles, role, true) : std::set<Role>();
    steps.insert(role);
    return steps;
}

} // namespace ontogauge::reasoner
