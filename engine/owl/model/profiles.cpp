#include "engine/owl/model/profiles.h"

#include "engine/owl/model/dl_restrictions.h"
#include "engine/owl/model/profile_grammar.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

#include <map>
#include <numeric>

namespace ontogauge::owl {
namespace {

using Kind = ProfileFault::Kind;

constexpr std::array smallProfiles{Profile::El, Profile::Ql, Profile::Rl};

/// A triple with one of these predicates is the main triple of an axiom, unless the axiom is malformed.
constexpr auto mainPredicates = std::to_array<TermId>(
    {RDFS::subClassOf, OWL::equivalentClass, OWL::disjointWith, OWL::disjointUnionOf, RDFS::subPropertyOf,
     OWL::propertyChainAxiom, OWL::equivalentProperty, OWL::propertyDisjointWith, RDFS::domain, RDFS::range,
     OWL::hasKey, OWL::members, OWL::distinctMembers, OWL::sourceIndividual, OWL::sameAs, SWRL::head});

/// Checks OWL 2 DL's restriction on anonymous individuals: their object property assertions must form a forest, and
/// each tree needs a node with at most one assertion to a named individual.
class BlankForest {
public:
    explicit BlankForest(const TermTable& terms) : m_terms(terms) {}

    /// Adds a property assertion with a blank node at one end or both. Returns false if it closes a cycle.
    bool add(const Triple& relation)
    {
        if (m_parents.empty()) {
            m_parents.resize(m_terms.size());
            std::iota(m_parents.begin(), m_parents.end(), TermId{0});
            m_ties.resize(m_terms.size());
        }
        if (m_terms.isBlank(relation.subject) && m_terms.isBlank(relation.object)) {
            const TermId root = rootOf(relation.subject);
            const TermId other = rootOf(relation.object);
            m_parents[other] = root;
            m_joined.push_back(relation.subject);
            m_joined.push_back(relation.object);
            return root != other;
        }
        const TermId blank = m_terms.isBlank(relation.subject) ? relation.subject : relation.object;
        if (++m_ties[blank] == 2)
            m_crowded.emplace_back(blank, &relation);
        return true;
    }

    /// Returns one assertion for each node of the trees that have no valid root, because every node has several
    /// assertions to named individuals.
    std::vector<const Triple*> rootless()
    {
        std::vector<bool> rooted(m_parents.size());
        for (const TermId node : m_joined)
            if (m_ties[node] < 2)
                rooted[rootOf(node)] = true;
        std::vector<const Triple*> found;
        for (const auto& [node, relation] : m_crowded)
            if (!rooted[rootOf(node)])
                found.push_back(relation);
        return found;
    }

private:
    TermId rootOf(TermId node)
    {
        while (m_parents[node] != node)
            node = m_parents[node] = m_parents[m_parents[node]];
        return node;
    }

    const TermTable& m_terms;
    std::vector<TermId> m_parents;
    std::vector<std::uint32_t> m_ties; ///< By blank node: the number of its assertions to named individuals.
    std::vector<TermId> m_joined;
    std::vector<std::pair<TermId, const Triple*>> m_crowded;
};

class ProfileViolationFinder {
public:
    explicit ProfileViolationFinder(const Ontology& ontology)
        : m_ontology(ontology),
          m_graph(*ontology.graph),
          m_terms(ontology.terms()),
          m_entities(ontology.entities),
          m_dl(ontology),
          m_forest(m_terms),
          m_isAxiom(m_graph.triples().size())
    {
    }

    ProfileViolations find() &&
    {
        checkAxioms();
        checkTripleTerms();
        for (const TermId predicate : m_graph.predicates()) {
            if (predicate == RDF::type)
                checkTypes();
            else if (contains(mainPredicates, predicate))
                checkUnread(predicate);
            else if (isProperty(predicate))
                checkRelations(predicate);
        }
        for (const Triple* relation : m_forest.rootless())
            note(*relation, Profile::Dl, {Kind::AnonymousNoTree, relation->predicate});
        for (const auto& [key, triple] : m_firstStatements) {
            const auto [profile, kind, subject, predicate] = key;
            add(profile, {kind, subject}, noTerm, m_graph.idOf(*triple));
        }
        for (std::vector<ProfileViolation>& list : m_breaches)
            std::ranges::stable_sort(list, {},
                                     [this](const ProfileViolation& b) { return m_ontology.placeOf(b.statement); });
        return std::move(m_breaches);
    }

private:
    /// Records a violation. One of OWL 2 DL is recorded for every profile.
    void add(Profile profile, ProfileFault fault, AxiomId axiom, TripleId statement)
    {
        std::string& reason = m_reasons[{profile, fault.kind, fault.subject}];
        if (reason.empty())
            reason = describe(fault, profile, m_graph);
        for (std::size_t i = 0; i < m_breaches.size(); ++i)
            if (profile == Profile::Dl || i == static_cast<std::size_t>(profile))
                m_breaches.at(i).push_back({axiom, statement, reason});
    }

