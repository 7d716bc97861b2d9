// Fixes for the checks of deprecated terms and of their uses.
#include "engine/authoring/fixes/offers.h"
#include "engine/authoring/terms/habits.h"
#include "engine/owl/model/dl_restrictions.h"

#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

/// The terms that the values of some properties name, by IRI or by an id in a string. A property goes by its local
/// name.
std::vector<TermId> namedByAny(const FixContext& context, TermId term, std::initializer_list<std::string_view> names)
{
    std::vector<TermId> found;
    for (const TripleId id : context.graph.about(term)) {
        const Triple& said = context.triple(id);
        if (!contains(names, localName(context.terms.text(said.predicate))) || context.terms.isBlank(said.object))
            continue;
        for (const std::string& iri : irisSpeltAs(context.graph, context.terms.text(said.object)))
            if (const TermId named = context.terms.findIri(iri); named != noTerm && !contains(found, named))
                found.push_back(named);
    }
    return found;
}

/// The live terms that replace a deprecated one, directly or by way of other deprecated terms.
std::vector<TermId> replacementsOf(FixContext& context, TermId deprecated)
{
    std::vector<TermId> reached{deprecated};
    std::vector<TermId> live;
    for (std::size_t i = 0; i < reached.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        const TermId term = reached[i];
        if (!context.own.isDeprecated(term)) {
            live.push_back(term);
            continue;
        }
        std::vector<TermId> next =
            namedByAny(context, term, {"IAO_0100001", "isReplacedBy", "replacedBy", "supersededBy", "isSupersededBy"});
        const bool isStated = !next.empty();
        for (const TripleId id : isStated ? std::span<const TripleId>() : context.usesOf(term)) {
            const Triple& said = context.triple(id);
            const TermId other = said.subject == term ? said.object : said.subject;
            if (context.terms.isIri(other) &&
                (said.predicate == OWL::equivalentClass || said.predicate == OWL::equivalentProperty ||
                 said.predicate == OWL::sameAs ||
                 (said.object == term && localName(context.terms.text(said.predicate)) == "replaces")))
                next.push_back(other);
        }
        for (const TermId other : next)
            if (!contains(reached, other))
                reached.push_back(other);
    }
    return live;
}

/// Whether a property axiom with `successor` in the place of `term` would break no further restriction of OWL 2 DL.
bool keepsPropertiesRegular(const Ontology& ontology, const Axiom& axiom, TermId term, TermId successor)
{
    const auto faultsOf = [](const Ontology& tried) {
        DlRestrictions restrictions(tried);
        return std::ranges::count_if(tried.axioms,
                                     [&](const Axiom& each) { return restrictions.faultOf(each).has_value(); });
    };
    Ontology trial = ontology;
    for (Role& role : trial.axioms[static_cast<std::size_t>(&axiom - ontology.axioms.data())].roles)
        if (role.property() == term)
            role = role.isInverse() ? Role(successor).inverse() : Role(successor);
    return faultsOf(trial) <= faultsOf(ontology);
}

/// The kind of fix that it is to put `successor` in the place of `term` in an axiom. Nothing if that would take the
/// axiom out of OWL 2 DL, or leave it with nothing to say.
std::optional<Fix::Kind> standingIn(Offers& offers, Fix::Kind kind, TripleId main, TermId term, TermId successor)
{
    FixContext& context = offers.context;
    const auto namesSuccessor = [&](TripleId part) {
        return context.triple(part).subject == successor || context.triple(part).object == successor;
    };
    if (!context.areOfOneKind(term, successor) || context.own.isDeprecated(successor) ||
        std::ranges::any_of(context.ontology.triplesOfAxiom(main), namesSuccessor))
        return std::nullopt;
    const Axiom* const axiom = context.axiomAt(main);
    if (axiom == nullptr || !context.entities.is(term, Use::ObjectProperty))
        return kind;
    // Two changes to chains and their properties may each be allowed, and yet not both.
    if (!axiom->roles.empty() && (!context.isSimple(successor) || !std::ranges::all_of(axiom->roles, [&](Role role) {
            return context.isSimple(role.property());
        }))) {
        kind = Fix::Kind::Choice;
        if (!offers.wants(kind) || !keepsPropertiesRegular(context.ontology, *axiom, term, successor))
            return std::nullopt;
    }
    bool needsSimple = false;
    const ExprPool& pool = context.ontology.expressions;
    for (const ExprId side : axiom->classes)
        pool.walk(side, [&](ExprId id) {
            needsSimple = needsSimple || (pool[id].role.property() == term &&
                                          (pool[id].isCardinality() || pool[id].kind == ExprKind::Self));
        });
    return !needsSimple || context.isSimple(successor) ? std::optional(kind) : std::nullopt;
}

void offerReplacement(Offers& offers, const Flaw& flaw)
{
    FixContext& context = offers.context;
    const TripleId main = flaw.evidence.front();
    const auto offerEach = [&](Fix::Kind kind, const std::vector<TermId>& successors) {
        for (const TermId successor : successors)
            if (const std::optional<Fix::Kind> fitting = standingIn(offers, kind, main, flaw.value, successor))
                offers.edit(*fitting,
                            Text::tr("Replace %1 with %2").with(offers.nameOf(flaw.value), offers.nameOf(successor)),
                            main, replacingInAxiom(context, main, flaw.value, context.node(successor)));
    };
    const std::vector<TermId> replacements = replacementsOf(context, flaw.value);
    offerEach(replacements.size() == 1 ? Fix::Kind::Evident : Fix::Kind::Choice, replacements);
    if (offers.wants(Fix::Kind::Choice))
        offerEach(Fix::Kind::Choice, namedByAny(context, flaw.value, {"consider", "seeAlso"}));
    offers.remove(Fix::Kind::Choice, main);
    offers.open(main);
}

