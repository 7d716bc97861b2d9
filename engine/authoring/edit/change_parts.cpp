#include "engine/authoring/edit/change_parts.h"

#include "engine/base/containers.h"
#include "engine/rdf/syntax/editable_text.h"

#include <numeric>
#include <unordered_map>
#include <unordered_set>

namespace ontogauge::authoring {
namespace {

template <typename Visit>
void forEachBlank(const Statement& statement, Visit visit)
{
    for (const Node* node : {&statement.subject, &statement.object}) {
        if (node->isBlank())
            visit(*node);
        else if (node->isTripleTerm())
            node->forEachLeaf([&](const Node& leaf) {
                if (leaf.isBlank())
                    visit(leaf);
            });
    }
}

} // namespace

bool isInBuiltInNamespace(std::string_view iri)
{
    return std::ranges::any_of(vocabularies(), [&](const Vocabulary& known) { return iri.starts_with(known.space); });
}

std::vector<std::size_t> connectedGroups(std::span<const Statement* const> statements)
{
    // A union-find structure in which each group's root is its first statement.
    std::vector<std::size_t> parents(statements.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](std::size_t i) {
        while (parents[i] != i)
            i = parents[i] = parents[parents[i]];
        return i;
    };
    std::unordered_map<std::string_view, std::size_t> firstUses;
    for (std::size_t i = 0; i < statements.size(); ++i)
        forEachBlank(*statements[i], [&](const Node& blank) {
            const std::size_t a = rootOf(firstUses.try_emplace(blank.text, i).first->second);
            const std::size_t b = rootOf(i);
            parents[std::max(a, b)] = std::min(a, b);
        });
    std::vector<std::size_t> groups(statements.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < statements.size(); ++i)
        groups[i] = rootOf(i) == i ? count++ : groups[rootOf(i)];
    return groups;
}

std::vector<Statements> connectedStatements(const Statements& statements)
{
    const auto isLess = [](const Statement* a, const Statement* b) { return *a < *b; };
    std::set<const Statement*, decltype(isLess)> seen;
    std::vector<const Statement*> distinct;
    for (const Statement& statement : statements)
        if (seen.insert(&statement).second)
            distinct.push_back(&statement);
    const std::vector<std::size_t> groups = connectedGroups(distinct);
    std::vector<Statements> found;
    for (std::size_t i = 0; i < distinct.size(); ++i) {
        found.resize(std::max(found.size(), groups[i] + 1));
        found[groups[i]].push_back(*distinct[i]);
    }
    return found;
}

std::vector<Change> partsOf(const Change& change)
{
    std::unordered_set<std::string_view> existing;
    for (const Statement& statement : change.context)
        forEachBlank(statement, [&](const Node& blank) { existing.insert(blank.text); });
    std::unordered_set<std::string_view> nested;
    for (const Statement& statement : change.removed)
        if (statement.object.isBlank() && !existing.contains(statement.object.text))
            nested.insert(statement.object.text);
    Statements added = change.added;
    for (Statement& statement : added)
        for (Node* node : {&statement.subject, &statement.object})
            if (node->isBlank() || node->isTripleTerm())
                *node = node->withLeaves([&](const Node& leaf) {
                    const bool isNew = leaf.isBlank() && !existing.contains(leaf.text);
                    return isNew ? Node::blank(newBlankMark + leaf.text) : leaf;
                });

    std::vector<const Statement*> all;
    for (const Statements* statements : {&change.removed, &change.context, &std::as_const(added)})
        for (const Statement& statement : *statements)
            all.push_back(&statement);
    const std::vector<std::size_t> groups = connectedGroups(all);
    std::vector<Change> parts;
    for (std::size_t i = 0; i < all.size(); ++i) {
        parts.resize(std::max(parts.size(), groups[i] + 1));
        Change& part = parts[groups[i]];
        const Statement& statement = *all[i];
        (i < all.size() - added.size() ? part.context : part.added).push_back(statement);
        // What only spells out a removed axiom goes with it, unless something else uses it.
        if (i < change.removed.size() && (!statement.subject.isBlank() || !nested.contains(statement.subject.text)))
            part.removed.push_back(statement);
    }
    std::erase_if(parts, [](const Change& part) { return part.isEmpty(); });
    return parts;
}

} // namespace ontogauge::authoring
