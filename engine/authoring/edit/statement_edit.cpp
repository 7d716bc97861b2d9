#include "engine/authoring/edit/statement_edit.h"

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/change_parts.h"
#include "engine/base/containers.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::authoring {
namespace {

bool isVariable(const Node& node)
{
    return node.isBlank() || node.isTripleTerm();
}

/// Orders the statements of a connected pattern so that each shares a blank node with an earlier one. The first has a
/// named subject if any has.
std::vector<const Statement*> inMatchingOrder(const Statements& pattern)
{
    std::multimap<Node, const Statement*> uses;
    for (const Statement& statement : pattern)
        for (const Node* node : {&statement.subject, &statement.object})
            node->forEachLeaf([&](const Node& leaf) {
                if (leaf.isBlank())
                    uses.emplace(leaf, &statement);
            });
    const auto named = std::ranges::find(pattern, false, [](const Statement& s) { return s.subject.isBlank(); });
    std::vector<const Statement*> order{named == pattern.end() ? &pattern.front() : &*named};
    std::set<const Statement*> seen{order.front()};
    for (std::size_t i = 0; i < order.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const Node* node : {&order[i]->subject, &order[i]->object})
            node->forEachLeaf([&](const Node& leaf) {
                const auto [begin, end] = uses.equal_range(leaf);
                for (auto use = begin; use != end; ++use)
                    if (seen.insert(use->second).second)
                        order.push_back(use->second);
                uses.erase(begin, end);
            });
    return order;
}

} // namespace

StatementEdit::StatementEdit(const Statements& statements) : m_store(statements), m_hashes(statements)
{
    std::set<std::string_view> seen;
    for (const Statement& statement : statements) {
        if (statement.subject.isBlank() && seen.insert(statement.subject.text).second)
            m_blanksByHash.emplace(m_hashes.of(statement.subject), statement.subject);
        if (statement.object.isTripleTerm())
            statement.object.forEachLeaf([this](const Node& leaf) {
                if (leaf.isBlank())
                    m_quoted.insert(leaf);
            });
    }
}

Statements StatementEdit::candidatesFor(const Statement& wanted, const CanonicalHashes& hashes,
                                        const Binding& binding) const
{
    const auto known = [&](const Node& node) -> const Node* {
        const auto bound = binding.find(node);
        return !isVariable(node) ? &node : bound == binding.end() ? nullptr : &bound->second;
    };
    const Node* const subject = known(wanted.subject);
    const Node* const object = known(wanted.object);
    Statements found;
    if (subject != nullptr || (object != nullptr && object->isBlank())) {
        found = m_store.match(subject, &wanted.predicate, object);
    } else {
        const auto [begin, end] = m_blanksByHash.equal_range(hashes.of(wanted.subject));
        for (auto blank = begin; blank != end; ++blank)
            append(found, m_store.match(&blank->second, &wanted.predicate, object));
    }
    const auto fits = [&](const Node& mine, const Node& theirs, const Node* bound) {
        return bound != nullptr ||
               (mine.kind == theirs.kind && m_hashes.of(mine) == hashes.of(theirs) && !m_taken.contains(mine));
    };
    std::erase_if(found, [&](const Statement& mine) {
        return !fits(mine.subject, wanted.subject, subject) || !fits(mine.object, wanted.object, object);
    });
    return found;
}

