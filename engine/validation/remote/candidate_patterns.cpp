// The part of SparqlTranslator that selects the nodes which may match a condition, for a check of fetched statements.

#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/store_trust.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation::sparql {
namespace {

std::vector<std::string> listingsOf(const TermTable& terms, const std::string& node, const Expr& list)
{
    std::vector<std::string> constants;
    for (const TermId member : list.terms)
        if (!terms.isLiteral(member))
            constants.push_back(constant(terms, member));
    return listings(node, constants);
}

} // namespace

std::vector<std::string> SparqlTranslator::startsOf(const std::string& node, const Path& path)
{
    std::vector<Role> roles = path.roles();
    sortUnique(roles);
    std::vector<std::string> patterns;
    patterns.reserve(roles.size());
    for (const Role role : roles)
        patterns.push_back(nonEmptyLink(node, Path::of(role), fresh()));
    return patterns;
}

std::vector<std::string> SparqlTranslator::candidatesOfTargets(const std::string& node, ExprId id, Reading reading)
{
    const Expr& e = m_pool[id];
    if (isList(e))
        return listingsOf(m_terms, node, e);
    std::vector<std::string> patterns;
    if (e.kind == ExprKind::Or) {
        for (const ExprId part : e.operands)
            append(patterns, candidatesOfTargets(node, part, reading));
        return patterns;
    }
    if (e.operands.empty())
        return {binding(node, id, reading, true)};
    const Path path = rewritten(e.component ? e.component->paths.front() : Path::of(e.role), reading);
    if (e.filler() == ExprPool::anything || isRepeated(path) || !listedLiteralsIn(m_matcher, e.filler()).empty()) {
        patterns = startsOf(node, path);
    } else {
        const std::string before = fresh();
        for (const std::string& pattern : candidatesOfTargets(before, e.filler(), reading))
            patterns.push_back(pattern + nonEmptyLink(node, path, before));
    }
    if (matchesZeroLength(path))
        append(patterns, candidatesOfTargets(node, e.filler(), reading));
    return patterns;
}

std::vector<std::string> SparqlTranslator::candidates(const std::string& node, ExprId id, Reading reading,
                                                      bool isOfShape)
{
    if (isOfShape)
        return candidatesOfTargets(node, id, reading);
    const std::vector<ExprId> conjuncts = m_pool[id].kind == ExprKind::And ? m_pool[id].operands : std::vector{id};
    for (const ExprId part : conjuncts) {
        if (m_pool[part].kind == ExprKind::Class && m_pool[part].term != OWL::NamedIndividual)
            return {binding(node, part, reading, false)};
        if (isList(m_pool[part]))
            return listingsOf(m_terms, node, m_pool[part]);
    }
    for (const ExprId part : conjuncts) {
        if (const Expr& e = m_pool[part]; e.kind == ExprKind::Some || e.kind == ExprKind::Value) {
            std::vector<std::string> patterns = witnessed(node, m_rewriting.witnessesOf(part));
            append(patterns, startsOf(node, rewritten(Path::of(e.role), reading)));
            return patterns;
        }
    }
    std::vector<std::string> patterns = listings(node, individualsInAxioms(m_matcher.closure()));
    patterns.push_back(individualsInData(node));
    return patterns;
}

} // namespace ontogauge::validation::sparql
