#include "engine/validation/check/axiom_check.h"

#include "engine/reasoner/builtin/abox/rule_matcher.h"

namespace ontogauge::validation {
namespace {

/// Checks one axiom against the closure, under the closed-world and unique name assumptions.
class AxiomChecker final : public Facts {
public:
    AxiomChecker(const Matcher& matcher, const Job& job) : m_matcher(matcher), m_closure(matcher.closure()), m_job(job)
    {
    }

    [[nodiscard]] TermId representative(TermId term) const override { return m_closure.representative[term]; }
    [[nodiscard]] Nodes individuals() const override { return m_matcher.individuals(); }
    [[nodiscard]] bool isA(TermId node, ExprId type) const override
    {
        return m_matcher.matches(node, type, Reading::Known);
    }
    [[nodiscard]] Nodes values(Role role, TermId node) const override
    {
        return m_matcher.values(node, role, Reading::Known);
    }
    [[nodiscard]] bool differ(TermId a, TermId b) const override { return a != b; }
    [[nodiscard]] std::vector<Pair> pairs(Role role) const override
    {
        const std::span<const Pair> all = m_closure.known(role.property()).pairs(role.isInverse());
        return {all.begin(), all.end()};
    }

    AxiomVerdicts check(const Axiom& axiom) &&
    {
        if (!axiom.terms.empty())
            checkAssertion(axiom);
        else if (axiom.kind == AxiomKind::Rule)
            checkRule(*axiom.rule);
        else if (axiom.kind == AxiomKind::HasKey)
            checkKey(axiom);
        else if (!axiom.roles.empty())
            checkProperties(axiom);
        sortUnique(m_verdicts.checked);
        for (auto& entry : m_verdicts.violations)
            sortUnique(entry.second);
        return std::move(m_verdicts);
    }

private:
    [[nodiscard]] bool has(Role role, Pair pair) const
    {
        return m_closure.known(role.property()).contains(role.isInverse() ? pair.reversed() : pair);
    }

    void judge(TermId focus, bool passes, TermId value = noTerm)
    {
        if (m_verdicts.checked.empty() || m_verdicts.checked.back() != focus)
            m_verdicts.checked.push_back(focus);
        if (passes)
            return;
        Nodes& values = m_verdicts.violations[focus];
        if (value != noTerm)
            values.push_back(value);
    }

    template <typename Passes>
    void eachPair(Role role, Passes passes)
    {
        for (const Pair pair : pairs(role))
            if (!m_closure.terms().isLiteral(pair.from))
                judge(pair.from, passes(pair), pair.to);
    }

    void include(std::span<const Role> chain, Role super)
    {
        Nodes sources;
        for (const Pair pair : pairs(chain.front()))
            sources.push_back(pair.from);
        sortUnique(sources);
        for (const TermId source : sources) {
            m_job.poll();
            Nodes ends{source};
            for (const Role step : chain) {
                Nodes next;
                for (const TermId node : ends)
                    append(next, values(step, node));
                sortUnique(next);
                ends = std::move(next);
            }
            for (const TermId end : ends)
                judge(source, has(super, {source, end}), end);
        }
    }

    void checkProperties(const Axiom& axiom)
    {
        const std::vector<Role>& roles = axiom.roles;
        const Role role = roles.front();
        switch (axiom.kind) {
        case AxiomKind::SubPropertyOf:
        case AxiomKind::PropertyChain: return include(std::span(roles).first(roles.size() - 1), roles.back());
        case AxiomKind::Transitive: return include(std::array{role, role}, role);
        case AxiomKind::Symmetric: return include(roles, role.inverse());
        case AxiomKind::EquivalentProperties: include({&role, 1}, roles[1]); return include({&roles[1], 1}, role);
        case AxiomKind::InverseProperties:
            include({&role, 1}, roles[1].inverse());
            return include({&roles[1], 1}, role.inverse());
        case AxiomKind::Asymmetric: return eachPair(role, [&](Pair pair) { return !has(role, pair.reversed()); });
        case AxiomKind::Irreflexive: return eachPair(role, [](Pair pair) { return pair.from != pair.to; });
        case AxiomKind::InverseFunctional: return checkInverseFunctional(role);
        case AxiomKind::Reflexive:
            for (const TermId node : m_matcher.individuals())
                judge(node, has(role, {node, node}));
            return;
        case AxiomKind::SubClassOf:
        case AxiomKind::EquivalentClasses:
        case AxiomKind::DisjointClasses:
        case AxiomKind::DisjointUnion:
        case AxiomKind::DisjointProperties:
        case AxiomKind::Domain:
        case AxiomKind::Range:
        case AxiomKind::Functional:
        case AxiomKind::HasKey:
        case AxiomKind::DatatypeDefinition:
        case AxiomKind::ClassAssertion:
        case AxiomKind::PropertyAssertion:
        case AxiomKind::NegativeAssertion:
        case AxiomKind::SameIndividual:
        case AxiomKind::DifferentIndividuals:
        case AxiomKind::Rule:
        case AxiomKind::Declaration: break;
        }

        for (std::size_t i = 0; i < roles.size(); ++i)
            for (std::size_t j = 0; j < roles.size(); ++j)
                if (i != j)
                    eachPair(roles[i], [&](Pair pair) { return !has(roles[j], pair); });
    }

