#include "engine/rdf/syntax/splicing/tree_edit.h"

#include "engine/rdf/syntax/splicing/tree_matching.h"

namespace ontogauge::rdf {
namespace {

/// Finds a place for each statement that the matched text does not state.
class TreeEditor {
    using Id = EditedGraph::Id;
    using Time = EditedGraph::Time;

public:
    TreeEditor(const TextTree& tree, const std::set<Statement>& removed, const Statements& added)
        : m_tree(tree),
          m_graph(tree, removed, added),
          m_facts(m_graph.facts()),
          m_terms(m_graph.terms()),
          m_matching(tree, m_graph),
          m_edit{.order = PropertyOrder(tree), .labels = tree.labels},
          m_homes(m_terms.size(), noIndex)
    {
    }

    TreeEdit run() &&
    {
        takeValues();
        takeDescriptions();
        placeTheRest();
        for (std::size_t index = 0; index < m_tree.descriptions.size(); ++index)
            if (isEmptied(index) || onlyRepeatsItsHome(index))
                drop(index);
        labelSharedNodes();
        findLeaders();
        return std::move(m_edit);
    }

private:
    void takeValues()
    {
        m_edit.values.resize(m_tree.values.size());
        for (std::size_t index = 0; index < m_tree.values.size(); ++index) {
            const auto [fact, isRewritten] = m_matching.values[index];
            if (fact == noIndex)
                continue;
            const Statement& next = *m_facts[fact].statement;
            const bool keepsPredicate =
                m_facts[fact].predicate == m_facts[m_graph.factOf(m_tree.values[index].statement)].predicate;
            m_edit.values[index] = {true, keepsPredicate ? nullptr : &next.predicate,
                                    isRewritten ? &next.object : nullptr};
            if (isRewritten && (next.object.isBlank() || next.object.isTripleTerm()))
                m_written.push_back(next);
        }
    }

    /// How well a description suits further statements about its subject. 0 if it does not.
    [[nodiscard]] int rankOf(std::size_t index) const
    {
        const TextTree::Description& description = m_tree.descriptions[index];
        if (description.isNested)
            return isMereReference(m_tree, description) ? 0 : 1;
        const bool declares = std::ranges::any_of(description.values, [this](std::size_t value) {
            return m_tree.statements[m_tree.values[value].statement].predicate.text == builtInIri(RDF::type);
        });
        return declares ? 3 : 2;
    }

    void takeDescriptions()
    {
        m_edit.descriptions.resize(m_tree.descriptions.size());
        std::vector<int> ranks(m_terms.size());
        for (std::size_t index = 0; index < m_tree.descriptions.size(); ++index) {
            const Id subject = m_matching.subjects[index];
            if (subject == noTerm)
                continue;
            const Node& node = *m_terms[subject].node;
            m_edit.descriptions[index] = {&node, !node.isBlank() && node != m_tree.descriptions[index].subject,
                                          m_matching.gainLabels.contains(index)};
            if (const int rank = rankOf(index); rank > ranks[subject]) {
                ranks[subject] = rank;
                m_homes[subject] = index;
            }
        }
        for (const auto& [list, before, fact] : m_matching.newMembers) {
            m_edit.descriptions[list].additions.push_back({before, *m_facts[fact].statement});
            m_written.push_back(*m_facts[fact].statement);
            m_homes[m_facts[fact].subject] = list;
        }
    }

    void placeTheRest()
    {
        std::map<std::size_t, Statements> gains; // By description.
        std::vector<Id> homeless;
        IdSet<Id> seen;
        for (std::size_t index = 0; index < m_facts.size(); ++index) {
            const EditedGraph::Fact& fact = m_facts[index];
            if (!fact.isFinal || m_matching.isStated[index])
                continue;
            m_written.push_back(*fact.statement);
            if (m_homes[fact.subject] != noIndex)
                gains[m_homes[fact.subject]].push_back(*fact.statement);
            else if (seen.insert(fact.subject).second)
                homeless.push_back(fact.subject);
        }
        m_edit.nesting = Nesting(m_written, [this](const Node& node) {
            const Id id = m_graph.idOf(node);
            return m_tree.nestsBlankNodes && m_terms[id].isAnonymous && m_terms[id].usesAfter == 1 &&
                   !m_matching.isPlaced[id];
        });
        for (const auto& [description, statements] : gains)
            addTo(description, statements);
        for (const Id subject : homeless)
            if (!m_edit.nesting.nests(*m_terms[subject].node))
                m_edit.newSubjects.push_back({*m_terms[subject].node});
    }

