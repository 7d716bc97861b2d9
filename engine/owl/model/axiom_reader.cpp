#include "engine/owl/model/axiom_reader.h"

#include "engine/base/text.h"
#include "engine/owl/model/rule_reader.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {
namespace {

constexpr auto axiomPredicates = std::to_array<TermId>({RDFS::subClassOf,
                                                        OWL::equivalentClass,
                                                        OWL::disjointWith,
                                                        OWL::disjointUnionOf,
                                                        RDFS::subPropertyOf,
                                                        OWL::propertyChainAxiom,
                                                        OWL::equivalentProperty,
                                                        OWL::inverseOf,
                                                        OWL::propertyDisjointWith,
                                                        RDFS::domain,
                                                        RDFS::range,
                                                        OWL::hasKey,
                                                        OWL::members,
                                                        OWL::distinctMembers,
                                                        OWL::sourceIndividual,
                                                        SWRL::head,
                                                        RDF::type,
                                                        OWL::sameAs,
                                                        OWL::differentFrom,
                                                        SUB::subclass,
                                                        SUB::subclassInDisjointUnion,
                                                        SUB::subclassInPartition,
                                                        SUB::subclassInSetOfExclusiveSubclasses,
                                                        SUB::loneSubclass,
                                                        SUB::nonNaturalSubclass,
                                                        SUB::subclassInExclusionSetOrAlone,
                                                        SUB::looseSubclass});

/// Parses the axiom, if any, that has a given main triple.
class AxiomReader {
public:
    AxiomReader(Ontology& ontology, ExpressionReader& reader)
        : m_ontology(ontology), m_graph(*ontology.graph), m_entities(ontology.entities), m_reader(reader)
    {
    }

    std::optional<Axiom> read(const Triple& triple)
    {
        const auto [subject, predicate, object, place] = triple;
        if (m_graph.terms().isTripleTerm(object))
            m_reader.fail(place, Text::tr("An axiom of OWL cannot be about a triple term.").str());
        switch (predicate) {
        case RDFS::subClassOf: return classPair(AxiomKind::SubClassOf, triple);
        case OWL::disjointWith: return classPair(AxiomKind::DisjointClasses, triple);
        case OWL::equivalentClass:
            if (m_reader.isWrapper(subject))
                return std::nullopt;
            return classPair(AxiomKind::EquivalentClasses, triple);
        case OWL::disjointUnionOf: {
            Axiom axiom{.kind = AxiomKind::DisjointUnion, .classes = {m_reader.expression(subject, place)}};
            append(axiom.classes, m_reader.expressions(object, place));
            return axiom;
        }
        case RDFS::subPropertyOf: return rolePair(AxiomKind::SubPropertyOf, triple);
        case OWL::equivalentProperty: return rolePair(AxiomKind::EquivalentProperties, triple);
        case OWL::propertyDisjointWith: return rolePair(AxiomKind::DisjointProperties, triple);
        case OWL::inverseOf:
            // A blank node's first such triple defines it as an inverse. Any further one is an axiom about that
            // inverse.
            if (m_graph.terms().isBlank(subject) && object == m_graph.value(subject, OWL::inverseOf))
                return std::nullopt;
            return rolePair(AxiomKind::InverseProperties, triple);
        case OWL::propertyChainAxiom: return chain(triple);
        case RDFS::domain:
        case RDFS::range:
            return Axiom{.kind = predicate == RDFS::domain ? AxiomKind::Domain : AxiomKind::Range,
                         .classes = {m_reader.expression(object, place)},
                         .roles = {m_reader.role(subject, place)}};
        case OWL::hasKey:
            return Axiom{.kind = AxiomKind::HasKey,
                         .classes = {m_reader.expression(subject, place)},
                         .roles = m_reader.roles(object, place)};
        case OWL::members:
        case OWL::distinctMembers: return members(triple);
        case OWL::sourceIndividual: return negativeAssertion(triple);
        case SWRL::head:
            return Axiom{.kind = AxiomKind::Rule,
                         .rule = std::make_shared<const Rule>(readRule(m_ontology, m_reader, triple))};
        case OWL::sameAs: return sameAs(triple);
        case OWL::differentFrom: return Axiom{.kind = AxiomKind::DifferentIndividuals, .terms = {subject, object}};
        case RDF::type: return typed(triple);
        // A sub: property, from class to subclass.
        default: return classPair(AxiomKind::SubClassOf, {object, predicate, subject, place});
        }
    }

    /// `:A owl:unionOf (...)`, which is how OWL 1 defines a class.
    Axiom namedDefinition(const Triple& triple)
    {
        const ExprId definition = m_reader.definition(triple.subject, triple.place);
        if (m_ontology.expressions[definition].isData())
            m_entities.mark(triple.subject, Use::Datatype);
        return equivalence(m_reader.expression(triple.subject, triple.place), definition);
    }

private:
    [[nodiscard]] Axiom equivalence(ExprId a, ExprId b) const
    {
        const bool data = m_ontology.expressions[a].isData() && m_ontology.expressions[b].isData();
        return {.kind = data ? AxiomKind::DatatypeDefinition : AxiomKind::EquivalentClasses, .classes = {a, b}};
    }

