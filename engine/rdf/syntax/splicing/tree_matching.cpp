#include "engine/rdf/syntax/splicing/tree_matching.h"

#include "engine/rdf/syntax/splicing/sequence_alignment.h"

#include <numeric>

namespace ontogauge::rdf {
namespace {

class TreeMatcher {
    using Id = EditedGraph::Id;
    using Fact = EditedGraph::Fact;
    using Time = EditedGraph::Time;
    using Indexes = std::vector<std::size_t>;

public:
    TreeMatcher(const TextTree& tree, const EditedGraph& graph, TreeMatching& result)
        : m_tree(tree), m_graph(graph), m_facts(graph.facts()), m_terms(graph.terms()), m_result(result)
    {
        for (std::size_t fact = 0; fact < m_facts.size(); ++fact)
            if (isWanted(fact))
                m_wanted[pack(m_facts[fact].subject, m_facts[fact].predicate)].push_back(fact);
    }

    void run()
    {
        markStated(m_tree.fixed);
        for (std::size_t description = 0; description < m_tree.descriptions.size(); ++description)
            if (!m_tree.descriptions[description].isNested)
                enterTopLevel(description);
        while (!m_nextLevel.empty()) {
            Indexes open;
            for (const std::size_t description : std::exchange(m_nextLevel, {}))
                m_tree.descriptions[description].isList ? alignMembers(description) : keepValues(description, open);
            pairByPredicate(open);
            pairByObject(open);
            // A statement that is written twice changes in both places.
            for (const std::size_t value : open)
                if (const auto change = m_changes.find(keyOf(value)); isOpen(value) && change != m_changes.end())
                    settle(value, change->second);
        }
    }

private:
    [[nodiscard]] std::size_t oldFact(std::size_t value) const
    {
        return m_graph.factOf(m_tree.values[value].statement);
    }
    [[nodiscard]] const Fact& old(std::size_t value) const { return m_facts[oldFact(value)]; }
    [[nodiscard]] Id subjectOf(std::size_t value) const { return m_result.subjects[m_tree.values[value].owner]; }
    [[nodiscard]] bool isOpen(std::size_t value) const { return m_result.values[value].fact == noIndex; }
    [[nodiscard]] std::uint64_t keyOf(std::size_t value) const
    {
        return pack(subjectOf(value), static_cast<std::uint32_t>(oldFact(value)));
    }
    [[nodiscard]] Id successorOf(Id term) const
    {
        return m_result.successors.contains(term) ? m_result.successors.at(term) : term;
    }

    /// Whether a fact may take the place of a removed one. An old fact about a named subject has its own place.
    [[nodiscard]] bool isWanted(std::size_t index) const
    {
        const Fact& fact = m_facts[index];
        return fact.isFinal && !m_result.isStated[index] && (!fact.isOld || m_terms[fact.subject].isAnonymous);
    }

    [[nodiscard]] bool allStay(const Indexes& statements) const
    {
        return std::ranges::all_of(statements, [this](std::size_t at) { return m_facts[m_graph.factOf(at)].isFinal; });
    }

    void markStated(const Indexes& statements)
    {
        for (const std::size_t statement : statements)
            m_result.isStated[m_graph.factOf(statement)] = true;
    }

    /// Equal for an object before the edit and one after it that would be written in the same way, but for renaming.
    [[nodiscard]] std::uint64_t fingerprint(Id term, Time time) const
    {
        if (!m_terms[term].node->isBlank())
            return time == Time::Before ? successorOf(term) : term;
        const EditedGraph::Traits traits = m_graph.traitsOf(term, time);
        return std::accumulate(traits.begin(), traits.end(), std::uint64_t{noTerm});
    }

    void enter(std::size_t description, Id subject)
    {
        m_result.subjects[description] = subject;
        m_result.isPlaced[subject] = true;
        m_nextLevel.push_back(description);
    }

    void enterTopLevel(std::size_t index)
    {
        const TextTree::Description& description = m_tree.descriptions[index];
        const Id subject = m_graph.idOf(description.subject);
        const EditedGraph::Term& term = m_terms[subject];
        if (!term.isAnonymous && term.isGone() && term.usesBefore > 0)
            return m_awaitingSuccessor[subject].push_back(index);
        const auto stays = [this](std::size_t value) { return old(value).isFinal; };
        const auto isUntouched = [&](std::size_t statement) {
            const Fact& fact = m_facts[m_graph.factOf(statement)];
            const EditedGraph::Term& object = m_terms[fact.object];
            return fact.isFinal && (!object.isAnonymous || (object.after == object.before && object.usesAfter == 1));
        };
        if (!description.implied.empty() &&
            (!std::ranges::all_of(description.implied, isUntouched) || std::ranges::none_of(description.values, stays)))
            return;
        if (term.isAnonymous && term.usesAfter > term.usesBefore) {
            if (!description.takesLabel)
                return;
            m_result.gainLabels.insert(index);
        }
        markStated(description.implied);
        enter(index, successorOf(subject));
    }

