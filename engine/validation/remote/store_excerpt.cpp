#include "engine/validation/remote/store_excerpt.h"

#include "engine/rdf/syntax/iri.h"

#include <QByteArray>

namespace ontogauge::validation {
namespace {

/// Stores take IRIs that no file may have.
std::string mended(const std::string& iri)
{
    std::string text = hasScheme(iri) ? "" : "urn:ontogauge:relative:";
    for (const char c : iri) {
        const bool isBarred =
            static_cast<unsigned char>(c) <= ' ' || std::string_view("<>\"{}|^`\\").find(c) != std::string_view::npos;
        text += isBarred ? QByteArray(1, c).toPercentEncoding().toStdString() : std::string(1, c);
    }
    return text;
}

std::string handleOf(std::uint32_t number)
{
    return "urn:ontogauge:found:" + std::to_string(number);
}

} // namespace

std::string StoreExcerpt::spelt(const Node& node)
{
    if (node.isBlank())
        return "_:stored" + std::to_string(addTerm(node));
    if (node.kind == TermKind::Iri)
        return '<' + mended(node.text) + '>';
    return m_scratch.nTriples(
        !node.language.empty()
            ? m_scratch.taggedLiteral(node.text, node.language)
            : m_scratch.literal(node.text, node.datatype.empty() ? XSD::string : m_scratch.iri(mended(node.datatype))));
}

std::uint32_t StoreExcerpt::addTerm(const Node& node)
{
    const auto [entry, added] = m_numbers.try_emplace(node, static_cast<std::uint32_t>(m_numbers.size()));
    if (added)
        add({Node::iri(handleOf(entry->second)), Node::builtIn(RDFS::seeAlso), node});
    return entry->second;
}

std::uint32_t StoreExcerpt::addObject(const Node& node)
{
    if (node.kind != TermKind::Literal && m_objects.insert(node).second)
        add({node, Node::builtIn(RDF::type), Node::builtIn(OWL::Thing)});
    return addTerm(node);
}

void StoreExcerpt::add(const Statement& statement)
{
    const std::string line =
        spelt(statement.subject) + ' ' + spelt(statement.predicate) + ' ' + spelt(statement.object) + " .\n";
    m_text += line;
}

std::vector<std::string> StoreExcerpt::namedObjects() const
{
    std::vector<std::string> names;
    for (const Node& node : m_objects)
        if (node.kind == TermKind::Iri && mended(node.text) == node.text)
            names.push_back('<' + node.text + '>');
    return names;
}

std::vector<TermId> StoreExcerpt::idsIn(const Graph& graph) const
{
    std::vector<TermId> ids(m_numbers.size());
    for (std::uint32_t number = 0; number < ids.size(); ++number)
        ids[number] = graph.value(graph.terms().findIri(handleOf(number)), RDFS::seeAlso);
    return ids;
}

} // namespace ontogauge::validation
