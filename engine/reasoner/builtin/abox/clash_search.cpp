#include "engine/reasoner/builtin/abox/clash_search.h"

#include "engine/reasoner/builtin/abox/max_cardinality_rules.h"

namespace ontogauge::reasoner {
namespace {

/// prp-npa1, prp-npa2: not (x p y), x p y  ⟹  a clash
void findNegativeAssertionClashes(const ABox& abox, std::vector<Clash>& found)
{
    for (const AxiomId id : abox.rules.assertions) {
        const Axiom& axiom = abox.rules.ontology->axioms[id];
        if (axiom.kind != AxiomKind::NegativeAssertion)
            continue;
        const Pair pair{abox.representative(axiom.terms[0]), abox.representative(axiom.terms[1])};
        if (abox.relations.store().contains(axiom.roles[0], pair))
            found.push_back({.kind = Clash::Kind::Denied,
                             .objects = {axiom.terms[0]},
                             .roles = axiom.roles,
                             .values = {axiom.terms[1]},
                             .derivation = {.provenance = {id},
                                            .premises = {Assertion::edge(axiom.roles[0], pair),
                                                         Assertion::same(axiom.terms[0], pair.from),
                                                         Assertion::same(axiom.terms[1], pair.to)}}});
    }
}

/// prp-pdw, prp-adp: p disjointWith q, x p y, x q y  ⟹  a clash. prp-asyp is the case where q is the inverse of p.
void findDisjointRoleClashes(const ABox& abox, std::vector<Clash>& found)
{
    // An asymmetry is met from both ends, and is reported from the one with the lesser name. That goes by the least
    // name of a merged individual, since its representative depends on the order of the statements.
    IdMap<TermId, TermId> leastNames;
    abox.equality.forEachMergedName([&](TermId name) {
        if (TermId& least = leastNames.try_emplace(abox.representative(name), name).first.value();
            abox.terms.less(name, least))
            least = name;
    });
    const auto nameOf = [&](TermId node) { return leastNames.contains(node) ? leastNames.at(node) : node; };
    for (const auto& [key, others] : abox.rules.disjointRoles) {
        const Role role = Role::fromKey(key);
        if (role.isInverse())
            continue;
        for (const RuleBase::DisjointRoles& rule : others) {
            abox.job.poll();
            const bool asymmetry = rule.other == role.inverse();
            for (const Pair pair : abox.pairs(role)) {
                if (!abox.relations.store().contains(rule.other, pair) ||
                    (asymmetry && abox.terms.less(nameOf(pair.to), nameOf(pair.from))))
                    continue;
                found.push_back(
                    {.kind = Clash::Kind::DisjointRoles,
                     .objects = {pair.from},
                     .roles = {role, rule.other},
                     .values = {pair.to},
                     .derivation = {.provenance = {rule.axiom},
                                    .premises = {Assertion::edge(role, pair), Assertion::edge(rule.other, pair)}}});
            }
        }
    }
}

/// x type (p max 1 A), and x has two different literals for p in A  ⟹  a clash. Individuals would have been merged.
void findCardinalityClashes(const ABox& abox, TermId node, CardinalityPrefilter& prefilter, std::vector<Clash>& found)
{
    for (const Atom limit : abox.types.contextOf(node).atMosts) {
        const RuleBase::Count& rule = abox.rules.atoms[limit].atMost;
        if (rule.count != 1 || !prefilter.mayHaveSeveral(rule.role, node))
            continue;
        std::vector<TermId> values = countedValues(abox, node, rule);
        if (values.size() < 2)
            continue;
        // An ill-formed or opaque literal is not known to differ from any.
        std::erase_if(values, [&](TermId value) {
            const std::optional<xsd::Value> parsed =
                abox.terms.isLiteral(value) ? valueOf(abox.terms, value) : std::nullopt;
            return !parsed || parsed->isOpaque();
        });
        if (values.size() < 2)
            continue;
        std::ranges::sort(values, [&](TermId a, TermId b) { return abox.terms.less(a, b); });
        values.resize(2);
        found.push_back({Clash::Kind::TooMany,
                         {node},
                         false,
                         {limit},
                         {rule.role},
                         values,
                         countingPremises(abox, node, limit, values)});
    }
}

} // namespace

std::vector<Clash> findClashes(const ABox& abox)
{
    std::vector<Clash> found;
    abox.inequality.findClashes(found);
    IdSet<TermId> saidToDiffer;
    for (const Clash& clash : found)
        saidToDiffer.insert(abox.representative(clash.objects.front()));
    findNegativeAssertionClashes(abox, found);
    findDisjointRoleClashes(abox, found);
    CardinalityPrefilter prefilter(abox.relations.store(), abox.terms.size(), abox.terms.size());
    for (TermId node = 0; node < abox.terms.size(); ++node) {
        if (!abox.equality.isRepresentative(node) || !abox.types.isTyped(node))
            continue;
        abox.job.poll();
        findCardinalityClashes(abox, node, prefilter, found);
        // cls-nothing2: x type Nothing  ⟹  a clash
        if (!abox.types.contextOf(node).isContradictory())
            continue;
        for (Clash& clash : clashesIn(abox.contexts, abox.types.contextIdOf(node), node, false)) {
            // The nominals of different individuals are disjoint, which would report an eq-diff clash a second time.
            const auto isNominal = [&](Atom atom) { return abox.rules.atoms[atom].nominal != noTerm; };
            if (!saidToDiffer.contains(node) || !std::ranges::all_of(clash.classes, isNominal))
                found.push_back(std::move(clash));
        }
    }
    append(found, abox.tooManyValues);
    abox.rangeViolations.findClashes(abox.equality, found);
    return found;
}

} // namespace ontogauge::reasoner