/// The statement by which the term that another was merged into has that one's id; `noTriple` if there is none.
TripleId alternativeIdOf(const Offers& offers, TermId merged, TermId into)
{
    for (const Triple& said : offers.graph.with(into, inOboInOwl("hasAlternativeId").findIn(offers.terms)))
        if (contains(irisSpeltAs(offers.graph, offers.terms.text(said.object)), offers.terms.text(merged)))
            return offers.graph.idOf(said);
    return noTriple;
}

void offerLiveReplacement(Offers& offers, const Flaw& flaw)
{
    const TermId written = offers.statementOf(flaw).object;
    const std::vector<TermId> live = replacementsOf(offers.context, flaw.value);
    for (const TermId successor : live) {
        Node value = offers.context.node(successor);
        // An id in a string stays one.
        if (offers.terms.isLiteral(written) && value.text.starts_with(oboSpace) &&
            !offers.textOf(written).contains('/'))
            value = offers.withText(written, offers.textOf(successor).mid(std::ssize(oboSpace)).replace('_', ':'));
        const TripleId alternative = alternativeIdOf(offers, offers.focus, flaw.value);
        const bool isMerged = offers.context.isOwn(alternative);
        if (isMerged && !offers.context.own.isOwn(successor))
            continue;
        Fix& fix =
            offers.changeValue(live.size() == 1 ? Fix::Kind::Evident : Fix::Kind::Choice, flaw.evidence.front(), value);
        // The id of a merged term moves along.
        if (isMerged)
            fix.edit = [first = fix.edit, alternative, old = flaw.value, successor](ChangeBuilder& builder) {
                first(builder);
                builder.replaceTerm(alternative, old, builder.node(successor));
            };
    }
    offers.remove(Fix::Kind::Choice, flaw.evidence.front());
    offers.open(flaw.evidence.front());
}

void offerObsoleteLabel(Offers& offers, const Flaw& flaw)
{
    static const QRegularExpression otherMark(R"(\Adeprecated\b[\s:-]*|\s*[(\[](deprecated|obsolete)[)\]]\z)",
                                              QRegularExpression::CaseInsensitiveOption);
    const TermId label = offers.statementOf(flaw).object;
    if (offers.terms.isLiteral(label))
        offers.changeValue(Fix::Kind::Evident, flaw.evidence.front(),
                           offers.withText(label, "obsolete " + offers.textOf(label).trimmed().remove(otherMark)));
    offers.open(flaw.evidence.front());
}

void offerToDeprecate(Offers& offers)
{
    offers.edit(
        Fix::Kind::Choice, Text::tr("Mark it as deprecated").str(), noTriple,
        [term = offers.focus](ChangeBuilder& builder) {
            const std::span<const Triple> marks = builder.graph().with(term, OWL::deprecated);
            if (marks.empty())
                builder.add({Statement{builder.node(term), Node::builtIn(OWL::deprecated), Node::boolean(true)}});
            else
                builder.replaceObject(builder.graph().idOf(marks.front()), Node::boolean(true));
        });
}

void offerForObsoleteLabel(Offers& offers, const Flaw& flaw)
{
    static const QRegularExpression mark(R"(\Aobsolete[\s_:-]*)", QRegularExpression::CaseInsensitiveOption);
    const TermId label = offers.statementOf(flaw).object;
    offerToDeprecate(offers);
    if (const QString rest = offers.textOf(label).remove(mark); !rest.isEmpty())
        offers.changeValue(Fix::Kind::Choice, flaw.evidence.front(), offers.withText(label, rest));
    offers.open(flaw.evidence.front());
}

void offerForLiveReplaced(Offers& offers, const Flaw& flaw)
{
    offerToDeprecate(offers);
    offers.remove(Fix::Kind::Choice, flaw.evidence.front());
}

void offerBoolean(Offers& offers, const Flaw& flaw)
{
    const QString text = offers.textOf(flaw.value).trimmed().toLower();
    const bool isTrue = QStringList{"true", "1", "yes"}.contains(text);
    const bool isFalse = QStringList{"false", "0", "no"}.contains(text);
    for (const bool value : {true, false})
        if (value ? !isFalse : !isTrue)
            offers
                .changeValue(isTrue || isFalse ? Fix::Kind::Evident : Fix::Kind::Choice, flaw.evidence.front(),
                             Node::boolean(value))
                .title = Text::tr("Make “%1” an xsd:%2").with(value ? "true" : "false", "boolean");
}

} // namespace

std::span<const CheckFixes> deprecationFixes()
{
    using enum Fix::Kind;
    static constexpr auto checks = std::to_array<CheckFixes>({{"QualityDeprecated", offerReplacement, Evident},
                                                              {"OboObsoleteLabel", offerObsoleteLabel, Evident},
                                                              {"OboObsoleteFlag", offerForObsoleteLabel, Choice},
                                                              {"OboDeprecationValue", offerBoolean, Evident},
                                                              {"OboReplacedBy", offerForLiveReplaced, Choice},
                                                              {"OboLiveReplacement", offerLiveReplacement, Evident},
                                                              {"OboObsoleteAxioms", offerToDrop, Evident},
                                                              {"LogicDeprecatedDefinition", offerToDrop, Evident}});
    return checks;
}

} // namespace ontogauge::authoring
