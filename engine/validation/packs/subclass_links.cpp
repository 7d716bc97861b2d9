#include "engine/validation/packs/subclass_links.h"

#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::validation {

bool isSubclassRelation(TermId property)
{
    return subclassRelations.contains(property);
}

bool isOnComputedFacts(const Ontology& ontology, ExprId id)
{
    const Expr& e = ontology.expressions[id];
    const auto isOurs = [&](TermId term) { return ontology.terms().text(term).starts_with(ogSpace); };
    if (e.kind == ExprKind::Not)
        return isOnComputedFacts(ontology, e.filler());
    if (e.kind == ExprKind::Class)
        return isOurs(e.term);
    return e.isRestriction() && !e.operands.empty() && e.filler() == ExprPool::anything &&
           (isSubclassRelation(e.role.property()) || isOurs(e.role.property()));
}

ToldHierarchy::ToldHierarchy(const Ontology& ontology) : m_ontology(ontology), m_pool(ontology.expressions)
{
    for (const Axiom& axiom : ontology.axioms)
        index(axiom);
    addUnions();
    addAssertedLinks();
    mergeLinks();
    for (auto first = m_links.begin(); first != m_links.end();) {
        const auto last =
            std::find_if(first, m_links.end(), [&](const SubclassLink& link) { return link.parent != first->parent; });
        markSiblings({first, last});
        first = last;
    }
}

void ToldHierarchy::addExclusion(std::span<const ExprId> members)
{
    const std::uint32_t set = m_exclusionSets++;
    for (const ExprId member : members) {
        m_exclusions[member].push_back(set);
        addUnion(member);
    }
}

void ToldHierarchy::addUnion(ExprId either)
{
    if (m_pool[either].kind != ExprKind::Or || !m_unions.insert(either).second)
        return;
    for (const ExprId part : m_pool[either].operands) {
        m_above[part].push_back(either);
        addUnion(part);
    }
}

void ToldHierarchy::addPartition(ExprId whole, std::span<const ExprId> parts, TripleId source)
{
    for (const ExprId synonym : synonyms(whole)) {
        const std::size_t first = m_links.size();
        for (const ExprId part : parts)
            addLink(synonym, part, source, &SubclassLink::inPartition);
        Partition partition{source};
        for (const SubclassLink& link : std::span(m_links).subspan(first))
            partition.parts.push_back(link.child);
        if (!partition.parts.empty())
            m_partitions[m_pool[synonym].term].push_back(std::move(partition));
    }
}

