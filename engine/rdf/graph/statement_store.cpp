#include "engine/rdf/graph/statement_store.h"

#include <array>
#include <map>
#include <sord/sord.h>

#include "engine/base/c_interop.h"

namespace ontogauge::rdf {
namespace {

// Sord 0.16 cuts a text at a zero byte and a language tag at 15 characters, and refuses an IRI with no scheme. Those
// three cases are escaped with the byte 0xC0, which valid UTF-8 never has, so no other term can be mistaken for them.
constexpr std::string_view escapedZero = "\xC0\x80";
constexpr std::string_view longTagDatatype = "language:\xC0";
constexpr std::string_view schemeOfRelative = "relative:\xC0";
constexpr std::size_t longestSordTag = 15;
constexpr std::string_view tripleTermDatatype = "triple:\xC0";

/// Sord has no triple terms, so it is given a literal with a number for each.
class TripleTermNumbers {
public:
    Node literalFor(const Node& tripleTerm)
    {
        const auto [entry, added] = m_numbers.try_emplace(tripleTerm, m_terms.size());
        if (added)
            m_terms.push_back(tripleTerm);
        return Node::literal(std::to_string(entry->second), tripleTermDatatype);
    }

    /// Undoes `literalFor`, and returns any other node as it is.
    [[nodiscard]] Node restored(Node node) const
    {
        if (node.datatype == tripleTermDatatype)
            return m_terms.at(std::stoul(node.text));
        return node;
    }

private:
    std::map<Node, std::size_t> m_numbers;
    std::vector<Node> m_terms;
};

std::string replaceAll(std::string text, std::string_view from, std::string_view to)
{
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::string textForSord(const std::string& text)
{
    return replaceAll(text, {"\0", 1}, escapedZero);
}

std::string textFromSord(const SordNode* node)
{
    std::size_t size = 0;
    const std::uint8_t* bytes = sord_node_get_string_counted(node, &size);
    std::string_view text = textOf(bytes, size);
    text.remove_prefix(text.starts_with(schemeOfRelative) ? schemeOfRelative.size() : 0);
    return replaceAll(std::string(text), escapedZero, {"\0", 1});
}

Node nodeFromSord(const SordNode* node)
{
    const std::string text = textFromSord(node);
    if (sord_node_get_type(node) != SORD_LITERAL)
        return sord_node_get_type(node) == SORD_URI ? Node::iri(text) : Node::blank(text);
    if (const char* const language = sord_node_get_language(node))
        return Node::tagged(text, language);
    const SordNode* const datatype = sord_node_get_datatype(node);
    const std::string iri = datatype == nullptr ? std::string() : textFromSord(datatype);
    return iri.starts_with(longTagDatatype) ? Node::tagged(text, iri.substr(longTagDatatype.size()))
                                            : Node::literal(text, iri);
}

/// The deleter of OwnedSordNode, which holds one reference to a node of a Sord world.
struct SordNodeRelease {
    void operator()(SordNode* node) const { sord_node_free(world, node); }
    SordWorld* world = nullptr;
};
using OwnedSordNode = std::unique_ptr<SordNode, SordNodeRelease>;

OwnedSordNode sordIri(SordWorld* world, const std::string& iri)
{
    std::string text = textForSord(iri);
    if (!serd_uri_string_has_scheme(bytesOf(text)))
        text.insert(0, schemeOfRelative);
    return {sord_new_uri(world, bytesOf(text)), {world}};
}

OwnedSordNode sordNode(SordWorld* world, const Node* node)
{
    if (node == nullptr)
        return {};
    if (node->kind == TermKind::Iri)
        return sordIri(world, node->text);
    const std::string text = textForSord(node->text);
    if (node->isBlank())
        return {sord_new_blank(world, bytesOf(text)), {world}};
    const bool hasLongTag = node->language.size() > longestSordTag;
    const std::string datatype = hasLongTag ? std::string(longTagDatatype) + node->language : node->datatype;
    const OwnedSordNode type = datatype.empty() ? OwnedSordNode() : sordIri(world, datatype);
    const char* const language = hasLongTag || node->language.empty() ? nullptr : node->language.c_str();
    return {sord_new_literal(world, type.get(), bytesOf(text), language), {world}};
}

/// A statement or a pattern as Sord takes it.
class SordPattern {
public:
    SordPattern(SordWorld* world, const Node* subject, const Node* predicate, const Node* object)
        : m_nodes{sordNode(world, subject), sordNode(world, predicate), sordNode(world, object)},
          m_quad{m_nodes[0].get(), m_nodes[1].get(), m_nodes[2].get(), nullptr}
    {
    }

    [[nodiscard]] const SordNode* const* quad() const { return m_quad.data(); }

private:
    std::array<OwnedSordNode, 3> m_nodes;
    std::array<const SordNode*, 4> m_quad;
};

} // namespace

struct StatementStore::Sord {
    SordPattern pattern(const Node* subject, const Node* predicate, const Node* object)
    {
        if (object == nullptr || !object->isTripleTerm())
            return {world.get(), subject, predicate, object};
        const Node literal = tripleTerms.literalFor(*object);
        return {world.get(), subject, predicate, &literal};
    }

    TripleTermNumbers tripleTerms;
    std::unique_ptr<SordWorld, decltype(&sord_world_free)> world{sord_world_new(), sord_world_free};
    std::unique_ptr<SordModel, decltype(&sord_free)> model{sord_new(world.get(), SORD_SPO | SORD_OPS | SORD_PSO, false),
                                                           sord_free};
};

StatementStore::StatementStore(const Statements& statements) : m_sord(std::make_unique<Sord>())
{
    for (const Statement& statement : statements)
        add(statement);
}

StatementStore::~StatementStore() = default;

bool StatementStore::add(const Statement& statement)
{
    const SordPattern added = m_sord->pattern(&statement.subject, &statement.predicate, &statement.object);
    return sord_add(m_sord->model.get(), added.quad());
}

void StatementStore::remove(const Statement& statement)
{
    const SordPattern removed = m_sord->pattern(&statement.subject, &statement.predicate, &statement.object);
    sord_remove(m_sord->model.get(), removed.quad());
}

Statements StatementStore::match(const Node* subject, const Node* predicate, const Node* object) const
{
    const SordPattern pattern = m_sord->pattern(subject, predicate, object);
    const std::unique_ptr<SordIter, decltype(&sord_iter_free)> at(sord_find(m_sord->model.get(), pattern.quad()),
                                                                  sord_iter_free);
    const auto part = [&](SordQuadIndex index) { return nodeFromSord(sord_iter_get_node(at.get(), index)); };
    Statements found;
    for (; !sord_iter_end(at.get()); sord_iter_next(at.get()))
        found.push_back({part(SORD_SUBJECT), part(SORD_PREDICATE), m_sord->tripleTerms.restored(part(SORD_OBJECT))});
    return found;
}

} // namespace ontogauge::rdf