/// A depth-first search without recursion, as a list may be very long. The hashes leave it few choices.
std::optional<StatementEdit::Binding> StatementEdit::match(const Statements& pattern, bool isWhole) const
{
    struct Choice {
        Statements untried;
        std::vector<Node> bound; ///< The nodes of the pattern that the statement being tried has bound.
    };
    const CanonicalHashes hashes(pattern);
    const std::vector<const Statement*> order = inMatchingOrder(pattern);
    std::map<Node, std::size_t> uses;
    for (const Statement& statement : pattern)
        if (statement.object.isBlank())
            ++uses[statement.object];
    Binding binding;
    std::set<Node> used;
    const auto bind = [&](const Node& theirs, const Node& mine, Choice& choice) {
        if (const auto bound = binding.find(theirs); !isVariable(theirs) || bound != binding.end())
            return bound == binding.end() || bound->second == mine;
        if (used.contains(mine) ||
            (isWhole && mine.isBlank() && m_store.match(nullptr, nullptr, &mine).size() != uses[theirs]))
            return false;
        used.insert(binding[theirs] = mine);
        choice.bound.push_back(theirs);
        return true;
    };
    std::vector<Choice> choices;
    const auto descend = [&] {
        choices.push_back({candidatesFor(*order[choices.size()], hashes, binding), {}});
        std::ranges::reverse(choices.back().untried);
    };
    descend();
    constexpr std::size_t mostRetries = 100'000;
    for (std::size_t retries = 0; !choices.empty() && retries < mostRetries;) {
        Choice& choice = choices.back();
        retries += choice.bound.empty() ? 0 : 1;
        for (const Node& theirs : std::exchange(choice.bound, {}))
            used.erase(binding.extract(theirs).mapped());
        if (choice.untried.empty()) {
            choices.pop_back();
            continue;
        }
        const Statement& wanted = *order[choices.size() - 1];
        const Statement found = std::move(choice.untried.back());
        choice.untried.pop_back();
        if (!bind(wanted.subject, found.subject, choice) || !bind(wanted.object, found.object, choice))
            continue;
        if (choices.size() == order.size())
            return binding;
        descend();
    }
    return std::nullopt;
}

std::size_t StatementEdit::copiesOf(const Statements& pattern, std::size_t most)
{
    const std::vector<Statements> groups = connectedStatements(pattern);
    const auto take = [this](const Statements& group) {
        const std::optional<Binding> binding = match(group, false);
        for (const auto& entry : binding.value_or(Binding()))
            m_taken.insert(entry.second);
        return binding.has_value();
    };
    std::size_t count = 0;
    while (count < most && std::ranges::all_of(groups, take))
        ++count;
    m_taken.clear();
    return count;
}

bool StatementEdit::apply(const DocumentEdit& edit)
{
    const std::set<Statement> unwanted(edit.removed.begin(), edit.removed.end());
    std::set<Node> built; // The existing nodes that added statements refer to.
    for (const Statement& statement : edit.added)
        for (const Node* node : {&statement.subject, &statement.object})
            if (node->isBlank() && !isNewBlank(*node))
                built.insert(*node);
    const auto inFile = [](const Statement& statement, const Binding& binding) {
        const auto own = [&](const Node& node) {
            const auto bound = isVariable(node) ? binding.find(node) : binding.end();
            return bound == binding.end() ? node : bound->second;
        };
        return Statement{own(statement.subject), statement.predicate, own(statement.object)};
    };

    Statements wanted = edit.removed;
    append(wanted, edit.context);
    Binding all;
    std::set<Statement> going;
    const auto take = [&](const Statements& group, bool isWhole) {
        const std::optional<Binding> binding = match(group, isWhole);
        if (!binding)
            return false;
        for (const Statement& statement : group)
            if (unwanted.contains(statement))
                going.insert(inFile(statement, *binding));
        for (const auto& [theirs, mine] : *binding)
            if (all.try_emplace(theirs, mine); mine.isBlank())
                m_taken.insert(mine);
        return true;
    };
    const std::vector<Statements> groups = connectedStatements(wanted);
    // A group that leaves out some uses of its nodes comes last, or it might take the nodes of another.
    std::vector<const Statements*> partial;
    for (const Statements& group : groups)
        if (!take(group, true))
            partial.push_back(&group);
    if (!std::ranges::all_of(partial, [&](const Statements* group) { return take(*group, false); }) ||
        !std::ranges::all_of(built, [&](const Node& node) { return all.contains(node); }))
        return false;
    if (edit.removesWholeAxioms) {
        findAnnotations();
        const auto isBuiltOn = [&](const Statement& s) {
            return built.contains(s.subject) || built.contains(s.object);
        };
        const auto hasBlank = [](const Statement& s) { return s.subject.isBlank() || s.object.isBlank(); };
        for (const Statements& group : groups)
            for (bool hasCopy = hasBlank(group.front()) && std::ranges::none_of(group, isBuiltOn); hasCopy;)
                hasCopy = take(group, true);
    }

    Statements coming;
    for (const Statement& statement : edit.added) {
        coming.push_back(inFile(statement, all));
        going.erase(coming.back());
    }
    followInCopies(going, coming);
    for (const Statement& statement : going)
        remove(statement);
    for (const Statement& statement : coming)
        if (m_store.add(statement))
            m_added.push_back(statement);
    removeUnused();
    // What was added to a node that then went is in neither list.
    std::erase_if(m_added, [this](const Statement& statement) { return m_removed.erase(statement) > 0; });
    return true;
}