    void addTo(std::size_t description, const Statements& statements)
    {
        const std::vector<std::size_t>& values = m_tree.descriptions[description].values;
        std::vector<std::string_view> written;
        std::vector<std::size_t> places{0}; // For each number of values that stay, the place after the last of them.
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (const std::size_t fact = m_matching.values[values[i]].fact; fact != noIndex) {
                written.emplace_back(m_facts[fact].statement->predicate.text);
                places.push_back(i + 1);
            }
        }
        std::vector<TreeEdit::Addition>& additions = m_edit.descriptions[description].additions;
        for (Statement& statement : m_edit.order.sorted(statements)) {
            const bool repeats = !additions.empty() && additions.back().statement.predicate == statement.predicate;
            const std::size_t before =
                repeats ? additions.back().before : places[m_edit.order.placeOf(statement.predicate.text, written)];
            additions.push_back({before, std::move(statement)});
        }
        // More values for a property come right after it, before any new property.
        std::ranges::stable_sort(additions, {}, [&](const TreeEdit::Addition& addition) {
            const std::size_t fact =
                addition.before == 0 ? noIndex : m_matching.values[values[addition.before - 1]].fact;
            return std::pair(addition.before,
                             fact == noIndex || m_facts[fact].statement->predicate != addition.statement.predicate);
        });
    }

    [[nodiscard]] bool isEmptied(std::size_t index) const
    {
        const TextTree::Description& description = m_tree.descriptions[index];
        return !description.isNested && !description.values.empty() && m_edit.descriptions[index].additions.empty() &&
               std::ranges::none_of(description.values,
                                    [this](std::size_t value) { return m_edit.values[value].stays; });
    }

    /// Whether a description has lost values, and those that stay are in the subject's main description too. That is so
    /// for the type that an XML element gives.
    [[nodiscard]] bool onlyRepeatsItsHome(std::size_t index) const
    {
        const TextTree::Description& description = m_tree.descriptions[index];
        const Id subject = m_matching.subjects[index];
        const auto factOf = [this](std::size_t value) { return m_matching.values[value].fact; };
        const auto isGone = [&](std::size_t value) { return factOf(value) == noIndex; };
        if (description.isNested || subject == noTerm || m_terms[subject].node->isBlank() ||
            m_homes[subject] == index || m_homes[subject] == noIndex ||
            std::ranges::none_of(description.values, isGone))
            return false;
        const std::vector<std::size_t>& main = m_tree.descriptions[m_homes[subject]].values;
        return std::ranges::all_of(description.values, [&](std::size_t value) {
            return isGone(value) || (m_facts[factOf(value)].statement->predicate.text == builtInIri(RDF::type) &&
                                     m_facts[factOf(value)].statement->object.text.starts_with(OWL::space) &&
                                     std::ranges::find(main, factOf(value), factOf) != main.end());
        });
    }

    void drop(std::size_t description)
    {
        m_edit.descriptions[description] = {};
        for (const std::size_t value : m_tree.descriptions[description].values)
            m_edit.values[value] = {};
    }

