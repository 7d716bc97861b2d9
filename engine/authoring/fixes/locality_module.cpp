#include "engine/authoring/fixes/locality_module.h"

#include "engine/owl/model/axiom_reader.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {
namespace {

/// Grows a signature until every axiom outside the module holds once all other classes and properties are empty.
class ModuleGrower {
public:
    explicit ModuleGrower(FixContext& context)
        : m_context(context),
          m_axioms(context.ontology.axioms),
          m_pool(context.ontology.expressions),
          m_isIn(context.terms.size()),
          m_isReached(context.terms.size()),
          m_isTaken(context.graph.triples().size()),
          m_isAxiomTaken(m_axioms.size())
    {
        m_isIn[OWL::topObjectProperty] = m_isIn[OWL::topDataProperty] = true;
        for (AxiomId id = 0; id < m_axioms.size(); ++id) {
            eachTermOf(m_axioms[id], [&](TermId term, bool /*isIndividual*/) { m_mentions[term].push_back(id); });
            m_hasKeys = m_hasKeys || m_axioms[id].kind == AxiomKind::HasKey ||
                        (m_axioms[id].kind == AxiomKind::InverseFunctional &&
                         context.entities.is(m_axioms[id].roles.front().property(), Use::DataProperty));
        }
    }

    void add(TermId term, bool isIndividual)
    {
        const bool isNew = !m_isIn[term] || (isIndividual && !m_isReached[term]);
        if (isIndividual && !m_isReached[term])
            m_individuals.push_back(term);
        m_isIn[term] = true;
        m_isReached[term] = m_isReached[term] || isIndividual;
        if (isNew)
            m_fresh.push_back(term);
    }

    /// Returns the main triples of the module.
    std::vector<TripleId> grow(const Job& job)
    {
        constexpr std::size_t mostAssertions = 10'000;
        for (AxiomId id = 0; id < m_axioms.size(); ++id)
            consider(id);
        std::size_t assertions = 0;
        for (std::size_t next = 0; !m_fresh.empty() || next < m_individuals.size();) {
            job.poll();
            if (m_fresh.empty()) {
                for (const TripleId id : m_context.usesOf(m_individuals[next++])) {
                    if (m_isTaken[id] || !isAssertion(m_context.triple(id)))
                        continue;
                    if (++assertions <= mostAssertions)
                        takeAssertion(id);
                }
                continue;
            }
            const TermId term = m_fresh.back();
            m_fresh.pop_back();
            for (const AxiomId id : listAt(m_mentions, term))
                consider(id);
        }
        isComplete = assertions <= mostAssertions;
        return m_taken;
    }

    bool isComplete = true;

private:
    template <typename Visit>
    void eachTermOf(ExprId id, Visit& visit) const
    {
        const Expr& e = m_pool[id];
        if (e.isRestriction())
            visit(e.role.property(), false);
        if (e.term != noTerm)
            visit(e.term, e.kind == ExprKind::Value && !m_context.terms.isLiteral(e.term));
        for (const TermId member : e.kind == ExprKind::OneOf && !e.isData() ? e.terms : std::vector<TermId>())
            visit(member, true);
        for (const ExprId operand : e.operands)
            eachTermOf(operand, visit);
    }

    template <typename Visit>
    void eachTermOf(const Axiom& axiom, Visit visit) const
    {
        for (const ExprId id : axiom.classes)
            eachTermOf(id, visit);
        for (const Role role : axiom.roles)
            visit(role.property(), false);
        for (const TermId term : axiom.terms)
            visit(term, !m_context.terms.isLiteral(term));
        if (!axiom.rule)
            return;
        for (const auto* atoms : {&axiom.rule->body, &axiom.rule->head}) {
            for (const RuleAtom& atom : *atoms) {
                if (atom.type != noExpr)
                    eachTermOf(atom.type, visit);
                if (atom.kind == RuleAtom::Kind::Property)
                    visit(atom.role.property(), false);
                for (const TermId argument : atom.arguments)
                    if (!contains(axiom.rule->variables, argument) && !m_context.terms.isLiteral(argument))
                        visit(argument, true);
            }
        }
    }

    [[nodiscard]] bool isOut(Role role) const { return !m_isIn[role.property()]; }

