#include "engine/rdf/graph/canonical_hashes.h"

#include <algorithm>

namespace ontogauge::rdf {
namespace {

std::uint64_t mixed(std::uint64_t first, std::uint64_t second)
{
    std::uint64_t hash = (first + 1) * 0x9e3779b97f4a7c15U;
    hash = ((hash ^ (hash >> 29U)) + second) * 0xbf58476d1ce4e5b9U;
    return hash ^ (hash >> 32U);
}

struct BlankNode {
    std::vector<const Statement*> about;
    std::vector<BlankNode*> parents;
    std::size_t waiting = 0; ///< The number of its blank objects that are not hashed yet.
};

std::vector<const Statement*> distinct(const Statements& statements)
{
    std::vector<const Statement*> found;
    found.reserve(statements.size());
    for (const Statement& statement : statements)
        found.push_back(&statement);
    std::ranges::sort(found, [](const Statement* a, const Statement* b) { return *a < *b; });
    const auto repeats = std::ranges::unique(found, [](const Statement* a, const Statement* b) { return *a == *b; });
    found.erase(repeats.begin(), repeats.end());
    return found;
}

} // namespace

CanonicalHashes::CanonicalHashes(const Statements& statements)
{
    const std::vector<const Statement*> all = distinct(statements);
    std::unordered_map<std::string_view, BlankNode> blanks;
    for (const Statement* statement : all) {
        if (!statement->subject.isBlank())
            continue;
        BlankNode& blank = blanks[statement->subject.text];
        blank.about.push_back(statement);
        statement->object.forEachLeaf([&](const Node& object) {
            if (!object.isBlank())
                return;
            ++blank.waiting;
            blanks[object.text].parents.push_back(&blank);
        });
    }
    const auto hashOfDescription = [this](const BlankNode& blank) {
        std::uint64_t sum = 0;
        for (const Statement* statement : blank.about)
            sum += mixed(of(statement->predicate), of(statement->object));
        return sum;
    };
    // Hash from the leaves up, without recursion, as an RDF list may be very long.
    std::vector<BlankNode*> ready;
    for (auto& entry : blanks)
        if (entry.second.waiting == 0)
            ready.push_back(&entry.second);
    for (std::size_t i = 0; i < ready.size(); ++i) {
        if (!ready[i]->about.empty())
            m_blanks[ready[i]->about.front()->subject.text] = hashOfDescription(*ready[i]);
        for (BlankNode* parent : ready[i]->parents)
            if (--parent->waiting == 0)
                ready.push_back(parent);
    }
    // The remaining nodes are on a cycle or lead to one. In each other's hashes they count as having no statements.
    std::unordered_map<std::string, std::uint64_t> cyclic;
    for (const auto& entry : blanks)
        if (entry.second.waiting != 0)
            cyclic.emplace(entry.first, hashOfDescription(entry.second));
    m_blanks.merge(cyclic);
    for (const Statement* statement : all)
        m_whole += of(*statement);
}

std::uint64_t CanonicalHashes::of(const Node& node) const
{
    if (node.isBlank()) {
        const auto found = m_blanks.find(node.text);
        return found == m_blanks.end() ? 0 : found->second;
    }
    if (node.isTripleTerm())
        return mixed(static_cast<std::uint64_t>(node.kind), of(*node.quoted));
    const std::hash<std::string> hash;
    return mixed(mixed(static_cast<std::uint64_t>(node.kind), hash(node.text)),
                 mixed(hash(node.datatype), hash(node.language)));
}

std::uint64_t CanonicalHashes::of(const Statement& statement) const
{
    return mixed(mixed(of(statement.subject), of(statement.predicate)), of(statement.object));
}

} // namespace ontogauge::rdf
