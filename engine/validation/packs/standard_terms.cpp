#include "engine/base/text.h"
#include "engine/rdf/datatypes/value.h"
#include "engine/validation/packs/pack_run.h"
#include "engine/validation/packs/spelling.h"

namespace ontogauge::validation {
namespace {

struct Standard {
    std::string_view space;
    std::string_view names; ///< The built-in local names; `moreNames` has the rest. A space follows each name.
    std::string_view moreNames;
};

constexpr std::array standards{
    Standard{RDF::space, RDF::names, "Alt Bag Seq CompoundLiteral direction language "},
    Standard{RDFS::space, RDFS::names, "Container ContainerMembershipProperty Proposition "},
    Standard{OWL::space, OWL::names, ""},
    Standard{XSD::space, XSD::names,
             "anyType anySimpleType anyAtomicType QName NOTATION ID IDREF IDREFS ENTITY ENTITIES NMTOKENS length "
             "minLength maxLength pattern enumeration whiteSpace minInclusive maxInclusive minExclusive maxExclusive "
             "totalDigits fractionDigits explicitTimezone "},
    Standard{SKOS::space, SKOS::names,
             "Concept ConceptScheme Collection OrderedCollection inScheme hasTopConcept topConceptOf hiddenLabel "
             "notation note changeNote editorialNote example historyNote scopeNote semanticRelation broader narrower "
             "related broaderTransitive narrowerTransitive member memberList mappingRelation broadMatch narrowMatch "
             "relatedMatch exactMatch closeMatch "}};

std::vector<std::string_view> namesOf(const Standard& standard)
{
    std::vector<std::string_view> names = namesIn(standard.names);
    append(names, namesIn(standard.moreNames));
    return names;
}

/// Returns the local name of `iri` in `space`, or nothing. Tolerates another scheme, such as https for http, and a
/// namespace that ends in `#`, `/` or neither.
std::optional<std::string_view> nameIn(std::string_view iri, std::string_view space)
{
    const std::string_view core = space.substr(space.find(':'), space.size() - space.find(':') - 1);
    iri.remove_prefix(std::min(iri.find(':'), iri.size()));
    if (!iri.starts_with(core))
        return std::nullopt;
    iri.remove_prefix(core.size());
    if (iri.starts_with('#') || iri.starts_with('/'))
        iri.remove_prefix(1);
    // The namespace itself names the vocabulary, and other documents have addresses that start the same way.
    if (iri.empty() || iri.find_first_of("#/.-") != std::string_view::npos)
        return std::nullopt;
    return iri;
}

bool isStandard(std::string_view iri, std::string_view name, const Standard& standard)
{
    const bool isMembership = standard.space == RDF::space && name.size() > 1 && name[0] == '_' &&
                              name.find_first_not_of("0123456789", 1) == std::string_view::npos;
    return iri.starts_with(standard.space) &&
           (isMembership || contains(namesOf(standard), name) || xsd::isKnownDatatype(iri));
}

/// Returns the term probably meant: the same local name in another standard namespace, or else a similar name in `own`.
/// Empty if there is none.
std::string likelyMeant(std::string_view name, const Standard& own)
{
    const std::vector<std::string_view> names = namesOf(own);
    for (const Standard& standard : standards)
        if (!contains(names, name) && contains(namesOf(standard), name))
            return std::string(standard.space).append(name);
    const std::string_view close = closest(name, names);
    return close.empty() ? std::string() : std::string(own.space).append(close);
}

} // namespace

std::string standardTermLike(std::string_view iri)
{
    // The datatypes that have no constant in `XSD`.
    constexpr std::string_view datatypes =
        "date dateTime dateTimeStamp time duration dayTimeDuration yearMonthDuration gYear gYearMonth gMonth gMonthDay "
        "gDay float long int short byte positiveInteger negativeInteger nonPositiveInteger unsignedLong unsignedInt "
        "anyURI language token normalizedString hexBinary base64Binary ";
    for (const Standard& standard : standards) {
        const std::optional<std::string_view> name = nameIn(iri, standard.space);
        if (!name)
            continue;
        std::string meant = likelyMeant(*name, standard);
        const std::string_view datatype = standard.space == XSD::space ? closest(*name, namesIn(datatypes)) : "";
        return meant.empty() && !datatype.empty() ? std::string(XSD::space).append(datatype) : meant;
    }
    return {};
}

void checkStandardTerms(PackRun& run)
{
    const TermTable& terms = run.terms;
    std::vector<const Triple*> firstUses(run.wants("StandardTerm") ? terms.size() : 0);
    if (firstUses.empty())
        return;
    for (const Triple& triple : run.graph.triples()) {
        if (!run.own.isOwnPlace(triple.place))
            continue;
        for (const TermId term : {triple.subject, triple.predicate,
                                  terms.isLiteral(triple.object) ? terms.datatype(triple.object) : triple.object})
            if (firstUses[term] == nullptr || triple.place < firstUses[term]->place)
                firstUses[term] = &triple;
    }
    // Editors serialise the same axioms with or without these terms, and the figures should not depend on that.
    for (const TermId term :
         std::initializer_list<TermId>{RDF::List, RDF::first, RDF::rest, RDF::nil, OWL::members, OWL::distinctMembers,
                                       OWL::AllDifferent, OWL::differentFrom, OWL::AllDisjointClasses,
                                       OWL::disjointWith, OWL::AllDisjointProperties, OWL::propertyDisjointWith})
        firstUses[term] = nullptr;
    for (TermId term = 0; term < firstUses.size(); ++term) {
        if (firstUses[term] == nullptr || !terms.isIri(term))
            continue;
        for (const Standard& standard : standards) {
            const std::optional<std::string_view> name = nameIn(terms.text(term), standard.space);
            if (!name)
                continue;
            run.type(term, "StandardTerm");
            if (isStandard(terms.text(term), *name, standard))
                continue;
            const std::string like = likelyMeant(*name, standard);
            const TermId meant = like.empty() ? noTerm : terms.findIri(like);
            run.flagAt(*firstUses[term], term, meant != noTerm ? "slipFor" : "Invented", meant)
                .saying([name = prefixedName(run.graph, term)](const Verbaliser& /*words*/) { return name; });
        }
    }
}

} // namespace ontogauge::validation