    /// Whether the expression has no instance if `isEmpty` is true, and has all if it is false.
    [[nodiscard]] bool isTrivial(ExprId id, bool isEmpty) const
    {
        const Expr& e = m_pool[id];
        const auto isAlike = [&](ExprId part) { return isTrivial(part, isEmpty); };
        const auto hasNoValue = [&] { return isOut(e.role) || (!e.operands.empty() && isTrivial(e.filler(), true)); };
        if (e.isData())
            return false;
        switch (e.kind) {
        case ExprKind::Anything:
        case ExprKind::Thing: return !isEmpty;
        case ExprKind::Nothing: return isEmpty;
        case ExprKind::Class: return isEmpty && !m_isIn[e.term];
        case ExprKind::And:
        case ExprKind::Or:
            return (e.kind == ExprKind::And) == isEmpty ? std::ranges::any_of(e.operands, isAlike)
                                                        : std::ranges::all_of(e.operands, isAlike);
        case ExprKind::Not: return isTrivial(e.filler(), !isEmpty);
        case ExprKind::Some:
        case ExprKind::Value:
        case ExprKind::Self: return isEmpty && hasNoValue();
        case ExprKind::Only: return !isEmpty && (isOut(e.role) || isTrivial(e.filler(), false));
        case ExprKind::Min: return e.count == 0 ? !isEmpty : isEmpty && hasNoValue();
        case ExprKind::Max: return !isEmpty && hasNoValue();
        case ExprKind::Exactly: return (e.count != 0) == isEmpty && hasNoValue();
        case ExprKind::OneOf:
        case ExprKind::Datatype:
        case ExprKind::DataNot:
        case ExprKind::Component:
        case ExprKind::Auxiliary: break;
        }
        return false;
    }

    [[nodiscard]] bool isLocal(const Axiom& axiom) const
    {
        const auto isEmpty = [this](ExprId id) { return isTrivial(id, true); };
        const auto isFull = [this](ExprId id) { return isTrivial(id, false); };
        const auto isUnused = [this](Role role) { return isOut(role); };
        const auto reached = [&] {
            return std::ranges::count_if(axiom.terms, [this](TermId term) { return m_isReached[term]; });
        };
        switch (axiom.kind) {
        case AxiomKind::SubClassOf: return isEmpty(axiom.classes[0]) || isFull(axiom.classes[1]);
        case AxiomKind::EquivalentClasses:
            return std::ranges::all_of(axiom.classes, isEmpty) || std::ranges::all_of(axiom.classes, isFull);
        case AxiomKind::DisjointClasses: return std::ranges::count_if(axiom.classes, std::not_fn(isEmpty)) < 2;
        case AxiomKind::DisjointUnion: return std::ranges::all_of(axiom.classes, isEmpty);
        case AxiomKind::SubPropertyOf:
        case AxiomKind::PropertyChain: return std::any_of(axiom.roles.begin(), axiom.roles.end() - 1, isUnused);
        case AxiomKind::DisjointProperties: return std::ranges::count_if(axiom.roles, std::not_fn(isUnused)) < 2;
        case AxiomKind::Domain:
        case AxiomKind::Range: return isOut(axiom.roles[0]) || isFull(axiom.classes[0]);
        case AxiomKind::EquivalentProperties:
        case AxiomKind::InverseProperties:
        case AxiomKind::Functional:
        case AxiomKind::InverseFunctional:
        case AxiomKind::Transitive:
        case AxiomKind::Symmetric:
        case AxiomKind::Asymmetric:
        case AxiomKind::Irreflexive: return std::ranges::all_of(axiom.roles, isUnused);
        case AxiomKind::HasKey: return isEmpty(axiom.classes[0]) || std::ranges::any_of(axiom.roles, isUnused);
        case AxiomKind::DatatypeDefinition:
            return m_pool[axiom.classes[0]].term == noTerm || !m_isIn[m_pool[axiom.classes[0]].term];
        case AxiomKind::ClassAssertion:
        case AxiomKind::PropertyAssertion:
        case AxiomKind::NegativeAssertion:
        case AxiomKind::SameIndividual: return reached() == 0;
        case AxiomKind::DifferentIndividuals: return reached() < 2;
        case AxiomKind::Rule:
            return std::ranges::any_of(axiom.rule->body, [&](const RuleAtom& atom) {
                return atom.kind == RuleAtom::Kind::Class ? isEmpty(atom.type)
                                                          : atom.kind == RuleAtom::Kind::Property && isOut(atom.role);
            });
        case AxiomKind::Reflexive:
        case AxiomKind::Declaration: break;
        }
        return false;
    }

    void consider(AxiomId id)
    {
        const Axiom& axiom = m_axioms[id];
        if (m_isAxiomTaken[id] || axiom.source == noTriple || isLocal(axiom))
            return;
        m_isAxiomTaken[id] = true;
        m_taken.push_back(axiom.source);
        // That names are disjoint or different gives none of them an instance, so they need not join the signature.
        const bool isOfNames =
            axiom.kind == AxiomKind::DifferentIndividuals ||
            (axiom.kind == AxiomKind::DisjointClasses &&
             std::ranges::all_of(axiom.classes, [this](ExprId part) { return m_pool[part].isNamedClass(); }));
        if (!isOfNames)
            eachTermOf(axiom, [this](TermId term, bool isIndividual) { add(term, isIndividual); });
    }

    [[nodiscard]] bool isAssertion(const Triple& triple) const
    {
        const Entities& entities = m_context.entities;
        if (!m_context.ontology.isAssertion(triple))
            return false;
        if (triple.predicate == RDF::type)
            return m_isReached[triple.subject] &&
                   (entities.is(triple.object, Use::Class) || triple.object == OWL::Nothing);
        // An annotation counts only where an axiom gives its property a meaning.
        return m_mentions.contains(triple.predicate) && (m_isReached[triple.subject] || m_isReached[triple.object]);
    }