void ToldHierarchy::index(const Axiom& axiom)
{
    const std::vector<ExprId>& classes = axiom.classes;
    const auto include = [&](ExprId sub, ExprId super) {
        m_above[sub].push_back(super);
        addUnion(sub);
        for (std::vector open{super}; !open.empty();) {
            const Expr& above = m_pool[open.back()];
            open.pop_back();
            if (above.kind == ExprKind::And)
                append(open, above.operands);
            if (above.kind == ExprKind::Not)
                addExclusion(std::array{sub, above.filler()});
        }
        if (super == ExprPool::nothing && m_pool[sub].kind == ExprKind::And && m_pool[sub].operands.size() == 2)
            addExclusion(m_pool[sub].operands);
    };
    switch (axiom.kind) {
    case AxiomKind::SubClassOf:
        include(classes[0], classes[1]);
        addLink(classes[1], classes[0], axiom.source);
        break;
    case AxiomKind::EquivalentClasses:
        for (const auto& [a, b] : {std::pair(classes[0], classes[1]), std::pair(classes[1], classes[0])}) {
            include(a, b);
            m_equal[a].push_back(b);
            if (m_pool[a].kind == ExprKind::Class && m_pool[b].kind == ExprKind::And)
                for (const ExprId genus : m_pool[b].operands)
                    m_definedUnder[genus].push_back(a);
        }
        break;
    case AxiomKind::DisjointClasses: addExclusion(classes); break;
    case AxiomKind::DisjointUnion:
        addExclusion(std::span(classes).subspan(1));
        for (const ExprId part : std::span(classes).subspan(1))
            m_above[part].push_back(classes[0]);
        break;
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
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
}

void ToldHierarchy::addLink(ExprId parent, ExprId child, TripleId source, bool SubclassLink::*kind)
{
    const auto isClass = [this](ExprId id) {
        return m_pool[id].kind == ExprKind::Class && m_ontology.entities.is(m_pool[id].term, Use::Class);
    };
    if (parent == noExpr || child == noExpr || parent == child || !isClass(parent) || !isClass(child))
        return;
    m_links.push_back({m_pool[parent].term, m_pool[child].term, source});
    if (kind != nullptr)
        m_links.back().*kind = true;
}

std::vector<ExprId> ToldHierarchy::synonyms(ExprId id) const
{
    std::vector<ExprId> found{id};
    for (std::size_t i = 0; i < found.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const ExprId other : listAt(m_equal, found[i]))
            if (!contains(found, other))
                found.push_back(other);
    return found;
}

void ToldHierarchy::addUnions()
{
    for (const Axiom& axiom : m_ontology.axioms) {
        if (axiom.kind == AxiomKind::DisjointUnion)
            addPartition(axiom.classes[0], std::span(axiom.classes).subspan(1), axiom.source);
        if (axiom.kind != AxiomKind::EquivalentClasses)
            continue;
        for (const ExprId either : axiom.classes) {
            if (m_pool[either].kind != ExprKind::Or)
                continue;
            std::vector<std::vector<Exclusion>> members;
            bool disjoint = true;
            for (const ExprId part : m_pool[either].operands) {
                std::vector<Exclusion> own = exclusionsOf(part);
                disjoint =
                    disjoint && std::ranges::all_of(members, [&](const auto& other) { return exclude(own, other); });
                members.push_back(std::move(own));
            }
            if (disjoint)
                addPartition(either, m_pool[either].operands, axiom.source);
            for (const ExprId whole : axiom.classes)
                for (const ExprId part : m_pool[either].operands)
                    addLink(whole, part, axiom.source);
        }
    }
}

void ToldHierarchy::addAssertedLinks()
{
    constexpr std::array<std::pair<TermId, bool SubclassLink::*>, 6> kinds{
        {{SUB::subclassInDisjointUnion, &SubclassLink::inPartition},
         {SUB::subclassInPartition, &SubclassLink::inPartition},
         {SUB::subclassInSetOfExclusiveSubclasses, &SubclassLink::exclusive},
         {SUB::loneSubclass, &SubclassLink::lone},
         {SUB::nonNaturalSubclass, &SubclassLink::nonNatural},
         {SUB::subclassInExclusionSetOrAlone, &SubclassLink::vouchedFor}}};
    for (const auto& [property, kind] : kinds)
        for (const Triple& triple : m_ontology.graph->with(property))
            if (m_ontology.isAssertion(triple))
                addLink(m_pool.findClass(triple.subject), m_pool.findClass(triple.object),
                        m_ontology.graph->idOf(triple), kind);
}

void ToldHierarchy::mergeLinks()
{
    std::ranges::sort(m_links, {}, [this](const SubclassLink& link) {
        return std::tuple(link.parent, link.child, m_ontology.placeOf(link.source));
    });
    std::vector<SubclassLink> merged;
    for (const SubclassLink& link : m_links) {
        if (merged.empty() || merged.back().parent != link.parent || merged.back().child != link.child)
            merged.push_back(link);
        for (bool SubclassLink::*const kind :
             {&SubclassLink::inPartition, &SubclassLink::exclusive, &SubclassLink::lone, &SubclassLink::nonNatural,
              &SubclassLink::vouchedFor})
            merged.back().*kind = merged.back().*kind || link.*kind;
    }
    m_links = std::move(merged);
}

void ToldHierarchy::markSiblings(std::span<SubclassLink> siblings) const
{
    const ExprId nonNatural = m_pool.findClass(SUB::NonNaturalClass);
    const auto isNonNatural = [&](ExprId id) { return id != noExpr && contains(ancestors(id), nonNatural); };
    std::vector<std::pair<Exclusion, SubclassLink*>> all;
    for (SubclassLink& link : siblings) {
        const ExprId child = m_pool.findClass(link.child);
        for (const Exclusion& exclusion : exclusionsOf(child))
            all.emplace_back(exclusion, &link);
        if (nonNatural != noExpr)
            link.nonNatural =
                link.nonNatural || isNonNatural(child) ||
                std::ranges::any_of(m_ontology.graph->with(link.child, RDF::type),
                                    [&](const Triple& type) { return isNonNatural(m_pool.findClass(type.object)); });
    }
    // A class defined as `parent and …` is a sibling too, but has no link to be judged.
    for (const ExprId defined : listAt(m_definedUnder, m_pool.findClass(siblings.front().parent)))
        if (!std::ranges::binary_search(siblings, m_pool[defined].term, {}, &SubclassLink::child))
            for (const Exclusion& exclusion : exclusionsOf(defined))
                all.emplace_back(exclusion, nullptr);
    std::ranges::sort(all);
    for (const auto& entry : all) {
        if (entry.second == nullptr)
            continue;
        const auto set =
            std::ranges::equal_range(all, entry.first.set, {}, [](const auto& other) { return other.first.set; });
        // The range is sorted by member, so if its first and last entries have the same member, all do.
        if (set.front().first.member != set.back().first.member)
            entry.second->exclusive =
                entry.second->exclusive || std::ranges::any_of(set, [&](const auto& other) {
                    return other.first.member != entry.first.member && other.second != entry.second;
                });
    }
}

std::span<const SubclassLink> ToldHierarchy::linksFrom(TermId parent) const
{
    const auto found = std::ranges::equal_range(m_links, parent, {}, &SubclassLink::parent);
    return {found.begin(), found.end()};
}

std::vector<ExprId> ToldHierarchy::ancestors(ExprId named) const
{
    std::vector<ExprId> found{named};
    IdSet<ExprId> seen{named};
    for (std::size_t i = 0; i < found.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        const Expr& e = m_pool[found[i]];
        for (const std::span<const ExprId> above :
             {listAt(m_above, found[i]), e.kind == ExprKind::And ? std::span(e.operands) : std::span<const ExprId>()})
            for (const ExprId super : above)
                if (seen.insert(super).second)
                    found.push_back(super);
    }
    return found;
}

std::vector<ToldHierarchy::Exclusion> ToldHierarchy::exclusionsOf(ExprId named) const
{
    std::vector<Exclusion> found;
    for (const ExprId ancestor : m_exclusions.empty() ? std::vector<ExprId>() : ancestors(named))
        for (const std::uint32_t set : listAt(m_exclusions, ancestor))
            found.push_back({set, ancestor});
    sortUnique(found);
    return found;
}

bool ToldHierarchy::exclude(std::span<const Exclusion> a, std::span<const Exclusion> b)
{
    return std::ranges::any_of(a, [&](const Exclusion& own) {
        return std::ranges::any_of(std::ranges::equal_range(b, own.set, {}, &Exclusion::set),
                                   [&](const Exclusion& other) { return other.member != own.member; });
    });
}

void protectSubVocabulary(Ontology& ontology)
{
    const auto isComputed = [&](ExprId id) {
        return ontology.expressions[id].term == SUB::ClassWithLooseSubclass ||
               ontology.expressions[id].term == SUB::ClassWithNoLooseSubclass;
    };
    const auto isOurs = [](Role role) { return isSubclassRelation(role.property()); };
    // An equivalent or inverse of a sub: property becomes a superproperty: it inherits the pairs but adds none.
    for (Axiom& axiom : ontology.axioms) {
        const bool inverse = axiom.kind == AxiomKind::InverseProperties;
        if ((!inverse && axiom.kind != AxiomKind::EquivalentProperties) || std::ranges::none_of(axiom.roles, isOurs))
            continue;
        if (!isOurs(axiom.roles[0]))
            std::swap(axiom.roles[0], axiom.roles[1]);
        axiom.kind = AxiomKind::SubPropertyOf;
        axiom.roles[1] = inverse ? axiom.roles[1].inverse() : axiom.roles[1];
    }
    std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
        switch (axiom.kind) {
        case AxiomKind::Domain:
        case AxiomKind::Range:
        case AxiomKind::HasKey: return false;
        case AxiomKind::SubClassOf: return isComputed(axiom.classes[1]);
        case AxiomKind::Rule: return std::ranges::any_of(axiom.rule->head, isOurs, &RuleAtom::role);
        case AxiomKind::SubPropertyOf:
        case AxiomKind::PropertyChain:
            return isOurs(axiom.roles.back()) ||
                   (isOurs(axiom.roles.front()) && ontology.entities.is(axiom.roles.back().property(), Use::BuiltIn));
        case AxiomKind::EquivalentClasses:
        case AxiomKind::DisjointClasses:
        case AxiomKind::DisjointUnion:
        case AxiomKind::EquivalentProperties:
        case AxiomKind::InverseProperties:
        case AxiomKind::DisjointProperties:
        case AxiomKind::Functional:
        case AxiomKind::InverseFunctional:
        case AxiomKind::Transitive:
        case AxiomKind::Symmetric:
        case AxiomKind::Asymmetric:
        case AxiomKind::Reflexive:
        case AxiomKind::Irreflexive:
        case AxiomKind::DatatypeDefinition:
        case AxiomKind::ClassAssertion:
        case AxiomKind::PropertyAssertion:
        case AxiomKind::NegativeAssertion:
        case AxiomKind::SameIndividual:
        case AxiomKind::DifferentIndividuals:
        case AxiomKind::Declaration: break;
        }
        return std::ranges::any_of(axiom.roles, isOurs) || std::ranges::any_of(axiom.classes, isComputed);
    });
}

