#include "engine/reasoner/builtin/abox/rule_matcher.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QString>

namespace ontogauge::reasoner {
namespace {

constexpr auto builtInTests = std::to_array<std::string_view>(
    {"equal", "notEqual", "lessThan", "lessThanOrEqual", "greaterThan", "greaterThanOrEqual", "contains",
     "containsIgnoreCase", "startsWith", "endsWith", "stringEqualIgnoreCase"});

bool testStrings(std::string_view name, std::string_view a, std::string_view b)
{
    const auto folded = [](std::string_view text) { return QString::fromUtf8(text).toCaseFolded(); };
    if (name == "startsWith")
        return a.starts_with(b);
    if (name == "endsWith")
        return a.ends_with(b);
    if (name == "contains")
        return a.find(b) != std::string_view::npos;
    return name == "containsIgnoreCase" ? folded(a).contains(folded(b)) : folded(a) == folded(b);
}

} // namespace

std::string whyNotRunnable(const Ontology& ontology, const Rule& rule)
{
    const TermTable& terms = ontology.terms();
    std::vector<TermId> bound;
    std::vector<TermId> tested;
    for (const std::vector<RuleAtom>* atoms : {&rule.body, &rule.head}) {
        for (const RuleAtom& atom : *atoms) {
            const bool builtIn = atom.kind == RuleAtom::Kind::BuiltIn;
            if (builtIn && (!terms.text(atom.function).starts_with(swrlbSpace) || atom.arguments.size() != 2 ||
                            !contains(builtInTests, localName(terms.text(atom.function)))))
                return Text::tr("Its built-in %1 is not supported: only comparisons and string tests are.")
                    .with(localName(terms.text(atom.function)));
            const bool tests =
                builtIn || atoms == &rule.head || (atom.type != noExpr && ontology.expressions[atom.type].isData());
            append(tests ? tested : bound, atom.arguments);
        }
    }
    for (const TermId argument : tested)
        if (contains(rule.variables, argument) && !contains(bound, argument))
            return Text::tr("Its variable %1 gets no value from a class or a property.")
                .with(localName(terms.text(argument)));
    return {};
}

RuleMatcher::RuleMatcher(const Ontology& ontology, const Rule& rule, const Facts& facts, const Job& job)
    : m_ontology(ontology), m_rule(rule), m_facts(facts), m_job(job), m_bindings(rule.variables.size(), noTerm)
{
}

TermId RuleMatcher::valueOf(TermId argument) const
{
    const auto variable = std::ranges::find(m_rule.variables, argument);
    if (variable == m_rule.variables.end())
        return m_facts.representative(argument);
    return m_bindings[static_cast<std::size_t>(variable - m_rule.variables.begin())];
}

bool RuleMatcher::testBuiltIn(const RuleAtom& atom) const
{
    const TermTable& terms = m_ontology.terms();
    const TermId a = valueOf(atom.arguments[0]);
    const TermId b = valueOf(atom.arguments[1]);
    const std::optional<xsd::Value> left = terms.isLiteral(a) ? owl::valueOf(terms, a) : std::nullopt;
    const std::optional<xsd::Value> right = terms.isLiteral(b) ? owl::valueOf(terms, b) : std::nullopt;
    if (!left || !right)
        return false;
    const std::string_view name = localName(terms.text(atom.function));
    const std::partial_ordering order = a == b ? std::partial_ordering::equivalent : left->compare(*right);
    if (name == "equal" || name == "notEqual")
        return std::is_eq(order) == (name == "equal");
    if (name.starts_with("lessThan") || name.starts_with("greaterThan"))
        return (name.starts_with("less") ? std::is_lt(order) : std::is_gt(order)) ||
               (name.ends_with("OrEqual") && std::is_eq(order));
    return testStrings(name, terms.text(a), terms.text(b));
}

bool RuleMatcher::holds(const RuleAtom& atom) const
{
    const TermId first = valueOf(atom.arguments.front());
    const TermId last = valueOf(atom.arguments.back());
    switch (atom.kind) {
    case RuleAtom::Kind::Class: return m_facts.isA(first, atom.type);
    case RuleAtom::Kind::Property: return contains(m_facts.values(atom.role, first), last);
    case RuleAtom::Kind::Same: return first == last;
    case RuleAtom::Kind::Different: return m_facts.differ(first, last);
    case RuleAtom::Kind::BuiltIn: break;
    }
    return testBuiltIn(atom);
}

/// The join order, lowest first: atoms with all arguments bound, then lookups from one bound argument, then scans.
int RuleMatcher::cost(const RuleAtom& atom) const
{
    const auto unbound =
        std::ranges::count(atom.arguments, noTerm, [this](TermId argument) { return valueOf(argument); });
    if (unbound == 0)
        return 0;
    switch (atom.kind) {
    case RuleAtom::Kind::Property: return static_cast<int>(unbound);
    case RuleAtom::Kind::Same: return unbound == 1 ? 1 : 4;
    case RuleAtom::Kind::Class: return m_ontology.expressions[atom.type].isData() ? 6 : 3;
    case RuleAtom::Kind::Different: return 5;
    case RuleAtom::Kind::BuiltIn: break;
    }
    return 6;
}

/// Candidate values for the atom's first and last arguments. They include every pair that satisfies it.
std::vector<Pair> RuleMatcher::candidates(const RuleAtom& atom) const
{
    const TermId first = valueOf(atom.arguments.front());
    const TermId last = valueOf(atom.arguments.back());
    if (first != noTerm && last != noTerm)
        return {{first, last}};
    const TermId bound = std::min(first, last);
    const bool related = atom.kind == RuleAtom::Kind::Property;
    if (related && bound == noTerm)
        return m_facts.pairs(atom.role);
    if (atom.kind == RuleAtom::Kind::Same && bound != noTerm)
        return {{bound, bound}};
    const std::vector<TermId> others =
        related ? m_facts.values(first != noTerm ? atom.role : atom.role.inverse(), bound) : m_facts.individuals();
    std::vector<Pair> found;
    for (const TermId other : others) {
        if (bound != noTerm)
            found.push_back(first != noTerm ? Pair{first, other} : Pair{other, last});
        else if (atom.kind != RuleAtom::Kind::Different)
            found.push_back({other, other});
        else
            for (const TermId second : others)
                found.push_back({other, second});
    }
    return found;
}

void RuleMatcher::forEach(const std::function<void()>& onMatch)
{
    std::vector<const RuleAtom*> open;
    open.reserve(m_rule.body.size());
    for (const RuleAtom& atom : m_rule.body)
        open.push_back(&atom);
    search(std::move(open), onMatch);
}

void RuleMatcher::search(std::vector<const RuleAtom*> open, const std::function<void()>& onMatch)
{
    m_job.poll();
    if (open.empty())
        return onMatch();
    const auto next = std::ranges::min_element(open, {}, [this](const RuleAtom* atom) { return cost(*atom); });
    const RuleAtom& atom = **next;
    open.erase(next);
    const bool listed = atom.kind == RuleAtom::Kind::Property && cost(atom) != 0;
    const std::vector<TermId> before = m_bindings;
    for (const Pair pair : candidates(atom)) {
        for (std::size_t i = 0; i < m_bindings.size(); ++i) {
            if (m_rule.variables[i] == atom.arguments.back())
                m_bindings[i] = pair.to;
            if (m_rule.variables[i] == atom.arguments.front())
                m_bindings[i] = pair.from;
        }
        if (valueOf(atom.arguments.back()) == pair.to && (listed || holds(atom)))
            search(open, onMatch);
    }
    m_bindings = before;
}

std::vector<KeyMatch> matchKey(const Axiom& key, const Facts& facts, const std::function<bool(TermId)>& counts,
                               const Job& job)
{
    std::vector<KeyMatch> matches;
    IdMap<std::vector<TermId>, TermId> firstWith;
    for (const TermId node : facts.individuals()) {
        job.poll();
        if (!counts(node) || !facts.isA(node, key.classes.front()))
            continue;
        std::vector<std::vector<TermId>> combinations(1);
        for (const Role role : key.roles) {
            std::vector<std::vector<TermId>> longer;
            for (const TermId value : facts.values(role, node))
                if (counts(value))
                    for (const std::vector<TermId>& start : combinations)
                        longer.emplace_back(start).push_back(value);
            combinations = std::move(longer);
        }
        for (const std::vector<TermId>& shared : combinations)
            if (const auto [entry, added] = firstWith.try_emplace(shared, node); !added)
                matches.push_back({entry->second, node, shared});
    }
    return matches;
}

} // namespace ontogauge::reasoner
