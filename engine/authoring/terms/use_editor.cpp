#include "engine/authoring/terms/use_editor.h"

#include "engine/authoring/terms/sheet_parts.h"
#include "engine/base/text.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {

namespace {

/// Returns whether a group or an enumeration then had a member twice, and lost one.
bool substitute(ClassExpression& e, const std::string& from, const std::string& to)
{
    bool hadRepeat = false;
    const auto keepFirsts = [&hadRepeat](auto& members) {
        for (auto member = members.begin(); member != members.end();) {
            const bool isRepeat = std::find(members.begin(), member, *member) != member;
            member = isRepeat ? members.erase(member) : member + 1;
            hadRepeat |= isRepeat;
        }
    };
    if (e.iri == from)
        e.iri = to;
    std::ranges::replace(e.values, Node::iri(from), Node::iri(to));
    for (ClassExpression& operand : e.operands)
        hadRepeat |= substitute(operand, from, to);
    keepFirsts(e.operands);
    keepFirsts(e.values);
    e = e.simplified();
    return hadRepeat;
}

} // namespace

UseEditor::UseEditor(const Model& model, TermId term, const Job& job)
    : m_model(model),
      m_graph(model.graph()),
      m_term(term),
      m_parents(statedParents(model, term)),
      m_builder(m_graph),
      m_uses(termUsesOf(model, term, job))
{
    std::erase_if(m_uses, [](const TermUse& use) { return !use.borrowedFile.empty(); });
    if (m_uses.empty())
        throw InputError(
            Text::tr("Only borrowed files name %1, and they are never written.").with(model.names->display(term)));
    std::ranges::stable_partition(m_uses, [this](const TermUse& use) {
        return use.axiom != noTerm || !m_model.ontology->entities.is(mainOf(use).subject, Use::Structure);
    });
}

bool UseEditor::isLogical(const TermUse& use) const
{
    const Entities& entities = m_model.ontology->entities;
    const Triple& main = mainOf(use);
    if (use.axiom != noTerm || main.predicate == RDF::type)
        return use.axiom != noTerm || !entities.is(main.object, Use::BuiltIn);
    return entities.isRelation(main.predicate) && !entities.isAnnotation(main.predicate) &&
           entities.is(main.subject, Use::Individual) &&
           (!m_graph.terms().isLiteral(main.object) || !m_graph.with(main.predicate, RDF::type).empty());
}

void UseEditor::drop(const TermUse& use)
{
    const Triple& main = mainOf(use);
    if (m_dropped.contains(main.subject))
        return;
    m_builder.remove(use.main);
    for (const TermId node : m_builder.annotationsOf(use.main))
        m_dropped.insert(node);
    const bool isReification = m_graph.value(main.subject, OWL::annotatedSource) != noTerm;
    if (!isReification && !holdsItsAnnotations(main))
        return;
    // An owl:Axiom node goes with its last annotation.
    const std::vector<TripleId> about = m_graph.about(main.subject);
    const auto staysOnIt = [&](TripleId id) {
        const Triple& triple = m_graph.triples()[id];
        return !contains(std::to_array<TermId>(
                             {RDF::type, OWL::annotatedSource, OWL::annotatedProperty, OWL::annotatedTarget}),
                         triple.predicate) &&
               triple.predicate != m_term && triple.object != m_term;
    };
    if (isReification && use.triples == std::vector{use.main} && std::ranges::any_of(about, staysOnIt))
        return;
    for (const TripleId id : about)
        m_builder.remove(id);
    m_dropped.insert(main.subject);
}

/// Empty unless the axiom says that the members of a list are disjoint or different.
std::vector<TermId> UseEditor::membersOf(const TermUse& use) const
{
    const Triple& main = mainOf(use);
    std::vector<TermId> members;
    if (use.axiom != noTerm &&
        contains(std::to_array<TermId>({OWL::members, OWL::distinctMembers, OWL::disjointUnionOf}), main.predicate))
        for (TermId cell = main.object; cell != RDF::nil; cell = m_graph.value(cell, RDF::rest))
            members.push_back(m_graph.value(cell, RDF::first));
    return members;
}