    void keepValues(std::size_t index, Indexes& open)
    {
        const TextTree::Description& description = m_tree.descriptions[index];
        const Id subject = m_result.subjects[index];
        const bool namesAnother =
            isMereReference(m_tree, description) && subject != successorOf(m_graph.idOf(description.subject));
        for (const std::size_t value : description.values) {
            std::size_t fact = m_graph.find(subject, old(value).predicate, old(value).object);
            if (fact == noIndex)
                fact = m_graph.find(subject, old(value).predicate, successorOf(old(value).object));
            if (fact != noIndex && (!namesAnother || m_facts[fact].isOld))
                settle(value, fact);
            else if (!namesAnother)
                open.push_back(value);
        }
    }

    void change(std::size_t value, std::size_t fact)
    {
        if (!m_terms[m_facts[fact].object].isAnonymous)
            m_changes[keyOf(value)] = fact;
        settle(value, fact);
    }

    void pairByPredicate(const Indexes& open)
    {
        std::map<std::uint64_t, Indexes> groups;
        IdSet<std::uint64_t> seen;
        for (const std::size_t value : open)
            if (!isMereReference(m_tree, m_tree.descriptions[m_tree.values[value].owner]) &&
                !m_changes.contains(keyOf(value)) && seen.insert(keyOf(value)).second)
                groups[pack(subjectOf(value), old(value).predicate)].push_back(value);
        for (const auto& [key, values] : groups) {
            Indexes facts;
            std::ranges::copy_if(listAt(m_wanted, key), std::back_inserter(facts),
                                 [this](std::size_t fact) { return isWanted(fact); });
            for (const auto& [value, fact] : mostAlike(values, facts))
                change(values[value], facts[fact]);
        }
    }

    [[nodiscard]] IndexPairs mostAlike(const Indexes& values, const Indexes& facts) const
    {
        std::map<std::pair<Id, Time>, EditedGraph::Traits> known;
        const auto traits = [&](Id term, Time time) -> const EditedGraph::Traits& {
            const auto [entry, isNew] = known.try_emplace({term, time});
            return isNew ? entry->second = m_graph.traitsOf(term, time) : entry->second;
        };
        return bestPairs(values.size(), facts.size(), [&](std::size_t value, std::size_t fact) {
            const Id before = old(values[value]).object;
            const Id after = m_facts[facts[fact]].object;
            const Node& one = *m_terms[before].node;
            const Node& other = *m_terms[after].node;
            const bool isSameSort = one.kind == other.kind && one.language == other.language;
            return (isSameSort ? 1 : 0) +
                   EditedGraph::likeness(traits(before, Time::Before), traits(after, Time::After));
        });
    }

    void pairByObject(const Indexes& open)
    {
        std::map<std::pair<Id, std::uint64_t>, Indexes> wanted; // By subject and object, last first.
        IdSet<Id> indexed;
        for (const std::size_t first : open) {
            const TextTree::Value& value = m_tree.values[first];
            if (!isOpen(first) || value.sharesPredicate || value.isTag)
                continue;
            const Id subject = subjectOf(first);
            if (indexed.insert(subject).second)
                for (const std::size_t fact : m_terms[subject].after | std::views::reverse)
                    if (isWanted(fact))
                        wanted[{subject, fingerprint(m_facts[fact].object, Time::After)}].push_back(fact);
            // The values after one predicate can only all change it together.
            const Indexes& all = m_tree.descriptions[value.owner].values;
            IndexPairs pairs;
            bool fits = true;
            for (auto at = std::ranges::lower_bound(all, first);
                 fits && at != all.end() && (*at == first || m_tree.values[*at].sharesPredicate); ++at) {
                Indexes& facts = wanted[{subject, fingerprint(old(*at).object, Time::Before)}];
                fits = isOpen(*at) && !facts.empty() &&
                       (pairs.empty() || m_facts[facts.back()].predicate == m_facts[pairs[0].second].predicate);
                if (fits) {
                    pairs.emplace_back(*at, facts.back());
                    facts.pop_back();
                }
            }
            if (fits)
                for (const auto& [changed, fact] : pairs)
                    change(changed, fact);
        }
    }

    /// The `rdf:first` facts of a list that can be written in the short form. Empty for anything else.
    [[nodiscard]] Indexes membersOf(Id cell) const
    {
        Indexes members;
        while (m_terms[cell].isAnonymous && m_terms[cell].after.size() == 2 && !m_result.isPlaced[cell] &&
               (members.empty() || m_terms[cell].usesAfter == 1) && members.size() < m_terms.size()) {
            const std::size_t first = m_graph.find(cell, RDF::first, Time::After);
            const std::size_t rest = m_graph.find(cell, RDF::rest, Time::After);
            if (first == noIndex || rest == noIndex ||
                (!m_tree.listsHoldLiterals && m_facts[first].statement->object.kind == TermKind::Literal))
                return {};
            members.push_back(first);
            cell = m_facts[rest].object;
        }
        return *m_terms[cell].node == Node::builtIn(RDF::nil) ? members : Indexes();
    }

