// Fixes for the checks of a term's IRI, declaration and kind.
#include "engine/authoring/fixes/offers.h"
#include "engine/authoring/terms/habits.h"
#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/spelling.h"

namespace ontogauge::authoring {
namespace {

/// Offers to replace the focus with each declared term that looks like it, and returns whether there is one.
bool offerLookalikes(Offers& offers)
{
    const std::vector<TermId> lookalikes = offers.context.undeclared().lookalikesOf(offers.focus);
    for (const TermId meant : lookalikes)
        offers.rename(Fix::Kind::Choice, offers.focus, offers.context.node(meant));
    return !lookalikes.empty();
}

void offerDeclaration(Offers& offers, const Flaw& /*flaw*/)
{
    const Node term = offers.context.node(offers.focus);
    // To declare a slip would hide it for good. A term that someone has labelled is none.
    const bool mayBeSlip = offers.context.review.names().label(offers.focus).empty() && offerLookalikes(offers);
    const std::vector<TermId> types = offers.context.undeclared().typesFor(offers.focus);
    for (const TermId type : types)
        offers.edit(types.size() == 1 && !mayBeSlip ? Fix::Kind::Safe : Fix::Kind::Choice,
                    Text::tr("Declare it as %1").with(prefixedName(offers.graph, type)), noTriple,
                    [term, type](ChangeBuilder& builder) { builder.declare(term, type); });
}

void offerOwnNamespace(Offers& offers)
{
    const std::vector<std::string>& spaces = offers.context.own.namespaces();
    // An id space such as that of an OBO ontology has no room for a word.
    if (spaces.empty() || spaces.front().ends_with('_') || offers.context.entities.is(offers.focus, Use::Datatype))
        return;
    const Node iri = Node::iri(std::string(spaces.front()).append(localName(offers.terms.text(offers.focus))));
    if (iri.findIn(offers.terms) == noTerm)
        offers.rename(Fix::Kind::Choice, offers.focus, iri);
}

void offerStandardTerm(Offers& offers, const Flaw& flaw)
{
    const std::string meant = standardTermLike(offers.terms.text(offers.focus));
    // The check is sure of a slip only where the right term is built in, or in use elsewhere.
    if (!meant.empty())
        offers.rename(flaw.value != noTerm ? Fix::Kind::Evident : Fix::Kind::Choice, offers.focus, Node::iri(meant));
    if (flaw.value == noTerm)
        offerOwnNamespace(offers);
    offers.open(flaw.evidence.front());
}

void offerForHijackedTerm(Offers& offers, const Flaw& flaw)
{
    // One that the project has declared or described would bring those statements along, whatever their kind.
    if (offers.graph.subjectPlace(offers.focus) == 0)
        offerLookalikes(offers);
    offerOwnNamespace(offers);
    offers.open(flaw.evidence.front());
}

void offerConventionalName(Offers& offers, const Flaw& /*flaw*/)
{
    const std::string name = offers.context.conventionalName(offers.focus);
    const std::string_view old = offers.terms.text(offers.focus);
    const Node iri = Node::iri(std::string(old.substr(0, old.rfind(localName(old)))).append(name));
    if (!name.empty() && iri.findIn(offers.terms) == noTerm &&
        std::ranges::all_of(offers.context.usesOf(offers.focus),
                            [&](TripleId use) { return offers.context.isOwn(use); }))
        offers.rename(Fix::Kind::Choice, offers.focus, iri).caveat =
            Text::tr("Files elsewhere that use the old IRI must be changed too.").str();
    offers.openTerm(offers.focus);
}

void offerOboIri(Offers& offers, const Flaw& /*flaw*/)
{
    const Node iri = Node::iri(std::string(oboSpace).append(localName(offers.terms.text(offers.focus))));
    const TermId known = iri.findIn(offers.terms);
    if (known == noTerm || offers.context.areOfOneKind(offers.focus, known))
        offers.rename(known == noTerm ? Fix::Kind::Evident : Fix::Kind::Choice, offers.focus, iri).caveat =
            Text::tr("Files elsewhere that use the old IRI must be changed too.").str();
    offers.openTerm(offers.focus);
}

void offerToPlaceOrDelete(Offers& offers, const Flaw& /*flaw*/)
{
    FixContext& context = offers.context;
    const std::span<const TripleId> uses = context.usesOf(offers.focus);
    const auto isItsOwn = [&](TripleId use) {
        const Triple& said = context.triple(use);
        return context.isOwn(use) && (said.subject == offers.focus || said.predicate == OWL::annotatedSource);
    };
    if (std::ranges::all_of(uses, isItsOwn))
        offers.edit(Fix::Kind::Choice, Text::tr("Delete it").str(), noTriple,
                    [term = offers.focus](ChangeBuilder& builder) {
                        for (const TripleId id : builder.graph().about(term))
                            builder.remove(id);
                    });
    offers.openNew(
        Node::builtIn(context.entities.is(offers.focus, Use::Class) ? RDFS::subClassOf : RDFS::subPropertyOf));
}

void offerOneKind(Offers& offers, const Flaw& flaw)
{
    const Entities& entities = offers.context.entities;
    const auto countOf = [&](std::initializer_list<TermId> kinds) {
        return std::ranges::count_if(kinds,
                                     [&](TermId kind) { return offers.graph.has(offers.focus, RDF::type, kind); });
    };
    const std::initializer_list<TermId> ofProperty{OWL::ObjectProperty, OWL::DatatypeProperty, OWL::AnnotationProperty};
    const std::initializer_list<TermId> ofClass{OWL::Class, RDFS::Datatype};
    for (const TripleId id : flaw.evidence) {
        const Triple& said = offers.context.triple(id);
        if (said.predicate != RDF::type)
            continue;
        const bool isInstance = entities.is(said.object, Use::Class);
        if (isInstance && entities.is(offers.focus, Use::Class))
            offers.edit(
                Fix::Kind::Choice, Text::tr("Make it a subclass of %1").with(offers.nameOf(said.object)), id,
                [id](ChangeBuilder& builder) { builder.replaceTerm(id, RDF::type, Node::builtIn(RDFS::subClassOf)); });
        // The one declaration of a class or a property stays, as its axioms need it.
        if (isInstance || said.object == OWL::NamedIndividual ||
            (contains(ofProperty, said.object) && countOf(ofProperty) > 1) ||
            (contains(ofClass, said.object) && countOf(ofClass) > 1))
            offers.remove(Fix::Kind::Choice, id);
    }
    offers.openTerm(offers.focus);
}

void offerTagDeclaration(Offers& offers, const Flaw& flaw)
{
    const Entities& entities = offers.context.entities;
    const bool isSubset = localName(offers.terms.text(offers.statementOf(flaw).predicate)) == "inSubset";
    const Node kind = inOboInOwl(isSubset ? "SubsetProperty" : "SynonymTypeProperty");
    const Node tag = offers.context.node(offers.focus);
    if (tag.kind == TermKind::Iri && !entities.is(offers.focus, Use::Class) &&
        !entities.is(offers.focus, Use::BuiltIn) &&
        (!entities.is(offers.focus, Use::Property) || entities.isAnnotation(offers.focus)))
        offers.edit(Fix::Kind::Evident, Text::tr("Declare it as %1").with(localName(kind.text)), noTriple,
                    [tag, kind](ChangeBuilder& builder) {
                        builder.declare(tag, OWL::AnnotationProperty);
                        builder.add({Statement{tag, Node::builtIn(RDFS::subPropertyOf), kind}});
                        builder.declare(kind, OWL::AnnotationProperty);
                    });
    offers.open(flaw.evidence.front());
}

void offerToLeaveBuiltIn(Offers& offers, const Flaw& flaw)
{
    offers.remove(Fix::Kind::Evident, flaw.evidence.front());
}

} // namespace

std::span<const CheckFixes> termFixes()
{
    using enum Fix::Kind;
    static constexpr auto checks = std::to_array<CheckFixes>({{"QualityDeclared", offerDeclaration, Safe},
                                                              {"QualitySpelling", offerStandardTerm, Evident},
                                                              {"QualityStandardSpaces", offerStandardTerm, Choice},
                                                              {"QualityNaming", offerConventionalName, Choice},
                                                              {"QualityConnected", offerToPlaceOrDelete, Choice},
                                                              {"QualityPunning", offerOneKind, Choice},
                                                              {"OboIri", offerOboIri, Evident},
                                                              {"OboTagDeclared", offerTagDeclaration, Evident},
                                                              {"OboBuiltIn", offerToLeaveBuiltIn, Evident},
                                                              {"SkosKinds", offerToRemoveOrEdit, Choice},
                                                              {"PitfallNaming", offerConventionalName, Choice},
                                                              {"PitfallHijacking", offerForHijackedTerm, Choice},
                                                              {"LogicPunning", offerOneKind, Choice},
                                                              {"LogicPunningClashes", offerOneKind, Choice}});
    return checks;
}

} // namespace ontogauge::authoring
