// The pitfalls of object and data properties. The numbers are those of the OOPS! catalogue.
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

using Bounds = std::vector<const Triple*>;

class PropertyPitfalls {
public:
    explicit PropertyPitfalls(PackRun& run) : m_run(run), m_graph(run.graph)
    {
        std::ranges::copy_if(run.own.described(), std::back_inserter(m_properties), [&](TermId term) {
            return run.entities.is(term, Use::Property) && !run.entities.is(term, Use::AnnotationProperty);
        });
        for (const Triple& triple : m_graph.with(OWL::inverseOf)) {
            if (!run.terms.isIri(triple.subject) || !run.terms.isIri(triple.object))
                continue;
            m_inverses[triple.subject].push_back(&triple);
            if (triple.object != triple.subject)
                m_inverses[triple.object].push_back(&triple);
        }
    }

    void check()
    {
        for (const TermId property : m_properties) {
            checkInverses(property);
            checkCharacteristics(property);
        }
        checkAxioms();
        checkNamesakes();
        hintAtBounds();
        hintAtInverses();
    }

private:
    [[nodiscard]] static TermId otherEnd(const Triple& link, TermId end)
    {
        return link.subject == end ? link.object : link.subject;
    }

    /// False if an import that was not found may hold some of the class's ancestors.
    [[nodiscard]] bool isPlaced(std::span<const TermId> ancestors) const
    {
        return !m_run.hasMissingImports() || std::ranges::all_of(ancestors, [&](TermId term) {
            return m_run.own.isDescribed(term) || m_run.entities.is(term, Use::BuiltIn);
        });
    }

    /// Whether neither class is under the other.
    [[nodiscard]] bool areUnrelated(TermId a, TermId b) const
    {
        const ClassHierarchy& inferred = m_run.input.closure.hierarchy;
        const std::vector<TermId> aboveA = m_run.superclasses.reached({a});
        const std::vector<TermId> aboveB = m_run.superclasses.reached({b});
        return !inferred.isSub(a, b) && !inferred.isSub(b, a) && !contains(aboveA, b) && !contains(aboveB, a) &&
               !m_run.areStatedEquivalent(a, b) && isPlaced(aboveA) && isPlaced(aboveB);
    }

    /// Flags `axiom` if each side has named classes, and none on one side is above or below one on the other.
    void flagMismatch(const Triple& axiom, TermId focus, std::string_view fact, TermId value, const Bounds& first,
                      const Bounds& second)
    {
        for (const Triple* a : first)
            for (const Triple* b : second)
                if (!areUnrelated(a->object, b->object))
                    return;
        if (!first.empty() && !second.empty() && m_run.own.states(axiom))
            m_run.flagAt(axiom, focus, fact, value)
                .because(std::array{m_graph.idOf(*first.front()), m_graph.idOf(*second.front())})
                .saying([classes = std::array{first.front()->object, second.front()->object}](const Verbaliser& words) {
                    return words.names(classes);
                });
    }

    /// P05, P25 and P26.
    void checkInverses(TermId property)
    {
        for (const Triple* axiom : listAt(m_inverses, property)) {
            const TermId inverse = otherEnd(*axiom, property);
            const TripleId symmetry = m_graph.find(property, RDF::type, OWL::SymmetricProperty);
            if (!m_run.own.states(*axiom))
                continue;
            if (inverse == property)
                m_run.flagAt(*axiom, property, "OwnInverse");
            else if (symmetry != noTriple)
                m_run.flagAt(*axiom, property, "inverseThoughSymmetric", inverse).because(symmetry);
            for (const auto& [own, other] : {std::pair(RDFS::domain, RDFS::range), {RDFS::range, RDFS::domain}})
                flagMismatch(*axiom, property, "mismatchedInverse", inverse, m_run.namedValues(property, own),
                             m_run.namedValues(inverse, other));
        }
    }

    /// P28 and P29.
    void checkCharacteristics(TermId property)
    {
        for (const Triple& type : m_graph.with(property, RDF::type))
            if (type.object == OWL::SymmetricProperty || type.object == OWL::TransitiveProperty)
                flagMismatch(type, property,
                             type.object == OWL::SymmetricProperty ? "WronglySymmetric" : "WronglyTransitive", noTerm,
                             m_run.namedValues(property, RDFS::domain), m_run.namedValues(property, RDFS::range));
    }

    /// P27.
    void checkEquivalence(const Triple& axiom, TermId property)
    {
        const TermId other = otherEnd(axiom, property);
        for (const TermId bound : std::to_array<TermId>({RDFS::domain, RDFS::range})) {
            const std::span<const Triple> own = m_graph.with(property, bound);
            const std::span<const Triple> others = m_graph.with(other, bound);
            const auto areSame = [&](const Triple& a, const Triple& b) {
                return a.object == b.object || !m_run.terms.isIri(a.object) || !m_run.terms.isIri(b.object) ||
                       m_run.areStatedEquivalent(a.object, b.object);
            };
            if (!own.empty() && !others.empty() && std::ranges::find_first_of(own, others, areSame) == own.end())
                m_run.flagAt(axiom, property, "mismatchedEquivalent", other)
                    .because(std::array{m_graph.idOf(own.front()), m_graph.idOf(others.front())});
        }
    }

