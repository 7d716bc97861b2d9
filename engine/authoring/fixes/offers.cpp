#include "engine/authoring/fixes/offers.h"

namespace ontogauge::authoring {

Offers::Offers(FixContext& shared, const Violation& violation, Kind most)
    : context(shared),
      graph(shared.graph),
      terms(shared.terms),
      focus(violation.focus),
      flaws(shared.review.result->flawsOf(violation)),
      m_most(most)
{
}

QString Offers::textOf(TermId term) const
{
    return QString::fromUtf8(terms.text(term).data(), std::ssize(terms.text(term)));
}

Node Offers::withText(TermId literal, const QString& text) const
{
    Node changed = context.node(literal);
    changed.text = text.toStdString();
    return changed;
}

std::string Offers::nameOf(const Node& iri) const
{
    const TermId term = iri.findIn(terms);
    return term != noTerm ? nameOf(term) : std::string(localName(iri.text));
}

std::string Offers::phraseFor(TripleId id) const
{
    const std::string text = context.textOf(id);
    const std::string start = terms.isIri(focus) ? context.renderer.role(Role(focus)) + ' ' : std::string();
    return context.triple(id).subject == focus && text.starts_with(start) ? text.substr(start.size()) : text;
}

Fix& Offers::offer(Fix fix)
{
    const auto isSame = [&](const Fix& other) {
        return other.statement == fix.statement && other.term == fix.term && other.title == fix.title;
    };
    const bool isPossible = fix.statement == noTriple || context.isOwn(fix.statement);
    if (!wants(fix.kind) || !isPossible || std::ranges::any_of(m_fixes, isSame))
        return m_dropped;
    return m_fixes.emplace_back(std::move(fix));
}

Fix& Offers::edit(Kind kind, std::string title, TripleId statement, Edit edit)
{
    return offer({kind, std::move(title), std::move(edit), statement, statement == noTriple ? focus : noTerm});
}

Fix& Offers::remove(Kind kind, TripleId id)
{
    return removeBothWays(kind, id, noTerm);
}

Fix& Offers::removeBothWays(Kind kind, TripleId id, TermId inverse)
{
    if (!wants(kind))
        return m_dropped;
    const Triple& said = context.triple(id);
    std::vector<TripleId> ids{id};
    if (const TripleId back = inverse == noTerm ? noTriple : graph.find(said.object, inverse, said.subject);
        context.isOwn(back))
        ids.push_back(back);
    return edit(kind, Text::tr("Remove “%1”").with(phraseFor(id)), id, [ids](ChangeBuilder& builder) {
        for (const TripleId each : ids)
            removeAxiom(builder, each);
    });
}

Fix& Offers::changeValue(Kind kind, TripleId id, const Node& value)
{
    const Triple& said = context.triple(id);
    const TermId known = value.findIn(terms);
    // Where the term has that value already, the statement only needs to go.
    const bool isRepeat = known != noTerm && context.isOwn(graph.find(said.subject, said.predicate, known)) &&
                          !context.hasAnnotations(id);
    const std::string shown = value.kind == TermKind::Iri ? nameOf(value) : oneLine(value.text);
    return edit(kind, Text::tr("Change it to “%1”").with(shown), id, [id, value, isRepeat](ChangeBuilder& builder) {
        if (isRepeat)
            builder.remove(id);
        else
            builder.replaceObject(id, value);
    });
}

Fix& Offers::changeProperty(Kind kind, std::string title, TripleId id, const Node& property)
{
    return edit(kind, std::move(title), id, [id, property](ChangeBuilder& builder) {
        const Triple& said = builder.graph().triples()[id];
        builder.replace(id, {Statement{builder.node(said.subject), property, builder.node(said.object)}});
        declareIfNew(builder, property, OWL::AnnotationProperty);
    });
}

Fix& Offers::add(Kind kind, const Node& property, const Node& value, TermId type)
{
    if (!wants(kind))
        return m_dropped;
    const std::string shown = value.kind == TermKind::Literal ? value.text
                              : value.findIn(terms) != noTerm ? nameOf(value)
                                                              : '<' + value.text + '>';
    return edit(kind, Text::tr("Add %1 “%2”").with(nameOf(property), shown), noTriple,
                [subject = focus, property, value, type](ChangeBuilder& builder) {
                    builder.add({Statement{builder.node(subject), property, value}});
                    declareIfNew(builder, property, type);
                });
}

Fix& Offers::rename(Kind kind, TermId term, const Node& iri)
{
    if (!wants(kind))
        return m_dropped;
    const TermId known = iri.findIn(terms);
    // OWL 2 DL allows nothing to be said of its reserved vocabulary.
    const bool isReservedWord =
        std::ranges::any_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space},
                            [&](std::string_view space) { return iri.text.starts_with(space); });
    std::vector<TripleId> uses;
    std::ranges::copy_if(context.usesOf(term), std::back_inserter(uses),
                         [this](TripleId use) { return context.isOwn(use); });
    if (uses.empty())
        return m_dropped;
    const std::string title =
        known != noTerm ? Text::tr("Replace %1 with %2").with(prefixedName(graph, term), prefixedName(graph, known))
                        : Text::tr("Rename it to %1")
                              .with(localName(iri.text) == localName(terms.text(term)) || !terms.isIri(term) ||
                                            context.entities.is(term, Use::Ontology)
                                        ? '<' + iri.text + '>'
                                        : std::string(localName(iri.text)));
    return edit(kind, title, noTriple, [uses, term, iri, isReservedWord](ChangeBuilder& builder) {
        for (const TripleId use : uses) {
            if (isReservedWord && builder.graph().triples()[use].subject == term)
                builder.remove(use);
            else
                builder.replaceTerm(use, term, iri);
        }
    });
}