/// The mapping of OWL to RDF has no set of two, but a link between them.
void UseEditor::statePair(TermId set, const Node& first, const Node& second)
{
    const Node link =
        Node::builtIn(m_graph.has(set, RDF::type, OWL::AllDisjointClasses)      ? OWL::disjointWith
                      : m_graph.has(set, RDF::type, OWL::AllDisjointProperties) ? OWL::propertyDisjointWith
                                                                                : OWL::differentFrom);
    const Node holder = Node::blank("pair");
    Statements statements{{first, link, second}};
    for (const TripleId id : m_graph.about(set)) {
        const Triple& triple = m_graph.triples()[id];
        if (triple.predicate != RDF::type && !holdsItsAnnotations(triple) && triple.object != m_term)
            statements.push_back({holder, m_builder.node(triple.predicate), m_builder.node(triple.object)});
    }
    if (statements.size() > 1)
        append(statements, Statements{{holder, Node::builtIn(RDF::type), Node::builtIn(OWL::Axiom)},
                                      {holder, Node::builtIn(OWL::annotatedSource), first},
                                      {holder, Node::builtIn(OWL::annotatedProperty), link},
                                      {holder, Node::builtIn(OWL::annotatedTarget), second}});
    m_builder.add(statements);
}

void UseEditor::leaveSet(const TermUse& use)
{
    const Triple& main = mainOf(use);
    std::vector<Node> others;
    for (const TermId member : membersOf(use))
        if (member != m_term)
            others.push_back(m_builder.node(member));
    const auto isMember = [this](TripleId id) { return m_graph.triples()[id].predicate == RDF::first; };
    if (others.size() < 2 || !std::ranges::all_of(use.triples, isMember) ||
        (use.triples.size() > 1 && main.predicate != OWL::disjointUnionOf))
        return drop(use);
    if (others.size() == 2 && main.predicate != OWL::disjointUnionOf) {
        statePair(main.subject, others.front(), others.back());
        return drop(use);
    }
    Statements statements(1);
    const Node list = addList(statements, others);
    statements.front() = {m_builder.node(main.subject), m_builder.node(main.predicate), list};
    m_builder.replace(use.main, statements);
}

void UseEditor::remove(const TermUse& use)
{
    const Triple& main = mainOf(use);
    const bool isOfConstraint = m_graph.terms().text(main.predicate).starts_with(SH::space) ||
                                (m_model.ontology->withheld[use.main] && !owlCoreTerms.contains(main.predicate));
    if (main.subject != m_term && main.predicate != m_term && isOfConstraint)
        throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, main.place,
                                            Text::tr("This constraint needs %1. Change or delete the constraint first.")
                                                .with(m_model.names->display(m_term))));
    // The rest of a disjoint union would no longer cover its class.
    if (main.predicate != OWL::disjointUnionOf && contains(membersOf(use), m_term))
        leaveSet(use);
    else
        drop(use);
}

void UseEditor::bypass(const TermUse& use)
{
    const Triple& main = mainOf(use);
    const TermType type = mainTermType(m_model, m_term).value_or(TermType::Individual);
    const bool isLink = main.object == m_term && m_graph.terms().isIri(main.subject) && type != TermType::Individual &&
                        (main.predicate == parentProperty(type).findIn(m_graph.terms()) || main.predicate == RDF::type);
    bool isTurned = false;
    for (const TermId parent : isLink ? m_parents : std::vector<TermId>()) {
        if (parent == main.subject || m_graph.has(main.subject, main.predicate, parent))
            continue;
        if (std::exchange(isTurned, true))
            m_builder.add({{m_builder.node(main.subject), m_builder.node(main.predicate), m_builder.node(parent)}});
        else
            m_builder.replaceObject(use.main, m_builder.node(parent));
    }
    if (!isTurned)
        remove(use);
}

