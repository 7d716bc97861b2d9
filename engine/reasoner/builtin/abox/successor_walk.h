#pragma once

#include "engine/reasoner/builtin/trace.h"

namespace ontogauge::reasoner {

/// Walks the links from individuals to their anonymous successors, at any depth. It enters each context once over all
/// the individuals, and remembers how it got there.
class SuccessorWalk {
public:
    explicit SuccessorWalk(const Contexts& contexts) : m_contexts(contexts) {}

    /// Calls `visit(link)` for each link to a context that can be reached from `start`, the context of `node`, unless
    /// an earlier call has visited it.
    template <typename Visit>
    void from(TermId node, ContextId start, Visit visit)
    {
        if (!m_origins.try_emplace(start, Origin{node, noLink}).second)
            return;
        for (std::vector<ContextId> open{start}; !open.empty();) {
            const ContextId id = open.back();
            open.pop_back();
            for (const LinkId link : m_contexts[id].links) {
                const ContextId target = m_contexts.link(link).target;
                if (target == noContext)
                    continue;
                if (m_origins.try_emplace(target, Origin{node, link}).second)
                    open.push_back(target);
                visit(link);
            }
        }
    }

    /// The path from an individual that ends with the visited link `last`, whose target has `atom`.
    [[nodiscard]] SuccessorPath pathTo(LinkId last, Atom atom) const
    {
        SuccessorPath found{.atom = atom};
        for (LinkId link = last; link != noLink;) {
            found.path.insert(found.path.begin(), link);
            const Origin origin = m_origins.at(m_contexts.link(link).owner);
            found.node = origin.individual;
            link = origin.link;
        }
        found.roles.resize(found.path.size());
        return found;
    }

private:
    struct Origin {
        TermId individual; ///< Where the walk began.
        LinkId link;       ///< By which it entered the context; none for the individual's own.
    };

    const Contexts& m_contexts;
    IdMap<ContextId, Origin> m_origins;
};

} // namespace ontogauge::reasoner
