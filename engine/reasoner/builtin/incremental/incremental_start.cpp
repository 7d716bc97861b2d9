#include "engine/reasoner/builtin/incremental/incremental_start.h"

#include "engine/base/parallel.h"
#include "engine/reasoner/builtin/abox/assertion_loader.h"
#include "engine/reasoner/builtin/incremental/id_mapping.h"
#include "engine/reasoner/builtin/normalise/horn.h"

namespace ontogauge::reasoner {
namespace {

/// Each step fills in a part of the IncrementalStart, and returns false if a previous conclusion may no longer hold.
class IncrementalStartBuilder {
public:
    IncrementalStartBuilder(const Closure& previous, const RuleBase& rules, const IdMapping& match, const Job& job)
        : m_previous(previous),
          m_oldRules(*previous.rules),
          m_rules(rules),
          m_old(previous.ontology()),
          m_new(*rules.ontology),
          m_match(match),
          m_job(job)
    {
    }

    std::optional<IncrementalStart> find() &&
    {
        if (!m_old.ruleFacts.empty() || !m_new.ruleFacts.empty())
            return std::nullopt;
        bool asserted = false;
        bool concluded = false;
        parallelInvoke({[&] { asserted = compareAssertions() && keepsComputed(); },
                        [&] { concluded = matchNodes() && keepsUses() && takeRelations() && takeTypes(); }});
        if (!asserted || !concluded)
            return std::nullopt;
        noteAppliedRules();
        for (const TermId term : m_reset)
            for (const Triple& triple : m_new.graph->with(term, RDF::type))
                m_found.addedTypes.push_back(m_new.graph->idOf(triple));
        m_found.terms = m_match.terms();
        return std::move(m_found);
    }

private:
    bool compareAssertions()
    {
        const std::function<bool(TermId)> related = relationTest(m_oldRules);
        const std::function<bool(TermId)> relates = relationTest(m_rules);
        IdMap<TermId, std::span<const Triple>> before;
        for (const TermId old : m_old.graph->predicates()) {
            if (!related(old))
                continue;
            const std::span<const Triple> triples = m_old.graph->with(old);
            if (const TermId predicate = m_match.term(old); predicate != noTerm && relates(predicate))
                before[predicate] = triples;
            else if (std::ranges::any_of(triples, [this](const Triple& triple) { return m_old.isAssertion(triple); }))
                return false;
        }
        for (const TermId predicate : m_new.graph->predicates())
            if (relates(predicate))
                before.try_emplace(predicate);
        return compare(m_old.graph->with(RDF::type), RDF::type, m_found.addedTypes) &&
               std::ranges::all_of(before, [this](const auto& entry) {
                   return compare(entry.second, entry.first, m_found.addedRelations);
               });
    }

    /// Compares the assertions with one predicate in the two graphs, and lists the new ones in `added`. Returns false
    /// if one was removed. Both are in the same order, but for the terms whose ids have changed.
    bool compare(std::span<const Triple> before, TermId predicate, std::vector<TripleId>& added) const
    {
        m_job.poll();
        const Graph& graph = *m_new.graph;
        const std::span<const Triple> after = graph.with(predicate);
        auto next = after.begin();
        const auto passUpTo = [&](std::uint64_t ends) {
            for (; next != after.end() && pack(next->subject, next->object) < ends; ++next)
                if (m_new.isAssertion(*next))
                    added.push_back(graph.idOf(*next));
        };
        for (const Triple& triple : before) {
            if (!m_old.isAssertion(triple))
                continue;
            if (std::max(triple.subject, triple.object) >= m_match.firstMovedTerm()) {
                const TripleId id = graph.find(m_match.term(triple.subject), predicate, m_match.term(triple.object));
                if (id == noTriple || !m_new.isAssertion(graph.triples()[id]))
                    return false;
                continue;
            }
            passUpTo(pack(triple.subject, triple.object));
            if (next == after.end() || next->subject != triple.subject || next->object != triple.object ||
                !m_new.isAssertion(*next++))
                return false;
        }
        passUpTo(pack(noTerm, noTerm));
        return true;
    }

    [[nodiscard]] bool keepsComputed() const
    {
        std::vector<std::array<TermId, 3>> facts;
        facts.reserve(m_new.computed.size());
        for (const Triple& fact : m_new.computed)
            facts.push_back({fact.subject, fact.predicate, fact.object});
        std::ranges::sort(facts);
        return std::ranges::all_of(m_old.computed, [&](const Triple& fact) {
            return std::ranges::binary_search(
                facts, std::array{m_match.term(fact.subject), m_match.term(fact.predicate), m_match.term(fact.object)});
        });
    }

