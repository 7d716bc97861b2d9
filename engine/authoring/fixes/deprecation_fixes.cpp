// Fixes for the checks of deprecated terms and of their uses.
#include "engine/authoring/fixes/offers.h"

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

/// Whether an axiom stays in OWL 2 DL, and still says something, with `successor` in the place of `term`.
bool canStandIn(FixContext& context, TripleId main, TermId term, TermId successor)
{
    if (!context.areOfOneKind(term, successor) || context.triple(main).subject == successor)
        return false;
    const Axiom* const axiom = context.axiomAt(main);
    if (axiom == nullptr || !context.entities.is(term, Use::ObjectProperty))
        return true;
    if (!axiom->roles.empty())
        return context.isSimple(successor) &&
               std::ranges::all_of(axiom->roles, [&](Role role) { return context.isSimple(role.property()); });
    bool needsSimple = false;
    const ExprPool& pool = context.ontology.expressions;
    for (const ExprId side : axiom->classes)
        pool.walk(side, [&](ExprId id) {
            needsSimple = needsSimple || (pool[id].role.property() == term &&
                                          (pool[id].isCardinality() || pool[id].kind == ExprKind::Self));
        });
    return !needsSimple || context.isSimple(successor);
}

void offerReplacement(Offers& offers, const Flaw& flaw)
{
    FixContext& context = offers.context;
    const TripleId main = flaw.evidence.front();
    const auto offerEach = [&](Fix::Kind kind, const std::vector<TermId>& successors) {
        for (const TermId successor : successors)
            if (!context.own.isDeprecated(successor) && canStandIn(context, main, flaw.value, successor))
                offers.edit(kind,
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
        offers.changeValue(live.size() == 1 ? Fix::Kind::Evident : Fix::Kind::Choice, flaw.evidence.front(), value);
    }
    offers.remove(Fix::Kind::Choice, flaw.evidence.front());
    offers.open(flaw.evidence.front());
}

void offerObsoleteLabel(Offers& offers, const Flaw& flaw)
{
    const TermId label = offers.statementOf(flaw).object;
    if (offers.terms.isLiteral(label))
        offers.changeValue(Fix::Kind::Evident, flaw.evidence.front(),
                           offers.withText(label, "obsolete " + offers.textOf(label).trimmed()));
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