bool StatementEdit::isMainPredicate(const Node& predicate)
{
    constexpr std::array<TermId, 15> main{
        RDFS::subClassOf,     OWL::equivalentClass, OWL::disjointWith,       OWL::members,
        OWL::distinctMembers, OWL::annotatedSource, OWL::sourceIndividual,   OWL::hasKey,
        RDFS::subPropertyOf,  RDFS::domain,         OWL::equivalentProperty, OWL::propertyDisjointWith,
        RDFS::range,          SWRL::head,           OWL::propertyChainAxiom};
    return predicate.text.starts_with(CSTR::space) ||
           std::ranges::any_of(main, [&](TermId term) { return predicate.text == builtInIri(term); });
}

/// Whether these statements about a blank node form an axiom or a constraint, and not just a class expression.
bool StatementEdit::assertSomething(const Statements& about)
{
    // A blank node that is only equivalent to a named class stands for that class, and defines nothing.
    const auto isOwl = [](const Statement& statement) { return statement.predicate.text.starts_with(OWL::space); };
    const bool isExpression = std::ranges::count_if(about, isOwl) > 1;
    return std::ranges::any_of(about, [&](const Statement& statement) {
        return isMainPredicate(statement.predicate) &&
               (isExpression || statement.predicate.text != builtInIri(OWL::equivalentClass));
    });
}

void StatementEdit::remove(const Statement& statement)
{
    m_store.remove(statement);
    m_unfollowed.push_back(statement);
    m_removed.insert(statement);
}

void StatementEdit::removeUnused()
{
    const auto removeAbout = [this](const Node& node) {
        for (const Statement& statement : m_store.match(&node, nullptr, nullptr))
            remove(statement);
    };
    std::set<Node> annotations;
    for (const auto& entry : m_annotations)
        annotations.insert(entry.second.front().subject);
    const auto collect = [&](const Node& node) {
        if (!node.isBlank() || m_quoted.contains(node) || !m_store.match(nullptr, nullptr, &node).empty())
            return;
        const Statements about = m_store.match(&node, nullptr, nullptr);
        // An `owl:Axiom` node that has lost its last annotation says nothing.
        const auto isLink = [](const Statement& statement) {
            const auto is = [&](const auto& link) { return statement.predicate.text == builtInIri(link.first); };
            return std::ranges::any_of(annotationLinks, is) || statement.object.text == builtInIri(OWL::Axiom) ||
                   statement.object.text == builtInIri(OWL::Annotation);
        };
        if (!assertSomething(about) || (annotations.contains(node) && std::ranges::all_of(about, isLink)))
            removeAbout(node);
    };
    while (!m_unfollowed.empty()) {
        const Statement gone = std::move(m_unfollowed.back());
        m_unfollowed.pop_back();
        // An annotation that the edit has pointed at another statement stays.
        const auto [begin, end] = m_annotations.equal_range(gone);
        const auto isRedirected = [this](const Statement& link) {
            return m_removed.contains(link) && !m_store.match(&link.subject, &link.predicate, nullptr).empty();
        };
        for (auto entry = begin; entry != end; ++entry)
            if (std::ranges::none_of(entry->second, isRedirected))
                removeAbout(entry->second.front().subject);
        collect(gone.object);
        // An anonymous individual that loses one fact keeps the others.
        if (gone.subject.isBlank() && (isMainPredicate(gone.predicate) || annotations.contains(gone.subject)))
            collect(gone.subject);
    }
}

} // namespace ontogauge::authoring