    bool matchNodes()
    {
        const TermTable& terms = m_old.terms();
        m_nodes.assign(terms.size(), noTerm);
        for (TermId old = 0; old < terms.size(); ++old) {
            const TermId term = m_match.term(old);
            const TermId least = m_previous.representative[old];
            if (terms.isLiteral(old)) {
                // Another literal of the same value may be the representative now.
                if (term != noTerm)
                    m_nodes[least] = m_rules.leastLiterals[term];
            } else if (least == old) {
                m_nodes[old] = term;
            } else if (term == noTerm || m_match.term(least) == noTerm) {
                return false;
            } else {
                m_found.merged.push_back({term, m_match.term(least)});
            }
        }
        return true;
    }

    /// A term can stop being an individual, a class or a property though no statement was removed, as when only a
    /// deleted constraint used it as a class. Its types are then derived again from its `rdf:type` statements. That is
    /// safe only if no conclusion about another term rested on them.
    bool keepsUses()
    {
        const Entities& before = m_old.entities;
        const Entities& after = m_new.entities;
        IdSet<TermId> withImpliedValues;
        for (const RuleBase::AtomRules& rules : m_oldRules.atoms)
            if (rules.atLeast.count != 0)
                withImpliedValues.insert(rules.atLeast.role.property());
        for (TermId old = 0; old < m_nodes.size(); ++old) {
            const TermId term = m_match.term(old);
            if (term != noTerm && before.usesOf(old) == after.usesOf(term))
                continue;
            if (term != noTerm && (before.isAnnotation(old) != after.isAnnotation(term) ||
                                   (before.is(old, Use::DataProperty) != after.is(term, Use::DataProperty) &&
                                    withImpliedValues.contains(old))))
                return false;
            const auto lost = [&](Use use) { return before.is(old, use) && (term == noTerm || !after.is(term, use)); };
            if (!lost(Use::Individual) && !lost(Use::Class) && !lost(Use::Property))
                continue;
            if (m_previous.representative[old] != old || !m_previous.aliasesOf(old).empty() ||
                mayHaveAffectedOthers(lost(Use::Individual)))
                return false;
            m_nodes[old] = noTerm;
            if (term != noTerm)
                m_reset.push_back(term);
        }
        return true;
    }

    /// Can a conclusion about another term have rested on this one being an `owl:Thing`, an `owl:Class` or an
    /// `rdf:Property`? A term with no property assertion affects others only through nominals and SWRL rules, as in
    /// `owl:Thing(?x) → A(b)`. Being a class or a property matters only if some rule has that type as a condition.
    [[nodiscard]] bool mayHaveAffectedOthers(bool asIndividual) const
    {
        const auto isCondition = [this](TermId type) {
            const Atom atom = m_oldRules.expressions.findClass(type);
            return atom != noExpr && m_oldRules.atoms[atom].isCondition;
        };
        const auto isRule = [this](AxiomId id) { return m_old.axioms[id].kind == AxiomKind::Rule; };
        return (asIndividual || isCondition(OWL::Class) || isCondition(RDFS::Class) || isCondition(RDF::Property)) &&
               (!m_oldRules.nominals.empty() || std::ranges::any_of(m_oldRules.assertions, isRule));
    }

    /// Fails if a pair has a property or an end that is not kept.
    bool takeRelations()
    {
        const auto take = [this](const std::map<TermId, PairSet>& from, std::map<TermId, PairSet>& to) {
            return std::ranges::all_of(from, [&](const auto& entry) {
                m_job.poll();
                const PairSet renamed = entry.second.renamed(m_nodes);
                bool whole = m_match.term(entry.first) != noTerm;
                if (!renamed.isCopyOf(entry.second))
                    renamed.forEach([&](Pair pair) { whole = whole && pair.from != noTerm && pair.to != noTerm; });
                to[m_match.term(entry.first)] = renamed;
                return whole;
            });
        };
        for (const TermId property : m_previous.basis.unstated)
            m_found.unstated.insert(m_match.term(property));
        return take(m_previous.basis.known, m_found.known) && take(m_previous.basis.stated, m_found.stated);
    }