std::vector<Triple> subclassFacts(const Ontology& ontology)
{
    const TermId outsidePartition = ontology.terms().findIri(std::string(ogSpace).append("subclassOutsidePartition"));
    const auto isComputed = [](TermId term) { return computedSubTerms.contains(term); };
    const auto mentions = [&](const Triple& triple) { return isComputed(triple.subject) || isComputed(triple.object); };
    if (outsidePartition == noTerm && std::ranges::none_of(ontology.graph->triples(), mentions))
        return {};

    std::vector<Triple> facts;
    IdSet<TermId> loose;
    for (const Triple& triple : ontology.graph->with(SUB::looseSubclass))
        loose.insert(triple.subject);
    const ToldHierarchy hierarchy(ontology);
    for (const SubclassLink& link : hierarchy.links()) {
        const std::array<std::pair<TermId, bool>, 9> relations{
            {{SUB::subclass, true},
             {SUB::subclassInDisjointUnion, link.inPartition},
             {SUB::subclassInPartition, link.inPartition},
             {SUB::subclassInSetOfExclusiveSubclasses, link.exclusive},
             {SUB::loneSubclass, link.lone},
             {SUB::nonNaturalSubclass, link.nonNatural},
             {SUB::subclassInExclusionSetOrAlone, link.meetsPattern()},
             {SUB::looseSubclass, !link.meetsPattern()},
             {outsidePartition, !link.inPartition}}};
        for (const auto& [property, holds] : relations)
            if (holds && property != noTerm)
                facts.push_back({link.parent, property, link.child, ontology.placeOf(link.source)});
        if (!link.meetsPattern())
            loose.insert(link.parent);
    }
    for (const TermId named : ontology.entities.all(Use::Class))
        facts.push_back(
            {named, RDF::type, loose.contains(named) ? SUB::ClassWithLooseSubclass : SUB::ClassWithNoLooseSubclass, 0});
    return facts;
}

} // namespace ontogauge::validation