void Offers::open(TripleId id)
{
    if (wants(Kind::Editor))
        offer({Kind::Editor,
               Text::tr("Edit “%1”").with(phraseFor(id)),
               {},
               id,
               context.holderOf(id),
               statementsOf(graph, id)});
}

void Offers::openNew(const Node& property)
{
    if (wants(Kind::Editor))
        offer({Kind::Editor,
               Text::tr("Add a value for %1").with(nameOf(property)),
               {},
               noTriple,
               focus,
               Statements{Statement{context.node(focus), property, Node::iri("")}}});
}

void Offers::openTerm(TermId term)
{
    if (wants(Kind::Editor))
        offer({Kind::Editor, Text::tr("Edit “%1”").with(nameOf(term)), {}, noTriple, term});
}

void Offers::openHierarchy(TermId parent)
{
    if (wants(Kind::Hierarchy))
        offer({Kind::Hierarchy, Text::tr("Arrange the subclasses of %1").with(nameOf(parent)), {}, noTriple, parent});
}

std::vector<Fix> Offers::finish() &&
{
    if (m_fixes.empty())
        openTerm(focus);
    std::ranges::stable_sort(m_fixes, {}, &Fix::kind);
    return std::move(m_fixes);
}

void declareIfNew(ChangeBuilder& builder, const Node& property, TermId type)
{
    const Graph& graph = builder.graph();
    const TermId term = property.findIn(graph.terms());
    if (term == noTerm || (graph.with(term, RDF::type).empty() && graph.with(term).empty()))
        builder.declare(property, type);
}

Offers::Edit replacingInAxiom(const FixContext& context, TripleId main, TermId term, const Node& successor)
{
    return [ontology = context.review.model().ontology, main, term, successor](ChangeBuilder& builder) {
        const Graph& graph = builder.graph();
        std::vector<TripleId> parts{main};
        if (ontology->entities.is(graph.triples()[main].object, Use::Structure)) {
            parts = ontology->triplesOfAxiom(main);
            for (const TermId annotation : builder.annotationsOf(main))
                for (const Triple& target : graph.with(annotation, OWL::annotatedTarget))
                    for (const TripleId id : graph.about(target.object))
                        append(parts, ontology->triplesOfAxiom(id));
            sortUnique(parts);
        }
        for (const TripleId id : parts)
            if (const Triple& part = graph.triples()[id];
                (part.predicate == term || part.object == term) && (id == main || graph.terms().isBlank(part.subject)))
                builder.replaceTerm(id, term, successor);
    };
}

void offerToRemoveOrEdit(Offers& offers, const Flaw& flaw)
{
    constexpr std::size_t mostStatements = 12;
    for (const TripleId id : flaw.evidence | std::views::take(mostStatements)) {
        offers.remove(Fix::Kind::Choice, id);
        offers.open(id);
    }
}

void offerToEdit(Offers& offers, const Flaw& flaw)
{
    for (const TripleId id : flaw.evidence)
        offers.open(id);
}

void offerToDrop(Offers& offers, const Flaw& flaw)
{
    offers.remove(Fix::Kind::Evident, flaw.evidence.front());
    offers.open(flaw.evidence.front());
}

void offerEquivalence(Offers& offers, const Flaw& flaw)
{
    FixContext& context = offers.context;
    const TermId other = flaw.value;
    if (!offers.wants(Fix::Kind::Choice) || !context.areOfOneKind(offers.focus, other))
        return;
    const bool isClass = context.entities.is(other, Use::Class);
    const bool isLogical =
        context.entities.is(other, Use::ObjectProperty) || context.entities.is(other, Use::DataProperty);
    const bool isEntailed = context.review.closure().rules->roles.isSub(Role(other), Role(offers.focus)) &&
                            context.review.closure().rules->roles.isSub(Role(offers.focus), Role(other));
    if (!isClass && (!isLogical || (!isEntailed && (!context.isSimple(offers.focus) || !context.isSimple(other)))))
        return;
    const Statement axiom{context.node(offers.focus),
                          Node::builtIn(isClass ? OWL::equivalentClass : OWL::equivalentProperty), context.node(other)};
    offers.edit(Fix::Kind::Choice, Text::tr("State that it is equivalent to %1").with(offers.nameOf(other)), noTriple,
                [axiom](ChangeBuilder& builder) { builder.add({axiom}); });
}

} // namespace ontogauge::authoring
