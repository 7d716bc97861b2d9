#include "engine/authoring/edit/change_builder.h"

#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/graph/canonical_hashes.h"

namespace ontogauge::authoring {
namespace {

/// Begins the label of a blank node of the graph, which no parsed label can.
constexpr char existingMark = '=';

bool isReservedIri(std::string_view iri)
{
    return std::ranges::any_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space},
                               [&](std::string_view space) { return iri.starts_with(space); });
}

/// Protégé writes an annotated class expression twice, so blank nodes are compared by structure.
bool spellTheSame(const Graph& graph, TermId a, TermId b)
{
    if (a == b || a == noTerm || !graph.terms().isBlank(a) || !graph.terms().isBlank(b))
        return a == b;
    const auto hashOf = [&](TermId blank) {
        const std::vector<TripleId> ids = graph.about(blank);
        Statements about = ids.empty() ? Statements() : statementsOf(graph, ids.front());
        // The subject of a general class axiom has that axiom among its statements, and its copy has not.
        const Node node = Node::of(graph.terms(), blank);
        std::erase_if(about, [&](const Statement& statement) {
            return statement.subject == node &&
                   contains(std::array<TermId, 3>{RDFS::subClassOf, OWL::equivalentClass, OWL::disjointWith},
                            statement.predicate.findIn(graph.terms()));
        });
        return CanonicalHashes(about).of(node);
    };
    return hashOf(a) == hashOf(b);
}

} // namespace

TripleId mirrorOf(const Graph& graph, TripleId id)
{
    const Triple& said = graph.triples()[id];
    const bool isSymmetric = said.subject != said.object && editing::isSymmetricLink(said.predicate);
    return isSymmetric ? graph.find(said.object, said.predicate, said.subject) : noTriple;
}

Node ChangeBuilder::named(TermId term) const
{
    return Node::of(m_graph.terms(), term).withLeaves([](const Node& leaf) {
        return leaf.isBlank() ? Node::blank(existingMark + leaf.text) : leaf;
    });
}

Statement ChangeBuilder::statement(TripleId id) const
{
    const Triple& triple = m_graph.triples()[id];
    return {named(triple.subject), named(triple.predicate), named(triple.object)};
}

Node ChangeBuilder::node(TermId term)
{
    describe(term);
    return named(term);
}

/// Adds to the context every triple that blank nodes connect with this one, as two equal restrictions differ only in
/// the class that has them.
void ChangeBuilder::describe(TermId blank)
{
    const TermTable& terms = m_graph.terms();
    if (!terms.isBlank(blank) || !m_described.insert(blank).second)
        return;
    if (!m_usesOfBlanks) {
        m_usesOfBlanks.emplace();
        for (const Triple& triple : m_graph.triples())
            if (terms.isBlank(triple.object))
                (*m_usesOfBlanks)[triple.object].push_back(m_graph.idOf(triple));
    }
    for (std::vector<TermId> open{blank}; !open.empty();) {
        std::vector<TripleId> ids = m_graph.about(open.back());
        append(ids, listAt(*m_usesOfBlanks, open.back()));
        open.pop_back();
        for (const TripleId id : ids) {
            m_context.insert(id);
            for (const TermId term : {m_graph.triples()[id].subject, m_graph.triples()[id].object})
                if (terms.isBlank(term) && m_described.insert(term).second)
                    open.push_back(term);
        }
    }
}

Statements ChangeBuilder::withNewLabels(Statements statements)
{
    const std::string stem = std::to_string(++m_calls) + '-';
    for (Statement& statement : statements)
        for (Node* node : {&statement.subject, &statement.object})
            *node = node->withLeaves([&](const Node& leaf) {
                return leaf.isBlank() && !leaf.text.starts_with(existingMark) ? Node::blank(stem + leaf.text) : leaf;
            });
    return statements;
}

void ChangeBuilder::remove(TripleId id)
{
    describe(m_graph.triples()[id].subject);
    describe(m_graph.triples()[id].object);
    m_successors[id].reset();
}

void ChangeBuilder::add(const Statements& statements)
{
    append(m_added, withNewLabels(statements));
}

void ChangeBuilder::succeed(TripleId id, const Statement& successor)
{
    describe(m_graph.triples()[id].subject);
    describe(m_graph.triples()[id].object);
    const Statement old = statement(id);
    std::optional<Statement>& next = m_successors.try_emplace(id, old).first->second;
    for (const auto part : {&Statement::subject, &Statement::predicate, &Statement::object})
        if (next && successor.*part != old.*part)
            (*next).*part = successor.*part;
}