    /// Records a violation by a plain triple. Only the first triple for each fault and predicate is kept.
    void note(const Triple& triple, Profile profile, ProfileFault fault)
    {
        const Triple*& first = m_firstStatements[{profile, fault.kind, fault.subject, triple.predicate}];
        if (first == nullptr || triple.place < first->place)
            first = &triple;
    }

    void checkAxioms()
    {
        std::array grammars{ProfileGrammar(m_ontology, Profile::El), ProfileGrammar(m_ontology, Profile::Ql),
                            ProfileGrammar(m_ontology, Profile::Rl)};
        for (AxiomId id = 0; id < m_ontology.axioms.size(); ++id) {
            const Axiom& axiom = m_ontology.axioms[id];
            m_isAxiom[axiom.source] = true;
            if (m_dl.isAboutAnnotations(axiom))
                continue;
            if (const MaybeFault fault = m_dl.faultOf(axiom)) {
                add(Profile::Dl, *fault, id, axiom.source);
                continue;
            }
            for (const Profile profile : smallProfiles) {
                MaybeFault fault = grammars.at(static_cast<std::size_t>(profile)).faultOf(axiom);
                if (!fault && profile == Profile::El)
                    fault = m_dl.chainRangeFault(axiom);
                if (fault)
                    add(profile, *fault, id, axiom.source);
            }
        }
    }

    /// Reports only the first triple term, as a file that has one tends to have many.
    void checkTripleTerms()
    {
        const Triple* first = nullptr;
        for (const Triple& triple : m_terms.hasTripleTerms() ? m_graph.triples() : std::span<const Triple>())
            if (m_terms.isTripleTerm(triple.object) && !m_ontology.withheld[m_graph.idOf(triple)] &&
                (first == nullptr || triple.place < first->place))
                first = &triple;
        if (first != nullptr)
            note(*first, Profile::Dl, {Kind::TripleTerm});
    }

    [[nodiscard]] bool isUnread(const Triple& triple) const
    {
        return !m_isAxiom[m_graph.idOf(triple)] && !m_ontology.withheld[m_graph.idOf(triple)];
    }

    void checkUnread(TermId predicate)
    {
        for (const Triple& triple : m_graph.with(predicate))
            if (isUnread(triple) && (predicate != OWL::equivalentClass || !m_terms.isBlank(triple.subject)))
                note(triple, Profile::Dl, {Kind::Unread, predicate});
    }

    void noteAnonymous(const Triple& triple)
    {
        for (const Profile profile : {Profile::El, Profile::Ql})
            note(triple, profile, {Kind::Anonymous, triple.predicate});
    }

    void checkTypes()
    {
        const Triple* anonymous = nullptr;
        for (const Triple& triple : m_graph.with(RDF::type)) {
            if (m_terms.isBlank(triple.subject) && m_entities.is(triple.subject, Use::Individual) &&
                m_ontology.isAssertion(triple) && (anonymous == nullptr || triple.place < anonymous->place))
                anonymous = &triple;
            if (m_entities.is(triple.object, Use::Class) && !m_entities.is(triple.subject, Use::BuiltIn))
                continue;
            if (triple.object == OWL::Thing && m_ontology.isAssertion(triple))
                note(triple, Profile::Rl, {Kind::InConclusion, static_cast<std::uint32_t>(ExprKind::Thing)});
            if (!m_terms.isIri(triple.object) && isUnread(triple))
                note(triple, Profile::Dl, {Kind::Unread, RDF::type});
            else if (const MaybeFault fault = m_ontology.isAssertion(triple) ? typeFault(triple) : MaybeFault())
                note(triple, Profile::Dl, *fault);
        }
        if (anonymous != nullptr)
            noteAnonymous(*anonymous);
    }

