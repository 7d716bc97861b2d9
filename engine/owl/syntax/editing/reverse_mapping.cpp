#include "engine/owl/syntax/editing/reverse_mapping.h"

#include "engine/owl/syntax/editing/expression_mapping.h"
#include "engine/rdf/graph/term_ranges.h"

#include <map>

namespace ontogauge::owl::editing {
namespace {

/// The kind of the axiom whose main triple has this predicate and is no assertion.
std::optional<AxiomKind> kindOfLink(TermId predicate)
{
    switch (predicate) {
    case RDFS::subClassOf: return AxiomKind::SubClassOf;
    case OWL::equivalentClass: return AxiomKind::EquivalentClasses;
    case OWL::disjointWith: return AxiomKind::DisjointClasses;
    case OWL::disjointUnionOf: return AxiomKind::DisjointUnion;
    case OWL::hasKey: return AxiomKind::HasKey;
    case RDFS::subPropertyOf: return AxiomKind::SubPropertyOf;
    case OWL::propertyChainAxiom: return AxiomKind::PropertyChain;
    case OWL::equivalentProperty: return AxiomKind::EquivalentProperties;
    case OWL::inverseOf: return AxiomKind::InverseProperties;
    case OWL::propertyDisjointWith: return AxiomKind::DisjointProperties;
    case RDFS::domain: return AxiomKind::Domain;
    case RDFS::range: return AxiomKind::Range;
    case OWL::sameAs: return AxiomKind::SameIndividual;
    case OWL::differentFrom: return AxiomKind::DifferentIndividuals;
    default: return std::nullopt;
    }
}

/// Whether a blank node of this type is a whole axiom.
bool isAxiomType(TermId type)
{
    return type == OWL::AllDisjointClasses || type == OWL::AllDisjointProperties || type == OWL::AllDifferent ||
           type == OWL::NegativePropertyAssertion || type == SWRL::Imp;
}

class AxiomMapping : ExpressionMapping {
public:
    AxiomMapping(std::span<const IdTriple> given, const MappingContext& surroundings)
        : ExpressionMapping(given, surroundings)
    {
    }

    std::vector<MappedAxiom> axioms() &&
    {
        findReifiers();
        // Assertions come last, as only then is it known which triples are parts of other axioms.
        for (const bool takesAssertions : {false, true})
            for (std::uint32_t index = 0; index < triples.size(); ++index)
                if (!isUsed[index] &&
                    (takesAssertions ? !isStructure(triples[index].subject) : isLogical(triples[index])))
                    read(index);
        for (std::size_t index = 0; index < triples.size(); ++index)
            if (!isUsed[index]) {
                startAxiom(triples[index]);
                refuse();
            }
        std::vector<MappedAxiom> inOrder;
        inOrder.reserve(m_found.size());
        for (auto& [index, axiom] : m_found)
            inOrder.push_back(std::move(axiom));
        return inOrder;
    }

private:
    void findReifiers()
    {
        for (const IdTriple& triple : triples)
            if (const TermId node = triple.subject; triple.predicate == OWL::annotatedSource && terms.isBlank(node))
                m_reifiers.emplace(
                    IdTriple{triple.object, peek(node, OWL::annotatedProperty), peek(node, OWL::annotatedTarget)},
                    node);
    }

    [[nodiscard]] bool isLogical(const IdTriple& triple) const
    {
        const auto [subject, predicate, object] = triple;
        if (predicate == RDF::type)
            return propertyCharacteristics.contains(object) || terms.isBlank(object) ||
                   (terms.isBlank(subject) && isAxiomType(object));
        // A blank node's first such triple defines it as an inverse.
        if (predicate == OWL::inverseOf && peek(subject, predicate) == object)
            return false;
        return kindOfLink(predicate).has_value();
    }

    void read(std::uint32_t index)
    {
        const IdTriple main = triples[index];
        startAxiom(main);
        isUsed[index] = true;
        MappedAxiom found{.main = main, .subject = terms.isIri(main.subject) ? main.subject : noTerm};
        if (main.predicate == RDF::type && terms.isBlank(main.subject) && isAxiomType(main.object)) {
            readWhole(found);
            found.axiom.annotations = annotationsOn(main.subject);
        } else if (main.predicate == RDF::type) {
            readType(main, found.axiom);
        } else if (const std::optional<AxiomKind> kind = kindOfLink(main.predicate)) {
            found.axiom.kind = *kind;
            readLink(main, found.axiom);
        } else {
            readAssertion(found);
        }
        const auto [first, end] = m_reifiers.equal_range(main);
        if (first == end)
            m_found.emplace(index, std::move(found));
        else
            for (const auto& [triple, node] : std::ranges::subrange(first, end))
                m_found.emplace(index, annotated(found, node));
    }

