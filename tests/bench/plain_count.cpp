#include "tests/bench/plain_count.h"

#include "engine/rdf/graph/vocabulary.h"

#include <set>

namespace ontogauge::testing::bench {
namespace {

/// Applies every axiom to everything, until nothing is new.
class PlainReasoner {
public:
    explicit PlainReasoner(const Ontology& ontology)
        : m_ontology(ontology), m_pool(ontology.expressions), m_members(m_pool.size())
    {
        for (const Triple& triple : ontology.graph->triples()) {
            if (!ontology.entities.is(triple.subject, Use::Individual))
                continue;
            if (triple.predicate == RDF::type)
                addType(triple.subject, m_pool.findClass(triple.object));
            else
                addLink(Role(triple.predicate), triple.subject, triple.object);
        }
        while (std::exchange(m_grew, false))
            for (const Axiom& axiom : ontology.axioms)
                apply(axiom);
    }

    [[nodiscard]] const std::vector<TermId>& individuals() const { return m_individuals; }

    [[nodiscard]] std::span<const TermId> values(Role role, TermId node) const
    {
        const auto found = m_values.find(role.key());
        return found == m_values.end() ? std::span<const TermId>() : listAt(found->second, node);
    }

    /// `implied` says whether a value that is only said to exist meets `some`.
    [[nodiscard]] bool holds(TermId node, ExprId id, bool implied) const
    {
        const Expr& e = m_pool[id];
        const auto fitting = [&] {
            return std::ranges::count_if(values(e.role, node),
                                         [&](TermId value) { return holds(value, e.filler(), implied); });
        };
        const auto atLeast = [&](std::uint32_t count) {
            return fitting() >= count || (implied && count == 1 && hasImplied(node, e));
        };
        switch (e.kind) {
        case ExprKind::Anything: return true;
        case ExprKind::Nothing: return false;
        case ExprKind::Class: return isA(node, id);
        case ExprKind::And:
            return std::ranges::all_of(e.operands, [&](ExprId part) { return holds(node, part, implied); });
        case ExprKind::Some: return atLeast(1);
        case ExprKind::Min: return atLeast(e.count);
        case ExprKind::Max: return fitting() <= e.count;
        case ExprKind::Exactly: return atLeast(e.count) && fitting() <= e.count;
        case ExprKind::Only: return fitting() == std::ssize(values(e.role, node));
        case ExprKind::Value: return contains(values(e.role, node), e.term);
        case ExprKind::Datatype:
            return m_ontology.terms().isLiteral(node) && m_ontology.terms().datatype(node) == e.term;
        case ExprKind::Thing:
        case ExprKind::Or:
        case ExprKind::Not:
        case ExprKind::OneOf:
        case ExprKind::Self:
        case ExprKind::DataNot:
        case ExprKind::Component:
        case ExprKind::Auxiliary: break;
        }
        throw std::logic_error("The plain reasoner does not know this expression.");
    }

    [[nodiscard]] bool isA(TermId node, ExprId id) const { return !m_members[id].empty() && m_members[id][node]; }

private:
    [[nodiscard]] bool hasImplied(TermId node, const Expr& wanted) const
    {
        return std::ranges::any_of(m_existentials, [&](ExprId id) {
            return isA(node, id) && isSubRole(m_pool[id].role, wanted.role) &&
                   isSubclass(m_pool[id].filler(), wanted.filler());
        });
    }

    [[nodiscard]] bool isSubRole(Role sub, Role super) const
    {
        return sub == super || std::ranges::any_of(m_ontology.axioms, [&](const Axiom& axiom) {
                   return axiom.kind == AxiomKind::SubPropertyOf && axiom.roles[0] == sub &&
                          isSubRole(axiom.roles[1], super);
               });
    }

    [[nodiscard]] bool isSubclass(ExprId sub, ExprId super) const
    {
        return sub == super || super == ExprPool::anything ||
               std::ranges::any_of(m_ontology.axioms, [&](const Axiom& axiom) {
                   return axiom.kind == AxiomKind::SubClassOf && axiom.classes[0] == sub &&
                          isSubclass(axiom.classes[1], super);
               });
    }

    void addType(TermId node, ExprId id)
    {
        if (isA(node, id))
            return;
        const Expr& e = m_pool[id];
        if (m_members[id].empty() && e.kind == ExprKind::Some)
            m_existentials.push_back(id);
        m_members[id].resize(m_ontology.terms().size());
        m_members[id][node] = m_grew = true;
        if (e.kind == ExprKind::And)
            for (const ExprId part : e.operands)
                addType(node, part);
    }

    void addLink(Role role, TermId from, TermId to)
    {
        if (role.isInverse())
            return addLink(role.inverse(), to, from);
        if (!m_pairs[role.key()].insert(pack(from, to)).second)
            return;
        m_values[role.key()][from].push_back(to);
        if (!m_ontology.terms().isLiteral(to))
            m_values[role.inverse().key()][to].push_back(from);
        m_grew = true;
    }