    /// Checks a declaration, or another rdf:type triple that involves a built-in term or a datatype.
    [[nodiscard]] MaybeFault typeFault(const Triple& triple) const
    {
        const TermId subject = triple.subject;
        const auto isA = [&](Use use) { return m_entities.is(subject, use); };
        const auto unlessReserved = [&](bool allowed) {
            return !allowed && isReserved(m_ontology, subject) ? ProfileFault{Kind::Reserved, subject} : MaybeFault();
        };
        switch (triple.object) {
        case OWL::Class:
            return isA(Use::Datatype) ? ProfileFault{Kind::DatatypeAsClass}
                                      : unlessReserved(subject == OWL::Thing || subject == OWL::Nothing);
        case OWL::ObjectProperty:
        case OWL::DatatypeProperty:
            if (isA(Use::AnnotationProperty) || (isA(Use::ObjectProperty) && isA(Use::DataProperty)))
                return {{Kind::SeveralKinds, subject}};
            return unlessReserved(topAndBottomProperties.contains(subject));
        case OWL::AnnotationProperty:
            return unlessReserved((rdfsAnnotationProperties.contains(subject)) ||
                                  owlAnnotationProperties.contains(subject));
        case OWL::Thing:
        case OWL::Nothing:
        case OWL::NamedIndividual: return unlessReserved(false);
        case RDF::Property:
        case RDFS::Class:
        case RDFS::Datatype: return std::nullopt;
        default: break;
        }
        if (m_entities.is(triple.object, Use::Datatype))
            return {{Kind::DatatypeAsClass}};
        if (owlMappingTypes.contains(triple.object))
            return std::nullopt;
        return isReserved(m_ontology, triple.object) ? ProfileFault{Kind::Reserved, triple.object}
                                                     : unlessReserved(false);
    }

    /// Whether the predicate is used as an object or data property, legally or not.
    [[nodiscard]] bool isProperty(TermId predicate) const
    {
        if (m_entities.isRelation(predicate))
            return !m_entities.isAnnotation(predicate);
        return topAndBottomProperties.contains(predicate) || rdfContentProperties.contains(predicate) ||
               predicate == RDFS::member;
    }

    /// Checks the assertions of one property. One pass groups them by datatype and by whether they have a blank node;
    /// only the first of each group goes to `checkRelation`.
    void checkRelations(TermId property)
    {
        IdMap<std::uint64_t, const Triple*> firstOfShape;
        std::uint64_t lastShape = 0;
        const Triple** first = nullptr;
        for (const Triple& triple : m_graph.with(property)) {
            if (m_ontology.withheld[m_graph.idOf(triple)] || m_entities.is(triple.subject, Use::Structure) ||
                m_terms.isTripleTerm(triple.object))
                continue;
            const bool data = m_terms.isLiteral(triple.object);
            const bool blank = m_terms.isBlank(triple.subject) || m_terms.isBlank(triple.object);
            const std::uint64_t shape = pack(data ? m_terms.datatype(triple.object) : noTerm, blank ? 1 : 0);
            if (first == nullptr || shape != lastShape)
                first = &firstOfShape.try_emplace(shape, &triple).first.value();
            lastShape = shape;
            if (triple.place < (*first)->place)
                *first = &triple;
            if (blank && !data && !m_forest.add(triple))
                note(triple, Profile::Dl, {Kind::AnonymousNoTree, property});
            for (const TermId end : {triple.subject, data ? triple.subject : triple.object})
                if (m_entities.is(end, Use::BuiltIn) && isReserved(m_ontology, end))
                    note(triple, Profile::Dl, {Kind::Reserved, end});
        }
        for (const auto& entry : firstOfShape)
            checkRelation(*entry.second);
    }

    void checkRelation(const Triple& triple)
    {
        const bool data = m_terms.isLiteral(triple.object);
        if (const MaybeFault fault = m_dl.propertyFault(triple.predicate, data))
            note(triple, Profile::Dl, *fault);
        else if (m_entities.is(triple.predicate, Use::BuiltIn))
            note(triple, Profile::Rl, {Kind::Term, triple.predicate});
        const auto isAnonymous = [this](TermId end) {
            return m_terms.isBlank(end) && !m_entities.is(end, Use::Ontology);
        };
        if (isAnonymous(triple.subject) || isAnonymous(triple.object))
            noteAnonymous(triple);
        if (!data)
            return;
        const TermId datatype = m_terms.datatype(triple.object);
        if (const MaybeFault fault = m_dl.literalFault(datatype)) {
            note(triple, Profile::Dl, *fault);
            return;
        }
        for (const Profile profile : smallProfiles)
            if (!hasDatatype(profile, m_terms.text(datatype)))
                note(triple, profile, {Kind::Term, datatype});
    }

    const Ontology& m_ontology;
    const Graph& m_graph;
    const TermTable& m_terms;
    const Entities& m_entities;
    DlRestrictions m_dl;
    BlankForest m_forest;
    std::vector<bool> m_isAxiom; ///< By TripleId.
    std::map<std::tuple<Profile, Kind, std::uint32_t>, std::string> m_reasons;
    std::map<std::tuple<Profile, Kind, std::uint32_t, TermId>, const Triple*> m_firstStatements;
    ProfileViolations m_breaches;
};

} // namespace

ProfileViolations findProfileViolations(const Ontology& ontology)
{
    return ProfileViolationFinder(ontology).find();
}

} // namespace ontogauge::owl