    MappedAxiom annotated(MappedAxiom found, TermId reifier)
    {
        if (found.role != MappedAxiom::Role::Axiom && takeType(reifier, OWL::Annotation))
            found.role = MappedAxiom::Role::OntologyAnnotation;
        else if (takeType(reifier, OWL::Axiom))
            found.role = MappedAxiom::Role::Axiom;
        else
            refuse();
        found.reifier = reifier;
        found.axiom.annotations = annotationsOfReifier(reifier);
        return found;
    }

    std::vector<Annotation> annotationsOfReifier(TermId node)
    {
        enter(node);
        for (const TermId part : {OWL::annotatedSource, OWL::annotatedProperty, OWL::annotatedTarget})
            take(node, part);
        std::vector<Annotation> annotations = annotationsOn(node);
        if (annotations.empty())
            refuse();
        return annotations;
    }

    /// Takes all that is left about a node as its annotations.
    std::vector<Annotation> annotationsOn(TermId node)
    {
        std::vector<Annotation> annotations;
        for (const std::uint32_t index : about(node)) {
            if (isUsed[index])
                continue;
            isUsed[index] = true;
            const Annotation plain{name(triples[index].predicate), value(triples[index].object)};
            const auto [first, end] = m_reifiers.equal_range(triples[index]);
            if (first == end)
                annotations.push_back(plain);
            for (const auto& [triple, reifier] : std::ranges::subrange(first, end)) {
                if (!takeType(reifier, OWL::Annotation))
                    refuse();
                annotations.push_back(plain);
                annotations.back().annotations = annotationsOfReifier(reifier);
            }
        }
        return annotations;
    }

    void readAssertion(MappedAxiom& found)
    {
        const auto [subject, predicate, object] = found.main;
        if (expressionPredicates.contains(predicate))
            refuse();
        if (subject == context.ontology)
            found.role = predicate == OWL::imports && terms.isIri(object) ? MappedAxiom::Role::Import
                                                                          : MappedAxiom::Role::OntologyAnnotation;
        found.axiom.kind = AxiomKind::PropertyAssertion;
        found.axiom.properties.push_back({name(predicate)});
        found.axiom.terms = {individual(subject), value(object)};
    }

    void readType(const IdTriple& main, StructuralAxiom& axiom)
    {
        if (propertyCharacteristics.contains(main.object)) {
            constexpr auto first = static_cast<std::uint32_t>(AxiomKind::Functional);
            axiom.kind = static_cast<AxiomKind>(first + propertyCharacteristics.indexOf(main.object));
            axiom.properties.push_back(property(main.subject));
            return;
        }
        axiom.terms.push_back(individual(main.subject));
        axiom.declared = kindDeclaredBy(main.object);
        axiom.kind = axiom.declared == EntityKind::Unknown ? AxiomKind::ClassAssertion : AxiomKind::Declaration;
        if (axiom.kind == AxiomKind::ClassAssertion)
            axiom.classes.push_back(expression(main.object));
        else
            std::ignore = name(main.subject);
    }

    void readLink(const IdTriple& main, StructuralAxiom& axiom)
    {
        const auto [subject, predicate, object] = main;
        const auto addClass = [&](TermId node) { axiom.classes.push_back(expression(node)); };
        const auto addProperty = [&](TermId node) { axiom.properties.push_back(property(node)); };
        switch (predicate) {
        case RDFS::subClassOf:
        case OWL::equivalentClass:
        case OWL::disjointWith: std::ranges::for_each(std::array{subject, object}, addClass); break;
        case OWL::disjointUnionOf:
            addClass(subject);
            std::ranges::for_each(list(object), addClass);
            break;
        case OWL::hasKey:
            addClass(subject);
            std::ranges::for_each(list(object), addProperty);
            break;
        case OWL::propertyChainAxiom:
            std::ranges::for_each(list(object), addProperty);
            addProperty(subject);
            break;
        case RDFS::domain:
        case RDFS::range:
            addProperty(subject);
            addClass(object);
            break;
        case OWL::sameAs:
        case OWL::differentFrom: axiom.terms = {individual(subject), individual(object)}; break;
        default: std::ranges::for_each(std::array{subject, object}, addProperty); break;
        }
    }