    Axiom classPair(AxiomKind kind, const Triple& triple)
    {
        const ExprId first = m_reader.expression(triple.subject, triple.place);
        const ExprId second = m_reader.expression(triple.object, triple.place);
        if (kind == AxiomKind::EquivalentClasses)
            return equivalence(first, second);
        return {.kind = kind, .classes = {first, second}};
    }

    Axiom rolePair(AxiomKind kind, const Triple& triple)
    {
        return {.kind = kind,
                .roles = {m_reader.role(triple.subject, triple.place), m_reader.role(triple.object, triple.place)}};
    }

    Axiom chain(const Triple& triple)
    {
        std::vector<Role> roles = m_reader.roles(triple.object, triple.place);
        if (roles.empty())
            m_reader.fail(triple.place, Text::tr("This property chain is empty.").str());
        roles.push_back(m_reader.role(triple.subject, triple.place));
        return {.kind = roles.size() == 2 ? AxiomKind::SubPropertyOf : AxiomKind::PropertyChain, .roles = roles};
    }

    Axiom members(const Triple& triple)
    {
        const auto isA = [&](TermId type) { return m_graph.has(triple.subject, RDF::type, type); };
        if (isA(OWL::AllDisjointClasses))
            return {.kind = AxiomKind::DisjointClasses, .classes = m_reader.expressions(triple.object, triple.place)};
        if (isA(OWL::AllDisjointProperties))
            return {.kind = AxiomKind::DisjointProperties, .roles = m_reader.roles(triple.object, triple.place)};
        if (!isA(OWL::AllDifferent) && triple.predicate != OWL::distinctMembers)
            m_reader.fail(triple.place, Text::tr("owl:members needs a subject of type owl:AllDisjointClasses, "
                                                 "owl:AllDisjointProperties or owl:AllDifferent.")
                                            .str());
        return {.kind = AxiomKind::DifferentIndividuals, .terms = m_reader.list(triple.object, triple.place)};
    }

    Axiom negativeAssertion(const Triple& triple)
    {
        m_entities.mark(triple.subject, Use::Structure);
        const TermId property = m_graph.value(triple.subject, OWL::assertionProperty);
        const TermId target = std::min(m_graph.value(triple.subject, OWL::targetIndividual),
                                       m_graph.value(triple.subject, OWL::targetValue));
        if (property == noTerm || target == noTerm)
            m_reader.fail(triple.place, Text::tr("A negative assertion needs owl:assertionProperty, and "
                                                 "owl:targetIndividual or owl:targetValue.")
                                            .str());
        return {.kind = AxiomKind::NegativeAssertion,
                .roles = {m_reader.role(property, triple.place)},
                .terms = {triple.object, target}};
    }

    Axiom sameAs(const Triple& triple)
    {
        if (m_graph.terms().isLiteral(triple.object))
            m_reader.fail(triple.place, Text::tr("owl:sameAs joins two individuals, but this one has a literal. Write "
                                                 "an IRI in angle brackets, not in quotes.")
                                            .str());
        return {.kind = AxiomKind::SameIndividual, .terms = {triple.subject, triple.object}};
    }

    std::optional<Axiom> typed(const Triple& triple)
    {
        constexpr std::array characteristics{AxiomKind::Functional, AxiomKind::InverseFunctional, AxiomKind::Transitive,
                                             AxiomKind::Symmetric,  AxiomKind::Asymmetric,        AxiomKind::Reflexive,
                                             AxiomKind::Irreflexive};
        if (propertyCharacteristics.contains(triple.object))
            return Axiom{.kind = characteristics.at(propertyCharacteristics.indexOf(triple.object)),
                         .roles = {m_reader.role(triple.subject, triple.place)}};
        if (m_graph.terms().isIri(triple.object))
            return std::nullopt;
        return Axiom{.kind = AxiomKind::ClassAssertion,
                     .classes = {m_reader.expression(triple.object, triple.place)},
                     .terms = {triple.subject}};
    }

