#include "engine/rdf/syntax/splicing/edited_graph.h"

#include "engine/rdf/syntax/moved_terms.h"

#include "engine/rdf/syntax/splicing/text_lines.h"

namespace ontogauge::rdf {
namespace {

/// An IRI counts by its local name, so that terms are still alike when all move to another namespace.
std::uint64_t traitOf(const Node& node)
{
    const std::string_view text = node.text;
    return std::hash<std::string_view>{}(text.substr(node.kind == TermKind::Iri ? localNameStart(text) : 0));
}

} // namespace

std::size_t EditedGraph::NodeHash::operator()(const Node* node) const
{
    if (node->isTripleTerm())
        return IdHash{}((*this)(&node->quoted->subject)) + (*this)(&node->quoted->object);
    return std::hash<std::string>{}(node->text);
}

EditedGraph::EditedGraph(const TextTree& tree, const std::set<Statement>& removed, const Statements& added)
    : m_tree(tree)
{
    m_indexes.reserve(tree.statements.size() + added.size());
    for (const Statement& statement : tree.statements) {
        m_factOf.push_back(intern(statement));
        m_facts[m_factOf.back()].isOld = true;
        m_facts[m_factOf.back()].isFinal = true;
    }
    for (const Statement& statement : removed)
        m_facts[intern(statement)].isFinal = false;
    for (const Statement& statement : added)
        m_facts[intern(statement)].isFinal = true;
    for (const TextTree::Description& description : tree.descriptions)
        intern(description.subject);
    for (std::size_t index = 0; index < m_facts.size(); ++index) {
        const Fact& fact = m_facts[index];
        if (fact.isOld)
            m_terms[fact.subject].before.push_back(index);
        if (fact.isFinal)
            m_terms[fact.subject].after.push_back(index);
        const auto countUses = [&](Id term, std::size_t count) {
            m_terms[term].usesBefore += fact.isOld ? count : 0;
            m_terms[term].usesAfter += fact.isFinal ? count : 0;
        };
        countUses(fact.object, 1);
        if (fact.statement->object.isTripleTerm())
            fact.statement->object.forEachLeaf([&](const Node& leaf) { countUses(intern(leaf), 2); });
    }
}

EditedGraph::Id EditedGraph::intern(const Node& node)
{
    const auto [entry, isNew] = m_ids.try_emplace(&node, size32(m_terms));
    if (isNew)
        m_terms.push_back({&node, node.isBlank() && !m_tree.labels.contains(node.text)});
    return entry->second;
}

std::size_t EditedGraph::intern(const Statement& statement)
{
    const std::array key{intern(statement.subject), intern(statement.predicate), intern(statement.object)};
    const auto [entry, isNew] = m_indexes.try_emplace(key, m_facts.size());
    if (isNew)
        m_facts.push_back({key[0], key[1], key[2], &statement});
    return entry->second;
}

std::size_t EditedGraph::find(Id subject, Id predicate, Id object) const
{
    const auto found = m_indexes.find(std::array{subject, predicate, object});
    return found != m_indexes.end() && m_facts[found->second].isFinal ? found->second : noIndex;
}

std::size_t EditedGraph::find(Id subject, TermId predicate, Time time) const
{
    for (const std::size_t fact : time == Time::Before ? m_terms[subject].before : m_terms[subject].after)
        if (m_facts[fact].statement->predicate.text == builtInIri(predicate))
            return fact;
    return noIndex;
}

EditedGraph::Traits EditedGraph::describedTraits(Id subject, Time time) const
{
    constexpr std::size_t enough = 500;
    Traits traits;
    std::vector<Id> reached{subject};
    for (std::size_t i = 0; i < reached.size() && i < enough; ++i) {
        for (const std::size_t index : time == Time::Before ? m_terms[reached[i]].before : m_terms[reached[i]].after) {
            const Fact& fact = m_facts[index];
            if (!fact.statement->object.isBlank())
                traits.push_back(IdHash{}(traitOf(fact.statement->predicate)) +
                                 (fact.object == subject ? 0 : traitOf(fact.statement->object)));
            else if (reached.size() < enough && !contains(reached, fact.object))
                reached.push_back(fact.object);
        }
    }
    std::ranges::sort(traits);
    return traits;
}

EditedGraph::Traits EditedGraph::traitsOf(Id term, Time time) const
{
    constexpr std::size_t enough = 300;
    constexpr std::size_t gram = 3;
    const Node& node = *m_terms[term].node;
    if (node.isBlank())
        return describedTraits(term, time);
    const std::string_view text = std::string_view(node.text).substr(0, enough);
    Traits traits;
    for (std::size_t at = 0; at < text.size(); ++at)
        traits.push_back(std::hash<std::string_view>{}(text.substr(at, gram)));
    std::ranges::sort(traits);
    return traits;
}

double EditedGraph::likeness(const Traits& one, const Traits& other)
{
    Traits shared;
    std::ranges::set_intersection(one, other, std::back_inserter(shared));
    return static_cast<double>(shared.size()) /
           static_cast<double>(std::max({one.size(), other.size(), std::size_t{1}}));
}

IdMap<EditedGraph::Id, EditedGraph::Id> EditedGraph::renamings() const
{
    constexpr std::size_t mostTried = 8;
    std::vector<Id> lost;
    MovedTerms moved;
    IdMap<Id, Traits> fresh;
    IdMap<std::uint64_t, std::vector<Id>> freshWith; // By trait or name, last first.
    for (Id id = size32(m_terms); id-- > 0;) {
        const Term& term = m_terms[id];
        if (term.before.empty() == term.after.empty() || (term.node->isBlank() && term.usesBefore + term.usesAfter > 0))
            continue;
        if (term.node->kind == TermKind::Iri)
            term.after.empty() ? moved.noteGone(term.node->text, id) : moved.noteNew(term.node->text, id);
        if (term.after.empty()) {
            lost.push_back(id);
            continue;
        }
        for (const std::uint64_t trait : fresh[id] = describedTraits(id, Time::After))
            freshWith[trait].push_back(id);
        freshWith[traitOf(*term.node)].push_back(id);
    }
    IdMap<Id, Id> renamed;
    for (const auto& [from, to] : moved.pairs()) {
        renamed[from] = to;
        fresh.erase(to);
    }
    std::erase_if(lost, [&](Id id) { return renamed.contains(id); });
    for (auto old = lost.rbegin(); old != lost.rend() && !fresh.empty(); ++old) {
        const Node& node = *m_terms[*old].node;
        const Traits traits = describedTraits(*old, Time::Before);
        Traits keys = traits;
        keys.push_back(traitOf(node));
        std::span<const Id> rarest;
        for (const std::uint64_t key : keys) {
            std::vector<Id>& candidates = freshWith[key];
            while (!candidates.empty() && !fresh.contains(candidates.back()))
                candidates.pop_back();
            if (!candidates.empty() && (rarest.empty() || candidates.size() < rarest.size()))
                rarest = candidates;
        }
        double best = 0.5;
        for (std::size_t tried = 1; tried <= std::min(mostTried, rarest.size()); ++tried) {
            const Id candidate = rarest[rarest.size() - tried];
            if (!fresh.contains(candidate) || m_terms[candidate].node->kind != node.kind)
                continue;
            if (const double share = likeness(traits, fresh.at(candidate)); share > best) {
                best = share;
                renamed[*old] = candidate;
            }
        }
        if (renamed.contains(*old))
            fresh.erase(renamed.at(*old));
    }
    return renamed;
}

} // namespace ontogauge::rdf