    /// P24 for properties, P27 and P33.
    void checkAxioms()
    {
        const ExprPool& pool = m_run.ontology.expressions;
        for (const Axiom& axiom : m_run.ontology.axioms) {
            const Triple& statement = m_graph.triples()[axiom.source];
            if (axiom.roles.empty() || !m_run.own.states(statement))
                continue;
            for (const TermId end : {statement.subject, statement.object})
                if (axiom.kind == AxiomKind::EquivalentProperties && m_run.own.isJudged(end))
                    checkEquivalence(statement, end);
            const bool isBound = axiom.kind == AxiomKind::Domain || axiom.kind == AxiomKind::Range;
            if (isBound && m_run.own.isJudged(statement.subject) &&
                pool[axiom.classes.front()].role == axiom.roles.front())
                m_run.flagAt(statement, statement.subject, "DefinedByItself");
        }
        for (const Triple& chain : m_graph.with(OWL::propertyChainAxiom))
            if (m_graph.has(chain.object, RDF::rest, RDF::nil) && m_run.own.isJudged(chain.subject) &&
                m_run.own.states(chain))
                m_run.flagAt(chain, chain.subject, "ChainOfOne");
    }

    /// P12: local names that differ only in their namespace, case or separators.
    void checkNamesakes()
    {
        std::vector<PackRun::Shared> names;
        for (const Triple& type : m_graph.with(RDF::type)) {
            if ((type.object != OWL::ObjectProperty && type.object != OWL::DatatypeProperty) ||
                !m_run.terms.isIri(type.subject) || m_run.own.isDeprecated(type.subject))
                continue;
            const std::string name = join(wordsIn(localName(m_run.terms.text(type.subject))), "");
            if (name.find_first_of("0123456789") == std::string::npos)
                names.push_back({name + std::to_string(type.object), type.subject, &type});
        }
        m_run.flagShared(std::move(names), "namesakeProperty",
                         [this](const PackRun::Shared& a, const PackRun::Shared& b) {
                             return !m_run.areStatedEquivalent(a.term, b.term) &&
                                    m_run.superproperties.path(a.term, b.term).empty() &&
                                    m_run.superproperties.path(b.term, a.term).empty();
                         });
    }

    /// Whether the property has a domain or a range: its own, or by a super-property or an inverse.
    [[nodiscard]] bool hasBound(TermId property, bool isRange) const
    {
        return std::ranges::any_of(m_run.superproperties.reached({property}), [&](TermId above) {
            const auto boundsInverse = [&](const Triple* axiom) {
                return !m_graph.with(otherEnd(*axiom, above), isRange ? RDFS::domain : RDFS::range).empty();
            };
            return !m_graph.with(above, isRange ? RDFS::range : RDFS::domain).empty() ||
                   (m_run.hasMissingImports() && !m_run.own.isDescribed(above) &&
                    !m_run.entities.is(above, Use::BuiltIn)) ||
                   std::ranges::any_of(listAt(m_inverses, above), boundsInverse);
        });
    }

    /// Many projects leave out domains, ranges or inverses on purpose, so a hint is given where most properties have
    /// them.
    [[nodiscard]] bool isWorthHinting(std::size_t lacking, std::size_t all) const
    {
        return m_run.input.wantsEveryHint || 4 * lacking <= all;
    }

    /// P11.
    void hintAtBounds()
    {
        std::vector<TermId> lacking;
        std::ranges::copy_if(m_properties, std::back_inserter(lacking),
                             [&](TermId property) { return !hasBound(property, false) || !hasBound(property, true); });
        if (!isWorthHinting(lacking.size(), m_properties.size()))
            return;
        for (const TermId property : m_properties)
            m_run.type(property, "PropertyToBound");
        for (const TermId property : lacking)
            for (const bool isRange : {false, true})
                if (!hasBound(property, isRange))
                    m_run.flag(property, "missingBound", isRange ? RDFS::range : RDFS::domain);
    }

    /// P13.
    void hintAtInverses()
    {
        std::vector<TermId> all;
        std::ranges::copy_if(m_properties, std::back_inserter(all),
                             [&](TermId property) { return m_run.entities.is(property, Use::ObjectProperty); });
        std::vector<TermId> lacking;
        std::multimap<std::pair<TermId, TermId>, TermId> byBounds;
        for (const TermId property : all) {
            if (m_inverses.contains(property) || m_graph.has(property, RDF::type, OWL::SymmetricProperty))
                continue;
            lacking.push_back(property);
            byBounds.emplace(std::pair(m_graph.value(property, RDFS::domain), m_graph.value(property, RDFS::range)),
                             property);
        }
        if (!isWorthHinting(lacking.size(), all.size()))
            return;
        for (const TermId property : all)
            m_run.type(property, "PropertyToInvert");
        for (const TermId property : lacking) {
            Flaw& flaw = m_run.flag(property, "WithoutInverse");
            const std::pair swapped(m_graph.value(property, RDFS::range), m_graph.value(property, RDFS::domain));
            if (swapped.first == swapped.second || std::max(swapped.first, swapped.second) == noTerm ||
                byBounds.count(swapped) != 1)
                continue;
            flaw.value = byBounds.find(swapped)->second;
            flaw.saying([candidate = flaw.value](const Verbaliser& words) {
                return Text::tr("%1 has the opposite domain and range, and may be the inverse.")
                    .with(words.name(candidate));
            });
        }
    }

    PackRun& m_run;
    const Graph& m_graph;
    std::vector<TermId> m_properties;                     ///< The own ones that are not annotation properties.
    IdMap<TermId, std::vector<const Triple*>> m_inverses; ///< By property: the `owl:inverseOf` statements that name it.
};

} // namespace

void checkPropertyPitfalls(PackRun& run)
{
    PropertyPitfalls(run).check();
}

} // namespace ontogauge::validation
