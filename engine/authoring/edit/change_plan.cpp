#include "engine/authoring/edit/change_plan.h"

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/change_parts.h"
#include "engine/authoring/edit/holders.h"
#include "engine/rdf/syntax/editable_text.h"
#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/own_terms.h"

namespace ontogauge::authoring {
namespace {

Statement withoutBlanks(Statement statement)
{
    for (Node* node : {&statement.subject, &statement.object})
        if (node->isBlank())
            *node = {};
    return statement;
}

/// A statement with one position left open, which its replacement has in common with it.
Statement withGap(Statement statement, Node Statement::*gap)
{
    statement.*gap = {};
    return withoutBlanks(std::move(statement));
}

/// The statements that the annotation nodes among these point at. Of two values of one link, the later counts.
Statements annotatedIn(const Statements& statements)
{
    std::map<Node, Statement> byNode;
    for (const Statement& statement : statements)
        for (const auto& [predicate, part] : annotationLinks)
            if (statement.predicate.text == builtInIri(predicate))
                byNode[statement.subject].*part = statement.object;
    Statements found;
    for (const auto& entry : byNode)
        found.push_back(entry.second);
    return found;
}

/// The statement of a part that is most about a named term: one with a named subject, or else the link from an
/// annotation to the subject of its axiom.
const Node* subjectOf(const Statements& statements)
{
    for (const Statement& statement : statements)
        if (statement.subject.kind == TermKind::Iri)
            return &statement.subject;
    for (const Statement& statement : statements)
        if (statement.object.kind == TermKind::Iri && statement.predicate.text == builtInIri(OWL::annotatedSource))
            return &statement.object;
    return nullptr;
}

class ChangeRouter {
public:
    ChangeRouter(const OpenFiles& files, const Change& change)
        : m_files(files), m_graph(files.graph()), m_parts(partsOf(change)), m_holders(files)
    {
    }

    Plan plan(const std::string& home) &&
    {
        m_targets = m_holders.of(m_parts);
        for (std::size_t i = 0; i < m_parts.size(); ++i)
            for (const Statement& removed : m_parts[i].removed)
                for (const auto gap : {&Statement::subject, &Statement::predicate, &Statement::object})
                    m_replaced[withGap(removed, gap)].insert(m_targets[i].begin(), m_targets[i].end());
        const auto placeBy = [this](const std::function<Paths(const Statements&)>& rule) {
            for (std::size_t i = 0; i < m_parts.size(); ++i) {
                if (m_targets[i].empty() && m_parts[i].context.empty())
                    m_targets[i] = rule(m_parts[i].added);
                if (const Node* subject = subjectOf(m_parts[i].added); subject != nullptr && !m_targets[i].empty())
                    m_newHomes.try_emplace(subject->text, *m_targets[i].begin());
            }
        };
        const auto besideSubject = [&](const Statements& added) {
            const Node* const subject = subjectOf(added);
            return subject == nullptr ? Paths() : homeOf(subject->text);
        };
        findAnnotated();
        placeBy([&](const Statements& added) { return replacedBy(added); });
        placeBy([&](const Statements& added) { return besideAnnotated(added); });
        placeBy([&](const Statements& added) { return home.empty() ? besideSubject(added) : Paths{home}; });
        placeBy([&](const Statements& added) {
            const Paths found = besideSubject(added);
            return found.empty() ? besideObjects(added) : found;
        });
        // A declaration goes where the term is first used.
        placeBy([&](const Statements& added) {
            const Paths found = besideSubject(added);
            return found.empty() ? whereUsed(added) : found;
        });

        Plan plan;
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            for (const std::string& path : m_targets[i]) {
                DocumentEdit& edit = plan[path];
                append(edit.context, m_parts[i].context);
                append(edit.removed, m_parts[i].removed);
                append(edit.added, m_parts[i].added);
            }
        }
        const std::vector<Prefix> prefixes = offeredPrefixes(m_graph.prefixes());
        for (auto& [path, edit] : plan) {
            edit.prefixes = prefixes;
            edit.removesWholeAxioms = true;
        }
        return plan;
    }

private:
    /// Notes the files of the annotations that this change points at other statements.
    void findAnnotated()
    {
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            if (m_targets[i].empty())
                continue;
            Statements after = m_parts[i].context;
            append(after, m_parts[i].added);
            for (const Statement& annotated : annotatedIn(after))
                m_annotated[withoutBlanks(annotated)].insert(m_targets[i].begin(), m_targets[i].end());
        }
    }

