#include "engine/reasoner/builtin/abox/keys_and_swrl.h"

namespace ontogauge::reasoner {
namespace {

/// Pairs that have the same literal as value, each with the first such pair.
std::vector<std::array<Pair, 2>> sharingLiterals(std::span<const Pair> pairs, const TermTable& terms)
{
    std::vector<std::array<Pair, 2>> found;
    IdMap<TermId, Pair> firstWith;
    for (const Pair pair : pairs)
        if (terms.isLiteral(pair.to))
            if (const auto [entry, added] = firstWith.try_emplace(pair.to, pair); !added)
                found.push_back({entry->second, pair});
    return found;
}

/// prp-ifp, where the shared value v is a literal: x p v, y p v  ⟹  x sameAs y. `id` may also be a functional
/// axiom on the inverse of p.
void applyInverseFunctionalToLiterals(ABox& abox, AxiomId id)
{
    const Role role(abox.rules.ontology->axioms[id].roles[0].property());
    for (const std::array<Pair, 2>& two : sharingLiterals(abox.pairs(role), abox.terms))
        abox.equality.add(two[0].from, two[1].from, [&] {
            return Derivation{.provenance = {id},
                              .premises = {Assertion::edge(role, two[0]), Assertion::edge(role, two[1])}};
        });
}

/// prp-key: A hasKey (p …), x type A, y type A, x p v, y p v, …  ⟹  x sameAs y
void applyKey(ABox& abox, AxiomId id, const std::function<bool(TermId)>& isNamed)
{
    const Axiom& axiom = abox.rules.ontology->axioms[id];
    for (const KeyMatch& match : matchKey(axiom, abox, isNamed, abox.job)) {
        abox.equality.add(match.first, match.second, [&] {
            Derivation derivation{.provenance = {id}};
            for (const TermId node : {match.first, match.second}) {
                derivation.premises.push_back(Assertion::type(node, axiom.classes[0]));
                for (std::size_t i = 0; i < axiom.roles.size(); ++i)
                    derivation.premises.push_back(Assertion::edge(axiom.roles[i], {node, match.shared[i]}));
            }
            return derivation;
        });
    }
}

Derivation derivationOfMatch(const ABox& abox, AxiomId id, const RuleMatcher& match)
{
    const Rule& rule = *abox.rules.ontology->axioms[id].rule;
    Derivation derivation{.provenance = {id}};
    for (const RuleAtom& atom : rule.body) {
        const Pair ends{match.valueOf(atom.arguments.front()), match.valueOf(atom.arguments.back())};
        if (atom.kind == RuleAtom::Kind::Class && !abox.terms.isLiteral(ends.from))
            derivation.premises.push_back(Assertion::type(ends.from, atom.type));
        if (atom.kind == RuleAtom::Kind::Property)
            derivation.premises.push_back(Assertion::edge(atom.role, ends));
        if (atom.kind == RuleAtom::Kind::Different)
            derivation.add(abox.inequality.whyDifferent(ends.from, ends.to).value());
    }
    for (const std::vector<RuleAtom>* atoms : {&rule.body, &rule.head})
        for (const RuleAtom& atom : *atoms)
            for (const TermId argument : atom.arguments)
                if (!contains(rule.variables, argument))
                    derivation.premises.push_back(Assertion::same(argument, abox.representative(argument)));
    return derivation;
}

/// `assumed` is the representative of the assumed individual, unless that is the same as one of the ontology.
void applySwrlRule(ABox& abox, AxiomId id, TermId assumed)
{
    const Ontology& ontology = *abox.rules.ontology;
    const Rule& rule = *ontology.axioms[id].rule;
    RuleMatcher match(ontology, rule, abox, abox.job);
    const auto derivation = [&] { return derivationOfMatch(abox, id, match); };
    match.forEach([&] {
        // DL-safety: a variable binds only to individuals of the ontology, and the assumed one is not among them.
        if (std::ranges::any_of(rule.variables, [&](TermId v) { return match.valueOf(v) == assumed; }))
            return;
        // An empty head says that the body never holds. The clash is put on the first variable.
        if (rule.head.empty() && !rule.variables.empty() && !abox.terms.isLiteral(match.valueOf(rule.variables[0])))
            abox.types.add(match.valueOf(rule.variables[0]), ExprPool::nothing, derivation);
        for (const RuleAtom& atom : rule.head) {
            const Pair ends{match.valueOf(atom.arguments.front()), match.valueOf(atom.arguments.back())};
            if (abox.terms.isLiteral(ends.from))
                continue;
            if (atom.kind == RuleAtom::Kind::Class)
                abox.types.add(ends.from, atom.type, derivation);
            else if (atom.kind == RuleAtom::Kind::Property)
                abox.relations.derive(atom.role, ends, derivation);
            else if (atom.kind == RuleAtom::Kind::Same && !abox.terms.isLiteral(ends.to))
                abox.equality.add(ends.from, ends.to, derivation);
            else if (atom.kind == RuleAtom::Kind::Different && !abox.differ(ends.from, ends.to))
                abox.inequality.add({ends.from, ends.to}, derivation());
        }
    });
}

} // namespace

bool applyKeysAndSwrlRules(ABox& abox)
{
    const Ontology& ontology = *abox.rules.ontology;
    const std::size_t inequalities = abox.inequality.groupCount();
    // A key applies to named individuals only. A blank node is one if it is the same as some IRI.
    IdSet<TermId> withIri;
    TermId assumed = ABox::assumedIndividual;
    abox.equality.forEachMergedName([&](TermId name) {
        if (name == ABox::assumedIndividual)
            assumed = noTerm;
        else if (abox.terms.isIri(name))
            withIri.insert(abox.representative(name));
    });
    const auto isNamed = [&](TermId node) {
        return withIri.contains(node) || (node != ABox::assumedIndividual && !abox.terms.isBlank(node));
    };
    for (const AxiomId id : abox.rules.assertions) {
        const Axiom& axiom = ontology.axioms[id];
        if (axiom.kind == AxiomKind::Rule && whyNotRunnable(ontology, *axiom.rule).empty())
            applySwrlRule(abox, id, assumed);
        else if (axiom.kind == AxiomKind::InverseFunctional || axiom.kind == AxiomKind::Functional)
            applyInverseFunctionalToLiterals(abox, id);
        else if (axiom.kind == AxiomKind::HasKey)
            applyKey(abox, id, isNamed);
    }
    return abox.inequality.groupCount() != inequalities;
}

} // namespace ontogauge::reasoner