void ChangeBuilder::replace(TripleId id, const Statements& successor)
{
    const auto place = [this](TripleId triple, const Statements& statements) {
        const Statements labelled = withNewLabels(statements);
        succeed(triple, labelled.front());
        m_added.insert(m_added.end(), labelled.begin() + 1, labelled.end());
        return labelled.front();
    };
    const Statement old = statement(id);
    const Statement next = place(id, successor);
    for (const TermId annotation : annotationsOf(id)) {
        for (const auto& [predicate, part] : annotationLinks) {
            if (next.*part == old.*part)
                continue;
            const TripleId link = m_graph.idOf(m_graph.with(annotation, predicate).front());
            Statement retargeted = statement(link);
            // A file that spells an annotated expression twice goes on doing so.
            const bool isCopy = retargeted.object != old.*part && (next.*part).isBlank();
            retargeted.object = isCopy ? successor.front().*part : next.*part;
            if (!isCopy) {
                succeed(link, retargeted);
                continue;
            }
            Statements copy{retargeted};
            for (std::size_t i = 0; i < copy.size(); ++i)
                for (const Statement& about : std::span(successor).subspan(1))
                    if (about.subject == copy[i].object && !contains(copy, about))
                        copy.push_back(about);
            place(link, copy);
        }
    }
}

void ChangeBuilder::replaceObject(TripleId id, const Node& object)
{
    Statement successor = statement(id);
    successor.object = object;
    replace(id, {successor});
}

void ChangeBuilder::replaceTerm(TripleId id, TermId term, const Node& successor)
{
    const Node old = named(term);
    Statement next = statement(id);
    for (Node* node : {&next.subject, &next.predicate, &next.object})
        *node = node->withLeaves([&](const Node& leaf) {
            if (leaf.kind == TermKind::Literal && old.kind == TermKind::Iri && leaf.datatype == old.text)
                return Node::literal(leaf.text, successor.text);
            return leaf == old ? successor : leaf;
        });
    replace(id, {next});
}

void ChangeBuilder::declare(const Node& iri, TermId type)
{
    const TermId term = iri.findIn(m_graph.terms());
    const Statement declaration{iri, Node::builtIn(RDF::type), Node::builtIn(type)};
    if (!isReservedIri(iri.text) && (term == noTerm || !m_graph.has(term, RDF::type, type)) &&
        m_declared.insert(declaration).second)
        m_added.push_back(declaration);
}

void ChangeBuilder::annotate(const Node& subject, const Node& property, const Node& value)
{
    add({{subject, property, value}});
    if (const TermId term = property.findIn(m_graph.terms()); term == noTerm || m_graph.with(term, RDF::type).empty())
        declare(property, OWL::AnnotationProperty);
}

std::vector<TermId> ChangeBuilder::annotationsOf(TripleId id)
{
    const auto keyOf = [this](TermId source) { return m_graph.terms().isBlank(source) ? noTerm : source; };
    if (!m_annotationsBySource) {
        m_annotationsBySource.emplace();
        for (const Triple& triple : m_graph.with(OWL::annotatedSource))
            (*m_annotationsBySource)[keyOf(triple.object)].push_back(triple.subject);
    }
    const Triple& triple = m_graph.triples()[id];
    std::vector<TermId> found;
    for (const TermId annotation : listAt(*m_annotationsBySource, keyOf(triple.subject))) {
        const TermId source = m_graph.value(annotation, OWL::annotatedSource);
        const TermId target = m_graph.value(annotation, OWL::annotatedTarget);
        if (!m_graph.has(annotation, OWL::annotatedProperty, triple.predicate))
            continue;
        // One whose own source and target form a triple of the graph annotates that triple alone.
        const TripleId exact = target == noTerm ? noTriple : m_graph.find(source, triple.predicate, target);
        if (exact == id || (exact == noTriple && spellTheSame(m_graph, target, triple.object) &&
                            spellTheSame(m_graph, source, triple.subject)))
            found.push_back(annotation);
    }
    return found;
}

void ChangeBuilder::clear()
{
    m_successors.clear();
    m_added.clear();
    m_declared.clear();
    m_context.clear();
    m_described = {};
}

Change ChangeBuilder::change() const
{
    Change change;
    for (const auto& [id, successor] : m_successors) {
        if (successor == statement(id))
            continue;
        change.removed.push_back(statement(id));
        if (successor)
            change.added.push_back(*successor);
    }
    append(change.added, m_added);
    for (const TripleId id : m_context)
        change.context.push_back(statement(id));
    return change;
}

} // namespace ontogauge::authoring