    Ontology& m_ontology;
    const Graph& m_graph;
    Entities& m_entities;
    ExpressionReader& m_reader;
};

/// Handles owl:sameAs between classes or between properties. As in OWL 2 RL they then share their instances or their
/// assertions, so this adds EquivalentClasses or EquivalentProperties.
void readPunnedEquality(Ontology& ontology)
{
    std::vector<Axiom> more;
    for (const Axiom& axiom : ontology.axioms) {
        if (axiom.kind != AxiomKind::SameIndividual)
            continue;
        const TermId a = axiom.terms[0];
        const TermId b = axiom.terms[1];
        const auto either = [&](Use use) { return ontology.entities.is(a, use) || ontology.entities.is(b, use); };
        const bool declared = ontology.entities.is(a, Use::Individual) && ontology.entities.is(b, Use::Individual);
        if (declared || either(Use::BuiltIn) || !ontology.terms().isIri(a) || !ontology.terms().isIri(b))
            continue;
        for (const Use use : {Use::Class, Use::Property}) {
            if (!either(use))
                continue;
            ontology.entities.mark(a, use);
            ontology.entities.mark(b, use);
            if (use == Use::Property)
                more.push_back({AxiomKind::EquivalentProperties, axiom.source, {}, {Role(a), Role(b)}});
            else
                more.push_back({AxiomKind::EquivalentClasses,
                                axiom.source,
                                {ontology.expressions.namedClass(a), ontology.expressions.namedClass(b)}});
        }
    }
    append(ontology.axioms, more);
}

} // namespace

std::vector<Axiom> readAxioms(Ontology& ontology, ExpressionReader& reader,
                              const std::function<bool(const Triple&)>& wanted, Diagnostics& errors, const Job& job)
{
    const Graph& graph = *ontology.graph;
    AxiomReader axiomReader(ontology, reader);
    std::vector<Axiom> axioms;
    const auto attempt = [&](const Triple& triple, auto read) {
        if (!wanted(triple))
            return;
        job.poll();
        try {
            if (std::optional<Axiom> axiom = (axiomReader.*read)(triple)) {
                axiom->source = graph.idOf(triple);
                axioms.push_back(std::move(*axiom));
            }
        } catch (const InputError& error) {
            append(errors, error.errors());
        }
    };
    for (const TripleId id : reader.namedDefinitions())
        attempt(graph.triples()[id], &AxiomReader::namedDefinition);
    for (const TermId predicate : axiomPredicates)
        for (const Triple& triple : graph.with(predicate))
            if (predicate != RDF::type || propertyCharacteristics.contains(triple.object) ||
                !graph.terms().isIri(triple.object))
                attempt(triple, &AxiomReader::read);
    return axioms;
}

void markUses(Ontology& ontology)
{
    Entities& entities = ontology.entities;
    const ExprPool& pool = ontology.expressions;
    const auto markData = [&](Role role) {
        if (!entities.is(role.property(), Use::ObjectProperty) && !entities.isAnnotation(role.property()))
            entities.mark(role.property(), Use::DataProperty);
    };
    std::vector<bool> inAxiom(pool.size());
    for (const Axiom& axiom : ontology.axioms) {
        for (const TermId term : axiom.terms)
            entities.mark(term, axiom.kind == AxiomKind::ClassAssertion ? Use::Individual : Use::Mentioned);
        for (const ExprId id : axiom.classes)
            inAxiom[id] = true;
        if (axiom.kind == AxiomKind::Range && pool[axiom.classes.front()].isData())
            markData(axiom.roles.front());
    }
    for (ExprId id = pool.size(); id-- > 0;) {
        if (!inAxiom[id])
            continue;
        const Expr& expression = pool[id];
        for (const ExprId operand : expression.operands)
            inAxiom[operand] = true;
        if (expression.kind == ExprKind::OneOf)
            for (const TermId member : expression.terms)
                entities.mark(member, Use::Mentioned);
        if (expression.kind == ExprKind::Value)
            entities.mark(expression.term, Use::Mentioned);
        if (expression.kind == ExprKind::Value
                ? ontology.terms().isLiteral(expression.term)
                : expression.isRestriction() && !expression.operands.empty() && pool[expression.filler()].isData())
            markData(expression.role);
    }
}

void readOntology(Ontology& ontology, Diagnostics& warnings, const Job& job)
{
    const Graph& graph = *ontology.graph;
    Entities& entities = ontology.entities;
    ExpressionReader reader(ontology, ExpressionReader::Strictness::Axiom);
    Diagnostics errors;
    const auto visible = [&](const Triple& triple) { return !ontology.withheld[graph.idOf(triple)]; };
    append(ontology.axioms, readAxioms(ontology, reader, visible, errors, job));
    for (Diagnostic& error : errors) {
        error.level = Diagnostic::Level::NotChecked;
        error.message = Text::tr("An axiom is left out, so results may be incomplete. %1").with(error.message);
        warnings.push_back(std::move(error));
    }

    TermId lastType = noTerm;
    for (const Triple& triple : graph.with(RDF::type)) {
        if (!ontology.isAssertion(triple))
            continue;
        if (std::exchange(lastType, triple.object) != triple.object)
            ontology.expressions.namedClass(triple.object);
        entities.mark(triple.object, Use::Class);
        if (!entities.is(triple.object, Use::BuiltIn))
            entities.mark(triple.subject, Use::Individual);
    }
    job.poll();
    readPunnedEquality(ontology);
    markUses(ontology);
    entities.settle(graph, ontology.withheld);
    job.poll();
    for (const TermId term : entities.all(Use::Class))
        ontology.expressions.namedClass(term);
}

} // namespace ontogauge::owl