    template <typename Visit>
    void eachLink(Role role, Visit visit)
    {
        for (const auto& [from, all] : IdMap<TermId, std::vector<TermId>>(m_values[role.key()]))
            for (const TermId to : all)
                visit(from, to);
    }

    void includeClass(ExprId sub, ExprId super)
    {
        for (const TermId node : m_individuals)
            if (!isA(node, super) && holds(node, sub, true))
                addType(node, super);
    }

    void includeRole(Role sub, Role super)
    {
        eachLink(sub, [&](TermId from, TermId to) { addLink(super, from, to); });
    }

    void apply(const Axiom& axiom)
    {
        const std::vector<Role>& roles = axiom.roles;
        const std::vector<ExprId>& classes = axiom.classes;
        switch (axiom.kind) {
        case AxiomKind::EquivalentClasses: includeClass(classes[1], classes[0]); [[fallthrough]];
        case AxiomKind::SubClassOf: return includeClass(classes[0], classes[1]);
        case AxiomKind::SubPropertyOf: return includeRole(roles[0], roles[1]);
        case AxiomKind::InverseProperties:
            includeRole(roles[0], roles[1].inverse());
            return includeRole(roles[1], roles[0].inverse());
        case AxiomKind::Domain: return eachLink(roles[0], [&](TermId from, TermId) { addType(from, classes[0]); });
        case AxiomKind::Range: return eachLink(roles[0], [&](TermId, TermId to) { addType(to, classes[0]); });
        case AxiomKind::Transitive:
            return eachLink(roles[0], [&](TermId from, TermId middle) {
                const std::span<const TermId> further = values(roles[0], middle);
                for (const TermId to : std::vector(further.begin(), further.end()))
                    addLink(roles[0], from, to);
            });
        case AxiomKind::Functional: // The data has one value each, and no two disjoint classes share an instance.
        case AxiomKind::DisjointClasses: return;
        case AxiomKind::DisjointUnion:
        case AxiomKind::PropertyChain:
        case AxiomKind::EquivalentProperties:
        case AxiomKind::DisjointProperties:
        case AxiomKind::InverseFunctional:
        case AxiomKind::Symmetric:
        case AxiomKind::Asymmetric:
        case AxiomKind::Reflexive:
        case AxiomKind::Irreflexive:
        case AxiomKind::HasKey:
        case AxiomKind::DatatypeDefinition:
        case AxiomKind::ClassAssertion:
        case AxiomKind::PropertyAssertion:
        case AxiomKind::NegativeAssertion:
        case AxiomKind::SameIndividual:
        case AxiomKind::DifferentIndividuals:
        case AxiomKind::Rule:
        case AxiomKind::Declaration: throw std::logic_error("The plain reasoner does not know this axiom.");
        }
    }

    const Ontology& m_ontology;
    const ExprPool& m_pool;
    std::vector<TermId> m_individuals = m_ontology.entities.all(Use::Individual);
    std::vector<std::vector<bool>> m_members; ///< By expression, then by term.
    std::vector<ExprId> m_existentials;
    std::map<std::uint32_t, IdSet<std::uint64_t>> m_pairs;
    std::map<std::uint32_t, IdMap<TermId, std::vector<TermId>>> m_values;
    bool m_grew = false;
};

} // namespace

std::map<std::string, Counts> plainCounts(const Model& model)
{
    const PlainReasoner facts(*model.ontology);
    std::map<std::string, Counts> found;
    for (const Constraint& constraint : model.constraints) {
        Counts& counts = found[std::string(localName(constraint.id))];
        for (const TermId node : facts.individuals()) {
            if (!facts.holds(node, constraint.condition, true))
                continue;
            ++counts.checked;
            counts.violating += facts.holds(node, constraint.conclusion, constraint.mode == Mode::Descriptive) ? 0 : 1;
        }
    }
    return found;
}

std::vector<Habit> plainHabits(const Model& model)
{
    const Ontology& ontology = *model.ontology;
    const PlainReasoner facts(ontology);
    std::vector<std::vector<TermId>> types(ontology.terms().size());
    for (const TermId named : ontology.entities.all(Use::Class))
        for (const TermId node : facts.individuals())
            if (facts.isA(node, ontology.expressions.findClass(named)))
                types[node].push_back(named);
    std::set<Habit> found;
    for (const TermId property : ontology.entities.all(Use::Property)) {
        for (const Role role : {Role(property), Role(property).inverse()}) {
            std::set<std::pair<std::vector<TermId>, std::vector<TermId>>> ends;
            for (const TermId node : facts.individuals())
                for (const TermId value : facts.values(role, node))
                    ends.emplace(types[node], types[value]);
            for (const auto& [own, others] : ends) {
                for (const TermId named : own) {
                    found.insert({named, role, noTerm});
                    for (const TermId filler : others)
                        found.insert({named, role, filler});
                }
            }
        }
    }
    return {found.begin(), found.end()};
}

} // namespace ontogauge::testing::bench