    /// The text may be an excerpt, so a new label must also differ from labels that are not in sight. It is made from a
    /// hash of the statements that are written.
    void labelSharedNodes()
    {
        constexpr std::uint64_t least = 1'000'000'000;
        for (const auto& [before, after] : m_matching.successors)
            if (m_terms[before].node->isBlank() && !m_terms[before].isAnonymous)
                m_edit.labels[m_terms[after].node->text] = m_tree.labels.at(m_terms[before].node->text);
        std::uint64_t hash = m_tree.statements.size();
        for (const Statement& statement : m_written)
            for (const Node* node : {&statement.subject, &statement.predicate, &statement.object})
                hash = IdHash{}(hash + std::hash<std::string>{}(node->text));
        std::set<std::string_view> taken;
        for (const auto& entry : m_tree.labels)
            taken.insert(entry.second);
        std::uint64_t number = least + hash % (8 * least);
        const std::function<void(const Node&)> label = [&](const Node& node) {
            if (!node.isBlank() || m_edit.nesting.nests(node) || m_edit.labels.contains(node.text))
                return;
            // Text that stays may stand for it, if an `rdf:ID` reified a statement about it and is now spelt out.
            if (const std::size_t home = m_homes[m_graph.idOf(node)]; home != noIndex)
                m_edit.descriptions[home].gainsLabel = m_tree.descriptions[home].takesLabel;
            std::string& text = m_edit.labels[node.text];
            while (text.empty() || taken.contains(text))
                text = "genid" + std::to_string(number++);
        };
        for (const Statement& statement : m_written)
            statement.object.forEachLeaf(label);
        for (const std::size_t description : m_matching.gainLabels)
            label(*m_terms[m_matching.subjects[description]].node);
        for (const TreeEdit::NewSubject& next : m_edit.newSubjects)
            if (!m_tree.nestsBlankNodes || m_terms[m_graph.idOf(next.subject)].usesAfter > 0)
                label(next.subject);
    }

    /// An annotation follows what it annotates, and any other blank node the subject that first uses it.
    void findLeaders()
    {
        std::vector<Id> leaders(m_terms.size(), noTerm);
        for (const EditedGraph::Fact& fact : m_facts | std::views::reverse)
            if (fact.isFinal && fact.statement->object.isBlank() &&
                fact.statement->predicate.text != builtInIri(OWL::annotatedSource))
                leaders[fact.object] = fact.subject;
        IdMap<Id, std::size_t> newIndexes;
        for (std::size_t index = 0; index < m_edit.newSubjects.size(); ++index) {
            const Id subject = m_graph.idOf(m_edit.newSubjects[index].subject);
            newIndexes[subject] = index;
            if (const std::size_t source = m_graph.find(subject, OWL::annotatedSource, Time::After); source != noIndex)
                leaders[subject] = m_facts[source].object;
        }
        const auto partOf = [this](Id term) {
            const bool hasHome = m_homes[term] != noIndex && m_edit.descriptions[m_homes[term]].stays();
            return hasHome ? m_tree.descriptions[m_homes[term]].part : noIndex;
        };
        for (TreeEdit::NewSubject& next : m_edit.newSubjects) {
            const Id subject = m_graph.idOf(next.subject);
            // Each node on the way is led straight to the end of it, which also breaks a cycle.
            std::vector<Id> way;
            Id leader = subject;
            for (; partOf(leader) == noIndex && leaders[leader] != noTerm;
                 leader = std::exchange(leaders[leader], noTerm))
                way.push_back(leader);
            for (const Id passed : way)
                leaders[passed] = passed == leader ? noTerm : leader;
            next.followsPart = partOf(leader);
            if (leader != subject && newIndexes.contains(leader))
                next.followsNew = newIndexes.at(leader);
        }
    }

    const TextTree& m_tree;
    const EditedGraph m_graph;
    const std::vector<EditedGraph::Fact>& m_facts;
    const std::vector<EditedGraph::Term>& m_terms;
    const TreeMatching m_matching;
    TreeEdit m_edit;
    std::vector<std::size_t> m_homes; ///< By subject: the description that takes its new statements.
    Statements m_written;
};

} // namespace

TreeEdit editTree(const TextTree& tree, const std::set<Statement>& removed, const Statements& added)
{
    return TreeEditor(tree, removed, added).run();
}

} // namespace ontogauge::rdf