bool UseEditor::wouldRepeat(const TermUse& use, TermId successor)
{
    const TermTable& terms = m_graph.terms();
    const auto hashOf = [](const Statements& statements) { return CanonicalHashes(statements).of(statements.front()); };
    Statements next = statementsOf(m_graph, use.main);
    for (Statement& statement : next)
        for (Node* node : {&statement.subject, &statement.predicate, &statement.object})
            if (node->kind == TermKind::Iri && node->text == terms.text(m_term))
                node->text = terms.text(successor);
    const std::uint64_t hash = hashOf(next);
    const auto [subject, predicate, object] = next.front();
    const TermId property = predicate.findIn(terms);
    const TermId named = object.isBlank() ? noTerm : object.findIn(terms);
    const auto isIt = [&](const Triple& other) {
        return m_graph.idOf(other) != use.main && terms.isBlank(other.subject) == subject.isBlank() &&
               (object.isBlank() ? terms.isBlank(other.object) : other.object == named) &&
               hashOf(statementsOf(m_graph, m_graph.idOf(other))) == hash;
    };
    // What is said of two blank nodes may be alike, and yet be two facts.
    if (subject.isBlank() && use.axiom == noTerm)
        return false;
    return !m_made.insert(hash).second ||
           std::ranges::any_of(
               subject.isBlank() ? m_graph.with(property) : m_graph.with(subject.findIn(terms), property), isIt);
}

bool UseEditor::reshape(const TermUse& use, TermId successor)
{
    if (use.axiom == noTerm || holdsItsAnnotations(mainOf(use)) || subTerms.contains(mainOf(use).predicate))
        return false;
    const std::string from(m_graph.terms().text(m_term));
    const std::string to(m_graph.terms().text(successor));
    bool isPlainOwl = true;
    StructuralAxiom axiom = StructureBuilder(m_model.expressions(), m_graph.terms(), [&](const Expr&) {
                                isPlainOwl = false;
                                return ClassExpression();
                            }).axiom(m_model.ontology->axioms[use.axiom]);
    bool hadRepeat = false;
    for (ClassExpression& e : axiom.classes)
        hadRepeat |= substitute(e, from, to);
    if (!hadRepeat || !isPlainOwl)
        return false;
    for (PropertyExpression& property : axiom.properties)
        property.iri = property.iri == from ? to : property.iri;
    std::ranges::replace(axiom.terms, Node::iri(from), Node::iri(to));
    if (axiom.classes.size() == 2 && axiom.classes.front() == axiom.classes.back())
        drop(use);
    else
        m_builder.replace(use.main, mainFirst(axiom));
    return true;
}

void UseEditor::redirect(const TermUse& use, TermId successor)
{
    const Triple& main = mainOf(use);
    if (m_dropped.contains(main.subject))
        return;
    const auto next = [&](TermId part) { return part == m_term ? successor : part; };
    const std::vector<TermId> members = membersOf(use);
    const bool isFact = use.axiom == noTerm && m_model.ontology->entities.is(main.predicate, Use::ObjectProperty);
    const bool isLoop = next(main.subject) == next(main.object) && main.subject != main.object && !isFact;
    const bool isOwnPart =
        next(main.subject) == successor && (contains(members, m_term) || contains(members, successor));
    if (isLoop) {
        // A child that takes the place of its parent stays under what was above that.
        if (main.subject == successor)
            bypass(use);
        else
            drop(use);
    } else if (isOwnPart || (wouldRepeat(use, successor) && m_builder.annotationsOf(use.main).empty())) {
        drop(use);
    } else if (contains(members, m_term) && contains(members, successor)) {
        leaveSet(use);
    } else if (!reshape(use, successor)) {
        for (const TripleId id : use.triples)
            m_builder.replaceTerm(id, m_term, m_builder.node(successor));
    }
}

} // namespace ontogauge::authoring