    /// The files where these statements take the place of another: one whose annotations now point at them, or else one
    /// that differs in a single position.
    [[nodiscard]] Paths replacedBy(const Statements& added)
    {
        const auto isRoot = [&](const Statement& statement) {
            return !statement.subject.isBlank() ||
                   std::ranges::find(added, statement.subject, &Statement::object) == added.end();
        };
        const auto root = std::ranges::find_if(added, isRoot);
        if (root == added.end())
            return {};
        const auto annotated = m_annotated.find(withoutBlanks(*root));
        Paths paths = annotated == m_annotated.end() ? Paths() : annotated->second;
        for (const auto gap : {&Statement::object, &Statement::predicate, &Statement::subject}) {
            const auto found = m_replaced.find(withGap(*root, gap));
            const auto isAmong = [&](const std::string& path) { return found->second.contains(path); };
            if (found != m_replaced.end() && std::ranges::all_of(paths, isAmong)) {
                paths = found->second;
                break;
            }
        }
        if (!paths.empty())
            m_placed[withoutBlanks(*root)] = paths;
        return paths;
    }

    /// For a new `owl:Axiom` node: the first own file with the statement that it annotates.
    [[nodiscard]] Paths besideAnnotated(const Statements& added)
    {
        for (const Statement& annotated : annotatedIn(added)) {
            if (const auto placed = m_placed.find(withoutBlanks(annotated)); placed != m_placed.end())
                return placed->second;
            for (const Triple* triple : m_holders.triplesLike({annotated}))
                for (const Place place : m_files.placesOf(*triple))
                    if (m_files.isOwn(*triple, place))
                        return {m_files.pathOf(place)};
        }
        return {};
    }

    /// The own file that says most about a term; none if no own file says anything.
    [[nodiscard]] Paths homeOf(const std::string& iri)
    {
        const auto [entry, isNew] = m_homes.try_emplace(iri);
        if (isNew)
            entry->second = findHome(iri);
        if (!entry->second.empty())
            return {entry->second};
        const auto fresh = m_newHomes.find(iri);
        return fresh == m_newHomes.end() ? Paths() : Paths{fresh->second};
    }

    [[nodiscard]] std::string findHome(const std::string& iri) const
    {
        if (const TermId term = m_graph.terms().findIri(iri); term != noTerm && m_graph.subjectPlace(term) != 0) {
            if (const Place home = m_files.model().own->homeOf(term); home != 0 && m_files.isOwn(m_files.pathOf(home)))
                return m_files.pathOf(home);
            std::map<std::size_t, int> counts;
            for (const TripleId id : m_graph.about(term))
                for (const Place place : m_files.placesOf(m_graph.triples()[id]))
                    if (m_files.isOwn(m_graph.triples()[id], place))
                        ++counts[m_graph.fileOf(place)];
            if (counts.empty())
                return {};
            return m_graph
                .files()[std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first]
                .path;
        }
        for (const std::string& path : m_files.edited()) {
            const Graph part = m_files.document(path).partAbout(iri, m_files.surroundings());
            if (const TermId term = part.terms().findIri(iri); term != noTerm && part.subjectPlace(term) != 0)
                return path;
        }
        return {};
    }