    /// Reads an axiom that is a blank node.
    void readWhole(MappedAxiom& found)
    {
        const TermId node = found.main.subject;
        const TermId type = found.main.object;
        StructuralAxiom& axiom = found.axiom;
        enter(node);
        if (type == SWRL::Imp) {
            axiom.kind = AxiomKind::Rule;
            for (const TermId side : {SWRL::body, SWRL::head})
                for (const TermId member : list(take(node, side), SWRL::AtomList))
                    (side == SWRL::body ? axiom.body : axiom.head).push_back(atom(member, axiom.terms));
        } else if (type == OWL::NegativePropertyAssertion) {
            const TermId source = take(node, OWL::sourceIndividual);
            const bool hasValue = peek(node, OWL::targetValue) != noTerm;
            axiom.kind = AxiomKind::NegativeAssertion;
            axiom.properties.push_back(property(take(node, OWL::assertionProperty)));
            axiom.terms = {individual(source), value(take(node, hasValue ? OWL::targetValue : OWL::targetIndividual))};
            found.subject = terms.isIri(source) ? source : noTerm;
        } else {
            readMembers(node, type, axiom);
        }
    }

    void readMembers(TermId node, TermId type, StructuralAxiom& axiom)
    {
        const std::vector<TermId> members = list(take(node, OWL::members));
        // With two members, the axiom maps to one triple between them.
        if (members.size() == 2)
            refuse();
        axiom.kind = type == OWL::AllDisjointClasses      ? AxiomKind::DisjointClasses
                     : type == OWL::AllDisjointProperties ? AxiomKind::DisjointProperties
                                                          : AxiomKind::DifferentIndividuals;
        for (const TermId member : members) {
            if (type == OWL::AllDisjointClasses)
                axiom.classes.push_back(expression(member));
            else if (type == OWL::AllDisjointProperties)
                axiom.properties.push_back(property(member));
            else
                axiom.terms.push_back(individual(member));
        }
    }

    std::multimap<IdTriple, TermId> m_reifiers;
    std::multimap<std::uint32_t, MappedAxiom> m_found; ///< By the index of the main triple.
};

bool continuesPair(const MappedAxiom& earlier, const MappedAxiom& later)
{
    const TermId predicate = later.main.predicate;
    return (predicate == OWL::equivalentClass || predicate == OWL::equivalentProperty || predicate == OWL::sameAs) &&
           earlier.main.predicate == predicate && earlier.main.object == later.main.subject &&
           earlier.axiom.annotations == later.axiom.annotations;
}

} // namespace

std::vector<MappedAxiom> axiomsOfTriples(std::span<const IdTriple> triples, const MappingContext& context)
{
    return AxiomMapping(triples, context).axioms();
}

std::vector<MappedAxiom> joinedPairs(std::vector<MappedAxiom> axioms)
{
    std::vector<MappedAxiom> joined;
    for (MappedAxiom& next : axioms) {
        if (joined.empty() || !continuesPair(joined.back(), next)) {
            joined.push_back(std::move(next));
            continue;
        }
        MappedAxiom& run = joined.back();
        run.main.object = next.main.object;
        if (!next.axiom.classes.empty())
            run.axiom.classes.push_back(std::move(next.axiom.classes.back()));
        else if (!next.axiom.properties.empty())
            run.axiom.properties.push_back(std::move(next.axiom.properties.back()));
        else
            run.axiom.terms.push_back(std::move(next.axiom.terms.back()));
    }
    return joined;
}

bool isSymmetricLink(TermId predicate)
{
    return predicate == OWL::equivalentClass || predicate == OWL::disjointWith ||
           predicate == OWL::equivalentProperty || predicate == OWL::inverseOf ||
           predicate == OWL::propertyDisjointWith || predicate == OWL::sameAs || predicate == OWL::differentFrom;
}

EntityKind kindDeclaredBy(TermId type)
{
    switch (type) {
    case OWL::Class: return EntityKind::Class;
    case RDFS::Datatype: return EntityKind::Datatype;
    case OWL::ObjectProperty: return EntityKind::ObjectProperty;
    case OWL::DatatypeProperty: return EntityKind::DataProperty;
    case OWL::AnnotationProperty: return EntityKind::AnnotationProperty;
    case OWL::NamedIndividual: return EntityKind::NamedIndividual;
    default: return EntityKind::Unknown;
    }
}

} // namespace ontogauge::owl::editing
