#include "engine/validation/packs/concepts.h"

#include "engine/validation/packs/namespaces.h"

namespace ontogauge::validation {
namespace {

std::vector<TermId> ownAmong(std::span<const TermId> concepts, const Ontology& ontology, const OwnTerms& ownTerms)
{
    const Graph& graph = *ontology.graph;
    const auto spaceOf = [&](TermId term) { return namespaceOf(graph.terms().text(term)); };
    const TermId inScheme = skosTerm(graph, "inScheme");
    const auto isIntroduced = [&](TermId term) {
        const auto isStated = [&](TermId property) {
            return std::ranges::any_of(graph.with(term, property),
                                       [&](const Triple& said) { return ownTerms.states(said); });
        };
        return isStated(inScheme) || std::ranges::any_of(ontology.annotations.labels, isStated);
    };
    std::set<std::string_view> spaces;
    for (const TermId term : concepts)
        if (!spaces.contains(spaceOf(term)) && isIntroduced(term))
            spaces.insert(spaceOf(term));
    std::vector<TermId> own;
    std::ranges::copy_if(concepts, std::back_inserter(own), [&](TermId term) {
        const auto holdsIt = [&](const FileCensus& given) { return belongsTo(spaceOf(term), given.iri); };
        const Place place = graph.subjectPlace(term);
        const bool isElsewhere = place != 0 && !ownTerms.isOwnPlace(place);
        return !ownTerms.isDeprecated(term) &&
               (std::ranges::any_of(ownTerms.givenFiles(), holdsIt) ||
                (!isElsewhere && (spaces.empty() ? place != 0 : spaces.contains(spaceOf(term)))));
    });
    return own;
}

} // namespace

TermId skosTerm(const Graph& graph, std::string_view name)
{
    return graph.terms().findIri(std::string(SKOS::space).append(name));
}

std::vector<const Triple*> typingsAs(const Graph& graph, TermId type)
{
    if (type == noTerm)
        return {};
    std::vector<TermId> types = LinkGraph::of(graph, RDFS::subClassOf, true).reached({type});
    std::ranges::sort(types);
    std::vector<const Triple*> found;
    for (const Triple& triple : graph.with(RDF::type))
        if (std::ranges::binary_search(types, triple.object))
            found.push_back(&triple);
    return found;
}

Concepts::Concepts(const Ontology& ontology, const OwnTerms& ownTerms)
{
    const Graph& graph = *ontology.graph;
    std::vector<LinkGraph::Link> links;
    for (const bool isUpward : {true, false}) {
        const TermId standard = skosTerm(graph, isUpward ? "broader" : "narrower");
        if (standard == noTerm)
            continue;
        for (const TermId property : LinkGraph::of(graph, RDFS::subPropertyOf, true).reached({standard})) {
            // SKOS itself puts these mappings under `skos:broader`, but they lead into another scheme.
            if (property == skosTerm(graph, "broadMatch") || property == skosTerm(graph, "narrowMatch"))
                continue;
            for (const Triple& triple : graph.with(property))
                if (ontology.isAssertion(triple) && !graph.terms().isLiteral(triple.object))
                    links.push_back({isUpward ? triple.subject : triple.object,
                                     isUpward ? triple.object : triple.subject, graph.idOf(triple)});
        }
    }
    broader = LinkGraph(std::move(links));
    append(all, broader.topDown());
    for (const Triple* typing : typingsAs(graph, skosTerm(graph, "Concept")))
        if (ontology.isAssertion(*typing))
            all.push_back(typing->subject);
    sortUnique(all);
    own = ownAmong(all, ontology, ownTerms);
}

} // namespace ontogauge::validation
