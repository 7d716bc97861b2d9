// How a StatementEdit keeps the `owl:Axiom` annotations of a file in step with their axioms.

#include "engine/authoring/edit/statement_edit.h"
#include "engine/base/containers.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::authoring {

/// The hash of a node as an expression, without the axioms that it is the subject of.
std::uint64_t StatementEdit::expressionHash(const Node& node) const
{
    if (!node.isBlank())
        return m_hashes.of(node);
    std::uint64_t sum = 0;
    for (const Statement& statement : m_store.match(&node, nullptr, nullptr))
        if (!isMainPredicate(statement.predicate))
            sum += m_hashes.of(Statement{statement.predicate, statement.predicate, statement.object});
    return sum;
}

void StatementEdit::findAnnotations()
{
    const Node source = Node::builtIn(OWL::annotatedSource);
    for (const Statement& first : m_store.match(nullptr, &source, nullptr)) {
        Statements links{first};
        for (const TermId term : {OWL::annotatedProperty, OWL::annotatedTarget}) {
            const Node predicate = Node::builtIn(term);
            append(links, m_store.match(&first.subject, &predicate, nullptr));
        }
        if (links.size() != 3)
            continue;
        const Statement meant{links[0].object, links[1].object, links[2].object};
        Statements found = m_store.match(&meant.subject, &meant.predicate, &meant.object);
        if (found.empty() && (meant.subject.isBlank() || meant.object.isBlank())) {
            // Protégé writes an annotated class expression twice.
            const auto ifNamed = [](const Node& node) { return node.isBlank() ? nullptr : &node; };
            found = m_store.match(ifNamed(meant.subject), &meant.predicate, ifNamed(meant.object));
            std::erase_if(found, [&](const Statement& other) {
                return m_hashes.of(other.object) != m_hashes.of(meant.object) ||
                       expressionHash(other.subject) != expressionHash(meant.subject);
            });
        }
        for (const Statement& annotated : found)
            m_annotations.emplace(annotated, links);
    }
}

void StatementEdit::pairUp(const Node& original, const Node& copy, std::map<Statement, Statement>& counterparts) const
{
    for (std::vector<std::pair<Node, Node>> open{{original, copy}}; !open.empty();) {
        const auto [mine, theirs] = open.back();
        open.pop_back();
        Statements unpaired = m_store.match(&theirs, nullptr, nullptr);
        for (const Statement& statement : m_store.match(&mine, nullptr, nullptr)) {
            const auto other = std::ranges::find_if(unpaired, [&](const Statement& candidate) {
                return candidate.predicate == statement.predicate &&
                       m_hashes.of(candidate.object) == m_hashes.of(statement.object);
            });
            if (other == unpaired.end() || !counterparts.try_emplace(statement, *other).second)
                continue;
            if (statement.object.isBlank() && statement.object != other->object)
                open.emplace_back(statement.object, other->object);
            unpaired.erase(other);
        }
    }
}

void StatementEdit::followInCopies(std::set<Statement>& going, Statements& coming) const
{
    std::set<Node> changed;
    std::multimap<Node, Statement> gains;
    for (const Statement& statement : going)
        if (statement.subject.isBlank())
            changed.insert(statement.subject);
    for (const Statement& statement : coming)
        if (statement.subject.isBlank())
            changed.insert(gains.emplace(statement.subject, statement)->first);
    std::size_t copies = 0;
    const auto follow = [&](const Node& original, const Node& copy) {
        std::map<Statement, Statement> counterparts;
        pairUp(original, copy, counterparts);
        std::map<Node, Node> inCopy;
        for (const auto& [mine, theirs] : counterparts) {
            if (changed.contains(theirs.subject))
                return; // The edit sees to the copy itself.
            inCopy[mine.subject] = theirs.subject;
        }
        for (const auto& [mine, theirs] : counterparts)
            if (going.contains(mine))
                going.insert(theirs);
        const std::string ending = "-copy" + std::to_string(++copies);
        for (std::vector<std::pair<Node, Node>> open(inCopy.begin(), inCopy.end()); !open.empty();) {
            const auto [mine, theirs] = open.back();
            open.pop_back();
            for (auto [gain, end] = gains.equal_range(mine); gain != end; ++gain) {
                const Statement& added = gain->second;
                if (isMainPredicate(added.predicate))
                    continue;
                if (isNewBlank(added.object) &&
                    inCopy.try_emplace(added.object, Node::blank(added.object.text + ending)).second)
                    open.emplace_back(added.object, inCopy.at(added.object));
                const auto object = inCopy.find(added.object);
                coming.push_back({theirs, added.predicate, object == inCopy.end() ? added.object : object->second});
            }
        }
    };
    for (const auto& [annotated, links] : m_annotations) {
        if (changed.empty() || going.contains(annotated))
            continue;
        for (const auto& [original, link] :
             {std::pair(&annotated.subject, &links.front()), std::pair(&annotated.object, &links.back())})
            if (original->isBlank() && *original != link->object && !going.contains(*link))
                follow(*original, link->object);
    }
}

} // namespace ontogauge::authoring
