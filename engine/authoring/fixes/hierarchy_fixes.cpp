// Fixes for the checks of subclass links and of SKOS hierarchies.
#include "engine/authoring/fixes/offers.h"

namespace ontogauge::authoring {
namespace {

using LinkTest = std::function<bool(const Triple&)>;

/// Whether a redundant link follows from links that `accept` passes, with no deprecated class on the way. The way
/// starts as one of the check's does, so it is longer than the link even where there are cycles. Two links can
/// therefore never each rest on the other, and any number of them can go at once.
bool followsFrom(const Offers& offers, const Triple& link, const LinkTest& accept)
{
    std::vector<TermId> reached;
    IdSet<TermId> seen;
    const auto follow = [&](const Triple& step) {
        if (offers.terms.isIri(step.object) && !seen.contains(step.object) &&
            !offers.context.ontology.withheld[offers.graph.idOf(step)] && accept(step)) {
            seen.insert(step.object);
            reached.push_back(step.object);
        }
    };
    for (const Flaw& flaw : offers.flaws)
        if (&offers.statementOf(flaw) == &link)
            follow(offers.context.triple(flaw.evidence[1]));
    for (std::size_t i = 0; i < reached.size() && !seen.contains(link.object); ++i)
        if (!offers.context.own.isDeprecated(reached[i]))
            std::ranges::for_each(offers.graph.with(reached[i], RDFS::subClassOf), follow);
    return seen.contains(link.object);
}

/// Whether each own file that has a link keeps it as an entailment of the project's own statements that it loads.
bool followsInEachModule(const Offers& offers, const Triple& link)
{
    FixContext& context = offers.context;
    const auto ownFilesOf = [&](const Triple& said) { return context.ownFilesOf(offers.graph.idOf(said)); };
    return std::ranges::all_of(ownFilesOf(link), [&](std::size_t file) {
        return followsFrom(offers, link, [&](const Triple& step) {
            return std::ranges::any_of(ownFilesOf(step), [&](std::size_t other) { return context.loads(file, other); });
        });
    });
}

void offerToDropRedundantLink(Offers& offers, const Flaw& flaw)
{
    if (!offers.isFirstAt(flaw))
        return;
    const TripleId id = flaw.evidence.front();
    const Triple& link = offers.statementOf(flaw);
    const auto offer = [&](Fix::Kind kind, const Text& caveat) { offers.remove(kind, id).caveat = caveat.str(); };
    if (offers.context.ontology.withheld[id] || !followsFrom(offers, link, [](const Triple&) { return true; }))
        offer(Fix::Kind::Choice,
              Text::tr("The other way up leads through a deprecated class or a constraint, so it may not last."));
    else if (!followsInEachModule(offers, link))
        offer(Fix::Kind::Evident, Text::tr("The link then follows only with the help of another file."));
    else if (offers.context.hasAnnotations(id))
        offer(Fix::Kind::Safe, Text::tr("Its annotations are removed with it."));
    else
        offers.remove(Fix::Kind::Safe, id);
}

void offerToBreakCycle(Offers& offers, const Flaw& flaw)
{
    constexpr std::size_t mostLinks = 8;
    for (const TripleId id : flaw.evidence | std::views::take(mostLinks))
        offers.remove(Fix::Kind::Choice, id);
    if (flaw.evidence.size() == 2 && offers.context.isOwn(flaw.evidence[1]))
        offers.edit(Fix::Kind::Choice, Text::tr("State that it is equivalent to %1").with(offers.nameOf(flaw.value)),
                    flaw.evidence[0], [up = flaw.evidence[0], down = flaw.evidence[1]](ChangeBuilder& builder) {
                        builder.replaceTerm(up, RDFS::subClassOf, Node::builtIn(OWL::equivalentClass));
                        builder.remove(down);
                    });
}

void offerSuperclass(Offers& offers, const Flaw& /*flaw*/)
{
    const ClassHierarchy& inferred = offers.context.review.closure().hierarchy;
    for (const TermId parent :
         inferred.isUnsatisfiable(offers.focus) ? std::vector<TermId>() : inferred.parents(offers.focus))
        offers.add(Fix::Kind::Choice, Node::builtIn(RDFS::subClassOf), offers.context.node(parent)).title =
            Text::tr("Make it a subclass of %1").with(offers.nameOf(parent));
    offers.openNew(Node::builtIn(RDFS::subClassOf));
}

void offerHierarchyPage(Offers& offers, const Flaw& /*flaw*/)
{
    offers.openHierarchy(offers.focus);
}

/// The finding is about the whole ontology, so this starts at the class with most subclasses.
void offerDisjointness(Offers& offers, const Flaw& /*flaw*/)
{
    std::map<TermId, std::size_t> children{{OWL::Thing, 1}};
    for (const Triple& link : offers.graph.with(RDFS::subClassOf))
        if (offers.context.own.isJudged(link.subject) && offers.context.entities.is(link.object, Use::Class))
            ++children[link.object];
    offers.openHierarchy(std::ranges::max_element(children, {}, [](const auto& entry) { return entry.second; })->first);
}

Node skosNode(std::string_view name)
{
    return Node::iri(std::string(SKOS::space).append(name));
}

/// Removes a link between two concepts, also where the other concept states it.
void offerToUnlink(Offers& offers, Fix::Kind kind, TripleId id)
{
    constexpr auto inverses =
        std::to_array<std::pair<std::string_view, std::string_view>>({{"broader", "narrower"},
                                                                      {"broaderTransitive", "narrowerTransitive"},
                                                                      {"broadMatch", "narrowMatch"},
                                                                      {"topConceptOf", "hasTopConcept"}});
    const TermId property = offers.context.triple(id).predicate;
    TermId inverse = property;
    for (const auto& [one, other] : inverses)
        if (property == skosTerm(offers.graph, one) || property == skosTerm(offers.graph, other))
            inverse = skosTerm(offers.graph, property == skosTerm(offers.graph, one) ? other : one);
    const std::string_view name = localName(offers.terms.text(property));
    const bool isSymmetric = name.starts_with("related") || name == "exactMatch";
    offers.removeBothWays(kind, id, inverse != property || isSymmetric ? inverse : noTerm);
}

void offerToUnlinkAny(Offers& offers, const Flaw& flaw)
{
    constexpr std::size_t mostLinks = 8;
    for (const TripleId id : flaw.evidence | std::views::take(mostLinks))
        offerToUnlink(offers, Fix::Kind::Choice, id);
}

/// Not safe even for a redundant link: `skos:broader` is not transitive, so the statement no longer follows.
void offerToUnlinkFirst(Offers& offers, const Flaw& flaw)
{
    const TripleId id = flaw.evidence.front();
    offerToUnlink(offers, offers.context.hasAnnotations(id) ? Fix::Kind::Choice : Fix::Kind::Evident, id);
}

/// The schemes that a concept is said to be in.
std::vector<TermId> schemesOf(const Offers& offers, TermId member)
{
    std::vector<TermId> schemes;
    for (const Triple& said : offers.graph.with(member, skosTerm(offers.graph, "inScheme")))
        if (offers.terms.isIri(said.object))
            schemes.push_back(said.object);
    return schemes;
}

/// Marks concepts as the top of a scheme, with the property or properties that the project has for that.
Offers::Edit markingAsTop(const Offers& offers, std::vector<TermId> tops, TermId scheme)
{
    const bool isFromScheme = !offers.graph.with(skosTerm(offers.graph, "hasTopConcept")).empty();
    const bool isFromConcept = !isFromScheme || !offers.graph.with(skosTerm(offers.graph, "topConceptOf")).empty();
    return [tops = std::move(tops), scheme, isFromScheme, isFromConcept](ChangeBuilder& builder) {
        for (const TermId top : tops) {
            if (isFromScheme)
                builder.add({Statement{builder.node(scheme), skosNode("hasTopConcept"), builder.node(top)}});
            if (isFromConcept)
                builder.add({Statement{builder.node(top), skosNode("topConceptOf"), builder.node(scheme)}});
        }
        // A thesaurus that declares none of SKOS is plain RDF, and stays so.
        const Graph& graph = builder.graph();
        if (isFromConcept && !graph.with(skosTerm(graph, "inScheme"), RDF::type).empty())
            declareIfNew(builder, skosNode("topConceptOf"), OWL::ObjectProperty);
    };
}

void offerAsTop(Offers& offers, Fix::Kind kind)
{
    const std::vector<TermId> schemes = schemesOf(offers, offers.focus);
    for (const TermId scheme : schemes)
        offers.edit(schemes.size() == 1 ? kind : Fix::Kind::Choice,
                    Text::tr("Make it a top concept of %1").with(offers.nameOf(scheme)), noTriple,
                    markingAsTop(offers, {offers.focus}, scheme));
    offers.openNew(skosNode("broader"));
}

void offerForUnmarkedTop(Offers& offers, const Flaw& /*flaw*/)
{
    offerAsTop(offers, Fix::Kind::Evident);
}

void offerForOrphan(Offers& offers, const Flaw& /*flaw*/)
{
    offerAsTop(offers, Fix::Kind::Choice);
}

void offerTopConcepts(Offers& offers, const Flaw& /*flaw*/)
{
    const Concepts& concepts = *offers.context.review.model().concepts;
    std::vector<TermId> roots;
    for (const Triple& said : offers.graph.with(skosTerm(offers.graph, "inScheme")))
        if (said.object == offers.focus && concepts.isOwn(said.subject) && concepts.broader.from(said.subject).empty())
            roots.push_back(said.subject);
    if (!roots.empty())
        offers.edit(Fix::Kind::Evident,
                    Text::tr("Mark its %Ln {root|roots} as top concepts", nullptr, std::ssize(roots)).str(), noTriple,
                    markingAsTop(offers, roots, offers.focus));
    offers.openNew(skosNode("hasTopConcept"));
}

} // namespace

std::span<const CheckFixes> hierarchyFixes()
{
    using enum Fix::Kind;
    static constexpr auto checks = std::to_array<CheckFixes>({{"QualityRedundantLink", offerToDropRedundantLink, Safe},
                                                              {"QualityCycle", offerToBreakCycle, Choice},
                                                              {"OboSuperclass", offerSuperclass, Choice},
                                                              {"PitfallDisjointness", offerDisjointness, Hierarchy},
                                                              {"SubclassODP", offerHierarchyPage, Hierarchy},
                                                              {"StrictSubclassODP", offerHierarchyPage, Hierarchy},
                                                              {"SkosCycle", offerToUnlinkAny, Choice},
                                                              {"SkosRedundantLink", offerToUnlinkFirst, Evident},
                                                              {"SkosRelated", offerToUnlinkFirst, Evident},
                                                              {"SkosMatches", offerToUnlinkAny, Choice},
                                                              {"SkosTopConcept", offerToUnlinkAny, Choice},
                                                              {"SkosOrphan", offerForOrphan, Choice},
                                                              {"SkosUnmarkedTop", offerForUnmarkedTop, Evident},
                                                              {"SkosSchemeTop", offerTopConcepts, Evident}});
    return checks;
}

} // namespace ontogauge::authoring