    /// Checks `inverse p max 1` with each value as the focus node. A literal cannot be the focus here, so each subject
    /// that shares it fails instead, as with a key.
    void checkInverseFunctional(Role role)
    {
        const std::span<const Pair> holders = m_closure.known(role.property()).pairs(!role.isInverse());
        for (const Pair pair : pairs(role)) {
            const bool single = std::ranges::equal_range(holders, pair.to, {}, &Pair::from).size() == 1;
            const Pair blamed = m_closure.terms().isLiteral(pair.to) ? pair : pair.reversed();
            judge(blamed.from, single, blamed.to);
        }
    }

    void checkKey(const Axiom& key)
    {
        append(m_verdicts.checked, m_matcher.select(key.classes.front(), Reading::Known, m_matcher.individuals()));
        for (const KeyMatch& match : matchKey(
                 key, *this, [](TermId) { return true; }, m_job)) {
            judge(match.first, false, match.second);
            judge(match.second, false, match.first);
        }
    }

    void checkRule(const Rule& rule)
    {
        RuleMatcher match(m_closure.ontology(), rule, *this, m_job);
        std::vector<TermId> arguments = rule.variables;
        for (const std::vector<RuleAtom>* atoms : {&rule.body, &rule.head})
            for (const RuleAtom& atom : *atoms)
                append(arguments, atom.arguments);
        match.forEach([&] {
            const auto focus = std::ranges::find_if(
                arguments, [&](TermId argument) { return !m_closure.terms().isLiteral(match.valueOf(argument)); });
            if (focus != arguments.end())
                judge(match.valueOf(*focus),
                      !rule.head.empty() &&
                          std::ranges::all_of(rule.head, [&](const RuleAtom& atom) { return match.holds(atom); }));
        });
    }

    void checkAssertion(const Axiom& axiom)
    {
        const Pair ends{representative(axiom.terms.front()), representative(axiom.terms.back())};
        switch (axiom.kind) {
        case AxiomKind::ClassAssertion: return judge(ends.from, isA(ends.from, axiom.classes.front()));
        case AxiomKind::PropertyAssertion: return judge(ends.from, has(axiom.roles.front(), ends));
        case AxiomKind::NegativeAssertion: return judge(ends.from, !has(axiom.roles.front(), ends), ends.to);
        case AxiomKind::SameIndividual: return judge(ends.from, ends.from == ends.to);
        case AxiomKind::SubClassOf:
        case AxiomKind::EquivalentClasses:
        case AxiomKind::DisjointClasses:
        case AxiomKind::DisjointUnion:
        case AxiomKind::SubPropertyOf:
        case AxiomKind::PropertyChain:
        case AxiomKind::EquivalentProperties:
        case AxiomKind::InverseProperties:
        case AxiomKind::DisjointProperties:
        case AxiomKind::Domain:
        case AxiomKind::Range:
        case AxiomKind::Functional:
        case AxiomKind::InverseFunctional:
        case AxiomKind::Transitive:
        case AxiomKind::Symmetric:
        case AxiomKind::Asymmetric:
        case AxiomKind::Reflexive:
        case AxiomKind::Irreflexive:
        case AxiomKind::HasKey:
        case AxiomKind::DatatypeDefinition:
        case AxiomKind::DifferentIndividuals:
        case AxiomKind::Rule:
        case AxiomKind::Declaration: break;
        }
        IdSet<TermId> seen;
        for (const TermId member : axiom.terms)
            judge(representative(member), seen.insert(representative(member)).second);
    }

    const Matcher& m_matcher;
    const Closure& m_closure;
    const Job& m_job;
    AxiomVerdicts m_verdicts;
};

} // namespace

AxiomVerdicts checkAssertedRelations(const Closure& closure, const Axiom& axiom)
{
    const Role role = axiom.roles[0];
    const Role wanted = axiom.roles[1];
    AxiomVerdicts verdicts;
    const auto judge = [&](const Triple& triple) {
        const Pair written{closure.representative[triple.subject], closure.representative[triple.object]};
        const Pair pair = role.isInverse() ? written.reversed() : written;
        verdicts.checked.push_back(pair.from);
        if (!closure.known(wanted.property()).contains(wanted.isInverse() ? pair.reversed() : pair))
            verdicts.violations[pair.from].push_back(pair.to);
    };
    for (const Triple& triple : closure.ontology().graph->with(role.property()))
        if (closure.ontology().isAssertion(triple))
            judge(triple);
    for (const Triple& fact : closure.ontology().computed)
        if (fact.predicate == role.property())
            judge(fact);
    sortUnique(verdicts.checked);
    for (auto& entry : verdicts.violations)
        sortUnique(entry.second);
    return verdicts;
}

AxiomVerdicts checkAxiom(const Matcher& matcher, const Axiom& axiom, const Job& job)
{
    return AxiomChecker(matcher, job).check(axiom);
}

} // namespace ontogauge::validation