    void takeAssertion(TripleId id)
    {
        const Triple& triple = m_context.triple(id);
        m_isTaken[id] = true;
        m_taken.push_back(id);
        add(triple.subject, true);
        add(triple.object, triple.predicate != RDF::type && !m_context.terms.isLiteral(triple.object));
        if (triple.predicate == RDF::type)
            return;
        add(triple.predicate, false);
        // A key makes one of the individuals that share a value.
        if (m_hasKeys && m_context.terms.isLiteral(triple.object))
            for (const TermId sharer : sharersOf(triple))
                add(sharer, true);
    }

    [[nodiscard]] std::span<const TermId> sharersOf(const Triple& triple)
    {
        const std::vector<TermId>& least = m_context.review.closure().rules->leastLiterals;
        if (m_indexed.insert(triple.predicate).second)
            for (const Triple& use : m_context.graph.with(triple.predicate))
                m_sharers[pack(use.predicate, least[use.object])].push_back(use.subject);
        return listAt(m_sharers, pack(triple.predicate, least[triple.object]));
    }

    FixContext& m_context;
    const std::vector<Axiom>& m_axioms;
    const ExprPool& m_pool;
    IdMap<TermId, std::vector<AxiomId>> m_mentions;
    std::vector<bool> m_isIn;      ///< By term: it is in the signature.
    std::vector<bool> m_isReached; ///< By term: it is there as an individual.
    std::vector<bool> m_isTaken;   ///< By triple, for assertions.
    std::vector<bool> m_isAxiomTaken;
    std::vector<TermId> m_fresh;       ///< The terms whose axioms are still to be considered again.
    std::vector<TermId> m_individuals; ///< The nearest first.
    std::vector<TripleId> m_taken;
    bool m_hasKeys = false;
    IdSet<TermId> m_indexed;
    IdMap<std::uint64_t, std::vector<TermId>> m_sharers; ///< By property and value.
};

} // namespace

LocalityModule extractModule(FixContext& context, std::span<const TermId> classes, std::span<const TermId> individuals,
                             const Job& job)
{
    ModuleGrower grower(context);
    for (const TermId named : classes)
        grower.add(named, false);
    for (const TermId individual : individuals)
        grower.add(individual, true);
    std::vector<TripleId> ids;
    for (const TripleId main : grower.grow(job))
        append(ids, context.ontology.triplesOfAxiom(main));
    std::vector<TermId> used(classes.begin(), classes.end());
    append(used, individuals);
    for (const TripleId id : ids)
        used.insert(used.end(), {context.triple(id).subject, context.triple(id).predicate, context.triple(id).object});
    sortUnique(used);
    for (const TermId term : used)
        for (const Triple& typing : context.graph.with(term, RDF::type))
            if (context.entities.is(typing.object, Use::BuiltIn) && typing.object != OWL::Nothing &&
                !propertyCharacteristics.contains(typing.object) &&
                !context.ontology.withheld[context.graph.idOf(typing)])
                ids.push_back(context.graph.idOf(typing));
    sortUnique(ids);

    LocalityModule part{.isComplete = grower.isComplete};
    GraphBuilder builder;
    builder.beginFile("module");
    const auto copyOf = [&](TermId term) {
        const auto known = part.terms.find(term);
        return known != part.terms.end() ? known->second : part.terms[term] = context.node(term).addTo(builder.terms());
    };
    std::ranges::for_each(used, copyOf);
    // A triple's line is its position in `ids`.
    for (std::uint32_t line = 1; line <= ids.size(); ++line) {
        const Triple& triple = context.triple(ids[line - 1]);
        builder.add(copyOf(triple.subject), copyOf(triple.predicate), copyOf(triple.object), line, line);
    }
    const auto graph = std::make_shared<const Graph>(std::move(builder).finish(job));
    for (const Triple& triple : graph->triples())
        part.origins.push_back(ids[graph->locate(triple.place).line - 1]);
    auto ontology = std::make_shared<Ontology>(graph);
    Diagnostics repeated;
    readOntology(*ontology, repeated, job);
    part.ontology = std::move(ontology);
    return part;
}

std::shared_ptr<const Ontology> ontologyWithout(const Ontology& ontology, const std::vector<bool>& isLeftOut)
{
    auto rest = std::make_shared<Ontology>(ontology);
    std::vector<bool> isGone = isLeftOut;
    for (TripleId id = 0; id < isLeftOut.size(); ++id)
        if (isLeftOut[id])
            for (const TripleId way : {id, mirrorOf(*ontology.graph, id)})
                if (way != noTriple)
                    rest->withheld[way] = isGone[way] = true;
    std::erase_if(rest->axioms, [&](const Axiom& axiom) { return axiom.source != noTriple && isGone[axiom.source]; });
    return rest;
}

} // namespace ontogauge::authoring
