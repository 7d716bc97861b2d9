// The part of Matcher that follows paths.

#include "engine/validation/check/asserted_facts.h"
#include "engine/validation/check/matcher.h"
#include "engine/validation/check/sparql/shape_queries.h"

namespace ontogauge::validation {

Nodes Matcher::step(Role role, Reading reading, const Nodes& from) const
{
    Nodes found;
    const auto take = [&](const Relation& pairs, TermId node) {
        if (pairs.hasPaths())
            for (const Pair pair : pairs.from(node, role.isInverse()))
                found.push_back(pair.to);
        else
            for (const Pair pair : pairs.stored().from(node, role.isInverse()))
                found.push_back(nodeFor(pair.to, reading));
    };
    // The cells of a list are no objects, so only the statements themselves link them.
    const bool isOfList = role.property() == RDF::first || role.property() == RDF::rest;
    const Relation& pairs = relation(role, isOfList ? Reading::Asserted : reading);
    for (const TermId node : from) {
        take(pairs, node);
        for (const TermId name :
             isOfList&& reading != Reading::Asserted ? m_closure->aliasesOf(node) : std::span<const TermId>())
            take(pairs, name);
    }
    sortIds(found);
    return found;
}

Nodes Matcher::along(const Path& path, Reading reading, Nodes from) const
{
    Nodes found;
    switch (path.kind) {
    case Path::Kind::Step: return step(path.role, reading, from);
    case Path::Kind::Sequence:
        for (const Path& part : path.parts)
            from = along(part, reading, std::move(from));
        return from;
    case Path::Kind::Alternative:
        for (const Path& part : path.parts)
            found = setUnion(found, along(part, reading, from));
        return found;
    case Path::Kind::ZeroOrOne: return setUnion(from, along(path.parts.front(), reading, from));
    case Path::Kind::ZeroOrMore: found = from; break;
    case Path::Kind::OneOrMore: break;
    }
    IdSet<TermId> seen(found.begin(), found.end());
    while (!from.empty()) {
        from = along(path.parts.front(), reading, std::move(from));
        std::erase_if(from, [&](TermId node) { return !seen.insert(node).second; });
        append(found, from);
    }
    sortIds(found);
    return found;
}

Nodes Matcher::targets(ExprId condition, Reading reading) const
{
    const Expr& e = m_pool[condition];
    Nodes found;
    if (e.kind == ExprKind::Or) {
        for (const ExprId part : e.operands)
            found = setUnion(found, targets(part, reading));
    } else if (e.kind == ExprKind::Class || e.kind == ExprKind::Thing) {
        found = reading == Reading::Asserted ? m_asserted->instances(e.term)
                : e.kind == ExprKind::Thing  ? m_individuals
                                             : instances(condition);
    } else if (e.component && e.component->kind == Component::Kind::Instance) {
        found = m_asserted->instances(e.terms.front());
    } else if (e.component && e.component->kind == Component::Kind::Query) {
        found = ShapeQueries::of(*this).selected(*this, e, reading);
    } else if (e.operands.empty()) {
        found = e.terms;
    } else if (const Path path = e.component ? e.component->paths.front() : Path::of(e.role);
               e.filler() != ExprPool::anything) {
        found = along(path.inverse(), reading, targets(e.filler(), reading));
    } else {
        for (const Pair pair :
             relation(path.role, e.component ? Reading::Asserted : reading).stored().pairs(path.role.isInverse()))
            found.push_back(pair.from);
    }
    for (TermId& node : found)
        node = nodeFor(node, reading);
    sortIds(found);
    return found;
}

} // namespace ontogauge::validation