    void alignMembers(std::size_t list)
    {
        const Indexes& values = m_tree.descriptions[list].values;
        const Indexes members = std::move(m_members[list]);
        std::vector<std::uint64_t> before;
        std::vector<std::uint64_t> after;
        for (const std::size_t value : values)
            before.push_back(fingerprint(old(value).object, Time::Before));
        for (const std::size_t fact : members)
            after.push_back(fingerprint(m_facts[fact].object, Time::After));
        std::size_t next = 0;
        const auto insertUpTo = [&](std::size_t member, std::size_t place) {
            for (; next < member; ++next)
                m_result.newMembers.push_back({list, place, members[next]});
        };
        for (const auto& [value, member] : aligned(before, after)) {
            insertUpTo(member, value);
            settle(values[value], members[next++]);
        }
        insertUpTo(members.size(), values.size());
    }

    void settle(std::size_t index, std::size_t fact)
    {
        const TextTree::Value& value = m_tree.values[index];
        const bool isSame = fact == oldFact(index);
        m_result.isStated[fact] = true;
        const Id before = old(index).object;
        const Id after = m_facts[fact].object;
        const bool stays = (value.implied.empty() || (isSame && allStay(value.implied))) &&
                           (m_terms[before].isAnonymous ? keepsAnonymous(value, before, after, isSame)
                                                        : keepsNamed(value, before, after));
        if (stays)
            markStated(value.implied);
        m_result.values[index] = {fact, !stays};
    }

    /// Whether the text of an anonymous object can stand for `after`. If so, that is matched next.
    bool keepsAnonymous(const TextTree::Value& value, Id before, Id after, bool isSame)
    {
        const EditedGraph::Term& term = m_terms[after];
        if (!term.isAnonymous || m_result.isPlaced[after])
            return false;
        const bool isAlone = term.usesAfter == 1 || (isSame && term.usesAfter == term.usesBefore);
        if (value.nested == noIndex) {
            m_result.isPlaced[after] = isSame && isAlone && term.after == term.before;
            return m_result.isPlaced[after];
        }
        const TextTree::Description& nested = m_tree.descriptions[value.nested];
        if (!isAlone && (!nested.takesLabel || (after != before && !term.isNew())))
            return false;
        if (nested.isList) {
            const Indexes& members = m_members[value.nested] = membersOf(after);
            if (members.empty())
                return false;
            for (const std::size_t member : members) {
                m_result.isPlaced[m_facts[member].subject] = true;
                for (const std::size_t link : m_terms[m_facts[member].subject].after)
                    m_result.isStated[link] = true;
            }
        } else if (after != before && m_graph.find(after, RDF::first, Time::After) != noIndex &&
                   m_graph.find(before, RDF::first, Time::Before) == noIndex) {
            return false;
        }
        if (!isAlone)
            m_result.gainLabels.insert(value.nested);
        enter(value.nested, after);
        return true;
    }

    /// As `keepsAnonymous`, for an IRI, a literal or a labelled blank node.
    bool keepsNamed(const TextTree::Value& value, Id before, Id after)
    {
        const EditedGraph::Term& term = m_terms[after];
        if (m_terms[before].isGone() && term.isAnonymous && term.isNew() && !m_result.isPlaced[after] &&
            m_result.successors.try_emplace(before, after).second) {
            m_result.isPlaced[after] = true;
            for (const std::size_t description : listAt(m_awaitingSuccessor, before))
                enter(description, after);
        }
        const bool follows = after == before || after == successorOf(before);
        if (value.nested == noIndex)
            return after == before || (follows && term.node->isBlank());
        if (!follows &&
            (term.node->kind != TermKind::Iri || !isMereReference(m_tree, m_tree.descriptions[value.nested])))
            return false;
        enter(value.nested, after);
        return true;
    }

    const TextTree& m_tree;
    const EditedGraph& m_graph;
    const std::vector<Fact>& m_facts;
    const std::vector<EditedGraph::Term>& m_terms;
    TreeMatching& m_result;
    Indexes m_nextLevel;
    IdMap<std::uint64_t, Indexes> m_wanted;      ///< By subject and predicate.
    IdMap<std::uint64_t, std::size_t> m_changes; ///< By `keyOf` a value: the fact that took its place.
    IdMap<Id, Indexes> m_awaitingSuccessor;      ///< The top-level descriptions of labelled blank nodes that go.
    std::map<std::size_t, Indexes> m_members;    ///< By list: `membersOf` what it now stands for.
};

} // namespace

TreeMatching::TreeMatching(const TextTree& tree, const EditedGraph& graph)
    : values(tree.values.size()),
      subjects(tree.descriptions.size(), noTerm),
      isStated(graph.facts().size()),
      isPlaced(graph.terms().size()),
      successors(graph.renamings())
{
    TreeMatcher(tree, graph, *this).run();
}

bool isMereReference(const TextTree& tree, const TextTree::Description& description)
{
    return description.isNested && !description.subject.isBlank() &&
           std::ranges::all_of(description.values, [&](std::size_t value) { return tree.values[value].isTag; });
}

} // namespace ontogauge::rdf