    /// Adds the new id of an atom to `core`, unless the new rules have no use for it. Returns false if a full run might
    /// not derive it.
    bool takeAtom(Atom old, std::vector<Atom>& core) const
    {
        const Atom atom = m_match.atom(old);
        if (atom == noExpr)
            return true;
        const RuleBase::AtomRules& before = m_oldRules.atoms[old];
        const RuleBase::AtomRules& after = m_rules.atoms[atom];
        if (before.nominal != noTerm && after.nominal == noTerm)
            return true;
        if (before.isCondition && !after.isCondition && after.nominal == noTerm &&
            !m_rules.expressions[atom].isNamedClass()) {
            if (!after.isConclusion)
                return true;
            // The atom is no longer a query, but is still on the right of an axiom. The node may have had it for either
            // reason. Keeping it changes no result only if reasoning is complete and the expression is Horn.
            if (!m_rules.partlyUsed.empty() || !isHornCondition(m_rules.expressions, atom))
                return false;
        }
        core.push_back(atom);
        return true;
    }

    bool takeTypes()
    {
        const IncrementalBasis& basis = m_previous.basis;
        m_found.cores.resize(m_previous.typeSets.size());
        for (std::uint32_t set = 0; set < m_found.cores.size(); ++set) {
            m_job.poll();
            std::vector<Atom>& core = m_found.cores[set];
            const auto take = [&](Atom atom) { return takeAtom(atom, core); };
            if (!std::ranges::all_of(m_previous.typeSets[set], take) ||
                !std::ranges::all_of(basis.auxiliaryTypes[set], take))
                return false;
            // `owl:Nothing` is left to be derived again, so that the clash gets its reasons back.
            if (!contains(listAt(basis.unsatisfiableCores, set), ExprPool::nothing))
                std::erase(core, ExprPool::nothing);
        }
        m_found.coreOf.resize(m_new.terms().size());
        for (TermId old = 0; old < m_nodes.size(); ++old)
            if (m_nodes[old] != noTerm && m_previous.typeSetOf[old] != 0)
                m_found.coreOf[m_nodes[old]] = m_previous.typeSetOf[old];
        return true;
    }

    void noteAppliedRules()
    {
        // Range violations are not carried over, so the rules on their roles must run again to find them.
        std::set<Role> faulty;
        for (const Clash& clash : m_previous.clashes)
            if (clash.kind == Clash::Kind::OutOfRange)
                faulty.insert(clash.roles.front());
        const auto noteForAll = [&](Role role, Atom holder, Atom filler) {
            if (!faulty.contains(role))
                m_found.forAlls.emplace(m_match.role(role), m_match.atom(holder), m_match.atom(filler));
        };
        for (const auto& [key, ranges] : m_oldRules.ranges)
            for (const RuleBase::Consequence& range : ranges)
                noteForAll(Role::fromKey(key), ExprPool::anything, range.atom);
        for (Atom holder = 0; holder < m_oldRules.atoms.size(); ++holder) {
            m_job.poll();
            for (const RuleBase::ForAll& rule : m_oldRules.atoms[holder].forAlls)
                noteForAll(rule.role, holder, rule.filler);
        }
        for (const auto& [key, conditions] : m_oldRules.dataConditions)
            for (const RuleBase::MinCondition& condition : conditions)
                m_found.dataConditions.emplace(m_match.role(Role::fromKey(key)), m_match.atom(condition.filler),
                                               m_match.atom(condition.result));
        for (const auto& [key, results] : m_oldRules.hasValueConditions)
            for (const Atom result : results)
                m_found.hasValueConditions.emplace(m_match.role(Role::fromKey(static_cast<std::uint32_t>(key >> 32U))),
                                                   m_nodes[static_cast<TermId>(key)], m_match.atom(result));
        for (const auto& condition : m_oldRules.hasSelfConditions)
            m_found.hasSelfConditions.insert(m_match.term(condition.first));
    }

    const Closure& m_previous;
    const RuleBase& m_oldRules;
    const RuleBase& m_rules;
    const Ontology& m_old;
    const Ontology& m_new;
    const IdMapping& m_match;
    const Job& m_job;
    std::vector<TermId> m_nodes; ///< By earlier representative: the later one, or `noTerm` if nothing of it is kept.
    std::vector<TermId> m_reset; ///< Later terms that start afresh.
    IncrementalStart m_found;
};

} // namespace

std::optional<IncrementalStart> findIncrementalStart(const Closure& previous, const RuleBase& rules, const Job& job)
{
    if (previous.rules->reasoner != rules.reasoner)
        return std::nullopt;
    const std::optional<IdMapping> match = IdMapping::between(*previous.rules, rules, job);
    if (!match || !match->keepsAxioms())
        return std::nullopt;
    return IncrementalStartBuilder(previous, rules, *match, job).find();
}

} // namespace ontogauge::reasoner