    /// The home of the first own term among the objects, such as the parent of a new class. A new term goes there only
    /// if it is in that term's namespace, or in none of the project's.
    [[nodiscard]] Paths besideObjects(const Statements& added)
    {
        const Node* const subject = subjectOf(added);
        const std::string_view space = subject == nullptr ? "" : namespaceOf(subject->text);
        const bool isOwnSpace = contains(m_files.model().own->namespaces(), space);
        for (const Statement& statement : added) {
            const std::string& iri = statement.object.text;
            if (statement.object.kind == TermKind::Iri && !isInBuiltInNamespace(iri) &&
                (!isOwnSpace || namespaceOf(iri) == space))
                if (Paths found = homeOf(iri); !found.empty())
                    return found;
        }
        return {};
    }

    /// For statements about a term that no own file describes: the first file where this change uses it, or else the
    /// home of a term in its namespace, or else the first file.
    [[nodiscard]] Paths whereUsed(const Statements& added)
    {
        const Node* const subject = subjectOf(added);
        if (subject != nullptr) {
            if (m_uses.empty())
                for (std::size_t i = 0; i < m_parts.size(); ++i)
                    for (const Statement& statement : m_targets[i].empty() ? Statements() : m_parts[i].added)
                        for (const Node* node : {&statement.predicate, &statement.object})
                            m_uses.try_emplace(node->text, *m_targets[i].begin());
            if (const auto use = m_uses.find(subject->text); use != m_uses.end())
                return {use->second};
            if (const std::string user = findUser(subject->text); !user.empty())
                return {user};
            const std::string_view space = namespaceOf(subject->text);
            for (const TermId term : m_files.model().own->described())
                if (const std::string_view other = m_graph.terms().text(term); namespaceOf(other) == space)
                    if (Paths found = homeOf(std::string(other)); !found.empty())
                        return found;
        }
        const std::vector<std::string>& given = m_files.sources().files;
        return {given.empty() ? allFiles(m_files.sources()).at(0) : given.front()};
    }

    /// The first own file that has the term as a predicate or an object; empty if none has.
    [[nodiscard]] std::string findUser(const std::string& iri)
    {
        if (m_firstUses.empty()) {
            m_firstUses.resize(m_graph.terms().size());
            std::vector<bool> isOwn;
            for (const SourceFile& file : m_graph.files())
                isOwn.push_back(m_files.isOwn(file.path));
            for (const std::span<const Triple> triples : {m_graph.triples(), m_graph.repeats()})
                for (const Triple& triple : triples)
                    for (const TermId term : {triple.predicate, triple.object})
                        if (Place& first = m_firstUses[term]; triple.place != 0 &&
                                                              (first == 0 || triple.place < first) &&
                                                              isOwn[m_graph.fileOf(triple.place)])
                            first = triple.place;
        }
        const TermId term = m_graph.terms().findIri(iri);
        return term == noTerm || m_firstUses[term] == 0 ? "" : m_files.pathOf(m_firstUses[term]);
    }

    const OpenFiles& m_files;
    const Graph& m_graph;
    std::vector<Change> m_parts;
    HolderFinder m_holders;
    std::vector<Paths> m_targets;          ///< Beside `m_parts`.
    std::map<Statement, Paths> m_replaced; ///< By the `withGap` forms of the removed statements.
    std::map<Statement, Paths>
        m_annotated;                     ///< See `findAnnotated`. Its keys, like the next one's, are `withoutBlanks`.
    std::map<Statement, Paths> m_placed; ///< Where each replacement goes.
    std::map<std::string, std::string> m_homes;    ///< Empty for a term that has none.
    std::map<std::string, std::string> m_newHomes; ///< Where this change has put a statement about each term.
    std::map<std::string, std::string> m_uses;     ///< Where this change has put a statement that uses each term.
    std::vector<Place> m_firstUses;                ///< By TermId.
};

} // namespace

Plan planChange(const OpenFiles& files, const Change& change, const std::string& home)
{
    return ChangeRouter(files, change).plan(home);
}

} // namespace ontogauge::authoring
