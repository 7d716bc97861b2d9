#include "engine/validation/remote/store_excerpt.h"

#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/syntax/iri.h"

#include <QByteArray>

namespace ontogauge::validation {
namespace {

/// Percent-encodes illegal characters, and makes a relative IRI absolute. Stores accept invalid IRIs, which reports and
/// baselines could not hold.
std::string mended(const std::string& iri)
{
    std::string text = hasScheme(iri) ? "" : "urn:ontogauge:relative:";
    for (const char c : iri)
        text += forbiddenInIri.contains(c) ? QByteArray(1, c).toPercentEncoding().toStdString() : std::string(1, c);
    return text;
}

} // namespace

std::uint32_t StoreExcerpt::addTerm(const Node& node)
{
    const auto [entry, added] = m_numbers.try_emplace(node, static_cast<std::uint32_t>(m_numbers.size()));
    if (added)
        m_terms.push_back(&entry->first);
    return entry->second;
}

std::uint32_t StoreExcerpt::addObject(const Node& node)
{
    if (node.kind != TermKind::Literal && !node.isTripleTerm() && m_objects.insert(node).second)
        add({node, Node::builtIn(RDF::type), Node::builtIn(OWL::Thing)});
    return addTerm(node);
}

std::uint32_t StoreExcerpt::addDescribed(const Node& node)
{
    if (node.kind == TermKind::Iri)
        m_objects.insert(node);
    return addTerm(node);
}

void StoreExcerpt::add(const Statement& statement)
{
    m_statements.push_back({addTerm(statement.subject), addTerm(statement.predicate), addTerm(statement.object)});
}

void StoreExcerpt::addToIdentity(Statement statement)
{
    // Virtuoso gives 1 for the true that a file most likely had.
    if (Node& value = statement.object;
        value.datatype == builtInIri(XSD::boolean) && (value.text == "0" || value.text == "1"))
        value = Node::boolean(value.text == "1");
    m_identities.push_back(std::move(statement));
}

bool StoreExcerpt::hasInvalidIri() const
{
    return std::ranges::any_of(m_objects,
                               [](const Node& node) { return !node.isBlank() && mended(node.text) != node.text; });
}

std::vector<std::string> StoreExcerpt::namedObjects() const
{
    std::vector<std::string> names;
    for (const Node& node : m_objects)
        if (node.kind == TermKind::Iri && mended(node.text) == node.text)
            names.push_back('<' + node.text + '>');
    return names;
}

std::vector<TermId> StoreExcerpt::addTo(GraphBuilder& graph) const
{
    std::vector<TermId> ids;
    // Blank nodes get fresh labels: the store's may be invalid in a file, and are unrelated to those of the files.
    std::map<std::string, std::string> labels;
    const std::function<Node(const Node&)> fitForFiles = [&](Node node) {
        if (node.isBlank()) {
            const auto [entry, added] = labels.try_emplace(node.text);
            if (added)
                entry->second =
                    graph.terms().text(graph.terms().newBlank("fetched" + std::to_string(labels.size() - 1)));
            node.text = entry->second;
        }
        if (node.kind == TermKind::Iri)
            node.text = mended(node.text);
        if (!node.datatype.empty())
            node.datatype = mended(node.datatype);
        return node;
    };
    ids.reserve(m_terms.size());
    for (const Node* term : m_terms)
        ids.push_back(term->withLeaves(fitForFiles).addTo(graph.terms()));
    std::uint32_t position = 0;
    for (const auto& [subject, predicate, object] : m_statements) {
        ++position;
        graph.add(ids[subject], ids[predicate], ids[object], position, position);
    }
    return ids;
}

std::shared_ptr<const StableIds> StoreExcerpt::stableIds(std::shared_ptr<const Graph> graph,
                                                         std::span<const TermId> ids) const
{
    if (std::ranges::none_of(m_objects, &Node::isBlank))
        return std::make_shared<const StableIds>(std::move(graph));
    // The ids are hashed from a second graph with the same terms, as the first has entailed types, and would read a
    // statement about a blank node as part of an axiom.
    GraphBuilder hashed;
    hashed.terms() = graph->terms();
    hashed.beginStore({});
    for (const Triple& triple : graph->triples())
        if ((hashed.terms().isBlank(triple.subject) || hashed.terms().isBlank(triple.object)) &&
            !graph->files()[graph->fileOf(triple.place)].isStore)
            hashed.add(triple.subject, triple.predicate, triple.object, 1, 1);
    const auto idOf = [&](const Node& node) {
        const auto known = node.isBlank() ? m_numbers.find(node) : m_numbers.end();
        return known == m_numbers.end() ? node.addTo(hashed.terms()) : ids[known->second];
    };
    for (const Statement& statement : m_identities)
        hashed.add(idOf(statement.subject), idOf(statement.predicate), idOf(statement.object), 1, 1);
    return std::make_shared<const StableIds>(std::make_shared<const Graph>(std::move(hashed).finish()));
}

} // namespace ontogauge::validation
