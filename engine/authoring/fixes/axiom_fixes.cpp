// Fixes for the checks of logical definitions and of property axioms.
#include "engine/authoring/fixes/offers.h"

namespace ontogauge::authoring {
namespace {

/// Returns `subject predicate [ a type ; operation ( members ) ]`.
Statements withGroup(const Node& subject, TermId predicate, TermId type, TermId operation,
                     std::span<const Node> members)
{
    const Node group = Node::blank("group");
    Statements statements{Statement{subject, Node::builtIn(predicate), group},
                          Statement{group, Node::builtIn(RDF::type), Node::builtIn(type)}};
    const Node list = addList(statements, members);
    statements.push_back({group, Node::builtIn(operation), list});
    return statements;
}

void offerOneBound(Offers& offers, const Flaw& flaw)
{
    FixContext& context = offers.context;
    const TripleId kept = flaw.evidence.front();
    std::vector<TripleId> others;
    std::vector<Node> members;
    std::size_t datatypes = 0;
    for (const Flaw& each : offers.flaws) {
        members.push_back(context.node(each.value));
        datatypes += context.entities.is(each.value, Use::Datatype) ? 1 : 0;
        if (&each != &flaw)
            others.push_back(each.evidence.front());
    }
    const auto dropOthers = [others](ChangeBuilder& builder) {
        for (const TripleId id : others)
            builder.remove(id);
    };
    // Where one class is under all the others, it alone says the same.
    const ClassHierarchy& hierarchy = context.review.closure().hierarchy;
    const auto narrowest = std::ranges::find_if(offers.flaws, [&](const Flaw& one) {
        return std::ranges::all_of(
            offers.flaws, [&](const Flaw& each) { return &each == &one || hierarchy.isSub(one.value, each.value); });
    });
    const bool hasNarrowest = narrowest != offers.flaws.end();
    // OWL 2 DL gives an annotation property only a named domain or range.
    if (&flaw == &offers.flaws.front() && !context.entities.isAnnotation(offers.focus) &&
        (datatypes == 0 || datatypes == members.size())) {
        const Statements either =
            withGroup(context.node(offers.statementOf(flaw).subject), offers.statementOf(flaw).predicate,
                      datatypes == 0 ? TermId{OWL::Class} : TermId{RDFS::Datatype}, OWL::unionOf, members);
        offers.edit(hasNarrowest ? Fix::Kind::Choice : Fix::Kind::Evident, Text::tr("Write their union").str(), kept,
                    [kept, either, dropOthers](ChangeBuilder& builder) {
                        builder.replace(kept, either);
                        dropOthers(builder);
                    });
    }
    offers.edit(hasNarrowest && &*narrowest == &flaw ? Fix::Kind::Evident : Fix::Kind::Choice,
                Text::tr("Keep only %1").with(offers.nameOf(flaw.value)), kept, dropOthers);
}

/// Offers to make a definition by a restriction one by the intersection of named classes and that restriction.
void offerGenus(Offers& offers, Fix::Kind kind, TripleId definition, std::span<const TermId> genera)
{
    const Triple& axiom = offers.context.triple(definition);
    if (axiom.subject != offers.focus || axiom.predicate != OWL::equivalentClass || !offers.terms.isBlank(axiom.object))
        return;
    // The restriction is written anew, under labels that cannot be those of the new list.
    Statements copy = statementsOf(offers.graph, definition);
    for (Statement& statement : copy)
        for (Node* node : {&statement.subject, &statement.object})
            if (node->isBlank())
                node->text.insert(0, "old-");
    std::vector<Node> members;
    std::vector<std::string> names;
    for (const TermId genus : genera) {
        members.push_back(offers.context.node(genus));
        names.push_back(offers.nameOf(genus));
    }
    members.push_back(copy.front().object);
    Statements successor =
        withGroup(copy.front().subject, OWL::equivalentClass, OWL::Class, OWL::intersectionOf, members);
    append(successor, std::span(copy).subspan(1));
    offers.edit(kind, Text::tr("Put %1 into the definition").with(listed(names)), definition,
                [definition, successor](ChangeBuilder& builder) { builder.replace(definition, successor); });
}

/// Both checks of bare definitions offer the same edit, so that they can be made together.
void offerParentsAsGenus(Offers& offers, Fix::Kind kind, TripleId definition)
{
    std::vector<TermId> parents;
    for (const Triple& link : offers.graph.with(offers.focus, RDFS::subClassOf))
        if (offers.context.entities.is(link.object, Use::Class) && link.object != offers.focus)
            parents.push_back(link.object);
    std::ranges::sort(parents, [&](TermId a, TermId b) { return offers.terms.less(a, b); });
    if (!parents.empty())
        offerGenus(offers, kind, definition, parents);
    offers.open(definition);
}

void offerForBareDefinition(Offers& offers, const Flaw& flaw)
{
    offerParentsAsGenus(offers, Fix::Kind::Evident, flaw.evidence[1]);
    offers.remove(Fix::Kind::Choice, flaw.evidence[0]);
}

void offerForMissingGenus(Offers& offers, const Flaw& flaw)
{
    offerParentsAsGenus(offers, Fix::Kind::Choice, flaw.evidence[0]);
}

void offerToWeaken(Offers& offers, const Flaw& flaw)
{
    const TripleId id = flaw.evidence.front();
    const Triple& axiom = offers.statementOf(flaw);
    const TermId other = axiom.subject == offers.focus ? axiom.object : axiom.subject;
    if (axiom.predicate == OWL::equivalentClass && (axiom.subject == offers.focus || offers.terms.isIri(other)))
        offers.edit(Fix::Kind::Choice, Text::tr("Weaken “%1” to SubClassOf").with(offers.phraseFor(id)), id,
                    [id, named = offers.focus, other](ChangeBuilder& builder) {
                        builder.replace(
                            id, {Statement{builder.node(named), Node::builtIn(RDFS::subClassOf), builder.node(other)}});
                    });
    offerToRemoveOrEdit(offers, flaw);
}

void offerRestriction(Offers& offers, const Flaw& flaw)
{
    const TripleId id = flaw.evidence.front();
    const Triple& said = offers.statementOf(flaw);
    const auto isClass = [&](TermId end) {
        return offers.context.entities.is(end, Use::Class) && !offers.context.entities.is(end, Use::Individual);
    };
    const auto term = [](TermId builtIn) { return Node::builtIn(builtIn); };
    const auto isNamedObject = [&](TermId end) {
        return isClass(end) || (offers.terms.isIri(end) && offers.context.entities.is(end, Use::Individual));
    };
    const Node blank = Node::blank("restriction");
    if (isNamedObject(said.subject) && isNamedObject(said.object)) {
        const Statements successor{Statement{offers.context.node(said.subject),
                                             isClass(said.subject) ? term(RDFS::subClassOf) : term(RDF::type), blank},
                                   Statement{blank, term(RDF::type), term(OWL::Restriction)},
                                   Statement{blank, term(OWL::onProperty), offers.context.node(said.predicate)},
                                   Statement{blank, term(isClass(said.object) ? OWL::someValuesFrom : OWL::hasValue),
                                             offers.context.node(said.object)}};
        offers.edit(Fix::Kind::Choice, Text::tr("Write “%1” as a restriction").with(offers.phraseFor(id)), id,
                    [id, successor](ChangeBuilder& builder) { builder.replace(id, successor); });
    }
    offerToRemoveOrEdit(offers, flaw);
}

void offerSymmetry(Offers& offers, const Flaw& flaw)
{
    const TripleId id = flaw.evidence.front();
    const Statement symmetry{offers.context.node(offers.focus), Node::builtIn(RDF::type),
                             Node::builtIn(OWL::SymmetricProperty)};
    // Often the statement is a slip for another property, so symmetry is not evident.
    if (!offers.graph.has(offers.focus, RDF::type, OWL::SymmetricProperty))
        offers.edit(Fix::Kind::Choice, Text::tr("State that it is symmetric").str(), id,
                    [id, symmetry](ChangeBuilder& builder) { builder.replace(id, {symmetry}); });
    offerToRemoveOrEdit(offers, flaw);
}

void offerSubProperty(Offers& offers, const Flaw& flaw)
{
    const TripleId id = flaw.evidence.front();
    const TermId step = offers.graph.value(offers.statementOf(flaw).object, RDF::first);
    if (step != noTerm && offers.terms.isIri(step)) {
        const Statement inclusion{offers.context.node(step), Node::builtIn(RDFS::subPropertyOf),
                                  offers.context.node(offers.focus)};
        offers.edit(Fix::Kind::Evident, Text::tr("Make %1 its sub-property").with(offers.nameOf(step)), id,
                    [id, inclusion](ChangeBuilder& builder) { builder.replace(id, {inclusion}); });
    }
    offerToRemoveOrEdit(offers, flaw);
}

void offerBound(Offers& offers, const Flaw& flaw)
{
    offers.openNew(offers.context.node(flaw.value));
}

void offerInverse(Offers& offers, const Flaw& flaw)
{
    if (flaw.value != noTerm && offers.context.isSimple(offers.focus) && offers.context.isSimple(flaw.value))
        offers.add(Fix::Kind::Choice, Node::builtIn(OWL::inverseOf), offers.context.node(flaw.value));
    offers.openNew(Node::builtIn(OWL::inverseOf));
}

void offerToRelateNamesakes(Offers& offers, const Flaw& flaw)
{
    offerEquivalence(offers, flaw);
    offers.openNew(Node::builtIn(RDFS::subPropertyOf));
}

void offerForUnstatedEquivalence(Offers& offers, const Flaw& flaw)
{
    offerEquivalence(offers, flaw);
    offerToRemoveOrEdit(offers, flaw);
    offers.openTerm(offers.focus);
}

} // namespace

std::span<const CheckFixes> axiomFixes()
{
    using enum Fix::Kind;
    static constexpr auto checks =
        std::to_array<CheckFixes>({{"QualityOneDomain", offerOneBound, Evident},
                                   {"QualityOneRange", offerOneBound, Evident},
                                   {"QualityBareDefinition", offerForBareDefinition, Evident},
                                   {"QualityClassesRelated", offerRestriction, Choice},
                                   {"OboGenus", offerForMissingGenus, Choice},
                                   {"OboOneLogicalDefinition", offerToWeaken, Choice},
                                   {"OboOneEquivalent", offerToWeaken, Choice},
                                   {"OboEquivalentPair", offerToWeaken, Choice},
                                   {"PitfallSynonymClasses", offerToWeaken, Choice},
                                   {"PitfallRecursion", offerToRemoveOrEdit, Choice},
                                   {"PitfallInverse", offerToRemoveOrEdit, Choice},
                                   {"PitfallOwnInverse", offerSymmetry, Choice},
                                   {"PitfallSymmetricInverse", offerToRemoveOrEdit, Choice},
                                   {"PitfallEquivalentProperties", offerToRemoveOrEdit, Choice},
                                   {"PitfallSymmetric", offerToRemoveOrEdit, Choice},
                                   {"PitfallTransitive", offerToRemoveOrEdit, Choice},
                                   {"PitfallChain", offerSubProperty, Evident},
                                   {"PitfallBounds", offerBound, Editor},
                                   {"PitfallNoInverse", offerInverse, Choice},
                                   {"PitfallNamesakes", offerToRelateNamesakes, Choice},
                                   {"LogicEquivalence", offerForUnstatedEquivalence, Choice},
                                   {"LogicEmptyProperty", offerToRemoveOrEdit, Choice},
                                   {"ProfileEL", offerToRemoveOrEdit, Choice},
                                   {"ProfileQL", offerToRemoveOrEdit, Choice},
                                   {"ProfileRL", offerToRemoveOrEdit, Choice},
                                   {"ProfileDL", offerToRemoveOrEdit, Choice}});
    return checks;
}

} // namespace ontogauge::authoring
